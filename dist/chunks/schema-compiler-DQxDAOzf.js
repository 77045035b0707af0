import { t as compileSchema } from "./schema-compiler-D3-wBXhF.js";

export { compileSchema };