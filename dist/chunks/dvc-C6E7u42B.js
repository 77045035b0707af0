import { r as __toESM } from "./rolldown-runtime-C3_H_H2D.js";
import { n as trackedInputs, t as assessStage } from "./stages-C4IcV8o-.js";
import { A as append, B as parse, H as MOST_BYTES, J as formatOf, K as tooManyNodes, L as unique, P as groupBy, Q as FindingLog, U as MOST_NODES, V as LimitExceeded, W as MOST_STAGES, Z as Source, at as isWithin, ct as resolveInside, dt as code, et as isError, ft as codeList, it as foldersAbove, j as cached, lt as startingWith, mt as didYouMean, nt as escapeGlob, rt as folderOf, st as relativeTo, v as footprint, vt as plural, yt as unicodeEscape } from "./start-BN6mBizf.js";
import { $n as listNode, An as list, Cn as anything, Dn as either, G as isSecretName, Jn as entriesOf, Ln as refined, Mn as nothing, O as yaml11, On as integer, Pn as object, Qn as keyOf, Rn as required, T as compactText, Tn as boolean, Vn as conform, W as holdsSecrets, Xn as isScalar, Zn as itemsOf, bt as withoutTemplateSuffix, er as mapNode, ir as typeName, jn as map, jt as require_posix, k as yaml12, nr as textOf, qn as child, tr as scalar, zn as text } from "./core-BY6_hiwC.js";
import { posix } from "node:path";
import { n as pythonText } from "./text-cTrX2oPA.js";
import { n as pointersTo } from "./footprint-C50z654V.js";
import { n as isIgnored, t as ignoreFilesFor } from "./ignored-DzmxAb9q.js";
import { createHash } from "node:crypto";

// src/systems/dvc/review/paths.ts
function resolvePath(folder, written) {
	if (/^([a-z][a-z\d+.-]*:\/\/|[/\\]|[a-z]:[/\\])/i.test(written)) return {
		path: withoutSlash(written),
		inside: false
	};
	const path = withoutSlash(posix.join(folder, written));
	return {
		path,
		inside: resolveInside(".", path) !== void 0
	};
}
function withoutSlash(path) {
	return path.length > 1 && path.endsWith("/") ? path.slice(0, -1) : path;
}

