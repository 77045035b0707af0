import { a as countOf, c as quoted, g as parseDuration, i as Stop, l as memoised, n as patternMatches, o as limitDepth, r as patternProblem, s as problemOf, t as isPatternWhole, u as EmbeddedSource } from "./pattern-CLEbRyz_.js";
import { $ as findingAt, M as compareText, dt as code, mt as didYouMean, pt as codePointName } from "./start-BN6mBizf.js";
import { Jn as entriesOf, Xn as isScalar, nr as textOf, qn as child } from "./core-BY6_hiwC.js";
import { a as linkFor, o as linkOf, s as mayHaveLabels } from "./links-C_b49HEA.js";

// src/systems/prometheus/review/promql/tree.ts
function stringOf(tree) {
	return tree?.kind === "string" ? tree.value : void 0;
}

// src/systems/prometheus/review/promql/functions.ts
function needsFeature(what, flag) {
	return `${what} is experimental. Make sure that the server runs with \`--enable-feature=${flag}\`.`;
}
const experimental = { caveat: (name) => needsFeature(name, "promql-experimental-functions") };
const removed = { caveat: (name) => `Prometheus 3 has no ${name}. There, write \`double_exponential_smoothing\`, with \`--enable-feature=promql-experimental-functions\`.` };
const thanos = { caveat: (name) => `Only Thanos has ${name}. For Prometheus, drop the \`x\`.` };
const scalar = { gives: "scalar" };
function tableOf(rows) {
	const table = /* @__PURE__ */ new Map();
	for (const [names, takes, rest] of rows) {
		const signature = {
			takes,
			least: takes.length,
			most: takes.length,
			gives: "vector",
			...rest
		};
		for (const name of names.split(" ")) table.set(name, signature);
	}
	return table;
}
const FUNCTIONS$1 = tableOf([
	["rate irate increase delta idelta deriv changes resets absent_over_time present_over_time", ["range"]],
	["avg_over_time min_over_time max_over_time sum_over_time count_over_time", ["range"]],
	["first_over_time last_over_time stddev_over_time stdvar_over_time", ["range"]],
	["abs absent ceil floor exp ln log2 log10 sqrt sgn sort sort_desc timestamp", ["vector"]],
	["sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh deg rad", ["vector"]],
	["histogram_avg histogram_count histogram_sum histogram_stddev histogram_stdvar", ["vector"]],
	[
		"minute hour day_of_week day_of_month day_of_year days_in_month month year",
		["vector"],
		{ least: 0 }
	],
	["clamp", [
		"vector",
		"scalar",
		"scalar"
	]],
	["clamp_min clamp_max", ["vector", "scalar"]],
	[
		"round",
		["vector", "scalar"],
		{ least: 1 }
	],
	["histogram_quantile", ["scalar", "vector"]],
	["histogram_fraction", [
		"scalar",
		"scalar",
		"vector"
	]],
	["label_replace", [
		"vector",
		"string",
		"string",
		"string",
		"string"
	]],
	[
		"label_join",
		[
			"vector",
			"string",
			"string",
			"string"
		],
		{
			least: 3,
			most: 1e400
		}
	],
	["predict_linear", ["range", "scalar"]],
	["quantile_over_time", ["scalar", "range"]],
	["vector", ["scalar"]],
	[
		"scalar",
		["vector"],
		scalar
	],
	[
		"time pi",
		[],
		scalar
	],
	[
		"holt_winters",
		[
			"range",
			"scalar",
			"scalar"
		],
		removed
	],
	[
		"xrate xincrease xdelta",
		["range"],
		thanos
	],
	[
		"double_exponential_smoothing",
		[
			"range",
			"scalar",
			"scalar"
		],
		experimental
	],
	[
		"mad_over_time ts_of_first_over_time ts_of_last_over_time",
		["range"],
		experimental
	],
	[
		"ts_of_min_over_time ts_of_max_over_time",
		["range"],
		experimental
	],
	[
		"histogram_quantiles",
		[
			"vector",
			"string",
			"scalar"
		],
		{
			most: 12,
			...experimental
		}
	],
	[
		"info",
		["vector", "vector"],
		{
			least: 1,
			...experimental
		}
	],
	[
		"sort_by_label sort_by_label_desc",
		["vector", "string"],
		{
			least: 1,
			most: 1e400,
			...experimental
		}
	],
	[
		"start_timestamp",
		["vector"],
		experimental
	],
	[
		"start end step range",
		[],
		{
			...scalar,
			...experimental
		}
	],
	[
		"min_of max_of",
		["scalar", "scalar"],
		{
			...scalar,
			...experimental
		}
	]
]);
const AGGREGATIONS = tableOf([
	["sum avg count min max group stddev stdvar", ["vector"]],
	["topk bottomk quantile", ["scalar", "vector"]],
	["count_values", ["string", "vector"]],
	[
		"limitk limit_ratio",
		["scalar", "vector"],
		experimental
	]
]);

// src/systems/prometheus/review/promql/operators.ts
const COMPARISONS$1 = [
	"==",
	"!=",
	"<",
	"<=",
	">",
	">="
];
const SET_OPERATORS = [
	"and",
	"or",
	"unless"
];
const LEVELS = [
	["or"],
	["and", "unless"],
	[
		...COMPARISONS$1,
		"</",
		">/"
	],
	["+", "-"],
	[
		"*",
		"/",
		"%",
		"atan2"
	],
	["^"]
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.map((operator) => [operator, index + 1])));
const POWER = LEVELS.length;

// src/systems/prometheus/review/promql/types.ts
const NAMES = {
	scalar: "a number",
	vector: "an instant vector",
	range: "a range vector",
	string: "a string"
};
function conversion(from, to) {
	if (to === "string") return "Write a text in quotes.";
	if (from === "string") return "Remove the quotes.";
	if (from === "range") return "Remove the range, or apply a function such as `rate` or `avg_over_time` to it.";
	if (to === "range") return "Add a range such as `[5m]` to a selector, or `[5m:]` to anything else.";
	return `Check the order of the arguments, or wrap it in \`${to}()\`.`;
}
function expectType(scanner, tree, wanted, user) {
	if (tree.type === void 0 || tree.type === wanted) return;
	scanner.error(tree.at, `${user()} needs ${NAMES[wanted]}, but gets ${NAMES[tree.type]}. ${conversion(tree.type, wanted)}`);
}
function expectValue(scanner, tree, user) {
	if (tree.type !== "scalar") expectType(scanner, tree, "vector", user);
}
function checkCall$1(scanner, call) {
	const { name, at, operands } = call;
	const signature = (call.kind === "call" ? FUNCTIONS$1 : AGGREGATIONS).get(name);
	if (!signature) {
		const fix = didYouMean(name, [...FUNCTIONS$1.keys(), ...AGGREGATIONS.keys()]) || " Use one from Prometheus's manual.";
		scanner.error(at, `PromQL has no function ${quoted(name)}.${fix}`);
		return;
	}
	const { takes, least, most, gives, caveat } = signature;
	call.type = gives;
	if (caveat) scanner.dependsOnVersion(at, caveat(quoted(name)));
	if (operands.length < least || operands.length > most) {
		scanner.error(at, `${quoted(name)} takes ${countOf(signature)}, but gets ${operands.length}. Write ${usageOf(name, signature)}.`);
		return;
	}
	for (let index = 0; index < operands.length; index++) {
		const user = () => most > 1 ? `Argument ${index + 1} of ${quoted(name)}` : quoted(name);
		expectType(scanner, operands[index], takes[Math.min(index, takes.length - 1)], user);
	}
	if (operands.length > 1) checkArguments(scanner, call);
}
function usageOf(name, { takes }) {
	return `\`${name}(${takes.map((type) => NAMES[type].replace(/^an? /, "")).join(", ")})\``;
}
function targetOf({ name, operands }) {
	if (name === "count_values") return operands[0];
	return name === "label_replace" || name === "label_join" || name === "histogram_quantiles" ? operands[1] : void 0;
}
function checkArguments(scanner, call) {
	const [, second, , , fifth] = call.operands;
	const target = targetOf(call);
	if (target && stringOf(target) === "") scanner.error(target.at, `${quoted(call.name)} fails on an empty label name. Name the label to write.`);
	if (call.name === "label_replace" && fifth) {
		const problem = patternProblem(stringOf(fifth) ?? "");
		if (problem) scanner.error(fifth.at, `\`label_replace\` fails whenever it is evaluated. ${problem}`);
	}
	if (call.name === "info" && second && (second.kind !== "selection" || second.name || second.isInParentheses)) scanner.error(second.at, "Argument 2 of `info` can only be matchers. Write them as in `{version=~\".+\"}`.");
}
function checkBinary(scanner, binary) {
	const { operator, operatorAt, operands } = binary;
	const [left, right] = operands;
	const user = () => quoted(operator);
	expectValue(scanner, left, user);
	expectValue(scanner, right, user);
	if (left.type === "scalar" && right.type === "scalar") binary.type = "scalar";
	else if (left.type === "vector" || right.type === "vector") binary.type = "vector";
	const problem = modifierProblem(binary);
	if (problem) scanner.error(operatorAt, problem);
	else if (binary.modifiers.fill) scanner.dependsOnVersion(operatorAt, needsFeature("`fill`", "promql-binop-fill-modifiers"));
}
function modifierProblem({ operator, modifiers, operands, type }) {
	const { bool, matching, group, fill } = modifiers;
	const hasNumber = operands[0].type === "scalar" || operands[1].type === "scalar";
	if (!COMPARISONS$1.includes(operator)) {
		if (bool) return `\`bool\` can only follow a comparison, not ${quoted(operator)}. Remove it.`;
	} else if (type === "scalar" && !bool) return `Two numbers can only be compared with \`bool\`. Write \`${operator} bool\`, or wrap one in \`vector()\`.`;
	if (SET_OPERATORS.includes(operator)) {
		if (hasNumber) return `${quoted(operator)} joins instant vectors, but gets a number. Wrap it in \`vector()\`.`;
		if (group || fill) return `${quoted(operator)} takes no ${quoted(group?.word ?? "fill")}. Remove that.`;
	}
	const word = matching?.labels.length ? matching.word : fill && "fill";
	if (hasNumber && word) return `${quoted(word)} pairs two instant vectors, but one side is a number. Remove it.`;
	if (matching?.word !== "on" || !group) return void 0;
	const matched = new Set(matching.labels);
	const twice = group.labels.find((label) => matched.has(label));
	return twice && `${quoted(twice)} is in both \`on\` and ${quoted(group.word)}. Remove it from one.`;
}

