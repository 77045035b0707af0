import { n as loadSchemaFiles, t as REPOSITORY_URI } from "./schema-files-UFLBavT8.js";

export { REPOSITORY_URI, loadSchemaFiles };