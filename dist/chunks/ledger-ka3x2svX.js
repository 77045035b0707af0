import { n as homeOf, t as gitHubLedgerFrom } from "./ledger-9vcEtLtT.js";

export { gitHubLedgerFrom };