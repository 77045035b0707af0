import { r as __toESM } from "./rolldown-runtime-C3_H_H2D.js";
import { K as formatOf, at as resolveInside, ct as code, et as folderOf, lt as codeList, rt as nameOf, st as closest, ut as didYouMean } from "./start-CffCBVuZ.js";
import { Bt as anything, C as yaml11, Gt as integer, Ht as boolean, Jt as map, Xt as number, Zt as object, _n as mapNode, dn as entriesOf, en as refined, fn as fromPlain, hn as keyOf, in as conform, mn as itemsOf, nn as text, qt as list, rn as withDefault, st as require_posix, tn as required, un as child, vn as scalar, w as yaml12, yn as textOf } from "./core-AjEM3oKB.js";
import { posix } from "node:path";

// src/systems/prometheus/review/duration.ts
const DEFAULT_INTERVAL = 6e4;
const DAY = 864e5;
const UNITS = Object.entries({
	y: 365 * DAY,
	w: 7 * DAY,
	d: DAY,
	h: 36e5,
	m: 6e4,
	s: 1e3,
	ms: 1
});
const GRAMMAR = new RegExp(`^(?=.)${UNITS.map(([unit]) => `(?:(\\d+)${unit})?`).join("")}$`);
const LONGEST = 2 ** 63 / 1e6;
function parseDuration(written) {
	if (written === "0") return 0;
	const amounts = GRAMMAR.exec(written)?.slice(1);
	const total = amounts && UNITS.reduce((sum, [, size], index) => sum + Number(amounts[index] ?? 0) * size, 0);
	return total !== void 0 && total < LONGEST ? total : void 0;
}
function formatDuration(milliseconds) {
	let [printed, rest] = ["", milliseconds];
	for (const [unit, size] of UNITS) {
		if (rest < size || size > DAY && rest % size !== 0) continue;
		printed += `${Math.floor(rest / size)}${unit}`;
		rest %= size;
	}
	return printed || "0s";
}
function spanOf(node) {
	return parseDuration(textOf(node) ?? "") || void 0;
}
const duration = refined(text({ verbatim: true }), (node, log) => {
	const written = textOf(node) ?? "";
	const milliseconds = parseDuration(written);
	if (milliseconds !== void 0) return scalar(formatDuration(milliseconds));
	log.error("prometheus/duration", node, `${code(written)} is no duration that Prometheus can read. Write whole numbers with the units y, w, d, h, m, s and ms, largest first, such as \`1m30s\`.`);
});

// src/systems/prometheus/review/loader.ts
const DIALECT = {
	format: "yaml",
	plain
};
const LENIENCY = {
	nullField: "kept",
	coerce(node, wanted) {
		if (node.type === "null" && wanted === "string") return scalar("");
		return node.type === "float" && wanted === "integer" ? scalar(Math.trunc(node.value)) : void 0;
	}
};
function plain(written) {
	if (/^[yYnN]$/.test(written)) return {
		...scalar(/y/i.test(written)),
		text: written
	};
	return /^[-+]?[\d.]+[eE][-+]?\d+$/.test(written) ? yaml12(written) : yaml11(written);
}
const string = text({ verbatim: true });
const nonEmpty = text({
	verbatim: true,
	pattern: /^./s,
	expected: "text that is not empty"
});
const count = integer({ min: 0 });
const labels = refined(map(string), (node, log) => {
	for (const [name, value] of entriesOf(node)) checkName(name, /^[a-zA-Z_]\w*$/, keyOf(value), log);
});
function checkName(name, classic, at, log) {
	if (name === "") log.error("schema/value", at, "A name must not be empty.");
	else if (!classic.test(name)) {
		const message = `Prometheus 2 refuses the name ${code(name)}. Use letters, digits and _, unless you run version 3.`;
		log.warning("prometheus/version-dependent", at, message);
	}
}
function block(fields, check) {
	const known = Object.keys(fields);
	return refined(object(fields, { open: true }), (node, log) => {
		for (const [key, value] of entriesOf(node)) if (!Object.hasOwn(fields, key)) reportKey(key, value, known, log);
		const entries = Array.from(entriesOf(node), ([key, value]) => {
			const field = value.type === "null" && Object.hasOwn(fields, key) ? fields[key] : void 0;
			return [key, field ? loadedForNull(key, value, field, log) : value];
		});
		const loaded = {
			...node,
			...mapNode(entries)
		};
		check?.(loaded, log);
		return loaded;
	});
}
function loadedForNull(key, { at, keyAt }, field, log) {
	if (field.required) log.error("schema/required", keyAt, `${code(key)} needs a value.`);
	if (field.default === void 0) return void 0;
	const zero = field.type === "boolean" ? false : field.type === "string" && field.refine !== duration.refine ? "" : void 0;
	const loaded = conform(fromPlain(zero ?? field.default), field, log, LENIENCY);
	return loaded && {
		...loaded,
		at,
		keyAt
	};
}
function reportKey(key, value, known, log) {
	const isDiscovery = key.endsWith("_sd_configs");
	const meant = isDiscovery ? void 0 : closest(key, known, 1);
	if (meant !== void 0) {
		const message = `Prometheus refuses the key ${code(key)}. Did you mean ${code(meant)}?`;
		log.error("prometheus/misspelled-key", keyOf(value), message);
	} else {
		const advice = didYouMean(key, known) || " Check its indentation. If your version has it, lower this rule in `policy.rules`.";
		const message = `Prometheus 3.14 has no key ${code(key)} here, and refuses keys that it does not know.${advice}`;
		log.add(isDiscovery ? "warning" : "error", "prometheus/unknown-key", keyOf(value), message);
	}
}
function each(keys, shape) {
	return Object.fromEntries(keys.split(/\s+/).map((key) => [key, shape]));
}

