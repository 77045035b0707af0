import { r as __toESM, t as __commonJSMin } from "./rolldown-runtime-C3_H_H2D.js";
import { $ as findingAt, A as append, Ct as codeOf, D as Snapshot, E as NO_FILES, J as formatOf, L as unique, M as compareText, O as changedPaths, P as groupBy, Q as FindingLog, R as uniqueBy, St as UsageError, Tt as isLasting, V as LimitExceeded, Y as once, Z as Source, _t as listOf, a as renderJson, at as isWithin, bt as visible, ct as resolveInside, d as KIND_NAMES, dt as code, et as isError, ft as codeList, gt as grouped, h as loadRegistryFormats, i as styleOf, it as foldersAbove, j as cached, k as sha256, l as FALLBACK_KIND, lt as startingWith, m as loadKind, mt as didYouMean, n as page, nt as escapeGlob, o as CONFIG_NAMES, ot as nameOf$3, p as clueOf, q as FORMATS, st as relativeTo, u as FOOTPRINTS, vt as plural, w as readBounded } from "./start-BN6mBizf.js";
import vm from "node:vm";

// src/model/config.ts
const DEFAULT_ENVIRONMENT = "production";
const DEFAULT_TIMEOUT_MS = 18e4;
const DEFAULT_POLICY = {
	breaking: "report",
	rules: {},
	mask: [],
	unmask: []
};
const USUAL_KEYS = [
	"name",
	"id",
	"key",
	"code"
];
function policyForChange(head, base = DEFAULT_POLICY) {
	const agreed = new Set(base.unmask.map(({ text }) => text));
	return {
		...head,
		mask: uniqueBy([...head.mask, ...base.mask], ({ text }) => text),
		unmask: head.unmask.filter(({ text }) => agreed.has(text))
	};
}
function placementsOf(target) {
	return [...target.environments?.values() ?? [target]];
}
function timeoutOf({ deploy }) {
	return deploy?.timeout ?? 18e4;
}
function sameRuntimeAs({ name, deploy }, targets) {
	return targets.filter((other) => other.name !== name && other.deploy?.runtimeName === deploy.runtimeName);
}
function registriesOf(target) {
	return unique(placementsOf(target).flatMap(({ contracts }) => contracts.registry));
}

// src/model/rules.ts
const RULES = {
	"file/unreadable": "A file is missing, is a submodule or a Git LFS pointer, or is a link that leads out of the repository.",
	"syntax/invalid": "The file does not parse.",
	"syntax/encoding": "The file's encoding is unknown, or one that the runtime refuses.",
	"syntax/duplicate-key": "A key is repeated. A warning where the runtime lets the last one win.",
	"syntax/odd-space": "A YAML key starts with a no-break or invisible space, which looks like indentation.",
	"syntax/unquoted-template": "A YAML value is an unquoted template, which reads as a map inside a map.",
	"syntax/trailing-text": "The runtime ignores text after the root value.",
	"schema/type": "A value has the wrong type.",
	"schema/value": "A value is of the right type but not allowed.",
	"schema/required": "A required key is missing.",
	"schema/unknown-key": "A key is not in the schema.",
	"schema/unusable": "The target's JSON Schema is not valid, or cannot be applied.",
	"contract/config-version": "The config version is missing, or outside the runtime's range.",
	"contract/plugin-missing": "A plugin is not in the registry. Without a registry, a warning for one that is not stock.",
	"contract/plugin-version": "A plugin's contract version does not match the runtime's.",
	"contract/plugin-type": "A plugin's contract type differs from the runtime's.",
	"contract/plugin-arguments": "A call, a mapping or an option does not fit the plugin's signature.",
	"contract/feature-missing": "A feature is not in the registry.",
	"contract/feature-version": "A feature's contract version does not match the runtime's.",
	"contract/feature-type": "A feature's type differs from the runtime's.",
	"contract/registry": "Two registry entries for one id disagree.",
	"validate/failed": "The runtime's own checker refused the files, or could not be run.",
	"graph/cycle": "Components depend on each other in a circle.",
	"graph/duplicate-output": "Two outputs are the same path, or one lies inside the other.",
	"graph/unknown-reference": "A component names another that does not exist.",
	"graph/missing-input": "Nothing produces an input and it is not in git. An error when the change removed it or its producer.",
	"limit/size": "A file is larger than 10 MB.",
	"limit/depth": "A file nests deeper than 200 levels.",
	"limit/nodes": "A file has more than a million values once its aliases are expanded.",
	"limit/stages": "A file generates more than 100,000 stages.",
	"secret/literal": "A change replaces a reference to a secret by the secret itself.",
	"policy/breaking": "A breaking change has not been accepted, and the policy blocks those."
};
const UNWAIVABLE = /^(file\/|limit\/|syntax\/(invalid|encoding)$|schema\/unusable$)/;

// src/syntax/node.ts
function isScalar(node) {
	return node !== void 0 && node.type !== "map" && node.type !== "list";
}
function child(node, ...keys) {
	let current = node;
	for (const key of keys) current = current?.type === "map" ? current.entries.get(key) : void 0;
	return current;
}
function textOf(node) {
	return isScalar(node) && node.type !== "null" ? node.text : void 0;
}
function itemsOf(node) {
	return node?.type === "list" ? node.items : [];
}
function entriesOf(node) {
	return node?.type === "map" ? node.entries : /* @__PURE__ */ new Map();
}
function keyOf(node) {
	return node?.keyAt ?? node?.at;
}
function scalar(value, at) {
	if (value === null) return {
		type: "null",
		value,
		text: "null",
		at
	};
	if (typeof value === "number") return {
		type: Number.isInteger(value) ? "integer" : "float",
		value,
		text: String(value),
		at
	};
	return {
		type: typeof value === "string" ? "string" : "boolean",
		value,
		text: String(value),
		at
	};
}
function listNode(items, matching = {}) {
	return {
		type: "list",
		items,
		...matching
	};
}
function mapNode(entries) {
	const present = /* @__PURE__ */ new Map();
	for (const [key, value] of entries) if (value) present.set(key, value);
	return {
		type: "map",
		entries: present
	};
}
function fromPlain(value) {
	if (Array.isArray(value)) return listNode(value.map(fromPlain));
	if (typeof value !== "object" || value === null) return scalar(value ?? null);
	return mapNode(Object.entries(value).map(([key, item]) => [key, item === void 0 ? void 0 : fromPlain(item)]));
}
function toPlain(node) {
	if (node.type === "list") return node.items.map(toPlain);
	if (node.type !== "map") return node.value;
	const plain = {};
	for (const [key, item] of node.entries) {
		const value = toPlain(item);
		if (key === "__proto__") Object.defineProperty(plain, key, {
			value,
			enumerable: true,
			writable: true
		});
		else plain[key] = value;
	}
	return plain;
}
const TYPE_NAMES = {
	map: "a map",
	list: "a list",
	string: "text",
	integer: "an integer",
	float: "a number",
	boolean: "true or false",
	null: "nothing"
};
function typeName(type) {
	return TYPE_NAMES[type];
}

// src/syntax/path.ts
function formatPath(path) {
	return path.map((step, index) => {
		if (typeof step !== "string") return `[${stepText(step)}]`;
		if (!/^[^\s.[\]"]+$/.test(step)) return `[${JSON.stringify(step)}]`;
		return index === 0 ? step : `.${step}`;
	}).join("");
}
function stepText(step) {
	return typeof step === "object" ? step.item : String(step);
}
var PathPattern = class {
	text;
	#parts;
	constructor(text) {
		this.text = text;
		const parts = text === "." ? [] : text.replace(/\[(\*|\d+)\]/g, ".$1").split(/(?<!\\)\./);
		this.#parts = parts.filter(Boolean).map((part) => part.replaceAll("\\.", "."));
	}
	select(root) {
		const found = [];
		this.#search(root, [], this.#closure([0]), (path, node) => found.push({
			path,
			node
		}));
		return found;
	}
	matches(path) {
		return this.#walk(path).includes(this.#parts.length);
	}
	covers(path) {
		let states = this.#closure([0]);
		for (const step of path) {
			if (states.includes(this.#parts.length)) break;
			states = this.#advance(states, step);
		}
		return states.includes(this.#parts.length);
	}
	touches(path, value) {
		let found = this.covers(path);
		if (!found && value) this.#search(value, path, this.#walk(path), () => found = true);
		return found;
	}
	#search(node, path, states, visit) {
		if (states.includes(this.#parts.length)) visit(path, node);
		if (states.every((state) => state === this.#parts.length)) return;
		const children = node.type === "map" ? node.entries : node.type === "list" ? node.items.entries() : [];
		for (const [step, inner] of children) {
			const name = typeof step === "number" ? textOf(child(inner, "name")) : void 0;
			const next = this.#advance(states, step, name);
			if (next.length > 0) this.#search(inner, [...path, step], next, visit);
		}
	}
	#walk(path) {
		return path.reduce((states, step) => this.#advance(states, step), this.#closure([0]));
	}
	#advance(states, step, name) {
		const next = [];
		for (const state of states) {
			const part = this.#parts[state];
			if (part === "**") next.push(state);
			else if (part !== void 0 && (part === "*" || part === stepText(step) || part === name)) next.push(state + 1);
		}
		return this.#closure(next);
	}
	#closure(states) {
		const reached = new Set(states);
		for (const state of reached) if (this.#parts[state] === "**") reached.add(state + 1);
		return [...reached];
	}
};

// src/syntax/conform.ts
function conform(node, shape, log, leniency = {}, path = []) {
	return new Conformer(log, leniency).value(node, shape, path);
}
var Conformer = class {
	log;
	leniency;
	constructor(log, leniency) {
		this.log = log;
		this.leniency = leniency;
	}
	value(written, shape, path) {
		const node = this.#unrefined(written, shape, path);
		const result = node && (shape.refine?.(node, this.log) ?? node);
		return result && result !== written ? {
			...result,
			at: written.at,
			keyAt: written.keyAt,
			keyType: written.keyType
		} : result;
	}
	#unrefined(written, shape, path) {
		if (shape.type === "any") return written;
		if (shape.type === "lazy") return this.value(written, shape.resolve(), path);
		if (shape.type === "either") {
			const option = shape.options.find((candidate) => fits(written, candidate)) ?? shape.options.find((candidate) => this.#typed(written, candidate));
			return option ? this.value(written, option, path) : this.#wrongType(written, shape, path);
		}
		const node = this.#typed(written, shape);
		if (!node) return this.#wrongType(written, shape, path);
		if (shape.type === "string") return this.#text(node, shape, path);
		if (shape.type === "integer" || shape.type === "float") return this.#number(node, shape, path);
		if (shape.type === "list") return this.#list(node, shape, path);
		if (shape.type === "map") return this.#map(node, shape.item, path);
		return shape.type === "object" ? this.#object(node, shape, path) : node;
	}
	#typed(node, shape) {
		if (fits(node, shape)) return node;
		if (shape.type === "string" && shape.verbatim && isScalar(node) && node.type !== "null") return scalar(node.text, node.at);
		const [wanted] = typesOf(shape);
		const coerced = wanted && this.leniency.coerce?.(node, wanted);
		return coerced && {
			...coerced,
			at: node.at,
			keyAt: node.keyAt
		};
	}
	#wrongType(node, shape, path) {
		const wanted = typesOf(shape);
		const found = node.type === "null" ? "but it has no value" : `not ${typeName(node.type)}`;
		const advice = wanted.includes("string") && isScalar(node) && node.type !== "null" ? " Put it in quotes." : "";
		const names = listOf([...new Set(wanted.map(typeName))], "or");
		this.log.error("schema/type", node, `${subject(path)} must be ${names}, ${found}.${advice}`);
	}
	#badValue(node, path, demand) {
		this.log.error("schema/value", node, `${subject(path)} must ${demand}`);
	}
	#text(node, { oneOf, pattern, expected }, path) {
		if (oneOf && !oneOf.includes(node.text)) return this.#badValue(node, path, `be ${codeList(oneOf, "or", 20)}.${didYouMean(node.text, oneOf)}`);
		if (!pattern || pattern.test(node.text)) return node;
		return this.#badValue(node, path, expected ? `be ${expected}.` : `match ${code(pattern.source)}.`);
	}
	#number(node, { min = -1e400, max = 1e400 }, path) {
		const value = node.value;
		if (value < min) return this.#badValue(node, path, `be at least ${min}.`);
		if (value > max) return this.#badValue(node, path, `be at most ${max}.`);
		return node.type === "integer" && !Number.isSafeInteger(value) ? node : scalar(value, node.at);
	}
	#list(node, { item, least = 0, matching }, path) {
		if (node.items.length < least) return this.#badValue(node, path, `have at least ${plural(least, "item")}.`);
		const items = node.items.flatMap((written, index) => this.value(written, item, [...path, index]) ?? []);
		return {
			...node,
			...matching,
			items
		};
	}
	#map(node, item, path) {
		const entries = /* @__PURE__ */ new Map();
		for (const [key, written] of node.entries) {
			const value = this.value(written, item, [...path, key]);
			if (value) entries.set(key, value);
		}
		return {
			...node,
			entries
		};
	}
	#object(node, { fields, open }, path) {
		const { nullField, ignoreCase } = this.leniency;
		const known = Object.keys(fields);
		const entries = /* @__PURE__ */ new Map();
		const given = /* @__PURE__ */ new Set();
		for (const [spelling, written] of node.entries) {
			const key = ignoreCase && known.find((name) => name.toLowerCase() === spelling.toLowerCase()) || spelling;
			const field = Object.hasOwn(fields, key) ? fields[key] : void 0;
			if (!field && open) entries.set(key, written);
			else if (!field) this.#unknownKey(key, written, known, path);
			else if (written.type !== "null" || nullField !== "absent") {
				const value = written.type === "null" && nullField ? written : this.value(written, field, [...path, key]);
				if (value) entries.set(key, value);
				given.add(key);
			}
		}
		for (const [key, field] of Object.entries(fields)) {
			if (given.has(key)) continue;
			if (field.required) this.log.error("schema/required", keyOf(node), `${subject(path)} needs the key ${code(key)}.`);
			const fallback = field.default === void 0 ? void 0 : this.value(fromPlain(field.default), field, [...path, key]);
			if (fallback) entries.set(key, fallback);
		}
		return {
			...node,
			entries
		};
	}
	#unknownKey(key, value, known, path) {
		if (this.leniency.unknownKey) this.leniency.unknownKey(key, value, known, path);
		else this.log.error("schema/unknown-key", keyOf(value), unknownKeyMessage(key, known, path));
	}
};
function unknownKeyMessage(key, known, path) {
	const advice = didYouMean(key, known) || (known.length > 0 ? ` The keys here are ${codeList(known, "and", 12)}.` : "");
	return `Unknown key ${code(key)}${path.length > 0 ? ` in ${code(formatPath(path))}` : ""}.${advice}`;
}
function subject(path) {
	return path.length > 0 ? code(formatPath(path)) : "The document";
}
function typesOf(shape) {
	if (shape.type === "either") return shape.options.flatMap(typesOf);
	if (shape.type === "lazy") return typesOf(shape.resolve());
	return shape.type === "any" ? [] : [shape.type === "object" ? "map" : shape.type];
}
function fits(node, shape) {
	const types = typesOf(shape);
	return shape.type === "any" || types.includes(node.type) || node.type === "integer" && types.includes("float");
}

// src/syntax/shape.ts
const anything = { type: "any" };
const nothing = { type: "null" };
const boolean = { type: "boolean" };
function text(rules = {}) {
	return {
		type: "string",
		...rules
	};
}
function oneOf(...choices) {
	return {
		type: "string",
		oneOf: choices
	};
}
function integer(rules = {}) {
	return {
		type: "integer",
		...rules
	};
}
function number(rules = {}) {
	return {
		type: "float",
		...rules
	};
}
function list(item, options = {}) {
	const { least, ...matching } = options;
	return {
		type: "list",
		item,
		least,
		matching
	};
}
function map(item) {
	return {
		type: "map",
		item
	};
}
function object(fields, { open = false } = {}) {
	return {
		type: "object",
		fields,
		open
	};
}
function either(...options) {
	return {
		type: "either",
		options
	};
}
function lazy(resolve) {
	return {
		type: "lazy",
		resolve
	};
}
function required(shape) {
	return {
		...shape,
		required: true
	};
}
function withDefault(shape, value) {
	return {
		...shape,
		default: value
	};
}
function described(description, shape) {
	return {
		...shape,
		description
	};
}
function refined(shape, refine) {
	return {
		...shape,
		refine
	};
}
function oneOrMore(item, least = 0) {
	const asList = (node) => node.type === "list" ? node : listNode([node]);
	return refined(either(item, list(item, { least })), asList);
}
const argv = list(text({ verbatim: true }), { least: 1 });

// src/config/fields.ts
const CONFIG_VERSION = 1;
const TARGET_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,99}$/u;
const ENVIRONMENT_NAME = /^[\p{L}\p{N}][\p{L}\p{N} _./-]{0,99}$/u;
const variableName = text({
	pattern: /^[A-Za-z_]\w*$/,
	expected: "the name of an environment variable"
});
const version = text({ verbatim: true });
const path = text({
	pattern: /\S/,
	expected: "a path"
});
const paths = withDefault(oneOrMore(path), []);
const contractsShape = object({
	version: described("The config versions that the runtime supports: a semver range, or inclusive bounds.", either(version, object({
		min: version,
		max: version
	}))),
	registry: described("Files that list the runtime's plugins and features.", paths),
	source: described("How to ask the runtime for its registry, unless pipegate knows its API.", object({
		command: described("A command that prints it.", argv),
		path: described("Added to each node's URL, and read with GET.", path)
	})),
	match: described("How a wanted version meets the runtime's.", withDefault(oneOf("exact", "compatible", "at-least"), "exact")),
	unversioned: described("What to do when a version is wanted and the registry has none.", withDefault(oneOf("error", "allow"), "error")),
	paths: described("Where a document has its version, plugins and features.", withDefault(object({
		version: path,
		plugins: paths,
		features: paths
	}), {}))
});
const targetFields = {
	kind: described("The runtime's file format.", required(text())),
	files: described("Globs of the files that the runtime loads; ! excludes.", required(oneOrMore(path, 1))),
	root: described("Names and published paths start at this folder.", withDefault(path, ".")),
	schema: described("A JSON Schema that every document must meet.", path),
	keys: described("Fields that identify a list's items, besides name, id, key and code.", paths),
	unordered: described("Paths of lists whose order the runtime ignores.", paths),
	restart: described("Paths whose changes a reload does not apply.", paths),
	contracts: described("What the runtime offers.", withDefault(contractsShape, {})),
	validate: described("The runtime's own checker. It runs in every deploy, and in a review with --validate.", object({ command: described("Runs once for each {file}, or without that, once.", required(argv)) })),
	deploy: described("How to make the files live.", anything),
	environments: described("The only environments that it is in. Their keys replace the target's, one by one.", map(either(nothing, object({
		deploy: map(anything),
		contracts: map(anything)
	}))))
};
const configFields = {
	$schema: text(),
	version: described("The format of this file.", refined(withDefault(integer({ min: 1 }), 1), (node, log) => {
		if (Number(textOf(node)) <= 1) return;
		log.error("schema/value", node, `This pipegate reads format ${1}. Upgrade it to read this file.`);
	})),
	targets: described("Each target is the files that one runtime loads. Default: detected.", map(anything)),
	environments: described("The environments that there are. Default: any name is accepted.", map(either(nothing, object({ after: described("Content must have been live there first.", text()) })))),
	policy: withDefault(object({
		breaking: described("Whether a breaking change must be accepted.", withDefault(oneOf("report", "block"), "report")),
		rules: described("Another severity for a rule.", withDefault(map(oneOf("error", "warning", "off")), {})),
		mask: described("Paths of further secrets.", paths),
		unmask: described("Paths of values that only look secret.", paths)
	}), {}),
	alerts: withDefault(object({ "webhook-env": described("The variable that holds the URL to tell of a failed deploy.", variableName) }), {})
};

// src/config/order.ts
function inOrder$1(items, noun, known, log) {
	const byName = new Map(items.map((item) => [item.name, item]));
	const ordered = /* @__PURE__ */ new Set();
	function place(item, trail) {
		if (ordered.has(item)) return;
		for (const name of item.after) {
			const earlier = byName.get(name);
			if (trail.includes(name)) {
				const circle = codeList(trail.slice(trail.indexOf(name)));
				log.error("graph/cycle", item.at, `${circle} wait for each other. Remove one \`after\`.`);
			} else if (earlier) place(earlier, [...trail, name]);
			else if (!known.includes(name)) log.error("graph/unknown-reference", item.at, `There is no ${noun} ${code(name)}.${didYouMean(name, known)}`);
		}
		ordered.add(item);
	}
	for (const item of items) place(item, [item.name]);
	return [...ordered];
}

// src/config/environments.ts
function readEnvironments(config, log) {
	const declared = child(config, "environments");
	const lists = [declared, ...Array.from(entriesOf(child(config, "targets")).values(), (target) => child(target, "environments"))];
	const known = [...entriesOf(declared).keys()];
	const spellings = /* @__PURE__ */ new Map();
	for (const list of lists) {
		if (list?.type === "map" && list.entries.size === 0) log.error("schema/value", list, "`environments` is empty. Name one, or remove the key.");
		for (const [name, node] of entriesOf(list)) {
			const first = spellings.get(name.toLowerCase()) ?? name;
			spellings.set(name.toLowerCase(), first);
			const problem = problemWith(name, known) ?? (first === name ? void 0 : `To GitHub, ${codeList([first, name])} are one environment. Rename one.`);
			if (problem) log.error("schema/value", keyOf(node), problem);
		}
	}
	const afterOf = (name) => child(declared, name, "after");
	const waits = known.map((name) => ({
		name,
		after: [textOf(afterOf(name)) ?? []].flat(),
		at: afterOf(name)
	}));
	return new Map(inOrder$1(waits, "environment", known, log).map(({ name, after: [after] }) => [name, { after }]));
}
function requireEnvironment({ environments }, name) {
	const problem = problemWith(name, [...environments.keys()]);
	if (problem) throw new UsageError(problem);
}
function problemWith(name, declared) {
	if (!ENVIRONMENT_NAME.test(name)) return `The environment ${code(name)} may have only letters, digits, spaces and . / - _.`;
	if (declared.length === 0 || declared.includes(name)) return void 0;
	return `There is no environment ${code(name)}.${didYouMean(name, declared) || ` Name ${codeList(declared, "or")}.`}`;
}
function environmentsOf({ environments, targets }) {
	const listed = unique(targets.flatMap((target) => [...target.environments?.keys() ?? ["production"]]));
	return environments.size > 0 ? [...environments.keys()] : listed.length > 0 ? listed : [DEFAULT_ENVIRONMENT];
}
function targetsIn({ targets }, environment) {
	return targets.flatMap(({ environments, ...target }) => {
		const placement = environments ? environments.get(environment) : target;
		return placement ? {
			...target,
			...placement
		} : [];
	});
}
function environmentBefore(config, environment, target) {
	const after = config.environments.get(environment)?.after;
	if (after === void 0 || targetsIn(config, after).some(({ name, deploy }) => name === target && deploy)) return after;
	return environmentBefore(config, after, target);
}

// node_modules/semver/internal/debug.js
var require_debug = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const debug = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {};
	module.exports = debug;
}));

// node_modules/semver/internal/constants.js
var require_constants$1 = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const SEMVER_SPEC_VERSION = "2.0.0";
	const MAX_LENGTH = 256;
	const MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER || 
	/* istanbul ignore next */ 0x1fffffffffffff;
	const MAX_SAFE_COMPONENT_LENGTH = 16;
	const MAX_SAFE_BUILD_LENGTH = 250;
	const WHITESPACE_CHARACTERS = [
		"	",
		"\n",
		"\v",
		"\f",
		"\r",
		" ",
		"\xA0",
		" ",
		" ",
		" ",
		" ",
		" ",
		" ",
		" ",
		" ",
		" ",
		" ",
		" ",
		" ",
		"\u2028",
		"\u2029",
		" ",
		" ",
		"　",
		"﻿"
	];
	const RELEASE_TYPES = [
		"major",
		"premajor",
		"minor",
		"preminor",
		"patch",
		"prepatch",
		"prerelease"
	];
	module.exports = {
		MAX_LENGTH,
		MAX_SAFE_COMPONENT_LENGTH,
		MAX_SAFE_BUILD_LENGTH,
		MAX_SAFE_INTEGER,
		WHITESPACE_CHARACTERS,
		RELEASE_TYPES,
		SEMVER_SPEC_VERSION,
		FLAG_INCLUDE_PRERELEASE: 1,
		FLAG_LOOSE: 2
	};
}));

// node_modules/semver/internal/re.js
var require_re = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const { MAX_SAFE_COMPONENT_LENGTH, MAX_SAFE_BUILD_LENGTH, MAX_LENGTH } = require_constants$1();
	const debug = require_debug();
	exports = module.exports = {};
	const re = exports.re = [];
	const safeRe = exports.safeRe = [];
	const src = exports.src = [];
	const safeSrc = exports.safeSrc = [];
	const t = exports.t = {};
	let R = 0;
	const LETTERDASHNUMBER = "[a-zA-Z0-9-]";
	const safeRegexReplacements = [
		["\\s", 1],
		["\\d", MAX_LENGTH],
		[LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
	];
	const makeSafeRegex = (value) => {
		for (const [token, max] of safeRegexReplacements) value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
		return value;
	};
	const createToken = (name, value, isGlobal) => {
		const safe = makeSafeRegex(value);
		const index = R++;
		debug(name, index, value);
		t[name] = index;
		src[index] = value;
		safeSrc[index] = safe;
		re[index] = new RegExp(value, isGlobal ? "g" : void 0);
		safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
	};
	createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
	createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
	createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
	createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
	createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
	createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
	createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
	createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
	createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
	createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
	createToken("FULL", `^${src[t.FULLPLAIN]}$`);
	createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
	createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
	createToken("GTLT", "((?:<|>)?=?)");
	createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
	createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
	createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
	createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COERCEPLAIN", `(^|[^\\d])(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
	createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
	createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
	createToken("COERCERTL", src[t.COERCE], true);
	createToken("COERCERTLFULL", src[t.COERCEFULL], true);
	createToken("LONETILDE", "(?:~>?)");
	createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
	exports.tildeTrimReplace = "$1~";
	createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
	createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("LONECARET", "(?:\\^)");
	createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
	exports.caretTrimReplace = "$1^";
	createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
	createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
	createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
	createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
	exports.comparatorTrimReplace = "$1$2$3";
	createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
	createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
	createToken("STAR", "(<|>)?=?\\s*\\*");
	createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
	createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
}));

// node_modules/semver/internal/parse-options.js
var require_parse_options = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const looseOption = Object.freeze({ loose: true });
	const emptyOpts = Object.freeze({});
	const parseOptions = (options) => {
		if (!options) return emptyOpts;
		if (typeof options !== "object") return looseOption;
		return options;
	};
	module.exports = parseOptions;
}));

// node_modules/semver/internal/identifiers.js
var require_identifiers = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const numeric = /^[0-9]+$/;
	const compareIdentifiers = (a, b) => {
		if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a < b ? -1 : 1;
		const anum = numeric.test(a);
		const bnum = numeric.test(b);
		if (anum && bnum) {
			a = +a;
			b = +b;
		}
		return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
	};
	const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
	module.exports = {
		compareIdentifiers,
		rcompareIdentifiers
	};
}));

// node_modules/semver/classes/semver.js
var require_semver = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const debug = require_debug();
	const { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants$1();
	const { safeRe: re, t } = require_re();
	const parseOptions = require_parse_options();
	const { compareIdentifiers } = require_identifiers();
	const isPrereleaseIdentifier = (prerelease, identifier) => {
		const identifiers = identifier.split(".");
		if (identifiers.length > prerelease.length) return false;
		for (let i = 0; i < identifiers.length; i++) if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) return false;
		return true;
	};
	var SemVer = class SemVer {
		constructor(version, options) {
			options = parseOptions(options);
			if (version instanceof SemVer) {
				if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) return version;
				else version = version.version;
			} else if (typeof version !== "string") throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
			if (version.length > MAX_LENGTH) throw new TypeError(`version is longer than ${MAX_LENGTH} characters`);
			debug("SemVer", version, options);
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
			if (!m) throw new TypeError(`Invalid Version: ${version}`);
			this.raw = version;
			this.major = +m[1];
			this.minor = +m[2];
			this.patch = +m[3];
			if (this.major > MAX_SAFE_INTEGER || this.major < 0) throw new TypeError("Invalid major version");
			if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) throw new TypeError("Invalid minor version");
			if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) throw new TypeError("Invalid patch version");
			if (!m[4]) this.prerelease = [];
			else this.prerelease = m[4].split(".").map((id) => {
				if (/^[0-9]+$/.test(id)) {
					const num = +id;
					if (num >= 0 && num < MAX_SAFE_INTEGER) return num;
				}
				return id;
			});
			this.build = m[5] ? m[5].split(".") : [];
			this.format();
		}
		format() {
			this.version = `${this.major}.${this.minor}.${this.patch}`;
			if (this.prerelease.length) this.version += `-${this.prerelease.join(".")}`;
			return this.version;
		}
		toString() {
			return this.version;
		}
		compare(other) {
			debug("SemVer.compare", this.version, this.options, other);
			if (!(other instanceof SemVer)) {
				if (typeof other === "string" && other === this.version) return 0;
				other = new SemVer(other, this.options);
			}
			if (other.version === this.version) return 0;
			return this.compareMain(other) || this.comparePre(other);
		}
		compareMain(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.major < other.major) return -1;
			if (this.major > other.major) return 1;
			if (this.minor < other.minor) return -1;
			if (this.minor > other.minor) return 1;
			if (this.patch < other.patch) return -1;
			if (this.patch > other.patch) return 1;
			return 0;
		}
		comparePre(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.prerelease.length && !other.prerelease.length) return -1;
			else if (!this.prerelease.length && other.prerelease.length) return 1;
			else if (!this.prerelease.length && !other.prerelease.length) return 0;
			let i = 0;
			do {
				const a = this.prerelease[i];
				const b = other.prerelease[i];
				debug("prerelease compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		compareBuild(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			let i = 0;
			do {
				const a = this.build[i];
				const b = other.build[i];
				debug("build compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		inc(release, identifier, identifierBase) {
			if (release.startsWith("pre")) {
				if (!identifier && identifierBase === false) throw new Error("invalid increment argument: identifier is empty");
				if (identifier) {
					const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
					if (!match || match[1] !== identifier) throw new Error(`invalid identifier: ${identifier}`);
				}
			}
			switch (release) {
				case "premajor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor = 0;
					this.major++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "preminor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "prepatch":
					this.prerelease.length = 0;
					this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "prerelease":
					if (this.prerelease.length === 0) this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "release":
					if (this.prerelease.length === 0) throw new Error(`version ${this.raw} is not a prerelease`);
					this.prerelease.length = 0;
					break;
				case "major":
					if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) this.major++;
					this.minor = 0;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "minor":
					if (this.patch !== 0 || this.prerelease.length === 0) this.minor++;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "patch":
					if (this.prerelease.length === 0) this.patch++;
					this.prerelease = [];
					break;
				case "pre": {
					const base = Number(identifierBase) ? 1 : 0;
					if (this.prerelease.length === 0) this.prerelease = [base];
					else {
						let i = this.prerelease.length;
						while (--i >= 0) if (typeof this.prerelease[i] === "number") {
							this.prerelease[i]++;
							i = -2;
						}
						if (i === -1) {
							if (identifier === this.prerelease.join(".") && identifierBase === false) throw new Error("invalid increment argument: identifier already exists");
							this.prerelease.push(base);
						}
					}
					if (identifier) {
						let prerelease = [identifier, base];
						if (identifierBase === false) prerelease = [identifier];
						if (isPrereleaseIdentifier(this.prerelease, identifier)) {
							const prereleaseBase = this.prerelease[identifier.split(".").length];
							if (isNaN(prereleaseBase)) this.prerelease = prerelease;
						} else this.prerelease = prerelease;
					}
					break;
				}
				default: throw new Error(`invalid increment argument: ${release}`);
			}
			this.raw = this.format();
			if (this.build.length) this.raw += `+${this.build.join(".")}`;
			return this;
		}
	};
	module.exports = SemVer;
}));

// node_modules/semver/functions/parse.js
var require_parse$1 = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const parse = (version, options, throwErrors = false) => {
		if (version instanceof SemVer) return version;
		try {
			return new SemVer(version, options);
		} catch (er) {
			if (!throwErrors) return null;
			throw er;
		}
	};
	module.exports = parse;
}));

// node_modules/semver/functions/coerce.js
var require_coerce = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const parse = require_parse$1();
	const { safeRe: re, t } = require_re();
	const coerce = (version, options) => {
		if (version instanceof SemVer) return version;
		if (typeof version === "number") version = String(version);
		if (typeof version !== "string") return null;
		options = options || {};
		let match = null;
		if (!options.rtl) match = version.match(options.includePrerelease ? re[t.COERCEFULL] : re[t.COERCE]);
		else {
			const coerceRtlRegex = options.includePrerelease ? re[t.COERCERTLFULL] : re[t.COERCERTL];
			let next;
			while ((next = coerceRtlRegex.exec(version)) && (!match || match.index + match[0].length !== version.length)) {
				if (!match || next.index + next[0].length !== match.index + match[0].length) match = next;
				coerceRtlRegex.lastIndex = next.index + next[1].length + next[2].length;
			}
			coerceRtlRegex.lastIndex = -1;
		}
		if (match === null) return null;
		const major = match[2];
		const minor = match[3] || "0";
		const patch = match[4] || "0";
		const prerelease = options.includePrerelease && match[5] ? `-${match[5]}` : "";
		const build = options.includePrerelease && match[6] ? `+${match[6]}` : "";
		return parse(`${major}.${minor}.${patch}${prerelease}${build}`, options);
	};
	module.exports = coerce;
}));

// node_modules/semver/internal/lrucache.js
var require_lrucache = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var LRUCache = class {
		constructor() {
			this.max = 1e3;
			this.map = /* @__PURE__ */ new Map();
		}
		get(key) {
			const value = this.map.get(key);
			if (value === void 0) return;
			else {
				this.map.delete(key);
				this.map.set(key, value);
				return value;
			}
		}
		delete(key) {
			return this.map.delete(key);
		}
		set(key, value) {
			if (!this.delete(key) && value !== void 0) {
				if (this.map.size >= this.max) {
					const firstKey = this.map.keys().next().value;
					this.delete(firstKey);
				}
				this.map.set(key, value);
			}
			return this;
		}
	};
	module.exports = LRUCache;
}));

// node_modules/semver/functions/compare.js
var require_compare = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
	module.exports = compare;
}));

// node_modules/semver/functions/eq.js
var require_eq = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const eq = (a, b, loose) => compare(a, b, loose) === 0;
	module.exports = eq;
}));

// node_modules/semver/functions/neq.js
var require_neq = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const neq = (a, b, loose) => compare(a, b, loose) !== 0;
	module.exports = neq;
}));

// node_modules/semver/functions/gt.js
var require_gt = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const gt = (a, b, loose) => compare(a, b, loose) > 0;
	module.exports = gt;
}));

// node_modules/semver/functions/gte.js
var require_gte = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const gte = (a, b, loose) => compare(a, b, loose) >= 0;
	module.exports = gte;
}));

// node_modules/semver/functions/lt.js
var require_lt = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const lt = (a, b, loose) => compare(a, b, loose) < 0;
	module.exports = lt;
}));

// node_modules/semver/functions/lte.js
var require_lte = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const lte = (a, b, loose) => compare(a, b, loose) <= 0;
	module.exports = lte;
}));

// node_modules/semver/functions/cmp.js
var require_cmp = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const eq = require_eq();
	const neq = require_neq();
	const gt = require_gt();
	const gte = require_gte();
	const lt = require_lt();
	const lte = require_lte();
	const cmp = (a, op, b, loose) => {
		switch (op) {
			case "===":
				if (typeof a === "object") a = a.version;
				if (typeof b === "object") b = b.version;
				return a === b;
			case "!==":
				if (typeof a === "object") a = a.version;
				if (typeof b === "object") b = b.version;
				return a !== b;
			case "":
			case "=":
			case "==": return eq(a, b, loose);
			case "!=": return neq(a, b, loose);
			case ">": return gt(a, b, loose);
			case ">=": return gte(a, b, loose);
			case "<": return lt(a, b, loose);
			case "<=": return lte(a, b, loose);
			default: throw new TypeError(`Invalid operator: ${op}`);
		}
	};
	module.exports = cmp;
}));

// node_modules/semver/classes/comparator.js
var require_comparator = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const ANY = Symbol("SemVer ANY");
	var Comparator = class Comparator {
		static get ANY() {
			return ANY;
		}
		constructor(comp, options) {
			options = parseOptions(options);
			if (comp instanceof Comparator) {
				if (comp.loose === !!options.loose) return comp;
				else comp = comp.value;
			}
			comp = comp.trim().split(/\s+/).join(" ");
			debug("comparator", comp, options);
			this.options = options;
			this.loose = !!options.loose;
			this.parse(comp);
			if (this.semver === ANY) this.value = "";
			else this.value = this.operator + this.semver.version;
			debug("comp", this);
		}
		parse(comp) {
			const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
			const m = comp.match(r);
			if (!m) throw new TypeError(`Invalid comparator: ${comp}`);
			this.operator = m[1] !== void 0 ? m[1] : "";
			if (this.operator === "=") this.operator = "";
			if (!m[2]) this.semver = ANY;
			else this.semver = new SemVer(m[2], this.options.loose);
		}
		toString() {
			return this.value;
		}
		test(version) {
			debug("Comparator.test", version, this.options.loose);
			if (this.semver === ANY || version === ANY) return true;
			if (typeof version === "string") try {
				version = new SemVer(version, this.options);
			} catch (er) {
				return false;
			}
			return cmp(version, this.operator, this.semver, this.options);
		}
		intersects(comp, options) {
			if (!(comp instanceof Comparator)) throw new TypeError("a Comparator is required");
			if (this.operator === "") {
				if (this.value === "") return true;
				return new Range(comp.value, options).test(this.value);
			} else if (comp.operator === "") {
				if (comp.value === "") return true;
				return new Range(this.value, options).test(comp.semver);
			}
			options = parseOptions(options);
			if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) return false;
			if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) return false;
			if (this.operator.startsWith(">") && comp.operator.startsWith(">")) return true;
			if (this.operator.startsWith("<") && comp.operator.startsWith("<")) return true;
			if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) return true;
			if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) return true;
			if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) return true;
			return false;
		}
	};
	module.exports = Comparator;
	const parseOptions = require_parse_options();
	const { safeRe: re, t } = require_re();
	const cmp = require_cmp();
	const debug = require_debug();
	const SemVer = require_semver();
	const Range = require_range();
}));

