import { An as list, B as fingerprint, Bn as withDefault, Dn as either, En as described, Jn as entriesOf, Ln as refined, Mn as nothing, On as integer, Qn as keyOf, Rn as required, Tn as boolean, V as isEqual, Vn as conform, Xn as isScalar, Zn as itemsOf, _t as fileOf, er as mapNode, n as sectionsOf, nr as textOf, qn as child, r as readDocument, tr as scalar, z as nameOf, zn as text } from "./core-BY6_hiwC.js";
import { $ as findingAt, A as append, J as formatOf, L as unique, M as compareText, P as groupBy, Q as FindingLog, Y as once, at as isWithin, dt as code, et as isError, ft as codeList, it as foldersAbove, j as cached, nt as escapeGlob, ot as nameOf$1, rt as folderOf, vt as plural } from "./start-BN6mBizf.js";
import { a as linkFor, c as ruleName, i as jobLabelsOf, l as rulesIn, n as altered, o as linkOf, r as isIdle, t as GROUP, u as wordsFor } from "./links-C_b49HEA.js";
import { _ as spanOf, f as resourcesIn, g as parseDuration, h as formatDuration, m as duration, p as DEFAULT_INTERVAL } from "./pattern-CLEbRyz_.js";
import { C as block, D as nonEmpty, E as labels, O as string, S as LENIENCY, T as each, _ as configsRunBy, a as EMBEDDING, b as placesOf, c as isConfigText, d as isRuleFile, f as mentionsRules, g as checkTargetList, h as jobsShape, i as roleOf, l as isForVmalert, m as configShape, n as loadersOf, o as hasConfigName, p as resembles, r as readConfig, s as hasVmalertFileBeside, t as configsOf, u as isManifest, v as containersIn, w as checkName, x as DIALECT, y as isComposeFile } from "./layout-CMaBJ9C0.js";
import { n as without, t as withEntry } from "./edit-CDYdfUZC.js";

