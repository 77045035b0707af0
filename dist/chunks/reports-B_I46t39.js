import { t as failureOf } from "./reports-F23iggrF.js";

export { failureOf };