import { t as loadParser } from "./parser-DT-W21JZ.js";

export { loadParser };