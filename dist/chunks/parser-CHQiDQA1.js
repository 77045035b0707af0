import { t as loadParser } from "./parser-D9WOy-MT.js";

export { loadParser };