import { t as system } from "./core-B0BVY_zj.js";

export { system };