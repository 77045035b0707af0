import { t as onMergeTexts } from "./on-merge-Cnky3p28.js";

export { onMergeTexts };