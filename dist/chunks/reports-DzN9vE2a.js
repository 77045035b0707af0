import { t as failureOf } from "./reports-CztZN1_c.js";

export { failureOf };