import { t as onMergeTexts } from "./on-merge-DB3ANVDb.js";

export { onMergeTexts };