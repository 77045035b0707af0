import { B as parse, Z as Source, dt as code, j as cached, vt as plural } from "./start-BN6mBizf.js";
import { Jn as entriesOf, Ln as refined, Zn as itemsOf, nr as textOf, qn as child, tr as scalar, zn as text } from "./core-BY6_hiwC.js";
import { n as without } from "./edit-CDYdfUZC.js";

// src/systems/prometheus/review/duration.ts
const DEFAULT_INTERVAL = 6e4;
const DAY = 864e5;
const UNITS = Object.entries({
	y: 365 * DAY,
	w: 7 * DAY,
	d: DAY,
	h: 36e5,
	m: 6e4,
	s: 1e3,
	ms: 1
});
const GRAMMAR = new RegExp(`^(?=.)${UNITS.map(([unit]) => `(?:(\\d+)${unit})?`).join("")}$`);
const LONGEST = 2 ** 63 / 1e6;
function parseDuration(written) {
	if (written === "0") return 0;
	const amounts = GRAMMAR.exec(written)?.slice(1);
	const total = amounts && UNITS.reduce((sum, [, size], index) => sum + Number(amounts[index] ?? 0) * size, 0);
	return total !== void 0 && total < LONGEST ? total : void 0;
}
function formatDuration(milliseconds) {
	let [printed, rest] = ["", milliseconds];
	for (const [unit, size] of UNITS) {
		if (rest < size || size > DAY && rest % size !== 0) continue;
		printed += `${Math.floor(rest / size)}${unit}`;
		rest %= size;
	}
	return printed || "0s";
}
function spanOf(node) {
	return parseDuration(textOf(node) ?? "") || void 0;
}
const duration = refined(text({ verbatim: true }), (node, log) => {
	const written = textOf(node) ?? "";
	const milliseconds = parseDuration(written);
	if (milliseconds !== void 0) return scalar(formatDuration(milliseconds));
	log.error("prometheus/duration", node, `${code(written)} is no duration that Prometheus can read. Write whole numbers with the units y, w, d, h, m, s and ms, largest first, such as \`1m30s\`.`);
});