// node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const { MAX_LENGTH, MAX_SAFE_BUILD_LENGTH, WHITESPACE_CHARACTERS } = require_constants$1();
	const whitespace = /* @__PURE__ */ new Uint8Array(65536);
	for (const char of WHITESPACE_CHARACTERS) whitespace[char.charCodeAt(0)] = 1;
	const isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
	const isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
	const isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
	const isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
	const isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
	const isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
	const findDigitsEndIndex = (range, start, limit, digitRuns) => {
		if (!isDigit(range[start])) return start;
		if (start >= digitRuns.start && start < digitRuns.end) return Math.min(start + limit, digitRuns.end);
		if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) return Math.min(start + limit, digitRuns.previousEnd);
		let end = start + 1;
		while (isDigit(range[end])) end++;
		digitRuns.previousStart = digitRuns.start;
		digitRuns.previousEnd = digitRuns.end;
		digitRuns.start = start;
		digitRuns.end = end;
		return Math.min(start + limit, end);
	};
	const findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
		if (!loose && range[start] === "0") return start + 1;
		return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns);
	};
	const findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
		const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns);
		if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
			let end = digitsEnd + 1;
			const limit = end + MAX_SAFE_BUILD_LENGTH;
			while (end < limit && isIdentifierCharacter(range[end])) end++;
			return end;
		}
		return findVersionNumberEndIndex(range, start, loose, digitRuns);
	};
	const findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
		const hyphen = range[start] === "-";
		if (!loose && !hyphen) return start;
		const identifierStart = start + (hyphen ? 1 : 0);
		let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
		if (end === identifierStart) {
			if (!loose || !hyphen) return start;
			end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
		}
		while (range[end] === ".") {
			const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
			if (next === end + 1) break;
			end = next;
		}
		return end;
	};
	const findBuildIdentifierEndIndex = (range, start) => {
		let end = start;
		while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) end++;
		return end;
	};
	const findBuildEndIndex = (range, start) => {
		if (range[start] !== "+") return start;
		let end = findBuildIdentifierEndIndex(range, start + 1);
		if (end === start + 1) return start;
		while (range[end] === ".") {
			const next = findBuildIdentifierEndIndex(range, end + 1);
			if (next === end + 1) break;
			end = next;
		}
		return end;
	};
	const findLooseFullVersionEndIndex = (range, start, digitRuns) => {
		let end = start;
		for (let component = 0; component < 3; component++) {
			const next = findVersionNumberEndIndex(range, end, true, digitRuns);
			if (next === end) return start;
			end = next;
			if (component < 2) {
				if (range[end] !== ".") return start;
				end++;
			}
		}
		const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
		return findBuildEndIndex(range, prereleaseEnd);
	};
	const findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
		if (isDigit(range[start])) return findVersionNumberEndIndex(range, start, false, digitRuns);
		return isVersionStart(range[start]) ? start + 1 : start;
	};
	const findPartialVersionEndIndex = (range, start, digitRuns) => {
		let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
		for (let component = 0; component < 2; component++) {
			if (range[end] !== ".") return end;
			const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
			if (next === end + 1) return end;
			end = next;
		}
		const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
		return findBuildEndIndex(range, prereleaseEnd);
	};
	const findVersionEndIndex = (range, start, digitRuns) => {
		const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
		return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
	};
	const findRemovableWhitespaceIndex = (range, matchStart) => {
		let position = matchStart;
		if (isWhitespace(range[position])) position++;
		if (range[position] === "<" || range[position] === ">") position++;
		if (range[position] === "=") position++;
		return isWhitespace(range[position]) ? position : -1;
	};
	const trimComparatorWhitespace = (range) => {
		let result = "";
		let copyFrom = 0;
		let cursor = 0;
		const digitRuns = {
			start: -1,
			end: -1,
			previousStart: -1,
			previousEnd: -1
		};
		while (cursor < range.length) {
			const matchStart = cursor;
			if (range[cursor] === "<" || range[cursor] === ">") cursor++;
			else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
				cursor++;
				continue;
			}
			while (cursor < range.length && isVersionPrefix(range[cursor])) cursor++;
			if (!isVersionStart(range[cursor])) continue;
			const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
			if (whitespacePosition !== -1) {
				result += range.slice(copyFrom, whitespacePosition);
				copyFrom = whitespacePosition + 1;
			}
			cursor = findVersionEndIndex(range, cursor, digitRuns);
		}
		return result + range.slice(copyFrom);
	};
	module.exports = trimComparatorWhitespace;
}));

// node_modules/semver/classes/range.js
var require_range = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const SPACE_CHARACTERS = /\s+/g;
	var Range = class Range {
		constructor(range, options) {
			options = parseOptions(options);
			if (range instanceof Range) {
				if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) return range;
				else return new Range(range.raw, options);
			}
			if (range instanceof Comparator) {
				this.raw = range.value;
				this.set = [[range]];
				this.formatted = void 0;
				return this;
			}
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
			this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
			if (!this.set.length) throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
			if (this.set.length > 1) {
				const first = this.set[0];
				this.set = this.set.filter((c) => !isNullSet(c[0]));
				if (this.set.length === 0) this.set = [first];
				else if (this.set.length > 1) {
					for (const c of this.set) if (c.length === 1 && isAny(c[0])) {
						this.set = [c];
						break;
					}
				}
			}
			this.formatted = void 0;
		}
		get range() {
			if (this.formatted === void 0) {
				this.formatted = "";
				for (let i = 0; i < this.set.length; i++) {
					if (i > 0) this.formatted += "||";
					const comps = this.set[i];
					for (let k = 0; k < comps.length; k++) {
						if (k > 0) this.formatted += " ";
						this.formatted += comps[k].toString().trim();
					}
				}
			}
			return this.formatted;
		}
		format() {
			return this.range;
		}
		toString() {
			return this.range;
		}
		parseRange(range) {
			range = range.replace(BUILDSTRIPRE, "");
			const memoKey = ((this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE)) + ":" + range;
			const cached = cache.get(memoKey);
			if (cached) return cached;
			const loose = this.options.loose;
			const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
			range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
			debug("hyphen replace", range);
			range = trimComparatorWhitespace(range);
			debug("comparator trim", range);
			range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
			debug("tilde trim", range);
			range = range.replace(re[t.CARETTRIM], caretTrimReplace);
			debug("caret trim", range);
			let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
			if (loose) rangeList = rangeList.filter((comp) => {
				debug("loose invalid filter", comp, this.options);
				return !!comp.match(re[t.COMPARATORLOOSE]);
			});
			debug("range list", rangeList);
			const rangeMap = /* @__PURE__ */ new Map();
			const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
			for (const comp of comparators) {
				if (isNullSet(comp)) return [comp];
				rangeMap.set(comp.value, comp);
			}
			if (rangeMap.size > 1 && rangeMap.has("")) rangeMap.delete("");
			const result = [...rangeMap.values()];
			cache.set(memoKey, result);
			return result;
		}
		intersects(range, options) {
			if (!(range instanceof Range)) throw new TypeError("a Range is required");
			return this.set.some((thisComparators) => {
				return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
					return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
						return rangeComparators.every((rangeComparator) => {
							return thisComparator.intersects(rangeComparator, options);
						});
					});
				});
			});
		}
		test(version) {
			if (!version) return false;
			if (typeof version === "string") try {
				version = new SemVer(version, this.options);
			} catch (er) {
				return false;
			}
			for (let i = 0; i < this.set.length; i++) if (testSet(this.set[i], version, this.options)) return true;
			return false;
		}
	};
	module.exports = Range;
	const cache = new (require_lrucache())();
	const parseOptions = require_parse_options();
	const Comparator = require_comparator();
	const debug = require_debug();
	const SemVer = require_semver();
	const trimComparatorWhitespace = require_trim_comparator_whitespace();
	const { safeRe: re, src, t, tildeTrimReplace, caretTrimReplace } = require_re();
	const { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants$1();
	const BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
	const isNullSet = (c) => c.value === "<0.0.0-0";
	const isAny = (c) => c.value === "";
	const isSatisfiable = (comparators, options) => {
		let result = true;
		const remainingComparators = comparators.slice();
		let testComparator = remainingComparators.pop();
		while (result && remainingComparators.length) {
			result = remainingComparators.every((otherComparator) => {
				return testComparator.intersects(otherComparator, options);
			});
			testComparator = remainingComparators.pop();
		}
		return result;
	};
	const parseComparator = (comp, options) => {
		comp = comp.replace(re[t.BUILD], "");
		debug("comp", comp, options);
		comp = replaceCarets(comp, options);
		debug("caret", comp);
		comp = replaceTildes(comp, options);
		debug("tildes", comp);
		comp = replaceXRanges(comp, options);
		debug("xrange", comp);
		comp = replaceStars(comp, options);
		debug("stars", comp);
		return comp;
	};
	const isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
	const invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
	const replaceTildes = (comp, options) => {
		return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
	};
	const replaceTilde = (comp, options) => {
		const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
		const z = options.includePrerelease ? "-0" : "";
		return comp.replace(r, (_, M, m, p, pr) => {
			debug("tilde", comp, _, M, m, p, pr);
			let ret;
			if (isX(M)) ret = "";
			else if (isX(m)) ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
			else if (isX(p)) ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
			else if (pr) {
				debug("replaceTilde pr", pr);
				ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
			} else ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
			debug("tilde return", ret);
			return ret;
		});
	};
	const replaceCarets = (comp, options) => {
		return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
	};
	const replaceCaret = (comp, options) => {
		debug("caret", comp, options);
		const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
		const z = options.includePrerelease ? "-0" : "";
		return comp.replace(r, (_, M, m, p, pr) => {
			debug("caret", comp, _, M, m, p, pr);
			let ret;
			if (isX(M)) ret = "";
			else if (isX(m)) ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
			else if (isX(p)) {
				if (M === "0") ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
				else ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
			} else if (pr) {
				debug("replaceCaret pr", pr);
				if (M === "0") {
					if (m === "0") ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
					else ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
				} else ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
			} else {
				debug("no pr");
				if (M === "0") {
					if (m === "0") ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
					else ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
				} else ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
			}
			debug("caret return", ret);
			return ret;
		});
	};
	const replaceXRanges = (comp, options) => {
		debug("replaceXRanges", comp, options);
		return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
	};
	const replaceXRange = (comp, options) => {
		comp = comp.trim();
		const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
		return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
			debug("xRange", comp, ret, gtlt, M, m, p, pr);
			if (invalidXRangeOrder(M, m, p)) return comp;
			const xM = isX(M);
			const xm = xM || isX(m);
			const xp = xm || isX(p);
			const anyX = xp;
			if (gtlt === "=" && anyX) gtlt = "";
			pr = options.includePrerelease ? "-0" : "";
			if (xM) {
				if (gtlt === ">" || gtlt === "<") ret = "<0.0.0-0";
				else ret = "*";
			} else if (gtlt && anyX) {
				if (xm) m = 0;
				p = 0;
				if (gtlt === ">") {
					gtlt = ">=";
					if (xm) {
						M = +M + 1;
						m = 0;
						p = 0;
					} else {
						m = +m + 1;
						p = 0;
					}
				} else if (gtlt === "<=") {
					gtlt = "<";
					if (xm) M = +M + 1;
					else m = +m + 1;
				}
				if (gtlt === "<") pr = "-0";
				ret = `${gtlt + M}.${m}.${p}${pr}`;
			} else if (xm) ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
			else if (xp) ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
			debug("xRange return", ret);
			return ret;
		});
	};
	const replaceStars = (comp, options) => {
		debug("replaceStars", comp, options);
		return comp.trim().replace(re[t.STAR], "");
	};
	const replaceGTE0 = (comp, options) => {
		debug("replaceGTE0", comp, options);
		return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
	};
	const hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
		if (isX(fM)) from = "";
		else if (isX(fm)) from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
		else if (isX(fp)) from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
		else if (fpr) from = `>=${from}`;
		else from = `>=${from}${incPr ? "-0" : ""}`;
		if (isX(tM)) to = "";
		else if (isX(tm)) to = `<${+tM + 1}.0.0-0`;
		else if (isX(tp)) to = `<${tM}.${+tm + 1}.0-0`;
		else if (tpr) to = `<=${tM}.${tm}.${tp}-${tpr}`;
		else if (incPr) to = `<${tM}.${tm}.${+tp + 1}-0`;
		else to = `<=${to}`;
		return `${from} ${to}`.trim();
	};
	const testSet = (set, version, options) => {
		for (let i = 0; i < set.length; i++) if (!set[i].test(version)) return false;
		if (version.prerelease.length && !options.includePrerelease) {
			for (let i = 0; i < set.length; i++) {
				debug(set[i].semver);
				if (set[i].semver === Comparator.ANY) continue;
				if (set[i].semver.prerelease.length > 0) {
					const allowed = set[i].semver;
					if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) return true;
				}
			}
			return false;
		}
		return true;
	};
}));

// node_modules/semver/functions/satisfies.js
var require_satisfies = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const Range = require_range();
	const satisfies = (version, range, options) => {
		try {
			range = new Range(range, options);
		} catch (er) {
			return false;
		}
		return range.test(version);
	};
	module.exports = satisfies;
}));

// node_modules/semver/ranges/min-version.js
var require_min_version = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const Range = require_range();
	const gt = require_gt();
	const minVersion = (range, loose) => {
		range = new Range(range, loose);
		let minver = new SemVer("0.0.0");
		if (range.test(minver)) return minver;
		minver = new SemVer("0.0.0-0");
		if (range.test(minver)) return minver;
		minver = null;
		for (let i = 0; i < range.set.length; ++i) {
			const comparators = range.set[i];
			let setMin = null;
			comparators.forEach((comparator) => {
				const compver = new SemVer(comparator.semver.version);
				switch (comparator.operator) {
					case ">":
						if (compver.prerelease.length === 0) compver.patch++;
						else compver.prerelease.push(0);
						compver.raw = compver.format();
					case "":
					case ">=":
						if (!setMin || gt(compver, setMin)) setMin = compver;
						break;
					case "<":
					case "<=": break;
					/* istanbul ignore next */
					default: throw new Error(`Unexpected operation: ${comparator.operator}`);
				}
			});
			if (setMin && (!minver || gt(minver, setMin))) minver = setMin;
		}
		if (minver && range.test(minver)) return minver;
		return null;
	};
	module.exports = minVersion;
}));

// node_modules/semver/ranges/valid.js
var require_valid = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const Range = require_range();
	const validRange = (range, options) => {
		try {
			return new Range(range, options).range || "*";
		} catch (er) {
			return null;
		}
	};
	module.exports = validRange;
}));

// src/util/semver.ts
var import_semver = /* @__PURE__ */ __toESM(require_semver(), 1);
var import_coerce = /* @__PURE__ */ __toESM(require_coerce(), 1);
var import_satisfies = /* @__PURE__ */ __toESM(require_satisfies(), 1);
var import_min_version = /* @__PURE__ */ __toESM(require_min_version(), 1);
var import_valid = /* @__PURE__ */ __toESM(require_valid(), 1);
function isRange(range) {
	return range.trim() !== "" && (0, import_valid.default)(range, { loose: true }) !== null;
}
function versionOf(text) {
	const [, numbers, suffix = ""] = /^v?(\d+(?:\.\d+){0,2})([-+][\w.+-]+)?$/i.exec(text.trim()) ?? [];
	const release = numbers && (0, import_coerce.default)(numbers.replace(/\b0+(?=\d)/g, ""));
	if (!release) return void 0;
	try {
		return new import_semver.default(release.version + suffix, { loose: true });
	} catch {
		return;
	}
}
function isInRange(version, range) {
	return (0, import_satisfies.default)(version, range, {
		loose: true,
		includePrerelease: true
	});
}
function isNewerThan(version, range) {
	return version.compare((0, import_min_version.default)(range, { loose: true }) ?? version) > 0;
}

// src/config/read-section.ts
function readSection(node, shape, log, path) {
	const earlier = log.findings.length;
	const conformed = conform(node, shape, log, { nullField: "absent" }, path);
	return conformed && !log.findings.slice(earlier).some(isError) ? toPlain(conformed) : void 0;
}

// src/config/target.ts
async function readTarget(name, node, home, log) {
	if (!TARGET_NAME.test(name)) log.error("schema/value", keyOf(node), `The name ${code(name)} may have only letters, digits, dots, - and _.`);
	const kindName = textOf(child(node, "kind")) ?? "";
	const kind = await loadKind(kindName);
	const fields = {
		...targetFields,
		kind: required(oneOf(...KIND_NAMES)),
		...kind?.settings
	};
	const written = readSection(node, object(fields, { open: !kind }), log, ["targets", name]);
	const reader = {
		kindName,
		home,
		log
	};
	const hasOwn = entriesOf(child(node, "environments")).size > 0;
	const environments = hasOwn ? await readPlacements(node, reader, ["targets", name]) : void 0;
	const deploy = hasOwn ? void 0 : await deployOf(reader, child(node, "deploy"), [
		"targets",
		name,
		"deploy"
	]);
	if (!written || !kind) return void 0;
	function glob(pattern) {
		const excludes = pattern.startsWith("!") ? "!" : "";
		const resolved = resolveInside(escapeGlob(home), pattern.slice(excludes.length));
		if (resolved === void 0) log.error("schema/value", child(node, "files"), outside(pattern));
		return excludes + resolved;
	}
	const target = {
		name,
		kindName,
		kind,
		files: written.files.map(glob),
		root: inside(written.root, child(node, "root"), reader),
		settings: written,
		footprints: FOOTPRINTS,
		schema: written.schema && inside(written.schema, child(node, "schema"), reader),
		keys: [...written.keys, ...USUAL_KEYS],
		unordered: patterns(written.unordered),
		restart: patterns(written.restart),
		contracts: contractsOf(written.contracts, child(node, "contracts"), reader),
		validate: written.validate?.command,
		deploy: environments ? [...environments.values()].findLast((placement) => placement.deploy)?.deploy : deploy,
		environments
	};
	const isUnreachable = ({ contracts: { source }, deploy }) => source !== void 0 && "path" in source && deploy?.urls.length === 0;
	if (placementsOf(target).some(isUnreachable)) log.error("schema/value", keyOf(child(node, "contracts") ?? node), "`source.path` is added to each node's URL, so `deploy` needs `urls`.");
	return target;
}
async function readPlacements(target, reader, path) {
	const placements = /* @__PURE__ */ new Map();
	for (const [name, entry] of entriesOf(child(target, "environments"))) {
		const section = (key) => [overlaid(child(target, key), child(entry, key)), child(entry, key) ? [
			...path,
			"environments",
			name,
			key
		] : [...path, key]];
		const [contracts = mapNode([]), contractsPath] = section("contracts");
		const written = readSection(contracts, contractsShape, reader.log, contractsPath);
		const deploy = await deployOf(reader, ...section("deploy"));
		if (written) placements.set(name, {
			contracts: contractsOf(written, contracts, reader),
			deploy
		});
	}
	return placements;
}
function overlaid(shared, own) {
	if (own?.type !== "map") return shared?.type === "null" ? void 0 : shared;
	return {
		...own,
		entries: new Map([...entriesOf(shared), ...own.entries])
	};
}
async function deployOf({ kindName, log }, node, path) {
	if (!node || node.type === "null") return void 0;
	return (await import("./deploy-BwzPxoVO.js")).readDeploy(node, kindName, log, path);
}
function contractsOf(written, node, reader) {
	const { version, registry, source, match, unversioned, paths } = written;
	return {
		version: rangeOf(version, child(node, "version"), reader.log),
		registry: registry.map((file) => inside(file, child(node, "registry"), reader)),
		source: source && sourceOf(source, child(node, "source"), reader.log),
		registryFormats: loadRegistryFormats,
		match,
		unversioned,
		paths: {
			version: paths.version === void 0 ? void 0 : new PathPattern(paths.version),
			plugins: patterns(paths.plugins),
			features: patterns(paths.features)
		}
	};
}
function sourceOf({ command, path }, node, log) {
	if (command === void 0 === (path === void 0)) log.error("schema/value", keyOf(node), "`source` needs either a `command` or a `path`.");
	return command ? { command } : { path: path ?? "" };
}
function inside(path, node, { home, log }) {
	const resolved = resolveInside(home, path.replaceAll("\\", "/"));
	if (resolved === void 0) log.error("schema/value", node, outside(path));
	return resolved ?? path;
}
function patterns(texts) {
	return texts.map((text) => new PathPattern(text));
}
function outside(path) {
	return `${code(path)} lies outside the repository. Write a relative path inside it.`;
}
function rangeOf(written, node, log) {
	if (written === void 0) return void 0;
	const range = (typeof written === "string" ? [written] : [written.min && `>=${written.min}`, written.max && `<=${written.max}`]).filter(Boolean).join(" ");
	if (!isRange(range)) log.error("schema/value", node, `${code(range)} is no range of versions. Write, say, "2.x".`);
	return range;
}

// src/config/load.ts
const YAML = { format: "yaml" };
var ConfigError = class extends UsageError {
	findings;
	constructor(findings) {
		const lines = findings.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`);
		super(["The configuration is not valid.", ...lines].join("\n"));
		this.findings = findings;
	}
};
async function loadConfig(workspace, files, typed) {
	const found = await parseConfig(workspace, files, typed);
	return found && readConfig(found.parsed, found.home);
}
async function parseConfig(workspace, files, typed) {
	const found = nearest(files, workspace.relative(".") ?? ".");
	if (typed === void 0) return found && {
		parsed: await files.parse(found.file, YAML),
		home: found.home
	};
	const file = workspace.relative(typed);
	const home = found?.home ?? ".";
	if (file === void 0) return {
		parsed: await Snapshot.of([[typed, readBounded(workspace.absolute(typed))]]).parse(typed, YAML),
		home
	};
	if (files.has(file)) return {
		parsed: await files.parse(file, YAML),
		home
	};
	throw new UsageError(`The config ${code(file)} does not exist in this revision, or git ignores it.`);
}
async function loadEarlierConfig(workspace, files, typed) {
	try {
		return await loadConfig(workspace, files, typed);
	} catch (error) {
		if (isLasting(error)) return void 0;
		throw error;
	}
}
function homeOf(workspace, files, typed) {
	const start = workspace.relative(".") ?? ".";
	return nearestHome(files, start) ?? (typed === void 0 ? start : ".");
}
function nearest(files, start) {
	const home = nearestHome(files, start);
	if (home === void 0) return void 0;
	const present = configsIn(home, files);
	if (present.length > 1) throw new UsageError(`There are two configs, ${codeList(present)}. Keep one.`);
	return {
		file: present[0],
		home
	};
}
function nearestHome(files, start) {
	return [
		start,
		...foldersAbove(start),
		"."
	].find((home) => !/(^|\/)\.github$/.test(home) && configsIn(home, files).length > 0);
}
function configsIn(home, files) {
	return CONFIG_NAMES.map((name) => resolveInside(home, name)).filter((file) => files.has(file));
}
const configs = /* @__PURE__ */ new WeakMap();
function readConfig(parsed, home) {
	const byHome = configs.get(parsed) ?? /* @__PURE__ */ new Map();
	configs.set(parsed, byHome);
	return cached(byHome, home, () => configFrom(parsed, home));
}
async function configFrom({ source, roots, findings, readable }, home) {
	const log = new FindingLog(source, findings);
	const [written = mapNode([]), second] = roots;
	if (second) log.error("schema/type", second, "The configuration must be a single document.");
	if (readable && roots.length === 0) log.error("schema/required", 0, "The file is empty. Remove it, or run pipegate init.");
	const conformed = conform(written, object(configFields), log, { nullField: "absent" });
	await checkRuleIds(child(conformed, "policy", "rules"), log);
	const listed = child(conformed, "targets");
	if (listed && entriesOf(listed).size === 0) log.error("schema/value", listed, "`targets` is empty. Add a target.");
	const targets = [];
	for (const [name, node] of entriesOf(listed)) {
		const target = await readTarget(name, node, home, log);
		if (target) targets.push(target);
	}
	const ordered = inDeployOrder(targets, listed, log);
	const environments = readEnvironments(conformed, log);
	if (!conformed || log.findings.some(isError)) {
		const distinct = uniqueBy(log.findings, ({ line, column, message }) => [
			line,
			column,
			message
		].join());
		throw new ConfigError(distinct.sort((a, b) => a.line - b.line));
	}
	const { policy, alerts } = toPlain(conformed);
	return {
		file: source.file,
		home,
		written,
		targets: ordered,
		environments,
		policy: {
			...policy,
			mask: patterns(policy.mask),
			unmask: patterns(policy.unmask)
		},
		alerts: { webhookEnv: alerts["webhook-env"] }
	};
}
function inDeployOrder(targets, listed, log) {
	const waits = targets.map((target) => {
		const { name } = target;
		return {
			target,
			name,
			after: unique(placementsOf(target).flatMap(({ deploy }) => deploy?.after ?? [])),
			at: child(listed, name, "deploy", "after") ?? child(listed, name, "environments")
		};
	});
	return inOrder$1(waits, "target", [...entriesOf(listed).keys()], log).map(({ target }) => target);
}
async function checkRuleIds(overrides, log) {
	for (const [rule, severity] of entriesOf(overrides)) {
		const known = Object.keys({
			...RULES,
			...(await loadKind(rule.split("/")[0] ?? ""))?.rules
		});
		if (!known.includes(rule)) log.error("schema/unknown-key", keyOf(severity), `There is no rule ${code(rule)}.${didYouMean(rule, known)}`);
		else if (UNWAIVABLE.test(rule) && textOf(severity) !== "error") log.error("schema/value", severity, `${code(rule)} stays an error: nothing else can be checked in such a file.`);
	}
}

// src/plan/result.ts
function isPlan(review) {
	return review.command !== "check";
}

// src/report/results-wording.ts
const LOCK_STATES = {
	stale: "out of date",
	waiting: "waiting",
	unknown: "not confirmed",
	frozen: "frozen",
	current: "up to date"
};
function alikeRuns({ runs = [] }) {
	const spansFiles = runs.some(({ file }) => file !== runs[0]?.file);
	const order = Object.keys(LOCK_STATES);
	const sorted = runs.toSorted((a, b) => order.indexOf(a.lock) - order.indexOf(b.lock));
	const groups = groupBy(sorted, ({ lock, reasons, results }) => JSON.stringify([
		lock,
		reasons,
		results.length > 0
	]));
	return Array.from(groups.values(), (alike) => {
		const { lock, reasons } = alike[0];
		const names = alike.map(({ file, name }) => spansFiles ? `${file}:${name}` : name);
		const results = unique(alike.flatMap((run) => run.results));
		return {
			lock,
			stages: (alike.length > 4 ? `${plural(alike.length, "stage")}: ` : "") + codeList(names, "and", 4),
			detail: [...reasons, ...results.length > 0 ? [`New results: ${codeList(results, "and", 4)}.`] : []].join(" "),
			count: alike.length
		};
	});
}
function staleTotals({ runs = [] }) {
	const stale = runs.filter(({ lock }) => lock === "stale").length;
	return stale > 0 ? [`${plural(stale, "stage")} out of date`] : [];
}
function resultCounts({ runs = [], metrics = [] }) {
	const stages = runs.filter(({ results }) => results.length > 0).length;
	return [...stages > 0 ? [`new results of ${plural(stages, "stage")}`] : [], ...metrics.length > 0 ? [plural(metrics.length, "changed metric")] : []];
}
const DIGITS = 5;
function differenceOf({ before, after }) {
	const difference = Number(after?.trim() || NaN) - Number(before?.trim() || NaN);
	if (!Number.isFinite(difference)) return "";
	const rounded = Number.isInteger(difference) ? difference : Number(difference.toPrecision(DIGITS));
	return `${rounded > 0 ? "+" : ""}${rounded}`;
}

// src/plan/acceptance.ts
const BREAKING_RULE = "policy/breaking";
function requireAcceptance(plan, policy, accepted) {
	const severity = policy.rules["policy/breaking"] ?? "error";
	if (policy.breaking !== "block" || severity === "off") return plan;
	const ids = new Set(accepted.map((id) => id.toLowerCase()));
	const changes = plan.changes.map((change) => change.breaking ? {
		...change,
		accepted: ids.has(change.id)
	} : change);
	const blocked = changes.filter((change) => change.accepted === false);
	if (blocked.length === 0) return {
		...plan,
		changes
	};
	const findings = blocked.map(({ id, target, file, line, type, name, action }) => {
		const message = `The ${type} ${code(name)} is ${action}, which breaks its callers. If that is meant, put the line ${code(`pipegate: accept ${id}`)} in the pull request's description, or pass ${code(`--accept ${id}`)}.`;
		return {
			rule: BREAKING_RULE,
			severity,
			message,
			target,
			file,
			line: action === "removed" ? 1 : line,
			column: 1,
			new: true
		};
	});
	const rules = {
		...plan.rules,
		[BREAKING_RULE]: RULES[BREAKING_RULE]
	};
	return {
		...plan,
		ok: plan.ok && severity !== "error",
		changes,
		findings: [...plan.findings, ...findings],
		rules
	};
}

// src/report/review-wording.ts
const ACTIONS = [
	"added",
	"removed",
	"modified",
	"renamed"
];
function countOf(changes, action) {
	return changes.filter((change) => change.action === action).length;
}
function countsText(plan) {
	const { changes, unchanged } = plan;
	const counts = ACTIONS.map((action) => [countOf(changes, action), action]);
	if (changes.length === 0) return resultCounts(plan).join(", ") || (plan.unchecked ? "" : "no changes");
	return [...counts, [unchanged, "unchanged"]].filter(([count]) => count > 0).map(([count, action]) => `${grouped(count)} ${action}`).concat(resultCounts(plan)).join(", ");
}
function differs({ changes, unchecked }) {
	return changes.length > 0 || unchecked !== void 0;
}
function worthShowing({ findings }) {
	return findings.filter((finding) => finding.severity === "error" || finding.new !== false);
}
function checksByTarget({ checks }) {
	return groupBy(checks, (check) => check.target);
}
function alikeTargets(review) {
	const outcomeOf = (checks) => JSON.stringify(checks.map((check) => ({
		...check,
		target: ""
	})));
	const groups = groupBy(checksByTarget(review), ([, checks]) => outcomeOf(checks));
	return Array.from(groups.values(), (alike) => ({
		targets: alike.map(([target]) => target),
		checks: alike[0]?.[1] ?? []
	}));
}
function checksText(checks, status) {
	const chosen = checks.filter((check) => check.status === status);
	return Array.from(groupBy(chosen, ({ reason }) => reason), ([reason, alike]) => alike.map(({ name }) => name).join(", ") + (reason ? ` (${reason})` : ""));
}
function findingsToList(review) {
	return worthShowing(review).filter(({ rule }) => rule !== BREAKING_RULE);
}
function totalsOf(review) {
	const changes = isPlan(review) ? review.changes : [];
	const faults = findingsToList(review);
	const errors = faults.filter(isError).length;
	const breaks = changes.filter(({ breaking }) => breaking);
	const unaccepted = breaks.filter(({ accepted }) => accepted === false).length;
	const counted = (count, noun) => count > 0 ? [plural(count, noun)] : [];
	return [
		...counted(errors, "error"),
		...counted(unaccepted, "unaccepted breaking change"),
		...counted(breaks.length - unaccepted, unaccepted > 0 ? "accepted one" : "breaking change"),
		...changes.some(({ effect }) => effect === "restart") ? ["restart needed"] : [],
		...counted(changes.filter(({ effect }) => effect === "manual").length, "manual step"),
		...isPlan(review) ? staleTotals(review) : [],
		...counted(review.unchecked?.length ?? 0, "file").map((files) => `${files} not checked`),
		...counted(faults.length - errors, isPlan(review) ? "new warning" : "warning")
	];
}
function comparisonCaveat(plan) {
	const { command, targets, changes, unreadable } = plan;
	if (unreadable) return "A file that cannot be read is not compared, so there may be more changes.";
	if (plan.unchecked) return "A file that is not checked is not compared, so there may be more changes.";
	if (command === "diff" || changes.length + resultCounts(plan).length > 0) return void 0;
	return targets.length > 0 ? "No component differs in what the runtime would load." : "This change touches no file that pipegate checks.";
}
function diffLines$1({ action, fields, content }) {
	if (content !== void 0) return prefixed$1(action === "added" ? "+ " : "- ", content);
	return fields.flatMap(fieldLines);
}
function fieldLines({ path, action, before, after, lines, masked }) {
	if (action === "moved") return [`~ ${path}: moved from position ${before} to ${after}`];
	if (lines?.length) {
		const body = lines.map((line) => line.startsWith("@") ? line : `${line[0]}   ${line.slice(1)}`);
		return path ? [`  ${path}:`, ...body] : body;
	}
	const hidden = masked && before === after ? " (a secret changed)" : "";
	if (hidden && after?.includes("\n")) return [`~ ${path}:${hidden}`];
	return [...valueLines("- ", path, before), ...valueLines("+ ", path, after === void 0 ? after : after + hidden)];
}
function valueLines(sign, path, value) {
	if (value === void 0) return [];
	if (path === "") return prefixed$1(sign, value);
	return value.includes("\n") ? [`${sign}${path}:`, ...prefixed$1(`${sign}  `, value)] : [`${sign}${path}: ${value}`];
}
function prefixed$1(prefix, text) {
	return text.replace(/\n$/, "").split("\n").map((line) => prefix + line);
}
function capitalised(text) {
	return text.charAt(0).toUpperCase() + text.slice(1);
}
function filesRead({ targets }) {
	return targets.reduce((sum, target) => sum + target.files, 0);
}
function readsText(readers) {
	const links = unique(readers.map(({ via }) => via.link));
	const sources = unique(readers.map(({ via }) => via.name));
	const verb = readers.length === 1 ? "reads" : "read";
	if (sources.length > 1) return `${verb} from ${codeList(sources, "and", 3)}`;
	return `${verb} ${links.length === 1 && links[0] === sources[0] ? "" : `${codeList(links, "and", 3)} from `}${codeList(sources)}`;
}

// src/report/mermaid.ts
const MARKS = {
	added: "stroke:#2da44e,stroke-width:3px",
	removed: "stroke:#cf222e,stroke-width:3px,stroke-dasharray:4",
	modified: "stroke:#bf8700,stroke-width:3px",
	renamed: "stroke:#bf8700,stroke-width:3px"
};
const MOST_VARIANTS = 4;
const LONGEST_LABEL = 80;
function renderMermaid({ nodes, edges }, limits = {}) {
	const boxes = boxesOf(nodes).slice(0, limits.mostBoxes);
	const arrows = arrowsBetween(boxes, edges);
	const shownArrows = arrows.slice(0, limits.mostArrows);
	const hiddenNodes = nodes.length - boxes.reduce((sum, box) => sum + box.members.length, 0);
	const hidden = [hiddenNodes > 0 && plural(hiddenNodes, "more component"), arrows.length > shownArrows.length && plural(arrows.length - shownArrows.length, "more edge")].filter(Boolean);
	return `${["flowchart LR", ...[
		...boxLines(boxes),
		...hidden.length > 0 ? [`more["Not shown: ${hidden.join(" and ")}"]`] : [],
		...shownArrows,
		...markLines(boxes)
	]].join("\n  ")}\n`;
}
function matrixOf({ type, name }) {
	return type === "stage" && name.indexOf("@") > 0 ? name.slice(0, name.indexOf("@")) : void 0;
}
function boxesOf(nodes) {
	return [...groupBy(nodes, (node) => {
		const matrix = matrixOf(node);
		return matrix === void 0 ? node : JSON.stringify([
			node.file,
			matrix,
			node.mark
		]);
	}).values()].flatMap((members) => members.length > MOST_VARIANTS ? [{
		label: `${matrixOf(members[0])}@… × ${members.length}`,
		members
	}] : members.map((node) => ({
		label: node.name,
		members: [node]
	}))).map((box, index) => ({
		...box,
		key: `n${index}`
	}));
}
function boxLines(boxes) {
	const isData = (box) => box.members[0].type === "data";
	const byFile = groupBy(boxes.filter((box) => !isData(box)), (box) => box.members[0].file);
	const framed = [...byFile].flatMap(([file, inFile], index) => byFile.size === 1 ? inFile.map(boxLine) : [
		`subgraph f${index}[${quoted(file)}]`,
		...inFile.map((box) => `  ${boxLine(box)}`),
		"end"
	]);
	return [...boxes.filter(isData).map(({ key, label }) => `${key}[(${quoted(label)})]`), ...framed];
}
function boxLine({ key, label, members }) {
	return members.length > 1 ? `${key}[[${quoted(label)}]]` : `${key}[${quoted(label)}]`;
}
function arrowsBetween(boxes, edges) {
	const keys = new Map(boxes.flatMap(({ key, members }) => members.map(({ id }) => [id, key])));
	const arrows = /* @__PURE__ */ new Set();
	for (const edge of edges) {
		const [from, to] = [keys.get(edge.from), keys.get(edge.to)];
		if (from && to && (from !== to || edge.from === edge.to)) arrows.add(`${from} --> ${to}`);
	}
	return [...arrows];
}
function markLines(boxes) {
	return [...groupBy(boxes, (box) => box.members[0].mark)].flatMap(([mark, marked]) => mark ? [`classDef ${mark} ${MARKS[mark]}`, `class ${marked.map((box) => box.key).join(",")} ${mark}`] : []);
}
function quoted(text) {
	const characters = [...visible(text).trim()];
	return `"${(characters.length > LONGEST_LABEL ? `…${characters.slice(-79).join("")}` : characters.join("")).replace(/[^\p{L}\p{N}\p{M} _./@×…-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^-|\.(?= |$)|(?<=@.*|www)\./giu, (character) => `#${character.codePointAt(0)};`) || " "}"`;
}

