import { t as compileSchema } from "./schema-compiler-ww9AUX7_.js";

export { compileSchema };