// src/systems/prometheus/review/assess.ts
const LOSSES = {
	job: (names) => `Queries and alerts that select the job ${codeList(names, "or")} will get no new samples.`,
	record: (names) => `${codeList(names)} will no longer be recorded.`,
	alert: (names) => `${codeList(names)} will no longer fire.`
};
const remaining = /* @__PURE__ */ new WeakMap();
function assess(change, surroundings) {
	const { action, before, after } = change;
	const { type, name } = after ?? before;
	if (type === "rule-group" || type === "job") {
		const members = membersIn(before);
		const restarts = action === "renamed" && members.some(({ sort }) => sort === "alert");
		return {
			breaks: lossesOf(members.filter((member) => !stays(member, change, surroundings))),
			notes: restarts ? ["The group's pending and firing alerts start afresh."] : []
		};
	}
	if (type !== "section") return { breaks: [] };
	if (name === "global") return { notes: inheritanceNotes(change, surroundings.after) };
	if (name === "rule_files") return assessEntries(change, GROUP, surroundings);
	return name === "scrape_config_files" ? assessEntries(change, "job", surroundings) : {};
}
function membersIn(holder) {
	if (holder?.type === "job") return [{
		sort: "job",
		name: holder.name,
		id: `job ${holder.name}`,
		holder
	}];
	return rulesIn(holder?.type === "rule-group" ? holder : void 0).map((rule) => ({
		sort: child(rule, "record") ? "record" : "alert",
		name: ruleName(rule),
		id: linkOf(rule),
		expr: child(rule, "expr"),
		holder
	}));
}
function namesakesAfter({ id }, surroundings) {
	return cached(remaining, surroundings, () => {
		const formers = new Map(surroundings.changes.map(({ before, after }) => [after, before]));
		const members = surroundings.after.flatMap((holder) => {
			const had = formers.has(holder) ? new Set(membersIn(formers.get(holder)).map((one) => one.id)) : void 0;
			return membersIn(holder).map((member) => ({
				...member,
				isNew: had?.has(member.id) === false
			}));
		});
		return groupBy(members, (member) => member.id);
	}).get(id) ?? [];
}
function stays(member, { after }, surroundings) {
	const { holder, expr } = member;
	const servers = holder.detail?.loadedBy;
	const isCopy = (other) => !servers && other.name === holder.name && folderOf(fileOf(other)) !== folderOf(fileOf(holder));
	const isSame = (other) => !expr || other.expr !== void 0 && isEqual(other.expr, expr);
	const heirs = namesakesAfter(member, surroundings).filter((other) => other.holder === after || other.isNew || isSame(other) && !isCopy(other.holder)).map((other) => other.holder).filter(({ detail }) => !isIdle(detail));
	if (heirs.some((heir) => heir === after && fileOf(heir) === fileOf(holder))) return true;
	if (!servers) return heirs.length > 0;
	return servers.every((server) => heirs.some(({ detail }) => detail?.loadedBy?.includes(server) ?? true));
}
function lossesOf(lost) {
	return Object.entries(LOSSES).flatMap(([sort, sentence]) => {
		const names = unique(lost.filter((member) => member.sort === sort).map(({ name }) => name));
		return names.length > 0 ? sentence(names) : [];
	});
}
function assessEntries({ before, after }, type, surroundings) {
	const config = fileOf(after ?? before);
	const isLoaded = ({ detail }) => detail?.loadedBy?.includes(config) === true;
	const lost = surroundings.before.flatMap((holder) => holder.type === type && isLoaded(holder) ? membersIn(holder) : []).filter((member) => {
		const holders = namesakesAfter(member, surroundings).map(({ holder }) => holder);
		const isKept = (other) => fileOf(other) === fileOf(member.holder) && !isIdle(other.detail);
		return holders.some(isKept) && !holders.some(isLoaded);
	});
	const [had = [], has = []] = [before, after].map((side) => itemsOf(side?.value).map((entry) => textOf(entry) ?? ""));
	const isUnknown = (side, entry) => side?.detail?.unknownEntries?.includes(entry) ?? true;
	const dropped = had.filter((entry) => !has.includes(entry) && isUnknown(before, entry));
	const isUnsure = has.some((entry) => !had.includes(entry) && (isUnknown(after, entry) || dropped.length > 0));
	const losses = [...lossesOf(lost), ...dropped.length > 0 ? [`What ${codeList(dropped)} matches on the server will no longer be loaded.`] : []];
	if (!isUnsure) return { breaks: losses };
	return {
		breaks: [],
		notes: losses.map((loss) => `Unless a new entry matches the same on the server: ${loss}`)
	};
}
function inheritanceNotes({ fields }, components) {
	return [{
		global: "scrape_interval",
		type: "job",
		own: "scrape_interval"
	}, {
		global: "evaluation_interval",
		type: GROUP,
		own: "interval"
	}].flatMap(({ global, type, own }) => {
		if (!fields.some(({ path }) => path[0] === global)) return [];
		const names = components.filter((other) => other.type === type && !child(other.value, own)).map(({ name }) => name);
		const heading = `${code(global)} applies to ${plural(names.length, type.replace("-", " "))}`;
		return names.length > 0 ? [`${heading}: ${codeList(names)}.`] : [];
	});
}