// src/systems/dvc/review/config.ts
const DEFAULT_PARAMS = "params.yaml";
const configsByFiles = /* @__PURE__ */ new WeakMap();
function configFileOf(root) {
	return resolvePath(root, ".dvc/config").path;
}
function configOf(files, root) {
	const configs = cached(configsByFiles, files, () => /* @__PURE__ */ new Map());
	const file = configFileOf(root);
	return cached(configs, root, async () => readConfig(files.has(file) ? (await files.text(file)).source.text : "", root));
}
function readConfig(text, root) {
	const options = /* @__PURE__ */ new Map();
	let section = "";
	for (const line of text.split("\n").map((written) => written.replace(/#.*/s, "").replace(/['"]/g, "").trim())) {
		const equals = line.indexOf("=");
		if (line.startsWith("[")) section = line.slice(1, -1).trim();
		else if (equals > 0) options.set(`${section}.${line.slice(0, equals).trim()}`.toLowerCase(), line.slice(equals + 1).trim());
	}
	const is = (option, value) => options.get(option)?.toLowerCase() === value;
	const folder = resolvePath(root, options.get("hydra.config_dir") ?? "conf");
	const sources = folder.inside && !options.has("hydra.config_module") ? folder.path : void 0;
	return {
		negates: is("parsing.bool", "boolean_optional"),
		repeats: is("parsing.list", "append"),
		usesGit: !is("core.no_scm", "true"),
		hydra: is("hydra.enabled", "true") ? {
			params: resolvePath(root, DEFAULT_PARAMS).path,
			sources
		} : void 0
	};
}

// src/systems/dvc/review/project.ts
const rootsByFiles = /* @__PURE__ */ new WeakMap();
function isStageFile(path) {
	return path.endsWith(".dvc") || path === "dvc.yaml" || path.endsWith("/dvc.yaml");
}
function lockOf(pipeline) {
	return pipeline.replace(/(\.ya?ml)?$/, ".lock");
}
function projectRootOf(files, file) {
	const roots = cached(rootsByFiles, files, () => innerRoots(files));
	return roots.size > 0 && [...foldersAbove(file)].find((folder) => roots.has(folder)) || ".";
}
function innerRoots({ paths }) {
	return new Set(paths.filter((path) => path.includes("/.dvc/")).map((path) => path.slice(0, path.indexOf("/.dvc/"))));
}

// src/systems/dvc/review/scalars.ts
const DATE = /^\d{4}-(\d\d-\d\d|\d\d?-\d\d?([Tt]|[ \t]+)\d\d?:\d\d:\d\d(\.\d*)?([ \t]*(Z|[-+]\d\d?(:\d\d)?))?)$/;
const YAML = {
	format: "yaml",
	plain: typed,
	refusesUtf16: true
};
const JSON_DIALECT = {
	format: "json",
	duplicates: "warning",
	refusesBom: true,
	refusesUtf16: true
};
const TOML = {
	format: "toml",
	refusesUtf16: true
};
function typed(text, version) {
	if (DATE.test(text)) return {
		...scalar(text),
		tag: "datetime"
	};
	if (version === "1.1") return yaml11(text);
	if (!/^[-+.]?\d/.test(text)) return yaml12(text);
	const [, sign, digits] = /^([-+]?)(0b[01]+|0o[0-7]+|0x[\da-fA-F]+)$/.exec(text.replaceAll("_", "")) ?? [];
	if (digits) return {
		type: "integer",
		value: (sign === "-" ? -1 : 1) * Number(digits),
		text
	};
	const number = yaml12(text.replaceAll("_", ""));
	return number.type === "string" ? scalar(text) : {
		...number,
		text
	};
}
function isSet(flag) {
	return flag?.type === "boolean" && flag.value === true;
}
function interpolatedText(node) {
	return node.type === "boolean" ? String(node.value) : pythonText(node);
}
function keyText(key, type) {
	return type === void 0 ? key : interpolatedText(typed(key));
}
function isSameValue(a, b) {
	if (!a || !b) return a === b;
	if (a.type === "list" && b.type === "list") return a.items.length === b.items.length && a.items.every((item, index) => isSameValue(item, b.items[index]));
	if (a.type === "map" && b.type === "map") {
		const [ours, theirs] = [loadedKeys(a), loadedKeys(b)];
		return ours.size === theirs.size && [...ours].every(([key, value]) => isSameValue(value, theirs.get(key)));
	}
	return isScalar(a) && isScalar(b) && Object.is(comparable(a), comparable(b));
}
function loadedKeys({ entries }) {
	return new Map(Array.from(entries, ([key, value]) => [keyText(key, value.keyType), value]));
}
function comparable(node) {
	if (node.tag === "datetime") return node.text.replace(/[Tt ]+/, " ").replace(/ ?(Z|\+00:00)$/, "");
	if (node.type === "integer" && !Number.isSafeInteger(node.value)) return pythonText(node);
	return typeof node.value === "boolean" || node.value === 0 ? Math.abs(Number(node.value)) : node.value;
}

// src/systems/dvc/review/detect.ts
const STAGE_FILES = "**/{dvc.yaml,*.dvc}";
const POINTER_KEY = /\b(outs|deps|md5|nfiles|etag)["']?[ \t]*:/;
const PIPELINE_KEY = /\b(stages?|cmd|deps|outs|foreach|vars|params|metrics|plots|artifacts|datasets)["']?[ \t]*:/;
async function detectProjects(detection) {
	const { files, candidates } = detection;
	const projects = groupBy(candidates.filter(isStageFile), (file) => projectRootOf(files, file));
	if (!await mayBeProject(projects.get(".") ?? [], detection)) projects.delete(".");
	const roots = [...projects.keys()].sort();
	const vendored = files.paths.some((path) => path.includes("node_modules/")) ? ["!**/node_modules/**"] : [];
	return roots.map((root) => {
		const prefix = root === "." ? "" : `${root}/`;
		const excluded = startingWith(roots, prefix).filter((other) => other !== root).map((other) => `!${escapeGlob(other)}/**`);
		return {
			anchor: root,
			root,
			files: [
				escapeGlob(prefix) + STAGE_FILES,
				...excluded,
				...vendored
			]
		};
	});
}
function resembles({ file, text }) {
	const name = withoutTemplateSuffix(file);
	return isStageFile(name) && (name.endsWith(".dvc") ? POINTER_KEY : PIPELINE_KEY).test(text) ? {} : void 0;
}
async function mayBeProject(paths, { files, sniff }) {
	for (const path of paths) if (await sniff(path) === void 0 || !await isForeign(files, path)) return true;
	return false;
}
async function isForeign(files, path) {
	if (projectRootOf(files, path) !== "." || files.under(".dvc").length > 0 || !isStageFile(path)) return false;
	const { source, roots, readable } = await files.parse(path, YAML);
	if (readable && roots.length === 0) return false;
	if (path.endsWith(".dvc")) return !POINTER_KEY.test(source.text);
	return !(files.has(lockOf(path)) || files.has(resolvePath(folderOf(path), "params.yaml").path)) && entriesOf(roots[0]).size > 0 && !PIPELINE_KEY.test(source.text);
}

// src/systems/dvc/review/ignored.ts
function dvcignoresFor(root, path) {
	return ignoreFilesFor(path, ".dvcignore", root);
}
function isDvcIgnored(files, root, path) {
	return isIgnored(files, path, dvcignoresFor(root, path));
}
async function isKeptElsewhere(files, path) {
	return pointersTo(path, [footprint]).some((pointer) => files.has(pointer)) || files.submoduleOf(path) !== void 0 || isIgnored(files, path);
}

// src/systems/dvc/review/flags.ts
function flagsOf(values, style, prefix = "") {
	const flags = Array.from(values.entries, ([key, value]) => flagOf(prefix + key, value, style));
	return flags.includes(void 0) ? void 0 : flags.filter(Boolean).join(" ");
}
function flagOf(name, value, style) {
	if (value.type === "map") return flagsOf(value, style, `${name}.`);
	if (value.type === "boolean") return value.value ? `--${name}` : style.negates ? `--no-${name}` : "";
	const items = value.type === "list" ? value.items : [value];
	if (!items.every(isScalar)) return void 0;
	return items.map((item, index) => (index === 0 || style.repeats ? `--${name} ` : "") + shellWord(item)).join(" ");
}
function shellWord(node) {
	const text = pythonText(node);
	return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`;
}

// src/systems/dvc/review/template.ts
const OPENING = /(?<!\\)\$\{([^}\n]*)(\}?)/g;
function splitTemplate(text) {
	const parts = [];
	let copied = 0;
	for (const { 0: whole, 1: inner = "", 2: closed, index } of text.matchAll(OPENING)) {
		if (!closed) continue;
		parts.push(text.slice(copied, index), {
			text: whole,
			steps: stepsOf(inner)
		});
		copied = index + whole.length;
	}
	return [...parts, text.slice(copied)].filter((part) => part !== "");
}
function stepsOf(inner) {
	const steps = inner.replace(/\[([^.[\]]+)\]\s*(?=[.[]|$)/g, ".$1").split(".");
	return steps.every((step) => /^[^[\]]+$/.test(step)) ? steps.map((step) => step.trim()) : void 0;
}
function hasExpression(node) {
	const isTemplate = (text) => splitTemplate(text).some((part) => typeof part !== "string");
	if (node.type === "list") return node.items.some(hasExpression);
	if (node.type !== "map") return isTemplate(node.text);
	return [...node.entries].some(([key, value]) => isTemplate(key) || hasExpression(value));
}

// src/systems/dvc/review/interpolate.ts
const CHARACTERS_PER_VALUE = 128;
var Interpolator = class {
	reading;
	style;
	#templates = /* @__PURE__ */ new Map();
	uses = {
		all: 0,
		unknown: 0
	};
	#failures = 0;
	#size = 0;
	constructor(reading, style) {
		this.reading = reading;
		this.style = style;
	}
	attempt(node, scope) {
		const failures = this.#failures;
		const resolved = this.#resolve(node, scope);
		return this.#failures === failures ? resolved : void 0;
	}
	#resolve(node, scope) {
		if (node.type === "list") return {
			...node,
			items: node.items.map((item) => this.#resolve(item, scope))
		};
		if (node.type !== "map") return this.#scalar(node, scope);
		const entries = /* @__PURE__ */ new Map();
		for (const [key, value] of node.entries) {
			const name = this.#scalar(scalar(key, value.keyAt), scope);
			entries.set(isScalar(name) ? interpolatedText(name) : key, this.#resolve(value, scope));
		}
		return {
			...node,
			entries
		};
	}
	#scalar(node, scope) {
		this.#count(1, node.text, node.at);
		if (!node.text.includes("${")) return node;
		const parts = cached(this.#templates, node.text, () => splitTemplate(node.text));
		const values = parts.map((part) => typeof part === "string" ? scalar(part) : this.#valueOf(part, scope, node.at));
		const position = {
			at: node.at,
			keyAt: node.keyAt,
			keyType: node.keyType
		};
		if (parts.length === 1 && typeof parts[0] !== "string") return {
			...values[0],
			...position
		};
		const texts = values.map((value) => isScalar(value) ? interpolatedText(value) : compactText(value));
		return {
			...scalar(texts.join("").replaceAll("\\${", "${")),
			...position
		};
	}
	#valueOf(expression, scope, at) {
		const found = this.#usable(lookUp(expression, scope), scope);
		const isBound = scope.bindings?.has(expression.steps?.[0] ?? "");
		if (!isBound) this.uses.all++;
		if ("explain" in found) {
			if (found.missing && scope.variables.isOpen && !isBound) {
				this.uses.unknown++;
				this.reading.unknowns.add(expression.steps?.join(".") ?? "");
			} else this.#fail(expression, found, scope, at);
			return scalar(expression.text);
		}
		this.#count(0, isScalar(found) ? found.text : compactText(found), at);
		const { steps = [] } = expression;
		if (!scope.secrets || found.type !== "string" || !(isSecretName(steps.at(-1) ?? "") || steps.some(holdsSecrets))) return found;
		scope.secrets.set(steps.join("."), found);
		return scalar(expression.text);
	}
	#fail({ text }, { missing, explain }, { variables }, at) {
		this.#failures++;
		const file = missing?.length === 1 ? variables.absent : void 0;
		this.reading.shared.add(at, {
			rule: "dvc/interpolation",
			cause: file ?? missing?.join(".") ?? text,
			subject: text,
			message: (texts) => {
				if (texts.length === 1) return `${code(text)} ${explain()}`;
				const advice = file ? `There is no ${code(file)}. Add it, or define them under \`vars\`.` : `The first ${explain()}`;
				return `${codeList(texts, "and", 4)} are not defined. ${advice}`;
			}
		});
	}
	#usable(found, { allows }) {
		if ("explain" in found || isScalar(found) || allows === "anything") return found;
		if (found.type === "list" || allows === "scalars") {
			const advice = "Refer to one value in it, or loop over it with `foreach`.";
			return { explain: () => `is ${typeName(found.type)}, which DVC cannot put here. ${advice}` };
		}
		const flags = flagsOf(found, this.style);
		return flags === void 0 ? { explain: () => "has a list of lists or of maps, which DVC cannot turn into flags. Flatten it." } : scalar(flags);
	}
	#count(values, text, at) {
		this.#size += values + text.length / CHARACTERS_PER_VALUE;
		if (this.#size > 1e6) throw tooManyNodes(at);
	}
};
function lookUp({ steps }, { variables: { values }, bindings }) {
	if (!steps) return { explain: () => "is not a valid expression. Write names with dots between them, and indexes in brackets." };
	let node = values;
	for (const [depth, step] of steps.entries()) {
		const parent = node;
		const next = (depth === 0 ? bindings?.get(step) : void 0) ?? stepInto(parent, step);
		if (next) node = next;
		else if (depth > 0) {
			const explain = () => `is not defined: ${code(steps.slice(0, depth).join("."))} has no ${code(step)}.${didYouMean(step, entriesOf(parent).keys())}`;
			return {
				missing: steps.slice(0, depth + 1),
				explain
			};
		} else {
			const usual = " Define it in `params.yaml` or under `vars`, or write `\\${` to leave it to the shell.";
			const explain = () => `is not defined.${didYouMean(step, [...bindings?.keys() ?? [], ...values.entries.keys()]) || usual}`;
			return {
				missing: [step],
				explain
			};
		}
	}
	return node;
}
function stepInto(node, step) {
	if (node.type === "list") return /^[-+]?\d+$/.test(step) ? node.items.at(Number(step)) : void 0;
	return entriesOf(node).get(step);
}

// src/systems/dvc/review/documents.ts
async function parseValues(files, path) {
	if (/\.py$/i.test(path)) return (await import("./python-BGI61RY0.js")).parsePython(await files.text(path));
	return files.parse(path, /\.json$/i.test(path) ? JSON_DIALECT : /\.toml$/i.test(path) ? TOML : YAML);
}
function onlyDocument({ roots: [root, second] }, log) {
	if (second) log.error("syntax/invalid", second, "DVC reads one YAML document from a file. Merge this one into the first.");
	if (root && log.source.text.includes("!")) refuseTags(root, log);
	return root ?? mapNode([]);
}
function refuseTags(node, log) {
	if (/^!([^!]|!python)/.test(node.tag ?? "")) log.error("syntax/invalid", node, `DVC cannot load the tag ${code(node.tag ?? "")}. Write a plain value.`);
	for (const inner of node.type === "map" ? node.entries.values() : itemsOf(node)) refuseTags(inner, log);
}

