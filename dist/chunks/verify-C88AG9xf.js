import { t as judge } from "./verify-DvNv5dhv.js";

export { judge };