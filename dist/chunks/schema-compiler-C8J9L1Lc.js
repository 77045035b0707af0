import { t as compileSchema } from "./schema-compiler-Bbl0f0qU.js";

export { compileSchema };