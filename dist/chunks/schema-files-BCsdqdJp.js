import { n as loadSchemaFiles, t as REPOSITORY_URI } from "./schema-files-FxfYQAbI.js";

export { REPOSITORY_URI, loadSchemaFiles };