import { t as reviewSarif } from "./sarif-iItf3egf.js";

export { reviewSarif };