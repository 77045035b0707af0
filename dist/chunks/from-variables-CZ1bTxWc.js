import { n as homeOf, t as gitHubLedgerFrom } from "./from-variables-CuUuqL_n.js";

export { gitHubLedgerFrom };