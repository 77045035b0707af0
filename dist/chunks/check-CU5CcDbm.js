import { t as handle } from "./check-BCTTxFiS.js";

export { handle };