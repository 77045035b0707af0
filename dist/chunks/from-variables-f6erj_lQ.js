import { fn as homeOf } from "./core-BY6_hiwC.js";
import { Ct as codeOf, N as fieldOf, St as UsageError, dt as code, j as cached, k as sha256, r as printable, xt as Unavailable } from "./start-BN6mBizf.js";
import { n as GitHubApi, t as ACTIONS_BOT } from "./api-CcEfXBzU.js";
import { a as readFreeze, i as readEnding, n as isIdle, o as readStart, t as LedgerBusy } from "./ledger-DOXA5MQk.js";
import { r as ifAnswered, t as GitHubError } from "./errors-Dmd-fht-.js";
import { randomBytes } from "node:crypto";
import { n as isSuccess } from "./result-CCFe5xiA.js";
import fs from "node:fs";
import os from "node:os";

// src/github/ledger/deployments.ts
const PAGE_SIZE = 100;
const PAGE = { per_page: 100 };
var Deployments = class {
	api;
	logUrl;
	#lastReply = NaN;
	constructor(api, logUrl) {
		this.api = api;
		this.logUrl = logUrl;
	}
	ageOf({ created_at }) {
		return ((this.#lastReply || Date.now()) - Date.parse(created_at)) / 1e3;
	}
	pages(place) {
		const { octokit, rest, repo } = this.api;
		return this.#newestFirst(octokit.paginate.iterator(rest.repos.listDeployments, {
			...repo,
			...place,
			...PAGE
		}));
	}
	async latest(place) {
		return (await this.pages(place).next()).value ?? [];
	}
	async statuses(id) {
		const { octokit, rest, repo } = this.api;
		const pages = octokit.paginate.iterator(rest.repos.listDeploymentStatuses, {
			...repo,
			deployment_id: id,
			...PAGE
		});
		return (await this.#newestFirst(pages).next()).value ?? [];
	}
	create(place, given) {
		const nonce = randomBytes(6).toString("hex");
		const content = {
			...given,
			payload: {
				...given.payload,
				nonce
			}
		};
		const isIt = (row) => payloadOf(row).nonce === nonce;
		const request = {
			...this.api.repo,
			...place,
			...content,
			auto_merge: false,
			required_contexts: []
		};
		const create = async () => {
			const { data } = await this.api.rest.repos.createDeployment(request);
			if ("id" in data) return data.id;
			throw new GitHubError("refused", `GitHub created no deployment (${data.message}).`);
		};
		return this.api.createOnce(create, async () => (await this.latest(place)).find(isIt)?.id);
	}
	async addStatus(id, state, description) {
		const status = {
			state,
			description,
			log_url: this.logUrl,
			auto_inactive: false
		};
		await this.api.createOnce(() => this.api.rest.repos.createDeploymentStatus({
			...this.api.repo,
			deployment_id: id,
			...status
		}), async () => void 0);
	}
	async *#newestFirst(replies) {
		const unordered = [];
		for await (const { data, headers } of replies) {
			this.#lastReply = Date.parse(headers.date ?? "");
			if (data.every((item, index) => item.id <= (data[index - 1]?.id ?? 1e400)) && unordered.length === 0) yield data;
			else unordered.push(data);
		}
		yield unordered.flat().sort((a, b) => b.id - a.id);
	}
};
function payloadOf({ payload }) {
	try {
		return Object(typeof payload === "string" ? JSON.parse(payload) : payload);
	} catch {
		return {};
	}
}

