import { t as compileSchema } from "./schema-compiler-Ds7W6q8h.js";

export { compileSchema };