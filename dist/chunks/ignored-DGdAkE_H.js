import { n as isIgnored, t as ignoreFilesFor } from "./ignored-DzmxAb9q.js";

export { isIgnored };