// src/systems/prometheus/review/promql/labels.ts
const PICKERS = [
	"topk",
	"bottomk",
	"limitk",
	"limit_ratio"
];
function dropperOf(root, label) {
	let dropper;
	const pending = [root];
	for (let tree = pending.pop(); tree; tree = pending.pop()) {
		const origin = originOf(tree, label);
		if (origin === void 0) return void 0;
		if (typeof origin === "string") dropper ??= origin;
		else pending.push(...origin.toReversed());
	}
	return dropper;
}
function originOf(tree, label) {
	if (tree.type !== "vector" && tree.type !== "range") return void 0;
	if (tree.kind === "binary") return inBinary(tree, label);
	if (tree.kind === "sign" || tree.kind === "subquery") return tree.operands;
	if (tree.kind !== "call" && tree.kind !== "aggregation") return void 0;
	const target = targetOf(tree);
	if (target && (stringOf(target) ?? label) === label) return void 0;
	return tree.kind === "call" ? inCall(tree, label) : inAggregation(tree, label);
}
function inAggregation({ name, grouping, operands }, label) {
	if (PICKERS.includes(name)) return operands.slice(-1);
	if (!grouping) return name;
	return grouping.labels.includes(label) === (grouping.word === "by") ? operands.slice(-1) : `${name} ${spelt(grouping)}`;
}
function inCall({ name, operands }, label) {
	const series = operands.find(({ type }) => type !== "scalar" && type !== "string");
	if (!series) return name;
	if (name === "info") return void 0;
	if (name === "histogram_quantile" && label === "le") return name;
	if (name !== "absent" && name !== "absent_over_time") return [series];
	return (series.kind === "selection" ? series.selector.matchers : []).some((matcher) => matcher.label === label && matcher.operator === "=") ? void 0 : name;
}
function inBinary({ operator, modifiers, operands }, label) {
	const [left, right] = operands;
	const { matching, group, fill } = modifiers;
	if (left.type === "scalar") return [right];
	if (right.type === "scalar" || operator === "and" || operator === "unless") return [left];
	if (operator === "or" || fill) return operands;
	if (group) return [group.labels.includes(label) === (group.word === "group_left") ? right : left];
	return !matching || matching.labels.includes(label) === (matching.word === "on") ? [left] : spelt(matching);
}
function spelt({ word, labels }) {
	return `${word} (${labels.join(", ")})`;
}

// src/systems/prometheus/review/promql/selector.ts
const METRIC = "__name__";
const WILDCARD = /^(?=[^/]*$).*\.[*+]/;
function readSelection(scanner, at, name) {
	const matchers = [];
	const opening = scanner.at;
	if (scanner.take("{")) {
		while (!scanner.is("}") && scanner.kind !== "end") {
			matchers.push(readMatcher(scanner));
			if (!scanner.take(",")) break;
		}
		scanner.close("}", opening, "`,`");
	}
	const metric = name ?? matchers.find(({ label, operator }) => label === "__name__" && operator === "=")?.value;
	const selector = metric ? {
		at,
		metric,
		matchers
	} : {
		at,
		matchers
	};
	const second = name && matchers.find(({ label }) => label === "__name__");
	if (second) scanner.error(second.at, `The metric is named twice, as ${quoted(name)} and ${quoted(second.value)}. Keep one, or give the text in the braces a label, as in \`job="…"\`.`);
	checkEqualities(scanner, matchers);
	return {
		kind: "selection",
		at,
		type: "vector",
		name,
		selector,
		timing: {}
	};
}
function readMatcher(scanner) {
	const { at, kind } = scanner;
	if (kind !== "string" && (kind !== "word" || scanner.text.includes(":"))) scanner.unexpected("a label's name");
	const label = kind === "string" ? scanner.string() : scanner.next();
	const operator = scanner.key;
	if (operator !== "=" && operator !== "!=" && operator !== "=~" && operator !== "!~") {
		if (kind === "string") return {
			label: METRIC,
			operator: "=",
			value: label,
			at
		};
		scanner.unexpected("`=`, `!=`, `=~` or `!~`");
	}
	scanner.next();
	const valueAt = scanner.at;
	const value = scanner.string();
	if (operator[1] === "~" && !isPatternWhole(value)) {
		const problem = patternProblem(value);
		const caveat = "This pattern closes a group that it never opened, which Prometheus 3 refuses. Pair the parentheses.";
		if (problem) scanner.error(valueAt, problem);
		else scanner.dependsOnVersion(valueAt, caveat);
	}
	return {
		label,
		operator,
		value,
		at
	};
}
function checkEqualities(scanner, matchers) {
	const values = matchers.length > 1 ? /* @__PURE__ */ new Map() : void 0;
	for (const { label, operator, value, at } of matchers) {
		if (operator[1] === "~") continue;
		const other = operator === "=" ? values?.get(label) : void 0;
		if (other !== void 0 && other !== value) {
			const fix = `To match either, write ${quoted(`${label}=~"${other}|${value}"`)}.`;
			scanner.suspect(at, `No series has both ${quoted(other)} and ${quoted(value)} as its ${quoted(label)}. ${fix}`);
		} else if (WILDCARD.test(value)) {
			const fix = `To match a pattern, write ${quoted(`${operator[0]}~`)}.`;
			scanner.suspect(at, `${quoted(operator)} compares with the very text ${quoted(value)}. ${fix}`);
		}
		if (operator === "=") values?.set(label, value);
	}
}
function checkNarrows(scanner, { at, metric, matchers }) {
	if (metric || !matchers.every(matchesEmpty)) return;
	scanner.error(at, `This selector also matches a series without any label, which Prometheus refuses. Name a metric, or add a matcher that needs a value, such as \`job=~".+"\`.`);
}
function matchesEmpty({ operator, value }) {
	return (operator[1] === "~" ? patternMatches(value, "") : value === "") === (operator[0] === "=");
}
function readClause(scanner, isListOptional = false) {
	const clause = {
		word: scanner.key,
		labels: []
	};
	scanner.next();
	const opening = scanner.at;
	if (isListOptional && !scanner.is("(")) return clause;
	if (!scanner.take("(")) scanner.unexpected("labels in parentheses");
	while (!scanner.is(")") && scanner.kind !== "end") {
		clause.labels.push(readLabel(scanner));
		if (!scanner.take(",")) break;
	}
	scanner.close(")", opening, "`,`");
	return clause;
}
function readLabel(scanner) {
	const { at, kind } = scanner;
	if (kind !== "string") {
		if (kind !== "word" || scanner.isNumber() || scanner.is("without")) scanner.unexpected("a label's name");
		return scanner.next();
	}
	const label = scanner.string();
	if (label === "" || /\p{Cs}/u.test(label)) scanner.error(at, "This label's name is empty or no UTF-8. Name a label.");
	return label;
}

