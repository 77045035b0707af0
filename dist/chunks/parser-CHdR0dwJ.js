import { t as loadParser } from "./parser-BaFZAE9f.js";

export { loadParser };