import { n as homeAtHead, t as gitHubLedgerFrom } from "./from-variables-B4_pP66K.js";

export { gitHubLedgerFrom };