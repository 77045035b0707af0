import { t as loadParser } from "./parser-B4ShZ4uF.js";

export { loadParser };