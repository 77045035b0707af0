import { t as judge } from "./probe-e_jqKk8P.js";

export { judge };