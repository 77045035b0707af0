import { t as reviewSarif } from "./sarif-AfAQLmiK.js";

export { reviewSarif };