// src/github/ledger/holder.ts
const ABANDONED_AFTER_SECONDS = 150;
const LONGEST_SILENCE_SECONDS = 3900;
function thisHolder(env) {
	const [run, attempt] = [Number(env.GITHUB_RUN_ID), Number(env.GITHUB_RUN_ATTEMPT)];
	return readHolder({
		run,
		attempt,
		machine: thisMachine(),
		pid: process.pid
	});
}
function readHolder(stored) {
	const { run, attempt, machine, pid } = Object(stored);
	const counted = (value = 0) => Number.isSafeInteger(value) && value > 0 ? value : void 0;
	return {
		run: counted(run),
		attempt: counted(attempt),
		machine,
		pid: counted(pid)
	};
}
async function isAtWork(other, silence, self, api) {
	const isOwnRun = other.run === self.run;
	const attempt = other.attempt ?? 1e400;
	if (isOwnRun && attempt < (self.attempt ?? 1)) return false;
	if (silence >= LONGEST_SILENCE_SECONDS) return false;
	const goesOn = other.run && !isOwnRun ? await mayGoOn(other.run, attempt, api) : void 0;
	const isGone = Boolean(other.machine && other.machine === self.machine && other.pid && hasExited(other.pid));
	const isBeating = silence < ABANDONED_AFTER_SECONDS;
	if (goesOn === void 0) return isBeating && !isGone;
	return goesOn && (isBeating || !isGone);
}
async function mayGoOn(run, attempt, api) {
	try {
		const { data } = await api.rest.actions.getWorkflowRun({
			...api.repo,
			run_id: run
		});
		return data.status !== "completed" && (data.run_attempt ?? 1) <= attempt;
	} catch (error) {
		if (!(error instanceof GitHubError)) throw error;
		return error.isPassing || void 0;
	}
}
function hasExited(pid) {
	try {
		return !process.kill(pid, 0);
	} catch (error) {
		return codeOf(error) === "ESRCH";
	}
}
function thisMachine() {
	try {
		const boot = fs.readFileSync("/proc/sys/kernel/random/boot_id", "utf8");
		return sha256([
			os.hostname(),
			boot,
			fs.readlinkSync("/proc/self/ns/pid")
		].join("\0")).slice(0, 16);
	} catch {
		return;
	}
}

