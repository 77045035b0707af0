import { n as loadSchemaFiles, t as REPOSITORY_URI } from "./schema-files-DcxDtDvs.js";

export { REPOSITORY_URI, loadSchemaFiles };