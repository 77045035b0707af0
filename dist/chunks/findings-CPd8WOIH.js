import { L as unique, P as groupBy, R as uniqueBy, _t as listOf, bt as visible, et as isError, gt as grouped, r as printable, vt as plural } from "./start-BN6mBizf.js";
import { Lt as causesOf, Rt as othersText, zt as variantsOf } from "./core-BY6_hiwC.js";
import { t as ruleUrl } from "./rule-pages-DhoJPxX-.js";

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
function link(label, url, title) {
	if (!url || !/^https?:\/\//.test(url)) return label;
	const tip = title ? ` title="${escapeHtml(visible(clip(title, LONGEST_NAME)).replaceAll("`", ""))}"` : "";
	return `<a href="${escapeHtml(url.replace(/[\s\p{Cc}|\\]/gu, encodeURIComponent))}"${tip}>${label}</a>`;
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
function indented(blocks) {
	return blocks.replace(/^(?=.)/gm, "  ");
}
const FOLD_END = "\n\n</details>";
function clip(text, most) {
	return text.length <= most ? text : `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…`;
}

// src/report/markdown/headings-and-links.ts
const MOST_UNFOLDED$1 = 5;
function placeUrl({ file, line, action }, options) {
	return options.lineUrl?.(file, line, action === "removed" ? "base" : "head");
}
function placeLink(place, options, asCode = codeSpan) {
	return link(asCode(`${place.file}:${place.line}`), placeUrl(place, options));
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
	if (section.entries.length <= MOST_UNFOLDED$1) return section;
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
	const neededOf = ({ essential }, { forms, needed = forms.length }) => essential ? needed : 0;
	fill(placed, fill(placed, room, (section, entry) => entry.forms.slice(0, neededOf(section, entry))), (section, entry) => entry.forms.slice(neededOf(section, entry)));
	return pageOf([
		heading,
		...placed.map(sectionText),
		cutNote(placed, fullReportUrl)
	]);
}
function fill(placed, room, formsOf) {
	const turns = placed.flatMap((place) => place.section.entries.map((entry, turn) => ({
		...place,
		entry,
		turn,
		forms: formsOf(place.section, entry)
	}))).sort((a, b) => a.turn - b.turn);
	const levels = turns.reduce((most, { forms }) => Math.max(most, forms.length), 0);
	let left = room;
	for (let level = 0; level < levels; level++) for (const { section, chosen, entry, forms } of turns) {
		const [form, current] = [forms[level], chosen.get(entry)];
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
	if (placed.some(({ chosen }) => [...chosen].some(([{ forms }, form]) => form !== forms.at(-1))) || placed.every(({ chosen }) => chosen.size === 0)) counts.push("some detail");
	const where = fullReportUrl ? `See ${link("the full report", fullReportUrl)}.` : "The JSON report has everything.";
	return `> ✂️ **Cut to fit.** Not shown: ${listOf(counts, "and", 1e400)}. ${where}`;
}
function pageOf(blocks) {
	return `${blocks.filter(Boolean).join(GAP)}\n`;
}
function inertSection({ head = "", entries, ...rest }) {
	return {
		...rest,
		head: inert(head),
		entries: entries.map((entry) => ({
			...entry,
			forms: entry.forms.map(inert)
		}))
	};
}
function inert(text) {
	return printable(text).replaceAll("<!--", "<⁠!--");
}

// src/report/markdown/findings.ts
const MOST_UNFOLDED = 4;
const ABRIDGED = 20;
function errorSection({ findings, rules }, options) {
	const errors = findings.filter(isError);
	const entries = causesOf(errors).sort((a, b) => Number(a.first.new === false) - Number(b.first.new === false)).map((cause) => causeEntry(cause, rules, options));
	return {
		essential: true,
		noun: "error",
		head: heading("Errors", errors.length),
		entries
	};
}
function warningSection({ findings, rules }, options) {
	const warnings = findings.filter((finding) => !isError(finding));
	const entries = causesOf(warnings).map((cause) => causeEntry(cause, rules, options));
	const head = heading(warnings.every((warning) => warning.new) ? "New warnings" : "Warnings", warnings.length);
	return foldedIfLong({
		noun: "warning",
		head,
		entries
	});
}
function causeEntry(cause, rules, options) {
	const { first, others } = cause;
	const age = first.new === false ? " · was there before this change" : "";
	const told = (links) => {
		const rule = link(prose(first.rule), ruleUrl(first.rule, links.manual), meaningOf(first.rule, rules));
		return `- ${placeLink(first, links)} <sub>${rule}${age}</sub><br>${prose(first.message)}`;
	};
	const counted = others.length > 0 ? `<br>And ${othersText(cause)}.` : "";
	const listed = (most, links) => {
		const lines = placeLines({
			first,
			others: others.slice(0, most)
		}, links);
		if (others.length <= MOST_UNFOLDED) return [told(options), ...lines].join("<br>");
		const rest = others.length > most ? [`… and ${grouped(others.length - most)} more.`] : [];
		return `${told(options)}\n${indented(fold(othersText(cause), [...lines, ...rest].join("<br>")))}`;
	};
	const shorter = others.length > ABRIDGED ? [listed(ABRIDGED, options), listed(1e400, {})] : [];
	const detailed = others.length > 0 ? [...shorter, listed(1e400, options)] : [];
	return {
		forms: [
			told({}) + counted,
			told(options) + counted,
			...detailed
		],
		needed: 3,
		count: others.length + 1
	};
}
function placeLines(cause, options) {
	return variantsOf(cause).map(({ names, findings }) => {
		const places = [...groupBy(uniqueBy(findings, ({ file, line }) => `${line} ${file}`), ({ file }) => file).values()].flatMap((own) => own.map((place, index) => index === 0 ? placeLink(place, options) : link(codeSpan(`:${place.line}`), placeUrl(place, options))));
		return `Also ${names && `for ${prose(names)} `}at ${places.join(", ")}`;
	});
}
function meaningOf(rule, rules) {
	return Object.hasOwn(rules, rule) ? rules[rule] : void 0;
}
function ruleSection({ findings, rules }, { manual }) {
	const entries = unique(findings.map(({ rule }) => rule)).flatMap((rule) => {
		const meaning = meaningOf(rule, rules);
		return meaning && !ruleUrl(rule, manual) ? entryOf(`- ${prose(rule)}: ${prose(meaning)}`) : [];
	});
	return {
		noun: "explanation",
		head: foldStart("What the rules mean"),
		entries,
		tail: FOLD_END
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

export { prose as C, link as S, tableRow as T, fence as _, entryOf as a, foldStart as b, foldedIfLong as c, placeLink as d, placeUrl as f, codeTag as g, codeSpan as h, warningSection as i, groupTitle as l, clip as m, noticeSection as n, layOut as o, FOLD_END as p, ruleSection as r, paragraph as s, errorSection as t, heading as u, fencedLine as v, tableHead as w, indented as x, fold as y };