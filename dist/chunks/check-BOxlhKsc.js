import { t as handle } from "./check-f0Cnr0TK.js";

export { handle };