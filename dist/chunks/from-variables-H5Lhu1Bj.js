import { Dt as homeOf } from "./core-DfvGDcCc.js";
import { E as cached, dt as codeOf, r as printable, rt as code, ut as UsageError, w as sha256 } from "./start-D8HaSjyI.js";
import { n as GitHubApi, t as ACTIONS_BOT } from "./api-Df9ACfFI.js";
import { randomBytes } from "node:crypto";
import { a as readStart, i as readEnding, n as isIdle, t as LedgerBusy } from "./ledger-CPHaWwmb.js";
import { n as ifAnswered, t as GitHubError } from "./errors-9yW5_Q7J.js";
import { n as isSuccess } from "./result-CCFe5xiA.js";
import fs from "node:fs";
import os from "node:os";

// src/github/ledger/deployments.ts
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
	create(place, content, isIt) {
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

// src/github/ledger/holder.ts
const ABANDONED_AFTER_SECONDS = 150;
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
	const run = other.run && !isOwnRun ? await workflowRun(other.run, api) : void 0;
	if (run) return run.status !== "completed" && (run.run_attempt ?? 1) <= attempt;
	if (other.machine && other.machine === self.machine && other.pid && hasExited(other.pid)) return false;
	return silence < ABANDONED_AFTER_SECONDS;
}
function workflowRun(id, api) {
	return ifAnswered(async () => (await api.rest.actions.getWorkflowRun({
		...api.repo,
		run_id: id
	})).data);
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
function entryOf(row, { target, environment }) {
	const { holder, nonce, ...stored } = payloadOf(row);
	const start = readStart(stored);
	return start?.commit === row.sha && start.target === target && start.environment.toLowerCase() === environment.toLowerCase() ? {
		row,
		start,
		holder: readHolder(holder)
	} : void 0;
}
function payloadOf({ payload }) {
	try {
		return Object(typeof payload === "string" ? JSON.parse(payload) : payload);
	} catch {
		return {};
	}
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

// src/github/ledger/records.ts
const MOST_PAGES = 10;
const ENOUGH_RECORDS = 20;
var Records = class {
	deployments;
	trust;
	home;
	#endings = /* @__PURE__ */ new Map();
	constructor(deployments, trust, home) {
		this.deployments = deployments;
		this.trust = trust;
		this.home = home;
	}
	placeOf({ target, environment }) {
		return {
			task: `pipegate:${this.home === "." ? "" : `${this.home}/`}${target}`,
			environment
		};
	}
	async latest(scope) {
		return this.#entries(await this.deployments.latest(this.placeOf(scope)), scope);
	}
	async recent(environment) {
		const scopeOf = (row) => ({
			target: String(payloadOf(row).target),
			environment
		});
		const rows = (await this.deployments.latest({ environment })).filter((row) => row.task === this.placeOf(scopeOf(row)).task);
		return (await this.trust.filter(rows)).flatMap((row) => entryOf(row, scopeOf(row)) ?? []);
	}
	async history(scope) {
		const pages = [];
		for await (const rows of this.deployments.pages(this.placeOf(scope))) {
			pages.push(await this.#entries(rows, scope));
			if (pages.length === MOST_PAGES || pages.flat().filter((entry) => !isIdle(entry)).length >= ENOUGH_RECORDS) break;
		}
		return pages.flat().filter((entry, index, all) => index < ENOUGH_RECORDS || !isIdle(entry) || !isIdle(all[index - 1]));
	}
	async progressOf({ row: { id } }) {
		const known = this.#endings.get(id);
		if (known) return { ending: known };
		const statuses = await this.deployments.statuses(id);
		const ours = await this.trust.filter(statuses.filter(({ description }) => description?.startsWith("pipegate: ")));
		const ending = endingIn(ours);
		if (ending) this.#endings.set(id, ending);
		return {
			ending,
			last: statuses[0]
		};
	}
	async #entries(rows, scope) {
		return (await this.trust.filter(rows)).flatMap((row) => entryOf(row, scope) ?? []);
	}
};

// src/github/ledger/trust.ts
var Trust = class {
	api;
	listed;
	warn;
	#answers = /* @__PURE__ */ new Map();
	constructor(api, listed, warn) {
		this.api = api;
		this.listed = listed;
		this.warn = warn;
	}
	async filter(items) {
		const trusted = [];
		for (const item of items) {
			const login = item.creator?.login;
			if (login && await cached(this.#answers, login, () => this.#ask(login))) trusted.push(item);
		}
		return trusted;
	}
	async #ask(login) {
		if (["github-actions[bot]", ...this.listed].includes(login) || login === await this.api.login()) return true;
		if (await this.#canPush(login)) return true;
		this.warn(`What ${code(login)} wrote to the ledger is ignored, as that account is not known to have push access. If it is yours, name it in the variable \`PIPEGATE_TRUST\`.`);
		return false;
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

// src/github/ledger/github-ledger.ts
const WITHDRAWN = {
	outcome: "refused",
	verified: false
};
const LONGEST_PAUSE_MS = 15e3;
var GitHubLedger = class {
	api;
	begun = [];
	#deployments;
	#records;
	#holder;
	#seen = /* @__PURE__ */ new Map();
	#heartbeats = /* @__PURE__ */ new Map();
	#waiting;
	constructor(api, { env, home, runUrl, warn }) {
		this.api = api;
		this.#deployments = new Deployments(api, runUrl);
		this.#records = new Records(this.#deployments, new Trust(api, env.PIPEGATE_TRUST?.split(/[\s,]+/) ?? [], warn), home);
		this.#holder = thisHolder(env);
	}
	async read(scope) {
		return this.#recorded(await explained("read", this.#records.history(scope)));
	}
	async recent(environment) {
		return this.#recorded(await explained("read", this.#records.recent(environment)));
	}
	#recorded(entries) {
		return entries.map((entry) => ({
			id: String(entry.row.id),
			start: entry.start,
			ending: async () => (await explained("read", this.#records.progressOf(entry))).ending
		}));
	}
	async lock(scope) {
		const key = keyOf(scope);
		const waiting = this.#waiting?.key === key ? this.#waiting : void 0;
		if (waiting && Date.now() < waiting.nextLook) throw waiting.busy;
		const entries = await explained("read", this.#records.latest(scope));
		const running = await explained("read", this.#running(entries));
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
		this.#seen.set(key, entries[0]?.row.id ?? 0);
		return async () => void this.#seen.delete(key);
	}
	async begin(start) {
		const nonce = randomBytes(6).toString("hex");
		const payload = {
			...start,
			holder: this.#holder,
			nonce
		};
		const content = {
			ref: start.commit,
			description: `pipegate ${start.action}`,
			payload
		};
		const isOwn = (row) => payloadOf(row).nonce === nonce;
		const id = await explained("write", this.#deployments.create(this.#records.placeOf(start), content, isOwn));
		try {
			await this.#requireFirst(id, start);
		} catch (error) {
			await ifAnswered(() => this.#deployments.addStatus(id, ...statusFor(WITHDRAWN)));
			throw error;
		}
		this.begun.push(start);
		if (!isIdle({ start })) this.#heartbeats.set(String(id), await startHeartbeat(this.#deployments, id));
		return String(id);
	}
	async end(id, ending) {
		await this.#heartbeats.get(id)?.();
		await this.#deployments.addStatus(Number(id), ...statusFor(ending));
	}
	async #running(entries) {
		for (const entry of entries) {
			const { ending, last } = await this.#records.progressOf(entry);
			if (ending?.outcome === WITHDRAWN.outcome) continue;
			if (ending || last && last.state !== "in_progress") break;
			const silence = this.#deployments.ageOf(last ?? entry.row);
			if (await isAtWork(entry.holder, silence, this.#holder, this.api)) return entry;
			if ((await this.#records.progressOf(entry)).ending) continue;
			await ifAnswered(() => this.#deployments.addStatus(entry.row.id, "error", "pipegate: its run was cut off"));
		}
	}
	async #requireFirst(id, scope) {
		const seen = this.#seen.get(keyOf(scope)) ?? 0;
		for (const entry of await this.#records.latest(scope)) {
			if (entry.row.id <= seen || entry.row.id >= id) continue;
			if ((await this.#records.progressOf(entry)).ending?.outcome === WITHDRAWN.outcome) continue;
			throw new LedgerBusy(`${nameOf(entry)} began meanwhile. Run this one again.`);
		}
	}
};
function keyOf({ target, environment }) {
	return `${target}\0${environment}`;
}
function nameOf({ holder, start }) {
	return `${holder.run ? `Workflow run ${holder.run}` : "A run"} by ${code(start.actor)}`;
}
async function explained(access, request) {
	try {
		return await request;
	} catch (error) {
		if (!(error instanceof GitHubError)) throw error;
		const remedy = error.isPassing ? "Try again later." : error.problem === "refused" ? "Check that the commit is pushed." : `The token needs \`deployments: ${access}\` on this repository.`;
		throw new UsageError(`pipegate cannot ${access} GitHub's deployments. ${error.message} ${remedy}`);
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