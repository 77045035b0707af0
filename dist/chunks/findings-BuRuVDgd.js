import { Z as isError, dt as grouped, ft as listOf, mt as visible, pt as plural, r as printable } from "./start-CffCBVuZ.js";

// src/report/markdown/inline.ts
const LONGEST_NAME = 300;
const LONGEST_MESSAGE = 2e3;
function codeSpan(text) {
	const shown = shownAsCode(text);
	const runs = new Set(shown.match(/`+/g));
	let ticks = "`";
	while (runs.has(ticks)) ticks += "`";
	const pad = /^[` ]|[` ]$/.test(shown) ? " " : "";
	return `${ticks}${pad}${shown}${pad}${ticks}`;
}
function codeTag(text) {
	return `<code>${escapeHtml(shownAsCode(text))}</code>`;
}
function shownAsCode(text) {
	return visible(text.trim() === "" ? clip(`"${text}"`, LONGEST_NAME) : clip(text, LONGEST_NAME));
}
function escapeHtml(text) {
	return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function prose(message, asCode = codeSpan) {
	return joinNeighbours(clip(message, LONGEST_MESSAGE).trim().split(/`([^`]*)`/).flatMap((part, index) => index % 2 ? [{
		text: part,
		isCode: true
	}] : piecesOf(part))).map((piece) => piece.isCode ? asCode(piece.text) : piece.text).join("").replace(/^\d+[.)](?= |$)/, asCode);
}
const MARKUP = /[#$&*+<=>@[\\\]^_`{|}~]|^-|:./;
const AUTOLINK = /www\.|(gh|cve)-\d|ghsa-|\b[\da-f]{7,}\b/i;
function piecesOf(text) {
	return text.split(/(\s+)/).flatMap((part, index) => {
		if (index % 2) return [{
			text: " ",
			isCode: false
		}];
		const word = visible(part);
		if (!MARKUP.test(word) && !AUTOLINK.test(word)) return word ? [{
			text: word,
			isCode: false
		}] : [];
		const [, before = "", core = word, after = ""] = /^(\(?)(.+?)(\)?[.,;?!]?)$/.exec(word) ?? [];
		return [
			before,
			core,
			after
		].map((piece, place) => ({
			text: piece,
			isCode: place === 1
		})).filter((piece) => piece.text !== "");
	});
}
function joinNeighbours(pieces) {
	const joined = [];
	for (const piece of pieces) {
		const last = joined.at(-1);
		if (last?.isCode && piece.isCode) last.text += piece.text;
		else joined.push({ ...piece });
	}
	return joined;
}
function link(label, url) {
	if (!url || !/^https?:\/\//.test(url)) return label;
	return `<a href="${escapeHtml(url.replace(/[\s\p{Cc}|\\]/gu, encodeURIComponent))}">${label}</a>`;
}
function tableRow(cells) {
	return `| ${cells.map((cell) => cell.replaceAll("\\|", "\\x5c|").replaceAll("|", "\\|")).join(" | ")} |`;
}
function tableHead(titles) {
	return `${tableRow(titles)}\n${tableRow(titles.map(() => ":--"))}`;
}
function fencedLine(line) {
	return visible(line).replace(/^\s*```/, "    $&");
}
function fence(language, lines) {
	return [
		`\`\`\`${language}`,
		...lines.map(fencedLine),
		"```"
	].join("\n");
}
function fold(summary, body, isOpen = false) {
	return `${foldStart(summary, isOpen)}${body}${FOLD_END}`;
}
function foldStart(summary, isOpen = false) {
	return `<details${isOpen ? " open" : ""}><summary>${summary}</summary>\n\n`;
}
const FOLD_END = "\n\n</details>";
function clip(text, most) {
	return text.length <= most ? text : `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…`;
}

// src/report/markdown/headings-and-links.ts
const MOST_UNFOLDED = 5;
function placeLink({ file, line, action }, options, asCode = codeSpan) {
	return link(asCode(`${file}:${line}`), options.lineUrl?.(file, line, action === "removed" ? "base" : "head"));
}
function groupTitle(group, asCode = codeSpan) {
	const { name, first, members } = group;
	if (members.length > 1) return `${prose(plural(members.length, first.type), asCode)} ${asCode(name)}`;
	return `${prose(first.type, asCode)} ${first.from === void 0 ? "" : `${asCode(first.from)} → `}${asCode(name)}`;
}
function heading(title, count) {
	return `#### ${title}${count > 1 ? ` (${grouped(count)})` : ""}\n\n`;
}
function foldedIfLong(section) {
	if (section.entries.length <= MOST_UNFOLDED) return section;
	return {
		...section,
		head: section.head + foldStart("Show the list"),
		tail: FOLD_END
	};
}

// src/report/markdown/layout.ts
const GAP = "\n\n";
function entryOf(text, count = 1) {
	return {
		forms: [text],
		count
	};
}
function paragraph(text) {
	return {
		essential: true,
		noun: "line",
		entries: text ? [entryOf(text)] : []
	};
}
function layOut(title, sections, limits) {
	const { budget = 1e400, fullReportUrl } = limits;
	const heading = inert(title);
	const filled = sections.filter(({ entries }) => entries.length > 0).map(inertSection);
	const full = pageOf([heading, ...filled.map((section) => ({
		section,
		chosen: new Map(section.entries.map((entry) => [entry, entry.forms.at(-1) ?? ""]))
	})).map(sectionText)]);
	if (full.length <= budget) return full;
	const placed = filled.map((section) => ({
		section,
		chosen: /* @__PURE__ */ new Map()
	}));
	const room = budget - pageOf([heading, cutNote(placed, fullReportUrl)]).length;
	if (room < 0) return [pageOf([heading, "Cut to fit."]), heading].find((text) => text.length <= budget) ?? "";
	const essential = placed.filter(({ section }) => section.essential);
	fill(placed.filter(({ section }) => !section.essential), fill(essential, room));
	return pageOf([
		heading,
		...placed.map(sectionText),
		cutNote(placed, fullReportUrl)
	]);
}
function fill(placed, room) {
	const turns = placed.flatMap((place) => place.section.entries.map((entry, turn) => ({
		...place,
		entry,
		turn
	}))).sort((a, b) => a.turn - b.turn);
	const levels = turns.reduce((most, { entry }) => Math.max(most, entry.forms.length), 0);
	let left = room;
	for (let level = 0; level < levels; level++) for (const { section, chosen, entry } of turns) {
		const [form, current] = [entry.forms[level], chosen.get(entry)];
		if (form === void 0) continue;
		const frame = chosen.size === 0 ? frameLength(section) : (section.joiner ?? "\n").length;
		const cost = current === void 0 ? form.length + frame : form.length - current.length;
		if (cost > left) continue;
		chosen.set(entry, form);
		left -= cost;
	}
	return left;
}
function frameLength({ head = "", tail = "" }) {
	return 2 + head.length + tail.length;
}
function sectionText({ section: { head = "", entries, joiner = "\n", tail = "" }, chosen }) {
	return chosen.size === 0 ? "" : head + entries.flatMap((entry) => chosen.get(entry) ?? []).join(joiner) + tail;
}
function cutNote(placed, fullReportUrl) {
	const missing = /* @__PURE__ */ new Map();
	for (const { section, chosen } of placed) {
		const count = section.entries.reduce((sum, entry) => sum + (chosen.has(entry) ? 0 : entry.count), 0);
		if (count > 0) missing.set(section.noun, (missing.get(section.noun) ?? 0) + count);
	}
	const counts = Array.from(missing, ([noun, count]) => plural(count, noun));
	const where = fullReportUrl ? `See ${link("the full report", fullReportUrl)}.` : "The JSON report has everything.";
	return `> ✂️ **Cut to fit.** Not shown: ${listOf(counts, "and", 1e400) || "detail"}. ${where}`;
}
function pageOf(blocks) {
	return `${blocks.filter(Boolean).join(GAP)}\n`;
}
function inertSection({ head = "", entries, ...rest }) {
	return {
		...rest,
		head: inert(head),
		entries: entries.map(({ forms, count }) => ({
			forms: forms.map(inert),
			count
		}))
	};
}
function inert(text) {
	return printable(text).replaceAll("<!--", "<⁠!--");
}

// src/report/markdown/findings.ts
function errorSection(findings, options) {
	const errors = findings.filter(isError);
	const entries = errors.map((error) => findingEntry(error, options));
	return {
		essential: true,
		noun: "error",
		head: heading("Errors", errors.length),
		entries
	};
}
function warningSection(findings, options) {
	const warnings = findings.filter((finding) => !isError(finding));
	const entries = warnings.map((warning) => findingEntry(warning, options));
	const head = heading(warnings.every((warning) => warning.new) ? "New warnings" : "Warnings", warnings.length);
	return foldedIfLong({
		noun: "warning",
		head,
		entries
	});
}
function findingEntry(finding, options) {
	const age = finding.new === false ? " · was there before this change" : "";
	const rest = `<sub>${prose(finding.rule)}${age}</sub><br>${prose(finding.message)}`;
	return {
		forms: [{}, options].map((links) => `- ${placeLink(finding, links)} ${rest}`),
		count: 1
	};
}
function noticeSection(notices) {
	return {
		essential: true,
		noun: "notice",
		head: "> [!IMPORTANT]\n",
		entries: notices.map((notice) => entryOf(`> ${prose(notice)}`)),
		joiner: "\n>\n"
	};
}

export { tableRow as S, fold as _, layOut as a, prose as b, groupTitle as c, FOLD_END as d, clip as f, fencedLine as g, fence as h, entryOf as i, heading as l, codeTag as m, noticeSection as n, paragraph as o, codeSpan as p, warningSection as r, foldedIfLong as s, errorSection as t, placeLink as u, foldStart as v, tableHead as x, link as y };