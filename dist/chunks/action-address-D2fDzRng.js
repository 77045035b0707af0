import { a as namedAction, i as manualPage, n as PLACEHOLDER, o as repositoryOf, r as actionAt, t as NOT_OURS } from "./action-address-Lc-xk7Ha.js";

export { NOT_OURS, PLACEHOLDER, actionAt, manualPage, namedAction, repositoryOf };