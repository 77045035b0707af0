import { a as Unsettled, i as Unreachable, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { Jn as entriesOf, S as compareReadings, U as maskByPattern, Zn as itemsOf, gt as componentsOf, nr as textOf, qn as child } from "./core-BY6_hiwC.js";
import { M as compareText, N as fieldOf, Q as FindingLog, Z as Source, _t as listOf, dt as code, k as sha256 } from "./start-BN6mBizf.js";
import { a as readStatement, i as readQuery, r as nanosecondsOf, t as SECOND } from "./duration-DohR6-sI.js";
import { S as splitAtVariables, _ as splitAt, m as mentions, o as shuffles, p as isName, t as Lineage, v as termsOf, x as isUnknown } from "./lineage-B3B0nKc0.js";
import { t as outgoing } from "./runtime-CCisFgH6.js";
import { t as isCertain } from "./certainty-CwLJuFlr.js";

// src/systems/laminardb/deploy/ddl.ts
const DEFAULT_CACHE = {
	bytes: "104857600",
	seconds: "300"
};
function statementOf({ type, name, value }) {
	const field = (...keys) => textOf(child(value, ...keys)) ?? "";
	const properties = Array.from(entriesOf(child(value, "properties")), ([key, item]) => [key, optionText(item)]);
	const connector = field("connector").replaceAll("-", "_").toUpperCase();
	const columns = itemsOf(child(value, "schema")).map(columnOf);
	if (type === "pipeline") return `CREATE STREAM ${name} AS ${field("sql").trim()}`;
	if (type === "source") {
		const [column, delay] = [field("watermark", "column"), secondsOf(field("watermark", "max_out_of_orderness"))];
		if (column) columns.push(`WATERMARK FOR ${column} AS ${column} - INTERVAL '${delay}' SECOND`);
		return `CREATE SOURCE ${name}${listed(columns)} FROM ${connector}${optionsOf([["format", field("format")], ...properties])}`;
	}
	if (type === "sink") {
		if (field("delivery") !== "at_least_once") properties.push(["delivery", field("delivery")]);
		return `CREATE SINK ${name} FROM ${field("pipeline")} INTO ${connector}${optionsOf(properties)}`;
	}
	const [bytes, seconds] = [field("cache", "size_bytes"), secondsOf(field("cache", "ttl"))];
	const options = [["connector", field("connector")], ["strategy", field("strategy")]];
	if (bytes !== DEFAULT_CACHE.bytes) options.push(["cache.memory", bytes]);
	if (seconds !== DEFAULT_CACHE.seconds) options.push(["cache.ttl", seconds]);
	const key = `PRIMARY KEY (${optionText(child(value, "primary_key"))})`;
	return `CREATE LOOKUP TABLE ${name}${listed([...columns, key])} WITH${optionsOf([...options, ...properties])}`;
}
function listed(items) {
	return items.length > 0 ? ` (${items.join(", ")})` : "";
}
function optionsOf(options) {
	return listed(options.map((option) => option.map((text) => `'${text.replaceAll("'", "''")}'`).join(" = ")));
}
function columnOf(column) {
	const [name, type, nullable] = [
		"name",
		"type",
		"nullable"
	].map((key) => textOf(child(column, key)));
	return `${name} ${type}${nullable === "true" ? "" : ` ${nullable === "false" ? "NOT NULL" : nullable}`}`;
}
function optionText(value) {
	if (value?.type === "list") return value.items.map(optionText).join(",");
	return value?.type === "float" || value?.type === "integer" && Number.isSafeInteger(value.value) ? String(value.value) : textOf(value) ?? "";
}
function secondsOf(duration) {
	const nanoseconds = nanosecondsOf(duration);
	return nanoseconds === void 0 ? duration : String(nanoseconds / SECOND);
}

// src/systems/laminardb/deploy/objects.ts
const LISTINGS = {
	source: "source",
	lookup: "lookup",
	pipeline: "stream",
	stream: "stream",
	view: "stream",
	sink: "sink"
};
function idOf(listing, name) {
	return `${listing} ${code(name)}`;
}
function isGuarded(listing) {
	return listing === "source" || listing === "sink";
}
function idOfComponent({ type, name }) {
	const listing = LISTINGS[type];
	return listing && idOf(listing, name);
}
function objectsOf(...releases) {
	const objects = releases.flatMap((release) => release ? componentsOf(release.reading) : []).flatMap((component) => {
		if (component.type === "section") return component.name === "sql" ? createdBy(textOf(component.value) ?? "") : [];
		const statement = statementOf(component);
		const [own, ...further] = createdBy(statement);
		return own ? [{
			...own,
			statement
		}, ...further] : [];
	});
	return new Map(objects.map((object) => [object.id, object]));
}
function createdBy(written) {
	const sql = blanked(written);
	const statements = splitAt(termsOf(sql), ";");
	const dropped = new Set(statements.flatMap((terms) => terms[0]?.key === "DROP" ? terms.filter(isName).map(({ text }) => text) : []));
	const log = new FindingLog(new Source("", sql));
	return statements.flatMap((terms) => {
		const definition = readStatement({
			sql,
			terms
		}, log);
		const listing = LISTINGS[definition?.sort ?? ""];
		if (!definition || !listing || isUnknown(definition.name.text) || dropped.has(definition.name.text)) return [];
		return [{
			id: idOf(listing, definition.name.written),
			listing,
			definition
		}];
	});
}
function blanked(text) {
	return splitAtVariables(text).join("${_}");
}
function shows(catalog, { id, definition, statement }) {
	const live = catalog.get(id);
	if (live === void 0) return catalog.has(id);
	if (definition.query) return fits(definition.query.body, bodyOf(live));
	return statement === void 0 || fits(canonical(blanked(statement)), canonical(live));
}
function agrees(catalog, objects, id) {
	const object = objects.get(id);
	return object ? shows(catalog, object) : !catalog.has(id);
}
function differenceOf(catalog, wanted, surplus) {
	const wrong = [...wanted.values()].filter((object) => !shows(catalog, object)).map(({ id }) => id);
	return Object.entries({
		lacks: wrong.filter((id) => !catalog.has(id)),
		"has another version of": wrong.filter((id) => catalog.has(id)),
		"still has": surplus.map(({ id }) => id).filter((id) => catalog.has(id))
	}).flatMap(([verb, ids]) => ids.length > 0 ? [`The server ${verb} the ${listOf(ids)}.`] : []).join(" ") || void 0;
}
function bodyOf(sql) {
	return readQuery({
		sql,
		terms: termsOf(sql)
	}).query.body;
}
function canonical(statement) {
	const spell = (terms) => terms.map((term) => `${term.text} ${spell(term.terms)}`).join("");
	const terms = termsOf(statement);
	const options = splitAt(terms.at(-1)?.terms ?? [], ",").sort(([a], [b]) => compareText(a?.text ?? "", b?.text ?? ""));
	return [terms.slice(0, options.length > 0 ? -1 : void 0), ...options].map(spell).join("\n");
}
function fits(pattern, text) {
	const [first = "", ...others] = splitAtVariables(pattern);
	const last = others.pop()?.trimStart();
	if (last === void 0) return pattern === text;
	let index = text.startsWith(first.trimEnd()) ? first.trimEnd().length : -1;
	for (const part of others.map((other) => other.trim())) {
		const found = index < 0 ? -1 : text.indexOf(part, index);
		index = found < 0 ? -1 : found + part.length;
	}
	return index >= 0 && text.slice(index).endsWith(last);
}

// src/systems/laminardb/deploy/planning.ts
async function requirePlannable(api, { id, definition }, sql, catalog) {
	if (mentions(definition.query?.terms ?? [], "ASOF")) return;
	const objection = await api.execute(`SELECT 1 FROM (${sql}\n) LIMIT 0`);
	const unknown = /'datafusion\.public\.([^']+)' not found/.exec(objection ?? "")?.[1];
	if (!objection || unknown && catalog.has(idOf("stream", unknown))) return;
	throw new Rejected(`The server cannot plan the ${id}: ${objection}.`);
}

