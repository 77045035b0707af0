import { t as compileSchema } from "./schema-compiler-Tk77WJGI.js";

export { compileSchema };