import { t as system } from "./core-DfvGDcCc.js";

export { system };