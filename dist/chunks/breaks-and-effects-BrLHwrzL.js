import { L as unique, P as groupBy, _t as listOf, dt as code, ft as codeList, vt as plural } from "./start-BN6mBizf.js";
import { Bt as groupDiffLines, Ht as namesOf, Ut as ownEditsText, Vt as groupChanges, Wt as partName, Yt as capitalised } from "./core-BY6_hiwC.js";
import { C as prose, S as link, _ as fence, a as entryOf, b as foldStart, c as foldedIfLong, d as placeLink, f as placeUrl, g as codeTag, h as codeSpan, l as groupTitle, m as clip, p as FOLD_END, u as heading, v as fencedLine, x as indented, y as fold } from "./findings-CPd8WOIH.js";

// src/report/markdown/change-detail.ts
const ICONS = {
	added: "🟢",
	removed: "🔴",
	modified: "🟡",
	renamed: "🔵"
};
const MOST_LISTED = 10;
const OPEN_LINES = 24;
const WHOLE = {
	lines: 1e400,
	width: 1e400,
	names: 1e400
};
const ABRIDGED = [
	{
		lines: 12,
		width: 200,
		names: 10
	},
	{
		lines: 150,
		width: 1e3,
		names: 30
	},
	{
		lines: 400,
		width: 1e3,
		names: 100
	},
	{
		lines: 1200,
		width: 1e3,
		names: 200
	},
	{
		lines: 6e3,
		width: 1e3,
		names: 1500
	}
];
function sizedForms({ action }, render) {
	const whole = render(WHOLE);
	const forms = [];
	for (const size of ABRIDGED) {
		const form = render(size);
		if (form === whole) break;
		forms.push(form);
	}
	const [shortest] = forms;
	return [
		...shortest && action === "removed" ? ABRIDGED.map(() => shortest) : [],
		...forms,
		whole
	];
}
function detailsOf(groups, options) {
	let openLines = groups.length <= 10 ? OPEN_LINES : 0;
	return groups.map((group) => {
		const lines = groupDiffLines(group);
		const height = lines.length + (group.parts.length > 1 ? filesOf(group).length : 0);
		const isOpen = height <= openLines && group.first.action !== "removed";
		if (isOpen) openLines -= height;
		const at = (size) => [diffBlock(lines, size), memberList(group, size, options)].filter(Boolean).join("\n\n");
		return {
			group,
			lines: lines.length,
			isOpen,
			at
		};
	});
}
function titledFold({ group, isOpen, at }, size, options, marks = []) {
	const { action } = group.first;
	const summary = [
		`${ICONS[action]} ${capitalised(action)} ${changeTitle(group, 4, codeTag)}`,
		changePlace(group, options, codeTag),
		ownEditsText(group),
		...marks
	].filter(Boolean).join(" · ");
	return fold(summary, at(size) || "Its content is the same.", isOpen);
}
function changeTitle({ first, members, parts }, most, asCode = codeSpan) {
	if (parts[0] && parts.length === 1) return groupTitle(parts[0], asCode);
	return `${prose(plural(members.length, first.type), asCode)}: ${listOf(namesOf(parts, asCode), "and", most)}`;
}
function changePlace(group, options, asCode = codeSpan) {
	const files = filesOf(group).length;
	return files > 1 ? plural(files, "file") : placeLink(group.first, options, asCode);
}
function filesOf({ members }) {
	return unique(members.map(({ file }) => file));
}
function diffBlock(lines, { lines: most, width }) {
	if (lines.length === 0) return "";
	const shown = lines.slice(0, cutPoint(lines, most)).map((line) => clip(line, width));
	const more = lines.length > shown.length ? `\n\n… and ${plural(lines.length - shown.length, "more line")}.` : "";
	return fence("diff", shown) + more;
}
function cutPoint(lines, most) {
	return lines[most - 1]?.startsWith("-") && lines[most]?.startsWith("+") ? most + 1 : most;
}
function memberList({ parts }, { names: most }, options) {
	if (parts.length === 1) return "";
	return [...Array.from(groupBy(parts.slice(0, most), ({ first }) => first.file), ([file, own]) => {
		const names = own.map((part) => {
			const id = part.first.breaking && part.members.length === 1 ? ` (id ${codeSpan(part.first.id)})` : "";
			return link(partName(part, codeSpan), placeUrl(part.first, options)) + id;
		});
		return `In ${codeSpan(file)}: ${names.join(", ")}`;
	}), ...parts.length > most ? [`… and ${plural(parts.length - most, "more", "more")}.`] : []].join("<br>");
}

// src/report/markdown/changes.ts
const MARKS = {
	restart: "needs a restart",
	manual: "needs a manual step"
};
function changeSections(changes, title, options) {
	const entries = changeEntries(changes, options);
	const rest = entries.slice(10);
	const more = rest.reduce((sum, { count }) => sum + count, 0);
	return [{
		noun: "change",
		head: `#### ${title}\n\n`,
		entries: entries.slice(0, 10)
	}, {
		noun: "change",
		head: foldStart(`<b>${plural(more, "more change")}</b>`),
		entries: rest,
		tail: FOLD_END
	}];
}
function changeEntries(changes, options) {
	const ordered = groupChanges(changes).toSorted((a, b) => urgency(b.first) - urgency(a.first));
	return detailsOf(ordered, options).map((detail) => {
		const { first, members } = detail.group;
		const marks = [first.breaking && "breaking", effectMark(first)].flatMap((mark) => mark ? `<b>${mark}</b>` : []);
		return {
			forms: sizedForms(first, (size) => titledFold(detail, size, options, marks)),
			count: members.length
		};
	});
}
function effectMark({ effect }) {
	return MARKS[effect];
}
function urgency(change) {
	return 4 * Number(change.breaking) + 2 * Number(change.effect in MARKS) + Number(change.notes.length > 0);
}

