import { $ as relativeTo, A as isPlainMap, D as compareText, E as cached, M as uniqueBy, X as foldersAbove, Y as folderOf, dt as codeOf, et as resolveInside, g as loadRuntime, j as unique, k as groupBy, n as page, pt as messageOf, rt as code, ut as UsageError, w as sha256, x as NO_FILES } from "./start-D8HaSjyI.js";
import { Dt as homeOf, Et as ConfigError, G as maskByPattern, M as contextOf, Ot as loadConfig, P as readFiles, c as noticeLines, kt as loadEarlierConfig, l as groupHeading, q as isSecretName, rt as select, s as findingLines, tt as chooseTargets, u as groupLines, ut as groupChanges } from "./core-DfvGDcCc.js";
import { i as publishedPath, t as asWritten } from "./release-CTTK7LPJ.js";
import { a as Unsettled, i as Unreachable, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { a as readStart, i as readEnding, n as isIdle, o as successes, r as isUnsettled, s as wentLive, t as LedgerBusy } from "./ledger-CPHaWwmb.js";
import { n as makeStateFolder, t as STATE_FOLDER } from "./state-folder-thQpYxef.js";
import { a as nodesSeen, c as shortCommit, d as timeText, f as toneOf, i as commitsText, l as stateText, n as NO_HISTORY, o as outcomeText, p as versionsText, r as actionText, t as CONTENTS, u as stateTone } from "./deploy-wording-B2UaMGHB.js";
import fs from "node:fs";
import path from "node:path";
import { randomBytes } from "node:crypto";
import { spawn } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import querystring from "node:querystring";
import { once } from "node:events";
import os from "node:os";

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
	const recent = (await context.recentRecords()).map(({ start }) => start);
	const wasRenamed = ({ target: name, time }) => recent.some((later) => later.formerly === name && later.time >= time);
	const names = unique(recent.flatMap((start) => isCandidate(start) && !wasRenamed(start) ? start.target : []));
	if (names.length === 0) return NO_INHERITANCE;
	const own = new Set(select(files, target.files));
	const published = new Set([...own].map((file) => relativeTo(target.root, file)));
	const deployed = new Set(config.targets.flatMap((other) => other.deploy ? select(files, other.files) : []));
	const predecessors = [];
	for (const name of names) {
		const { records, live, unsettled } = await historyOf(await readRecords(ledger, {
			target: name,
			environment
		}));
		const recalled = await Promise.all([live ?? [], unsettled].flat().map(({ start }) => recall(start.content)));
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

// src/deploy/io/connect.ts
async function openRequest(url, head, tls, proxy) {
	const { request } = await protocolOf(url);
	if (!proxy) return request(url, {
		...head,
		...tls,
		agent: false
	});
	if (url.protocol === "http:") {
		const headers = {
			...basic("authorization", url),
			...head.headers,
			host: url.host
		};
		return toProxy(proxy, url.origin + url.pathname + url.search, {
			...head,
			headers
		});
	}
	const socket = await tunnel(url, proxy, head.signal);
	const [{ connect }, { isIP }] = await Promise.all([import("node:tls"), import("node:net")]);
	const host = bareHost(url);
	const createConnection = () => connect({
		...tls,
		socket,
		host,
		servername: isIP(host) ? void 0 : host
	});
	return request(url, {
		...head,
		defaultPort: 443,
		createConnection
	});
}
async function isExempt(url, noProxy) {
	const { BlockList, isIP } = await import("node:net");
	const host = bareHost(url).toLowerCase();
	return (noProxy.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
		const [network = "", bits] = entry.split("/");
		if (bits !== void 0) {
			if (!isIP(host) || isIP(network) !== isIP(host) || !/^\d+$/.test(bits)) return false;
			const [range, family] = [new BlockList(), isIP(host) === 4 ? "ipv4" : "ipv6"];
			range.addSubnet(network, Math.min(Number(bits), family === "ipv4" ? 32 : 128), family);
			return range.check(host, family);
		}
		const [, written = entry, port] = isIP(entry) ? [] : /^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? [];
		const name = written.replace(/^\*?\./, "");
		return (name === "*" || host === name || host.endsWith(`.${name}`)) && (port === void 0 || port === portOf(url));
	});
}
async function tunnel(url, proxy, signal) {
	const host = `${url.hostname}:${portOf(url)}`;
	const outgoing = (await toProxy(proxy, host, {
		method: "CONNECT",
		headers: { host },
		signal
	})).end();
	const [{ statusCode }, socket] = await once(outgoing, "connect");
	if (statusCode === 200) return socket;
	socket.destroy();
	throw new Unreachable(`No connection could be made (the proxy answered ${statusCode}).`);
}
async function toProxy(proxy, path, head) {
	const headers = {
		...head.headers,
		...basic("proxy-authorization", proxy)
	};
	return (await protocolOf(proxy)).request(proxy.origin, {
		...head,
		path,
		headers,
		agent: false
	});
}
function protocolOf({ protocol }) {
	return protocol === "https:" ? import("node:https") : import("node:http");
}
function basic(header, url) {
	return url.username || url.password ? { [header]: `Basic ${credentialsOf(url)}` } : {};
}
function credentialsOf({ username, password }) {
	return Buffer.from(querystring.unescape(`${username}:${password}`)).toString("base64");
}
function bareHost({ hostname }) {
	return hostname.replace(/^\[|\]$/g, "");
}
function portOf({ port, protocol }) {
	return port || (protocol === "https:" ? "443" : "80");
}

// src/deploy/nodes/endpoint.ts
const SHORTEST_TOKEN = 8;
async function endpointsOf({ name, deploy }, context) {
	const { variables, env } = context;
	const urls = deploy.urls.flatMap((written) => splitUrls(variables.expand(written)).map((text) => urlOf(text, `${code(written)} under \`urls\``, variables)));
	if (urls.length === 0 && deploy.urls.length > 0) throw new UsageError(`The \`urls\` of target ${code(name)} are all empty.`);
	const token = deploy.tokenEnv && variables.hide(variables.require(deploy.tokenEnv));
	const headers = Object.fromEntries([...token ? [["authorization", `Bearer ${token}`]] : [], ...Object.entries(deploy.headers).map(([header, value]) => [header.toLowerCase(), variables.expand(value, {}, () => true)])]);
	const tls = deploy.tls && await tlsOf(deploy.tls, context);
	const written = deploy.proxy && variables.expand(deploy.proxy);
	const proxy = written ? urlOf(/^\w+:\/\//.test(written) ? written : `http://${written}`, "`proxy`", variables) : void 0;
	const noProxy = [env.NO_PROXY, env.no_proxy].join();
	return Promise.all(urls.map(async (url) => {
		const isDirect = !proxy || await isExempt(url, noProxy);
		return {
			url,
			headers,
			tls,
			proxy: isDirect ? void 0 : proxy,
			interval: deploy.interval
		};
	}));
}
function splitUrls(text) {
	return text.split(/[\s,]+/).filter(Boolean);
}
function labelOf({ origin, pathname }) {
	return origin + pathname.replace(/\/$/, "");
}
function urlOf(text, setting, variables) {
	if (!URL.canParse(text) || !/^https?:\/\//i.test(text)) throw new UsageError(`${setting} does not give a URL that starts with http:// or https://.`);
	const url = new URL(text);
	const { username, password, searchParams } = url;
	const user = !password || username.length >= SHORTEST_TOKEN ? username : "";
	for (const secret of [
		user,
		password,
		...searchParams.values()
	].filter(Boolean)) variables.conceal(querystring.unescape(variables.hide(secret)));
	if (username || password) variables.hide(credentialsOf(url));
	return url;
}
async function tlsOf(written, { variables, home, host }) {
	const fileAt = (name) => {
		try {
			return host.disk.read(path.resolve(home, name))?.bytes?.toString();
		} catch {
			return;
		}
	};
	const read = (key) => {
		const setting = written[key];
		if (setting === void 0) return void 0;
		const value = variables.expand(setting);
		const text = value.includes("-----BEGIN") ? value : fileAt(value);
		if (text?.includes(key === "key" ? "PRIVATE KEY-----" : "CERTIFICATE-----")) return text;
		const what = key === "key" ? "private key" : "certificate";
		throw new UsageError(`${code(setting)} under ${code(`tls.${key}`)} is neither the path of a PEM file that can be read nor its text, or holds no ${what}.`);
	};
	const tls = {
		ca: read("ca"),
		cert: read("cert"),
		key: read("key")
	};
	if (tls.key) variables.conceal(tls.key);
	try {
		(await import("node:tls")).createSecureContext(tls);
	} catch (error) {
		throw new UsageError(`The certificate and the key under \`tls\` cannot be used (${codeOf(error) ?? messageOf(error)}).`);
	}
	return tls;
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

// src/deploy/io/disk.ts
const DRAFT = ".pipegate-draft";
const REAL_DISK = {
	read(file) {
		const entry = statOf(file, fs.lstatSync);
		const link = entry?.isSymbolicLink() ? fs.readlinkSync(file) : void 0;
		const stat = link === void 0 ? entry : statOf(file, fs.statSync);
		if (!stat) return link === void 0 ? void 0 : { link };
		if (!stat.isFile()) return void 0;
		return {
			bytes: fs.readFileSync(file),
			link,
			mode: stat.mode & 4095,
			uid: stat.uid,
			gid: stat.gid
		};
	},
	write(file, content, { inPlace, scratch } = {}) {
		if (content.link !== void 0 && !statOf(file, fs.lstatSync)?.isSymbolicLink()) {
			fs.rmSync(file, { force: true });
			fs.symlinkSync(content.link, file);
		}
		const real = endOf(file);
		if (!content.bytes) fs.rmSync(real, { force: true });
		else if (inPlace || !swapIn(real, content, scratch)) overwrite(real, content);
	},
	remove(file) {
		if (statOf(file, fs.lstatSync)?.isDirectory() === false) fs.rmSync(file);
	},
	isFolder: (folder) => statOf(folder, fs.statSync)?.isDirectory() === true,
	makeFolder: (folder, mode) => void fs.mkdirSync(folder, {
		recursive: true,
		mode
	}),
	removeFolder(folder) {
		if (statOf(folder, fs.lstatSync)?.isDirectory() && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
		return !statOf(folder, fs.lstatSync)?.isDirectory();
	}
};
function statOf(file, stat) {
	try {
		return stat(file);
	} catch (error) {
		if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return void 0;
		throw error;
	}
}
function endOf(file) {
	if (statOf(file, fs.statSync)) return fs.realpathSync(file);
	if (!statOf(file, fs.lstatSync)) return file;
	return endOf(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}
function swapIn(file, content, scratch) {
	let draft = path.join(path.dirname(file), DRAFT);
	try {
		fs.rmSync(draft, { force: true });
		fs.writeFileSync(draft, "", { mode: creationMode(content) });
		if (scratch) draft = moved(draft, path.join(scratch, `${DRAFT}-${process.pid}`));
		fs.writeFileSync(draft, content.bytes ?? "", { flush: true });
		if (!setAttributes(draft, content) && isWritable(file)) return false;
		fs.renameSync(draft, file);
		return true;
	} catch (error) {
		if (["EBUSY", "EACCES"].includes(codeOf(error) ?? "") && isWritable(file)) return false;
		throw error;
	} finally {
		fs.rmSync(draft, { force: true });
	}
}
function overwrite(file, content) {
	fs.writeFileSync(file, content.bytes ?? "", {
		mode: creationMode(content),
		flush: true
	});
	setAttributes(file, content);
}
function creationMode({ mode, executable }) {
	return mode === void 0 ? executable ? 511 : 438 : mode | 128;
}
function setAttributes(file, { mode, uid, gid }) {
	const stat = fs.statSync(file);
	const hasGroup = gid === void 0 || gid === stat.gid || succeeds(() => fs.chownSync(file, -1, gid));
	const hasOwner = uid === void 0 || uid === stat.uid || succeeds(() => fs.chownSync(file, uid, -1));
	if (mode !== void 0 && mode !== (fs.statSync(file).mode & 4095)) fs.chmodSync(file, mode);
	return hasGroup && hasOwner;
}
function moved(from, to) {
	return succeeds(() => fs.renameSync(from, to)) ? to : from;
}
function isWritable(file) {
	return succeeds(() => fs.accessSync(file, fs.constants.W_OK));
}
function succeeds(step) {
	try {
		step();
		return true;
	} catch {
		return false;
	}
}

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
	async readHistory() {
		const { target, context, nodes } = this;
		const history = await historyOf(await readRecords(context.ledger, {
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

// src/deploy/commits.ts
function localCommits(workspace) {
	const { git } = workspace;
	const find = async (revision) => (await git.findCommit(revision))?.sha;
	return {
		find,
		at: (sha) => workspace.at(sha),
		async isAncestor(older, newer) {
			const fork = await git.mergeBase(older, newer);
			if (fork !== void 0) return fork === older;
			if (await git.isShallow()) throw new UsageError(`This clone is too shallow to tell whether ${newer} is newer than ${older}. Run git fetch --unshallow.`);
			return false;
		}
	};
}

// src/deploy/io/process.ts
const MOST_OUTPUT_BYTES = 64 * 2 ** 20;
const DRAIN_MS = 200;
const HAS_PROCESS_GROUPS = process.platform !== "win32";
const WATCHDOG = "read -r group && ! read -r _ && { kill -s KILL -- \"-$group\"; [ -z \"$1\" ] || rm -rf -- \"$1\"; }";
function runCommand({ argv: [program = "", ...args], cwd, env, timeout, signal, temporary = "" }) {
	signal?.throwIfAborted();
	return new Promise((resolve) => {
		const watchdog = startHelper("sh", [
			"-c",
			WATCHDOG,
			"sh",
			temporary
		], "pipe");
		const child = spawn(program, args, {
			cwd,
			env,
			stdio: [
				"ignore",
				"pipe",
				"pipe"
			],
			detached: HAS_PROCESS_GROUPS,
			windowsHide: true
		});
		if (child.pid) watchdog?.stdin?.write(`${child.pid}\n`);
		const printed = {
			stdout: [],
			stderr: []
		};
		let failure;
		let size = 0;
		function stop(reason) {
			failure ??= reason;
			try {
				if (child.pid) process.kill(HAS_PROCESS_GROUPS ? -child.pid : child.pid, "SIGKILL");
			} catch {}
		}
		const cancel = () => stop("was cancelled");
		let timer = setTimeout(() => stop(`did not end within ${timeout / 1e3} s`), timeout);
		signal?.addEventListener("abort", cancel);
		for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => {
			size += chunk.length;
			if (size > MOST_OUTPUT_BYTES) stop("printed more than 64 MB");
			else printed[name].push(chunk);
		});
		function finish() {
			clearTimeout(timer);
			signal?.removeEventListener("abort", cancel);
			if (watchdog?.stdin?.writable) watchdog.stdin.end(child.pid ? "\n" : "");
			for (const pipe of [child.stdout, child.stderr]) {
				if (child.pid && pipe.readable) startHelper("cat", [], pipe);
				pipe.destroy();
			}
			resolve({
				stdout: Buffer.concat(printed.stdout),
				stderr: Buffer.concat(printed.stderr).toString(),
				failure
			});
		}
		child.on("error", (error) => {
			failure ??= `could not be started (${codeOf(error)})`;
			finish();
		});
		child.on("exit", (status, killedBy) => {
			if (status !== 0) failure ??= killedBy ? `was ended by ${killedBy}` : `exited with ${status}`;
			clearTimeout(timer);
			timer = setTimeout(() => setImmediate(finish), DRAIN_MS);
		});
		child.on("close", finish);
	});
}
function startHelper(program, args, input) {
	if (!HAS_PROCESS_GROUPS) return void 0;
	const helper = spawn(program, args, {
		stdio: [
			input,
			"ignore",
			"ignore"
		],
		detached: true,
		cwd: "/"
	});
	helper.on("error", () => {}).unref();
	helper.stdin?.on("error", () => {});
	return helper;
}

// src/deploy/io/staging.ts
const LONG_AGO = /* @__PURE__ */ new Date("2001-01-01");
function stage({ files, executables }) {
	const holder = fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-"));
	const folder = path.join(holder, "files");
	const remove = () => fs.rmSync(holder, {
		recursive: true,
		force: true
	});
	try {
		for (const name of unique([".", ...[...files.keys()].flatMap((file) => [...foldersAbove(file)].reverse())])) {
			fs.mkdirSync(path.join(folder, name));
			fs.chmodSync(path.join(folder, name), 493);
		}
		for (const [name, bytes] of files) writeUnread(path.join(folder, name), bytes, executables.has(name) ? 493 : 420);
	} catch (error) {
		remove();
		throw error;
	}
	const wasRead = () => [...files.keys()].some((name) => isRead(path.join(folder, name))) || !notesReads(path.join(holder, "probe"));
	return {
		folder,
		holder,
		wasRead,
		remove
	};
}
function writeUnread(file, bytes, mode) {
	fs.writeFileSync(file, bytes);
	fs.chmodSync(file, mode);
	fs.utimesSync(file, LONG_AGO, /* @__PURE__ */ new Date());
}
function isRead(file) {
	const stat = fs.statSync(file, { throwIfNoEntry: false });
	return !stat || stat.nlink > 1 || stat.atime > LONG_AGO;
}
function notesReads(probe) {
	writeUnread(probe, "probe", 384);
	fs.readFileSync(probe);
	return isRead(probe);
}

// src/deploy/io/transport.ts
const MOST_REPLY_BYTES = 64 * 2 ** 20;
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|EPROTO)$|CERT|TLS|SSL|SIGNATURE/;
const ADVICE = [[/ALERT.*(CERT|UNKNOWN_CA|HANDSHAKE)/, " The server may want a client certificate that it trusts. Check `tls.cert`."], [/CERT|SIGNATURE/, " The server's certificate is not trusted. Check `tls.ca`."]];
async function send({ method, url, headers, body, tls, proxy, timeout, signal }) {
	const ended = new AbortController();
	const timer = setTimeout(() => ended.abort(new Unsettled(`There was no answer within ${timeout / 1e3} s.`)), timeout);
	const cancel = () => ended.abort(signal?.reason);
	signal?.addEventListener("abort", cancel);
	try {
		signal?.throwIfAborted();
		return await replyTo(await openRequest(url, {
			method,
			headers,
			signal: ended.signal
		}, tls, proxy), body);
	} catch (error) {
		if (ended.signal.aborted) throw ended.signal.reason;
		if (error instanceof Rejected || error instanceof Unsettled || signal?.aborted) throw error;
		const cause = codeOf(error) ?? messageOf(error);
		if (NEVER_CONNECTED.test(cause)) {
			const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1] ?? "";
			throw new Unreachable(`No connection could be made (${cause}).${advice}`);
		}
		throw cause.startsWith("ERR_INVALID") ? new Rejected(`The request cannot be sent (${cause}).`) : new Unsettled(`The connection broke (${cause}).`);
	} finally {
		clearTimeout(timer);
		signal?.removeEventListener("abort", cancel);
	}
}
function replyTo(outgoing, body) {
	return new Promise((resolve, reject) => {
		outgoing.on("response", (incoming) => {
			const chunks = [];
			let size = 0;
			incoming.on("data", (chunk) => {
				chunks.push(chunk);
				size += chunk.length;
				if (size <= MOST_REPLY_BYTES) return;
				reject(new Rejected("The reply is larger than 64 MB."));
				outgoing.destroy();
			});
			incoming.on("error", reject);
			incoming.on("end", () => resolve({
				status: incoming.statusCode ?? 0,
				headers: incoming.headers,
				bytes: Buffer.concat(chunks)
			}));
		});
		outgoing.on("error", reject).end(body);
	});
}

// src/deploy/io/host.ts
const REAL_HOST = {
	now: Date.now,
	sleep: (milliseconds, signal) => setTimeout$1(milliseconds, void 0, { signal }),
	send,
	run: runCommand,
	stage,
	disk: REAL_DISK
};

// src/secrets/spellings.ts
const inJson = (text) => JSON.stringify(text).slice(1, -1);
const byCode = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const inAscii = (text) => inJson(text).replace(/[^ -~]/g, byCode);
const JSON_STYLES = [
	inJson,
	(text) => inJson(text).replace(/[<>&]/g, byCode),
	inAscii,
	(text) => inAscii(text).replaceAll("/", "\\/")
];
const HTML_STYLES = [
	{
		"\"": "quot",
		"'": "#39"
	},
	{
		"\"": "quot",
		"'": "#x27"
	},
	{
		"\"": "#34",
		"'": "#39"
	}
].map((quotes) => ({
	"&": "amp",
	"<": "lt",
	">": "gt",
	...quotes
}));
function spellingsOf(value) {
	return [
		value,
		value.trim(),
		...value.split(/\s*[\r\n]\s*/),
		...JSON_STYLES.flatMap((style) => [style(value), style(inJson(value))]),
		...HTML_STYLES.map((entities) => value.replace(/[&<>"']/g, (sign) => `&${entities[sign]};`)),
		querystring.escape(value),
		String(new URLSearchParams({ "": value })).slice(1)
	];
}

// src/deploy/io/variables.ts
const REFERENCE = /\$(\$?)\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;
const SHORTEST_SECRET = 4;
const SHORTENED = /[^\s"'`]{4,}(?=\.\.\.|…)/g;
var Variables = class {
	env;
	onSecret;
	#secrets = /* @__PURE__ */ new Set();
	constructor(env, onSecret) {
		this.env = env;
		this.onSecret = onSecret;
	}
	require(name) {
		const value = this.env[name]?.trim();
		if (value) return value;
		throw new UsageError(`The variable ${code(name)} is not set, or is empty. Set it in the environment.`);
	}
	secretValue(name) {
		const value = this.env[name];
		return value?.trim() ? this.hide(value) : void 0;
	}
	expand(text, own = {}, isSecret = () => false) {
		return text.replace(REFERENCE, (whole, escaped, name, fallback) => {
			if (escaped) return whole.slice(1);
			if (Object.hasOwn(own, name)) return own[name];
			const value = fallback !== void 0 && !this.env[name] ? fallback : this.require(name);
			return isSecret(name) ? this.hide(value) : value;
		});
	}
	tryExpand(text) {
		try {
			return this.expand(text);
		} catch {
			return;
		}
	}
	hide(value) {
		if (value.length >= SHORTEST_SECRET && !this.#secrets.has(value)) this.onSecret?.(value);
		this.conceal(value);
		return value;
	}
	conceal(value) {
		for (const spelling of spellingsOf(value).filter(({ length }) => length >= SHORTEST_SECRET)) this.#secrets.add(spelling).add(spelling.replace(/\s+/g, " ").replaceAll("`", "'"));
	}
	redact(text) {
		const longestFirst = [...this.#secrets].filter(({ length }) => length >= SHORTEST_SECRET).sort((a, b) => b.length - a.length);
		const masked = longestFirst.reduce((redacted, secret) => redacted.replaceAll(secret, "***"), text);
		const startsOne = (start) => longestFirst.some((secret) => secret.startsWith(start));
		return maskByPattern(masked.replace(SHORTENED, (start) => startsOne(start) ? "***" : start));
	}
};

// src/deploy/ledger/lock.ts
const HEARTBEAT_MS = 1e4;
const ABANDONED_AFTER_MS = 12e4;
async function lockFolder(folder) {
	const own = path.join(folder, [
		process.pid,
		randomBytes(4).toString("hex"),
		thisHost()
	].join("@"));
	fs.mkdirSync(folder, { recursive: true });
	fs.writeFileSync(own, "");
	for (const name of fs.readdirSync(folder)) {
		const claim = path.join(folder, name);
		if (claim === own) continue;
		const isHeld = isAlive(claim);
		fs.rmSync(isHeld ? own : claim, { force: true });
		if (isHeld) throw new LedgerBusy(`Process ${name.split("@")[0]} is deploying it.`);
	}
	const heartbeat = setInterval(() => fs.utimes(own, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date(), () => {}), HEARTBEAT_MS).unref();
	return async () => {
		clearInterval(heartbeat);
		fs.rmSync(own, { force: true });
	};
}
function isAlive(claim) {
	const [pid, , host] = path.basename(claim).split("@");
	const beat = fs.statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0;
	if (Date.now() - beat > ABANDONED_AFTER_MS) return false;
	try {
		return host !== thisHost() || process.kill(Number(pid), 0);
	} catch (error) {
		return codeOf(error) === "EPERM";
	}
}
function thisHost() {
	return encodeURIComponent(os.hostname());
}

// src/deploy/ledger/file.ts
var FileLedger = class {
	home;
	#file;
	#parsed;
	constructor(home) {
		this.home = home;
		this.#file = path.join(home, STATE_FOLDER, "ledger.jsonl");
	}
	async read({ target, environment }) {
		return (await this.recent(environment)).filter(({ start }) => start.target === target);
	}
	async recent(environment) {
		const text = this.#text();
		if (this.#parsed?.text !== text) this.#parsed = {
			text,
			records: this.#parse(text)
		};
		return this.#parsed.records.filter(({ start }) => start.environment === environment);
	}
	#parse(text) {
		const endings = /* @__PURE__ */ new Map();
		const records = [];
		for (const [index, line] of text.split("\n").entries()) {
			const row = parseRow(line);
			if (!row) continue;
			const { id, event, ...rest } = row;
			const [start, ending] = event === "start" ? [readStart(rest)] : [void 0, readEnding(rest)];
			if (ending) endings.set(id, ending);
			else if (!start) throw new UsageError(`Line ${index + 1} of ${code(this.#file)} is no ledger record. Mend or remove it.`);
			else records.push({
				id: String(id),
				start,
				ending: async () => endings.get(id)
			});
		}
		return records.reverse();
	}
	lock({ target, environment }) {
		return lockFolder(path.join(makeStateFolder(this.home), "locks", sha256(`${target}\0${environment}`).slice(0, 16)));
	}
	async begin(start) {
		const id = randomBytes(6).toString("hex");
		this.#append({
			event: "start",
			id,
			...start
		});
		return id;
	}
	async end(id, ending) {
		this.#append({
			event: "end",
			id,
			formatVersion: 1,
			time: (/* @__PURE__ */ new Date()).toISOString(),
			...ending
		});
	}
	#text() {
		return fs.existsSync(this.#file) ? fs.readFileSync(this.#file, "utf8") : "";
	}
	#append(row) {
		makeStateFolder(this.home);
		const afterTornLine = /[^\n]/.test(this.#text().slice(-1));
		const descriptor = fs.openSync(this.#file, "a");
		try {
			fs.writeFileSync(descriptor, `${afterTornLine ? "\n" : ""}${JSON.stringify(row)}\n`);
			fs.fsyncSync(descriptor);
		} finally {
			fs.closeSync(descriptor);
		}
	}
};
function parseRow(line) {
	const text = line.trim();
	try {
		return Object(JSON.parse(text));
	} catch {
		return "{\"event\":\"".startsWith(text.slice(0, 10)) ? void 0 : {};
	}
}

// src/commands/deploy-context.ts
async function openContext(workspace, selection, caller, { survivesBrokenConfig = false } = {}) {
	const { environment = "production" } = selection;
	if (!/^[\p{L}\p{N}][\p{L}\p{N} _./-]{0,99}$/u.test(environment)) throw new UsageError(`The environment ${code(environment)} may have only letters, digits, spaces and . / - _.`);
	const commits = caller.commits ?? localCommits(workspace);
	const head = await commits.find("HEAD");
	if (!head) throw new UsageError("There is no commit yet, and only commits are deployed.");
	const atHead = await commits.at(head);
	const home = path.join(workspace.root, homeOf(workspace, atHead, selection.config));
	const ledger = caller.ledger ?? new FileLedger(home);
	let recent;
	const recentRecords = () => recent ??= ledger.recent(environment);
	async function lastDeployed(error) {
		if (!survivesBrokenConfig || !(error instanceof UsageError)) throw error;
		const { value: last } = await successes(await recentRecords()).next();
		const commit = last && await commits.find(last.start.commit);
		const setup = commit && await setupAt(await commits.at(commit), workspace, selection).catch(() => void 0);
		if (!setup) throw error;
		const cause = error instanceof ConfigError ? error.findings[0]?.message ?? "" : error.message;
		return {
			...setup,
			notice: `The \`pipegate.yml\` at HEAD cannot be used, so this rollback used that of the last deployed commit, ${code(commit.slice(0, 7))}. ${cause}`
		};
	}
	const { files, config, chosen, notice } = await setupAt(atHead, workspace, selection).catch(lastDeployed);
	return {
		...caller,
		ledger,
		recentRecords,
		commits,
		host: caller.host ?? REAL_HOST,
		variables: new Variables(caller.env, caller.onSecret),
		environment,
		head,
		files,
		config,
		configOf: (earlier) => loadEarlierConfig(workspace, earlier, selection.config),
		home,
		keepsHome: !caller.ledger,
		notices: notice ? [notice] : [],
		targets: await Promise.all(allowed(chosen, selection, caller).map(withRuntime))
	};
}
async function setupAt(files, workspace, selection) {
	const config = await loadConfig(workspace, files, selection.config);
	if (config) return {
		files,
		config,
		chosen: chooseTargets(config, selection, [files])
	};
	throw new UsageError("The commit at HEAD has no pipegate.yml. Run pipegate init, add a `deploy` section, and commit it.");
}
async function withRuntime(target) {
	const deploy = target.deploy;
	return {
		...target,
		deploy,
		runtime: await loadRuntime(deploy.runtimeName)
	};
}
function allowed(chosen, { targets: named }, { forbids }) {
	const reasons = chosen.map((target) => target.deploy ? forbids?.(target) : `The target ${code(target.name)} has no \`deploy\` section in the committed config. Add one.`);
	const rest = chosen.filter((_, index) => reasons[index] === void 0);
	if (rest.length === chosen.length || rest.length > 0 && !named?.length) return rest;
	throw new UsageError(reasons.find((reason, index) => reason && chosen[index]?.deploy) ?? reasons.find(Boolean));
}

// src/report/text/deploy.ts
const COLOURS = {
	good: "green",
	doubtful: "yellow",
	bad: "red"
};
const OUTCOME_WIDTH = 21;
function rolloutText({ findings, deployments, notices }, style) {
	return page(findingLines(findings, style), ...deployments.map((deployment) => deploymentLines(deployment, style)), noticeLines(notices, style));
}
function deploymentLines(deployment, style) {
	const { target, environment, outcome, changes, reason, leftToDo, notes, commands = [] } = deployment;
	const title = [`${style.bold(`${target} in ${environment}:`)} ${style[COLOURS[toneOf(deployment)]](outcomeText(deployment))}`, style.dim(commitsText(deployment, String))];
	const details = [
		...reason ? [style.plain(reason)] : [],
		...commands.map((command) => `  ${style.cyan(command)}`),
		...groupChanges(changes).flatMap((group) => (outcome === "planned" ? groupLines : groupHeading)(group, style)),
		...nodesSeen(deployment).map((node) => nodeLine(node, style)),
		...leftToDo.map((step) => style.yellow(`To do: ${step}`)),
		...noticeLines(notes, style)
	];
	return [title.join("  ").trimEnd(), ...details.map((line) => `  ${line}`)];
}
function nodeLine({ url, runs, verified, detail }, style) {
	const line = `${url} ${verified ? "runs" : runs === "unknown" ? "has" : "is not proven to have"} ${CONTENTS[runs]}.${detail ? ` ${detail}` : ""}`;
	return runs === "unknown" ? style.red(line) : style.dim(line);
}
function statusText({ targets }, style) {
	return page(...targets.map((status) => statusLines(status, style)));
}
function statusLines(status, style) {
	const { target, environment, live, nodes, reason } = status;
	const details = [
		...reason ? [reason] : [],
		...live ? [`${shortCommit(live.commit)}, ${actionText(live)} by ${live.actor} at ${timeText(live)}`] : [],
		...nodes.map((node) => `${node.url}: ${node.state}${node.detail ? `. ${node.detail}` : ""}`)
	];
	return [`${style.bold(`${target} in ${environment}:`)} ${style[COLOURS[stateTone(status)]](stateText(status))}`, ...details.map((line) => `  ${style.plain(line)}`)];
}
function historyText(history, style) {
	const targets = Array.from(groupBy(history.deployments, ({ target, environment }) => `${target} in ${environment}`), ([title, past]) => [style.bold(title), ...past.map((deployment) => `  ${pastLine(deployment, style)}`)]);
	const versions = versionsText(history).map((text) => `  ${style.plain(text)}`);
	return page(...targets.length > 0 ? targets : [[NO_HISTORY]], versions.length > 0 ? [style.bold("Versions that the runtime keeps"), ...versions] : [], noticeLines(history.notices, style));
}
function pastLine(deployment, style) {
	const { commit, actor, live } = deployment;
	const outcome = outcomeText(deployment).padEnd(OUTCOME_WIDTH);
	const line = `${timeText(deployment)}  ${shortCommit(commit)}  ${outcome}  ${actionText(deployment)} by ${actor}`;
	return live ? style[COLOURS[toneOf(deployment)]](`${line}  (live)`) : style.plain(line);
}

export { releaseOf as _, Fleet as a, withForeign as b, historyOf as c, readRecords as d, undoneUnproven as f, loadRelease as g, linesOf as h, openContext as i, holdingRollbacks as l, emptyRelease as m, rolloutText as n, labelOf as o, unprovenSince as p, statusText as r, splitUrls as s, historyText as t, pastDeployment as u, sourceOf as v, withFiles as y };