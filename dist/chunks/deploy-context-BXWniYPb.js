import { Ct as codeOf, St as UsageError, Tt as isLasting, dt as code, g as loadRuntime, k as sha256 } from "./start-BN6mBizf.js";
import { St as chooseTargets, bn as requireEnvironment, dn as ConfigError, fn as homeOf, mn as loadEarlierConfig, or as DEFAULT_ENVIRONMENT, pn as loadConfig, vn as environmentBefore, xn as targetsIn, xt as NO_CONFIG } from "./core-BY6_hiwC.js";
import { a as readFreeze, i as readEnding, o as readStart, s as successes, t as LedgerBusy } from "./ledger-DOXA5MQk.js";
import { n as makeStateFolder, t as STATE_FOLDER } from "./state-folder-thQpYxef.js";
import { t as accessOf } from "./access-jPcoVg62.js";
import { t as localCommits } from "./commits-BsQGpmq8.js";
import fs from "node:fs";
import path from "node:path";
import { randomBytes } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import os from "node:os";

// src/deploy/ledger/freezes.ts
function freezeOn(freezes, names) {
	const latest = freezes.find(({ all, targets }) => all || targets.some((name) => names.includes(name)));
	return latest?.action === "freeze" ? latest : void 0;
}
function frozenNames(freezes) {
	return freezes.flatMap(({ all, targets }) => all ? [] : targets).filter((name) => freezeOn(freezes, [name]));
}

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
		return this.#read().records.filter(({ start }) => start.environment === environment);
	}
	async search({ environment }) {
		return environment === void 0 ? this.#read().records : this.recent(environment);
	}
	async freezes(environment) {
		return this.#read().freezes.filter((freeze) => freeze.environment === environment);
	}
	#read() {
		const text = this.#text();
		if (this.#parsed?.text !== text) this.#parsed = this.#parse(text);
		return this.#parsed;
	}
	#parse(text) {
		const freezes = [];
		const endings = /* @__PURE__ */ new Map();
		const records = [];
		for (const [index, line] of text.split("\n").entries()) {
			const row = parseRow(line);
			if (!row) continue;
			const { id, event, ...rest } = row;
			const [start, ending] = event === "start" ? [readStart(rest)] : [void 0, readEnding(rest)];
			const freeze = event === "freeze" ? readFreeze(rest) : void 0;
			if (freeze) freezes.push(freeze);
			else if (ending) endings.set(id, ending);
			else if (!start) throw new UsageError(`Line ${index + 1} of ${code(this.#file)} is no ledger record. Mend or remove it.`);
			else records.push({
				id: String(id),
				start,
				ending: async () => endings.get(id)
			});
		}
		return {
			text,
			records: records.reverse(),
			freezes: freezes.reverse()
		};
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
	async addFreeze(freeze) {
		this.#append({
			event: "freeze",
			...freeze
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

// src/deploy/ledger/own.ts
function ownLedger(ledger, config, files) {
	const isOther = (file) => file !== void 0 && file !== config.file && files.has(file);
	const isOwn = ({ start }) => !isOther(start.config) || config.targets.some((target) => target.name === start.target && isDeepStrictEqual(target.files, start.content.files));
	return {
		read: async (scope) => (await ledger.read(scope)).filter(isOwn),
		recent: async (environment) => (await ledger.recent(environment)).filter(isOwn),
		search: async (query) => (await ledger.search(query)).filter((record) => !query.environment || isOwn(record)),
		freezes: async (environment) => (await ledger.freezes(environment)).map((freeze) => isOther(freeze.config) ? {
			...freeze,
			all: false
		} : freeze),
		lock: (scope) => ledger.lock(scope),
		begin: (start) => ledger.begin(start),
		end: (id, ending) => ledger.end(id, ending),
		confirm: ledger.confirm?.bind(ledger),
		addFreeze: (freeze) => ledger.addFreeze(freeze)
	};
}

// src/commands/deploy-context.ts
async function openContext(workspace, asked, caller, { survivesBrokenConfig = false, files: planned } = {}) {
	const { environment = DEFAULT_ENVIRONMENT } = asked;
	const selection = {
		...asked,
		environment
	};
	requireEnvironment(NO_CONFIG, environment);
	const commits = caller.commits ?? localCommits(workspace);
	const head = await commits.find("HEAD");
	if (!head) throw new UsageError("There is no commit yet, and only commits are deployed.");
	const atHead = planned ?? await commits.at(head);
	const home = path.join(workspace.root, homeOf(workspace, atHead, selection.config));
	const shared = caller.ledger ?? new FileLedger(home);
	async function lastDeployed(error) {
		if (!survivesBrokenConfig || !isLasting(error)) throw error;
		const latestOf = async (records) => (await successes(await records).next()).value;
		const last = await latestOf(shared.recent(environment)) ?? await latestOf(shared.search({ environment }));
		const commit = last && await commits.find(last.start.commit);
		const setup = commit && await setupAt(await commits.at(commit), workspace, selection).catch(ifLasting);
		if (!setup) throw error;
		const cause = error instanceof ConfigError ? error.findings[0]?.message ?? "" : error.message;
		return {
			...setup,
			notice: `The \`pipegate.yml\` at HEAD cannot be used, so this run used that of the last deployed commit, ${code(commit.slice(0, 7))}. ${cause}`
		};
	}
	const { files, config, chosen, notice } = await setupAt(atHead, workspace, selection).catch(lastDeployed);
	const ledger = ownLedger(shared, config, files);
	let recent;
	let freezes;
	const here = (whole) => ({
		...whole,
		targets: targetsIn(whole, environment)
	});
	return {
		...caller,
		...accessOf(caller, home, environment),
		ledger,
		recentRecords: () => recent ??= ledger.recent(environment),
		freezes: () => freezes ??= ledger.freezes(environment),
		commits,
		head,
		files,
		config: here(config),
		environmentBefore: (target) => environmentBefore(config, environment, target),
		configOf: (earlier) => loadEarlierConfig(workspace, earlier, selection.config).then((found) => found && here(found)),
		keepsHome: !caller.ledger,
		notices: notice ? [notice] : [],
		targets: await Promise.all(allowed(chosen, selection, caller).map(withRuntime))
	};
}
function ifLasting(error) {
	if (!isLasting(error)) throw error;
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
function allowed(chosen, { targets: named, environment }, { forbids }) {
	const judged = chosen.map((listed) => {
		const [target] = targetsIn({ targets: [listed] }, environment);
		const subject = `The target ${code(listed.name)}`;
		if (!target) return { reason: `${subject} is not in ${code(environment)}. Add that to its \`environments\`.` };
		if (!target.deploy) return { reason: `${subject} has no \`deploy\` section in the committed config. Add one.` };
		return {
			target,
			reason: forbids?.(target)
		};
	});
	const rest = judged.flatMap(({ target, reason }) => target && reason === void 0 ? target : []);
	if (rest.length === chosen.length || rest.length > 0 && !named?.length) return rest;
	const barred = judged.filter(({ reason }) => reason !== void 0);
	throw new UsageError((barred.find(({ target }) => target) ?? barred[0])?.reason);
}

export { freezeOn as n, frozenNames as r, openContext as t };