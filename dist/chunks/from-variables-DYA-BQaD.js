import { n as homeAtHead, t as gitHubLedgerFrom } from "./from-variables-f6erj_lQ.js";

export { gitHubLedgerFrom };