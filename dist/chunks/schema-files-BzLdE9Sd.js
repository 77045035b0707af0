import { n as loadSchemaFiles, t as REPOSITORY_URI } from "./schema-files-je4mHBmz.js";

export { REPOSITORY_URI, loadSchemaFiles };