import { t as reviewSarif } from "./sarif-f5tfboAa.js";

export { reviewSarif };