import { t as reviewSarif } from "./sarif-C7vuP5pH.js";

export { reviewSarif };