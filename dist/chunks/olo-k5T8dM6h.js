import { A as usualBreaks, An as unknownKeyMessage, Bn as listNode, Dn as withDefault, En as text, Fn as entriesOf, Gn as typeName, Hn as scalar, Ln as isScalar, On as conform, Pn as child, Rn as itemsOf, Un as textOf, Vn as mapNode, _n as list, bn as number, fn as boolean, gn as lazy, hn as integer, mn as either, n as sectionsOf, un as anything, vn as map, wn as refined, xn as object, yn as nothing, z as isEqual, zn as keyOf } from "./core-BWbf9iyb.js";
import { L as unique, Q as FindingLog, R as uniqueBy, Z as Source, _t as plural, dt as code, ft as codeList, mt as didYouMean, nt as escapeGlob, rt as folderOf, ut as closest } from "./start-mcSXSKXY.js";
import { t as withEntry } from "./edit-DGunLEOb.js";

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
		children: 0
	},
	EVALUATION: {
		params: {
			evaluatorRef: plugin$1,
			inputVariable: input,
			outputVariable: output
		},
		children: 0
	},
	REFLECTION: {
		params: {
			pluginRef: plugin$1,
			inputVariable: input,
			outputVariable: output
		},
		children: 0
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
	return textOf(child(node, ...keys))?.trim() || void 0;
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

// src/systems/olo/review/interface.ts
function interfaceOf(pipeline) {
	const variables = [...byName(child(pipeline, "variableRegistry"))];
	return {
		strict: wordAt(pipeline, "inputContract", "strict") === "true",
		inputs: byName(child(pipeline, "inputContract", "parameters")),
		received: new Map(variables.filter(([, variable]) => wordAt(variable, "scope") === "IN")),
		outputs: byName(child(pipeline, "outputContract", "parameters")),
		result: wordAt(itemsOf(child(pipeline, "resultMapping"))[0], "variable")
	};
}
function isRequired(parameter) {
	return wordAt(parameter, "required") === "true";
}
function typeOfEntry(declaration) {
	return wordAt(declaration, "type")?.toUpperCase();
}
function missingFrom(names, wanted) {
	return [...wanted.keys()].filter((name) => !names.has(name));
}

// src/systems/olo/review/breaks.ts
const remainingFiles = /* @__PURE__ */ new WeakMap();
function breaksOf(change, surroundings) {
	const { before, after } = change;
	if (before?.type === "section") return versionBreaks(before, after, surroundings);
	if (!before || !after) return usualBreaks(change);
	const [old, now] = [interfaceOf(before.value), interfaceOf(after.value)];
	return [
		...usualBreaks(change),
		...inputBreaks(old, now),
		...outputBreaks(old, now)
	];
}
function versionBreaks(before, after, surroundings) {
	const version = before.name === "version" ? wordAt(before.value) : void 0;
	if (version === void 0 || version === wordAt(after?.value)) return [];
	if (!after && !remains(before.location.source.file, surroundings)) return [];
	return [`Requests that pin \`routing.configVersion\` to ${code(version)} will fail.`];
}
function remains(file, surroundings) {
	const files = remainingFiles.get(surroundings) ?? new Set(surroundings.after.map(({ location }) => location.source.file));
	remainingFiles.set(surroundings, files);
	return files.has(file);
}
function inputBreaks(old, now) {
	const demanded = [...now.inputs.keys()].filter((name) => isRequired(now.inputs.get(name)) && !isRequired(old.inputs.get(name)));
	const refused = now.strict ? lostInputs(old, now) : [];
	return [
		...demanded.map((name) => `Callers must now send the input ${code(name)}.`),
		...refused.map((name) => `The strict contract no longer allows the input ${code(name)}.`),
		...retyped("input", old.inputs, now.inputs),
		...now.strict && !old.strict ? ["The contract is now strict: a run that sends any other input fails."] : []
	];
}
function outputBreaks(old, now) {
	return [
		...missingFrom(now.outputs, old.outputs).map((name) => `Callers no longer get the output ${code(name)}.`),
		...retyped("output", old.outputs, now.outputs),
		...old.result && !now.result ? ["Runs now return empty text, as no `resultMapping` is left."] : []
	];
}
function lostInputs(old, now) {
	return unique([...missingFrom(now.inputs, old.inputs), ...missingFrom(now.received, old.received)]);
}
function retyped(side, old, now) {
	return [...now].flatMap(([name, parameter]) => {
		const [from, to] = [typeOfEntry(old.get(name)), typeOfEntry(parameter)];
		return from && to && from !== to ? [`The ${side} ${code(name)} changes from ${code(from)} to ${code(to)}.`] : [];
	});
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
	if (node.type === "string") return fromText(node.text.trim(), wanted);
	if (node.type === "float" && wanted === "integer") return scalar(Math.trunc(Number(node.value)));
	return node.type === "integer" && wanted === "boolean" ? scalar(node.value !== 0) : void 0;
}
function fromText(text, wanted) {
	if (text === "" || text === "null") return scalar(null);
	if (wanted === "boolean") return /^(true|True|TRUE|false|False|FALSE)$/.test(text) ? scalar(text.toLowerCase() === "true") : void 0;
	return (wanted === "integer" ? JAVA_INTEGER : JAVA_DOUBLE).test(text) ? scalar(Number.parseFloat(text)) : void 0;
}

// src/systems/olo/review/detect.ts
async function detect(detection) {
	const verdicts = await Promise.all(detection.candidates.map((path) => isWorkerConfig(path, detection)));
	return detection.candidates.filter((_, index) => verdicts[index]).map((path) => ({
		anchor: path,
		files: [escapeGlob(path)],
		root: folderOf(path)
	}));
}
function resembles({ text }) {
	const [pipelines, tree] = ["pipelines", "executionTree"].map((key) => text.includes(`"${key}"`));
	if (!pipelines && !tree) return void 0;
	const other = pipelines ? "executionTree" : "pipelines";
	const isNear = (key) => closest(key, [other], 2) !== void 0;
	return pipelines && tree || (text.match(/(?<=")[\w-]{7,15}(?="\s*:)/g) ?? []).some(isNear) ? {} : void 0;
}
async function isWorkerConfig(path, { files, sniff }) {
	if (!resembles(new Source(path, await sniff(path) ?? ""))) return false;
	const { readable, roots } = await files.parse(path, JACKSON);
	const under = (node, name) => [...entriesOf(node)].flatMap(([key, value]) => key === name || closest(key, [name], 2) ? value : []);
	const pipelines = under(roots[0], "pipelines").flatMap((map) => [...entriesOf(map).values()]);
	return !readable || pipelines.some((pipeline) => under(pipeline, "executionTree").length > 0);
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
function upperCased(node) {
	return scalar(textOf(node)?.trim().toUpperCase() ?? "");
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
	if (item.type === "string") return mapNode([["id", item]]);
	for (const [key, value] of entriesOf(item)) {
		if (FEATURE_KEYS.includes(key)) continue;
		const message = `${unknownKeyMessage(key, FEATURE_KEYS, ["scope", "features"])} The worker ignores it.`;
		log.warning("olo/ignored-setting", keyOf(value), message);
	}
	if (wordAt(item, "id")) return mapNode(FEATURE_KEYS.map((key) => [key, featureText(child(item, key))]));
	log.warning("olo/ignored-setting", item, "The worker ignores this feature. Write its id, or a map with an `id`.");
}
function featureText(node) {
	if (!isScalar(node) || node.type === "null") return void 0;
	if (node.type !== "float") return scalar(node.text, node.at);
	return scalar(Number.isInteger(node.value) ? `${node.value}.0` : String(node.value), node.at);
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
		const word = wordAt(written);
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
	return refined(object(fields), withoutEmpty);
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
			backoffCoefficient: withDefault(number(), 2),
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

// src/systems/olo/review/uses.ts
const STOCK = {
	plugin: [
		"GPT4_EXECUTOR",
		"LITELLM_EXECUTOR",
		"RESEARCH_TOOL",
		"CRITIC_TOOL",
		"EVALUATOR_MODEL",
		"ECHO_TOOL",
		"OUTPUT_REDUCER",
		"DEFAULT_JSON_SUBTREE_CREATOR",
		"QDRANT_VECTOR_STORE",
		"OLLAMA_EMBEDDING",
		"STABLE_DIFFUSION",
		"COMFYUI",
		"INVOKEAI"
	],
	feature: [
		"debug",
		"metrics",
		"quota",
		"execution-events",
		"ledger-node",
		"ledger-run"
	]
};
const PLUGIN_PARAMS = new Set([...NODE_TYPES.values()].flatMap(({ params }) => Object.entries(params)).flatMap(([key, { names }]) => names === "plugin" ? [key] : []));
function pluginsInTree(steps) {
	return steps.flatMap(({ node }) => [...mentionAt(node, "pluginRef"), ...[...PLUGIN_PARAMS].flatMap((key) => mentionAt(node, "params", key))]);
}
function featuresInTree(steps, lists = FEATURE_LISTS) {
	return steps.flatMap(({ node }) => lists.flatMap((key) => mentionsIn(child(node, key))));
}
function usesOf({ value: pipeline, steps }, log) {
	const stated = (value) => wordAt(value) ? {
		text: textOf(value) ?? "",
		location: log.location(value)
	} : void 0;
	function use(sort, { name, where }, declaration) {
		const [version, type] = ["contractVersion", "contractType"].map((key) => stated(child(declaration, key)));
		return {
			sort,
			id: name,
			location: log.location(where),
			version,
			type,
			stock: STOCK[sort]
		};
	}
	const declared = (sort) => itemsOf(child(pipeline, "scope", `${sort}s`)).flatMap((entry) => mentionAt(entry, "id").map((id) => use(sort, id, entry)));
	return [
		...declared("plugin"),
		...declared("feature"),
		...pluginsInTree(steps).map((mention) => use("plugin", mention)),
		...featuresInTree(steps).map((mention) => use("feature", mention))
	];
}

// src/systems/olo/review/notes.ts
const INERT_KEYS = /* @__PURE__ */ new Set([
	"retryPolicy",
	"defaultTimeouts",
	"scheduleToStartSeconds",
	"startToCloseSeconds",
	"scheduleToCloseSeconds",
	"taskQueuePrefix",
	"executionMode",
	"workflowId"
]);
const REDIS_NOTE = "The worker prefers its copy in Redis to the file, so replace or delete that before the restart.";
function notesOn(change, { changes }) {
	return [
		...pipelineNotes(change),
		...inertNotes(change),
		...change === changes[0] ? [REDIS_NOTE] : []
	];
}
function pipelineNotes({ before, after }) {
	if (before?.type !== "pipeline" || !after) return [];
	const [oldSteps, steps] = [stepsOf(before.value), stepsOf(after.value)];
	const oldPlugins = new Set(pluginsInTree(oldSteps).map(({ name }) => name));
	const plugins = new Set(pluginsInTree(steps).map(({ name }) => name));
	const [gained, lost] = [missingFrom(oldPlugins, plugins), missingFrom(plugins, oldPlugins)];
	const [old, now] = [interfaceOf(before.value), interfaceOf(after.value)];
	const dropped = now.strict ? [] : missingFrom(now.received, old.received);
	const turnsAsync = wordAt(before.value, "executionType") === "SYNC" && hasStep(steps, "FORK");
	return [
		gained.length > 0 && `It starts calling ${codeList(gained)}.`,
		lost.length > 0 && `It stops calling ${codeList(lost)}.`,
		dropped.length > 0 && `Callers may still send ${codeList(dropped)}, to no effect.`,
		turnsAsync && "Its FORK makes the worker run the whole pipeline as `ASYNC`."
	].filter((note) => note !== false);
}
function inertNotes({ fields }) {
	const touched = fields.filter(({ path }) => !path.includes("params")).flatMap(({ path }) => path.find((step) => typeof step === "string" && INERT_KEYS.has(step)) ?? []);
	if (touched.length === 0) return [];
	return [`Changing ${codeList(unique(touched))} does not alter a run: the worker reads such settings but never applies them.`];
}

// src/systems/olo/review/checks/interface.ts
function checkInputs(pipeline, log) {
	const { strict, inputs, received } = interfaceOf(pipeline);
	for (const [name, parameter] of inputs) {
		const where = child(parameter, "name");
		if (received.has(name)) {
			checkTypesAgree(received.get(name), parameter, where, log);
			continue;
		}
		const harm = strict ? "under `strict` every run that sends it fails" : "the worker drops it";
		const message = `The input ${code(name)} is no \`IN\` variable, so ${harm}. Declare it as one in \`variableRegistry\`.`;
		log.add(strict ? "error" : "warning", "olo/input-contract", where, message);
	}
	if (inputs.size === 0) return;
	for (const [name, variable] of received) {
		if (inputs.has(name)) continue;
		const message = `The \`IN\` variable ${code(name)} is not in \`inputContract\`, so callers do not know of it. List it there.`;
		log.warning("olo/input-contract", child(variable, "name"), message);
	}
}
function checkResult(pipeline, log) {
	const { outputs } = interfaceOf(pipeline);
	const [result, second] = itemsOf(child(pipeline, "resultMapping"));
	if (second) log.warning("olo/result-mapping", second, "The worker returns only the first `resultMapping`. Remove the others.");
	if (!result) {
		const [promised] = outputs.values();
		const message = "The pipeline promises an output but has no `resultMapping`, so it returns empty text. Add one.";
		if (promised) log.warning("olo/result-mapping", promised, message);
		return;
	}
	if (!child(result, "variable")) log.error("olo/result-mapping", result, "This mapping has no `variable`, so every run fails at its end. Name one.");
	for (const { name, where } of outputs.size > 0 ? mentionAt(result, "outputParameter") : []) {
		const variable = byName(child(pipeline, "variableRegistry")).get(wordAt(result, "variable") ?? "");
		const advice = didYouMean(name, outputs.keys()) || " List it there.";
		if (outputs.has(name)) checkTypesAgree(variable, outputs.get(name), where, log);
		else log.warning("olo/result-mapping", where, `The output ${code(name)} is not in \`outputContract\`.${advice}`);
	}
}
function checkTypesAgree(variable, parameter, where, log) {
	const [held, wanted] = [variable, parameter].map(typeOfEntry);
	if (!held || !wanted || held === wanted) return;
	const [variableName, parameterName] = [variable, parameter].map((entry) => code(wordAt(entry, "name") ?? ""));
	const message = `The variable ${variableName} is ${code(held)}, but the parameter ${parameterName} is ${code(wanted)}, and the worker converts nothing. Give both one type.`;
	log.warning("olo/variable-type", where, message);
}

// src/systems/olo/review/checks/nodes.ts
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
function checkNodes({ steps }, log) {
	const ids = /* @__PURE__ */ new Set();
	for (const { node } of steps) {
		checkId(node, ids, log);
		const type = typeOf(node);
		if (!type) {
			reportType(node, log);
			continue;
		}
		checkParams(node, type, log);
		checkStrategy(node, log);
		checkOwnPlugin(node, log);
		checkChildren(node, type, log);
	}
}
function checkId(node, seen, log) {
	for (const { name, where } of mentionAt(node, "id")) {
		if (seen.has(name)) {
			const kept = UUID.test(name);
			const harm = kept ? "the worker runs one in place of the other" : "a plan cannot tell them apart";
			const message = `Two nodes have the id ${code(name)}, so ${harm}. Give each its own.`;
			log.add(kept ? "error" : "warning", "olo/duplicate-node-id", where, message);
		}
		seen.add(name);
	}
}
function reportType(node, log) {
	const written = wordAt(node, "type");
	const problem = written ? `has the unknown type ${code(written)}` : "has no `type`";
	const advice = didYouMean(written ?? "", NODE_TYPES.keys()) || ` Use ${codeList([...NODE_TYPES.keys()], "or", 20)}.`;
	const message = `The ${labelOf(node)} ${problem}, so the worker silently skips it.${advice}`;
	log.error("olo/node-type", child(node, "type") ?? node, message);
}
function checkParams(node, { params }, log) {
	const given = entriesOf(child(node, "params"));
	const strays = [...given.keys()].filter((key) => !Object.hasOwn(params, key));
	for (const [key, { required }] of Object.entries(params)) {
		if (given.get(key)?.at !== void 0 && (!required || wordAt(given.get(key)))) continue;
		const misspelt = closest(key, strays);
		const where = misspelt === void 0 ? node : keyOf(given.get(misspelt));
		const advice = misspelt === void 0 ? "Add it." : `Is ${code(misspelt)} meant to be that?`;
		const lack = `The ${labelOf(node)} has no ${code(`params.${key}`)}`;
		if (required) {
			const severity = isBareJoin(node) ? "warning" : "error";
			log.add(severity, "olo/incomplete-node", where, `${lack}, so the worker skips it. ${advice}`);
		} else if (key === "conditionVariable") log.warning("olo/incomplete-node", where, `${lack}, so it always takes its first branch. ${advice}`);
		else if (misspelt !== void 0) {
			const message = `The ${labelOf(node)} has no use for ${code(misspelt)}. Did you mean ${code(key)}?`;
			log.warning("olo/ignored-setting", where, message);
		}
	}
}
function isBareJoin(node) {
	return wordAt(node, "type") === "JOIN" && !child(node, "children") && !wordAt(node, "pluginRef");
}
function checkStrategy(node, log) {
	if (wordAt(node, "type") !== "JOIN") return;
	for (const { name, where } of mentionAt(node, "params", "mergeStrategy")) {
		if (MERGE_STRATEGIES.includes(name)) continue;
		const advice = didYouMean(name, MERGE_STRATEGIES) || ` Use ${codeList(MERGE_STRATEGIES, "or")}.`;
		log.error("olo/merge-strategy", where, `The worker takes the unknown strategy ${code(name)} for \`ALL\`.${advice}`);
	}
}
function checkOwnPlugin(node, log) {
	if (!callsOwnPlugin(node)) {
		const ignored = [
			"pluginRef",
			"inputMappings",
			"outputMappings"
		].filter((key) => child(node, key));
		if (ignored[0] === void 0) return;
		const message = `The worker ignores ${codeList(ignored)} on the ${labelOf(node)}. Only a PLUGIN node, or a JOIN whose strategy is \`REDUCE\` or \`PLUGIN\`, calls a plugin that way.`;
		log.warning("olo/ignored-setting", keyOf(child(node, ignored[0])), message);
		return;
	}
	if (!wordAt(node, "pluginRef")) {
		const advice = child(node, "params", "pluginRef") ? "Move it out of `params`." : "Add one.";
		log.error("olo/incomplete-node", node, `The ${labelOf(node)} has no \`pluginRef\`, so it calls nothing. ${advice}`);
	}
	for (const mapping of [...itemsOf(child(node, "inputMappings")), ...itemsOf(child(node, "outputMappings"))]) {
		const missing = ["pluginParameter", "variable"].filter((key) => !child(mapping, key));
		if (missing.length === 0) continue;
		const message = `A mapping of the ${labelOf(node)} has no ${codeList(missing, "or")}. Complete or remove it.`;
		log.error("olo/incomplete-node", mapping, message);
	}
}
function checkChildren(node, { children: most = 1e400 }, log) {
	const children = itemsOf(child(node, "children"));
	const surplus = children[most];
	if (surplus) {
		const advice = most === 0 ? "Put them after it in a SEQUENCE." : "Wrap several steps in a SEQUENCE.";
		const takes = most === 0 ? "no children" : plural(most, "child", "children");
		log.warning("olo/stray-child", surplus, `The ${labelOf(node)} takes ${takes}, but has ${children.length}. ${advice}`);
	}
	if (wordAt(node, "type") !== "SWITCH") return;
	for (const branch of children) {
		if (wordAt(branch, "type") === "CASE" || !typeOf(branch)) continue;
		const message = `The ${labelOf(node)} chooses only among CASE nodes. Wrap the ${labelOf(branch)} in one.`;
		log.warning("olo/stray-child", branch, message);
	}
}

// src/systems/olo/review/checks/plugins.ts
function checkPlugins(pipeline, log) {
	const declared = byName(child(pipeline.value, "scope", "plugins"), "id");
	const signatures = new Map(Array.from(declared, ([id, entry]) => [id, signatureOf(id, entry)]));
	const variables = byName(child(pipeline.value, "variableRegistry"));
	checkScope(pipeline, log);
	for (const { node } of pipeline.steps) {
		const signature = callsOwnPlugin(node) ? signatures.get(wordAt(node, "pluginRef") ?? "") : void 0;
		if (!signature) continue;
		checkRequiredInputs(node, signature, log);
		for (const side of ["input", "output"]) checkMappings(node, side, signature, variables, log);
	}
}
function checkScope({ value, steps }, log) {
	const declared = mentionsIn(child(value, "scope", "plugins"), "id");
	const called = uniqueBy(pluginsInTree(steps), ({ name }) => name);
	const declaredIds = new Set(declared.map(({ name }) => name));
	const calledIds = new Set(called.map(({ name }) => name));
	for (const { name, where } of called) {
		if (declaredIds.has(name)) continue;
		const advice = didYouMean(name, declaredIds) || " Declare it there.";
		const message = `The plugin ${code(name)} is not in \`scope.plugins\`, so no contract pins its version.${advice}`;
		log.warning("olo/undeclared-plugin", where, message);
	}
	if (hasStep(steps, "PLANNER")) return;
	for (const { name, where } of declared) {
		if (calledIds.has(name)) continue;
		log.warning("olo/unused-plugin", where, `No node calls the plugin ${code(name)}. Remove it from \`scope.plugins\`.`);
	}
}
function signatureOf(id, entry) {
	const input = byName(wordAt(entry, "contractType") === "REDUCER" ? void 0 : child(entry, "inputParameters"));
	const required = [...input.keys()].filter((name) => isRequired(input.get(name)));
	return {
		id,
		input,
		output: byName(child(entry, "outputParameters")),
		required
	};
}
function checkRequiredInputs(node, { id, required }, log) {
	const mapped = byName(child(node, "inputMappings"), "pluginParameter");
	const missing = required.find((name) => !mapped.has(name));
	if (missing === void 0) return;
	const message = `The ${labelOf(node)} passes no ${code(missing)}, which ${code(id)} requires. Add it to \`inputMappings\`.`;
	log.warning("olo/plugin-parameter", node, message);
}
function checkMappings(node, side, { id, [side]: parameters }, variables, log) {
	if (parameters.size === 0) return;
	for (const mapping of itemsOf(child(node, `${side}Mappings`))) for (const { name, where } of mentionAt(mapping, "pluginParameter")) {
		const parameter = parameters.get(name);
		if (parameter) checkTypesAgree(variables.get(wordAt(mapping, "variable") ?? ""), parameter, where, log);
		else {
			const advice = didYouMean(name, parameters.keys()) || ` It declares ${codeList([...parameters.keys()])}.`;
			log.warning("olo/plugin-parameter", where, `The plugin ${code(id)} declares no ${side} ${code(name)}.${advice}`);
		}
	}
}

// src/systems/olo/review/checks/restrictions.ts
const ATTACHING_LISTS = FEATURE_LISTS.filter((key) => key !== "featureNotRequired");
function checkRestrictions(config, pipelines, log) {
	function check(sort, inTree) {
		const key = `${sort}Restrictions`;
		const allowed = new Set(mentionsIn(child(config, key)).map(({ name }) => name));
		if (allowed.size === 0) return;
		for (const pipeline of pipelines) {
			const declared = mentionsIn(child(pipeline.value, "scope", `${sort}s`), "id");
			for (const { name, where } of [...declared, ...inTree(pipeline)]) {
				if (allowed.has(name)) continue;
				const message = `The ${sort} ${code(name)} is not in ${code(key)}, yet the worker would allow it, as it never enforces that list. List it there, or stop using it.`;
				log.error(`olo/restricted-${sort}`, where, message);
			}
		}
	}
	check("plugin", ({ steps }) => pluginsInTree(steps));
	check("feature", ({ steps }) => featuresInTree(steps, ATTACHING_LISTS));
}

// src/systems/olo/review/checks/variables.ts
function checkVariables(pipelines, log) {
	const called = new Set(pipelines.flatMap(({ calls }) => calls.map(({ name }) => name)));
	const linked = new Set(pipelines.filter(({ name, calls }) => calls.length > 0 || called.has(name)));
	const shared = poolOf([...linked]);
	for (const pipeline of pipelines) {
		const pool = linked.has(pipeline) ? shared : poolOf([pipeline]);
		checkDeclared(pipeline, pool, checkSet(pipeline, pool, log), log);
		if (!linked.has(pipeline)) checkOrder(pipeline, pool, log);
	}
}
function accesses(node, access) {
	const mappings = callsOwnPlugin(node) ? child(node, access === "read" ? "inputMappings" : "outputMappings") : void 0;
	return [...mentionsIn(mappings, "variable"), ...paramMentions(node, access)];
}
function accessesIn({ steps }, access) {
	return steps.flatMap(({ node }) => accesses(node, access));
}
function poolOf(pipelines) {
	const declared = pipelines.flatMap(({ value }) => [...byName(child(value, "variableRegistry")).keys()]);
	const received = pipelines.flatMap(({ value }) => [...interfaceOf(value).received.keys()]);
	const written = pipelines.flatMap((pipeline) => accessesIn(pipeline, "write")).map(({ name }) => name);
	return {
		declared: new Set(declared),
		set: /* @__PURE__ */ new Set([...received, ...written]),
		planned: pipelines.some(({ steps }) => hasStep(steps, "PLANNER"))
	};
}
function firstOfEach(mentions) {
	return uniqueBy(mentions, ({ name }) => name);
}
function checkSet(pipeline, { set, planned }, log) {
	const [result] = itemsOf(child(pipeline.value, "resultMapping"));
	const promised = itemsOf(child(pipeline.value, "variableRegistry")).filter((entry) => wordAt(entry, "scope") === "OUT");
	const unset = firstOfEach([
		...accessesIn(pipeline, "read"),
		...result ? mentionAt(result, "variable") : [],
		...promised.flatMap((entry) => mentionAt(entry, "name"))
	]).filter(({ name }) => !set.has(name) && !(planned && isPlanners(name)));
	for (const { name, where } of unset) {
		const advice = didYouMean(name, set) || " Have a node write it, or make it an `IN` variable.";
		log.warning("olo/unset-variable", where, `Nothing sets the variable ${code(name)}, so it is always empty.${advice}`);
	}
	return new Set(unset.map(({ name }) => name));
}
function checkDeclared(pipeline, { declared }, reported, log) {
	for (const { name, where } of firstOfEach([...accessesIn(pipeline, "write"), ...accessesIn(pipeline, "read")])) {
		if (declared.has(name) || reported.has(name) || isPlanners(name)) continue;
		const advice = didYouMean(name, declared) || " Declare it there.";
		log.warning("olo/undeclared-variable", where, `The variable ${code(name)} is not in \`variableRegistry\`.${advice}`);
	}
}
function checkOrder({ value, steps }, { set }, log) {
	const settled = new Set(interfaceOf(value).received.keys());
	for (const { node, repeats } of steps) {
		for (const { name, where } of repeats ? [] : accesses(node, "read")) {
			if (settled.has(name) || !set.has(name) || isPlanners(name)) continue;
			const message = `The variable ${code(name)} is read here before any node sets it, so it is still empty. Reorder the nodes.`;
			log.warning("olo/unset-variable", where, message);
			settled.add(name);
		}
		for (const { name } of accesses(node, "write")) settled.add(name);
	}
}
function isPlanners(name) {
	return name.startsWith(PLANNER_PREFIX);
}

// src/systems/olo/review/checks/config.ts
function checkConfig(config, pipelines, log) {
	checkEntry(config, pipelines, log);
	checkRestrictions(config, pipelines, log);
	checkVariables(pipelines, log);
	for (const pipeline of pipelines) {
		checkIdentity(pipeline, log);
		checkNodes(pipeline, log);
		checkPlugins(pipeline, log);
		checkInputs(pipeline.value, log);
		checkResult(pipeline.value, log);
	}
}
function checkEntry(config, { length }, log) {
	const where = keyOf(child(config, "pipelines"));
	if (length === 0) log.warning("olo/nothing-to-run", where, "The file has no pipeline, so its queue runs nothing. Add one.");
	else if (length > 1) {
		const message = `The file has ${plural(length, "pipeline")}, and the worker starts every run at an arbitrary one, which may differ after a restart. Keep one pipeline in each queue's file.`;
		log.warning("olo/ambiguous-entry", where, message);
	}
}
function checkIdentity({ name, value, steps }, log) {
	if (steps.length === 0) {
		const message = `The pipeline ${code(name)} has no \`executionTree\`, so it runs nothing. Add one.`;
		log.warning("olo/nothing-to-run", keyOf(value), message);
		return;
	}
	const written = child(value, "name");
	if (textOf(written) === name) return;
	const has = written ? `is named ${code(textOf(written) ?? "")}` : "has no `name`";
	const message = `The pipeline under the key ${code(name)} ${has}, so the worker will not find it again during a run. Make its \`name\` the same as its key.`;
	log.error("olo/pipeline-name", written ?? keyOf(value), message);
}

// src/systems/olo/review/read.ts
async function read(file, { files }) {
	const parsed = await files.parse(file, JACKSON);
	const [root] = parsed.roots;
	const log = new FindingLog(parsed.source, parsed.findings);
	const config = root && conform(root, CONFIG, log, jacksonLeniency(log));
	if (!config) return {
		...parsed,
		readable: false,
		findings: log.findings,
		components: []
	};
	const pipelines = Array.from(entriesOf(child(config, "pipelines")), ([name, value]) => {
		const steps = stepsOf(value);
		return {
			name,
			value,
			steps,
			calls: steps.flatMap(({ node }) => paramMentions(node, "pipeline"))
		};
	});
	checkConfig(config, pipelines, log);
	return {
		...parsed,
		findings: log.findings,
		components: [...sections(config, log), ...pipelines.map((pipeline) => componentOf(pipeline, log))],
		uses: pipelines.flatMap((pipeline) => usesOf(pipeline, log))
	};
}
function sections(config, log) {
	const defaults = conform(mapNode([]), CONFIG, log);
	return sectionsOf(log.source, config, ["pipelines"]).map((section) => {
		const fallback = child(defaults, section.name);
		return {
			...section,
			implicit: fallback !== void 0 && isEqual(section.value, fallback)
		};
	});
}
function componentOf({ name, value, calls }, log) {
	return {
		type: "pipeline",
		name,
		location: log.location(keyOf(value)),
		value,
		path: ["pipelines", name],
		provides: [name],
		needs: calls.map((call) => ({
			name: call.name,
			location: log.location(call.where)
		}))
	};
}

// src/systems/olo/review/index.ts
const kind = {
	rules: {
		"olo/pipeline-name": "A pipeline's `name` is not its key.",
		"olo/ambiguous-entry": "A file has several pipelines, and the worker starts at an arbitrary one.",
		"olo/nothing-to-run": "A file has no pipeline, or a pipeline has no tree.",
		"olo/node-type": "A node's type is missing or unknown, so the worker skips it.",
		"olo/incomplete-node": "A node lacks a key that its type needs.",
		"olo/merge-strategy": "A JOIN's merge strategy is unknown.",
		"olo/duplicate-node-id": "Two nodes of a pipeline have one id. An error when it is a UUID.",
		"olo/stray-child": "A node has a child that its type has no role for.",
		"olo/ignored-setting": "The worker loads a key or a value and then ignores it.",
		"olo/restricted-plugin": "A plugin is not in the file's `pluginRestrictions`.",
		"olo/restricted-feature": "A feature is not in the file's `featureRestrictions`.",
		"olo/undeclared-plugin": "A node calls a plugin that is not in the pipeline's scope.",
		"olo/unused-plugin": "No node calls a plugin that is in the pipeline's scope.",
		"olo/plugin-parameter": "A node's mappings do not fit the parameters that its plugin declares.",
		"olo/input-contract": "The input contract and the `IN` variables differ. An error when that fails strict runs.",
		"olo/result-mapping": "The result mapping does not deliver what the output contract promises.",
		"olo/undeclared-variable": "A node uses a variable that is not in `variableRegistry`.",
		"olo/unset-variable": "A variable is read or returned before anything sets it.",
		"olo/variable-type": "A variable's type differs from that of the parameter it is mapped to."
	},
	checks: [
		"schema",
		"config-version",
		"plugins",
		"features"
	],
	links: "names",
	effect: "restart",
	detect,
	resembles,
	read,
	assess: (change, surroundings) => ({
		breaks: breaksOf(change, surroundings),
		notes: notesOn(change, surroundings)
	})
};

// src/systems/olo/index.ts
const system = {
	kind,
	deployHint: [
		"runtime: command",
		"reload: { command: [./scripts/write-config-to-redis] }",
		"restart: { command: [./scripts/restart-workers] }"
	]
};

export { system };