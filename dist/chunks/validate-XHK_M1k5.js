import { t as validate } from "./validate-CXjlGLxi.js";

export { validate };