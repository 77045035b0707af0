import { A as append, G as tooDeep, I as someOf, K as tooManyNodes, L as unique, M as compareText, P as groupBy, Q as FindingLog, U as MOST_NODES, V as LimitExceeded, _t as listOf, bt as visible, dt as code, et as isError, ft as codeList, j as cached, mt as didYouMean, nt as escapeGlob, pt as codePointName, rt as folderOf, st as relativeTo, vt as plural, z as checkSavedAs } from "./start-BN6mBizf.js";
import { C as relisted, S as record, _ as fits, a as typeText, b as merged, c as INT, d as STRING, f as UNKNOWN, g as familyOf, h as differ, i as shown, l as PARAMETER_COUNTS, m as commonType, n as parseListedType, o as BOOLEAN, p as alternativesOf, r as lackingField, s as FLOAT, t as parameterOf, u as PRIMITIVES, v as inside, w as union, x as named, y as lambdaType } from "./listed-type-DuplglH_.js";
import { i as settings, n as checkNames, r as namesakes, t as aliasOf } from "./names-BHTCFvMH.js";
import { $n as listNode, G as isSecretName, er as mapNode, ft as Registry, tr as scalar } from "./core-BY6_hiwC.js";

// src/systems/constellation/review/detect.ts
const DECLARATION = /^[ \t]*(in[ \t]+[\w-]+[ \t]*:|out[ \t]+[\w-]+[ \t]*(#|$)|use[ \t]+\w+\.\w+|\w+ = [\w.]+\(.*[^;\s]$)/m;
const CONTENT = /^[ \t]*[^#\s]/m;
function resembles({ text }) {
	return DECLARATION.test(text) ? {} : void 0;
}
async function detect({ files, candidates, sniff }) {
	async function isOurs(path) {
		const { source, problem } = await files.text(path);
		return resembles(source) !== void 0 || !problem && !CONTENT.test(source.text);
	}
	const found = [];
	for (const [folder, paths] of groupBy(candidates, folderOf)) {
		if (!await someOf(paths, async (path) => await sniff(path) !== void 0) || !await someOf(paths, isOurs)) continue;
		found.push({
			anchor: folder,
			root: folder,
			files: [folder === "." ? "*.cst" : `${escapeGlob(folder)}/*.cst`]
		});
	}
	return found;
}

// src/systems/constellation/review/diff/assess.ts
function assess({ action, before, after, fields }) {
	const [old, now] = [before?.detail, after?.detail];
	if (!old) return {};
	const breaks = now ? signatureBreaks(old, now) : [];
	const notes = now ? signatureNotes(old, now, fields) : [];
	if (old.alias === void 0) {
		if (now) return {
			breaks,
			notes: [...notes, "Callers run it by its hash, so they get this only with the new one."]
		};
		return {
			breaks: ["Callers will not find its hash once the server drops it."],
			effect: "manual",
			notes: ["The server keeps running it by its hash until it restarts, or the image is deleted."]
		};
	}
	if (action === "modified") return {
		breaks,
		notes
	};
	const name = code(old.alias);
	return {
		breaks: [`Callers of ${name} will not find it once the server drops the name.`, ...breaks],
		effect: "manual",
		notes: [`Constellation cannot retire a name: ${name} runs its last version until the server restarts without it, and without it in any persistent store.`, ...notes]
	};
}
function signatureBreaks(old, now) {
	const namesOf = ({ outputs }) => outputs[0].types;
	return [
		...missingFrom(old.inputs, now.inputs).map((name) => `Callers must now send the input ${code(name)}.`),
		...missingFrom(namesOf(now), namesOf(old)).map((name) => `The output ${code(name)} is gone.`),
		...retyped("input", old.inputs, now.inputs),
		...retypedOutputs(old.outputs, now.outputs)
	];
}
function retypedOutputs(old, now) {
	const named = unique([...old, ...now].flatMap(({ environments = [] }) => environments));
	const places = /* @__PURE__ */ new Map();
	for (const environment of named.length > 0 ? named : [""]) {
		const [was, is] = [old, now].map((side) => side.find(({ environments }) => environments?.includes(environment) ?? true));
		for (const sentence of was && is ? retyped("output", was.types, is.types) : []) append(places, sentence, environment);
	}
	return Array.from(places, ([sentence, some]) => some.length < named.length ? `In ${codeList(some)}: ${sentence}` : sentence);
}
function signatureNotes(old, now, fields) {
	const edited = fields.flatMap(({ path: [list, item, key] }) => list === "outputs" && (key === "from" || isTypeKey(key)) && typeof item === "object" ? [item.item] : []);
	const typings = [...old.outputs, ...now.outputs];
	const uncertain = unique(edited).filter((name) => typings.some(({ types }) => types.get(name)?.vague));
	return [
		...fields.length > 0 && fields.every(({ path }) => path[0] === "outputs" && isTypeKey(path[2])) ? ["The pipeline does the same as before. Its types follow the registry."] : [],
		...missingFrom(now.inputs, old.inputs).map((name) => `The input ${code(name)} is ignored if callers still send it.`),
		...uncertain.map((name) => `The type of the output ${code(name)} depends on a module with no known signature, so it was not compared in full.`)
	];
}
function isTypeKey(key) {
	return typeof key === "string" && /^type( in |$)/.test(key);
}
function missingFrom(these, those) {
	return [...those.keys()].filter((name) => !these.has(name));
}
function retyped(side, old, now) {
	return [...now].flatMap(([name, type]) => {
		const found = differences(name, old.get(name) ?? type, type);
		return found.length > 0 ? [`The ${side} ${code(name)} has another type: ${listOf(found)}.`] : [];
	});
}
function differences(path, old, now) {
	if (old.key === now.key) return [];
	if (old.kind === "record" && now.kind === "record") {
		const inner = (name) => `${path}.${name}`;
		return [
			...missingFrom(now.fields, old.fields).map((name) => `${code(inner(name))} is gone`),
			...missingFrom(old.fields, now.fields).map((name) => `${code(inner(name))} is new`),
			...[...now.fields].flatMap(([name, type]) => differences(inner(name), old.fields.get(name) ?? type, type))
		];
	}
	const [was, is] = [old.parts[0], now.parts[0]];
	if (familyOf(old) === familyOf(now) && old.parts.length === 1 && old.depth + now.depth > 2 && was && is) return differences(path, was, is);
	return differ(old, now) ? [`${code(path)} was ${shown(old)} and is ${shown(now)}`] : [];
}

// src/systems/constellation/review/syntax/tree.ts
const LEVELS = [
	"open",
	"coalesce",
	"guard",
	"or",
	"and",
	"not",
	"compare",
	"sum",
	"product",
	"path",
	"atom"
];
function byName(fields) {
	return new Map(fields.map((field) => [field.name.text, field]));
}
function namesOf(fields) {
	return fields.map(({ name }) => name);
}

// src/systems/constellation/review/signatures/standard.ts
const NAMESPACES = {
	stdlib: [[
		"identity",
		"value: String",
		"String"
	]],
	"stdlib.bool": [[
		"and or",
		"a: Boolean, b: Boolean",
		"Boolean"
	], [
		"not",
		"value: Boolean",
		"Boolean"
	]],
	"stdlib.collection": [
		[
			"filter",
			"items: List<Int>, predicate: (Int) => Boolean",
			"List<Int>"
		],
		[
			"map",
			"items: List<Int>, transform: (Int) => Int",
			"List<Int>"
		],
		[
			"all any",
			"items: List<Int>, predicate: (Int) => Boolean",
			"Boolean"
		]
	],
	"stdlib.compare": [[
		"eq-int gt lt gte lte",
		"a: Int, b: Int",
		"Boolean"
	], [
		"eq-string",
		"a: String, b: String",
		"Boolean"
	]],
	"stdlib.convert": [
		[
			"to-string",
			"value: Int",
			"String"
		],
		[
			"to-int",
			"value: Float",
			"Int"
		],
		[
			"to-float",
			"value: Int",
			"Float"
		]
	],
	"stdlib.debug": [[
		"log",
		"message: String",
		"String"
	]],
	"stdlib.list": [
		[
			"list-length list-first list-last list-sum",
			"list: List<Int>",
			"Int"
		],
		[
			"list-is-empty",
			"list: List<Int>",
			"Boolean"
		],
		[
			"list-concat",
			"a: List<Int>, b: List<Int>",
			"List<Int>"
		],
		[
			"list-contains",
			"list: List<Int>, value: Int",
			"Boolean"
		],
		[
			"list-reverse",
			"list: List<Int>",
			"List<Int>"
		]
	],
	"stdlib.math": [
		[
			"add subtract multiply divide max min modulo",
			"a: Int, b: Int",
			"Int"
		],
		[
			"abs negate",
			"value: Int",
			"Int"
		],
		[
			"round",
			"value: Float",
			"Int"
		]
	],
	"stdlib.string": [
		[
			"concat",
			"a: String, b: String",
			"String"
		],
		[
			"string-length",
			"value: String",
			"Int"
		],
		[
			"join",
			"list: List<String>, separator: String",
			"String"
		],
		[
			"split",
			"value: String, substring: String",
			"List<String>"
		],
		[
			"contains",
			"value: String, substring: String",
			"Boolean"
		],
		[
			"trim",
			"value: String",
			"String"
		],
		[
			"replace",
			"value: String, target: String, replacement: String",
			"String"
		]
	]
};
const STANDARD_NAMESPACES = Object.keys(NAMESPACES);
const STANDARD = new Map(Object.entries(NAMESPACES).flatMap(([namespace, rows]) => rows.flatMap(([names, written, returns]) => {
	const parameters = written.split(", ").map(parameterOf);
	return names.split(" ").map((name) => [name, {
		id: `${namespace}.${name}`,
		parameters,
		returns
	}]);
})));
function shortName(qualified) {
	return qualified.slice(qualified.lastIndexOf(".") + 1);
}
function namespaceOf(qualified) {
	return qualified.slice(0, Math.max(0, qualified.lastIndexOf(".")));
}

// src/systems/constellation/review/check/resolve-type.ts
function resolveType(written, scope) {
	const { at } = written;
	const resolve = (inner) => resolveType(inner, scope);
	switch (written.kind) {
		case "named": return resolveName(written.name, written.parameters.map(resolve), at, scope);
		case "record":
			scope.warnOfRepeats("field", namesOf(written.fields));
			return scope.admit(record(written.fields.map(({ name, value }) => [name.text, resolve(value)])), at);
		case "union": return scope.admit(union(written.parts.map(resolve)), at);
		case "merge": return written.parts.map(resolve).reduce((left, right) => {
			const type = merged(left, right);
			if (type) return scope.admit(type, at);
			return scope.mismatch(at, `\`+\` merges records or lists of them, not ${shown(left)} and ${shown(right)}.`);
		});
	}
}
function resolveName(name, parameters, at, scope) {
	const wanted = PARAMETER_COUNTS.get(name);
	if (parameters.length === 0 && (!wanted || scope.names.type.has(name))) return scope.lookUp("type", {
		text: name,
		at
	});
	if (parameters.length === wanted) {
		if (name === "Seq") scope.warnOfNewerSyntax({
			text: name,
			at
		});
		return scope.admit(named(name, ...parameters), at);
	}
	const message = wanted ? `${code(name)} takes ${plural(wanted, "type")} in angle brackets, as in ${code(wanted === 1 ? `${name}<Int>` : `${name}<String, Int>`)}.` : `There is no type ${code(`${name}<…>`)}.${scope.suggest(name, PARAMETER_COUNTS.keys()) || " Use `List`, `Optional` or `Map`."}`;
	return scope.fault("constellation/undefined-type", at, message);
}

// src/systems/constellation/review/check/lambdas.ts
const BUILT_IN = new Set("add subtract multiply divide add-int sub-int mul-int div-int gt lt gte lte eq-int eq-string".split(" "));
const REFUSED_OPERATORS = [
	"!=",
	"??",
	"when"
];
function checkLambda({ parameters, body }, wanted, scope, typeOf) {
	const passed = familyOf(wanted) === "=>" ? wanted.parts.slice(0, -1) : [];
	const locals = parameters.map(({ name, value }, index) => [name.text, value ? resolveType(value, scope) : passed[index] ?? UNKNOWN]);
	const outer = scope.parameters;
	scope.parameters = new Map(locals);
	const result = scope.within(scope.parameters, () => typeOf(body));
	scope.parameters = outer;
	checkLambdaBody(body, scope.log);
	return lambdaType(locals.map(([, type]) => type), result);
}
function checkLambdaBody(expression, log) {
	const refuse = (what, at = expression.at) => {
		const message = `A lambda's body cannot hold ${what}. It is limited to arithmetic, comparisons other than \`!=\`, \`and\`, \`or\`, \`not\`, \`if\`, lists and field access.`;
		log.error("constellation/lambda", at, message);
	};
	for (const part of allowedParts(expression, refuse)) checkLambdaBody(part, log);
}
function allowedParts(expression, refuse) {
	switch (expression.kind) {
		case "list": return expression.items;
		case "not": return [expression.operand];
		case "if": return [...expression.arms.flatMap(({ test, result }) => [test, result]), expression.otherwise];
		case "path":
			for (const selector of expression.selectors) if (selector.kind !== "field") refuse("a projection", selector.at);
			return [expression.subject];
		case "chain":
			for (const { operator } of expression.rest) if (REFUSED_OPERATORS.includes(operator.text)) refuse(code(operator.text), operator.at);
			return [expression.first, ...expression.rest.map(({ operand }) => operand)];
		case "call":
			if (!BUILT_IN.has(shortName(expression.name))) refuse(`a call to ${code(expression.name)}`);
			return expression.arguments;
		case "string":
			if (expression.parts.some((part) => typeof part !== "string")) refuse("an interpolation");
			return [];
		case "record":
		case "branch":
		case "match":
			refuse(expression.kind === "record" ? "a record" : code(expression.kind));
			return [];
		default: return [];
	}
}

// src/systems/constellation/review/check/options.ts
const POSITIVE = [
	"timeout",
	"delay",
	"cache",
	"throttle",
	"concurrency",
	"batch",
	"batch_timeout",
	"checkpoint"
];
const STREAMING = [
	"batch",
	"batch_timeout",
	"window",
	"checkpoint",
	"join"
];
const NEEDS = {
	delay: ["retry"],
	backoff: ["delay", "retry"],
	cache_backend: ["cache"],
	batch_timeout: ["batch"]
};
const MOST_RETRIES = 10;
function checkOptions(written, scope) {
	const { log } = scope;
	scope.warnOfRepeats("option", namesOf(written));
	const options = byName(written);
	for (const [key, { name, value }] of options) {
		const { at } = name;
		if (STREAMING.includes(key)) scope.warnOfNewerSyntax(name);
		if (POSITIVE.includes(key) && typeof value === "string" && value.startsWith("0")) log.error("constellation/option-value", at, `${code(key)} must be above zero. Raise it, or leave it out.`);
		const lacking = NEEDS[key]?.filter((other) => !options.has(other)) ?? [];
		if (lacking.length > 0) {
			const message = `${code(key)} has no effect without ${codeList(lacking)}. Add that, or remove it.`;
			log.warning("constellation/option-ignored", at, message);
		}
		if (key === "window" && options.has("batch")) log.warning("constellation/option-conflict", at, "`window` and `batch` both group elements. Keep one of them.");
		if (key === "retry" && Number(value) > MOST_RETRIES) {
			const message = `More than ${MOST_RETRIES} retries can hold a failing call for a long time. Use fewer, with a \`fallback\`.`;
			log.warning("constellation/high-retry", at, message);
		}
	}
	return [...options.values()];
}

// src/systems/constellation/review/check/calls.ts
const RULE = "contract/plugin-arguments";
function checkCall(call, scope, typeOf) {
	const signature = scope.imports.call({
		text: call.name,
		at: call.at
	});
	const given = call.arguments.map((argument, index) => {
		const wanted = signature?.isOrdered && signature.parameters?.[index]?.type || UNKNOWN;
		const type = argument.kind === "lambda" ? checkLambda(argument, wanted, scope, typeOf) : typeOf(argument);
		return {
			at: argument.at,
			type
		};
	});
	const [fallback] = checkOptions(call.options, scope).flatMap(({ value }) => typeof value === "string" ? [] : {
		at: value.at,
		type: typeOf(value)
	});
	if (!signature) return UNKNOWN;
	const name = code(call.name);
	const { result, unreadable } = signature;
	const fault = faultIn(given, signature, call.at);
	if (fault) scope.log.error(RULE, fault.at, `${name} ${fault.text}`);
	else if (fallback && !fits(fallback.type, result)) scope.log.error(RULE, fallback.at, `${name} gives ${shown(result)}, but its fallback ${contrast(fallback, result)}.`);
	else if (unreadable.length > 0) {
		const message = `The registry's signature of ${name} has ${codeList(unreadable)}, which is no type, so that part is not checked.`;
		scope.log.warning(RULE, call.at, message);
	}
	return scope.admit(result, call.at);
}
function faultIn(given, { parameters, isOrdered }, at) {
	if (!parameters) return void 0;
	const listed = () => codeList(parameters.map(({ name, type }) => type === UNKNOWN ? name : `${name}: ${typeText(type)}`));
	if (given.length !== parameters.length) return {
		at,
		text: `takes ${parameters.length > 0 ? `${plural(parameters.length, "argument")}, ${listed()}` : "no argument"}, but here it gets ${given.length}.`
	};
	for (const [index, { name, type }] of parameters.entries()) {
		const argument = given[index];
		if (isOrdered && !fits(argument.type, type)) return {
			at: argument.at,
			text: `takes ${shown(type)} for ${code(name)}, but this ${contrast(argument, type)}.`
		};
		const isMet = () => given.some((other) => fits(other.type, type));
		const hasPlace = () => parameters.some((other) => fits(argument.type, other.type));
		if (!isOrdered && !(isMet() && hasPlace())) return {
			at,
			text: `takes ${listed()} in some order, and these arguments fit none.`
		};
	}
}
function contrast({ type }, wanted) {
	const lacking = lackingField(type, wanted);
	return lacking ? `lacks the field ${code(lacking)}` : `is ${shown(type)}`;
}

// src/systems/constellation/review/check/operators.ts
const FUNCTIONS = {
	"+": "add",
	"-": "subtract",
	"*": "multiply",
	"/": "divide",
	"<": "lt",
	">": "gt",
	"<=": "lte",
	">=": "gte"
};
function checkArithmetic(left, operator, right, scope) {
	const { text, at } = operator;
	const sides = [left, right];
	const merge = text === "+" && sides.every(mayMerge) ? merged(left, right) : void 0;
	if (merge) return scope.admit(merge, at);
	if (!sides.every((side) => [
		INT,
		FLOAT,
		UNKNOWN
	].includes(side))) {
		const takes = text === "+" ? "adds numbers or merges records" : "takes numbers";
		const advice = sides.includes(STRING) ? " To join text, write `\"${a}${b}\"`." : "";
		return scope.mismatch(at, `${code(text)} ${takes}, but here it gets ${operands(sides)}.${advice}`);
	}
	const isStandard = scope.imports.reaches(FUNCTIONS[text] ?? "", operator);
	if (!isStandard || !sides.includes(FLOAT)) return isStandard ? INT : UNKNOWN;
	const message = `The standard library's ${code(text)} takes only \`Int\`, so with a \`Float\` this compiles and then fails when it runs. Call a module that takes \`Float\`.`;
	scope.log.warning("constellation/float-arithmetic", at, message);
	return UNKNOWN;
}
function mayMerge(type) {
	const element = inside("List", type) ?? type;
	return element === UNKNOWN || element.kind === "record";
}
function checkComparison(left, operator, right, scope) {
	const { text, at } = operator;
	const isEquality = text === "==" || text === "!=";
	const comparable = isEquality ? [
		INT,
		STRING,
		UNKNOWN
	] : [INT, UNKNOWN];
	if (differ(left, right) || !comparable.includes(left) || !comparable.includes(right)) {
		const takes = isEquality ? "two `Int`s or two `String`s" : "two `Int`s";
		scope.mismatch(at, `${code(text)} compares ${takes}, but here it gets ${operands([left, right])}.`);
		return BOOLEAN;
	}
	scope.imports.reaches(FUNCTIONS[text] ?? ([left, right].includes(STRING) ? "eq-string" : "eq-int"), operator);
	if (text === "!=") scope.imports.reaches("not", operator);
	return BOOLEAN;
}
function checkCoalescence(left, { at }, right, scope) {
	if (left === UNKNOWN) return right;
	const inner = inside("Optional", left);
	if (!inner) return scope.mismatch(at, `The left side of \`??\` must be \`Optional\`, but it is ${shown(left)}.`);
	if (!differ(inner, right) || !differ(left, right)) return right;
	return scope.mismatch(at, `The right side of \`??\` must be exactly ${shown(inner)}, but it is ${shown(right)}.`);
}
function operands(sides) {
	return sides.map((side) => side === UNKNOWN ? "a module's result" : shown(side)).join(" and ");
}

// src/systems/constellation/review/check/patterns.ts
function checkMatch({ at, arms }, subject, scope, typeOf) {
	const alternatives = alternativesOf(subject);
	const uncovered = new Set(alternatives);
	const results = arms.map(({ test, result }) => {
		scope.spend(alternatives.length, test.at);
		const matched = matching(test, alternatives, scope);
		if (matched.length === 0) {
			const message = `This pattern never matches, because the subject is ${shown(subject)}${lackOf(test)}. Remove the arm, or correct it.`;
			scope.log.error("constellation/match", test.at, message);
		}
		for (const type of matched.length > 0 ? matched : alternatives) uncovered.delete(type);
		const names = test.kind === "fields" ? test.names : [];
		return scope.within(new Map(names.map(({ text }) => [text, fieldType(text, matched)])), () => typeOf(result));
	});
	if (uncovered.size > 0) {
		const message = `No arm matches ${listOf([...uncovered].map(shown), "or")}. Add one, or end with ${code("_ -> …")}.`;
		scope.log.error("constellation/match", at, message);
	}
	return scope.admit(commonType(results), at);
}
function matching(pattern, alternatives, scope) {
	if (pattern.kind === "anything") return alternatives;
	if (pattern.kind === "is") {
		const wanted = scope.lookUp("type", pattern.type);
		scope.tested.set(pattern.at, wanted);
		return alternatives.filter((type) => !differ(type, wanted));
	}
	return alternatives.filter((type) => type === UNKNOWN || type.kind === "record" && pattern.names.every(({ text }) => type.fields.has(text)));
}
function lackOf(pattern) {
	if (pattern.kind !== "fields") return "";
	return `, never a record with ${codeList(pattern.names.map(({ text }) => text))}`;
}
function fieldType(name, records) {
	const [first = UNKNOWN, ...others] = records.map((type) => type.kind === "record" && type.fields.get(name) || UNKNOWN);
	return others.every(({ key }) => key === first.key) ? first : UNKNOWN;
}

// src/systems/constellation/review/check/expressions.ts
function typeOf(expression, scope) {
	const { at } = expression;
	const inner = (part) => typeOf(part, scope);
	switch (expression.kind) {
		case "variable": return checkVariable({
			text: expression.name,
			at
		}, scope);
		case "literal": return PRIMITIVES.get(expression.type) ?? UNKNOWN;
		case "string":
			for (const part of expression.parts) if (typeof part !== "string") inner(part);
			return STRING;
		case "list": return scope.admit(named("List", commonType(expression.items.map(inner))), at);
		case "record":
			scope.warnOfRepeats("field", namesOf(expression.fields));
			return scope.admit(record(expression.fields.map(({ name, value }) => [name.text, inner(value)])), at);
		case "call":
			warnOfRepeatedArgument(expression.arguments, scope);
			return checkCall(expression, scope, inner);
		case "path": return expression.selectors.reduce((type, selector) => select(type, selector, scope), inner(expression.subject));
		case "not": return checkCondition(expression.operand, "not", scope);
		case "chain": return checkChain(expression, scope);
		case "if":
		case "branch": {
			for (const { test } of expression.arms) checkCondition(test, expression.kind, scope);
			const results = [...expression.arms.map(({ result }) => result), expression.otherwise];
			return scope.admit(commonType(results.map(inner)), at);
		}
		case "match": return checkMatch(expression, inner(expression.subject), scope, inner);
		case "lambda":
			checkLambda(expression, UNKNOWN, scope, inner);
			return scope.fault("constellation/lambda", at, "A lambda can only be a call's argument. Write it in the call.");
	}
}
function checkVariable(name, scope) {
	if (scope.parameters && !scope.parameters.has(name.text) && scope.names.variable.has(name.text)) scope.warnOfNewerSyntax(name, `a lambda that uses ${code(name.text)}, which is not its parameter`);
	return scope.lookUp("variable", name);
}
function checkCondition(expression, keyword, scope) {
	const type = typeOf(expression, scope);
	if (differ(type, BOOLEAN)) scope.mismatch(expression.at, `${code(keyword)} needs a \`Boolean\`, not ${shown(type)}.`);
	return BOOLEAN;
}
function checkChain({ level, first, rest, at }, scope) {
	if (level === "and" || level === "or" || level === "guard") {
		const subject = level === "guard" ? typeOf(first, scope) : checkCondition(first, level, scope);
		for (const { operator, operand } of rest) checkCondition(operand, operator.text, scope);
		return level === "guard" ? scope.admit(named("Optional", subject), at) : BOOLEAN;
	}
	const types = [first, ...rest.map(({ operand }) => operand)].map((operand) => typeOf(operand, scope));
	const typeAt = (index) => types.at(index) ?? UNKNOWN;
	if (level === "coalesce") return rest.reduceRight((right, { operator }, index) => checkCoalescence(typeAt(index), operator, right, scope), typeAt(-1));
	const check = level === "compare" ? checkComparison : checkArithmetic;
	if (([INT, STRING].includes(typeAt(0)) || rest[0]?.operator.text !== "+") && rest[0]) warnOfRepeatedArgument([first, rest[0].operand], scope);
	return rest.reduce((left, { operator }, index) => check(left, operator, typeAt(index + 1), scope), typeAt(0));
}
function warnOfRepeatedArgument(values, scope) {
	const seen = /* @__PURE__ */ new Set();
	for (const value of scope.parameters ? [] : values) {
		if (value.kind !== "variable") continue;
		if (seen.has(value.name)) {
			const message = `Constellation 0.8.1 compiles a call or an operator that gets ${code(value.name)} twice, and then fails to run it. Make one of the two a value of its own, such as ${code(`{ v: ${value.name} }.v`)}.`;
			scope.log.warning("constellation/repeated-argument", value.at, message);
		}
		seen.add(value.name);
	}
}
function select(subject, selector, scope) {
	const element = inside("List", subject);
	const holder = element ?? subject;
	const { at } = selector.kind === "field" ? selector.name : selector;
	if (holder === UNKNOWN) return UNKNOWN;
	if (holder.kind !== "record") {
		const advice = holder.kind === "union" ? " Use `match` to tell its alternatives apart." : "";
		return scope.mismatch(at, `Only a record or a list of records has fields, but this is ${shown(subject)}.${advice}`);
	}
	const field = (name) => holder.fields.get(name.text) ?? unknownField(name, holder.fields, scope);
	const selected = selector.kind === "field" ? field(selector.name) : scope.admit(record(selector.names.map((name) => [name.text, field(name)])), at);
	return element ? relisted(subject, selected) : selected;
}
function unknownField({ text, at }, fields, scope) {
	scope.spend(fields.size, at);
	const advice = scope.suggest(text, fields.keys()) || ` It has ${codeList([...fields.keys()]) || "none"}.`;
	return scope.fault("constellation/unknown-field", at, `The record has no field ${code(text)}.${advice}`);
}

// src/systems/constellation/review/signatures/lookup.ts
function lookUp(id, opened, catalog) {
	const found = id.includes(".") ? byFullName(id, catalog) : byShortName(id, opened, catalog);
	if (!found || "offer" in found) return found;
	const isReported = id.startsWith("stdlib.") || STANDARD.has(id);
	return catalog.isEmpty || isReported && found.severity === "warning" ? void 0 : found;
}
function lookUpNamespace(namespace, catalog) {
	const { importable, namespaces, unplaced, modules } = catalog;
	if (catalog.isEmpty || importable.has(namespace)) return void 0;
	const isPossible = unplaced.size + modules.size > 0 || namespace.startsWith("stdlib.");
	if (!namespaces && isPossible) return void 0;
	const message = `The runtime's registry has no namespace ${code(namespace)}.`;
	return {
		severity: namespaces ? "error" : "warning",
		message,
		candidates: importable
	};
}
function byFullName(id, catalog) {
	const { functions, namesakes, modules, namespaces, listed } = catalog;
	const name = shortName(id);
	const isRuledOut = catalog.rulesOut(id);
	const offer = functions.get(id) ?? (isRuledOut ? void 0 : catalog.unplaced.get(name));
	if (offer) return { offer };
	const elsewhere = namesakes.get(name);
	const module = (elsewhere ? void 0 : modules.get(id)) ?? (isRuledOut ? void 0 : modules.get(name));
	if (module) return {
		offer: module,
		guess: "module"
	};
	if (!(isRuledOut || catalog.isComplete || listed.size > 0 && !namespaces)) return {
		severity: "warning",
		message: `The registry does not list the functions of ${code(namespaceOf(id))}, so the call of ${code(id)} cannot be confirmed.`,
		candidates: modules.keys()
	};
	if (elsewhere) return {
		severity: "error",
		message: `${absent(id)} It has ${idsOf(elsewhere)}.`
	};
	return {
		severity: "error",
		message: absent(id),
		candidates: functions.keys()
	};
}
function byShortName(name, opened, catalog) {
	const { isComplete, unplaced, modules, modulesByShortName } = catalog;
	const namesakes = catalog.namesakes.get(name) ?? [];
	const reached = namesakes.filter(({ id }) => opened?.has(namespaceOf(id)) ?? true);
	const assumed = opened ? void 0 : reached.find((offer) => offer === STANDARD.get(name));
	const certain = reached.filter((offer) => offer !== assumed);
	if (certain.length > 1) return {
		severity: "error",
		message: `${code(name)} may mean ${idsOf(certain, "or")}. Write its full name.`
	};
	const offer = certain[0] ?? unplaced.get(name);
	if (offer) return { offer };
	const hidden = assumed ? [] : namesakes.filter((other) => other !== STANDARD.get(name));
	const module = modules.get(name);
	if (module && (hidden.length === 0 || STANDARD.has(name))) return {
		offer: module,
		guess: "module"
	};
	if (assumed) return {
		offer: assumed,
		guess: isComplete || catalog.namespaces ? void 0 : "standard"
	};
	const [placed, another] = namesakes.length > 0 || catalog.namespaces ? [] : modulesByShortName.get(name) ?? [];
	if (placed && !another && !STANDARD.has(name)) return {
		offer: placed,
		guess: "module"
	};
	const severity = isComplete ? "error" : "warning";
	if (namesakes[0]) {
		const remedy = code(`use ${namespaceOf(namesakes[0].id)}`);
		return {
			severity,
			message: `The registry has ${idsOf(namesakes)}, which this file does not import. Add ${remedy}.`
		};
	}
	return {
		severity,
		message: isComplete ? absent(name) : `The registry has no function or module ${code(name)}. This compiles only if the server has a function of that name without a namespace, which it would not list.`,
		candidates: catalog.shortNames
	};
}
function absent(id) {
	return `The plugin ${code(id)} is not in the runtime's registry.`;
}
function idsOf(offers, joiner) {
	return codeList(offers.map(({ id }) => id), joiner);
}

// src/systems/constellation/review/signatures/signature.ts
const signatures = /* @__PURE__ */ new WeakMap();
function signatureOf({ offer, guess }) {
	return cached(signatures, offer, () => {
		const unreadable = [];
		function typeOf(text) {
			const type = text ? parseListedType(text) : UNKNOWN;
			if (text && !type) unreadable.push(text);
			return type ?? UNKNOWN;
		}
		const returns = offer.returns ?? (guess === "module" && offer.outputs?.length === 1 ? offer.outputs[0]?.type : "");
		return {
			parameters: offer.parameters?.map(({ name, type }) => ({
				name,
				type: typeOf(type)
			})),
			isOrdered: guess !== "module" || offer.parameters?.length === 1,
			result: returns?.includes("ρ") ? UNKNOWN : typeOf(returns),
			unreadable
		};
	});
}

// src/systems/constellation/review/check/suggest.ts
const MOST_SUGGESTIONS = 100;
function suggest(word, candidates, { findings }) {
	return findings.length < MOST_SUGGESTIONS ? didYouMean(word, candidates) : "";
}

// src/systems/constellation/review/check/imports.ts
var Imports = class {
	log;
	known;
	callees = /* @__PURE__ */ new Map();
	opened = /* @__PURE__ */ new Set();
	hasGuesses = false;
	#aliases = /* @__PURE__ */ new Map();
	#hidden = /* @__PURE__ */ new Set();
	#lacking = /* @__PURE__ */ new Set();
	constructor(log, known) {
		this.log = log;
		this.known = known;
	}
	add({ text, at }, alias) {
		if (alias) this.#aliases.set(alias.text, text);
		else this.opened.add(text);
		if (text.startsWith("stdlib.") && !STANDARD_NAMESPACES.includes(text)) {
			const advice = suggest(text, STANDARD_NAMESPACES, this.log);
			this.#warn(at, `The standard library has no namespace ${code(text)}.${advice}`);
		}
		const miss = this.known && lookUpNamespace(text, this.known.catalog);
		if (miss) this.#report(text, at, miss);
		if (miss?.severity === "error") this.#lacking.add(alias ? text : "");
	}
	call({ text, at }) {
		const [first = "", ...rest] = text.split(".");
		const id = rest.length > 0 ? [this.#aliases.get(first) ?? first, ...rest].join(".") : text;
		this.callees.set(at, id);
		if (rest.length === 0) this.reaches(id, {
			text,
			at
		});
		else if (id.startsWith("stdlib.")) this.#warnUnlessStandard(id, at);
		const found = this.known && lookUp(id, this.#hasAny ? this.opened : void 0, this.known.catalog);
		if (found && "offer" in found) {
			if (found.guess) this.hasGuesses = true;
			return !found.guess || this.known?.guesses ? signatureOf(found) : void 0;
		}
		if (found && !this.#lacking.has(namespaceOf(id))) this.#report(id, at, found);
	}
	reaches(name, written) {
		const home = namespaceOf(STANDARD.get(name)?.id ?? "");
		if (!home) return false;
		if (!this.#hasAny || this.opened.has(home)) return true;
		if (!this.#hidden.has(home)) {
			const message = `${code(written.text)} comes from ${code(home)}, and a \`use\` line hides every namespace that is not imported. Unless your server has its own ${code(name)}, this will not compile. Add ${code(`use ${home}`)}.`;
			this.#warn(written.at, message);
		}
		this.#hidden.add(home);
		return false;
	}
	get #hasAny() {
		return this.opened.size + this.#aliases.size > 0;
	}
	#warnUnlessStandard(id, at) {
		const standard = STANDARD.get(shortName(id))?.id;
		if (standard === id) return;
		const advice = standard ? ` It is in ${code(namespaceOf(standard))}.` : suggest(shortName(id), STANDARD.keys(), this.log);
		this.#warn(at, `The standard library has no function ${code(id)}.${advice}`);
	}
	#report(name, at, { severity, message, candidates }) {
		const advice = candidates && suggest(name, candidates, this.log);
		const remedy = candidates && severity === "error" ? " Install it and list it there, or stop using it." : "";
		this.log.add(severity, "contract/plugin-missing", at, message + (advice || remedy));
	}
	#warn(at, message) {
		this.log.warning("constellation/import", at, message);
	}
};

// src/systems/constellation/review/check/scope.ts
var Scope = class {
	log;
	imports;
	names = {
		variable: /* @__PURE__ */ new Map(),
		type: new Map(PRIMITIVES)
	};
	tested = /* @__PURE__ */ new Map();
	current;
	parameters;
	#declared = {
		variable: /* @__PURE__ */ new Map(),
		type: /* @__PURE__ */ new Map()
	};
	#newerSyntax = /* @__PURE__ */ new Set();
	#work = 0;
	constructor(log, declarations, known) {
		this.log = log;
		this.imports = new Imports(log, known);
		for (const declaration of declarations.toReversed()) {
			const { kind } = declaration;
			if (kind !== "in" && kind !== "assignment" && kind !== "type") continue;
			this.#declared[kind === "type" ? "type" : "variable"].set(declaration.name.text, declaration.name);
		}
	}
	define(sort, { text, at }, type) {
		const first = this.#declared[sort].get(text);
		if (sort === "type" && PRIMITIVES.has(text)) {
			this.log.warning("constellation/redeclared", at, `${code(text)} always means the built-in type. Rename this one.`);
			return;
		}
		if (first && first.at !== at) {
			const outcome = sort === "variable" ? "later lines, and an `out` anywhere," : "later lines";
			const message = `The ${sort} ${code(text)} is already declared on line ${this.#lineOf(first)}; ${outcome} get this one. Rename one of them.`;
			this.log.warning("constellation/redeclared", at, message);
		}
		this.names[sort].set(text, type);
	}
	lookUp(sort, { text, at }) {
		const type = this.names[sort].get(text);
		if (type) return type;
		const later = this.#declared[sort].get(text);
		const subject = `The ${sort} ${code(text)}`;
		if (later) {
			const message = later === this.current ? `${subject} is used in its own declaration. Nothing can refer to itself.` : `${subject} is used before its declaration on line ${this.#lineOf(later)}. Move that above this line.`;
			return this.fault("constellation/forward-reference", at, message);
		}
		const advice = sort === "variable" && this.names.variable.has(text.split("-")[0] ?? "") ? " A hyphen belongs to the name; to subtract, put spaces round it." : this.suggest(text, this.names[sort].keys()) || " Declare it above this line.";
		return this.fault(`constellation/undefined-${sort}`, at, `${subject} is not defined.${advice}`);
	}
	within(locals, check) {
		const { variable } = this.names;
		const shadowed = Array.from(locals.keys(), (name) => [name, variable.get(name)]);
		for (const [name, type] of locals) variable.set(name, type);
		const result = check();
		for (const [name, type] of shadowed) if (type) variable.set(name, type);
		else variable.delete(name);
		return result;
	}
	fault(rule, at, message) {
		this.log.error(rule, at, message);
		return UNKNOWN;
	}
	mismatch(at, message) {
		return this.fault("constellation/type-mismatch", at, message);
	}
	suggest(word, candidates) {
		return suggest(word, candidates, this.log);
	}
	warnOfRepeats(what, names) {
		const seen = /* @__PURE__ */ new Set();
		for (const { text, at } of names) {
			const message = () => `The ${what} ${code(text)} is repeated, and only the last counts. Remove one.`;
			if (seen.has(text)) this.log.warning("constellation/repeated", at, message());
			seen.add(text);
		}
	}
	warnOfNewerSyntax({ text, at }, what = code(text)) {
		if (this.#newerSyntax.has(what)) return;
		this.#newerSyntax.add(what);
		const message = `Constellation 0.8.1 and earlier refuse ${what}. If your server is newer, turn this rule off.`;
		this.log.warning("constellation/newer-syntax", at, message);
	}
	admit(type, at) {
		if (type.depth > 200) throw tooDeep(at);
		if (type.size > 1e6) throw tooManyNodes(at);
		this.spend(type.parts.length, at);
		return type;
	}
	spend(values, at) {
		this.#work += values;
		if (this.#work > 1e6) throw tooManyNodes(at);
	}
	#lineOf({ at }) {
		return this.log.source.position(at).line;
	}
};

// src/systems/constellation/review/check/declarations.ts
function checkDeclarations(declarations, log, known) {
	const scope = new Scope(log, declarations, known);
	const inputs = /* @__PURE__ */ new Map();
	for (const declaration of declarations) {
		const type = check(declaration, scope);
		if (declaration.kind === "in") inputs.set(declaration.name.text, type);
	}
	const published = declarations.flatMap((declaration) => declaration.kind === "out" ? [declaration.name] : []);
	scope.warnOfRepeats("output", published);
	if (published.length === 0 && !declarations.some(({ kind }) => kind === "damaged")) log.error("constellation/no-output", declarations.length > 0 ? log.source.text.trimEnd().length : 0, "The pipeline has no output. Add a line such as `out result` below the variable's declaration.");
	const outputs = new Map(published.map(({ text }) => [text, scope.names.variable.get(text) ?? UNKNOWN]));
	for (const type of [
		...inputs.values(),
		...outputs.values(),
		...scope.tested.values()
	]) scope.spend(type.size, 0);
	return {
		inputs,
		outputs,
		imports: scope.imports,
		tested: scope.tested
	};
}
function check(declaration, scope) {
	if (declaration.kind === "damaged") {
		for (const word of declaration.words) {
			scope.names.variable.set(word, UNKNOWN);
			if (!PRIMITIVES.has(word)) scope.names.type.set(word, UNKNOWN);
		}
		return UNKNOWN;
	}
	const { kind, name } = declaration;
	scope.current = name;
	if (kind === "use") {
		scope.imports.add(name, declaration.alias);
		return UNKNOWN;
	}
	const type = kind === "out" ? scope.lookUp("variable", name) : kind === "assignment" ? typeOf(declaration.value, scope) : resolveType(declaration.type, scope);
	if ("annotations" in declaration) for (const each of declaration.annotations) checkAnnotation(each, type, scope);
	if (kind !== "out") scope.define(kind === "type" ? "type" : "variable", name, type);
	return type;
}
function checkAnnotation(annotation, wanted, scope) {
	if (annotation.kind !== "example") {
		scope.warnOfNewerSyntax({
			text: `@${annotation.kind}`,
			at: annotation.at
		});
		return;
	}
	const actual = typeOf(annotation.value, scope);
	if (fits(actual, wanted)) return;
	const lacking = lackingField(actual, wanted);
	const message = lacking ? `The example lacks the field ${code(lacking)}. Add it.` : `The example is ${shown(actual)}, but the input is ${shown(wanted)}. Correct or remove it.`;
	scope.mismatch(annotation.value.at, message);
}

// src/systems/constellation/review/syntax/literals.ts
const ESCAPES = {
	n: "\n",
	t: "	",
	r: "\r",
	"\\": "\\",
	"\"": "\"",
	$: "$"
};
const LETTERS = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, letter]));
function checkedInteger(cursor, digits, bits, at) {
	if (/^-?0\d/.test(digits)) cursor.fail("An integer cannot start with a zero. Remove it.", at);
	const value = digits.length <= 20 ? BigInt(digits) : void 0;
	if (value !== void 0 && BigInt.asIntN(bits, value) === value) return value;
	return cursor.fail(`This number does not fit in ${bits} bits. Use a smaller one.`, at);
}
function parseNumber(cursor) {
	const number = cursor.token(/-?\d+(\.\d+)?/y);
	if (!number) return void 0;
	const { text, at } = number;
	if (!text.includes(".")) return {
		kind: "literal",
		at,
		type: "Int",
		text: `${checkedInteger(cursor, text, 64, at)}`
	};
	if (text.startsWith("-")) cursor.fail("The language has no negative Float literals. Pass the value as an input.", at);
	const shortest = String(Number(text));
	return {
		kind: "literal",
		at,
		type: "Float",
		text: /^\d+$/.test(shortest) ? `${shortest}.0` : /^[\d.]+$/.test(shortest) ? shortest : text
	};
}
function parseString(cursor, inner) {
	const at = cursor.at++;
	const parts = [];
	let text = "";
	while (!cursor.take("\"")) {
		if (cursor.ended) cursor.fail("This string never ends. Close it with a double quote.", at);
		if (cursor.scan(/\$\{/y)) {
			if (cursor.peek(/\s/y)) cursor.fail("No space may follow `${`. Remove it.");
			parts.push(text, inner());
			text = "";
			if (!cursor.scan(/\}/y)) cursor.expected("`}`");
		} else text += cursor.scan(/[^"\\$]+|\$/y) ?? escaped(cursor);
	}
	return {
		kind: "string",
		at,
		parts: [...parts, text]
	};
}
function withEscapes(text) {
	return text.replace(/[\n\t\r\\"]|\$(?=\{)/g, (character) => `\\${LETTERS.get(character)}`);
}
function escaped(cursor) {
	const character = ESCAPES[cursor.text.charAt(cursor.at + 1)];
	if (!character) cursor.fail("This escape is unknown. There are only `\\n`, `\\t`, `\\r`, `\\\"`, `\\$` and `\\\\`.");
	cursor.at += 2;
	return character;
}

// src/systems/constellation/review/diff/steps.ts
function piecesOf(code, pieces = []) {
	if (typeof code === "string" || "label" in code) pieces.push(code);
	else for (const part of code) piecesOf(part, pieces);
	return pieces;
}
function joined$1(items) {
	return items.map((item, index) => index === 0 ? item : [", ", item]);
}
function nameSteps(outputs, all) {
	const feeds = /* @__PURE__ */ new Map();
	for (const [output, code] of [...outputs, [void 0, all]]) {
		const pending = stepsIn(code).reverse();
		const entered = /* @__PURE__ */ new Set();
		for (let step = pending.at(-1); step; step = pending.at(-1)) if (feeds.has(step)) pending.pop();
		else if (entered.has(step)) feeds.set(step, output);
		else {
			entered.add(step);
			for (const needed of stepsIn([step.code, step.options]).reverse()) pending.push(needed);
		}
	}
	const sharers = groupBy(all, ({ label }) => label);
	const counts = /* @__PURE__ */ new Map();
	const names = /* @__PURE__ */ new Map();
	for (const [step, output] of feeds) {
		const name = sharers.get(step.label)?.length === 1 ? step.label : `${step.label} for ${output ?? "no output"}`;
		const count = (counts.get(name) ?? 0) + 1;
		counts.set(name, count);
		names.set(step, count === 1 ? name : `${name} (${count})`);
	}
	return names;
}
function stepsIn(code) {
	return piecesOf(code).filter((piece) => typeof piece !== "string");
}

// src/systems/constellation/review/diff/printer.ts
const LONGEST_INLINED = 80;
const USUAL_STEP_NAME = 12;
const DEFAULT_OPTIONS = ["lazy: false", "on_error: propagate"];
var Printer = class {
	checked;
	steps = [];
	#variables = /* @__PURE__ */ new Map();
	#unused = /* @__PURE__ */ new Map();
	#locals = [];
	constructor(checked) {
		this.checked = checked;
	}
	input(name) {
		this.#variables.set(name, atom$2(name));
	}
	assign(name, expression) {
		if (expression.kind === "variable") {
			this.#variables.set(name, this.#variables.get(expression.name) ?? atom$2(expression.name));
			return;
		}
		let value = this.#print(expression);
		const pieces = piecesOf(value.code);
		const length = pieces.reduce((sum, piece) => sum + (typeof piece === "string" ? piece.length : USUAL_STEP_NAME), 0);
		const isStep = pieces.length === 1 && typeof pieces[0] !== "string";
		if (expression.kind === "string" && isSecretName(name)) value = this.#step("hidden", "secret", value.code);
		else if (length > LONGEST_INLINED) value = this.#step(labelOf(expression), "from", value.code);
		else if (!isStep) this.#unused.set(value, labelOf(expression));
		this.#variables.set(name, value);
	}
	variable(name) {
		return this.#variable(name).code;
	}
	addUnused() {
		for (const [{ code }, label] of this.#unused) this.#step(label, "from", code);
	}
	inline(expression) {
		return this.#binding(/* @__PURE__ */ new Map(), expression);
	}
	#variable(name) {
		const local = this.#locals.findLast((names) => names.has(name))?.get(name);
		const value = local === void 0 ? this.#variables.get(name) ?? atom$2(name) : atom$2(local);
		this.#unused.delete(value);
		return value;
	}
	#print(expression) {
		const code = (inner) => this.#print(inner).code;
		switch (expression.kind) {
			case "variable": return this.#variable(expression.name);
			case "literal": return atom$2(expression.text);
			case "string": return atom$2([
				"\"",
				expression.parts.map((part) => typeof part === "string" ? withEscapes(part) : [
					"${",
					code(part),
					"}"
				]),
				"\""
			]);
			case "list": return atom$2([
				"[",
				joined$1(expression.items.map(code)),
				"]"
			]);
			case "record": {
				const fields = sorted(expression.fields).map(({ name, value }) => [
					name.text,
					": ",
					code(value)
				]);
				return atom$2(fields.length > 0 ? [
					"{ ",
					joined$1(fields),
					" }"
				] : "{}");
			}
			case "call": return this.#call(expression);
			case "path": return {
				level: "path",
				code: [this.#operand(expression.subject, "path"), expression.selectors.map(selectorText)]
			};
			case "not": return {
				level: "not",
				code: ["not ", this.#operand(expression.operand, "not")]
			};
			case "chain": return this.#chain(expression);
			case "if": return {
				level: "open",
				code: [
					expression.arms.map(({ test, result }) => [
						"if (",
						code(test),
						") ",
						code(result)
					]),
					" else ",
					code(expression.otherwise)
				]
			};
			case "branch": return atom$2([
				"branch { ",
				expression.arms.map(({ test, result }) => [
					code(test),
					" -> ",
					code(result),
					", "
				]),
				"otherwise -> ",
				code(expression.otherwise),
				" }"
			]);
			case "match": {
				const subject = this.#operand(expression.subject, "atom");
				const arms = expression.arms.map(({ test, result }) => this.#arm(test, result));
				return atom$2([
					"match ",
					subject,
					" { ",
					joined$1(arms),
					" }"
				]);
			}
			case "lambda": return this.#lambda(expression);
		}
	}
	#operand(expression, loosest) {
		const { code, level } = this.#print(expression);
		return LEVELS.indexOf(level) < LEVELS.indexOf(loosest) ? [
			"(",
			code,
			")"
		] : code;
	}
	#chain({ level, first, rest }) {
		const tighter = LEVELS[LEVELS.indexOf(level) + 1] ?? level;
		const groupsLeft = ![
			"coalesce",
			"guard",
			"compare"
		].includes(level);
		return {
			level,
			code: [this.#operand(first, groupsLeft ? level : tighter), rest.map(({ operator, operand }, index) => {
				const groupsRight = level === "coalesce" && index === rest.length - 1;
				return [` ${operator.text} `, this.#operand(operand, groupsRight ? level : tighter)];
			})]
		};
	}
	#call(call) {
		const name = this.checked.imports.callees.get(call.at) ?? call.name;
		const code = [
			name,
			"(",
			joined$1(call.arguments.map((argument) => this.#print(argument).code)),
			")"
		];
		const options = sorted(call.options).filter(({ name: option, value }) => !DEFAULT_OPTIONS.includes(`${option.text}: ${value}`)).map(({ name: option, value }) => [option.text, typeof value === "string" ? value : this.#print(value).code]);
		if (this.#locals.length === 0) return this.#step(name, "call", code, options);
		if (options.length === 0) return atom$2(code);
		return atom$2([
			"(",
			code,
			" with ",
			joined$1(options.map(([option, value]) => [
				option,
				": ",
				value
			])),
			")"
		]);
	}
	#arm(pattern, result) {
		if (pattern.kind === "fields") {
			const names = sortedNames(pattern.names);
			return [`{ ${names.join(", ")} } -> `, this.#binding(new Map(names.map((name) => [name, `$${name}`])), result)];
		}
		return [
			pattern.kind === "is" ? `is ${typeText(this.checked.tested.get(pattern.at) ?? UNKNOWN)}` : "_",
			" -> ",
			this.#print(result).code
		];
	}
	#lambda({ parameters, body }) {
		const outer = this.#locals.reduce((sum, names) => sum + names.size, 0);
		const bound = parameters.map(({ name }, index) => [name.text, `$${outer + index + 1}`]);
		return {
			level: "open",
			code: [`(${bound.map(([, local]) => local).join(", ")}) => `, this.#binding(new Map(bound), body)]
		};
	}
	#binding(names, body) {
		this.#locals.push(names);
		const { code } = this.#print(body);
		this.#locals.pop();
		return code;
	}
	#step(label, sort, code, options = []) {
		const step = {
			label,
			sort,
			code,
			options
		};
		this.steps.push(step);
		return atom$2(step);
	}
};
function atom$2(code) {
	return {
		code,
		level: "atom"
	};
}
function labelOf(expression) {
	return [
		"if",
		"branch",
		"match",
		"record",
		"list",
		"string"
	].includes(expression.kind) ? expression.kind : "value";
}
function sorted(fields) {
	return [...byName(fields).values()].sort((a, b) => compareText(a.name.text, b.name.text));
}
function sortedNames(names) {
	return unique(names.map(({ text }) => text)).sort();
}
function selectorText(selector) {
	return selector.kind === "field" ? `.${selector.name.text}` : `[${sortedNames(selector.names).join(", ")}]`;
}

// src/systems/constellation/review/diff/structure.ts
function structureOf(declarations, checked, typed) {
	const printer = new Printer(checked);
	const annotations = {
		in: /* @__PURE__ */ new Map(),
		out: /* @__PURE__ */ new Map()
	};
	for (const declaration of declarations) {
		if (declaration.kind === "assignment") printer.assign(declaration.name.text, declaration.value);
		if (declaration.kind !== "in" && declaration.kind !== "out") continue;
		const name = declaration.name.text;
		for (const each of declaration.annotations) append(annotations[declaration.kind], name, annotated(name, each, printer));
		if (declaration.kind === "in") printer.input(name);
	}
	const outputs = new Map([...checked.outputs.keys()].sort().map((name) => [name, printer.variable(name)]));
	printer.addUnused();
	const names = nameSteps(outputs, printer.steps);
	const text = (code) => scalar(piecesOf(code).map((piece) => typeof piece === "string" ? piece : `<${names.get(piece)}>`).join(""));
	const ports = (side, typings) => Array.from(typings[0]?.types.keys() ?? [], (name) => mapNode([
		["name", scalar(name)],
		...typeEntries(name, typings),
		["from", side === "out" ? text(outputs.get(name) ?? "") : void 0],
		...(annotations[side].get(name) ?? []).map((entry) => entry(text))
	]));
	const step = ([{ sort, code, options }, name]) => mapNode([
		["name", scalar(name)],
		[sort, text(code)],
		...options.map(([option, value]) => optionEntry(option, text(value)))
	]);
	const imports = Array.from(checked.imports.opened, (namespace) => scalar(namespace));
	return mapNode([
		["imports", imports.length > 0 ? listNode(imports, { unordered: true }) : void 0],
		["inputs", namedList(ports("in", [{ types: checked.inputs }]))],
		["steps", namedList(Array.from(names, step))],
		["outputs", namedList(ports("out", typed))]
	]);
}
function typeEntries(name, typings) {
	const types = typings.map(({ types }) => types.get(name) ?? UNKNOWN);
	const nodes = types.map((type) => type.vague ? void 0 : scalar(typeText(type, "")));
	if (types.every(({ key }) => key === types[0]?.key)) return [["type", nodes[0]]];
	return typings.flatMap(({ environments = [] }, index) => environments.map((environment) => [`type in ${environment}`, nodes[index]]));
}
function namedList(items) {
	return listNode(items, {
		key: "name",
		unordered: true
	});
}
function optionEntry(option, value) {
	return [option, value.type === "string" && /^(-?\d{1,10}|true)$/.test(value.text) ? scalar(JSON.parse(value.text)) : value];
}
function annotated(name, annotation, printer) {
	if (annotation.kind === "example") {
		const code = printer.inline(annotation.value);
		return (text) => [isSecretName(name) ? "example secret" : "example", text(code)];
	}
	const properties = annotation.properties.map((field) => [field.name.text, printer.inline(field.value)]);
	return (text) => [`${annotation.kind} ${annotation.connector}`, mapNode(properties.map(([key, code]) => [key, text(code)]))];
}

// src/systems/constellation/review/syntax/cursor.ts
const WORD = /[A-Za-z_][\w-]*/y;
const BLANKS = /[ \t\r\n]+|#[^\n]*/y;
const RESERVED = new Set("type in out if else true false use as and or not when branch otherwise with lazy match is".split(" "));
var Misparse = class extends Error {
	at;
	constructor(message, at) {
		super(message);
		this.at = at;
	}
};
var Cursor = class {
	log;
	text;
	at = 0;
	#depth = 0;
	#lists = 0;
	#trappedAt = -1;
	constructor(log) {
		this.log = log;
		this.text = log.source.text;
		this.skipBlanks();
	}
	get ended() {
		return this.at >= this.text.length;
	}
	get isInList() {
		return this.#lists > 0;
	}
	sees(symbol) {
		return this.text.startsWith(symbol, this.at);
	}
	peek(pattern) {
		pattern.lastIndex = this.at;
		return pattern.exec(this.text)?.[0];
	}
	scan(pattern) {
		const text = this.peek(pattern);
		this.at += text?.length ?? 0;
		return text;
	}
	skipBlanks() {
		while (this.scan(BLANKS));
	}
	token(pattern) {
		const { at } = this;
		const text = this.scan(pattern);
		if (text === void 0) return void 0;
		this.skipBlanks();
		return {
			text,
			at
		};
	}
	take(symbol) {
		if (!this.sees(symbol)) return false;
		this.at += symbol.length;
		this.skipBlanks();
		return true;
	}
	expect(symbol) {
		if (!this.take(symbol)) this.expected(code(symbol));
	}
	keyword(word) {
		return this.sees(word) && this.peek(WORD) === word && this.take(word);
	}
	continuation(word) {
		const { at } = this;
		if (this.keyword(word)) return {
			text: word,
			at
		};
		if (this.sees(word) && this.#trappedAt !== at) {
			this.#trappedAt = at;
			const message = `The compiler reads the start of this name as the keyword ${code(word)}, continuing the line before, and then fails. Rename it, or put it straight after an \`in\`, \`type\` or \`out\` line.`;
			this.log.error("constellation/keyword-prefix", at, message);
		}
	}
	name(what) {
		const word = this.peek(WORD);
		return word !== void 0 && !RESERVED.has(word) && this.token(WORD) || this.expected(what);
	}
	dottedWords() {
		const words = [this.scan(WORD) ?? this.expected("a name")];
		for (let next = this.scan(/\.[A-Za-z_][\w-]*/y); next; next = this.scan(/\.[A-Za-z_][\w-]*/y)) words.push(next.slice(1));
		this.skipBlanks();
		return words;
	}
	qualifiedName() {
		const { at } = this;
		const words = this.dottedWords();
		const reserved = words.find((word) => RESERVED.has(word));
		if (reserved) this.fail(`${code(reserved)} is a reserved word, so it cannot be part of this name.`, at);
		return {
			text: words.join("."),
			at
		};
	}
	rawString() {
		return this.token(/"[^"]*"/y)?.text.slice(1, -1) ?? this.expected("text in double quotes");
	}
	list(close, item, { mayBeEmpty = false } = {}) {
		const items = [];
		if (mayBeEmpty && this.take(close)) return items;
		this.#lists++;
		try {
			for (;;) {
				items.push(item());
				if (this.take(close)) return items;
				const comma = this.at;
				if (!this.take(",")) this.expected(`\`,\` or ${code(close)}`);
				if (this.sees(close)) this.fail("A trailing comma is not allowed. Remove it.", comma);
			}
		} finally {
			this.#lists--;
		}
	}
	fields(value) {
		const field = () => {
			const name = this.name("a field's name");
			this.expect(":");
			return {
				name,
				value: value()
			};
		};
		return this.list("}", field, { mayBeEmpty: true });
	}
	nested(read) {
		if (this.#depth > 200) throw tooDeep(this.at);
		this.#depth++;
		try {
			return read();
		} finally {
			this.#depth--;
		}
	}
	ahead(test) {
		const { at } = this;
		try {
			return test();
		} catch (error) {
			if (error instanceof Misparse) return false;
			throw error;
		} finally {
			this.at = at;
		}
	}
	fail(message, at = this.at) {
		throw new Misparse(message, at);
	}
	expected(what, advice = "") {
		this.fail(`Expected ${what}, but found ${this.#found()}.${advice || this.#advice()}`);
	}
	#found() {
		if (this.ended) return "the end of the file";
		const word = this.peek(WORD);
		if (word) return RESERVED.has(word) ? `the reserved word ${code(word)}` : "a name";
		if (this.peek(/\d/y)) return "a number";
		const point = this.text.codePointAt(this.at) ?? 0;
		const character = code(visible(String.fromCodePoint(point)));
		return point < 128 ? character : `${character} (${codePointName(point)})`;
	}
	#advice() {
		if (this.sees(";")) return " The language has no semicolons.";
		if (this.sees("'")) return " Text goes in double quotes.";
		if (this.peek(/\/[/*]|(?<=\/ ?)[/*]/y)) return " A comment starts with `#`.";
		if (this.peek(/&&|\|\||!(?!=)/y)) return " The Boolean operators are `and`, `or` and `not`.";
		return "";
	}
};

// src/systems/constellation/review/syntax/options.ts
const UNITS = new Map(Object.entries({
	d: 86400000n,
	h: 3600000n,
	min: 60000n,
	s: 1000n,
	ms: 1n
}));
const PRIORITIES = choice({
	critical: [],
	high: [],
	normal: [],
	low: [],
	background: []
});
const READERS = new Map(Object.entries({
	retry: count,
	timeout: duration,
	delay: duration,
	backoff: choice({
		exponential: [],
		linear: [],
		fixed: []
	}),
	cache: duration,
	cache_backend: (cursor) => `"${cursor.rawString()}"`,
	throttle: rate,
	concurrency: count,
	on_error: choice({
		propagate: [],
		skip: [],
		log: [],
		wrap: []
	}),
	lazy: choice({
		true: [],
		false: []
	}),
	priority: (cursor) => cursor.peek(/-?\d/y) ? count(cursor, /-?\d+/y) : PRIORITIES(cursor),
	batch: count,
	batch_timeout: duration,
	window: choice({
		tumbling: [duration],
		sliding: [duration, duration],
		count: [count]
	}),
	checkpoint: duration,
	join: choice({
		combine_latest: [],
		zip: [],
		buffer: [duration]
	})
}));
function parseOptions(cursor, fallback) {
	const options = [];
	do
		options.push(option(cursor, fallback));
	while ((!cursor.isInList || seesFurtherOption(cursor)) && cursor.take(","));
	return options;
}
function seesFurtherOption(cursor) {
	return cursor.ahead(() => cursor.take(",") && option(cursor, () => "") !== void 0);
}
function option(cursor, fallback) {
	const word = cursor.peek(WORD) ?? "";
	const read = word === "fallback" ? fallback : READERS.get(word);
	const name = read && cursor.token(WORD);
	if (!read || !name) return unknownOption(cursor, word);
	if (word === "lazy" && !cursor.sees(":")) return {
		name,
		value: "true"
	};
	cursor.expect(":");
	return {
		name,
		value: read(cursor)
	};
}
function unknownOption(cursor, word) {
	const known = ["fallback", ...READERS.keys()];
	const advice = didYouMean(word, known) || ` The options are ${codeList(known, "and", 20)}.`;
	if (cursor.ahead(() => cursor.token(WORD) !== void 0 && cursor.sees(":"))) cursor.fail(`There is no option ${code(word)}.${advice}`);
	return cursor.expected("an option", advice);
}
function count(cursor, pattern = /\d+/y) {
	const { text, at } = cursor.token(pattern) ?? cursor.expected("a whole number, zero or more");
	return String(checkedInteger(cursor, text, 32, at));
}
function duration(cursor) {
	const { at } = cursor;
	const digits = cursor.scan(/\d+/y);
	const unit = UNITS.get(cursor.token(WORD)?.text ?? "");
	if (!digits || !unit) cursor.fail(`A duration is a whole number and then, with no space, ${codeList([...UNITS.keys()], "or")}.`, at);
	const milliseconds = checkedInteger(cursor, digits, 64, at) * unit;
	const [name, size] = [...UNITS].find(([, each]) => milliseconds > 0n && milliseconds % each === 0n) ?? ["s", 1000n];
	return `${milliseconds / size}${name}`;
}
function rate(cursor) {
	if (!cursor.peek(/\d+\//y)) cursor.fail("A rate is a count, a slash and a duration, such as `100/1min`.");
	const calls = count(cursor);
	cursor.expect("/");
	return `${calls}/${duration(cursor)}`;
}
function choice(choices) {
	const words = Object.keys(choices);
	return (cursor) => {
		const word = cursor.peek(WORD) ?? "";
		const readers = words.includes(word) ? choices[word] : void 0;
		if (!readers) return cursor.expected(codeList(words, "or"), didYouMean(word, words));
		cursor.scan(WORD);
		if (readers.length === 0) {
			cursor.skipBlanks();
			return word;
		}
		const values = readers.map((read, index) => {
			cursor.expect(index === 0 ? "(" : ",");
			return read(cursor);
		});
		cursor.expect(")");
		return `${word}(${values.join(", ")})`;
	};
}

// src/systems/constellation/review/syntax/types.ts
function parseType(cursor) {
	const merge = () => joined(cursor, "merge", "+", () => atom$1(cursor));
	return cursor.nested(() => joined(cursor, "union", "|", merge));
}
function joined(cursor, kind, symbol, part) {
	const first = part();
	const parts = [first];
	while (cursor.take(symbol)) parts.push(part());
	return parts.length > 1 ? {
		kind,
		at: first.at,
		parts
	} : first;
}
function atom$1(cursor) {
	const { at } = cursor;
	if (cursor.take("{")) return {
		kind: "record",
		at,
		fields: cursor.fields(() => parseType(cursor))
	};
	return {
		kind: "named",
		at,
		name: cursor.name("a type").text,
		parameters: cursor.take("<") ? cursor.list(">", () => parseType(cursor)) : []
	};
}

// src/systems/constellation/review/syntax/expressions.ts
const comparison = chain("compare", chain("sum", chain("product", path, (cursor) => cursor.token(/[*/]/y)), (cursor) => cursor.token(/\+|-(?!>)/y)), (cursor) => cursor.token(/[=!]=|[<>]=?/y), 1);
const coalescence = chain("coalesce", chain("guard", chain("or", chain("and", negation, (cursor) => cursor.continuation("and")), (cursor) => cursor.continuation("or")), (cursor) => cursor.continuation("when"), 1), (cursor) => cursor.token(/\?\?/y));
function parseExpression(cursor) {
	return cursor.nested(() => startsLambda(cursor) ? lambda(cursor) : coalescence(cursor));
}
function chain(level, operand, operator, most = 1e400) {
	return (cursor) => {
		const first = operand(cursor);
		const rest = [];
		while (rest.length < most) {
			const next = operator(cursor);
			if (!next) break;
			rest.push({
				operator: next,
				operand: operand(cursor)
			});
		}
		return rest.length > 0 ? {
			kind: "chain",
			at: first.at,
			level,
			first,
			rest
		} : first;
	};
}
function startsLambda(cursor) {
	return cursor.ahead(() => {
		if (!cursor.take("(")) return false;
		if (cursor.token(WORD) && cursor.peek(/[:,]/y)) return true;
		return cursor.take(")") && cursor.sees("=>");
	});
}
function lambda(cursor) {
	const { at } = cursor;
	cursor.expect("(");
	const parameters = cursor.list(")", () => ({
		name: cursor.name("a parameter"),
		value: cursor.take(":") ? parseType(cursor) : void 0
	}), { mayBeEmpty: true });
	cursor.expect("=>");
	return {
		kind: "lambda",
		at,
		parameters,
		body: parseExpression(cursor)
	};
}
function negation(cursor) {
	const { at } = cursor;
	if (!cursor.keyword("not")) return comparison(cursor);
	return {
		kind: "not",
		at,
		operand: cursor.nested(() => negation(cursor))
	};
}
function path(cursor) {
	const subject = atom(cursor);
	const selectors = [];
	for (let opener = cursor.token(/[.[{]/y); opener; opener = cursor.token(/[.[{]/y)) {
		const { text, at } = opener;
		if (text === ".") selectors.push({
			kind: "field",
			name: cursor.name("a field's name")
		});
		else selectors.push({
			kind: "projection",
			at,
			names: fieldNames(cursor, text === "[" ? "]" : "}")
		});
	}
	return selectors.length > 0 ? {
		kind: "path",
		at: subject.at,
		subject,
		selectors
	} : subject;
}
function fieldNames(cursor, close) {
	return cursor.list(close, () => cursor.name("a field's name"));
}
function atom(cursor) {
	const { at } = cursor;
	const inner = () => parseExpression(cursor);
	if (cursor.keyword("if")) return conditional(cursor, at);
	if (cursor.keyword("branch")) return branch(cursor, at);
	if (cursor.keyword("match")) return match(cursor, at);
	if (cursor.sees("(")) return parenthesised(cursor);
	if (cursor.sees("\"")) return parseString(cursor, inner);
	if (cursor.take("[")) return {
		kind: "list",
		at,
		items: cursor.list("]", inner, { mayBeEmpty: true })
	};
	if (cursor.take("{")) return {
		kind: "record",
		at,
		fields: cursor.fields(inner)
	};
	const truth = cursor.token(/(true|false)(?![\w-])/y);
	if (truth) return {
		kind: "literal",
		at,
		type: "Boolean",
		text: truth.text
	};
	if (cursor.peek(WORD) && cursor.ahead(() => cursor.dottedWords() && cursor.sees("("))) return call(cursor);
	return parseNumber(cursor) ?? {
		kind: "variable",
		at,
		name: cursor.name("an expression").text
	};
}
function parenthesised(cursor) {
	cursor.expect("(");
	const inner = parseExpression(cursor);
	cursor.expect(")");
	return inner;
}
function call(cursor) {
	const inner = () => parseExpression(cursor);
	const { text: name, at } = cursor.qualifiedName();
	cursor.expect("(");
	return {
		kind: "call",
		at,
		name,
		arguments: cursor.list(")", inner, { mayBeEmpty: true }),
		options: cursor.continuation("with") ? parseOptions(cursor, inner) : []
	};
}
function conditional(cursor, at) {
	const arms = [{
		test: parenthesised(cursor),
		result: parseExpression(cursor)
	}];
	if (!cursor.keyword("else")) cursor.expected("`else`");
	return {
		kind: "if",
		at,
		arms,
		otherwise: parseExpression(cursor)
	};
}
function branch(cursor, at) {
	cursor.expect("{");
	const condition = () => cursor.keyword("otherwise") ? void 0 : parseExpression(cursor);
	const items = cursor.list("}", () => arm(cursor, condition));
	const last = items.pop();
	const arms = items.filter((item) => item.test !== void 0);
	if (!last || last.test || arms.length < items.length) return cursor.fail("A `branch` needs exactly one `otherwise` arm, as its last.", at);
	return {
		kind: "branch",
		at,
		arms,
		otherwise: last.result
	};
}
function match(cursor, at) {
	const subject = cursor.nested(() => atom(cursor));
	if (!cursor.take("{")) cursor.expected("`{`", " Put a subject that is more than one name or call in parentheses.");
	return {
		kind: "match",
		at,
		subject,
		arms: cursor.list("}", () => arm(cursor, () => pattern(cursor)))
	};
}
function arm(cursor, readTest) {
	const { at } = cursor;
	const test = readTest();
	if (!cursor.take("->")) {
		const isGlued = /[A-Za-z_]->/.test(cursor.text.slice(at, cursor.at + 1));
		cursor.expected("`->`", isGlued ? " A hyphen belongs to the name before it, so put a space before `->`." : "");
	}
	return {
		test,
		result: parseExpression(cursor)
	};
}
function pattern(cursor) {
	const { at } = cursor;
	if (cursor.take("{")) return {
		kind: "fields",
		at,
		names: fieldNames(cursor, "}")
	};
	if (cursor.keyword("is")) return {
		kind: "is",
		at,
		type: cursor.name("a type")
	};
	return cursor.keyword("_") ? {
		kind: "anything",
		at
	} : cursor.expected("a pattern: `{ field }`, `is Type` or `_`");
}

// src/systems/constellation/review/syntax/parse.ts
const MOST_MISPARSES = 50;
const DECLARATION_LINE = /(?<=\n)[ \t]*(?:@|(?:type|in|out|use)[ \t]|[A-Za-z_][\w-]*[ \t]*=(?![=>]))/g;
function parseDeclarations(log) {
	const cursor = new Cursor(log);
	const { text } = cursor;
	const lineStart = (at) => text.lastIndexOf("\n", at - 1) + 1;
	const declarations = [];
	for (let misparses = 0; !cursor.ended;) {
		const start = cursor.at;
		try {
			declarations.push(declaration(cursor));
		} catch (error) {
			if (!(error instanceof Misparse)) throw error;
			log.error("syntax/invalid", error.at, error.message);
			DECLARATION_LINE.lastIndex = Math.max(start + 1, lineStart(error.at));
			cursor.at = ++misparses < MOST_MISPARSES && DECLARATION_LINE.exec(text)?.index || text.length;
			const skipped = text.slice(lineStart(start), cursor.at);
			declarations.push({
				kind: "damaged",
				words: skipped.match(new RegExp(WORD, "g")) ?? []
			});
			cursor.skipBlanks();
		}
	}
	return declarations;
}
function declaration(cursor) {
	const annotations = [];
	while (cursor.sees("@")) annotations.push(annotation(cursor));
	for (const { kind, at } of annotations) {
		const host = kind === "sink" ? "out" : "in";
		if (cursor.peek(WORD) !== host) cursor.fail(`${code(`@${kind}`)} must stand before an ${code(host)} line.`, at);
	}
	if (cursor.keyword("in")) {
		const name = cursor.name("the input's name");
		cursor.expect(":");
		return {
			kind: "in",
			name,
			type: parseType(cursor),
			annotations
		};
	}
	if (cursor.keyword("out")) return {
		kind: "out",
		name: cursor.name("the name of a variable"),
		annotations
	};
	if (cursor.keyword("type")) {
		const name = cursor.name("the type's name");
		cursor.expect("=");
		return {
			kind: "type",
			name,
			type: parseType(cursor)
		};
	}
	if (cursor.keyword("use")) return {
		kind: "use",
		name: cursor.qualifiedName(),
		alias: cursor.continuation("as") && cursor.name("a name for the namespace")
	};
	const name = cursor.name("a declaration: `in`, `out`, `type`, `use` or `name = …`");
	if (!cursor.take("=")) cursor.fail("Expected `=` after this name, which starts a new declaration.", name.at);
	return {
		kind: "assignment",
		name,
		value: parseExpression(cursor)
	};
}
function annotation(cursor) {
	const { at } = cursor;
	cursor.expect("@");
	const kind = cursor.scan(/(example|source|sink)(?=\()/y);
	if (kind === "example") return {
		kind,
		at,
		value: parenthesised(cursor)
	};
	if (kind !== "source" && kind !== "sink") return cursor.expected("`example(`, `source(` or `sink(`");
	cursor.expect("(");
	const connector = cursor.rawString();
	const properties = [];
	while (cursor.take(",")) {
		const name = cursor.token(WORD) ?? cursor.expected("a property's name");
		cursor.expect(":");
		properties.push({
			name,
			value: parseExpression(cursor)
		});
	}
	cursor.expect(")");
	return {
		kind,
		at,
		connector,
		properties
	};
}

// src/systems/constellation/review/signatures/catalog.ts
const catalogs = /* @__PURE__ */ new WeakMap();
function catalogOf(registry) {
	return cached(catalogs, registry, () => new Catalog(registry));
}
var Catalog = class {
	functions = /* @__PURE__ */ new Map();
	namesakes;
	unplaced = /* @__PURE__ */ new Map();
	modules;
	modulesByShortName;
	shortNames;
	namespaces;
	listed;
	importable = /* @__PURE__ */ new Set();
	isComplete;
	isEmpty;
	constructor(registry) {
		const sections = registry.sectionsFor({ sort: "plugin" });
		const offersOf = (...roles) => sections.flatMap(({ role, offers }) => roles.includes(role) ? offers : []).flatMap((offer) => [offer.id, ...offer.aliases ?? []].map((id) => ({
			...offer,
			id
		})));
		const [written, functions, modules] = [
			offersOf(void 0),
			offersOf("function"),
			offersOf("module")
		];
		const namespaces = offersOf("namespace").map(({ id }) => id);
		this.isEmpty = sections.length === 0;
		this.isComplete = sections.some(({ role }) => role === void 0) && !sections.some(({ role }) => role === "module");
		this.namespaces = namespaces.length > 0 ? new Set(namespaces) : void 0;
		this.listed = new Set(functions.map(({ id }) => namespaceOf(id)));
		this.modules = new Map(modules.map((offer) => [offer.id, offer]));
		this.modulesByShortName = groupBy(modules, ({ id }) => shortName(id));
		const standard = [...STANDARD.values()].filter(({ id }) => !this.rulesOut(id));
		for (const offer of [
			...standard,
			...written,
			...functions
		]) {
			const offers = offer.id.includes(".") ? this.functions : this.unplaced;
			if (offer.parameters || !offers.has(offer.id)) offers.set(offer.id, offer);
		}
		this.namesakes = groupBy(this.functions.values(), ({ id }) => shortName(id));
		this.shortNames = [
			...this.unplaced.keys(),
			...this.namesakes.keys(),
			...this.modules.keys()
		];
		for (const namespace of [...namespaces, ...Array.from(this.functions.keys(), namespaceOf)]) for (let outer = namespace; outer; outer = namespaceOf(outer)) this.importable.add(outer);
	}
	rulesOut(id) {
		const namespace = namespaceOf(id);
		return this.listed.has(namespace) || this.namespaces?.has(namespace) === false;
	}
};

// src/systems/constellation/review/typing.ts
const NO_REGISTRY = { registry: new Registry([]) };
function checkCalls({ source, findings, components }, registry) {
	const declarations = components[0]?.detail?.declarations ?? [];
	if (declarations.length === 0) return [];
	const sure = recheck(source, declarations, registry, false);
	const added = without(findings, sure.findings);
	if (!sure.checked?.imports.hasGuesses) return added;
	const guessed = without([...findings, ...added], recheck(source, declarations, registry, true).findings);
	return [...added, ...guessed.map(asDoubt)];
}
function outputsUnder(registries, source, declarations) {
	return (registries.length > 0 ? registries : [NO_REGISTRY]).flatMap(({ registry, environments }) => {
		const types = recheck(source, declarations, registry, true).checked?.outputs;
		return types ? {
			types,
			environments
		} : [];
	});
}
function recheck(source, declarations, registry, guesses) {
	const log = new FindingLog(source);
	try {
		return {
			checked: checkDeclarations(declarations, log, {
				catalog: catalogOf(registry),
				guesses
			}),
			findings: log.findings
		};
	} catch (error) {
		if (!(error instanceof LimitExceeded)) throw error;
		log.error(error.rule, error.at, error.message);
		return { findings: log.findings };
	}
}
function without(earlier, later) {
	const keyOf = ({ rule, line, column }) => `${rule} ${line}:${column}`;
	const seen = new Set(earlier.map(keyOf));
	return later.filter((finding) => !seen.has(keyOf(finding)));
}
function asDoubt(finding) {
	if (!isError(finding)) return finding;
	const message = `${finding.message} That rests on a likely signature, as no registry has the called function's own.`;
	return {
		...finding,
		severity: "warning",
		message
	};
}

// src/systems/constellation/review/read.ts
async function read(file, context) {
	const { source, problem } = await context.files.text(file);
	if (problem) return {
		source,
		readable: false,
		findings: [problem],
		components: []
	};
	const log = new FindingLog(source);
	checkSavedAs(log, {
		refusesBom: true,
		refusesUtf16: true
	});
	const declarations = parseDeclarations(log);
	const checked = checkDeclarations(declarations, log);
	const model = {
		source,
		findings: log.findings
	};
	if (declarations.some(({ kind }) => kind === "damaged")) return {
		...model,
		readable: false,
		components: []
	};
	const typed = context.compares ? outputsUnder(await context.registries(), source, declarations) : [];
	const outputs = typed.length > 0 ? typed : [{ types: checked.outputs }];
	const alias = aliasOf(file, context);
	const pipeline = {
		type: "pipeline",
		name: alias ?? relativeTo(context.root, file),
		location: log.location(0),
		value: structureOf(declarations, checked, outputs),
		detail: {
			alias,
			inputs: checked.inputs,
			outputs,
			declarations
		}
	};
	return {
		...model,
		readable: true,
		components: [pipeline]
	};
}

// src/systems/constellation/review/index.ts
const kind = {
	rules: {
		"constellation/keyword-prefix": "The compiler takes the start of a declaration's name for a keyword.",
		"constellation/no-output": "The pipeline has no `out`.",
		"constellation/undefined-variable": "A variable is declared nowhere.",
		"constellation/undefined-type": "A type is declared nowhere, or has the wrong number of parameters.",
		"constellation/forward-reference": "A variable or a type is used above its declaration, or in it.",
		"constellation/unknown-field": "A record lacks the field that is read or projected.",
		"constellation/type-mismatch": "An operator, a condition, a merge or an example gets the wrong type.",
		"constellation/match": "A `match` misses a case, or has a pattern that never matches.",
		"constellation/lambda": "A lambda is not a call's argument, or its body holds what the runtime cannot evaluate.",
		"constellation/option-value": "An option that must be above zero is zero.",
		"constellation/name": "Callers cannot run a pipeline by the name that its file gives it.",
		"constellation/name-collision": "Two files give their pipelines the same name.",
		"constellation/option-ignored": "An option has no effect without another.",
		"constellation/option-conflict": "A call has both `window` and `batch`.",
		"constellation/high-retry": "A call retries more than 10 times.",
		"constellation/redeclared": "A variable, an input or a type is declared again.",
		"constellation/repeated": "An option, a field or an `out` is repeated.",
		"constellation/import": "A standard function or an operator is not imported, or is not in the standard library.",
		"constellation/float-arithmetic": "Arithmetic on a `Float`, which the standard library cannot run.",
		"constellation/repeated-argument": "A call or an operator gets one variable twice, which fails when it runs.",
		"constellation/newer-syntax": "Streaming syntax or a closure, which Constellation 0.8.1 and earlier refuse.",
		"constellation/identical-file": "Two files have the same bytes, so the server's loader skips the second."
	},
	settings,
	settingsDescribeRuntime: true,
	checks: ["plugins"],
	effect: "reload",
	detect,
	resembles,
	scope: namesakes,
	read,
	crossCheck: checkNames,
	checkCalls,
	assess
};

// src/systems/constellation/index.ts
const system = {
	kind,
	runtimes: { constellation: () => import("./deploy-CwIYWXvL.js") },
	deployHint: ["runtime: constellation", "urls: [\"${RUNTIME_URL}\"]"]
};

export { system };