import { B as parse, P as groupBy, Q as FindingLog, R as uniqueBy, _t as listOf, dt as code, ft as codeList, mt as didYouMean, ut as closest } from "./start-BN6mBizf.js";
import { $n as listNode, An as list, Bn as withDefault, Cn as anything, Dn as either, Gn as formatPath, Jn as entriesOf, On as integer, Pn as object, Qn as keyOf, Rn as required, Tn as boolean, Un as unknownKeyMessage, Vn as conform, Xn as isScalar, Zn as itemsOf, er as mapNode, ht as findCycles, jn as map, n as sectionsOf, nr as textOf, qn as child, zn as text } from "./core-BY6_hiwC.js";
import { a as readStatement, i as readQuery, n as duration, r as nanosecondsOf, t as SECOND } from "./duration-DohR6-sI.js";
import { _ as splitAt, a as outputsOf, b as ExpandedSource, c as WINDOW_FUNCTIONS, d as hasVariable, f as isIdentifier, g as spells, i as joinsOf, l as ctesOf, m as mentions, p as isName, r as isWindowed, s as AFTER_FROM, t as Lineage, x as isUnknown, y as tokenize } from "./lineage-B3B0nKc0.js";
import { a as wordsOf, i as stockIds, n as canonicalKey, r as stockConnector, t as canonicalId } from "./stock-Nn6yGiTH.js";
import { isIPv4, isIPv6 } from "node:net";

// src/systems/laminardb/review/toml/shapes.ts
const string = text();
const needed = required(string);
const strings = list(string);
const stringMap = withDefault(map(string), {});
const unsigned = integer({ min: 0 });
const positive = integer({ min: 1 });
const u32 = integer({
	min: 0,
	max: 2 ** 32 - 1
});
const port = integer({
	min: 0,
	max: 65535
});
const properties = withDefault(map(anything), {});
const schema = withDefault(list(object({
	name: needed,
	type: needed,
	nullable: withDefault(boolean, true)
})), []);
const COMPONENTS = {
	source: object({
		name: needed,
		connector: needed,
		format: withDefault(string, "json"),
		properties,
		schema,
		watermark: object({
			column: needed,
			max_out_of_orderness: withDefault(duration, "5s")
		})
	}),
	lookup: object({
		name: needed,
		connector: needed,
		strategy: withDefault(string, "poll"),
		cache: withDefault(object({
			size_bytes: withDefault(unsigned, 0x6400000),
			ttl: withDefault(duration, "5m")
		}), {}),
		properties,
		primary_key: withDefault(strings, []),
		schema
	}),
	pipeline: object({
		name: needed,
		sql: needed
	}),
	sink: object({
		name: needed,
		pipeline: needed,
		connector: needed,
		delivery: withDefault(string, "at_least_once"),
		properties
	})
};
const COMPONENT_TYPES = Object.keys(COMPONENTS);
const server = object({
	mode: withDefault(string, "embedded"),
	bind: withDefault(string, "127.0.0.1:8080"),
	console_token: string,
	console_cors_allowed_origins: strings,
	state_memory_budget_bytes: unsigned,
	state_tier_dir: string,
	pgwire_bind: string,
	pgwire_users: stringMap,
	pgwire_allow_remote: withDefault(boolean, false),
	pgwire_tls_cert: string,
	pgwire_tls_key: string,
	pgwire_tls_client_ca: string,
	pgwire_tls_min_version: withDefault(string, "1.2"),
	pgwire_max_connections: withDefault(positive, 256),
	pgwire_max_auth_failures_per_min: withDefault(u32, 10)
});
const BACKENDS = /* @__PURE__ */ new Map([
	["in_process", {}],
	["local", {
		path: needed,
		instance_id: withDefault(string, "local")
	}],
	["object_store", {
		url: needed,
		instance_id: needed,
		storage: stringMap,
		vnodes: list(u32),
		merger_instance: string,
		discovery: withDefault(string, "static"),
		seed_peers: withDefault(strings, [])
	}]
]);
const checkpoint = object({
	url: string,
	interval: withDefault(duration, "10s"),
	max_retained: withDefault(unsigned, 10),
	storage: stringMap,
	uncommitted_epochs_backpressure: withDefault(boolean, false),
	max_in_flight_epochs: positive,
	max_staged_bytes: positive,
	max_uncommitted_epochs: unsigned,
	restorable_gate_poll_initial_ms: unsigned,
	restorable_gate_poll_max_ms: unsigned
});
const discovery = object({
	strategy: needed,
	seeds: withDefault(strings, []),
	gossip_port: withDefault(port, 7946),
	advertise_host: string,
	failure_domain: string,
	placement_isolation_tier: withDefault(unsigned, 0),
	cluster_tls_cert: string,
	cluster_tls_key: string,
	cluster_tls_client_ca: string,
	cluster_tls_server_name: string
});
const coordination = object({
	strategy: withDefault(string, "raft"),
	raft_port: withDefault(port, 7947),
	election_timeout: withDefault(duration, "1500ms"),
	heartbeat_interval: withDefault(duration, "300ms")
});
const provider = object({
	kind: string,
	api_key_env: string,
	base_url: string,
	max_concurrency: withDefault(unsigned, 8),
	requests_per_second: u32,
	cache_dir: string
});
const model = object({
	kind: needed,
	task: required(either(string, list(string, { least: 1 }))),
	provider: string,
	model: string,
	source: string
});
function configShape(backend) {
	const own = BACKENDS.get(backend ?? "");
	const state = object({
		backend: needed,
		vnode_capacity: withDefault(u32, 256),
		...own
	}, { open: !own });
	return object({
		node_id: string,
		sql: string,
		server: withDefault(server, {}),
		state: withDefault(state, { backend: "in_process" }),
		checkpoint: withDefault(checkpoint, {}),
		discovery,
		coordination,
		ai: object({
			providers: withDefault(map(provider), {}),
			defaults: stringMap
		}),
		models: map(model),
		...Object.fromEntries(COMPONENT_TYPES.map((type) => [type, list(COMPONENTS[type])]))
	});
}

// src/systems/laminardb/review/toml/values.ts
const STAND_IN = "variable";
function known(node) {
	const text = textOf(node);
	return text === void 0 || isUnknown(text) ? void 0 : text;
}
function phraseOf(node) {
	const text = textOf(node);
	return text === void 0 ? void 0 : {
		text,
		at: node?.at
	};
}
function namedIn(node) {
	return Array.from(entriesOf(node), ([name, value]) => ({
		name,
		at: keyOf(value),
		value
	}));
}