// src/systems/prometheus/review/promql/meaning.ts
function meaningOf(root) {
	const parts = [];
	const pending = [root];
	for (let tree = pending.pop(); tree; tree = pending.pop()) {
		const operands = "operands" in tree ? tree.operands : [];
		parts.push([
			tree.kind,
			operands.length,
			...detailsOf(tree)
		]);
		for (const operand of operands.toReversed()) pending.push(operand);
	}
	return JSON.stringify(parts);
}
function detailsOf(tree) {
	switch (tree.kind) {
		case "number": return [numeral(tree.value)];
		case "string": return [tree.value];
		case "sign": return [tree.operator];
		case "call": return [tree.name];
		case "aggregation": return [tree.name, clauseOf(tree.grouping, "by")];
		case "selection": return [matchersOf(tree), timingOf$1(tree.timing)];
		case "subquery": return [timingOf$1(tree.timing)];
		case "binary": {
			const { bool, matching, group, fill } = tree.modifiers;
			return [
				tree.operator,
				bool,
				clauseOf(matching, "ignoring"),
				clauseOf(group, ""),
				numeral(fill?.left),
				numeral(fill?.right)
			];
		}
	}
}
function numeral(value) {
	return Object.is(value, -0) ? "-0" : value?.toString();
}
function clauseOf(clause, usual) {
	return [clause?.word ?? usual, ...[...new Set(clause?.labels)].sort()];
}
function timingOf$1({ range, step, offset, time, edges }) {
	const nanoseconds = (span) => numeral(typeof span === "number" ? Math.round(span * 1e9) : span);
	return [
		nanoseconds(range),
		nanoseconds(step),
		nanoseconds(offset === 0 ? void 0 : offset),
		numeral(time),
		edges
	];
}
function matchersOf({ name, selector }) {
	const matchers = selector.matchers.map(({ label, operator, value }) => [
		label,
		operator,
		value
	]);
	if (name) matchers.push([
		METRIC,
		"=",
		name
	]);
	const keyOf = (matcher) => JSON.stringify(selector.expectsNone ? matcher[0] : matcher);
	return matchers.sort((a, b) => compareText(keyOf(a), keyOf(b)));
}

// src/systems/prometheus/review/promql/timing.ts
const DURATION = "a duration such as `5m`";
const LONGEST = 2 ** 63 / 1e9;
const ARITHMETIC = [
	"+",
	"-",
	"*",
	"/",
	"%",
	"^"
];
function readTiming(scanner, operand) {
	for (let tree = operand;;) {
		const { key, at } = scanner;
		if (key === "[") tree = readBrackets(scanner, tree);
		else if (key === "offset" || key === "@" || key === "anchored" || key === "smoothed") {
			scanner.next();
			const timing = timingOf(scanner, tree, key, at);
			if (key === "offset" ? Boolean(timing.offset) : key === "@" && timing.time !== void 0) scanner.error(at, `${quoted(key)} is set twice on one selector. Keep one.`);
			if (key === "offset") timing.offset = readOffset(scanner);
			else if (key === "@") timing.time = readTime(scanner);
			else {
				scanner.dependsOnVersion(at, needsFeature(quoted(key), "promql-extended-range-selectors"));
				if (tree.kind === "subquery") scanner.error(at, `A subquery cannot be ${quoted(key)}. Remove the word.`);
				if ((timing.edges ?? key) !== key) scanner.error(at, "`anchored` and `smoothed` exclude each other. Keep one.");
				timing.edges = key;
			}
		} else return tree;
	}
}
function timingOf(scanner, tree, key, at) {
	if ("timing" in tree && !tree.isInParentheses) return tree.timing;
	scanner.error(at, `${quoted(key)} can only follow a selector or a subquery. Move it inside, next to the metric.`);
	return {};
}
function readBrackets(scanner, tree) {
	const { at } = scanner;
	scanner.next();
	const range = readLength(scanner);
	if (scanner.takeColon()) {
		const step = scanner.is("]") ? void 0 : readLength(scanner);
		scanner.close("]", at);
		expectType(scanner, tree, "vector", () => "A subquery");
		return {
			kind: "subquery",
			at: tree.at,
			type: "range",
			timing: {
				range,
				step
			},
			operands: [tree]
		};
	}
	scanner.close("]", at, "`:`");
	if (tree.kind !== "selection" || tree.isInParentheses || tree.type === "range") {
		scanner.error(at, tree.type === "range" ? "This has a range already. Keep one." : `A range can only follow a selector. Move it next to the metric, or add a colon for a subquery, as in \`[5m:]\`.`);
		return {
			kind: "subquery",
			at: tree.at,
			type: void 0,
			timing: {
				range,
				step: "none"
			},
			operands: [tree]
		};
	}
	const { offset, time } = tree.timing;
	const fix = "Put it first, as in `[5m] offset 1h`.";
	if (offset || typeof time === "number") scanner.error(at, `The range stands after \`offset\` or \`@\`. ${fix}`);
	else if (time) scanner.dependsOnVersion(at, `Prometheus 3.14 takes no range after \`@ ${time}()\`. ${fix}`);
	tree.timing.range = range;
	tree.type = "range";
	return tree;
}
function readLength(scanner) {
	const { at } = scanner;
	const span = readSpan(scanner, 1, 0);
	if (typeof span === "number" && !(span > 0)) scanner.error(at, `A range or step must be longer than 0. Write ${DURATION}.`);
	return span;
}
function readOffset(scanner) {
	if (scanner.is("(")) return readSpan(scanner, 1, 0);
	const isNegative = scanner.take("-");
	const isSignedTwice = (isNegative || scanner.take("+")) && (scanner.is("-") || scanner.is("+"));
	const size = isSignedTwice ? readSpan(scanner, POWER, 0) : readTerm$1(scanner, 0);
	const span = isNegative ? negated(size) : size;
	return isSignedTwice ? readSpan(scanner, 1, 0, span) : span;
}
function readTime(scanner) {
	const { key, at } = scanner;
	if (scanner.take("start") || scanner.take("end")) {
		scanner.expect("(");
		scanner.expect(")");
		return key;
	}
	const time = readSigned(scanner, "a Unix time, `start()` or `end()`");
	if (!(Math.abs(time) < 2 ** 63)) scanner.error(at, "The time after `@` is out of range. Write seconds since 1970.");
	return time;
}
function readSigned(scanner, wanted) {
	if (scanner.take("-")) return -scanner.number(wanted);
	scanner.take("+");
	return scanner.number(wanted);
}
function readSpan(scanner, weakest, depth, first = readTerm$1(scanner, depth)) {
	for (let span = first;;) {
		const { key, at } = scanner;
		const precedence = ARITHMETIC.includes(key) ? PRECEDENCE.get(key) ?? 0 : 0;
		if (precedence < weakest) return span;
		noteArithmetic(scanner);
		scanner.next();
		const right = readSpan(scanner, Math.min(precedence + 1, POWER), depth + 1);
		if (right === 0 && (key === "/" || key === "%")) scanner.error(at, "This duration is divided by 0. Change the divisor.");
		span = `(${span} ${key} ${right})`;
	}
}
function readTerm$1(scanner, depth) {
	const { key, at } = scanner;
	limitDepth(depth, at);
	if (scanner.take("-")) return negated(readSpan(scanner, POWER, depth + 1));
	if (scanner.take("+")) return readSpan(scanner, POWER, depth + 1);
	const count = key === "(" ? 1 : key === "step" || key === "range" ? 0 : /^(min|max)(_of)?$/.test(key) ? 2 : void 0;
	if (count === void 0) {
		const seconds = scanner.number(DURATION);
		if (seconds > LONGEST) scanner.error(at, "This duration is over 292 years, which Prometheus cannot count. Shorten it.");
		return seconds;
	}
	noteArithmetic(scanner);
	if (key !== "(") scanner.next();
	scanner.expect("(");
	const spans = count > 0 ? [readSpan(scanner, 1, depth + 1)] : [];
	if (count > 1) {
		scanner.expect(",");
		spans.push(readSpan(scanner, 1, depth + 1));
	}
	scanner.close(")", at);
	return key === "(" ? `${spans[0]}` : `${key}(${spans})`;
}
function negated(span) {
	return typeof span === "number" ? -span : `(-${span})`;
}
function noteArithmetic(scanner) {
	scanner.dependsOnVersion(scanner.at, `Arithmetic on durations needs Prometheus 3.14, or 3.4 with \`--enable-feature=promql-duration-expr\`. For any other server, write the result.`);
}