// src/report/matrix-groups.ts
const SMALLEST_GROUP = 5;
function groupByMatrix(components, trait = () => "") {
	return [...groupBy(components, (member) => {
		const matrix = matrixOf(member);
		return matrix === void 0 ? member : JSON.stringify([
			member.target,
			member.file,
			matrix,
			trait(member)
		]);
	}).values()].flatMap((members) => {
		const first = members[0];
		if (members.length >= SMALLEST_GROUP) return [{
			name: `${matrixOf(first)}@…`,
			first,
			members
		}];
		return members.map((member) => ({
			name: member.name,
			first: member,
			members: [member]
		}));
	});
}

// src/report/change-groups.ts
const FEWEST_SHARING = 3;
const ITEM = /\[([^[\]]*)\](?=[.[])/g;
function editsOf$1(change) {
	const textOf = (fields) => diffLines$1({
		...change,
		fields
	}).join("\n");
	if (change.content !== void 0) return [{
		change,
		diff: textOf([]),
		item: "",
		pattern: textOf([])
	}];
	return change.fields.map((field) => {
		const item = Array.from(field.path.matchAll(ITEM), ([, name]) => name).join(" ");
		const diff = textOf([field]);
		return {
			change,
			diff,
			item,
			pattern: item ? textOf([{
				...field,
				path: field.path.replace(ITEM, "[…]")
			}]) : diff
		};
	});
}
function groupChanges(changes) {
	const parts = groupByMatrix(changes, traitOf);
	const leaders = new Leaders();
	const kindred = groupBy(parts, ({ first }) => JSON.stringify([
		traitOf(first),
		first.breaks,
		first.notes
	]));
	for (const candidates of kindred.values()) for (const alike of editedAlike(candidates)) leaders.join(alike);
	return Array.from(groupBy(parts, (part) => leaders.of(part)).values(), (joined) => {
		const members = joined.flatMap((part) => part.members);
		return {
			first: members[0],
			members,
			parts: joined
		};
	});
}
function traitOf({ type, action, breaking, accepted, effect }) {
	return [
		type,
		action,
		breaking,
		accepted,
		effect
	].join();
}
function editedAlike(parts) {
	if (parts.length < 2) return [];
	const [byDiff, byEdit] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
	for (const part of parts) for (const edits of part.members.map(editsOf$1)) {
		if (edits.length > 0) append(byDiff, JSON.stringify(edits.map(({ diff }) => diff)), part);
		for (const pattern of unique(edits.map((edit) => edit.pattern))) append(byEdit, pattern, part);
	}
	return [...byDiff.values(), ...[...byEdit.values()].filter(({ length }) => length >= FEWEST_SHARING)];
}
var Leaders = class {
	#above = /* @__PURE__ */ new Map();
	of(item) {
		const below = [];
		let leader = item;
		for (; this.#above.has(leader); leader = this.#above.get(leader)) below.push(leader);
		for (const each of below) this.#above.set(each, leader);
		return leader;
	}
	join(items) {
		const [leader, ...others] = unique(items.map((item) => this.of(item)));
		for (const other of others) this.#above.set(other, leader);
	}
};
function nameOf$2({ name, from }, mark = String) {
	return from === void 0 ? mark(name) : `${mark(from)} → ${mark(name)}`;
}
function partName({ name, first, members }, mark = String) {
	return members.length > 1 ? mark(name) : nameOf$2(first, mark);
}
function namesOf(parts, mark) {
	const names = parts.map((part) => partName(part, mark));
	return unique(names).length === 1 ? names.slice(0, 1) : names;
}
function ownEditsText({ first, members }) {
	if (members.length === 1 || first.content !== void 0) return void 0;
	const patterns = groupBy(members.flatMap(editsOf$1), ({ pattern }) => pattern).values();
	const holders = Array.from(patterns, (edits) => unique(edits.map(({ change }) => change)));
	const count = unique(holders.filter(({ length }) => length === 1).flat()).length;
	return count > 0 ? `${grouped(count)} with edits of ${count > 1 ? "their" : "its"} own` : void 0;
}

// src/report/group-diff.ts
const FEWEST_ITEMS = 3;
const MOST_EXCEPTIONS = 3;
const MOST_OF_A_MATRIX = 4;
function groupDiffLines({ members, parts }, most = 1e400) {
	const labels = labelsOf(members);
	const hunks = hunksOf(members.flatMap(editsOf$1));
	const holdersOf = ({ edits }) => unique(edits.map(({ change }) => change));
	const places = new Map(members.map((change, index) => [change, index]));
	const ordered = [...groupBy(hunks, (hunk) => {
		const holders = hunk.spansItems ? hunk.edits : holdersOf(hunk).map((change) => ({
			change,
			item: ""
		}));
		return JSON.stringify(holders.map(({ change, item }) => [places.get(change), item]));
	}).values()].sort((a, b) => b[0].edits.length - a[0].edits.length);
	const headerOf = (hunk) => {
		if (hunk.spansItems) return itemsText(hunk.edits, labels, most);
		const holders = holdersOf(hunk);
		if (holders.length < members.length) return holdersText(holders, labels, most);
		if (parts.length < members.length) return listOf([...labels.values()], "and", MOST_OF_A_MATRIX);
		if (ordered.length === 1) return void 0;
		return members.length > 1 ? `all ${plural(members.length, holders[0].type)}` : "other edits";
	};
	const lines = ordered.flatMap((block) => {
		const header = headerOf(block[0]);
		return [...header ? [`@@ ${header} @@`] : [], ...block.flatMap(({ diff }) => diff.split("\n"))];
	});
	const bare = members.filter(({ fields, content }) => fields.length === 0 && content === void 0);
	if (members.length === 1 || bare.length === 0) return lines;
	return [...lines, `@@ ${listOf(bare.map((change) => labels.get(change)), "and", most)} @@`];
}
function hunksOf(edits) {
	const patterns = groupBy(edits, ({ pattern }) => pattern);
	const spanning = new Set([...patterns].flatMap(([pattern, alike]) => unique(alike.map(({ item }) => item)).length < FEWEST_ITEMS ? [] : pattern));
	const seen = /* @__PURE__ */ new Map();
	const keyOf = ({ change, diff, pattern }) => {
		if (spanning.has(pattern)) return `*${pattern}`;
		const last = seen.get(diff);
		const times = last?.change === change ? last.times + 1 : 1;
		seen.set(diff, {
			change,
			times
		});
		return `${times} ${diff}`;
	};
	return Array.from(groupBy(edits, keyOf).values(), (alike) => {
		const { diff, pattern } = alike[0];
		return {
			diff: spanning.has(pattern) ? pattern : diff,
			edits: alike,
			spansItems: spanning.has(pattern)
		};
	});
}
function labelsOf(members) {
	const namesakes = groupBy(members, ({ name }) => name);
	const isTaken = ({ name }) => namesakes.get(name).length > 1;
	return new Map(members.map((change) => [change, nameOf$2(change) + (isTaken(change) ? ` in ${change.file}` : "")]));
}
function holdersText(holders, labels, most) {
	const named = (changes) => listOf(changes.map((change) => labels.get(change)), "and", most);
	if (holders.length <= MOST_EXCEPTIONS) return named(holders);
	if (labels.size - holders.length > MOST_EXCEPTIONS) return `${holders.length} of them: ${named(holders)}`;
	const holding = new Set(holders);
	return `all but ${named([...labels.keys()].filter((change) => !holding.has(change)))}`;
}
function itemsText(edits, labels, most) {
	const texts = Array.from(groupBy(edits, ({ change }) => change), ([change, own]) => {
		const items = listOf(own.map(({ item }) => item), "and", most);
		return labels.size > 1 ? `${labels.get(change)} [${items}]` : items;
	});
	return `${plural(edits.length, "item")}: ${listOf(texts, "and", most)}`;
}

// src/report/causes.ts
const FEWEST_VARIANTS = 3;
const NAMED = /`[^`]*`(?:(?:, | and | or )`[^`]*`)*(?: (?:and|or) [\d,]+ more)?|\b(?:line |column )?\d+\b/g;
function causesOf(findings) {
	const shapeOf = ({ severity, rule, message, new: isNew }) => JSON.stringify([
		severity,
		rule,
		isNew,
		message.replace(NAMED, "`")
	]);
	const keys = /* @__PURE__ */ new Map();
	for (const [shape, alike] of groupBy(findings, shapeOf)) {
		const isVaried = unique(alike.map(({ message }) => message)).length >= FEWEST_VARIANTS;
		for (const finding of alike) keys.set(finding, isVaried ? shape : shape + finding.message);
	}
	const groups = groupBy(findings, (finding) => keys.get(finding)).values();
	return Array.from(groups, ([first, ...others]) => ({
		first,
		others
	}));
}
function variantsOf({ first, others }) {
	const namedIn = (message) => message.match(NAMED) ?? [];
	const model = namedIn(first.message);
	const variants = Array.from(groupBy(others, ({ message }) => message), ([message, findings]) => ({
		named: namedIn(message),
		findings
	}));
	const varies = model.map((name, index) => variants.some(({ named }) => named[index] !== name));
	return variants.map(({ named, findings }) => ({
		names: findings[0]?.message === first.message ? "" : named.filter((_, index) => varies[index]).join(" / "),
		findings
	}));
}
function othersText({ others }) {
	const files = unique(others.map(({ file }) => file)).length;
	return `${grouped(others.length)} more like it${files > 1 ? `, in ${plural(files, "file")}` : ""}`;
}

// src/report/unchecked-wording.ts
function alikeUnchecked({ unchecked = [] }) {
	const groups = groupBy(unchecked, ({ kind, reason }) => JSON.stringify([kind, reason]));
	return Array.from(groups.values(), (alike) => {
		const { kind, reason } = alike[0];
		const why = `${alike.length > 1 ? "Each" : "It"} looks like a ${code(kind)} file, but ${reason}.`;
		return {
			files: alike.map(({ file }) => file),
			why
		};
	});
}
function uncheckedSentence({ files, why }) {
	return `Not checked: ${codeList(files)}. ${why}`;
}

// src/config/detect.ts
async function detectInstances(revisions, isWanted = () => true, home = ".") {
	const found = /* @__PURE__ */ new Map();
	for (const kind of KIND_NAMES) {
		const clue = clueOf(kind);
		for (const files of revisions) {
			const candidates = files.paths.filter((path) => clue?.test(path) && isWithin(home, path) && !isVendored(path));
			if (candidates.length === 0) continue;
			const sniff = async (path) => isWanted(path) ? (await files.text(path)).source.text : void 0;
			for (const detected of await (await loadKind(kind))?.detect?.({
				files,
				candidates,
				sniff
			}) ?? []) {
				const identity = `${kind}:${detected.anchor}`;
				const later = found.get(identity);
				found.set(identity, {
					...detected,
					kind,
					files: unique([...later?.files ?? [], ...detected.files]),
					settings: {
						...detected.settings,
						...later?.settings
					},
					formerAnchors: detected.formerAnchors?.concat(later?.formerAnchors ?? [])
				});
			}
		}
	}
	const taken = /* @__PURE__ */ new Map();
	const rankOf = ({ anchor, formerAnchors = [anchor] }) => Number(!formerAnchors.includes(anchor));
	return [...found.values()].sort((a, b) => rankOf(a) - rankOf(b) || compareText(a.anchor, b.anchor)).map((instance) => {
		const name = nameFor(instance);
		const count = (taken.get(name) ?? 0) + 1;
		taken.set(name, count);
		return {
			...instance,
			name: count === 1 ? name : `${name}.${count}`
		};
	});
}
function byFormerNames(instances, names) {
	return unique(names).flatMap((name) => {
		if (instances.some((instance) => instance.name === name)) return [];
		const wasCalledSo = ({ kind, formerAnchors = [] }) => formerAnchors.some((anchor) => [name, name.replace(/\.\d+$/, "")].includes(nameFor({
			kind,
			anchor
		})));
		const heir = instances.find(wasCalledSo);
		return heir ? [{
			...heir,
			name
		}] : [];
	});
}
async function targetOf({ name, kind, files, root, settings }) {
	const log = new FindingLog(new Source(name, ""));
	const target = await readTarget(name, fromPlain({
		kind,
		files,
		root,
		...settings
	}), ".", log);
	if (!target) throw new ConfigError(log.findings);
	return target;
}
async function targetsForRest(paths) {
	if (paths.length === 0) return [];
	return [await targetOf({
		name: FALLBACK_KIND,
		kind: FALLBACK_KIND,
		files: paths.map(escapeGlob),
		root: "."
	})];
}
function isVendored(path) {
	return /(^|\/)node_modules\//.test(path);
}
function nameFor({ kind, anchor }) {
	return [kind, ...(anchor.replace(/\.(json|toml|ya?ml)$/i, "").match(/[\p{L}\p{N}_]+/gu) ?? []).filter((word) => word !== kind)].join("-").slice(0, 90);
}

// node_modules/picomatch/lib/constants.js
var require_constants = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const WIN_SLASH = "\\\\/";
	const WIN_NO_SLASH = `[^${WIN_SLASH}]`;
	const DEFAULT_MAX_EXTGLOB_RECURSION = 0;
	const DOT_LITERAL = "\\.";
	const PLUS_LITERAL = "\\+";
	const QMARK_LITERAL = "\\?";
	const SLASH_LITERAL = "\\/";
	const ONE_CHAR = "(?=.)";
	const QMARK = "[^/]";
	const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
	const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
	const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
	const POSIX_CHARS = {
		DOT_LITERAL,
		PLUS_LITERAL,
		QMARK_LITERAL,
		SLASH_LITERAL,
		ONE_CHAR,
		QMARK,
		END_ANCHOR,
		DOTS_SLASH,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!${START_ANCHOR}${DOTS_SLASH})`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`,
		NO_DOTS_SLASH: `(?!${DOTS_SLASH})`,
		QMARK_NO_DOT: `[^.${SLASH_LITERAL}]`,
		STAR: `${QMARK}*?`,
		START_ANCHOR,
		SEP: "/"
	};
	const WINDOWS_CHARS = {
		...POSIX_CHARS,
		SLASH_LITERAL: `[${WIN_SLASH}]`,
		QMARK: WIN_NO_SLASH,
		STAR: `${WIN_NO_SLASH}*?`,
		DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
		NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
		START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
		END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
		SEP: "\\"
	};
	const POSIX_REGEX_SOURCE = {
		__proto__: null,
		alnum: "a-zA-Z0-9",
		alpha: "a-zA-Z",
		ascii: "\\x00-\\x7F",
		blank: " \\t",
		cntrl: "\\x00-\\x1F\\x7F",
		digit: "0-9",
		graph: "\\x21-\\x7E",
		lower: "a-z",
		print: "\\x20-\\x7E ",
		punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
		space: " \\t\\r\\n\\v\\f",
		upper: "A-Z",
		word: "A-Za-z0-9_",
		xdigit: "A-Fa-f0-9"
	};
	module.exports = {
		DEFAULT_MAX_EXTGLOB_RECURSION,
		MAX_LENGTH: 65536,
		POSIX_REGEX_SOURCE,
		REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
		REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
		REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
		REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
		REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
		REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
		REPLACEMENTS: {
			__proto__: null,
			"***": "*",
			"**/**": "**",
			"**/**/**": "**"
		},
		CHAR_0: 48,
		CHAR_9: 57,
		CHAR_UPPERCASE_A: 65,
		CHAR_LOWERCASE_A: 97,
		CHAR_UPPERCASE_Z: 90,
		CHAR_LOWERCASE_Z: 122,
		CHAR_LEFT_PARENTHESES: 40,
		CHAR_RIGHT_PARENTHESES: 41,
		CHAR_ASTERISK: 42,
		CHAR_AMPERSAND: 38,
		CHAR_AT: 64,
		CHAR_BACKWARD_SLASH: 92,
		CHAR_CARRIAGE_RETURN: 13,
		CHAR_CIRCUMFLEX_ACCENT: 94,
		CHAR_COLON: 58,
		CHAR_COMMA: 44,
		CHAR_DOT: 46,
		CHAR_DOUBLE_QUOTE: 34,
		CHAR_EQUAL: 61,
		CHAR_EXCLAMATION_MARK: 33,
		CHAR_FORM_FEED: 12,
		CHAR_FORWARD_SLASH: 47,
		CHAR_GRAVE_ACCENT: 96,
		CHAR_HASH: 35,
		CHAR_HYPHEN_MINUS: 45,
		CHAR_LEFT_ANGLE_BRACKET: 60,
		CHAR_LEFT_CURLY_BRACE: 123,
		CHAR_LEFT_SQUARE_BRACKET: 91,
		CHAR_LINE_FEED: 10,
		CHAR_NO_BREAK_SPACE: 160,
		CHAR_PERCENT: 37,
		CHAR_PLUS: 43,
		CHAR_QUESTION_MARK: 63,
		CHAR_RIGHT_ANGLE_BRACKET: 62,
		CHAR_RIGHT_CURLY_BRACE: 125,
		CHAR_RIGHT_SQUARE_BRACKET: 93,
		CHAR_SEMICOLON: 59,
		CHAR_SINGLE_QUOTE: 39,
		CHAR_SPACE: 32,
		CHAR_TAB: 9,
		CHAR_UNDERSCORE: 95,
		CHAR_VERTICAL_LINE: 124,
		CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
		extglobChars(chars) {
			return {
				"!": {
					type: "negate",
					open: "(?:(?!(?:",
					close: `))${chars.STAR})`
				},
				"?": {
					type: "qmark",
					open: "(?:",
					close: ")?"
				},
				"+": {
					type: "plus",
					open: "(?:",
					close: ")+"
				},
				"*": {
					type: "star",
					open: "(?:",
					close: ")*"
				},
				"@": {
					type: "at",
					open: "(?:",
					close: ")"
				}
			};
		},
		globChars(win32) {
			return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
		}
	};
}));

// node_modules/picomatch/lib/utils.js
var require_utils = /* @__PURE__ */ __commonJSMin(((exports) => {
	const { REGEX_BACKSLASH, REGEX_REMOVE_BACKSLASH, REGEX_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_GLOBAL } = require_constants();
	exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
	exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
	exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
	exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
	exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
	exports.isWindows = () => {
		if (typeof navigator !== "undefined" && navigator.platform) {
			const platform = navigator.platform.toLowerCase();
			return platform === "win32" || platform === "windows";
		}
		if (typeof process !== "undefined" && process.platform) return process.platform === "win32";
		return false;
	};
	exports.removeBackslashes = (str) => {
		return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
			return match === "\\" ? "" : match;
		});
	};
	exports.escapeLast = (input, char, lastIdx) => {
		const idx = input.lastIndexOf(char, lastIdx);
		if (idx === -1) return input;
		if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
		return `${input.slice(0, idx)}\\${input.slice(idx)}`;
	};
	exports.removePrefix = (input, state = {}) => {
		let output = input;
		if (output.startsWith("./")) {
			output = output.slice(2);
			state.prefix = "./";
		}
		return output;
	};
	exports.wrapOutput = (input, state = {}, options = {}) => {
		let output = `${options.contains ? "" : "^"}(?:${input})${options.contains ? "" : "$"}`;
		if (state.negated === true) output = `(?:^(?!${output}).*$)`;
		return output;
	};
	exports.basename = (path, { windows } = {}) => {
		const segs = path.split(windows ? /[\\/]/ : "/");
		const last = segs[segs.length - 1];
		if (last === "") return segs[segs.length - 2];
		return last;
	};
}));

// node_modules/picomatch/lib/scan.js
var require_scan = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const utils = require_utils();
	const { CHAR_ASTERISK, CHAR_AT, CHAR_BACKWARD_SLASH, CHAR_COMMA, CHAR_DOT, CHAR_EXCLAMATION_MARK, CHAR_FORWARD_SLASH, CHAR_LEFT_CURLY_BRACE, CHAR_LEFT_PARENTHESES, CHAR_LEFT_SQUARE_BRACKET, CHAR_PLUS, CHAR_QUESTION_MARK, CHAR_RIGHT_CURLY_BRACE, CHAR_RIGHT_PARENTHESES, CHAR_RIGHT_SQUARE_BRACKET } = require_constants();
	const isPathSeparator = (code) => {
		return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
	};
	const depth = (token) => {
		if (token.isPrefix !== true) token.depth = token.isGlobstar ? 1e400 : 1;
	};
	const scan = (input, options) => {
		const opts = options || {};
		const length = input.length - 1;
		const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
		const slashes = [];
		const tokens = [];
		const parts = [];
		let str = input;
		let index = -1;
		let start = 0;
		let lastIndex = 0;
		let isBrace = false;
		let isBracket = false;
		let isGlob = false;
		let isExtglob = false;
		let isGlobstar = false;
		let braceEscaped = false;
		let backslashes = false;
		let negated = false;
		let negatedExtglob = false;
		let finished = false;
		let braces = 0;
		let prev;
		let code;
		let token = {
			value: "",
			depth: 0,
			isGlob: false
		};
		const eos = () => index >= length;
		const peek = () => str.charCodeAt(index + 1);
		const advance = () => {
			prev = code;
			return str.charCodeAt(++index);
		};
		while (index < length) {
			code = advance();
			let next;
			if (code === CHAR_BACKWARD_SLASH) {
				backslashes = token.backslashes = true;
				code = advance();
				if (code === CHAR_LEFT_CURLY_BRACE) braceEscaped = true;
				continue;
			}
			if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
				braces++;
				while (eos() !== true && (code = advance())) {
					if (code === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (code === CHAR_LEFT_CURLY_BRACE) {
						braces++;
						continue;
					}
					if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (braceEscaped !== true && code === CHAR_COMMA) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (code === CHAR_RIGHT_CURLY_BRACE) {
						braces--;
						if (braces === 0) {
							braceEscaped = false;
							isBrace = token.isBrace = true;
							finished = true;
							break;
						}
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_FORWARD_SLASH) {
				slashes.push(index);
				tokens.push(token);
				token = {
					value: "",
					depth: 0,
					isGlob: false
				};
				if (finished === true) continue;
				if (prev === CHAR_DOT && index === start + 1) {
					start += 2;
					continue;
				}
				lastIndex = index + 1;
				continue;
			}
			if (opts.noext !== true) {
				if ((code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK) === true && peek() === CHAR_LEFT_PARENTHESES) {
					isGlob = token.isGlob = true;
					isExtglob = token.isExtglob = true;
					finished = true;
					if (code === CHAR_EXCLAMATION_MARK && index === start) negatedExtglob = true;
					if (scanToEnd === true) {
						let parens = 0;
						while (eos() !== true && (code = advance())) {
							if (code === CHAR_BACKWARD_SLASH) {
								backslashes = token.backslashes = true;
								advance();
								continue;
							}
							if (code === CHAR_LEFT_PARENTHESES) {
								parens++;
								continue;
							}
							if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
								finished = true;
								break;
							}
						}
						continue;
					}
					break;
				}
			}
			if (code === CHAR_ASTERISK) {
				if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_QUESTION_MARK) {
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_LEFT_SQUARE_BRACKET) {
				while (eos() !== true && (next = advance())) {
					if (next === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (next === CHAR_RIGHT_SQUARE_BRACKET) {
						isBracket = token.isBracket = true;
						isGlob = token.isGlob = true;
						finished = true;
						break;
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
				negated = token.negated = true;
				start++;
				continue;
			}
			if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
				isGlob = token.isGlob = true;
				if (scanToEnd === true) {
					let parens = 1;
					while (eos() !== true && (code = advance())) {
						if (code === CHAR_BACKWARD_SLASH) {
							backslashes = token.backslashes = true;
							advance();
							continue;
						}
						if (code === CHAR_LEFT_PARENTHESES) {
							parens++;
							continue;
						}
						if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
							finished = true;
							break;
						}
					}
					continue;
				}
				break;
			}
			if (isGlob === true) {
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
		}
		if (opts.noext === true) {
			isExtglob = false;
			isGlob = false;
		}
		let base = str;
		let prefix = "";
		let glob = "";
		if (start > 0) {
			prefix = str.slice(0, start);
			str = str.slice(start);
			lastIndex -= start;
		}
		if (base && isGlob === true && lastIndex > 0) {
			base = str.slice(0, lastIndex);
			glob = str.slice(lastIndex);
		} else if (isGlob === true) {
			base = "";
			glob = str;
		} else base = str;
		if (base && base !== "" && base !== "/" && base !== str) {
			if (isPathSeparator(base.charCodeAt(base.length - 1))) base = base.slice(0, -1);
		}
		if (opts.unescape === true) {
			if (glob) glob = utils.removeBackslashes(glob);
			if (base && backslashes === true) base = utils.removeBackslashes(base);
		}
		const state = {
			prefix,
			input,
			start,
			base,
			glob,
			isBrace,
			isBracket,
			isGlob,
			isExtglob,
			isGlobstar,
			negated,
			negatedExtglob
		};
		if (opts.tokens === true) {
			state.maxDepth = 0;
			if (!isPathSeparator(code)) tokens.push(token);
			state.tokens = tokens;
		}
		if (opts.parts === true || opts.tokens === true) {
			let prevIndex;
			for (let idx = 0; idx < slashes.length; idx++) {
				const n = prevIndex !== void 0 ? prevIndex + 1 : start;
				const i = slashes[idx];
				const value = input.slice(n, i);
				if (opts.tokens) {
					if (idx === 0 && start !== 0) {
						tokens[idx].isPrefix = true;
						tokens[idx].value = prefix;
					} else tokens[idx].value = value;
					depth(tokens[idx]);
					state.maxDepth += tokens[idx].depth;
				}
				if (i >= start) {
					parts.push(value);
					prevIndex = i;
				}
			}
			const n = prevIndex !== void 0 ? prevIndex + 1 : start;
			const value = input.slice(n);
			parts.push(value);
			if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
				tokens[tokens.length - 1].value = value;
				depth(tokens[tokens.length - 1]);
				state.maxDepth += tokens[tokens.length - 1].depth;
			}
			state.slashes = slashes;
			state.parts = parts;
		}
		return state;
	};
	module.exports = scan;
}));