// src/systems/laminardb/review/catalog.ts
var Catalog = class {
	source;
	log;
	entries;
	script;
	definitions;
	complete;
	constructor(config, source, log) {
		this.source = source;
		this.log = log;
		this.complete = source.wholeLines.length === 0;
		this.entries = COMPONENT_TYPES.flatMap((type) => itemsOf(child(config, type)).flatMap((node) => this.#entry(type, node) ?? []));
		const script = child(config, "sql");
		const statements = script ? this.#statementsOf(script) : [];
		if (!statements) this.complete = false;
		this.script = this.#createdBy(statements ?? []);
		this.definitions = [...this.entries.flatMap(({ definition, further }) => [definition, ...further]), ...this.script];
		if (this.definitions.some(({ sort, name }) => sort !== "sink" && isUnknown(name.text))) this.complete = false;
	}
	#entry(type, node) {
		const written = phraseOf(child(node, "name"));
		if (!written) return void 0;
		const name = unquoted(written);
		if (type !== "pipeline") return {
			type,
			node,
			definition: {
				sort: type,
				name,
				scripted: false,
				...connectedOf(node)
			},
			further: []
		};
		const sql = child(node, "sql");
		const statements = sql && this.#statementsOf(sql);
		const query = statements ? readQuery(statements[0] ?? {
			sql: "",
			terms: []
		}) : { reads: [] };
		const further = this.#createdBy(statements?.slice(1) ?? []);
		return {
			type,
			node,
			definition: {
				sort: "stream",
				name,
				scripted: false,
				...query
			},
			further
		};
	}
	#createdBy(statements) {
		if (statements.some(({ terms }) => isUnknown(terms[0]?.text ?? ""))) this.complete = false;
		return statements.flatMap((statement) => readStatement(statement, this.log) ?? []);
	}
	#statementsOf({ at = 0 }) {
		const content = this.source.stringAt(at);
		const { terms, fault } = tokenize(content);
		if (fault) this.log.error("laminardb/sql-syntax", fault.at, fault.text);
		return fault ? void 0 : splitAt(terms, ";").map((own) => ({
			sql: content.text,
			terms: own
		}));
	}
};
function connectedOf(node) {
	const unlessVariable = (key, value) => child(node, key)?.tag === "variable" ? void 0 : value;
	const columns = itemsOf(child(node, "schema")).flatMap((column) => {
		const [name, type] = [phraseOf(child(column, "name")), phraseOf(child(column, "type"))];
		return name && type ? [{
			name: unquoted(name),
			type
		}] : [];
	});
	const [input, watermark] = [phraseOf(child(node, "pipeline")), phraseOf(child(node, "watermark", "column"))];
	return {
		connector: phraseOf(child(node, "connector")),
		options: unlessVariable("properties", optionsOf(node)),
		columns: unlessVariable("schema", columns),
		primaryKey: unlessVariable("primary_key", itemsOf(child(node, "primary_key")).flatMap((key) => phraseOf(key) ?? []).map(unquoted)),
		watermark: watermark && unquoted(watermark),
		reads: input ? [{
			...unquoted(input),
			scanned: true
		}] : []
	};
}
function optionsOf(node) {
	const pairs = [...["format", "strategy"].flatMap((key) => {
		const value = child(node, key);
		return value ? [[key, value]] : [];
	}), ...entriesOf(child(node, "properties"))].filter(([, value]) => value.type !== "map");
	return new Map(pairs.map(([key, value]) => [key, {
		text: optionText(value),
		at: keyOf(value) ?? node.at,
		valueAt: value.at
	}]));
}
function optionText(value) {
	return value.type === "list" ? value.items.map(optionText).join(",") : textOf(value) ?? "";
}
function unquoted({ text, at }) {
	return {
		text: text.replace(/^(["`])(.*)\1$/, "$2"),
		written: text,
		at
	};
}

// src/systems/laminardb/review/checks/choice.ts
function checkChoice(value, what, choices, log) {
	if (!value || isUnknown(value.text) || choices.includes(value.text)) return;
	const advice = didYouMean(value.text, choices) || ` Use ${codeList(choices, "or", 20)}.`;
	log.error("schema/value", value.at, `The server knows no ${what} ${code(value.text)}.${advice}`);
}

// src/systems/laminardb/review/checks/premises.ts
function given(log, ...premises) {
	const { source } = log;
	const isFallback = (premise) => source instanceof ExpandedSource && source.hasFallbackAt(premise?.valueAt ?? premise?.at);
	if (!premises.some(isFallback)) return log;
	return { error: (rule, where, message) => log.warning(rule, where, `${message} This goes by a variable's fallback.`) };
}

// src/systems/laminardb/review/checks/ai.ts
const TASKS = [
	"classify",
	"sentiment",
	"embed",
	"extract",
	"complete",
	"summarize",
	"translate",
	"gen"
];
const MODEL_KEYS = /* @__PURE__ */ new Map([["local", ["source"]], ["remote", ["provider", "model"]]]);
function checkAi(config, log) {
	const [providers, models] = [child(config, "ai", "providers"), child(config, "models")];
	const hasModels = entriesOf(models).size > 0;
	for (const { name, at, value } of namedIn(models)) {
		const kind = known(child(value, "kind"));
		checkChoice(phraseOf(child(value, "kind")), "model kind", [...MODEL_KEYS.keys()], log);
		for (const key of MODEL_KEYS.get(kind ?? "") ?? []) if (!child(value, key)) given(log, child(value, "kind")).error("laminardb/ai", at, `The ${kind} model ${code(name)} needs the key ${code(key)}.`);
		if (kind === "remote") checkDefined(child(value, "provider"), "provider", providers, log);
		const task = child(value, "task");
		for (const each of [task, ...itemsOf(task)]) checkChoice(phraseOf(each), "task", TASKS, log);
	}
	let locals = 0;
	for (const { name, at, value } of namedIn(providers)) {
		const kind = child(value, "kind") ? known(child(value, "kind")) : name;
		const key = kind === "local" ? "cache_dir" : "api_key_env";
		if (kind && !child(value, key)) given(log, child(value, "kind")).error("laminardb/ai", at, `The provider ${code(name)} needs the key ${code(key)}.`);
		if (kind === "local" && ++locals > 1 && hasModels) log.error("laminardb/ai", at, "The server does not boot with a second local provider. Keep one.");
	}
	for (const { name, at, value } of namedIn(child(config, "ai", "defaults"))) {
		checkDefined(value, "model", models, log);
		if (hasModels) checkChoice({
			text: name,
			at
		}, "task", TASKS, log);
	}
}
function checkDefined(use, what, table, log) {
	const name = known(use);
	if (name === void 0 || entriesOf(table).has(name)) return;
	const advice = didYouMean(name, entriesOf(table).keys()) || " Define it.";
	log.error("laminardb/ai", use, `This file has no ${what} ${code(name)}.${advice}`);
}

// src/systems/laminardb/review/checks/cluster.ts
const TLS_KEYS = [
	"cert",
	"key",
	"client_ca",
	"server_name"
].map((part) => `cluster_tls_${part}`);
function checkCluster(config, log) {
	const mode = child(config, "server", "mode");
	checkFallback(mode, ["embedded", "cluster"], "runs as a single node", log);
	checkFallback(child(config, "discovery", "strategy"), ["static", "gossip"], "uses `static`", log);
	checkTls$1(child(config, "discovery"), log);
	if (known(mode) !== "cluster") return;
	const refuse = (where, message, premise) => given(log, mode, premise).error("laminardb/cluster", where, message);
	for (const table of ["discovery", "coordination"]) if (!child(config, table)) refuse(mode, `Cluster mode needs a ${code(`[${table}]`)} table. Add one.`);
	const id = child(config, "node_id");
	if (!id || known(id) === "") refuse(id ?? mode, "Cluster mode needs a `node_id`. Set one above the first table header.");
	const interval = child(config, "checkpoint", "interval");
	if ((nanosecondsOf(known(interval) ?? "") ?? 1000000000n) < 1000000000n / 10n) refuse(interval, "A cluster cannot checkpoint this often. Make the interval at least `100ms`.");
	const [strategy, seeds] = [child(config, "discovery", "strategy"), child(config, "discovery", "seeds")];
	if (known(strategy) === "static" && itemsOf(seeds).length === 0 && seeds?.tag !== "variable") refuse(strategy, "Static discovery has no peers to find. List them in `seeds`.", strategy);
}
function checkFallback(node, choices, outcome, log) {
	const value = known(node);
	if (value === void 0 || choices.includes(value)) return;
	const advice = didYouMean(value, choices) || ` Use ${codeList(choices, "or")}.`;
	log.warning("laminardb/unknown-value", node, `The server does not know ${code(value)}, and ${outcome}.${advice}`);
}
function checkTls$1(discovery, log) {
	const isBlankName = (key) => key.endsWith("name") && known(child(discovery, key))?.trim() === "";
	const missing = TLS_KEYS.filter((key) => !child(discovery, key) || isBlankName(key));
	const given = TLS_KEYS.find((key) => !missing.includes(key));
	if (given && missing.length > 0) {
		const message = `TLS between nodes takes all four \`cluster_tls_*\` keys or none. Set ${codeList(missing)} too.`;
		log.error("laminardb/tls", keyOf(child(discovery, given)), message);
	}
}

// src/systems/laminardb/review/checks/column-uses.ts
const BEFORE_A_COLUMN = /^(SELECT|DISTINCT|WHERE|AND|OR|BY|HAVING|CASE|WHEN|THEN|ELSE|[-+*/%,=<>]|[<>!]=|<>|\|\|)$/;
const NO_COLUMN = /^(NOT|NULL|TRUE|FALSE|CASE|WHEN|INTERVAL|DISTINCT|ALL|TOP|GROUPING|PARTITION|ORDER|ROWS|RANGE|GROUPS|WHERE|UNBOUNDED|CURRENT|LEADING|TRAILING|BOTH|FROM|EXCLUDE|ILIKE|STRUCT|ARRAY|LOCALTIME(STAMP)?|CURRENT_\w+|WINDOW_(START|END)|[_@#].*)$/;
function checkColumnUses(definitions, log) {
	const tables = new Map(definitions.filter(({ sort }) => sort !== "sink").map((table) => [table.name.text, columnsOf(table)]));
	for (const { query } of definitions) {
		const inputs = query?.clauses && isFlat(query) ? inputsOf(query.clauses, tables) : void 0;
		if (!query?.clauses || !inputs) continue;
		const visible = [...new Set(inputs.values()), aliasesOf(query.clauses)];
		for (const [keyword, terms] of query.clauses) for (const { table, column } of usesIn(terms)) {
			const named = table && inputs.get(table.text);
			const candidates = named ? [named] : visible;
			if (!named && (table || keyword === "FROM") || candidates.some((columns) => columns.has(column.text))) continue;
			const message = `The query's input has no column ${code(column.text)}, so the server would fail at its next start.${didYouMean(column.text, candidates[0] ?? [])}`;
			log.warning("laminardb/unknown-column", column.at, message);
		}
	}
}
function columnsOf({ sort, columns, query }) {
	const names = query ? outputsOf(query.clauses) : columns?.map(({ name }) => name.text);
	return sort !== "table" && names?.length && !names.some(isUnknown) ? new Set(names) : void 0;
}
function isFlat({ terms }) {
	return terms[0]?.key === "SELECT" && !mentions(terms.slice(1), "SELECT") && !mentions(terms, "PROBE") && !hasVariable(terms);
}
function inputsOf(clauses, tables) {
	const inputs = /* @__PURE__ */ new Map();
	for (const { table = "", alias = table } of joinsOf(clauses).flat()) {
		const columns = tables.get(table);
		if (!columns) return void 0;
		inputs.set(alias, columns);
	}
	return inputs.size > 0 ? inputs : void 0;
}
function aliasesOf(clauses) {
	const named = splitAt(clauses.get("SELECT")?.slice(1) ?? [], ",").filter((item) => item.length > 1 && !BEFORE_A_COLUMN.test(item.at(-2)?.key ?? "") && item.at(-2)?.key !== ".");
	return new Set(named.map((item) => item.at(-1)?.text ?? ""));
}
function* usesIn(terms) {
	for (const [index, term] of terms.entries()) {
		const [previous, next, member] = [
			terms[index - 1],
			terms[index + 1],
			terms[index + 2]
		];
		if (term.key === "AS" && terms[0]?.key !== "SELECT" && terms[0]?.key !== "FROM") return;
		if (term.type === "group" && previous?.key !== "OVER") yield* usesIn(term.terms);
		if (!isName(term) || NO_COLUMN.test(term.key) || previous?.key === ".") continue;
		if (next?.key === ".") {
			if (isName(member) && !NO_COLUMN.test(member.text.toUpperCase())) yield {
				table: term,
				column: member
			};
		} else if ((previous ? BEFORE_A_COLUMN.test(previous.key) : !BEFORE_A_COLUMN.test(term.key)) && !isLabel(term, previous, next)) yield { column: term };
	}
}
function isLabel(term, previous, next) {
	if (!previous && (AFTER_FROM.has(term.key) || next?.key === "FROM")) return true;
	return next?.text === "(" || next?.type === "string" || next?.key === "=>";
}

// src/systems/laminardb/review/checks/columns.ts
const TYPES = `TINYINT SMALLINT INT INTEGER BIGINT FLOAT REAL DOUBLE DECIMAL NUMERIC CHAR CHARACTER VARCHAR TEXT STRING JSON
  JSONB UUID BINARY VARBINARY BLOB BYTEA BOOL BOOLEAN DATE TIME TIMESTAMP TIMESTAMPTZ TIMETZ INTERVAL`.split(/\s+/);
const TOLERATED_FOR_WATERMARKS = [
	"DATE",
	"INT",
	"INTEGER",
	"BIGINT"
];
function checkColumns(definition, log) {
	const { sort, name, connector, options, columns, primaryKey, watermark } = definition;
	if (!columns || sort !== "source" && sort !== "lookup") return;
	const seen = /* @__PURE__ */ new Set();
	for (const column of columns) {
		checkType(column, log);
		if (seen.has(column.name.text)) log.error("laminardb/duplicate-name", column.name.at, `Another column is named ${code(column.name.text)} too. Keep one.`);
		seen.add(column.name.text);
	}
	if (columns.length === 0 && needsColumns(definition)) {
		const message = `The ${sort} ${code(name.text)} has no columns, and the server cannot discover them. Declare its schema.`;
		const format = options?.has("schema.registry.url") ? options.get("format") : void 0;
		given(log, ...sort === "source" ? [connector, format] : []).error("laminardb/columns", name.at, message);
	}
	if (sort === "lookup" && primaryKey && primaryKey.length !== 1) {
		const message = `The lookup ${code(name.text)} needs a primary key of exactly one column.`;
		log.error("laminardb/primary-key", primaryKey[1]?.at ?? name.at, message);
	}
	for (const key of primaryKey ?? []) columnFor(key, columns, "laminardb/primary-key", log);
	const timed = watermark && columnFor(watermark, columns, "laminardb/watermark", log);
	if (timed) checkEventTime(timed, watermark, log);
}
function needsColumns({ sort, connector, options }) {
	if (sort === "lookup") return true;
	if (!options || canonicalId(connector?.text ?? "") !== "kafka") return false;
	const format = options.get("format")?.text ?? "";
	return !(options.has("schema.registry.url") && (/avro/i.test(format) || isUnknown(format)));
}
function baseOf({ type }) {
	return /^\s*(?:ARRAY\s*[<(]\s*)*(\w*)/.exec(type.text.toUpperCase())?.[1] ?? "";
}
function checkType(column, log) {
	const base = baseOf(column);
	const isVariant = /^\w+(\(\d+\))? UNSIGNED\b|^CHAR VARYING\b|\[/i.test(column.type.text);
	if (isUnknown(column.type.text) || TYPES.includes(base) && !isVariant) return;
	const advice = didYouMean(base, TYPES) || " Use one such as `BIGINT`, `DOUBLE`, `VARCHAR` or `ARRAY<INT>`.";
	log.error("laminardb/column-type", column.type.at, `The server has no column type ${code(column.type.text)}.${advice}`);
}
function columnFor({ text, at }, columns, rule, log) {
	const names = columns.map(({ name }) => name.text);
	const column = columns[names.indexOf(text)];
	if (!column && names.length > 0 && ![text, ...names].some(isUnknown)) log.error(rule, at, `The schema has no column ${code(text)}.${didYouMean(text, names) || " Declare it."}`);
	return column;
}
function checkEventTime(column, { text, at }, log) {
	const base = baseOf(column);
	if (base.startsWith("TIMESTAMP") || !TYPES.includes(base)) return;
	const isTolerated = TOLERATED_FOR_WATERMARKS.includes(base);
	const outcome = isTolerated ? "accepts it as a watermark but reads no event time from it" : "refuses it as a watermark";
	const message = `The column ${code(text)} is ${code(base)}, so the server ${outcome}. Make it a \`TIMESTAMP\`.`;
	log.add(isTolerated ? "warning" : "error", "laminardb/watermark", at, message);
}

// src/systems/laminardb/review/checks/demands.ts
var Options = class {
	defaults;
	#given;
	constructor(written, defaults = {}) {
		this.defaults = defaults;
		this.#given = new Map(Array.from(written, ([key, value]) => [canonicalKey(key), value]));
	}
	get(key) {
		return this.#given.get(key);
	}
	is(key, values) {
		const fold = (text) => text.toLowerCase().replace(/(?<=\w)[-_]/g, "");
		const value = this.get(key)?.text ?? this.defaults?.[key];
		return value !== void 0 && (values === "*" || wordsOf(values).some((one) => fold(one) === fold(value)));
	}
	meets(when = {}) {
		return Object.entries(when).every(([key, values]) => this.is(key, values));
	}
	describe(when = {}) {
		const parts = Object.entries(when).map(([key, values]) => {
			const value = this.get(key)?.text;
			return `${code(key)} is ${values === "*" ? "set" : value ? code(value) : `${code(this.defaults?.[key] ?? "")} by default`}`;
		});
		return parts.length > 0 ? `, as ${listOf(parts)}` : "";
	}
};
function checkDemands({ sort, name, connector, options: written }, log) {
	const id = canonicalId(connector?.text ?? "");
	const stock = stockConnector(sort, id);
	if (!stock || !written || [...written.keys()].some(isUnknown)) return;
	const options = new Options(written, stock.defaults);
	const subject = `The ${id} ${sort} ${code(name.text)}`;
	for (const [key, values] of Object.entries(stock.choices ?? {})) {
		const value = options.get(key);
		const spelling = stock.spelling?.[key];
		const text = spelling === "any-case" ? value?.text.toLowerCase() : value?.text;
		if (!(spelling ? wordsOf(values).includes(text ?? "") : !text || options.is(key, values))) checkChoice(value, `${id} ${key}`, wordsOf(values), log);
	}
	const reported = /* @__PURE__ */ new Set();
	for (const { when, needs, refuses } of stock.demands) {
		if (!options.meets(when)) continue;
		const premises = [connector, ...Object.keys(when ?? {}).map((key) => options.get(key))];
		const missing = wordsOf(needs).map((keys) => keys.split("|")).flatMap((keys) => keys.some((key) => options.get(key) || reported.has(key)) ? [] : keys.slice(0, 1));
		const sure = given(log, ...premises);
		if (sure === log) for (const key of missing) reported.add(key);
		if (missing.length > 0) {
			const message = `${subject} does not start without ${codeList(missing)}${options.describe(when)}. Add ${missing.length > 1 ? "them" : "it"} to its properties.`;
			sure.error("laminardb/missing-property", connector?.at, message);
		}
		const refused = wordsOf(refuses).map((pair) => pair.split("=")).find(([key = "", value = "*"]) => options.is(key, value));
		if (refused) {
			const message = `${subject} does not start with ${code(refused.join(" = "))}${options.describe(when)}.`;
			const value = options.get(refused[0] ?? "");
			given(log, ...premises, refused[1] ? value : void 0).error("laminardb/refused-property", value?.at, message);
		}
	}
	if (reported.size === 0 && stock.unfinished && options.meets(stock.unfinished)) {
		const message = `${subject} does not start on LaminarDB 0.27.1${options.describe(stock.unfinished)}. That version lists more than it implements.`;
		log.warning("laminardb/refused-property", connector?.at, message);
	}
}

// src/systems/laminardb/review/checks/connectors.ts
const STRATEGIES = wordsOf("replicated full poll snapshot cdc partitioned sharded on-demand on_demand lazy manual");
const FORMATS = wordsOf("json csv raw bytes debezium debezium-json avro confluent-avro");
function usesOf({ sort, connector }, log) {
	if (!connector || isUnknown(connector.text)) return [];
	return [{
		sort: "plugin",
		role: sort === "table" ? "lookup" : sort,
		id: connector.text,
		location: log.location(connector.at),
		stock: stockIds(sort)
	}];
}
function checkConnector(definition, log) {
	const { sort, connector, options, format, strays = [] } = definition;
	if (!connector || !options) return;
	if (sort === "lookup") checkChoice(lowered(options.get("strategy")), "lookup strategy", STRATEGIES, log);
	if (sort !== "source" && sort !== "sink") return;
	for (const [key, value] of options) checkSecondExpansion(key, value, log);
	for (const [key, { at }] of strays) {
		const message = `The connector does not get ${code(key)} from here. Move it into the brackets after ${code(connector.text)}.`;
		log.warning("laminardb/unknown-key", at, message);
	}
	if (!format || isUnknown(format.text) || FORMATS.includes(format.text.toLowerCase())) checkDemands(definition, log);
	else {
		const message = `The engine knows no format ${code(format.text)}. Use ${codeList(FORMATS, "or", 20)}, or give one of the connector's own as \`format\` in the brackets after its name.`;
		log.error("schema/value", format.at, message);
	}
}
function checkSecondExpansion(key, { text, at }, log) {
	if (Array.from(text.matchAll(/\$\{([^}]{0,200})\}/g), ([, inner = ""]) => inner).every((inner) => /^[\w.]+$|:-/.test(inner))) return;
	const message = `The server cannot resolve the variable in ${code(key)}. It knows only the forms \`\${NAME}\` and \`\${NAME:-fallback}\`.`;
	log.error("laminardb/variable-form", at, message);
}
function lowered(value) {
	return value && {
		text: value.text.toLowerCase(),
		at: value.at
	};
}

// src/systems/laminardb/review/checks/entries.ts
function checkEntry({ type, node }, log) {
	const name = child(node, "name");
	checkPasted(textOf(name)?.split("."), name?.at, log);
	for (const column of itemsOf(child(node, "schema")).map((item) => child(item, "name"))) checkPasted(column && [textOf(column) ?? ""], column?.at, log);
	for (const { name: key, at, value } of namedIn(child(node, "properties"))) {
		if (type !== "lookup" && !/\.|^\d+$/.test(key)) checkPasted([key], at, log);
		if (value.type === "map") reportNested(key, value, log);
	}
	for (const span of [child(node, "watermark", "max_out_of_orderness"), child(node, "cache", "ttl")]) {
		const nanoseconds = nanosecondsOf(known(span) ?? "") ?? 0n;
		if (nanoseconds % 1000000000n === 0n) continue;
		const message = `The server cuts this to ${code(`${nanoseconds / SECOND}s`)}. Write whole seconds.`;
		log.warning("laminardb/whole-seconds", span, message);
	}
	const delivery = child(node, "delivery");
	if (delivery && textOf(delivery) !== "at_least_once" && !child(node, "properties", "delivery.guarantee")) log.warning("laminardb/delivery", keyOf(delivery), "No connector reads `delivery`, so the sink keeps its default guarantee. Set the property `\"delivery.guarantee\"` instead.");
}
function checkPasted(parts, at, log) {
	if (!parts || parts.every(isIdentifier)) return;
	const message = `The server pastes ${code(parts.join("."))} into SQL without quotes, where it is no name. Use letters, digits and \`_\`, and no digit first.`;
	log.error("laminardb/name", at, message);
}
function reportNested(key, table, log) {
	const path = [key];
	for (let [inner] = namedIn(table); inner; [inner] = namedIn(inner.value)) path.push(inner.name);
	const message = `Without quotes, a dotted key makes a table, and the connector never sees ${code(path.join("."))}. Write ${code(`"${path.join(".")}"`)}.`;
	log.error("laminardb/nested-property", keyOf(table), message);
}

// src/systems/laminardb/review/checks/inputs.ts
function checkInputs(definitions, log) {
	const tables = new Map(definitions.filter(({ sort }) => sort !== "sink").map((table) => [table.name.text, table]));
	for (const { sort, query, reads } of definitions) {
		if (!query || sort === "table") continue;
		for (const reference of reads) checkSpelling(reference, tables.get(reference.text), log);
		checkScanned(query, reads.filter(({ text }) => tables.has(text)), log);
		checkPlannable(query, log);
	}
}
function checkSpelling({ text, written, at }, table, log) {
	if (!table || isUnknown(text)) return;
	const { name, sort } = table;
	if (/[A-Z]/.test(text) && name.written === text) {
		const message = `The server does not start with a query on ${code(text)}, because of the capitals in that name. Rename it ${code(text.toLowerCase())}.`;
		log.error("laminardb/name", at, message);
	} else if (written === text !== (name.written === text) && sort !== "lookup" && sort !== "table") {
		const message = `The server takes the quotes for part of the name, and feeds this query no rows. Write ${code(name.written)}.`;
		log.warning("laminardb/unfed-query", at, message);
	}
}
function checkScanned({ terms }, reads, log) {
	const [first] = reads;
	const ctes = new Set(ctesOf(terms).ctes.map(({ name }) => name));
	if (!first || reads.some(({ text, scanned }) => scanned || ctes.has(text))) return;
	const message = `The server does not see that this query reads ${code(first.text)} inside a CTE or an expression, and feeds it no rows. Read it in a subquery after \`FROM\`, or in a pipeline of its own.`;
	log.warning("laminardb/unfed-query", first.at, message);
}
function checkPlannable({ clauses }, log) {
	const from = clauses?.get("FROM") ?? [];
	for (const [index, { key, at }] of from.entries()) {
		const isWindow = WINDOW_FUNCTIONS.has(key) && from[index + 1]?.text === "(" && /^(FROM|JOIN|,)$/.test(from[index - 1]?.key ?? "");
		const form = isWindow ? `FROM ${key}(…)` : ["TEMPORAL PROBE JOIN", "FOR SYSTEM_TIME"].find((words) => spells(from, index, words));
		if (!form) continue;
		const advice = isWindow ? "Put the window in `GROUP BY`." : "Use an `ASOF JOIN` or a join with a time bound.";
		log.warning("laminardb/unplannable-query", at, `LaminarDB 0.27 accepts ${code(form)} in a reload, but does not start with it. ${advice}`);
	}
}

// src/systems/laminardb/review/definition.ts
function nounOf({ sort, scripted }) {
	return sort === "stream" && !scripted ? "pipeline" : sort;
}

// src/systems/laminardb/review/checks/names.ts
function checkNames(definitions, log) {
	const tables = definitions.filter(({ sort }) => sort !== "sink");
	const sinks = definitions.filter(({ sort }) => sort === "sink");
	const tablesByName = groupBy(tables, ({ name }) => name.text);
	for (const namesakes of [...tablesByName.values(), ...groupBy(sinks, ({ name }) => name.text).values()]) checkNamesakes(namesakes, log);
	for (const { name } of tables.filter((table) => table.name.text.startsWith("laminar."))) log.error("laminardb/name", name.at, "Names that start with `laminar.` are the server's own. Choose another.");
	for (const { text, at } of sinks.flatMap((sink) => sink.scripted ? [] : sink.reads)) {
		const inputs = tablesByName.get(text) ?? [];
		if (inputs.length === 0 || isUnknown(text) || inputs.some((input) => nounOf(input) === "pipeline")) continue;
		const message = `A \`[[sink]]\` can read only a \`[[pipeline]]\`, and ${code(text)} is none. Add a pipeline that selects from it.`;
		log.error("laminardb/sink-input", at, message);
	}
	checkScriptedCycles(tables, log);
}
function checkNamesakes(namesakes, log) {
	const sorts = /* @__PURE__ */ new Set();
	for (const definition of namesakes) {
		const { sort, name, repeatable } = definition;
		if (sorts.has(sort) && !repeatable) log.error("laminardb/duplicate-name", name.at, `Another ${nounOf(definition)} is named ${code(name.text)} too. Rename one.`);
		else if (sorts.size > 0 && !sorts.has(sort)) {
			const message = `A ${nounOf(namesakes[0] ?? definition)} is named ${code(name.text)} too, and queries can see only one of the two. Rename one.`;
			log.error("laminardb/duplicate-name", name.at, message);
		}
		sorts.add(sort);
	}
}
function checkScriptedCycles(tables, log) {
	const lineage = new Lineage(tables);
	for (const cycle of findCycles(tables, (table) => lineage.readersOf(table.name.text))) {
		const scripted = cycle.find((table) => table.scripted);
		if (!scripted) continue;
		const circle = [...cycle, ...cycle.slice(0, 1)].map(({ name }) => code(name.text)).join(" → ");
		log.error("graph/cycle", scripted.name.at, `These feed each other in a circle: ${circle}. Remove one of the dependencies.`);
	}
}

// src/systems/laminardb/review/checks/queries.ts
const OPENINGS = [
	"SELECT",
	"WITH",
	"VALUES",
	"FROM"
];
const UNFINISHED = /^(SELECT|FROM|JOIN|ON|WHERE|AND|OR|BY|HAVING|UNION|[-+/,.=<>]|[<>!]=|<>)$/;
const EMITS = [
	"AFTER WATERMARK",
	"ON WATERMARK",
	"ON WINDOW CLOSE",
	"ON UPDATE",
	"CHANGES",
	"FINAL",
	"EVERY",
	"PERIODICALLY"
];
function checkQueries(definitions, log) {
	const earlier = {
		lookups: /* @__PURE__ */ new Set(),
		windowed: /* @__PURE__ */ new Set()
	};
	for (const definition of definitions) {
		const { sort, name, query } = definition;
		if (sort === "lookup") earlier.lookups.add(name.text);
		if (!query || sort === "table") continue;
		checkSyntax(definition, query, log);
		if (sort === "stream" && query.clauses && !hasVariable(query.terms)) {
			checkJoins(query.clauses, earlier, log);
			checkBounds(query.clauses, log);
		}
		if (isWindowed(query.clauses)) earlier.windowed.add(name.text);
	}
}
function checkSyntax(definition, { terms, emit, options, clauses }, log) {
	const refuse = (at, message) => log.error("laminardb/sql-syntax", at, message);
	const [first, last] = [terms[0], terms.at(-1)];
	if (!first || !(OPENINGS.includes(first.key) || first.type === "group" || isUnknown(first.text))) {
		const advice = first?.key === "CREATE" ? "The server adds `CREATE STREAM … AS` itself." : "Start it with `SELECT` or `WITH`.";
		refuse(first?.at ?? definition.name.at, `The SQL of the ${nounOf(definition)} ${code(definition.name.text)} must be a query. ${advice}`);
	}
	for (const end of clauses ? Array.from(clauses.values(), (clause) => clause.at(-1)) : [last]) if (end && UNFINISHED.test(end.key)) refuse(end.at, `Nothing follows this ${code(end.text)}. Finish the clause, or remove it.`);
	if (emit.length > 0 && !hasVariable(emit) && !EMITS.some((words) => spells(emit, 1, words))) refuse(emit[0]?.at, "The server knows no such `EMIT` clause. Use one such as `EMIT ON WINDOW CLOSE` or `EMIT CHANGES`.");
	if (definition.sort !== "stream") return;
	for (const [key, { at }] of options) checkChoice({
		text: key.toLowerCase(),
		at
	}, "stream option", ["retain_history"], log);
}
function checkJoins(clauses, earlier, log) {
	const [chain = []] = joinsOf(clauses);
	const names = chain.map(({ table, alias }) => table ?? alias);
	for (const [index, { join, manner, bounded }] of chain.entries()) {
		const [left, right] = [names[index - 1], names[index]];
		if (manner === "CROSS" || manner === "NATURAL") {
			log.error("laminardb/unbounded-query", join?.at, `The server refuses a ${code(`${manner} JOIN`)}. Join with \`ON\`.`);
			continue;
		}
		if (!join || !left || !right || bounded) continue;
		const sides = [left, right];
		if (sides.some((side) => earlier.lookups.has(side)) || sides.every((side) => earlier.windowed.has(side))) continue;
		const message = `The server refuses to join ${code(left)} and ${code(right)} without a time bound, unless one is a lookup or both are windowed streams, created earlier. Add a condition such as \`b.ts BETWEEN a.ts AND a.ts + INTERVAL '1' MINUTE\`.`;
		log.error("laminardb/unbounded-query", join.at, message);
	}
}
function checkBounds(clauses, log) {
	const order = clauses.get("ORDER")?.[0];
	const ranks = [...clauses.values()].some((terms) => [
		"ROW_NUMBER",
		"RANK",
		"DENSE_RANK"
	].some((name) => mentions(terms, name)));
	if (order && !clauses.has("LIMIT") && !isWindowed(clauses) && !ranks) log.error("laminardb/unbounded-query", order.at, "A stream never ends, so the server refuses to sort it. Add a `LIMIT`, or group by a window.");
	const items = clauses.get("SELECT") ?? [];
	for (const { terms } of items.filter((_, index) => items[index - 1]?.key === "OVER")) {
		const end = terms.find((_, index) => spells(terms, index, "UNBOUNDED FOLLOWING"));
		if (end) log.error("laminardb/unbounded-query", end.at, "A stream never ends, so the server refuses `UNBOUNDED FOLLOWING`. Bound the frame.");
	}
}

// src/systems/laminardb/review/checks/server.ts
const SHORTEST_TOKEN = 8;
const SHORTEST_PASSWORD = 12;
function checkServer(server, log) {
	for (const key of ["bind", "pgwire_bind"]) {
		const address = known(child(server, key));
		if (address === void 0 || hostOf(address)) continue;
		const message = `${code(key)} must be an IP address and a port, such as \`127.0.0.1:8080\` or \`[::1]:8080\`. The server resolves no names.`;
		log.error("laminardb/address", child(server, key), message);
	}
	const token = known(child(server, "console_token"));
	if (token !== void 0 && [...token].length < SHORTEST_TOKEN) {
		const message = `The console token is too short. Give it at least ${SHORTEST_TOKEN} characters.`;
		log.error("laminardb/credentials", child(server, "console_token"), message);
	}
	for (const origin of itemsOf(child(server, "console_cors_allowed_origins"))) if (/[^\t\x20-\x7e\x80-\uffff]/.test(known(origin) ?? "")) log.error("schema/value", origin, "This origin has a control character, which no header can hold. Remove it.");
	checkUsers(server, log);
	checkExposure(server, log);
	checkTls(server, log);
}
function hostOf(address) {
	const [, v6, v4, port] = /^(?:\[([^\]%]+)(?:%\d+)?\]|([\d.]+)):(\d+)$/.exec(address) ?? [];
	return Number(port) <= 65535 && (v6 ? isIPv6(v6) : isIPv4(v4 ?? "")) ? v6 ?? v4 : void 0;
}
function checkUsers(server, log) {
	for (const { name, at, value } of namedIn(child(server, "pgwire_users"))) {
		if (name === "") log.error("laminardb/credentials", at, "This pgwire user has no name. Give it one.");
		const password = known(value);
		if (password === void 0) continue;
		if (password.startsWith("md5") && !/^md5[\da-f]{32}$/.test(password)) {
			const message = `The password of ${code(name)} is taken for a hash because of how it starts. A hash must go on with 32 lower-case hex digits.`;
			log.error("laminardb/credentials", value, message);
		} else if ([...password].length < SHORTEST_PASSWORD) {
			const message = `The password of ${code(name)} is too short. Give it at least ${SHORTEST_PASSWORD} characters.`;
			log.error("laminardb/credentials", value, message);
		}
	}
}
function checkExposure(server, log) {
	const bind = child(server, "pgwire_bind");
	const host = hostOf(known(bind) ?? "");
	if (!host || /^127\.|^[0:]+:0*1$/.test(host)) return;
	const users = child(server, "pgwire_users");
	const hasUsers = entriesOf(users).size > 0 || users?.tag === "variable";
	const allowsRemote = child(server, "pgwire_allow_remote");
	if (hasUsers && known(allowsRemote) !== "false") return;
	given(log, bind, hasUsers ? allowsRemote : void 0).error("laminardb/address", bind, "The server does not boot with pgwire open to other hosts, unless `pgwire_users` has a user and `pgwire_allow_remote` is true. Set both, or bind it to `127.0.0.1`.");
}
function checkTls(server, log) {
	checkChoice(phraseOf(child(server, "pgwire_tls_min_version")), "TLS version", ["1.2", "1.3"], log);
	const [cert, key, authority] = [
		"cert",
		"key",
		"client_ca"
	].map((part) => child(server, `pgwire_tls_${part}`));
	const given = cert ?? key ?? authority;
	if (given && !(cert && key)) log.error("laminardb/tls", keyOf(given), "TLS for pgwire needs both `pgwire_tls_cert` and `pgwire_tls_key`. Set both, or no TLS file at all.");
}

// src/systems/laminardb/review/checks/storage.ts
const FORMER_BACKENDS = ["memory", "mmap"];
const SCHEMES = [
	"file",
	"s3",
	"gs",
	"az",
	"abfs",
	"abfss"
].map((scheme) => `${scheme}://`);
function checkStorage(config, log) {
	const backend = child(config, "state", "backend");
	if (FORMER_BACKENDS.includes(known(backend) ?? "")) {
		const message = `Only servers before 0.21 take this backend. Later ones refuse the file, and need ${codeList([...BACKENDS.keys()], "or")}.`;
		log.warning("laminardb/storage", backend, message);
	} else checkChoice(phraseOf(backend), "state backend", [...BACKENDS.keys()], log);
	checkChoice(phraseOf(child(config, "state", "discovery")), "discovery mode", ["static", "dynamic"], log);
	for (const url of [child(config, "state", "url"), child(config, "checkpoint", "url")]) {
		const written = known(url);
		if (written && !SCHEMES.some((scheme) => written.startsWith(scheme))) log.error("laminardb/storage", url, `The server cannot open this store. Start the URL with ${codeList(SCHEMES, "or")}.`);
	}
	const mode = child(config, "server", "mode");
	if (known(backend) === "object_store" && known(mode) === "embedded") given(log, backend, mode).error("laminardb/storage", backend, "An embedded server does not boot with the `object_store` backend. Use `local`, or cluster mode.");
	const tier = child(config, "server", "state_tier_dir");
	if (tier && known(backend) === "in_process") given(log, backend).error("laminardb/storage", keyOf(tier), "`state_tier_dir` needs state that outlives a restart. Set the `[state]` backend to `local` or `object_store`.");
	if (tier && !child(config, "server", "state_memory_budget_bytes")) log.error("laminardb/storage", keyOf(tier), "`state_tier_dir` takes what exceeds the memory budget, and there is none. Set `state_memory_budget_bytes`.");
}

// src/systems/laminardb/review/components.ts
const SYSTEM_TABLE = /^(laminar|information_schema|datafusion|public)\./;
function componentsOf(config, catalog, source) {
	const needsOf = (definitions, except = /* @__PURE__ */ new Set()) => uniqueBy(definitions.flatMap(({ reads }) => reads), ({ text }) => text).filter(({ text }) => !except.has(text)).map(({ text: name, at }) => ({
		name,
		location: {
			source,
			at
		},
		optional: !catalog.complete || isUnknown(name) || SYSTEM_TABLE.test(name)
	}));
	const entries = catalog.entries.map(({ type, node, definition, further }) => {
		const { text: name, at } = definition.name;
		const entries = new Map([...entriesOf(node)].filter(([key]) => key !== "name"));
		const value = source.asWritten({
			type: "map",
			entries
		});
		const detail = [definition, ...further];
		return {
			type,
			name,
			location: {
				source,
				at
			},
			value,
			path: [type, name],
			needs: needsOf(detail, further.length > 0 ? new Set(providedBy(detail)) : void 0),
			provides: providedBy(detail),
			detail
		};
	});
	const { script: scripted } = catalog;
	const provides = providedBy(scripted);
	const needs = needsOf(scripted, new Lineage(catalog.definitions).downstreamOf(provides));
	const sections = sectionsOf(source, config, COMPONENT_TYPES).filter(({ value }) => !isEmpty(value)).map((section) => {
		const value = source.asWritten(section.value);
		return section.name === "sql" ? {
			...section,
			value,
			needs,
			provides,
			detail: scripted
		} : {
			...section,
			value,
			implicit: section.value.at === void 0
		};
	});
	return [...entries, ...sections];
}
function providedBy(definitions) {
	return definitions.filter(({ sort }) => sort !== "sink").map(({ name }) => name.text);
}
function isEmpty(value) {
	return !value.tag && value.type === "map" && [...value.entries.values()].every(isEmpty);
}

// src/systems/laminardb/review/toml/load.ts
function loadConfig(root, source, log) {
	for (const { reference, at } of source.inComments) {
		const message = `The server expands ${code(reference)} even in a comment, and refuses the file when it is unset. Remove it, or give it a fallback.`;
		log.warning("laminardb/variable-in-comment", at, message);
	}
	return conform(root, configShape(child(root, "state") ? known(child(root, "state", "backend")) : "in_process"), log, {
		coerce: (node, wanted) => source.isUntyped(node) ? standIn(node, wanted) : void 0,
		unknownKey: (key, value, keys, path) => reportUnknownKey(key, value, keys, path, log)
	}) ?? mapNode([]);
}
function standIn(variable, wanted) {
	if (wanted === "list") return {
		...listNode([]),
		tag: STAND_IN
	};
	return wanted === "map" ? {
		...mapNode([]),
		tag: STAND_IN
	} : variable;
}
function reportUnknownKey(key, value, keys, path, log) {
	const meant = path.length === 0 && !isScalar(value) ? closest(key, COMPONENT_TYPES) : void 0;
	const table = code(formatPath(path));
	if (meant) {
		const message = `The server ignores ${code(key)}, so it would run no ${meant} defined there, and a reload would drop those that it has. Write ${code(`[[${meant}]]`)}.`;
		log.error("laminardb/ignored-definitions", keyOf(value), message);
	} else if (key === "sql" && path.length > 0) {
		const message = `This \`sql\` belongs to ${table}, where the server ignores it, so none of its statements would run. Move it above the first table header.`;
		log.error("laminardb/ignored-definitions", keyOf(value), message);
	} else {
		const message = `${unknownKeyMessage(key, keys, path)} ${adviceOn(key, path)}`;
		log.warning("laminardb/unknown-key", keyOf(value), message);
	}
}
function adviceOn(key, [table]) {
	if (key === "node_id") return "The server reads it only above the first table header.";
	if (key === "format" && table === "sink") return "The server reads a sink's format only from its `properties`.";
	return "The server ignores it.";
}

// src/systems/laminardb/review/read.ts
const DIALECT = {
	format: "toml",
	refusesUtf16: true
};
async function readConfig({ source: written, problem }) {
	if (problem) return {
		source: written,
		readable: false,
		findings: [problem],
		components: []
	};
	const source = new ExpandedSource(written);
	const parsed = await parse({ source }, DIALECT);
	const [root] = parsed.roots;
	if (!root) return {
		...parsed,
		components: []
	};
	const log = new FindingLog(source, parsed.findings);
	const config = loadConfig(root, source, log);
	checkServer(child(config, "server"), log);
	checkCluster(config, log);
	checkStorage(config, log);
	checkAi(config, log);
	const catalog = new Catalog(config, source, log);
	const { entries, definitions } = catalog;
	for (const entry of entries) checkEntry(entry, log);
	for (const definition of definitions) {
		checkConnector(definition, log);
		checkColumns(definition, log);
	}
	checkNames(definitions, log);
	checkQueries(definitions, log);
	checkInputs(definitions, log);
	checkColumnUses(definitions, log);
	return {
		...parsed,
		findings: log.findings,
		components: componentsOf(config, catalog, source),
		uses: definitions.flatMap((definition) => usesOf(definition, log)),
		skipped: [...source.wholeLines.slice(0, 1).map(({ reference }) => ({
			name: "schema",
			reason: `${code(reference)} stands for whole lines`
		})), ...catalog.complete ? [] : [{
			name: "references",
			reason: "a variable or a syntax error may hide names"
		}]]
	};
}

export { readConfig };