// src/github/ledger/format.ts
const LONGEST_BATCH = 3e4;
const UNREADABLE = "is no record that pipegate can read. Delete it.";
var Tasks = class {
	batch;
	freeze;
	#prefix;
	constructor(home) {
		const suffix = home === "." ? "" : `:${home}`;
		this.batch = `pipegate-unchanged${suffix}`;
		this.freeze = `pipegate-freeze${suffix}`;
		this.#prefix = home === "." ? "pipegate:" : `pipegate:${home}/`;
	}
	of(target) {
		return this.#prefix + target;
	}
	targetOf(task) {
		const name = task.slice(this.#prefix.length);
		return task.startsWith(this.#prefix) && !name.includes("/") ? name : void 0;
	}
};
function entriesIn(row, tasks) {
	const { holder, nonce, unchanged, ...stored } = payloadOf(row);
	const entryOf = (target, fields) => {
		const start = readStart(fields);
		return start?.commit === row.sha && start.target === target && start.environment.toLowerCase() === row.environment.toLowerCase() ? {
			row,
			start,
			holder: readHolder(holder)
		} : {
			row,
			start: unknownStart(row, target),
			holder: {},
			flaw: UNREADABLE
		};
	};
	const target = tasks.targetOf(row.task);
	if (target !== void 0) return [entryOf(target, stored)];
	return (row.task === tasks.batch && Array.isArray(unchanged) ? unchanged : []).map((item) => {
		const { verified, ...own } = Object(item);
		return {
			...entryOf(String(fieldOf(own, "target")), {
				...stored,
				...own
			}),
			verified: verified === true
		};
	});
}
function unknownStart({ id, sha: commit, environment, creator, created_at: time }, target) {
	const content = {
		commit,
		files: [],
		root: ".",
		digest: `unknown-${id}`
	};
	const actor = creator?.login ?? "";
	return {
		formatVersion: 1,
		target,
		environment,
		action: "deploy",
		commit,
		content,
		nodes: [],
		actor,
		time
	};
}
function batchesOf(targets) {
	const batches = [];
	let room = 0;
	for (const target of targets) {
		const { length } = JSON.stringify(itemOf(target));
		if (length > room) {
			batches.push([]);
			room = LONGEST_BATCH;
		}
		batches.at(-1)?.push(target);
		room -= length;
	}
	return batches;
}
function batchPayload(batch) {
	const { formatVersion, environment, action, commit, actor, time, run } = batch[0].start;
	return {
		formatVersion,
		environment,
		action,
		commit,
		actor,
		time,
		run,
		unchanged: batch.map(itemOf)
	};
}
function itemOf({ start, verified }) {
	const { formatVersion, environment, action, commit, actor, time, run, ...own } = start;
	return {
		...own,
		verified
	};
}
function statusFor({ outcome, verified }) {
	return [isSuccess(outcome) ? "success" : outcome === "refused" ? "error" : "failure", `pipegate: ${outcome}, ${verified ? "verified" : "unverified"}`];
}
function endingIn(statuses) {
	for (const { state, description } of statuses) {
		const [, outcome, proof] = /^pipegate: ([\w-]+), (\w+)/.exec(description ?? "") ?? [];
		const ending = readEnding({
			outcome,
			verified: proof === "verified"
		});
		if (ending && statusFor(ending)[0] === state) return ending;
	}
}

// src/github/ledger/trust.ts
var Trust = class {
	api;
	listed;
	#answers = /* @__PURE__ */ new Map();
	constructor(api, listed) {
		this.api = api;
		this.listed = listed;
	}
	has(item) {
		const login = loginOf(item);
		return cached(this.#answers, login, () => this.#ask(login));
	}
	async #ask(login) {
		return ["github-actions[bot]", ...this.listed].includes(login) || login === await this.api.login() || this.#canPush(login);
	}
	async #canPush(username) {
		try {
			const { data } = await this.api.rest.repos.getCollaboratorPermissionLevel({
				...this.api.repo,
				username
			});
			return data.permission === "admin" || data.permission === "write";
		} catch (error) {
			if (!(error instanceof GitHubError) || error.isPassing) throw error;
			return false;
		}
	}
};
function loginOf({ creator }) {
	return creator?.login ?? "ghost";
}

// src/github/ledger/records.ts
const MOST_PAGES = 10;
const ENOUGH_RECORDS = 20;
var Records = class {
	deployments;
	trust;
	tasks;
	#listings = /* @__PURE__ */ new Map();
	#batches = /* @__PURE__ */ new Map();
	#scans = /* @__PURE__ */ new Map();
	#progress = /* @__PURE__ */ new Map();
	constructor(deployments, trust, tasks) {
		this.deployments = deployments;
		this.trust = trust;
		this.tasks = tasks;
	}
	refresh() {
		this.#listings.clear();
		this.#batches.clear();
		this.#scans.clear();
		for (const [id, { ending }] of this.#progress) if (!ending) this.#progress.delete(id);
	}
	listing(environment) {
		return cached(this.#listings, environment, async () => {
			const rows = await this.deployments.latest({ environment });
			const batch = rows.find(({ task }) => task === this.tasks.batch);
			if (batch && entriesIn(batch, this.tasks).length === 0) throw new UsageError(doubtOf(batch.id, UNREADABLE));
			const oldest = rows.length < 100 ? 0 : rows.at(-1).id;
			return {
				entries: await this.#entries(rows),
				newest: rows[0]?.id ?? 0,
				oldest
			};
		});
	}
	async *latest(scope, above = 0) {
		const { entries, oldest } = await this.listing(scope.environment);
		yield* entries.filter(({ start, row }) => start.target === scope.target && row.id > above);
		if (oldest > above) yield* (await this.history(scope)).filter(({ row }) => row.id < oldest && row.id > above);
	}
	async history(scope) {
		const { entries, oldest } = await this.listing(scope.environment);
		return (oldest === 0 ? entries : await this.#beyondListing(scope)).filter(({ start }) => start.target === scope.target).sort((a, b) => b.row.id - a.row.id).filter((entry, index, own) => index < ENOUGH_RECORDS || !isIdle(entry) || !isIdle(own[index - 1]));
	}
	async search(environment, since = "") {
		const listing = environment === void 0 ? void 0 : await this.listing(environment);
		if (listing?.oldest === 0) return listing.entries;
		const scan = cached(this.#scans, environment, () => ({
			pages: this.deployments.pages({ environment }),
			read: []
		}));
		while (scan.read.length < MOST_PAGES && !scan.read.at(-1)?.some(({ start }) => start.time <= since)) try {
			const next = await scan.pages.next();
			if (next.done) break;
			scan.read.push(await this.#entries(next.value));
		} catch (error) {
			this.#scans.delete(environment);
			throw error;
		}
		return scan.read.flat();
	}
	async progressOf({ row: { id }, flaw }) {
		if (flaw) throw new UsageError(doubtOf(id, flaw));
		const known = this.#progress.get(id);
		if (known) return known;
		const statuses = await this.deployments.statuses(id);
		const ours = [];
		for (const status of statuses) if (status.description?.startsWith("pipegate: ") && await this.trust.has(status)) ours.push(status);
		const progress = {
			ending: endingIn(ours),
			last: statuses[0]
		};
		if (progress.ending || progress.last && progress.last.state !== "in_progress") this.#progress.set(id, progress);
		return progress;
	}
	async #beyondListing({ target, environment }) {
		const own = await this.#read({
			task: this.tasks.of(target),
			environment
		}, (entries) => entries.filter((entry) => !isIdle(entry)).length >= ENOUGH_RECORDS);
		if (!own[0]) return [];
		const { id } = own[0].row;
		const isFarEnough = (entries) => entries.some(({ start, row }) => start.target === target || row.id < id);
		const place = {
			task: this.tasks.batch,
			environment
		};
		const latest = await cached(this.#batches, environment, () => this.#read(place, () => true));
		const isAll = new Set(latest.map(({ row }) => row)).size < 100;
		return [...own, ...isAll || isFarEnough(latest) ? latest : await this.#read(place, isFarEnough)];
	}
	async #read(place, isEnough) {
		const pages = [];
		for await (const rows of this.deployments.pages(place)) {
			pages.push(await this.#entries(rows));
			if (pages.length === MOST_PAGES || isEnough(pages.flat())) break;
		}
		return pages.flat();
	}
	async #entries(rows) {
		const entries = [];
		for (const entry of rows.flatMap((row) => entriesIn(row, this.tasks))) if (await this.trust.has(entry.row)) entries.push(entry);
		else entries.push({
			...entry,
			start: {
				...entry.start,
				run: void 0,
				formerly: void 0
			},
			flaw: distrustOf(entry.row)
		});
		return entries;
	}
};
function distrustOf(row) {
	return `was made by ${code(loginOf(row))}, an account that is not known to have push access. If it is yours, name it in the variable \`PIPEGATE_TRUST\`. If not, delete the deployment.`;
}
function doubtOf(id, flaw) {
	return `pipegate cannot tell what is live: the deployment ${id} ${flaw}`;
}