// src/systems/dvc/review/hashes.ts
const LEGACY = "md5-dos2unix";
const ON_WINDOWS = "md5-unix2dos";
const CHUNK = 2 ** 20;
const SAMPLE = 512;
function hashIn(entry) {
	const field = (name, of = entry) => textOf(child(of, name));
	const number = (name) => field(name) === void 0 ? void 0 : Number(field(name));
	const listed = itemsOf(child(entry, "files")).map((file) => [field("relpath", file) ?? "", field("md5", file) ?? ""]);
	const value = field("md5") ?? (listed.length > 0 ? folderHash(listed) : void 0);
	if (value) return {
		algorithm: field("hash") ?? LEGACY,
		value,
		size: number("size"),
		count: number("nfiles")
	};
	const foreign = field("etag") ?? field("checksum") ?? field("version_id");
	return foreign === void 0 ? void 0 : {
		algorithm: "foreign",
		value: foreign
	};
}
function isComputable(algorithm) {
	return algorithm === "md5" || algorithm === LEGACY;
}
const hashesByFiles = /* @__PURE__ */ new WeakMap();
function fileHash(files, path, algorithm) {
	const hashes = cached(hashesByFiles, files, () => /* @__PURE__ */ new Map());
	return cached(hashes, `${algorithm}:${path}`, async () => {
		const bytes = await files.bytes(path);
		return "rule" in bytes ? void 0 : bytesHash(bytes, algorithm);
	});
}
function bytesHash(bytes, algorithm) {
	const hash = createHash("md5");
	if (algorithm === LEGACY) for (let start = 0; start < bytes.length; start += CHUNK) {
		const chunk = bytes.subarray(start, start + CHUNK);
		hash.update(isText(chunk) ? replaced(chunk, /\r\n/g, "\n") : chunk);
	}
	else hash.update(algorithm === "md5-unix2dos" && !bytes.includes(0) ? replaced(bytes, /\r?\n/g, "\r\n") : bytes);
	return hash.digest("hex");
}
function replaced(bytes, ending, other) {
	return Buffer.from(bytes.toString("latin1").replace(ending, other), "latin1");
}
function isText(chunk) {
	const sample = chunk.subarray(0, SAMPLE);
	const odd = sample.filter((byte) => byte > 126 || byte < 32 && ![
		8,
		9,
		10,
		12,
		13
	].includes(byte));
	return !sample.includes(0) && odd.length / sample.length <= .3;
}
function folderHash(entries) {
	const quoted = (text) => JSON.stringify(text).replace(/[\x7f-\uffff]/g, unicodeEscape);
	const rows = entries.map(([path = "", md5]) => ({
		order: Buffer.from(path),
		text: `{"md5": "${md5}", "relpath": ${quoted(path)}}`
	})).sort((a, b) => Buffer.compare(a.order, b.order));
	return `${bytesHash(Buffer.from(`[${rows.map(({ text }) => text).join(", ")}]`), "md5")}.dir`;
}

// src/systems/dvc/review/shapes.ts
const texts = list(text());
const anyList = list(anything);
const anyMap = map(anything);
const annotations = {
	desc: text(),
	type: text(),
	labels: texts,
	meta: anything
};
const storage = {
	cache: boolean,
	persist: boolean,
	remote: text(),
	push: boolean
};
const outputOptions = {
	...annotations,
	...storage,
	checkpoint: boolean
};
const plotLabels = {
	template: text(),
	x_label: text(),
	y_label: text(),
	title: text()
};
const vars = list(either(text(), anyMap));
function named(item) {
	return refined(map(item), (node, log) => {
		for (const [name, value] of entriesOf(node)) if (value.keyType) log.error("schema/type", keyOf(value), `The name ${code(name)} must be text. Put it in quotes.`);
		return node;
	});
}
function outputs(options) {
	return list(either(text(), map(options)));
}
const stage = object({
	cmd: required(either(text(), anyList)),
	wdir: text(),
	deps: texts,
	params: list(either(text(), map(either(anyList, nothing, object({}))))),
	outs: outputs(object(outputOptions)),
	metrics: outputs(object(outputOptions)),
	plots: outputs(object({
		...outputOptions,
		...plotLabels,
		x: text(),
		y: text(),
		header: boolean
	})),
	vars,
	matrix: named(either(text(), anyList)),
	frozen: boolean,
	always_changed: boolean,
	desc: text(),
	meta: anything
});
const loop = object({
	foreach: required(either(anyMap, anyList, text())),
	do: required(stage)
});
const plot = object({
	...plotLabels,
	x: either(text(), map(text())),
	y: either(text(), texts, map(either(text(), texts)))
});
const pipelineFile = object({
	stages: named(anything),
	vars,
	params: texts,
	metrics: texts,
	plots: list(either(text(), map(either(plot, nothing)))),
	artifacts: map(object({
		path: required(text()),
		...annotations
	})),
	datasets: anything
});
const checksum = either(text({ verbatim: true }), nothing);
const tracked = {
	md5: checksum,
	etag: checksum,
	checksum,
	hash: text(),
	size: integer(),
	nfiles: integer(),
	isexec: boolean,
	version_id: text(),
	persist: boolean,
	cloud: anyMap,
	files: list(anyMap, {
		key: "relpath",
		unordered: true
	}),
	fs_config: anyMap
};
const dataFile = object({
	outs: either(list(object({
		path: required(text()),
		...tracked,
		...annotations,
		...storage
	})), nothing),
	deps: either(list(object({
		path: text(),
		...tracked,
		repo: anyMap,
		db: anyMap
	})), nothing),
	md5: checksum,
	wdir: either(text(), nothing),
	frozen: boolean,
	locked: boolean,
	always_changed: boolean,
	desc: text(),
	meta: anything
});
const recorded = list(object({
	path: required(text()),
	...tracked,
	dataset: anyMap
}));
const lockFile = object({
	schema: required(refined(anything, (node, log) => {
		if (node.type !== "string" || node.text !== "2.0") log.error("schema/value", node, "A lock's `schema` must be `'2.0'`, with the quotes.");
		return node;
	})),
	stages: named(object({
		cmd: required(either(text(), anyList)),
		deps: recorded,
		params: map(anyMap),
		outs: recorded
	})),
	datasets: anything
});
function checkLock(root, log) {
	conform(root, lockFile, log);
}
function conformPipeline(root, log) {
	const file = conform(root, pipelineFile, log);
	const stages = Array.from(entriesOf(child(file, "stages")), ([name, written]) => {
		const shape = child(written, "foreach") || child(written, "do") ? loop : stage;
		return [name, conform(written, shape, log, {}, ["stages", name])];
	});
	return mapNode([...entriesOf(file), ["stages", mapNode(stages)]]);
}
function conformData(root, log) {
	return conform(root, dataFile, log);
}

// src/systems/dvc/review/lock.ts
const contents = /* @__PURE__ */ new WeakMap();
async function readLock(reading) {
	const file = lockOf(reading.log.source.file);
	if (!reading.consult(file)) return {
		file,
		exists: false,
		stages: /* @__PURE__ */ new Map()
	};
	const parsed = await reading.files.parse(file, YAML);
	const content = cached(contents, parsed, () => contentOf(parsed));
	reading.adopt(content.findings);
	return {
		file,
		exists: true,
		stages: content.stages
	};
}
function contentOf(parsed) {
	const conflict = parsed.source.text.search(/^(<{7}|>{7}) /m);
	const log = new FindingLog(parsed.source, conflict < 0 ? parsed.findings.filter(isRefusal) : []);
	if (conflict >= 0) log.error("dvc/lock-conflict", conflict, "DVC cannot load a lock with a merge conflict in it. Resolve the conflict.");
	if (conflict >= 0 || !parsed.readable) return { findings: log.findings };
	const root = onlyDocument(parsed, log);
	const isOld = root.type === "map" && !child(root, "schema") && !child(root, "stages");
	if (isOld) log.warning("dvc/old-lock", 0, "The lock has no `schema`, as in DVC 1, and DVC 3 refuses that. Delete it, and run `dvc commit`.");
	else checkLock(root, log);
	const stages = entriesOf(isOld ? root : child(root, "stages"));
	return {
		stages: log.findings.some(isError) ? void 0 : stages,
		findings: log.findings
	};
}
function isRefusal({ rule }) {
	return rule.startsWith("syntax/");
}
function recordedHashes(record, field, wdir) {
	const hashes = /* @__PURE__ */ new Map();
	for (const entry of itemsOf(child(record, field))) {
		const [path, hash] = [textOf(child(entry, "path")), hashIn(entry)];
		if (path !== void 0 && hash) hashes.set(resolvePath(wdir, path).path, hash);
	}
	return hashes;
}

