import { t as handle } from "./check-C9-DAc6D.js";

export { handle };