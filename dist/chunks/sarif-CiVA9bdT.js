import { t as reviewSarif } from "./sarif-D9y-uI6n.js";

export { reviewSarif };