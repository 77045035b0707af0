import { t as system } from "./core-DBelfgLu.js";

export { system };