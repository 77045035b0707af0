import { t as reviewSarif } from "./sarif-DCoUqEd9.js";

export { reviewSarif };