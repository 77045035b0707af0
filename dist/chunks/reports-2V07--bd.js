import { t as failureOf } from "./reports-JS1vPzbd.js";

export { failureOf };