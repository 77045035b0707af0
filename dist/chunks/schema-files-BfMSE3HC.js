import { n as loadSchemaFiles, t as REPOSITORY_URI } from "./schema-files-CfVJiQjd.js";

export { REPOSITORY_URI, loadSchemaFiles };