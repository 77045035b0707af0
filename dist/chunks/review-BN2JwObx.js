import { $t as countsText, Ft as alikeUnchecked, Gt as groupByMatrix, Jt as alikeTargets, Kt as renderMermaid, Xt as checksText, Yt as capitalised, Zt as comparisonCaveat, cn as differenceOf, in as totalsOf, ln as resultCounts, nn as findingsToList, on as LOCK_STATES, rn as readsText, sn as alikeRuns, tn as filesRead, un as isPlan } from "./core-BY6_hiwC.js";
import { R as uniqueBy, _t as listOf, ft as codeList, vt as plural } from "./start-BN6mBizf.js";
import { a as changeSections, n as placeOf, r as urgentSections } from "./breaks-and-effects-BrLHwrzL.js";
import { C as prose, T as tableRow, _ as fence, a as entryOf, b as foldStart, c as foldedIfLong, d as placeLink, h as codeSpan, i as warningSection, l as groupTitle, n as noticeSection, o as layOut, p as FOLD_END, r as ruleSection, s as paragraph, t as errorSection, u as heading, w as tableHead, x as indented, y as fold } from "./findings-CPd8WOIH.js";
import { t as onMergeTexts } from "./on-merge-C4pJ-tJf.js";

// src/report/markdown/checks.ts
const COLUMNS = {
	failed: "❌ Failed",
	passed: "✅ Passed",
	skipped: "➖ Skipped"
};
function countSection(review) {
	const files = `${plural(filesRead(review), "file")} ${review.command === "diff" ? "read" : "checked"}`;
	if (!isPlan(review)) return paragraph(`#### ${files}`);
	const extent = [capitalised(countsText(review)), files].filter(Boolean).join(" · ");
	const counts = review.targets.length > 0 && `#### ${extent}`;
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

// src/report/markdown/metrics.ts
const MOST_UNFOLDED = 20;
function metricSection({ metrics = [] }) {
	const entries = metrics.map((metric) => {
		const cells = [
			metric.file,
			metric.name || void 0,
			metric.before,
			metric.after
		];
		return entryOf(tableRow([...cells.map((cell) => cell === void 0 ? "–" : codeSpan(cell)), differenceOf(metric)]));
	});
	const [start, tail] = metrics.length > MOST_UNFOLDED ? [foldStart("Show the table"), FOLD_END] : ["", ""];
	const columns = tableHead([
		"File",
		"Metric",
		"Before",
		"After",
		"Difference"
	]);
	return {
		noun: "metric",
		head: `${heading("Metrics", metrics.length)}${start}${columns}\n`,
		entries,
		tail
	};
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

// src/report/markdown/runs.ts
const ICONS = {
	stale: "⚠️",
	waiting: "⏳",
	unknown: "❔",
	frozen: "❄️",
	current: "✅"
};
function runSection(plan) {
	const entries = alikeRuns(plan).map(({ lock, stages, detail, count }) => entryOf(`- ${ICONS[lock]} ${prose(stages)} · **${LOCK_STATES[lock]}**${detail && `<br>${prose(detail)}`}`, count));
	return foldedIfLong({
		noun: "stage",
		head: heading("Stages against their lock", plan.runs?.length ?? 0),
		entries
	});
}

// src/report/markdown/unchecked.ts
const MOST_NAMED = 4;
function uncheckedSection(review) {
	const entries = alikeUnchecked(review).map(({ files, why }) => {
		const item = `- ${listOf(files.map(codeSpan), "and", MOST_NAMED)}<br>${prose(why)}`;
		return {
			forms: [item, ...(files.length > MOST_NAMED ? [fold(`All ${plural(files.length, "file")}`, fence("text", files))] : []).map((list) => `${item}\n${indented(list)}`)],
			count: files.length
		};
	});
	return {
		essential: true,
		noun: "unchecked file",
		head: heading("Not checked", review.unchecked?.length ?? 0),
		entries
	};
}

// src/report/markdown/review.ts
function reviewMarkdown(review, options = {}) {
	const plan = isPlan(review) ? review : void 0;
	const changes = plan?.changes ?? [];
	const ordinary = changes.filter((change) => placeOf(change) === "ordinary");
	const findings = {
		findings: findingsToList(review),
		rules: review.rules
	};
	const sections = [
		errorSection(findings, options),
		...urgentSections(changes, options),
		uncheckedSection(review),
		noticeSection(review.notices),
		countSection(review),
		...review.command === "diff" ? [] : [checkSection(review)],
		warningSection(findings, options),
		ruleSection(findings, options),
		...plan ? [runSection(plan), metricSection(plan)] : [],
		...changeSections(ordinary, ordinary.length < changes.length ? "Other changes" : "Changes", options),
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
function extentOf(plan) {
	return [...plan.changes.length > 0 ? [plural(plan.changes.length, "change")] : [], ...resultCounts(plan)].join(", ") || "no changes";
}

export { reviewMarkdown as n, failureMarkdown as t };