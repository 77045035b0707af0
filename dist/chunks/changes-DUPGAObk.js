import { F as unique, N as groupBy, ct as code, ft as listOf, lt as codeList, pt as plural } from "./start-CffCBVuZ.js";
import { _t as capitalised, ft as groupChanges, pt as groupDiffLines } from "./core-AjEM3oKB.js";
import { _ as fold, b as prose, c as groupTitle, d as FOLD_END, f as clip, g as fencedLine, h as fence, i as entryOf, l as heading, m as codeTag, s as foldedIfLong, u as placeLink, v as foldStart } from "./findings-BuRuVDgd.js";

// src/report/markdown/breaks-and-effects.ts
const FEWEST = 5;
function breakSections(changes, options) {
	const breaking = changes.filter((change) => change.breaking);
	const entries = groupChanges(breaking).map((group) => changeEntry$1([group], acceptance(group), (change) => change.breaks, options));
	return [{
		essential: true,
		noun: "breaking change",
		head: heading("Breaking changes", breaking.length),
		entries
	}, acceptSection(breaking.filter((change) => change.accepted === false))];
}
function acceptance({ first, members }) {
	const state = first.accepted === void 0 ? "" : ` · **${first.accepted ? "accepted" : "not accepted"}**`;
	const ids = members.map(({ id }) => id);
	return ` · ${prose(ids.length > 1 ? `ids ${codeList(ids, "and", 4)}` : `id ${code(first.id)}`)}${state}`;
}
function acceptSection(blocked) {
	return {
		essential: true,
		noun: "accept line",
		head: `${blocked.length > 1 ? "If these are meant, add their lines" : "If that is meant, add this line"} to the pull request's description:\n\n\`\`\`text\n`,
		entries: blocked.map(({ id }) => entryOf(fencedLine(`pipegate: accept ${id}`))),
		tail: "\n```"
	};
}
function effectSections(changes, options) {
	const needing = (effect, title, noun) => {
		const chosen = changes.filter((change) => change.effect === effect);
		return {
			essential: true,
			noun,
			head: heading(title, chosen.length),
			entries: noteEntries(chosen, options)
		};
	};
	const noted = changes.filter((change) => !isHandsOn(change) && change.notes.length > 0);
	return [
		needing("restart", "Needs a restart", "restart"),
		needing("manual", "Needs a manual step", "manual step"),
		foldedIfLong({
			noun: "note",
			head: heading("Worth knowing", noted.length),
			entries: noteEntries(noted, options)
		})
	];
}
function isHandsOn({ effect }) {
	return effect === "restart" || effect === "manual";
}
function noteEntries(changes, options) {
	const alike = groupBy(groupChanges(changes), ({ first }) => JSON.stringify([
		first.target,
		first.action,
		first.notes
	]));
	return Array.from(alike.values(), (groups) => changeEntry$1(groups, "", (change) => change.notes, options));
}
function changeEntry$1(groups, remark, reasonsOf, options) {
	const members = groups.flatMap((group) => group.members);
	const first = members[0];
	const titles = groups.map((group) => groupTitle(group));
	const title = (most) => `- **${capitalised(first.action)}** ${listOf(titles, "and", most)}`;
	const place = groups.length === 1 ? ` · ${placeLink(first, options)}` : "";
	const reasons = unique(members.flatMap(reasonsOf));
	const mostReasons = members.length > groups.length ? FEWEST : 1e400;
	const explained = (most) => {
		const shown = reasons.slice(0, Math.min(most, mostReasons)).map((reason) => prose(reason));
		const more = reasons.length > shown.length ? [`… and ${plural(reasons.length - shown.length, "more reason")}.`] : [];
		return [
			title(most) + place + remark,
			...shown,
			...more
		].join("<br>");
	};
	return {
		forms: [
			title(FEWEST) + remark,
			explained(FEWEST),
			explained(1e400)
		],
		count: members.length
	};
}

// src/report/markdown/changes.ts
const ICONS = {
	added: "🟢",
	removed: "🔴",
	modified: "🟡",
	renamed: "🔵"
};
const MOST_LISTED = 10;
const OPEN_LINES = 24;
const ABRIDGED = [{
	lines: 12,
	width: 200
}, {
	lines: 150,
	width: 1e3
}];
const WHOLE = {
	lines: 1e400,
	width: 1e400
};
function changeSections(changes, options) {
	const entries = changeEntries(changes, options);
	const rest = entries.slice(MOST_LISTED);
	const more = rest.reduce((sum, { count }) => sum + count, 0);
	return [{
		noun: "change",
		head: "#### Changes\n\n",
		entries: entries.slice(0, MOST_LISTED)
	}, {
		noun: "change",
		head: foldStart(`<b>${plural(more, "more change")}</b>`),
		entries: rest,
		tail: FOLD_END
	}];
}
function changeEntries(changes, options) {
	const ordered = groupChanges(changes).toSorted((a, b) => urgency(b.first) - urgency(a.first));
	let openLines = ordered.length <= MOST_LISTED ? OPEN_LINES : 0;
	return ordered.map((group) => {
		const lines = groupDiffLines(group);
		const isOpen = lines.length <= openLines && group.first.action !== "removed";
		if (isOpen) openLines -= lines.length;
		return changeEntry(group, lines, isOpen, options);
	});
}
function urgency(change) {
	return 4 * Number(change.breaking) + 2 * Number(isHandsOn(change)) + Number(change.notes.length > 0);
}
function changeEntry(group, lines, isOpen, options) {
	const summary = summaryOf(group, options);
	const render = ({ lines: most, width }) => {
		if (lines.length === 0) return fold(summary, "Its content is the same.");
		const shown = lines.slice(0, cutPoint(lines, most)).map((line) => clip(line, width));
		const more = lines.length > shown.length ? `\n\n… and ${plural(lines.length - shown.length, "more line")}.` : "";
		return fold(summary, fence("diff", shown) + more, isOpen);
	};
	return {
		forms: [...ABRIDGED.filter((size) => lines.length > size.lines || lines.some((line) => line.length > size.width)), WHOLE].map(render),
		count: group.members.length
	};
}
function cutPoint(lines, most) {
	return lines[most - 1]?.startsWith("-") && lines[most]?.startsWith("+") ? most + 1 : most;
}
function summaryOf(group, options) {
	const { action, breaking, effect } = group.first;
	return [
		`${ICONS[action]} ${capitalised(action)} ${groupTitle(group, codeTag)}`,
		placeLink(group.first, options, codeTag),
		breaking && "<b>breaking</b>",
		effect === "restart" && "<b>restart</b>",
		effect === "manual" && "<b>manual step</b>"
	].filter(Boolean).join(" · ");
}

export { noteEntries as a, effectSections as i, changeSections as n, breakSections as r, changeEntries as t };