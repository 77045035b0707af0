import { Gt as integer, Ut as described, Wt as either, Yt as nothing, _n as mapNode, dn as entriesOf, en as refined, hn as keyOf, in as conform, mn as itemsOf, n as sectionsOf, nn as text, qt as list, r as readDocument, rn as withDefault, tn as required, un as child, vn as scalar, yn as textOf } from "./core-AjEM3oKB.js";
import { $ as escapeGlob, N as groupBy, X as findingAt, Y as FindingLog, ct as code, et as folderOf, k as append, lt as codeList, nt as isWithin, pt as plural, tt as foldersAbove } from "./start-CffCBVuZ.js";
import { S as spanOf, _ as string, a as scope, b as formatDuration, c as configShape, d as LENIENCY, f as block, g as nonEmpty, h as labels, i as roleOf, l as jobsShape, m as each, n as filesMatching, o as includesOf, p as checkName, r as hasConfigName, s as CONFIG_FIELDS, t as configsOf, u as DIALECT, v as DEFAULT_INTERVAL, x as parseDuration, y as duration } from "./layout-BdYL_JZQ.js";

// src/systems/prometheus/review/assess.ts
const remainingNames = /* @__PURE__ */ new WeakMap();
function assess(change, surroundings) {
	const { type, name } = change.after ?? change.before;
	if (type === "rule-group") return assessGroup(change, surroundings);
	if (type === "job") return assessJob(change);
	if (type !== "section") return { breaks: [] };
	if (name === "global") return { notes: inheritanceNotes(change, surroundings.after) };
	if (!(change.action === "removed" || change.fields.some(({ action }) => action === "removed")) || !/^(rule|scrape_config)_files$/.test(name)) return {};
	return { notes: ["Prometheus unloads the files that no remaining entry matches."] };
}
function assessJob({ action, before }) {
	if (!before || action === "modified") return {};
	return { breaks: [`Queries and alerts that select the job ${code(before.name)} will get no new samples.`] };
}
function namesIn(group, key) {
	return itemsOf(child(group?.value, "rules")).flatMap((rule) => textOf(child(rule, key)) || []);
}
function assessGroup({ action, before }, surroundings) {
	const kept = remainingNames.get(surroundings) ?? new Set(surroundings.after.flatMap((group) => [...namesIn(group, "record"), ...namesIn(group, "alert")]));
	remainingNames.set(surroundings, kept);
	const lost = (key) => [...new Set(namesIn(before, key))].filter((name) => !kept.has(name));
	const [metrics, alerts] = [lost("record"), lost("alert")];
	const restarts = action === "renamed" && namesIn(before, "alert").length > 0;
	return {
		breaks: [...metrics.length > 0 ? [`${codeList(metrics)} will no longer be recorded.`] : [], ...alerts.length > 0 ? [`${codeList(alerts)} will no longer fire.`] : []],
		notes: restarts ? ["The group's pending and firing alerts start afresh."] : []
	};
}
function inheritanceNotes({ fields }, components) {
	return [{
		global: "scrape_interval",
		type: "job",
		own: "scrape_interval"
	}, {
		global: "evaluation_interval",
		type: "rule-group",
		own: "interval"
	}].flatMap(({ global, type, own }) => {
		if (!fields.some(({ path }) => path[0] === global)) return [];
		const names = components.filter((other) => other.type === type && !child(other.value, own)).map(({ name }) => name);
		const heading = `${code(global)} applies to ${plural(names.length, type.replace("-", " "))}`;
		return names.length > 0 ? [`${heading}: ${codeList(names)}.`] : [];
	});
}

