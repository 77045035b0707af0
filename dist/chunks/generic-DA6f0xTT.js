import { t as kind } from "./core-wm0OH8Za.js";

export { kind };