// node_modules/picomatch/lib/parse.js
var require_parse = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const constants = require_constants();
	const utils = require_utils();
	const { MAX_LENGTH, POSIX_REGEX_SOURCE, REGEX_NON_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_BACKREF, REPLACEMENTS } = constants;
	const expandRange = (args, options) => {
		if (typeof options.expandRange === "function") return options.expandRange(...args, options);
		args.sort();
		const value = `[${args.join("-")}]`;
		try {
			new RegExp(value);
		} catch (ex) {
			return args.map((v) => utils.escapeRegex(v)).join("..");
		}
		return value;
	};
	const syntaxError = (type, char) => {
		return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
	};
	const splitTopLevel = (input) => {
		const parts = [];
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let value = "";
		let escaped = false;
		for (const ch of input) {
			if (escaped === true) {
				value += ch;
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				value += ch;
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				value += ch;
				continue;
			}
			if (quote === 0) {
				if (ch === "[") bracket++;
				else if (ch === "]" && bracket > 0) bracket--;
				else if (bracket === 0) {
					if (ch === "(") paren++;
					else if (ch === ")" && paren > 0) paren--;
					else if (ch === "|" && paren === 0) {
						parts.push(value);
						value = "";
						continue;
					}
				}
			}
			value += ch;
		}
		parts.push(value);
		return parts;
	};
	const isPlainBranch = (branch) => {
		let escaped = false;
		for (const ch of branch) {
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (/[?*+@!()[\]{}]/.test(ch)) return false;
		}
		return true;
	};
	const normalizeSimpleBranch = (branch) => {
		let value = branch.trim();
		let changed = true;
		while (changed === true) {
			changed = false;
			if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
				value = value.slice(2, -1);
				changed = true;
			}
		}
		if (!isPlainBranch(value)) return;
		return value.replace(/\\(.)/g, "$1");
	};
	const hasRepeatedCharPrefixOverlap = (branches) => {
		const values = branches.map(normalizeSimpleBranch).filter(Boolean);
		for (let i = 0; i < values.length; i++) for (let j = i + 1; j < values.length; j++) {
			const a = values[i];
			const b = values[j];
			const char = a[0];
			if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) continue;
			if (a === b || a.startsWith(b) || b.startsWith(a)) return true;
		}
		return false;
	};
	const parseRepeatedExtglob = (pattern, requireEnd = true) => {
		if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") return;
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let escaped = false;
		for (let i = 1; i < pattern.length; i++) {
			const ch = pattern[i];
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				continue;
			}
			if (quote === 1) continue;
			if (ch === "[") {
				bracket++;
				continue;
			}
			if (ch === "]" && bracket > 0) {
				bracket--;
				continue;
			}
			if (bracket > 0) continue;
			if (ch === "(") {
				paren++;
				continue;
			}
			if (ch === ")") {
				paren--;
				if (paren === 0) {
					if (requireEnd === true && i !== pattern.length - 1) return;
					return {
						type: pattern[0],
						body: pattern.slice(2, i),
						end: i
					};
				}
			}
		}
	};
	const buildCharClassStar = (chars) => {
		return `${chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`}*`;
	};
	const getStarExtglobSequenceChars = (pattern) => {
		let index = 0;
		const chars = [];
		while (index < pattern.length) {
			const match = parseRepeatedExtglob(pattern.slice(index), false);
			if (!match || match.type !== "*") return;
			const branches = splitTopLevel(match.body).map((branch) => branch.trim());
			if (branches.length !== 1) return;
			const branch = normalizeSimpleBranch(branches[0]);
			if (!branch || branch.length !== 1) return;
			chars.push(branch);
			index += match.end + 1;
		}
		if (chars.length < 1) return;
		return chars;
	};
	const repeatedExtglobRecursion = (pattern) => {
		let depth = 0;
		let value = pattern.trim();
		let match = parseRepeatedExtglob(value);
		while (match) {
			depth++;
			value = match.body.trim();
			match = parseRepeatedExtglob(value);
		}
		return depth;
	};
	const analyzeRepeatedExtglob = (body, options) => {
		if (options.maxExtglobRecursion === false) return { risky: false };
		const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
		const branches = splitTopLevel(body).map((branch) => branch.trim());
		if (branches.length > 1) {
			if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) return { risky: true };
		}
		const safeChars = [];
		let sawStarSequence = false;
		let combinable = true;
		for (const branch of branches) {
			const chars = getStarExtglobSequenceChars(branch);
			if (chars) {
				sawStarSequence = true;
				safeChars.push(...chars);
				continue;
			}
			const literal = normalizeSimpleBranch(branch);
			if (literal && literal.length === 1) {
				safeChars.push(literal);
				continue;
			}
			combinable = false;
			if (repeatedExtglobRecursion(branch) > max) return { risky: true };
		}
		if (sawStarSequence) return combinable ? {
			risky: true,
			safeOutput: buildCharClassStar([...new Set(safeChars)])
		} : { risky: true };
		return { risky: false };
	};
	const parse = (input, options) => {
		if (typeof input !== "string") throw new TypeError("Expected a string");
		input = REPLACEMENTS[input] || input;
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		let len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		const bos = {
			type: "bos",
			value: "",
			output: opts.prepend || ""
		};
		const tokens = [bos];
		const capture = opts.capture ? "" : "?:";
		const PLATFORM_CHARS = constants.globChars(opts.windows);
		const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
		const { DOT_LITERAL, PLUS_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOT_SLASH, NO_DOTS_SLASH, QMARK, QMARK_NO_DOT, STAR, START_ANCHOR } = PLATFORM_CHARS;
		const globstar = (opts) => {
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const nodot = opts.dot ? "" : NO_DOT;
		const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
		let star = opts.bash === true ? globstar(opts) : STAR;
		if (opts.capture) star = `(${star})`;
		if (typeof opts.noext === "boolean") opts.noextglob = opts.noext;
		const state = {
			input,
			index: -1,
			start: 0,
			dot: opts.dot === true,
			consumed: "",
			output: "",
			prefix: "",
			backtrack: false,
			negated: false,
			brackets: 0,
			braces: 0,
			parens: 0,
			quotes: 0,
			globstar: false,
			tokens
		};
		input = utils.removePrefix(input, state);
		len = input.length;
		const extglobs = [];
		const braces = [];
		const stack = [];
		let prev = bos;
		let value;
		const eos = () => state.index === len - 1;
		const peek = state.peek = (n = 1) => input[state.index + n];
		const advance = state.advance = () => input[++state.index] || "";
		const remaining = () => input.slice(state.index + 1);
		const consume = (value = "", num = 0) => {
			state.consumed += value;
			state.index += num;
		};
		const append = (token) => {
			state.output += token.output != null ? token.output : token.value;
			consume(token.value);
		};
		const negate = () => {
			let count = 1;
			while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
				advance();
				state.start++;
				count++;
			}
			if (count % 2 === 0) return false;
			state.negated = true;
			state.start++;
			return true;
		};
		const increment = (type) => {
			state[type]++;
			stack.push(type);
		};
		const decrement = (type) => {
			state[type]--;
			stack.pop();
		};
		const push = (tok) => {
			if (prev.type === "globstar") {
				const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
				const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
				if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
					state.output = state.output.slice(0, -prev.output.length);
					prev.type = "star";
					prev.value = "*";
					prev.output = star;
					state.output += prev.output;
				}
			}
			if (extglobs.length && tok.type !== "paren") extglobs[extglobs.length - 1].inner += tok.value;
			if (tok.value || tok.output) append(tok);
			if (prev && prev.type === "text" && tok.type === "text") {
				prev.output = (prev.output || prev.value) + tok.value;
				prev.value += tok.value;
				return;
			}
			tok.prev = prev;
			tokens.push(tok);
			prev = tok;
		};
		const extglobOpen = (type, value) => {
			const token = {
				...EXTGLOB_CHARS[value],
				conditions: 1,
				inner: ""
			};
			token.prev = prev;
			token.parens = state.parens;
			token.output = state.output;
			token.startIndex = state.index;
			token.tokensIndex = tokens.length;
			const output = (opts.capture ? "(" : "") + token.open;
			increment("parens");
			push({
				type,
				value,
				output: state.output ? "" : ONE_CHAR
			});
			push({
				type: "paren",
				extglob: true,
				value: advance(),
				output
			});
			extglobs.push(token);
		};
		const extglobClose = (token) => {
			const literal = input.slice(token.startIndex, state.index + 1);
			const body = input.slice(token.startIndex + 2, state.index);
			const analysis = analyzeRepeatedExtglob(body, opts);
			if ((token.type === "plus" || token.type === "star") && analysis.risky) {
				const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
				const open = tokens[token.tokensIndex];
				open.type = "text";
				open.value = literal;
				open.output = safeOutput || utils.escapeRegex(literal);
				for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
					tokens[i].value = "";
					tokens[i].output = "";
					delete tokens[i].suffix;
				}
				state.output = token.output + open.output;
				state.backtrack = true;
				push({
					type: "paren",
					extglob: true,
					value,
					output: ""
				});
				decrement("parens");
				return;
			}
			let output = token.close + (opts.capture ? ")" : "");
			let rest;
			if (token.type === "negate") {
				let extglobStar = star;
				if (token.inner && token.inner.length > 1 && token.inner.includes("/")) extglobStar = globstar(opts);
				if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) output = token.close = `)$))${extglobStar}`;
				if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) output = token.close = `)${parse(rest, {
					...options,
					fastpaths: false
				}).output})${extglobStar})`;
				if (token.prev.type === "bos") state.negatedExtglob = true;
			}
			push({
				type: "paren",
				extglob: true,
				value,
				output
			});
			decrement("parens");
		};
		if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
			let backslashes = false;
			let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
				if (first === "\\") {
					backslashes = true;
					return m;
				}
				if (first === "?") {
					if (esc) return esc + first + (rest ? QMARK.repeat(rest.length) : "");
					if (index === 0) return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
					return QMARK.repeat(chars.length);
				}
				if (first === ".") return DOT_LITERAL.repeat(chars.length);
				if (first === "*") {
					if (esc) return esc + first + (rest ? star : "");
					return star;
				}
				return esc ? m : `\\${m}`;
			});
			if (backslashes === true) {
				if (opts.unescape === true) output = output.replace(/\\/g, "");
				else output = output.replace(/\\+/g, (m) => {
					return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
				});
			}
			if (output === input && opts.contains === true) {
				state.output = input;
				return state;
			}
			state.output = utils.wrapOutput(output, state, options);
			return state;
		}
		while (!eos()) {
			value = advance();
			if (value === "\0") continue;
			if (value === "\\") {
				const next = peek();
				if (next === "/" && opts.bash !== true) continue;
				if (next === "." || next === ";") continue;
				if (!next) {
					value += "\\";
					push({
						type: "text",
						value
					});
					continue;
				}
				const match = /^\\+/.exec(remaining());
				let slashes = 0;
				if (match && match[0].length > 2) {
					slashes = match[0].length;
					state.index += slashes;
					if (slashes % 2 !== 0) value += "\\";
				}
				if (opts.unescape === true) value = advance();
				else value += advance();
				if (state.brackets === 0) {
					push({
						type: "text",
						value
					});
					continue;
				}
			}
			if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
				if (opts.posix !== false && value === ":") {
					const inner = prev.value.slice(1);
					if (inner.includes("[")) {
						prev.posix = true;
						if (inner.includes(":")) {
							const idx = prev.value.lastIndexOf("[");
							const pre = prev.value.slice(0, idx);
							const rest = prev.value.slice(idx + 2);
							const posix = POSIX_REGEX_SOURCE[rest];
							if (posix) {
								prev.value = pre + posix;
								state.backtrack = true;
								advance();
								if (!bos.output && tokens.indexOf(prev) === 1) bos.output = ONE_CHAR;
								continue;
							}
						}
					}
				}
				if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") value = `\\${value}`;
				if (value === "]" && (prev.value === "[" || prev.value === "[^")) value = `\\${value}`;
				if (opts.posix === true && value === "!" && prev.value === "[") value = "^";
				prev.value += value;
				append({ value });
				continue;
			}
			if (state.quotes === 1 && value !== "\"") {
				value = utils.escapeRegex(value);
				prev.value += value;
				append({ value });
				continue;
			}
			if (value === "\"") {
				state.quotes = state.quotes === 1 ? 0 : 1;
				if (opts.keepQuotes === true) push({
					type: "text",
					value
				});
				continue;
			}
			if (value === "(") {
				increment("parens");
				push({
					type: "paren",
					value
				});
				continue;
			}
			if (value === ")") {
				if (state.parens === 0 && opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "("));
				const extglob = extglobs[extglobs.length - 1];
				if (extglob && state.parens === extglob.parens + 1) {
					extglobClose(extglobs.pop());
					continue;
				}
				push({
					type: "paren",
					value,
					output: state.parens ? ")" : "\\)"
				});
				decrement("parens");
				continue;
			}
			if (value === "[") {
				if (opts.nobracket === true || !remaining().includes("]")) {
					if (opts.nobracket !== true && opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
					value = `\\${value}`;
				} else increment("brackets");
				push({
					type: "bracket",
					value
				});
				continue;
			}
			if (value === "]") {
				if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				if (state.brackets === 0) {
					if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "["));
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				decrement("brackets");
				const prevValue = prev.value.slice(1);
				if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) value = `/${value}`;
				prev.value += value;
				append({ value });
				if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) continue;
				const escaped = utils.escapeRegex(prev.value);
				state.output = state.output.slice(0, -prev.value.length);
				if (opts.literalBrackets === true) {
					state.output += escaped;
					prev.value = escaped;
					continue;
				}
				prev.value = `(${capture}${escaped}|${prev.value})`;
				state.output += prev.value;
				continue;
			}
			if (value === "{" && opts.nobrace !== true) {
				increment("braces");
				const open = {
					type: "brace",
					value,
					output: "(",
					outputIndex: state.output.length,
					tokensIndex: state.tokens.length
				};
				braces.push(open);
				push(open);
				continue;
			}
			if (value === "}") {
				const brace = braces[braces.length - 1];
				if (opts.nobrace === true || !brace) {
					push({
						type: "text",
						value,
						output: value
					});
					continue;
				}
				let output = ")";
				if (brace.dots === true) {
					const arr = tokens.slice();
					const range = [];
					for (let i = arr.length - 1; i >= 0; i--) {
						tokens.pop();
						if (arr[i].type === "brace") break;
						if (arr[i].type !== "dots") range.unshift(arr[i].value);
					}
					output = expandRange(range, opts);
					state.backtrack = true;
				}
				if (brace.comma !== true && brace.dots !== true) {
					const out = state.output.slice(0, brace.outputIndex);
					const toks = state.tokens.slice(brace.tokensIndex);
					brace.value = brace.output = "\\{";
					value = output = "\\}";
					state.output = out;
					for (const t of toks) state.output += t.output || t.value;
				}
				push({
					type: "brace",
					value,
					output
				});
				decrement("braces");
				braces.pop();
				continue;
			}
			if (value === "|") {
				if (extglobs.length > 0) extglobs[extglobs.length - 1].conditions++;
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value === ",") {
				let output = value;
				const brace = braces[braces.length - 1];
				if (brace && stack[stack.length - 1] === "braces") {
					brace.comma = true;
					output = "|";
				}
				push({
					type: "comma",
					value,
					output
				});
				continue;
			}
			if (value === "/") {
				if (prev.type === "dot" && state.index === state.start + 1) {
					state.start = state.index + 1;
					state.consumed = "";
					state.output = "";
					tokens.pop();
					prev = bos;
					continue;
				}
				push({
					type: "slash",
					value,
					output: SLASH_LITERAL
				});
				continue;
			}
			if (value === ".") {
				if (state.braces > 0 && prev.type === "dot") {
					if (prev.value === ".") prev.output = DOT_LITERAL;
					const brace = braces[braces.length - 1];
					prev.type = "dots";
					prev.output += value;
					prev.value += value;
					brace.dots = true;
					continue;
				}
				if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
					push({
						type: "text",
						value,
						output: DOT_LITERAL
					});
					continue;
				}
				push({
					type: "dot",
					value,
					output: DOT_LITERAL
				});
				continue;
			}
			if (value === "?") {
				if (!(prev && prev.value === "(") && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("qmark", value);
					continue;
				}
				if (prev && prev.type === "paren") {
					const next = peek();
					let output = value;
					if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) output = `\\${value}`;
					push({
						type: "text",
						value,
						output
					});
					continue;
				}
				if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
					push({
						type: "qmark",
						value,
						output: QMARK_NO_DOT
					});
					continue;
				}
				push({
					type: "qmark",
					value,
					output: QMARK
				});
				continue;
			}
			if (value === "!") {
				if (opts.noextglob !== true && peek() === "(") {
					if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
						extglobOpen("negate", value);
						continue;
					}
				}
				if (opts.nonegate !== true && state.index === 0) {
					negate();
					continue;
				}
			}
			if (value === "+") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("plus", value);
					continue;
				}
				if (prev && prev.value === "(" || opts.regex === false) {
					push({
						type: "plus",
						value,
						output: PLUS_LITERAL
					});
					continue;
				}
				if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
					push({
						type: "plus",
						value
					});
					continue;
				}
				push({
					type: "plus",
					value: PLUS_LITERAL
				});
				continue;
			}
			if (value === "@") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					push({
						type: "at",
						extglob: true,
						value,
						output: ""
					});
					continue;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value !== "*") {
				if (value === "$" || value === "^") value = `\\${value}`;
				const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
				if (match) {
					value += match[0];
					state.index += match[0].length;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (prev && (prev.type === "globstar" || prev.star === true)) {
				prev.type = "star";
				prev.star = true;
				prev.value += value;
				prev.output = star;
				state.backtrack = true;
				state.globstar = true;
				consume(value);
				continue;
			}
			let rest = remaining();
			if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
				extglobOpen("star", value);
				continue;
			}
			if (prev.type === "star") {
				if (opts.noglobstar === true) {
					consume(value);
					continue;
				}
				const prior = prev.prev;
				const before = prior.prev;
				const isStart = prior.type === "slash" || prior.type === "bos";
				const afterStar = before && (before.type === "star" || before.type === "globstar");
				if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
				const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
				if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				while (rest.slice(0, 3) === "/**") {
					const after = input[state.index + 4];
					if (after && after !== "/") break;
					rest = rest.slice(3);
					consume("/**", 3);
				}
				const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
				if (prior.type === "bos" && eos()) {
					prev.type = "globstar";
					prev.value += value;
					prev.output = globstar(opts);
					state.output = prev.output;
					state.globstar = true;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
					prev.value += value;
					state.globstar = true;
					state.output += prior.output + prev.output;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
					const end = rest[1] !== void 0 ? "|$" : "";
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
					prev.value += value;
					state.output += prior.output + prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				if (prior.type === "bos" && rest[0] === "/") {
					prev.type = "globstar";
					prev.value += value;
					prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
					state.output = prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				state.output = state.output.slice(0, -prev.output.length);
				prev.type = "globstar";
				prev.output = globstar(opts);
				prev.value += value;
				state.output += prev.output;
				state.globstar = true;
				consume(value);
				continue;
			}
			const token = {
				type: "star",
				value,
				output: star
			};
			if (opts.bash === true) {
				token.output = ".*?";
				if (prev.type === "bos" || prev.type === "slash") token.output = nodot + token.output;
				push(token);
				continue;
			}
			if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
				token.output = value;
				push(token);
				continue;
			}
			if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
				if (prev.type === "dot") {
					state.output += NO_DOT_SLASH;
					prev.output += NO_DOT_SLASH;
				} else if (opts.dot === true) {
					state.output += NO_DOTS_SLASH;
					prev.output += NO_DOTS_SLASH;
				} else {
					state.output += nodot;
					prev.output += nodot;
				}
				if (peek() !== "*") {
					state.output += ONE_CHAR;
					prev.output += ONE_CHAR;
				}
			}
			push(token);
		}
		while (state.brackets > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
			state.output = utils.escapeLast(state.output, "[");
			decrement("brackets");
		}
		while (state.parens > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
			state.output = utils.escapeLast(state.output, "(");
			decrement("parens");
		}
		while (state.braces > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
			state.output = utils.escapeLast(state.output, "{");
			decrement("braces");
		}
		if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) push({
			type: "maybe_slash",
			value: "",
			output: `${SLASH_LITERAL}?`
		});
		if (state.backtrack === true) {
			state.output = "";
			for (const token of state.tokens) {
				state.output += token.output != null ? token.output : token.value;
				if (token.suffix) state.output += token.suffix;
			}
		}
		return state;
	};
	parse.fastpaths = (input, options) => {
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		const len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		input = REPLACEMENTS[input] || input;
		const { DOT_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOTS, NO_DOTS_SLASH, STAR, START_ANCHOR } = constants.globChars(opts.windows);
		const nodot = opts.dot ? NO_DOTS : NO_DOT;
		const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
		const capture = opts.capture ? "" : "?:";
		const state = {
			negated: false,
			prefix: ""
		};
		let star = opts.bash === true ? ".*?" : STAR;
		if (opts.capture) star = `(${star})`;
		const globstar = (opts) => {
			if (opts.noglobstar === true) return star;
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const create = (str) => {
			switch (str) {
				case "*": return `${nodot}${ONE_CHAR}${star}`;
				case ".*": return `${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*.*": return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*/*": return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
				case "**": return nodot + globstar(opts);
				case "**/*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
				case "**/*.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "**/.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
				default: {
					const match = /^(.*?)\.(\w+)$/.exec(str);
					if (!match) return;
					const source = create(match[1]);
					if (!source) return;
					return source + DOT_LITERAL + match[2];
				}
			}
		};
		let source = create(utils.removePrefix(input, state));
		if (source && opts.strictSlashes !== true) source += `${SLASH_LITERAL}?`;
		return source;
	};
	module.exports = parse;
}));

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const scan = require_scan();
	const parse = require_parse();
	const utils = require_utils();
	const constants = require_constants();
	const isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
	const picomatch = (glob, options, returnState = false) => {
		if (Array.isArray(glob)) {
			const fns = glob.map((input) => picomatch(input, options, returnState));
			const arrayMatcher = (str) => {
				for (const isMatch of fns) {
					const state = isMatch(str);
					if (state) return state;
				}
				return false;
			};
			return arrayMatcher;
		}
		const isState = isObject(glob) && glob.tokens && glob.input;
		if (glob === "" || typeof glob !== "string" && !isState) throw new TypeError("Expected pattern to be a non-empty string");
		const opts = options || {};
		const posix = opts.windows;
		const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
		const state = regex.state;
		delete regex.state;
		let isIgnored = () => false;
		if (opts.ignore) {
			const ignoreOpts = {
				...options,
				ignore: null,
				onMatch: null,
				onResult: null
			};
			isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
		}
		const matcher = (input, returnObject = false) => {
			const { isMatch, match, output } = picomatch.test(input, regex, options, {
				glob,
				posix
			});
			const result = {
				glob,
				state,
				regex,
				posix,
				input,
				output,
				match,
				isMatch
			};
			if (typeof opts.onResult === "function") opts.onResult(result);
			if (isMatch === false) {
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (isIgnored(input)) {
				if (typeof opts.onIgnore === "function") opts.onIgnore(result);
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (typeof opts.onMatch === "function") opts.onMatch(result);
			return returnObject ? result : true;
		};
		if (returnState) matcher.state = state;
		return matcher;
	};
	picomatch.test = (input, regex, options, { glob, posix } = {}) => {
		if (typeof input !== "string") throw new TypeError("Expected input to be a string");
		if (input === "") return {
			isMatch: false,
			output: ""
		};
		const opts = options || {};
		const format = opts.format || (posix ? utils.toPosixSlashes : null);
		let match = input === glob;
		let output = match && format ? format(input) : input;
		if (match === false) {
			output = format ? format(input) : input;
			match = output === glob;
		}
		if (match === false || opts.capture === true) {
			if (opts.matchBase === true || opts.basename === true) match = picomatch.matchBase(input, regex, options, posix);
			else match = regex.exec(output);
		}
		return {
			isMatch: Boolean(match),
			match,
			output
		};
	};
	picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
		return (glob instanceof RegExp ? glob : picomatch.makeRe(glob, options)).test(utils.basename(input, { windows: posix }));
	};
	picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
	picomatch.parse = (pattern, options) => {
		if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
		return parse(pattern, {
			...options,
			fastpaths: false
		});
	};
	picomatch.scan = (input, options) => scan(input, options);
	picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
		if (returnOutput === true) return state.output;
		const opts = options || {};
		const prepend = opts.contains ? "" : "^";
		const append = opts.contains ? "" : "$";
		let source = `${prepend}(?:${state.output})${append}`;
		if (state && state.negated === true) source = `^(?!${source}).*$`;
		const regex = picomatch.toRegex(source, options);
		if (returnState === true) regex.state = state;
		return regex;
	};
	picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
		if (!input || typeof input !== "string") throw new TypeError("Expected a non-empty string");
		let parsed = {
			negated: false,
			fastpaths: true
		};
		if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) parsed.output = parse.fastpaths(input, options);
		if (!parsed.output) parsed = parse(input, options);
		return picomatch.compileRe(parsed, options, returnOutput, returnState);
	};
	picomatch.toRegex = (source, options) => {
		try {
			const opts = options || {};
			return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
		} catch (err) {
			if (options && options.debug === true) throw err;
			return /$^/;
		}
	};
	picomatch.constants = constants;
	module.exports = picomatch;
}));

// node_modules/picomatch/posix.js
var require_posix = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = require_picomatch();
}));

