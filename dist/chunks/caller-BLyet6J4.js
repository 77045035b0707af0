import { n as concealingReachOf, r as reachOf, t as callerOf } from "./caller-DhiU0fCp.js";

export { reachOf };