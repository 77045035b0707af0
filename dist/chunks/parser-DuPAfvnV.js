import { t as loadParser } from "./parser-BRheCoam.js";

export { loadParser };