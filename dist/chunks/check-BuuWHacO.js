import { t as handle } from "./check-rswym4I1.js";

export { handle };