// src/systems/dvc/review/variables.ts
const NONE = {
	values: mapNode([]),
	imports: /* @__PURE__ */ new Map()
};
async function fileVariables(reading, folder, vars) {
	const { path } = resolvePath(folder, DEFAULT_PARAMS);
	const usesVariables = reading.log.source.text.includes("${");
	const defaults = reading.consult(path) || usesVariables && await hasUnknownValues(reading, path) ? await withFile(reading, NONE, folder, DEFAULT_PARAMS, void 0) : {
		...NONE,
		absent: path
	};
	return defaults && withVars(reading, defaults, folder, vars);
}
async function withVars(reading, outer, folder, vars) {
	let [variables, failed] = [outer, false];
	for (const entry of itemsOf(vars)) {
		const next = await withEntry(reading, variables, folder, entry);
		failed ||= next === void 0;
		variables = next ?? variables;
	}
	return failed ? void 0 : variables;
}
async function withEntry(reading, outer, folder, entry) {
	if (hasExpression(entry)) return reading.error("dvc/vars", entry, "DVC does not interpolate inside `vars`. Write the value out.");
	if (isScalar(entry)) return withFile(reading, outer, folder, entry.text, entry);
	const values = merged(reading, outer.values, entry, "This entry", entry);
	return values && {
		...outer,
		values
	};
}
async function withFile(reading, outer, folder, written, where) {
	const [name = "", ...rest] = written.split(":");
	const keys = rest.join(":").split(",").filter(Boolean);
	const { path, inside } = resolvePath(folder, name);
	const fail = (problem) => reading.shared.add(where, {
		rule: "dvc/vars",
		cause: path + problem,
		message: () => `${code(path)} ${problem}`
	});
	const earlier = outer.imports.get(path);
	if (earlier?.length === 0 && keys.length === 0) return outer;
	if (earlier && (earlier.length === 0 || keys.length === 0 || keys.some((key) => earlier.includes(key)))) return fail(`is already loaded${earlier.length > 0 ? ` for ${codeList(earlier)}` : " whole"}. Load each key once.`);
	if (!inside) return fail("lies outside the repository, so its values are unknown. Move it inside.");
	const hasMore = await hasUnknownValues(reading, path);
	const imports = new Map(outer.imports).set(path, [...earlier ?? [], ...keys]);
	if (!reading.consult(path)) return hasMore ? {
		...outer,
		imports,
		isOpen: true
	} : fail("does not exist. Commit it, or correct the path.");
	const document = await reading.document(path);
	if (!document) return void 0;
	if (document.type !== "map") return fail("must hold a map of names to values.");
	const missing = keys.find((key) => !document.entries.has(key));
	if (missing && !hasMore) return fail(`has no top-level key ${code(missing)}.${didYouMean(missing, document.entries.keys())}`);
	const taken = keys.length > 0 ? mapNode(keys.map((key) => [key, document.entries.get(key)])) : document;
	const values = merged(reading, outer.values, taken, code(path), where);
	return values && {
		...outer,
		values,
		imports,
		isOpen: outer.isOpen || hasMore
	};
}
async function hasUnknownValues(reading, path) {
	if ((await reading.config()).hydra?.params === path) return true;
	return !reading.files.has(path) && isKeptElsewhere(reading.files, path);
}
function merged(reading, into, added, origin, where) {
	const problems = [];
	const merge = (old, now, path) => {
		if (!old) return now;
		if (old.type !== "map" || now.type !== "map") {
			problems.push(path.join("."));
			return old;
		}
		const entries = new Map(old.entries);
		for (const [key, value] of now.entries) entries.set(key, merge(entries.get(key), value, [...path, key]));
		return {
			...old,
			entries
		};
	};
	const { value, unsupported } = asVariable(added);
	if (unsupported !== void 0) {
		const message = `${origin} has a date, a tuple or a set at ${code(unsupported)}, on which DVC fails. Write it as quoted text or a list.`;
		return reading.error("dvc/vars", where, message);
	}
	const values = merge(into, value, []);
	if (problems.length === 0) return values;
	return reading.error("dvc/vars", where, `${origin} defines ${codeList(problems)} again, which DVC refuses. Keep one definition.`);
}
const converted = /* @__PURE__ */ new WeakMap();
function asVariable(written) {
	let unsupported;
	const convert = (node, path) => {
		if (/^(datetime|tuple|set)$/.test(node.tag ?? "")) unsupported ??= path.slice(1);
		if (node.type === "list") return {
			...node,
			items: node.items.map((item, index) => convert(item, `${path}.${index}`))
		};
		if (node.type !== "map") return node;
		const named = [...node.entries].filter(([, value]) => value.keyType === void 0);
		return {
			...node,
			entries: new Map(named.map(([key, value]) => [key, convert(value, `${path}.${key}`)]))
		};
	};
	const variable = converted.get(written) ?? {
		value: convert(written, ""),
		unsupported
	};
	converted.set(written, variable);
	return variable;
}

// src/systems/dvc/review/loops.ts
var Loops = class {
	reading;
	resolve;
	#count = 0;
	constructor(reading, resolve) {
		this.reading = reading;
		this.resolve = resolve;
	}
	variantsOf(name, definition) {
		const [foreach, matrix, ignored] = [
			child(definition, "foreach"),
			child(definition, "matrix"),
			child(definition, "do", "matrix")
		];
		if (ignored) this.reading.report("warning", "dvc/loop-mistake", keyOf(ignored), "DVC ignores a `matrix` inside `do`. Make the `foreach` one more dimension of it.");
		const iterations = foreach ? this.#foreach(foreach) : matrix && this.#matrix(matrix);
		if (!iterations) {
			this.#reserve(1, definition);
			if (name.includes("@")) this.reading.error("dvc/stage-name", keyOf(definition), `DVC cannot load ${code(name)}, as it takes ${code("@")} for the mark of a generated stage. Rename it.`);
			return [{ name }];
		}
		const variants = /* @__PURE__ */ new Map();
		for (const [suffix, bindings] of iterations) {
			const variant = {
				name: `${name}@${suffix}`,
				bindings
			};
			if (suffix === "" || suffix.includes("@")) this.reading.error("dvc/stage-name", foreach ?? matrix, `DVC cannot load ${code(variant.name)}: what follows the stage's name may not be empty or hold an ${code("@")}. Loop over a map with plain keys.`);
			else if (variants.has(suffix)) this.reading.report("warning", "dvc/loop-mistake", foreach ?? matrix, `Several values give the name ${code(variant.name)}, and only the last becomes a stage. Make them differ.`);
			variants.set(suffix, variant);
		}
		return [...variants.values()];
	}
	#foreach(written) {
		const values = this.#values(written);
		if (!values) return [];
		if (isScalar(values)) {
			this.reading.error("dvc/loop", written, `\`foreach\` takes a list or a map, not ${typeName(values.type)}.`);
			return [];
		}
		this.#reserve(values.type === "map" ? values.entries.size : values.items.length, written);
		if (values.type === "map") return Array.from(values.entries, ([key, item]) => {
			const suffix = keyText(key, item.keyType);
			return [suffix, /* @__PURE__ */ new Map([["item", asVariable(item).value], ["key", scalar(suffix)]])];
		});
		const byValue = values.items.every(isScalar);
		return values.items.map((item, index) => [byValue && isScalar(item) ? labelOf(item, written, index) : String(index), /* @__PURE__ */ new Map([["item", asVariable(item).value]])]);
	}
	#matrix(matrix) {
		const dimensions = Array.from(entriesOf(matrix), ([name, written]) => ({
			name,
			choices: this.#choices(name, written)
		}));
		const total = dimensions.reduce((product, { choices }) => choices.length === 0 ? 0 : product * choices.length, 1);
		this.#reserve(total, matrix);
		return Array.from({ length: total }, (_, index) => {
			let weight = total;
			const picked = dimensions.map(({ name, choices }) => {
				weight /= choices.length;
				return {
					name,
					choice: choices[Math.floor(index / weight) % choices.length]
				};
			});
			const suffix = picked.map(({ choice }) => choice[0]).join("-");
			const item = mapNode(picked.map(({ name, choice }) => [name, choice[1]]));
			return [suffix, /* @__PURE__ */ new Map([["item", item], ["key", scalar(suffix)]])];
		});
	}
	#choices(name, written) {
		const values = this.#values(written);
		if (!values) return [];
		if (values.type === "map") return Array.from(values.entries.keys(), (key) => [key, scalar(key)]);
		if (values.type === "list") return values.items.map((item, index) => [isScalar(item) ? labelOf(item, written, index) : name + index, asVariable(item).value]);
		if (isReference(written)) {
			this.reading.error("dvc/loop", written, `The dimension ${code(name)} must be a list, not ${typeName(values.type)}. Put it in brackets.`);
			return [];
		}
		this.reading.report("warning", "dvc/loop-mistake", written, `The dimension ${code(name)} is text, so DVC makes a stage of each character. Put it in brackets.`);
		return Array.from(values.text, (character) => [character, scalar(character)]);
	}
	#values(written) {
		if (asVariable(written).unsupported === void 0) return this.resolve(written);
		return this.reading.error("dvc/loop", written, "This has a date, on which DVC fails. Write it as text in quotes.");
	}
	#reserve(stages, where) {
		this.#count += stages;
		if (this.#count <= 1e5) return;
		throw new LimitExceeded("limit/stages", "The file generates more than 100,000 stages. Loop over fewer values.", keyOf(where));
	}
};
function labelOf(item, list, index) {
	return isReference(itemsOf(list)[index] ?? list) ? pythonText(item) : interpolatedText(item);
}
function isReference(node) {
	const [part, other] = isScalar(node) ? splitTemplate(node.text) : [];
	return typeof part === "object" && other === void 0;
}

