import { t as reviewSarif } from "./sarif-CpunbENn.js";

export { reviewSarif };