import { t as loadParser } from "./parser-DqxVYWYm.js";

export { loadParser };