import { t as reviewSarif } from "./sarif-b220BnL6.js";

export { reviewSarif };