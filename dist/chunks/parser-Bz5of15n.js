import { t as loadParser } from "./parser-CuzJQDCu.js";

export { loadParser };