// src/systems/laminardb/deploy/rebuild.ts
const KEYWORDS = {
	source: "SOURCE",
	lookup: "LOOKUP TABLE",
	stream: "STREAM",
	view: "MATERIALIZED VIEW",
	sink: "SINK"
};
async function rebuild(api, wanted, damage, looks) {
	const objects = toRebuild(wanted, damage);
	const statements = objects.map((object) => [object.id, creationOf(object, looks)]);
	for (const { id, definition, listing } of [...objects, ...damage.surplus].reverse()) await run(api, "drop", id, dropOf(definition.sort === "view" ? "view" : listing, definition.name.written));
	for (const [id, statement] of statements) await run(api, "create", id, statement);
	return objects;
}
function dropOf(sort, name) {
	return `DROP ${KEYWORDS[sort]} IF EXISTS ${name} CASCADE`;
}
async function run(api, verb, id, statement) {
	const objection = await api.execute(statement);
	if (objection) throw new Rejected(`The server does not ${verb} the ${id}: ${objection}.`);
}
function toRebuild(wanted, { broken, fresh }) {
	const all = [...wanted.values()];
	const lineage = new Lineage(all.map(({ definition }) => definition));
	const readers = all.filter(({ id, listing }) => (listing === "source" || listing === "stream") && (broken.has(id) || fresh.has(id))).flatMap(({ definition }) => lineage.readersOf(definition.name.text));
	const below = lineage.downstreamOf(readers.map(({ name }) => name.text));
	const chosen = all.filter(({ id, listing, definition }) => broken.has(id) || listing === "stream" && below.has(definition.name.text));
	const only = (...listings) => chosen.filter(({ listing }) => listings.includes(listing));
	return [
		...only("source", "lookup"),
		...inputsFirst(only("stream"), lineage),
		...only("sink")
	];
}
function inputsFirst(streams, lineage) {
	const byName = new Map(streams.map((stream) => [stream.definition.name.text, stream]));
	const unmet = new Map(streams.map((stream) => [stream, new Set(stream.definition.reads.map(({ text }) => text).filter((name) => byName.has(name)))]));
	const ordered = streams.filter((stream) => unmet.get(stream)?.size === 0);
	for (const { definition } of ordered) for (const reader of lineage.readersOf(definition.name.text).flatMap(({ name }) => byName.get(name.text) ?? [])) {
		const inputs = unmet.get(reader);
		if (inputs?.delete(definition.name.text) && inputs.size === 0) ordered.push(reader);
	}
	return ordered;
}
function creationOf(object, looks) {
	const { id, listing, definition, statement } = object;
	const { sort, name, query } = definition;
	if (query) {
		const listed = looks.find((catalog) => shows(catalog, object))?.get(id);
		const sql = (isUnknown(query.body) && listed ? bodyOf(listed) : query.body) + query.sql.slice(query.body.length);
		if (!isUnknown(sql)) return `CREATE ${KEYWORDS[sort === "view" ? sort : "stream"]} ${name.written} AS ${sql}`;
	} else if (statement && (listing !== "lookup" || splitAtVariables(statement).length === 1)) return statement;
	throw new Rejected(`The ${id} is missing or out of date, and pipegate cannot create it, as ${query || statement ? "it has variables that only the server knows" : "top-level `sql` defines it"}. Restart the server.`);
}

