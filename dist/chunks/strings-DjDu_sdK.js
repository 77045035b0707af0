import { i as getScalarValue, n as EVENT_ID, r as SCALAR_STYLE, t as readEvents } from "./yaml-events-1aZAgfv8.js";
import { n as visit } from "./main-Bth99Y1g.js";
import { n as parseTOML, r as traverseNodes } from "./lib-B2sjGaOb.js";
import { ht as doubleQuoted } from "./start-BN6mBizf.js";

// src/syntax/strings.ts
const FINDERS = {
	yaml: yamlStrings,
	json: jsonStrings,
	jsonc: jsonStrings,
	toml: tomlStrings
};
function rewriteStrings(text, format, rewrite) {
	const pieces = [];
	let done = 0;
	for (const { start, end, value } of FINDERS[format](text)) {
		const rewritten = rewrite(value);
		if (rewritten === value) continue;
		pieces.push(text.slice(done, start), doubleQuoted(rewritten));
		done = end;
	}
	return pieces.join("") + text.slice(done);
}
function yamlStrings(written) {
	const stream = readEvents(written);
	if (!("events" in stream)) return [];
	const { text, original } = stream;
	let previousEnd = 0;
	return stream.events.flatMap((event) => {
		if (event.type !== EVENT_ID.SCALAR || event.valueStart < 0) return [];
		const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
		let [start, end] = [event.valueStart - Number(isQuoted), event.valueEnd + Number(isQuoted)];
		if (!isQuoted && event.style !== SCALAR_STYLE.PLAIN) {
			const before = text.slice(previousEnd, start);
			start = previousEnd + before.search(/[|>][-+\d]{0,2}[ \t]*(#.*)?(\r\n?|\n)$/);
			end -= /(\r\n?|\n)$/.exec(text.slice(event.valueStart, end))?.[0].length ?? 0;
		}
		previousEnd = end;
		return {
			start: original(start),
			end: original(end),
			value: getScalarValue(text, event)
		};
	});
}
function jsonStrings(text) {
	const found = [];
	const add = (value, start, length) => {
		if (typeof value === "string") found.push({
			start,
			end: start + length,
			value
		});
	};
	visit(text, {
		onObjectProperty: add,
		onLiteralValue: add
	}, { allowTrailingComma: true });
	return found;
}
function tomlStrings(text) {
	const found = [];
	traverseNodes(parseTOML(text, { tomlVersion: "1.1" }), {
		enterNode(node) {
			if (node.type === "TOMLQuoted" || node.type === "TOMLValue" && node.kind === "string") found.push({
				start: node.range[0],
				end: node.range[1],
				value: node.value
			});
		},
		leaveNode() {}
	});
	return found;
}

export { rewriteStrings };