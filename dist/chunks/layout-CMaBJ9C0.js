import { r as __toESM } from "./rolldown-runtime-C3_H_H2D.js";
import { I as someOf, J as formatOf, L as unique, P as groupBy, Q as FindingLog, at as isWithin, ct as resolveInside, dt as code, ft as codeList, j as cached, mt as didYouMean, ot as nameOf, rt as folderOf, ut as closest } from "./start-BN6mBizf.js";
import { An as list, Bn as withDefault, Cn as anything, Fn as oneOf, Jn as entriesOf, Ln as refined, Nn as number, O as yaml11, On as integer, Pn as object, Qn as keyOf, Rn as required, Tn as boolean, Vn as conform, Yn as fromPlain, Zn as itemsOf, jn as map, jt as require_posix, k as yaml12, nr as textOf, qn as child, rr as toPlain, tr as scalar, zn as text } from "./core-BY6_hiwC.js";
import { posix } from "node:path";
import { t as withEntry } from "./edit-CDYdfUZC.js";
import { d as looksLikeManifest, f as resourcesIn, m as duration, r as patternProblem } from "./pattern-CLEbRyz_.js";

// src/systems/prometheus/review/loader.ts
var import_posix = /* @__PURE__ */ __toESM(require_posix(), 1);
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
		let loaded = node;
		for (const [key, value] of entriesOf(node)) {
			const field = Object.hasOwn(fields, key) ? fields[key] : void 0;
			if (!field) reportKey(key, value, known, log);
			else if (value.type === "null") loaded = withEntry(loaded, key, loadedForNull(key, value, field, log));
		}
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

// src/systems/prometheus/review/compose.ts
const COMPOSE_FILE = /(^|\/)((docker-)?compose|docker-([\w-]+-)?stack|stack)([.-][^/]*)?\.ya?ml$/i;
const known = /* @__PURE__ */ new WeakMap();
function isComposeFile(path) {
	return COMPOSE_FILE.test(path);
}
function containersIn(files) {
	return cached(known, files, () => readContainers(files));
}
function mountAt({ mounts }, place) {
	return mounts.findLast(({ to }) => isWithin(to, place));
}
function placesOf(container, file) {
	return container.mounts.flatMap((mount) => {
		if (mount.from === void 0 || !isWithin(mount.from, file)) return [];
		const place = posix.join(mount.to, posix.relative(`/${mount.from}`, `/${file}`));
		return mountAt(container, place)?.to === mount.to ? place : [];
	});
}
function configsRunBy(container) {
	if (container.image !== void 0 && !/(^|\/)prometheus([:@]|$)/.test(container.image)) return [];
	const { configAt, mounts } = container;
	const deepest = mountAt(container, configAt)?.to;
	return mounts.flatMap(({ from, to }) => from && to === deepest ? posix.join(from, posix.relative(to, configAt)) : []);
}
async function readContainers(files) {
	const services = await Promise.all(files.paths.filter(isComposeFile).map(async (file) => {
		const [root] = (await files.parse(file)).roots;
		return Array.from(entriesOf(child(root, "services")), ([name, service]) => ({
			file,
			root,
			name,
			service
		}));
	}));
	return Array.from(groupBy(services.flat(), ({ file, name }) => `${folderOf(file)}\0${name}`).values(), (parts) => {
		const all = (key) => parts.flatMap(({ service }) => child(service, key) ?? []);
		const image = all("build").length > 0 ? void 0 : textOf(all("image")[0]);
		const words = [...all("entrypoint"), ...all("command")].flatMap((node) => [node, ...itemsOf(node)].map(textOf));
		const usual = image?.includes("bitnami") ? "/opt/bitnami/prometheus/conf" : "/etc/prometheus";
		const configAt = /-config\.file[= ]+["']?(\/[^\s"']+)/.exec(words.join(" "))?.[1] ?? `${usual}/prometheus.yml`;
		const mounts = parts.flatMap(({ file, root, service }) => bindingsOf(service, root).map(([from, to]) => ({
			from: inRepository(from, folderOf(file), files),
			to: posix.resolve("/", to)
		})));
		mounts.sort((a, b) => a.to.length - b.to.length);
		return {
			files: parts.map(({ file }) => file),
			image,
			configAt: posix.normalize(configAt),
			mounts
		};
	});
}
function bindingsOf(service, root) {
	const volumes = itemsOf(child(service, "volumes")).map((volume) => {
		if (volume.type === "map") return [textOf(child(volume, "type")) === "bind" ? textOf(child(volume, "source")) : void 0, textOf(child(volume, "target")) ?? ""];
		const [, from = "", to = from] = /^((?:\$\{[^}]*\}|[^:])*)(?::([^:]*))?/.exec(textOf(volume) ?? "") ?? [];
		return [/^[.$]/.test(from) ? from : void 0, to];
	});
	const configs = itemsOf(child(service, "configs")).map((use) => {
		const name = textOf(child(use, "source") ?? use) ?? "";
		return [textOf(child(root, "configs", name, "file")), textOf(child(use, "target")) ?? name];
	});
	return [...volumes, ...configs].filter(([, to]) => to !== "");
}
function inRepository(written, home, files) {
	const path = written && resolveInside(home, written.replace(/^\$(PWD|\{PWD[^}]*\})/, "."));
	return path && (files.has(path) || files.under(path).length > 0) ? path : void 0;
}

