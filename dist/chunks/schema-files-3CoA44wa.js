import { n as loadSchemaFiles, t as REPOSITORY_URI } from "./schema-files-CSMMXU7W.js";

export { REPOSITORY_URI, loadSchemaFiles };