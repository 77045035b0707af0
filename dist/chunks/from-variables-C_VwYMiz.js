import { n as homeAtHead, t as gitHubLedgerFrom } from "./from-variables-Bxg9vs73.js";

export { gitHubLedgerFrom };