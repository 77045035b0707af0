import { t as handle } from "./check-DeunsrdD.js";

export { handle };