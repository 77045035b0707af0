import { t as kind } from "./core-BAy_gpK-.js";

export { kind };