// src/github/ledger/freezes.ts
async function readFreezes(deployments, place, trust, warn) {
	const freezes = [];
	for await (const rows of deployments.pages(place)) for (const row of rows.filter(({ task }) => task === place.task)) {
		const freeze = readFreeze(payloadOf(row)) ?? unreadable(row);
		if (freeze.action === "freeze" || await trust.has(row)) freezes.push(freeze);
		else warn(`An unfreeze is ignored: the deployment ${row.id} ${distrustOf(row)}`);
	}
	return freezes;
}
function unreadable(row) {
	const { id, environment, sha: commit, created_at: time } = row;
	const reason = `the deployment ${id} cannot be read, and may be a freeze`;
	return {
		formatVersion: 1,
		action: "freeze",
		environment,
		targets: [],
		all: true,
		reason,
		commit,
		actor: loginOf(row),
		time
	};
}
async function writeFreeze(deployments, place, freeze) {
	const id = await deployments.create(place, {
		ref: freeze.commit,
		description: `pipegate ${freeze.action}`,
		payload: freeze
	});
	await ifAnswered(() => deployments.addStatus(id, "inactive", `pipegate: ${freeze.action}`));
}

// src/github/ledger/heartbeat.ts
async function startHeartbeat(deployments, id) {
	const beat = () => ifAnswered(() => deployments.addStatus(id, "in_progress", "pipegate: running"));
	let beats = beat();
	await beats;
	const timer = setInterval(() => beats = beats.then(beat), 45 * 1e3).unref();
	return () => {
		clearInterval(timer);
		return beats;
	};
}

