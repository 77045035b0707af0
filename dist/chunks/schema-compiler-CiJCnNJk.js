import { t as compileSchema } from "./schema-compiler-P1q4ExtV.js";

export { compileSchema };