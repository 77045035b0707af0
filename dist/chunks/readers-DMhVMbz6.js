import { posix } from "node:path";
import { $n as listNode, An as list$1, Cn as anything, Dn as either, Jn as entriesOf, Ln as refined, Mn as nothing, Pn as object, Qn as keyOf, Rn as required, Tn as boolean, Vn as conform, Xn as isScalar, Zn as itemsOf, er as mapNode, jn as map, nr as textOf, qn as child, tr as scalar, zn as text } from "./core-BY6_hiwC.js";
import { $ as findingAt, A as append, K as tooManyNodes, L as unique, M as compareText, P as groupBy, Q as FindingLog, R as uniqueBy, U as MOST_NODES, V as LimitExceeded, W as MOST_STAGES, Z as Source, at as isWithin, ct as resolveInside, dt as code, et as isError, ft as codeList, j as cached, mt as didYouMean, ot as nameOf, rt as folderOf, st as relativeTo, vt as plural } from "./start-BN6mBizf.js";
import { a as part, i as optional, n as first, o as parts, r as hasChild, t as descendants } from "./tree-B04HaxH_.js";
import { i as prefixOf, n as numberOf, r as piecesOf, t as isString } from "./literals-DsowTGC9.js";
import { n as pythonText, t as floatText } from "./text-cTrX2oPA.js";
import { n as trackedInputs } from "./stages-C4IcV8o-.js";
import { a as landmarksOf, i as importFoldersOf, n as parseSingle, r as IMPORTS_PIVOT, s as projectOf, t as PYYAML } from "./yaml-yKyj7rqm.js";

// src/systems/pivot/review/python/values.ts
function is(tag, value) {
	return typeof value === "object" && value?.is === tag;
}
function isPrimitive(value) {
	return value === null || value !== void 0 && typeof value !== "object";
}
function list(items, sort = "list") {
	return {
		is: "list",
		items: sort === "set" ? [...new Set(items)] : items,
		sort
	};
}
function dict(entries) {
	return {
		is: "dict",
		entries: new Map(entries)
	};
}
function native(call) {
	return {
		is: "native",
		call
	};
}
function settled(value) {
	return (is("list", value) || is("dict", value) || is("instance", value)) && value.doubt || value;
}
function firstUnknown(values) {
	return values.map(settled).find((value) => is("unknown", value));
}
function argument({ positional, keywords }, index, name) {
	return index < positional.length ? positional[index] : keywords.get(name);
}
function itemsIn(value) {
	if (typeof value === "string") return [...value];
	if (is("list", value)) return value.doubt ? void 0 : [...value.items];
	return is("dict", value) && !value.doubt ? [...value.entries.keys()] : void 0;
}
function truthOf(value) {
	if (isPrimitive(value)) return Boolean(value);
	if (is("list", value) || is("dict", value)) return value.doubt ? void 0 : sizeOf(value) > 0;
	return is("path", value) || is("function", value) || is("host", value) ? true : void 0;
}
function sizeOf(value) {
	if (typeof value === "string") return value.length;
	if (is("path", value)) return value.text.length;
	return is("list", value) ? value.items.length : is("dict", value) ? value.entries.size : 0;
}
function areEqual(a, b) {
	if (is("external", a) && is("external", b) && a.name === b.name) return true;
	if (is("path", a) && is("path", b)) return a.text === b.text;
	if (!isPrimitive(a) || !isPrimitive(b)) return a === b && !is("unknown", a) || void 0;
	const isNumeric = (value) => value !== null && typeof value !== "string";
	return typeof a !== typeof b && isNumeric(a) && isNumeric(b) ? Number(a) === Number(b) : a === b;
}

