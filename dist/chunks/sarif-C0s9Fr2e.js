import { t as reviewSarif } from "./sarif-DlDzDnRb.js";

export { reviewSarif };