import { n as without } from "./edit-CDYdfUZC.js";
import { B as fingerprint, Zn as itemsOf, nr as textOf, qn as child } from "./core-BY6_hiwC.js";
import { L as unique, P as groupBy, j as cached } from "./start-BN6mBizf.js";

// src/systems/prometheus/review/links.ts
const JOB = "job";
const GROUP = "rule-group";
function isIdle(detail) {
	return detail?.loadedBy?.length === 0;
}
function rulesIn(group) {
	return itemsOf(child(group?.value, "rules"));
}
function ruleName(rule) {
	return textOf(child(rule, "record")) || (textOf(child(rule, "alert")) ?? "");
}
function linkFor(label, value) {
	return `${label}=${JSON.stringify(value)}`;
}
function linkOf(rule) {
	return textOf(child(rule, "record")) || linkFor("alertname", ruleName(rule));
}
const recordings = /* @__PURE__ */ new WeakMap();
function mayHaveLabels(provider, metric, matchers) {
	const byName = cached(recordings, provider, () => groupBy(rulesIn(provider), (rule) => textOf(child(rule, "record")) ?? ""));
	const fits = (rule) => matchers.every(({ label, operator, value }) => operator !== "=" || (textOf(child(rule, "labels", label)) ?? value) === value);
	return byName.get(metric)?.some(fits) ?? true;
}
function jobLabelsOf(name, job) {
	const statics = itemsOf(child(job, "static_configs")).map((group) => textOf(child(group, "labels", "job")));
	const relabeled = itemsOf(child(job, "relabel_configs")).filter((step) => textOf(child(step, "target_label")) === "job").map((step) => textOf(child(step, "replacement")));
	return unique([
		name,
		...statics,
		...relabeled
	].flatMap((value) => value && !value.includes("$") ? value : []));
}
function wordsFor(component) {
	return component.type === "job" ? ["job", "job_name"] : rulesIn(component).map(ruleName);
}
function altered({ before, after }) {
	const names = unique([...before?.provides ?? [], ...after?.provides ?? []]);
	if ((after ?? before)?.type !== "rule-group") return names;
	const [old, now] = [definitionsIn(before), definitionsIn(after)];
	return names.filter((name) => old(name) !== now(name));
}
function definitionsIn(group) {
	const [rules, settings] = [groupBy(rulesIn(group), linkOf), group && fingerprint(without(group.value, "rules"))];
	return (link) => String([settings, (rules.get(link) ?? []).map((rule) => fingerprint(without(rule, "annotations"))).sort()]);
}

export { linkFor as a, ruleName as c, jobLabelsOf as i, rulesIn as l, altered as n, linkOf as o, isIdle as r, mayHaveLabels as s, GROUP as t, wordsFor as u };