import { t as failureOf } from "./reports-B3HyHvFV.js";

export { failureOf };