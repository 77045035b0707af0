import { H as REPOSITORY_URI, U as loadSchemaFiles } from "./core-BAy_gpK-.js";

export { REPOSITORY_URI, loadSchemaFiles };