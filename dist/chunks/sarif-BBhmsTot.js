import { t as reviewSarif } from "./sarif-COBA4PxN.js";

export { reviewSarif };