import { nr as textOf, qn as child } from "./core-BY6_hiwC.js";
import { Q as FindingLog, Z as Source, dt as code, ft as codeList, j as cached, mt as didYouMean, nt as escapeGlob, ot as nameOf, rt as folderOf, ut as closest } from "./start-BN6mBizf.js";
import { t as isCertain } from "./certainty-CwLJuFlr.js";
import { a as outputsOf, o as shuffles, t as Lineage, v as termsOf, x as isUnknown } from "./lineage-B3B0nKc0.js";
import { a as wordsOf$1, n as canonicalKey, r as stockConnector, t as canonicalId } from "./stock-Nn6yGiTH.js";

// src/systems/laminardb/review/assess.ts
const PAUSE = "so the deploy pauses every pipeline. It needs `allow-pause: true`.";
const BY_HAND = "Shut down every node, and start them all on their new files.";
function assess(change, surroundings) {
	const component = change.after ?? change.before;
	const { isCluster } = overviewOf(surroundings, component.location.source.file);
	if (component.type === "section") return assessSection(change, component.name, isCluster);
	return {
		notes: [
			...ownNotes(change, component.type, isCluster ? noPause(change, component.type) : PAUSE),
			...cascadeNotes(change, surroundings),
			...isCluster ? shuffleNotes(change, surroundings) : []
		],
		breaks: change.action === "modified" ? lostColumns(change) : void 0
	};
}
function noPause(change, type) {
	return `and a cluster does not recover from a pause, so the deploy ${change.action === "modified" && type !== "lookup" && !isCertain(change) ? "fails unless the values come to the same on the server. If they do not:" : "is refused."} ${BY_HAND}`;
}
function assessSection({ before, after, fields }, name, isCluster) {
	const notes = [`A reload answers that it succeeded, but does not apply ${code(name)}.`];
	if (name === "server" && fields.some(({ path }) => path[0] === "console_token")) notes.push("The console token is the exception: the API demands the new one from the first reload on.");
	if (isCluster) notes.push("Restarting one node after the other can stall the cluster. Restart them all at once.");
	const kept = new Set(after?.provides);
	const gone = before?.provides?.filter((table) => !kept.has(table)) ?? [];
	return {
		effect: "restart",
		notes,
		breaks: gone.length > 0 ? [`Whatever still uses ${codeList(gone, "or")} will not find it.`] : []
	};
}
function ownNotes({ action, before, after }, type, pause) {
	if (type === "lookup") return [`The server connects a lookup only when it starts, ${pause}`];
	if (type !== "pipeline") return [`The server refuses to change a ${type} while it runs, ${pause}`];
	if (action === "added" || action === "removed") return [];
	const notes = ["The server drops the stream and creates it anew, so its state (open windows, aggregates, joins) is lost."];
	if (action === "modified" && wordsOf(before) === wordsOf(after)) notes.push("Only whitespace or comments differ, but the server compares the SQL as text.");
	return notes;
}
function wordsOf(pipeline) {
	const flat = (terms) => terms.map((term) => [
		term.type,
		term.text,
		flat(term.terms)
	]);
	return JSON.stringify(flat(termsOf(textOf(child(pipeline?.value, "sql")) ?? "")));
}
const overviews = /* @__PURE__ */ new WeakMap();
function overviewOf(surroundings, file) {
	const byFile = overviews.get(surroundings) ?? /* @__PURE__ */ new Map();
	overviews.set(surroundings, byFile);
	return cached(byFile, file, () => {
		const isHere = (component) => component.location.source.file === file;
		const edited = surroundings.changes.flatMap(({ before }) => before?.type === "pipeline" && isHere(before) ? [before.name] : []);
		const definitions = surroundings.before.filter(isHere).flatMap(({ detail = [] }) => detail);
		const later = surroundings.after.filter(isHere).flatMap(({ detail = [] }) => detail);
		const stillShuffling = new Set(shufflingOf(later));
		return {
			lineage: new Lineage(definitions),
			shuffling: new Set(shufflingOf(definitions).filter((name) => stillShuffling.has(name))),
			sunk: new Set(later.flatMap(({ sort, reads }) => sort === "sink" ? reads.map(({ text }) => text) : [])),
			edited: new Set(edited),
			isCluster: surroundings.before.some((one) => isHere(one) && one.name === "server" && textOf(child(one.value, "mode")) === "cluster")
		};
	});
}
function shufflingOf(definitions) {
	return definitions.filter(({ query }) => shuffles(query?.terms ?? [])).map(({ name }) => name.text);
}
function cascadeNotes({ before }, surroundings) {
	if (before?.type !== "pipeline" && before?.type !== "source") return [];
	const { lineage, edited } = overviewOf(surroundings, before.location.source.file);
	const [, ...dependents] = lineage.downstreamOf([before.name], edited);
	if (dependents.length === 0) return [];
	const them = dependents.length > 1 ? "them" : "it";
	return [`It takes down ${codeList(dependents)}, and the server does not say so. \`pipegate deploy\` creates ${them} anew; a plain reload does not.`];
}
function shuffleNotes({ action, before }, surroundings) {
	if (action !== "modified" || before?.type !== "pipeline") return [];
	const { lineage, edited, shuffling, sunk } = overviewOf(surroundings, before.location.source.file);
	const shared = [...lineage.downstreamOf([before.name], edited)].filter((name) => shuffling.has(name));
	if (shared.length === 0) return [];
	const advice = shared.some((name) => sunk.has(name)) ? BY_HAND : "Give the new version a new name.";
	return [`The nodes send each other rows for ${codeList(shared)}, and one can crash on those of another version, so the deploy is refused. ${advice}`];
}
function lostColumns({ before, after }) {
	const [old, now] = [before, after].map((side) => outputsOf(side?.detail?.[0]?.query?.clauses));
	const kept = new Set(now);
	const lost = now ? old?.filter((column) => !kept.has(column)) ?? [] : [];
	return lost.length > 0 ? [`Its rows no longer have ${codeList(lost, "or")}.`] : [];
}