// src/systems/laminardb/deploy/after-reload.ts
async function complete(api, delta, wanted, state) {
	const { original, before, after, created, isHalfApplied, isPaused } = state;
	const missing = [...wanted.values()].filter((object) => !shows(after, object)).map(({ id }) => id);
	const doubtful = delta.ambiguous(after).filter((id) => isPaused || !isGuarded(delta.to.get(id)?.listing));
	const broken = /* @__PURE__ */ new Set([...missing, ...isHalfApplied ? doubtful : []]);
	const fresh = /* @__PURE__ */ new Set([...created, ...[...after.keys()].filter((id) => after.get(id) !== before.get(id))]);
	const surplus = delta.surplus.filter(({ id, listing }) => after.has(id) || isHalfApplied && listing === "stream");
	const rebuilt = await rebuild(api, wanted, {
		broken,
		fresh,
		surplus
	}, [
		after,
		before,
		original
	]);
	const now = await api.catalog();
	const difference = differenceOf(now, wanted, surplus);
	if (difference) throw new Rejected(difference);
	if (delta.transition.purpose === "restore") return [];
	for (const object of /* @__PURE__ */ new Set([...[...wanted.values()].filter(({ id }) => delta.changed.has(id)), ...rebuilt])) {
		const sql = object.listing === "stream" ? now.get(object.id) : void 0;
		if (sql) await requirePlannable(api, object, sql, now);
	}
	const isBystander = (id) => !delta.changed.has(id) && !id.includes("__console_");
	const revived = rebuilt.map(({ id }) => id).filter(isBystander);
	const lost = [...before.keys()].filter((id) => !now.has(id) && isBystander(id));
	return [...revived.length > 0 ? [`The server had dropped or cut off the ${listOf(revived)}, which pipegate created anew.`] : [], ...lost.length > 0 ? [`The server dropped the ${listOf(lost)}, which the file does not define.`] : []];
}

