import { t as compileSchema } from "./schema-compiler-DQ5EWxBi.js";

export { compileSchema };