// src/report/markdown/breaks-and-effects.ts
const FEWEST = 5;
const NAMES = {
	breaking: [
		FEWEST,
		500,
		1e400
	],
	other: [FEWEST, 12]
};
function placeOf({ breaking, effect, notes }) {
	if (breaking) return "breaking";
	if (effect === "restart" || effect === "manual") return effect;
	return notes.length > 0 ? "noted" : "ordinary";
}
function urgentSections(changes, options) {
	const placed = groupBy(changes, placeOf);
	const sectionOf = (place, title, noun) => {
		const chosen = placed.get(place) ?? [];
		const details = detailsOf(groupChanges(chosen), options);
		const entries = (place === "breaking" ? details.map((detail) => [detail]) : byNotes(details)).map((alike) => explainedEntry(alike, options));
		return {
			essential: place !== "noted",
			noun,
			head: heading(title, chosen.length),
			entries
		};
	};
	return [
		sectionOf("breaking", "Breaking changes", "breaking change"),
		acceptSection(changes.filter((change) => change.accepted === false)),
		sectionOf("restart", "Needs a restart", "restart"),
		sectionOf("manual", "Needs a manual step", "manual step"),
		foldedIfLong(sectionOf("noted", "Worth knowing", "change"))
	];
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
function noteEntries(changes, options) {
	return byNotes(groupChanges(changes).map((group) => ({ group }))).map((same) => {
		const groups = same.map(({ group }) => group);
		return {
			forms: briefForms(groups, options),
			count: countOf(groups)
		};
	});
}
function byNotes(items) {
	return [...groupBy(items, ({ group: { first } }) => JSON.stringify([first.action, first.notes])).values()];
}
function explainedEntry(details, options) {
	const groups = details.map(({ group }) => group);
	const brief = briefForms(groups, options);
	const count = countOf(groups);
	const [only] = details.length === 1 ? details : [];
	const told = only ? brief.at(-1) : [`- **${plural(count, "change")}**`, ...reasonLines(groups, 1e400)].join("<br>");
	const detailed = sizedForms(groups[0].first, (size) => {
		const below = only ? ownDiff(only, size) : foldsOf(details, size, options);
		return below ? `${told}\n${indented(below)}` : told;
	});
	return {
		forms: [...brief, ...detailed],
		needed: brief.length,
		count
	};
}
function ownDiff({ group, lines, isOpen, at }, size) {
	const summary = [`${group.first.action === "removed" ? "What it was" : "Diff"} (${plural(lines, "line")})`, ownEditsText(group)].filter(Boolean).join(" · ");
	return at(size) && fold(summary, at(size), isOpen);
}
function foldsOf(details, size, options) {
	const folds = details.slice(0, size.names).map((detail) => titledFold(detail, size, options));
	const more = plural(countOf(details.slice(10).map(({ group }) => group)), "more change");
	const rest = folds.length < details.length ? [`… and ${plural(details.length - folds.length, "more diff")}.`] : [];
	const later = [folds.slice(10).join("\n"), ...rest].join("\n\n").trim();
	return [...folds.slice(0, 10), ...later ? [fold(`<b>${more}</b>`, later)] : []].join("\n");
}
function briefForms(groups, options) {
	const group = groups[0];
	const title = (most) => `- **${capitalised(group.first.action)}** ${listOf(groups.map((each) => changeTitle(each, most)), "and", most)}`;
	const place = groups.length === 1 ? ` · ${changePlace(group, options)}` : "";
	const remark = group.first.breaking ? remarkOn(group) : "";
	const explained = (names, reasons) => [title(names) + place + remark, ...reasonLines(groups, reasons)].join("<br>");
	const sizes = group.first.breaking ? NAMES.breaking : NAMES.other;
	return unique([title(FEWEST) + remark, ...sizes.map((names) => explained(names, names > FEWEST ? 1e400 : FEWEST))]);
}
function remarkOn({ first, members }) {
	const ids = members.map(({ id }) => id);
	const marks = [first.accepted === void 0 ? void 0 : first.accepted ? "accepted" : "not accepted", effectMark(first)].map((mark) => mark ? ` · **${mark}**` : "");
	return ` · ${prose(ids.length > 1 ? `ids ${codeList(ids, "and", 4)}` : `id ${code(first.id)}`)}${marks.join("")}`;
}
function reasonLines(groups, most) {
	const members = groups.flatMap((group) => group.members);
	const reasons = unique([...members.flatMap(({ breaks }) => breaks), ...members.flatMap(({ notes }) => notes)]);
	const hasMatrix = groups.some((group) => group.members.length > group.parts.length);
	const shown = reasons.slice(0, hasMatrix ? FEWEST : most).map((reason) => prose(reason));
	return reasons.length > shown.length ? [...shown, `… and ${plural(reasons.length - shown.length, "more reason")}.`] : shown;
}
function countOf(groups) {
	return groups.reduce((sum, { members }) => sum + members.length, 0);
}

export { changeSections as a, changeEntries as i, placeOf as n, urgentSections as r, noteEntries as t };