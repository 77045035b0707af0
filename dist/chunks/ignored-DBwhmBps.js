import { n as isIgnored, t as ignoreFilesFor } from "./ignored-QwRYZhSx.js";

export { isIgnored };