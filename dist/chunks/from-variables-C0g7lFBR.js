import { n as homeAtHead, t as gitHubLedgerFrom } from "./from-variables-CpiPoE7m.js";

export { gitHubLedgerFrom };