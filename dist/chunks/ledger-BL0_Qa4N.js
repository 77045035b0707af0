import { n as homeOf, t as gitHubLedgerFrom } from "./ledger-B_u_VCh5.js";

export { gitHubLedgerFrom };