import { n as homeAtHead, t as gitHubLedgerFrom } from "./from-variables-H5Lhu1Bj.js";

export { gitHubLedgerFrom };