// src/systems/laminardb/deploy/api.ts
const API = "/api/v1";
const LONGEST_ERROR = 400;
var Api = class {
	connection;
	constructor(connection) {
		this.connection = connection;
	}
	async state() {
		const answer = (await this.connection.http.get(`${API}/pipeline/status`)).orThrow();
		const [state, fault] = [textIn(answer.json, "pipeline_state"), textIn(answer.json, "last_error")];
		if (!state) throw foreign(answer);
		return {
			state,
			fault: fault && quote(fault)
		};
	}
	async isReady() {
		return (await this.connection.http.get("/ready")).status === 200;
	}
	get token() {
		return /^Bearer (.+)/.exec(this.connection.http.authorization ?? "")?.[1];
	}
	async isOpen() {
		return (await this.connection.http.get(`${API}/pipeline/status`, { headers: { authorization: "" } })).status !== 401;
	}
	async refusesToken() {
		return (await this.connection.http.get(`${API}/pipeline/status`)).status === 401;
	}
	async isInCluster() {
		for (const route of ["cluster", "cluster/nodes"]) {
			const answer = await this.connection.http.get(`${API}/${route}`);
			if (answer.status !== 404) return Boolean(answer.orThrow());
		}
		return false;
	}
	async reloads() {
		const { text } = await this.connection.http.get("/metrics");
		return Number(/^laminardb_reload_total(?:\{.*\})? (\d+)/m.exec(text)?.[1] ?? 0);
	}
	async catalog() {
		const catalog = /* @__PURE__ */ new Map();
		for (const listing of [
			"source",
			"stream",
			"sink"
		]) {
			const answer = (await this.connection.http.get(`${API}/${listing}s`)).orThrow();
			for (const [index, name] of namesIn(answer.json, answer).entries()) {
				const text = listing === "stream" ? textIn(fieldOf(answer.json, index), "sql") : await this.#statementOf(listing, name);
				catalog.set(idOf(listing, name), text);
			}
		}
		const tables = (await this.#sql("SHOW TABLES")).orThrow();
		for (const name of namesIn(fieldOf(tables.json, "data") ?? [], tables)) catalog.set(idOf("lookup", name), void 0);
		return catalog;
	}
	async reload() {
		const answer = await this.connection.http.post(`${API}/reload`);
		if (answer.status === 409) throw new Unsettled(answer.toString());
		if (answer.status === 400) throw new Rejected(`The server refuses its file: ${errorIn(answer)}.`);
		if (answer.status !== 207) answer.orThrow();
		const [applied, failed, warnings] = [
			"applied",
			"failed",
			"warnings"
		].map((key) => fieldOf(answer.json, key));
		if (!Array.isArray(applied) || !Array.isArray(failed) || !Array.isArray(warnings)) throw foreign(answer);
		if (failed.length === 0 && (answer.status === 207 || fieldOf(answer.json, "success") !== true)) throw new Rejected(answer.toString());
		return {
			steps: [...applied.map((step) => stepOf(step)), ...failed.map((step) => stepOf(step, quote(textIn(step, "error") ?? "failed")))],
			warnings: warnings.map(String)
		};
	}
	async checkpoint() {
		const answer = await this.#repeated(() => this.connection.http.post(`${API}/checkpoint`));
		if (fieldOf(answer.json, "success") !== true) throw new Rejected(`The checkpoint failed: ${errorIn(answer)}.`);
	}
	async stop() {
		await this.#repeated(() => this.connection.http.post(`${API}/pipeline/stop?local=true`));
		if (await this.settledState() === "Running") throw new Rejected("The server did not stop its pipelines.");
	}
	async start() {
		const answer = await this.#repeated(() => this.connection.http.post(`${API}/pipeline/start?local=true`));
		if (answer.status === 500) throw new Rejected(`The pipelines do not start: ${errorIn(answer)}.`);
		answer.orThrow();
	}
	async settledState() {
		const { deploy, now, sleep } = this.connection;
		for (const deadline = now() + deploy.timeout;; await sleep(deploy.interval)) {
			const { state } = await this.state();
			if (state !== "Starting" && state !== "ShuttingDown") return state;
			if (now() >= deadline) throw new Rejected(`The server's pipelines are still ${code(state)}.`);
		}
	}
	async execute(sql) {
		const { deploy, now, sleep } = this.connection;
		for (const deadline = now() + deploy.timeout;; await sleep(deploy.interval)) {
			const answer = await (sql.startsWith("CREATE") ? this.connection.http.post(`${API}/sql`, { json: { sql } }) : this.#sql(sql));
			if (answer.status !== 400) return void answer.orThrow();
			if (!answer.text.includes("control channel busy") || now() >= deadline) return errorIn(answer);
		}
	}
	async #statementOf(listing, name) {
		const opening = `CREATE ${listing.toUpperCase()} `;
		const answer = await this.#sql(`SHOW ${opening}${name}`);
		if (answer.status !== 400) answer.orThrow();
		const statement = textIn(fieldOf(fieldOf(answer.json, "data"), 0), "create_statement");
		return statement?.startsWith(opening) ? statement : void 0;
	}
	#sql(sql) {
		return this.#repeated(() => this.connection.http.post(`${API}/sql`, { json: { sql } }));
	}
	async #repeated(send) {
		try {
			return await send();
		} catch (error) {
			if (!(error instanceof Unsettled) || error instanceof Unreachable) throw error;
			await this.connection.sleep(this.connection.deploy.interval);
			return send();
		}
	}
};
function textIn(value, key) {
	const field = fieldOf(value, key);
	return typeof field === "string" ? field : void 0;
}
function namesIn(list, answer) {
	if (!Array.isArray(list)) throw foreign(answer);
	return list.map((item) => textIn(item, "name") ?? "");
}
function stepOf(step, error) {
	const [action = "", listing, name = ""] = [
		"action",
		"object_type",
		"name"
	].map((key) => textIn(step, key));
	return {
		action,
		listing,
		name,
		error
	};
}
function foreign(answer) {
	return new Rejected(`${answer} That is not what a LaminarDB server says. Check \`urls\`.`);
}
function errorIn(answer) {
	return quote(textIn(answer.json, "error") ?? `status ${answer.status}`);
}
function quote(error) {
	const told = error.replace(/^[ \d]*\|.*$/gm, "").replace(/string ".*"/g, "string").replace(/\s+/g, " ");
	return code(maskByPattern(told).trim().slice(0, LONGEST_ERROR));
}

