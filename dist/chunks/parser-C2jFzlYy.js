import { t as loadParser } from "./parser-DPR3Hy3V.js";

export { loadParser };