// src/systems/prometheus/review/client.ts
const opaque = map(anything);
function atMostOne(...groups) {
	return (node, log) => {
		for (const keys of groups) {
			const set = keys.filter((key) => child(node, key) && textOf(child(node, key)) !== "");
			if (set.length < 2) continue;
			const message = `Prometheus refuses ${codeList(set)} together. Keep one.`;
			log.error("prometheus/conflicting-keys", keyOf(child(node, set.at(-1))), message);
		}
	};
}
function sourced(names, others = {}) {
	const groups = names.map((name) => [
		name,
		`${name}_file`,
		`${name}_ref`
	]);
	return block({
		...each(groups.flat().join(" "), string),
		...others
	}, atMostOne(...groups));
}
const checkOneLogin = atMostOne([
	"basic_auth",
	"authorization",
	"oauth2",
	"bearer_token",
	"bearer_token_file"
]);
function client(fields, check) {
	const shared = {
		basic_auth: sourced(["username", "password"]),
		authorization: sourced(["credentials"], { type: string }),
		tls_config: sourced([
			"ca",
			"cert",
			"key"
		], {
			...each("server_name min_version max_version", string),
			insecure_skip_verify: boolean
		}),
		...each("oauth2 proxy_connect_header http_headers", opaque),
		...each("bearer_token bearer_token_file proxy_url no_proxy", string),
		...each("follow_redirects enable_http2 proxy_from_environment", boolean)
	};
	return block({
		...shared,
		...fields
	}, (node, log) => {
		checkOneLogin(node, log);
		check?.(node, log);
	});
}

