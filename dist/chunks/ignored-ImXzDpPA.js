import { n as isIgnored, t as ignoreFilesFor } from "./ignored-CyDRELaq.js";

export { isIgnored };