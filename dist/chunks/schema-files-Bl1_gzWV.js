import { H as REPOSITORY_URI, U as loadSchemaFiles } from "./core-wm0OH8Za.js";

export { REPOSITORY_URI, loadSchemaFiles };