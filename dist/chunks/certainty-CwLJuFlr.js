import { T as compactText } from "./core-BY6_hiwC.js";
import { S as splitAtVariables } from "./lineage-B3B0nKc0.js";

// src/systems/laminardb/review/certainty.ts
function isCertain({ fields }) {
	return !fields.flatMap(({ before, after }) => [before, after]).some((value) => value && splitAtVariables(compactText(value)).length > 1);
}

export { isCertain as t };