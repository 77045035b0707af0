import { pn as loadConfig, xn as targetsIn, yn as environmentsOf } from "./core-BY6_hiwC.js";
import { t as Fleet } from "./fleet-BsRLKx4u.js";
import { L as unique, St as UsageError, dt as code, ft as codeList, j as cached } from "./start-BN6mBizf.js";
import { a as releaseOf, o as sourceOf } from "./release-CbtQ0J_0.js";
import { a as holdOn, i as unpassedEnvironment, t as describeChanges } from "./transition-BtLLHS6k.js";
import { a as ifLost, n as holdText, t as freezeText } from "./guards-pzTeM2Cl.js";
import { s as ifRestartRequired } from "./outcome-BDEm39Tf.js";
import { t as openContext } from "./deploy-context-BXWniYPb.js";

// src/deploy/forecast.ts
const NEW_NAME = "The ledger does not know this name. If the target had another, it keeps that one's holds and freezes.";
function unknown(reason, notes = []) {
	return {
		outcome: "unknown",
		restarts: false,
		reason,
		notes
	};
}
async function prospectOf(fleet, base) {
	const { target, context, history, live } = fleet;
	const { commits, config } = context;
	const release = await releaseOf(target, sourceOf(target, context.head), context.files);
	const notes = await lastFailure(fleet);
	const stopped = (outcome, reason) => ({
		outcome,
		restarts: false,
		reason,
		notes
	});
	const isSame = release.content.digest === history.live?.start.content.digest && history.unsettled.length === 0;
	const freeze = await fleet.freeze();
	if (freeze && !isSame) return stopped("held", `${freezeText(freeze)} It waits for an unfreeze.`);
	const awaited = async () => (await unpassedEnvironment(fleet, release))?.environment;
	if (!history.live) return await hasRetiredTarget(fleet) ? unknown(NEW_NAME, notes) : {
		...stopped("deployed"),
		awaits: await awaited()
	};
	const lost = ifLost(await fleet.lostCommit());
	if (lost || !live) return unknown(lost?.reason ?? "", notes);
	const { commit } = history.live.start;
	if (commit !== base.commit && !(await commits.find(commit) && await commits.isAncestor(commit, base.commit))) return unknown(`The change does not start from what is live, ${code(commit.slice(0, 7))}. Update the branch.`, notes);
	const hold = await holdOn(fleet, release, /* @__PURE__ */ new Map());
	if (hold) return stopped("held", `${holdText(hold)}.`);
	const before = await releaseBefore(fleet, base);
	const ended = await holdOn(fleet, before, /* @__PURE__ */ new Map());
	if (ended) notes.push(`This change ends the hold of the rollback by ${code(ended.rollback.actor)}.`);
	if (isSame) return stopped("unchanged");
	const changes = describeChanges(live, release, config.policy);
	const others = alsoShipping(changes, describeChanges(live, before, config.policy));
	if (others.length > 0) notes.push(`Merged changes to ${codeList(others)} are not live yet, and ship with this one.`);
	const canRestart = target.deploy.restart !== void 0;
	const restart = ifRestartRequired({
		changes,
		canRestart,
		isFirst: false,
		force: false
	});
	if (restart) return stopped("restart-required", restart.reason);
	return {
		outcome: "deployed",
		restarts: changes.some(({ effect }) => effect === "restart"),
		notes,
		awaits: await awaited()
	};
}
function alsoShipping(changes, merged) {
	const editsOf = ({ type, name, action, fields }) => action === "modified" && fields.length > 0 ? fields.flatMap(({ path, after, lines }) => (lines?.filter((line) => /^[+-]/.test(line)) ?? [after]).map((text) => JSON.stringify([
		type,
		name,
		path,
		text
	]))) : [JSON.stringify([
		type,
		name,
		action
	])];
	const waiting = new Set(merged.flatMap(editsOf));
	return unique(changes.filter((change) => editsOf(change).some((edit) => waiting.has(edit))).map(({ name }) => name));
}
async function hasRetiredTarget({ context }) {
	const listed = new Set(context.config.targets.map(({ name }) => name));
	return (await context.ledger.search({ environment: context.environment })).some(({ start }) => !listed.has(start.target));
}
async function releaseBefore({ target, context }, { commit, files }) {
	const former = (await context.configOf(files))?.targets.find(({ name }) => name === target.name);
	return releaseOf(target, sourceOf(former ?? target, commit), files);
}
async function lastFailure({ history: { records, live } }) {
	for (const record of records) {
		const ending = await record.ending();
		if (record === live) break;
		if (ending?.outcome === "refused") continue;
		const { action, commit } = record.start;
		const how = !ending ? "has not finished" : ending.outcome === "restored" ? "failed, and was undone" : "failed half-way";
		return [`Its last ${action}, of ${code(commit.slice(0, 7))}, ${how}.`];
	}
	return [];
}