// src/systems/prometheus/review/promql/parser.ts
const OPERAND = "a metric, a number or a function";
const RESERVED = /* @__PURE__ */ new Set([
	"atan2",
	"bool",
	"on",
	"ignoring",
	"group_left",
	"group_right"
]);
var Parser$1 = class {
	selectors = [];
	filters = /* @__PURE__ */ new Set();
	scanner;
	depth = 0;
	absences = 0;
	constructor(scanner) {
		this.scanner = scanner;
	}
	parse() {
		const scanner = this.scanner;
		scanner.next();
		const tree = this.expression(1);
		if (scanner.is(")")) scanner.unexpected("", "It closes nothing: remove it, or add the `(` that is missing.");
		if (scanner.kind !== "end") scanner.unexpected("an operator");
		for (const selector of this.selectors) if (!this.filters.has(selector)) checkNarrows(scanner, selector);
		expectValue(scanner, tree, () => "A rule");
		return tree;
	}
	expression(weakest) {
		const scanner = this.scanner;
		limitDepth(++this.depth, scanner.at);
		let tree = scanner.is("-") || scanner.is("+") ? this.signed() : readTiming(scanner, this.operand());
		for (;;) {
			const { key: operator, at: operatorAt } = scanner;
			if (operator === "=") scanner.unexpected("", "To compare, write `==`.");
			if (operator === "by" || operator === "without") scanner.unexpected("", "It belongs, once, to an aggregation such as `sum`.");
			const precedence = PRECEDENCE.get(operator) ?? 0;
			if (precedence < weakest) break;
			scanner.next();
			const modifiers = readModifiers(scanner);
			const operands = [tree, this.expression(Math.min(precedence + 1, POWER))];
			tree = {
				kind: "binary",
				at: tree.at,
				type: void 0,
				operator,
				operatorAt,
				modifiers,
				operands
			};
			checkBinary(scanner, tree);
		}
		this.depth--;
		return tree;
	}
	signed() {
		const { at } = this.scanner;
		const operator = this.scanner.next();
		const operand = this.expression(POWER);
		if (operand.kind === "number") return {
			...operand,
			at,
			value: operator === "-" ? -operand.value : operand.value
		};
		expectValue(this.scanner, operand, () => quoted(operator));
		return {
			kind: "sign",
			at,
			type: operand.type === "scalar" || operand.type === "vector" ? operand.type : void 0,
			operator,
			operands: [operand]
		};
	}
	operand() {
		const scanner = this.scanner;
		const { at, kind, key } = scanner;
		if (scanner.isNumber()) return {
			kind: "number",
			at,
			type: "scalar",
			value: scanner.number(OPERAND)
		};
		if (kind === "string") return {
			kind: "string",
			at,
			type: "string",
			value: scanner.string()
		};
		if (scanner.take("(")) {
			const tree = this.expression(1);
			scanner.close(")", at, "an operator");
			tree.isInParentheses = true;
			return tree;
		}
		if (key !== "{" && (kind !== "word" || RESERVED.has(key))) scanner.unexpected(OPERAND);
		const name = key === "{" ? void 0 : scanner.next();
		if (AGGREGATIONS.has(key) && (scanner.is("(") || scanner.is("by") || scanner.is("without"))) return this.aggregation(key, at);
		if (name && scanner.is("(")) return this.call(name, at);
		const selection = readSelection(scanner, at, name);
		if (this.absences > 0) selection.selector.expectsNone = true;
		this.selectors.push(selection.selector);
		return selection;
	}
	aggregation(name, at) {
		const before = readGrouping(this.scanner);
		const operands = this.arguments();
		const aggregation = {
			kind: "aggregation",
			at,
			type: void 0,
			name,
			grouping: before ?? readGrouping(this.scanner),
			operands
		};
		checkCall$1(this.scanner, aggregation);
		return aggregation;
	}
	call(name, at) {
		const absence = Number(name === "absent" || name === "absent_over_time");
		this.absences += absence;
		const call = {
			kind: "call",
			at,
			type: void 0,
			name,
			operands: this.arguments()
		};
		this.absences -= absence;
		if (name === "info" && call.operands[1]?.kind === "selection") this.filters.add(call.operands[1].selector);
		checkCall$1(this.scanner, call);
		return call;
	}
	arguments() {
		const { at } = this.scanner;
		this.scanner.expect("(");
		const operands = [];
		if (!this.scanner.is(")")) do
			operands.push(this.expression(1));
		while (this.scanner.take(","));
		this.scanner.close(")", at, "an operator, `,`");
		return operands;
	}
};
function readGrouping(scanner) {
	return scanner.is("by") || scanner.is("without") ? readClause(scanner) : void 0;
}
function readModifiers(scanner) {
	const modifiers = {};
	if (scanner.take("bool")) modifiers.bool = true;
	if (scanner.is("on") || scanner.is("ignoring")) modifiers.matching = readClause(scanner);
	if (scanner.is("group_left") || scanner.is("group_right")) {
		if (!modifiers.matching) scanner.unexpected("", "Put `on (…)` or `ignoring (…)` before it.");
		modifiers.group = readClause(scanner, true);
	}
	while (scanner.key.startsWith("fill") && scanner.isCall()) {
		const { left, right } = modifiers.fill ?? {};
		const fillsLeft = scanner.is("fill") || scanner.is("fill_left");
		const fillsRight = scanner.is("fill") || scanner.is("fill_right");
		if (!(fillsLeft || fillsRight) || fillsLeft && left !== void 0 || fillsRight && right !== void 0) break;
		scanner.next();
		scanner.expect("(");
		const value = readSigned(scanner, "a number");
		scanner.expect(")");
		modifiers.fill = {
			left: fillsLeft ? value : left,
			right: fillsRight ? value : right
		};
	}
	return modifiers;
}

