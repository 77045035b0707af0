import { t as loadParser } from "./parser-CkqEHn_F.js";

export { loadParser };