import { r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { $n as listNode, Gn as formatPath, Jn as entriesOf, S as compareReadings, T as compactText, Xn as isScalar, Zn as itemsOf, _t as fileOf, er as mapNode, nr as textOf, qn as child, tr as scalar } from "./core-BY6_hiwC.js";
import { B as parse, L as unique, M as compareText, P as groupBy, X as decode, dt as code, ft as codeList, k as sha256, rt as folderOf, st as relativeTo } from "./start-BN6mBizf.js";
import { _ as spanOf, g as parseDuration, h as formatDuration, p as DEFAULT_INTERVAL } from "./pattern-CLEbRyz_.js";
import { posix } from "node:path";
import { t as configsOf, x as DIALECT } from "./layout-CMaBJ9C0.js";
import { i as publishedPath } from "./release-3Q7X4iWz.js";
import { isDeepStrictEqual } from "node:util";

// src/systems/prometheus/deploy/server.ts
const REQUESTS_AT_ONCE = 8;
var Server = class {
	http;
	#formatted = /* @__PURE__ */ new Map();
	constructor(http) {
		this.http = http;
	}
	async flags() {
		return dataOf(await this.http.get("/api/v1/status/flags"));
	}
	async reload() {
		const answer = await this.http.post("/-/reload");
		if (answer.status === 500 && answer.text.includes("while applying")) throw new Rejected(`${answer} That is most often a broken rule file. The server's log and \`promtool\` name the cause.`);
		answer.orThrow();
	}
	async live() {
		const [flags, info, config, rules] = await Promise.all([
			this.flags(),
			this.http.get("/api/v1/status/runtimeinfo"),
			this.http.get("/api/v1/status/config"),
			this.http.get("/api/v1/rules?exclude_alerts=true")
		]);
		const yaml = dataOf(config).yaml ?? "";
		const [root] = (await parse(decode("config", Buffer.from(yaml)), DIALECT)).roots;
		if (!root) throw new Rejected("The server's account of its config is not YAML. Check that the URL is a Prometheus.");
		const groups = rules.status !== 200 && rules.text.includes("Prometheus Agent") ? [] : dataOf(rules).groups ?? [];
		return {
			configFile: withSlashes(flags["config.file"] ?? ""),
			config: root,
			groups: groups.map(settled),
			lastReloadWorked: dataOf(info).reloadConfigSuccess === true
		};
	}
	async format(expressions) {
		const missing = unique(expressions).filter((expression) => !this.#formatted.has(expression));
		for (let start = 0; start < missing.length; start += REQUESTS_AT_ONCE) {
			const batch = missing.slice(start, start + REQUESTS_AT_ONCE);
			await Promise.all(batch.map(async (query) => this.#formatted.set(query, await this.#formatOne(query))));
		}
		return this.#formatted;
	}
	async #formatOne(query) {
		const answer = await this.http.post("/api/v1/format_query", {
			body: new URLSearchParams({ query }).toString(),
			headers: { "content-type": "application/x-www-form-urlencoded" }
		});
		if (answer.status === 404 || answer.status === 405) throw new Rejected(`${answer} Comparing rules takes Prometheus 2.38 or later, and a proxy must let that request pass.`);
		const { error } = answer.json ?? {};
		return answer.status === 400 && error ? { fault: code(error) } : { text: dataOf(answer) };
	}
};
function withSlashes(path) {
	return path.replaceAll("\\", "/");
}
function dataOf(answer) {
	const { status, data } = answer.orThrow().json ?? {};
	if (status === "success" && data !== void 0 && data !== null) return data;
	throw new Rejected(`${answer} That is not Prometheus's API. Check the URL, which must include any route prefix.`);
}
function settled({ name, file, interval, limit, rules }) {
	return {
		name,
		file: withSlashes(file),
		interval,
		limit,
		rules: rules.map(({ type, name, query, duration, keepFiringFor, labels, annotations }) => {
			return {
				type,
				name,
				query,
				duration,
				keepFiringFor,
				labels,
				annotations
			};
		})
	};
}

// src/systems/prometheus/deploy/reprinting.ts
const READERS = [
	[/(url|server)$/, addressOf],
	[/size/, bytesOf],
	[/^(min|max)_version$/, tlsVersionOf],
	[/(interval|timeout|deadline|backoff|window|offset|time|age_limit)$/, parseDuration]
];
const SIZE_PREFIXES = [
	"",
	"K",
	"M",
	"G",
	"T",
	"P",
	"E"
];
function isZero(node) {
	if (!node) return true;
	if (node.type === "list") return node.items.length === 0;
	if (node.type === "map") return [...node.entries.values()].every(isZero);
	return !node.value || node.text === "0s";
}
function isSameValue(wanted, live, key, parent, folder) {
	const { text } = wanted;
	if (!live) return key === "regex" && text === "(.*)" || parent === "external_labels" && text.includes("$");
	if (!isScalar(live)) return false;
	if (live.text === text || live.type !== "string" && live.value === wanted.value) return true;
	if (parent === "external_labels") return text.includes("$");
	if (parent === "labels") return false;
	if (live.text === "<secret>") return !isZero(wanted);
	if (/(^|_)files?$/.test(/^\d+$/.test(key) ? parent : key)) return withSlashes(live.text) === posix.join(folder, withSlashes(text));
	const read = READERS.find(([keys]) => keys.test(key))?.[1];
	return read?.(text) !== void 0 && read(text) === read(live.text);
}
function addressOf(text) {
	if (!URL.canParse(text)) return void 0;
	const url = new URL(text);
	url.password = "";
	return url.href;
}
function tlsVersionOf(text) {
	return text.replace(/^TLS1(\d)$/, (_, minor) => String(769 + Number(minor)));
}
function bytesOf(text) {
	const parts = [...text.matchAll(/([\d.]+)([KMGTPE]?)i?B|^0$/gy)];
	if (parts.length === 0) return void 0;
	return Math.trunc(parts.reduce((sum, [, amount = 0, prefix = ""]) => sum + Number(amount) * 1024 ** SIZE_PREFIXES.indexOf(prefix), 0));
}

// src/systems/prometheus/deploy/config-proof.ts
const NEVER_FILLED = new RegExp(`^(${[
	"\\w+_(configs|files?|ref)|files|targets|names|namespaces|selectors|alerting|alertmanagers|remote_(write|read)",
	"(sample|target|label|label_\\w+_length|body_size|native_histogram_bucket)_limit|keep_dropped_targets",
	"(external_)?labels|params|(http_)?headers|required_matchers|name|path_prefix|source_labels|target_label|modulus",
	"basic_auth|authorization|oauth2|sigv4|tls_config|username|password|credentials|proxy_url|no_proxy",
	"send_exemplars|send_native_histograms|read_recent|rule_query_offset|track_timestamps_staleness"
].join("|")})$`);
const EXACT_MAPS = /^((external_)?labels|params|(http_)?headers|required_matchers|tls_config|basic_auth)$/;
const DEFAULT_TIMEOUT = 1e4;
function configDifference(expectation, { config, configFile }) {
	const expected = expectation.config?.value;
	if (!expected) return void 0;
	const namesIn = (root) => new Set(itemsOf(child(root, "scrape_configs")).map(jobName));
	const [wanted, running] = [namesIn(expected), namesIn(config)];
	const missing = [...wanted].filter((name) => !running.has(name));
	if (missing.length > 0) return `It lacks the job ${codeList(missing, "and", 4)}.`;
	const extra = [...running].filter((name) => !wanted.has(name));
	if (extra.length > 0) return `It has the job ${codeList(extra, "and", 4)}, which the config does not.`;
	const path = firstDifference(byJobName(withInheritance(expected)), byJobName(config), [], folderOf(configFile));
	return path && `Its config differs at ${code(formatPath(path))}.`;
}
function jobName(job) {
	return textOf(child(job, "job_name")) ?? "";
}
function byJobName(config) {
	return withEntries(config, { scrape_configs: mapNode(itemsOf(child(config, "scrape_configs")).map((job) => [jobName(job), job])) });
}
function withEntries(node, entries) {
	return mapNode(new Map([...entriesOf(node), ...Object.entries(entries)]));
}
function withInheritance(config) {
	const span = (node, key) => spanOf(child(node, key));
	const timed = (node, parent) => {
		const interval = span(node, "scrape_interval") ?? span(parent, "scrape_interval") ?? 6e4;
		const timeout = span(node, "scrape_timeout") ?? Math.min(interval, span(parent, "scrape_timeout") ?? DEFAULT_TIMEOUT);
		return withEntries(node, {
			scrape_interval: printed(interval),
			scrape_timeout: printed(timeout)
		});
	};
	const global = withEntries(timed(child(config, "global")), { evaluation_interval: printed(evaluationInterval(config)) });
	const shared = [...entriesOf(global)].filter(([key]) => /_limit$|^keep_dropped|^scrape_failure/.test(key));
	const jobs = itemsOf(child(config, "scrape_configs")).map((job) => withEntries(timed(job, global), Object.fromEntries(shared.filter(([key]) => isZero(child(job, key))))));
	return withEntries(config, {
		global,
		scrape_configs: listNode(jobs)
	});
}
function evaluationInterval(config) {
	return spanOf(child(config, "global", "evaluation_interval")) ?? 6e4;
}
function printed(milliseconds) {
	return scalar(formatDuration(milliseconds));
}
function modernised(node) {
	const [credentials, credentials_file] = ["bearer_token", "bearer_token_file"].map((key) => child(node, key));
	if (isZero(credentials) && isZero(credentials_file)) return node;
	return withEntries(node, {
		authorization: withEntries(void 0, {
			credentials,
			credentials_file
		}),
		bearer_token: void 0,
		bearer_token_file: void 0
	});
}
function firstDifference(wanted, live, path, folder) {
	const key = String(path.at(-1));
	const parent = String(path.at(-2));
	if (!wanted) return !isZero(live) && (NEVER_FILLED.test(key) || EXACT_MAPS.test(parent)) ? path : void 0;
	if (isZero(wanted) && isZero(live)) return void 0;
	if (isScalar(wanted)) return isSameValue(wanted, live, key, parent, folder) ? void 0 : path;
	if (wanted.type === "map") {
		const isData = EXACT_MAPS.test(key) || key === "scrape_configs";
		const [ours, theirs] = [wanted, live].map((side) => entriesOf(side && !isData ? modernised(side) : side));
		for (const name of /* @__PURE__ */ new Set([...ours?.keys() ?? [], ...theirs?.keys() ?? []])) {
			const found = firstDifference(ours?.get(name), theirs?.get(name), [...path, name], folder);
			if (found) return found;
		}
		return;
	}
	if (wanted.items.length !== itemsOf(live).length) return path;
	const [ours = [], theirs = []] = [wanted.items, itemsOf(live)].map((items) => key === "targets" ? items.toSorted((a, b) => compareText(textOf(a) ?? "", textOf(b) ?? "")) : items);
	for (const [index, item] of ours.entries()) {
		const found = firstDifference(item, theirs[index], [...path, index], folder);
		if (found) return found;
	}
}

// src/systems/prometheus/deploy/expectation.ts
async function expectationOf(release, configFile) {
	const context = release.reading.context;
	const config = configFor(await configsOf(context), release, configFile);
	const loadsOthers = config?.includes.some(({ role, isKnown }) => role === "rules" && !isKnown) ?? true;
	const serverRoot = context.settings["server-root"];
	const expectation = {
		release,
		ruleFiles: []
	};
	for (const { source, components } of release.reading.models) {
		const name = publishedPath(release, source.file);
		const groups = components.filter(({ type, document }) => type === "rule-group" && !document);
		if (source.file === config?.file) expectation.config = {
			name,
			value: configOf(components)
		};
		else if (config?.loads.get(source.file) === "rules") {
			const besideConfig = posix.join(folderOf(configFile), relativeTo(folderOf(config.file), source.file));
			expectation.ruleFiles.push({
				name,
				groups,
				places: [
					besideConfig,
					...serverRoot ? [posix.join(serverRoot, name)] : [],
					...config.includes.flatMap((entry) => entry.placesOf(source.file))
				]
			});
		} else if (loadsOthers && groups.length > 0) expectation.ruleFiles.push({
			name,
			groups
		});
	}
	return expectation;
}
function configFor(configs, release, configFile) {
	if (configs.length < 2) return configs[0];
	const [longest] = endingsOf(configFile).flatMap((ending) => configs.filter(({ file }) => publishedPath(release, file) === ending));
	if (longest) return longest;
	throw new Rejected(`The target has several configs, and the server's ${code(configFile)} is none of them. Give each a target of its own.`);
}
function endingsOf(path) {
	return path.split("/").map((_, start, parts) => parts.slice(start).join("/"));
}
function configOf(components) {
	const jobs = components.filter(({ type }) => type === "job").map(({ name, value }) => mapNode([["job_name", scalar(name)], ...entriesOf(value)]));
	const sections = components.filter(({ type }) => type === "section").map(({ name, value }) => [name, value]);
	return mapNode([...sections, ["scrape_configs", listNode(jobs)]]);
}

// src/systems/prometheus/deploy/rules-proof.ts
function locatorOf(files) {
	const byPlace = new Map(files.flatMap((file) => (file.places ?? []).map((place) => [place, file])));
	const byEnding = new Map(files.filter(({ places }) => !places).map((file) => [file.name, file]));
	return (path) => byPlace.get(path) ?? endingsOf(path).flatMap((ending) => byEnding.get(ending) ?? [])[0];
}
async function rulesDifference({ config, ruleFiles }, groups, server) {
	const locate = locatorOf(ruleFiles);
	const liveByFile = groupBy(groups, ({ file }) => locate(file));
	const expressions = [];
	for (const file of ruleFiles) {
		const running = new Map(liveByFile.get(file)?.map((group) => [group.name, group]));
		for (const group of file.groups) {
			const live = running.get(group.name);
			const subject = `the group ${code(group.name)} of ${code(file.name)}`;
			if (!live && rulesOf(group).length === 0) continue;
			if (!live) return `It lacks ${subject}.`;
			running.delete(group.name);
			const difference = groupDifference(group, live, config && evaluationInterval(config.value));
			if (difference) return `In ${subject}, ${difference}.`;
			for (const [index, { name, query }] of live.rules.entries()) {
				const written = expressionOf(rulesOf(group)[index]);
				if (written !== query) expressions.push({
					written,
					live: query,
					subject: `${subject}, the rule ${code(name)}`
				});
			}
		}
		const [extra] = running.keys();
		if (extra !== void 0) return `It has a group ${code(extra)} that ${code(file.name)} does not.`;
	}
	const ours = await server.format(expressions.map(({ written }) => written));
	const doubtful = expressions.filter(({ written, live }) => !isDeepStrictEqual(ours.get(written), { text: live }));
	const theirs = await server.format(doubtful.map(({ live }) => live));
	const other = doubtful.find(({ written, live }) => !isDeepStrictEqual(ours.get(written), theirs.get(live)));
	return other && `In ${other.subject} has another expression.`;
}
function rulesOf(group) {
	return itemsOf(child(group?.value, "rules"));
}
function expressionOf(rule) {
	return textOf(child(rule, "expr")) ?? "";
}
function nameOf(rule) {
	return textOf(child(rule, "alert")) || (textOf(child(rule, "record")) ?? "");
}
function groupDifference(group, live, usualInterval) {
	const interval = spanOf(child(group.value, "interval")) ?? usualInterval;
	if (interval !== void 0 && interval !== milliseconds(live.interval)) return "the interval differs";
	if (Number(textOf(child(group.value, "limit")) ?? 0) !== (live.limit ?? 0)) return "the limit differs";
	const rules = rulesOf(group);
	const names = live.rules.map(({ name }) => name);
	if (!isDeepStrictEqual(rules.map(nameOf), names)) return "there are other rules, or another order";
	for (const [index, rule] of rules.entries()) {
		const [wanted, found] = [settingsOf(rule, group.value), settingsOfLive(live.rules[index])];
		const key = Object.keys(wanted).find((name) => !isDeepStrictEqual(wanted[name], found[name]));
		if (key) return `the rule ${code(nameOf(rule))} differs in ${code(key)}`;
	}
}
function settingsOf(rule, group) {
	const texts = (...maps) => filled(maps.flatMap((node) => Array.from(entriesOf(node), ([name, value]) => [name, textOf(value) ?? ""])));
	return {
		alert: Boolean(textOf(child(rule, "alert"))),
		for: spanOf(child(rule, "for")) ?? 0,
		keep_firing_for: spanOf(child(rule, "keep_firing_for")) ?? 0,
		labels: texts(child(group, "labels"), child(rule, "labels")),
		annotations: texts(child(rule, "annotations"))
	};
}
function settingsOfLive({ type, duration, keepFiringFor, labels, annotations }) {
	return {
		alert: type === "alerting",
		for: milliseconds(duration),
		keep_firing_for: milliseconds(keepFiringFor),
		labels: filled(Object.entries(labels ?? {})),
		annotations: filled(Object.entries(annotations ?? {}))
	};
}
function filled(entries) {
	return new Map([...new Map(entries)].filter(([, value]) => value !== ""));
}
function milliseconds(seconds = 0) {
	return Math.round(seconds * 1e3);
}

// src/systems/prometheus/deploy/unproven.ts
async function unprovenFiles(old, now, live, server) {
	const changed = compareReadings(old.release.reading, now.release.reading).comparisons.flatMap(({ before, after }) => [...before ? [publishedPath(old.release, fileOf(before))] : [], ...after ? [publishedPath(now.release, fileOf(after))] : []]);
	async function isShown(name) {
		if (name === old.config?.name || name === now.config?.name) return !old.config || configDifference(old, live) !== void 0;
		const [was, is] = [old, now].map(({ ruleFiles }) => ruleFiles.find((file) => file.name === name));
		if (!was || !is) return was !== is;
		return await rulesDifference({
			...now,
			ruleFiles: [was]
		}, live.groups, server) !== void 0;
	}
	const unproven = [];
	for (const name of unique(changed)) if (!await isShown(name)) unproven.push(name);
	return unproven;
}

// src/systems/prometheus/deploy/driver.ts
function connect({ http, note }) {
	const server = new Server(http);
	async function preflight({ to }) {
		const flags = await server.flags();
		if (flags["web.enable-lifecycle"] !== "true") throw new Rejected("The server takes no reload requests. Start it with `--web.enable-lifecycle`, or send SIGHUP with the `command` runtime.");
		const { ruleFiles } = await expectationOf(to, withSlashes(flags["config.file"] ?? ""));
		const rules = ruleFiles.flatMap(({ name, groups }) => groups.flatMap(rulesOf).map((rule) => ({
			file: name,
			rule
		})));
		const formatted = await server.format(rules.map(({ rule }) => expressionOf(rule)));
		for (const { file, rule } of rules) {
			const result = formatted.get(expressionOf(rule));
			if (result && "fault" in result) throw new Rejected(`The server cannot parse the rule ${code(nameOf(rule))} of ${code(file)}: ${result.fault}.`);
		}
	}
	async function observe(release, gone) {
		const live = await server.live();
		const expected = await expectationOf(release, live.configFile);
		const outgoing = await Promise.all(gone.map((earlier) => expectationOf(earlier, live.configFile)));
		const locate = locatorOf(expected.ruleFiles);
		const strays = unique(live.groups.map(({ file }) => file)).filter((file) => !locate(file));
		const locateOutgoing = locatorOf(outgoing.flatMap(({ ruleFiles }) => ruleFiles));
		const foreign = strays.filter((file) => !locateOutgoing(file));
		const seen = {
			fingerprint: digestOf(live),
			foreign,
			retained: strays.flatMap((file) => locateOutgoing(file)?.name ?? [])
		};
		const difference = configDifference(expected, live) ?? await rulesDifference(expected, live.groups, server) ?? (live.lastReloadWorked ? void 0 : "Its last reload failed, so the files on its disk are not what it has loaded.");
		if (difference) return {
			...seen,
			difference
		};
		if (foreign.length > 0) note(`The server also has rules from outside the target: ${codeList(foreign, "and", 4)}.`);
		const unproven = (await Promise.all(outgoing.map((old) => unprovenFiles(old, expected, live, server)))).flat();
		if (unproven.length === 0) return seen;
		return {
			...seen,
			indistinct: `Prometheus does not show what changed in ${codeList(unique(unproven), "and", 4)}.`
		};
	}
	return {
		preflight,
		reload: () => server.reload().then(() => "loaded"),
		observe
	};
}
function digestOf({ config, groups }) {
	return sha256([compactText(config), ...groups.map((group) => JSON.stringify(group)).sort(compareText)].join("\n"));
}

export { connect };