import { t as validate } from "./validate-BIOTkbqc.js";

export { validate };