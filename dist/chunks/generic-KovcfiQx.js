import { t as system } from "./core-BWbf9iyb.js";

export { system };