import { n as isIgnored, t as ignoreFilesFor } from "./ignored-zcghZ-QW.js";

export { isIgnored };