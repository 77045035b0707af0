import { n as homeAtHead, t as gitHubLedgerFrom } from "./from-variables-BtTjk-MU.js";

export { gitHubLedgerFrom };