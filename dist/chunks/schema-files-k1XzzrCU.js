import { H as REPOSITORY_URI, U as loadSchemaFiles } from "./core-DfQdprqR.js";

export { REPOSITORY_URI, loadSchemaFiles };