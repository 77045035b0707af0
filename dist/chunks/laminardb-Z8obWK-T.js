import { Pn as child, Un as textOf } from "./core-BWbf9iyb.js";
import { Z as Source, dt as code, ft as codeList, j as cached, nt as escapeGlob, ot as nameOf, rt as folderOf, ut as closest } from "./start-mcSXSKXY.js";
import { a as Lineage, l as outputsOf, t as canonicalId, x as termsOf } from "./connectors-CCDtKT4d.js";

// src/systems/laminardb/review/assess.ts
const PAUSE = "so the deploy pauses every pipeline. It needs `allow-pause: true`.";
function assess(change, surroundings) {
	const component = change.after ?? change.before;
	if (component.type === "section") return assessSection(change, component.name);
	return {
		notes: [...ownNotes(change, component.type), ...cascadeNotes(change, surroundings)],
		breaks: change.action === "modified" ? lostColumns(change) : void 0
	};
}
function assessSection({ before, after, fields }, name) {
	const notes = [`A reload answers that it succeeded, but does not apply ${code(name)}.`];
	if (name === "server" && fields.some(({ path }) => path[0] === "console_token")) notes.push("The console token is the exception: the API demands the new one from the first reload on.");
	const kept = new Set(after?.provides);
	const gone = before?.provides?.filter((table) => !kept.has(table)) ?? [];
	return {
		effect: "restart",
		notes,
		breaks: gone.length > 0 ? [`Whatever still uses ${codeList(gone, "or")} will not find it.`] : []
	};
}
function ownNotes({ action, before, after }, type) {
	if (type === "lookup") return [`The server connects a lookup only when it starts, ${PAUSE}`];
	if (type !== "pipeline") return [`The server refuses to change a ${type} while it runs, ${PAUSE}`];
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
		return {
			lineage: new Lineage(surroundings.before.filter(isHere).flatMap(({ detail = [] }) => detail)),
			edited: new Set(edited)
		};
	});
}
function cascadeNotes({ before }, surroundings) {
	if (before?.type !== "pipeline" && before?.type !== "source") return [];
	const { lineage, edited } = overviewOf(surroundings, before.location.source.file);
	const [, ...dependents] = lineage.downstreamOf([before.name], edited);
	if (dependents.length === 0) return [];
	const them = dependents.length > 1 ? "them" : "it";
	return [`It takes down ${codeList(dependents)}, and the server does not say so. \`pipegate deploy\` creates ${them} anew; a plain reload does not.`];
}
function lostColumns({ before, after }) {
	const [old, now] = [before, after].map((side) => outputsOf(side?.detail?.[0]?.query?.clauses));
	const kept = new Set(now);
	const lost = now ? old?.filter((column) => !kept.has(column)) ?? [] : [];
	return lost.length > 0 ? [`Its rows no longer have ${codeList(lost, "or")}.`] : [];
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
	"laminardb/storage": "The state backend, the state tier or a store's URL cannot work.",
	"laminardb/ai": "A model or a provider is incomplete, or names one that does not exist.",
	"laminardb/name": "A name cannot stand in SQL, is reserved, or has capitals and is read by a query.",
	"laminardb/duplicate-name": "Two objects, or two columns of one, have the same name.",
	"laminardb/sink-input": "A `[[sink]]` reads something other than a `[[pipeline]]`.",
	"laminardb/missing-property": "A stock connector lacks a property that it does not start without.",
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
	async read(file, { files }) {
		const { readConfig } = await import("./read-zZcwBcUV.js");
		return readConfig(await files.text(file));
	}
};

// src/systems/laminardb/index.ts
const system = {
	kind,
	runtimes: { laminardb: () => import("./deploy-1Yfpytid.js") },
	deployHint: [
		"runtime: laminardb",
		"urls: [\"${RUNTIME_URL}\"]",
		"publish: { directory: \"${CONFIG_DIR}\" }"
	]
};

export { system };