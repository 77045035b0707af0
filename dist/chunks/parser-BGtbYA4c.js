import { t as loadParser } from "./parser-KHtBIIDR.js";

export { loadParser };