// src/systems/laminardb/deploy/cluster.ts
const BY_HAND = "Shut down every node, start them all on their new files, and run this again to record that.";
function requireClusterSafe(state, delta, catalog) {
	if (state === "Created") throw new Rejected(`The node's pipelines are stopped, and in a cluster they do not resume from that. ${BY_HAND}`);
	if (state !== "Running") return;
	const unshown = new Set(delta.ambiguous(catalog));
	const isDue = (id) => !agrees(catalog, delta.to, id) || unshown.has(id);
	const wayOut = (ids) => {
		const hidden = ids.filter((id) => unshown.has(id));
		return hidden.length > 0 ? `${BY_HAND} Rename the ${listOf(hidden)} first, as the catalog would not show that the change is made.` : BY_HAND;
	};
	const mayBeSame = (id) => unshown.has(id) && delta.uncertain.has(id) && isGuarded(delta.to.get(id)?.listing);
	const needing = delta.needingPause(catalog).filter((id) => isDue(id) && !mayBeSame(id));
	if (needing.length > 0) throw new Rejected(`The server changes the ${listOf(needing)} only while every pipeline is stopped, and a cluster does not recover from a pause. ${wayOut(needing)}`);
	const objects = [...delta.to.values()];
	const edited = objects.filter(({ id, listing }) => listing === "stream" && delta.changed.has(id) && isDue(id));
	const renewed = new Lineage(objects.map(({ definition }) => definition)).downstreamOf(edited.map(({ definition }) => definition.name.text));
	const shared = objects.filter(({ definition: { name, query } }) => query && renewed.has(name.text) && shuffles(query.terms)).filter(({ id }) => shuffles(termsOf(catalog.get(id) ?? "")));
	if (shared.length > 0) {
		const names = new Set(shared.map(({ definition }) => definition.name.text));
		const canRename = !objects.some(({ listing, definition }) => listing === "sink" && definition.reads.some(({ text }) => names.has(text))) && delta.transition.purpose === "deploy";
		throw new Rejected(`The nodes send each other rows for the ${listOf(shared.map(({ id }) => id))}, and a node can crash on those of another version. ${wayOut(edited.map(({ id }) => id))}${canRename ? " With a new name for the new version, no restart is needed." : ""}`);
	}
}
async function requireWorkingCluster(api, { deploy, now, sleep, progress }) {
	progress("taking a checkpoint of the cluster");
	for (const deadline = now() + deploy.timeout;; await sleep(deploy.interval)) try {
		return await api.checkpoint();
	} catch (error) {
		if (!(error instanceof Rejected || error instanceof Unsettled)) throw error;
		if (now() >= deadline) throw new Rejected(`The cluster may have stalled. ${error.message}`);
	}
}

