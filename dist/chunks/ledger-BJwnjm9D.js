import { n as homeOf, t as gitHubLedgerFrom } from "./ledger-UKKcR0oY.js";

export { gitHubLedgerFrom };