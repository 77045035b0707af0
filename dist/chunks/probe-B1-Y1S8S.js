import { t as judge } from "./probe-A83ilIar.js";

export { judge };