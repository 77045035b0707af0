import { t as onMergeTexts } from "./on-merge-C4pJ-tJf.js";

export { onMergeTexts };