// src/systems/prometheus/review/detect.ts
const CONFIG_KEY = /^["']?(scrape_configs|scrape_config_files|rule_files|remote_write|remote_read|alerting)["']?:/m;
const GROUPS_KEY = /^["']?groups["']?:/m;
const CONTENT = /^(?![ \t]*(#|---|\r?$))/m;
const FOREIGN = /^[^#\n]*(\{\{|\{%|%\{|<%|\b(pipeline_stages|__path__)["']?:)/m;
const FOREIGN_ROOT = /^(tests|clients|positions|server):/m;
async function detect({ files, candidates, sniff }) {
	const [suspects, ruleFiles] = [new Set(candidates.filter(hasConfigName)), []];
	await Promise.all(candidates.map(async (path) => {
		const text = await sniff(path) ?? "";
		if (CONFIG_KEY.test(text)) suspects.add(path);
		else if (GROUPS_KEY.test(text) && await isRuleFile(files, path)) ruleFiles.push(path);
	}));
	const near = new Set([...suspects, ...ruleFiles].flatMap((path) => hasConfigName(path) ? [] : foldersUp(path)));
	for (const path of candidates) if (near.has(folderOf(path))) suspects.add(path);
	const found = (await Promise.all([...suspects].map((path) => instanceAt(files, path)))).flat();
	const loaded = new Set(found.flatMap(({ loads }) => loads));
	const loose = ruleFiles.filter((path) => !loaded.has(path)).sort();
	return [...found.filter(({ config }) => !loaded.has(config)).map(({ config, loads }) => instance(config, [config, ...loads])), ...Array.from(groupBy(loose, folderOf), ([folder, paths]) => instance(folder, paths))];
}
function foldersUp(path) {
	return [...foldersAbove(path), "."];
}
function instance(anchor, paths) {
	const root = foldersUp(paths[0] ?? "").find((folder) => paths.every((path) => isWithin(folder, path))) ?? ".";
	return {
		anchor,
		files: paths.map(escapeGlob),
		root
	};
}
async function instanceAt(files, config) {
	const { source, problem } = await files.text(config);
	const isNamed = hasConfigName(config);
	if (isNamed && !problem && !CONTENT.test(source.text)) return [{
		config,
		loads: []
	}];
	const looksRight = CONFIG_KEY.test(source.text) || isNamed && /^global:|"(global|scrape_configs)"/m.test(source.text);
	const [beforeRules = ""] = source.text.split(GROUPS_KEY);
	const isSure = isNamed && /^scrape_configs:/m.test(source.text);
	if (!looksRight || FOREIGN.test(beforeRules) || !isSure && FOREIGN_ROOT.test(source.text)) return [];
	const [root] = (await files.parse(config, DIALECT)).roots;
	const keys = [...entriesOf(root).keys()];
	const known = keys.filter((key) => Object.hasOwn(CONFIG_FIELDS, key));
	if (!(isNamed ? isSure || !root || known.length * 2 >= keys.length : known.length === keys.length && known.some((key) => /^(scrape_config|rule_files)/.test(key)))) return [];
	return [{
		config,
		loads: includesOf(config, root, { root: "." }).flatMap((include) => filesMatching(files, include)).filter((path) => path !== config)
	}];
}
async function isRuleFile(files, path) {
	const [root, second] = (await files.parse(path, DIALECT)).roots;
	const groups = itemsOf(child(root, "groups"));
	const isPlain = groups.every((group) => [...entriesOf(group)].every(([key, value]) => /^(name|interval|query_offset|limit|labels|rules)$/.test(key) && !isPlaceholder(value)));
	const rules = groups.flatMap((group) => itemsOf(child(group, "rules")));
	const hasRule = rules.some((rule) => child(rule, "expr") && (child(rule, "alert") || child(rule, "record")));
	const isFilled = rules.every((rule) => !isPlaceholder(child(rule, "for")));
	return !second && entriesOf(root).size === 1 && isPlain && hasRule && isFilled;
}
function isPlaceholder(node) {
	return /[{}]/.test(textOf(node) ?? "");
}

// src/systems/prometheus/review/checks.ts
function duplicates(what, members) {
	return [...groupBy(members, ({ name }) => name)].flatMap(([name, [first, ...others]]) => others.map(({ location }) => {
		const { file, line } = first.location.source.position(first?.location.at);
		const where = `${file === location.source.file ? "" : `${code(file)}, `}line ${line}`;
		const message = `Another ${what} is named ${code(name)}, at ${where}. Rename one.`;
		return findingAt(location, "error", "prometheus/duplicate-name", message);
	}));
}
function checkEndpointNames(config, log) {
	for (const key of ["remote_write", "remote_read"]) {
		const named = itemsOf(child(config, key)).map((endpoint) => child(endpoint, "name")).map((node) => ({
			name: textOf(node) ?? "",
			location: log.location(node)
		})).filter(({ name }) => name);
		for (const finding of duplicates(`endpoint of ${code(key)}`, named)) log.findings.push(finding);
	}
}
function checkTimeout(holder, global, log) {
	const node = child(holder, "scrape_timeout");
	const intervals = [holder, global].map((level) => child(level, "scrape_interval"));
	if (intervals.some((written) => written && parseDuration(textOf(written) ?? "") === void 0)) return;
	const interval = intervals.map(spanOf).find(Boolean) ?? 6e4;
	const timeout = spanOf(node) ?? 0;
	if (timeout <= interval) return;
	const [long, short] = [timeout, interval].map((span) => code(formatDuration(span)));
	const message = `The scrape timeout ${long} is longer than the interval ${short}. Shorten it, or scrape less often.`;
	log.error("prometheus/scrape-timeout", node, message);
}
function checkIncludes({ file, includes }, files, own, log) {
	const inTarget = new Set(own);
	for (const include of includes) {
		const { node, written, role, folder } = include;
		const matched = filesMatching(files, include);
		const outside = matched.filter((path) => !inTarget.has(path));
		if (folder === void 0) log.warning("prometheus/unchecked-file", node, `${code(written)} is on the server, so it was not checked. If these files are in the repository, set the target's \`server-root\`.`);
		else if (matched.length === 0) {
			const cause = `${code(written)} matches no file, and Prometheus would reload without those ${role} and report success.`;
			log.error("prometheus/missing-file", node, `${cause} Correct the path, or remove the entry.`);
		} else if (matched.includes(file)) {
			const message = `${code(written)} also matches this config, which Prometheus then refuses as a file of ${role}. Narrow it.`;
			log.error("prometheus/loads-itself", node, message);
		} else if (outside.length > 0) {
			const message = `The target leaves out ${codeList(outside, "and", 3)}, which this loads. Extend its \`files\`.`;
			log.warning("prometheus/unchecked-file", node, message);
		}
	}
}

// src/systems/prometheus/review/groups-shape.ts
const expression = refined(nonEmpty, (node) => scalar(textOf(node)?.trim() ?? ""));
const rule = block({
	...each("record alert", string),
	expr: required(expression),
	...each("for keep_firing_for", duration),
	...each("labels annotations", labels)
}, checkRule);
const group = block({
	name: required(nonEmpty),
	...each("interval query_offset", duration),
	limit: integer(),
	labels,
	rules: withDefault(sparseList(rule), [])
});
const groupsShape = block({ groups: sparseList(group) });
function sparseList(item) {
	return refined(list(either(item, nothing)), (node) => {
		const items = itemsOf(node).flatMap((entry) => entry.type === "map" ? withoutZeroes(entry) : []);
		return {
			type: "list",
			items,
			key: items.some((entry) => child(entry, "alert")) ? "alert" : "record"
		};
	});
}
function withoutZeroes(node) {
	const isZero = (key, value) => value.type === "map" ? value.entries.size === 0 : /^(for|keep_firing_for|interval|limit)$/.test(key) && /^0s?$/.test(textOf(value) ?? "");
	return {
		...node,
		entries: new Map([...node.entries].filter(([key, value]) => !isZero(key, value)))
	};
}
function checkRule(node, log) {
	const refuse = (where, message) => log.error("prometheus/invalid-rule", where, message);
	const record = textOf(child(node, "record"));
	if (Boolean(record) === Boolean(textOf(child(node, "alert")))) refuse(node, "A rule has either `record` or `alert`. Set exactly one of them.");
	else if (record) {
		if (/[{}]/.test(record)) refuse(child(node, "record"), "A metric's name has no braces. Move them to `expr`.");
		else checkName(record, /^[a-zA-Z_:][\w:]*$/, child(node, "record")?.at, log);
		for (const key of [
			"for",
			"keep_firing_for",
			"annotations"
		]) {
			const value = child(node, key);
			if (spanOf(value) || entriesOf(value).size > 0) refuse(keyOf(value), `A recording rule takes no ${code(key)}. Remove it, or make the rule an alert.`);
		}
	}
	const name = child(node, "labels", "__name__");
	if (name) refuse(keyOf(name), "A rule cannot set the label `__name__`. Remove it.");
}

// src/systems/prometheus/review/read.ts
const JOBS = {
	type: "job",
	list: "scrape_configs",
	key: "job_name"
};
const FORMS = {
	config: {
		...JOBS,
		shape: configShape
	},
	jobs: {
		...JOBS,
		shape: jobsShape
	},
	rules: {
		type: "rule-group",
		list: "groups",
		key: "name",
		shape: groupsShape
	}
};
async function read(file, context) {
	const role = await roleOf(file, context);
	if (role === "other") return readDocument(file, context);
	const parsed = await context.files.parse(file, DIALECT);
	if (!parsed.readable) return {
		...parsed,
		components: []
	};
	const log = new FindingLog(parsed.source, parsed.findings);
	const [written = mapNode([]), second] = parsed.roots;
	if (second) log.error("prometheus/extra-document", second, "Prometheus reads only a file's first document. Merge them.");
	const form = FORMS[role];
	const loaded = conform(written, form.shape, log, LENIENCY);
	if (!loaded) return {
		...parsed,
		readable: false,
		findings: log.findings,
		components: []
	};
	const configs = await configsOf(context);
	const owners = configs.filter((config) => config.file === file || config.loads.has(file));
	if (role === "config") checkConfig(loaded, owners.find((config) => config.file === file), context, log);
	else if (owners.length === 0) checkUnloaded(role, configs, log);
	for (const job of role === "rules" ? [] : itemsOf(child(loaded, JOBS.list))) for (const { root } of owners) checkTimeout(job, child(root, "global"), log);
	const detail = owners.length > 0 ? owners.map((config) => config.file) : [file];
	const members = itemsOf(child(loaded, form.list)).flatMap((value) => {
		const name = textOf(child(value, form.key));
		if (name === void 0) return [];
		const location = log.location(child(value, form.key));
		return [{
			type: form.type,
			name,
			location,
			value: without(value, form.key),
			path: [form.list, name],
			detail
		}];
	});
	const repeated = role === "rules" ? duplicates("group of this file", members) : [];
	const skipped = role === "rules" ? [{
		name: "promql",
		reason: "left to promtool"
	}] : [];
	const components = [...members, ...sectionsOf(parsed.source, loaded, [form.list])];
	return {
		...parsed,
		findings: [...log.findings, ...repeated],
		components,
		skipped
	};
}
function crossCheck(models) {
	const byConfig = /* @__PURE__ */ new Map();
	for (const component of models.flatMap(({ components }) => components)) if (component.type === JOBS.type) for (const config of component.detail ?? []) append(byConfig, config, component);
	return [...byConfig.values()].flatMap((jobs) => duplicates("job", jobs));
}
function without(node, key) {
	return {
		...node,
		...mapNode([...entriesOf(node)].filter(([name]) => name !== key))
	};
}
function checkConfig(loaded, config, { files, paths }, log) {
	if ([...entriesOf(config.root).values()].every((value) => value.type === "null")) log.error("prometheus/empty-config", 0, "The config is empty. Prometheus would accept it, and drop every job and rule. Restore its content.");
	checkTimeout(child(loaded, "global"), void 0, log);
	checkEndpointNames(loaded, log);
	checkIncludes(config, files, paths, log);
}
function checkUnloaded(role, configs, log) {
	const isKnown = ({ root, includes }) => root !== void 0 && includes.every((entry) => entry.role !== role || entry.folder !== void 0);
	if (configs.length === 0 || !configs.every(isKnown)) return;
	const key = code(role === "rules" ? "rule_files" : "scrape_config_files");
	log.warning("prometheus/unloaded-file", 0, `No entry of ${key} matches this file, so it has no effect. Add one.`);
}

// src/systems/prometheus/review/rules.ts
const RULES = {
	"prometheus/duration": "A duration is not one that Prometheus can read.",
	"prometheus/duplicate-name": "Two jobs, two remote endpoints, or two groups of one rule file have the same name.",
	"prometheus/scrape-timeout": "A scrape timeout is longer than its interval.",
	"prometheus/empty-config": "The config is empty, which Prometheus accepts by dropping every job and rule.",
	"prometheus/missing-file": "An entry of `rule_files` or `scrape_config_files` matches no file.",
	"prometheus/loads-itself": "An entry of `rule_files` or `scrape_config_files` matches the config itself.",
	"prometheus/invalid-rule": "A rule is not exactly one of a recording rule and an alert.",
	"prometheus/invalid-relabel": "A relabeling step lacks a key that its action needs, or has one that it forbids.",
	"prometheus/invalid-target": "A static target is a URL instead of a host and a port.",
	"prometheus/conflicting-keys": "Two keys that exclude each other are both set.",
	"prometheus/misspelled-key": "A key is one edit away from a real one.",
	"prometheus/extra-document": "A file has a second YAML document, which Prometheus ignores.",
	"prometheus/unknown-key": "Prometheus 3.14 has no such key, so only a later release or a fork could accept it.",
	"prometheus/unchecked-file": "The config loads files that lie outside the target.",
	"prometheus/unloaded-file": "No config of the target loads a file of rules or jobs.",
	"prometheus/version-dependent": "A name or an action is one that not every version of Prometheus accepts."
};

// src/systems/prometheus/review/index.ts
const kind = {
	rules: RULES,
	settings: { "server-root": described("The folder on the server that holds the target's root, by which absolute paths in the config are found.", text({
		pattern: /^(\/|[A-Za-z]:\/)/,
		expected: "an absolute path, such as /etc/prometheus"
	})) },
	checks: ["schema"],
	effect: "reload",
	secrets: [
		"**.tls_config.key",
		"**.headers",
		"**.proxy_connect_header",
		"**.http_headers.*.values"
	],
	detect,
	scope,
	read,
	crossCheck,
	assess
};

// src/systems/prometheus/index.ts
const system = {
	kind,
	runtimes: { prometheus: () => import("./deploy-C3BayD78.js") },
	deployHint: [
		"runtime: prometheus",
		"urls: [\"${RUNTIME_URL}\"]",
		"publish: { directory: \"${CONFIG_DIR}\" }"
	]
};

export { system };