import { t as compileSchema } from "./schema-compiler-3VxPBFMI.js";

export { compileSchema };