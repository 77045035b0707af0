import { t as reviewSarif } from "./sarif-ngSbryoD.js";

export { reviewSarif };