import { Ct as totalsOf, St as readsText, Tt as isPlan, _t as comparisonCaveat, bt as filesRead, ft as renderMermaid, gt as checksText, ht as capitalised, lt as groupByMatrix, mt as alikeTargets, xt as findingsToList, yt as countsText } from "./core-DfvGDcCc.js";
import { M as uniqueBy, ct as plural, it as codeList, k as groupBy, q as isError } from "./start-D8HaSjyI.js";
import { i as effectSections, n as changeSections, r as breakSections } from "./changes-B-kC0_kN.js";
import { a as layOut, b as tableHead, c as groupTitle, h as fence, i as entryOf, l as heading, n as noticeSection, o as paragraph, r as warningSection, s as foldedIfLong, t as errorSection, u as placeLink, x as tableRow, y as prose } from "./findings-B81SVFP0.js";

// src/report/markdown/checks.ts
const COLUMNS = {
	failed: "❌ Failed",
	passed: "✅ Passed",
	skipped: "➖ Skipped"
};
function countSection(review) {
	const files = `${plural(filesRead(review), "file")} ${review.command === "diff" ? "read" : "checked"}`;
	if (!isPlan(review)) return paragraph(`#### ${files}`);
	const counts = review.targets.length > 0 && `#### ${capitalised(countsText(review))} · ${files}`;
	return paragraph([counts, comparisonCaveat(review)].filter(Boolean).join("\n\n"));
}
function checkSection(review) {
	const statuses = [
		"failed",
		"passed",
		"skipped"
	].filter((status) => review.checks.some((check) => check.status === status));
	const entries = alikeTargets(review).map(({ targets, checks }) => {
		const cells = statuses.map((status) => checksText(checks, status).map((text) => prose(text)).join("<br>"));
		return entryOf(tableRow([prose(codeList(targets, "and", 4)), ...cells]), targets.length);
	});
	return {
		essential: true,
		noun: "target",
		head: `${tableHead(["Target", ...statuses.map((status) => COLUMNS[status])])}\n`,
		entries
	};
}

// src/report/markdown/impact.ts
const GRAPH_LIMITS = {
	mostBoxes: 16,
	mostArrows: 30
};
function impactSections(plan, options) {
	const entries = groupByMatrix(plan.impact).map((group) => {
		const item = `- ${groupTitle(group)} ${prose(readsText(group.members))} · ${placeLink(group.first, options)}`;
		return entryOf(item, group.members.length);
	});
	const list = {
		noun: "downstream component",
		head: heading("Downstream", plan.impact.length),
		entries
	};
	const graph = entries.length > 1 ? [renderMermaid(diagramOf(plan), GRAPH_LIMITS).trimEnd()] : [];
	return [foldedIfLong(list), {
		noun: "graph",
		entries: graph.map((text) => entryOf(fence("mermaid", text.split("\n"))))
	}];
}
function diagramOf({ changes, impact }) {
	const marks = /* @__PURE__ */ new Map();
	for (const change of changes) for (const name of [change.from ?? change.name, change.name]) marks.set(idOf({
		...change,
		name
	}), change.action);
	const nodeOf = (address) => ({
		...address,
		id: idOf(address),
		mark: marks.get(idOf(address))
	});
	const nodes = impact.flatMap((reader) => [nodeOf(reader.via), nodeOf(reader)]);
	const edges = impact.map((reader) => ({
		from: idOf(reader.via),
		to: idOf(reader)
	}));
	return {
		nodes: uniqueBy(nodes, ({ id }) => id),
		edges
	};
}
function idOf({ target, file, type, name }) {
	return JSON.stringify([
		target,
		file,
		type,
		name
	]);
}

// src/report/markdown/on-merge.ts
const ON_MERGE = {
	reloaded: (names) => `pipegate deploys ${names} with a reload, and undoes the deploy if it fails.`,
	restarted: (names) => `pipegate deploys ${names} with a restart, and undoes the deploy if it fails.`,
	refused: (names) => `pipegate refuses to deploy ${names} while there are errors. What is live stays live.`,
	stopped: (names) => `pipegate leaves ${names} untouched, as a reload would not be enough. Set \`deploy.restart.command\`, or force the deploy and restart the runtime yourself.`,
	stale: (names) => `pipegate runs nothing. The next run of ${names} repeats the stages that are out of date.`,
	undeployed: (names) => `pipegate does not deploy ${names}, as no \`deploy\` is configured.`
};
function onMergeSection(plan, hasErrors) {
	const changes = groupBy(plan.changes, ({ target }) => target);
	const texts = [...groupBy(plan.targets, (target) => outcomeOf(target, changes.get(target.name) ?? [], hasErrors))].flatMap(([outcome, targets]) => {
		const names = targets.map(({ name }) => name);
		const rest = (outcome === "reloaded" || outcome === "restarted") && names.some((name) => changes.get(name)?.some(({ effect }) => effect === "manual")) ? " The manual steps are left to you." : "";
		return outcome ? prose(ON_MERGE[outcome](codeList(names, "and", 4)) + rest) : [];
	});
	const [head, bullet] = texts.length > 1 ? ["**On merge:**\n\n", "- "] : ["**On merge:** ", ""];
	return {
		essential: true,
		noun: "line",
		head,
		entries: texts.map((text) => entryOf(bullet + text))
	};
}
function outcomeOf({ runtime, restarts }, changes, hasErrors) {
	const effects = new Set(changes.map(({ effect }) => effect));
	if (runtime !== void 0 && hasErrors) return "refused";
	if (changes.length === 0) return void 0;
	if (runtime === void 0) return effects.has("rerun") ? "stale" : "undeployed";
	if (!effects.has("restart")) return "reloaded";
	return restarts ? "restarted" : "stopped";
}

// src/report/markdown/review.ts
function reviewMarkdown(review, options = {}) {
	const plan = isPlan(review) ? review : void 0;
	const changes = plan?.changes ?? [];
	const findings = findingsToList(review);
	const sections = [
		errorSection(findings, options),
		...breakSections(changes, options),
		...effectSections(changes, options),
		noticeSection(review.notices),
		countSection(review),
		...review.command === "diff" ? [] : [checkSection(review)],
		warningSection(findings, options),
		...changeSections(changes, options),
		...plan ? impactSections(plan, options) : [],
		...plan?.command === "plan" ? [onMergeSection(plan, findings.some(isError))] : []
	];
	return layOut(verdict(review), sections, options);
}
function failureMarkdown(message, options = {}) {
	const cause = {
		noun: "line",
		joiner: "<br>",
		entries: message.split("\n").filter((line) => line.trim() !== "").map((line) => entryOf(prose(line)))
	};
	const consequence = paragraph("**This change has not been checked.**");
	return layOut("### ❌ pipegate could not run", [cause, consequence], options);
}
function verdict(review) {
	const totals = totalsOf(review);
	const icon = !review.ok ? "❌" : totals.length + review.notices.length > 0 ? "⚠️" : "✅";
	const result = !review.ok ? " failed" : review.command === "diff" ? "" : " passed";
	const extent = isPlan(review) ? extentOf(review) : "";
	const text = totals.join(", ") || extent;
	return `### ${icon} pipegate ${review.command}${result}${text && `: ${text}`}`;
}
function extentOf({ changes }) {
	return changes.length > 0 ? plural(changes.length, "change") : "no changes";
}

export { reviewMarkdown as n, failureMarkdown as t };