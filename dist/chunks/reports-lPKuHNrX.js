import { t as failureOf } from "./reports-UeM9bLUF.js";

export { failureOf };