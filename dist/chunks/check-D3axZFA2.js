import { t as handle } from "./check-BGQifdQ8.js";

export { handle };