// src/systems/prometheus/review/checks.ts
function duplicates(what, members) {
	return [...groupBy(members, ({ name }) => name)].flatMap(([name, [first, ...others]]) => others.map(({ location }) => {
		const where = placeOf(first.location, location);
		const message = `Another ${what} is named ${code(name)}, at ${where}. Rename one.`;
		return findingAt(location, "error", "prometheus/duplicate-name", message);
	}));
}
function placeOf({ source, at }, seenFrom) {
	return `${source.file === seenFrom.source.file ? "" : `${code(source.file)}, `}line ${source.position(at).line}`;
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
function checkIncludes({ file, includes, loads, runBy }, own, log) {
	const inTarget = new Set(own);
	for (const { node, written, role, isKnown, matched, unmounted } of includes) {
		const outside = matched.filter((path) => loads.has(path) && !inTarget.has(path));
		if (unmounted.length > 0 && !matched.includes(file)) {
			const cause = `${codeList(runBy)} does not mount ${codeList(unmounted, "or", 3)} where this entry looks, so that container goes without.`;
			log.warning("prometheus/unmounted-file", node, `${cause} Add a volume.`);
		}
		if (role === "targets" && (matched.length === 0 || matched.includes(file))) continue;
		if (!isKnown && matched.length === 0) {
			const message = `${code(written)} is on the server, so it was not checked. If these files are in the repository, set the target's \`server-root\`.`;
			log.warning("prometheus/unchecked-file", node, message);
		} else if (matched.length === 0) {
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

// src/systems/prometheus/review/cross-check.ts
function crossCheck(models) {
	const components = models.flatMap((model) => model.components);
	const jobs = components.filter(({ type, document }) => type === "job" && !document);
	const groups = components.filter(({ type }) => type === GROUP);
	return [...byServer(jobs).flatMap((some) => duplicates("job", some)), ...byServer(groups).flatMap(repeatedRules)];
}
function byServer(components) {
	const together = /* @__PURE__ */ new Map();
	for (const component of components) {
		const { loadedBy = [] } = component.detail ?? {};
		for (const server of loadedBy.length > 0 ? loadedBy : [fileOf(component)]) append(together, server, component);
	}
	return [...together.values()];
}
function repeatedRules(groups) {
	const rules = groups.flatMap((group) => rulesIn(group).map((rule) => ({
		rule,
		group,
		location: {
			source: group.location.source,
			at: rule.at
		}
	})));
	return [...groupBy(rules, ({ rule }) => linkOf(rule)).values()].filter((some) => some.length > 1).flatMap((some) => [...groupBy(some, ({ rule, group }) => identityOf(rule, group)).values()]).flatMap(([first, ...others]) => others.map(({ rule, location }) => {
		const where = placeOf(first?.location ?? location, location);
		const message = `The rule ${code(ruleName(rule))} is also at ${where}, with the same expression and labels. Remove one.`;
		return findingAt(location, "warning", "prometheus/duplicate-rule", message);
	}));
}
function identityOf(rule, group) {
	const labels = mapNode([...entriesOf(child(group.value, "labels")), ...entriesOf(child(rule, "labels"))]);
	return fingerprint(mapNode([
		["labels", labels],
		["expr", child(rule, "expr")],
		["for", child(rule, "for")]
	]));
}

// src/systems/prometheus/review/instances.ts
const ENVIRONMENT = /(^|[-_.])(prod(uction)?|stag(e|ing)|dev(elopment)?|tests?|qa|uat|sandbox|testdata)($|[-_.])/i;
const OTHER_RULER = /(^|\/)(thanos|mimir|cortex|loki|vmalert|ruler)\b/i;
const HOLDS_SERVERS = /^(overlays|clusters|envs?|environments|examples?|roles|tenants|sites|regions)$/i;
function homeOf(file, files) {
	const folders = [...foldersAbove(file)];
	const standsAlone = (folder) => ENVIRONMENT.test(nameOf$1(folder)) || HOLDS_SERVERS.test(nameOf$1(folderOf(folder))) || files.has(`${folder}/Chart.yaml`);
	return folders.find(standsAlone) ?? folders.at(-1) ?? ".";
}
function meantAmong(configs) {
	const folders = configs.map(ruleFoldersOf);
	return (file) => {
		if (OTHER_RULER.test(folderOf(file))) return void 0;
		const isNear = (folder) => folder === "." ? folderOf(file) === "." : isWithin(folder, file);
		const reaches = folders.map((own) => own.filter(isNear).reduce((most, folder) => Math.max(most, folder.length), 0));
		const best = Math.max(0, ...reaches);
		return best > 0 ? configs[reaches.indexOf(best)] : void 0;
	};
}
function ruleFoldersOf({ file, includes }) {
	const entries = includes.filter(({ role }) => role === "rules");
	if (entries.length === 0 && !hasConfigName(file)) return [];
	return unique([folderOf(file), ...entries.flatMap(({ folder, matched }) => [folder ?? [], matched.map(folderOf)].flat())]);
}
async function withServerRoot(config, files) {
	if (config.runBy.length > 0) return { config };
	const unknown = config.includes.filter(({ role, isKnown, written }) => role === "rules" && !isKnown && written[0] === "/");
	for (const serverRoot of new Set(unknown.flatMap(({ written }) => [...foldersAbove(written)].reverse()))) {
		if (/[*?[]/.test(serverRoot)) continue;
		const tried = await readConfig(config.file, {
			files,
			root: folderOf(config.file),
			serverRoot
		});
		const placed = tried.includes.filter(({ role, written }) => role !== "targets" && isWithin(serverRoot, written));
		const rules = placed.flatMap(({ role, matched }) => role === "rules" ? matched : []);
		const texts = await Promise.all(rules.map(async (path) => (await files.text(path)).source.text));
		const isBeside = [...tried.loads.keys()].every((path) => isWithin(folderOf(config.file), path));
		const fits = texts.every((text) => mentionsRules(text) || /^groups:/m.test(text));
		if (isBeside && fits && placed.every(({ matched }) => matched.length > 0)) return {
			config: tried,
			serverRoot
		};
	}
	return { config };
}

// src/systems/prometheus/review/detect.ts
const USUAL_PLACE = /(prom[^/]*|(^|\/)(conf|configs?|etc|prometheus)\/[^/]+)\.ya?ml$/i;
const LOADABLE = /scrape_config|rule_files|\btargets["']?:/;
async function detect(detection) {
	const { files, candidates, sniff } = detection;
	const texts = await Promise.all(candidates.map(sniff));
	const leads = candidates.filter((path, index) => {
		const text = texts[index] ?? "";
		return mentionsRules(text) || LOADABLE.test(text) || /PrometheusRule|\\n *-? *expr:/.test(text) || isComposeFile(path) && /prometheus/.test(text);
	});
	const found = await configsNear(leads, detection);
	const loaded = new Set(found.flatMap(({ config }) => [...config.loads.keys()]));
	const servers = found.filter(({ config }) => !loaded.has(config.file));
	const meantFor = meantAmong(servers.map(({ config }) => config));
	const isLoose = (path) => !loaded.has(path);
	const changed = await holdersAmong(leads.filter(isLoose), detection);
	const homes = new Set(changed.map(({ path }) => homeOf(path, files)));
	const near = (homes.size > 0 ? candidates.filter((_, index) => texts[index] === void 0) : []).filter((path) => isLoose(path) && homes.has(homeOf(path, files)));
	const loose = groupBy([...changed, ...await holdersAmong(near, detection)].sort((a, b) => compareText(a.path, b.path)), ({ path, isPlain }) => isPlain && meantFor(path) || homeOf(path, files));
	const formerAnchorsOf = (holders) => unique(holders.flatMap(({ path, isPlain }) => isPlain ? folderOf(path) : []));
	return [...servers.map(({ config, serverRoot }) => {
		const joined = loose.get(config) ?? [];
		const paths = unique([
			config.file,
			...config.loads.keys(),
			...joined.map(({ path }) => path)
		]);
		const whole = instance(config.file, paths, [config.file, ...paths.map(folderOf)]);
		return serverRoot !== void 0 && whole.root === folderOf(config.file) ? {
			...whole,
			settings: { "server-root": serverRoot }
		} : whole;
	}), ...[...loose].flatMap(([home, holders]) => {
		const paths = holders.map(({ path }) => path);
		return typeof home === "string" ? instance(home, paths, formerAnchorsOf(holders)) : [];
	})];
}
async function configsNear(leads, { files, candidates }) {
	const near = new Set(leads.flatMap((path) => hasConfigName(path) ? [] : foldersUp(path)));
	const mounted = new Set(leads.length > 0 ? (await containersIn(files)).flatMap(configsRunBy) : []);
	const suspects = candidates.filter((path) => formatOf(path) === "yaml").filter((path) => hasConfigName(path) || near.has(folderOf(path)) || mounted.has(path) || leads.length > 0 && USUAL_PLACE.test(path));
	return (await Promise.all(suspects.map(async (path) => {
		const { source, problem } = await files.text(path);
		if (problem && source.text === "" || !isConfigText(path, source.text)) return [];
		return [await withServerRoot(await readConfig(path, {
			files,
			root: "."
		}), files)];
	}))).flat();
}
async function holdersAmong(paths, { files }) {
	return (await Promise.all(paths.map(async (path) => {
		const { text } = (await files.text(path)).source;
		const isPlain = await isRuleFile(files, path, text);
		return isPlain || await isManifest(files, path, text) ? [{
			path,
			isPlain
		}] : [];
	}))).flat();
}
function foldersUp(path) {
	return [...foldersAbove(path), "."];
}
function instance(anchor, paths, formerAnchors) {
	const root = foldersUp(paths[0] ?? "").find((folder) => paths.every((path) => isWithin(folder, path))) ?? ".";
	return {
		anchor,
		files: paths.map(escapeGlob),
		root,
		grows: true,
		formerAnchors: unique(formerAnchors)
	};
}

// src/systems/prometheus/review/groups-shape.ts
const expression = refined(nonEmpty, (node) => ({
	...scalar(textOf(node)?.trim() ?? ""),
	aliasOf: node.aliasOf
}));
const rule = block({
	...each("record alert", string),
	expr: required(expression),
	...each("for keep_firing_for", duration),
	...each("labels annotations", labels)
}, checkRule);
const group = {
	name: required(nonEmpty),
	...each("interval query_offset", duration),
	limit: integer(),
	labels,
	rules: withDefault(sparseList(rule), [])
};
const RULER_KEYS = {
	source_tenants: list(string),
	evaluation_delay: duration,
	align_evaluation_time_on_interval: boolean,
	partial_response_strategy: text({
		pattern: /^(abort|warn|)$/i,
		expected: "`abort` or `warn`"
	})
};
const groupsShape = block({ groups: sparseList(block(group)) });
const rulerShape = block({
	namespace: string,
	groups: sparseList(block({
		...group,
		...RULER_KEYS
	}))
});
function hasRulerKeys(root) {
	const isExtended = (one) => Object.keys(RULER_KEYS).some((key) => child(one, key));
	return child(root, "namespace") !== void 0 || itemsOf(child(root, "groups")).some(isExtended);
}
function sparseList(item) {
	return refined(list(either(item, nothing)), (node) => {
		return {
			type: "list",
			items: itemsOf(node).flatMap((entry) => entry.type === "map" ? withoutZeroes(entry) : []),
			key: ["alert", "record"]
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

// src/systems/prometheus/review/placeholders.ts
const VARIABLE = /\$\{(?!\w+\s*[=!])[A-Za-z][^}\n]{0,80}\}|\$\$[a-zA-Z]\w*/g;
const ACTION = /\{\{-?\s*(?!\w+\s*[=!]|(end|else)\s*-?\}\})[\w.$"`(/][^\n]{0,300}?\}\}/;
const OF_AN_ALERT = /\$(labels|value|external)|\.(Labels|Value|External\w+)\b|\{\{-?\s*(\.?labels\.|\.?value\b)/;
const OF_A_VALUE = /^(schema\/(type|value)|prometheus\/(duration|invalid-target|missing-file))$/;
function hasPlaceholders({ source: { file, text }, findings }, isConfig) {
	const errors = findings.filter(isError);
	if (errors.length === 0) return isConfig && text.replace(/(^|\s)#.*/gm, "").split("\n").some(hasAction);
	const lines = text.split(/\r\n?|\n/);
	const mayBeAction = ({ rule }) => rule !== "prometheus/template" || /(^|\/)templates\//.test(file);
	return lines.some((line) => line.startsWith("{{") && hasAction(line)) || errors.some((error) => {
		const line = lines[error.line - 1] ?? "";
		return isAtVariable(error, line) || mayBeAction(error) && hasAction(line);
	});
}
function isAtVariable({ rule, column }, line) {
	return [...line.matchAll(VARIABLE)].some(({ index, 0: { length } }) => column <= index + length && (column > index || OF_A_VALUE.test(rule)));
}
function hasAction(line) {
	return ACTION.test(line) && !OF_AN_ALERT.test(line);
}

// src/systems/prometheus/review/part.ts
function membersOf(document, { type, list, key }, log, detail) {
	return itemsOf(child(document, list)).flatMap((item) => {
		const name = textOf(child(item, key));
		if (name === void 0) return [];
		const value = isIdle(detail) ? withEntry(without(item, key), "loaded", scalar(false)) : without(item, key);
		return [{
			type,
			name,
			location: log.location(child(item, key)),
			value,
			path: [list, name],
			detail
		}];
	});
}

// src/systems/prometheus/review/read-config.ts
function readConfigDocument(written, log, detail) {
	const loaded = conform(written, configShape, log, LENIENCY);
	if (!loaded) return void 0;
	if ([...entriesOf(written).values()].every((value) => value.type === "null")) log.error("prometheus/empty-config", 0, "The config is empty. Prometheus would accept it, and drop every job and rule. Restore its content.");
	checkTimeout(child(loaded, "global"), void 0, log);
	checkEndpointNames(loaded, log);
	return partOf(loaded, [written], log, detail);
}
function readJobs(written, configs, log, detail) {
	const loaded = conform(written, jobsShape, log, LENIENCY);
	return loaded && partOf(loaded, configs, log, detail);
}
function partOf(loaded, configs, log, detail) {
	for (const job of itemsOf(child(loaded, "scrape_configs"))) for (const config of configs) checkTimeout(job, child(config, "global"), log);
	const jobs = membersOf(loaded, {
		type: "job",
		list: "scrape_configs",
		key: "job_name"
	}, log, detail).map((job) => ({
		...job,
		provides: isIdle(detail) ? [] : jobLabelsOf(job.name, job.value).map((label) => linkFor("job", label))
	}));
	const sections = sectionsOf(log.source, loaded, ["scrape_configs"]).map((section) => ({
		...section,
		detail
	}));
	return { components: [...jobs, ...sections] };
}

// src/plan/read/manifest.ts
async function readManifest$1(parsed, embedding, read) {
	const parts = [];
	const logs = [];
	for (const [index, resource] of (await resourcesIn(parsed, embedding)).entries()) {
		const { root, rest, documents } = resource;
		const around = {
			type: "resource",
			name: nameOf(root, []) ?? `document ${index + 1}`,
			location: {
				source: parsed.source,
				at: root.at
			},
			value: rest
		};
		parts.push({ components: [around] });
		for (const document of documents) {
			const log = new FindingLog(document.source, document.findings);
			const part = document.readable ? await read(document, log, resource) : void 0;
			const placed = (component) => ({
				...component,
				document: {
					index,
					root
				}
			});
			parts.push(part && {
				...part,
				components: part.components.map(placed)
			});
			logs.push(log);
		}
	}
	const readable = parsed.readable && parts.every(Boolean);
	return {
		...parsed,
		readable,
		findings: [parsed, ...logs].flatMap(({ findings }) => findings),
		components: readable ? parts.flatMap((part) => part?.components ?? []) : [],
		skipped: parts.flatMap((part) => part?.skipped ?? [])
	};
}

// src/systems/prometheus/review/read-rules.ts
const GROUPS = {
	type: GROUP,
	list: "groups",
	key: "name"
};
const loadQueries = once(() => import("./queries-7O-GuIRp.js"));
async function readRules(written, log, detail, context) {
	const isSure = context.runtime === "prometheus" && !detail.isEmbedded || Boolean(detail.loadedBy?.length);
	const loaded = conform(written, isSure ? groupsShape : rulerShape, log, LENIENCY);
	if (!loaded) return void 0;
	const groups = membersOf(loaded, GROUPS, log, detail);
	const sections = sectionsOf(log.source, loaded, ["groups"]);
	for (const finding of duplicates("group of this file", groups)) log.findings.push(finding);
	const rules = groups.flatMap(rulesIn);
	if (rules.length === 0) return { components: [...groups, ...sections] };
	const { readQueries, markMeanings, areForLoki } = await loadQueries();
	const jobNames = (await configsOf(context)).flatMap(({ root }) => itemsOf(child(root, "scrape_configs"))).flatMap((job) => textOf(child(job, "job_name")) ?? []);
	const queries = groups.map((group) => readQueries(rulesIn(group), log.source, jobNames));
	const findings = queries.flatMap((found) => found.findings);
	const faults = isSure ? [] : findings.filter(isError);
	const language = faults.length > 0 && (areForLoki(rules, faults) ? "LogQL" : await languageByNeighbours(log.source.file, context));
	if (language) {
		const reason = `the expressions of ${code(log.source.file)} are ${language}`;
		return {
			components: [...membersOf(loaded, GROUPS, log, {}), ...sections],
			skipped: [{
				name: "prometheus",
				reason
			}]
		};
	}
	for (const finding of findings) log.findings.push(finding);
	if (context.compares) markMeanings(rules);
	return { components: [...groups.map((group, index) => isIdle(detail) ? group : {
		...group,
		needs: queries[index]?.needs,
		provides: unique(rulesIn(group).map(linkOf))
	}), ...sections] };
}
async function languageByNeighbours(file, { files }) {
	const images = (await containersIn(files)).filter((container) => placesOf(container, file).length > 0).map(({ image }) => image).join(" ");
	if (/\/loki\b/.test(images)) return "LogQL";
	return /vmalert/.test(images) || /(^|\/)(vmalert|victoria-?metrics)\//i.test(file) || await hasVmalertFileBeside(files, file) ? "MetricsQL" : void 0;
}

// src/systems/prometheus/review/read-manifest.ts
function readManifest(parsed, context) {
	return readManifest$1(parsed, EMBEDDING, async (document, log, resource) => {
		const [root] = document.roots;
		if (!root) return withoutSpec(document, resource, log);
		if (!document.isText) checkTypes(root, log);
		if (!document.isText || !isConfigText(document.path.at(-1) ?? "", document.source.text)) return readRules(root, log, { isEmbedded: true }, context);
		const part = readConfigDocument(root, log, {});
		const jobs = part?.components.filter(({ type }) => type === "job") ?? [];
		for (const finding of duplicates("job", jobs)) log.findings.push(finding);
		return part;
	});
}
function withoutSpec({ isText }, { root }, log) {
	for (const [key, value] of isText ? [] : entriesOf(root)) {
		if (/^(apiVersion|kind|metadata|spec|status|\$patch)$/.test(key)) continue;
		log.error("schema/unknown-key", keyOf(value), `A PrometheusRule has no key ${code(key)}. Its groups go under \`spec\`.`);
	}
	return { components: [] };
}
function checkTypes(spec, log) {
	const groups = itemsOf(child(spec, "groups"));
	for (const holder of [...groups, ...groups.flatMap((group) => itemsOf(child(group, "rules")))]) {
		const own = [...entriesOf(holder)].filter(([key, { type }]) => key !== "limit" && !(key === "expr" && type === "integer"));
		for (const [key, value] of [
			...own,
			...entriesOf(child(holder, "labels")),
			...entriesOf(child(holder, "annotations"))
		]) {
			if (!isScalar(value) || value.type === "string" || value.type === "null" || value.text.includes(":")) continue;
			log.error("schema/type", value, `${code(key)} must be text in a PrometheusRule. Put ${code(value.text)} in quotes.`);
		}
	}
}

// src/systems/prometheus/review/read.ts
async function read(file, context) {
	const role = await roleOf(file, context);
	const model = await readAs(role, file, context);
	return {
		...model,
		unchecked: await whyUnchecked(model, role, context)
	};
}
async function readAs(role, file, context) {
	if (role === "other") return readDocument(file, context);
	if (role === "targets") {
		const model = await readDocument(file, context);
		return {
			...model,
			findings: [...model.findings, ...checkTargetList(model)]
		};
	}
	const parsed = await context.files.parse(file, DIALECT);
	return role === "manifest" ? readManifest(parsed, context) : readOwn(parsed, role, context);
}
async function whyUnchecked(model, role, context) {
	const { source, findings } = model;
	if (role !== "other" && hasPlaceholders(model, role === "config")) return "it has placeholders that another program fills in";
	const isLoaded = (await configsOf(context)).some(({ loads }) => loads.has(source.file));
	const resemblance = role === "other" || !isLoaded && findings.length > 0 && isForVmalert(source.text) ? resembles(source) : void 0;
	return resemblance && (resemblance.obstacle ?? "it is in no form that Prometheus or its operator loads");
}
async function readOwn(parsed, role, context) {
	if (!parsed.readable) return {
		...parsed,
		components: []
	};
	const { source, roots } = parsed;
	const log = new FindingLog(source, parsed.findings);
	const loaders = loadersOf(source.file, role, await configsOf(context));
	const isElsewhere = role === "rules" && !loaders?.length && hasRulerKeys(roots[0]);
	const own = loaders?.find(({ file }) => file === source.file);
	const detail = {
		loadedBy: isElsewhere ? void 0 : loaders?.map(({ file }) => file),
		unknownEntries: own?.includes.flatMap(({ isKnown, written }) => isKnown ? [] : written)
	};
	const [first = mapNode([]), second] = roots;
	const documents = isElsewhere && child(first, "namespace") ? roots : [first];
	if (second && documents.length === 1) log.error("prometheus/extra-document", second, "Prometheus reads only a file's first document. Merge them.");
	const parts = [];
	for (const root of documents) if (role === "rules") parts.push(await readRules(root, log, detail, context));
	else if (role === "config") parts.push(readConfigDocument(root, log, detail));
	else parts.push(readJobs(root, loaders?.map((config) => config.root) ?? [], log, detail));
	if (!parts.every(Boolean)) return {
		...parsed,
		readable: false,
		findings: log.findings,
		components: []
	};
	const skipped = parts.flatMap((part) => part?.skipped ?? []);
	if (own) checkIncludes(own, context.paths, log);
	else if (isIdle(detail) && skipped.length === 0) {
		const key = code(role === "rules" ? "rule_files" : "scrape_config_files");
		log.warning("prometheus/unloaded-file", 0, `No entry of ${key} matches this file, so it has no effect. Add one.`);
	}
	const components = parts.flatMap((part, index) => {
		const document = documents.length > 1 ? {
			index,
			root: documents[index]
		} : void 0;
		return part?.components.map((component) => ({
			...component,
			document
		})) ?? [];
	});
	return {
		...parsed,
		findings: log.findings,
		components,
		skipped,
		inputs: own?.runBy
	};
}

// src/systems/prometheus/review/rules.ts
const RULES = {
	"prometheus/promql": "An expression is not valid PromQL.",
	"prometheus/template": "An alert's label or annotation is no valid template, or one that fails when the alert fires.",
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
	"prometheus/unmounted-file": "The config loads a file of the repository that Compose does not mount there.",
	"prometheus/duplicate-rule": "A rule is there twice, with the same expression and labels.",
	"prometheus/dropped-label": "An alert's text prints a label that its expression leaves out.",
	"prometheus/suspect-query": "A selector wants two values of one label, or has `.*` after `=`.",
	"prometheus/version-dependent": "A name, an action or a part of PromQL is one that not every version of Prometheus accepts."
};

// src/systems/prometheus/review/scope.ts
const WORD = /[\w:]+/g;
const indexes = /* @__PURE__ */ new WeakMap();
async function scope(changed, context) {
	const { paths } = context;
	const wanted = new Set(paths.filter((path) => changed.has(path)));
	const others = [...changed].filter((path) => !wanted.has(path));
	for (const { file, includes, loads, runBy } of await configsOf(context)) {
		if (changed.has(file) || runBy.some((path) => changed.has(path))) return [...paths];
		if (includes.some(({ matches }) => others.some(matches))) wanted.add(file);
		const jobFiles = [...loads].filter(([, role]) => role === "jobs").map(([path]) => path);
		if (jobFiles.some((path) => changed.has(path))) for (const path of [file, ...jobFiles]) wanted.add(path);
	}
	return paths.filter((path) => wanted.has(path));
}
async function related(models, context) {
	const sought = new Set(models.flatMap(({ components }) => components.flatMap(wordsFor)).map(longestWordOf));
	if (sought.size === 0) return [];
	const { files, paths } = context;
	const wordsIn = async (path) => (await files.text(path)).source.text.match(WORD) ?? [];
	const words = await cached(indexes, context, () => Promise.all(paths.map(wordsIn)));
	return paths.filter((_, index) => words[index]?.some((word) => sought.has(word)));
}
function longestWordOf(name) {
	return (name.match(WORD) ?? []).reduce((longest, word) => word.length > longest.length ? word : longest, "");
}

// src/systems/prometheus/review/index.ts
const kind = {
	rules: RULES,
	settings: { "server-root": described("The folder on the server that holds the target's root, by which absolute paths in the config are found.", text({
		pattern: /^(\/|[A-Za-z]:\/)/,
		expected: "an absolute path, such as /etc/prometheus"
	})) },
	checks: ["schema"],
	links: "readers",
	effect: "reload",
	secrets: [
		"**.tls_config.key",
		"**.headers",
		"**.proxy_connect_header",
		"**.http_headers.*.values"
	],
	detect,
	resembles,
	scope,
	related,
	read,
	crossCheck,
	assess,
	altered
};

// src/systems/prometheus/index.ts
const system = {
	kind,
	runtimes: { prometheus: () => import("./deploy-DKIuJfse.js") },
	deployHint: [
		"runtime: prometheus",
		"urls: [\"${RUNTIME_URL}\"]",
		"publish: { directory: \"${CONFIG_DIR}\" }"
	]
};

export { system };