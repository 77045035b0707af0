import { t as failureOf } from "./reports-CGpygxD0.js";

export { failureOf };