// src/systems/prometheus/review/promql/numbers.ts
const DECIMAL$1 = /^(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?$/i;
const numberOf = memoised((written) => {
	if (written === "inf") return 1e400;
	if (written === "nan") return NaN;
	const digits = written.replaceAll("_", "");
	if (DECIMAL$1.test(written)) {
		const octal = /^0[0-7]+$/.test(digits) ? Number.parseInt(digits, 8) : 1e400;
		const value = octal < 2 ** 63 ? octal : Number(digits);
		return Number.isFinite(value) ? value : void 0;
	}
	if (/^0x(?:_?[\da-f])+$/i.test(written)) return BigInt(digits) < 2n ** 63n ? Number(digits) : void 0;
	const milliseconds = parseDuration(written);
	return milliseconds === void 0 ? void 0 : Math.floor(milliseconds / 1e3) + milliseconds % 1e3 / 1e3;
});

// src/systems/prometheus/review/promql/strings.ts
const SHORT = {
	a: "\x07",
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "	",
	v: "\v",
	"\\": "\\"
};
const ESCAPE = /((?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})+)|\\(u[\da-fA-F]{4}|U[\da-fA-F]{8})|\\(.)/gsu;
function endOf(sticky, text, at) {
	sticky.lastIndex = at;
	return sticky.test(text) ? sticky.lastIndex : void 0;
}
function endOfString(text, at) {
	const quote = text.charAt(at);
	const isRaw = quote === "`";
	for (let index = at + 1; index < text.length; index++) {
		const character = text[index];
		if (character === quote) return index + 1;
		if (isRaw) continue;
		if (character === "\n") break;
		if (character === "\\") index++;
	}
	const fix = isRaw ? "Add the closing backtick" : `Add the closing ${quoted(quote)} on the same line`;
	throw new Stop(at, `The string that starts ${quoted(text.slice(at, at + 20).trimEnd())} is not closed. ${fix}.`);
}
function unquote(written, at) {
	const body = written.slice(1, -1);
	if (written[0] === "`" || !body.includes("\\")) return body;
	return body.replace(ESCAPE, (all, bytes, wide, short, index) => {
		if (bytes) return decodeBytes(bytes);
		const value = wide ? characterOf(Number.parseInt(wide.slice(1), 16)) : short === written[0] ? short : SHORT[short];
		if (value !== void 0) return value;
		const fix = /["']/.test(all) ? "Remove the backslash" : `For a backslash, write two: ${quoted(`\\${all}`)}`;
		throw new Stop(at + 1 + index, `${quoted(all)} is no escape that this string can hold. ${fix}.`);
	});
}
function characterOf(point) {
	return point > 1114111 || point >= 55296 && point < 57344 ? void 0 : String.fromCodePoint(point);
}
function decodeBytes(escapes) {
	const bytes = escapes.split("\\").slice(1).map((part) => part[0] === "x" ? Number.parseInt(part.slice(1), 16) : Number.parseInt(part, 8));
	try {
		return new TextDecoder("utf-8", {
			fatal: true,
			ignoreBOM: true
		}).decode(Uint8Array.from(bytes));
	} catch {
		return bytes.map((byte) => String.fromCharCode(byte < 128 ? byte : 56320 + byte)).join("");
	}
}

// src/systems/prometheus/review/promql/scanner.ts
const SPACE$1 = /[ \t\r\n]*(?:#[^\r\n]*)?/y;
const WORD = /[\w:]+/y;
const NUMBER$1 = /0[xX][\w.]*|\.?\d(?:[eE][+-]|[\w.])*/y;
const SIGN = /[=!][=~]|[<>][=/]|./suy;
const OPENING$1 = /[ \t\r\n]*\(/y;
var Scanner = class {
	problems = [];
	kind = "end";
	text = "";
	key = "";
	at = 0;
	end = 0;
	previous = "";
	said;
	source;
	constructor(source) {
		this.source = source;
	}
	next() {
		const { source } = this;
		let at = this.end;
		while (at < source.length && " 	\r\n#".includes(source[at])) at = endOf(SPACE$1, source, at) ?? at;
		const first = source.charAt(at);
		let end;
		if (first >= "a" && first <= "z" || first >= "A" && first <= "Z" || first === "_" || first === ":") {
			this.kind = "word";
			end = endOf(WORD, source, at);
		} else if (first === "\"" || first === "'" || first === "`") {
			this.kind = "string";
			end = endOfString(source, at);
		} else {
			end = first >= "." && first <= "9" ? endOf(NUMBER$1, source, at) : void 0;
			this.kind = end ? "number" : first ? "sign" : "end";
			end ??= endOf(SIGN, source, at);
		}
		this.previous = this.text;
		this.at = at;
		this.end = end ?? at;
		this.text = source.slice(at, this.end);
		this.key = this.kind === "word" ? this.text.toLowerCase() : this.text;
		return this.previous;
	}
	is(key) {
		return this.key === key;
	}
	isCall() {
		return endOf(OPENING$1, this.source, this.end) !== void 0;
	}
	take(key) {
		if (this.key !== key) return false;
		this.next();
		return true;
	}
	takeColon() {
		if (this.text[0] !== ":") return false;
		this.end = this.at + 1;
		this.text = ":";
		this.next();
		return true;
	}
	expect(key) {
		if (!this.take(key)) this.unexpected(quoted(key));
	}
	close(bracket, opening, wanted) {
		if (this.take(bracket)) return;
		if (this.kind !== "end") this.unexpected(wanted ? `${wanted} or ${quoted(bracket)}` : quoted(bracket));
		const start = this.source.slice(opening, opening + 30).replace(/\s+/g, " ");
		throw new Stop(opening, `The bracket that starts ${quoted(start.trim())} is not closed. Add ${quoted(bracket)}.`);
	}
	unexpected(wanted, fix = `Prometheus expects ${wanted} there.`) {
		const before = quoted(this.previous);
		if (this.kind === "end") {
			const at = Math.max(0, this.source.trimEnd().length - 1);
			throw new Stop(at, this.previous ? `The expression ends after ${before}. ${fix}` : `The expression is empty. ${fix}`);
		}
		const point = this.text.codePointAt(0) ?? 0;
		const found = point < 32 || point > 126 ? `The character ${codePointName(point)}` : quoted(this.text);
		throw new Stop(this.at, `${found} cannot ${this.previous ? `follow ${before}` : "start an expression"}. ${fix}`);
	}
	string() {
		if (this.kind !== "string") this.unexpected("a string in quotes");
		if (this.text.includes("�")) throw new Stop(this.at, "This string holds a broken character, U+FFFD. Retype it.");
		const value = unquote(this.text, this.at);
		this.next();
		return value;
	}
	isNumber() {
		return this.kind === "number" || this.key === "inf" || this.key === "nan";
	}
	number(wanted) {
		if (!this.isNumber()) this.unexpected(wanted);
		const value = numberOf(this.key);
		if (value === void 0) throw new Stop(this.at, `${quoted(this.text)} is no number or duration that Prometheus can read. A duration has whole numbers with the units y, w, d, h, m, s and ms, largest first, such as \`1h30m\`.`);
		this.next();
		return value;
	}
	error(at, message) {
		this.problems.push({
			at,
			severity: "error",
			rule: "prometheus/promql",
			message
		});
	}
	suspect(at, message) {
		this.problems.push({
			at,
			severity: "warning",
			rule: "prometheus/suspect-query",
			message
		});
	}
	dependsOnVersion(at, message) {
		this.said ??= /* @__PURE__ */ new Set();
		if (this.said.has(message)) return;
		this.said.add(message);
		this.problems.push({
			at,
			severity: "warning",
			rule: "prometheus/version-dependent",
			message
		});
	}
};

// src/systems/prometheus/review/promql/logql.ts
const OPAQUE = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`[^`]*`?|#.*/g;
const STREAM = String.raw`(?:^|\()\s*\{(?![^{}]*__name__)[^{}]+\}\s*(?:\[\w+\]\s*)?`;
const LINE_FILTER = String.raw`(?:\|[=~>]|![=~>])\s*(?:"|ip\s*\()`;
const STAGE = String.raw`\|\s*(?:(?:${"json|logfmt|regexp|pattern|unpack|unwrap|line_format|label_format|decolorize|drop|keep"})\b|\w+\s*(?:[<>=]=?|=~|![=~])\s*["\d])`;
const FUNCTION = String.raw`(?<![\w:])(?:bytes_rate|bytes_over_time|rate_counter)\s*(?=\()`;
const SIGNS = new RegExp(`${STREAM}(?:${LINE_FILTER}|${STAGE})|${FUNCTION}${STREAM}`);
function isLogQL(text) {
	if (!/(?:^|\()\s*[{#]/.test(text)) return false;
	return SIGNS.test(text.replace(OPAQUE, (part) => part[0] === "#" ? "" : "\""));
}

// src/systems/prometheus/review/promql/index.ts
var Reading = class {
	problems;
	selectors = [];
	#tree;
	#meaning;
	constructor(text) {
		const scanner = new Scanner(text);
		const parser = new Parser$1(scanner);
		try {
			this.#tree = parser.parse();
			this.problems = scanner.problems.sort((a, b) => a.at - b.at);
			this.selectors = parser.selectors;
		} catch (thrown) {
			this.problems = [problemOf(thrown, "prometheus/promql")];
		}
	}
	get meaning() {
		this.#meaning ??= this.#tree && meaningOf(this.#tree);
		return this.#meaning;
	}
	dropperOf(label) {
		return this.#tree && dropperOf(this.#tree, label);
	}
};
const readExpression = memoised((text) => new Reading(text));

// src/systems/prometheus/review/template/functions.ts
const ROWS = [
	[
		"print println html js urlquery",
		0,
		1e400
	],
	[
		"printf and or call index slice",
		1,
		1e400
	],
	[
		"not len",
		1,
		1
	],
	[
		"eq",
		2,
		1e400
	],
	[
		"ne lt le gt ge",
		2,
		2
	],
	[
		"humanize humanize1024 humanizeDuration humanizePercentage humanizeTimestamp toTime toDuration",
		1,
		1
	],
	[
		"first value strvalue",
		1,
		1
	],
	[
		"label sortByLabel",
		2,
		2
	],
	[
		"args",
		0,
		1e400
	],
	[
		"now pathPrefix externalURL",
		0,
		0
	],
	[
		"query title toUpper toLower stripPort stripDomain parseDuration",
		1,
		1,
		true
	],
	[
		"safeHtml graphLink tableLink urlQueryEscape",
		1,
		1,
		true
	],
	[
		"match",
		2,
		2,
		true
	],
	[
		"reReplaceAll",
		3,
		3,
		true
	]
];
const FUNCTIONS = new Map(ROWS.flatMap(([names, least, most, takesText = false]) => names.split(" ").map((name) => [name, {
	least,
	most,
	takesText
}])));
const COMPARISONS = [
	"eq",
	"ne",
	"lt",
	"le",
	"gt",
	"ge"
];

// src/systems/prometheus/review/template/scope.ts
const ALERT = /* @__PURE__ */ new Map([
	["Labels", "labels"],
	["ExternalLabels", "map"],
	["ExternalURL", "text"],
	["Value", "value"]
]);
const PRELUDE = [
	["$", "alert"],
	["$labels", "labels"],
	["$externalLabels", "map"],
	["$externalURL", "text"],
	["$value", "value"]
];
var Scope = class {
	variables;
	dot;
	isInRange = false;
	isGuarded;
	declared = [];
	constructor(isDefinition) {
		this.variables = new Map(isDefinition ? [["$", void 0]] : PRELUDE);
		this.dot = isDefinition ? void 0 : "alert";
		this.isGuarded = isDefinition;
	}
	set(name) {
		if (!this.variables.has(name)) this.declared.push(name);
		this.variables.set(name, void 0);
	}
	nested(read) {
		const { dot, isInRange, isGuarded } = this;
		const count = this.declared.length;
		read();
		for (const name of this.declared.splice(count)) this.variables.delete(name);
		this.dot = dot;
		this.isInRange = isInRange;
		this.isGuarded = isGuarded;
	}
};

// src/systems/prometheus/review/template/tokens.ts
const OPENING = /\{\{(?:-[ \t\r\n])?/y;
const CLOSING = /(?:[ \t\r\n]-)?\}\}/y;
const SPACE = /[ \t\r\n]*/y;
const NAME = /(?:\$|\.(?!\d)|(?!\d)[\p{L}\p{Nd}_])[\p{L}\p{Nd}_]*/uy;
const AFTER_NAME = /[ \t\r\n.,|:()]|\}\}|$/y;
const NUMBER = /[+-]?(?:0[xX](?:[pP][+-]|[\w.])*|(?:[eE][+-]|[\w.])*)(?:[+-](?:[eE][+-]|[\w.])*)?/y;
function tokensOf(text) {
	const tokens = [];
	const add = (kind, at, sign = "") => tokens.push({
		kind,
		text: sign,
		at,
		isAfterSpace: false
	});
	let at = 0;
	for (let opening = text.indexOf("{{"); opening >= 0; opening = text.indexOf("{{", at)) {
		if (text.slice(at, opening).trim()) add("text", at);
		at = endOf(OPENING, text, opening) ?? opening;
		if (text.startsWith("/*", at)) at = endOfComment(text, at);
		else {
			add("sign", opening, "{{");
			at = readAction(text, at, opening, tokens);
		}
	}
	add("end", text.length);
	return tokens;
}
function endOfComment(text, at) {
	const last = text.indexOf("*/", at + 2);
	const end = last < 0 ? void 0 : endOf(CLOSING, text, last + 2);
	if (end === void 0) throw new Stop(at, "This comment is not closed. End it with `*/}}`, without a space between.");
	return end;
}
function readAction(text, start, opening, tokens) {
	for (let end = start;;) {
		const at = endOf(SPACE, text, end) ?? end;
		const isAfterSpace = at > end;
		const closed = endOf(CLOSING, text, at) ?? (isAfterSpace ? endOf(CLOSING, text, at - 1) : void 0);
		if (closed !== void 0) {
			tokens.push({
				kind: "sign",
				text: "}}",
				at,
				isAfterSpace
			});
			return closed;
		}
		if (at === text.length || text[at] === "}" || text.startsWith("{{", at)) {
			const action = text.slice(opening, at + 1).replace(/\s+/g, " ");
			throw new Stop(opening, `The action ${quoted(action.trim())} is not closed. End it with \`}}\`.`);
		}
		const [kind, after] = scan(text, at);
		tokens.push({
			kind,
			text: text.slice(at, after),
			at,
			isAfterSpace
		});
		end = after;
	}
}
function scan(text, at) {
	const first = text.charAt(at);
	const name = endOf(NAME, text, at);
	if (name !== void 0) {
		if (text[name] !== "}" && endOf(AFTER_NAME, text, name) === void 0) {
			const fix = text[name] === "-" || text[name] === "[" ? "Read such a label with `index $labels \"name\"`." : "Remove it, or put a space before it.";
			throw new Stop(name, `${quoted(text.charAt(name))} cannot follow ${quoted(text.slice(at, name))} in a template. ${fix}`);
		}
		return [first === "$" ? "variable" : first !== "." ? "word" : name > at + 1 ? "field" : "sign", name];
	}
	if (first === "\"" || first === "`" || first === "'") {
		const end = endOfString(text, at);
		const value = unquote(text.slice(at, end), at);
		if (first !== "'") return ["string", end];
		if ([...value].length === 1) return ["literal", end];
		throw new Stop(at, `Single quotes hold one character in a template. Write ${quoted(`"${value}"`)}.`);
	}
	if (!/[\d.+-]/.test(first)) return ["sign", at + (text.startsWith(":=", at) ? 2 : 1)];
	const end = endOf(NUMBER, text, at) ?? at + 1;
	if (isNumber(text.slice(at, end))) return ["literal", end];
	const fix = end > at + 1 ? "Correct it, or put it in double quotes." : "Templates have no arithmetic, so compute in `expr`.";
	throw new Stop(at, `${quoted(text.slice(at, end))} is no number that a template can read. ${fix}`);
}
const DIGITS = String.raw`\d+(?:_\d+)*`;
const HEX = String.raw`[\da-f]+(?:_[\da-f]+)*`;
const DECIMAL = String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?`;
const FLOAT = String.raw`(?:${DECIMAL}|0x(?:_?${HEX}(?:\.(?:${HEX})?)?|\.${HEX})p[+-]?${DIGITS})`;
const REAL_OR_COMPLEX = new RegExp(`^[+-]?${FLOAT}(?:i|[+-]${FLOAT}i)?$`, "i");
const INTEGER = /^[+-]?(?:0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/i;
function isInteger(written) {
	return INTEGER.test(written);
}
function isNumber(written) {
	const size = written.replace(/^[+-]|_/g, "");
	if (!isInteger(written)) return /[.epi]/i.test(written) && REAL_OR_COMPLEX.test(written) && Number(size) !== 1e400;
	const most = written[0] === "-" ? 2n ** 63n : written[0] === "+" ? 2n ** 63n - 1n : 2n ** 64n - 1n;
	return size.length < 100 && BigInt(size.replace(/^0(?=\d)/, "0o")) <= most;
}

// src/systems/prometheus/review/template/failures.ts
function findFailures({ commands }, report) {
	commands.forEach((command, index) => {
		for (const operand of command) if (operand.group) findFailures(operand.group, report);
		else if (operand.kind === "data") follow(operand, report);
		else if (operand.kind === "function" && operand !== command[0]) checkCall(operand, [], report);
		checkCommand(command, commands[index - 1], report);
	});
}
function follow(operand, report) {
	let holds = operand?.holds;
	for (const { text, at } of operand?.fields ?? []) {
		const name = text.slice(1);
		if (holds === "alert" && !ALERT.has(name)) {
			const fix = didYouMean(text, [...ALERT.keys()].map((field) => `.${field}`)).trim();
			report?.(at, `an alert has no field ${quoted(text)}`, fix || "Read a label as `$labels.name`, and the value as `$value`.");
		} else if (holds === "text") report?.(at, `a text has no field ${quoted(text)}`, "Read a label with dots as `index $labels \"a.b\"`.");
		holds = holds === "alert" ? ALERT.get(name) : holds === "labels" || holds === "map" ? "text" : void 0;
	}
	return holds;
}
function checkCommand([head, ...rest], piped, report) {
	const given = piped ? [...rest, piped.length === 1 ? piped[0] : void 0] : rest;
	if (head.kind === "function") checkCall(head, head.fields.length > 0 ? [] : given, report);
	else if (given.length > 0 && (head.fields.length === 0 || follow(head))) {
		const name = quoted(head.fields.at(-1)?.text ?? (head.group ? "(…)" : head.token.text));
		report(head.token.at, `${name} is no function, but gets an argument`, "Put the function first, or a `|` before it.");
	}
}
function checkCall({ token }, given, report) {
	const { text: name, at } = token;
	const signature = FUNCTIONS.get(name);
	if (!signature) return;
	const [first, second] = given;
	if (given.length < signature.least || given.length > signature.most) report(at, `${quoted(name)} takes ${countOf(signature)}, but gets ${given.length}`, "What is piped in counts as the last, and a call as an argument needs parentheses.");
	else if ((signature.takesText ? given : name === "printf" ? [first] : []).some(isValue)) report(at, `${quoted(name)} needs a text, but gets the alert's value`, "Format it first, as in `printf \"%.2f\" $value`.");
	else if (COMPARISONS.includes(name) && (isValue(first) || isValue(second))) {
		const whole = [first, second].find((operand) => operand?.token.kind === "literal" && isInteger(operand.token.text));
		if (whole) report(whole.token.at, "the alert's value cannot be compared with a whole number", `Write ${quoted(`${whole.token.text}.0`)}.`);
	} else if ((name === "match" || name === "reReplaceAll") && first?.token.kind === "string") {
		const problem = patternProblem(unquote(first.token.text, first.token.at));
		if (problem) report(first.token.at, `${quoted(name)} cannot read its pattern`, problem);
	}
}
function isValue(operand) {
	return follow(operand) === "value";
}

// src/systems/prometheus/review/template/labels.ts
const TESTS = /* @__PURE__ */ new Set([
	"or",
	"and",
	"not",
	"len",
	"match",
	...COMPARISONS
]);
function findLabels({ commands }, labels) {
	if (commands.some(([head]) => TESTS.has(head.token.text))) return;
	for (const command of commands) {
		const [head, map, key] = command;
		if (head.token.text === "index" && map && follow(map) === "labels" && key?.token.kind === "string") labels.push({
			name: unquote(key.token.text, key.token.at),
			at: map.token.at
		});
		for (const operand of command) {
			if (operand.group) findLabels(operand.group, labels);
			const name = labelOf(operand);
			if (name) labels.push({
				name,
				at: operand.token.at
			});
		}
	}
}
function labelOf({ holds, fields }) {
	return (holds === "labels" ? fields.length === 1 : holds === "alert" && fields.length === 2 && fields[0]?.text === ".Labels") ? fields.at(-1)?.text.slice(1) : void 0;
}

// src/systems/prometheus/review/template/pipeline.ts
const CONSTANTS = [
	"true",
	"false",
	"nil"
];
const KEYWORDS = [
	"if",
	"else",
	"end",
	"range",
	"with",
	"define",
	"block",
	"template",
	"break",
	"continue"
];
var Reader = class {
	index = 0;
	tokens;
	constructor(tokens) {
		this.tokens = tokens;
	}
	peek(ahead = 0) {
		return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
	}
	next() {
		const token = this.peek();
		this.index++;
		return token;
	}
	take(text) {
		if (this.peek().text !== text) return false;
		this.index++;
		return true;
	}
	unexpected(fix) {
		const { text, at } = this.peek();
		throw new Stop(at, `${quoted(text)} cannot follow ${quoted(this.peek(-1).text)} in a template. ${fix}`);
	}
};
function readPipeline(reader, scope, end, depth, isRange = false) {
	limitDepth(depth, reader.peek().at);
	const isVariableBefore = (...signs) => reader.peek().kind === "variable" && signs.includes(reader.peek(1).text);
	const variables = [];
	const declare = () => {
		const { text } = reader.next();
		reader.next();
		variables.push(text);
		if (!scope.variables.has(text)) scope.set(text);
	};
	if (isRange && isVariableBefore(",") && reader.peek(2).kind === "variable") declare();
	if (isVariableBefore(":=", "=")) declare();
	const commands = [];
	do {
		const command = readCommand(reader, scope, depth);
		const { kind, token } = command[0];
		if (commands.length > 0 && (kind === "constant" || token.text === ".")) throw new Stop(token.at, `${quoted(token.text)} is no function, so nothing can be piped into it. Name a function, such as \`printf\`.`);
		commands.push(command);
	} while (reader.take("|") && reader.peek().text !== end);
	if (!reader.take(end)) reader.unexpected(end === ")" ? "Add the `)` that is missing." : "Remove it, or add the `(` that is missing.");
	for (const name of variables) scope.set(name);
	return {
		commands,
		setsVariable: variables.length > 0
	};
}
function readCommand(reader, scope, depth) {
	const command = [readOperand(reader, scope, depth)];
	for (let token = reader.peek(); token.text !== "}}" && token.text !== "|" && token.text !== ")"; token = reader.peek()) {
		if (!token.isAfterSpace) reader.unexpected("Part a function and its arguments by spaces alone.");
		command.push(readOperand(reader, scope, depth));
	}
	return command;
}
function readOperand(reader, scope, depth) {
	const operand = readTerm(reader, scope, depth);
	while (reader.peek().kind === "field" && !reader.peek().isAfterSpace) {
		if (operand.kind === "constant" || operand.token.text === ".") reader.unexpected("Put a space between them, or remove one.");
		operand.fields.push(reader.next());
	}
	return operand;
}
function readTerm(reader, scope, depth) {
	const token = reader.peek();
	const { kind, text, at } = token;
	if (kind === "sign" && text !== "(" && text !== ".") {
		const isOperator = /^[*/%<>=!&]$/.test(text);
		reader.unexpected(isOperator ? "Templates have no operators: compute in `expr`, and compare with `eq` or `gt`." : "Write a value or a function there.");
	}
	if (KEYWORDS.includes(text)) reader.unexpected("Give it an action of its own.");
	reader.next();
	if (kind === "field") return {
		kind: "data",
		token,
		holds: scope.dot,
		fields: [token]
	};
	if (text === ".") return {
		kind: "data",
		token,
		holds: scope.dot,
		fields: []
	};
	if (text === "(") return {
		kind: "group",
		token,
		fields: [],
		group: readPipeline(reader, scope, ")", depth + 1)
	};
	if (kind === "variable") {
		if (scope.variables.has(text)) return {
			kind: "data",
			token,
			holds: scope.variables.get(text),
			fields: []
		};
		const fix = didYouMean(text, scope.variables.keys()) || (scope.variables.has("$labels") ? " Use `$labels` or `$value`, or declare it with `:=`." : " Inside `define` and `block`, read from `.` instead.");
		throw new Stop(at, `The template has no variable ${quoted(text)} here.${fix}`);
	}
	if (kind !== "word" || CONSTANTS.includes(text)) return {
		kind: "constant",
		token,
		fields: []
	};
	if (FUNCTIONS.has(text)) return {
		kind: "function",
		token,
		fields: []
	};
	const fix = scope.variables.has(`$${text}`) ? ` Did you mean ${quoted(`$${text}`)}?` : didYouMean(text, FUNCTIONS.keys());
	throw new Stop(at, `Prometheus's templates have no function ${quoted(text)}.${fix || " Use one from its template reference."}`);
}

// src/systems/prometheus/review/template/parser.ts
function parseTemplate(text) {
	return new Parser(new Reader(tokensOf(text))).parse();
}
var Parser = class {
	actions = [];
	called = [];
	definitions = /* @__PURE__ */ new Map();
	reader;
	constructor(reader) {
		this.reader = reader;
	}
	parse() {
		const { kind, text, at } = this.list(new Scope(false), 0);
		if (kind !== "end") throw new Stop(at, `This ${quoted(text)} belongs to no \`if\`, \`range\` or \`with\`. Remove it, or add the opening action.`);
		const undefinedNames = this.called.filter((name) => !this.definitions.has(unquote(name.text, name.at)));
		return {
			actions: this.actions,
			undefinedNames
		};
	}
	list(scope, depth) {
		const { reader } = this;
		limitDepth(depth, reader.peek().at);
		for (;;) {
			const opening = reader.next();
			if (opening.kind === "end") return opening;
			if (opening.kind === "text") continue;
			const word = reader.peek();
			if (reader.take("end") || reader.take("else")) return word;
			if (reader.take("if") || reader.take("with") || reader.take("range")) this.control(word, scope, depth);
			else if (reader.take("define") || reader.take("block")) this.definition(word, scope, depth);
			else if (reader.take("template")) {
				this.called.push(this.name());
				if (!reader.take("}}")) this.action(scope, depth, false);
			} else if (reader.take("break") || reader.take("continue")) {
				if (!scope.isInRange) throw new Stop(word.at, `This ${quoted(word.text)} is in no \`range\`. Remove it.`);
				this.close();
			} else this.action(scope, depth, !scope.isGuarded);
		}
	}
	action(scope, depth, prints, isRange = false) {
		const pipeline = readPipeline(this.reader, scope, "}}", depth, isRange);
		this.actions.push({
			pipeline,
			isPrinted: prints && !pipeline.setsVariable
		});
	}
	control(word, scope, depth) {
		const isRange = word.text === "range";
		scope.nested(() => {
			const { dot, isInRange } = scope;
			let last;
			do {
				this.action(scope, depth, false, isRange);
				scope.isGuarded ||= !isRange;
				scope.isInRange ||= isRange;
				if (word.text !== "if") scope.dot = void 0;
				last = this.list(scope, depth + 1);
				scope.dot = dot;
				scope.isInRange = isInRange;
			} while (last.text === "else" && !isRange && this.reader.take(word.text));
			if (last.text === "else") {
				this.close();
				last = this.list(scope, depth + 1);
			}
			this.end(word, last);
		});
	}
	definition(word, scope, depth) {
		if (word.text === "define" && depth > 0) throw new Stop(word.at, "`define` cannot stand inside another action. Move it out.");
		const token = this.name();
		if (word.text === "block") this.action(scope, depth, false);
		else this.close();
		const hasBody = this.reader.peek(1).text !== "end";
		this.end(word, this.list(new Scope(true), depth + 1));
		const name = unquote(token.text, token.at);
		const hadBody = this.definitions.get(name) ?? false;
		if (hasBody && hadBody) throw new Stop(token.at, `The template ${quoted(name)} is defined twice. Rename one.`);
		this.definitions.set(name, hasBody || hadBody);
	}
	name() {
		if (this.reader.peek().kind !== "string") this.reader.unexpected("Write the template's name in double quotes.");
		return this.reader.next();
	}
	end(word, last) {
		if (last.kind === "end") throw new Stop(word.at, `This ${quoted(word.text)} is never ended. Add \`{{ end }}\`.`);
		if (last.text === "else") throw new Stop(last.at, `This ${quoted(word.text)} can have no further \`else\`. Remove it.`);
		this.close();
	}
	close() {
		if (!this.reader.take("}}")) this.reader.unexpected("End the action with `}}` there.");
	}
};

// src/systems/prometheus/review/template/index.ts
const RULE = "prometheus/template";
function readTemplate(text) {
	return readApart(text) ?? readWhole(text);
}
function readApart(text) {
	const labels = [];
	for (let start = text.indexOf("{{"); start >= 0;) {
		const end = text.indexOf("}}", start) + 2;
		const action = text.slice(start, end);
		const reading = !action.endsWith("}}") || action.includes("=") ? void 0 : readWhole(action);
		if (!reading || reading.problems.length > 0) return void 0;
		for (const { name, at } of reading.labels) labels.push({
			name,
			at: start + at
		});
		start = text.indexOf("{{", end);
	}
	return {
		problems: [],
		labels
	};
}
const readWhole = memoised(read);
function read(text) {
	const problems = [];
	const labels = [];
	const report = (at, cause, fix) => {
		problems.push({
			at,
			severity: "warning",
			rule: RULE,
			message: `This fails when the alert fires: ${cause}. ${fix}`
		});
	};
	try {
		const { actions, undefinedNames } = parseTemplate(text);
		for (const { pipeline, isPrinted } of actions) {
			findFailures(pipeline, report);
			if (isPrinted) findLabels(pipeline, labels);
		}
		for (const { at, text: name } of undefinedNames) report(at, `no template is named ${quoted(name)}`, "Define it in this same text, as rules share none.");
		return {
			problems,
			labels
		};
	} catch (thrown) {
		return {
			problems: [problemOf(thrown, RULE)],
			labels: []
		};
	}
}

// src/systems/prometheus/review/queries.ts
function readQueries(rules, source, jobs) {
	const queries = {
		findings: [],
		needs: []
	};
	const report = (inner, problems) => {
		for (const { at, severity, rule, message } of problems) queries.findings.push(findingAt({
			source: inner,
			at
		}, severity, rule, message));
	};
	for (const rule of rules) {
		const expr = child(rule, "expr");
		if (!expr) continue;
		const query = new EmbeddedSource(source, expr);
		const expression = readExpression(query.text);
		report(query, expression.problems);
		const feeds = [linkOf(rule)];
		for (const selector of expression.selectors) for (const [name, at] of linksOf(selector, jobs)) {
			const accepts = (provider) => mayHaveLabels(provider, name, selector.matchers);
			queries.needs.push({
				name,
				location: {
					source: query,
					at
				},
				optional: true,
				feeds,
				accepts
			});
		}
		if (!child(rule, "alert")) continue;
		for (const node of ["labels", "annotations"].flatMap((key) => [...entriesOf(child(rule, key)).values()])) {
			const text = textOf(node) ?? "";
			const problems = text.includes("{{") ? templateProblems(text, expression) : [];
			if (problems.length > 0) report(new EmbeddedSource(source, node), problems);
		}
	}
	return queries;
}
function templateProblems(text, expression) {
	const { problems, labels } = readTemplate(text);
	const dropped = labels.flatMap(({ name, at }) => {
		const dropper = expression.dropperOf(name);
		if (dropper === void 0) return [];
		return [{
			at,
			severity: "warning",
			rule: "prometheus/dropped-label",
			message: `This prints the label ${code(name)}, which ${code(dropper)} leaves out, so it is always empty. Keep the label, or change the text.`
		}];
	});
	return [...problems, ...dropped];
}
function linksOf({ at, metric, matchers }, jobs) {
	const links = metric === void 0 ? [] : [[metric, at]];
	for (const { label, operator, value, at: where } of matchers) {
		if (operator[0] !== "=" || label !== "job" && label !== "alertname" && label !== "__name__") continue;
		const values = operator === "=" ? [value] : valuesMatching(value, label === "job" ? jobs : []);
		for (const one of values) if (one !== metric || label !== "__name__") links.push([label === "__name__" ? one : linkFor(label, one), where]);
	}
	return links;
}
function valuesMatching(pattern, known) {
	if (/^\(?[\w:/|-]+\)?$/.test(pattern)) return pattern.replace(/[()]/g, "").split("|");
	return /^\.[*+]$/.test(pattern) ? [] : known.filter((name) => patternMatches(pattern, name));
}
function markMeanings(rules) {
	for (const expr of rules.map((rule) => child(rule, "expr"))) if (isScalar(expr)) expr.meaning = readExpression(expr.text).meaning;
}
function areForLoki(rules, faults) {
	const texts = rules.map((rule) => textOf(child(rule, "expr")) ?? "");
	if (texts.some(isLogQL)) return true;
	const selectors = texts.flatMap((text) => readExpression(text).selectors);
	const isNameless = ({ metric, matchers }) => !metric && matchers.every(({ label }) => label !== "__name__");
	return faults.every(({ rule }) => rule === "prometheus/template") && selectors.length > 0 && selectors.every(isNameless);
}

export { areForLoki, markMeanings, readQueries };