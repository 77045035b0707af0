import { F as isPlainMap, J as formatOf, L as unique, M as compareText, P as groupBy, St as UsageError, a as renderJson, dt as code, et as isError, ft as codeList, g as loadRuntime, ht as doubleQuoted, i as styleOf, it as foldersAbove, n as page } from "./start-BN6mBizf.js";
import { Ct as namedTargets, bn as requireEnvironment, c as noticeLines, or as DEFAULT_ENVIRONMENT, pn as loadConfig, st as loadRegistry, ur as timeoutOf, xn as targetsIn } from "./core-BY6_hiwC.js";
import { C as prose, a as entryOf$1, n as noticeSection, o as layOut } from "./findings-CPd8WOIH.js";
import { t as endpointsOf } from "./endpoint-9cOxdMjb.js";
import { t as FleetNode } from "./node-CMJ49ZtZ.js";
import { a as updated, n as canBeAsked, r as differencesBetween, t as askRuntime } from "./ask-BzhnJ7q0.js";
import { t as accessOf } from "./access-jPcoVg62.js";
import path from "node:path";

// src/plan/registry/print.ts
const HEADER = "# Written by `pipegate registry`, from the runtime's own list.";
function printRegistry(sections, file) {
	const document = documentOf(sections);
	const format = formatOf(file) ?? "yaml";
	if (format === "json" || format === "jsonc") return `${JSON.stringify(document, null, 2)}\n`;
	return `${[HEADER, ...format === "toml" ? tomlLines(document) : yamlLines(document)].join("\n")}\n`;
}
function documentOf(sections) {
	const tableOf = ({ offers }) => Object.fromEntries(offers.toSorted((a, b) => compareText(a.id, b.id)).map((offer) => [offer.id, entryOf(offer)]));
	const [plugins, features] = ["plugin", "feature"].map((sort) => {
		const section = sections.find((one) => one.sort === sort && one.role === void 0);
		return section && tableOf(section);
	});
	const roles = sections.flatMap((section) => section.role ? [[section.role, tableOf(section)]] : []);
	return given({
		partial: plugins && features ? void 0 : true,
		plugins,
		features,
		roles: roles.length > 0 ? Object.fromEntries(roles.sort(([a], [b]) => compareText(a, b))) : void 0
	});
}
function entryOf({ versions = [], type, aliases, parameters, outputs, returns }) {
	const listed = (all) => all?.map(({ name, type, required }) => given({
		name,
		type,
		required: required || void 0
	}));
	const rest = given({
		type,
		aliases,
		parameters: listed(parameters),
		outputs: listed(outputs),
		returns
	});
	const [version, ...further] = versions;
	if (further.length > 0) return {
		versions,
		...rest
	};
	return version !== void 0 && Object.keys(rest).length === 0 ? version : given({
		version,
		...rest
	});
}
function given(table) {
	return Object.fromEntries(Object.entries(table).filter(([, value]) => value !== void 0));
}
function yamlLines(table) {
	return Object.entries(table).flatMap(([key, value]) => {
		const block = Array.isArray(value) && value.some(isPlainMap) ? value.map((row) => `- ${inline(row, ":")}`) : isPlainMap(value) ? yamlLines(value) : [];
		if (block.length === 0) return `${keyText(key)}: ${inline(value, ":")}`;
		return [`${keyText(key)}:`, ...block.map((line) => `  ${line}`)];
	});
}
function tomlLines({ partial, roles = {}, ...sorts }) {
	const lines = [...Object.entries(sorts), ...Object.entries(roles).map(([role, table]) => [`roles.${keyText(role)}`, table])].flatMap(([name, table]) => [
		"",
		`[${name}]`,
		...pairsOf(table, " =")
	]);
	return [...pairsOf(given({ partial }), " ="), ...lines];
}
function pairsOf(table, separator) {
	return Object.entries(table).map(([key, value]) => `${keyText(key)}${separator} ${inline(value, separator)}`);
}
function inline(value, separator) {
	if (Array.isArray(value)) return `[${value.map((item) => inline(item, separator)).join(", ")}]`;
	if (typeof value === "string") return doubleQuoted(value);
	if (!isPlainMap(value)) return JSON.stringify(value);
	const pairs = pairsOf(value, separator);
	return pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}";
}
function keyText(key) {
	return /^(?!(null|true|false|yes|no|on|off|y|n)$)[a-z_][\w-]*$/i.test(key) ? key : inline(key, "");
}

