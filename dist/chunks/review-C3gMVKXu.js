import { Ct as findingsToList, Dt as isPlan, St as filesRead, Tt as totalsOf, _t as capitalised, dt as groupByMatrix, gt as alikeTargets, mt as renderMermaid, vt as checksText, wt as readsText, xt as countsText, yt as comparisonCaveat } from "./core-AjEM3oKB.js";
import { I as uniqueBy, lt as codeList, pt as plural } from "./start-CffCBVuZ.js";
import { i as effectSections, n as changeSections, r as breakSections } from "./changes-DUPGAObk.js";
import { S as tableRow, a as layOut, b as prose, c as groupTitle, h as fence, i as entryOf, l as heading, n as noticeSection, o as paragraph, r as warningSection, s as foldedIfLong, t as errorSection, u as placeLink, x as tableHead } from "./findings-BuRuVDgd.js";
import { t as onMergeTexts } from "./on-merge-AJ1Ar1qi.js";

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
function onMergeSection(plan) {
	const texts = onMergeTexts(plan);
	const [head, bullet] = texts.length > 1 ? ["**On merge:**\n\n", "- "] : ["**On merge:** ", ""];
	return {
		essential: true,
		noun: "line",
		head,
		entries: texts.map((text) => entryOf(bullet + prose(text)))
	};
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
		...plan?.command === "plan" ? [onMergeSection(plan)] : []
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
	const held = isPlan(review) && review.onMerge?.some(({ outcome }) => outcome === "held") ? "; its deploy is held" : "";
	const icon = !review.ok ? "❌" : totals.length + review.notices.length > 0 || held ? "⚠️" : "✅";
	const result = !review.ok ? " failed" : review.command === "diff" ? "" : " passed";
	const extent = isPlan(review) ? extentOf(review) : "";
	const text = totals.join(", ") || extent;
	return `### ${icon} pipegate ${review.command}${result}${text && `: ${text}`}${held}`;
}
function extentOf({ changes }) {
	return changes.length > 0 ? plural(changes.length, "change") : "no changes";
}

export { reviewMarkdown as n, failureMarkdown as t };