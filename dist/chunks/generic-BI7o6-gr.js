import { t as system } from "./core-B-Ea7jLA.js";

export { system };