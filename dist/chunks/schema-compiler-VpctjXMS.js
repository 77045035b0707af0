import { t as compileSchema } from "./schema-compiler-Clfx8nvU.js";

export { compileSchema };