// src/systems/laminardb/deploy/delta.ts
var Delta = class {
	transition;
	from;
	to;
	surplus;
	changed;
	uncertain;
	sections;
	constructor(transition) {
		this.transition = transition;
		this.from = objectsOf(transition.from);
		this.to = objectsOf(transition.to);
		this.surplus = surplusOf(objectsOf(...outgoing(transition)), this.to);
		const sides = transition.changes.flatMap(({ before, after }) => [before, after]).flatMap((side) => side ?? []);
		this.changed = new Set(sides.flatMap((side) => idOfComponent(side) ?? []));
		this.uncertain = new Set(transition.changes.flatMap((change) => change.after && !isCertain(change) && idOfComponent(change.after) || []));
		this.sections = sides.filter(({ type }) => type === "section").map(({ name }) => name);
	}
	needingPause(catalog) {
		const differs = ({ id }) => !agrees(catalog, this.to, id) || this.transition.from !== void 0 && this.changed.has(id);
		return [...this.to.values(), ...this.surplus].filter(({ listing, statement }) => listing !== "stream" && statement).filter(differs).map(({ id }) => id);
	}
	mayNeedPause(catalog) {
		const isStranger = (id) => !this.to.has(id) && !id.startsWith("stream");
		return this.needingPause(catalog).length > 0 || !this.transition.from && [...catalog.keys()].some(isStranger);
	}
	wanted(original) {
		if (!this.sections.includes("sql")) return this.to;
		const running = [...this.from, ...this.to].filter(([, object]) => !object.statement && shows(original, object));
		return new Map([...running, ...[...this.to].filter(([, object]) => object.statement)]);
	}
	ambiguous(catalog) {
		return [...this.changed].filter((id) => agrees(catalog, this.from, id) && agrees(catalog, this.to, id));
	}
	doubt(before, now, hasReloaded) {
		const { from, everything, changes } = this.transition;
		const isOld = (id) => from ? agrees(now, this.from, id) : now.has(id) === before.has(id) && now.get(id) === before.get(id);
		const differing = [...this.changed].filter((id) => !agrees(now, this.to, id));
		const stale = differing.find(isOld);
		if (stale) return `The ${stale} is still as it was, so the file has not reached the server.`;
		const isProven = hasReloaded || [...this.changed].some((id) => agrees(now, this.to, id) && !isOld(id));
		const expected = everything ? changes.filter(({ before, after }) => (after ?? before)?.type !== "section") : changes;
		return (differing.length > 0 || from !== void 0 && expected.some(isCertain)) && !isProven ? "The server has seen no change to its file, so the file may not have reached it." : void 0;
	}
};
function surplusOf(gone, kept) {
	return [...gone.values()].filter(({ id, statement }) => statement && !kept.has(id));
}

// src/systems/laminardb/deploy/peers.ts
async function requirePeersAgree(connection, delta, catalog) {
	const objects = [...delta.to.values()];
	const joining = objects.filter((object) => isShuffling(object) && !shuffles(termsOf(catalog.get(object.id) ?? "")));
	if (joining.length === 0) return;
	const lineage = new Lineage(objects.map(({ definition }) => definition));
	const own = meetingPointsOf(delta.transition.to);
	for (const { target, release } of await connection.others()) {
		if (!meetingPointsOf(release).some((point) => own.includes(point))) continue;
		const theirs = objectsOf(release);
		const differing = objects.filter(({ id, definition }) => definition.query?.body !== theirs.get(id)?.definition.query?.body);
		const affected = lineage.downstreamOf(differing.map(({ definition }) => definition.name.text));
		const clashing = joining.filter(({ id, definition }) => affected.has(definition.name.text) && isShuffling(theirs.get(id)));
		if (clashing.length === 0) continue;
		throw new Rejected(`The ledger has another version of the ${listOf(clashing.map(({ id }) => id))} on ${code(target)}, and a node can crash on its rows. Roll that target back first, or give the new version a new name. Otherwise: ${BY_HAND}`);
	}
}
function isShuffling(object) {
	return shuffles(object?.definition.query?.terms ?? []);
}
function meetingPointsOf({ reading }) {
	const sections = componentsOf(reading).filter(({ type }) => type === "section");
	const setting = (section, key) => child(sections.find(({ name }) => name === section)?.value, key);
	const seeds = setting("discovery", "seeds");
	if (textOf(setting("server", "mode")) === "embedded") return [];
	return [
		seeds,
		...itemsOf(seeds),
		setting("state", "url"),
		setting("checkpoint", "url")
	].flatMap((node) => textOf(node) || []);
}

// src/systems/laminardb/deploy/token.ts
const LOCKS_OUT = "which would lock pipegate out halfway.";
async function requireToken(api, { transition, changed }) {
	const [before, token] = [transition.from, transition.to].map(tokenOf);
	if (token === void 0 || token === before) return;
	if (api.token === void 0) throw new Rejected(`The file sets a console token and the deploy sends none, ${LOCKS_OUT} Set \`token-env\`.`);
	if (splitAtVariables(token).length === 1) {
		if (token === api.token) return;
		throw new Rejected(`The file's console token is not the one that the deploy sends, ${LOCKS_OUT} Put the file's token on the server first, and run this again with it.`);
	}
	if (changed.size === 0 || before === void 0 && !await api.isOpen()) return;
	if (transition.purpose === "rollback") {
		if (transition.everything) return;
		throw new Rejected(`The earlier file's console token may not be the one that the rollback sends, ${LOCKS_OUT} If it is, roll back with \`--force\`.`);
	}
	throw new Rejected(`The file's new console token may not be the one that the deploy sends, ${LOCKS_OUT} ${before === void 0 ? "Put the token on the server first, or deploy it" : "Deploy the token"} in a change of its own.`);
}
async function lockoutBy(api, { transition }) {
	const { purpose, from, to, leftovers } = transition;
	if (purpose === "restore" || [from, ...leftovers].every((old) => tokenOf(old) === tokenOf(to))) return void 0;
	if (!await api.refusesToken().catch(() => false)) return void 0;
	return new Rejected("The reload has changed the token that the server demands, to the value that this file's `console_token` has there, so pipegate is locked out. To go on, give that value to the variable that `token-env` names, and run this again. To go back, restart the server on the earlier file.");
}
function tokenOf(release) {
	const server = release && componentsOf(release.reading).find(({ type, name }) => type === "section" && name === "server");
	return textOf(child(server?.value, "console_token"));
}

