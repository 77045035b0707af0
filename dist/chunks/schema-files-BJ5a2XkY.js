import { n as loadSchemaFiles, t as REPOSITORY_URI } from "./schema-files-D9Om10CW.js";

export { REPOSITORY_URI, loadSchemaFiles };