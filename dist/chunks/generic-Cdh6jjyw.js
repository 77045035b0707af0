import { t as system } from "./core-BY6_hiwC.js";

export { system };