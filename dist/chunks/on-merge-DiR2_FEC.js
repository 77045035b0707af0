import { t as onMergeTexts } from "./on-merge-AJ1Ar1qi.js";

export { onMergeTexts };