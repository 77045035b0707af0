import { H as REPOSITORY_URI, U as loadSchemaFiles } from "./core-Cv597jHQ.js";

export { REPOSITORY_URI, loadSchemaFiles };