import { t as system } from "./core-AjEM3oKB.js";

export { system };