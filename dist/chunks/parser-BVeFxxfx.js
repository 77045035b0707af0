import { t as loadParser } from "./parser-CSsT9zn-.js";

export { loadParser };