// src/systems/prometheus/review/relabel.ts
const DEFAULTS = {
	separator: ";",
	regex: "(.*)",
	replacement: "$1",
	modulus: "0"
};
const TO_LABEL = ["target_label"];
const CHANGE_OF_CASE = {
	needs: TO_LABEL,
	forbids: ["replacement"]
};
const BY_EQUALITY = {
	needs: TO_LABEL,
	forbids: [
		"regex",
		"modulus",
		"separator",
		"replacement"
	]
};
const BY_NAME = { forbids: [
	"source_labels",
	"target_label",
	"modulus",
	"separator",
	"replacement"
] };
const ACTIONS = /* @__PURE__ */ new Map([
	["replace", { needs: TO_LABEL }],
	["keep", {}],
	["drop", {}],
	["keepequal", BY_EQUALITY],
	["dropequal", BY_EQUALITY],
	["hashmod", { needs: ["target_label", "modulus"] }],
	["labelmap", {}],
	["labeldrop", BY_NAME],
	["labelkeep", BY_NAME],
	["lowercase", CHANGE_OF_CASE],
	["uppercase", CHANGE_OF_CASE]
]);
const action = refined(string, (node) => scalar(textOf(node)?.toLowerCase() ?? ""));
const relabeling = list(block({
	source_labels: list(string),
	separator: withDefault(string, DEFAULTS.separator),
	regex: withDefault(refined(string, checkRegex), DEFAULTS.regex),
	modulus: count,
	target_label: string,
	replacement: withDefault(string, DEFAULTS.replacement),
	action: withDefault(action, "replace")
}, checkStep));
function checkStep(step, log) {
	const node = child(step, "action");
	const name = textOf(node);
	if (name === void 0) return;
	const demands = ACTIONS.get(name);
	if (!demands) {
		const meant = closest(name, ACTIONS.keys(), 2);
		const message = `Prometheus 3.14 has no action ${code(name)}. Use ${codeList(meant ? [meant] : [...ACTIONS.keys()], "or", 12)}.`;
		if (meant || name === "") log.error("prometheus/invalid-relabel", node, message);
		else log.warning("prometheus/version-dependent", node, message);
		return;
	}
	const isSet = (key) => {
		const value = child(step, key);
		return itemsOf(value).length > 0 || textOf(value) !== void 0 && textOf(value) !== (DEFAULTS[key] ?? "");
	};
	for (const key of demands.needs?.filter((needed) => !isSet(needed)) ?? []) log.error("prometheus/invalid-relabel", step, `The action ${code(name)} needs ${code(key)}. Add it.`);
	for (const key of demands.forbids?.filter(isSet) ?? []) {
		const message = `The action ${code(name)} takes no ${code(key)}. Remove it.`;
		log.error("prometheus/invalid-relabel", child(step, key), message);
	}
}
const LITERALS = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\^?[a-z]+:\]|\\.|[^\]])*\]?/gs;
function checkRegex(node, log) {
	const structure = (textOf(node) ?? "").replace(LITERALS, "x");
	const refuse = (fault) => log.error("prometheus/invalid-relabel", node, fault);
	if (/\(\?<?[=!]/.test(structure)) refuse("Prometheus's regular expressions cannot look ahead or behind. Use a `keep` or `drop` step instead.");
	else if (structure.split("(").length !== structure.split(")").length) refuse("The parentheses of this regular expression do not balance. Close the group, or escape the character.");
	else if (/(^|[(|])[*+]/.test(structure)) refuse("A `*` or `+` in this regular expression has nothing to repeat. Write `.*` for any text.");
}

// src/systems/prometheus/review/job-shape.ts
const MECHANISMS = `aws azure consul digitalocean dns docker dockerswarm ec2 eureka gce hetzner http ionos kubernetes kuma
  lightsail linode marathon nerve nomad oci openstack outscale ovhcloud puppetdb scaleway serverset stackit triton uyuni
  vultr`;
const targetFile = text({
	verbatim: true,
	pattern: /^(?=[^*]*(\*[^/]*)?$).*\.(json|yml|yaml|JSON|YML|YAML)$/,
	expected: "a path that ends in .json, .yml or .yaml, with * in its last part only"
});
const discovery = {
	static_configs: list(block({
		targets: list(string, { unordered: true }),
		labels
	})),
	file_sd_configs: list(block({
		files: required(list(targetFile, { least: 1 })),
		refresh_interval: duration
	})),
	...each(MECHANISMS.replace(/\w+/g, "$&_sd_configs"), list(object({ refresh_interval: duration }, { open: true })))
};
const inherited = {
	...each("scrape_interval scrape_timeout", duration),
	...each("sample_limit target_limit keep_dropped_targets", count),
	...each("label_limit label_name_length_limit label_value_length_limit", count),
	...each("body_size_limit scrape_failure_log_file metric_name_validation_scheme metric_name_escaping_scheme", string),
	...each("scrape_native_histograms always_scrape_classic_histograms convert_classic_histograms_to_nhcb", boolean),
	extra_scrape_metrics: boolean,
	scrape_protocols: list(string)
};
const job = client({
	job_name: required(nonEmpty),
	metrics_path: withDefault(string, "/metrics"),
	scheme: withDefault(string, "http"),
	honor_labels: withDefault(boolean, false),
	...each("honor_timestamps follow_redirects enable_http2", withDefault(boolean, true)),
	...each("track_timestamps_staleness enable_compression scrape_classic_histograms", boolean),
	params: map(list(string)),
	fallback_scrape_protocol: string,
	native_histogram_bucket_limit: count,
	native_histogram_min_bucket_factor: number(),
	...each("relabel_configs metric_relabel_configs", relabeling),
	...inherited,
	...discovery
}, checkStaticTargets);
function checkStaticTargets(holder, log) {
	if (itemsOf(child(holder, "relabel_configs")).length > 0) return;
	for (const target of itemsOf(child(holder, "static_configs")).flatMap((group) => itemsOf(child(group, "targets")))) {
		if (!textOf(target)?.includes("/")) continue;
		log.error("prometheus/invalid-target", target, "A target is a host and a port, without a scheme or a path. Set those in keys of their own.");
	}
}

// src/systems/prometheus/review/config-shape.ts
const global = block({
	...inherited,
	...each("scrape_interval evaluation_interval", withDefault(duration, "1m")),
	rule_query_offset: duration,
	query_log_file: string,
	external_labels: labels
});
const alertmanager = client({
	scheme: withDefault(string, "http"),
	timeout: withDefault(duration, "10s"),
	...each("path_prefix api_version", string),
	...each("relabel_configs alert_relabel_configs", relabeling),
	sigv4: opaque,
	...discovery
}, checkStaticTargets);
const endpoint = {
	url: required(nonEmpty),
	name: string,
	headers: map(string)
};
const remoteWrite = client({
	...endpoint,
	remote_timeout: withDefault(duration, "30s"),
	write_relabel_configs: relabeling,
	protobuf_message: string,
	...each("send_exemplars send_native_histograms round_robin_dns failed_request_logging", boolean),
	...each("sigv4 azuread google_iam", opaque),
	queue_config: block({
		...each("capacity max_shards min_shards max_samples_per_send", count),
		...each("batch_send_deadline min_backoff max_backoff sample_age_limit", duration),
		retry_on_http_429: boolean
	}),
	metadata_config: block({
		send: boolean,
		send_interval: duration,
		max_samples_per_send: count
	})
});
const remoteRead = client({
	...endpoint,
	remote_timeout: withDefault(duration, "1m"),
	chunked_read_limit: count,
	required_matchers: map(string),
	...each("read_recent filter_external_labels", boolean)
});
const glob = text({
	verbatim: true,
	pattern: /^[^*]*(\*[^/]*)?$/,
	expected: "a path with * in its last part only"
});
const CONFIG_FIELDS = {
	global: withDefault(global, {}),
	...each("rule_files scrape_config_files", list(glob, { unordered: true })),
	scrape_configs: list(job),
	alerting: block({
		alert_relabel_configs: relabeling,
		alertmanagers: list(alertmanager)
	}),
	remote_write: list(remoteWrite),
	remote_read: list(remoteRead),
	...each("storage tracing runtime otlp", opaque)
};
const configShape = block(CONFIG_FIELDS);
const jobsShape = block({ scrape_configs: list(job) });

// src/systems/prometheus/review/includes.ts
var import_posix = /* @__PURE__ */ __toESM(require_posix(), 1);
const KEYS = {
	rules: "rule_files",
	jobs: "scrape_config_files"
};
function includesOf(file, config, mount) {
	return ["rules", "jobs"].flatMap((role) => itemsOf(child(config, KEYS[role])).map((node) => {
		const written = textOf(node) ?? "";
		const [base, pattern] = resolve(written, folderOf(file), mount) ?? [];
		if (base === void 0 || pattern === void 0) return {
			role,
			node,
			written,
			matches: () => false
		};
		const prefix = base === "." ? "" : `${base}/`;
		const glob = globOf(pattern);
		const matches = (path) => path.startsWith(prefix) && glob.test(path.slice(prefix.length));
		return {
			role,
			node,
			written,
			folder: base,
			matches
		};
	}));
}
function resolve(written, home, { root, serverRoot }) {
	let [start, path] = [home, posix.normalize(written.replaceAll("\\", "/"))];
	if (/^([a-z]:)?\//i.test(path)) {
		const prefix = serverRoot && posix.join(serverRoot, "/");
		if (!prefix || !path.startsWith(prefix)) return void 0;
		[start, path] = [root, path.slice(prefix.length)];
	}
	const fixed = /^[^*?[]*\//.exec(path)?.[0] ?? "";
	const folder = resolveInside(start, fixed);
	return folder === void 0 ? void 0 : [folder, path.slice(fixed.length)];
}
function globOf(pattern) {
	const escaped = pattern.replace(/[{}()!+@|]/g, "\\$&");
	return import_posix.default.makeRe(escaped || ".", {
		dot: true,
		noglobstar: true,
		fastpaths: false
	});
}

// src/systems/prometheus/review/layout.ts
const CONFIG_KEYS = Object.keys(CONFIG_FIELDS);
const CONFIG_KEY = new RegExp(`(^|[{,]\\s*)["']?(${CONFIG_KEYS.join("|")})["']?\\s*:`, "m");
const configs = /* @__PURE__ */ new WeakMap();
function configsOf(context) {
	const found = configs.get(context) ?? findConfigs(context);
	configs.set(context, found);
	return found;
}
function hasConfigName(file) {
	return /^prometheus\.ya?ml$/i.test(nameOf(file));
}
function filesMatching(files, { folder, matches }) {
	return folder === void 0 ? [] : files.under(folder).filter(matches);
}
function roleByShape(root) {
	if (child(root, "tests") || child(root, "route")) return "other";
	if (child(root, "groups")) return "rules";
	return CONFIG_KEYS.some((key) => entriesOf(root).has(key)) ? "config" : "other";
}
async function roleOf(file, context) {
	const all = await configsOf(context);
	if (all.some((config) => config.file === file)) return "config";
	const named = all.map(({ loads }) => loads.get(file)).find(Boolean);
	if (named || formatOf(file) !== "yaml") return named ?? "other";
	const role = roleByShape((await context.files.parse(file, DIALECT)).roots[0]);
	return role === "config" ? "jobs" : role;
}
async function findConfigs({ files, paths, root: folder, settings }) {
	const yaml = paths.filter((path) => formatOf(path) === "yaml");
	const verdicts = await Promise.all(yaml.map((file) => looksLikeConfig(files, file, yaml.length === 1)));
	const candidates = await Promise.all(yaml.filter((_, index) => verdicts[index]).map(async (file) => {
		const [root] = (await files.parse(file, DIALECT)).roots;
		const includes = includesOf(file, root, {
			root: folder,
			serverRoot: settings["server-root"]
		});
		const loads = includes.flatMap((entry) => filesMatching(files, entry).map((path) => [path, entry.role]));
		return {
			file,
			root,
			includes,
			loads: new Map(loads)
		};
	}));
	const loaded = new Set(candidates.flatMap(({ loads }) => [...loads.keys()]));
	const takesJobs = candidates.some(({ includes }) => includes.some(({ role }) => role === "jobs"));
	return candidates.filter(({ file, root, includes }) => includes.length > 0 || !loaded.has(file) && (hasConfigName(file) || !takesJobs || !holdsOnlyJobs(root)));
}
async function looksLikeConfig(files, file, isAlone) {
	if (!(hasConfigName(file) || !/rule|alert|target/i.test(file) && (isAlone || /prom/i.test(nameOf(file)))) && !CONFIG_KEY.test((await files.text(file)).source.text)) return false;
	const [root] = (await files.parse(file, DIALECT)).roots;
	const holdsOnlyRules = child(root, "groups") !== void 0 && entriesOf(root).size === 1;
	return !root || roleByShape(root) === "config" || hasConfigName(file) && !holdsOnlyRules;
}
function holdsOnlyJobs(root) {
	return entriesOf(root).size === 1 && child(root, "scrape_configs") !== void 0;
}
async function scope(changed, context) {
	const { files, paths } = context;
	const own = paths.filter((path) => changed.has(path));
	const gone = [...changed].filter((path) => !files.has(path));
	if (own.length + gone.length === 0) return [];
	const wanted = new Set(own);
	for (const { file, includes, loads } of await configsOf(context)) {
		if (changed.has(file)) return [...paths];
		if (includes.some(({ matches }) => gone.some(matches))) wanted.add(file);
		const jobFiles = [...loads].filter(([, role]) => role === "jobs").map(([path]) => path);
		if (jobFiles.some((path) => changed.has(path))) for (const path of [file, ...jobFiles]) wanted.add(path);
	}
	return paths.filter((path) => wanted.has(path));
}

export { spanOf as S, string as _, scope as a, formatDuration as b, configShape as c, LENIENCY as d, block as f, nonEmpty as g, labels as h, roleOf as i, jobsShape as l, each as m, filesMatching as n, includesOf as o, checkName as p, hasConfigName as r, CONFIG_FIELDS as s, configsOf as t, DIALECT as u, DEFAULT_INTERVAL as v, parseDuration as x, duration as y };