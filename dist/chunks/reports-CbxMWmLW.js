import { t as failureOf } from "./reports-BLpSR27A.js";

export { failureOf };