// src/systems/pivot/review/python/run.ts
const MOST_STEPS = 3e6;
const SPARE_STEPS = 5e5;
const CHARACTERS_PER_STEP = 8;
const STEPS_PER_OBJECT = 10;
const MOST_NESTING = 150;
const LONGEST_QUOTE = 60;
var Exhausted = class extends Error {};
var Run = class {
	importer;
	library;
	parse;
	doubt;
	trail = [];
	followed = /* @__PURE__ */ new Set();
	#stepsLeft = MOST_STEPS;
	#spareSteps = SPARE_STEPS;
	#nesting = 0;
	#guards = 0;
	#overwritten;
	constructor(importer, library, parse) {
		this.importer = importer;
		this.library = library;
		this.parse = parse;
	}
	spend(steps = 1) {
		this.#stepsLeft -= steps;
		if (this.#stepsLeft < 0) throw new Exhausted();
	}
	allocate() {
		this.spend(STEPS_PER_OBJECT);
	}
	attempt(work) {
		try {
			return work();
		} catch (error) {
			if (!(error instanceof Exhausted)) throw error;
			for (const { module } of this.trail.splice(0)) module.isOpen = true;
			[this.doubt, this.#overwritten, this.#nesting, this.#guards] = [
				void 0,
				void 0,
				0,
				0
			];
			[this.#stepsLeft, this.#spareSteps] = [this.#spareSteps, 0];
			return;
		}
	}
	paidFor(value) {
		this.spend(typeof value === "string" ? value.length / CHARACTERS_PER_STEP : sizeOf(value ?? null));
		return value;
	}
	nested(work) {
		this.spend();
		if (++this.#nesting > MOST_NESTING) throw new Exhausted();
		const result = work();
		this.#nesting--;
		return result;
	}
	get isStrict() {
		return !this.doubt && this.#guards === 0;
	}
	guarded(work) {
		this.#guards++;
		const result = work();
		this.#guards--;
		return result;
	}
	get isDeep() {
		return this.#nesting > 120;
	}
	bind(scope, name, value) {
		const owner = scope.owners.get(name) ?? scope;
		if (this.#overwritten) {
			const old = this.#overwritten.get(owner) ?? /* @__PURE__ */ new Map();
			if (!old.has(name)) this.#overwritten.set(owner, old.set(name, owner.names.get(name)));
		}
		owner.names.set(name, value);
	}
	perhaps(doubt, work) {
		const [outerDoubt, outer] = [this.doubt, this.#overwritten];
		const overwritten = /* @__PURE__ */ new Map();
		[this.doubt, this.#overwritten] = [outerDoubt ?? doubt, overwritten];
		const result = this.nested(work);
		[this.doubt, this.#overwritten] = [outerDoubt, outer];
		for (const [scope, names] of overwritten) for (const [name, old] of names) {
			const now = scope.names.get(name);
			if (old === void 0) scope.names.delete(name);
			else scope.names.set(name, old);
			const isOneValue = old === void 0 || areEqual(old, now);
			for (const value of isOneValue ? [] : [old, now]) if (is("host", value)) value.doubt ??= doubt;
			this.bind(scope, name, isOneValue ? now : vague(doubt));
		}
		return result;
	}
};
function locationOf(node, scope) {
	return {
		source: scope.module.source,
		at: node.at
	};
}
function unknownAt(node, scope) {
	const start = /^[^\r\n([{"']*[([{"']?/.exec(node.text.slice(0, LONGEST_QUOTE))?.[0] ?? "";
	return {
		is: "unknown",
		text: start === node.text ? start : `${start}…`,
		location: locationOf(node, scope)
	};
}
function vague({ text, location }) {
	return {
		is: "unknown",
		text,
		location
	};
}

// src/systems/pivot/review/python/statements.ts
const EXITS = [
	"continue",
	"break",
	"return"
];
function executeBlock(statements, scope, run) {
	return inTurn(statements, run, (statement) => execute(statement, scope, run));
}
function inTurn(steps, run, take) {
	let pending;
	for (const step of steps) {
		const flow = pending?.doubt ? run.perhaps(pending.doubt, () => take(step)) : take(step);
		if (flow && !flow.doubt) return pending ? further(pending, {
			...flow,
			doubt: pending.doubt
		}) : flow;
		pending = further(pending, flow);
	}
	return pending;
}
function further(a, b) {
	return a && b ? EXITS.indexOf(b.exit) > EXITS.indexOf(a.exit) ? b : a : a ?? b;
}
function perhaps(doubt, run, work) {
	const flow = run.perhaps(doubt, work);
	return flow && {
		...flow,
		doubt
	};
}
function execute(node, scope, run) {
	return run.nested(() => {
		switch (node.type) {
			case "return_statement": return {
				exit: "return",
				value: parts(node).length > 0 ? evaluate(first(node), scope, run) : null
			};
			case "break_statement": return {
				exit: "break",
				value: null
			};
			case "continue_statement": return {
				exit: "continue",
				value: null
			};
			case "if_statement": return executeIf(node, scope, run);
			case "for_statement":
			case "while_statement": return executeLoop(node, scope, run);
			case "try_statement":
			case "with_statement":
			case "match_statement": return executeGuarded(node, scope, run);
			default:
				executeSimple(node, scope, run);
				return;
		}
	});
}
function executeSimple(node, scope, run) {
	if (node.type.includes("import")) executeImport(node, scope, run);
	else if (node.type.endsWith("_definition")) define(node, scope, run);
	else if (node.type === "delete_statement") forget(first(node), scope, run);
	else if (node.type === "type_alias_statement") {
		const resolve = () => evaluate(part(node, "right"), withTypeParameters(node, scope), run);
		run.bind(scope, /^[^\s[]*/.exec(part(node, "left").text)?.[0] ?? "", {
			is: "deferred",
			resolve
		});
	} else if (node.type === "global_statement" || node.type === "nonlocal_statement") for (const { text } of parts(node)) scope.owners.set(text, node.type === "nonlocal_statement" && scope.holderOf(text) || scope.module.scope);
	else if (node.type === "expression_statement") for (const expression of parts(node)) if (expression.type === "assignment") executeAssignment(expression, scope, run);
	else if (expression.type === "augmented_assignment") executeUpdate(expression, scope, run);
	else evaluate(expression, scope, run);
}
function define(node, scope, run) {
	const definition = optional(node, "definition") ?? node;
	let value = (definition.type === "class_definition" ? defineClass : defineFunction)(definition, scope, run);
	for (const decorator of node.children.filter(({ type }) => type === "decorator").reverse()) value = decorate(value, first(decorator), scope, run);
	run.bind(scope, part(definition, "name").text, value);
}
function decorate(target, decorator, scope, run) {
	const unknown = unknownAt(decorator, scope);
	if (is("class", target)) {
		const maker = evaluate(optional(decorator, "function") ?? decorator, scope, run);
		return {
			...target,
			foreign: [...target.foreign, maker]
		};
	}
	const call = {
		positional: [target],
		keywords: /* @__PURE__ */ new Map(),
		scope,
		unknown
	};
	const result = apply(evaluate(decorator, scope, run), call, run);
	return is("unknown", result) && is("function", target) ? {
		...target,
		doubt: unknown
	} : result;
}
function executeIf(node, scope, run) {
	let [doubt, pending] = [void 0, void 0];
	for (const clause of [node, ...node.children.filter(({ field }) => field === "alternative")]) {
		const condition = optional(clause, "condition");
		const holds = condition ? decide(condition, scope, run) : true;
		if (holds === false) continue;
		const body = () => executeBlock(bodyOf(clause), scope, run);
		doubt ??= holds === true ? void 0 : holds;
		if (!doubt) return body();
		pending = further(pending, perhaps(doubt, run, body));
		if (holds === true) break;
	}
	return pending;
}
function executeLoop(node, scope, run) {
	const source = optional(node, "right");
	const iterated = source ? evaluate(source, scope, run) : unknownAt(node, scope);
	const pass = (item) => {
		if (source) assign(part(node, "left"), item, scope, run);
		else evaluate(part(node, "condition"), scope, run);
		const flow = executeBlock(bodyOf(node), scope, run);
		return flow?.exit === "continue" ? void 0 : flow;
	};
	const items = itemsIn(run.paidFor(iterated));
	const doubt = causeOf([iterated], source ?? node, scope);
	const flow = items ? inTurn(items, run, pass) : inTurn([doubt, doubt], run, (item) => perhaps(doubt, run, () => pass(item)));
	const otherwise = () => executeBlock(bodyOf(part(node, "alternative")), scope, run);
	if (!flow) return otherwise();
	return further(flow.exit === "return" ? flow : void 0, flow.doubt && perhaps(flow.doubt, run, otherwise));
}
function executeGuarded(node, scope, run) {
	const doubt = vague(unknownAt(node, scope));
	return inTurn(node.type === "match_statement" ? parts(part(node, "body")) : parts(node), run, (clause) => {
		if (clause.type === "block") return run.guarded(() => executeBlock(clause.children, scope, run));
		const enter = () => {
			for (const name of capturedBy(clause, run)) run.bind(scope, name, doubt);
			return executeBlock(bodyOf(clause), scope, run);
		};
		return /^(except|case)/.test(clause.type) ? perhaps(doubt, run, enter) : enter();
	});
}
function capturedBy(clause, run) {
	const header = [...descendants(clause, ({ type }) => type !== "block")];
	run.spend(header.length);
	return header.filter(({ type }) => type === "as_pattern_target" || type === "case_pattern").flatMap(({ text }) => text.match(/(?<![\w."'])[a-z_]\w*(?![\w.("'])/gi) ?? []);
}
function bodyOf(clause) {
	return clause.children.find(({ type }) => type === "block")?.children ?? [];
}

// src/systems/pivot/review/python/functions.ts
function defineFunction(node, outer, run) {
	const scope = withTypeParameters(node, outer);
	const returns = optional(node, "return_type");
	return {
		is: "function",
		name: optional(node, "name")?.text ?? "<lambda>",
		node,
		scope,
		parameters: parts(optional(node, "parameters")).filter(({ type }) => !type.endsWith("_separator")).map((parameter) => parameterOf(parameter, scope, run)),
		returns: returns && hintOf(returns, scope, run)
	};
}
function withTypeParameters(node, outer) {
	const declared = node.type === "type_alias_statement" ? first(first(node)).children[1] : optional(node, "type_parameters");
	if (!declared) return outer;
	const scope = outer.within();
	for (const parameter of parts(declared)) scope.names.set(/\w+/.exec(parameter.text)?.[0] ?? "", {
		is: "external",
		name: "typing.TypeVar"
	});
	return scope;
}
function parameterOf(node, scope, run) {
	const [, stars, name = ""] = /^(\*{1,2})?\s*([^\s:=]*)/.exec(node.text) ?? [];
	const [fallback, hint] = [optional(node, "value"), optional(node, "type")];
	return {
		name,
		collects: stars,
		fallback: fallback && evaluate(fallback, scope, run),
		hint: hint && hintOf(hint, scope, run)
	};
}
function hintOf(node, scope, run) {
	const unquoted = (value) => {
		if (typeof value !== "string") return value;
		const statement = run.parse?.(value.trim()).root?.children[0];
		const unknown = unknownAt(node, scope);
		const hint = statement?.type === "expression_statement" ? evaluate(first(statement), scope, run) : unknown;
		return is("unknown", hint) ? {
			...hint,
			location: unknown.location
		} : hint;
	};
	if (scope.module.defersHints) return {
		is: "deferred",
		resolve: () => unquoted(evaluate(node, scope, run))
	};
	const value = evaluate(node, scope, run);
	return typeof value === "string" ? {
		is: "deferred",
		resolve: () => unquoted(value)
	} : value;
}
function resolveHint(hint, run) {
	return is("deferred", hint) ? run.nested(() => resolveHint(hint.resolve(), run)) : hint;
}
function invoke(target, call, run) {
	const { node, parameters, scope: outer, self } = target.wrapper ?? target;
	const scope = outer.inner();
	const positional = self ? [self, ...call.positional] : [...call.positional];
	const keywords = new Map(call.keywords);
	run.spend(parameters.length);
	for (const { name, collects, fallback = call.unknown } of parameters) {
		const given = keywords.has(name) ? keywords.get(name) : collects ? void 0 : positional.shift();
		const collected = collects && (collects === "*" ? list(positional.splice(0), "tuple") : dict(keywords));
		scope.names.set(name, given !== void 0 ? given : call.spread ?? collected ?? fallback);
		keywords.delete(name);
	}
	const body = part(node, "body");
	if (node.type === "lambda") return evaluate(body, scope, run);
	if (!isGenerator(body)) {
		const flow = executeBlock(body.children, scope, run);
		return flow ? flow.doubt ?? flow.value : null;
	}
	run.perhaps(call.unknown, () => executeBlock(body.children, scope, run));
	return call.unknown;
}
function invokeBlindly(target, unknown, run) {
	if (run.followed.has(target.node)) return;
	run.followed.add(target.node);
	const call = {
		positional: [],
		keywords: /* @__PURE__ */ new Map(),
		scope: target.scope,
		unknown,
		spread: unknown
	};
	run.perhaps(unknown, () => invoke(target, call, run));
}
const generators = /* @__PURE__ */ new WeakMap();
function isGenerator(body) {
	let found = generators.get(body);
	found ??= [...descendants(body, ({ type }) => type !== "function_definition")].some(({ type }) => type === "yield");
	generators.set(body, found);
	return found;
}

// src/systems/pivot/review/python/strings.ts
function stringOf(value) {
	if (typeof value === "string" || typeof value === "bigint") return String(value);
	if (typeof value === "number") return floatText(value);
	if (typeof value === "boolean") return value ? "True" : "False";
	return value === null ? "None" : is("path", value) ? value.text : void 0;
}
function formatted(value, specification) {
	if (specification === "" || specification === "s" && typeof value === "string") return stringOf(value);
	const width = /^(?:0(\d\d?))?d?$/.exec(specification);
	if (width && typeof value === "bigint" && value >= 0n) return String(value).padStart(Number(width[1] ?? 0), "0");
	const places = /^\.(\d)f$/.exec(specification)?.[1];
	if (places === void 0 || typeof value !== "number" || !(Math.abs(value) < 1e15)) return void 0;
	return new RegExp(`\\.\\d{${places}}50*$`).test(value.toFixed(60)) ? void 0 : value.toFixed(Number(places));
}
function fillTemplate(template, lookUp) {
	let [position, isKnown] = [0, true];
	const filled = template.replace(/\{\{|\}\}|\{(\w*)(?::([^{}]*))?\}|[{}]/g, (written, field, spec = "") => {
		if (field === void 0 && written.length === 2) return written.charAt(0);
		const text = field === void 0 ? void 0 : formatted(lookUp(field || String(position++)), spec);
		isKnown &&= text !== void 0;
		return text ?? "";
	});
	return isKnown ? filled : void 0;
}

// src/systems/pivot/review/python/methods.ts
function onText(count, work) {
	return (self, { positional, keywords }, run) => {
		const texts = positional.filter((value) => typeof value === "string");
		if (texts.length !== count || positional.length + keywords.size !== count) return void 0;
		run.spend(self.length * Math.max(1, texts[1]?.length ?? 1));
		return work(self, texts[0] ?? "", texts[1] ?? "");
	};
}
const STRING_METHODS = /* @__PURE__ */ new Map([
	["lower", onText(0, (self) => self.toLowerCase())],
	["upper", onText(0, (self) => self.toUpperCase())],
	["strip", onText(0, (self) => self.trim())],
	["startswith", onText(1, (self, start) => self.startsWith(start))],
	["endswith", onText(1, (self, end) => self.endsWith(end))],
	["removeprefix", onText(1, (self, start) => self.startsWith(start) ? self.slice(start.length) : self)],
	["removesuffix", onText(1, (self, end) => end && self.endsWith(end) ? self.slice(0, -end.length) : self)],
	["split", onText(1, (self, separator) => list(self.split(separator)))],
	["replace", onText(2, (self, old, now) => old ? self.split(old).join(now) : void 0)],
	["join", (self, { positional }, run) => {
		const items = itemsIn(positional[0]);
		if (!items?.every((item) => typeof item === "string")) return void 0;
		for (const item of items) run.spend(item.length + self.length);
		return items.join(self);
	}],
	["format", (self, { positional, keywords }, run) => fillTemplate(self, (field) => run.paidFor(/^\d/.test(field) ? positional[Number(field)] : keywords.get(field)))]
]);
const LIST_METHODS = /* @__PURE__ */ new Map([
	["copy", (self) => list([...self.items], self.sort)],
	["append", (self, { positional }, run) => extend(self, positional, run)],
	["extend", (self, { positional, unknown }, run) => extend(self, itemsIn(positional[0]) ?? unknown, run)]
]);
const DICT_METHODS = /* @__PURE__ */ new Map([
	["copy", (self) => dict(self.entries)],
	["keys", (self) => list([...self.entries.keys()])],
	["values", (self) => list([...self.entries.values()])],
	["items", (self) => list(Array.from(self.entries, (entry) => list(entry, "tuple")))],
	["get", (self, { positional: [key, fallback = null] }) => isPrimitive(key) ? self.entries.has(key) ? self.entries.get(key) : fallback : void 0],
	["update", (self, call, run) => {
		const added = dictFrom(call);
		self.doubt ??= added ? run.doubt : call.unknown;
		for (const [key, value] of run.paidFor(added)?.entries ?? []) self.entries.set(key, value);
		return null;
	}]
]);
function dictFrom({ positional: [source = dict([])], keywords }) {
	if (is("dict", source)) return dict([...source.entries, ...keywords]);
	const pairs = itemsIn(source)?.map((pair) => is("list", pair) && !pair.doubt ? pair.items : []);
	const isPair = (pair) => pair.length === 2 && isPrimitive(pair[0]);
	return pairs?.every(isPair) ? dict([...pairs, ...keywords]) : void 0;
}
function extend(self, items, run) {
	self.doubt ??= Array.isArray(items) ? run.doubt : items;
	if (!Array.isArray(items)) return null;
	run.spend(items.length);
	for (const item of items) self.items.push(item);
	return null;
}

// src/systems/pivot/review/python/assignment.ts
function executeAssignment(node, scope, run) {
	const hint = optional(node, "type");
	if (hint && scope.isClass) scope.hints.set(part(node, "left").text, hintOf(hint, scope, run));
	const targets = [];
	let right = node;
	for (; right?.type === "assignment"; right = optional(right, "right")) targets.push(part(right, "left"));
	if (!right) return;
	const value = evaluate(right, scope, run);
	for (const target of targets) assign(target, value, scope, run);
}
function executeUpdate(node, scope, run) {
	const target = part(node, "left");
	const [old, change] = [evaluate(target, scope, run), evaluate(part(node, "right"), scope, run)];
	const operator = part(node, "operator").type.slice(0, -1);
	const unknown = causeOf([old, change], node, scope);
	if (operator === "+" && is("list", old) && old.sort === "list") extend(old, itemsIn(change) ?? unknown, run);
	else assign(target, combine(operator, old, change, run) ?? unknown, scope, run);
}
function assign(target, value, scope, run) {
	if (target.type === "identifier") run.bind(scope, target.text, value);
	else if (target.type === "attribute" || target.type === "subscript") store(target, value, scope, run);
	else run.nested(() => unpack(target, value, scope, run));
}
function forget(target, scope, run) {
	const owner = target.type === "subscript" ? evaluate(first(target), scope, run) : null;
	if (is("dict", owner)) owner.doubt ??= unknownAt(target, scope);
	assign(target, unknownAt(target, scope), scope, run);
}
function unpack(pattern, value, scope, run) {
	const targets = parts(pattern);
	const items = !pattern.children.some(({ type }) => type === "," || type === "[") ? [value] : itemsIn(run.paidFor(value));
	const fits = items?.length === targets.length && !targets.some(({ type }) => type.includes("splat"));
	for (const [index, target] of targets.entries()) assign(target, fits ? items[index] : causeOf([value], pattern, scope), scope, run);
}
function store(target, value, scope, run) {
	const owner = evaluate(first(target), scope, run);
	const key = target.type === "attribute" ? part(target, "attribute").text : evaluate(part(target, "subscript"), scope, run);
	if (is("module", owner) && typeof key === "string") run.bind(owner.module.scope, key, value);
	else if (is("class", owner) && typeof key === "string") run.bind(owner.lineage[0], key, value);
	else if (is("instance", owner) && typeof key === "string" && !run.doubt) owner.fields.set(key, value);
	else if (is("dict", owner) && isPrimitive(key) && !run.doubt) owner.entries.set(key, value);
	else if (is("dict", owner) || is("list", owner) || is("instance", owner) || is("function", owner)) owner.doubt ??= run.doubt ?? causeOf([key], target, scope);
	if (is("host", value) && is("unknown", owner)) value.doubt ??= owner;
}

// src/systems/pivot/review/python/collections.ts
function collection(node, scope, run) {
	const result = emptyFor(node, run);
	for (const element of parts(node)) add(result, element, scope, run);
	return finished(result);
}
function comprehension(node, outer, run) {
	const result = emptyFor(node, run);
	const scope = outer.within();
	const clauses = parts(node).slice(1);
	const from = (index) => {
		const clause = clauses[index];
		const rest = () => run.nested(() => from(index + 1));
		if (!clause) add(result, part(node, "body"), scope, run);
		else {
			const doubt = (clause.type === "if_clause" ? filter : loop)(clause, scope, run, rest);
			result.doubt ??= doubt;
		}
	};
	from(0);
	return finished(result);
}
function filter(clause, scope, run, rest) {
	const holds = decide(first(clause), scope, run);
	if (holds === true) rest();
	if (typeof holds === "boolean") return void 0;
	run.perhaps(holds, rest);
	return holds;
}
function loop(clause, scope, run, rest) {
	const source = evaluate(part(clause, "right"), scope, run);
	const visit = (item) => {
		assign(part(clause, "left"), item, scope, run);
		rest();
	};
	const items = itemsIn(source);
	for (const item of items ?? []) visit(item);
	if (items) return void 0;
	const doubt = causeOf([source], part(clause, "right"), scope);
	run.perhaps(doubt, () => visit(doubt));
	return doubt;
}
function emptyFor({ type }, run) {
	run.allocate();
	if (type.startsWith("dictionary")) return dict([]);
	return list([], type.startsWith("set") ? "set" : type === "tuple" || type === "expression_list" ? "tuple" : "list");
}
function finished(result) {
	return result.doubt ?? (is("list", result) ? list(result.items, result.sort) : result);
}
function add(result, element, scope, run) {
	const isSplat = element.type.endsWith("_splat");
	const value = evaluate(isSplat || element.type === "pair" ? first(element) : element, scope, run);
	if (isSplat) run.paidFor(value);
	const items = is("list", result) && (isSplat ? itemsIn(value) : [value]);
	if (items) for (const item of items) result.items.push(item);
	else if (is("dict", result) && isSplat && is("dict", value)) for (const [key, item] of value.entries) result.entries.set(key, item);
	else if (is("dict", result) && !isSplat && isPrimitive(value)) result.entries.set(value, evaluate(part(element, "value"), scope, run));
	else result.doubt ??= causeOf([value], element, scope);
}

// src/systems/pivot/review/python/paths.ts
const CHECKOUT = "/<checkout>";
function absolute(repositoryPath) {
	return posix.join(CHECKOUT, repositoryPath);
}
function inRepository(path) {
	const normal = posix.normalize(`${path}/`);
	return normal.startsWith(`${"/<checkout>"}/`) ? normal.slice(12, -1) || "." : void 0;
}
function pathText(value) {
	return typeof value === "string" || is("path", value) ? stringOf(value) : void 0;
}
function joined(pieces) {
	let whole = "";
	for (const piece of pieces.map(pathText)) {
		if (piece === void 0) return void 0;
		whole = piece.startsWith("/") ? piece : whole === "" || whole.endsWith("/") ? whole + piece : `${whole}/${piece}`;
	}
	return whole;
}
function pathOf(text) {
	if (text === void 0) return void 0;
	const steps = text.split("/").filter((step) => step !== "" && step !== ".");
	return {
		is: "path",
		text: (text.startsWith("/") ? "/" : "") + steps.join("/") || "."
	};
}
function parentOf(text) {
	return text === void 0 || text === "/<checkout>" ? void 0 : posix.dirname(text);
}
function resolved(text) {
	return text?.startsWith("/") ? posix.resolve(text) : void 0;
}
function pathAttribute(text, name) {
	const file = text === "/<checkout>" ? void 0 : posix.parse(text);
	switch (name) {
		case "parent": return pathOf(parentOf(text));
		case "parents": return list(ancestorsOf(text), "tuple");
		case "name": return file?.base;
		case "stem": return file?.name;
		case "suffix": return file?.ext;
		case "as_posix": return native(() => text);
		case "resolve":
		case "absolute": return native(() => pathOf(resolved(text)));
		case "joinpath": return native(({ positional }) => pathOf(joined([text, ...positional])));
		case "with_suffix": return native(({ positional: [suffix] }) => file && typeof suffix === "string" ? pathOf(joined([file.dir, file.name + suffix])) : void 0);
		default: return;
	}
}
const MOST_ANCESTORS = 50;
function ancestorsOf(text) {
	const found = [];
	for (let [path, parent] = [text, parentOf(text)]; parent && parent !== path; [path, parent] = [parent, parentOf(parent)]) if (found.push({
		is: "path",
		text: parent
	}) === MOST_ANCESTORS) break;
	return found;
}

// src/systems/pivot/review/python/operators.ts
const LARGEST_INTEGER = 2n ** 64n;
function applyOperator(operator, left, right) {
	if (typeof left === "bigint" && typeof right === "bigint" && operator !== "/") return integers(operator, left, right);
	if (isNumber(left) && isNumber(right)) return floats(operator, Number(left), Number(right));
	if (operator === "/") return is("path", left) || is("path", right) ? pathOf(joined([left, right])) : void 0;
	if (operator === "%") return typeof left === "string" ? percentFormat(left, right) : void 0;
	if (operator === "|" && is("dict", left) && is("dict", right)) return dict([...left.entries, ...right.entries]);
	if (operator !== "+") return void 0;
	if (typeof left === "string" && typeof right === "string") return left + right;
	return is("list", left) && is("list", right) ? list([...left.items, ...right.items], left.sort) : void 0;
}
function compare(operator, left, right) {
	switch (operator) {
		case "==": return areEqual(left, right);
		case "is":
			if (left !== null && right !== null) return typeof left === typeof right ? areEqual(left, right) : void 0;
			return [left, right].some((side) => is("unknown", side) || is("external", side)) ? void 0 : left === right;
		case "in": return contains(right, left);
		case "!=":
		case "is not":
		case "not in": {
			const opposite = compare({
				"!=": "==",
				"is not": "is",
				"not in": "in"
			}[operator], left, right);
			return opposite === void 0 ? void 0 : !opposite;
		}
		default:
			if (!isNumber(left) || !isNumber(right)) return void 0;
			return {
				"<": left < right,
				"<=": left <= right,
				">": left > right,
				">=": left >= right
			}[operator];
	}
}
function itemAt(container, index) {
	if (is("dict", container)) return isPrimitive(index) ? container.entries.get(index) : void 0;
	if (typeof index !== "bigint") return void 0;
	return (is("list", container) ? container.items : itemsIn(container))?.at(Number(index));
}
function sliceOf(container, start, end) {
	if ([start, end].some((bound) => bound !== null && typeof bound !== "bigint")) return void 0;
	const items = itemsIn(container)?.slice(Number(start), end === null ? void 0 : Number(end));
	if (typeof container === "string") return items?.join("");
	return items && is("list", container) ? list(items, container.sort) : void 0;
}
function isNumber(value) {
	return typeof value === "bigint" || typeof value === "number";
}
function integers(operator, a, b) {
	const result = a >= 0n && b > 0n && (operator === "//" || operator === "%") ? {
		"//": a / b,
		"%": a % b
	}[operator] : operator === "**" && b >= 0n && b <= 64n ? a ** b : {
		"+": a + b,
		"-": a - b,
		"*": a * b
	}[operator];
	return result !== void 0 && result < LARGEST_INTEGER && result > -LARGEST_INTEGER ? result : void 0;
}
function floats(operator, a, b) {
	const result = {
		"+": a + b,
		"-": a - b,
		"*": a * b,
		"/": a / b
	}[operator];
	return Number.isFinite(result) ? result : void 0;
}
function contains(container, item) {
	if (typeof container === "string") return typeof item === "string" ? container.includes(item) : void 0;
	const matches = itemsIn(container)?.map((candidate) => areEqual(candidate, item));
	return matches?.includes(true) || (matches?.includes(void 0) === false ? false : void 0);
}
function percentFormat(template, right) {
	if (/[{}]|%(?!s|(0\d)?d)/.test(template)) return void 0;
	const values = is("list", right) && right.sort === "tuple" ? right.items : [right];
	return fillTemplate(template.replace(/%(?:s|((?:0\d)?d))/g, "{:$1}"), (position) => values[Number(position)]);
}

// src/systems/pivot/review/python/standard-library.ts
const LONGEST_SEQUENCE = 25e4;
const BUILTIN_NAMES = new Set(`abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile complex delattr
  dict dir divmod enumerate eval exec exit filter float format frozenset getattr globals hasattr hash help hex id input
  int isinstance issubclass iter len list locals map max memoryview min next object oct open ord pow print property quit
  range repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip Ellipsis
  NotImplemented ExceptionGroup BaseExceptionGroup GeneratorExit KeyboardInterrupt StopAsyncIteration StopIteration
  SystemExit`.split(/\s+/));
function isBuiltin(name) {
	return BUILTIN_NAMES.has(name) || /^__|(Error|Exception|Warning)$/.test(name);
}
const HARMLESS = /^(builtins\.(print|len|str|repr|isinstance|min|max|sum|any|all|sorted|list|tuple|set|dict|zip|enumerate)|(json|logging|typing|pydantic|dataclasses|pathlib|os\.path|itertools|copy)\..*)$/;
function ofItems(work) {
	return ({ positional: [source = list([])], keywords }) => {
		const items = keywords.size === 0 ? itemsIn(source) : void 0;
		return items && work(items);
	};
}
function ofSequences(work) {
	return ({ positional, keywords }, run) => {
		const sequences = positional.map((sequence) => itemsIn(run.paidFor(sequence)));
		if (keywords.has("repeat") || !sequences.every((items) => items !== void 0)) return void 0;
		const rows = work(sequences, run);
		return rows && list(rows.map((row) => list(row, "tuple")));
	};
}
function zip(sequences) {
	const length = sequences.reduce((least, items) => Math.min(least, items.length), sequences[0]?.length ?? 0);
	return Array.from({ length }, (_, index) => sequences.map((items) => items[index]));
}
function product(sequences, run) {
	return sequences.reduce((rows, items) => {
		run.spend(rows.length * items.length * sequences.length);
		return rows.flatMap((row) => items.map((item) => [...row, item]));
	}, [[]]);
}
function range({ positional }) {
	if (!positional.every((bound) => typeof bound === "bigint")) return void 0;
	const [start = 0n, end = 0n, step = 1n] = positional.length === 1 ? [0n, ...positional] : positional;
	const length = Math.max(0, Math.ceil(Number(end - start) / Number(step)));
	if (!(length <= LONGEST_SEQUENCE)) return void 0;
	return list(Array.from({ length }, (_, index) => start + BigInt(index) * step));
}
function enumerate(call) {
	const [items, start = 0n] = [itemsIn(call.positional[0]), argument(call, 1, "start")];
	if (!items || typeof start !== "bigint") return void 0;
	return list(items.map((item, index) => list([start + BigInt(index), item], "tuple")));
}
function sorted(items) {
	if (items.every((item) => typeof item === "string")) return list(items.sort(compareText));
	return items.every((item) => typeof item === "bigint" || typeof item === "number") ? list(items.sort((a, b) => Number(a) - Number(b))) : void 0;
}
function wraps({ positional: [inner] }) {
	if (!is("function", inner)) return void 0;
	return native(({ positional: [wrapper] }) => is("function", wrapper) ? {
		...inner,
		wrapper
	} : void 0);
}
function cache({ positional: [target] }) {
	return is("function", target) ? target : native(cache);
}
function field(call) {
	if ([...call.keywords.keys()].some((name) => name.includes("alias"))) return void 0;
	const given = argument(call, 0, "default");
	if (given !== void 0) return given;
	return {
		is: "external",
		name: call.keywords.has("default_factory") ? "pydantic.Field" : "builtins.Ellipsis"
	};
}
function addSearchFolder({ positional }, run) {
	const folder = inRepository(pathText(positional.at(-1)) ?? "");
	if (folder !== void 0) run.importer.searchFirst(folder);
	return null;
}
const newPath = ({ positional }) => pathOf(joined(positional));
const absolutePath = ({ positional: [path] }) => resolved(pathText(path));
const FUNCTIONS = /* @__PURE__ */ new Map([
	["builtins.str", ({ positional: [value = ""] }) => stringOf(value)],
	["builtins.len", ({ positional: [value = null] }) => itemsIn(value) ? BigInt(sizeOf(value)) : void 0],
	["builtins.list", ofItems((items) => list(items))],
	["builtins.tuple", ofItems((items) => list(items, "tuple"))],
	["builtins.set", ofItems((items) => list(items, "set"))],
	["builtins.reversed", ofItems((items) => list(items.reverse()))],
	["builtins.sorted", ofItems(sorted)],
	["builtins.dict", dictFrom],
	["builtins.range", range],
	["builtins.enumerate", enumerate],
	["builtins.zip", ofSequences(zip)],
	["itertools.product", ofSequences(product)],
	["functools.wraps", wraps],
	["functools.cache", cache],
	["functools.lru_cache", cache],
	["typing.cast", ({ positional }) => positional[1]],
	["pydantic.Field", field],
	["pathlib.Path", newPath],
	["pathlib.PurePath", newPath],
	["pathlib.PurePosixPath", newPath],
	["os.fspath", ({ positional: [path] }) => pathText(path)],
	["os.path.join", ({ positional }) => joined(positional)],
	["os.path.abspath", absolutePath],
	["os.path.realpath", absolutePath],
	["os.path.dirname", ({ positional: [path] }) => parentOf(resolved(pathText(path)))],
	["sys.path.insert", addSearchFolder],
	["sys.path.append", addSearchFolder]
]);

// src/systems/pivot/review/python/expressions.ts
function evaluate(node, scope, run) {
	const value = run.isDeep ? void 0 : run.nested(() => EVALUATORS.get(node.type)?.(node, scope, run));
	return value === void 0 ? unknownAt(node, scope) : settled(value);
}
function decide(node, scope, run) {
	const value = evaluate(node, scope, run);
	return truthOf(value) ?? causeOf([value], node, scope);
}
function causeOf(operands, node, scope) {
	return vague(firstUnknown(operands) ?? unknownAt(node, scope));
}
const inner = (node, scope, run) => evaluate(first(node), scope, run);
const name = (node, scope, run) => {
	const holder = scope.holderOf(node.text);
	if (holder) return holder.names.get(node.text);
	if (isBuiltin(node.text)) return external(`builtins.${node.text}`);
	if (scope.module.isOpen || !run.isStrict) return void 0;
	const failure = `${code(node.text)} is not defined when ${code(scope.module.source.file)} runs. Define it, or import it outside any ${code("TYPE_CHECKING")} block.`;
	return {
		...unknownAt(node, scope),
		failure
	};
};
const string = (node, scope, run) => {
	if (/[bt]/.test(prefixOf(node))) return void 0;
	return concatenated(piecesOf(node).map((piece) => typeof piece === "string" ? piece : interpolated(piece, scope, run)), run);
};
function interpolated(node, scope, run) {
	const expression = part(node, "expression");
	const value = evaluate(expression, scope, run);
	const isPlain = (optional(node, "type_conversion")?.text ?? "!s") === "!s" && !hasChild(node, "=");
	return (isPlain ? formatted(value, part(node, "format_specifier").text.slice(1)) : void 0) ?? (isPlain && is("unknown", value) ? value : unknownAt(expression, scope));
}
function concatenated(pieces, run) {
	const text = pieces.map((piece) => run.paidFor(typeof piece === "string" ? piece : piece.sketch ?? "*")).join("");
	const unknown = firstUnknown(pieces);
	return unknown ? {
		...vague(unknown),
		sketch: text
	} : text;
}
const attribute = (node, scope, run) => attributeOf(evaluate(first(node), scope, run), node.children.at(-1)?.text ?? "", unknownAt(node, scope), run);
const subscript = (node, scope, run) => {
	const container = evaluate(first(node), scope, run);
	const written = node.type === "subscript" ? parts(node).slice(1) : parts(node.children[1]);
	if (written[0]?.type === "slice") return slice(container, written[0], scope, run);
	const [index = null, ...rest] = written.map((item) => evaluate(item, scope, run));
	if (is("external", container)) {
		if (container.name === "typing.Annotated") return annotated(index, rest, run);
		if (/^typing\.(Required|NotRequired|ReadOnly)$/.test(container.name)) return index;
		return container.name === "os.environ" || container.name === "sys.argv" ? void 0 : generic(container, index);
	}
	if (is("class", container) || is("annotated", container) || is("unknown", container)) return unsketched(container);
	if (typeof container === "string") run.spend(container.length);
	const item = rest.length === 0 ? itemAt(container, index) : void 0;
	return item === void 0 ? causeOf([index], node, scope) : item;
};
function annotated(base, metadata, run) {
	if (!is("annotated", base)) return {
		is: "annotated",
		base,
		metadata
	};
	run.spend(base.metadata.length);
	return {
		...base,
		metadata: [...base.metadata, ...metadata]
	};
}
function generic(container, parameter) {
	return is("unknown", parameter) && parameter.failure ? parameter : container;
}
function unsketched(value) {
	return is("unknown", value) ? {
		...value,
		sketch: void 0
	} : value;
}
function slice(container, { children }, scope, run) {
	const colons = children.filter(({ type }) => type === ":");
	const [start, end] = [children[0], children.at(-1)].map((bound) => bound?.named ? evaluate(bound, scope, run) : null);
	return colons.length === 1 ? sliceOf(run.paidFor(container), start ?? null, end ?? null) : void 0;
}
const binary = (node, scope, run) => {
	const [left = null, right = null] = parts(node).map((side) => evaluate(side, scope, run));
	return combine(node.children[1]?.type ?? "", left, right, run) ?? causeOf([left, right], node, scope);
};
function combine(operator, left, right, run) {
	const isText = (value) => typeof value === "string" || is("unknown", value);
	if (operator === "+" && isText(left) && isText(right)) return concatenated([left, right], run);
	const isType = (value) => value === null || is("external", value) || is("class", value) || is("annotated", value);
	if (operator === "|" && isType(left) && isType(right)) return external("typing.Union");
	if (operator === "%" && is("list", right)) for (const item of right.items) run.paidFor(stringOf(item));
	return applyOperator(operator, run.paidFor(left), run.paidFor(right));
}
const negative = (node, scope, run) => {
	const value = evaluate(first(node), scope, run);
	return node.children[0]?.type === "-" ? applyOperator("*", -1n, value) : void 0;
};
const not = (node, scope, run) => {
	const holds = decide(first(node), scope, run);
	return typeof holds === "boolean" ? !holds : holds;
};
const logical = (node, scope, run) => {
	const left = evaluate(part(node, "left"), scope, run);
	const right = () => evaluate(part(node, "right"), scope, run);
	const holds = truthOf(left);
	if (holds !== void 0) return holds === (part(node, "operator").type === "or") ? left : right();
	const doubt = causeOf([left], node, scope);
	run.perhaps(doubt, right);
	return doubt;
};
const comparison = (node, scope, run) => {
	const operands = parts(node).map((operand) => run.paidFor(evaluate(operand, scope, run)));
	const results = node.children.filter(({ field }) => field === "operators").map(({ type }, index) => compare(type, operands[index], operands[index + 1]));
	return results.includes(void 0) ? causeOf(operands, node, scope) : !results.includes(false);
};
const conditional = (node, scope, run) => {
	const [chosen, condition, otherwise] = parts(node);
	const holds = decide(condition, scope, run);
	if (typeof holds === "boolean") return evaluate(holds ? chosen : otherwise, scope, run);
	for (const branch of [chosen, otherwise]) {
		const value = run.perhaps(holds, () => evaluate(branch, scope, run));
		if (is("host", value)) value.doubt ??= holds;
	}
	return holds;
};
const walrus = (node, scope, run) => {
	const value = evaluate(part(node, "value"), scope, run);
	assign(part(node, "name"), value, scope, run);
	return value;
};
const EVALUATORS = new Map([
	["true", () => true],
	["false", () => false],
	["none", () => null],
	["ellipsis", () => external("builtins.Ellipsis")],
	["identifier", name],
	["integer", numberOf],
	["float", numberOf],
	["string", string],
	["concatenated_string", string],
	["type", inner],
	["parenthesized_expression", inner],
	["attribute", attribute],
	["member_type", attribute],
	["subscript", subscript],
	["generic_type", subscript],
	["binary_operator", binary],
	["union_type", binary],
	["unary_operator", negative],
	["not_operator", not],
	["boolean_operator", logical],
	["comparison_operator", comparison],
	["conditional_expression", conditional],
	["named_expression", walrus],
	["call", (...place) => evaluateCall(...place)],
	["lambda", (...place) => defineFunction(...place)],
	...[
		"list",
		"tuple",
		"set",
		"expression_list",
		"dictionary"
	].map((type) => [type, (...place) => collection(...place)]),
	...[
		"list_comprehension",
		"set_comprehension",
		"dictionary_comprehension",
		"generator_expression"
	].map((type) => [type, (...place) => comprehension(...place)])
]);

// src/systems/pivot/review/python/calls.ts
const LOGGING = /^(debug|info|warning|error)$/;
function evaluateCall(node, scope, run) {
	const written = part(node, "function");
	if (written.type !== "attribute") return apply(evaluate(written, scope, run), callAt(node, scope, run), run);
	const [receiver, method] = [evaluate(first(written), scope, run), part(written, "attribute").text];
	const call = callAt(node, scope, run);
	const callee = attributeOf(receiver, method, call.unknown, run);
	if (is("unknown", receiver)) {
		if (LOGGING.test(method)) return null;
		run.library.strayCall(method, receiver, call, run);
	} else if (is("unknown", callee)) release([receiver], call.unknown, run);
	return apply(callee, call, run);
}
function apply(callee, call, run) {
	if (is("function", callee) && !callee.doubt) return invoke(callee, call, run);
	if (is("class", callee)) return instantiate(callee, call, run);
	const given = [...call.positional, ...call.keywords.values()];
	const result = knownResult(callee, call, run);
	if (result !== void 0) return run.paidFor(result);
	const isHarmless = is("external", callee) && (HARMLESS.test(callee.name) || isOfLibrary(callee.name, run));
	if (!isHarmless && !is("native", callee)) release([callee, ...given], call.unknown, run);
	if (is("unknown", callee)) return {
		...callee,
		sketch: void 0
	};
	return is("external", callee) && !isHarmless ? call.unknown : vague(firstUnknown(given) ?? call.unknown);
}
function knownResult(callee, call, run) {
	if (is("native", callee)) return callee.call(call);
	if (!is("external", callee)) return void 0;
	if (isOfLibrary(callee.name, run)) return run.library.call(callee.name, call, run);
	const known = call.spread ? void 0 : FUNCTIONS.get(callee.name);
	if (known) run.paidFor(call.positional[0]);
	return known?.(call, run);
}
function isOfLibrary(name, { library }) {
	return name.startsWith(`${library.name}.`);
}
function release(values, doubt, run) {
	const reached = new Set(values);
	for (const value of reached) {
		run.spend();
		if (is("function", value) && run.library.isInUse()) invokeBlindly(value, doubt, run);
		if (is("host", value) || is("dict", value) || is("list", value) && value.sort !== "tuple") value.doubt ??= doubt;
		const inside = is("list", value) ? value.items : is("dict", value) ? value.entries.values() : [];
		for (const item of is("instance", value) ? value.fields.values() : inside) reached.add(item);
	}
}
function callAt(node, scope, run) {
	run.allocate();
	const call = {
		positional: [],
		keywords: /* @__PURE__ */ new Map(),
		scope,
		unknown: unknownAt(node, scope)
	};
	const written = part(node, node.type === "call" ? "arguments" : "superclasses");
	for (const item of written.type === "generator_expression" ? [written] : parts(written)) if (item.type === "keyword_argument") call.keywords.set(first(item).text, evaluate(part(item, "value"), scope, run));
	else if (item.type.endsWith("_splat")) spread(call, item, run.paidFor(evaluate(first(item), scope, run)));
	else call.positional.push(evaluate(item, scope, run));
	return call;
}
function spread(call, { type }, value) {
	const items = type === "list_splat" && itemsIn(value);
	if (items) for (const item of items) call.positional.push(settled(item));
	else if (is("dict", value)) for (const [key, item] of value.entries) call.keywords.set(String(key), settled(item));
	else call.spread ??= vague(firstUnknown([value]) ?? call.unknown);
}

// src/systems/pivot/review/python/classes.ts
const RECORD = /^(dataclasses\.dataclass|typing\.NamedTuple|pydantic\.BaseModel|.*\.StageParams)$/;
function defineClass(node, outer, run) {
	const around = withTypeParameters(node, outer);
	const bases = callAt(node, around, run).positional;
	const scope = around.inner(true);
	executeBlock(part(node, "body").children, scope, run);
	const lineage = unique([scope, ...bases.flatMap((base) => is("class", base) ? base.lineage : [])]);
	run.spend(lineage.length);
	const foreign = unique(bases.flatMap((base) => is("class", base) ? base.foreign : [base]));
	return {
		is: "class",
		name: part(node, "name").text,
		lineage,
		foreign
	};
}
function descendsFrom({ foreign }, ancestor) {
	return foreign.some((base) => is("external", base) && ancestor.test(base.name));
}
function fieldsOf({ lineage }) {
	return new Map(lineage.toReversed().flatMap(({ hints }) => [...hints]));
}
function declared({ lineage }, name) {
	return lineage.find(({ names }) => names.has(name))?.names.get(name);
}
function hasHooks({ lineage }) {
	return lineage.some(({ names }) => [...names].some(([name, value]) => name === "model_post_init" || is("function", value) && value.doubt));
}
function memberOf(owner, name) {
	if (is("instance", owner) && owner.fields.has(name)) return owner.fields.get(name);
	if (is("class", owner) && name === "__name__") return owner.name;
	const member = declared(is("class", owner) ? owner : owner.of, name);
	if (is("function", member)) return member.doubt || is("class", owner) ? member : {
		...member,
		self: owner
	};
	if (member === void 0 || is("instance", owner) || !descendsFrom(owner, /^enum\./)) return member;
	if (descendsFrom(owner, /^enum\.(Str|Int)Enum$/)) return member;
	return {
		is: "instance",
		of: owner,
		fields: new Map(Object.entries({
			name,
			value: member
		}))
	};
}
function instantiate(of, call, run) {
	if (descendsFrom(of, /^typing\.TypedDict$/)) return call.spread ?? {
		is: "dict",
		entries: new Map(call.keywords)
	};
	const instance = {
		is: "instance",
		of,
		fields: /* @__PURE__ */ new Map(),
		doubt: call.spread
	};
	const initialise = memberOf(instance, "__init__");
	if (is("function", initialise)) invoke(initialise, call, run);
	else if (descendsFrom(of, RECORD)) {
		const names = [...fieldsOf(of).keys()];
		run.spend(names.length);
		for (const [index, value] of call.positional.entries()) instance.fields.set(names[index] ?? "", value);
		for (const [name, value] of call.keywords) instance.fields.set(name, value);
		const finish = memberOf(instance, "__post_init__");
		if (is("function", finish)) invoke(finish, {
			...call,
			positional: [],
			keywords: /* @__PURE__ */ new Map()
		}, run);
	} else if (of.foreign.length > 0) return call.unknown;
	return instance;
}

// src/systems/pivot/review/python/attributes.ts
function external(name) {
	const usual = name.replace(/^typing_extensions\b/, "typing");
	return usual === "typing.TYPE_CHECKING" ? false : {
		is: "external",
		name: usual
	};
}
function attributeOf(owner, name, unknown, run) {
	const found = is("module", owner) ? exported(owner.module, name, unknown, run) : builtIn(owner, name, run);
	return found === void 0 ? unknown : found;
}
function builtIn(owner, name, run) {
	if (typeof owner === "string") return bound(STRING_METHODS.get(name), owner, run);
	if (typeof owner !== "object" || owner === null) return void 0;
	switch (owner.is) {
		case "unknown": return {
			...owner,
			sketch: void 0
		};
		case "external": return external(`${owner.name}.${name}`);
		case "list": return bound(LIST_METHODS.get(name), owner, run);
		case "dict": return bound(DICT_METHODS.get(name), owner, run);
		case "path": return pathAttribute(owner.text, name);
		case "host": return owner.attribute(name);
		case "function": return name === "__name__" ? owner.name : void 0;
		case "class":
		case "instance": return memberOf(owner, name);
		default: return;
	}
}
function bound(method, self, run) {
	return method && native((call) => method(self, call, run));
}
function exported(module, name, unknown, run) {
	const { names } = module.scope;
	if (names.has(name)) return names.get(name);
	const submodule = submoduleOf(module, name, run);
	if (submodule) return {
		is: "module",
		module: submodule
	};
	if (module.isOpen || name.startsWith("__") || run.trail.some((step) => step.module === module)) return void 0;
	if (!run.isStrict) return void 0;
	run.spend(names.size);
	const failure = `${code(module.source.file)} does not define ${code(name)}.${didYouMean(name, names.keys())}`;
	return {
		...unknown,
		failure
	};
}

// src/systems/pivot/review/python/imports.ts
function importOf(name) {
	const dotted = name.split(".");
	return {
		level: 0,
		dotted,
		bound: dotted.length
	};
}
function importsOf(statement) {
	const from = optional(statement, "module_name");
	const [, dots = "", path = ""] = /^(\.*)(.*)$/s.exec(from?.text.replace(/\s/g, "") ?? "") ?? [];
	const [level, start] = [dots.length, path.split(".").filter(Boolean)];
	if (hasChild(statement, "wildcard_import")) return [{
		as: "*",
		level,
		dotted: start,
		bound: start.length,
		node: statement
	}];
	return statement.children.filter(({ field }) => field === "name").map((node) => {
		const alias = optional(node, "alias")?.text;
		const dotted = [...start, ...(alias ? part(node, "name") : node).text.split(/\s*\.\s*/)];
		const bound = alias || from ? dotted.length : 1;
		return {
			as: alias ?? dotted[bound - 1],
			level,
			dotted,
			bound,
			node
		};
	});
}
function executeImport(statement, scope, run) {
	if (statement.type === "future_import_statement") {
		scope.module.defersHints ||= statement.text.includes("annotations");
		return;
	}
	for (const entry of importsOf(statement)) {
		const value = importDotted(entry, scope.module.source.file, unknownAt(entry.node, scope), run);
		if (entry.as === "*") importAll(value, scope, run);
		else run.bind(scope, entry.as, value);
	}
}
function startOf({ level, dotted }, importer, run) {
	const folder = level > 0 ? resolveInside(folderOf(importer), "../".repeat(level - 1) || ".") : void 0;
	const path = level > 0 ? folder && run.importer.packageAt(folder) : run.importer.locate(dotted);
	return path === void 0 ? void 0 : [path, level > 0 ? 0 : 1];
}
function importDotted(entry, importer, unknown, run) {
	const { dotted, bound, level } = entry;
	const start = startOf(entry, importer, run);
	if (!start) return level > 0 ? unknown : external(dotted.slice(0, bound).join("."));
	let value = {
		is: "module",
		module: load(start[0], run)
	};
	let result = value;
	for (let index = start[1]; index < dotted.length; index++) {
		const name = dotted[index];
		const submodule = is("module", value) && index < dotted.length - 1 ? submoduleOf(value.module, name, run) : void 0;
		value = submodule ? {
			is: "module",
			module: submodule
		} : attributeOf(value, name, unknown, run);
		if (index < bound) result = value;
	}
	return result;
}
function submoduleOf({ folder }, name, run) {
	const path = folder === void 0 ? void 0 : run.importer.within(folder, name);
	return path === void 0 ? void 0 : load(path, run);
}
function load(path, run) {
	const module = run.importer.open(path);
	if (module.scope.names.has("__file__")) return module;
	module.scope.names.set("__file__", absolute(path)).set("__name__", path.replace(/\.py$/, "").replaceAll("/", "."));
	for (const node of module.statements) {
		run.trail.push({
			node,
			module
		});
		execute(node, module.scope, run);
		run.trail.pop();
	}
	return module;
}
function importAll(from, scope, run) {
	scope.module.isOpen ||= !is("module", from) || from.module.isOpen;
	if (!is("module", from)) return;
	const { names } = from.module.scope;
	const listed = names.has("__all__") ? itemsIn(names.get("__all__")) : void 0;
	const exported = listed && new Set(listed);
	run.spend(names.size);
	for (const [name, value] of [...names]) if (exported ? exported.has(name) : !name.startsWith("_")) run.bind(scope, name, value);
}

// src/systems/pivot/review/python/names.ts
const IMPORT = /^import(_from)?_statement$/;
const OWN_SCOPE = /^(function_definition|class_definition|lambda)$|_comprehension$|^generator_expression$/;
const CHANGES_RECEIVER = /^(append|extend|insert|update|setdefault|add|pop|remove|discard|clear|sort|reverse)$/;
function definitionsIn(module) {
	const definitions = {
		statements: /* @__PURE__ */ new Map(),
		imports: /* @__PURE__ */ new Map()
	};
	const changes = /* @__PURE__ */ new Map();
	for (const statement of module) {
		const names = /* @__PURE__ */ new Set();
		if (statement.type === "function_definition") {
			const changed = unique([...descendants(statement)].flatMap(changedBy));
			const locals = localsOf(statement, void 0);
			changes.set(part(statement, "name").text, changed.filter((name) => !isLocal(name, locals)));
		}
		for (const node of descendants(statement, ({ type }) => !OWN_SCOPE.test(type))) {
			if (IMPORT.test(node.type)) for (const entry of importsOf(node)) append(definitions.imports, entry.as, entry);
			const called = node.type === "call" || node.type === "decorator" ? changes.get(first(node).text) : void 0;
			for (const name of [
				...boundBy(node),
				...changedBy(node),
				...called ?? []
			]) names.add(name);
		}
		for (const name of names) append(definitions.statements, name, statement);
	}
	return definitions;
}
function usesIn(code) {
	const uses = {
		chains: [],
		imports: []
	};
	const pending = [[code, void 0]];
	for (const [node, locals] of pending) {
		const chain = chainOf(node);
		if (IMPORT.test(node.type)) for (const entry of importsOf(node)) uses.imports.push(entry);
		else if (!chain) {
			const inner = localsOf(node, locals);
			for (const child of readParts(node)) pending.push([child, child.field === "parameters" ? locals : inner]);
		} else if (!isLocal(chain[0], locals)) uses.chains.push(chain);
	}
	return uses;
}
function isLocal(name, innermost) {
	for (let locals = innermost; locals; locals = locals.outer) if (locals.names.has(name)) return true;
	return false;
}
function localsOf(node, outer) {
	if (!OWN_SCOPE.test(node.type) || node.type === "class_definition") return outer;
	const inside = [...descendants(node, (inner) => inner === node || !OWN_SCOPE.test(inner.type))].slice(1);
	const parameters = parts(optional(node, "parameters")).map(({ text }) => /[^\s*:=]+/.exec(text)?.[0] ?? "");
	const names = /* @__PURE__ */ new Set([...parameters, ...inside.flatMap(boundBy)]);
	for (const { text } of inside.filter(({ type }) => type === "global_statement").flatMap(parts)) names.delete(text);
	return {
		names,
		outer
	};
}
function readParts(node) {
	return parts(node).filter((child, index) => {
		if (child.type !== "identifier") return true;
		if (node.type.endsWith("parameters") || node.type === "typed_parameter" && index === 0) return false;
		return child.field !== "name" && child.field !== "attribute" && !(node.type === "assignment" && index === 0);
	});
}
function chainOf(node) {
	const names = [];
	let current = node;
	for (; current.type === "attribute"; current = first(current)) names.push(part(current, "attribute").text);
	return current.type === "identifier" ? [current.text, ...names.reverse()] : void 0;
}
function boundBy(node) {
	if (/^(function|class)_definition$|^named_expression$/.test(node.type)) return [part(node, "name").text];
	if (node.type === "type_alias_statement") return [rootOf(first(part(node, "left")))];
	const target = node.type === "as_pattern_target" ? node : targetOf(node);
	return (target ? [...descendants(target, ({ type }) => type !== "attribute" && type !== "subscript")] : []).filter(({ type }) => type === "identifier").map(({ text }) => text);
}
function changedBy(node) {
	const callee = node.type === "call" ? part(node, "function") : void 0;
	const changed = callee && CHANGES_RECEIVER.test(part(callee, "attribute").text) ? callee : targetOf(node);
	return changed?.type === "attribute" || changed?.type === "subscript" ? [rootOf(changed)] : [];
}
function targetOf(node) {
	return /assignment$|^for_/.test(node.type) ? optional(node, "left") : void 0;
}
function rootOf(node) {
	let current = node;
	while (/^(attribute|subscript|generic_type)$/.test(current.type)) current = first(current);
	return current.text;
}

// src/systems/pivot/review/python/print.ts
const INDENT = "    ";
const BINDING = [
	"or",
	"and",
	"not",
	"compare",
	"|",
	"^",
	"&",
	"<< >>",
	"+ -",
	"* / // % @",
	"unary",
	"**"
];
const LOOSE = /^(lambda|conditional_expression|named_expression|yield|await|list_splat)$/;
const ROOMY = /(_statement|assignment|_comprehension)$|^(elif|case)_clause$|^(generator_expression|argument_list|keyword_argument|pair|list|tuple|set|type|parenthesized_expression|expression_list)$/;
const TIGHT = /^(attribute|member_type|keyword_argument|default_parameter|slice|unary_operator|decorator|dotted_name|relative_import|import_prefix|interpolation|call|generic_type)$|splat/;
function print(node, indent = "", depth = 0) {
	if (depth > 200) return node.text;
	if (isString(node)) return printString(node, depth);
	if (node.children.length === 0) return /^(integer|float)$/.test(node.type) ? printNumber(node.text) : node.text;
	if (node.type === "parameters" && parts(node).length > 1) return `(\n${parts(node).map((parameter) => `${indent}${INDENT}${print(parameter, indent, depth + 1)},\n`).join("")}${indent})`;
	const isBare = node.type === "expression_list" || node.type === "pattern_list";
	let text = isBare ? "(" : "";
	let previous;
	for (const child of withoutTrailingComma(node)) {
		if (child.type === "block") text += printBlock(child, node, indent + INDENT, depth);
		else text += gapBefore(child, previous, node, indent) + print(unwrapped(child, node), indent, depth + 1);
		previous = child;
	}
	return isBare ? `${text})` : text;
}
function printBlock(block, owner, indent, depth) {
	const isDocstring = (statement, index) => index === 0 && owner.type.endsWith("_definition") && statement.type === "expression_statement" && isString(first(statement));
	const lines = parts(block).filter((statement, index) => !isDocstring(statement, index)).map((statement) => print(statement, indent, depth + 1));
	return (lines.length > 0 ? lines : ["pass"]).map((line) => `\n${indent}${line}`).join("");
}
function printString(node, depth) {
	const pieces = piecesOf(node);
	const isTemplate = pieces.some((piece) => typeof piece !== "string");
	const body = pieces.map((piece) => {
		if (typeof piece !== "string") return printField(piece, depth);
		const escaped = JSON.stringify(piece).slice(1, -1);
		return isTemplate ? escaped.replace(/[{}]/g, "$&$&") : escaped;
	});
	return `${prefixOf(node).replace(/[rfu]/g, "")}${isTemplate ? "f" : ""}"${body.join("")}"`;
}
function printField(field, depth) {
	return field.children.map((child) => child.field === "expression" ? print(child, "", depth + 1) : child.text).join("");
}
function printNumber(text) {
	return text.toLowerCase().replaceAll("_", "").replace(/^\./, "0.").replace(/\.(?!\d)/, ".0");
}
function withoutTrailingComma(node) {
	const { type, children } = node;
	const commas = children.filter((child) => child.type === ",");
	const last = children.at(/^[)\]}]$/.test(children.at(-1)?.type ?? "") ? -2 : -1);
	const matters = commas.length === 1 && /^(tuple|tuple_pattern|subscript|expression_list|pattern_list)$/.test(type);
	const kept = last?.type === "," && !matters ? children.filter((child) => child !== last) : children;
	return type === "import_from_statement" ? kept.filter((child) => !"()".includes(child.type)) : kept;
}
function gapBefore(child, previous, parent, indent) {
	if (!previous) return "";
	if (previous.type === "block" || previous.type === "decorator" || /^(elif|else|except|finally)\w*_clause$/.test(child.type)) return `\n${indent}`;
	if (TIGHT.test(parent.type) || /^[([{]$/.test(previous.type) || /^[)\]},:]$/.test(child.type)) return "";
	return child.type === "[" || /^(parameters|argument_list|type_parameter)$/.test(child.type) ? "" : " ";
}
function unwrapped(node, parent) {
	let current = node;
	while (current.type === "parenthesized_expression") {
		const inner = first(current);
		if (ROOMY.test(parent.type) ? LOOSE.test(inner.type) && inner.type !== "conditional_expression" : !bindsTighter(inner, parent)) break;
		current = inner;
	}
	return current;
}
function bindsTighter(inner, parent) {
	if (LOOSE.test(inner.type)) return false;
	const [own, outer] = [bindingOf(inner), bindingOf(parent)];
	return own === void 0 || own > (outer ?? (LOOSE.test(parent.type) && parent.type !== "await" && parent.type !== "list_splat" ? -1 : 1e400));
}
function bindingOf(node) {
	const special = {
		not_operator: "not",
		comparison_operator: "compare",
		unary_operator: "unary"
	}[node.type];
	if (!special && !optional(node, "operator")) return void 0;
	return BINDING.findIndex((level) => level.split(" ").includes(special ?? part(node, "operator").type));
}

// src/systems/pivot/review/python/reach.ts
const LONGEST_CHAIN = 12;
const indexes = /* @__PURE__ */ new WeakMap();
const analyses = /* @__PURE__ */ new WeakMap();
function reachOf(roots, run) {
	return new Search(run).from(roots);
}
var Search = class {
	run;
	#found = /* @__PURE__ */ new Map();
	#imports = /* @__PURE__ */ new Set();
	#sought = /* @__PURE__ */ new Map();
	constructor(run) {
		this.run = run;
	}
	from(roots) {
		for (const root of roots) if (typeof root === "string") this.#follow(importOf(root), "", []);
		else this.#add(root.node, root.module, titleOf(root.node));
		for (const { module, chain } of this.#sought.values()) this.#find(module, chain);
		const texts = /* @__PURE__ */ new Map();
		for (const [node, { name }] of this.#found) append(texts, name, analysisOf(node).text);
		return {
			definitions: new Map(Array.from(texts, ([name, all]) => [name, unique(all).join("\n")])),
			imports: [...this.#imports].sort()
		};
	}
	#add(node, module, name) {
		if (this.#found.has(node)) return;
		this.#found.set(node, {
			name,
			module
		});
		const { chains, imports } = analysisOf(node);
		const local = new Map(imports.map((entry) => [entry.as, entry]));
		for (const chain of chains) {
			const entry = local.get(chain[0]);
			if (entry) this.#follow(entry, module.source.file, chain.slice(1));
			else this.#seek(module, chain);
		}
	}
	#seek(module, chain) {
		const short = chain.slice(0, LONGEST_CHAIN);
		const key = `${module.source.file}:${short.join(".")}`;
		if (!this.#sought.has(key)) this.#sought.set(key, {
			module,
			chain: short
		});
	}
	#find(module, [name, ...rest]) {
		const { statements, imports } = definitionsOf(module);
		if (name === void 0) {
			for (const known of [...statements.keys(), ...imports.keys()]) this.#seek(module, [known]);
			return;
		}
		for (const statement of statements.get(name) ?? []) this.#add(statement, module, name);
		for (const entry of imports.get(name) ?? []) this.#follow(entry, module.source.file, rest);
		const submodule = module.folder === void 0 ? void 0 : this.run.importer.within(module.folder, name);
		if (submodule !== void 0) this.#seek(this.run.importer.open(submodule), rest);
		if (statements.has(name) || imports.has(name)) return;
		for (const entry of imports.get("*") ?? []) this.#follow(entry, module.source.file, [name, ...rest]);
	}
	#follow(entry, importer, rest) {
		const bound = entry.dotted.slice(0, entry.bound);
		const start = startOf(entry, importer, this.run);
		if (start) this.#seek(this.run.importer.open(start[0]), [...bound, ...rest].slice(start[1]));
		else this.#imports.add(bound.join("."));
	}
};
function titleOf(statement) {
	const definition = optional(statement, "definition") ?? statement;
	return definition.type.endsWith("_definition") ? part(definition, "name").text : "<module>";
}
function definitionsOf({ statements }) {
	const definitions = indexes.get(statements) ?? definitionsIn(statements);
	indexes.set(statements, definitions);
	return definitions;
}
function analysisOf(node) {
	const analysis = analyses.get(node) ?? {
		...usesIn(node),
		text: print(node)
	};
	analyses.set(node, analysis);
	return analysis;
}

// src/systems/pivot/review/code.ts
const DECLARATIVE = /^(pivot|typing|typing_extensions)(\.|$)/;
var CodeReader = class {
	run;
	#known = /* @__PURE__ */ new Map();
	constructor(run) {
		this.run = run;
	}
	read(roots) {
		const key = roots.map((root) => typeof root === "string" ? root : `${root.module.source.file}:${root.node.at}`).join();
		return cached(this.#known, key, () => {
			const { definitions, imports } = reachOf(roots, this.run);
			const used = imports.filter((name) => !DECLARATIVE.test(name)).map((name) => scalar(name));
			return mapNode([...Array.from(definitions, ([name, text]) => [name, scalar(text)]), ["<imports>", used.length > 0 ? listNode(used, { unordered: true }) : void 0]]);
		});
	}
};
function definitionOf({ node, scope: { module } }) {
	return {
		node: module.statements.findLast(({ at }) => at <= node.at) ?? node,
		module
	};
}

// src/systems/pivot/review/findings.ts
var Findings = class {
	#found = /* @__PURE__ */ new Map();
	get all() {
		return [...this.#found.values()];
	}
	add(severity, rule, location, message) {
		const key = `${location.source.file}:${location.at}:${message}`;
		if (!this.#found.has(key)) this.#found.set(key, findingAt(location, severity, rule, message));
	}
	error(rule, location, message) {
		this.add("error", rule, location, message);
	}
	warning(rule, location, message) {
		this.add("warning", rule, location, message);
	}
};

// src/systems/pivot/review/gap.ts
function gapOf({ location, text, failure }) {
	return {
		location,
		failure,
		cause: `it depends on ${code(text)}, which only running the code would tell`
	};
}

// src/systems/pivot/review/limits.ts
function checkStageCount(count, at) {
	if (count <= 1e5) return;
	throw new LimitExceeded("limit/stages", "This generates more than 100,000 stages. Split the pipeline.", at);
}
const CHARACTERS_PER_VALUE = 50;
var Allowance = class {
	#left = MOST_NODES;
	spend(at, length = 0) {
		this.#left -= 1 + length / CHARACTERS_PER_VALUE;
		if (this.#left < 0) throw tooManyNodes(at);
	}
};

// src/systems/pivot/review/library.ts
const MARKERS = [
	"Dep",
	"PlaceholderDep",
	"Out",
	"Metric",
	"Plot",
	"IncrementalOut",
	"DirectoryOut"
];
const LONGEST_NAME = 300;
var Marker = class {
	sort;
	is = "host";
	path;
	cache;
	location;
	lacksLoader;
	constructor(sort, call) {
		this.sort = sort;
		this.path = argument(call, 0, "path") ?? call.spread ?? null;
		this.cache = argument(call, 2, "cache") ?? sort !== "Metric";
		this.location = call.unknown.location;
		const loader = argument(call, sort === "PlaceholderDep" ? 0 : 1, "loader") ?? call.spread;
		this.lacksLoader = loader === void 0 && sort !== "Metric";
	}
	attribute(name) {
		return name === "path" ? this.path : void 0;
	}
};
var Pipeline = class Pipeline {
	name;
	root;
	location;
	run;
	is = "host";
	entries = [];
	doubt;
	constructor(name, root, location, run) {
		this.name = name;
		this.root = root;
		this.location = location;
		this.run = run;
	}
	attribute(name) {
		if (name === "register") return native((call) => this.#add(entryOf(call, this.root, this.run)));
		if (name === "include") return native((call) => this.#include(call));
		if (name === "name") return this.name;
		if (name === "root") return typeof this.root === "string" ? pathOf(this.root) : this.root;
		return /^(list_stages|get|get_stage|build_dag)$/.test(name) ? native(() => void 0) : void 0;
	}
	#add(entry, name = entry.name, doubt = entry.doubt) {
		checkStageCount(this.entries.push({
			entry,
			name,
			doubt
		}), this.run.trail[0]?.node.at);
		return null;
	}
	#include(call) {
		const other = argument(call, 0, "other");
		if (!(other instanceof Pipeline)) {
			this.doubt ??= vague(firstUnknown([other ?? null]) ?? call.unknown);
			return null;
		}
		this.doubt ??= other.doubt;
		this.run.spend(this.entries.length + other.entries.length);
		const taken = new Set(this.entries.map(({ name }) => name));
		const collides = other.entries.some(({ name }) => taken.has(name));
		for (const { entry, name, doubt } of [...other.entries]) {
			const wanted = collides ? `${typeof other.name === "string" ? other.name : "*"}/${name}` : name;
			let free = wanted;
			for (let count = 2; collides && taken.has(free); count++) free = `${wanted}_${count}`;
			this.#add(entry, free, doubt ?? this.run.doubt);
		}
		return null;
	}
};
function entryOf(call, root, run) {
	const func = argument(call, 0, "func") ?? call.spread ?? null;
	const ownName = is("function", func) ? func.name : is("external", func) ? func.name.split(".").at(-1) : void 0;
	const name = call.keywords.get("name") || call.spread || ownName || func;
	const entry = {
		call,
		func,
		root,
		doubt: run.doubt,
		trail: [...run.trail]
	};
	if (typeof name === "string") return {
		...entry,
		name: name.slice(0, LONGEST_NAME)
	};
	const nameDoubt = is("unknown", name) ? name : call.unknown;
	return {
		...entry,
		name: nameDoubt.sketch ?? "*",
		nameDoubt
	};
}
var Pivot = class {
	projectRoot;
	name = "pivot";
	strays = [];
	#hasPipelines = false;
	constructor(projectRoot) {
		this.projectRoot = projectRoot;
	}
	call(name, call, run) {
		const last = name.slice(name.lastIndexOf(".") + 1);
		const marker = MARKERS.find((sort) => sort === last);
		if (marker) return new Marker(marker, call);
		if (last === "get_project_root") return pathOf(absolute(this.projectRoot));
		if (last !== "Pipeline") return void 0;
		this.#hasPipelines = true;
		const given = call.keywords.get("root") ?? call.spread ?? absolute(folderOf(call.scope.module.source.file));
		const root = resolved(pathText(given)) ?? vague(firstUnknown([given]) ?? call.unknown);
		return new Pipeline(argument(call, 0, "name") ?? call.unknown, root, call.unknown.location, run);
	}
	strayCall(method, receiver, call, run) {
		if (method !== "register" || call.scope.module !== run.trail[0]?.module) return;
		const entry = {
			...entryOf(call, vague(receiver), run),
			doubt: receiver
		};
		if (is("function", entry.func)) checkStageCount(this.strays.push(entry), call.unknown.location.at);
	}
	isInUse() {
		return this.#hasPipelines;
	}
};

// src/systems/pivot/review/params-model.ts
function modelOf(type, run) {
	const fields = /* @__PURE__ */ new Map();
	let isCustom = hasHooks(type) || type.foreign.length > 1 || [
		"model_config",
		"Config",
		"__init__"
	].some((name) => declared(type, name) !== void 0);
	for (const [name, written] of fieldsOf(type)) {
		const [hint, given] = [resolveHint(written, run), declared(type, name)];
		if (name.startsWith("_") || is("external", hint) && hint.name === "typing.ClassVar") continue;
		const metadata = is("annotated", hint) ? hint.metadata : [];
		isCustom ||= firstUnknown([
			hint,
			given ?? null,
			...metadata
		]) !== void 0;
		const hasNoDefault = (value) => is("external", value) && value.name === "builtins.Ellipsis";
		fields.set(name, {
			type: is("external", hint) ? /^builtins\.(int|float|str|bool)$/.exec(hint.name)?.[1] : void 0,
			fallback: given === void 0 || is("external", given) ? void 0 : nodeOf(given, run),
			isRequired: (given === void 0 || hasNoDefault(given)) && metadata.every(hasNoDefault)
		});
	}
	return {
		name: type.name,
		lineage: type.lineage,
		fields,
		isCustom
	};
}
function nodeOf(written, run) {
	const value = settled(written);
	if (typeof value === "bigint") return {
		...scalar(Number(value)),
		text: String(value)
	};
	if (isPrimitive(value)) return scalar(value);
	if (is("path", value)) return scalar(inRepository(value.text) ?? value.text);
	if (is("external", value)) return scalar(value.name);
	if (run.isDeep) return void 0;
	run.allocate();
	const inner = (item) => run.nested(() => nodeOf(item, run));
	if (is("list", value)) {
		const items = value.items.map(inner);
		return items.every((item) => item !== void 0) ? listNode(items, { unordered: value.sort === "set" }) : void 0;
	}
	if (is("instance", value) && descendsFrom(value.of, /^enum\./)) return inner(value.fields.get("value") ?? null);
	const entries = is("dict", value) ? value.entries : is("instance", value) ? value.fields : void 0;
	const node = entries && mapNode([...entries].map(([key, item]) => [stringOf(key) ?? "", inner(item)]));
	return node?.entries.size === entries?.size ? node : void 0;
}

// src/systems/pivot/review/signature.ts
const SINGLE = "_single";
const PLAIN_TYPE = /^(builtins|typing|collections|pathlib|pandas|polars|numpy)\./;
function opaqueSignature(name, gap) {
	return {
		name,
		deps: /* @__PURE__ */ new Map(),
		outs: /* @__PURE__ */ new Map(),
		inputGap: gap,
		outputGap: gap
	};
}
function signatureOf(func, location, run, findings) {
	if (is("function", func)) return run.attempt(() => new SignatureReader(func, run, findings).read()) ?? opaqueSignature(func.name, gapOf(unknownAt(func.node, func.scope)));
	if (is("external", func)) {
		const cause = `${code(func.name)} is not in the repository, or not in a folder of ${code("python-path")}`;
		return opaqueSignature(func.name, {
			location,
			cause
		});
	}
	return opaqueSignature("*", is("unknown", func) ? gapOf(func) : {
		location,
		cause: "its function is no plain `def`"
	});
}
var SignatureReader = class {
	func;
	run;
	findings;
	#signature;
	#location;
	constructor(func, run, findings) {
		this.func = func;
		this.run = run;
		this.findings = findings;
		const gap = func.doubt && gapOf(func.doubt);
		this.#signature = {
			name: func.name,
			deps: /* @__PURE__ */ new Map(),
			outs: /* @__PURE__ */ new Map(),
			inputGap: gap,
			outputGap: gap
		};
		this.#location = locationOf(func.node, func.scope);
	}
	read() {
		for (const { name, hint } of this.func.parameters) if (hint !== void 0) this.#readParameter(name, hint);
		this.#readReturn(this.#resolve(this.func.returns ?? null));
		if (!this.#signature.outputGap) this.#checkIncremental();
		return this.#signature;
	}
	#readParameter(name, written) {
		const hint = this.#resolve(written);
		const type = is("annotated", hint) ? this.#resolve(hint.base) : hint;
		const marker = markerIn(hint, /Dep$|^IncrementalOut$/);
		if (marker) this.#signature.deps.set(name, marker);
		else if (is("class", type) && descendsFrom(type, /^pivot\..*StageParams$/)) this.#signature.params ??= modelOf(type, this.run);
		else this.#signature.inputGap ??= this.#gapIn(hint);
	}
	#readReturn(hint) {
		const marker = markerIn(hint, OUTPUT);
		if (marker) this.#signature.outs.set(SINGLE, marker);
		else {
			this.#signature.outputGap ??= this.#gapIn(hint);
			if (is("class", hint) && descendsFrom(hint, /^typing\.TypedDict$/)) this.#readFields(hint);
		}
	}
	#readFields(type) {
		const bare = [];
		for (const [name, written] of fieldsOf(type)) {
			const hint = this.#resolve(written);
			const marker = markerIn(hint, OUTPUT);
			const gap = marker ? void 0 : this.#gapIn(hint);
			if (marker) this.#signature.outs.set(name, marker);
			else if (gap) this.#signature.outputGap ??= gap;
			else bare.push(name);
		}
		const returned = `${code(this.func.name)} returns ${code(type.name)}`;
		if (bare.length > 0) this.#refuse(`${returned}, which has no output marker on ${codeList(bare)}. Annotate each field with ${code("Out")}.`);
		else if (this.#signature.outs.size === 0 && !this.#signature.outputGap) this.#refuse(`${returned}, which has no fields. Return ${code("None")} from a stage without outputs.`);
	}
	#checkIncremental() {
		const { deps, outs } = this.#signature;
		for (const [name, { sort, path }] of deps) {
			const output = outs.get("_single") ?? outs.get(name);
			const isSamePath = typeof path !== "string" || typeof output?.path !== "string" || path === output.path;
			if (sort !== "IncrementalOut" || output?.sort === sort && isSamePath) continue;
			this.#refuse(`${code(this.func.name)} takes the ${code(sort)} ${code(name)} but does not return it. Return one with the same name and path.`);
		}
	}
	#resolve(written) {
		const hint = resolveHint(written, this.run);
		const inside = is("annotated", hint) ? [hint.base, ...hint.metadata] : [hint];
		for (const item of inside) {
			const value = item instanceof Marker ? item.path : item;
			if (is("unknown", value) && value.failure) this.findings.error("pivot/undefined-name", value.location, value.failure);
			if (item instanceof Marker && item.lacksLoader) this.#refuse(`${code(item.sort)} needs a loader. Add one, such as ${code("loaders.PathOnly()")}.`, item.location);
		}
		return hint;
	}
	#gapIn(hint) {
		const inside = is("annotated", hint) ? [hint.base, ...hint.metadata] : is("class", hint) ? hint.foreign : [hint];
		const unknown = firstUnknown(inside);
		if (unknown) return gapOf(unknown);
		for (const value of inside) {
			const name = is("external", value) && !PLAIN_TYPE.test(value.name) ? value.name : is("instance", value) ? value.of.name : void 0;
			if (name) return {
				location: this.#location,
				cause: `its annotations use ${code(name)}, which pipegate cannot see into`
			};
		}
	}
	#refuse(message, location = this.#location) {
		this.findings.error("pivot/invalid-signature", location, message);
	}
};
const OUTPUT = /Out$|^Metric$|^Plot$/;
function markerIn(hint, sort) {
	if (!is("annotated", hint)) return void 0;
	return hint.metadata.find((item) => item instanceof Marker && sort.test(item.sort));
}

// src/systems/pivot/review/functions.ts
function readFunctions(stages, log, run) {
	const findings = new Findings();
	const reader = new CodeReader(run);
	const signatures = /* @__PURE__ */ new Map();
	const functions = /* @__PURE__ */ new Map();
	for (const stage of stages) {
		const [python, variants] = [child(stage, "python"), makerOf(stage)];
		const [func = null, maker] = [python, variants].map((node) => node && importFunction(node, log, run));
		if (is("unknown", maker) && maker.failure) findings.error("pivot/undefined-name", log.location(variants), maker.failure);
		const signature = cached(signatures, func, () => signatureOf(func, log.location(python), run, findings));
		const roots = [python, variants].flatMap((node) => textOf(node) ?? []);
		functions.set(stage, {
			signature,
			code: reader.read(roots)
		});
	}
	return {
		functions,
		findings
	};
}
function makerOf(stage) {
	const variants = child(stage, "variants");
	return variants?.type === "string" && child(stage, "matrix")?.type !== "map" ? variants : void 0;
}
function importFunction(node, log, run) {
	const text = textOf(node) ?? "";
	const unknown = {
		is: "unknown",
		text,
		location: log.location(node)
	};
	return run.attempt(() => importDotted(importOf(text), log.source.file, unknown, run)) ?? unknown;
}

// src/systems/pivot/review/matrix.ts
function dimensionsOf(matrix, log) {
	const dimensions = /* @__PURE__ */ new Map();
	for (const [name, written] of entriesOf(matrix)) {
		const choices = /* @__PURE__ */ new Map();
		for (const value of itemsOf(written).filter(isScalar)) choices.set(pythonText(value), { value });
		for (const [key, overrides] of entriesOf(written)) choices.set(key, {
			value: scalar(key),
			overrides
		});
		if (choices.size === 0) log.error("pivot/invalid-matrix", keyOf(written), `The dimension ${code(name)} is empty. Give it a value, or remove it.`);
		dimensions.set(name, [...choices.values()]);
	}
	return dimensions;
}
function countOf(dimensions) {
	return [...dimensions.values()].reduce((count, choices) => count * choices.length, 1) || 0;
}
function variantsOf(key, stage, dimensions, log) {
	const [base, template] = key.split(/@(.*)/s);
	const problem = template === void 0 ? void 0 : problemIn(key, template, [...dimensions.keys()]);
	if (problem) log.error("pivot/invalid-matrix", keyOf(stage), problem);
	const count = problem ? 0 : countOf(dimensions);
	return Array.from({ length: count }, (_, index) => {
		const variant = {
			values: /* @__PURE__ */ new Map(),
			overrides: []
		};
		let stride = count;
		for (const [name, choices] of dimensions) {
			stride /= choices.length;
			const { value, overrides } = choices[Math.floor(index / stride) % choices.length];
			variant.values.set(name, value);
			if (overrides) variant.overrides.push(overrides);
		}
		const suffix = template?.replace(FIELD, (_, name) => pythonText(variant.values.get(name))) ?? Array.from(variant.values.values(), pythonText).join("_");
		return {
			...variant,
			name: `${base}@${suffix}`
		};
	});
}
const FIELD = /\{(\w+)\}/g;
function problemIn(key, template, names) {
	if (!key.includes("@{")) return `${code(key)} has a matrix, so its ${code("@")} must start a template such as ${code("@{model}")}. Add one, or drop the suffix.`;
	const used = new Set(Array.from(template.matchAll(FIELD), ([, name]) => name));
	const missing = names.filter((name) => !used.delete(name));
	if (missing.length > 0) return `The name ${code(key)} leaves out ${codeList(missing)}. Use every dimension in it.`;
	return used.size > 0 ? `The name ${code(key)} uses ${codeList([...used])}, which the matrix lacks. Use only its dimensions.` : void 0;
}

// src/systems/pivot/review/component.ts
async function componentOf(stage, params, lock, context) {
	const { registration, deps, outs, uncached, gaps } = stage;
	const { location } = registration;
	const lockedDeps = deps.isOpen && lock?.deps || [];
	const lockedOuts = outs.isOpen && lock?.outs || [];
	const areDefaults = registration.deps === void 0;
	const declared = [...areDefaults && lock ? [] : deps.artifacts.values()].flatMap((artifact) => artifact.paths.map((name) => {
		return {
			name,
			location: artifact.location.source.file === location.source.file ? artifact.location : location,
			optional: areDefaults || void 0
		};
	}));
	const needs = uniqueBy([...declared, ...lockedDeps.map((name) => ({
		name,
		location
	}))], ({ name }) => name);
	const read = needs.map(({ name }) => name);
	const written = [...outs.artifacts.values()].flatMap(({ paths }) => paths);
	const known = new Set(written);
	const value = mapNode([
		["function", scalar(registration.signature.name)],
		["deps", shown(deps)],
		["outs", shown(outs)],
		["uncached", setOf(uncached)],
		["locked-deps", setOf(lockedDeps)],
		["locked-outs", setOf(lockedOuts)],
		["params", params],
		["mutex", setOf(registration.mutex.map((group) => group.trim().toLowerCase()))],
		["code", registration.code],
		["inputs", context.compares ? await trackedInputs(context, read) : void 0]
	]);
	return {
		type: "stage",
		name: registration.name,
		location,
		value,
		needs,
		provides: [...written, ...unique(lockedOuts).filter((path) => !known.has(path))],
		incomplete: gaps.length > 0 || void 0
	};
}
function shown({ artifacts }) {
	return mapNode(Array.from(artifacts, ([name, artifact]) => {
		const paths = artifact.shown.map((path) => scalar(path));
		return [name, paths.length === 1 ? paths[0] : listNode(paths)];
	}));
}
function setOf(items) {
	return items.length > 0 ? listNode(unique(items).map((item) => scalar(item)), { unordered: true }) : void 0;
}

// src/systems/pivot/review/gaps.ts
function reportGaps(stages, locked, findings) {
	const all = stages.flatMap((stage) => stage.gaps.map((gap) => ({
		...gap,
		stage
	})));
	for (const group of groupBy(all, ({ location, cause }) => `${location.source.file}:${location.at}:${cause}`).values()) {
		const { location, cause, failure } = group[0];
		if (failure) {
			findings.error("pivot/undefined-name", location, failure);
			continue;
		}
		const [name = "*", ...others] = unique(group.map(({ stage }) => stage.registration.name));
		const subject = name === "*" ? "The pipeline" : `The stage ${code(name)}`;
		const also = others.length > 0 ? ` So ${others.length === 1 ? "is" : "are"} ${plural(others.length, "other stage")}.` : "";
		const remedy = group.every(({ stage }) => locked.has(stage)) ? "The lock files show what the last run read and wrote; spell it out to have a change checked before it runs." : "Changes and links may be missed; spell it out, or commit Pivot's lock files.";
		findings.warning("pivot/incomplete", location, `${subject} is incomplete, because ${cause}.${also} ${remedy}`);
	}
}

// src/systems/pivot/review/names.ts
const NAME = /^[a-zA-Z][\w-]*$/;
const RULE = "must start with a letter and hold only letters, digits, `_` and `-`";
const LOCK_NAME = /^[\w@./-]{1,200}$/;
function checkPipelineName(name, location, findings, fix = "Rename it.") {
	if (!NAME.test(name)) findings.error("pivot/invalid-name", location, `The pipeline's name ${code(name)} ${RULE}. ${fix}`);
}
function checkStageName(name, location, findings) {
	const [base = ""] = name.split("@");
	if (!NAME.test(base)) findings.error("pivot/invalid-name", location, `The stage name ${code(base)} ${RULE}. Rename it.`);
	else if (!LOCK_NAME.test(name) || /\/\.\.(\/|$)/.test(name)) {
		const message = `Pivot cannot name a lock file after the stage ${code(name)}. Use at most 200 letters, digits and ${code("_@./-")}.`;
		findings.error("pivot/invalid-name", location, message);
	}
}
function reportDuplicate(name, location, findings) {
	const message = `The pipeline already has a stage called ${code(name)}. Give each stage its own name.`;
	findings.error("pivot/duplicate-stage", location, message);
}
function fits(text, pattern) {
	const pieces = pattern.split("*");
	let at = 0;
	for (const piece of pieces) {
		const found = text.indexOf(piece, at);
		if (found < 0) return false;
		at = found + piece.length;
	}
	return text.startsWith(pieces[0] ?? "") && text.endsWith(pieces.at(-1) ?? "");
}

// src/systems/pivot/review/locks.ts
const REQUIRED$1 = [
	"code_manifest",
	"params",
	"deps",
	"outs",
	"dep_generations"
];
async function readLocks(pattern, root, projectRoot, files) {
	const folder = posix.join(root, ".pivot/stages");
	const exact = `${folder}/${pattern}.lock`;
	const locks = [];
	for (const file of pattern.includes("*") ? files.under(folder) : files.has(exact) ? [exact] : []) {
		if (!fits(file, exact)) continue;
		const [lock] = (await files.parse(file, PYYAML)).roots;
		if (REQUIRED$1.some((key) => (child(lock, key)?.type ?? "null") === "null")) continue;
		const pathsOf = (key) => itemsOf(child(lock, key)).flatMap((entry) => resolveInside(projectRoot, textOf(child(entry, "path")) || "/") ?? []);
		locks.push({
			file,
			name: file.slice(folder.length + 1, -5),
			deps: pathsOf("deps"),
			outs: pathsOf("outs")
		});
	}
	return locks;
}

// src/systems/pivot/review/schema.ts
function named(item) {
	return refined(map(item), (node, log) => {
		for (const [key, value] of entriesOf(node)) if (value.keyType) log.error("schema/type", keyOf(value), `The key ${code(key)} must be text. Put it in quotes.`);
	});
}
function checkMatrixValue(node, log) {
	if (node.tag === "datetime") log.error("schema/type", node, "A matrix value cannot be a date. Put it in quotes.");
	else if (!isScalar(node) || node.type === "null") log.error("schema/type", node, "A matrix value must be text, a number, or true or false. For more, make the dimension a map.");
}
const paths = either(text(), list$1(text()));
const outputs = named(either(text(), list$1(text()), object({
	path: required(paths),
	cache: boolean,
	x: text(),
	y: text(),
	template: text()
})));
const overridable = {
	deps: named(paths),
	outs: outputs,
	metrics: outputs,
	plots: outputs,
	params: named(anything),
	mutex: list$1(text())
};
const overrides = object(Object.fromEntries(Object.entries(overridable).map(([key, shape]) => [key, either(shape, nothing)])));
const dimension = either(list$1(refined(anything, checkMatrixValue)), named(either(overrides, nothing)));
const importPath = text({
	pattern: /^[^.\s]+(\.[^.\s]+)+$/,
	expected: "a function as `module.function`"
});
const MANIFEST = object({
	pipeline: either(text(), nothing),
	vars: list$1(text()),
	stages: required(named(object({
		python: required(importPath),
		...overridable,
		matrix: either(named(dimension), nothing),
		variants: either(importPath, nothing)
	})))
});
const PYDANTIC = { coerce: (node, wanted) => wanted === "boolean" ? asBoolean(node) : void 0 };
function asBoolean(node) {
	const text = isScalar(node) ? String(node.value) : "";
	if (/^(1|true|t|yes|y|on)$/i.test(text)) return scalar(true);
	return /^(0|false|f|no|n|off)$/i.test(text) ? scalar(false) : void 0;
}

// src/systems/pivot/review/params.ts
function paramsOf(stage, file, findings) {
	const { name, signature, params, location } = stage;
	const model = params?.model ?? signature.params;
	const refuse = (message) => findings.error("pivot/invalid-params", {
		...location,
		at: params?.values.keyAt ?? location.at
	}, message);
	if (!signature.params && !signature.inputGap) {
		const message = `${code(signature.name)} has no ${code("StageParams")} parameter, so it cannot take ${code("params")}. Add one, or remove them.`;
		if (params?.model || params?.values.entries.size) refuse(message);
		return;
	}
	if (model && signature.params?.lineage.some((ancestor) => !model.lineage.includes(ancestor))) refuse(`${code(signature.name)} takes ${code(signature.params.name)}, not ${code(model.name)}. Pass that class.`);
	if (model && params) checkRequired(model, params.values, location, findings);
	const defaults = Array.from(model?.fields ?? [], ([key, field]) => [key, field.fallback]);
	let merged = mapNode([...defaults, ...accepted(params?.values, model, location, findings).entries]);
	for (const key of /* @__PURE__ */ new Set([name.split("@")[0] ?? name, name])) {
		const overrides = file && accepted(child(file.root, key), model, {
			source: file.source,
			at: 0
		}, findings);
		if (overrides) merged = mergeMaps(merged, overrides);
	}
	if (name.includes("*")) {
		for (const [key, values] of entriesOf(file?.root)) if (fits(key, name)) merged.entries.set(key, values);
	}
	return merged.entries.size > 0 ? merged : void 0;
}
function checkRequired(model, values, location, findings) {
	const missing = [...model.fields].filter(([key, { isRequired }]) => isRequired && !values.entries.has(key));
	if (missing.length === 0 || model.isCustom) return;
	const message = `${code(model.name)} has no default for ${codeList(missing.map(([key]) => key))}. Give it one, or set it where the stage is defined; ${code("params.yaml")} is applied too late.`;
	findings.error("pivot/invalid-params", location, message);
}
function accepted(values, model, location, findings) {
	if (!model || model.isCustom) return mapNode(entriesOf(values));
	return mapNode(Array.from(entriesOf(values), ([key, value]) => {
		const field = model.fields.get(key);
		const held = field?.type ? coerce(value, field.type) : value;
		if (!field) {
			const message = `${code(model.name)} has no field ${code(key)}, so Pivot ignores it.${didYouMean(key, model.fields.keys())}`;
			findings.warning("pivot/unused-setting", {
				...location,
				at: keyOf(value) ?? location.at
			}, message);
		} else if (!held) {
			const message = `${code(`${model.name}.${key}`)} must be of type ${code(field.type ?? "")}. Change the value, or the field's type.`;
			findings.error("pivot/invalid-params", {
				...location,
				at: value.at ?? location.at
			}, message);
		}
		return [key, field && held];
	}));
}
function coerce(node, type) {
	if (!isScalar(node) || node.type === "null") return void 0;
	if (type === "str") return node.type === "string" && !node.tag ? node : void 0;
	const text = String(node.value).trim();
	if (type === "bool") return asBoolean(node);
	if (node.type === "integer" && !Number.isSafeInteger(node.value)) return node;
	if (type === "float" && /^[-+]?(inf|infinity|nan)$/i.test(text)) return node;
	const number = node.type === "string" ? Number(text.replaceAll("_", "") || NaN) : Number(node.value);
	return (type === "int" ? Number.isInteger(number) : !Number.isNaN(number)) ? scalar(number, node.at) : void 0;
}
function mergeMaps(base, over) {
	const merged = mapNode(base.entries);
	for (const [key, value] of over.entries) {
		const old = merged.entries.get(key);
		merged.entries.set(key, old?.type === "map" && value.type === "map" ? mergeMaps(old, value) : value);
	}
	return merged;
}

// src/systems/pivot/review/paths.ts
function artifactOf(request, project, findings) {
	const { location, root } = request;
	const artifact = {
		paths: [],
		shown: [],
		gaps: [],
		location
	};
	const value = settled(request.value);
	for (const item of is("list", value) ? value.items : [value]) if (typeof item === "string") {
		const path = root === void 0 ? void 0 : resolve(item, root, request, project, findings);
		if (path !== void 0) artifact.paths.push(path);
		artifact.shown.push(path ?? item);
	} else {
		artifact.gaps.push(is("unknown", item) ? gapOf(item) : {
			location,
			cause: "one of its paths is not plain text"
		});
		artifact.shown.push(is("unknown", item) && item.sketch || "*");
	}
	return artifact;
}
function resolve(written, root, { location, isOutput }, { boundary }, findings) {
	const text = written.replaceAll("\\", "/");
	if (/^\s*(\/|[a-z]:\/)?\s*$/i.test(text.trim()) || /[\0\r\n]/.test(text)) {
		findings.error("pivot/invalid-path", location, "A path must not be empty, be the root folder or hold a line break. Name a file or a folder.");
		return;
	}
	const whole = text.startsWith("/") ? text : posix.join(root, text);
	const path = inRepository(whole);
	if (path !== void 0 && isWithin(boundary, path)) return path;
	if (!text.startsWith("/") && root.startsWith("/<checkout>")) findings.error("pivot/invalid-path", location, `${code(written)} leads out of the project. Keep the path inside it.`);
	else if (isOutput) {
		const message = `The output ${code(written)} is an absolute path, which Pivot refuses unless the project lies above it. Make it relative.`;
		findings.warning("pivot/invalid-path", location, message);
	}
}

// src/systems/pivot/review/stage.ts
function stageOf(registration, project, findings, allowance) {
	const { signature, root } = registration;
	const locate = (value, { location }, isOutput, from = root) => {
		for (const path of is("list", value) ? value.items : [value]) allowance.spend(registration.location.at, sizeOf(path));
		return artifactOf({
			value,
			location,
			root: from,
			isOutput
		}, project, findings);
	};
	checkDeps(registration, findings);
	checkOuts(registration, findings);
	const deps = /* @__PURE__ */ new Map();
	for (const [name, source] of overlay(signature.deps, registration.deps, signature.inputGap)) {
		const sort = signature.deps.get(name)?.sort;
		const isUnfilled = sort === "PlaceholderDep" && !registration.deps?.has(name);
		if (sort !== "IncrementalOut" && !isUnfilled) deps.set(name, locate(source.path, source, false));
	}
	const outs = /* @__PURE__ */ new Map();
	const uncached = [];
	for (const [name, source] of registration.outs ? overlay(signature.outs, registration.outs, signature.outputGap) : []) {
		const marker = signature.outs.get(name);
		const from = marker?.sort === "IncrementalOut" ? absolute(project.root) : root;
		outs.set(name, locate(source.path, source, true, from));
		if ((source.cache ?? marker?.cache) === false) uncached.push(name);
		if (marker?.sort === "DirectoryOut") checkFolder(source, findings);
	}
	const gaps = [
		...registration.gaps,
		signature.inputGap,
		signature.outputGap
	].filter((gap) => gap !== void 0);
	const sideOf = (artifacts, isKnown) => {
		const own = [...artifacts.values()].flatMap((artifact) => artifact.gaps);
		for (const gap of own) gaps.push(gap);
		return {
			artifacts,
			isOpen: !isKnown || root === void 0 || own.length > 0
		};
	};
	return {
		registration,
		deps: sideOf(deps, registration.deps !== void 0 && !signature.inputGap),
		outs: sideOf(outs, registration.outs !== void 0 && !signature.outputGap),
		uncached,
		gaps
	};
}
function overlay(markers, overrides, gap) {
	return new Map([...markers, ...[...overrides ?? []].filter(([name]) => gap || markers.has(name))]);
}
function checkDeps({ signature, deps, location }, findings) {
	const func = code(signature.name);
	for (const [name, { sort }] of signature.deps) {
		if (sort !== "PlaceholderDep" || !deps || deps.has(name)) continue;
		findings.error("pivot/invalid-override", location, `${code(name)} of ${func} is a ${code(sort)}, which has no path. Give it one here.`);
	}
	for (const [name, override] of signature.inputGap ? [] : deps ?? []) {
		const marker = signature.deps.get(name);
		if (marker && marker.sort !== "IncrementalOut") continue;
		const message = `${func} has no ${code("Dep")} called ${code(name)}, so Pivot ignores this path.${adviceOn(name, signature.deps)}`;
		findings.warning("pivot/unused-setting", override.location, message);
	}
}
function checkOuts({ signature, outs }, findings) {
	const func = code(signature.name);
	for (const [name, { location, sort }] of outs ?? []) {
		const marker = signature.outs.get(name);
		const refuse = (message) => findings.error("pivot/invalid-override", location, message);
		if (!marker && signature.outputGap) continue;
		if (!sort && signature.outs.size === 0) findings.warning("pivot/unused-setting", location, `${func} declares no outputs, so Pivot ignores this path. Annotate what it returns.`);
		else if (signature.outs.has("_single") && (sort || !marker)) refuse(`${func} returns a single output without a name. Override it as ${code(SINGLE)}, among the outs.`);
		else if (!marker) refuse(`${func} has no output called ${code(name)}.${adviceOn(name, signature.outs)}`);
		else if (marker.sort === "IncrementalOut") refuse(`${code(name)} of ${func} is an ${code(marker.sort)}, which cannot be overridden. Change its annotation instead.`);
		else if (sort && marker.sort !== sort) refuse(`${code(name)} of ${func} is annotated with ${code(marker.sort)}, not ${code(sort)}. Move it to ${code("outs")}.`);
	}
}
function checkFolder({ path, location }, findings) {
	if (typeof path !== "string" || path.endsWith("/")) return;
	findings.error("pivot/invalid-path", location, `The path of a ${code("DirectoryOut")} must end in ${code("/")}. Write ${code(`${path}/`)}.`);
}
function adviceOn(name, markers) {
	return didYouMean(name, markers.keys()) || (markers.size > 0 ? ` It has ${codeList([...markers.keys()])}.` : "");
}

// src/systems/pivot/review/model.ts
async function modelOfPipeline(pipeline, context) {
	const { source, project, program, findings } = pipeline;
	const paramsPath = posix.join(project.root, "params.yaml");
	const params = await readParams(paramsPath, context.files, findings);
	const inputs = [
		...program.inputs,
		paramsPath,
		...landmarksOf(source.file)
	].filter((file) => file !== source.file);
	const problems = program.scripts.flatMap(({ problem }) => problem ?? []);
	if (problems.length > 0 || params?.readable === false) return {
		source,
		readable: false,
		findings: [...problems, ...params?.findings ?? []],
		components: [],
		inputs
	};
	const allowance = new Allowance();
	const stages = pipeline.registrations.map((registration) => stageOf(registration, project, findings, allowance));
	const taken = new Set(stages.map(({ registration }) => registration.name));
	const components = [];
	const locked = /* @__PURE__ */ new Set();
	for (const stage of stages) {
		const locks = await locksOf(stage, taken, pipeline, context);
		if (locks.length > 0) locked.add(stage);
		for (const lock of locks.length > 0 ? locks : [void 0]) {
			const registration = {
				...stage.registration,
				name: lock?.name ?? stage.registration.name
			};
			const values = paramsOf(registration, params, findings);
			components.push(await componentOf({
				...stage,
				registration
			}, values, lock, context));
			if (lock) inputs.push(lock.file);
		}
	}
	reportGaps(stages, locked, findings);
	const skipped = stages.some(({ gaps }) => gaps.length > 0) ? [{
		name: "references",
		reason: `${code(source.file)} is incomplete`
	}] : [];
	return {
		source,
		readable: true,
		findings: [...findings.all, ...params?.findings ?? []],
		components: withOwnNames(components),
		inputs: unique(inputs),
		skipped
	};
}
async function readParams(path, files, findings) {
	if (!files.has(path)) return void 0;
	const parsed = await parseSingle(path, files);
	const [root] = parsed.roots;
	if (parsed.readable && root?.type !== "map") {
		const message = `Pivot needs ${code(path)} to be a map from stage names to parameters. Write ${code("{}")}, or delete the file.`;
		findings.error("pivot/invalid-params", {
			source: parsed.source,
			at: root?.at
		}, message);
	}
	return {
		...parsed,
		root
	};
}
async function locksOf({ registration: { name, root }, deps, outs }, taken, { source, project }, { files, paths }) {
	const isPattern = name.includes("*");
	const folder = root === void 0 ? folderOf(source.file) : inRepository(root);
	if (folder === void 0 || !(isPattern || deps.isOpen || outs.isOpen)) return [];
	const hasNeighbours = () => paths.some((path) => path !== source.file && path.endsWith(".py"));
	if (name.startsWith("*") && folder === project.root && (folder !== folderOf(source.file) || hasNeighbours())) return [];
	const locks = await readLocks(name, folder, project.root, files);
	return isPattern ? locks.filter((lock) => taken.size < taken.add(lock.name).size) : locks;
}
function withOwnNames(components) {
	const counts = /* @__PURE__ */ new Map();
	return components.map((component) => {
		const count = (counts.get(component.name) ?? 0) + 1;
		counts.set(component.name, count);
		return count === 1 ? component : {
			...component,
			name: `${component.name} (${count})`
		};
	});
}

// src/systems/pivot/review/variables.ts
const REFERENCE = /\$\{([^${}]*)\}/g;
const MOST_PASSES = 8;
const LONGEST_TEXT = 1e5;
async function readVars(entries, files, log) {
	const vars = {
		values: /* @__PURE__ */ new Map(),
		inputs: []
	};
	for (const entry of entries) {
		const written = textOf(entry) ?? "";
		const path = written.split("/").includes("..") ? void 0 : resolveInside(folderOf(log.source.file), written);
		const parsed = path !== void 0 && files.has(path) ? await parseSingle(path, files) : void 0;
		const root = parsed?.roots[0];
		if (path !== void 0) vars.inputs.push(path);
		for (const finding of parsed?.findings ?? []) log.findings.push(finding);
		for (const [name, value] of entriesOf(root)) if (isScalar(value) && value.type !== "null" && !value.tag) vars.values?.set(name, value);
		if (root?.type === "map") continue;
		vars.values = void 0;
		const cause = path === void 0 ? "lies outside the pipeline's folder, which Pivot refuses. Move it there" : parsed ? "is not a map. Give it names and values" : "is not in git. Commit it, or remove it from the list";
		if (parsed?.readable !== false) log.error("pivot/invalid-vars", entry, `The vars file ${code(written)} ${cause}.`);
	}
	return vars;
}
var Interpolator = class {
	layers;
	expansion;
	constructor(layers, expansion) {
		this.layers = layers;
		this.expansion = expansion;
	}
	text(node) {
		let text = node.text;
		for (let pass = 0; pass < MOST_PASSES && text.includes("${"); pass++) {
			let length = text.length;
			text = text.replace(REFERENCE, (written, name) => {
				const value = this.#lookUp(name);
				length += value?.text.length ?? 0;
				if (length > node.text.length + LONGEST_TEXT) throw tooManyNodes(node.at);
				return value ? pythonText(value) : written;
			});
		}
		this.expansion.allowance.spend(node.at, text.length);
		const name = /\$\{(\w+)\}/.exec(text)?.[1];
		if (name === void 0) return text;
		if (this.expansion.reported.has(node)) return void 0;
		this.expansion.reported.add(node);
		const advice = didYouMean(name, this.layers.flatMap((layer) => [...layer.keys()]));
		const sources = this.layers.length > 1 ? `the matrix or a ${code("vars")} file` : `the matrix, which is all that ${code("params")} can see`;
		const message = `${code(`\${${name}}`)} has no value.${advice || ` Define it in ${sources}.`}`;
		this.expansion.findings.error("pivot/unresolved-variable", this.expansion.log.location(node), message);
	}
	value(node) {
		this.expansion.allowance.spend(node.at);
		if (node.type === "list") return {
			...node,
			items: node.items.map((item) => this.value(item))
		};
		if (node.type === "map") return {
			...node,
			entries: new Map(Array.from(node.entries, ([key, item]) => [key, this.value(item)]))
		};
		if (node.type !== "string" || !node.text.includes("${")) return node;
		return {
			...this.#lookUp(/^\$\{(.*)\}$/.exec(node.text)?.[1] ?? "") ?? scalar(this.text(node) ?? node.text),
			at: node.at,
			keyAt: node.keyAt
		};
	}
	#lookUp(name) {
		return this.layers.find((layer) => layer.has(name))?.get(name);
	}
};

// src/systems/pivot/review/overlay.ts
const OUTPUT_SECTIONS = {
	outs: void 0,
	metrics: "Metric",
	plots: "Plot"
};
function overlayOf(stage, variant, expansion) {
	const { vars, log, findings } = expansion;
	const layers = [stage, ...variant?.overrides ?? []];
	const merged = (section) => new Map(layers.flatMap((layer) => [...entriesOf(child(layer, section))]));
	const inPaths = new Interpolator([variant?.values ?? /* @__PURE__ */ new Map(), vars], expansion);
	const pathOf = (node) => isScalar(node) ? inPaths.text(node) ?? node.text : list(itemsOf(node).map(pathOf));
	const overrideOf = (node, sort) => {
		const cache = child(node, "cache");
		return {
			path: pathOf(child(node, "path") ?? node),
			cache: isScalar(cache) ? cache.value : void 0,
			location: log.location(keyOf(node)),
			sort
		};
	};
	const outs = /* @__PURE__ */ new Map();
	for (const [section, sort] of Object.entries(OUTPUT_SECTIONS)) for (const [name, node] of merged(section)) {
		const message = `The output ${code(name)} is set under ${code(section)} and in another section too. Keep one.`;
		if (outs.has(name)) findings.error("pivot/invalid-override", log.location(keyOf(node)), message);
		else outs.set(name, overrideOf(node, sort));
	}
	const inParams = variant && new Interpolator([variant.values], expansion);
	const values = mapNode(Array.from(merged("params"), ([name, node]) => [name, inParams?.value(node) ?? node]));
	const mutex = layers.map((layer) => child(layer, "mutex")).findLast((node) => node?.type === "list");
	return {
		deps: new Map(Array.from(merged("deps"), ([name, node]) => [name, overrideOf(node)])),
		outs,
		params: { values: {
			...values,
			keyAt: keyOf(child(stage, "params"))
		} },
		mutex: itemsOf(mutex).flatMap((group) => textOf(group) ?? [])
	};
}

// src/systems/pivot/review/python/scope.ts
var Module = class {
	source;
	statements;
	folder;
	scope = new Scope(this);
	isOpen;
	defersHints = false;
	constructor(source, statements, folder) {
		this.source = source;
		this.statements = statements;
		this.folder = folder;
		this.isOpen = /\b(globals|locals|vars|exec|setattr) ?\(|\bglobal |^def __getattr__|\bsys\.modules\b/m.test(source.text);
	}
};
var Scope = class Scope {
	module;
	parent;
	isClass;
	names = /* @__PURE__ */ new Map();
	hints = /* @__PURE__ */ new Map();
	owners = /* @__PURE__ */ new Map();
	constructor(module, parent, isClass = false) {
		this.module = module;
		this.parent = parent;
		this.isClass = isClass;
	}
	inner(isClass = false) {
		return new Scope(this.module, this.isClass ? this.parent : this, isClass);
	}
	within() {
		return new Scope(this.module, this);
	}
	holderOf(name) {
		return this.names.has(name) ? this : this.parent?.holderOf(name);
	}
};

// src/systems/pivot/review/python/importer.ts
const MOST_FOLDERS = 500;
var Importer = class {
	files;
	scripts;
	folders;
	reserved;
	modules = /* @__PURE__ */ new Map();
	sought = /* @__PURE__ */ new Set();
	wanted = /* @__PURE__ */ new Set();
	#located = /* @__PURE__ */ new Map();
	constructor(files, scripts, folders, reserved) {
		this.files = files;
		this.scripts = scripts;
		this.folders = folders;
		this.reserved = reserved;
	}
	searchFirst(folder) {
		this.folders = [folder, ...this.folders.filter((other) => other !== folder)].slice(0, MOST_FOLDERS);
		this.#located.clear();
	}
	locate(dotted) {
		const [top = "", next] = dotted;
		if (this.reserved.test(top)) return void 0;
		return cached(this.#located, `${top}.${next}`, () => {
			const found = this.folders.flatMap((folder) => this.within(folder, top) ?? []);
			const holdsNext = (folder) => next !== void 0 && this.within(folder, next) !== void 0;
			return found.find((path) => this.files.has(path)) ?? found.find(holdsNext) ?? packagesIn(this.files).get(top);
		});
	}
	within(folder, name) {
		const path = resolveInside(folder, name);
		if (path === void 0 || !/^[^/.]+$/.test(name)) return void 0;
		const candidates = [`${path}/__init__.py`, `${path}.py`];
		for (const candidate of candidates) this.sought.add(candidate);
		return candidates.find((candidate) => this.files.has(candidate)) ?? (this.files.under(path).some((inner) => inner.endsWith(".py")) ? path : void 0);
	}
	open(path) {
		return cached(this.modules, path, () => {
			const isFile = this.files.has(path);
			const script = isFile ? this.scripts.get(path) : void 0;
			if (isFile && !script) this.wanted.add(path);
			const folder = !isFile ? path : nameOf(path) === "__init__.py" ? folderOf(path) : void 0;
			const module = new Module(script?.source ?? new Source(path, ""), script?.statements ?? [], folder);
			module.isOpen ||= !script || script.problem !== void 0;
			return module;
		});
	}
	packageAt(folder) {
		const file = resolveInside(folder, "__init__.py");
		return this.files.has(file) ? file : folder;
	}
};
const packages = /* @__PURE__ */ new WeakMap();
function packagesIn(files) {
	const known = packages.get(files);
	if (known) return known;
	const found = /* @__PURE__ */ new Map();
	for (const file of files.paths.filter((path) => path.endsWith("/__init__.py"))) {
		const name = nameOf(folderOf(file));
		const home = folderOf(folderOf(file)).replace(/(^|\/)src$/, "") || ".";
		if (["pyproject.toml", "setup.py"].some((manifest) => files.has(posix.join(home, manifest)))) found.set(name, found.has(name) ? void 0 : file);
	}
	packages.set(files, found);
	return found;
}

// src/systems/pivot/review/python/program.ts
const MOST_ROUNDS = 40;
const STANDARD = "typing|typing_extensions|pathlib|os|sys|itertools|functools|dataclasses|enum|json|logging|pydantic";
async function evaluateProgram(files, folders, newLibrary, work) {
	let parse;
	const scripts = /* @__PURE__ */ new Map();
	for (let round = 1;; round++) {
		const library = newLibrary();
		const importer = new Importer(files, scripts, folders, new RegExp(`^(${STANDARD}|${library.name})$`));
		const result = work(new Run(importer, library, parse), library);
		if (importer.wanted.size === 0 || round === MOST_ROUNDS) return {
			result,
			scripts: [...scripts.values()],
			inputs: [...scripts.keys(), ...importer.sought]
		};
		parse ??= await (await import("./parser-C-wVmd5l.js")).loadParser();
		for (const file of importer.wanted) scripts.set(file, await readScript$1(files, file, parse));
	}
}
async function readScript$1(files, file, parse) {
	const { source, problem } = await files.text(file);
	const isDeclared = problem?.rule === "syntax/encoding" && /^(.*\r?\n)?#.*coding[:=]/.test(source.text.slice(0, 500));
	if (problem && !isDeclared) return {
		source,
		statements: [],
		problem
	};
	if (source.saved.encoding !== "utf-8") return {
		source,
		statements: [],
		problem: findingAt({
			source,
			at: 0
		}, "error", "syntax/encoding", "The file's encoding is UTF-16, which Python cannot read. Save it as UTF-8.")
	};
	const { root, fault } = parse(source.text);
	if (root) return {
		source,
		statements: root.children
	};
	return {
		source,
		statements: [],
		problem: findingAt({
			source,
			at: fault.at
		}, "error", fault.rule ?? "syntax/invalid", fault.message)
	};
}

// src/systems/pivot/review/manifest.ts
async function readManifest(file, context) {
	const { files } = context;
	const parsed = await parseSingle(file, files);
	const { source, roots } = parsed;
	if (!parsed.readable) return {
		...parsed,
		components: []
	};
	const log = new FindingLog(source);
	const manifest = conform(roots[0] ?? scalar(null), MANIFEST, log, PYDANTIC);
	const vars = await readVars(itemsOf(child(manifest, "vars")), files, log);
	const isSound = !log.findings.some(isError);
	const isShadowed = checkNeighbours(files, log);
	if (!isSound || !vars.values || isShadowed) return {
		source,
		roots,
		readable: isSound,
		findings: [...parsed.findings, ...log.findings],
		components: [],
		inputs: vars.inputs
	};
	const stages = entriesOf(child(manifest, "stages"));
	const project = projectOf(file, context);
	const { result, ...program } = await evaluateProgram(files, importFoldersOf(file, context), () => new Pivot(project.root), (run) => readFunctions([...stages.values()], log, run));
	const { functions, findings } = result;
	checkName(child(manifest, "pipeline"), log, findings);
	const registrations = expand(stages, functions, {
		vars: vars.values,
		log,
		findings,
		allowance: new Allowance(),
		reported: /* @__PURE__ */ new Set()
	});
	const model = await modelOfPipeline({
		source,
		project,
		registrations,
		program,
		findings
	}, context);
	return {
		...model,
		roots,
		readable: model.readable && !log.findings.some(({ rule }) => rule === "pivot/invalid-matrix"),
		findings: [
			...parsed.findings,
			...log.findings,
			...model.findings
		],
		inputs: [...vars.inputs, ...model.inputs ?? []]
	};
}
function checkNeighbours(files, log) {
	const { file } = log.source;
	const isBeside = (name) => files.has(posix.join(folderOf(file), name));
	const isShadowed = nameOf(file) === "pivot.yml" && isBeside("pivot.yaml");
	if (isShadowed) log.warning("pivot/ambiguous-config", 0, `Pivot reads ${code("pivot.yaml")} and ignores this file. Remove one of them.`);
	else if (isBeside("pipeline.py")) {
		const message = `Pivot refuses a folder that has both ${code(nameOf(file))} and ${code("pipeline.py")}. Remove or rename one of them.`;
		log.error("pivot/ambiguous-config", 0, message);
	}
	return isShadowed;
}
function checkName(written, log, findings) {
	const [name, folder] = [textOf(written), folderOf(log.source.file)];
	const fix = `It comes from the folder; set another with the key ${code("pipeline")}.`;
	if (name) checkPipelineName(name, log.location(written), findings);
	else if (folder !== ".") checkPipelineName(nameOf(folder), log.location(0), findings, fix);
}
function expand(stages, functions, expansion) {
	const { log, findings } = expansion;
	const registrations = /* @__PURE__ */ new Map();
	const root = absolute(folderOf(log.source.file));
	for (const [key, stage] of stages) {
		const location = log.location(keyOf(stage));
		const common = {
			...functions.get(stage),
			location,
			root,
			gaps: [],
			isTentative: false
		};
		const [matrix, maker] = [child(stage, "matrix"), makerOf(stage)];
		if (maker) {
			const name = `${key}@*`;
			const gaps = [{
				location: log.location(maker),
				cause: `only running ${code(textOf(maker) ?? "")} would tell its variants`
			}];
			const unknown = {
				deps: void 0,
				outs: void 0,
				params: void 0,
				mutex: []
			};
			checkStageName(key, location, findings);
			registrations.set(name, {
				...common,
				...unknown,
				name,
				gaps,
				isTentative: true
			});
			continue;
		}
		const dimensions = matrix?.type === "map" ? dimensionsOf(matrix, log) : void 0;
		checkStageCount(registrations.size + (dimensions ? countOf(dimensions) : 1), location.at);
		for (const variant of dimensions ? variantsOf(key, stage, dimensions, log) : [void 0]) {
			const name = variant?.name ?? key;
			checkStageName(name, location, findings);
			if (registrations.has(name)) reportDuplicate(name, location, findings);
			else registrations.set(name, {
				...common,
				...overlayOf(stage, variant, expansion),
				name
			});
		}
	}
	return [...registrations.values()];
}

// src/systems/pivot/review/pointer.ts
const REQUIRED = [
	"path",
	"hash",
	"size"
];
const OPTIONAL = ["num_files", "manifest"];
async function readPointer(file, context) {
	const parsed = await parseSingle(file, context.files);
	if (!parsed.readable) return {
		...parsed,
		components: []
	};
	const [root] = parsed.roots;
	const log = new FindingLog(parsed.source, parsed.findings);
	const keys = [...entriesOf(root).keys()];
	const written = textOf(child(root, "path")) ?? "";
	const path = written.split("/").includes("..") ? void 0 : resolveInside(folderOf(file), written || "/");
	if (!(REQUIRED.every((key) => keys.includes(key)) && keys.every((key) => [...REQUIRED, ...OPTIONAL].includes(key))) || path === void 0) {
		const message = `Pivot ignores this file unless it has the keys ${codeList(REQUIRED)}, no others but ${codeList(OPTIONAL)}, and a path inside its folder. Track the data again.`;
		log.warning("pivot/invalid-pointer", root, message);
		return {
			...parsed,
			findings: log.findings,
			components: []
		};
	}
	const value = mapNode(["hash", "size"].map((key) => [key, child(root, key)]));
	const data = {
		type: "data",
		name: relativeTo(context.root, path),
		location: log.location(root),
		value,
		provides: [path]
	};
	return {
		...parsed,
		components: [data]
	};
}

// src/systems/pivot/review/entries.ts
const KEYWORDS = [
	"func",
	"name",
	"params",
	"mutex",
	"variant",
	"dep_path_overrides",
	"out_path_overrides"
];
var EntryReader = class {
	script;
	run;
	findings;
	#signatures = /* @__PURE__ */ new Map();
	#models = /* @__PURE__ */ new Map();
	#definitions = /* @__PURE__ */ new Map();
	#code;
	constructor(script, run, findings) {
		this.script = script;
		this.run = run;
		this.findings = findings;
		this.#code = new CodeReader(run);
	}
	read(entry, name, doubt) {
		const { call, func, root, nameDoubt } = entry;
		const { location } = call.unknown;
		this.#checkKeywords(entry);
		const given = (keyword) => settled(call.keywords.get(keyword) ?? call.spread ?? null);
		const signature = cached(this.#signatures, func, () => signatureOf(func, location, this.run, this.findings));
		const [deps, outs] = ["dep_path_overrides", "out_path_overrides"].map((keyword) => this.run.attempt(() => overridesIn(this.run.paidFor(given(keyword)), location)));
		const params = this.run.attempt(() => this.#paramsIn(given("params")));
		const mutex = this.run.attempt(() => itemsIn(this.run.paidFor(given("mutex")))) ?? [given("mutex")];
		const unread = [
			...[
				doubt,
				nameDoubt,
				root,
				firstUnknown(mutex)
			],
			...[deps ? null : given("dep_path_overrides"), outs ? null : given("out_path_overrides")].map(causeIn(entry)),
			params ? null : causeIn(entry)(given("params"))
		].filter((value) => is("unknown", value));
		const isComputed = unread.length > 0 || [...deps?.values() ?? [], ...outs?.values() ?? []].some(isUnread);
		return {
			name,
			location: this.#inScript(entry),
			root: typeof root === "string" ? root : void 0,
			signature,
			code: this.#code.read(this.#rootsOf(entry, isComputed)),
			deps,
			outs,
			params,
			mutex: mutex.filter((group) => typeof group === "string"),
			gaps: unread.map(gapOf),
			isTentative: doubt !== void 0 || nameDoubt !== void 0
		};
	}
	remainder(gap, pipeline) {
		const { source, statements } = this.script;
		const roots = statements.filter(({ type }) => !type.includes("import")).map((node) => ({
			node,
			module: this.script
		}));
		return {
			name: "*",
			location: gap.location.source === source ? gap.location : {
				source,
				at: 0
			},
			root: typeof pipeline?.root === "string" ? pipeline.root : void 0,
			signature: opaqueSignature("*", gap),
			code: this.#code.read(roots),
			deps: void 0,
			outs: void 0,
			params: void 0,
			mutex: [],
			gaps: [],
			isTentative: true
		};
	}
	#checkKeywords({ call: { keywords, positional, unknown }, doubt }) {
		if (doubt) return;
		const refuse = (message) => this.findings.error("pivot/invalid-override", unknown.location, message);
		if (positional.length > 1) refuse(`${code("register")} takes only the function by position. Name the other arguments.`);
		for (const keyword of keywords.keys()) if (!KEYWORDS.includes(keyword)) refuse(`${code("register")} has no argument ${code(keyword)}.${didYouMean(keyword, KEYWORDS)}`);
	}
	#paramsIn(value) {
		const type = is("instance", value) ? value.of : value;
		if (!is("class", type)) return value === null ? { values: mapNode([]) } : void 0;
		const values = type === value ? mapNode([]) : nodeOf(value, this.run);
		return values?.type === "map" ? {
			values,
			model: cached(this.#models, type, () => modelOf(type, this.run))
		} : void 0;
	}
	#rootsOf({ func, trail }, isComputed) {
		if (!is("function", func)) return [...trail];
		const definition = cached(this.#definitions, func, () => definitionOf(func));
		const decorated = optional(definition.node, "definition");
		return (decorated ? decorated === func.node : definition.node === func.node && !func.wrapper) && !isComputed ? [definition] : [definition, ...trail];
	}
	#inScript({ call: { unknown }, trail }) {
		const { source } = this.script;
		return unknown.location.source === source ? unknown.location : {
			source,
			at: trail[0]?.node.at
		};
	}
};
function causeIn({ call }) {
	return (argument) => {
		if (argument === null) return null;
		return firstUnknown(is("instance", argument) ? [...argument.fields.values()] : [argument]) ?? call.unknown;
	};
}
function overridesIn(value, location) {
	if (!is("dict", value)) return value === null ? /* @__PURE__ */ new Map() : void 0;
	return new Map(Array.from(value.entries, ([name, item]) => {
		const options = is("dict", item) && !item.doubt ? item.entries : void 0;
		return [String(name), {
			location,
			path: options?.get("path") ?? item,
			cache: options?.get("cache")
		}];
	}));
}
function isUnread({ path }) {
	return !(itemsIn(is("list", path) ? path : null) ?? [path]).every((item) => typeof item === "string");
}

// src/systems/pivot/review/script.ts
const BINDS_PIPELINE = /^[ \t]*pipeline[ \t]*[:=]|\bimport pipeline\b|\bas pipeline\b|\bimport \*/m;
const IMPORTED = /^(?:from|import) +([\w.]+)(?: +import +(\w+))?/gm;
async function readScript(file, context) {
	const { files } = context;
	const { source, problem } = await files.text(file);
	if (problem && source.text === "") return {
		source,
		readable: false,
		findings: [problem],
		components: []
	};
	if (!IMPORTS_PIVOT.test(source.text) && !BINDS_PIPELINE.test(source.text)) return unrelated(source);
	const project = projectOf(file, context);
	const { result, ...program } = await evaluateProgram(files, importFoldersOf(file, context), () => new Pivot(project.root), (run, pivot) => new ScriptReader(file, run, pivot, context).read());
	if (!(folderOf(file) !== project.root && files.under(posix.join(folderOf(file), ".pivot")).length > 0) && !program.scripts.some((script) => IMPORTS_PIVOT.test(script.source.text))) return unrelated(source, program.inputs);
	return modelOfPipeline({
		source,
		project,
		program,
		...result
	}, context);
}
function unrelated(source, inputs = []) {
	return {
		source,
		readable: true,
		findings: [],
		components: [],
		inputs
	};
}
var ScriptReader = class {
	file;
	run;
	pivot;
	context;
	#findings = new Findings();
	#module;
	#entries;
	constructor(file, run, pivot, context) {
		this.file = file;
		this.run = run;
		this.pivot = pivot;
		this.context = context;
		this.#module = run.importer.open(file);
		this.#entries = new EntryReader(this.#module, run, this.#findings);
	}
	read() {
		const isFinished = this.run.attempt(() => load(this.file, this.run)) !== void 0;
		if (this.#module.statements.length === 0) this.run.attempt(() => this.#followImports());
		const variable = this.#module.scope.names.get("pipeline");
		const pipeline = variable instanceof Pipeline ? variable : void 0;
		const strays = this.pivot.strays.filter((entry) => entry.doubt?.failure || this.#isStage(entry)).map((entry) => ({
			entry,
			name: entry.name,
			doubt: entry.doubt
		}));
		const registrations = this.#registrationsOf([...pipeline ? this.#ownEntries(pipeline) : [], ...strays]);
		const start = {
			source: this.#module.source,
			at: 0
		};
		const gap = isFinished ? this.#checkVariable() : {
			location: start,
			cause: "its code takes too many steps to follow"
		};
		if (gap) registrations.push(this.#entries.remainder(gap, pipeline));
		return {
			registrations,
			findings: this.#findings
		};
	}
	#followImports() {
		const { source } = this.#module;
		for (const [, ...names] of source.text.matchAll(IMPORTED)) {
			const text = names.filter(Boolean).join(".");
			importDotted(importOf(text), this.file, {
				is: "unknown",
				text,
				location: {
					source,
					at: 0
				}
			}, this.run);
		}
	}
	#isStage({ func, call }) {
		const { deps, outs } = signatureOf(func, call.unknown.location, this.run, new Findings());
		return deps.size + outs.size > 0;
	}
	#checkVariable() {
		const { source, scope, isOpen } = this.#module;
		const variable = scope.names.get("pipeline");
		if (variable instanceof Pipeline) {
			if (typeof variable.name === "string") checkPipelineName(variable.name, variable.location, this.#findings);
			return variable.doubt && gapOf(variable.doubt);
		}
		if (is("unknown", variable)) return gapOf(variable);
		const location = {
			source,
			at: 0
		};
		if (is("external", variable) && !variable.name.startsWith("pivot.")) return {
			location,
			cause: `${code(variable.name)} is not in the repository`
		};
		for (const [name, value] of scope.names) {
			if (!(value instanceof Pipeline)) continue;
			const message = `Pivot takes the variable ${code("pipeline")}, but the ${code("Pipeline")} is in ${code(name)}. Rename it.`;
			this.#findings.error("pivot/pipeline-variable", value.location.source === source ? value.location : location, message);
			return;
		}
		if (variable !== void 0 && variable !== null && this.pivot.isInUse()) {
			const message = `The variable ${code("pipeline")} is not a ${code("Pipeline")}. Assign the pipeline to it last.`;
			this.#findings.error("pivot/pipeline-variable", location, message);
		}
		return isOpen && this.pivot.isInUse() ? {
			location,
			cause: "it sets its variables while it runs"
		} : void 0;
	}
	#ownEntries(pipeline) {
		const foreign = /* @__PURE__ */ new Set();
		for (const [path, module] of this.run.importer.modules) {
			const other = module.scope.names.get("pipeline");
			if (path === this.file || !(other instanceof Pipeline) || !this.context.paths.includes(path)) continue;
			for (const { entry } of other.entries) if (other !== pipeline || entry.trail.some((step) => step.module === module)) foreign.add(entry);
		}
		return pipeline.entries.filter(({ entry }) => !foreign.has(entry));
	}
	#registrationsOf(entries) {
		const certain = /* @__PURE__ */ new Set();
		const found = /* @__PURE__ */ new Map();
		for (const { entry, name, doubt } of entries) {
			const registration = this.#entries.read(entry, name, doubt);
			const { location } = entry.call.unknown;
			if (!entry.nameDoubt) checkStageName(entry.name, location, this.#findings);
			if (registration.isTentative) found.set(`${name}\0${location.source.file}:${location.at}`, registration);
			else if (certain.size < certain.add(name).size) found.set(name, registration);
			else reportDuplicate(name, location, this.#findings);
		}
		return [...found.values()];
	}
};

export { readManifest, readPointer, readScript };