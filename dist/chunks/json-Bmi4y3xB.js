import { n as visit, t as printParseErrorCode } from "./main-Bth99Y1g.js";
import { tr as scalar } from "./core-BY6_hiwC.js";

// src/syntax/json.ts
const COMPLAINTS = {
	InvalidSymbol: "Unexpected text. JSON keys and strings need double quotes.",
	InvalidNumberFormat: "This is not a JSON number.",
	PropertyNameExpected: "Expected a key in double quotes.",
	ValueExpected: "Expected a value.",
	ColonExpected: "Expected a colon after the key.",
	CommaExpected: "Expected a comma before this.",
	CloseBraceExpected: "Expected a closing brace.",
	CloseBracketExpected: "Expected a closing bracket.",
	EndOfFileExpected: "Unexpected text after the end of the JSON value.",
	InvalidCommentToken: "JSON has no comments. Remove this one.",
	UnexpectedEndOfComment: "This comment is never closed.",
	UnexpectedEndOfString: "This string is not closed on its line.",
	UnexpectedEndOfNumber: "This number is incomplete.",
	InvalidUnicode: "A \\u escape needs four hexadecimal digits.",
	InvalidEscapeCharacter: "This string has an invalid escape. Write a backslash as \\\\.",
	InvalidCharacter: "This string has a tab or another control character. Escape it."
};
function parseJson(builder, allowComments) {
	const { log, dialect } = builder;
	const { text } = log.source;
	if (text.trim() === "") {
		log.error("syntax/invalid", 0, "The file is empty, which is not valid JSON. Write {} or remove it.");
		return [];
	}
	const open = [];
	const roots = [];
	let key = {
		name: "",
		at: 0
	};
	let commaAt = -1;
	let errorLine = -1;
	let isComplete = false;
	function add(node) {
		builder.count(1, open.length, node.at);
		const parent = open.at(-1);
		if (parent?.type === "map") {
			node.keyAt = key.at;
			builder.set(parent, key.name, node);
		} else (parent?.items ?? roots).push(node);
	}
	function begin(node) {
		add(node);
		open.push(node);
	}
	function end(bracket, at) {
		open.pop();
		isComplete = open.length === 0 && text[at] === bracket;
	}
	function complain(problem, at, line) {
		if (line === errorLine) return;
		errorLine = line;
		if (dialect.ignoresTrailingText && isComplete) builder.report("syntax/trailing-text", at, "The runtime ignores everything after the first JSON value. Remove this.", "warning");
		else if (commaAt >= 0 && /^,\s*[\]}]$/.test(text.slice(commaAt, at + 1))) builder.report("syntax/invalid", commaAt, "JSON allows no trailing comma. Remove it.");
		else builder.report("syntax/invalid", at, COMPLAINTS[problem] ?? "This is not valid JSON.");
	}
	visit(text, {
		onObjectBegin: (at) => begin({
			type: "map",
			entries: /* @__PURE__ */ new Map(),
			at
		}),
		onArrayBegin: (at) => begin({
			type: "list",
			items: [],
			at
		}),
		onObjectEnd: (at) => end("}", at),
		onArrayEnd: (at) => end("]", at),
		onObjectProperty: (name, at) => {
			key = {
				name,
				at
			};
		},
		onSeparator: (separator, at) => {
			commaAt = separator === "," ? at : -1;
		},
		onLiteralValue: (value, at, length) => add(typeof value === "number" ? number(value, text.slice(at, at + length), at) : scalar(value, at)),
		onError: (problem, at, _length, line) => complain(printParseErrorCode(problem), at, line)
	}, {
		disallowComments: !allowComments,
		allowTrailingComma: allowComments
	});
	return roots;
}
function number(value, text, at) {
	return {
		type: /[.eE]/.test(text) ? "float" : "integer",
		value,
		text,
		at
	};
}

export { parseJson };