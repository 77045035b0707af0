import { dt as code, j as cached, mt as didYouMean, ot as nameOf, rt as folderOf, st as relativeTo } from "./start-BN6mBizf.js";
import { $n as listNode, An as list, Bn as withDefault, Cn as anything, Dn as either, Jn as entriesOf, Ln as refined, Mn as nothing, Nn as number, On as integer, Pn as object, Qn as keyOf, Tn as boolean, Un as unknownKeyMessage, Xn as isScalar, Yn as fromPlain, Zn as itemsOf, er as mapNode, ir as typeName, jn as map, kn as lazy, nr as textOf, qn as child, tr as scalar, zn as text } from "./core-BY6_hiwC.js";
import { t as withEntry } from "./edit-CDYdfUZC.js";

// src/systems/olo/review/queues.ts
const FALLBACK_FILE = "default.json";
const isRootTheFolder = /* @__PURE__ */ new WeakMap();
function nameInFolder(file, context) {
	const { paths, root } = context;
	return cached(isRootTheFolder, context, () => paths.some((path) => folderOf(path) === root)) ? relativeTo(root, file) : nameOf(file);
}

// src/systems/olo/review/jackson.ts
const JACKSON = {
	format: "json",
	duplicates: "warning",
	refusesBom: true,
	refusesUtf16: true,
	ignoresTrailingText: true
};
const SCALAR_FIELDS = [
	"string",
	"boolean",
	"integer",
	"float"
];
const JAVA_INTEGER = /^[-+]?\d+$/;
const JAVA_DOUBLE = /^[-+]?((\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?[dDfF]?|NaN|Infinity)$/;
function trim(text) {
	let [start, end] = [0, text.length];
	while (start < end && text.charCodeAt(start) <= 32) start++;
	while (start < end && text.charCodeAt(end - 1) <= 32) end--;
	return text.slice(start, end);
}
function jacksonLeniency(log) {
	return {
		coerce,
		nullField: "absent",
		unknownKey(key, value, known, path) {
			const message = `${unknownKeyMessage(key, known, path)} One unknown key makes the worker drop the whole file.`;
			log.error("schema/unknown-key", keyOf(value), message);
		}
	};
}
function coerce(node, wanted) {
	if (!isScalar(node) || node.type === "null" || !SCALAR_FIELDS.includes(wanted)) return void 0;
	if (wanted === "string") return scalar(node.text);
	if (node.type === "string") return fromText(trim(node.text), wanted);
	if (node.type === "float" && wanted === "integer") return scalar(Math.trunc(Number(node.value)));
	return node.type === "integer" && wanted === "boolean" ? scalar(node.value !== 0) : void 0;
}
function fromText(text, wanted) {
	if (text === "" || text === "null") return scalar(null);
	if (wanted === "boolean") return /^(true|True|TRUE|false|False|FALSE)$/.test(text) ? scalar(text.toLowerCase() === "true") : void 0;
	return (wanted === "integer" ? JAVA_INTEGER : JAVA_DOUBLE).test(text) ? scalar(Number.parseFloat(text)) : void 0;
}
function untypedText(node) {
	if (!isScalar(node) || node.type === "null") return void 0;
	if (node.type !== "float") return scalar(node.text, node.at);
	const value = Number(node.value);
	const digits = value === 0 || Math.abs(value) >= .001 && Math.abs(value) < 1e7 ? String(value) : value.toExponential().replace(/e\+?/, "E");
	return scalar(digits.replace(/^-?\d+(?=E|$)/, "$&.0"), node.at);
}

// src/systems/olo/review/node-types.ts
const plugin$1 = {
	names: "plugin",
	required: true
};
const input = {
	names: "read",
	required: true
};
const output = {
	names: "write",
	required: true
};
const ASK = ["prompt", "responseText"];
const userQuery = {
	names: "read",
	default: "userQuery"
};
const PLANNER_PREFIX = "__planner_";
const PLAN = `${PLANNER_PREFIX}result`;
const planner = {
	modelPluginRef: { names: "plugin" },
	subtreeCreatorPluginRef: { names: "plugin" },
	parser: {},
	treeBuilder: {}
};
const NODE_TYPES = new Map(Object.entries({
	SEQUENCE: { params: {} },
	GROUP: { params: {} },
	FORK: { params: {} },
	JOIN: { params: { mergeStrategy: { required: true } } },
	PLUGIN: {
		params: {},
		children: 0
	},
	IF: {
		params: { conditionVariable: { names: "read" } },
		children: 2
	},
	SWITCH: { params: { switchVariable: input } },
	CASE: { params: {} },
	ITERATOR: {
		params: {
			collectionVariable: input,
			itemVariable: output,
			indexVariable: { names: "write" }
		},
		children: 1,
		loops: true
	},
	TRY_CATCH: {
		params: { errorVariable: { names: "write" } },
		children: 2
	},
	RETRY: {
		params: {
			maxAttempts: { default: 3 },
			initialIntervalMs: { default: 0 },
			backoffCoefficient: { default: 2 },
			retryableErrors: {}
		},
		children: 1,
		loops: true
	},
	SUB_PIPELINE: {
		params: { pipelineRef: {
			names: "pipeline",
			required: true
		} },
		children: 0
	},
	EVENT_WAIT: {
		params: { resultVariable: { names: "read" } },
		children: 0
	},
	LLM_DECISION: {
		params: {
			pluginRef: plugin$1,
			promptVariable: input,
			outputVariable: output
		},
		children: 0,
		calls: ASK
	},
	EVALUATION: {
		params: {
			evaluatorRef: plugin$1,
			inputVariable: input,
			outputVariable: output
		},
		children: 0,
		calls: ["input", "score"]
	},
	REFLECTION: {
		params: {
			pluginRef: plugin$1,
			inputVariable: input,
			outputVariable: output
		},
		children: 0,
		calls: ASK
	},
	TOOL_ROUTER: { params: { inputVariable: input } },
	FILL_TEMPLATE: {
		params: {
			userQueryVariable: userQuery,
			outputVariable: {
				names: "write",
				default: `${PLANNER_PREFIX}prompt`
			},
			template: {},
			templateKey: {}
		},
		children: 0
	},
	PLANNER: { params: {
		...planner,
		userQueryVariable: userQuery,
		resultVariable: {
			names: "write",
			default: PLAN
		}
	} }
}));
const INTERPRETER = { params: {
	...planner,
	planInputVariable: {
		names: "read",
		default: PLAN
	}
} };
const MERGE_STRATEGIES = [
	"ALL",
	"ANY",
	"FIRST_WINS",
	"LAST_WINS",
	"MAJORITY",
	"REDUCE",
	"PLUGIN"
];
function wordAt(node, ...keys) {
	return trim(textOf(child(node, ...keys)) ?? "") || void 0;
}
function typeOf(node) {
	const name = wordAt(node, "type") ?? "";
	return name === "PLANNER" && !wordAt(node, "params", "modelPluginRef") ? INTERPRETER : NODE_TYPES.get(name);
}
function callsOwnPlugin(node) {
	const type = wordAt(node, "type");
	const strategy = wordAt(node, "params", "mergeStrategy");
	return type === "PLUGIN" || type === "JOIN" && (strategy === "REDUCE" || strategy === "PLUGIN");
}

// src/systems/olo/review/tree.ts
function stepsOf(pipeline) {
	const steps = [];
	function visit(node, repeats) {
		const actsLast = wordAt(node, "type") === "JOIN";
		if (!actsLast) steps.push({
			node,
			repeats
		});
		for (const inner of itemsOf(child(node, "children"))) visit(inner, repeats || typeOf(node)?.loops === true);
		if (actsLast) steps.push({
			node,
			repeats
		});
	}
	const root = child(pipeline, "executionTree");
	if (root) visit(root, false);
	return steps;
}
function hasStep(steps, type) {
	return steps.some(({ node }) => wordAt(node, "type") === type);
}
function mentionAt(holder, ...keys) {
	const [name, value] = [wordAt(holder, ...keys), child(holder, ...keys)];
	return name && value ? [{
		name,
		where: value.at === void 0 ? holder : value
	}] : [];
}
function mentionsIn(list, ...keys) {
	return itemsOf(list).flatMap((item) => mentionAt(item, ...keys));
}
function paramMentions(node, names) {
	return Object.entries(typeOf(node)?.params ?? {}).flatMap(([key, param]) => param.names === names ? mentionAt(node, "params", key) : []);
}
function byName(list, key = "name") {
	return new Map(itemsOf(list).flatMap((item) => mentionAt(item, key).map(({ name }) => [name, item])));
}
function labelOf(node) {
	const id = wordAt(node, "id") ?? wordAt(node, "displayName");
	return [
		typeOf(node) && wordAt(node, "type"),
		"node",
		id && code(id)
	].filter(Boolean).join(" ");
}

// src/systems/olo/review/normalise.ts
const FEATURE_KEYS = [
	"id",
	"displayName",
	"contractVersion"
];
const VARIABLE_SCOPES = [
	"IN",
	"INTERNAL",
	"OUT"
];
function withoutEmpty(object) {
	const isEmpty = (node) => isScalar(node) ? node.type === "null" : itemsOf(node).length + entriesOf(node).size === 0;
	return mapNode([...entriesOf(object)].filter(([, value]) => !isEmpty(value)));
}
function withoutBlanks(object, fields) {
	const filled = (key, value) => value.type === "null" ? fromPlain(fields[key]?.default) : value;
	return mapNode(Array.from(entriesOf(object), ([key, value]) => [key, filled(key, value)]));
}
function asDouble(node) {
	return isScalar(node) ? scalar(node.value) : node;
}
function upperCased(node) {
	return scalar(wordAt(node)?.toUpperCase() ?? "");
}
function variableScope(node, log) {
	const written = wordAt(node) ?? "";
	const scope = /^\d+$/.test(written) ? VARIABLE_SCOPES[Number(written)] : VARIABLE_SCOPES.find((name) => name === written);
	if (scope) return scalar(scope);
	const advice = didYouMean(written, VARIABLE_SCOPES);
	log.error("schema/value", node, `A variable's \`scope\` must be \`IN\`, \`INTERNAL\` or \`OUT\`.${advice}`);
}
function scopeFeatures(written, log) {
	if (written.type !== "list") log.warning("olo/ignored-setting", written, "The worker ignores `scope.features` unless it is a list. Write one.");
	return listNode(itemsOf(written).flatMap((item) => scopeFeature(item, log) ?? []));
}
function scopeFeature(item, log) {
	if (item.type === "string" && wordAt(item)) return mapNode([["id", item]]);
	for (const [key, value] of entriesOf(item)) {
		if (FEATURE_KEYS.includes(key)) continue;
		const message = `${unknownKeyMessage(key, FEATURE_KEYS, ["scope", "features"])} The worker ignores it.`;
		log.warning("olo/ignored-setting", keyOf(value), message);
	}
	if (wordAt(item, "id")) return mapNode(FEATURE_KEYS.map((key) => [key, untypedText(child(item, key))]));
	log.warning("olo/ignored-setting", item, "The worker ignores this feature. Write its id, or a map with an `id`.");
}
function paramValue(node, log) {
	if (node.type === "null") log.error("schema/type", node, "A null in `params` makes the worker drop the whole file. Remove the key.");
}
function treeNode$1(node, log) {
	const params = new Map(entriesOf(child(node, "params")));
	for (const [key, { names, default: fallback }] of Object.entries(typeOf(node)?.params ?? {})) {
		const written = params.get(key);
		if (names && written && !isScalar(written)) {
			log.error("schema/type", written, `${code(`params.${key}`)} must be one name, not ${typeName(written.type)}.`);
			continue;
		}
		const word = wordAt(untypedText(written));
		const value = typeof fallback === "number" ? numberParam(key, written, log) : word;
		const held = key === "mergeStrategy" ? word?.toUpperCase() : value ?? fallback;
		if (held !== void 0) params.set(key, {
			...scalar(held, written?.at),
			keyAt: written?.keyAt
		});
		else if (names) params.delete(key);
	}
	if (wordAt(node, "type") === "PLANNER") {
		if (wordAt(params.get("parser")) || wordAt(params.get("treeBuilder")) === "default") params.delete("treeBuilder");
		if (wordAt(params.get("parser")) === "default") params.delete("parser");
	}
	return withoutEmpty(withEntry(node, "params", mapNode(params)));
}
function numberParam(key, written, log) {
	if (!written || written.type === "null") return void 0;
	const wanted = key === "backoffCoefficient" ? "float" : "integer";
	const typed = written.type === "integer" || written.type === wanted ? written : coerce(written, wanted);
	if (isScalar(typed) && typeof typed.value === "number") return typed.value;
	const message = `The worker cannot read ${code(key)} as a number, and takes its default. Write a plain number.`;
	log.warning("olo/ignored-setting", written, message);
}
function pipeline$1(node, log) {
	const written = child(node, "executionType");
	const asked = wordAt(written);
	const forks = hasStep(stepsOf(node), "FORK");
	const actual = forks || asked === "ASYNC" ? "ASYNC" : "SYNC";
	if (asked && asked !== actual) {
		const cause = forks ? "A pipeline with a FORK always runs as" : `The worker reads ${code(asked)} as`;
		const advice = !forks && didYouMean(asked, ["SYNC", "ASYNC"]) || " Write that, or leave `executionType` out.";
		log.warning("olo/ignored-setting", written, `${cause} ${code(actual)}.${advice}`);
	}
	return withoutEmpty(withEntry(withEntry(node, "resolvedNodeTimeouts", void 0), "executionType", scalar(actual)));
}

// src/systems/olo/review/schema.ts
const FEATURE_LISTS = [
	"features",
	"preExecution",
	"postExecution",
	"postSuccessExecution",
	"postErrorExecution",
	"finallyExecution",
	"featureRequired",
	"featureNotRequired"
];
const int = integer({
	min: -(2 ** 31),
	max: 2 ** 31 - 1
});
const names = list(text(), { unordered: true });
const upperCase = refined(text(), upperCased);
function record(fields) {
	return refined(object(fields), (node) => withoutEmpty(withoutBlanks(node, fields)));
}
function withDefaults(fields) {
	return withDefault(record(fields), {});
}
function timeouts(seconds) {
	return {
		scheduleToStartSeconds: seconds,
		startToCloseSeconds: seconds,
		scheduleToCloseSeconds: seconds
	};
}
const executionDefaults = withDefaults({
	engine: text(),
	temporal: record({
		target: text(),
		namespace: text(),
		taskQueuePrefix: text()
	}),
	activity: withDefaults({
		payload: withDefaults({
			maxAccumulatedOutputKeys: withDefault(int, 0),
			maxResultOutputKeys: withDefault(int, 0)
		}),
		defaultTimeouts: withDefaults(timeouts(withDefault(int, 0))),
		retryPolicy: withDefaults({
			maximumAttempts: withDefault(int, 3),
			initialIntervalSeconds: withDefault(int, 1),
			backoffCoefficient: withDefault(refined(number(), asDouble), 2),
			maximumIntervalSeconds: withDefault(int, 60),
			nonRetryableErrors: names
		})
	})
});
const parameters = list(record({
	name: text(),
	type: text(),
	required: withDefault(boolean, false)
}), { unordered: true });
const mappings = list(record({
	pluginParameter: text(),
	variable: text()
}), { key: "pluginParameter" });
const treeNode = refined(object({
	id: text(),
	displayName: text(),
	type: upperCase,
	nodeType: text(),
	children: list(lazy(() => treeNode)),
	pluginRef: text(),
	inputMappings: mappings,
	outputMappings: mappings,
	params: map(refined(anything, paramValue)),
	executionMode: text(),
	...timeouts(int),
	...Object.fromEntries(FEATURE_LISTS.map((key) => [key, key === "featureNotRequired" ? names : list(text())]))
}), treeNode$1);
const plugin = record({
	id: text(),
	displayName: text(),
	contractType: text(),
	contractVersion: text(),
	inputParameters: parameters,
	outputParameters: parameters
});
const variable = record({
	name: text(),
	type: text(),
	scope: refined(text(), variableScope)
});
const pipeline = refined(object({
	name: text(),
	workflowId: text(),
	inputContract: withDefaults({
		strict: withDefault(boolean, false),
		parameters
	}),
	variableRegistry: list(variable, { unordered: true }),
	scope: record({
		plugins: list(plugin, { unordered: true }),
		features: refined(anything, scopeFeatures)
	}),
	executionTree: treeNode,
	outputContract: record({ parameters }),
	resultMapping: list(record({
		variable: text(),
		outputParameter: text()
	}), { key: "outputParameter" }),
	executionType: upperCase,
	resolvedNodeTimeouts: map(either(object(timeouts(int)), nothing))
}), pipeline$1);
const CONFIG = record({
	version: text(),
	executionDefaults,
	pluginRestrictions: names,
	featureRestrictions: names,
	pipelines: map(pipeline)
});

export { jacksonLeniency as _, labelOf as a, FALLBACK_FILE as b, paramMentions as c, NODE_TYPES as d, PLANNER_PREFIX as f, JACKSON as g, wordAt as h, hasStep as i, stepsOf as l, typeOf as m, FEATURE_LISTS as n, mentionAt as o, callsOwnPlugin as p, byName as r, mentionsIn as s, CONFIG as t, MERGE_STRATEGIES as u, trim as v, nameInFolder as x, untypedText as y };