import { n as concealingReachOf, r as reachOf, t as callerOf } from "./caller-DA0FpL7D.js";

export { reachOf };