// src/github/ledger/locks.ts
const WITHDRAWN = {
	outcome: "refused",
	verified: false
};
const LONGEST_PAUSE_MS = 15e3;
var Locks = class {
	records;
	deployments;
	self;
	api;
	#seen = /* @__PURE__ */ new Map();
	#waiting;
	constructor(records, deployments, self, api) {
		this.records = records;
		this.deployments = deployments;
		this.self = self;
		this.api = api;
	}
	async take(scope) {
		const key = keyOf(scope);
		const waiting = this.#waiting?.key === key ? this.#waiting : void 0;
		if (waiting && Date.now() < waiting.nextLook) throw waiting.busy;
		if (waiting || this.#seen.size === 0) this.records.refresh();
		const running = await this.#running(scope);
		if (running) {
			const since = waiting?.since ?? Date.now();
			const nextLook = Date.now() + Math.min(LONGEST_PAUSE_MS, (Date.now() - since) / 2);
			this.#waiting = {
				key,
				since,
				nextLook,
				busy: new LedgerBusy(`${nameOf(running)} is deploying it.`)
			};
			throw this.#waiting.busy;
		}
		this.#seen.set(key, (await this.records.listing(scope.environment)).newest);
		return async () => void this.#seen.delete(key);
	}
	async requireFirst(id, scopes) {
		this.records.refresh();
		for (const scope of scopes) {
			const seen = this.#seen.get(keyOf(scope)) ?? 0;
			for await (const entry of this.records.latest(scope, seen)) {
				if (entry.row.id >= id || (await this.records.progressOf(entry)).ending?.outcome === WITHDRAWN.outcome) continue;
				throw new LedgerBusy(`${nameOf(entry)} began meanwhile. Run this one again.`);
			}
		}
	}
	async #running(scope) {
		for await (const entry of this.records.latest(scope)) {
			const { ending, last } = await this.records.progressOf(entry);
			if (ending?.outcome === WITHDRAWN.outcome) continue;
			if (ending || last && last.state !== "in_progress") break;
			const silence = this.deployments.ageOf(last ?? entry.row);
			if (await isAtWork(entry.holder, silence, this.self, this.api)) return entry;
			if ((await this.records.progressOf(entry)).ending) continue;
			await ifAnswered(() => this.deployments.addStatus(entry.row.id, "error", "pipegate: its run was cut off"));
		}
	}
};
function keyOf({ target, environment }) {
	return `${target}\0${environment}`;
}
function nameOf({ holder, start }) {
	return `${holder.run ? `Workflow run ${holder.run}` : "A run"} by ${code(start.actor)}`;
}

