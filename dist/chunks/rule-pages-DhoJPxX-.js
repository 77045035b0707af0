import { ar as RULES } from "./core-BY6_hiwC.js";

// src/report/rule-pages.ts
function ruleUrl(rule, manual) {
	const kind = /^([a-z]+)\/[a-z\d-]+$/.exec(rule)?.[1];
	if (!manual || !kind) return void 0;
	return Object.hasOwn(RULES, rule) ? `${manual("rules")}#shared-rules` : `${manual(`systems/${kind}`)}#rules`;
}

export { ruleUrl as t };