// src/syntax/scalar-offsets.ts
const ESCAPE = /\\(?:x(\w{2})|u(\w{4})|U(\w{8})|(.))/sy;
const BLANK_ESCAPE = /[ntrvf_LP\s]/;
function offsetsOf(source, node, text) {
	const written = source.text;
	let at = (node.aliasOf ?? node).at ?? 0;
	const quote = /["']/.test(written.charAt(at)) ? written[at++] : void 0;
	const offsets = new Uint32Array(text.length + 1);
	function take() {
		for (;;) {
			const start = at;
			ESCAPE.lastIndex = at;
			const escaped = quote === "\"" ? ESCAPE.exec(written) : null;
			if (!escaped) {
				at += quote === "'" && written[at] === "'" ? 2 : 1;
				if (!/\s/.test(written.charAt(start))) return [Math.min(start, written.length), 1];
				continue;
			}
			at = ESCAPE.lastIndex;
			const digits = escaped[1] ?? escaped[2] ?? escaped[3];
			const character = digits ? String.fromCodePoint(Number.parseInt(digits, 16)) : escaped[4];
			if (!(digits ? /\s/ : BLANK_ESCAPE).test(character)) return [start, character.length];
		}
	}
	for (let index = 0; index < text.length;) {
		const [start, length] = /\s/.test(text.charAt(index)) ? [at, 1] : take();
		offsets.fill(start, index, index + length);
		index += length;
	}
	offsets[text.length] = Math.min(at, written.length);
	return offsets;
}

// src/syntax/embedded.ts
var EmbeddedSource = class extends Source {
	outer;
	holder;
	#offsets;
	constructor(outer, holder, text = textOf(holder) ?? "") {
		super(outer.file, text);
		this.outer = outer;
		this.holder = holder;
	}
	position(offset = 0) {
		this.#offsets ??= offsetsOf(this.outer, this.holder, this.text);
		return this.outer.position(this.#offsets[Math.min(offset, this.text.length)]);
	}
};
function looksLikeManifest(text) {
	return /(^|[{,])[- ]*["']?apiVersion["']?\s*:/m.test(text) && /(^|[{,])[- ]*["']?kind["']?\s*:/m.test(text);
}
function resourcesIn({ source, roots }, embedding) {
	const isList = (root) => /List$/.test(textOf(child(root, "kind")) ?? "") && !!child(root, "items");
	const all = roots.flatMap((root) => isList(root) ? itemsOf(child(root, "items")) : [root]);
	return Promise.all(all.map(async (root) => {
		const documents = await documentsIn(root, source, embedding);
		return {
			root,
			documents,
			rest: documents.reduce((rest, { path }) => without(rest, ...path), root)
		};
	}));
}
async function documentsIn(root, source, { paths, isWanted, dialect }) {
	const [group] = /^[^/]*(?=\/)/.exec(textOf(child(root, "apiVersion")) ?? "") ?? [""];
	const type = `${group}/${textOf(child(root, "kind"))}`;
	const inText = async (holder, path) => ({
		...await parse({ source: new EmbeddedSource(source, holder) }, dialect),
		path,
		isText: true
	});
	if (type === "/ConfigMap") {
		const entries = [...entriesOf(child(root, "data"))].filter(([key, value]) => isWanted(key, textOf(value) ?? "", root));
		return Promise.all(entries.map(([key, value]) => inText(value, ["data", key])));
	}
	const path = Object.hasOwn(paths, type) ? paths[type] : void 0;
	if (!path) return [];
	const held = child(root, ...path);
	if (held?.type === "string") return [await inText(held, path)];
	return [{
		source,
		roots: held && held.type !== "null" ? [held] : [],
		findings: [],
		readable: true,
		path,
		isText: false
	}];
}

// src/systems/prometheus/review/promql/memoised.ts
const MOST_KEPT = 5e4;
function memoised(read) {
	const results = /* @__PURE__ */ new Map();
	return (text) => {
		if (results.size >= MOST_KEPT) results.clear();
		return cached(results, text, () => read(text));
	};
}

// src/systems/prometheus/review/promql/problem.ts
var Stop = class {
	at;
	message;
	severity;
	constructor(at, message, severity = "error") {
		this.at = at;
		this.message = message;
		this.severity = severity;
	}
};
function problemOf(thrown, rule) {
	if (!(thrown instanceof Stop)) throw thrown;
	return {
		at: thrown.at,
		severity: thrown.severity,
		rule,
		message: thrown.message
	};
}
const DEEPEST = 250;
function limitDepth(depth, at) {
	if (depth <= DEEPEST) return;
	throw new Stop(at, `This is nested over ${DEEPEST} levels deep, so it was not checked. Split it up.`, "warning");
}
function quoted(text) {
	return code(text.length > 60 ? `${text.slice(0, 59)}…` : text);
}
function countOf({ least, most }) {
	if (most === 1e400) return `at least ${plural(least, "argument")}`;
	return least === most ? plural(most, "argument") : `${least} to ${most} arguments`;
}

// src/systems/prometheus/review/promql/re2/match.ts
const MOST_STEPS = 1e5;
function matches(root, text) {
	const characters = [...text];
	const tests = /* @__PURE__ */ new Map();
	const isWord = (index) => /\w/.test(characters[index] ?? "");
	let steps = 0;
	function ends(pattern, starts) {
		steps += starts.length + 1;
		if (starts.length === 0 || steps > MOST_STEPS) return [];
		switch (pattern.kind) {
			case "character": {
				steps += starts.length * pattern.source.length >> 6;
				if (steps > MOST_STEPS) return [];
				const test = tests.get(pattern) ?? new RegExp(`^(?:${pattern.source})$`, pattern.ignoresCase ? "iu" : "u");
				tests.set(pattern, test);
				return starts.filter((at) => test.test(characters[at] ?? "")).map((at) => at + 1);
			}
			case "position": return starts.filter((at) => isAt(pattern.sign, at));
			case "choice": return [...new Set(pattern.options.flatMap((row) => row.reduce((places, part) => ends(part, places), starts)))];
			case "repeat": {
				let places = starts;
				for (let count = 0; count < pattern.least && places.length > 0; count++) places = ends(pattern.body, places);
				const reached = new Set(places);
				for (let count = pattern.least; count < pattern.most && places.length > 0; count++) {
					places = ends(pattern.body, places).filter((at) => !reached.has(at));
					for (const at of places) reached.add(at);
				}
				return [...reached];
			}
		}
	}
	function isAt(sign, at) {
		if (sign === "^" || sign === "A") return at === 0;
		if (sign === "$" || sign === "z") return at === characters.length;
		return isWord(at - 1) !== isWord(at) === (sign === "b");
	}
	const found = ends(root, [0]).includes(characters.length);
	return steps > MOST_STEPS ? void 0 : found;
}

// src/systems/prometheus/review/promql/re2/characters.ts
const PERL = {
	d: "0-9",
	s: "\\t\\n\\f\\r ",
	w: "\\w"
};
const POSIX = new Map(Object.entries({
	alnum: "0-9A-Za-z",
	alpha: "A-Za-z",
	ascii: "\\0-\\x7f",
	blank: "\\t ",
	cntrl: "\\0-\\x1f\\x7f",
	digit: "0-9",
	graph: "!-~",
	lower: "a-z",
	print: " -~",
	punct: "!-/:-@\\[-`{-~",
	space: "\\t-\\r ",
	upper: "A-Z",
	word: "\\w",
	xdigit: "0-9A-Fa-f"
}));
const CONTROLS = {
	a: 7,
	f: 12,
	n: 10,
	r: 13,
	t: 9,
	v: 11
};
const NAMED = /\\(?:([dswDSW])|([pP])(?:\{(\^?)([^}]{0,60})\}|(.)))/suy;
const NAMED_IN_CLASS = /\[:(\^?)(.{0,60}?):\]/sy;
const CODED = /\\(?:(0[0-7]{0,2}|[1-7][0-7]{1,2})|x([\da-fA-F]{2})|x\{([\da-fA-F]+)\})/y;
const RANGE = /-(?=[^\]])/y;
function literal(point) {
	return `\\u{${point.toString(16)}}`;
}
function readCharacters(cursor) {
	if (!cursor.take("[")) return readNamed(cursor) ?? literal(readPoint(cursor));
	const start = cursor.at - 1;
	const isNegated = cursor.take("^");
	const members = [];
	do {
		if (!cursor.peek()) throw new Stop(start, "A `[` in this pattern is not closed. Add `]`, or escape it.");
		members.push(readPosix(cursor) ?? readNamed(cursor) ?? readRange(cursor));
	} while (!cursor.take("]"));
	return isNegated ? `(?!${members.join("|")})[^]` : members.join("|");
}
function readRange(cursor) {
	const { at } = cursor;
	const low = readPoint(cursor);
	const high = cursor.match(RANGE) ? readPoint(cursor) : low;
	if (high >= low) return `[${literal(low)}-${literal(high)}]`;
	const range = quoted(cursor.text.slice(at, cursor.at));
	throw new Stop(at, `The range ${range} in this pattern runs backwards. Swap its ends, or put the \`-\` last.`);
}
function readPosix(cursor) {
	const [written, not, name = ""] = cursor.match(NAMED_IN_CLASS) ?? [];
	if (!written) return void 0;
	if (POSIX.has(name)) return `[${not}${POSIX.get(name)}]`;
	throw new Stop(cursor.at, `RE2 has no class ${quoted(written)}. Use one such as \`[:alpha:]\`.`);
}
function readNamed(cursor) {
	const match = cursor.peek() === "\\" ? cursor.match(NAMED) : null;
	if (!match) return void 0;
	const [written, perl, letter, not, long, short] = match;
	if (perl) return `[${perl in PERL ? "" : "^"}${PERL[perl.toLowerCase()]}]`;
	const property = propertyOf(long ?? short ?? "");
	if (property) return `[${letter === "P" === (not === "^") ? "" : "^"}\\p{${property}}]`;
	throw new Stop(cursor.at, `RE2 has no class ${quoted(written)}. Use a category or a script, such as \`\\p{Lu}\`.`);
}
function propertyOf(name) {
	if (!/^[\w -]+$/.test(name)) return void 0;
	const titled = name.toLowerCase().split(/[ _-]+/).filter(Boolean).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("_");
	if (titled === "Any" || titled === "Assigned") return titled;
	if (titled === "Ascii") return "ASCII";
	return [name, titled].flatMap((spelling) => [`gc=${spelling}`, `sc=${spelling}`]).find(isProperty);
}
function isProperty(property) {
	try {
		return Boolean(new RegExp(`\\p{${property}}`, "u"));
	} catch {
		return false;
	}
}
function readPoint(cursor) {
	if (cursor.peek() !== "\\") return cursor.next();
	const { at } = cursor;
	const [coded, octal, short, long] = cursor.match(CODED) ?? [];
	if (coded) {
		const point = octal ? Number.parseInt(octal, 8) : Number.parseInt(short ?? long ?? "", 16);
		if (point <= 1114111) return point;
		throw new Stop(at, `${quoted(coded)} in this pattern is no character. Use a code up to 10FFFF.`);
	}
	cursor.next();
	if (!cursor.peek()) throw new Stop(at, "This pattern ends in a backslash. Remove it, or escape it.");
	const point = cursor.next();
	const character = String.fromCodePoint(point);
	if (point < 128 && !/[a-z\d]/i.test(character)) return point;
	const control = CONTROLS[character];
	if (control) return control;
	const fix = /\d/.test(character) ? "It cannot refer back to a group, so repeat the text." : "Remove the backslash, or escape it.";
	throw new Stop(at, `RE2, which reads this pattern, has no escape ${quoted(`\\${character}`)}. ${fix}`);
}

// src/systems/prometheus/review/promql/re2/cursor.ts
var Cursor = class {
	at = 0;
	text;
	constructor(text) {
		this.text = text;
	}
	peek() {
		return this.text.charAt(this.at);
	}
	take(start) {
		if (!this.text.startsWith(start, this.at)) return false;
		this.at += start.length;
		return true;
	}
	match(sticky) {
		sticky.lastIndex = this.at;
		const match = sticky.exec(this.text);
		if (match) this.at = sticky.lastIndex;
		return match;
	}
	next() {
		const point = this.text.codePointAt(this.at) ?? 0;
		this.at += point > 65535 ? 2 : 1;
		return point;
	}
};

// src/systems/prometheus/review/promql/re2/syntax.ts
const MOST_COPIES = 1e3;
const REPEAT = /(?:([*+?])|\{(0|[1-9]\d*)(,(0|[1-9]\d*)?)?\})\??/y;
const POSITION = /[$^]|\\[AzbB]/y;
const QUOTED = /\\Q(.*?)(?:\\E|$)/sy;
const GROUP = /\((?:\?P?<\w+>|\?([imsU]*)(?:-([imsU]+))?([:)])|(?!\?))/y;
function parsePattern(text) {
	if (/\p{Cs}/u.test(text)) throw new Stop(0, "This pattern holds bytes that are no UTF-8. Write whole characters.");
	const cursor = new Cursor(text);
	const pattern = readChoice(cursor, false, 0);
	if (cursor.peek()) throw new Stop(cursor.at, "A `)` in this pattern closes nothing. Add `(`, or escape it.");
	return pattern;
}
function readChoice(cursor, startsIgnoringCase, depth) {
	limitDepth(depth, cursor.at);
	let ignoresCase = startsIgnoringCase;
	let row = [];
	const options = [row];
	const add = (source) => row.push({
		kind: "character",
		source,
		ignoresCase,
		copies: 1
	});
	while (cursor.peek() && cursor.peek() !== ")") {
		const { at } = cursor;
		if (cursor.take("|")) {
			row = [];
			options.push(row);
		} else if (cursor.peek() === "(") {
			const [, set, unset, end] = cursor.match(GROUP) ?? refuseGroup(cursor);
			const inside = !unset?.includes("i") && (ignoresCase || Boolean(set?.includes("i")));
			if (end === ")") ignoresCase = inside;
			else {
				row.push(readChoice(cursor, inside, depth + 1));
				if (!cursor.take(")")) throw new Stop(at, "A `(` in this pattern is not closed. Add `)`, or escape it.");
			}
		} else if (cursor.take(".")) add("[^]");
		else if (cursor.match(POSITION)) row.push({
			kind: "position",
			sign: cursor.text.charAt(cursor.at - 1),
			copies: 1
		});
		else if (!readRepeat(cursor, row)) {
			const run = cursor.match(QUOTED)?.[1];
			if (run === void 0) add(readCharacters(cursor));
			else for (const character of run) add(literal(character.codePointAt(0) ?? 0));
		}
	}
	return {
		kind: "choice",
		options,
		copies: options.flat().reduce((most, { copies }) => Math.max(most, copies), 1)
	};
}
function refuseGroup({ text, at }) {
	const start = text.slice(at, at + 4);
	const message = /^\(\?<?[=!]/.test(start) ? "RE2, which reads this pattern, cannot look ahead or behind. Exclude the text separately, with `!~` or a `drop` step." : `RE2, which reads this pattern, has no group that starts ${quoted(start)}. Use \`(…)\`, \`(?:…)\` or \`(?P<name>…)\`.`;
	throw new Stop(at, message);
}
function readRepeat(cursor, row) {
	const match = cursor.match(REPEAT);
	if (!match) return false;
	const [written, sign, from, comma, to] = match;
	const refusal = (rest) => new Stop(match.index, `${quoted(cursor.text.slice(match.index, cursor.at))} in this pattern ${rest}`);
	const body = row.pop();
	if (!body) throw refusal(written === "*" ? "has nothing to repeat. Write `.*` for any text." : "has nothing to repeat. Put something before it, or escape it.");
	if (cursor.match(REPEAT)) throw refusal("repeats a repetition. Keep one of the two.");
	const least = sign ? Number(sign === "+") : Number(from);
	const most = sign === "?" ? 1 : sign || comma && !to ? 1e400 : Number(to ?? from);
	const copies = most === 0 ? 1 : body.copies * Math.max(1, most === 1e400 ? least : most);
	if (least > most) throw refusal("counts backwards. Put the smaller number first.");
	if (copies > MOST_COPIES) throw refusal(`makes over ${MOST_COPIES} repetitions in all. Use \`+\` or a smaller count.`);
	row.push({
		kind: "repeat",
		body,
		least,
		most,
		copies
	});
	return true;
}

// src/systems/prometheus/review/promql/pattern.ts
const PLAIN = /^(?:[\w |/:,=@-]|\.[*+]?){0,200}$/;
function parsed(pattern) {
	try {
		return parsePattern(pattern);
	} catch (thrown) {
		if (thrown instanceof Stop) return thrown;
		throw thrown;
	}
}
const faultOf = memoised((pattern) => {
	const result = PLAIN.test(pattern) ? void 0 : parsed(pattern);
	return result instanceof Stop && result.severity === "error" ? result.message : void 0;
});
function isPatternWhole(pattern) {
	return faultOf(pattern) === void 0;
}
function patternProblem(pattern) {
	const fault = faultOf(pattern);
	return fault && faultOf(`^(?:${pattern})$`) && fault;
}
function patternMatches(pattern, text) {
	if (text.includes("\n")) return void 0;
	const result = parsed(pattern);
	return result instanceof Stop ? void 0 : matches(result, text);
}

export { spanOf as _, countOf as a, quoted as c, looksLikeManifest as d, resourcesIn as f, parseDuration as g, formatDuration as h, Stop as i, memoised as l, duration as m, patternMatches as n, limitDepth as o, DEFAULT_INTERVAL as p, patternProblem as r, problemOf as s, isPatternWhole as t, EmbeddedSource as u };