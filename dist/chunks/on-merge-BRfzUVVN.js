import { t as onMergeTexts } from "./on-merge-ClV8MFOw.js";

export { onMergeTexts };