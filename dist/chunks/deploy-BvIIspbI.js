import { $ as relativeTo, D as compareText, S as Snapshot, X as foldersAbove, dt as codeOf, et as resolveInside, g as loadRuntime, k as groupBy, n as page, pt as messageOf, rt as code, ut as UsageError, w as sha256 } from "./start-D5nZVYs1.js";
import { Dt as loadEarlierConfig, Et as loadConfig, K as isSecretName, M as contextOf, P as readFiles$1, W as maskByPattern, c as noticeLines, et as chooseTargets, l as groupHeading, lt as groupChanges, nt as select, s as findingLines, u as groupLines } from "./core-B-Ea7jLA.js";
import { n as Unreachable, r as Unsettled, t as Rejected } from "./runtime-errors-dK8YhzXo.js";
import { n as makeStateFolder, t as STATE_FOLDER } from "./state-folder-thQpYxef.js";
import { n as readEnding, r as readStart, t as LedgerBusy } from "./ledger-B7H60lJR.js";
import { a as nodesSeen, c as shortCommit, d as timeText, f as toneOf, i as commitsText, l as stateText, n as RUNS, o as outcomeText, p as versionsText, r as actionText, t as NO_HISTORY, u as stateTone } from "./deploy-wording-Cc_0XZ9q.js";
import fs from "node:fs";
import path from "node:path";
import { randomBytes } from "node:crypto";
import { spawn } from "node:child_process";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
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
async function releaseOf(target, source, snapshot) {
	const { commit, files: globs, root, patched } = source;
	const asItWas = {
		...target,
		files: globs,
		root
	};
	const paths = [.../* @__PURE__ */ new Set([...select(snapshot, globs), ...Object.keys(patched ?? {}).filter((path) => snapshot.has(path))])].sort();
	const contents = await Promise.all(paths.map(async (path) => [relativeTo(root, path), await snapshot.bytes(path)]));
	const files = new Map(contents.flatMap(([name, bytes]) => Buffer.isBuffer(bytes) ? [[name, bytes]] : []));
	const hashes = Array.from(files, ([name, bytes]) => `${sha256(bytes)} ${name}\0`).sort(compareText);
	const reading = await readFiles$1(asItWas, {
		...contextOf(asItWas, snapshot),
		paths,
		compares: true
	});
	return {
		commit,
		sameIn: [],
		content: {
			commit,
			files: globs,
			root,
			patched,
			digest: sha256(hashes.join(""))
		},
		files,
		reading
	};
}
function releaseOfSaved(saved, like) {
	const { content, reading } = like;
	const snapshot = Snapshot.of(Array.from(saved, ([name, bytes]) => [resolveInside(content.root, name) ?? name, bytes]));
	return releaseOf(reading.target, {
		commit: "",
		files: content.files,
		root: content.root
	}, snapshot);
}
function linesOf(bytes) {
	return Buffer.isBuffer(bytes) ? bytes.toString("latin1").split(/(?<=\n)/) : [];
}

