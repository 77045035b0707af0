import { t as judge } from "./probe-CCeKbW-L.js";

export { judge };