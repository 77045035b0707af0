import { t as compileSchema } from "./schema-compiler-DSw8r6jC.js";

export { compileSchema };