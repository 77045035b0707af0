import { t as kind } from "./core-Cv597jHQ.js";

export { kind };