// src/systems/prometheus/review/includes.ts
function includesOf(file, config, site) {
	const discoveries = [child(config, "scrape_configs"), child(config, "alerting", "alertmanagers")].flatMap(itemsOf).flatMap((holder) => itemsOf(child(holder, "file_sd_configs")));
	return [
		["rules", [child(config, "rule_files")]],
		["jobs", [child(config, "scrape_config_files")]],
		["targets", discoveries.map((discovery) => child(discovery, "files"))]
	].flatMap(([role, nodes]) => nodes.flatMap(itemsOf).map((node) => includeOf(role, node, file, site)));
}
function includeOf(role, node, config, site) {
	const { files, containers } = site;
	const written = textOf(node) ?? "";
	const path = posix.normalize(written.replaceAll("\\", "/"));
	const [folder, pattern = ""] = resolve(path, folderOf(config), site) ?? [];
	const [prefix, glob] = [folder === "." ? "" : `${folder}/`, globOf(pattern)];
	const isBeside = (file) => folder !== void 0 && file.startsWith(prefix) && glob.test(file.slice(prefix.length));
	const views = containers.map((container) => {
		const wanted = posix.resolve(folderOf(container.configAt), path);
		return {
			container,
			glob: globOf(wanted),
			mount: mountAt(container, wanted)
		};
	});
	const places = (file) => views.flatMap(({ container, glob }) => placesOf(container, file).filter((place) => glob.test(place)));
	const mounted = containers.flatMap(({ mounts }) => mounts.flatMap(({ from }) => from ?? [])).flatMap((from) => [from, ...files.under(from)]).filter((file) => files.has(file));
	const beside = folder === void 0 ? [] : files.under(folder).filter(isBeside);
	const matched = unique([...beside, ...mounted.filter((file) => places(file).length > 0)]);
	const isOpaque = views.some(({ container, mount }) => mount ? !mount.from : !container.image);
	return {
		role,
		node,
		written,
		folder,
		isKnown: beside.length > 0 || !isOpaque && (folder !== void 0 || matched.length > 0 || views.some(({ mount }) => mount)),
		matched,
		unmounted: isOpaque || views.length === 0 ? [] : beside.filter((file) => places(file).length === 0),
		matches: (file) => isBeside(file) || places(file).length > 0,
		placesOf: places
	};
}
function resolve(written, home, { root, serverRoot }) {
	let [start, path] = [home, written];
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
const CLIENT_FIELDS = {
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
function client(fields, check) {
	return block({
		...CLIENT_FIELDS,
		...fields
	}, (node, log) => {
		checkOneLogin(node, log);
		check?.(node, log);
	});
}

// src/systems/prometheus/review/discovery-shape.ts
const UNCHECKED = `aws azure consul digitalocean docker dockerswarm ec2 eureka gce hetzner ionos kuma lightsail linode
  marathon nerve nomad oci openstack outscale ovhcloud puppetdb scaleway serverset stackit triton uyuni vultr`;
const ROLES = {
	node: [],
	pod: ["node"],
	service: [],
	endpoints: ["pod", "service"],
	endpointslice: ["pod", "service"],
	ingress: []
};
const role = required(oneOf(...Object.keys(ROLES)));
const kubernetes = client({
	role,
	...each("api_server kubeconfig_file", string),
	namespaces: block({
		own_namespace: boolean,
		names: list(string)
	}),
	selectors: list(block({
		role,
		...each("label field", string)
	})),
	attach_metadata: block(each("node namespace deployment job cronjob", boolean))
}, checkKubernetes);
const dns = block({
	names: required(list(string, { least: 1 })),
	type: text({
		pattern: /^(SRV|A|AAAA|MX|NS)$/i,
		expected: "`SRV`, `A`, `AAAA`, `MX` or `NS`"
	}),
	port: integer(),
	refresh_interval: duration
}, (node, log) => {
	const type = textOf(child(node, "type")) ?? "SRV";
	if (/^srv$/i.test(type) || Number(textOf(child(node, "port")))) return;
	log.error("schema/required", child(node, "type"), `A record of type ${code(type)} has no port. Set \`port\`.`);
});
const url = text({
	verbatim: true,
	pattern: /^https?:\/\/[^/?#\s]/i,
	expected: "a URL that starts with http:// or https://"
});
const targetFile = text({
	verbatim: true,
	pattern: /^(?=[^*]*(\*[^/]*)?$).*\.(json|yml|yaml|JSON|YML|YAML)$/,
	expected: "a path that ends in .json, .yml or .yaml, with * in its last part only"
});
const targetGroups = list(block({
	targets: list(string, { unordered: true }),
	labels
}));
const targetGroupsInJson = list(object({
	targets: list(text()),
	labels: map(text())
}));
const discovery = {
	static_configs: targetGroups,
	file_sd_configs: list(block({
		files: required(list(targetFile, { least: 1 })),
		refresh_interval: duration
	})),
	kubernetes_sd_configs: list(kubernetes),
	dns_sd_configs: list(dns),
	http_sd_configs: list(client({
		url: required(url),
		refresh_interval: duration
	})),
	...each(UNCHECKED.replace(/\w+/g, "$&_sd_configs"), list(object({ refresh_interval: duration }, { open: true })))
};
function checkTargetList({ source, roots: [root] = [], format }) {
	const log = new FindingLog(source);
	if (root && format === "yaml") conform(root, targetGroups, log, LENIENCY);
	else if (root && root.type !== "null") conform(root, targetGroupsInJson, log, {
		nullField: "absent",
		ignoreCase: true
	});
	return log.findings;
}
function checkKubernetes(node, log) {
	const isSet = ([key, value]) => {
		const plain = toPlain(value);
		if (/^(follow_redirects|enable_http2)$/.test(key)) return plain === false;
		return value.type === "map" ? key !== "tls_config" || [...value.entries].some(isSet) : Boolean(plain);
	};
	const given = new Map([...entriesOf(node), ...entriesOf(child(node, "namespaces"))].filter(isSet));
	const [, second] = [
		"api_server",
		"kubeconfig_file",
		"own_namespace"
	].filter((key) => given.has(key));
	const login = [...given.keys()].find((key) => Object.hasOwn(CLIENT_FIELDS, key));
	const refuse = (key, message) => log.error("prometheus/conflicting-keys", keyOf(given.get(key)), message);
	if (second) refuse(second, "Prometheus takes only one of `api_server`, `kubeconfig_file` and `own_namespace`. Keep one.");
	else if (login && !given.has("api_server")) refuse(login, `Prometheus takes ${code(login)} here only with an \`api_server\`. Add that, or remove this.`);
	const own = textOf(child(node, "role"));
	const open = new Set(own === void 0 ? Object.keys(ROLES) : [own, ...ROLES[own] ?? []]);
	const allowed = codeList([...open], "or");
	for (const selected of itemsOf(child(node, "selectors")).flatMap((selector) => child(selector, "role") ?? [])) if (!open.delete(textOf(selected) ?? "")) log.error("schema/value", selected, `A selector here is for ${allowed}, and for each at most once.`);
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
function checkRegex(node, log) {
	const problem = patternProblem(textOf(node) ?? "");
	if (problem) log.error("prometheus/invalid-relabel", node, problem);
}

// src/systems/prometheus/review/job-shape.ts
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

// src/systems/prometheus/review/neighbours.ts
function neighbourTest(test) {
	const answers = /* @__PURE__ */ new WeakMap();
	return (files, path) => cached(cached(answers, files, () => /* @__PURE__ */ new Map()), siblingsOf(path), () => {
		const alike = files.under(folderOf(path)).filter((other) => siblingsOf(other) === siblingsOf(path));
		return someOf(alike, async (other) => test((await files.text(other)).source.text));
	});
}
function siblingsOf(path) {
	return `${folderOf(path)}/*.${nameOf(path).split(".").at(-1)?.replace("yaml", "yml")}`;
}

// src/systems/prometheus/review/recognise.ts
function key(names) {
	const spelt = `(?:${names})["']?[ \\t]*:`;
	return new RegExp(`${spelt}(?<=(?:^[ \\t-]*|[{,] ?)["']?${spelt})`, "m");
}
const GROUPS = key("groups");
const RULES = key("rules");
const NAMED_RULE = key("alert|record");
const EXPR = key("expr");
const JOB = key("job_name");
const SOURCES = /(scrape|static|_sd)_configs["']?[ \t]*:/;
const BEYOND_A_GROUP = /^[ \t-]*(?!(groups|name|interval|rules):)\w+:/m;
const GRAFANA = key("orgId|datasourceUid|noDataState");
const PROMTAIL = key("pipeline_stages|__path__");
const VMALERT = /^[ \t-]*(concurrency|eval_(offset|delay|alignment)|notifier_headers|extra_filter_labels|update_entries_limit):|^[ -]{0,4}(type: *["']?(prometheus|graphite|vlogs)\b|tenant:|params:|headers:)/m;
const RESOURCE = /(^kind|"kind"): *["']?PrometheusRule\b/m;
const CONFIG_MAP = /(^kind|"kind"): *["']?ConfigMap\b/m;
const RULE_WORDS = "groups namespace name interval rules alert record expr for labels annotations".split(" ");
const CONFIG_KEYS = Object.keys(CONFIG_FIELDS);
const EMBEDDING = {
	paths: { "monitoring.coreos.com/PrometheusRule": ["spec"] },
	isWanted: (name, text, resource) => !/vmalert|vmagent/.test(textOf(child(resource, "metadata", "name")) ?? "") && (isConfigText(name, text) || mayBeRuleText(text)),
	dialect: DIALECT
};
function hasConfigName(file) {
	return /^prometheus\.ya?ml$/i.test(nameOf(file));
}
function isForVmalert(text) {
	return VMALERT.test(text) && rootKeysOf(text).join() === "groups";
}
function rootKeysOf(text) {
	const [, margin = "", first = ""] = /^([ \t]*)(?![\s#%]|---|\{[{%]|<[%<])(.*)/m.exec(text) ?? [];
	if (first.startsWith("{")) return /^[ \t]*\{\s*["']?(\w+)/m.exec(text)?.slice(1) ?? [];
	const indent = /^\w+:/m.test(text) ? "" : margin;
	return Array.from(text.matchAll(new RegExp(`^${indent}["']?(\\w[\\w./-]*)["']?[ \\t]*:`, "gm")), ([, name]) => name);
}
function mentionsRules(text) {
	const count = (...marks) => marks.filter((mark) => mark.test(text)).length;
	const own = count(NAMED_RULE, EXPR);
	if (own === 2) return true;
	return count(GROUPS, RULES) === 2 && (own === 1 ? !GRAFANA.test(text) : !BEYOND_A_GROUP.test(text));
}
function isRuleText(text) {
	const keys = NAMED_RULE.test(text) && mentionsRules(text) ? rootKeysOf(text) : [];
	return keys.includes("groups") && keys.every((name) => /^(groups|namespace)$/.test(name)) && !isForVmalert(text);
}
function isConfigText(file, text) {
	const isNamed = hasConfigName(file);
	if (!isNamed && !/scrape_config|rule_files/.test(text)) return false;
	const keys = rootKeysOf(text);
	const known = keys.flatMap((name) => CONFIG_KEYS.includes(name) ? name : closest(name, CONFIG_KEYS, 1) ?? []);
	if (PROMTAIL.test(text) || /^[^#\n]*%\{\w+\}/m.test(text)) return false;
	if (!isNamed) return known.length === keys.length && known.some((name) => /^(scrape_config|rule_files)/.test(name));
	if (known.includes("scrape_configs") || !/^(?![ \t]*(#|---|\r?$))/m.test(text)) return true;
	return known.length > 0 && known.length * 2 >= keys.length && !keys.some((name) => /^(tests|route|server)$/.test(name));
}
const hasRuleFileBeside = neighbourTest(isRuleText);
const hasVmalertFileBeside = neighbourTest(isForVmalert);
function mayBeRuleText(text) {
	if (!mentionsRules(text) || isForVmalert(text) || looksLikeManifest(text)) return false;
	const keys = rootKeysOf(text);
	const isOurs = (name) => RULE_WORDS.includes(name) || closest(name, RULE_WORDS, 2) !== void 0;
	return keys.includes("groups") && !keys.includes("apiVersion") || keys.every(isOurs);
}
async function isRuleFile(files, path, text) {
	return isRuleText(text) || mayBeRuleText(text) && hasRuleFileBeside(files, path);
}
function mayEmbed(text) {
	if (!/PrometheusRule|ConfigMap/.test(text) || !looksLikeManifest(text)) return false;
	return text.includes("PrometheusRule") || text.includes("expr") && text.includes("rules") || text.includes("scrape_configs");
}
async function isManifest(files, path, text) {
	if (!mayEmbed(text)) return false;
	const parsed = await files.parse(path, DIALECT);
	if (!parsed.readable) return (RESOURCE.test(text) || CONFIG_MAP.test(text)) && !PROMTAIL.test(text);
	return (await resourcesIn(parsed, EMBEDDING)).some(({ documents }) => documents.length > 0);
}
function resembles({ file, text }) {
	const hasJobs = JOB.test(text) && SOURCES.test(text) && !PROMTAIL.test(text) && !/^[ \t]*receivers:/m.test(text);
	const isResource = RESOURCE.test(text);
	if (!hasJobs && !isResource && !mentionsRules(text)) return void 0;
	if (isRuleText(text) || isConfigText(file, text) || isResource || CONFIG_MAP.test(text)) return {};
	if (isForVmalert(text)) return { obstacle: "it has keys that only vmalert takes" };
	if (formatOf(file) === "json") return void 0;
	return { obstacle: `it is a fragment, whose ${hasJobs ? "jobs" : "rules"} another program puts in place` };
}

// src/systems/prometheus/review/layout.ts
const CONFIG_KEY = new RegExp(`(^|[{,]\\s*)["']?(${CONFIG_KEYS.join("|")})["']?\\s*:`, "m");
const configs = /* @__PURE__ */ new WeakMap();
function configsOf(context) {
	return cached(configs, context, () => findConfigs(context));
}
async function readConfig(file, site) {
	const { files } = site;
	const [root] = (await files.parse(file, DIALECT)).roots;
	const containers = (site.serverRoot === void 0 ? await containersIn(files) : []).filter((container) => configsRunBy(container).includes(file));
	const includes = includesOf(file, root, {
		...site,
		containers
	});
	const loads = /* @__PURE__ */ new Map();
	for (const { role, matched } of includes) for (const path of matched) if (path !== file && !loads.has(path) && (role !== "targets" || await mayListTargets(files, path))) loads.set(path, role);
	return {
		file,
		root,
		includes,
		loads,
		runBy: containers.flatMap((container) => container.files)
	};
}
async function mayListTargets(files, path) {
	const [root] = (await files.parse(path, formatOf(path) === "json" ? void 0 : DIALECT)).roots;
	return root?.type !== "map" || root.entries.has("targets");
}
function loadersOf(file, role, all) {
	const loaders = all.filter((config) => config.file === file || config.loads.has(file));
	const isKnown = ({ root, includes }) => root !== void 0 && includes.every((entry) => entry.role !== role || entry.isKnown);
	return loaders.length > 0 || all.length > 0 && all.every(isKnown) ? loaders : void 0;
}
function roleByShape(root) {
	if ([
		"tests",
		"route",
		"apiVersion",
		"clients",
		"positions"
	].some((key) => child(root, key))) return "other";
	if (child(root, "groups")) return "rules";
	const known = CONFIG_KEYS.filter((key) => child(root, key));
	const isConfig = known.some((key) => /^(scrape_config|rule_files)/.test(key)) || known.length * 2 >= entriesOf(root).size;
	return known.length > 0 && isConfig ? "config" : "other";
}
async function roleOf(file, context) {
	const { files } = context;
	const all = await configsOf(context);
	if (all.some((config) => config.file === file)) return "config";
	const named = all.map(({ loads }) => loads.get(file)).find(Boolean);
	if (named) return named;
	const isYaml = formatOf(file) === "yaml";
	const role = isYaml ? roleByShape((await files.parse(file, DIALECT)).roots[0]) : "other";
	if (role !== "other") return role === "config" ? "jobs" : role;
	if (!isYaml && !/\.(json|rules?|alerts?)$/i.test(file)) return "other";
	const { text } = (await files.text(file)).source;
	if (await isRuleFile(files, file, text)) return "rules";
	return await isManifest(files, file, text) ? "manifest" : "other";
}
async function findConfigs({ files, paths, root, settings }) {
	const yaml = paths.filter((path) => formatOf(path) === "yaml");
	const verdicts = await Promise.all(yaml.map((file) => looksLikeConfig(files, file, yaml.length === 1)));
	const site = {
		files,
		root,
		serverRoot: settings["server-root"]
	};
	const candidates = await Promise.all(yaml.filter((_, index) => verdicts[index]).map((file) => readConfig(file, site)));
	const loaded = new Set(candidates.flatMap(({ loads }) => [...loads.keys()]));
	const takesJobs = candidates.some(({ includes }) => includes.some(({ role }) => role === "jobs"));
	return candidates.filter(({ file, root, includes }) => includes.some(({ role }) => role !== "targets") || !loaded.has(file) && (hasConfigName(file) || !takesJobs || !holdsOnlyJobs(root)));
}
async function looksLikeConfig(files, file, isAlone) {
	const isLikely = hasConfigName(file) || !/rule|alert|target/i.test(file) && (isAlone || /prom/i.test(nameOf(file)));
	const { text } = (await files.text(file)).source;
	if (!isLikely && !CONFIG_KEY.test(text)) return false;
	if (/^apiVersion:/m.test(text)) return false;
	const [root] = (await files.parse(file, DIALECT)).roots;
	if (!root) return CONFIG_KEY.test(text) || !mentionsRules(text);
	const holdsOnlyRules = child(root, "groups") !== void 0 && entriesOf(root).size === 1;
	return roleByShape(root) === "config" || hasConfigName(file) && !holdsOnlyRules;
}
function holdsOnlyJobs(root) {
	return entriesOf(root).size === 1 && child(root, "scrape_configs") !== void 0;
}

export { block as C, nonEmpty as D, labels as E, string as O, LENIENCY as S, each as T, configsRunBy as _, EMBEDDING as a, placesOf as b, isConfigText as c, isRuleFile as d, mentionsRules as f, checkTargetList as g, jobsShape as h, roleOf as i, isForVmalert as l, configShape as m, loadersOf as n, hasConfigName as o, resembles as p, readConfig as r, hasVmalertFileBeside as s, configsOf as t, isManifest as u, containersIn as v, checkName as w, DIALECT as x, isComposeFile as y };