// src/github/ledger/github-ledger.ts
var GitHubLedger = class {
	settings;
	begun = [];
	#deployments;
	#tasks;
	#trust;
	#records;
	#holder;
	#locks;
	#heartbeats = /* @__PURE__ */ new Map();
	constructor(api, settings) {
		this.settings = settings;
		const { env, home, runUrl } = settings;
		this.#deployments = new Deployments(api, runUrl);
		this.#tasks = new Tasks(home);
		this.#trust = new Trust(api, env.PIPEGATE_TRUST?.split(/[\s,]+/) ?? []);
		this.#records = new Records(this.#deployments, this.#trust, this.#tasks);
		this.#holder = thisHolder(env);
		this.#locks = new Locks(this.#records, this.#deployments, this.#holder, api);
	}
	async read(scope) {
		return this.#recorded(await explained("read", this.#records.history(scope)));
	}
	async recent(environment) {
		return this.#recorded((await explained("read", this.#records.listing(environment))).entries);
	}
	async search({ environment, since }) {
		return this.#recorded(await explained("read", this.#records.search(environment, since)));
	}
	#recorded(entries) {
		return entries.map((entry) => {
			const { row, start, verified, flaw } = entry;
			return {
				id: verified === void 0 ? String(row.id) : `${row.id}:${start.target}`,
				start,
				doubt: flaw && doubtOf(row.id, flaw),
				ending: async () => {
					const { ending } = await explained("read", this.#records.progressOf(entry));
					return verified === void 0 ? ending : ending?.outcome === "unchanged" ? {
						...ending,
						verified
					} : WITHDRAWN;
				}
			};
		});
	}
	lock(scope) {
		return explained("read", this.#locks.take(scope));
	}
	async begin(start) {
		const id = await this.#create(this.#tasks.of(start.target), [start], start);
		this.begun.push(start);
		if (!isIdle({ start })) this.#heartbeats.set(String(id), await startHeartbeat(this.#deployments, id));
		return String(id);
	}
	async end(id, ending) {
		await this.#heartbeats.get(id)?.();
		await this.#deployments.addStatus(Number(id), ...statusFor(ending));
	}
	async confirm(targets) {
		for (const batch of batchesOf(targets)) {
			const starts = batch.map(({ start }) => start);
			const id = await this.#create(this.#tasks.batch, starts, batchPayload(batch));
			const verified = batch.every((target) => target.verified);
			await explained("write", this.end(String(id), {
				outcome: "unchanged",
				verified
			}));
		}
	}
	freezes(environment) {
		const place = {
			task: this.#tasks.freeze,
			environment
		};
		return explained("read", readFreezes(this.#deployments, place, this.#trust, this.settings.warn));
	}
	addFreeze(freeze) {
		const place = {
			task: this.#tasks.freeze,
			environment: freeze.environment
		};
		return explained("write", writeFreeze(this.#deployments, place, freeze));
	}
	async #create(task, starts, payload) {
		const { environment, commit, action } = starts[0];
		const content = {
			ref: commit,
			description: `pipegate ${action}`,
			payload: {
				...payload,
				holder: this.#holder
			}
		};
		const id = await explained("write", this.#deployments.create({
			task,
			environment
		}, content));
		try {
			await this.#locks.requireFirst(id, starts);
		} catch (error) {
			await ifAnswered(() => this.#deployments.addStatus(id, ...statusFor(WITHDRAWN)));
			throw error;
		}
		return id;
	}
};
async function explained(access, request) {
	try {
		return await request;
	} catch (error) {
		if (!(error instanceof GitHubError)) throw error;
		const remedy = error.isPassing ? "Try again later." : error.problem === "refused" ? "Check that the commit is pushed." : `The token needs \`deployments: ${access}\` on this repository.`;
		throw new Unavailable(`pipegate cannot ${access} GitHub's deployments. ${error.message} ${remedy}`);
	}
}

// src/github/ledger/from-variables.ts
async function gitHubLedgerFrom(env, workspace, config) {
	const { GITHUB_REPOSITORY: repository = "", GITHUB_API_URL: url } = env;
	const token = env.GITHUB_TOKEN || env.GH_TOKEN;
	if (!token) throw new UsageError("--ledger github needs a token. Set the variable `GITHUB_TOKEN`.");
	if (!/^[\w.-]+\/[\w.-]+$/.test(repository)) throw new UsageError("--ledger github needs the repository. Set the variable `GITHUB_REPOSITORY` to owner/name.");
	const home = await homeAtHead(workspace, config);
	const tell = (message) => void process.stderr.write(`${printable(message)}\n`);
	return new GitHubLedger(new GitHubApi({
		token,
		repository,
		url,
		progress: tell
	}), {
		env,
		home,
		warn: tell
	});
}
async function homeAtHead(workspace, config) {
	const head = await workspace.git.findCommit("HEAD");
	return head ? homeOf(workspace, await workspace.at(head.sha), config) : ".";
}

export { homeAtHead as n, GitHubLedger as r, gitHubLedgerFrom as t };