import { A as usualBreaks, Jn as entriesOf, Qn as keyOf, V as isEqual, Vn as conform, Zn as itemsOf, er as mapNode, n as sectionsOf, nr as textOf, qn as child, tr as scalar } from "./core-BY6_hiwC.js";
import { L as unique, P as groupBy, Q as FindingLog, R as uniqueBy, Z as Source, dt as code, ft as codeList, mt as didYouMean, nt as escapeGlob, ot as nameOf, rt as folderOf, ut as closest, vt as plural } from "./start-BN6mBizf.js";
import { _ as jacksonLeniency, a as labelOf, b as FALLBACK_FILE, c as paramMentions, d as NODE_TYPES, f as PLANNER_PREFIX, g as JACKSON, h as wordAt, i as hasStep, l as stepsOf, m as typeOf, n as FEATURE_LISTS, o as mentionAt, p as callsOwnPlugin, r as byName, s as mentionsIn, t as CONFIG, u as MERGE_STRATEGIES, v as trim, x as nameInFolder, y as untypedText } from "./schema-DW8igFzL.js";
import { t as withEntry } from "./edit-CDYdfUZC.js";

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
		...queueBreaks(before, after),
		...inputBreaks(old, now),
		...outputBreaks(old, now)
	];
}
function queueBreaks(before, after) {
	const [old, now] = [before, after].map(({ value }) => wordAt(value, "file") ?? "");
	if (!old || old === now) return [];
	if (old === "default.json") return ["Queues without a file of their own no longer run it."];
	return now === "default.json" ? [] : [`The queue ${code(old.replace(/\.json$/, ""))} no longer runs it.`];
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

// src/systems/olo/review/checks/interface.ts
function checkInputs$1(pipeline, log) {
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

// src/systems/olo/review/checks/plugins.ts
function checkDeclaredCalls({ value, steps }, reported, log) {
	const declared = byName(child(value, "scope", "plugins"), "id");
	const signatures = new Map(Array.from(declared, ([id, entry]) => [id, signatureOf(id, entry)]));
	const variables = byName(child(value, "variableRegistry"));
	for (const { node } of steps) {
		const signature = callsOwnPlugin(node) ? signatures.get(wordAt(node, "pluginRef") ?? "") : void 0;
		if (!signature) continue;
		checkRequiredInputs(node, signature, reported.get(node), log);
		for (const side of ["input", "output"]) checkMappings(node, side, signature, {
			variables,
			reported: reported.get(node)
		}, log);
	}
}
function checkPlugins({ value, steps }, log) {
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
function checkRequiredInputs(node, { id, input, required }, reported, log) {
	const mapped = byName(child(node, "inputMappings"), "pluginParameter");
	const strays = [...mapped.keys()].filter((name) => !input.has(name));
	const missing = required.find((name) => !mapped.has(name) && !reported?.input.has(name) && closest(name, strays) === void 0);
	if (missing === void 0) return;
	const message = `The ${labelOf(node)} passes no ${code(missing)}, which ${code(id)} requires. Add it to \`inputMappings\`.`;
	log.warning("olo/plugin-parameter", node, message);
}
function checkMappings(node, side, { id, [side]: parameters }, { variables, reported }, log) {
	if (parameters.size === 0) return;
	for (const mapping of itemsOf(child(node, `${side}Mappings`))) for (const { name, where } of mentionAt(mapping, "pluginParameter")) {
		if (reported?.[side].has(name)) continue;
		const parameter = parameters.get(name);
		if (parameter) checkTypesAgree(variables.get(wordAt(mapping, "variable") ?? ""), parameter, where, log);
		else {
			const advice = didYouMean(name, parameters.keys()) || ` It declares ${codeList([...parameters.keys()])}.`;
			log.warning("olo/plugin-parameter", where, `The plugin ${code(id)} declares no ${side} ${code(name)}.${advice}`);
		}
	}
}

// src/systems/olo/review/checks/calls.ts
const RULE = "contract/plugin-arguments";
const USAGE_OUTPUTS = [
	"promptTokens",
	"completionTokens",
	"modelId"
];
function checkCalls({ source, components }, registry) {
	const log = new FindingLog(source);
	for (const { value } of components.filter(({ type }) => type === "pipeline")) {
		const variables = byName(child(value, "variableRegistry"));
		const [steps, reported] = [stepsOf(value), /* @__PURE__ */ new Map()];
		for (const call of steps.flatMap(({ node }) => callOf(node))) {
			const offer = registry.find({
				sort: "plugin",
				id: call.plugin
			});
			if (!offer) continue;
			const parameters = offer.type === "REDUCER" ? void 0 : offer.parameters;
			const inputs = parameters ? checkInputs(call, parameters, log) : [];
			const outputs = offer.outputs ? checkOutputs(call, offer, log) : [];
			reported.set(call.node, {
				input: /* @__PURE__ */ new Set([...inputs, ...checkTypes(call.inputs, parameters, variables, log)]),
				output: /* @__PURE__ */ new Set([...outputs, ...checkTypes(call.outputs, offer.outputs, variables, log)])
			});
		}
		checkDeclaredCalls({
			value,
			steps
		}, reported, log);
	}
	return log.findings;
}
function callOf(node) {
	const mapped = (key) => itemsOf(child(node, key)).flatMap((mapping) => mentionAt(mapping, "pluginParameter").map((one) => ({
		...one,
		variable: wordAt(mapping, "variable")
	})));
	if (callsOwnPlugin(node)) {
		const [inputs, outputs] = [mapped("inputMappings"), mapped("outputMappings")];
		return mentionAt(node, "pluginRef").map(({ name }) => ({
			node,
			plugin: name,
			inputs,
			outputs
		}));
	}
	const [input, output] = typeOf(node)?.calls ?? [];
	if (!input || !output) return [];
	return paramMentions(node, "plugin").map(({ name, where }) => ({
		node,
		plugin: name,
		inputs: [{
			name: input,
			where
		}],
		outputs: [{
			name: output,
			where
		}]
	}));
}
function checkInputs({ node, plugin, inputs }, parameters, log) {
	const [names, passed] = [parameters, inputs].map((some) => new Set(some.map(({ name }) => name)));
	const strays = inputs.filter(({ name }) => !names.has(name));
	const missing = parameters.filter(({ name, required }) => required && !passed.has(name)).map(({ name }) => name);
	if (missing.length > 0) {
		const instead = strays.length > 0 ? ` It passes ${codeList(strays.map(({ name }) => name))}, which that does not take.` : "";
		const message = `The ${labelOf(node)} passes no ${codeList(missing, "or")}, which ${code(plugin)} requires.${instead}`;
		log.error(RULE, strays[0]?.where ?? node, message);
		return [...missing, ...strays.map(({ name }) => name)];
	}
	for (const { name, where } of strays) log.warning(RULE, where, `The registry lists no input ${code(name)} for ${code(plugin)}.${adviceOn(name, [...names])}`);
	return strays.map(({ name }) => name);
}
function checkOutputs({ plugin, outputs }, { type, outputs: listed = [] }, log) {
	const names = listed.map(({ name }) => name);
	const known = /* @__PURE__ */ new Set([...names, ...type === "MODEL_EXECUTOR" ? USAGE_OUTPUTS : []]);
	const taken = new Set(outputs.map(({ name }) => name));
	const unused = names.filter((name) => !taken.has(name));
	const strays = outputs.filter(({ name }) => !known.has(name));
	for (const { name, where } of strays) {
		const isSure = unused.length === names.length || closest(name, unused) !== void 0;
		const harm = `so its variable ${isSure ? "stays" : "may stay"} empty`;
		const message = `The registry lists no output ${code(name)} for ${code(plugin)}, ${harm}.${adviceOn(name, names)}`;
		log.add(isSure ? "error" : "warning", RULE, where, message);
	}
	return strays.map(({ name }) => name);
}
function checkTypes(passed, parameters = [], variables, log) {
	const reported = [];
	const types = new Map(parameters.map(({ name, type }) => [name, type?.toUpperCase()]));
	for (const { name, where, variable = "" } of passed) {
		const [held, wanted] = [typeOfEntry(variables.get(variable)), types.get(name)];
		if (!held || !wanted || held === wanted) continue;
		const message = `The variable ${code(variable)} is ${code(held)}, but the registry has ${code(name)} as ${code(wanted)}, and the worker converts nothing.`;
		log.warning(RULE, where, message);
		reported.push(name);
	}
	return reported;
}
function adviceOn(name, names) {
	return didYouMean(name, names) || (names.length > 0 ? ` It has ${codeList(names)}.` : "");
}

// src/systems/olo/review/detect.ts
async function detect(detection) {
	const verdicts = await Promise.all(detection.candidates.map((path) => isWorkerConfig(path, detection)));
	const configs = detection.candidates.filter((_, index) => verdicts[index]);
	const folders = groupBy(configs, folderOf);
	for (const path of detection.candidates.filter((one, index) => !verdicts[index] && nameOf(one) === "default.json")) {
		const beside = folders.get(folderOf(path));
		if (beside && (await detection.sniff(path))?.includes("\"pipelines\"")) beside.push(path);
	}
	return Array.from(folders, ([root, paths]) => ({
		anchor: root,
		files: paths.map(escapeGlob),
		root,
		grows: "flat",
		formerAnchors: paths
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
const REDIS_NOTE = "The worker prefers its copy in Redis to the file, so a deploy must replace that before the restart.";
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

// src/systems/olo/review/checks/branches.ts
function checkBranches(node, log) {
	const type = wordAt(node, "type");
	if (type !== "SWITCH" && type !== "TOOL_ROUTER") return;
	const isRouter = type === "TOOL_ROUTER";
	const keys = isRouter ? ["caseValue", "toolValue"] : ["caseValue"];
	const seen = /* @__PURE__ */ new Map();
	for (const [index, branch] of itemsOf(child(node, "children")).entries()) {
		if (!isRouter && wordAt(branch, "type") !== "CASE") continue;
		const value = keys.map((key) => child(branch, "params", key)).find(Boolean);
		if (!value && !(isRouter && index === 0)) reportMissing(branch, keys, log);
		const text = textOf(untypedText(value));
		if (text === void 0) continue;
		if (seen.has(text)) {
			const message = `An earlier branch of the ${labelOf(node)} has the value ${code(text)} too. Give each its own.`;
			log.warning("olo/branch-value", value, message);
		}
		seen.set(text, value);
	}
	for (const [text, value] of seen) {
		const word = trim(text);
		if (seen.has(word) || word === "") continue;
		const message = `There is space around ${code(word)}, so the worker takes this branch only for a value with the same space. Remove it.`;
		log.warning("olo/stray-space", value, message);
	}
}
function reportMissing(branch, keys, log) {
	const given = entriesOf(child(branch, "params"));
	const lack = `The ${labelOf(branch)} has no \`params.caseValue\`, so it is taken only while the variable is unset.`;
	for (const key of keys) {
		const misspelt = closest(key, given.keys());
		if (misspelt === void 0) continue;
		log.error("olo/branch-value", keyOf(given.get(misspelt)), `${lack} Is ${code(misspelt)} meant to be ${code(key)}?`);
		return;
	}
	log.warning("olo/branch-value", branch, `${lack} It is no default for other values.`);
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
		checkBranches(node, log);
	}
}
function checkId(node, seen, log) {
	for (const { where } of mentionAt(node, "id")) {
		const name = textOf(where) ?? "";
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
	const linked = linkedAmong(pipelines);
	const shared = poolOf([...linked]);
	for (const pipeline of pipelines) {
		const pool = linked.has(pipeline) ? shared : poolOf([pipeline]);
		checkDeclared(pipeline, pool, checkSet(pipeline, pool, log), log);
		if (!linked.has(pipeline)) checkOrder(pipeline, pool, log);
	}
}
function linkedAmong(pipelines) {
	const called = new Set(pipelines.flatMap(({ calls }) => calls.map(({ name }) => name)));
	return new Set(pipelines.filter(({ name, calls }) => calls.length > 0 || called.has(name)));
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

// src/systems/olo/review/checks/spaces.ts
function checkSpaces(pipelines, log) {
	const linked = linkedAmong(pipelines);
	checkVariableNames([...linked], log);
	for (const pipeline of pipelines) {
		const { value, steps } = pipeline;
		if (!linked.has(pipeline)) checkVariableNames([pipeline], log);
		report(itemsOf(child(value, "scope", "features")).filter((entry) => wordAt(entry, "contractVersion")).flatMap((entry) => mentionAt(entry, "id")), "error", "does not find the feature, and does not start", log);
		report(featuresInTree(steps), "error", "ignores this feature", log);
		for (const { node } of steps.filter(({ node }) => callsOwnPlugin(node))) report((wordAt(node, "type") === "JOIN" ? ["outputMappings"] : ["inputMappings", "outputMappings"]).flatMap((side) => mentionsIn(child(node, side), "pluginParameter")), "error", "takes it for another parameter", log);
	}
}
function checkVariableNames(pipelines, log) {
	const all = (mentionsOf) => pipelines.flatMap(mentionsOf);
	const declared = (isInput) => all(({ value }) => itemsOf(child(value, "variableRegistry")).filter((entry) => wordAt(entry, "scope") === "IN" === isInput).flatMap((entry) => mentionAt(entry, "name")));
	const results = all(({ value }) => mentionsIn(child(value, "resultMapping"), "variable").slice(0, 1));
	const inputs = all(({ value }) => mentionsIn(child(value, "inputContract", "parameters"), "name"));
	const writes = [...declared(true), ...all((pipeline) => accessesIn(pipeline, "write"))];
	const reads = [...all((pipeline) => accessesIn(pipeline, "read")), ...results];
	const parted = /* @__PURE__ */ new Set([...unmet(reads, writes), ...unmet(inputs, declared(true))]);
	const used = [
		...writes,
		...reads,
		...inputs
	];
	report(used.filter(({ name }) => parted.has(name)), "error", "takes it for another variable", log);
	report([...used.filter(({ name }) => !parted.has(name)), ...declared(false)], "warning", "keeps it as a part of the variable's name", log);
}
function unmet(wanted, given) {
	const [names, spellings] = [new Set(given.map(({ name }) => name)), new Set(given.map(spellingOf))];
	return wanted.filter((one) => names.has(one.name) && !spellings.has(spellingOf(one))).map(({ name }) => name);
}
function spellingOf({ name, where }) {
	return textOf(where) ?? name;
}
function report(mentions, severity, harm, log) {
	for (const mention of mentions.filter((one) => spellingOf(one) !== one.name)) {
		const message = `There is space around ${code(mention.name)}, so the worker ${harm}. Remove it.`;
		log.add(severity, "olo/stray-space", mention.where, message);
	}
}

// src/systems/olo/review/checks/config.ts
function checkConfig(config, pipelines, log) {
	checkEntry(config, pipelines, log);
	checkRestrictions(config, pipelines, log);
	checkVariables(pipelines, log);
	checkSpaces(pipelines, log);
	for (const pipeline of pipelines) {
		checkIdentity(pipeline, log);
		checkNodes(pipeline, log);
		checkPlugins(pipeline, log);
		checkInputs$1(pipeline.value, log);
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
async function read(file, context) {
	const parsed = await context.files.parse(file, JACKSON);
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
	const name = scalar(nameInFolder(file, context));
	const own = pipelines.map((pipeline) => componentOf({
		...pipeline,
		value: withEntry(pipeline.value, "file", name)
	}, log));
	return {
		...parsed,
		findings: log.findings,
		components: [...sections(config, log), ...own.length > 0 ? own : [nameSection(name, log)]],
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
function nameSection(value, log) {
	return {
		type: "section",
		name: "file",
		location: log.location(void 0),
		value,
		implicit: true
	};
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
		"olo/branch-value": "A branch has no value to be chosen by, or that of an earlier one.",
		"olo/stray-space": "A name has space around it where the worker does not trim it.",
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
	checkCalls,
	assess: (change, surroundings) => ({
		breaks: breaksOf(change, surroundings),
		notes: notesOn(change, surroundings)
	})
};

// src/systems/olo/index.ts
const system = {
	kind,
	runtimes: { olo: () => import("./deploy-TL0evf3K.js") },
	deployHint: [
		"runtime: olo",
		"redis: \"${REDIS_URL}\"",
		"queues: [\"${OLO_QUEUE}\"]",
		"restart: { command: [./scripts/restart-workers] }"
	]
};

export { system };