// src/commands/forecast.ts
async function withForecast(workspace, plan, options, callerOf) {
	const affected = new Set(plan.targets.flatMap(({ name, runtime }) => runtime === void 0 ? [] : name));
	if (affected.size === 0 || plan.base === void 0) return plan;
	const files = await (plan.head ? workspace.at(plan.head) : workspace.workingTree());
	const config = await loadConfig(workspace, files, options.config);
	if (!config) return plan;
	const base = {
		commit: plan.base,
		files: await workspace.at(plan.base)
	};
	const isAsked = ({ name }) => !options.targets?.length || options.targets.includes(name);
	async function open(environment) {
		const caller = {
			...await callerOf(),
			env: {}
		};
		return openContext(workspace, {
			config: options.config,
			environment
		}, caller, { files });
	}
	const outlook = new Outlook(config, base, open, options.leavesOut);
	const onMerge = [];
	for (const environment of options.environment === void 0 ? environmentsOf(config) : [options.environment]) for (const { name } of targetsIn(config, environment).filter((one) => one.deploy && isAsked(one))) {
		const prospect = await outlook.of(name, environment);
		if (affected.has(name) || ["deployed", "restart-required"].includes(prospect.outcome)) onMerge.push({
			target: name,
			environment,
			...prospect
		});
	}
	return {
		...plan,
		onMerge
	};
}
var Outlook = class {
	config;
	base;
	open;
	leavesOut;
	#contexts = /* @__PURE__ */ new Map();
	#alone = /* @__PURE__ */ new Map();
	#prospects = /* @__PURE__ */ new Map();
	constructor(config, base, open, leavesOut) {
		this.config = config;
		this.base = base;
		this.open = open;
		this.leavesOut = leavesOut;
	}
	of(name, environment) {
		return cached(this.#prospects, `${name}\0${environment}`, () => this.#amongOthers(name, environment));
	}
	async #amongOthers(name, environment) {
		const { awaits, ...own } = await this.#aloneOf(name, environment);
		if (own.outcome !== "deployed") return own;
		const obstacles = [];
		if (awaits) obstacles.push([`its deploy to ${code(awaits)}`, await this.of(name, awaits)]);
		const targets = targetsIn(this.config, environment).filter((target) => target.deploy && !this.leavesOut?.(target));
		const after = targets.find((target) => target.name === name)?.deploy?.after;
		for (const other of targets) {
			const alone = await this.#aloneOf(other.name, environment);
			if (after?.includes(other.name)) obstacles.push([code(other.name), await this.of(other.name, environment)]);
			else if (alone.outcome === "restart-required") obstacles.push([code(other.name), alone]);
		}
		const stop = obstacles.find(([, { outcome }]) => ![
			"deployed",
			"unchanged",
			"unknown"
		].includes(outcome));
		if (stop) return {
			...own,
			outcome: "skipped",
			reason: `It waits for ${stop[0]}.`
		};
		const doubt = obstacles.find(([, { outcome }]) => outcome === "unknown");
		return doubt ? unknown(`It may have to wait for ${doubt[0]}.`, own.notes) : own;
	}
	#aloneOf(name, environment) {
		const named = (targets) => targets.find((one) => one.name === name);
		return cached(this.#alone, `${name}\0${environment}`, async () => {
			const reason = this.leavesOut?.(named(targetsIn(this.config, environment)));
			if (reason) return {
				outcome: "skipped",
				restarts: false,
				reason,
				notes: []
			};
			try {
				const context = await cached(this.#contexts, environment, () => this.open(environment));
				return await prospectOf(await new Fleet(named(context.targets), context).readHistory(), this.base);
			} catch (error) {
				if (error instanceof UsageError) return unknown(error.message);
				throw error;
			}
		});
	}
};

export { withForecast as t };