import { T as compactText } from "./core-DBelfgLu.js";
import { S as splitAtVariables } from "./lineage-aDtiq1D0.js";

// src/systems/laminardb/review/certainty.ts
function isCertain({ fields }) {
	return !fields.flatMap(({ before, after }) => [before, after]).some((value) => value && splitAtVariables(compactText(value)).length > 1);
}

export { isCertain as t };