// src/systems/laminardb/deploy/preflight.ts
async function preflight(api, transition, connection) {
	requireProvable(transition);
	const delta = new Delta(transition);
	const state = await api.settledState();
	const catalog = await api.catalog();
	if (await api.isInCluster()) {
		requireClusterSafe(state, delta, catalog);
		await requirePeersAgree(connection, delta, catalog);
	} else if (!connection.settings["allow-pause"]) requireNoPause(state, delta, catalog);
	await requireToken(api, delta);
	if (!transition.everything && !delta.sections.includes("sql")) await planAhead(api, delta, catalog);
}
function requireProvable({ to }) {
	if (to.files.size !== 1) throw new Rejected(`A server loads one file, and the target has ${to.files.size}. Make a target of each server's file.`);
	const unnamed = componentsOf(to.reading).find(({ name }) => isUnknown(name));
	if (unnamed) throw new Rejected(`Only the server knows the name of the ${unnamed.type} ${code(unnamed.name)}, so nothing could prove it live. Spell it out.`);
}
function requireNoPause(state, delta, catalog) {
	if (state === "Created") throw new Rejected("The server's pipelines are stopped. Start them, or set `allow-pause: true` to let the deploy do so.");
	const needing = state === "Running" ? delta.needingPause(catalog) : [];
	if (needing.length > 0) throw new Rejected(`The server changes the ${listOf(needing)} only while every pipeline is stopped. Set \`allow-pause: true\` under \`deploy\`.`);
}
async function planAhead(api, { to, changed }, catalog) {
	const edited = [...to.values()].filter(({ id, listing }) => changed.has(id) && listing !== "sink");
	const unsettled = new Lineage(Array.from(to.values(), ({ definition }) => definition)).downstreamOf(edited.map(({ definition }) => definition.name.text));
	for (const object of edited) {
		const { query, reads } = object.definition;
		if (!query || isUnknown(query.body) || reads.some(({ text }) => unsettled.has(text))) continue;
		await requirePlannable(api, object, query.body, catalog);
	}
}

// src/systems/laminardb/deploy/reload.ts
const PASSING = /already exists|unbounded join/;
async function reloadFile(api) {
	const reply = await api.reload();
	const failures = failuresOf(reply);
	if (failures.length === 0 || !failures.every(({ error = "" }) => PASSING.test(error))) return reply;
	for (const { action, listing, name } of reply.steps.toReversed()) if (action === "create" && await api.execute(dropOf(listing, name))) return reply;
	return api.reload();
}
function failureIn(reply) {
	const failures = failuresOf(reply).map(({ action, listing, name, error }) => `${action} the ${idOf(listing, name)} (${error})`);
	return failures.length > 0 ? `The reload was applied in part (207). The server could not ${listOf(failures, "or", 3)}.` : void 0;
}
function wantsPause(reply) {
	return failuresOf(reply).some(({ error }) => error?.includes("while pipeline is running"));
}
function failuresOf({ steps }) {
	return steps.filter(({ error }) => error !== void 0);
}

