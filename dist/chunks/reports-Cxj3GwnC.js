import { t as failureOf } from "./reports-C-UqYkSS.js";

export { failureOf };