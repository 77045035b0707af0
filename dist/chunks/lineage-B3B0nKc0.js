import { A as append, Z as Source } from "./start-BN6mBizf.js";
import { Xn as isScalar, tr as scalar } from "./core-BY6_hiwC.js";

// src/systems/laminardb/review/toml/strings.ts
const STRING = /"""(?:[^"\\]+|\\[\s\S]?|"(?!""))*(?:"{3,5}|$)|'''[\s\S]*?(?:'{3,5}|$)|"(?:[^"\\\n]+|\\.?)*"?|'[^'\n]*'?/;
const ESCAPE = /\\(?:[ \t]*\r?\n\s*|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/g;
const SHORT_ESCAPES = {
	b: "\b",
	t: "	",
	n: "\n",
	f: "\f",
	r: "\r",
	e: "\x1B"
};
function rewrite(earlier, pattern, replacement) {
	const edits = [];
	let [text, copied] = ["", 0];
	for (const match of earlier.matchAll(pattern)) {
		const inserted = replacement(match);
		if (inserted === void 0) continue;
		text += earlier.slice(copied, match.index);
		copied = match.index + match[0].length;
		edits.push({
			start: text.length,
			end: text.length + inserted.length,
			oldStart: match.index,
			oldEnd: copied
		});
		text += inserted;
	}
	return {
		text: text + earlier.slice(copied),
		origin(offset, side = "start") {
			const character = side === "end" ? offset - 1 : offset;
			let count = 0;
			for (let high = edits.length; count < high;) {
				const middle = count + high >>> 1;
				if ((edits[middle]?.start ?? 0) <= character) count = middle + 1;
				else high = middle;
			}
			const edit = edits[count - 1];
			if (!edit) return offset;
			if (character >= edit.end) return offset - edit.end + edit.oldEnd;
			return side === "end" ? edit.oldEnd : edit.oldStart;
		}
	};
}
function contentOf(quoted) {
	const [opening = "", triple] = /^("""|''')(?:\r?\n)?|^./.exec(quoted) ?? [];
	const { text, origin } = rewrite(quoted.slice(opening.length, triple ? -3 : -1), ESCAPE, ([written]) => quoted[0] === "\"" ? unescaped(written) : void 0);
	return {
		text,
		origin: (offset, side) => opening.length + origin(offset, side)
	};
}
function unescaped(written) {
	const letter = written.charAt(1);
	if (/\s/.test(letter)) return "";
	if (written.length > 2) return String.fromCodePoint(Math.min(Number.parseInt(written.slice(2), 16), 1114111));
	return SHORT_ESCAPES[letter] ?? letter;
}

// src/systems/laminardb/review/toml/variables.ts
const REFERENCE = /\$\{([A-Za-z_]\w*)(?::-([^}]*))?\}|\$\{\w+:-[^}]*$/g;
const UNKNOWN = /\$\{[A-Za-z_]\w*(?::-)?\}/;
const BARE = `(?:${UNKNOWN.source}|[\\w+:.-]+)+`;
const LEXEME = new RegExp(`(#.*)|${STRING.source}|(${BARE})`, "g");
const SCALAR = new RegExp(`${STRING.source}|${BARE}`, "y");
const NOTHING_BEFORE = /(?<=(?:^|\n)[ \t]*)/y;
const NOTHING_AFTER = /[ \t]*(?:#|\r?\n|$)/y;
function isUnknown(text) {
	return UNKNOWN.test(text);
}
function splitAtVariables(text) {
	return text.replace(REFERENCE, (whole, name) => name ? "\0" : whole).split("\0");
}
var ExpandedSource = class extends Source {
	inComments = [];
	wholeLines = [];
	#written;
	#steps;
	constructor(written) {
		const filled = rewrite(written.text, REFERENCE, ([, , fallback]) => fallback || void 0);
		const quoted = rewrite(filled.text, LEXEME, ({ 2: bare, index }) => {
			if (!bare || !isUnknown(bare)) return void 0;
			return fillsLine(filled.text, index, bare) ? `#${bare}` : `"${bare}"`;
		});
		super(written.file, quoted.text, written.saved);
		this.#written = written;
		this.#steps = [quoted, filled];
		for (const { 1: comment, index } of this.text.matchAll(LEXEME)) if (comment) this.#noteVariables(comment, index);
	}
	position(offset = 0) {
		return this.#written.position(this.#origin(offset, "start"));
	}
	stringAt(at) {
		const { text, origin } = contentOf(this.#scalarAt(at));
		return {
			text,
			origin: (offset) => at + origin(offset)
		};
	}
	isUntyped({ at }) {
		return at !== void 0 && this.text[at] === "\"" && isUnknown(this.#writtenAt(at).replace(/^["'].*/s, ""));
	}
	hasFallbackAt(at) {
		return at !== void 0 && [...this.#writtenAt(at).matchAll(REFERENCE)].some(([, , fallback]) => fallback);
	}
	asWritten(node) {
		if (isScalar(node) || this.isUntyped(node)) {
			const written = node.at === void 0 ? "" : this.#writtenAt(node.at);
			if (splitAtVariables(written).length === 1 && !written.includes("\r")) return node;
			return {
				...scalar(/^["']/.test(written) ? contentOf(written).text : written, node.at),
				keyAt: node.keyAt
			};
		}
		if (node.type === "list") return {
			...node,
			items: node.items.map((item) => this.asWritten(item))
		};
		return {
			...node,
			entries: new Map(Array.from(node.entries, ([key, item]) => [key, this.asWritten(item)]))
		};
	}
	#noteVariables(comment, at) {
		const standsForLine = this.#written.text[this.#origin(at, "start")] === "$" && isUnknown(comment);
		for (const { 0: reference, 2: fallback, index } of comment.matchAll(REFERENCE)) if (standsForLine) this.wholeLines.push({
			reference,
			at
		});
		else if (fallback === void 0 && isUnknown(reference)) this.inComments.push({
			reference,
			at: at + index
		});
	}
	#scalarAt(at) {
		SCALAR.lastIndex = at;
		return SCALAR.exec(this.text)?.[0] ?? "";
	}
	#writtenAt(at) {
		return this.#written.text.slice(this.#origin(at, "start"), this.#origin(at + this.#scalarAt(at).length, "end"));
	}
	#origin(offset, side) {
		return this.#steps.reduce((at, step) => step.origin(at, side), offset);
	}
};
function fillsLine(text, at, bare) {
	NOTHING_BEFORE.lastIndex = at;
	NOTHING_AFTER.lastIndex = at + bare.length;
	return NOTHING_BEFORE.test(text) && NOTHING_AFTER.test(text);
}

// src/systems/laminardb/review/sql/terms.ts
const WORD = `(?:${UNKNOWN.source}|[\\p{L}_#@])(?:${UNKNOWN.source}|[\\p{L}\\p{N}_#@]+|\\$)*`;
const TOKEN = new RegExp([
	/(?<blank>\s+|--[^\n]*|\/\*[\s\S]*?\*\/)/.source,
	/(?<string>[eE]'(?:[^'\\]|\\[\s\S]|'')*'(?!')|'[^']*(?:''[^']*)*'(?!')|\$(?<tag>\w*)\$[\s\S]*?\$\k<tag>\$)/.source,
	/(?<quoted>"[^"]*(?:""[^"]*)*"(?!")|`[^`]*`)/.source,
	/(?<unclosed>[eE]?'|["`]|\/\*|\$(?:[A-Za-z_]\w*)?\$(?!\{))/.source,
	`(?<word>${WORD})`,
	/(?<number>\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)/.source,
	/::|[<>!=]=|<>|=>|->>?|\|\||[\s\S]/.source
].join("|"), "guy");
const IDENTIFIER = new RegExp(`^(?:${UNKNOWN.source}|[\\p{L}_#@])(?:${UNKNOWN.source}|[\\p{L}\\p{N}_#@$])*$|^"[^"]+"$|^\`[^\`]+\`$`, "u");
const CLOSERS = {
	"(": ")",
	"[": "]"
};
function tokenize({ text: sql, origin }) {
	const root = [];
	const open = [];
	const failure = (text, at) => ({
		terms: root,
		fault: {
			text,
			at
		}
	});
	for (const { 0: written, index: start, groups = {} } of sql.matchAll(TOKEN)) {
		if (groups.blank) continue;
		const [at, end, group] = [
			origin(start),
			start + written.length,
			open.at(-1)
		];
		if (groups.unclosed) return failure(`This ${written === "/*" ? "comment" : "quotation"} is never closed.`, at);
		if (written === ")" || written === "]") {
			if (!group || CLOSERS[group.text] !== written) return failure(`This \`${written}\` closes nothing.`, at);
			group.end = end;
			open.pop();
			continue;
		}
		const siblings = group?.terms ?? root;
		const type = CLOSERS[written] && !groups.word ? "group" : TYPES.find((name) => groups[name]) ?? "symbol";
		const isKey = type === "symbol" || type === "word" && siblings.at(-1)?.key !== ".";
		const term = {
			type,
			text: type === "string" || type === "quoted" ? unquoted(written) : written,
			at,
			start,
			end,
			key: isKey ? written.toUpperCase() : "",
			terms: []
		};
		siblings.push(term);
		if (type === "group" && open.push(term) > 200) return failure("These brackets nest too deeply.", at);
	}
	const unclosed = open.at(-1);
	return unclosed ? failure(`This \`${unclosed.text}\` is never closed.`, unclosed.at) : { terms: root };
}
function termsOf(sql) {
	return tokenize({
		text: sql,
		origin: (offset) => offset
	}).terms;
}
const TYPES = [
	"word",
	"string",
	"quoted",
	"number"
];
function unquoted(written) {
	const [opening = ""] = /^\$\w*\$|^[eE]?./.exec(written) ?? [];
	if (opening.startsWith("$")) return written.slice(opening.length, -opening.length);
	const quote = opening.slice(-1);
	return written.slice(opening.length, -1).replaceAll(quote + quote, quote);
}
function isIdentifier(text) {
	return IDENTIFIER.test(text);
}
function isName(term) {
	return term?.type === "word" || term?.type === "quoted";
}
function spells(terms, index, keywords) {
	return keywords.split(" ").every((keyword, offset) => terms[index + offset]?.key === keyword);
}
function nameAt(terms, index) {
	if (!isName(terms[index])) return void 0;
	let next = index + 1;
	while (terms[next]?.key === "." && isName(terms[next + 1])) next += 2;
	const parts = terms.slice(index, next);
	const written = parts.map(({ type, text }) => type === "quoted" ? `"${text}"` : text).join("");
	return {
		text: parts.map(({ text }) => text).join(""),
		written,
		at: terms[index]?.at,
		next
	};
}
function splitAt(terms, separator) {
	const runs = [[]];
	for (const term of terms) if (term.key === separator) runs.push([]);
	else runs.at(-1)?.push(term);
	return runs.filter((run) => run.length > 0);
}
function mentions(terms, keyword) {
	return terms.some((term) => term.key === keyword || mentions(term.terms, keyword));
}
function hasVariable(terms) {
	return terms.some((term) => term.type === "word" && isUnknown(term.text) || hasVariable(term.terms));
}

// src/systems/laminardb/review/sql/references.ts
const WINDOW_FUNCTIONS = /* @__PURE__ */ new Set([
	"TUMBLE",
	"HOP",
	"SESSION",
	"SLIDE",
	"CUMULATE"
]);
const SET_OPERATORS = /* @__PURE__ */ new Set([
	"UNION",
	"INTERSECT",
	"EXCEPT"
]);
const AFTER_FROM = /* @__PURE__ */ new Set([
	"WHERE",
	"GROUP",
	"HAVING",
	"WINDOW",
	"QUALIFY",
	"ORDER",
	"LIMIT",
	"OFFSET",
	"FETCH"
]);
function referencesOf(query) {
	const found = [];
	function read(terms, start, outer, scanned) {
		const scope = {
			names: /* @__PURE__ */ new Set(),
			outer
		};
		let position = start;
		for (let index = readCtes(terms, scope); index < terms.length; index++) {
			const term = terms[index];
			if (term.key === "SELECT") position = "select";
			else if (term.key === "VALUES" && terms[index + 1]?.type === "group") position = "expression";
			else if (isSetOperator(terms, index)) position = "query";
			else if (position === "table" && term.key !== "LATERAL") {
				index = readTable(terms, index, scope, scanned) - 1;
				position = "from";
			} else if (term.type === "group") read(term.terms, position === "query" ? "query" : "expression", scope, scanned && position === "query");
			else if (position === "from") {
				if (term.key === "," || term.key === "JOIN") position = "table";
				else if (AFTER_FROM.has(term.key)) position = "expression";
			} else if (position !== "expression" && isFromClause(terms, index)) position = "table";
		}
	}
	function readCtes(terms, scope) {
		const { ctes, recursive, next } = ctesOf(terms);
		for (const { name, body } of ctes) {
			if (recursive) scope.names.add(name);
			read(body, "query", scope, false);
			scope.names.add(name);
		}
		return next;
	}
	function readTable(terms, index, scope, scanned) {
		const name = nameAt(terms, index);
		if (!name) {
			read(terms[index]?.terms ?? [], "table", scope, scanned);
			return index + 1;
		}
		const call = terms[name.next]?.text === "(" ? terms[name.next]?.terms : void 0;
		if (!call) note(name, scope, scanned);
		else if (terms[index]?.key === "TABLE") read(call, "table", scope, false);
		else if (WINDOW_FUNCTIONS.has(name.text.toUpperCase())) note(nameAt(call, call[0]?.key === "TABLE" ? 1 : 0), scope, scanned);
		return name.next;
	}
	function note(name, scope, scanned) {
		if (name && !isInScope(name.text, scope)) found.push({
			...name,
			scanned
		});
	}
	read(query, "query", void 0, true);
	return found;
}
function ctesOf(terms) {
	const ctes = [];
	const recursive = spells(terms, 0, "WITH RECURSIVE");
	if (terms[0]?.key !== "WITH") return {
		ctes,
		recursive,
		next: 0
	};
	let next = recursive ? 2 : 1;
	for (let name = terms[next]; isName(name); name = terms[++next]) {
		next += terms[next + 1]?.type === "group" ? 2 : 1;
		while ([
			"AS",
			"NOT",
			"MATERIALIZED"
		].includes(terms[next]?.key ?? "")) next++;
		ctes.push({
			name: name.text,
			body: terms[next++]?.terms ?? []
		});
		if (terms[next]?.key !== ",") break;
	}
	return {
		ctes,
		recursive,
		next
	};
}
function isFromClause(terms, index) {
	return terms[index]?.key === "FROM" && terms[index - 1]?.key !== "DISTINCT";
}
function isSetOperator(terms, index) {
	return SET_OPERATORS.has(terms[index]?.key ?? "") && terms[index - 1]?.key !== "*";
}
function isInScope(name, scope) {
	return scope !== void 0 && (scope.names.has(name) || isInScope(name, scope.outer));
}

// src/systems/laminardb/review/sql/select.ts
const AFTER_A_TABLE = /^(ON|USING|INNER|LEFT|RIGHT|FULL|CROSS|NATURAL|ASOF|TEMPORAL|FOR|MATCH_CONDITION)$/;
function clausesOf(query) {
	const terms = query.slice(ctesOf(query).next);
	if (terms[0]?.key !== "SELECT" || terms.some((_, index) => isSetOperator(terms, index))) return void 0;
	const clauses = /* @__PURE__ */ new Map();
	let current = [];
	for (const [index, term] of terms.entries()) {
		if ((index === 0 || (clauses.has("FROM") ? AFTER_FROM.has(term.key) : isFromClause(terms, index))) && !clauses.has(term.key)) {
			current = [];
			clauses.set(term.key, current);
		}
		current.push(term);
	}
	return clauses;
}
function isWindowed(clauses) {
	const terms = clauses?.get("GROUP") ?? [];
	return terms.some((term, index) => WINDOW_FUNCTIONS.has(term.key) && terms[index + 1]?.type === "group");
}
const AGGREGATE = /^(COUNT|SUM|AVG|MEAN|MIN|MAX|MEDIAN|CORR|\w+_(AGG|VALUE)|(BIT|BOOL)_(AND|X?OR)|(APPROX|STDDEV|VAR|COVAR|REGR|PERCENTILE)(_\w+)?)$/;
function shuffles(terms) {
	return terms.some(({ key, terms: inner }, index) => key === "GROUP" || key === "JOIN" || AGGREGATE.test(key) && terms[index + 1]?.type === "group" || shuffles(inner));
}
function joinsOf(clauses) {
	return splitAt(clauses.get("FROM")?.slice(1) ?? [], ",").map((terms) => {
		const starts = [0, ...terms.flatMap((term, index) => term.key === "JOIN" ? [index + 1] : [])];
		return starts.map((start, step) => {
			const own = terms.slice(start, (starts[step + 1] ?? terms.length + 1) - 1);
			const name = nameAt(own, 0);
			const next = name?.next ?? 1;
			const alias = own[own[next]?.key === "AS" ? next + 1 : next];
			const manner = terms[start - 2]?.key;
			return {
				join: terms[start - 1],
				manner,
				table: own[next]?.type === "group" ? void 0 : name?.text,
				alias: isName(alias) && !AFTER_A_TABLE.test(alias.key) ? alias.text : void 0,
				bounded: manner === "ASOF" || manner === "PROBE" || mentions(own, "SYSTEM_TIME") || mentions(own, "INTERVAL")
			};
		});
	});
}
function outputsOf(clauses) {
	const terms = clauses?.get("SELECT") ?? [];
	const names = splitAt(terms.slice(terms[1]?.key === "DISTINCT" ? 2 : 1), ",").map((item) => {
		return item.at(-2)?.key === "AS" || nameAt(item, 0)?.next === item.length ? item.at(-1)?.text : void 0;
	});
	return names.length > 0 && names.every((name) => name !== void 0) ? names : void 0;
}

// src/systems/laminardb/review/lineage.ts
var Lineage = class {
	#readers = /* @__PURE__ */ new Map();
	constructor(definitions) {
		for (const definition of definitions.filter(({ sort }) => sort !== "sink")) for (const name of new Set(definition.reads.map(({ text }) => text))) append(this.#readers, name, definition);
	}
	readersOf(name) {
		return this.#readers.get(name) ?? [];
	}
	downstreamOf(names, barriers = /* @__PURE__ */ new Set()) {
		const reached = new Set(names);
		for (const name of reached) for (const reader of this.readersOf(name)) if (!barriers.has(reader.name.text)) reached.add(reader.name.text);
		return reached;
	}
};

export { splitAtVariables as S, splitAt as _, outputsOf as a, ExpandedSource as b, WINDOW_FUNCTIONS as c, hasVariable as d, isIdentifier as f, spells as g, nameAt as h, joinsOf as i, ctesOf as l, mentions as m, clausesOf as n, shuffles as o, isName as p, isWindowed as r, AFTER_FROM as s, Lineage as t, referencesOf as u, termsOf as v, isUnknown as x, tokenize as y };