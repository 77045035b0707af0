import { t as compileSchema } from "./schema-compiler-Dkxt_LEL.js";

export { compileSchema };