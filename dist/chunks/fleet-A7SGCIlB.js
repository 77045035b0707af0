import path from "node:path";
import { E as NO_FILES, F as isPlainMap, L as unique, M as compareText, R as uniqueBy, Tt as messageOf, ct as resolveInside, dt as code, it as foldersAbove, j as cached, k as sha256, rt as folderOf, st as relativeTo, xt as UsageError } from "./start-mcSXSKXY.js";
import { a as Unsettled, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { H as isSecretName, Y as contextOf, Z as readFiles, gt as select } from "./core-BWbf9iyb.js";
import { n as freezeOn, r as frozenNames } from "./deploy-context-D0m1l4zh.js";
import { c as wentLive, n as isIdle, r as isUnsettled } from "./ledger-CVLhYgje.js";
import { i as publishedPath, t as asWritten } from "./release-Dk8xXuAm.js";
import { n as labelOf, t as endpointsOf } from "./endpoint-DLwpjJgV.js";
import { isDeepStrictEqual } from "node:util";
import { i as DRAFT } from "./variables-aQNBVV4U.js";
import { t as STATE_FOLDER } from "./state-folder-thQpYxef.js";

// src/deploy/release.ts
async function loadRelease(target, source, commits) {
	const pieces = Object.values(source.patched ?? {}).flatMap((list) => list ?? []);
	const snapshots = /* @__PURE__ */ new Map();
	for (const commit of /* @__PURE__ */ new Set([source.commit, ...pieces.map(([from]) => from)])) {
		if (!await commits.find(commit)) return void 0;
		snapshots.set(commit, await commits.at(commit));
	}
	const assemble = async (path, parts) => {
		const texts = parts.map(async ([commit, start, end]) => linesOf(await snapshots.get(commit)?.bytes(path)).slice(start, end).join(""));
		return Buffer.from((await Promise.all(texts)).join(""), "latin1");
	};
	const patched = Object.entries(source.patched ?? {}).map(async ([path, parts]) => [path, parts && await assemble(path, parts)]);
	return releaseOf(target, source, snapshots.get(source.commit).with(await Promise.all(patched)));
}
async function recallRelease(target, content, commits) {
	const release = await loadRelease(target, content, commits);
	return release?.content.digest === content.digest ? release : void 0;
}
function sourceOf({ files, root, deploy }, commit) {
	return {
		commit,
		files,
		root,
		variables: deploy?.variables.length ? deploy.variables : void 0
	};
}
async function releaseOf(target, source, snapshot) {
	const { commit, files: globs, root, variables, patched } = source;
	const deploy = target.deploy && {
		...target.deploy,
		variables: variables ?? []
	};
	const paths = unique([...select(snapshot, globs), ...Object.keys(patched ?? {}).filter((path) => snapshot.has(path))]);
	const read = await readRelease({
		...target,
		files: globs,
		root,
		deploy
	}, snapshot, paths);
	const hashes = Array.from(read.files, ([name, bytes]) => `${sha256(bytes)} ${name}\0`).sort(compareText);
	const executables = paths.filter((path) => snapshot.entries.get(path)?.mode === "executable");
	return {
		commit,
		sameIn: [],
		content: {
			commit,
			files: globs,
			root,
			variables,
			patched,
			digest: sha256(hashes.join(""))
		},
		executables: new Set(executables.map((path) => relativeTo(root, path))),
		...read
	};
}
async function withFiles(release, files) {
	if (files.size === 0) return release;
	const { target, context } = release.reading;
	const replaced = Array.from(files, ([name, bytes]) => [resolveInside(target.root, name) ?? name, bytes]);
	const paths = unique([...context.paths, ...replaced.map(([path]) => path)]);
	const read = await readRelease(target, context.files.with(replaced), paths);
	return {
		...release,
		...read,
		written: asWritten(release)
	};
}
async function withForeign(release, files) {
	return files.size === 0 ? release : {
		...await withFiles(release, files),
		foreign: new Set(files.keys())
	};
}
function emptyRelease({ reading: { target } }) {
	return releaseOf(target, {
		commit: "",
		files: target.files,
		root: target.root
	}, NO_FILES);
}
async function readRelease(target, snapshot, unsorted) {
	const paths = unsorted.toSorted();
	const contents = await Promise.all(paths.map(async (path) => [relativeTo(target.root, path), await snapshot.bytes(path)]));
	return {
		files: new Map(contents.flatMap(([name, bytes]) => Buffer.isBuffer(bytes) ? [[name, bytes]] : [])),
		reading: await readFiles(target, {
			...contextOf(target, snapshot),
			paths,
			compares: true
		})
	};
}
function linesOf(bytes) {
	return Buffer.isBuffer(bytes) ? bytes.toString("latin1").split(/(?<=\n)/) : [];
}

// src/deploy/io/commands.ts
const NAMES_THE_CONTENT = /PIPEGATE_(DIR|COMMIT)/;
var Command = class {
	argv;
	target;
	context;
	limits;
	url;
	tookContent = false;
	#env;
	constructor(argv, target, context, limits, url = "") {
		this.argv = argv;
		this.target = target;
		this.context = context;
		this.limits = limits;
		this.url = url;
		this.#expanded(this.#ownVariables("", ""));
		this.#env = Object.fromEntries(Object.entries(context.env).filter(([name]) => !name.startsWith("INPUT_")));
		for (const [name, value] of Object.entries(this.#env)) if (value && value.length >= 8 && name !== "PWD" && name !== "OLDPWD" && isSecretName(name)) context.variables.hide(value);
	}
	get settings() {
		const names = Array.from(this.argv.join(" ").matchAll(/\$\{?([A-Za-z_]\w*)/g), ([, name = ""]) => name);
		const isPlain = (name) => !isSecretName(name) && !this.target.deploy.variables.includes(name);
		return names.flatMap((name) => isPlain(name) && this.#env[name] ? `${name}=${this.#env[name]}` : []);
	}
	async run(release) {
		const { host, home, variables } = this.context;
		const staged = host.stage(release);
		try {
			const own = this.#ownVariables(staged.folder, release.commit);
			const { stdout, stderr, failure } = await host.run({
				argv: this.#expanded(own),
				cwd: home,
				env: {
					...this.#env,
					...own
				},
				timeout: this.limits.timeout,
				signal: this.limits.signal,
				temporary: staged.holder
			});
			this.tookContent ||= staged.wasRead() || this.#namesContent();
			if (!failure) return stdout;
			const said = variables.redact(stderr.trim() || stdout.toString().trim()).split("\n").slice(-5).join(" ").slice(-600);
			throw new Rejected(`The command ${code(this.argv[0] ?? "")} ${failure}${said ? `: ${code(said)}` : ""}.`);
		} finally {
			staged.remove();
		}
	}
	#namesContent() {
		const script = (argument) => {
			try {
				return this.context.host.disk.read(path.resolve(this.context.home, argument))?.bytes?.toString("latin1") ?? "";
			} catch {
				return "";
			}
		};
		return this.argv.some((argument) => NAMES_THE_CONTENT.test(argument) || NAMES_THE_CONTENT.test(script(argument)));
	}
	#ownVariables(folder, commit) {
		return {
			PIPEGATE_DIR: folder,
			PIPEGATE_COMMIT: commit,
			PIPEGATE_TARGET: this.target.name,
			PIPEGATE_ENVIRONMENT: this.context.environment,
			PIPEGATE_URL: this.url
		};
	}
	#expanded(own) {
		return this.argv.map((argument) => this.context.variables.expand(argument, own, isSecretName));
	}
};

// src/deploy/ledger/history.ts
const MOST_UNPROVEN_CONTENTS = 10;
const MOST_UNPROVEN_RECORDS = 20;
async function historyOf(records) {
	const unsettled = [];
	for (const record of records) {
		const ending = await record.ending();
		if (wentLive(ending)) return {
			records,
			live: record,
			unsettled
		};
		if (isUnsettled(ending)) unsettled.push(record);
	}
	return {
		records,
		unsettled
	};
}
function presentStarts({ live, unsettled }) {
	return [live ?? [], unsettled].flat().map(({ start }) => start);
}
async function undoneUnproven({ records, live, unsettled }) {
	const starts = [];
	for (const record of records) {
		if (unsettled.includes(record) || isIdle(record) && record !== live) continue;
		const ending = await record.ending();
		if (ending?.verified || wentLive(ending) && record.start.content.digest !== live?.start.content.digest) break;
		if (ending?.outcome === "restored" || isUnsettled(ending)) starts.push(record.start);
	}
	return starts;
}
async function conclusiveHistory(latest, { nodes, canProve }) {
	const { live, unsettled } = await historyOf(latest);
	if (!live || unsettled.length > 0) return void 0;
	const records = latest.slice(0, latest.indexOf(live) + 1);
	return live.start.action === "deploy" && !live.start.keepsHolds && records.every(({ start }) => start.formerly === void 0) && nodes.every((node) => node.isIn(live.start)) && (!canProve || (await live.ending())?.verified) ? {
		records,
		live,
		unsettled
	} : void 0;
}
async function readRecords(ledger, scope, known = []) {
	const names = [...known, scope.target];
	let records = await ledger.read(scope);
	for (const { start } of records) {
		if (start.formerly === void 0 || names.includes(start.formerly)) continue;
		const earlier = await readRecords(ledger, {
			...scope,
			target: start.formerly
		}, names);
		names.push(start.formerly);
		records = merged(records, earlier.filter((record) => record.start.time <= start.time));
	}
	return records;
}
function merged(...lists) {
	return uniqueBy(lists.flat(), ({ id }) => id).sort((a, b) => compareText(b.start.time, a.start.time));
}
async function unprovenSince({ records, live }, nodes) {
	const starts = [];
	let waiting = nodes.filter((node) => records.some(({ start }) => node.isIn(start)));
	let wasEverProven = false;
	for (const record of records) {
		const { start } = record;
		if (new Set(starts.map(({ content }) => content.digest)).size === MOST_UNPROVEN_CONTENTS || starts.length === MOST_UNPROVEN_RECORDS) return {
			starts,
			wasEverProven: true
		};
		if (wasEverProven && waiting.length === 0) break;
		if (wasEverProven && !waiting.some((node) => node.isIn(start)) || isIdle(record) && record !== live) continue;
		const ending = await record.ending();
		if (ending?.outcome === "refused" || ending?.outcome === "restored" && ending.verified) continue;
		starts.push(start);
		if (!wentLive(ending) || !ending?.verified) continue;
		wasEverProven = true;
		waiting = waiting.filter((node) => !node.isIn(start));
	}
	return {
		starts,
		wasEverProven
	};
}
async function holdingRollbacks(records) {
	const rollbacks = [];
	for (const record of records) {
		const { start } = record;
		if (start.action === "deploy" ? start.keepsHolds : !start.replaced) continue;
		const ending = await record.ending();
		if (start.action === "deploy" && wentLive(ending)) break;
		if (start.action === "rollback" && (wentLive(ending) || isUnsettled(ending))) rollbacks.push(start);
	}
	return rollbacks;
}
async function pastDeployment(record, { live }) {
	const { target, environment, action, commit, only, actor, time } = record.start;
	const { outcome = "unfinished", verified = false } = await record.ending() ?? {};
	return {
		id: record.id,
		target,
		environment,
		action,
		commit,
		only: only && [...only],
		actor,
		time,
		outcome,
		verified,
		live: record === live
	};
}

// src/deploy/ledger/renames.ts
const NO_INHERITANCE = {
	gone: [],
	retired: [],
	releases: [],
	live: [],
	survivors: /* @__PURE__ */ new Map()
};
async function inheritanceOf({ target, history, nodes, recall }, context) {
	const { config, files, ledger, environment } = context;
	const since = history.live?.start.time ?? "";
	const known = new Set(config.targets.map(({ name }) => name));
	const adopted = new Set(history.records.map(({ start }) => `${start.target} ${start.time}`));
	const isCandidate = (start) => !known.has(start.target) && start.time > since && !adopted.has(`${start.target} ${start.time}`) && nodes.some((node) => node.isIn(start));
	const latest = await context.recentRecords();
	const recent = (latest.some(({ start }) => start.time <= since) ? latest : await ledger.search({
		environment,
		since
	})).map(({ start }) => start);
	const wasRenamed = ({ target: name, time }) => recent.some((later) => later.formerly === name && later.time >= time);
	const names = unique(recent.flatMap((start) => isCandidate(start) && !wasRenamed(start) ? start.target : []));
	if (names.length === 0) return NO_INHERITANCE;
	const own = new Set(select(files, target.files));
	const published = new Set([...own].map((file) => relativeTo(target.root, file)));
	const deployed = new Set(config.targets.flatMap((other) => other.deploy ? select(files, other.files) : []));
	const predecessors = [];
	let lost;
	for (const name of names) {
		const history = await historyOf(await readRecords(ledger, {
			target: name,
			environment
		}));
		const { records, live } = history;
		const contents = presentStarts(history).map(({ content }) => content);
		const recalled = await Promise.all(contents.map(recall));
		lost ??= contents.find((_, index) => !recalled[index])?.commit;
		const releases = recalled.filter((release) => release !== void 0);
		const had = releases.flatMap((release) => release.reading.context.paths.map((file) => ({
			file,
			path: publishedPath(release, file)
		})));
		const overlaps = had.some(({ file, path }) => own.has(file) || published.has(path));
		const survivors = had.filter(({ file, path }) => files.has(file) && !own.has(file) && !published.has(path));
		if (!overlaps && had.some(({ file }) => deployed.has(file))) continue;
		if (overlaps || nodes.some((node) => node.hasAddress)) predecessors.push({
			name,
			records,
			releases,
			live: live && recalled[0],
			survivors,
			overlaps
		});
	}
	const [only, second] = predecessors.filter(({ survivors, overlaps }) => survivors.length === 0 && (overlaps || !history.live));
	return {
		gone: names,
		lost,
		retired: predecessors.map(({ name }) => name),
		releases: predecessors.flatMap(({ releases }) => releases),
		live: predecessors.flatMap(({ live }) => live ?? []),
		survivors: new Map(predecessors.flatMap(({ name, survivors }) => survivors.map(({ path }) => [path, name]))),
		renamed: only && !second && !ranBeside(history, only.records) ? {
			from: only.name,
			history: await historyOf(merged(history.records, only.records))
		} : void 0
	};
}
function ranBeside({ live }, records) {
	return live !== void 0 && !records.some(({ id }) => id === live.id);
}

// src/deploy/io/answer.ts
const LONGEST_QUOTE = 400;
var NodeAnswer = class {
	route;
	status;
	bytes;
	constructor(route, reply) {
		this.route = route;
		this.status = reply.status;
		this.bytes = reply.bytes;
	}
	get text() {
		return this.bytes.toString();
	}
	get json() {
		try {
			return JSON.parse(this.text);
		} catch {
			return;
		}
	}
	orThrow() {
		if (this.status >= 200 && this.status < 300 && this.status !== 207) return this;
		throw this.status >= 502 && this.status <= 504 ? new Unsettled(this.toString()) : new Rejected(this.toString());
	}
	expect(values) {
		if (values === void 0 || includes(this.orThrow().json, values)) return this.orThrow();
		throw new Rejected(`${this} That is not the expected ${code(JSON.stringify(values))}.`);
	}
	toString() {
		const body = ((/^\s*<[!h]/i.test(this.text) ? /<title>([^<]+)<\/title>/i.exec(this.text)?.[1] : void 0) ?? this.text).trim().replace(/\s+/g, " ");
		const quote = body.length > LONGEST_QUOTE ? `${body.slice(0, LONGEST_QUOTE).replace(/[^\s,]*$/, "")}…` : body;
		const advice = this.status === 401 || this.status === 403 ? " Check the token that `token-env` names." : "";
		return `${code(this.route)} answered ${this.status}${quote ? `: ${code(quote)}` : ""}.${advice}`;
	}
};
function includes(actual, expected) {
	if (!isPlainMap(expected)) return isDeepStrictEqual(actual, expected);
	return isPlainMap(actual) && Object.entries(expected).every(([key, value]) => includes(actual[key], value));
}

// src/deploy/io/http.ts
const MOST_REDIRECTS = 3;
const TRIES_OF_A_READ = 3;
var HttpClient = class {
	endpoint;
	host;
	run;
	constructor(endpoint, host, run) {
		this.endpoint = endpoint;
		this.host = host;
		this.run = run;
	}
	get(path, options) {
		return this.request("GET", path, options);
	}
	post(path, options) {
		return this.request("POST", path, options);
	}
	async request(method, path, options = {}) {
		const { endpoint, host, run } = this;
		if (!endpoint) throw new Rejected("The target has no `urls`.");
		const deadline = host.now() + run.timeout;
		const route = `${method} ${path}`;
		for (let failures = 0;;) {
			let wait = endpoint.interval;
			try {
				const reply = await this.#follow(method, addressOf(endpoint.url, path), endpoint, options);
				const asked = retryAfter(reply, host.now()) ?? (reply.status === 429 ? wait : void 0);
				if (asked === void 0 || options.impatient) return new NodeAnswer(route, reply);
				wait = Math.max(asked, endpoint.interval);
				if (host.now() + wait > deadline) throw new Rejected(`${new NodeAnswer(route, reply)} It stays busy for longer than the timeout.`);
				run.progress(`${route} answered ${reply.status}; waiting ${wait / 1e3} s`);
			} catch (error) {
				if (!(error instanceof Unsettled) || method !== "GET" || ++failures === TRIES_OF_A_READ || host.now() + wait > deadline) throw error;
			}
			await host.sleep(wait, run.signal);
		}
	}
	async #follow(method, first, { headers: own, tls, proxy }, options) {
		const body = options.json === void 0 ? options.body : JSON.stringify(options.json);
		const headers = {
			"user-agent": "pipegate",
			...own,
			...options.json !== void 0 && { "content-type": "application/json" },
			...options.headers
		};
		for (let [url, hops] = [first, 0];; hops++) {
			const { timeout, signal } = this.run;
			const reply = await this.host.send({
				method,
				url,
				headers,
				body,
				tls,
				proxy,
				timeout,
				signal
			});
			const { location } = reply.headers;
			if (!(reply.status === 307 || reply.status === 308 || method === "GET" && [
				301,
				302,
				303
			].includes(reply.status)) || !location || !URL.canParse(location, url.href) || hops === MOST_REDIRECTS) return reply;
			url = new URL(location, url);
			if (url.origin !== first.origin) throw new Rejected(`The node redirects to another origin, ${code(url.origin)}. Put that in \`urls\` if you trust it.`);
		}
	}
};
function addressOf(base, path) {
	const url = new URL(base);
	const [route = "", query] = path.split(/\?(.*)/s);
	if (route) url.pathname = `${base.pathname.replace(/\/$/, "")}/${route.replace(/^\//, "")}`;
	if (query) url.search = [base.search.slice(1), query].filter(Boolean).join("&");
	return url;
}
function retryAfter({ status, headers }, now) {
	const header = status === 429 || status === 503 ? headers["retry-after"] : void 0;
	const wait = header && (/^[\d.]+$/.test(header) ? Number(header) * 1e3 : Date.parse(header) - now);
	return typeof wait === "number" && !Number.isNaN(wait) ? Math.max(0, wait) : void 0;
}

// src/deploy/nodes/node.ts
const CHECKS_OF_A_SICKNESS = 5;
const BETWEEN_CHECKS_MS = 200;
var FleetNode = class FleetNode {
	fleet;
	endpoint;
	place;
	label;
	driver;
	restart;
	publish;
	commands = [];
	#http;
	#ids = /* @__PURE__ */ new Map();
	#health;
	constructor(fleet, endpoint, place) {
		this.fleet = fleet;
		this.endpoint = endpoint;
		this.place = place;
		this.label = endpoint ? labelOf(endpoint.url) : fleet.target.name;
		this.#http = new HttpClient(endpoint, fleet.context.host, fleet);
	}
	static async connect(fleet, endpoint, place, isReadOnly) {
		const { target, context } = fleet;
		const { deploy } = target;
		const node = new FleetNode(fleet, endpoint, place);
		const command = (argv) => new Command(argv, target, context, fleet, endpoint?.url.href.replace(/\/$/, ""));
		node.#health = deploy.health?.command && command(deploy.health.command);
		if (!isReadOnly && deploy.restart) node.restart = command(deploy.restart);
		if (!isReadOnly && deploy.publish && "command" in deploy.publish && deploy.publish.perNode) node.publish = command(deploy.publish.command);
		node.driver = await target.runtime.connect({
			target,
			deploy,
			settings: deploy.settings,
			http: node.#http,
			command(argv) {
				const prepared = command(argv);
				node.commands.push(prepared);
				return (release) => prepared.run(release);
			},
			now: () => context.host.now(),
			sleep: (milliseconds) => context.host.sleep(milliseconds, fleet.signal),
			progress: (text) => fleet.progress(`${node.label}: ${text}`),
			note: (text) => fleet.note(text)
		});
		return node;
	}
	get hasAddress() {
		return this.endpoint !== void 0 || this.place !== "";
	}
	idIn(target) {
		return cached(this.#ids, target, () => sha256(`${this.endpoint ? this.label : target}\0${this.place}`).slice(0, 12));
	}
	get urlId() {
		return this.endpoint && sha256(this.label).slice(0, 12);
	}
	isIn({ target, nodes }) {
		return nodes.includes(this.idIn(target));
	}
	get isDelivered() {
		const { runtime, deploy } = this.fleet.target;
		const delivery = runtime.delivery(deploy.settings);
		if (deploy.publish || delivery !== "command") return deploy.publish !== void 0 || delivery === "sent";
		return [...this.commands, this.restart].some((command) => command?.tookContent);
	}
	async observe(release, outgoing) {
		const { variables } = this.fleet.context;
		try {
			const observation = await this.driver.observe?.(release, outgoing);
			return observation?.difference ? {
				...observation,
				difference: variables.redact(observation.difference)
			} : observation;
		} catch (error) {
			return { error: this.explain(error) };
		}
	}
	async sickness(release) {
		const { path, expect } = this.fleet.target.deploy.health ?? {};
		try {
			await this.#health?.run(release);
			if (path !== void 0) (await this.#http.get(path, { impatient: true })).expect(expect);
			return;
		} catch (error) {
			return this.explain(error);
		}
	}
	async lastingSickness(release) {
		const { host } = this.fleet.context;
		const end = host.now() + this.fleet.timeout;
		for (let checks = 1;; checks++) {
			const sickness = await this.sickness(release);
			if (!sickness || checks === CHECKS_OF_A_SICKNESS || host.now() >= end) return sickness;
			await host.sleep(BETWEEN_CHECKS_MS, this.fleet.signal);
		}
	}
	explain(error) {
		this.fleet.signal?.throwIfAborted();
		return this.fleet.context.variables.redact(messageOf(error));
	}
};

// src/deploy/publish/manifest.ts
const FORMAT = 1;
var Store = class {
	#name;
	#places;
	#disk;
	constructor(folder, { home, keepsHome, env, host }) {
		const state = env.XDG_STATE_HOME ?? (env.HOME && path.join(env.HOME, ".local", "state"));
		const beside = path.join(path.dirname(folder), `.${path.basename(folder)}${STATE_FOLDER}`);
		this.#places = keepsHome ? [path.join(home, STATE_FOLDER)] : [beside, ...state ? [path.join(state, "pipegate")] : []];
		this.#name = path.join("published", `${sha256(folder).slice(0, 16)}.json`);
		this.#disk = host.disk;
	}
	get path() {
		return this.#places.find((place) => this.#disk.isFolder(path.join(place, "published"))) ?? this.#places[0];
	}
	read() {
		const file = path.join(this.path, this.#name);
		const bytes = this.#disk.read(file)?.bytes;
		if (!bytes) return {
			files: /* @__PURE__ */ new Map(),
			folders: /* @__PURE__ */ new Set()
		};
		const stored = parseJson(bytes.toString());
		if (stored?.formatVersion === FORMAT && Array.isArray(stored.files) && Array.isArray(stored.folders)) return {
			files: new Map(stored.files),
			folders: new Set(stored.folders)
		};
		throw new UsageError(`${code(file)} says whose each published file is, and is damaged or of a later format. Mend it, or upgrade pipegate.`);
	}
	update(change) {
		const manifest = this.read();
		const before = textOf(manifest);
		change(manifest);
		if (textOf(manifest) !== before) this.#disk.write(path.join(this.open(), this.#name), { bytes: Buffer.from(textOf(manifest)) });
	}
	save(copy, bytes) {
		const file = path.join(this.open(), copy);
		this.#disk.makeFolder(path.dirname(file), 448);
		this.#disk.write(file, {
			bytes,
			mode: 384
		}, { inPlace: true });
	}
	load({ copy, link, mode, uid, gid }) {
		const bytes = copy === void 0 ? void 0 : this.#disk.read(path.join(this.path, copy))?.bytes;
		return copy === void 0 || bytes ? {
			bytes,
			link,
			mode,
			uid,
			gid
		} : void 0;
	}
	open() {
		if (this.#disk.isFolder(path.join(this.path, "published"))) return this.path;
		let failure;
		for (const place of this.#places) try {
			this.#disk.makeFolder(path.join(place, "published"));
			this.#disk.write(path.join(place, ".gitignore"), { bytes: Buffer.from("*\n") }, { inPlace: true });
			return place;
		} catch (error) {
			failure ??= error;
		}
		throw failure;
	}
};
function textOf({ files, folders }) {
	return JSON.stringify({
		formatVersion: FORMAT,
		files: [...files],
		folders: [...folders]
	});
}
function parseJson(text) {
	try {
		return JSON.parse(text);
	} catch {
		return;
	}
}

// src/deploy/publish/folder.ts
var Folder = class {
	path;
	inPlace;
	store;
	#disk;
	constructor(path, inPlace, context) {
		this.path = path;
		this.inPlace = inPlace;
		this.store = new Store(path, context);
		this.#disk = context.host.disk;
	}
	read(name) {
		return this.#disk.read(this.#pathOf(name));
	}
	claim(steps) {
		const folders = steps.flatMap(({ name, file }) => file ? [...foldersAbove(name)] : []);
		this.store.update((manifest) => {
			for (const { name, entry } of steps) if (entry?.owner !== void 0) manifest.files.set(name, entry);
			for (const folder of unique(folders)) if (!this.#disk.isFolder(this.#pathOf(folder))) manifest.folders.add(folder);
		});
	}
	apply(steps, again) {
		this.claim(steps);
		const written = steps.flatMap(({ name, file }) => file ? [{
			name,
			file
		}] : []);
		const removed = steps.flatMap(({ name, file }) => file === null ? name : []);
		const [files, folders] = [new Set(written.map(({ name }) => name)), new Set(written.flatMap(({ name }) => [...foldersAbove(name)]))];
		for (const folder of unique(steps.map(({ name }) => folderOf(name)))) this.#disk.remove(this.#pathOf(`${folder}/${DRAFT}`));
		const isInTheWay = (name) => [name, ...foldersAbove(name)].some((above) => files.has(above));
		for (const name of removed.filter((old) => folders.has(old) || isInTheWay(old))) this.#remove(name, isInTheWay);
		for (const { name, file } of written) {
			if (!(again && this.inPlace) && isAlready(this.read(name), file)) continue;
			this.#disk.makeFolder(path.dirname(this.#pathOf(name)));
			this.#disk.write(this.#pathOf(name), file, {
				inPlace: this.inPlace,
				scratch: this.store.open()
			});
		}
		this.store.update((manifest) => {
			for (const name of removed) this.#remove(name, (folder) => manifest.folders.has(folder));
			for (const folder of manifest.folders) if (!this.#disk.isFolder(this.#pathOf(folder))) manifest.folders.delete(folder);
			record(manifest, steps);
		});
	}
	abandon(undo) {
		this.store.update((manifest) => record(manifest, undo));
	}
	#remove(name, mayGo) {
		this.#disk.remove(this.#pathOf(name));
		for (const folder of foldersAbove(name)) if (!mayGo(folder) || !this.#disk.removeFolder(this.#pathOf(folder))) break;
	}
	#pathOf(name) {
		return path.join(this.path, name);
	}
};
function record({ files }, steps) {
	for (const { name, entry } of steps) if (entry) files.set(name, entry);
	else files.delete(name);
}
function isAlready(found, { bytes, link, mode = found?.mode }) {
	return found !== void 0 && found.link === link && found.mode === mode && (bytes ? found.bytes?.equals(bytes) === true : !found.bytes);
}

// src/deploy/fleet.ts
var Fleet = class Fleet {
	target;
	context;
	nodes = [];
	notes = [];
	folder;
	publish;
	history = {
		records: [],
		unsettled: []
	};
	inheritance = NO_INHERITANCE;
	live;
	signal;
	timeout;
	#releases = /* @__PURE__ */ new Map();
	constructor(target, context) {
		this.target = target;
		this.context = context;
		this.signal = context.signal;
		this.timeout = target.deploy.timeout;
	}
	static async connect(target, context, { isReadOnly = false } = {}) {
		const { variables } = context;
		const { publish } = target.deploy;
		const fleet = new Fleet(target, context);
		let place = "";
		if (publish && "command" in publish) {
			place = publish.command.join(" ");
			if (!isReadOnly && !publish.perNode) fleet.publish = new Command(publish.command, target, context, fleet);
		} else if (publish) {
			place = (isReadOnly ? variables.tryExpand(publish.directory) : variables.expand(publish.directory)) ?? "";
			if (place) fleet.folder = new Folder(path.resolve(context.home, place), publish.inPlace, context);
		}
		const endpoints = await endpointsOf(target, context);
		for (const endpoint of endpoints.length > 0 ? endpoints : [void 0]) fleet.nodes.push(await FleetNode.connect(fleet, endpoint, place, isReadOnly));
		return fleet;
	}
	async readHistory({ isWhole = false } = {}) {
		const { target, context, nodes } = this;
		const history = (isWhole ? void 0 : await this.#recentHistory()) ?? await historyOf(await readRecords(context.ledger, {
			target: target.name,
			environment: context.environment
		}));
		this.inheritance = await inheritanceOf({
			target,
			history,
			nodes,
			recall: (content) => this.recall(content)
		}, context);
		this.history = this.inheritance.renamed?.history ?? history;
		const start = this.history.live?.start;
		const live = start && await this.recall(start.content);
		if (start && !live) this.note(`The live commit ${code(start.content.commit.slice(0, 7))} is not in this repository any more.`);
		this.live = live && {
			...live,
			sameIn: [start.commit]
		};
		return this;
	}
	async #recentHistory() {
		const { target, context } = this;
		const isListed = (name) => context.config.targets.some((other) => other.name === name);
		if (!frozenNames(await context.freezes()).every(isListed)) return void 0;
		const latest = (await context.recentRecords()).filter(({ start }) => start.target === target.name);
		return conclusiveHistory(latest, this);
	}
	async lostCommit() {
		for (const { content } of presentStarts(this.history)) if (!await this.recall(content)) return content.commit;
		return this.inheritance.lost;
	}
	async freeze(freezes = this.context.freezes()) {
		const { target, history, inheritance } = this;
		const names = [
			target.name,
			...history.records.map(({ start }) => start.target),
			...inheritance.retired
		];
		return freezeOn(await freezes, names);
	}
	recall(content) {
		return cached(this.#releases, JSON.stringify(content), () => recallRelease(this.target, content, this.context.commits));
	}
	get place() {
		const [node] = this.nodes;
		const settings = [
			this.publish,
			node?.publish,
			...node?.commands ?? []
		].flatMap((command) => command?.settings ?? []);
		return settings.length > 0 ? sha256(settings.join("\0")).slice(0, 12) : void 0;
	}
	get canProve() {
		return this.nodes.some(({ driver }) => driver.observe && !driver.countsOnly);
	}
	get mayDeliver() {
		const { runtime, deploy } = this.target;
		return deploy.publish !== void 0 || runtime.delivery(deploy.settings) !== "disk";
	}
	note(text) {
		const redacted = this.context.variables.redact(text);
		if (!this.notes.includes(redacted)) this.notes.push(redacted);
	}
	progress(text) {
		this.context.progress?.(this.context.variables.redact(`${this.target.name}: ${text}`));
	}
	now() {
		return this.context.host.now();
	}
	sleep(milliseconds) {
		return this.context.host.sleep(milliseconds, this.signal);
	}
};

export { pastDeployment as a, undoneUnproven as c, linesOf as d, loadRelease as f, withForeign as g, withFiles as h, holdingRollbacks as i, unprovenSince as l, sourceOf as m, conclusiveHistory as n, presentStarts as o, releaseOf as p, historyOf as r, readRecords as s, Fleet as t, emptyRelease as u };