// src/util/time-limit.ts
var import_posix = /* @__PURE__ */ __toESM(require_posix(), 1);
const slot = {};
const SLACK = 1.2;
const MOST_GROWTH = 8;
function endsWithin(milliseconds, work) {
	for (let timeout = milliseconds * SLACK;;) {
		const start = process.cpuUsage();
		if (endsByTheClock(timeout, work)) return true;
		const { user, system } = process.cpuUsage(start);
		const used = (user + system) / 1e3;
		if (used >= milliseconds) return false;
		timeout *= Math.min(MOST_GROWTH, SLACK * milliseconds / used);
	}
}
function endsByTheClock(milliseconds, work) {
	try {
		vm.runInContext("work()", vm.createContext(Object.assign(slot, { work })), { timeout: Math.ceil(milliseconds) });
		return true;
	} catch (error) {
		if (codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
		throw error;
	}
}

// src/snapshot/glob.ts
const MAY_BACKTRACK = /[({]|\*[^*]+\*+[^*]+\*/;
const PATIENCE_MS = 5e3;
function matching(files, pattern) {
	const literal = pattern.replace(/\\(.)/g, "$1").replace(/\/$/, "");
	if (files.has(literal)) return [literal];
	const inFolder = files.under(literal);
	if (inFolder.length > 0) return inFolder;
	const expression = import_posix.default.makeRe(pattern, {
		dot: true,
		flags: "s"
	});
	let matches = [];
	const match = () => {
		matches = files.under(fixedFolderOf(pattern)).filter((path) => expression.test(path));
	};
	if (!MAY_BACKTRACK.test(pattern)) match();
	else if (!endsWithin(PATIENCE_MS, match)) throw new UsageError(`Matching the pattern ${code(pattern)} takes too long. Use fewer wildcards in it.`);
	return matches;
}
function fixedFolderOf(pattern) {
	return /^[^*?[\]{}()!+@|\\]*(?=\/)/.exec(pattern)?.[0] || ".";
}
function select(files, patterns) {
	const selected = new Set(includes(patterns).flatMap((pattern) => matching(files, pattern)));
	for (const pattern of patterns) if (pattern.startsWith("!")) for (const path of matching(files, pattern.slice(1))) selected.delete(path);
	return [...selected].sort();
}
function includes(patterns) {
	return patterns.filter((pattern) => !pattern.startsWith("!"));
}

// src/config/resolve.ts
const NO_CONFIG = {
	home: ".",
	targets: [],
	environments: /* @__PURE__ */ new Map(),
	policy: DEFAULT_POLICY,
	alerts: {}
};
async function resolveConfig(workspace, revisions, selection, isWanted) {
	const config = await loadConfig(workspace, revisions[0], selection.config) ?? NO_CONFIG;
	if (config.targets.length > 0) return config;
	const instances = await detectInstances(revisions, selection.targets?.length ? void 0 : isWanted, config.home);
	const renamed = byFormerNames(instances, selection.targets ?? []);
	return {
		...config,
		targets: await Promise.all([...instances, ...renamed].map(targetOf))
	};
}
function nothingToCheck(unchecked = []) {
	const named = unchecked.map(({ file, reason }) => `${code(file)} (${reason})`);
	if (named.length > 0) return new UsageError(`Nothing could be checked: ${listOf(named, "and", 4)}. Check the files that they become.`);
	return new UsageError(`There is nothing to check: no pipegate.yml lists a target, and no file is of a kind that pipegate recognises. Run pipegate init, or add a target of kind ${FALLBACK_KIND} for any YAML, JSON or TOML.`);
}
function chooseTargets(config, selection, revisions) {
	const chosen = namedTargets(config, selection);
	if (child(config.written, "targets")) for (const target of chosen) requireMatches(target, revisions);
	return chosen;
}
function namedTargets(config, { targets: names = [], environment }) {
	if (environment !== void 0 && config.environments.size > 0) requireEnvironment(config, environment);
	const known = config.targets.map((target) => target.name);
	if (known.length === 0) throw nothingToCheck();
	for (const name of names) {
		if (known.includes(name)) continue;
		throw new UsageError(`There is no target ${code(name)}.${didYouMean(name, known) || ` There are ${codeList(known)}.`}`);
	}
	return config.targets.filter((target) => names.length === 0 || names.includes(target.name));
}
function requireMatches(target, revisions) {
	for (const path of [target.schema ?? [], registriesOf(target)].flat()) {
		if (revisions[0]?.has(path)) continue;
		const advice = placementsOf(target).some(({ contracts }) => contracts.registry[0] === path) ? " `pipegate registry` writes it, where the runtime can be asked." : "";
		throw new UsageError(`The file ${code(path)} of target ${code(target.name)} does not exist, or git ignores it.${advice}`);
	}
	for (const pattern of includes(target.files)) {
		if (revisions.some((files) => matching(files, pattern).length > 0)) continue;
		const advice = revisions[0] ? adviceOn$2(pattern, revisions[0]) : "";
		throw new UsageError(`The pattern ${code(pattern)} of target ${code(target.name)} matches no file.${advice}`);
	}
	const [latest, ...earlier] = revisions;
	const selected = latest ? select(latest, target.files) : [];
	const outside = target.deploy && selected.find((path) => !isWithin(target.root, path));
	if (outside) throw new UsageError(`${code(outside)} lies outside ${code(target.root)}, the \`root\` of target ${code(target.name)}, where published paths start.`);
	if (selected.length === 0 && !earlier.some((files) => select(files, target.files).length > 0)) throw new UsageError(`The patterns of target ${code(target.name)} exclude every file. Loosen one that starts with !.`);
}
function adviceOn$2(pattern, files) {
	if (/\\[\w*]/.test(pattern)) return " Separate folders with /, on Windows too.";
	const folders = [...foldersAbove(pattern)];
	for (const folder of folders) {
		const problem = files.entries.get(folder)?.problem;
		if (problem) return ` See ${code(folder)}: ${problem}`;
	}
	const missing = folders.findLast((folder) => !/[*?{[]/.test(folder) && files.under(folder).length === 0);
	return missing && didYouMean(missing, new Set(files.paths.flatMap((path) => [...foldersAbove(path)]))) || " Patterns start at the folder of pipegate.yml, match letter case, and skip what git ignores.";
}

// src/syntax/templates.ts
const BY_SUFFIX = [
	[/\.(j2|jinja2?)$/i, "a Jinja template"],
	[/\.(erb|epp)$/i, "an ERB template"],
	[/\.(jsonnet|libsonnet)$/i, "Jsonnet"],
	[/\.((go|c|tf)?t(pl|mpl)|template|mustache|hbs|envsubst)$/i, "a template"]
];
const BY_MARK = [
	[/\{\{[^}\n]{0,200}(\.(Values|Release|Chart|Capabilities)\.|\binclude ")/, "a Helm template"],
	[/\{%[-+]?\s*[a-z]+\b|\{\{-? *'\{\{'/, "a Jinja template"],
	[/<%(=|[-#]?(\s|$))/, "an ERB template"],
	[/%\{~? *(if|for|else|end)/, "a Terraform template"]
];
function withoutTemplateSuffix(path) {
	return BY_SUFFIX.reduce((name, [suffix]) => name.replace(suffix, ""), path);
}
function templateByPlace({ file, text }, exists) {
	const isChart = (folder) => /(^|\/)templates$/.test(folder) && exists(folder.replace(/templates$/, "Chart.yaml"));
	if ([...foldersAbove(file)].some(isChart) && text.includes("{{")) return "a Helm template";
	return BY_SUFFIX.find(([suffix]) => suffix.test(file))?.[1];
}
function templateByMarks(text) {
	return BY_MARK.find(([mark]) => mark.test(text))?.[1];
}
function suspectLines({ text }, findings) {
	const faulty = new Set(findings.filter(isError).map(({ line }) => line));
	if (faulty.size === 0) return "";
	const isSuspect = (line, index) => faulty.has(index + 1) || /^(\{\{|\s*(\{%|<%|%\{))/.test(line);
	return text.split(/\r\n?|\n/).filter(isSuspect).join("\n");
}

// src/config/unclaimed.ts
async function unclaimedAmong(paths, revisions, { targets, home, file: configFile, written }) {
	const suspects = [...paths].filter((path) => path !== configFile && isWithin(home, path) && !isVendored(path) && kindsFor(path).length > 0);
	if (suspects.length === 0) return [];
	const claimed = new Set(targets.flatMap((target) => revisions.flatMap((files) => select(files, target.files))));
	const otherwise = child(written, "targets") ? "no target has it" : "it is in no form that pipegate reads";
	const found = suspects.flatMap((path) => {
		const files = revisions.find((revision) => revision.has(path));
		return files && !claimed.has(path) ? recognise(path, files, otherwise) : [];
	});
	return (await Promise.all(found)).flat();
}
function kindsFor(path) {
	const filled = withoutTemplateSuffix(path);
	const isUntold = filled !== path && !nameOf$3(filled).includes(".");
	return KIND_NAMES.filter((kind) => isUntold ? clueOf(kind) : clueOf(kind)?.test(filled));
}
async function recognise(file, files, otherwise) {
	const { source } = await files.text(file);
	for (const kind of kindsFor(file)) {
		const resemblance = (await loadKind(kind))?.resembles?.(source);
		if (!resemblance) continue;
		const template = templateByPlace(source, (path) => files.has(path)) ?? templateByMarks(source.text);
		return [{
			file,
			kind,
			reason: template ? `it is ${template}` : resemblance.obstacle ?? otherwise
		}];
	}
	return [];
}

// src/model/reading.ts
function componentsOf({ models }) {
	return models.flatMap((model) => model.components);
}
function fileOf(component) {
	return component.location.source.file;
}
function filesOf({ source, inputs = [] }) {
	return [source.file, ...inputs];
}

// src/util/cycles.ts
function findCycles(items, next) {
	return stronglyConnected(items, next).flatMap((group) => {
		const cycle = shortestCycle(group[0], new Set(group), next);
		return cycle ? [cycle] : [];
	});
}
function stronglyConnected(items, next) {
	const groups = [];
	const open = [];
	const position = /* @__PURE__ */ new Map();
	const enter = (item) => {
		position.set(item, open.length);
		return {
			own: open.length,
			lowest: open.push(item) - 1,
			successors: next(item).values()
		};
	};
	for (const start of items) {
		const trail = position.has(start) ? [] : [enter(start)];
		for (let frame = trail.at(-1); frame; frame = trail.at(-1)) {
			const { done, value } = frame.successors.next();
			if (!done) {
				const seen = position.get(value);
				if (seen === void 0) trail.push(enter(value));
				else frame.lowest = Math.min(frame.lowest, seen);
				continue;
			}
			trail.pop();
			const parent = trail.at(-1);
			if (parent && frame.lowest < frame.own) parent.lowest = Math.min(parent.lowest, frame.lowest);
			else {
				const group = open.splice(frame.own);
				for (const member of group) position.set(member, 1e400);
				groups.push(group);
			}
		}
	}
	return groups;
}
function shortestCycle(start, group, next) {
	const cameFrom = /* @__PURE__ */ new Map([[start, void 0]]);
	for (const item of cameFrom.keys()) for (const successor of next(item)) {
		if (successor === start) {
			const cycle = [];
			for (let step = item; step !== void 0; step = cameFrom.get(step)) cycle.push(step);
			return cycle.reverse();
		}
		if (group.has(successor) && !cameFrom.has(successor)) cameFrom.set(successor, item);
	}
}

// node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};

// node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
const characterDiff = new CharacterDiff();

// node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}

// node_modules/diff/libesm/diff/word.js
const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
const wordDiff = new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const deletionWsSuffix = trailingWs(deletion.value, segmenter);
		const overlap = maximumOverlap(deletionWsSuffix, endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const startKeepWsSuffix = trailingWs(startKeep.value, segmenter);
		const deletionWsPrefix = leadingWs(deletion.value, segmenter);
		const overlap = maximumOverlap(startKeepWsSuffix, deletionWsPrefix);
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
const wordsWithSpaceDiff = new WordsWithSpaceDiff();

// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
const lineDiff$1 = new LineDiff();
function diffLines(oldStr, newStr, options) {
	return lineDiff$1.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}

// node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
const sentenceDiff = new SentenceDiff();

// node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
const cssDiff = new CssDiff();

// node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
const jsonDiff = new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj)
 /* istanbul ignore else */
		if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
	return arrayDiff.diff(oldArr, newArr, options);
}

// node_modules/diff/libesm/patch/create.js
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	let optionsObj;
	if (!options) optionsObj = {};
	else if (typeof options === "function") optionsObj = { callback: options };
	else optionsObj = options;
	if (typeof optionsObj.context === "undefined") optionsObj.context = 4;
	const context = optionsObj.context;
	if (optionsObj.newlineIsToken) throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
	if (!optionsObj.callback) return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
	else {
		const { callback } = optionsObj;
		diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
			const patch = diffLinesResultToPatch(diff);
			callback(patch);
		} }));
	}
	function diffLinesResultToPatch(diff) {
		if (!diff) return;
		diff.push({
			value: "",
			lines: []
		});
		function contextLines(lines) {
			return lines.map(function(entry) {
				return " " + entry;
			});
		}
		const hunks = [];
		let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
		for (let i = 0; i < diff.length; i++) {
			const current = diff[i], lines = current.lines || splitLines(current.value);
			current.lines = lines;
			if (current.added || current.removed) {
				if (!oldRangeStart) {
					const prev = diff[i - 1];
					oldRangeStart = oldLine;
					newRangeStart = newLine;
					if (prev) {
						curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
						oldRangeStart -= curRange.length;
						newRangeStart -= curRange.length;
					}
				}
				for (const line of lines) curRange.push((current.added ? "+" : "-") + line);
				if (current.added) newLine += lines.length;
				else oldLine += lines.length;
			} else {
				if (oldRangeStart) {
					if (lines.length <= context * 2 && i < diff.length - 2) for (const line of contextLines(lines)) curRange.push(line);
					else {
						const contextSize = Math.min(lines.length, context);
						for (const line of contextLines(lines.slice(0, contextSize))) curRange.push(line);
						const hunk = {
							oldStart: oldRangeStart,
							oldLines: oldLine - oldRangeStart + contextSize,
							newStart: newRangeStart,
							newLines: newLine - newRangeStart + contextSize,
							lines: curRange
						};
						hunks.push(hunk);
						oldRangeStart = 0;
						newRangeStart = 0;
						curRange = [];
					}
				}
				oldLine += lines.length;
				newLine += lines.length;
			}
		}
		for (const hunk of hunks) for (let i = 0; i < hunk.lines.length; i++) if (hunk.lines[i].endsWith("\n")) hunk.lines[i] = hunk.lines[i].slice(0, -1);
		else {
			hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
			i++;
		}
		return {
			oldFileName,
			newFileName,
			oldHeader,
			newHeader,
			hunks
		};
	}
}
function splitLines(text) {
	const hasTrailingNl = text.endsWith("\n");
	const result = text.split("\n").map((line) => line + "\n");
	if (hasTrailingNl) result.pop();
	else result.push(result.pop().slice(0, -1));
	return result;
}

// src/plan/diff/pairing.ts
const LEAST_SIMILARITY = .6;
const MOST_SHARERS = 12;
const MOST_ALIGNED_EDITS = 64;
var Pairing = class {
	before;
	after;
	pairs = [];
	constructor(before, after) {
		this.before = before;
		this.after = after;
	}
	by(keyOf) {
		return this.#byGroups(keyOf, () => true);
	}
	byBoth(keyOf, costlyKeyOf) {
		if (this.#isDone()) return this;
		const [olds, news] = [new Set(this.before.map(keyOf)), new Set(this.after.map(keyOf))];
		return this.by((item) => {
			const key = keyOf(item);
			return key !== void 0 && olds.has(key) && news.has(key) ? `${key}\0${costlyKeyOf(item)}` : void 0;
		});
	}
	byUnique(keyOf) {
		return this.#byGroups(keyOf, (olds, news) => olds.length === 1 && news.length === 1);
	}
	inSequence(keyOf) {
		if (this.#isDone()) return this;
		const [olds, news] = [this.before.map(keyOf), this.after.map(keyOf)];
		if (new Set(olds).size === olds.length && new Set(news).size === news.length) return this;
		const indices = String(olds) < String(news) ? aligned(olds, news) : aligned(news, olds).map((pair) => pair.toReversed());
		return this.#take(indices.map(([old = 0, now = 0]) => [this.before[old], this.after[now]]));
	}
	bySimilarity(traitsOf, least = LEAST_SIMILARITY) {
		if (this.#isDone()) return this;
		const traits = new Map([...this.before, ...this.after].map((item) => [item, traitsOf(item)]));
		this.byUnique((item) => [...traits.get(item) ?? []].sort().join("\n") || void 0);
		const forward = closestMatches(this.before, this.after, traits, least);
		const backward = closestMatches(this.after, this.before, traits, least);
		return this.#take([...forward].filter(([old, now]) => backward.get(now) === old));
	}
	#byGroups(keyOf, accepts) {
		if (this.#isDone()) return this;
		const later = groupBy(this.after, keyOf);
		const found = [];
		for (const [key, olds] of groupBy(this.before, keyOf)) {
			const news = later.get(key);
			if (key === void 0 || !news || !accepts(olds, news)) continue;
			for (const [index, old] of olds.slice(0, news.length).entries()) found.push([old, news[index]]);
		}
		return this.#take(found);
	}
	#isDone() {
		return this.before.length === 0 || this.after.length === 0;
	}
	#take(found) {
		if (found.length === 0) return this;
		const [olds, news] = [new Set(found.map(([old]) => old)), new Set(found.map(([, now]) => now))];
		for (const pair of found) this.pairs.push(pair);
		this.before = this.before.filter((item) => !olds.has(item));
		this.after = this.after.filter((item) => !news.has(item));
		return this;
	}
};
function aligned(one, other) {
	const indices = [];
	let [left, right] = [0, 0];
	for (const { added, removed, count } of diffArrays(one, other, { maxEditLength: MOST_ALIGNED_EDITS }) ?? []) if (added) right += count;
	else if (removed) left += count;
	else for (let step = 0; step < count; step++) indices.push([left++, right++]);
	return indices;
}
function closestMatches(items, others, traits, least) {
	const traitsOf = (item) => traits.get(item);
	const sharers = /* @__PURE__ */ new Map();
	for (const other of others) for (const trait of traitsOf(other)) append(sharers, trait, other);
	const matches = /* @__PURE__ */ new Map();
	for (const item of items) {
		const own = traitsOf(item);
		const rareShared = /* @__PURE__ */ new Map();
		const common = [];
		for (const trait of own) {
			const sharing = sharers.get(trait) ?? [];
			if (sharing.length > MOST_SHARERS) common.push(trait);
			else for (const other of sharing) rareShared.set(other, (rareShared.get(other) ?? 0) + 1);
		}
		const [best, second] = [...rareShared].sort(([, a], [, b]) => b - a).slice(0, MOST_SHARERS).map(([other, count]) => {
			const theirs = traitsOf(other);
			return {
				other,
				score: 2 * (count + common.filter((trait) => theirs.has(trait)).length) / (own.size + theirs.size)
			};
		}).sort((a, b) => b.score - a.score);
		if (best && best.score >= least && best.score !== second?.score) matches.set(item, best.other);
	}
	return matches;
}

// src/plan/check/new-findings.ts
function markNew({ reading, results }, earlier) {
	const findingsOf = (all = []) => all.flatMap((result) => result.findings);
	const stayed = ({ file }) => reading.context.files.has(file) && earlier?.reading.context.files.has(file) === true;
	const pairing = new Pairing(findingsOf(earlier?.results), findingsOf(results)).by(identityOf).by((finding) => stayed(finding) ? void 0 : identityOf({
		...finding,
		file: ""
	}));
	const fresh = new Set(pairing.after);
	const uncovered = uncoveredFiles(reading, earlier?.reading);
	const isOld = (finding) => "new" in finding && finding.new === false || finding.severity === "warning" && uncovered.has(finding.file);
	const mark = (finding) => ({
		...finding,
		new: fresh.has(finding) && !isOld(finding)
	});
	return {
		reading,
		results: results.map((result) => ({
			...result,
			findings: result.findings.map(mark)
		}))
	};
}
function uncoveredFiles(reading, earlier) {
	const unread = (earlier?.models ?? []).filter((model) => !model.readable);
	const texts = new Map(unread.map(({ source }) => [source.file, source.text]));
	const same = reading.models.filter(({ source, readable }) => readable && texts.get(source.file) === source.text);
	return new Set(same.map(({ source }) => source.file));
}
function asOld(finding) {
	return {
		...finding,
		new: false
	};
}
function isNew(finding) {
	return "new" in finding && finding.new === true;
}
function identityOf({ rule, file, message }) {
	return `${rule}\0${file}\0${message.replace(/\b(line|column) \d+/g, "$1")}`;
}

// src/model/registry.ts
var Registry = class {
	sections;
	canonicalId;
	#indexes = /* @__PURE__ */ new Map();
	constructor(sections, canonicalId = String) {
		this.sections = sections;
		this.canonicalId = canonicalId;
	}
	sectionsFor({ sort, role }) {
		const alike = this.sections.filter((section) => section.sort === sort);
		const withRole = (wanted) => alike.filter((section) => section.role === wanted);
		return role === void 0 ? alike : [...withRole(role), ...withRole(void 0)];
	}
	find(use) {
		const id = this.canonicalId(use.id);
		return this.sectionsFor(use).map((section) => this.#indexOf(section).get(id)).find(Boolean);
	}
	#indexOf(section) {
		return cached(this.#indexes, section, () => {
			const byAlias = section.offers.flatMap((offer) => (offer.aliases ?? []).map((alias) => [alias, offer]));
			const byId = section.offers.map((offer) => [offer.id, offer]);
			return new Map([...byAlias, ...byId].map(([name, offer]) => [this.canonicalId(name), offer]));
		});
	}
};

// src/plan/registry/merge.ts
const TRAITS = {
	version: ({ versions }) => versions?.join(", ") || void 0,
	type: ({ type }) => type,
	parameters: ({ parameters }) => parameters && signatureText(parameters),
	outputs: ({ outputs }) => outputs && signatureText(outputs),
	result: ({ returns }) => returns
};
function signatureText(parameters) {
	return `(${parameters.map(({ name, type, required }) => [
		name,
		type && `: ${type}`,
		required && " (required)"
	]).map((parts) => parts.filter(Boolean).join("")).join(", ")})`;
}
function topicKey({ sort, role }) {
	return role === void 0 ? sort : `${sort} ${role}`;
}
var Merger = class {
	#topics = /* @__PURE__ */ new Map();
	add({ sort, role, offers: entries }, log) {
		const { offers } = cached(this.#topics, topicKey({
			sort,
			role
		}), () => ({
			sort,
			role,
			offers: /* @__PURE__ */ new Map()
		}));
		for (const { at, ...entry } of entries) {
			const later = {
				...entry,
				versions: inOrder(entry.versions)
			};
			const earlier = offers.get(later.id) ?? { id: later.id };
			for (const [trait, textOf] of Object.entries(TRAITS)) {
				const [was, is] = [textOf(earlier), textOf(later)];
				if (!was || !is || was === is) continue;
				const subject = `The ${role ?? sort} ${code(later.id)}`;
				log?.error("contract/registry", at, `${subject} has ${trait} ${code(is)} here and ${code(was)} in an earlier entry. Keep one.`);
			}
			offers.set(later.id, {
				id: later.id,
				versions: earlier.versions ?? later.versions,
				aliases: inOrder([...earlier.aliases ?? [], ...later.aliases ?? []]),
				type: earlier.type || later.type || void 0,
				parameters: earlier.parameters ?? later.parameters,
				outputs: earlier.outputs ?? later.outputs,
				returns: earlier.returns || later.returns || void 0
			});
		}
	}
	sections() {
		return Array.from(this.#topics.values(), (section) => ({
			...section,
			offers: [...section.offers.values()]
		}));
	}
};
function inOrder(texts = []) {
	const given = unique(texts.filter(Boolean)).sort(compareText);
	return given.length > 0 ? given : void 0;
}

// src/plan/registry/own-format.ts
const word = text({ verbatim: true });
const parameters = list(object({
	name: required(word),
	type: word,
	required: boolean
}));
const entry = object({
	version: word,
	versions: described("When the runtime has several.", list(word)),
	type: word,
	aliases: described("Other names that find it.", list(word)),
	parameters: described("What it takes, in the order of a call.", parameters),
	outputs: described("What it gives, by name.", parameters),
	returns: described("The type of a call's result.", word)
});
const offers = either(map(either(word, entry, nothing)), list(word));
const registryFields = {
	$schema: text(),
	partial: described("It says nothing of the sections that it lacks. Default: the runtime has none of those.", boolean),
	plugins: described("Each plugin's id, with its contract version, or with more about it, or with nothing.", offers),
	features: described("Each feature's id, in the same way.", offers),
	roles: described("The plugins of each role, such as source and sink, in the same way.", map(offers))
};
function isOwnFormat(root) {
	return root.type === "map" && [...root.entries.keys()].every((key) => Object.hasOwn(registryFields, key));
}
function readOwnFormat(root, log, isAnswer) {
	const conformed = conform(root, object(registryFields), log, { nullField: "absent" });
	const isPartial = (textOf(child(conformed, "partial")) ?? String(isAnswer)).toLowerCase() === "true";
	return [...["plugin", "feature"].filter((sort) => !isPartial || child(root, `${sort}s`)).map((sort) => sectionOf({ sort }, child(conformed, `${sort}s`))), ...Array.from(entriesOf(child(conformed, "roles")), ([role, node]) => sectionOf({
		sort: "plugin",
		role
	}, node))];
}
function sectionOf(topic, node) {
	const bare = itemsOf(node).map((item) => ({
		id: textOf(item) ?? "",
		at: item.at
	}));
	const keyed = Array.from(entriesOf(node), ([id, value]) => ({
		...offerOf(id, value),
		at: keyOf(value)
	}));
	return {
		...topic,
		offers: [...bare, ...keyed]
	};
}
function offerOf(id, node) {
	const { version, versions = [], ...rest } = isScalar(node) ? { version: textOf(node) } : toPlain(node);
	return {
		id,
		...rest,
		versions: version ? [version, ...versions] : versions
	};
}

// src/plan/registry/load.ts
async function loadRegistry(files, target, paths = target.contracts.registry) {
	return readRegistry(await Promise.all(paths.map((path) => files.parse(path))), target);
}
async function loadRegistries(files, target) {
	const placements = [...target.environments ?? [["", target]]];
	const alike = groupBy(placements, ([, { contracts }]) => contracts.registry.join("\0"));
	const placed = [];
	for (const [paths, same] of alike) {
		const registry = paths && (await loadRegistry(files, {
			...target,
			...same[0]?.[1]
		})).registry;
		if (registry) placed.push({
			registry,
			environments: alike.size > 1 ? same.map(([name]) => name) : void 0
		});
	}
	return placed;
}
async function readRegistry(listings, target, { isAnswer = false } = {}) {
	const merger = new Merger();
	const findings = [];
	for (const { source, roots, readable, ...parsed } of listings) {
		const log = new FindingLog(source, parsed.findings);
		if (readable && roots.length === 0) log.error("schema/required", 0, "The registry is empty. List the runtime's `plugins` and `features`.");
		for (const root of roots) {
			const sections = await foreignSectionsOf(root, target, log) ?? readOwnFormat(root, log, isAnswer);
			for (const section of sections) merger.add(section, log);
		}
		for (const finding of log.findings) findings.push(finding);
	}
	return {
		registry: findings.some(isError) ? void 0 : new Registry(merger.sections(), target.kind.canonicalId),
		findings
	};
}
async function foreignSectionsOf(root, { contracts }, log) {
	for (const read of isOwnFormat(root) ? [] : await contracts.registryFormats()) {
		const sections = read(root, log);
		if (sections) return sections;
	}
}

// src/plan/read/read-files.ts
function contextOf(target, files) {
	const { root, keys, settings, footprints, deploy } = target;
	const paths = select(files, target.files);
	const registries = once(() => loadRegistries(files, target));
	return {
		files,
		paths,
		root,
		keys,
		settings,
		footprints,
		runtime: deploy?.runtimeName,
		registries
	};
}
async function readFiles(target, context, paths = context.paths) {
	const all = await Promise.all(paths.map((file) => readFile(target, context, file)));
	if (target.deploy) return {
		target,
		context,
		models: all
	};
	const unchecked = /* @__PURE__ */ new Map();
	return {
		target,
		context,
		models: all.flatMap((model) => {
			const template = templateOf(model, target, context.files);
			const reason = template ? `it is ${template}` : model.unchecked;
			if (!reason) return model;
			unchecked.set(model.source.file, reason);
			return template || model.findings.some(isError) ? [] : {
				...model,
				findings: []
			};
		}),
		unchecked
	};
}
function templateOf({ source, findings }, { kind }, files) {
	if (!kind.resembles) return void 0;
	const template = templateByPlace(source, (path) => files.has(path)) ?? templateByMarks(suspectLines(source, findings));
	return template && (findings.length > 0 || kind.resembles(source)) ? template : void 0;
}
function readWhole(target, files) {
	return readFiles(target, contextOf(target, files));
}
async function scopeOf({ kind }, context, paths) {
	return await kind.scope?.(paths, context) ?? context.paths.filter((path) => paths.has(path));
}
async function sharedInputsOf(target, files) {
	const { schema } = target;
	if (schema === void 0) return registriesOf(target);
	const schemaFiles = await (await import("./schema-files-BfMSE3HC.js")).loadSchemaFiles(files, schema);
	return [...registriesOf(target), ...schemaFiles.flatMap(({ parsed, absent }) => [parsed.source.file, ...absent])];
}
function linksByPath(target) {
	return target.kind.links === "paths";
}
function withLinked(chosen, all) {
	const [picked, links] = [new Set(chosen), chosen.some(linksByPath)];
	return all.filter((target) => picked.has(target) || links && linksByPath(target));
}
async function readFile({ kind }, context, file) {
	try {
		return await kind.read(file, context);
	} catch (error) {
		if (!(error instanceof LimitExceeded)) throw error;
		const { source } = await context.files.text(file);
		return {
			source,
			readable: false,
			findings: [findingAt({
				source,
				at: error.at
			}, "error", error.rule, error.message)],
			components: []
		};
	}
}

// src/plan/graph/outputs.ts
var OutputMap = class {
	#owners = /* @__PURE__ */ new Map();
	#sorted;
	constructor(owners, outputsOf) {
		for (const owner of owners) for (const path of outputsOf(owner)) append(this.#owners, path, owner);
		this.#sorted = [...this.#owners.keys()].sort();
	}
	producersOf(path) {
		const inside = path === "." ? this.#sorted : startingWith(this.#sorted, `${path}/`);
		return unique([
			path,
			...foldersAbove(path),
			...inside
		].flatMap((output) => this.#owners.get(output) ?? []));
	}
	covers(path) {
		return [path, ...foldersAbove(path)].some((output) => this.#owners.has(output));
	}
	*clashes() {
		for (const [path, [first, ...repeats]] of this.#owners) {
			const owner = first;
			for (const repeat of repeats) yield [{
				path,
				owner: repeat
			}, {
				path,
				owner
			}];
			const outer = [...foldersAbove(path)].find((folder) => this.#owners.has(folder));
			if (outer) yield [{
				path,
				owner
			}, {
				path: outer,
				owner: this.#owners.get(outer)?.[0]
			}];
		}
	}
};

// src/plan/graph/graph.ts
var Graph = class {
	files;
	vertices = /* @__PURE__ */ new Map();
	edges = [];
	gaps = [];
	unmet = [];
	outputs;
	unreadable = /* @__PURE__ */ new Set();
	partlyRead = /* @__PURE__ */ new Set();
	#outgoing = /* @__PURE__ */ new Map();
	constructor(readings, files) {
		this.files = files;
		const byPath = /* @__PURE__ */ new Map();
		for (const { target, models } of readings) {
			if (!target.kind.links) continue;
			if (target.kind.links === "readers") {
				const components = models.flatMap((model) => model.components);
				this.#linkByName(this.#add(target, components));
				if (models.some((model) => !model.readable)) this.partlyRead.add(target);
				continue;
			}
			for (const { source, components, readable } of models) {
				if (!readable && linksByPath(target)) this.unreadable.add(source.file);
				if (!linksByPath(target)) this.#linkByName(this.#add(target, components));
				else if (!byPath.has(source.file)) byPath.set(source.file, this.#add(target, components));
			}
		}
		const stages = [...byPath.values()].flat();
		this.outputs = new OutputMap(stages, (vertex) => vertex.component.provides ?? []);
		for (const vertex of stages) this.#link(vertex, (path) => this.outputs.producersOf(path));
	}
	readersOf(vertex) {
		return (vertex && this.#outgoing.get(vertex)) ?? [];
	}
	#add(target, components) {
		return components.map((component) => {
			const vertex = {
				id: idOf(addressOf(target, component)),
				target,
				component
			};
			this.vertices.set(component, vertex);
			return vertex;
		});
	}
	#linkByName(vertices) {
		const providers = providersAmong(vertices);
		const known = [...providers.keys()];
		for (const vertex of vertices) this.#link(vertex, (name) => providers.get(name) ?? [], known);
	}
	#link(to, providersOf, known) {
		for (const need of to.component.needs ?? []) {
			const providers = providersOf(need.name).filter(({ component }) => need.accepts?.(component) ?? true);
			if (providers.length === 0) (need.optional ? this.unmet : this.gaps).push({
				vertex: to,
				need,
				known
			});
			for (const from of providers) {
				const edge = {
					from,
					to,
					need
				};
				if (from !== to || !need.feeds) this.edges.push(edge);
				append(this.#outgoing, from, edge);
			}
		}
	}
};
function providersAmong(vertices) {
	const providers = /* @__PURE__ */ new Map();
	for (const vertex of vertices) for (const name of vertex.component.provides ?? []) append(providers, name, vertex);
	return providers;
}
function addressOf(target, component) {
	return {
		target: target.name,
		file: fileOf(component),
		type: component.type,
		name: component.name
	};
}
function idOf({ target, file, type, name }) {
	return `${target}:${file}:${type}:${name}`;
}

// src/plan/graph/left-behind.ts
function* readersLeftBehind(graph, earlier) {
	const unmet = graph.unmet.filter(({ vertex: { target } }) => target.kind.links === "readers" && !graph.partlyRead.has(target));
	if (!earlier || unmet.length === 0) return;
	const providers = providersAmong([...earlier.vertices.values()]);
	for (const { vertex, need } of unmet) {
		const wasRead = ({ target, component }) => target.name === vertex.target.name && (need.accepts?.(component) ?? true);
		const former = providers.get(need.name)?.find(wasRead)?.component;
		if (!former) continue;
		const cause = `This reads ${code(need.name)}, which the ${former.type} ${code(former.name)} no longer provides.`;
		yield [vertex, findingAt(need.location, "warning", "graph/unknown-reference", `${cause} Restore that, or change this.`)];
	}
}

// src/plan/graph/lost-inputs.ts
const PLACEHOLDER$1 = /\/\.(gitignore|gitkeep|keep)$/;
function filesAt({ files }, path) {
	return files.has(path) ? [path] : files.under(path);
}
async function markLostInputs(later, earlier) {
	async function isLost(path) {
		if (filesAt(later, path).length > 0) return false;
		const former = filesAt(earlier, path).filter((file) => !PLACEHOLDER$1.test(file));
		if (former.length === 0) return false;
		const { isIgnored } = await import("./ignored-DGdAkE_H.js");
		for (const file of former) if (await isIgnored(later.files, file)) return false;
		return true;
	}
	const known = /* @__PURE__ */ new Map();
	for (const gap of later.gaps) if (!gap.known) gap.isLost = await cached(known, gap.need.name, () => isLost(gap.need.name));
}

// src/plan/graph/findings.ts
const MOST_STEPS_SHOWN = 12;
function graphFindings(graph, earlier) {
	const findings = /* @__PURE__ */ new Map();
	for (const [{ target }, finding] of [
		...cycles(graph),
		...clashes(graph),
		...readersLeftBehind(graph, earlier),
		...gaps(graph, earlier)
	]) append(findings, target, finding);
	return findings;
}
function isSound(models, graph) {
	const findings = [...models.flatMap((model) => model.findings), ...[...graphFindings(graph).values()].flat()];
	return graph.unreadable.size === 0 && !findings.some(isError);
}
function* cycles(graph) {
	const ordered = [...graph.vertices.values()].filter(({ target }) => target.kind.links !== "readers");
	for (const cycle of findCycles(ordered, (vertex) => graph.readersOf(vertex).map((edge) => edge.to))) {
		const reported = /* @__PURE__ */ new Set();
		for (const [index, vertex] of cycle.entries()) {
			if (reported.has(fileOf(vertex.component))) continue;
			reported.add(fileOf(vertex.component));
			const shown = Math.min(cycle.length, MOST_STEPS_SHOWN);
			const steps = Array.from({ length: shown }, (_, step) => nameOf$1(cycle[(index + step) % cycle.length], vertex));
			const circle = [
				...steps,
				...shown < cycle.length ? ["…"] : [],
				steps[0]
			].join(" → ");
			const closing = graph.readersOf(cycle.at(index - 1)).find((edge) => edge.to === vertex);
			const message = `These feed each other in a circle: ${circle}. Remove one of the dependencies.`;
			yield [vertex, findingAt(closing?.need.location ?? vertex.component.location, "error", "graph/cycle", message)];
		}
	}
}
function* clashes(graph) {
	for (const [inner, outer] of graph.outputs.clashes()) {
		const oneFile = fileOf(inner.owner.component) === fileOf(outer.owner.component);
		for (const [mine, other] of oneFile ? [[inner, outer]] : [[inner, outer], [outer, inner]]) {
			const relation = mine.path === other.path ? "is also" : `${mine === inner ? "lies inside" : "contains"} ${code(other.path)},`;
			const message = `The output ${code(mine.path)} of ${code(mine.owner.component.name)} ${relation} an output of ${nameOf$1(other.owner, mine.owner)}. Give each path one producer.`;
			yield [mine.owner, findingAt(mine.owner.component.location, "error", "graph/duplicate-output", message)];
		}
	}
}
function* gaps(graph, earlier) {
	const formerProducerOf = formerProducers(graph, earlier);
	const open = graph.gaps.filter(({ need, known }) => known || graph.files.submoduleOf(need.name) === void 0);
	const isSure = earlier && !hidesProducers(graph, earlier);
	const isLost = ({ isLost, vertex }) => Boolean(isSure && isLost && !vertex.component.frozen);
	yield* losses(open.filter(isLost));
	const hidden = earlier?.unreadable.size ? earlier.gaps.filter(({ need }) => !filesAt(earlier, need.name).length) : [];
	const old = new Set(hidden.map(({ vertex, need }) => `${vertex.id}\0${need.name}`));
	const distinct = uniqueBy(open.filter((gap) => !isLost(gap)), ({ need }) => JSON.stringify([
		need.location.source.file,
		need.location.at,
		need.name
	]));
	for (const { vertex, need, known } of distinct) {
		const reader = `The ${vertex.component.type} ${code(vertex.component.name)} reads ${code(need.name)}`;
		if (known) {
			const message = `${reader}, which nothing in this file defines.${didYouMean(need.name, known)}`;
			yield [vertex, findingAt(need.location, "error", "graph/unknown-reference", message)];
			continue;
		}
		const inGit = filesAt(graph, need.name);
		const former = formerProducerOf(need.name);
		if (former && inGit.every((file) => file !== need.name && PLACEHOLDER$1.test(file))) {
			const message = `${reader}, which ${nameOf$1(former, vertex)} no longer produces. Restore that output, or change this input.`;
			yield [vertex, findingAt(need.location, "error", "graph/missing-input", message)];
		} else if (inGit.length === 0 && graph.unreadable.size === 0) {
			const message = `${reader}, which nothing produces and git does not have. Check the path, or track the file.`;
			const warning = findingAt(need.location, "warning", "graph/missing-input", message);
			yield [vertex, old.has(`${vertex.id}\0${need.name}`) ? asOld(warning) : warning];
		}
	}
}
function* losses(lost) {
	for (const alike of groupBy(lost, ({ vertex, need }) => `${fileOf(vertex.component)}\0${need.name}`).values()) {
		const { vertex, need } = alike[0];
		const names = unique(alike.map((gap) => gap.vertex.component.name));
		const readers = names.length > 1 ? `${plural(names.length, "stage")} read it:` : "it is read by the stage";
		const message = `This change removes ${code(need.name)}, but ${readers} ${codeList(names, "and", 4)}. Restore it, or change the input.`;
		yield [vertex, findingAt(need.location, "error", "graph/missing-input", message)];
	}
}
function breaksFile(graph, earlier) {
	return [...graph.unreadable].some((file) => !earlier.unreadable.has(file));
}
function hidesProducers(graph, earlier) {
	const wasIncomplete = incompleteOf(earlier);
	return breaksFile(graph, earlier) || [...incompleteOf(graph).keys()].some((id) => !wasIncomplete.has(id));
}
function formerProducers(graph, earlier) {
	if (!earlier || breaksFile(graph, earlier)) return () => void 0;
	const [incomplete, wasIncomplete] = [incompleteOf(graph), incompleteOf(earlier)];
	const obscured = new Set([...incomplete].flatMap(([id, file]) => wasIncomplete.has(id) ? [] : [file]));
	return (path) => earlier.outputs.producersOf(path).find(({ id, component }) => !incomplete.has(id) && !obscured.has(fileOf(component)));
}
function incompleteOf({ vertices }) {
	const incomplete = [...vertices.values()].filter(({ component }) => component.incomplete);
	return new Map(incomplete.map(({ id, component }) => [id, fileOf(component)]));
}
function nameOf$1({ component }, seenFrom) {
	const file = fileOf(component);
	return code(file === fileOf(seenFrom.component) ? component.name : `${file}:${component.name}`);
}

// src/plan/check/contracts.ts
const AT_THE_ROOT = new PathPattern("version");
function checkConfigVersion({ source, roots }, range, pattern = AT_THE_ROOT) {
	if (!roots) return [];
	return (roots.length > 0 ? roots.flatMap((root) => versionsIn(root, pattern)) : [{}]).flatMap(({ holder, node }) => {
		const problem = versionProblem(textOf(node), range, pattern);
		const at = node?.at ?? keyOf(node ?? holder);
		return problem ? [findingAt({
			source,
			at
		}, "error", "contract/config-version", problem)] : [];
	});
}
function versionsIn(root, pattern) {
	const [, each = ".", inside = pattern.text] = /^(.*(?<!\*)\*\]?)\.([^*]+)$/.exec(pattern.text) ?? [];
	const [holders, field] = [new PathPattern(each).select(root), new PathPattern(inside)];
	if (holders.length === 0) return [{ holder: root }];
	return holders.flatMap(({ node: holder }) => {
		const matches = field.select(holder);
		return matches.length > 0 ? matches : [{ holder }];
	});
}
function versionProblem(text, range, pattern) {
	if (!text) return `The config version is missing. Set ${code(pattern.text)} to one within ${code(range)}.`;
	const version = versionOf(text);
	if (!version) return `The config version ${code(text)} is no version number. The runtime supports ${code(range)}.`;
	if (isInRange(version, range)) return void 0;
	return isNewerThan(version, range) ? `The config version ${code(text)} is newer than the runtime supports, ${code(range)}. Upgrade the runtime first.` : `The config version ${code(text)} is older than the runtime supports, ${code(range)}. Migrate the file.`;
}
function checkUses(uses, registry, contracts) {
	return uses.flatMap((use) => {
		const { sort, role, id, location, version, type } = use;
		const subject = `The ${role ?? sort} ${code(id)}`;
		const offer = registry.find(use);
		if (!offer) {
			const message = `${subject} is not in the runtime's registry.${adviceOn$1(use, registry)}`;
			return [findingAt(location, "error", `contract/${sort}-missing`, message)];
		}
		const findings = [];
		const mismatch = version && versionMismatch(version.text, offer.versions ?? [], contracts);
		if (mismatch) {
			const message = `${subject} is wanted at version ${code(version.text)}, but ${mismatch}`;
			findings.push(findingAt(version.location, "error", `contract/${sort}-version`, message));
		}
		if (type && offer.type && type.text !== offer.type) {
			const message = `${subject} is declared as ${code(type.text)}, but the runtime's is ${code(offer.type)}.`;
			findings.push(findingAt(type.location, "error", `contract/${sort}-type`, message));
		}
		return findings;
	});
}
function adviceOn$1({ sort, role, id }, registry) {
	const others = registry.sections.flatMap((section) => section.role && registry.find({
		sort,
		role: section.role,
		id
	}) ? section.role : []);
	if (others.length > 0) return ` It is listed only as ${codeList(others)}.`;
	const ids = registry.sectionsFor({
		sort,
		role
	}).flatMap(({ offers }) => offers.map((offer) => offer.id));
	return didYouMean(id, ids) || " Install it and list it there, or stop using it.";
}
function checkAgainstStock(uses, { kind }) {
	const canonical = kind.canonicalId ?? String;
	return uses.flatMap(({ sort, id, location, stock }) => {
		if (!stock || stock.some((shipped) => canonical(shipped) === canonical(id))) return [];
		const advice = didYouMean(id, stock) || " If yours has it, list it in a registry.";
		return [findingAt(location, "warning", `contract/${sort}-missing`, `The runtime ships no ${sort} ${code(id)}.${advice}`)];
	});
}
function versionMismatch(wanted, offered, { match, unversioned }) {
	if (offered.length === 0) return unversioned === "allow" ? void 0 : "the registry gives it none. Add one there, or set `unversioned: allow`.";
	const obstacles = offered.map((version) => obstacleTo(wanted, version, match));
	if (obstacles.includes(void 0)) return void 0;
	const why = offered.length > 1 ? `none of which meets it under ${code(`match: ${match}`)}` : obstacles[0];
	return `the runtime has ${codeList(offered)}, ${why}.`;
}
function obstacleTo(wanted, offered, match) {
	if (wanted === offered) return void 0;
	if (match === "exact") return "and the two must match exactly";
	const [need, have] = [versionOf(wanted), versionOf(offered)];
	if (!need || !have) return "and the two cannot be compared as version numbers";
	if (have.compare(need) < 0) return "which is older. Upgrade the runtime first";
	return match === "compatible" && have.major !== need.major ? "which is another major version" : void 0;
}

// src/plan/check/uses.ts
function usesOf({ source, roots = [], uses = [] }, sort, { paths }) {
	const found = uses.filter((use) => use.sort === sort);
	const log = new FindingLog(source);
	const written = (node) => {
		const text = textOf(node);
		return text ? {
			text,
			location: log.location(node)
		} : void 0;
	};
	function collect(node, key) {
		if (node.type === "list") for (const item of node.items) collect(item);
		else if (!isScalar(node)) {
			const field = (...names) => names.map((name) => written(child(node, name))).find(Boolean);
			const id = field("id", "name") ?? key;
			const [version, type] = [field("contractVersion", "version"), field("contractType")];
			if (id) found.push({
				sort,
				id: id.text,
				location: id.location,
				version,
				type
			});
			else log.warning(`contract/${sort}-missing`, node, namelessMessage(sort));
		} else if (node.value !== false) {
			const version = versionOf(node.text) && written(node);
			const isKeyed = key && (version || node.value === null || node.value === true);
			const id = isKeyed ? key : written(node);
			if (id) found.push({
				sort,
				id: id.text,
				location: id.location,
				version: isKeyed ? version : void 0
			});
		}
	}
	const matched = /* @__PURE__ */ new Set();
	for (const pattern of paths[`${sort}s`]) for (const { node, path } of roots.flatMap((root) => pattern.select(root))) {
		matched.add(pattern);
		const step = path.at(-1);
		collect(node, typeof step === "string" && pattern.text.endsWith("*") ? {
			text: step,
			location: log.location(keyOf(node))
		} : void 0);
	}
	return {
		uses: found,
		nameless: log.findings,
		matched
	};
}
function namelessMessage(sort) {
	return `This entry has no \`id\` or \`name\`, so its ${sort} is not checked. Point ${code(`contracts.paths.${sort}s`)} at the field that names it.`;
}

// src/plan/check/uses-result.ts
function usesResult(sort, reading, registry) {
	const name = `${sort}s`;
	if (!registry) return {
		name,
		findings: [],
		skipped: "the registry has errors"
	};
	const { target, models } = reading;
	const found = models.map((model) => usesOf(model, sort, target.contracts));
	const uses = found.flatMap((one) => one.uses);
	const isCovered = (use) => registry.sectionsFor(use).length > 0;
	const uncovered = uses.filter((use) => !isCovered(use));
	const callers = sort === "plugin" ? models.filter((model) => model.readable) : [];
	const findings = [
		...checkUses(uses.filter(isCovered), registry, target.contracts),
		...checkAgainstStock(uncovered, target),
		...callers.flatMap((model) => target.kind.checkCalls?.(model, registry) ?? [])
	];
	if (registry.sectionsFor({ sort }).length === 0) return {
		name,
		findings,
		skipped: registry.sections.length > 0 ? `no registry lists ${name}` : "no registry"
	};
	const roles = unique(uncovered.map(({ role }) => `${role}s`));
	const skipped = roles.length > 0 ? `no registry lists ${listOf(roles, "or")}` : gapIn$1(found, sort, reading);
	return {
		name,
		findings: [...findings, ...found.flatMap((one) => one.nameless)],
		skipped
	};
}
function gapIn$1(found, sort, { target, models }) {
	const name = `${sort}s`;
	if (found.some(({ nameless }) => nameless.length > 0)) return `an entry names no ${sort}`;
	const patterns = target.contracts.paths[name];
	const isUnknown = models.some((model) => !model.readable);
	const texts = patterns.filter((pattern) => !isUnknown && !found.some(({ matched }) => matched.has(pattern))).map(({ text }) => text);
	if (texts.length > 0) return `nothing matches ${codeList(texts, "or")}`;
	return patterns.length > 0 || found.some(({ uses }) => uses.length > 0) || target.kind.checks.includes(name) ? void 0 : `no ${code(`contracts.paths.${name}`)}`;
}

// src/plan/check/run-checks.ts
function runChecks(readings, graph, earlier) {
	const linkFindings = graphFindings(graph, earlier);
	return Promise.all(readings.map(async (reading) => {
		const results = kindResults(reading, linkFindings.get(reading.target) ?? []);
		const [syntax, schema] = results;
		await addOwnSchema(schema, reading);
		const listed = [...results.filter((result) => result === syntax || applies(result, reading)), ...reading.target.environments ? await (await import("./environments-B925o9iZ.js")).inEachEnvironment(reading, contractResults) : await contractResults(reading)];
		const unfilled = reading.isFilled ? [] : filledEverywhere(reading.target);
		return {
			reading,
			results: (unfilled.length > 0 ? (await import("./placeholders-w6TmJs9M.js")).withoutPlaceholders(listed, reading, unfilled) : listed).map((result) => withGap(result, reading))
		};
	}));
}
function filledEverywhere(target) {
	const [first = [], ...others] = placementsOf(target).flatMap(({ deploy }) => deploy ? [deploy.variables] : []);
	return first.filter((name) => others.every((variables) => variables.includes(name)));
}
function kindResults({ target, context, models }, linkFindings) {
	const all = [
		...models.flatMap((model) => model.findings),
		...target.kind.crossCheck?.(models, context) ?? [],
		...linkFindings
	];
	const checkOf = ({ rule }) => CHECK_OF_GROUP[rule.slice(0, rule.indexOf("/"))] ?? target.kindName;
	return [
		"syntax",
		"schema",
		target.kindName,
		"references"
	].map((name) => ({
		name,
		findings: all.filter((finding) => checkOf(finding) === name)
	}));
}
const CHECK_OF_GROUP = {
	file: "syntax",
	syntax: "syntax",
	limit: "syntax",
	schema: "schema",
	graph: "references"
};
async function addOwnSchema(result, { target, context, models, contractFiles }) {
	if (target.schema !== void 0) {
		const { checkSchema } = await import("./schema-T3eVn5EK.js");
		result.findings = [...result.findings, ...await checkSchema(models, contractFiles ?? context.files, target.schema)];
	} else if (!target.kind.checks.includes("schema")) result.skipped = "no schema";
}
async function contractResults(reading) {
	const { contracts } = reading.target;
	const { version, paths } = contracts;
	const readable = reading.models.filter((model) => model.readable);
	const { registry, findings } = await loadRegistry(reading.contractFiles ?? reading.context.files, reading.target);
	return [
		version === void 0 ? {
			name: "config-version",
			findings: [],
			skipped: "no version range"
		} : {
			name: "config-version",
			findings: readable.flatMap((model) => checkConfigVersion(model, version, paths.version))
		},
		{
			name: "registry",
			findings
		},
		usesResult("plugin", reading, registry),
		usesResult("feature", reading, registry)
	].filter((result) => applies(result, reading)).map((result) => withGap(result, reading));
}
function applies({ name, findings }, { target: { kind, kindName, schema, contracts } }) {
	const open = kind.open === true;
	const listed = {
		schema: open || schema !== void 0,
		"config-version": open || contracts.version !== void 0,
		plugins: open || contracts.paths.plugins.length > 0,
		features: open || contracts.paths.features.length > 0,
		references: kind.links !== void 0 && kind.links !== "readers",
		[kindName]: !open
	};
	return findings.length > 0 || listed[name] === true || kind.checks.some((check) => check === name);
}
function withGap(result, reading) {
	return {
		...result,
		skipped: result.skipped ?? gapIn(result, reading)
	};
}
function gapIn({ name }, { target, models }) {
	if (name === "registry") return void 0;
	if (models.length === 0) return "no file to check";
	const declared = models.flatMap((model) => model.skipped ?? []).find((skip) => skip.name === name);
	if (declared || name === "syntax") return declared?.reason;
	const unread = models.find((model) => !model.readable);
	if (unread) return `${code(unread.source.file)} could not be read`;
	const other = needsDocuments(name, target) ? models.find((model) => !model.roots) : void 0;
	return other && `${code(other.source.file)} is not YAML, JSON or TOML`;
}
function needsDocuments(check, { schema, contracts }) {
	if (check === "plugins" || check === "features") return contracts.paths[check].length > 0;
	return check === "config-version" || check === "schema" && schema !== void 0;
}

// src/plan/check/validation.ts
const NOT_ASKED_FOR = {
	name: "validate",
	findings: [],
	skipped: "it runs only with `--validate`"
};
async function withValidation(checked, validator) {
	const { target } = checked.reading;
	if (!target.validate) return checked;
	const result = await validator?.(target, target.validate) ?? NOT_ASKED_FOR;
	return {
		...checked,
		results: [...checked.results, result]
	};
}

// src/secrets/values.ts
const SETTING_WORDS = new Set(`none null no yes on off true false enabled disabled auto default optional required always never strict lax include omit
  same origin anonymous basic digest bearer token password jwt oauth oauth2 oidc openid connect saml ldap kerberos gssapi
  ntlm negotiate sasl plain plaintext scram sha sha1 sha256 sha512 256 512 md5 bcrypt argon2 tls mtls ssl x509 cert
  certificate iam aws sigv4 azure gcp google github gitlab okta keycloak vault kubernetes approle service account
  serviceaccount api key apikey header cookie session proxy local internal external trust peer ident env file client
  credentials auth sso rbac allow deny all managed workload identity instance profile form custom simple`.split(/\s+/));
function isSettingWord(value) {
	if (value.length > 40) return false;
	if (/^(\d{1,3}(00|\.\d{1,3})?|\d{1,5}(ms|[smhd])|[HREP]S(256|384|512))$/.test(value)) return true;
	const words = value.toLowerCase().match(/[^-_ ,]+/g) ?? [];
	return words.length > 0 && words.every((word) => SETTING_WORDS.has(word));
}
const HEX_OR_UUID = /^(?:[\da-f]{20,}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;
function looksGenerated(value) {
	if (value.length < 12 || /\s|:\/\/|sha\d{3}:/.test(value)) return false;
	if (HEX_OR_UUID.test(value)) return true;
	const letters = (value.match(/[A-Za-z\d]{8,}/g) ?? []).join("");
	if (letters.length < 12) return false;
	return letters.length / letters.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g).length <= (/\d/.test(letters) ? 4.5 : 2.8);
}
function looksOrdinary(value) {
	return /^[a-z][a-z./_-]*$/.test(value);
}
function isStandIn(value) {
	return /^[^a-z\d]{0,2}(?:[a-z ./_-]+|[A-Z ./_-]+)>?$/.test(value) && /(?<![a-z])(defined|secrets?|placeholder|change.?me|replace.?me|overrid\w+|todo|unset|redacted)(?![a-z])/i.test(value);
}

// src/secrets/names.ts
const anyOf = (words) => `(?:${words.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;
const ending = (words) => new RegExp(`(?:^| )${anyOf(words)}\\d*$`);
const having = (words) => new RegExp(`(?:^| )${anyOf(words)}\\d*(?: |$)`);
const HINT = /pass|pw|secret|token|key|auth|cred|bearer|cookie|salt|pepper|psk|jwt|hook|info|communit|team|crypt|sig|sas|dsn|licen|pushover|pat$/i;
const SECRET_WORDS = `
  \\w*(?:password|passwd|passphrase|passcode|secret|token|apikey) passwords secrets (?:root|bind)?pw pwd masterauth
  (?:db|require|key|store|bind|root|admin|user|smtp|ssh)?pass salt pepper psk ${anyOf(`
  api access private priv secret sec signing encryption master license licence account routing service shared ssh client app
  application auth subscription integration hmac tls ssl admin write functions instrumentation ingest(?:ion)? insert`)}_?keys? (?:api|auth|access|acl)_tokens
  webhook_url user_info honeycomb_team pushover_user access_signature (?:ro|rw|snmp_)community community_string`;
const TOPIC_WORDS = "credentials? creds authorization auth bearer cookie jwt community";
const [ENDS_SECRET, HAS_SECRET] = [ending(SECRET_WORDS), having(SECRET_WORDS)];
const [ENDS_TOPIC, HAS_TOPIC] = [ending(`${TOPIC_WORDS} auth_(?:string|pass|code|value)`), having(TOPIC_WORDS)];
const ENDS_DOUBTFUL = ending("\\w*keys? tokens pat encrypt sas dsn licen[sc]e");
const OPENINGS = anyOf("max min num use require enable disable allow create automount has is skip no existing");
const PLACES = "env var variable file files filename path dir name names refs? reference from arn";
const ENDINGS = anyOf(`
  ${PLACES} (?<!secret_)id type kind mode methods? mechanism scheme providers? source strategy backend class alg protocol
  store format field param prefix pattern algorithm ttl timeout expiry expiration lifetime interval window seconds
  minutes hours days ms length size limit count budget bucket cost usage rate ratio threshold overlap weight policy enabled
  required endpoint uri host port domain service image version issuer audience scope scopes (?<!pushover_)user username through
  namespace region role realm location mounts? annotations labels selector duration age total bytes errors retries attempts claims? (?:token|auth|jwt)_url`);
const OTHER_SENSES = anyOf(`
  (?:per|eos|bos|pad|unk|sep|cls|mask|stop)_token (?:proxy|fastcgi|uwsgi|grpc|first|second|single|multi)_pass
  (?:primary|foreign|partition|sort|hash|range|group|cache|object|public|pub|topology|idempotency)_?keys? pull_secrets?`);
const ABOUT_A_SECRET = new RegExp(`^${OPENINGS} |(^| )(${ENDINGS}|${OTHER_SENSES})$`);
const MOSTLY_A_NAME = ending(`
  header (?:password|token)_(?:secret_)?key (?:tls|ssl|ca|certs?|certificate|password|credentials?|config|env|from)_?secret`);
const LEADS_ELSEWHERE = new RegExp(`^existing |(^| )(${anyOf(PLACES)}|from secrets?)$`);
const KEY_VARIABLE = /^[A-Z][A-Z\d_]{0,100}_KEY$/;
const HOLDS_SECRETS = ending(`
  (?<!(?:external|sealed|pull|existing|from|sync|rotate|manage)_)(?:secrets|passwords|credentials|creds) string_data
  (?:api|access|private)_keys (?:api|auth|access|acl)_tokens basic_auth_users secure_json_data`);
function wordsOf(key) {
	return key.slice(-200).replace(/^[\w.-]+\.[a-z]+\//, "").replace(/([a-z\d])([A-Z])/g, "$1 $2").toLowerCase().replace(/[^a-z\d]+/g, " ").trim();
}
function secrecyOf(key) {
	if (!HINT.test(key)) return void 0;
	const words = wordsOf(key);
	if (ABOUT_A_SECRET.test(words)) return void 0;
	if (MOSTLY_A_NAME.test(words)) return "possible";
	if (ENDS_SECRET.test(words) || KEY_VARIABLE.test(key)) return "certain";
	if (HAS_SECRET.test(words) || ENDS_TOPIC.test(words)) return "likely";
	return HAS_TOPIC.test(words) || ENDS_DOUBTFUL.test(words) ? "possible" : void 0;
}
function isSecret(secrecy, value) {
	if (secrecy === "possible") return looksGenerated(value);
	return secrecy === "certain" || secrecy === "likely" && !isSettingWord(value);
}
function isSecretName(key) {
	const secrecy = secrecyOf(key);
	return secrecy === "possible" ? HAS_TOPIC.test(wordsOf(key)) : secrecy !== void 0;
}
function holdsSecrets(key) {
	return (HINT.test(key) || /data$/i.test(key)) && HOLDS_SECRETS.test(wordsOf(key));
}
function leadsElsewhere(key) {
	return LEADS_ELSEWHERE.test(wordsOf(key));
}

// src/secrets/references.ts
const PROVIDERS = /(?:oc\.)?env|sys|file|dir|directory|vault|secrets?|secretsmanager|ssm|sm|kms|aws[\w-]{0,20}|gcp[\w-]{0,20}|azure[\w-]{0,20}|keyvault|k8s|s3/.source;
const PLACEHOLDERS = [
	new RegExp(`\\$\\{(?:${PROVIDERS}):(?:(?!:-)[\\w./#:@-]){1,256}\\}`),
	/\$\{[\w.]{1,256}(?::?-|:?\?[^{}]{0,256})?\}/,
	/\$[A-Z_][A-Z\d_]{0,100}(?!\w)/,
	/\$\((?:\w{1,100}|(?:cat |< ?)[\w./-]{1,256})\)/,
	/\$?\{\{(?!-? ?["'])(?:(?!default[ (]+["'][^"'])[^{}]){1,512}\}\}/,
	/\$__(?:env|file|vault)\{[^{}]{1,256}\}/,
	/<%=[^<%]{1,256}%>|#\{ENV[^{}]{1,100}\}/,
	/%\(\w{1,100}\)s|%[A-Z_]{2,100}%|\(\([\w./-]{1,100}\)\)/,
	/[@%]\{[\w.:]{1,100}\}|\{(?:\$|env\.)\w{1,100}\}|SECRET\[[\w./-]{1,100}\]|<path:[^\s<>]{1,256}>/
];
const PLACEHOLDER = PLACEHOLDERS.map(({ source }) => source).join("|");
const ADDRESSES = [
	/(?:ref\+\w+|op|sm|vault|file|env|secrets?|ssm|awssm|gcpsm|azurekv|keyring):\/\/[\w./#?=&@ -]+/,
	/vault:[\w./#@-]+|file:[./][\w./-]+|(?:env:|os\.environ\/)[A-Z_][A-Z\d_]*/,
	/arn:aws[\w-]*:(?:secretsmanager|ssm|kms):[\w:/.+=@-]+|projects\/[\w-]+\/secrets\/[\w/-]+|@Microsoft\.KeyVault\([^()]+\)/,
	/(?:\/(?:run|etc|var|mnt|opt|vault|secrets?|certs?|ssl|config|home)|~|\.\.?)\/[\w./-]+|[\w./-]+\.(?:pem|key|crt|p12|jks)/,
	/!(?:secret|env_var|env|ENV|vault|ssm|include|file|input|Ref|GetAtt|ImportValue) [\w./${}-]+/
];
const SCHEME$1 = "(?:[Bb]earer|[Bb]asic|[Tt]oken|Api-?[Kk]ey|Api-Token|GenieKey|Splunk|SSWS|OAuth|Bot) ";
const REFERENCE$1 = new RegExp(`^(?:(?:${SCHEME$1})?(?:${PLACEHOLDER})(?:[:/._-]?(?:${PLACEHOLDER})){0,3}|${ADDRESSES.map(({ source }) => source).join("|")})$`);
const ANY_PLACEHOLDER = new RegExp(PLACEHOLDER, "g");
const LONGEST_REFERENCE = 600;
const SIGN$1 = /[^\w -]/;
function isReference(text, tag) {
	if (text.length > LONGEST_REFERENCE || tag === void 0 && !SIGN$1.test(text)) return false;
	return REFERENCE$1.test(text.trim()) || tag !== void 0 && REFERENCE$1.test(`${tag} ${text}`);
}
function placeholdersIn(text) {
	return SIGN$1.test(text) ? text.match(ANY_PLACEHOLDER) ?? [] : [];
}
function isEncrypted(text) {
	return /^\s*(?:ENC[[(]|\$ANSIBLE_VAULT;|\{cipher\}|vault:v\d+:)/.test(text);
}

// src/secrets/assignments.ts
const NAME = /identified by|[\w.-]+/gi;
const LONGEST_LOOK = 200;
const PAIR = /(?:\\?["']|<\/name>)?,?\s{0,40}(?:<value>|\\?["']?value\\?["']? ?[=:] ?)/iy;
const SIGN = /(?:\\?["']\]?)?[ \t]{0,40}(?:=>|(?::{1,3}|[?.+])=|=(?![=~])|:(?=[ \t\\"']))[ \t]{0,40}/y;
const TIGHT_COLON = /:(?![/:\s]|v?\d[\d.]{0,40}\b|latest\b)/y;
const ARGUMENT = /", ?(?=")/y;
const ELEMENT_START = />\s{0,80}/y;
const SPACE = /[ \t]{1,40}(?![-=:\s])/y;
const QUOTED$1 = /("""|''')([\s\S]*?)(?:\1|$)|'([^']*(?:''[^']*)*)|"([^"\\]*(?:\\.[^"\\]*)*)|\\"(.*?)(?:\\"|$)/dy;
const value = (source) => new RegExp(`(?:${SCHEME$1})?(${source})`, "dy");
const WORD = value(/[^\s;&'"`]+?(?=[,)}]{0,8}(?:[\s;&'"`]|<\/|$)|,[\w.]{1,64}=)/.source);
const REFERENCE = value(`(?:${PLACEHOLDER})(?=[\\s;&'"\`,)}<\\\\]|$)|![A-Za-z_]{1,20} \\S{1,200}`);
const REST_OF_LINE = value(".*\\S");
const TO_NEXT_SETTING = value(/.+?(?=[;, &][ ]?[\w.-]{1,64}=|$)/.source);
const TO_SEMICOLON = value(/\{[^}\n]{0,256}\}|[^;\n"`]+/.source);
const TO_ELEMENT_END = value(/<!\[CDATA\[.{0,512}?\]\]>|[^<\n]+/.source);
const TO_BRACE = value(/[^}\n]+/.source);
const TO_QUOTE = {
	"\"": value("[^\"\\n]+"),
	"'": value("[^'\\n]+"),
	"`": value("[^`\\n]+")
};
function* assignedSecrets(text) {
	if (!HINT.test(text) && !/identified by|code=/i.test(text)) return;
	const isAmongLines = text.includes("\n");
	const secrecies = /* @__PURE__ */ new Map();
	let done = 0;
	for (const { 0: word, index } of text.matchAll(NAME)) {
		if (index < done) continue;
		if (!secrecies.has(word)) secrecies.set(word, /^identified by$/i.test(word) ? "certain" : secrecyOf(word));
		const secrecy = secrecyInQuery(word, text[index - 1]) ?? secrecies.get(word);
		if (!secrecy) continue;
		const near = text.slice(Math.max(0, index - LONGEST_LOOK), index);
		const [from, form] = leadAfter({
			text: word,
			before: near.slice(near.lastIndexOf("\n") + 1),
			secrecy,
			isAmongLines
		}, text, index + word.length) ?? [];
		const span = from !== void 0 && form && secretAt(text, from, form, secrecy);
		if (!span) continue;
		done = span[1];
		if (!isReference(text.slice(...span))) yield span;
	}
}
function secrecyInQuery(word, previous) {
	if (previous !== "?" && previous !== "&") return void 0;
	return /^(sig|signature|key)$/i.test(word) ? "certain" : word === "code" ? "possible" : void 0;
}
function leadAfter(name, text, end) {
	const past = (lead) => {
		lead.lastIndex = end;
		return lead.test(text) ? lead.lastIndex : 0;
	};
	const ahead = (from) => text.slice(from, from + LONGEST_LOOK).split("\n", 1)[0];
	const { before } = name;
	if (before.endsWith("<") && text[end] === ">") return [past(ELEMENT_START), TO_ELEMENT_END];
	if (before.endsWith("${") && text[end] === ":") return !spanAt(REFERENCE, text, end - name.text.length - 2) && text[end + 1] !== "?" ? [end + (text[end + 1] === "-" ? 2 : 1), TO_BRACE] : void 0;
	if (before.endsWith("(\"") && past(ARGUMENT)) return [past(ARGUMENT), WORD];
	const paired = past(PAIR);
	if (paired && /(name|key)\W{1,6}$/i.test(before)) return [paired, text[paired - 1] === ">" ? TO_ELEMENT_END : WORD];
	const signed = past(SIGN) || (/[/:@{]$/.test(before) ? 0 : past(TIGHT_COLON));
	if (signed) return [signed, formAfterSign(name, ahead(signed), /["']/.test(text[end] ?? ""))];
	const spaced = past(SPACE);
	const form = spaced ? formAfterSpace(name, ahead(spaced)) : void 0;
	return form && [spaced, form];
}
function formAfterSign({ text: name, before, isAmongLines }, rest, isQuoted) {
	const quote = isQuoted ? void 0 : TO_QUOTE[before.at(-1) ?? ""];
	if (/^(?:proxy-)?authorization$|^(?:set-)?cookie$/i.test(name) && !/[?&]$/.test(before)) return quote ?? (isQuoted ? WORD : REST_OF_LINE);
	const startsLine = /^[ \t]*(- |export )?$/.test(before);
	if (startsLine && isAmongLines) return REST_OF_LINE;
	if (/=[^;]*; ?(\w+ )?$/.test(before) || /^[^;=]*; ?[\w ]+=/.test(rest)) return TO_SEMICOLON;
	if (quote) return quote;
	const isAmongSettings = /=\S* $/.test(before) && /^[^=]* \w+=/.test(rest);
	return (startsLine || isAmongSettings) && !/ (--?\w|&&|\||\.?\/)/.test(rest) ? TO_NEXT_SETTING : WORD;
}
function formAfterSpace({ text: name, before, secrecy, isAmongLines }, rest) {
	const [first = "", second] = rest.trim().split(/[ \t]+/);
	if (name.startsWith("--") || first.startsWith("'") || /\blogin \S+ +$/.test(before)) return WORD;
	if (secrecy === "possible" || /[/:@{.]$/.test(before)) return void 0;
	const isIdentifier = /[a-z\d][_.-][a-z]|.(pass|pw|community)|masterauth/i.test(name) || /[a-z][A-Z]/.test(name);
	if (/^[ \t]*$/.test(before)) {
		if (isIdentifier && (isAmongLines && secrecy === "certain" || second === void 0)) return REST_OF_LINE;
		if ((second === void 0 || first.startsWith("\"")) && (/\d/.test(first) || isAmongLines && (before !== "" || /^[a-z]/.test(name)))) return REST_OF_LINE;
	}
	if (/^[ \t]*(\w*header|env|setenv|set|fastcgi_param)[ \t]+(set[ \t]+)?\$?$/i.test(before) && (isIdentifier || /^authorization$/i.test(name))) return REST_OF_LINE;
	return looksGenerated(first) ? WORD : void 0;
}
function secretAt(text, from, form, secrecy) {
	const reference = spanAt(REFERENCE, text, from);
	if (reference && isReference(text.slice(...reference))) return reference;
	const glimpse = text.slice(from, from + LONGEST_LOOK);
	if (/^[|>][-+]?\r?\n|^[[{]\s*(\n|["'][^"'\n]*["']\s*:)|^(\{\}|\[\]|true|false|null)(?![^\s,;}])/.test(glimpse)) return void 0;
	const start = spanAt(QUOTED$1, glimpse, 0) ?? spanAt(secrecy === "possible" ? WORD : form, glimpse, 0);
	if (!start || start[0] === start[1] || !isSecret(secrecy, glimpse.slice(...start))) return void 0;
	return spanAt(QUOTED$1, text, from) ?? spanAt(secrecy === "possible" ? WORD : form, text, from);
}
function spanAt(form, text, from) {
	form.lastIndex = from;
	return form.exec(text)?.indices?.findLast(Boolean);
}

// src/secrets/vendors.ts
const PREFIXES = `
  gh[pousr]_ github_pat_ gl(?:pat|dt|rt|ptt|cbt|ft|ffct|imt|agent|oas|soat)- GR1348941 npm_ pypi-AgE rubygems_ CLOJARS_
  dckr_(?:pat|oat)_ AKCp cmVmd sgp_ pul- pnu_ ico- PMAK- rdme_ lin_api_ ntn_ figd_ ATATT3 vc[piark]_
  xox[abeoprs][-.] xapp- SG\\. xkeysib- EAA[ACM] sq0(?:atp|csp)- [sr]k_(?:live|test|prod)_ whsec_ shp(?:at|ca|pa|ss)_
  shippo_(?:live|test)_ duffel_(?:live|test)_ EZ[AT]K FLWSECK[_-]
  sk- gsk_ pplx- hf_ api_org_ ABSK bedrock-api-key-
  AIza GOCSPX- ya29\\. LTAI do[opr]_v1_ HRKU- fo1_ fm[12][ar]?_ tk-us- pscale_(?:tkn|oauth|pw)_ sha256~ p8e- fio-u-
  hv[sbr]\\. dp\\.(?:pt|st|sa|ct)\\. ops_eyJ AGE-SECRET-KEY-
  glc_ glsa_ eyJrIjoi dt0[cs]\\d\\d\\. sntry[su]_ NR(?:AK|II|JS)- hc[a-z][il]k_`;
const OTHER_FORMS = [
	/(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16}/,
	/[\w~.]{3}\dQ~[\w~.-]{31,}/,
	/dapi[\da-f]{32}[\d-]*|SK[\da-f]{32}|[\da-f]{32}-us\d\d?|key-[\da-f]{32}/,
	/\w{14}\.atlasv1\.[\w=-]{20,}|pat\w{14}\.[\da-f]{64}|[ps]at\.[\w-]{22}\.\w{24}\.\w{20}/,
	/A3-[A-Z\d]{6}-[A-Z\d-]{29,}|API-[A-Z\d]{26,}|v1\.0-[\da-f]{24}-[\da-f]{100,}/,
	/\d{5,16}:A[\w-]{34,}|\d{8,10}:[\w-]{35}(?![\w-])|bot\d{5,16}:[\w-]{16,}/,
	/eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*|ZXlK[\w+/=-]{40,}|LS0tLS1CRUdJTi[\w+/]{0,16}(?:UFJJVkFU|SSVZBVE|BSSVZB|UklWQVRF)[\w+/=]*/
];
const prefixed = `(?:${PREFIXES.trim().split(/\s+/).join("|")})(?=[a-z_-]{0,64}[A-Z\\d])[\\w-]{11}[\\w+/-]{5,}(?:\\.[\\w-]{8,}){0,3}=*`;
const VENDOR_TOKEN = new RegExp(`(?<![\\w-])(?:(${prefixed})|${OTHER_FORMS.map(({ source }) => source).join("|")})`, "g");
const WEBHOOK = /(hooks\.slack\.com\/(?:services|workflows|triggers)\/|discord(?:app)?\.com\/api\/webhooks\/|\.webhook\.office\.com\/|outlook\.office\.com\/webhook\/|hooks\.zapier\.com\/hooks\/|hc-ping\.com\/|nosnch\.in\/|\/with\/key\/|events\.pagerduty\.com\/integration\/)([^\s'"`]+)/g;
const PASSWORD_HASH = /\${1,2}(?:2[abxy]?|apr1|argon2(?:id?|d)|scrypt|pbkdf2[\w-]{0,10}|[156y])\$[\w./+=,$-]{20,}|\{S?SHA\d{0,3}\}[\w+/=]{20,}/g;

// src/secrets/patterns.ts
const MASK = "***";
const PRIVATE_KEY = /-----BEGIN [A-Z\d ]{0,40}PRIVATE KEY[A-Z ]{0,10}-----[\s\S]*?(-----END [A-Z\d ]{0,60}-----|$)/g;
const URL_PASSWORD = /(:\/\/[^\s:/'"`]{0,256}:)([^\s/'"`]{1,1024}|(?![\d$][\w${}]*\/)[^\s@'"`]{1,256})(?=@)/g;
const DSN_PASSWORD = /((?<![\w.-])[\w.-]{1,64}:(?=\S{1,256}@(?:tcp|unix)\()|jdbc:oracle:\w+:\w+\/)(\S{1,256})(?=@)/g;
const CURL_PASSWORD = /(\bcurl\s(?:[^\n]|(?<=\\)\n){0,256}?(?<!\S)(?:-u|--user)[ =]{1,8}["']?[^\s:]{0,64}:["']?)((?<="[^\s"]{0,65})[^"\n]+|(?<='[^\s']{0,65})[^'\n]+|[^\s'"`]+)/g;
const SHORT_FLAG = /(\b(?:(?:mysql|mariadb)\w{0,10}(?: [^\n|;&]{0,200}?)? -p|redis-cli(?: [^\n|;&]{0,200}?)? -a +|(?:sshpass|(?:docker|podman|registry) login)(?: [^\s|;&]{1,100}){0,6}? -p +))("[^"\n]{1,256}"|'[^'\n]{1,256}'|[^\s'"`]+)/g;
const URL_TOKEN = /(:\/\/)([\w-]{20,512}|(?=\w{0,19}\d)\w{16,19})(?=@)/g;
const SCHEME = /\b((?:Bearer|Basic) )((?=[a-z]{0,64}[\dA-Z._~+/=-][\w.~+/=-]{0,512}[\dA-Z=])[\w.~+/=-]{8,})/g;
function maskByPattern(text) {
	if (isOneShortWord(text)) return text;
	const shaped = maskByShape(text);
	let [masked, copied] = ["", 0];
	for (const [start, end] of assignedSecrets(shaped)) {
		masked += shaped.slice(copied, start) + "***";
		copied = end;
	}
	return masked + shaped.slice(copied);
}
function maskByShape(text) {
	const keepPrefix = (whole, prefix, secret) => isReference(secret.replace(/^"(.*)"$/, "$1")) ? whole : prefix + "***";
	const withoutKeys = text.replace(PRIVATE_KEY, "***");
	return (text.includes("@") ? withoutKeys.replace(URL_PASSWORD, keepPrefix).replace(DSN_PASSWORD, keepPrefix).replace(URL_TOKEN, keepPrefix) : withoutKeys).replace(CURL_PASSWORD, keepPrefix).replace(SHORT_FLAG, keepPrefix).replace(WEBHOOK, keepPrefix).replace(SCHEME, keepPrefix).replace(PASSWORD_HASH, "***").replace(VENDOR_TOKEN, (token, prefixed) => prefixed && isName(token) ? token : "***");
}
function isOneShortWord(text) {
	return text.length < 6 || /^[\w.-]{0,15}$/.test(text);
}
function isName(token) {
	return token.length < 80 && /^[a-z]+(?:[_./-](?:[a-z]+\d{0,2}|\d{1,4})){3,}$/.test(token);
}

// src/secrets/known.ts
const DISTINCTIVE_LENGTH = 9;
const LONGEST = 256;
const MOST_LENGTHS = 16;
var KnownSecrets = class {
	#texts = /* @__PURE__ */ new Set();
	#lengthsByStart = /* @__PURE__ */ new Map();
	add(secret) {
		if (secret.length < 9) return;
		this.#texts.add(secret);
		const start = secret.slice(0, 9);
		const lengths = this.#lengthsByStart.get(start) ?? [];
		if (secret.length > LONGEST || lengths.length >= MOST_LENGTHS || lengths.includes(secret.length)) return;
		this.#lengthsByStart.set(start, [...lengths, secret.length].sort((a, b) => b - a));
	}
	mask(text) {
		if (this.#texts.size === 0 || text.length < 9) return text;
		if (this.#texts.has(text)) return "***";
		let [masked, copied] = ["", 0];
		for (const { index } of text.matchAll(/[A-Za-z\d]+|\S/g)) {
			const length = (index < copied ? [] : this.#lengthsByStart.get(text.slice(index, index + 9)))?.find((one) => this.#texts.has(text.slice(index, index + one)));
			if (length === void 0) continue;
			masked += text.slice(copied, index) + "***";
			copied = index + length;
		}
		return masked + text.slice(copied);
	}
};

// src/syntax/outline.ts
const MOST_DEPTH = 64;
const BLANK = /\s+|(?<!\S)#.*|(?<=(?:^|\n)[ \t]{0,80})\{[{%].*/y;
const QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|'[^']*(?:''[^']*)*'?/y;
const KEY = /("(?:[^"\\\n]|\\.){0,256}"|'[^'\n]{0,256}'|[^\s"'[{][^\n:]{0,256}) ?:(?=\s|$)/y;
const FLOW_KEY = /("(?:[^"\\\n]|\\.){0,256}"|'[^'\n]{0,256}'|[\w.-]{1,256}(?= ?:\s)) ?:/y;
const DASH = /-(?=\s|$)/y;
const PROPERTIES = /(?:&\S+ *)?(?:(![\w!]+) +)?/y;
const FLOW_START = /\[|\{(?![{%])/y;
const FLOW_PLAIN = /(?:\{\{?[^{}\n]{0,256}\}\}?|[^,\]}\n]){1,4096}/y;
const LINE = /.*?(?= #|$)/my;
const NEXT_LINE = /\r?\n(?:\s*\n)?([ \t]*)(?=\S)/y;
function outlineOf(text) {
	return new Reader(text).read();
}
var Reader = class {
	text;
	#at = 0;
	#lineStart = 0;
	#ends = /* @__PURE__ */ new Map();
	constructor(text) {
		this.text = text;
	}
	read() {
		const roots = [];
		while (this.#column() >= 0) roots.push(this.#block(1e400, 0));
		return {
			roots,
			ends: this.#ends
		};
	}
	#block(parent, depth, isAfterKey = false) {
		const column = this.#at - this.#lineStart;
		if (depth < MOST_DEPTH && !isAfterKey) {
			if (this.#sees(DASH)) return this.#list(column, depth);
			if (this.#sees(KEY)) return this.#map(column, depth);
		}
		if (depth < MOST_DEPTH && this.#sees(FLOW_START)) return this.#flow(depth);
		return this.#quoted() ?? this.#lines(parent);
	}
	#list(column, depth) {
		const items = [];
		while (this.#column() === column && this.#take(DASH)) items.push(this.#inner(column, depth, false));
		return listNode(items);
	}
	#map(column, depth) {
		const map = mapNode([]);
		for (let next = column; next >= column; next = this.#column()) {
			const key = next === column && !this.#sees(DASH) ? this.#take(KEY)?.[1] : void 0;
			if (key === void 0 && next === column) break;
			add(map, key ?? "", key === void 0 ? this.#block(column, depth + 1) : this.#inner(column, depth, true));
		}
		return map;
	}
	#inner(parent, depth, isOfKey) {
		const line = this.#lineStart;
		this.#column();
		const tag = line === this.#lineStart ? this.#take(PROPERTIES)?.[1] : void 0;
		const column = this.#column();
		if (column <= parent && !(isOfKey && column === parent && this.#sees(DASH))) return scalar(null);
		return Object.assign(this.#block(parent, depth + 1, isOfKey && line === this.#lineStart), { tag });
	}
	#flow(depth) {
		const holder = this.text[this.#at++] === "[" ? listNode([]) : mapNode([]);
		while (this.#column() >= 0 && !this.#take(/[\]}]/y)) {
			if (this.#take(/,/y)) continue;
			const key = this.#take(FLOW_KEY)?.[1] ?? "";
			this.#column();
			const value = depth < MOST_DEPTH && this.#sees(FLOW_START) ? this.#flow(depth + 1) : this.#quoted() ?? this.#plain(this.#at, FLOW_PLAIN);
			if (holder.type === "list") holder.items.push(value);
			else add(holder, key, value);
		}
		return holder;
	}
	#quoted() {
		const start = this.#at + 1;
		const written = this.#take(QUOTED)?.[0];
		if (written === void 0) return void 0;
		return this.#scalar(start, written.length > 1 && written.at(-1) === written[0] ? this.#at - 1 : this.#at);
	}
	#lines(parent) {
		let start = this.#take(/[|>][-+\d]{0,2}(?: +#.*| *)$/my) ? void 0 : this.#at;
		this.#take(LINE);
		for (let end = this.#at;; end = this.#at) {
			const indent = this.#take(NEXT_LINE)?.[1]?.length ?? -1;
			if (indent <= parent) {
				this.#at = end;
				return this.#plain(start ?? end);
			}
			start ??= this.#at - indent;
			this.#take(/.*/y);
		}
	}
	#plain(start, form) {
		if (form) this.#take(form);
		const written = this.text.slice(start, this.#at);
		if (/^(true|false|null|~)\s*$/.test(written)) return scalar(null);
		return this.#scalar(this.#at - written.trimStart().length, start + written.trimEnd().length);
	}
	#scalar(start, end) {
		const node = scalar(this.text.slice(start, end), start);
		if (start < end) this.#ends.set(node, end);
		return node;
	}
	#column() {
		for (let blank = this.#take(BLANK); blank; blank = this.#take(BLANK)) {
			const lastBreak = blank[0].lastIndexOf("\n");
			if (lastBreak >= 0) this.#lineStart = blank.index + lastBreak + 1;
		}
		return this.#at < this.text.length ? this.#at - this.#lineStart : -1;
	}
	#sees(token) {
		token.lastIndex = this.#at;
		return token.test(this.text);
	}
	#take(token) {
		token.lastIndex = this.#at;
		const match = token.exec(this.text) ?? void 0;
		if (match) this.#at = token.lastIndex;
		return match;
	}
};
function add({ entries }, written, value) {
	const key = written.trim().replace(/^["']|["']$/g, "");
	const earlier = entries.get(key);
	if (earlier?.type === "list" && earlier.documents) earlier.items.push(value);
	else entries.set(key, earlier ? listNode([earlier, value], { documents: true }) : value);
}

// src/secrets/keys.ts
const VALUE = /^(values?|default|inline( string| bytes)?|plain ?(text)?|clear ?text|text|raw|literal|string|contents?|base64|hash(ed)?)$/;
const NAME_END = /^(keys?|tokens|url|users?|private|string|community)$/;
const DESCRIPTION = /^(type|kind|provider|driver|vault|store|from env|backend|source|target|mode|version|namespace|region|environment|description|annotations|labels|(min |max )?length|policy|ttl|refresh interval)$/;
const OF_SERVICE = /^(images?|replicas|replica count|resources|install crds|crds|service account|rbac|chart|(full)?name override|node selector|service monitor|log level|ports|command|cmd|steps|script|schedule|runs on|static configs)$/;
const PLACE = /^(name|file|path|mount path|env)$|(^| )(refs?|from|arn)$|^existing |(secret|password|token|credentials) (name|file|path|env)$/;
function readKey(key) {
	const words = wordsOf(key);
	const secrecy = secrecyOf(key);
	return {
		words,
		secrecy,
		lends: lentBy(words, secrecy),
		holdsSecrets: holdsSecrets(key),
		isValue: VALUE.test(words),
		endsName: NAME_END.test(words),
		describes: DESCRIPTION.test(words) || PLACE.test(words) && leadsElsewhere(key),
		isOfService: OF_SERVICE.test(words)
	};
}
function lentBy(words, secrecy) {
	if (/^(password|passwd|passphrase)$/.test(words)) return "likely";
	return secrecy || /(^| )headers$/.test(words) ? "possible" : void 0;
}
function secrecyBelow(parent, key) {
	if (key.secrecy === "certain") return "certain";
	if (key.isValue && parent.secrecy) return parent.secrecy;
	if (key.endsName) {
		const name = key.words === "private" ? `private ${parent.words}` : `${parent.words} ${key.words}`;
		if (!parent.words.endsWith("secret") && secrecyOf(name) === "certain") return "likely";
	}
	if (key.secrecy || !parent.lends || key.describes || /(^| )(id|name|url)$/.test(key.words)) return key.secrecy;
	return parent.lends;
}

// src/plan/secret-search.ts
const NO_MARKS = {
	masked: /* @__PURE__ */ new Set(),
	unmasked: /* @__PURE__ */ new Set(),
	known: /* @__PURE__ */ new Set()
};
const PAIR_NAMES = [
	"name",
	"key",
	"Name",
	"Key",
	"ParameterKey",
	"header"
];
const PAIR_VALUES = /* @__PURE__ */ new Set([
	"value",
	"Value",
	"ParameterValue",
	"default"
]);
const NO_KEY = readKey("");
var SecretSearch = class {
	marks;
	unseen;
	values = /* @__PURE__ */ new Set();
	keys = /* @__PURE__ */ new Set();
	unmasked = /* @__PURE__ */ new Set();
	#meanings = /* @__PURE__ */ new Map();
	#isMarked;
	constructor(marks = NO_MARKS, unseen = /* @__PURE__ */ new Set()) {
		this.marks = marks;
		this.unseen = unseen;
		this.#isMarked = marks.masked.size + marks.unmasked.size + marks.known.size > 0;
	}
	search(root) {
		this.#visit(root, NO_KEY, void 0, "none");
		return this;
	}
	#visit(node, key, secrecy, around) {
		const enclosure = this.#isMarked ? this.#marked(node, around) : around;
		if (isScalar(node)) {
			if (enclosure === "unmasked") this.unmasked.add(node);
			else if (enclosure !== "none" || secrecy) this.#judge(node, enclosure === "none" ? secrecy : "certain");
			return;
		}
		this.unseen.delete(node);
		if (node.type === "list") this.#visitItems(node, key, secrecy, enclosure);
		else this.#visitEntries(node, key, secrecy, enclosure);
	}
	#marked(node, around) {
		if (around === "masked" || this.marks.masked.has(node)) return "masked";
		if (around === "unmasked" || this.marks.unmasked.has(node)) return "unmasked";
		return this.marks.known.has(node) ? "known" : around;
	}
	#judge(node, secrecy) {
		const { type, text, tag } = node;
		const written = tag?.startsWith("!") && text === "" ? tag : text;
		if (type === "null" || type === "boolean" || written === "") return;
		if (isSecret(secrecy, written) && !isReference(text, tag)) this.values.add(node);
	}
	#visitItems({ items, tag }, key, secrecy, enclosure) {
		if (tag === "!GetAtt" && enclosure === "none") return;
		let flag;
		for (const item of items) {
			const isArgument = flag?.startsWith("-") && /^-[\w.-]+$/.test(flag) && !textOf(item)?.startsWith("--");
			this.#visit(item, key, isArgument && this.#meaningOf(flag).secrecy || secrecy, enclosure);
			flag = textOf(item);
		}
	}
	#visitEntries(map, parent, secrecy, around) {
		const { entries } = map;
		const isAmongSecrets = around !== "none" && around !== "unmasked";
		const mayHaveSecretKeys = isAmongSecrets || around === "none" && (secrecy ?? parent.lends) !== void 0;
		const firstKeyAt = mayHaveSecretKeys ? entries.values().next().value?.keyAt : map.at;
		for (const [name, value] of entries) {
			const key = this.#meaningOf(name);
			const isBraced = value.type === "null" && map.at !== firstKeyAt && (isAmongSecrets || secrecy === "certain");
			if (mayHaveSecretKeys && (isBraced || looksGenerated(name)) && !name.startsWith("{\"")) this.keys.add(name);
			let own = parent === NO_KEY ? key.secrecy : secrecyBelow(parent, key);
			if (PAIR_VALUES.has(name)) own = this.#secrecyOfPair(map) ?? own;
			else if (name === "secretKey" && (entries.has("remoteRef") || entries.has("secretName"))) own = "possible";
			const isLabel = around === "holder" && (key.describes || PAIR_NAMES.includes(name) && entries.has("value"));
			const enclosure = isLabel ? "none" : around;
			const inner = (enclosure === "none" || enclosure === "holder") && !isScalar(value) && this.#enclosureOf(map, parent, key, value) || enclosure;
			this.#visit(value, key, isLabel && key.describes ? "possible" : own, inner);
		}
	}
	#enclosureOf({ entries }, parent, key, value) {
		if (key.words === "string data" || key.words === "data" && textOf(entries.get("kind")) === "Secret") return "known";
		if (!key.holdsSecrets) return key.endsName && holdsSecrets(`${parent.words} ${key.words}`) && !parent.holdsSecrets ? "holder" : void 0;
		return (value.type === "map" && key.words.includes(" ") ? [...value.entries.keys()] : []).some((name) => this.#meaningOf(name).isOfService) ? void 0 : "holder";
	}
	#secrecyOfPair({ entries }) {
		return PAIR_NAMES.map((key) => this.#meaningOf(textOf(entries.get(key)) ?? "").secrecy).find(Boolean);
	}
	#meaningOf(name) {
		return this.#meanings.get(name) ?? this.#learn(name);
	}
	#learn(name) {
		const key = readKey(name);
		this.#meanings.set(name, key);
		return key;
	}
};

// src/plan/embedded-secrets.ts
const MOST_NESTED = 4;
function maskEmbedded(text, depth = 1) {
	if (depth > MOST_NESTED || !/:\s|":/.test(text) || !(HINT.test(text) || /stringData|headers/.test(text))) return text;
	if (!/[\n[{]/.test(text)) return text;
	const { roots, ends } = outlineOf(text);
	const search = new SecretSearch();
	for (const root of roots) search.search(root);
	let [masked, copied] = ["", 0];
	for (const [node, end] of ends) {
		const start = node.at;
		const inner = search.values.has(node) ? "***" : maskInner(node.text, text[start - 1], depth + 1);
		if (inner === node.text) continue;
		masked += text.slice(copied, start) + inner;
		copied = end;
	}
	const result = masked + text.slice(copied);
	return search.keys.size > 0 ? result.replace(/[^\s"':{},]+/g, (word) => search.keys.has(word) ? "***" : word) : result;
}
function maskInner(written, quote, depth) {
	if (quote !== "\"" && quote !== "'") return maskEmbedded(written, depth);
	const unfolded = (gap) => gap.includes("\n") ? gap.replace(/[^\n]/g, "").slice(1) || " " : gap;
	const text = written.replace(quote === "\"" ? /\\\r?\n\s*|\\["\\n ]|\s+/g : /''|\s+/g, (token) => {
		if (token.trim() === "") return unfolded(token);
		return token.includes("\n") ? "" : token === "\\n" ? "\n" : token.slice(1);
	});
	const masked = maskEmbedded(text, depth);
	if (masked === text) return written;
	return quote === "\"" ? JSON.stringify(masked).slice(1, -1) : masked.replaceAll("'", "''");
}

// src/syntax/equality.ts
function scalarKey({ type, value, text, meaning, tag = "" }) {
	return `${type}${tag}:${type === "float" && /^[-+]?\d+\.\d+$/.test(text) || type === "integer" && (/^[-+]?0\d/.test(text) || !Number.isSafeInteger(value)) ? text.replace(/^\+|_/g, "") : meaning ?? value}`;
}
function isEqual(a, b) {
	if (a === b) return true;
	if (a.type !== b.type || a.tag !== b.tag) return false;
	if (a.type === "map" && b.type === "map") {
		if (a.entries.size !== b.entries.size) return false;
		for (const [key, value] of a.entries) {
			const other = b.entries.get(key);
			if (!other || !isEqual(value, other)) return false;
		}
		return true;
	}
	if (a.type === "list" && b.type === "list") {
		if (a.items.length !== b.items.length) return false;
		if (a.items.every((item, index) => isEqual(item, b.items[index]))) return true;
		return Boolean(a.unordered && b.unordered) && fingerprint(a) === fingerprint(b);
	}
	return isScalar(a) && isScalar(b) && (a.text === b.text && a.value === b.value || scalarKey(a) === scalarKey(b));
}
const LONGEST_INLINE = 200;
const fingerprints = /* @__PURE__ */ new WeakMap();
function fingerprint(node) {
	if (isScalar(node)) return JSON.stringify(scalarKey(node));
	let print = fingerprints.get(node);
	if (print === void 0) {
		const parts = node.type === "list" ? node.items.map(fingerprint) : Array.from(node.entries, ([key, value]) => JSON.stringify(key) + fingerprint(value));
		if (node.type === "map" || node.unordered) parts.sort();
		const whole = `${node.type}${node.tag ?? ""}(${parts.join()})`;
		print = whole.length > LONGEST_INLINE ? sha256(whole) : whole;
		fingerprints.set(node, print);
	}
	return print;
}

// src/plan/diff/similarity.ts
function traitsOf(value, type = "", ownName) {
	const traits = /* @__PURE__ */ new Set();
	function collect(node, path) {
		if (node.type === "map") for (const [key, inner] of node.entries) collect(inner, `${path}.${key}`);
		else if (node.type === "list") for (const item of node.items) collect(item, path);
		else if (node.text.includes("\n")) for (const line of node.text.split("\n")) traits.add(`${path}=${line}`);
		else if (node.text !== ownName) traits.add(`${path}=${scalarKey(node)}`);
	}
	collect(value, `${type}\0`);
	return traits;
}

// src/plan/diff/match-items.ts
function matchItems(before, after, usualKeys) {
	const [olds, news] = differingParts(before.items, after.items);
	const ownKey = after.key ?? before.key;
	nameItems([olds, news], [ownKey ?? [], usualKeys].flat());
	const ordered = !(before.unordered && after.unordered);
	const pairing = new Pairing(olds, news).byUnique((item) => item.name);
	if (ordered) pairing.inSequence((item) => fingerprint(item.node));
	pairing.by((item) => fingerprint(item.node)).by((item) => item.name).bySimilarity(({ node, name }) => name === void 0 && !isScalar(node) ? traitsOf(node) : /* @__PURE__ */ new Set());
	const gaps = new Map([...gapsOf$1(pairing.before), ...gapsOf$1(pairing.after)]);
	pairing.by((item) => item.name === void 0 && (ordered || !isScalar(item.node)) ? gaps.get(item) : void 0);
	const pairs = pairing.pairs.toSorted(([, a], [, b]) => a.index - b.index);
	const inPlace = ordered ? longestRise(pairs.map(([old]) => old.index)) : void 0;
	return {
		pairs: pairs.map(([old, now]) => ({
			before: old,
			after: now,
			moved: inPlace?.has(old.index) === false
		})),
		removed: pairing.before,
		added: pairing.after
	};
}
function stepOf({ name, index }) {
	return name === void 0 ? index : { item: name };
}
function differingParts(before, after) {
	const shorter = Math.min(before.length, after.length);
	let [start, end] = [0, 0];
	while (start < shorter && isEqual(before[start], after[start])) start++;
	while (start + end < shorter && isEqual(before.at(-1 - end), after.at(-1 - end))) end++;
	const middle = (items) => items.slice(start, items.length - end).map((node, offset) => ({
		node,
		index: start + offset
	}));
	return [middle(before), middle(after)];
}
function nameItems(sides, keys) {
	const tellsApart = (key, items) => new Set(items.map(({ node }) => textOf(child(node, key))).filter(Boolean)).size === items.length;
	const best = keys.find((key) => sides.every((items) => tellsApart(key, items)));
	for (const items of sides) for (const item of items) item.name = nameOf(item.node, best ? [best] : keys);
}
function nameOf(node, keys) {
	if (node.type !== "map") return void 0;
	for (const key of keys) {
		const text = textOf(node.entries.get(key));
		if (text) return text;
	}
	const name = textOf(child(node, "metadata", "name"));
	if (!name) return void 0;
	return [
		textOf(child(node, "kind")),
		textOf(child(node, "metadata", "namespace")),
		name
	].filter(Boolean).join("/");
}
function gapsOf$1(unpaired) {
	return unpaired.map((item, position) => [item, `${item.index - position}:${isScalar(item.node) || item.node.type}`]);
}
function longestRise(values) {
	const tails = [];
	const previous = /* @__PURE__ */ new Map();
	for (const value of values) {
		let low = 0;
		for (let high = tails.length; low < high;) {
			const middle = low + high >>> 1;
			if (tails[middle] < value) low = middle + 1;
			else high = middle;
		}
		previous.set(value, tails[low - 1]);
		tails[low] = value;
	}
	const rise = /* @__PURE__ */ new Set();
	for (let value = tails.at(-1); value !== void 0; value = previous.get(value)) rise.add(value);
	return rise;
}

// src/plan/diff/documents.ts
function holdsDocuments(value) {
	return value?.type === "list" && value.documents === true;
}
function documentsOf(value) {
	return value.type === "list" && value.documents ? value.items : [value];
}
function inPlace({ value, path = [] }) {
	return documentsOf(value).map((document) => path.reduceRight((inner, step) => mapNode([[stepText(step), inner]]), document));
}
function asDocuments(value, keys) {
	const documents = [...documentsOf(value)];
	const areNamed = new Set(documents.flatMap((root) => nameOf(root, keys) ?? [])).size === documents.length;
	const isDeclared = value.type === "list" && value.documents && value.unordered;
	return listNode(documents, {
		documents: true,
		unordered: isDeclared || areNamed
	});
}
function comparableValue({ value, path = [] }, unordered) {
	function mark(node, at) {
		if (node.type === "map") return {
			...node,
			entries: new Map(Array.from(node.entries, ([key, inner]) => [key, mark(inner, [...at, key])]))
		};
		if (node.type !== "list") return node;
		const items = node.items.map((item, index) => mark(item, node.documents ? at : [...at, index]));
		return {
			...node,
			items,
			unordered: node.unordered || unordered.some((pattern) => pattern.matches(at))
		};
	}
	return unordered.length > 0 ? mark(value, path) : value;
}

// src/plan/file-secrets.ts
const searched = /* @__PURE__ */ new WeakMap();
function secretsIn(model, kind, policy) {
	const earlier = searched.get(model);
	if (earlier?.policy === policy) return earlier.found;
	const { values, keys, unmasked } = search(model, kind, policy);
	const found = {
		values,
		keys,
		unmasked
	};
	searched.set(model, {
		policy,
		found
	});
	return found;
}
function search({ roots = [], components }, { secrets = [] }, { mask, unmask }) {
	const placed = mask.length + unmask.length + secrets.length > 0 ? components.flatMap(inPlace) : void 0;
	const named = [...roots, ...placed ?? []];
	const select = (patterns) => new Set(patterns.flatMap((pattern) => named.flatMap((root) => pattern.select(root).map(({ node }) => node))));
	const known = select(secrets.map((text) => new PathPattern(text)));
	const unseen = new Set(components.flatMap(({ value }) => documentsOf(value)));
	const search = new SecretSearch({
		masked: select(mask),
		unmasked: select(unmask),
		known
	}, unseen);
	for (const root of roots) search.search(root);
	const others = components.filter(({ value }) => documentsOf(value).some((document) => unseen.has(document)));
	for (const root of placed ?? others.flatMap(inPlace)) search.search(root);
	return search;
}

// src/plan/masking.ts
var Secrets = class {
	#nodes = /* @__PURE__ */ new Set();
	#unmasked = /* @__PURE__ */ new Set();
	#texts = /* @__PURE__ */ new Set();
	#distinctive = /* @__PURE__ */ new Set();
	#names = /* @__PURE__ */ new Set();
	#known = new KnownSecrets();
	constructor(readings, files, policy) {
		for (const { target, models } of readings) for (const model of models.filter(({ source }) => files.has(source.file))) {
			const { values, keys, unmasked } = secretsIn(model, target.kind, policy);
			for (const node of unmasked) this.#unmasked.add(node);
			for (const node of values) this.#addValue(node);
			for (const name of [...keys, ...model.components.flatMap((one) => this.#secretNameOf(one))]) {
				this.#names.add(name);
				this.#addText(name);
			}
		}
	}
	get texts() {
		return this.#texts;
	}
	mask(node) {
		if (isScalar(node)) return this.#maskScalar(node);
		const inner = node.type === "list" ? node.items : [...node.entries.values()];
		const masked = inner.map((value) => this.mask(value));
		const keys = node.type === "map" ? [...node.entries.keys()] : [];
		const maskedKeys = keys.map((key) => this.maskName(key));
		if (masked.every((value, index) => value === inner[index] && maskedKeys[index] === keys[index])) return node;
		if (node.type === "list") return {
			...node,
			items: masked
		};
		const entries = /* @__PURE__ */ new Map();
		for (const [index, key] of maskedKeys.entries()) entries.set(entries.has(key) ? `${key} (${index + 1})` : key, masked[index]);
		return {
			...node,
			entries
		};
	}
	maskName(name) {
		return this.#names.has(name) ? "***" : maskByPattern(this.#known.mask(name));
	}
	maskPath(path) {
		return formatPath(path.map((step) => {
			if (typeof step === "object") return { item: this.#texts.has(step.item) ? "***" : this.maskName(step.item) };
			return typeof step === "string" ? this.maskName(step) : step;
		}));
	}
	scrub(text) {
		const unlessSecret = (inner) => this.#texts.has(inner) ? "***" : inner;
		const quoted = this.#known.mask(text).replace(/`([^`]*)`/g, (_, inner) => `\`${maskEmbedded(unlessSecret(inner))}\``).replace(/(?<=\[)[^[\]]+(?=\])/g, unlessSecret).replace(/(?<=\.)[^.[`\s]+/g, (step) => this.#names.has(step) ? "***" : step);
		return maskByPattern(quoted);
	}
	#maskScalar(node) {
		const { text, type } = node;
		if (this.#nodes.has(node)) return scalar("***");
		if (this.#names.has(text) || this.#distinctive.has(text)) return scalar("***");
		if (type !== "string") return node;
		const rest = this.#known.mask(text);
		const masked = this.#unmasked.has(node) ? maskByShape(rest) : maskByPattern(maskEmbedded(rest));
		return masked === text ? node : scalar(masked);
	}
	#secretNameOf({ name, value }) {
		if (!this.#texts.has(name)) return [];
		return [value, ...entriesOf(value).values()].some((field) => isScalar(field) && field.text === name && this.#nodes.has(field)) ? [name] : [];
	}
	#addValue(node) {
		this.#nodes.add(node).add(node.aliasOf ?? node);
		this.#addText(node.text || (node.tag ?? ""));
	}
	#addText(text) {
		for (const spelling of [text, text.replaceAll("`", "'")]) {
			this.#texts.add(spelling);
			if (spelling.length < 9 || isStandIn(spelling)) continue;
			this.#distinctive.add(spelling);
			if (!looksOrdinary(spelling)) this.#known.add(spelling.trim());
		}
	}
};

// src/plan/unchecked.ts
function withUnchecked(review, more) {
	const all = uniqueBy([...review.unchecked ?? [], ...more], ({ file }) => file);
	return all.length > 0 ? {
		...review,
		unchecked: all.sort((a, b) => compareText(a.file, b.file))
	} : review;
}

// src/plan/check/verdict.ts
function verdictOn(checkedTargets, policy) {
	const checks = checkedTargets.flatMap(({ reading, results }) => results.map((result) => checkOf(reading.target.name, result, policy)));
	const findings = checkedTargets.flatMap((checked) => findingsOf(checked, policy)).sort(inReadingOrder);
	const summaries = Object.assign({}, RULES, ...checkedTargets.map(({ reading }) => reading.target.kind.rules));
	const rules = Object.fromEntries(findings.map(({ rule }) => [rule, summaries[rule] ?? rule]));
	const unchecked = checkedTargets.flatMap(({ reading: { target, unchecked: reasons = [] } }) => Array.from(reasons, ([file, reason]) => ({
		file,
		kind: target.kindName,
		reason
	})));
	const targets = checkedTargets.map(summaryOf);
	return withUnchecked({
		ok: !findings.some(isError),
		targets,
		checks,
		findings,
		rules
	}, unchecked);
}
function joined(verdict, later) {
	const keyOf = ({ target, name }) => `${target} ${name}`;
	return {
		...verdict,
		ok: verdict.ok && later.ok,
		checks: [...new Map([...verdict.checks, ...later.checks].map((check) => [keyOf(check), check])).values()],
		findings: [...verdict.findings, ...later.findings].sort(inReadingOrder),
		rules: {
			...verdict.rules,
			...later.rules
		}
	};
}
function narrowed({ reading, results }, isCounted) {
	return {
		reading,
		results: results.map((result) => ({
			...result,
			findings: result.findings.filter(isCounted)
		}))
	};
}
function narrowedToFiles(checked, wanted) {
	const own = new Set(checked.reading.models.flatMap(filesOf));
	return narrowed(checked, (finding) => wanted.has(finding.file) || !own.has(finding.file) || isNew(finding));
}
function underPolicy(findings, { rules }) {
	return findings.flatMap((finding) => {
		const severity = rules[finding.rule] ?? finding.severity;
		return severity === "off" ? [] : [{
			...finding,
			severity
		}];
	});
}
function checkOf(target, { name, findings, skipped }, policy) {
	if (underPolicy(findings, policy).some(isError)) return {
		target,
		name,
		status: "failed"
	};
	const silenced = findings.find((finding) => isError(finding) && policy.rules[finding.rule] === "off");
	const reason = skipped ?? (silenced && `${code(silenced.rule)} is turned off`);
	return reason ? {
		target,
		name,
		status: "skipped",
		reason
	} : {
		target,
		name,
		status: "passed"
	};
}
function findingsOf({ reading, results }, policy) {
	const found = underPolicy(results.flatMap((result) => result.findings), policy);
	const secrets = new Secrets([reading], new Set(found.map(({ file }) => file)), policy);
	return uniqueBy(found, ({ file, line, column, rule, message }) => [
		file,
		line,
		column,
		rule,
		message
	].join()).map(({ rule, severity, message, ...place }) => ({
		rule,
		severity,
		message: secrets.scrub(message),
		target: reading.target.name,
		...place
	}));
}
function inReadingOrder(a, b) {
	return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}
function summaryOf({ reading: { target, models } }) {
	const { name, kindName: kind, deploy } = target;
	return {
		name,
		kind,
		files: models.length,
		runtime: deploy?.runtimeName,
		restarts: deploy && deploy.restart !== void 0
	};
}

// src/commands/validator.ts
async function validatorOf({ validateAs, environment }, reviewed) {
	return validateAs && (await import("./review-yaF9pF3D.js")).validatorFor({
		...reviewed,
		environment
	}, validateAs);
}

// src/plan/diff/breaks.ts
function usualBreaks({ action, before }) {
	if (!before || before.type === "section") return [];
	if (action === "removed") return ["Whatever still uses it will not find it."];
	return action === "renamed" ? [`Whatever still uses the name ${code(before.name)} will not find it.`] : [];
}

// src/plan/diff/assess.ts
const BY_POSITION = /(^|[.[])\d+($|[.\]])/;
function assess(change, { kind, restart }, surroundings) {
	const { breaks = usualBreaks(change), effect = kind.effect, notes = [] } = kind.assess?.(change, surroundings) ?? {};
	const needing = effect === "reload" ? restart.find((pattern) => touches(pattern, change)) : void 0;
	if (!needing) return {
		breaks,
		effect,
		notes
	};
	return {
		breaks,
		effect: "restart",
		notes: [...notes, `A reload does not apply ${code(needing.text)}.`]
	};
}
function touches(pattern, { action, before, after, fields }) {
	const within = (path, value) => value !== void 0 && documentsOf(value).some((document) => pattern.touches(path, document));
	if (action !== "modified") return [before, after].some((side) => within(side?.path ?? [], side?.value));
	const { path = [] } = after;
	const skipped = holdsDocuments(before?.value) || holdsDocuments(after?.value) ? 1 : 0;
	return fields.some((field) => [field.before, field.after].some((value) => within([...path, ...field.path.slice(skipped)], value))) || BY_POSITION.test(pattern.text) && valuesAt(pattern, before) !== valuesAt(pattern, after);
}
function valuesAt(pattern, component) {
	const selected = (component ? inPlace(component) : []).flatMap((root) => pattern.select(root));
	return String(selected.map(({ node }) => fingerprint(node)).sort());
}

// src/syntax/yaml-scalar.ts
function typed(type, value, text) {
	return {
		type,
		value,
		text,
		at: void 0,
		keyAt: void 0
	};
}
function nullOrSpecialFloat(text) {
	if (/^(|~|null|Null|NULL)$/.test(text)) return typed("null", null, "null");
	if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return typed("float", text.startsWith("-") ? -1e400 : 1e400, text);
	return /^\.(nan|NaN|NAN)$/.test(text) ? typed("float", NaN, text) : void 0;
}
function yaml12(text) {
	if (!/^(?:[-+.~\d]|[nN]ull|NULL|[tT]rue|TRUE|[fF]alse|FALSE|$)/.test(text)) return typed("string", text, text);
	if (/^([-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/.test(text)) return typed("integer", Number(text), text);
	if (/^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/.test(text)) return typed("float", Number(text), text);
	if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return typed("boolean", /^t/i.test(text), text);
	return nullOrSpecialFloat(text) ?? typed("string", text, text);
}
function yaml11(text) {
	if (/^(yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(text)) return typed("boolean", true, text);
	if (/^(no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(text)) return typed("boolean", false, text);
	if (/^[-+]?(0b[01_]+|0[0-7_]*|0x[\da-fA-F_]+|[1-9][\d_]*(:[0-5]?\d)*)$/.test(text)) return typed("integer", number11(text.replace(/^([-+]?)0(?=_*\d)/, "$10o")), text);
	if (/^([-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$|^[-+]?\d[\d_]*(:[0-5]?\d)+\.[\d_]*$/.test(text)) return typed("float", number11(text), text);
	return nullOrSpecialFloat(text) ?? typed("string", text, text);
}
function isTypedIn11(text) {
	if (!/^(?:[-+.\d]|[ynoYNO].{0,2}$)/.test(text)) return false;
	return yaml11(text).type !== "string" || /^([ynYN]$|\d{4}-\d\d?-\d\d?($|[Tt ]\d))/.test(text);
}
function number11(text) {
	const sexagesimal = text.replace(/^[-+]|_/g, "").split(":");
	return (text.startsWith("-") ? -1 : 1) * sexagesimal.reduce((total, part) => total * 60 + Number(part), 0);
}
function byDeclaredVersion(text, version) {
	return version === "1.1" ? yaml11(text) : yaml12(text);
}

// src/syntax/print.ts
function compactText(node) {
	const tag = node.tag ? `${node.tag} ` : "";
	if (node.type === "list") return `${tag}[${node.items.map(compactText).join(", ")}]`;
	if (node.type !== "map") return tag + (node.type === "string" ? JSON.stringify(node.text) : node.text);
	return `${tag}{${Array.from(node.entries, ([key, value]) => `${JSON.stringify(key)}: ${compactText(value)}`).join(", ")}}`;
}
function blockText(node) {
	return blockLines(node).join("\n");
}
function blockLines(node) {
	if (isScalar(node)) return scalarLines(node);
	if (!isBlock(node)) return [compactText(node)];
	const lines = node.tag ? [node.tag] : [];
	if (node.type === "list") {
		for (const item of node.items) for (const [index, line] of blockLines(item).entries()) lines.push((index === 0 ? "- " : "  ") + line);
		return lines;
	}
	for (const [key, value] of node.entries) {
		const inner = blockLines(value);
		lines.push(isBlock(value) ? `${plainOrQuoted(key)}:` : `${plainOrQuoted(key)}: ${inner.shift()}`);
		for (const line of inner) lines.push(`  ${line}`);
	}
	return lines;
}
function isBlock(node) {
	return node.type === "map" ? node.entries.size > 0 : node.type === "list" && node.items.length > 0;
}
function scalarLines({ type, text, tag }) {
	const prefix = tag?.startsWith("!") ? `${tag} ` : "";
	if (type !== "string") return [prefix + text];
	return text.includes("\n") ? [`${prefix}|`, ...text.replace(/\n$/, "").split("\n")] : [prefix + plainOrQuoted(text)];
}
function plainOrQuoted(text) {
	return yaml12(text).type === "string" && !/^([\s"'[{!|>]|- )|\s$|\n/.test(text) ? text : JSON.stringify(text);
}

// src/plan/diff/describe.ts
const CONTEXT_LINES = 2;
const MOST_LINE_EDITS = 2e3;
function describeChange(comparison, assessment, target, secrets) {
	const { action, before, after } = comparison;
	const component = after ?? before;
	const [file, type, name] = [
		fileOf(component),
		component.type,
		secrets.maskName(component.name)
	];
	const from = action === "renamed" && before ? secrets.maskName(before.name) : void 0;
	const whole = before && after ? void 0 : secrets.mask(component.value);
	const fields = comparison.fields.map((edit) => describeField(edit, secrets));
	const edits = fields.map(({ identity }) => identity).sort();
	const scrub = (text) => secrets.scrub(text);
	return {
		id: shortHash(JSON.stringify([
			target.name,
			file,
			type,
			name,
			action,
			from,
			edits,
			after && printOf(whole)
		])),
		target: target.name,
		file,
		type,
		name,
		line: component.location.source.position(component.location.at).line,
		action,
		from,
		breaking: assessment.breaks.length > 0,
		breaks: assessment.breaks.map(scrub),
		effect: assessment.effect,
		notes: [...assessment.notes, ...comparison.fields.flatMap((edit) => adviceOn(edit, secrets))].map(scrub),
		fields: fields.map(({ shown }) => shown),
		content: whole && blockText(whole)
	};
}
function withDistinctIds(changes) {
	const seen = /* @__PURE__ */ new Map();
	return changes.map((change) => {
		const count = seen.get(change.id) ?? 0;
		seen.set(change.id, count + 1);
		return count === 0 ? change : {
			...change,
			id: shortHash(`${change.id} ${count}`)
		};
	});
}
function shortHash(text) {
	return sha256(text).slice(0, 8);
}
function printOf(node) {
	return node && fingerprint(node);
}
function describeField(edit, secrets) {
	const { action, move } = edit;
	const path = secrets.maskPath(edit.path);
	if (move) return {
		shown: {
			path,
			action,
			before: String(move[0] + 1),
			after: String(move[1] + 1)
		},
		identity: `${path}\0${move}`
	};
	const [old, now] = [edit.before && secrets.mask(edit.before), edit.after && secrets.mask(edit.after)];
	const masked = old !== edit.before || now !== edit.after;
	const quoted = !masked && old !== void 0 && now !== void 0 && needsQuotes(old, now);
	const [before, after] = [old && valueText(old, quoted), now && valueText(now, quoted)];
	return {
		shown: {
			path,
			action,
			before,
			after,
			lines: lineDiff(old, now),
			masked: masked || void 0
		},
		identity: `${path}\0${printOf(old)}\0${printOf(now)}`
	};
}
function needsQuotes(one, other) {
	return one.type !== other.type || textOf(one)?.trim() === textOf(other)?.trim();
}
function valueText(node, quoted) {
	if (!isScalar(node)) {
		const text = blockText(node);
		return isBlock(node) && !text.includes("\n") ? `${text}\n` : text;
	}
	return quoted || node.text === "" || node.tag?.startsWith("!") ? compactText(node) : node.text;
}
function lineDiff(before, after) {
	const [old, now] = [textOf(before), textOf(after)];
	if (old === void 0 || now === void 0 || old.trim() === now.trim() || !`${old.trim()}${now.trim()}`.includes("\n")) return void 0;
	const ended = (text) => text.endsWith("\n") ? text : `${text}\n`;
	return structuredPatch("", "", ended(old), ended(now), "", "", {
		context: CONTEXT_LINES,
		maxEditLength: MOST_LINE_EDITS
	})?.hunks.flatMap((hunk) => [`@@ line ${hunk.newStart} @@`, ...withEndsShown(hunk.lines)]);
}
function withEndsShown(lines) {
	const trimmed = new Set(lines.map((line) => line.trimEnd()));
	return lines.map((line) => {
		const kept = line.trimEnd();
		return /^[-+]/.test(line) && trimmed.has((line.startsWith("+") ? "-" : "+") + kept.slice(1)) ? kept + line.slice(kept.length).replaceAll(" ", "\\u0020").replaceAll("	", "\\t") : line;
	});
}
function adviceOn({ before, after }, secrets) {
	if (before?.type === "string" && after?.type === "string" && before.text !== after.text && before.text.normalize() === after.text.normalize()) return ["Two texts look alike, but spell an accented letter with different Unicode characters."];
	if (before?.type !== "float" || after?.type !== "float" || before.value !== after.value || isEqual(before, after)) return [];
	if (secrets.mask(after) !== after) return [];
	return [`${code(before.text)} and ${code(after.text)} are the same number. If this is a version, put it in quotes.`];
}

// src/plan/diff/changes.ts
function changesOf(comparisons, { before, after }, graphs, policy) {
	const { target } = after;
	const surroundings = {
		settings: target.settings,
		changes: comparisons,
		before: componentsOf(before),
		after: componentsOf(after),
		readersOf: (component) => unique(graphs.flatMap((graph) => graph.readersOf(graph.vertices.get(component))).map((edge) => edge.to.component))
	};
	const involved = comparisons.flatMap((change) => [change.before, change.after]).filter((side) => side !== void 0);
	const secrets = new Secrets([before, after], new Set(involved.map(fileOf)), policy);
	const changes = comparisons.map((comparison) => describeChange(comparison, assess(comparison, target, surroundings), target, secrets));
	return withDistinctIds(changes.sort((a, b) => compareText(a.file, b.file) || a.line - b.line));
}

// src/plan/read/unnamed.ts
function nameByPosition(index) {
	return `#${index + 1}`;
}
function isUnnamed({ name }) {
	return name.startsWith("#") && /^#\d+$/.test(name);
}
function indexOf({ name }) {
	return Number(name.slice(1)) - 1;
}

// src/plan/diff/fields.ts
function diffFields(before, after, keys) {
	const edits = [];
	function compare(old, now, path) {
		if (old.tag === now.tag && old.type === "map" && now.type === "map") compareMaps(old, now, path);
		else if (old.tag === now.tag && old.type === "list" && now.type === "list") compareLists(old, now, path);
		else edits.push({
			path,
			action: "modified",
			before: old,
			after: now
		});
	}
	function compareMaps(old, now, path) {
		for (const [key, value] of old.entries) if (!now.entries.has(key)) edits.push({
			path: [...path, key],
			action: "removed",
			before: value
		});
		for (const [key, value] of now.entries) {
			const earlier = old.entries.get(key);
			if (!earlier) edits.push({
				path: [...path, key],
				action: "added",
				after: value
			});
			else if (!isEqual(earlier, value)) compare(earlier, value, [...path, key]);
		}
	}
	function compareLists(old, now, path) {
		const { pairs, removed, added } = matchItems(old, now, keys);
		for (const item of removed) edits.push({
			path: [...path, stepOf(item)],
			action: "removed",
			before: item.node
		});
		for (const { before: from, after: to, moved } of pairs) {
			if (moved) edits.push({
				path: [...path, stepOf(to)],
				action: "moved",
				before: from.node,
				after: to.node,
				move: [from.index, to.index]
			});
			if (!isEqual(from.node, to.node)) compare(from.node, to.node, [...path, stepOf(to)]);
		}
		for (const item of added) edits.push({
			path: [...path, stepOf(item)],
			action: "added",
			after: item.node
		});
	}
	if (!isEqual(before, after)) compare(before, after, []);
	return edits;
}

// src/plan/diff/match-unnamed.ts
const LEAST_SIMILARITY_IN_LIST = .3;
function pairUnnamed(olds, news, listOf, content) {
	const later = groupBy(news.filter(isUnnamed), listOf);
	const pairs = [...groupBy(olds.filter(isUnnamed), listOf)].flatMap(([list, before]) => {
		const after = later.get(list) ?? [];
		const pairing = new Pairing(before, after).inSequence(content).by(content).bySimilarity(({ value }) => traitsOf(value), LEAST_SIMILARITY_IN_LIST);
		const gaps = new Map([...gapsOf(before, pairing.before), ...gapsOf(after, pairing.after)]);
		return pairing.by((component) => gaps.get(component)).pairs;
	});
	return new Map(pairs.flatMap((pair, index) => pair.map((component) => [component, String(index)])));
}
function gapsOf(all, unpaired) {
	const indices = new Map(all.map((component, index) => [component, index]));
	return unpaired.map((component, position) => [component, String(indices.get(component) - position)]);
}
function byList(pairs, unordered) {
	const listOf = (one) => [
		fileOf(one),
		one.document?.index,
		one.type
	].join("\0");
	return [...groupBy(pairs, (pair) => pair.map(listOf).join("\0")).values()].filter(([pair]) => !unordered.some((pattern) => pattern.matches(pair?.[1].path?.slice(0, -1) ?? []))).map((members) => members.sort(([a], [b]) => (a.location.at ?? 0) - (b.location.at ?? 0)));
}
function movesOfUnnamed(pairs, unordered) {
	const moves = /* @__PURE__ */ new Map();
	for (const members of byList(pairs.filter((pair) => pair.every(isUnnamed)), unordered)) {
		const inPlace = longestRise(members.map(([, now]) => indexOf(now)));
		for (const [old, now] of members.filter(([, now]) => !inPlace.has(indexOf(now)))) {
			const move = [indexOf(old), indexOf(now)];
			moves.set(now, {
				path: [{ item: now.name }],
				action: "moved",
				before: old.value,
				after: now.value,
				move
			});
		}
	}
	return moves;
}

// src/plan/diff/match-components.ts
function matchComponents(before, after, contentOf) {
	const unknown = new Set(after.models.filter((model) => !model.readable).map((model) => model.source.file));
	const [olds, news] = [componentsOf(before).filter((old) => !unknown.has(fileOf(old))), componentsOf(after)];
	const homeOf = (component) => {
		const { document } = component;
		const label = document ? `\0${nameOf(document.root, after.target.keys) ?? document.index}` : "";
		return fileOf(component) + label;
	};
	const [oldHomes, newHomes] = [new Set(olds.map(homeOf)), new Set(news.map(homeOf))];
	const content = (component) => fingerprint(contentOf(component));
	const named = (one) => `${one.type}\0${isUnnamed(one) ? content(one) : one.name}`;
	const travelling = (component) => component.type === "section" && oldHomes.has(homeOf(component)) && newHomes.has(homeOf(component)) ? void 0 : named(component);
	const partners = pairUnnamed(olds, news, (component) => `${homeOf(component)}\0${component.type}`, content);
	return new Pairing(olds, news).by((component) => partners.get(component)).by(allOf(({ document }) => document && fingerprint(document.root), fileOf, named)).byUnique(allOf(homeOf, named)).byBoth(allOf(homeOf, named), content).by(allOf(homeOf, named)).byUnique(allOf(travelling, fileOf)).byUnique(travelling).byBoth(travelling, content).bySimilarity(renameTraits);
}
function allOf(...parts) {
	return (component) => {
		let key = "";
		for (const partOf of parts) {
			const part = partOf(component);
			if (part === void 0) return void 0;
			key += `${part}\0`;
		}
		return key;
	};
}
function renameTraits({ type, name, value }) {
	return type === "section" ? /* @__PURE__ */ new Set() : traitsOf(value, type, name);
}

// src/plan/diff/compare.ts
function compareReadings(before, after) {
	const { keys, unordered } = after.target;
	const values = /* @__PURE__ */ new Map();
	const contentOf = (component) => cached(values, component, () => comparableValue(component, unordered));
	const pairing = matchComponents(before, after, contentOf);
	const comparisons = pairing.before.filter(isWritten).map((old) => ({
		action: "removed",
		before: old,
		fields: []
	}));
	const moves = movesOfUnnamed(pairing.pairs, unordered);
	let unchanged = 0;
	for (const [old, now] of pairing.pairs) {
		const [from, to] = [contentOf(old), contentOf(now)];
		const fields = holdsDocuments(from) || holdsDocuments(to) ? diffFields(asDocuments(from, keys), asDocuments(to, keys), keys) : diffFields(from, to, keys);
		const move = moves.get(now);
		if (move) fields.unshift(move);
		const isRenamed = old.name !== now.name && !(isUnnamed(old) && isUnnamed(now));
		if (!isRenamed && fields.length === 0) unchanged += Number(isWritten(now));
		else comparisons.push({
			action: isRenamed ? "renamed" : "modified",
			before: old,
			after: now,
			fields
		});
	}
	for (const now of pairing.after.filter(isWritten)) comparisons.push({
		action: "added",
		after: now,
		fields: []
	});
	return {
		comparisons,
		unchanged,
		pairs: pairing.pairs
	};
}
function isWritten({ implicit }) {
	return !implicit;
}

// src/plan/diff/metrics.ts
function metricChanges({ before, after }, policy) {
	const [olds, news] = [metricsOf(before), metricsOf(after)];
	const unread = unreadIn(after);
	const broken = new Set(after.models.filter((model) => !model.readable).map(({ source }) => source.file));
	const unknown = new Set(before.models.flatMap(({ source, metrics = [] }) => broken.has(source.file) ? metrics : []));
	const differing = unique([...news.keys(), ...olds.keys()]).flatMap((key) => {
		const [old, now] = [olds.get(key), news.get(key)];
		const metric = now ?? old;
		return (old && now ? isSame(old.value, now.value) : unread.has(metric.file) || unknown.has(metric)) ? [] : [{
			metric,
			old,
			now
		}];
	});
	if (differing.length === 0) return [];
	const files = new Set(differing.map(({ metric }) => metric.file));
	const own = [before, after].flatMap(({ models }) => models.map(({ source }) => source.file));
	const readings = [withDocuments(before, olds, files), withDocuments(after, news, files)];
	const secrets = new Secrets(readings, /* @__PURE__ */ new Set([...files, ...own]), policy);
	const shown = (side) => side && textOf(secrets.mask(side.value));
	return differing.map(({ metric: { file, name }, old, now }) => {
		return {
			target: after.target.name,
			file,
			name: secrets.maskName(name),
			before: shown(old),
			after: shown(now)
		};
	}).sort((a, b) => compareText(a.file, b.file));
}
function metricsOf({ models }) {
	return new Map(models.flatMap((model) => model.metrics ?? []).map((one) => [`${one.file}\0${one.name}`, one]));
}
function isSame(a, b) {
	return a.type === "integer" && b.type === "integer" && !Number.isSafeInteger(a.value) ? a.text === b.text : a.value === b.value || Object.is(a.value, b.value);
}
function withDocuments(reading, metrics, files) {
	const models = [...groupBy(metrics.values(), ({ file }) => file)].filter(([file]) => files.has(file)).map(([file, inFile]) => {
		const root = nested(inFile.map(({ name, value }) => ({
			steps: name.split(".", MOST_STEPS),
			value
		})));
		return {
			source: new Source(file, ""),
			readable: true,
			findings: [],
			components: [],
			roots: [root]
		};
	});
	return {
		...reading,
		models: [...reading.models, ...models]
	};
}
const MOST_STEPS = 200;
function nested(leaves, depth = 0) {
	const groups = groupBy(leaves, ({ steps }) => steps[depth]);
	const ended = (groups.get(void 0) ?? []).map(({ value }) => value);
	groups.delete(void 0);
	const below = mapNode(Array.from(groups, ([key, inner]) => [key, nested(inner, depth + 1)]));
	const parts = groups.size > 0 ? [...ended, below] : ended;
	return parts.length === 1 ? parts[0] : listNode(parts);
}
async function metricNotices({ after }, earlier, later) {
	const [unreadable, cached, enclosed] = [
		[],
		[],
		[]
	];
	const problems = unreadIn(after);
	for (const [file, problem] of problems) {
		const [old, now] = [recordedHash(earlier, file), recordedHash(later, file)];
		if (problem !== void 0) {
			if (await later.files.digest(file) !== await earlier.files.digest(file)) unreadable.push(file);
		} else if (now && now.value !== old?.value) (now.path === file ? cached : enclosed).push(file);
	}
	const notice = (files, rest) => files.length > 0 ? [`The metrics in ${codeList(files, "and", 4)} ${rest}`] : [];
	const cause = `${unreadable.length > 1 ? "The first: " : ""}${problems.get(unreadable[0] ?? "")}`;
	const remedy = "so they are not shown. To compare them, commit them with `cache: false`.";
	return [
		...notice(unreadable, `changed, but cannot be read, so they are not shown. ${cause}`),
		...notice(cached, `changed, but git has only their hash, as for any file in the cache, ${remedy}`),
		...notice(enclosed, `lie in an output that changed, and are not in git, ${remedy}`)
	];
}
function unreadIn({ models }) {
	return new Map(models.flatMap((model) => model.unreadMetrics ?? []).map(({ file, problem }) => [file, problem]));
}
function recordedHash(graph, file) {
	const found = graph.outputs.producersOf(file).flatMap(({ component }) => [...component.lastRun?.outputs ?? []]).find(([path]) => isWithin(path, file));
	return found && {
		path: found[0],
		value: found[1].value
	};
}

// src/plan/graph/impact.ts
function impactOf(changes, before, after) {
	const current = new Map([...after.vertices.values()].map((vertex) => [vertex.id, vertex]));
	const reached = new Set(changes.map((change) => change.after && after.vertices.get(change.after)));
	const [follow, followFormer] = [followerOf(after), followerOf(before)];
	const frontier = changes.flatMap((change) => {
		if (change.after?.frozen && change.after.type === "stage") return [];
		const now = change.after && after.vertices.get(change.after);
		const old = change.before && before.vertices.get(change.before);
		const names = (now ?? old)?.target.kind.altered?.(change);
		return [...follow(now, names), ...followFormer(old, names)];
	});
	const impact = [];
	for (const { from, to, need } of frontier) {
		const reader = current.get(to.id);
		if (!reader || reader.component.frozen) continue;
		if (!reached.has(reader)) {
			reached.add(reader);
			const { source, at } = need.feeds && reader === to ? need.location : reader.component.location;
			const via = {
				...addressOf(from.target, from.component),
				link: need.name
			};
			impact.push({
				...addressOf(reader.target, reader.component),
				line: source.position(at).line,
				via
			});
		} else if (!need.feeds) continue;
		for (const edge of follow(reader, need.feeds)) frontier.push(edge);
	}
	return impact;
}
function followerOf(graph) {
	const unfollowed = /* @__PURE__ */ new Map();
	return (vertex, names) => {
		if (!names) return graph.readersOf(vertex);
		const byName = cached(unfollowed, vertex, () => groupBy(graph.readersOf(vertex), ({ need }) => need.name));
		return names.flatMap((name) => {
			const edges = byName.get(name) ?? [];
			byName.delete(name);
			return edges;
		});
	};
}

// src/plan/read/scope.ts
async function readBothSides({ before, after, reconfigured }, { base, head, changed }) {
	const [old, now] = [{
		...contextOf(before, base),
		compares: true
	}, {
		...contextOf(after, head),
		compares: true
	}];
	const shared = reconfigured ? [] : await Promise.all([sharedInputsOf(before, base), sharedInputsOf(after, head)]);
	const whole = reconfigured || shared.flat().some((path) => changed.has(path));
	const everything = whole || linksByPath(after) && changed.size > 0;
	const wanted = new Set(everything ? [...old.paths, ...now.paths] : [...await scopeOf(before, old, changed), ...await scopeOf(after, now, changed)]);
	const [earlier, later] = await Promise.all([readAmong(before, old, wanted), readAmong(after, now, wanted)]);
	const sides = {
		before: earlier,
		after: later
	};
	return {
		...withUncheckedChanges(everything ? sides : await withAllRelated(sides, wanted), head, changed),
		whole
	};
}
function readAmong(target, context, wanted) {
	return readFiles(target, context, context.paths.filter((path) => wanted.has(path)));
}
async function withAllRelated(sides, wanted) {
	const seen = new Set(wanted);
	let { before, after } = sides;
	for (let latest = [before, after];;) {
		const related = await Promise.all(latest.map(({ target, models, context }) => target.kind.related?.(models, context) ?? []));
		const further = new Set(related.flat().filter((path) => !seen.has(path)));
		if (further.size === 0) return {
			before,
			after
		};
		for (const path of further) seen.add(path);
		const [old, now] = await Promise.all([readAmong(before.target, before.context, further), readAmong(after.target, after.context, further)]);
		[before, after, latest] = [
			withRelated(before, old),
			withRelated(after, now),
			[old, now]
		];
	}
}
function withUncheckedChanges({ before, after }, head, changed) {
	const modelled = new Set(after.models.map(({ source }) => source.file));
	const known = before.models.filter(({ source: { file } }) => modelled.has(file) || !after.unchecked?.has(file));
	const deleted = [...before.unchecked ?? []].filter(([file]) => !head.has(file));
	const unchecked = new Map([...deleted, ...after.unchecked ?? []].filter(([file]) => changed.has(file)));
	return {
		before: {
			...before,
			models: known
		},
		after: {
			...after,
			unchecked
		}
	};
}
function withRelated(reading, { models }) {
	const related = models.flatMap((model) => model.readable ? {
		...model,
		findings: [],
		skipped: []
	} : []);
	return {
		...reading,
		models: [...reading.models, ...related]
	};
}

// src/plan/runs.ts
async function runsOf(changes, chosen, earlier, later) {
	const recorded = [...later.vertices.values()].filter(({ component }) => component.lastRun?.compare);
	if (recorded.length === 0) return [];
	const olds = new Map(Array.from(earlier.vertices.values(), ({ id, component }) => [id, component]));
	const changed = new Map(changes.map(({ before, after }) => [after, before]));
	const beforeOf = ({ id, component }) => changed.get(component) ?? olds.get(id);
	const reached = new Set(impactOf(changes, earlier, later).map(idOf));
	const rerun = new Set(recorded.filter((one) => chosen.has(one.target.name) && hasNewRecord(beforeOf(one), one)));
	for (const vertex of rerun) {
		if (newResults(beforeOf(vertex), vertex.component).length === 0) continue;
		for (const { to } of later.readersOf(vertex)) reached.add(to.id);
	}
	const touched = recorded.filter((one) => changed.has(one.component) || reached.has(one.id) || rerun.has(one));
	const producersOf = (path, side) => (side === "base" ? earlier : later).outputs.producersOf(path).map(({ component }) => component);
	const runs = /* @__PURE__ */ new Map();
	for (const vertex of touched) {
		const [{ target, component }, before] = [vertex, beforeOf(vertex)];
		const state = await component.lastRun?.compare?.({
			before,
			producersOf
		});
		const { line } = component.location.source.position(component.location.at);
		runs.set(vertex, {
			...addressOf(target, component),
			line,
			...state,
			results: newResults(before, component)
		});
	}
	markWaiting(runs, later);
	return [...runs.values()].sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
}
function hasNewRecord(before, { component }) {
	const [old, now] = [before?.lastRun?.record, component.lastRun?.record];
	return old && now ? !isEqual(old, now) : old !== now;
}
function newResults(before, { lastRun }) {
	return [...lastRun?.outputs ?? []].filter(([path, { value }]) => before?.lastRun?.outputs.get(path)?.value !== value).map(([path]) => path);
}
function markWaiting(runs, graph) {
	const due = new Map([...runs].filter(([, { lock }]) => lock === "stale").map(([vertex, run]) => [vertex, run.name]));
	for (const [vertex, cause] of due) for (const { to } of graph.readersOf(vertex)) {
		if (due.has(to) || to.component.frozen) continue;
		due.set(to, cause);
		const run = runs.get(to);
		if (run) Object.assign(run, {
			lock: "waiting",
			reasons: [`It follows ${code(cause)}, which is out of date.`]
		});
	}
}

// src/plan/compare-revisions.ts
async function compareRevisions(request) {
	const scopes = (await Promise.all(request.pairs.map((pair) => readBothSides(pair, request)))).filter(({ before, after, whole }) => whole || before.models.length + after.models.length + (after.unchecked?.size ?? 0) > 0);
	const [olds, news] = [scopes.map((scope) => scope.before), scopes.map((scope) => scope.after)];
	const [earlier, later] = [new Graph(olds, request.base), new Graph(news, request.head)];
	await markLostInputs(later, earlier);
	const compared = await Promise.all(scopes.filter((scope) => request.isChosen(scope.after.target.name)).map(async (scope) => ({
		...scope,
		...compareReadings(scope.before, scope.after),
		notices: [...baseNotices(scope), ...await metricNotices(scope, earlier, later)]
	})));
	const comparisons = compared.flatMap((scope) => scope.comparisons);
	const chosen = new Set(compared.map(({ after }) => after.target.name));
	return {
		compared,
		graphs: {
			earlier,
			later,
			runs: await runsOf(comparisons, chosen, earlier, later)
		}
	};
}
function planOf(affected, { earlier, later, runs }, policy) {
	const checkedTargets = affected.map(({ checked }) => checked);
	const comparisons = affected.flatMap((scope) => scope.comparisons);
	const metrics = affected.flatMap((scope) => metricChanges(scope, policy));
	return {
		schemaVersion: 1,
		command: "plan",
		...verdictOn(checkedTargets, policy),
		notices: affected.flatMap((scope) => scope.notices),
		changes: affected.flatMap((scope) => changesOf(scope.comparisons, scope, [earlier, later], policy)),
		unchanged: affected.reduce((sum, { unchanged }) => sum + unchanged, 0),
		impact: impactOf(comparisons, earlier, later),
		runs: runs.length > 0 ? runs : void 0,
		metrics: metrics.length > 0 ? metrics : void 0
	};
}
function baseNotices({ before, after }) {
	const current = new Map(after.models.map((model) => [model.source.file, model]));
	return before.models.flatMap((old) => {
		const [file, now] = [code(old.source.file), current.get(old.source.file)];
		if (!old.readable && !now) return `${file} could not be read in the base, so what goes with it is unknown.`;
		if (!old.readable && now?.readable) return `${file} could not be read in the base, so nothing in it was compared; what it holds now counts as added.`;
		return now && hasErrors(old) && !hasErrors(now) ? `${file} was not valid in the base, so the runtime may never have loaded it that way.` : [];
	});
}
function unreadableAmong(models) {
	const files = unique(models.filter((model) => !model.readable).map(({ source }) => source.file));
	return files.length > 0 ? files : void 0;
}
function editedModels({ after }, changed) {
	return after.models.filter((model) => isTouched(model, changed));
}
function isTouched(model, paths) {
	return filesOf(model).some((file) => paths.has(file));
}
function hasErrors({ findings }) {
	return findings.some(isError);
}

// src/plan/diff/notices.ts
function hiddenChangeNotices(scope) {
	return scope.after.target.kind.open ? [...orderNotices(scope), ...quoteNotices(scope)] : [];
}
function orderNotices({ after, pairs }) {
	const roots = new Map(after.models.map(({ source, roots }) => [source.file, roots?.[0]]));
	const notices = byList(pairs, after.target.unordered).flatMap((members) => {
		const [, first] = members[0];
		const path = first.path?.slice(0, -1) ?? [];
		if (child(first.document?.root ?? roots.get(fileOf(first)), ...path.map(stepText))?.type !== "list" || members.every(([, now]) => isUnnamed(now))) return [];
		const offsets = members.map(([, now]) => now.location.at ?? 0);
		if (offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0))) return [];
		return `The order of ${path.length > 0 ? code(formatPath(path)) : "the list"} in ${code(fileOf(first))} changed. If the runtime ignores it, add the path to \`unordered\`.`;
	});
	return unique(notices);
}
function quoteNotices({ before, after }) {
	const earlier = new Map(before.models.map((model) => [model.source.file, model]));
	return after.models.flatMap((model) => {
		const old = earlier.get(model.source.file);
		if (!old || old.source.text === model.source.text) return [];
		const texts = new Set([old, model].flatMap((side) => spellingsIn(side).map(({ text }) => text)));
		if (texts.size === 0) return [];
		const [olds, news] = [placesIn(old, texts), placesIn(model, texts)];
		return [true, false].flatMap((isBare) => {
			const turned = [...news].flatMap(([place, now]) => turnedTo(isBare, olds.get(place) ?? [], now));
			if (turned.length === 0) return [];
			const values = turned.map(({ text, at }) => `${code(text)} on line ${model.source.position(at).line}`);
			return `${`In ${code(model.source.file)}, quotes were ${isBare ? "taken from" : "put around"} ${listOf(values, "and", 4)}.`} Without them, a YAML 1.1 loader such as PyYAML reads a boolean, a number or a date.`;
		});
	});
}
function spellingsIn({ roots = [] }, wanted) {
	const found = [];
	function collect(node, key) {
		if (isScalar(node)) {
			const { text, at, isTypedIn11: isBare = false } = node;
			if (isBare || node.type === "string" && wanted?.has(text)) found.push({
				key,
				text,
				at,
				isBare
			});
		} else if (node.type === "list") for (const item of node.items) collect(item, key);
		else node.entries.forEach((value, name) => {
			const isBare = value.isKeyTypedIn11 === true;
			if (isBare || wanted?.has(name)) found.push({
				key: `${key}:`,
				text: name,
				at: value.keyAt,
				isBare
			});
			collect(value, name);
		});
	}
	for (const root of roots) collect(root, "");
	return found;
}
function placesIn(model, texts) {
	const places = /* @__PURE__ */ new Map();
	for (const spelling of spellingsIn(model, texts)) append(places, `${spelling.key}\0${spelling.text}`, spelling);
	return places;
}
function turnedTo(isBare, olds, news) {
	const spelt = (all, bare) => all.filter((one) => one.isBare === bare);
	const gained = spelt(news, isBare).length - spelt(olds, isBare).length;
	const count = Math.min(gained, spelt(olds, !isBare).length - spelt(news, !isBare).length);
	if (count <= 0) return [];
	return news.filter((now, index) => now.isBare === isBare && olds[index]?.isBare !== isBare).slice(0, count);
}

// src/plan/literal-secrets.ts
const LITERAL_RULE = "secret/literal";
function withLiteralSecrets(checked, scope, policy) {
	const edits = scope.comparisons.flatMap(editsOf);
	const losses = new Set(edits.filter(losesReference));
	if (losses.size === 0) return checked;
	const placeOf = ({ component, path }) => `${fileOf(component)}\0${formatPath(path.slice(0, -1))}`;
	const vacated = new Set([...losses].filter(({ after }) => !after).map(placeOf));
	const suspects = edits.filter((edit) => edit.after && (edit.before ? losses.has(edit) : vacated.has(placeOf(edit))));
	const secrets = new Secrets([scope.before, scope.after], new Set(suspects.map((one) => fileOf(one.component))), policy);
	const findings = suspects.filter(({ before, after }) => literalsIn(after, secrets) > literalsIn(before, secrets)).map((edit) => ({
		...warningOn(edit, secrets),
		new: true
	}));
	return findings.length > 0 ? {
		...checked,
		results: [...checked.results, {
			name: "secrets",
			findings
		}]
	} : checked;
}
function editsOf({ before, after, fields }) {
	const component = after ?? before;
	const { path = [], type } = component;
	if (before && after) return fields.filter(({ move }) => !move).map((field) => ({
		...field,
		path: [...path, ...field.path],
		component
	}));
	return type === "section" ? [{
		before: before?.value,
		after: after?.value,
		path,
		component
	}] : [];
}
function losesReference({ before, after, path }) {
	if (!before) return false;
	const key = typeof path.at(-1) === "string" ? String(path.at(-1)) : "";
	if (!after && !(key === "" ? isScalar(before) : HINT.test(key) || /^value/.test(key))) return false;
	const kept = new Set(after ? referencesIn(after, key) : []);
	return referencesIn(before, key).some((reference) => !kept.has(reference));
}
function referencesIn(node, key) {
	if (node.type === "list") return node.tag ? [node.tag] : node.items.flatMap((item) => referencesIn(item, key));
	if (node.type === "map") return [...node.entries].flatMap(([name, value]) => referencesIn(value, name).concat(isLead(name) ? name : []));
	const { text, tag } = node;
	if (isLead(key) || isReference(text, tag) || isEncrypted(text)) return [isEncrypted(text) ? "encrypted" : text];
	return [...placeholdersIn(text), ...text.match(/!secret \S+|secretKeyRef/g) ?? []];
}
function isLead(key) {
	return /^(Ref|Fn::.*)$|From$|^from_/.test(key) || HINT.test(key) && leadsElsewhere(key);
}
function literalsIn(node, secrets) {
	if (!node) return 0;
	if (!isScalar(node)) return (node.type === "list" ? node.items : [...node.entries.values()]).reduce((sum, value) => sum + literalsIn(value, secrets), 0);
	const masked = secrets.mask(node);
	return masked === node || !isScalar(masked) || isEncrypted(node.text) ? 0 : masked.text.split("***").length - 1;
}
function warningOn({ after, path, component: { location } }, secrets) {
	const message = `${path.length > 0 ? code(secrets.maskPath(path)) : "This file"} now holds a secret where it had a reference to one. Put the reference back, and replace the secret if it was pushed.`;
	return findingAt({
		source: location.source,
		at: after?.at ?? location.at
	}, "warning", LITERAL_RULE, message);
}

// src/plan/mask-plan.ts
function maskRest(plan, scopes, { policy, changed }) {
	const { impact, notices, runs } = plan;
	const named = [
		...impact,
		...impact.map(({ via }) => via),
		...runs ?? []
	];
	if (named.length + notices.length === 0) return plan;
	const readings = scopes.flatMap(({ before, after }) => [before, after]);
	const secrets = new Secrets(readings, /* @__PURE__ */ new Set([...changed, ...named.map(({ file }) => file)]), policy);
	const [name, scrub] = [(text) => secrets.maskName(text), (text) => secrets.scrub(text)];
	return {
		...plan,
		notices: notices.map(scrub),
		impact: impact.map(({ via, ...reader }) => ({
			...reader,
			name: name(reader.name),
			via: {
				...via,
				name: name(via.name),
				link: name(via.link)
			}
		})),
		runs: runs?.map((run) => ({
			...run,
			name: name(run.name),
			reasons: run.reasons.map(scrub),
			results: run.results.map(name)
		}))
	};
}

// src/plan/plan-revisions.ts
async function planRevisions(request) {
	const { compared, graphs } = await compareRevisions(request);
	const checkedTargets = await checkChange(compared, graphs);
	const affected = [];
	for (const [index, scope] of compared.entries()) {
		const counted = countedPart(checkedTargets[index], scope, request.changed);
		const checked = counted && await withValidation(counted, request.validator);
		if (checked) affected.push({
			...scope,
			checked: withLiteralSecrets(checked, scope, request.policy)
		});
	}
	const plan = planOf(affected, graphs, request.policy);
	const unread = affected.flatMap((scope) => plan.ok ? editedModels(scope, request.changed) : []).filter((model) => !model.readable).map(({ source }) => `${code(source.file)} could not be read, so what changes in it is unknown.`);
	const unreadable = unreadableAmong(affected.flatMap(({ after }) => after.models));
	const notices = [
		...plan.notices,
		...affected.flatMap(hiddenChangeNotices),
		...unread
	];
	return maskRest({
		...plan,
		unreadable,
		notices
	}, compared, request);
}
async function checkChange(scopes, { earlier, later }) {
	const news = scopes.map((scope) => scope.after);
	const checkedTargets = await runChecks(news, later, earlier);
	const faulty = scopes.flatMap((scope, index) => hasFindings(checkedTargets[index]) ? scope.before : []);
	const before = faulty.length > 0 ? await runChecks(faulty, earlier) : [];
	const byName = new Map(before.map((checked) => [checked.reading.target.name, checked]));
	return checkedTargets.map((checked) => markNew(checked, byName.get(checked.reading.target.name)));
}
function countedPart(checked, scope, changed) {
	const { before, after, whole, comparisons } = scope;
	if (whole || !linksByPath(after.target)) return checked;
	const edited = new Set(comparisons.flatMap((change) => change.after ? fileOf(change.after) : []));
	const touched = after.models.filter((model) => isTouched(model, changed) || isTouched(model, edited));
	return touched.length + comparisons.length + (after.unchecked?.size ?? 0) > 0 || before.models.some(({ source }) => changed.has(source.file)) || checked.results.some((result) => result.findings.some(isNew)) ? narrowedToFiles(checked, new Set(touched.flatMap(filesOf))) : void 0;
}
function hasFindings({ results }) {
	return results.some((result) => result.findings.length > 0);
}

// src/plan/target-pairs.ts
function pairTargets(targets, config, earlier) {
	const reconfigured = isReconfigured(config, earlier);
	const formers = new Map(earlier?.targets.map((target) => [target.name, target]));
	return targets.map((after) => {
		const former = formers.get(after.name);
		if (!former) return {
			before: after,
			after,
			reconfigured
		};
		if (former.kind !== after.kind) return {
			before: {
				...after,
				files: former.files
			},
			after,
			reconfigured
		};
		const settings = after.kind.settingsDescribeRuntime ? former.settings : after.settings;
		return {
			before: {
				...former,
				keys: after.keys,
				settings
			},
			after,
			reconfigured
		};
	});
}
function isReconfigured(config, earlier) {
	if (!config?.written || !earlier?.written) return config?.written !== earlier?.written;
	return config.home !== earlier.home || !isEqual(config.written, earlier.written);
}
function droppedPairs(kept, earlier, { base, head }) {
	const names = new Set(kept.map(({ after }) => after.name));
	const dropped = earlier?.targets.filter((target) => !names.has(target.name)) ?? [];
	const claimed = new Set(dropped.length > 0 ? kept.flatMap(({ before }) => select(base, before.files)) : []);
	return dropped.map((target) => {
		const deleted = select(base, target.files).filter((path) => !head.has(path) && !claimed.has(path));
		const contracts = {
			...target.contracts,
			registry: []
		};
		const remains = {
			...target,
			files: deleted.map(escapeGlob),
			schema: void 0,
			contracts,
			validate: void 0,
			deploy: void 0,
			environments: void 0
		};
		return {
			before: remains,
			after: remains,
			reconfigured: false
		};
	});
}
function configNotices(config, earlier) {
	const [before, after] = [earlier?.written, config.written];
	if (!after) return before ? [`${code(earlier?.file ?? "")} was removed, so only the files that pipegate recognises are checked.`] : [];
	const file = code(config.file ?? "");
	if (!before) return [`${file} is new or was not valid before, so every target was checked in full.`];
	const paths = unique(diffFields(before, after, []).map(({ path }) => formatPath(path)));
	if (paths.length === 0) return [];
	const dropped = (earlier?.targets ?? []).filter(({ name }) => !child(after, "targets", name)).map(({ name }) => name);
	return [`${file} changed at ${codeList(paths)}. It decides what is checked and deployed, so review it too.`, ...dropped.map((name) => `The target ${code(name)} is no longer listed, so it is neither checked nor deployed.`)];
}
function emptiedNotices(targets, config, head) {
	return (child(config.written, "targets") ? targets : []).flatMap(({ name, files }) => includes(files).filter((pattern) => matching(head, pattern).length === 0).map((pattern) => `The pattern ${code(pattern)} of target ${code(name)} no longer matches a file. Remove it from ${code(config.file ?? "")}, or the next run stops at it.`));
}

// src/snapshot/range.ts
const USUAL_DEFAULTS = [
	"origin/HEAD",
	"origin/main",
	"origin/master",
	"main",
	"master",
	"origin/trunk",
	"trunk"
];
async function resolveRange(git, base, head) {
	const [tip, from] = await Promise.all([head === void 0 ? git.findCommit("HEAD") : git.commit(head), base === void 0 ? defaultBranch(git) : git.commit(base)]);
	if (!tip) return { base: from?.sha };
	if (!from) throw new UsageError("The default branch is unknown. Name what to compare with, as in --base origin/main.");
	const fork = tip.parents.includes(from.sha) ? from.sha : await git.mergeBase(from.sha, tip.sha);
	if (fork) return {
		base: fork,
		head: head && tip.sha
	};
	const remedy = await git.isShallow() ? "This clone is shallow; run git fetch --unshallow." : "Name another --base.";
	throw new UsageError(`${code(base ?? "The default branch")} and ${code(head ?? "HEAD")} share no history. ${remedy}`);
}
async function defaultBranch(git) {
	return (await Promise.all(USUAL_DEFAULTS.map((name) => git.findCommit(name)))).find(Boolean);
}

// src/commands/plan.ts
async function plan(workspace, options = {}) {
	return planCommits(workspace, await resolveRange(workspace.git, options.base, options.head), options);
}
async function planCommits(workspace, range, options) {
	const [base, head] = await Promise.all([range.base ? workspace.at(range.base) : NO_FILES, range.head ? workspace.at(range.head) : workspace.workingTree()]);
	const revisions = {
		base,
		head,
		changed: changedPaths(base, head)
	};
	const earlier = await loadEarlierConfig(workspace, base, options.config);
	const config = await configFor(workspace, revisions, earlier, options);
	const unclaimed = options.targets?.length ? [] : await unclaimedAmong(revisions.changed, [head, base], config);
	const chosen = config.targets.length === 0 && unclaimed.length > 0 ? [] : chooseTargets(config, options, [head, base]);
	const kept = pairTargets(withLinked(chosen, config.targets), config, earlier);
	const dropped = options.targets?.length ? [] : droppedPairs(kept, earlier, revisions);
	const names = new Set([...chosen, ...dropped.map((pair) => pair.after)].map((target) => target.name));
	const policy = policyForChange(config.policy, earlier?.policy);
	const reviewed = {
		root: workspace.root,
		config: {
			...config,
			policy
		},
		files: head,
		commit: range.head
	};
	const result = await planRevisions({
		...revisions,
		pairs: [...kept, ...dropped],
		isChosen: (name) => names.has(name),
		policy,
		validator: await validatorOf(options, reviewed)
	});
	const notices = [
		...configNotices(config, earlier),
		...emptiedNotices(chosen, config, head),
		...result.notices
	];
	const located = withUnchecked({
		...result,
		...range,
		notices
	}, unclaimed);
	return options.accept === "all" ? located : requireAcceptance(located, config.policy, options.accept ?? []);
}
async function configFor(workspace, { base, head, changed }, earlier, selection) {
	const config = await resolveConfig(workspace, [head, base], selection, (path) => changed.has(path));
	return child(config.written, "targets") || config.targets.length > 0 && !isReconfigured(config, earlier) ? config : resolveConfig(workspace, [head, base], selection);
}

// src/report/text/changes.ts
const SIGNS = {
	added: "+",
	removed: "-",
	modified: "~",
	renamed: ">"
};
const COLOURS = {
	"+": "green",
	"-": "red",
	"~": "yellow",
	">": "yellow",
	"@": "cyan"
};
const MOST_BULK_LINES = 20;
const MOST_NAMES = 4;
function groupHeading({ first, members, parts }, style) {
	const { file, line, type, action, breaking, accepted, effect } = first;
	const paint = style[COLOURS[SIGNS[action]] ?? "plain"];
	const ids = members.map(({ id }) => id);
	const state = accepted === void 0 ? "" : accepted ? ", accepted" : ", not accepted";
	const marks = [
		breaking && style.red(`breaking, ${ids.length > 1 ? "ids" : "id"} ${listOf(ids, "and", 4)}${state}`),
		effect === "restart" && style.yellow("needs a restart"),
		effect === "manual" && style.yellow("needs a manual step")
	];
	const names = listOf(namesOf(parts), "and", MOST_NAMES);
	const title = `${members.length > 1 ? plural(members.length, type) : type}${parts.length > 1 ? ":" : ""} ${names}`;
	const files = unique(members.map((member) => member.file)).length;
	const place = files > 1 ? plural(files, "file") : action === "removed" ? file : `${file}:${line}`;
	return [
		paint(`${SIGNS[action]} ${title}`),
		style.dim(place),
		...marks.filter(Boolean)
	].join("  ");
}
function groupLines(group, style) {
	const { first, members, parts } = group;
	const isMatrix = members.length > parts.length;
	const remarks = (textsOf, paint) => {
		const lines = unique(members.flatMap(textsOf)).map((text) => paint(`! ${text}`));
		return isMatrix ? shortened(lines, style) : lines;
	};
	const diff = groupDiffLines(group, MOST_NAMES).map((line) => style[COLOURS[line.charAt(0)] ?? "dim"](line));
	const details = [
		...remarks((change) => change.breaks, style.red),
		...remarks((change) => change.notes, style.yellow),
		...isMatrix && parts.length === 1 || first.content !== void 0 ? shortened(diff, style) : diff,
		...shortened(memberLines(group).map(style.dim), style)
	];
	return [groupHeading(group, style), ...details.map((line) => `    ${line}`)];
}
function memberLines({ first, parts }) {
	const files = groupBy(parts, (part) => part.first.file);
	if (files.size === 1 && parts.length <= MOST_NAMES) return [];
	return Array.from(files, ([file, own]) => {
		const idOf = ({ members }) => first.breaking && members.length === 1 ? ` (id ${members[0]?.id})` : "";
		return `in ${file}: ${own.map((part) => partName(part) + idOf(part)).join(", ")}`;
	});
}
function shortened(lines, style) {
	const left = lines.length - MOST_BULK_LINES;
	return left > 1 ? [...lines.slice(0, MOST_BULK_LINES), style.dim(`… and ${plural(left, "more line")}`)] : lines;
}

// src/report/text/findings.ts
const MOST_PLACES = {
	error: 20,
	warning: 5
};
function findingLines(findings, style) {
	return causesOf(findings).flatMap((cause) => {
		const { severity, rule, message } = cause.first;
		return [
			`${style.bold(placeOf(cause.first))} ${style[severity === "error" ? "red" : "yellow"](severity)} ${style.dim(rule)}`,
			`  ${style.plain(message)}`,
			...cause.others.length > 0 ? otherLines(cause, style) : []
		];
	});
}
function otherLines(cause, style) {
	const { first, others } = cause;
	const shown = others.slice(0, MOST_PLACES[first.severity]);
	const places = variantsOf({
		first,
		others: shown
	}).flatMap(({ names, findings }) => findings.map((finding) => `    ${style.plain(placeOf(finding))}${names && `  ${style.dim(names)}`}`));
	const rest = `    … and ${grouped(others.length - shown.length)} more, which the Markdown and JSON reports list`;
	return [
		`  And ${othersText(cause)}:`,
		...places,
		...others.length > shown.length ? [style.dim(rest)] : []
	];
}
function placeOf({ file, line, column }) {
	return `${file}:${line}:${column}`;
}
function noticeLines(notices, style) {
	return notices.map((notice) => style.yellow(`Note: ${notice}`));
}

// src/report/text/metrics.ts
const TITLES = [
	"File",
	"Metric",
	"Before",
	"After",
	"Difference"
];
const WIDEST = 60;
function metricLines({ metrics = [] }, style) {
	if (metrics.length === 0) return [];
	const rows = metrics.map((metric) => [
		metric.file,
		metric.name || "-",
		metric.before ?? "-",
		metric.after ?? "-",
		differenceOf(metric)
	].map(visible));
	const widths = TITLES.map((title, column) => rows.reduce((width, row) => Math.max(width, Math.min(WIDEST, row[column]?.length ?? 0)), title.length));
	const lineOf = (row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd();
	return [
		style.bold("Metrics:"),
		style.dim(lineOf(TITLES)),
		...rows.map((row) => style.plain(lineOf(row)))
	];
}

// src/report/text/runs.ts
function runLines(plan, style) {
	const lines = alikeRuns(plan).flatMap(({ lock, stages, detail }) => {
		return [`  ${(lock === "stale" ? style.yellow : lock === "current" ? style.green : style.plain)(LOCK_STATES[lock])}  ${style.plain(stages)}`, ...detail ? [`    ${style.dim(detail)}`] : []];
	});
	return lines.length > 0 ? [style.bold("Stages against their lock:"), ...lines] : [];
}

// src/report/text/review.ts
function reviewText(review, style, onMerge = []) {
	const plan = isPlan(review) ? review : void 0;
	const findings = worthShowing(review);
	const caveat = plan && comparisonCaveat(plan);
	return page(groupChanges(plan?.changes ?? []).flatMap((group, index) => [...index > 0 ? [""] : [], ...groupLines(group, style)]), plan ? impactLines(plan, style) : [], plan ? runLines(plan, style) : [], plan ? metricLines(plan, style) : [], uncheckedLines(review, style), findingLines([...findings.filter((finding) => !isError(finding)), ...findings.filter(isError)], style), noticeLines(review.notices, style), onMerge.map((text) => `${style.bold("On merge:")} ${style.plain(text)}`), review.command === "diff" ? [] : alikeTargets(review).flatMap((alike) => checkLines(alike, style)), [...caveat ? [style.dim(caveat)] : [], verdictLine(review, style)]);
}
function impactLines({ impact }, style) {
	const lines = groupByMatrix(impact).map(({ name, first: { type, file, line }, members }) => {
		const title = `${members.length > 1 ? plural(members.length, type) : type} ${name}`;
		return `  ${style.plain(title)}  ${style.dim(`${file}:${line}  ${readsText(members)}`)}`;
	});
	return lines.length > 0 ? [style.bold("Downstream of these changes:"), ...lines] : [];
}
function uncheckedLines(review, style) {
	return alikeUnchecked(review).flatMap(({ files, why }) => [...files.map((file) => `${style.bold(file)} ${style.yellow("not checked")}`), `  ${style.plain(why)}`]);
}
function checkLines({ targets, checks }, style) {
	const marks = checks.flatMap(({ name, status }) => {
		if (status === "skipped") return [];
		return status === "passed" ? style.green(`✓ ${name}`) : style.red(`✗ ${name}`);
	});
	return [[style.bold(listOf(targets, "and", 4)), ...marks].join("  "), ...checksText(checks, "skipped").map((text) => style.dim(`  skipped: ${text}`))];
}
function verdictLine(review, style) {
	const scope = isPlan(review) ? countsText(review) : `${plural(filesRead(review), "file")} checked`;
	const text = [totalsOf(review).join(", "), scope].filter(Boolean).join("; ");
	if (review.command === "diff" && review.ok) return style.bold(`${capitalised(text)}.`);
	if (!review.ok) return style.red(`Failed: ${text}.`);
	return style[review.unchecked ? "yellow" : "green"](`Passed: ${text}.`);
}

// src/report/review.ts
async function renderReview(review, format, colour, manual) {
	if (format === "json") return renderJson(review);
	if (format === "markdown") return (await import("./review-BPWOcgE2.js")).reviewMarkdown(review, { manual });
	if (format === "sarif") return (await import("./sarif-C0s9Fr2e.js")).reviewSarif(review, manual);
	const onMerge = isPlan(review) && review.onMerge ? (await import("./on-merge-s63aT2rH.js")).onMergeTexts(review) : [];
	return reviewText(review, styleOf(colour), onMerge);
}

// src/plan/read/document.ts
const DIALECTS = new Map(FORMATS.map((format) => [format, { format }]));
async function readDocument(file, context, options = {}) {
	const format = options.format ?? formatOf(file) ?? "text";
	if (format === "text") return readText(file, context);
	const parsed = await context.files.parse(file, DIALECTS.get(format));
	const { source, roots, readable } = parsed;
	if (!readable) return {
		...parsed,
		components: []
	};
	const log = new FindingLog(source, parsed.findings);
	const whole = roots.length === 1 ? roots[0] : listNode([...roots], { documents: true });
	const components = options.split?.(roots, log) ?? [document(source, whole, context)];
	return {
		...parsed,
		findings: log.findings,
		components
	};
}
function splitEach(roots, split) {
	const components = [];
	for (const [index, root] of roots.entries()) {
		const found = split(root);
		if (!found) return void 0;
		components.push(roots.length > 1 ? found.map((part) => ({
			...part,
			document: {
				index,
				root
			}
		})) : found);
	}
	return components.flat();
}
async function readText(file, context) {
	const { source, problem } = await context.files.text(file);
	if (problem && problem.rule !== "syntax/encoding") return {
		source,
		readable: false,
		findings: [problem],
		components: []
	};
	const content = problem !== void 0 || source.text.includes("\0") ? `binary file ${await context.files.digest(file)}` : source.text.replaceAll("\r\n", "\n");
	return {
		source,
		readable: true,
		findings: [],
		components: [document(source, scalar(content), context)],
		skipped: [{
			name: "syntax",
			reason: "not YAML, JSON or TOML; compared as text"
		}]
	};
}
function document(source, value, { root }) {
	return {
		type: "document",
		name: relativeTo(root, source.file),
		location: {
			source,
			at: 0
		},
		value
	};
}

// src/plan/read/sections.ts
function sectionsOf(source, root, except = []) {
	return [...entriesOf(root)].filter(([name]) => !except.includes(name)).map(([name, value]) => ({
		type: "section",
		name,
		location: {
			source,
			at: keyOf(value)
		},
		value,
		path: [name]
	}));
}

// src/systems/generic/review/components.ts
function splitComponents(roots, layout, keys, log) {
	return splitEach(roots, (root) => {
		const holders = holdersIn(root, layout);
		const rest = holders.reduce((left, { path }) => without(left, path), root);
		if (rest && rest.type !== "map") return void 0;
		return [...holders.flatMap((holder) => members(holder, keys, log)), ...sectionsOf(log.source, rest)];
	});
}
function unusedTypes(models, layout) {
	const roots = models.flatMap((model) => model.roots ?? []);
	const used = new Set(roots.flatMap((root) => holdersIn(root, layout).map(({ type }) => type)));
	const first = models.find((model) => model.roots?.length);
	if (!first) return [];
	return Object.entries(layout).flatMap(([type, path]) => {
		if (used.has(type)) return [];
		const advice = didYouMean(path, entriesOf(roots[0]).keys()) || ` Check ${code(`components.${type}`)}.`;
		const message = `No file of the target has a list or a map at ${code(path)}, so there is no component of type ${code(type)}.${advice}`;
		return findingAt({
			source: first.source,
			at: 0
		}, "warning", "generic/no-components", message);
	});
}
function holdersIn(root, layout) {
	return Object.entries(layout).flatMap(([type, pattern]) => new PathPattern(pattern).select(root).map((match) => ({
		type,
		...match
	}))).filter(({ node }) => !isScalar(node) || node.type === "null");
}
function members({ type, path, node: holder }, keys, log) {
	const member = (name, value) => {
		return {
			type,
			name,
			location: log.location(keyOf(value)),
			value,
			path: [...path, name]
		};
	};
	if (holder.type !== "list") return Array.from(entriesOf(holder), ([name, value]) => member(name, value));
	const seen = /* @__PURE__ */ new Set();
	return holder.items.map((item, index) => {
		const name = textOf(item) ?? keys.map((key) => textOf(child(item, key))).find(Boolean) ?? nameByPosition(index);
		if (seen.has(name)) log.warning("generic/duplicate-name", item, `Another ${type} is named ${code(name)} too.`);
		seen.add(name);
		return member(name, item);
	});
}
function without(node, [step, ...deeper]) {
	if (step === void 0) return void 0;
	if (node?.type !== "map") return node;
	const { entries } = mapNode(Array.from(node.entries, ([key, value]) => [key, key === step ? without(value, deeper) : value]));
	return entries.size > 0 ? {
		...node,
		entries
	} : void 0;
}

// src/systems/generic/review/index.ts
const settings = {
	components: described("Each component type, with the path of the list or map that holds them. Default: each file is one document.", map(text({
		pattern: /^[^*[\]]+$/,
		expected: "a dotted path without wildcards"
	}))),
	format: described("How to parse the files. Default: by their extension.", oneOf(...FORMATS, "text"))
};
const kind = {
	rules: {
		"generic/duplicate-name": "Two components of one type in a file have the same name.",
		"generic/no-components": "No file of the target has the list or map that a component type is configured with."
	},
	settings,
	checks: [],
	open: true,
	effect: "reload",
	read(file, context) {
		const { format, components: layout } = context.settings;
		return readDocument(file, context, {
			format,
			split: layout && ((roots, log) => splitComponents(roots, layout, context.keys, log))
		});
	},
	crossCheck(models, { paths, settings: { components } }) {
		const isAllKnown = models.length === paths.length && models.every((model) => model.readable);
		return components && isAllKnown ? unusedTypes(models, components) : [];
	}
};

// src/systems/generic/index.ts
const system = {
	kind,
	runtimes: {
		http: () => import("./http-wdgWrvh-.js"),
		command: () => import("./command-uIXSkxpD.js")
	},
	deployHint: [
		"runtime: http",
		"urls: [\"${RUNTIME_URL}\"]",
		"publish: { directory: \"${CONFIG_DIR}\" }",
		"reload: { method: POST, path: /reload }"
	]
};

export { OutputMap as $, listNode as $n, countsText as $t, usualBreaks as A, list as An, endsWithin as At, fingerprint as B, withDefault as Bn, groupDiffLines as Bt, diffFields as C, anything as Cn, namedTargets as Ct, isTypedIn11 as D, either as Dn, includes as Dt, byDeclaredVersion as E, described as En, fixedFolderOf as Et, verdictOn as F, oneOf as Fn, alikeUnchecked as Ft, isSecretName as G, formatPath as Gn, groupByMatrix as Gt, maskEmbedded as H, subject as Hn, namesOf as Ht, withUnchecked as I, oneOrMore as In, uncheckedSentence as It, usesResult as J, entriesOf as Jn, alikeTargets as Jt, withValidation as K, stepText as Kn, renderMermaid as Kt, Secrets as L, refined as Ln, causesOf as Lt, joined as M, nothing as Mn, detectInstances as Mt, narrowed as N, number as Nn, targetOf as Nt, yaml11 as O, integer as On, matching as Ot, narrowedToFiles as P, object as Pn, targetsForRest as Pt, idOf as Q, keyOf as Qn, countOf as Qt, comparableValue as R, required as Rn, othersText as Rt, compareReadings as S, variableName as Sn, chooseTargets as St, compactText as T, boolean as Tn, resolveConfig as Tt, maskByPattern as U, unknownKeyMessage as Un, ownEditsText as Ut, isEqual as V, conform as Vn, groupChanges as Vt, holdsSecrets as W, PathPattern as Wn, partName as Wt, Graph as X, isScalar as Xn, checksText as Xt, isSound as Y, fromPlain as Yn, capitalised as Yt, addressOf as Z, itemsOf as Zn, comparisonCaveat as Zt, compareRevisions as _, readSection as _n, fileOf as _t, renderReview as a, worthShowing as an, RULES as ar, sharedInputsOf as at, planOf as b, requireEnvironment as bn, withoutTemplateSuffix as bt, noticeLines as c, differenceOf as cn, placementsOf as cr, readRegistry as ct, plan as d, ConfigError as dn, topicKey as dt, differs as en, mapNode as er, contextOf as et, planCommits as f, homeOf as fn, Registry as ft, hiddenChangeNotices as g, readConfig as gn, componentsOf as gt, withLiteralSecrets as h, parseConfig as hn, findCycles as ht, splitEach as i, totalsOf as in, typeName as ir, scopeOf as it, validatorOf as j, map as jn, require_posix as jt, yaml12 as k, lazy as kn, select as kt, groupHeading as l, resultCounts as ln, sameRuntimeAs as lr, Merger as lt, LITERAL_RULE as m, loadEarlierConfig as mn, diffArrays as mt, sectionsOf as n, findingsToList as nn, textOf as nr, readFiles as nt, reviewText as o, LOCK_STATES as on, DEFAULT_ENVIRONMENT as or, withLinked as ot, maskRest as p, loadConfig as pn, identityOf as pt, runChecks as q, child as qn, ACTIONS as qt, readDocument as r, readsText as rn, toPlain as rr, readWhole as rt, findingLines as s, alikeRuns as sn, DEFAULT_TIMEOUT_MS as sr, loadRegistry as st, system as t, filesRead as tn, scalar as tr, linksByPath as tt, groupLines as u, isPlan as un, timeoutOf as ur, TRAITS as ut, editedModels as v, environmentBefore as vn, filesOf as vt, changesOf as w, argv as wn, nothingToCheck as wt, unreadableAmong as x, targetsIn as xn, NO_CONFIG as xt, hasErrors as y, environmentsOf as yn, unclaimedAmong as yt, nameOf as z, text as zn, variantsOf as zt };