// src/systems/dvc/review/metrics.ts
const STRING_OR_WORD = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity/gs;
async function readMetrics(reading, paths) {
	const { files } = reading;
	const listed = [...paths].flatMap((path) => {
		const inside = files.under(path).filter(formatOf);
		return inside.length > 0 ? inside : path;
	});
	const metrics = [];
	const unreadMetrics = [];
	const contents = await Promise.all(listed.map((file) => reading.consult(file) ? parseMetrics(files, file) : void 0));
	for (const [index, file] of listed.entries()) {
		const parsed = contents[index];
		const root = parsed?.roots[0];
		if (root && root.type !== "string" && root.type !== "list") collect(root, file, [], metrics);
		else unreadMetrics.push({
			file,
			problem: parsed && problemOf(parsed)
		});
	}
	return {
		metrics,
		unreadMetrics
	};
}
async function parseMetrics(files, file) {
	const parsed = await parseValues(files, file);
	return !parsed.readable && parsed.format === "json" ? withWordsQuoted(parsed) : parsed;
}
function problemOf({ findings }) {
	const error = findings.find(isError);
	return error ? `Line ${error.line}: ${error.message}` : "It holds neither a number nor a map of values.";
}
function withWordsQuoted({ source }) {
	const text = source.text.replace(STRING_OR_WORD, (found) => found.startsWith("\"") ? found : `"${found}"`);
	return parse({ source: new Source(source.file, text) }, JSON_DIALECT);
}
function collect(node, file, keys, metrics) {
	if (node.type === "map") for (const [key, value] of node.entries) collect(value, file, [...keys, key], metrics);
	else if (isScalar(node) && node.type !== "null") metrics.push({
		file,
		name: keys.join("."),
		value: node
	});
}

// src/systems/dvc/review/outputs.ts
const DEFAULTS = /* @__PURE__ */ new Map([
	["cache", true],
	["push", true],
	["header", true],
	["persist", false],
	["checkpoint", false]
]);
const DESCRIPTIONS = [
	"desc",
	"meta",
	"labels",
	"type"
];
function outputsOf(entries, wdir) {
	const outputs = /* @__PURE__ */ new Map();
	const add = (written, at) => cached(outputs, written, () => ({
		...resolvePath(wdir, written),
		at,
		options: /* @__PURE__ */ new Map()
	}));
	for (const entry of itemsOf(entries)) {
		if (isScalar(entry)) add(entry.text, entry.at);
		for (const [written, given] of entriesOf(entry)) {
			const { options } = add(written, keyOf(given));
			for (const [name, value] of entriesOf(given)) options.set(name, value);
		}
	}
	return [...outputs.values()];
}
function effectiveOptions({ options }) {
	const isDefault = (name, value) => isScalar(value) && DEFAULTS.get(name) === value.value;
	return [...options].filter(([name, value]) => name !== "path" && !DESCRIPTIONS.includes(name) && !isDefault(name, value));
}
function optionsValue(outputs) {
	return mapNode(outputs.map((output) => {
		const options = effectiveOptions(output);
		return [output.path, options.length > 0 ? mapNode(options) : void 0];
	}));
}
async function checkOutput(reading, output, runs) {
	const { path, inside, at, options } = output;
	const { file } = reading.log.source;
	const cache = options.get("cache");
	const isCached = !(isScalar(cache) && cache.value === false);
	if (isStageFile(path)) reading.error("dvc/output", at, `${code(path)} is one of DVC's own files, so it cannot be an output. Write to another name.`);
	else if (inside && isWithin(path, file)) reading.error("dvc/output", at, `The output ${code(path)} contains ${code(file)}, which DVC refuses. Write to a folder of its own.`);
	else if (inside && await isDvcIgnored(reading.files, reading.projectRoot, path)) reading.error("dvc/output", at, `${code(".dvcignore")} excludes the output ${code(path)}, which DVC refuses. Change one of the two.`);
	else if (!inside && isCached) {
		const message = `${code(path)} lies outside the repository, where DVC 3 cannot cache an output. Give it ${code("cache: false")}.`;
		reading.report("warning", "dvc/external-output", at, message);
	} else if (isCached && reading.files.isTracked(path) && (await reading.config()).usesGit) {
		const message = `Git tracks the output ${code(path)}, so DVC refuses to cache a new version of it. Take it out of git with ${code("git rm -r --cached")}, or give it ${code("cache: false")}.`;
		reading.report(runs ? "error" : "warning", "dvc/tracked-output", at, message);
	}
}

// src/systems/dvc/review/entries.ts
const OUTPUT_FIELDS = [
	"outs",
	"metrics",
	"plots"
];
function checkNames(reading, fields) {
	for (const field of [
		"deps",
		"params",
		...OUTPUT_FIELDS
	]) for (const entry of itemsOf(child(fields, field)).filter(isScalar)) {
		if (entry.type === "string" && entry.text !== "") continue;
		const found = entry.type === "string" ? "empty text" : typeName(entry.type);
		reading.error("schema/value", entry, `An entry of ${code(field)} must be a name, but this one comes to ${found}.`);
	}
}
function checkInput(reading, { path, at }) {
	if (!isStageFile(path)) return;
	const advice = path.endsWith(".dvc") ? `List ${code(path.slice(0, -4))} instead.` : "Remove it here.";
	reading.shared.add(at, {
		rule: "dvc/dependency",
		cause: path,
		message: () => `${code(path)} is one of DVC's own files, so no stage can depend on it. ${advice}`
	});
}

// src/systems/dvc/review/content-match.ts
const DOUBTS = {
	outside: "outside the repository",
	submodule: "in a submodule",
	absent: "neither in git nor in a lock",
	enclosed: "inside an output, whose files are not in git",
	large: "too large, or in Git LFS",
	partial: "only partly in git",
	algorithm: "hashed in another way than in the lock",
	windows: "as in the lock only with Windows line endings"
};
const MOST_FOLDER_BYTES = 10 * MOST_BYTES;
const MOST_FOLDER_FILES = 1e4;
const READ_AT_ONCE = 64;
const matchesByFiles = /* @__PURE__ */ new WeakMap();
function matchInput(reading, path, locked, history) {
	const known = cached(matchesByFiles, reading.files, () => /* @__PURE__ */ new Map());
	const key = JSON.stringify([
		reading.projectRoot,
		path,
		locked
	]);
	return cached(known, key, () => compareInput(reading, path, locked, history));
}
async function compareInput(reading, path, locked, history) {
	const { files } = reading;
	if (files.submoduleOf(path) !== void 0) return "submodule";
	if (files.has(path)) return matchTracked(reading, path, locked);
	const outputs = outputsAround(path, history, "head");
	const made = outputs.get(path);
	if (made) return matchRecorded(made, locked);
	if (outputs.has(path) || outputs.size === 0 && files.under(path).length === 0) return "absent";
	const inner = [...outputs].filter(([output]) => isWithin(path, output));
	if (inner.length === 0 && files.under(path).length === 0) return "enclosed";
	return matchTracked(reading, path, locked, new Map(inner.filter(([output]) => !files.has(output))));
}
function outputsAround(path, history, side) {
	return new Map(history.producersOf(path, side).flatMap(({ provides = [], lastRun }) => {
		return provides.filter((output) => isWithin(output, path) || isWithin(path, output)).map((output) => [output, lastRun?.outputs.get(output)]);
	}));
}
function matchRecorded(made, locked) {
	if (made.value === locked.value) return "same";
	const isResized = made.size !== void 0 && locked.size !== void 0 && made.size !== locked.size;
	return made.algorithm === locked.algorithm || isResized ? "differs" : "algorithm";
}
async function matchTracked(reading, path, locked, outputs = /* @__PURE__ */ new Map()) {
	const { files } = reading;
	if (!isComputable(locked.algorithm)) return "algorithm";
	if (files.has(path) === locked.value.endsWith(".dir")) return "differs";
	if ((locked.size ?? 0) > (files.has(path) ? 0xa00000 : MOST_FOLDER_BYTES)) return "large";
	if (files.has(path)) return matchHash(locked, (algorithm) => fileHash(files, path, algorithm));
	const recorded = [];
	for (const [output, hash] of outputs) {
		if (!hash || hash.value.endsWith(".dir")) return "partial";
		if (hash.algorithm !== locked.algorithm) return "algorithm";
		recorded.push([relativeTo(path, output), hash.value]);
	}
	if (files.under(path).length > MOST_FOLDER_FILES) return "large";
	const inside = await hashedFilesIn(reading, path);
	if (inside.some((file) => files.submoduleOf(file) !== void 0)) return "partial";
	const count = inside.length + recorded.length;
	if (locked.count !== void 0 && count !== locked.count) return count > locked.count ? "differs" : "partial";
	const match = await matchHash(locked, async (algorithm) => {
		const hashes = await fileHashes(files, inside, algorithm);
		return hashes && folderHash([...recorded, ...inside.map((file, at) => [relativeTo(path, file), hashes[at] ?? ""])]);
	});
	return match === "differs" && locked.count === void 0 ? "partial" : match;
}
async function matchHash(locked, hashWith) {
	const value = await hashWith(locked.algorithm);
	if (value === void 0) return "large";
	if (value === locked.value) return "same";
	return locked.algorithm === "md5" && await hashWith("md5-unix2dos") === locked.value ? "windows" : "differs";
}
async function hashedFilesIn({ files, projectRoot }, folder) {
	const inside = [];
	for (const file of files.under(folder)) if (!`/${file}`.includes("/.dvc/") && !await isDvcIgnored(files, projectRoot, file)) inside.push(file);
	return inside;
}
async function fileHashes(files, paths, algorithm) {
	const hashes = [];
	for (let start = 0; start < paths.length; start += READ_AT_ONCE) {
		const batch = paths.slice(start, start + READ_AT_ONCE);
		for (const hash of await Promise.all(batch.map((path) => fileHash(files, path, algorithm)))) {
			if (hash === void 0) return void 0;
			hashes.push(hash);
		}
	}
	return hashes;
}

