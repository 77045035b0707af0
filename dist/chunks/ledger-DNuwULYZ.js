import { n as homeOf, t as gitHubLedgerFrom } from "./ledger-C2syWNTj.js";

export { gitHubLedgerFrom };