// src/systems/laminardb/deploy/driver.ts
var LaminarDriver = class {
	connection;
	#api;
	#original;
	#outset = {
		catalog: /* @__PURE__ */ new Map(),
		reloads: 0
	};
	#created = /* @__PURE__ */ new Set();
	#restarts = false;
	#mustStart = false;
	#pending;
	#arrived;
	#done;
	#wanted = /* @__PURE__ */ new Map();
	constructor(connection) {
		this.connection = connection;
		this.#api = new Api(connection);
	}
	preflight(transition) {
		return preflight(this.#api, transition, this.connection);
	}
	async prepare(transition) {
		const { settings, progress } = this.connection;
		this.#created = /* @__PURE__ */ new Set();
		const state = await this.#api.settledState().catch((error) => {
			if (!this.#restartHelps(error)) throw error;
		});
		if (!state) return;
		const catalog = await this.#api.catalog();
		this.#outset = {
			catalog,
			reloads: await this.#api.reloads()
		};
		this.#original ??= this.#outset;
		const isAlone = !await this.#api.isInCluster();
		if (state !== "Running") {
			this.#mustStart ||= isAlone || state === "Faulted";
			return;
		}
		if (settings.checkpoint && transition.purpose !== "restore") await this.#api.checkpoint();
		if (isAlone && settings["allow-pause"] && new Delta(transition).mayNeedPause(catalog)) {
			progress("stopping the pipelines");
			this.#mustStart = true;
			await this.#api.stop();
		}
	}
	async reload(transition) {
		if (this.#done === transition) return "loaded";
		const delta = new Delta(transition);
		this.#pending = transition.to;
		if (transition.purpose !== "restore") this.#restarts = this.connection.deploy.restart !== void 0 && delta.sections.length > 0;
		const catalog = await this.#load(delta).catch(async (error) => {
			if (this.#restartHelps(error)) this.#pending = void 0;
			throw await lockoutBy(this.#api, delta) ?? error;
		});
		if (!this.#restarts) {
			await this.#complete(delta, catalog);
			await this.#start();
		}
		[this.#pending, this.#done] = [void 0, transition];
		return "loaded";
	}
	async observe(release, gone) {
		const catalog = await this.#api.catalog();
		const isReady = await this.#api.isReady();
		const fingerprint = sha256(JSON.stringify([isReady, [...catalog].sort()]));
		const difference = isReady ? this.#difference(release, gone, catalog) : await this.#whyNotReady();
		const isShownToo = (old) => compareReadings(old.reading, release.reading).comparisons.length > 0 && differenceOf(catalog, objectsOf(old), surplusOf(objectsOf(release), objectsOf(old))) === void 0;
		return {
			difference,
			indistinct: !difference && gone.some(isShownToo) ? "The server's catalog does not show what changed." : void 0,
			fingerprint
		};
	}
	async finish() {
		await this.#start();
		if ((this.#pending !== void 0 || this.#done !== void 0) && this.connection.settings.checkpoint && await this.#api.isInCluster()) await requireWorkingCluster(this.#api, this.connection);
	}
	async #load(delta) {
		const isRestore = delta.transition.purpose === "restore";
		const reply = await reloadFile(this.#api);
		for (const { action, listing, name } of reply.steps) if (action === "create") this.#created.add(idOf(listing, name));
		const failure = failureIn(reply);
		if (failure && !isRestore) {
			const needsPause = wantsPause(reply) && await this.#api.isInCluster();
			throw new Rejected(needsPause ? `${failure} A cluster does not recover from a pause. ${BY_HAND}` : failure);
		}
		if (failure) this.connection.note(`The earlier content was put back by statements, so check the server's file. ${failure}`);
		const needingRestart = reply.warnings.filter((warning) => warning.includes("restart"));
		if (!this.#restarts && !isRestore) for (const warning of needingRestart) this.connection.note(`The server says ${code(warning)}.`);
		const catalog = await this.#api.catalog();
		if (isRestore && (failure || !this.#arrived)) return catalog;
		if (this.#arrived === delta.transition) return catalog;
		const hasReloaded = reply.steps.length + needingRestart.length > 0 || await this.#api.reloads() > this.#outset.reloads;
		const doubt = delta.doubt(this.#outset.catalog, catalog, hasReloaded);
		if (doubt) throw new Unsettled(doubt);
		this.#arrived = delta.transition;
		return catalog;
	}
	async #complete(delta, after) {
		const original = this.#original ?? this.#outset;
		const wanted = delta.wanted(original.catalog);
		this.#wanted.set(delta.transition.to, wanted);
		const isHalfApplied = !this.#arrived && await this.#api.reloads() > original.reloads;
		const reloaded = {
			original: original.catalog,
			before: this.#outset.catalog,
			after,
			created: this.#created,
			isHalfApplied,
			isPaused: this.#mustStart
		};
		for (const note of await complete(this.#api, delta, wanted, reloaded)) this.connection.note(note);
	}
	async #start() {
		if (!this.#mustStart) return;
		await this.#api.start();
		this.#mustStart = false;
	}
	#difference(release, gone, catalog) {
		if (release.reading.models.some(({ readable }) => !readable)) return "The file cannot be read.";
		const wanted = this.#wanted.get(release) ?? objectsOf(release);
		return differenceOf(catalog, wanted, surplusOf(objectsOf(...gone), wanted)) ?? (release === this.#pending ? "The reload is not complete." : void 0);
	}
	async #whyNotReady() {
		const { state, fault } = await this.#api.state();
		return `The server is not ready: its pipelines are ${state === "Created" ? "stopped" : code(state)}${fault ? ` (${fault})` : ""}.`;
	}
	#restartHelps(error) {
		return error instanceof Unreachable && this.connection.deploy.restart !== void 0;
	}
};

export { LaminarDriver };