// src/deploy/registry/update.ts
async function requireAnswers(target, context, { signal, progress }) {
	const limits = {
		signal,
		timeout: timeoutOf(target)
	};
	const nodesOf = async () => {
		const host = {
			...limits,
			target,
			context,
			note() {},
			progress: (text) => progress?.(context.variables.redact(text))
		};
		const endpoints = target.deploy ? await endpointsOf(host.target, context) : [];
		if (endpoints.length === 0) throw new UsageError(`The target ${code(target.name)} has no \`deploy.urls\` to ask.`);
		return Promise.all(endpoints.map((endpoint) => FleetNode.connect(host, endpoint, "", true)));
	};
	return (await askRuntime(target, context, limits, nodesOf)).map(({ label, registry, problem }) => {
		if (registry) return {
			target,
			label,
			registry
		};
		throw new UsageError(`${code(label)} could not be asked what it offers, so no file was written. ${problem}`);
	});
}
async function updateOf(file, answers, files, isCheck) {
	const problem = [file, ...foldersAbove(file)].map((path) => files.entries.get(path)?.problem).find(Boolean);
	if (problem) throw new UsageError(`The registry ${code(file)} is out of reach. ${problem}`);
	const [first] = answers;
	const dissenter = answers.find((other) => disagreementOf(first, other));
	if (dissenter && !isCheck) throw new UsageError(`${codeList([first.label, dissenter.label])} offer different things, so ${code(file)} was not written. ${disagreementOf(first, dissenter)} Ask again when they run the same build.`);
	const old = await readOld(file, first.target, files);
	const against = ({ registry, label }) => differencesBetween(old?.sections ?? [], updated(old, registry), ["the file", dissenter ? code(label) : "the runtime"]);
	const differences = old ? (dissenter ? answers : [first]).flatMap(against) : ["The file does not exist, or is empty."];
	const text = isCheck || differences.length === 0 ? void 0 : printRegistry(updated(old, first.registry), file);
	return {
		file,
		targets: unique(answers.map(({ target }) => target.name)),
		differences,
		text
	};
}
async function readOld(file, target, files) {
	const { source, problem } = await files.text(file);
	if (!files.has(file) || !problem && source.text.trim() === "") return void 0;
	const { registry, findings } = await loadRegistry(files, target, [file]);
	if (registry) return registry;
	const [{ line, message }] = findings.filter(isError);
	throw new UsageError(`${code(`${file}:${line}`)} cannot be read, so it is left as it is. ${message} Or delete the file.`);
}
function disagreementOf(one, other) {
	if (one.registry === other.registry) return void 0;
	return differencesBetween(one.registry.sections, other.registry.sections, [code(one.label), code(other.label)])[0];
}

// src/commands/registry.ts
async function registry(workspace, options, caller) {
	const { environment = DEFAULT_ENVIRONMENT, check = false } = options;
	const files = await workspace.workingTree();
	const config = await loadConfig(workspace, files, options.config);
	if (!config?.targets.length) throw new UsageError("No pipegate.yml lists a target, so there is no runtime to ask. Run pipegate init.");
	requireEnvironment(config, environment);
	const { targets, notices } = await askable(namedTargets(config, options), environment, options);
	const context = accessOf(caller, path.join(workspace.root, config.home), environment);
	const answers = [];
	for (const target of targets) answers.push(...await requireAnswers(target, context, caller));
	const updates = [];
	for (const [file, alike] of groupBy(answers, ({ target }) => target.contracts.registry[0])) updates.push(await updateOf(file, alike, files, check));
	const { disk } = context.host;
	for (const { file, text } of updates) {
		if (text === void 0) continue;
		const absolute = path.join(workspace.root, file);
		disk.makeFolder(path.dirname(absolute));
		disk.write(absolute, {
			...disk.read(absolute),
			bytes: Buffer.from(text)
		});
	}
	const registries = updates.flatMap(({ file, targets: names, differences }) => {
		const state = differences.length === 0 ? "current" : check ? "stale" : "written";
		const shown = differences.map((text) => context.variables.redact(text));
		return names.map((target) => ({
			target,
			file,
			state,
			differences: shown
		}));
	});
	return {
		schemaVersion: 1,
		command: "registry",
		ok: registries.every(({ state }) => state !== "stale"),
		environment,
		registries,
		notices
	};
}
async function askable(chosen, environment, { targets: named }) {
	const targets = [];
	const obstacles = [];
	for (const listed of chosen) {
		const [placed] = targetsIn({ targets: [listed] }, environment);
		const target = placed && {
			...placed,
			runtime: await loadRuntime(placed.deploy?.runtimeName ?? "")
		};
		const obstacle = target ? obstacleTo(target) : `is not in ${code(environment)}.`;
		const isNews = Boolean(target && (target.contracts.source || target.contracts.registry.length > 0));
		if (obstacle) obstacles.push({
			text: `The target ${code(listed.name)} ${obstacle}`,
			isNews
		});
		else targets.push(target);
	}
	const first = obstacles.find(({ isNews }) => isNews) ?? obstacles[0];
	if (first && (named?.length || targets.length === 0)) throw new UsageError(first.text);
	return {
		targets,
		notices: obstacles.flatMap(({ text, isNews }) => isNews ? text : [])
	};
}
function obstacleTo(target) {
	if (!canBeAsked(target)) return "has no runtime that pipegate can ask. Set `contracts.source`.";
	return target.contracts.registry.length === 0 ? "has no file to write. Name one under `contracts.registry`." : void 0;
}

// src/report/registry.ts
const MEANINGS = {
	current: "is what the runtime offers.",
	written: "was written. Commit it, and the plan shows what it breaks.",
	stale: "is stale. Run `pipegate registry`, and commit it."
};
function renderRegistry(report, format, colour) {
	if (format === "json") return renderJson(report);
	return format === "markdown" ? registryMarkdown(report) : registryText(report, styleOf(colour));
}
function registrySentence({ target, file, state }) {
	return `The registry ${code(file)} of ${code(target)} ${MEANINGS[state]}`;
}
function registryText({ registries, notices }, style) {
	const blocks = registries.map((one) => [style[one.state === "stale" ? "red" : "green"](registrySentence(one)), ...one.differences.map((text) => `  ${style.plain(text)}`)]);
	return page(...blocks, noticeLines(notices, style));
}
function registryMarkdown(report, options = {}) {
	const sections = report.registries.map((one) => ({
		essential: true,
		noun: "difference",
		entries: [`${prose(registrySentence(one))}\n`, ...one.differences.map((text) => `- ${prose(text)}`)].map((text) => entryOf$1(text))
	}));
	const title = `### ${report.ok ? "✅" : "❌"} pipegate registry${report.ok ? "" : " failed"} in ${prose(code(report.environment))}`;
	return layOut(title, [...sections, noticeSection(report.notices)], options);
}

export { registry as a, renderRegistry as i, registrySentence as n, registryText as r, registryMarkdown as t };