// src/systems/laminardb/review/checks/options.ts
const RULE = "contract/plugin-arguments";
const ENGINE = {
	source: "format event.time.column event.time.field max.out.of.orderness.ms",
	sink: "format sink.write.timeout.ms"
};
function checkCalls({ components, source }, registry) {
	const log = new FindingLog(components[0]?.location.source ?? source);
	for (const definition of components.flatMap(({ detail = [] }) => detail)) {
		const { sort, connector } = definition;
		if (!connector || !ENGINE[sort]) continue;
		const { parameters = [] } = registry.find({
			sort: "plugin",
			role: sort,
			id: connector.text
		}) ?? {};
		checkOptions(definition, canonicalId(connector.text), parameters, log);
	}
	return log.findings;
}
function checkOptions(definition, id, parameters, log) {
	const { sort, scripted, connector, options } = definition;
	const stock = stockConnector(sort, id);
	if (!options || !stock && parameters.length === 0) return;
	const known = [...parameters.length > 0 ? parameters.map(({ name }) => name) : wordsOf$1(stock?.listed), ...[
		stock?.unlisted,
		ENGINE[sort],
		scripted ? "format.*" : ""
	].flatMap((l) => wordsOf$1(l))];
	const prefixes = known.filter((key) => key.endsWith("*")).map((key) => key.slice(0, -1));
	const names = new Set(known);
	for (const [written, { at }] of options) {
		const key = canonicalKey(written);
		if (isUnknown(key) || names.has(key) || prefixes.some((prefix) => key.startsWith(prefix))) continue;
		const advice = didYouMean(key, names);
		if (!stock && !advice) continue;
		const verb = parameters.length > 0 ? "lists" : "has";
		log.warning(RULE, at, `The ${id} ${sort} ${verb} no option ${code(written)}, and ignores any that it does not know.${advice}`);
	}
	const given = new Set(Array.from(options.keys(), canonicalKey));
	const judged = [stock?.spare, ...(stock?.demands ?? []).map(({ needs }) => needs)].join(" ").split(/[ |]/);
	const missing = parameters.filter(({ name, required }) => required && !given.has(name) && !judged.includes(name));
	if (missing.length > 0 && ![...given].some(isUnknown)) {
		const keys = codeList(missing.map(({ name }) => name));
		log.warning(RULE, connector?.at, `The ${id} ${sort} lists ${keys} as required, which ${code(definition.name.text)} does not set.`);
	}
}

