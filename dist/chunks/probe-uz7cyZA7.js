import { t as judge } from "./probe-9LPGVMse.js";

export { judge };