// src/deploy/io/directory.ts
function writeFiles(folder, files, { inPlace }) {
	for (const [name, bytes] of files) {
		const file = path.join(folder, name);
		fs.mkdirSync(path.dirname(file), { recursive: true });
		if (inPlace) fs.writeFileSync(file, bytes);
		else swapIn(file, bytes);
	}
}
function swapIn(file, bytes) {
	const draft = path.join(path.dirname(file), ".pipegate-draft");
	const replaced = fs.statSync(file, { throwIfNoEntry: false });
	try {
		fs.writeFileSync(draft, bytes, {
			mode: replaced?.mode,
			flush: true
		});
		if (replaced) fs.chmodSync(draft, replaced.mode);
		if (replaced && process.getuid?.() === 0) fs.chownSync(draft, replaced.uid, replaced.gid);
		fs.renameSync(draft, file);
	} finally {
		fs.rmSync(draft, { force: true });
	}
}
function readFiles(folder, names) {
	const present = [...new Set(names)].filter((name) => fs.existsSync(path.join(folder, name)) && fs.statSync(path.join(folder, name)).isFile());
	return new Map(present.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
}
function removeFiles(folder, names) {
	for (const name of readFiles(folder, names).keys()) {
		fs.rmSync(path.join(folder, name));
		for (const parent of foldersAbove(name)) if (fs.readdirSync(path.join(folder, parent)).length === 0) fs.rmdirSync(path.join(folder, parent));
	}
}

// src/deploy/io/commands.ts
function prepareCommand(argv, target, session, run, url = "") {
	const { variables, environment, host, home } = session;
	const ownVariables = (folder, commit) => ({
		PIPEGATE_DIR: folder,
		PIPEGATE_COMMIT: commit,
		PIPEGATE_TARGET: target.name,
		PIPEGATE_ENVIRONMENT: environment,
		PIPEGATE_URL: url
	});
	const expanded = (own) => argv.map((argument) => variables.expand(argument, own, isSecretName));
	expanded(ownVariables("", ""));
	const inherited = Object.fromEntries(Object.entries(session.env).filter(([name]) => !name.startsWith("INPUT_")));
	for (const [name, value] of Object.entries(inherited)) if (value && value.length >= 8 && name !== "PWD" && name !== "OLDPWD" && isSecretName(name)) variables.hide(value);
	return async (release) => {
		const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-"));
		try {
			writeFiles(folder, release.files, { inPlace: true });
			const own = ownVariables(folder, release.commit);
			const request = {
				argv: expanded(own),
				cwd: home,
				env: {
					...inherited,
					...own
				},
				timeout: target.deploy.timeout
			};
			const { stdout, stderr, failure } = await host.run({
				...request,
				signal: run.signal
			});
			if (!failure) return stdout;
			const said = variables.redact(stderr.trim() || stdout.toString().trim()).split("\n").slice(-5).join(" ").slice(-600);
			throw new Rejected(`The command ${code(argv[0] ?? "")} ${failure}${said ? `: ${code(said)}` : ""}.`);
		} finally {
			fs.rmSync(folder, {
				recursive: true,
				force: true
			});
		}
	};
}

// src/deploy/io/http.ts
const MOST_REDIRECTS = 3;
const TRIES_OF_A_READ = 3;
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
	toString() {
		const body = this.text.trim().replace(/\s+/g, " ");
		const quote = body.length > LONGEST_QUOTE ? `${body.slice(0, LONGEST_QUOTE).replace(/[^\s,]*$/, "")}…` : body;
		const advice = this.status === 401 || this.status === 403 ? " Check the token that `token-env` names." : "";
		return `${code(this.route)} answered ${this.status}${quote ? `: ${code(quote)}` : ""}.${advice}`;
	}
};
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
		const deadline = host.now() + endpoint.timeout;
		const route = `${method} ${path}`;
		for (let failures = 0;;) {
			let wait = endpoint.interval;
			try {
				const reply = await this.#follow(method, addressOf(endpoint.url, path), endpoint, options);
				const asked = retryAfter(reply, host.now()) ?? (reply.status === 429 ? wait : void 0);
				if (asked === void 0) return new NodeAnswer(route, reply);
				if (host.now() + asked > deadline) throw new Rejected(`${new NodeAnswer(route, reply)} It stays busy for longer than the timeout.`);
				wait = Math.max(asked, 1);
				run.progress(`${route} answered ${reply.status}; waiting ${wait / 1e3} s, as asked`);
			} catch (error) {
				if (!(error instanceof Unsettled) || method !== "GET" || ++failures === TRIES_OF_A_READ || host.now() + wait > deadline) throw error;
			}
			await host.sleep(wait, run.signal);
		}
	}
	async #follow(method, first, { token, timeout }, options) {
		const body = options.json === void 0 ? options.body : JSON.stringify(options.json);
		const headers = {
			"user-agent": "pipegate",
			...token && { authorization: `Bearer ${token}` },
			...options.json !== void 0 && { "content-type": "application/json" },
			...options.headers
		};
		for (let [url, hops] = [first, 0];; hops++) {
			const reply = await this.host.send({
				method,
				url,
				headers,
				body,
				timeout,
				signal: this.run.signal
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

// src/deploy/publisher.ts
function publisherOf(target, session, run) {
	const { publish } = target.deploy;
	if (!publish) return void 0;
	if ("command" in publish) {
		const command = prepareCommand(publish.command, target, session, run);
		return {
			place: publish.command.join(" "),
			publish: async ({ to }) => void await command(to)
		};
	}
	const place = session.variables.expand(publish.directory);
	const folder = path.resolve(session.home, place);
	return {
		place,
		async publish({ from, to, leftovers, everything }) {
			const present = readFiles(folder, to.files.keys());
			const rewrites = everything && publish.inPlace;
			const stale = [from, ...leftovers].flatMap((earlier) => [...earlier?.files.keys() ?? []]).filter((name) => !to.files.has(name));
			const blocks = (name) => [...to.files.keys()].some((kept) => kept.startsWith(`${name}/`) || name.startsWith(`${kept}/`));
			removeFiles(folder, stale.filter(blocks));
			writeFiles(folder, [...to.files].filter(([name, bytes]) => rewrites || !present.get(name)?.equals(bytes)), publish);
			removeFiles(folder, stale);
		},
		save(release) {
			const present = readFiles(folder, release.files.keys());
			const overwritten = [...present].filter(([name, bytes]) => !release.files.get(name)?.equals(bytes));
			if (overwritten.length > 0) {
				const copy = path.join(makeStateFolder(session.home), "saved", `${target.name}-${session.host.now()}`);
				writeFiles(copy, overwritten, { inPlace: true });
				run.note(`The files that this first deploy overwrote are saved in ${code(path.relative(session.home, copy))}.`);
			}
			return present;
		}
	};
}

// src/deploy/fleet.ts
var Fleet = class Fleet {
	target;
	session;
	nodes = [];
	notes = [];
	publisher;
	signal;
	constructor(target, session) {
		this.target = target;
		this.session = session;
		this.signal = session.signal;
	}
	static async of(target, session, { publishes = true } = {}) {
		const fleet = new Fleet(target, session);
		if (publishes) fleet.publisher = publisherOf(target, session, fleet);
		const urls = target.deploy.urls.flatMap((written) => session.variables.expand(written).split(/[\s,]+/).filter(Boolean).map((text) => urlOf(text, written)));
		if (urls.length === 0 && target.deploy.urls.length > 0) throw new UsageError(`The \`urls\` of target ${code(target.name)} are all empty.`);
		for (const url of urls.length > 0 ? urls : [void 0]) fleet.nodes.push(await fleet.#connect(url, publishes));
		return fleet;
	}
	get delivers() {
		const { runtime, deploy } = this.target;
		return deploy.publish !== void 0 || !runtime.readsOwnFiles(deploy.settings, deploy);
	}
	note(text) {
		const redacted = this.session.variables.redact(text);
		if (!this.notes.includes(redacted)) this.notes.push(redacted);
	}
	progress(text) {
		this.session.progress?.(this.session.variables.redact(`${this.target.name}: ${text}`));
	}
	sleep(milliseconds) {
		return this.session.host.sleep(milliseconds, this.signal);
	}
	async #connect(url, restarts) {
		const { target, session } = this;
		const { deploy } = target;
		const { variables, host } = session;
		const label = url ? url.origin + url.pathname.replace(/\/$/, "") : target.name;
		for (const secret of [url?.password, ...url?.searchParams.values() ?? []]) if (secret) variables.hide(secret);
		const token = deploy.tokenEnv && variables.hide(variables.require(deploy.tokenEnv));
		const command = (argv) => prepareCommand(argv, target, session, this, url?.href.replace(/\/$/, ""));
		const driver = await target.runtime.connect({
			target,
			deploy,
			settings: deploy.settings,
			http: new HttpClient(url && {
				url,
				token,
				timeout: deploy.timeout,
				interval: deploy.interval
			}, host, this),
			command,
			secret: (text) => variables.expand(text, {}, () => true),
			now: () => host.now(),
			sleep: (milliseconds) => this.sleep(milliseconds),
			progress: (text) => this.progress(`${label}: ${text}`),
			note: (text) => this.note(text)
		});
		return {
			label,
			id: sha256(`${label}\0${this.publisher?.place ?? ""}`).slice(0, 12),
			driver,
			restart: restarts && deploy.restart ? command(deploy.restart) : void 0
		};
	}
};
function urlOf(text, written) {
	if (URL.canParse(text) && /^https?:\/\//i.test(text)) return new URL(text);
	throw new UsageError(`${code(written)} under \`urls\` does not give a URL that starts with http:// or https://.`);
}

// src/deploy/standing.ts
const RESTART_AWAITED = "A forced deploy left a restart to do. Once that is done, deploy with `--force` to clear this.";
async function standingOf(records) {
	const unsettled = [];
	for (const record of records) {
		const ending = await record.ending();
		if (wentLive(ending)) return {
			records,
			live: record,
			unsettled
		};
		if (!ending || ending.outcome === "failed") unsettled.push(record);
	}
	return {
		records,
		unsettled
	};
}
async function* successes(records) {
	for (const record of records) if (wentLive(await record.ending())) yield record;
}
function wentLive(ending) {
	return ending?.outcome === "deployed" || ending?.outcome === "unchanged";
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
		only,
		actor,
		time,
		outcome,
		verified,
		live: record === live
	};
}

// src/deploy/rollout/job.ts
async function jobOf(fleet, standing) {
	const start = standing.live?.start;
	const live = start && await recall(fleet, start.content);
	if (start && !live) fleet.note(`The live commit ${code(start.content.commit.slice(0, 7))} is not in this repository any more.`);
	return {
		fleet,
		standing,
		live: live && {
			...live,
			sameIn: [start.commit]
		}
	};
}
async function recall({ target, session }, content) {
	const release = await loadRelease(target, content, session.commits);
	return release?.content.digest === content.digest ? release : void 0;
}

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
function runCommand({ argv: [program = "", ...args], cwd, env, timeout, signal }) {
	signal?.throwIfAborted();
	return new Promise((resolve) => {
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
			for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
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

// src/deploy/io/transport.ts
const MOST_REPLY_BYTES = 64 * 2 ** 20;
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|EPROTO)$|CERT|TLS|SSL|SIGNATURE/;
async function send({ method, url, headers, body, timeout, signal }) {
	const { request } = url.protocol === "https:" ? await import("node:https") : await import("node:http");
	let timer;
	try {
		return await new Promise((resolve, reject) => {
			const outgoing = request(url, {
				method,
				headers,
				signal,
				agent: false
			}, (incoming) => {
				const chunks = [];
				let size = 0;
				incoming.on("data", (chunk) => {
					chunks.push(chunk);
					size += chunk.length;
					if (size > MOST_REPLY_BYTES) abandon(new Rejected("The reply is larger than 64 MB."));
				});
				incoming.on("error", reject);
				incoming.on("end", () => resolve({
					status: incoming.statusCode ?? 0,
					headers: incoming.headers,
					bytes: Buffer.concat(chunks)
				}));
			});
			const abandon = (reason) => {
				reject(reason);
				outgoing.destroy();
			};
			timer = setTimeout(() => abandon(new Unsettled(`There was no answer within ${timeout / 1e3} s.`)), timeout);
			outgoing.on("error", reject).end(body);
		});
	} catch (error) {
		if (error instanceof Rejected || error instanceof Unsettled || signal?.aborted) throw error;
		const cause = codeOf(error) ?? messageOf(error);
		if (NEVER_CONNECTED.test(cause)) throw new Unreachable(`No connection could be made (${cause}).`);
		throw cause.startsWith("ERR_INVALID") ? new Rejected(`The request cannot be sent (${cause}).`) : new Unsettled(`The connection broke (${cause}).`);
	} finally {
		clearTimeout(timer);
	}
}

// src/deploy/io/host.ts
const REAL_HOST = {
	now: Date.now,
	sleep: (milliseconds, signal) => setTimeout$1(milliseconds, void 0, { signal }),
	send,
	run: runCommand
};

// src/deploy/io/variables.ts
const REFERENCE = /\$(\$?)\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;
const SHORTEST_SECRET = 4;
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
	expand(text, own = {}, isSecret = () => false) {
		return text.replace(REFERENCE, (whole, escaped, name, fallback) => {
			if (escaped) return whole.slice(1);
			if (Object.hasOwn(own, name)) return own[name];
			const value = fallback !== void 0 && !this.env[name] ? fallback : this.require(name);
			return isSecret(name) ? this.hide(value) : value;
		});
	}
	hide(value) {
		if (value.length >= SHORTEST_SECRET && !this.#secrets.has(value)) {
			this.#secrets.add(value);
			this.onSecret?.(value);
		}
		return value;
	}
	redact(text) {
		const longestFirst = [...this.#secrets].sort((a, b) => b.length - a.length);
		return maskByPattern(longestFirst.reduce((redacted, secret) => redacted.replaceAll(secret, "***"), text));
	}
};

// src/deploy/ledgers/lock.ts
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

// src/deploy/ledgers/file.ts
var FileLedger = class {
	home;
	#file;
	constructor(home) {
		this.home = home;
		this.#file = path.join(home, STATE_FOLDER, "ledger.jsonl");
	}
	async read({ target, environment }) {
		const endings = /* @__PURE__ */ new Map();
		const records = [];
		for (const [index, line] of this.#text().split("\n").entries()) {
			const row = parseRow(line);
			if (!row) continue;
			const { id, event, ...rest } = row;
			const [start, ending] = event === "start" ? [readStart(rest)] : [void 0, readEnding(rest)];
			if (ending) endings.set(id, ending);
			else if (!start) throw new UsageError(`Line ${index + 1} of ${code(this.#file)} is no ledger record. Mend or remove it.`);
			else if (start.target === target && start.environment === environment) records.push({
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

// src/commands/session.ts
async function openSession(workspace, selection, operator) {
	const { environment = "production" } = selection;
	if (!/^[\p{L}\p{N}][\p{L}\p{N} _./-]{0,99}$/u.test(environment)) throw new UsageError(`The environment ${code(environment)} may have only letters, digits, spaces and . / - _.`);
	const commits = operator.commits ?? localCommits(workspace);
	const head = await commits.find("HEAD");
	if (!head) throw new UsageError("There is no commit yet, and only commits are deployed.");
	const files = await commits.at(head);
	const config = await loadConfig(workspace, files, selection.config);
	if (!config) throw new UsageError("The commit at HEAD has no pipegate.yml. Run pipegate init, add a `deploy` section, and commit it.");
	const home = path.join(workspace.root, config.home);
	return {
		...operator,
		ledger: operator.ledger ?? new FileLedger(home),
		commits,
		host: operator.host ?? REAL_HOST,
		variables: new Variables(operator.env, operator.onSecret),
		environment,
		head,
		files,
		config,
		configOf: (earlier) => loadEarlierConfig(workspace, earlier, selection.config),
		home,
		targets: await Promise.all(allowed(chooseTargets(config, selection, [files]), selection, operator).map(withRuntime))
	};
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
	const line = `${url} runs ${RUNS[runs]}${verified || runs === "unknown" ? "" : " (unverified)"}.${detail ? ` ${detail}` : ""}`;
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

export { jobOf as a, pastDeployment as c, Fleet as d, linesOf as f, releaseOfSaved as h, openSession as i, standingOf as l, releaseOf as m, rolloutText as n, recall as o, loadRelease as p, statusText as r, RESTART_AWAITED as s, historyText as t, successes as u };