// src/systems/dvc/review/parameters.ts
var import_posix = /* @__PURE__ */ __toESM(require_posix(), 1);
function parameterFiles(params, wdir) {
	const files = /* @__PURE__ */ new Map();
	const add = (name, keys, at) => {
		const resolved = resolvePath(wdir, name);
		const file = cached(files, resolved.path, () => ({
			...resolved,
			at,
			keys: []
		}));
		if (keys.length === 0) file.keys = void 0;
		for (const key of keys) file.keys?.push(key);
	};
	for (const entry of itemsOf(params)) {
		if (isScalar(entry)) add(DEFAULT_PARAMS, [entry], entry.at);
		for (const [name, keys] of entriesOf(entry)) add(name, itemsOf(keys), keyOf(keys));
	}
	return [...files.values()];
}
async function parameterValues(reading, { path, inside, keys }, runs) {
	const written = keys?.filter(isScalar);
	if (!inside || !reading.consult(path)) return mapNode((written ?? []).map(({ text }) => [text, scalar(null)]));
	const document = await reading.document(path);
	if (!document || !written) return document && asLoaded(document);
	const isComposed = (await reading.config()).hydra?.params === path;
	return mapNode(written.flatMap((key) => {
		const found = select(document, key.text);
		if (found.length === 0 && isComposed) reading.unknowns.add(key.text);
		else if (found.length === 0 && runs) {
			const advice = () => didYouMean(key.text, siblingsOf(document, key.text)) || " Add it there, or remove it here.";
			reading.shared.add(key, {
				rule: "dvc/missing-param",
				cause: `${path}:${key.text}`,
				message: () => `${code(path)} has no parameter ${code(key.text)}, so the stage fails when it runs.${advice()}`
			});
		}
		return found.map(([name, value]) => [name, asLoaded(value)]);
	}));
}
function select(document, key) {
	let matches = [["", document]];
	for (const step of key.split(".")) {
		const found = matches.flatMap(step === "**" ? withDescendants : (match) => childrenMatching(match, step));
		matches = [...new Map(found)];
	}
	return matches;
}
function childrenMatching(match, step) {
	const [name, node] = match;
	if (/[*?[]/.test(step)) {
		const glob = import_posix.default.makeRe(step, {
			bash: true,
			dot: true,
			nobrace: true,
			noext: true,
			nonegate: true
		});
		return childrenOf(node).flatMap(([key, value]) => glob.test(key) ? [[below(name, key), value]] : []);
	}
	const value = node.type === "list" ? node.items.at(/^-?\d+$/.test(step) ? Number(step) : 1e400) : entriesOf(node).get(step);
	return value ? [[below(name, step), value]] : [];
}
function withDescendants(match) {
	const found = [match];
	for (const [name, node] of found) for (const [key, value] of childrenOf(node)) found.push([below(name, key), value]);
	return found;
}
function childrenOf(node) {
	return node.type === "list" ? node.items.map((item, index) => [String(index), item]) : [...entriesOf(node)];
}
function below(name, key) {
	return name === "" ? key : `${name}.${key}`;
}
function* siblingsOf(document, key) {
	for (const [name] of select(document, key.replace(/(?<=^|\.)[^.]*$/, "*"))) yield name;
}
const loaded = /* @__PURE__ */ new WeakMap();
function asLoaded(node) {
	if (isScalar(node)) return node.type === "float" || node.type === "integer" ? {
		...node,
		text: pythonText(node)
	} : node;
	const value = loaded.get(node) ?? (node.type === "list" ? {
		...node,
		items: node.items.map(asLoaded)
	} : mapNode(Array.from(node.entries, ([key, item]) => [key, asLoaded(item)])));
	loaded.set(node, value);
	return value;
}

// src/systems/dvc/review/parameter-match.ts
async function matchParameters(reading, sources, recorded, wdir) {
	const byPath = new Map(Array.from(entriesOf(recorded), ([file, values]) => [resolvePath(wdir, file).path, values]));
	const match = {
		differing: [],
		unknown: []
	};
	for (const { path, inside, keys } of sources) {
		const document = inside && reading.files.has(path) ? await reading.document(path) : void 0;
		if (!document) {
			match.unknown.push(path);
			continue;
		}
		const [locked, actual] = [entriesOf(byPath.get(path)), entriesOf(document)];
		const names = unique(keys?.filter(isScalar).map(({ text }) => text) ?? [...actual.keys(), ...locked.keys()]);
		const prefix = path === resolvePath(wdir, "params.yaml").path ? "" : `${path}:`;
		for (const name of names) {
			const value = keys ? select(document, name)[0]?.[1] : actual.get(name);
			if (!value || !isSameValue(value, locked.get(name))) match.differing.push(prefix + name);
		}
	}
	return match;
}

// src/systems/dvc/review/lock-state.ts
async function lockStateOf(reading, lock, stage, history) {
	const { component } = stage;
	const record = lock.stages?.get(component.name);
	const unknown = (reason) => ({
		lock: "unknown",
		reasons: [reason]
	});
	if (component.frozen) return {
		lock: "frozen",
		reasons: ["DVC does not run it, whatever the lock says."]
	};
	if (!lock.stages) return unknown(`${code(lock.file)} cannot be read.`);
	if (!lock.exists && !history.before?.lastRun?.record) return unknown(`Git has no ${code(lock.file)}.`);
	if (!record) return {
		lock: "stale",
		reasons: ["The lock has no entry for it."]
	};
	if (component.incomplete) return unknown("It uses variables whose values are not in git.");
	const [deps, outs] = [recordedHashes(record, "deps", stage.wdir), recordedHashes(record, "outs", stage.wdir)];
	const parameters = await matchParameters(reading, stage.parameters, child(record, "params"), stage.wdir);
	const unlisted = [...stage.deps.filter(({ path, inside }) => inside && !deps.has(path)), ...stage.outputs.filter(({ path, inside }) => inside && !outs.has(path))].map(({ path }) => path);
	const reasons = [
		...isSameValue(child(record, "cmd"), stage.command) ? [] : ["The lock has another command."],
		...sentence("The lock lacks the current value of", parameters.differing),
		...sentence("The lock lacks", unlisted)
	];
	if (reasons.length > 0) return {
		lock: "stale",
		reasons
	};
	const matches = await matchPaths(reading, stage, deps, outs, history);
	const differing = matches.get("differs");
	if (differing) return {
		lock: "stale",
		reasons: sentence("The lock has another version of", differing)
	};
	const doubts = [
		...Object.entries(DOUBTS).flatMap(([doubt, why]) => sentence(`Not compared (${why}):`, matches.get(doubt))),
		...sentence("Not compared (not in git): the parameters in", parameters.unknown),
		...stage.alwaysRuns ? ["DVC runs it every time, whatever the lock says."] : [],
		...awaitsHydra(stage, history) ? ["Hydra's config changed, and the lock's entry did not."] : []
	];
	if (doubts.length > 0) return {
		lock: "unknown",
		reasons: doubts
	};
	const listed = new Set([...stage.deps, ...stage.outputs].map(({ path }) => path));
	return {
		lock: "current",
		reasons: sentence("DVC sees no cause to rerun it, though the lock still lists", [...deps.keys(), ...outs.keys()].filter((path) => !listed.has(path)))
	};
}
function sentence(start, names = []) {
	return names.length > 0 ? [`${start} ${codeList(names, "and", 4)}.`] : [];
}
async function matchPaths(reading, stage, deps, outs, history) {
	const { files } = reading;
	const matches = /* @__PURE__ */ new Map();
	const formerDeps = recordedHashes(history.before?.lastRun?.record, "deps", stage.wdir);
	for (const { path, inside } of stage.deps) {
		const locked = deps.get(path);
		const match = inside && locked ? await matchInput(reading, path, locked, history) : "outside";
		const isBehind = (match === "large" || match === "partial" || files.submoduleOf(path) === path) && formerDeps.get(path)?.value === locked?.value && hasChanged(path, stage, history);
		append(matches, isBehind ? "differs" : match, path);
	}
	for (const { path, inside } of stage.outputs) {
		const locked = outs.get(path);
		if (locked && inside && (files.has(path) || files.isTracked(path))) append(matches, await matchTracked(reading, path, locked), path);
	}
	return matches;
}
function hasChanged(path, { component }, history) {
	const [olds, news] = [outputsAround(path, history, "base"), outputsAround(path, history, "head")];
	if ([...news.keys()].some((output) => !isWithin(path, output))) return false;
	return [...news].some(([output, now]) => {
		const old = olds.get(output);
		return old && now && old.algorithm === now.algorithm && old.value !== now.value;
	}) || isEdited(path, history.before, component);
}
function isEdited(path, before, after) {
	const [old, now] = [before, after].map((side) => textOf(child(side?.value, "tracked", path)));
	return old !== void 0 && now !== void 0 && old !== now;
}
function awaitsHydra({ component, composedFrom }, { before }) {
	const isRerun = !isSameValue(before?.lastRun?.record, component.lastRun?.record);
	return composedFrom !== void 0 && !isRerun && isEdited(composedFrom, before, component);
}

// src/systems/dvc/review/stage.ts
const FLAGS = ["frozen", "always_changed"];
async function stageComponent(reading, stage, lock) {
	const { wdir, fields } = stage;
	checkNames(reading, fields);
	const flags = FLAGS.filter((flag) => isSet(child(fields, flag)));
	const frozen = flags.includes("frozen");
	const deps = itemsOf(child(fields, "deps")).filter(isScalar).map((dep) => ({
		...resolvePath(wdir, dep.text),
		at: dep.at
	}));
	const outputs = OUTPUT_FIELDS.map((field) => [field, outputsOf(child(fields, field), wdir)]);
	const isKnown = ({ path }) => !stage.incomplete || !path.includes("${");
	const everyOutput = outputs.flatMap(([, listed]) => listed).filter(isKnown);
	for (const output of everyOutput) await checkOutput(reading, output, !frozen);
	const sources = parameterFiles(child(fields, "params"), wdir);
	for (const input of [...deps, ...sources]) checkInput(reading, input);
	const valueFiles = [...sources.map(({ path }) => path), ...stage.variableFiles];
	const { hydra } = valueFiles.length > 0 ? await reading.config() : {};
	const composedFrom = hydra && valueFiles.includes(hydra.params) ? hydra.sources : void 0;
	const params = await Promise.all(sources.map(async (file) => [file.path, await parameterValues(reading, file, !frozen)]));
	if (params.some(([, values]) => values === void 0)) return void 0;
	const value = mapNode([
		["cmd", child(fields, "cmd")],
		["secrets", unlessEmpty(mapNode(stage.secrets))],
		["wdir", wdir === "." ? void 0 : scalar(wdir)],
		["deps", pathsValue(deps)],
		["params", reading.compares ? unlessEmpty(mapNode(params)) : void 0],
		...outputs.map(([field, listed]) => [field, pathsValue(listed)]),
		["options", unlessEmpty(optionsValue(everyOutput))],
		...flags.map((flag) => [flag, scalar(true)]),
		["tracked", reading.compares ? unlessEmpty(await digestsOf(reading, deps, sources, composedFrom)) : void 0]
	]);
	const { log } = reading;
	const needs = [...deps, ...sources].map((input) => ({
		name: input.path,
		location: log.location(input.at),
		optional: !input.inside || !isKnown(input) || input.path === hydra?.params
	}));
	const provides = everyOutput.map(({ path }) => path);
	const { name, command, incomplete } = stage;
	const record = lock.stages?.get(name);
	const parts = {
		wdir,
		command,
		deps,
		parameters: sources,
		outputs: everyOutput,
		alwaysRuns: flags.includes("always_changed") || needs.length + provides.length === 0,
		composedFrom
	};
	const lastRun = {
		record,
		outputs: recordedHashes(record, "outs", wdir),
		compare: (history) => lockStateOf(reading, lock, {
			...parts,
			component
		}, history)
	};
	const component = {
		type: "stage",
		name,
		location: log.location(stage.at),
		value,
		needs,
		provides,
		frozen,
		incomplete: incomplete || void 0,
		lastRun
	};
	return component;
}
function digestsOf({ context, projectRoot }, deps, parameters, composedFrom) {
	const paths = [...deps, ...parameters.filter(({ path }) => !context.files.has(path))].flatMap(({ path, inside }) => inside ? [path] : []);
	return trackedInputs(context, composedFrom === void 0 ? paths : [...paths, composedFrom], (file) => isDvcIgnored(context.files, projectRoot, file));
}
function pathsValue(entries) {
	const paths = unique(entries.map(({ path }) => path)).map((path) => scalar(path));
	return unlessEmpty(listNode(paths, { unordered: true }));
}
function unlessEmpty(node) {
	return itemsOf(node).length + entriesOf(node).size > 0 ? node : void 0;
}

// src/systems/dvc/review/pipeline.ts
const LISTINGS = [
	"params",
	"metrics",
	"plots",
	"artifacts",
	"datasets"
];
async function readPipeline(reading) {
	const { file, text } = reading.log.source;
	const document = conformPipeline(reading.content, reading.log);
	const lock = await readLock(reading);
	const variables = await fileVariables(reading, folderOf(file), child(document, "vars"));
	if (!variables) return reading.model(void 0);
	const interpolates = text.includes("${") && reading.consult(configFileOf(reading.projectRoot));
	const interpolator = new Interpolator(reading, interpolates ? await reading.config() : {
		negates: false,
		repeats: false
	});
	const resolveWhole = (node) => {
		const { unknown } = interpolator.uses;
		const resolved = interpolator.attempt(node, {
			variables,
			allows: "anything"
		});
		return interpolator.uses.unknown === unknown ? resolved : void 0;
	};
	const listings = new Map(LISTINGS.map((name) => [name, resolveWhole(child(document, name) ?? scalar(null))]));
	const metrics = outputsOf(listings.get("metrics"), folderOf(file));
	const stages = [];
	const loops = new Loops(reading, (written) => {
		const values = resolveWhole(written);
		if (!values) stages.push(void 0);
		return values;
	});
	for (const [name, definition] of entriesOf(child(document, "stages"))) {
		const template = new Template(reading, interpolator, variables, definition);
		reading.shared.stage = name;
		const { all } = interpolator.uses;
		const variants = loops.variantsOf(name, definition);
		const loopsOverVariable = interpolator.uses.all > all;
		for (const variant of variants) {
			reading.shared.stage = variant.name;
			const resolved = await template.resolve(variant, loopsOverVariable);
			stages.push(resolved && await stageComponent(reading, resolved, lock));
			for (const output of resolved ? outputsOf(child(resolved.fields, "metrics"), resolved.wdir) : []) metrics.push(output);
		}
	}
	if (!stages.every((stage) => stage !== void 0)) return reading.model(void 0);
	const paths = unique(metrics.filter(({ inside }) => inside).map(({ path }) => path));
	const results = reading.compares ? await readMetrics(reading, paths) : {};
	return {
		...reading.model(stages),
		...results
	};
}
var Template = class {
	reading;
	interpolator;
	outer;
	definition;
	#body;
	#variablesByWdir = /* @__PURE__ */ new Map();
	constructor(reading, interpolator, outer, definition) {
		this.reading = reading;
		this.interpolator = interpolator;
		this.outer = outer;
		this.definition = definition;
		this.#body = child(definition, "do") ?? definition;
	}
	async resolve({ name, bindings }, loopsOverVariable) {
		const { all, unknown } = this.interpolator.uses;
		const written = child(this.#body, "wdir") ?? scalar(".");
		const folder = this.interpolator.attempt(written, {
			variables: this.outer,
			bindings,
			allows: "scalars"
		});
		if (!folder) return void 0;
		if (folder.type !== "string") return this.reading.error("schema/value", folder, `\`wdir\` must be text, but it comes to ${typeName(folder.type)}.`);
		const wdir = resolvePath(folderOf(this.reading.log.source.file), folder.text).path;
		const vars = child(this.#body, "vars");
		const variables = await cached(this.#variablesByWdir, wdir, () => withVars(this.reading, this.outer, wdir, vars));
		if (!variables) return void 0;
		const { values } = variables;
		const reserved = [...bindings?.keys() ?? []].find((key) => child(values, key) !== child(this.outer.values, key));
		if (reserved) return this.reading.error("dvc/vars", vars, `The loop sets ${code(reserved)}, so ${code("vars")} may not. Rename it.`);
		const secrets = /* @__PURE__ */ new Map();
		const fields = [...entriesOf(this.#body)].filter(([field]) => ![
			"wdir",
			"vars",
			"matrix"
		].includes(field)).map(([field, value]) => {
			const use = field === "cmd" ? {
				allows: "flags",
				secrets
			} : { allows: "scalars" };
			return [field, this.interpolator.attempt(value, {
				variables,
				bindings,
				...use
			})];
		});
		if (fields.some(([, value]) => value === void 0)) return void 0;
		const resolved = mapNode(fields);
		const template = secrets.size > 0 ? child(this.#body, "cmd") : void 0;
		const { uses } = this.interpolator;
		return {
			name,
			at: keyOf(this.definition),
			wdir,
			fields: resolved,
			secrets,
			command: template ? this.interpolator.attempt(template, {
				variables,
				bindings,
				allows: "flags"
			}) : child(resolved, "cmd"),
			variableFiles: loopsOverVariable || uses.all > all ? [...variables.imports.keys()] : [],
			incomplete: uses.unknown > unknown
		};
	}
};

// src/systems/dvc/review/pointer.ts
async function readData(reading) {
	const { log } = reading;
	const document = conformData(reading.content, log);
	const wdir = resolvePath(folderOf(log.source.file), textOf(child(document, "wdir")) ?? ".").path;
	const origins = itemsOf(child(document, "deps"));
	const needs = origins.flatMap((origin) => {
		const path = textOf(child(origin, "path"));
		if (path === void 0 || child(origin, "repo")) return [];
		return [{
			name: resolvePath(wdir, path).path,
			location: log.location(origin),
			optional: true
		}];
	});
	const from = origins.length > 0 ? listNode([...origins], { key: "path" }) : void 0;
	const frozen = origins.length > 0 && isSet(child(document, "frozen") ?? child(document, "locked"));
	const outputs = itemsOf(child(document, "outs")).flatMap((entry) => {
		const written = textOf(child(entry, "path"));
		return written === void 0 ? [] : [{
			...resolvePath(wdir, written),
			at: entry.at,
			options: entriesOf(entry),
			hash: hashIn(entry)
		}];
	});
	for (const output of outputs) await checkOutput(reading, output, false);
	return outputs.map((output) => ({
		type: "data",
		name: output.path,
		location: log.location(output.at),
		value: mapNode([...effectiveOptions(output), ["from", from]]),
		needs,
		provides: [output.path],
		frozen,
		lastRun: { outputs: new Map(output.hash ? [[output.path, output.hash]] : []) }
	}));
}

// src/systems/dvc/review/shared-faults.ts
var SharedFaults = class {
	stage;
	#faults = /* @__PURE__ */ new Map();
	add(where, fault) {
		const first = () => ({
			...fault,
			where,
			stages: /* @__PURE__ */ new Set(),
			subjects: /* @__PURE__ */ new Set()
		});
		const { stages, subjects } = cached(this.#faults, `${fault.rule} ${fault.cause}`, first);
		if (this.stage !== void 0) stages.add(this.stage);
		if (fault.subject !== void 0) subjects.add(fault.subject);
	}
	reportTo(log) {
		for (const { rule, where, message, stages, subjects } of this.#faults.values()) {
			const extent = stages.size > 1 ? ` This hits ${plural(stages.size, "stage")}: ${codeList([...stages], "and", 4)}.` : "";
			log.error(rule, where, message([...subjects]) + extent);
		}
	}
};

// src/systems/dvc/review/reading.ts
const LEAVES_STAGES_KNOWN = /^(schema\/unknown-key|syntax\/(duplicate-key|encoding)|dvc\/(output|tracked-output|dependency|missing-param))$/;
var FileReading = class {
	context;
	projectRoot;
	parsed;
	files;
	compares;
	log;
	content;
	shared = new SharedFaults();
	unknowns = /* @__PURE__ */ new Set();
	#inputs = /* @__PURE__ */ new Set();
	#documents = /* @__PURE__ */ new Map();
	#elsewhere = [];
	#reported = /* @__PURE__ */ new Set();
	constructor(context, projectRoot, parsed) {
		this.context = context;
		this.projectRoot = projectRoot;
		this.parsed = parsed;
		this.files = context.files;
		this.compares = context.compares === true;
		this.log = new FindingLog(parsed.source, parsed.findings);
		this.content = onlyDocument(parsed, this.log);
	}
	consult(path) {
		this.#inputs.add(path);
		return this.files.has(path);
	}
	document(path) {
		return cached(this.#documents, path, async () => {
			const parsed = await parseValues(this.files, path);
			const log = new FindingLog(parsed.source, parsed.findings);
			this.adopt(log.findings);
			return parsed.readable ? onlyDocument(parsed, log) : void 0;
		});
	}
	adopt(findings) {
		this.#elsewhere.push(findings);
	}
	config() {
		return configOf(this.files, this.projectRoot);
	}
	report(severity, rule, where, message) {
		const place = `${rule} ${this.log.location(where).at}`;
		if (!this.#reported.has(place)) this.log.add(severity, rule, where, message);
		this.#reported.add(place);
	}
	error(rule, where, message) {
		return this.report("error", rule, where, message);
	}
	model(components) {
		this.shared.reportTo(this.log);
		const unknown = `git does not show the value of ${codeList([...this.unknowns], "and", 4)}`;
		const isFatal = (finding) => isError(finding) && !LEAVES_STAGES_KNOWN.test(finding.rule);
		const readable = components !== void 0 && this.parsed.readable && !this.log.findings.some(isFatal);
		const findings = [...this.log.findings, ...this.#elsewhere.flat()];
		return {
			source: this.parsed.source,
			roots: this.parsed.roots,
			readable,
			unchecked: !readable && findings.length === 0 ? `its stages depend on a loop, and ${unknown}` : void 0,
			findings,
			components: readable ? components : [],
			inputs: [...this.#inputs],
			skipped: this.unknowns.size > 0 ? [{
				name: "dvc",
				reason: unknown
			}] : void 0
		};
	}
};

// src/systems/dvc/review/index.ts
const kind = {
	rules: {
		"dvc/vars": "An entry of `vars`, or `params.yaml`, cannot be loaded, or defines a value twice.",
		"dvc/interpolation": "An expression is malformed, is not defined, or stands for a list or a map where DVC takes none.",
		"dvc/loop": "A `foreach` or a `matrix` has a value that DVC cannot loop over.",
		"dvc/loop-mistake": "A loop loads, but makes other stages than it seems to.",
		"dvc/stage-name": "A stage has a name that DVC cannot load.",
		"dvc/missing-param": "A stage lists a parameter that its file does not have.",
		"dvc/output": "An output is one of DVC's own files, is in `.dvcignore`, or contains the file that declares it.",
		"dvc/dependency": "A dep or a file of parameters is one of DVC's own files.",
		"dvc/tracked-output": "Git tracks an output that DVC is to cache.",
		"dvc/old-lock": "A `dvc.lock` has the format of DVC 1.",
		"dvc/lock-conflict": "A `dvc.lock` still has the markers of a merge conflict.",
		"dvc/external-output": "A cached output lies outside the repository."
	},
	checks: ["schema"],
	links: "paths",
	effect: "rerun",
	detect: detectProjects,
	resembles,
	assess: assessStage,
	async read(file, context) {
		const { files } = context;
		const root = projectRootOf(files, file);
		const ignoreFiles = dvcignoresFor(root, file);
		if (await isDvcIgnored(files, root, file) || await isForeign(files, file)) return {
			source: new Source(file, ""),
			readable: true,
			findings: [],
			components: [],
			inputs: ignoreFiles
		};
		const reading = new FileReading(context, root, await files.parse(file, YAML));
		for (const ignoreFile of ignoreFiles) reading.consult(ignoreFile);
		if (file.endsWith(".dvc")) return reading.model(await readData(reading));
		return readPipeline(reading);
	}
};

// src/systems/dvc/index.ts
const system = { kind };

export { system };