// src/systems/laminardb/review/detect.ts
const header = (name) => new RegExp(`^[ \\t]*\\[\\[?[ \\t]*${name}[ \\t]*\\]`, "m");
const key = (name) => new RegExp(`^[ \\t]*${name}[ \\t]*=`, "m");
const SHAPES = [
	[
		header("pipelines?"),
		key("name"),
		key("sql")
	],
	[
		header("(sources?|lookups?|sinks?)"),
		key("name"),
		key("connector")
	],
	[key("sql"), /\bCREATE\s+(OR\s+REPLACE\s+)?(SOURCE|STREAM)\s/i],
	[header("server"), key("(pgwire_bind|console_token)")],
	[
		header("server"),
		header("(checkpoint|state|discovery)"),
		/^[ \t]*mode[ \t]*=[ \t]*["'](embedded|cluster)["']/m
	]
];
const TABLES = [
	"server",
	"source",
	"lookup",
	"pipeline",
	"sink",
	"state",
	"checkpoint",
	"discovery",
	"ai",
	"models"
];
function resembles({ file, text }) {
	if (/^laminardb\.toml/i.test(nameOf(file))) {
		const tables = text.match(/(?<=^[ \t]{0,40}\[\[? ?)[\w-]+/gm) ?? [];
		if (tables.length === 0 || tables.some((name) => TABLES.includes(name) || closest(name, TABLES))) return {};
	}
	return SHAPES.some((marks) => marks.every((mark) => mark.test(text))) ? {} : void 0;
}
async function detect({ files, candidates, sniff }) {
	const found = [];
	for (const path of candidates) {
		const text = /^laminardb\.toml$/i.test(nameOf(path)) ? (await files.text(path)).source.text : await sniff(path);
		if (text === void 0 || !resembles(new Source(path, text))) continue;
		found.push({
			anchor: path,
			files: [escapeGlob(path)],
			root: folderOf(path)
		});
	}
	return found;
}

// src/systems/laminardb/review/rules.ts
const rules = {
	"laminardb/unknown-key": "The server ignores a key.",
	"laminardb/unknown-value": "The server takes a misspelled mode or discovery strategy for its default.",
	"laminardb/ignored-definitions": "A misspelled table such as `[[pipelines]]`, or a misplaced `sql`, hides what it defines.",
	"laminardb/variable-in-comment": "A comment has a variable without a fallback, which the server demands all the same.",
	"laminardb/variable-form": "A connector option has a variable in a form that the server cannot resolve.",
	"laminardb/address": "A listener's address is no IP address and port, or opens pgwire to other hosts unprotected.",
	"laminardb/credentials": "The console token or a pgwire password is too short or malformed.",
	"laminardb/tls": "Some of the keys for TLS are set and others are not.",
	"laminardb/cluster": "Cluster mode lacks something that it needs.",
	"laminardb/storage": "The state backend, the state tier or a store's URL cannot work. A warning for an older server's backend.",
	"laminardb/ai": "A model or a provider is incomplete, or names one that does not exist.",
	"laminardb/name": "A name cannot stand in SQL, is reserved, or has capitals and is read by a query.",
	"laminardb/duplicate-name": "Two objects, or two columns of one, have the same name.",
	"laminardb/sink-input": "A `[[sink]]` reads something other than a `[[pipeline]]`.",
	"laminardb/missing-property": "A stock connector lacks a property that it does not start without.",
	"laminardb/refused-property": "A stock connector does not start with a property, or with two together. A warning where 0.27.1 lists more than it implements.",
	"laminardb/nested-property": "A dotted property key has no quotes, so it makes a table instead of an option.",
	"laminardb/delivery": "A sink sets `delivery`, which no connector reads.",
	"laminardb/columns": "A lookup, or a source whose schema cannot be discovered, has no columns.",
	"laminardb/column-type": "A column has a type that the server does not support.",
	"laminardb/primary-key": "A lookup's primary key is not exactly one of its columns.",
	"laminardb/watermark": "A watermark's column is missing or no timestamp. A warning for a date or an integer.",
	"laminardb/whole-seconds": "The server cuts a watermark delay or a cache's TTL to whole seconds.",
	"laminardb/sql-syntax": "SQL has an unclosed quotation or bracket, an unfinished clause, or is not what its place calls for.",
	"laminardb/unfed-query": "A query names its input in a way that the server does not see, so it gets no rows.",
	"laminardb/unplannable-query": "A query has a form that the server parses but does not start with.",
	"laminardb/unknown-column": "A query names a column that its input does not have.",
	"laminardb/unbounded-query": "A stream joins, sorts or looks ahead without a bound."
};

// src/systems/laminardb/review/index.ts
const kind = {
	rules,
	checks: ["schema", "plugins"],
	links: "names",
	effect: "reload",
	secrets: ["server.pgwire_users"],
	canonicalId,
	detect,
	resembles,
	assess,
	checkCalls,
	async read(file, { files }) {
		const { readConfig } = await import("./read-DeSODKiO.js");
		return readConfig(await files.text(file));
	}
};

// src/systems/laminardb/index.ts
const system = {
	kind,
	runtimes: { laminardb: () => import("./deploy-C2rs08LX.js") },
	deployHint: [
		"runtime: laminardb",
		"urls: [\"${RUNTIME_URL}\"]",
		"publish: { directory: \"${CONFIG_DIR}\" }"
	]
};

export { system };