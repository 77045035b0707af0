import { t as failureOf } from "./reports-Dm_W_hSH.js";

export { failureOf };