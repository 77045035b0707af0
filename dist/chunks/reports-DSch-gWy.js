import { t as failureOf } from "./reports-qPiZSQRK.js";

export { failureOf };