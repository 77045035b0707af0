import { D as compareText, M as uniqueBy, ct as plural, it as codeList, pt as messageOf, q as isError, rt as code } from "./start-D5nZVYs1.js";
import { $t as stepText, O as Graph, V as verdictOn, X as componentsOf, b as changesOf, q as runChecks, v as compareReadings } from "./core-B-Ea7jLA.js";
import { a as jobOf, d as Fleet, h as releaseOfSaved, l as standingOf, o as recall, s as RESTART_AWAITED, u as successes } from "./deploy-BvIIspbI.js";
import { n as Unreachable, r as Unsettled, t as Rejected } from "./runtime-errors-dK8YhzXo.js";
import { n as isSuccess } from "./result-CCFe5xiA.js";
import { t as outgoing } from "./runtime-CCisFgH6.js";
import { n as lookAtAll, t as lookAt } from "./look-Ctjm-yUU.js";
import { t as LedgerBusy } from "./ledger-B7H60lJR.js";

// src/deploy/rollout/alert.ts
const TIMEOUT_MS = 1e4;
const WHAT_HAPPENED = {
	restored: "failed, and the previous content is restored",
	failed: "failed, and could NOT be undone"
};
function webhookOf({ config, env, variables }) {
	const url = config.alerts.webhookEnv && env[config.alerts.webhookEnv]?.trim();
	return url ? variables.hide(url) : void 0;
}
async function sendAlerts({ command, deployments }, session) {
	const { webhookEnv } = session.config.alerts;
	const webhook = webhookOf(session);
	if (webhookEnv && !webhook) return [`The variable ${code(webhookEnv)} is not set, so no alert can be sent.`];
	const notices = [];
	for (const deployment of deployments) {
		if (!webhook || isSuccess(deployment.outcome) || deployment.outcome === "skipped") continue;
		try {
			const body = JSON.stringify(alertOf(deployment, command, session.runUrl));
			const { status } = await session.host.send({
				method: "POST",
				url: new URL(webhook),
				headers: { "content-type": "application/json" },
				body,
				timeout: TIMEOUT_MS
			});
			if (status >= 300) notices.push(`The alert was not delivered: the webhook answered ${status}.`);
		} catch (error) {
			notices.push(session.variables.redact(`The alert was not delivered. ${messageOf(error)}`));
		}
	}
	return notices;
}
function alertOf({ target, environment, outcome, to, reason, nodes }, command, url) {
	const what = WHAT_HAPPENED[outcome] ?? `did not start (${outcome})`;
	return {
		text: [forChat(`pipegate: the ${command} of ${target} to ${environment}${to ? ` at ${to.slice(0, 7)}` : ""} ${what}. ${reason ?? ""}`.trim()), url].filter(Boolean).join("\n"),
		target,
		environment,
		outcome,
		commit: to,
		nodes,
		url
	};
}
function forChat(text) {
	return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll("@", "@​");
}

// src/deploy/rollout/converge.ts
const PROGRESS_EVERY_MS = 1e4;
async function converge(node, fleet, transition, restarts) {
	const { timeout, interval } = fleet.target.deploy;
	const { host } = fleet.session;
	let deadline = host.now() + timeout;
	let reportedAt = Number.NEGATIVE_INFINITY;
	let hasRestarted = false;
	for (let attempt = 1;; attempt++) {
		const doubt = hasRestarted ? void 0 : await reload(node, transition, attempt, restarts);
		if (restarts && !hasRestarted && !doubt) {
			fleet.progress(`restarting ${node.label}`);
			await node.restart?.(transition.to);
			[hasRestarted, deadline] = [true, host.now() + timeout];
		}
		const sighting = await lookAt(node, fleet, transition.to, outgoing(transition));
		if (restarts === hasRestarted && (sighting.state === "live" || sighting.state === "unverified" && !doubt)) return sighting;
		if (sighting.state === "unverified" && doubt && !(doubt instanceof Unreachable)) throw doubt;
		const obstacle = doubt ? messageOf(doubt) : sighting.detail;
		if (host.now() >= deadline) throw new Rejected(`The content was not live after ${timeout / 1e3} s. ${obstacle}`);
		if (host.now() - reportedAt >= PROGRESS_EVERY_MS) {
			reportedAt = host.now();
			fleet.progress(`waiting up to ${Math.ceil((deadline - reportedAt) / 1e3)} s for ${node.label}. ${obstacle}`);
		}
		await fleet.sleep(interval);
	}
}
async function reload({ driver }, transition, attempt, restarts) {
	try {
		await driver.reload(transition, attempt);
		return;
	} catch (error) {
		if (!(error instanceof Unsettled)) throw error;
		return restarts && error instanceof Unreachable ? void 0 : error;
	}
}

// src/deploy/rollout/transition.ts
function transitionOf(outline) {
	return {
		...outline,
		changes: compareReadings(readingBefore(outline), outline.to.reading).comparisons
	};
}
function describeTransition(transition, policy) {
	const sides = {
		before: readingBefore(transition),
		after: transition.to.reading
	};
	const graphs = Object.values(sides).map((reading) => new Graph([reading], reading.context.files));
	return changesOf(transition.changes, sides, graphs, policy);
}
function readingBefore({ from, to }) {
	return from?.reading ?? {
		...to.reading,
		models: []
	};
}

// src/deploy/rollout/restore.ts
async function wayBack(fleet, transition) {
	const back = {
		release: transition.from,
		undo: /* @__PURE__ */ new Map(),
		seen: /* @__PURE__ */ new Map()
	};
	if (transition.from) return back;
	for (const node of fleet.nodes) {
		back.undo.set(node, await node.driver.save?.(transition));
		back.seen.set(node, (await lookAt(node, fleet, transition.to)).seen);
	}
	const saved = fleet.publisher?.save?.(transition.to);
	return {
		...back,
		release: saved && await releaseOfSaved(saved, transition.to)
	};
}
async function restore(fleet, failed, trail, restarts) {
	const { release } = trail.back;
	const transition = release && transitionOf({
		purpose: "restore",
		from: failed.to,
		to: release,
		everything: true,
		leftovers: failed.leftovers
	});
	const troubles = /* @__PURE__ */ new Map();
	const attempt = async (node, step) => {
		try {
			await step();
			return true;
		} catch (error) {
			troubles.set(node, messageOf(error));
			return false;
		}
	};
	const hasLeftovers = failed.from !== void 0 && failed.leftovers.length > 0;
	trail.published ||= hasLeftovers && fleet.publisher !== void 0;
	const exposed = fleet.nodes.filter((node) => hasLeftovers || trail.published || trail.reloaded.has(node));
	const canReload = transition !== void 0 && transition.to.files.size > 0 && fleet.delivers;
	for (const node of canReload ? exposed : []) {
		trail.prepared.add(node);
		await attempt(node, () => node.driver.prepare?.(transition));
	}
	await unpublish(fleet, transition, trail);
	const confirmed = /* @__PURE__ */ new Set();
	for (const node of exposed) {
		const undo = trail.back.undo.get(node);
		const wasReloaded = trail.reloaded.has(node);
		if (undo) {
			if (await attempt(node, undo)) confirmed.add(node);
		} else if (canReload && !trail.published) {
			if (!wasReloaded && (await lookAt(node, fleet, transition.to, [failed.to])).state === "live" || await attempt(node, () => converge(node, fleet, transition, restarts && wasReloaded))) confirmed.add(node);
		}
	}
	const unfinished = /* @__PURE__ */ new Set();
	for (const node of trail.prepared) if (!await attempt(node, () => node.driver.finish?.(false))) unfinished.add(node);
	const states = [];
	for (const node of fleet.nodes) {
		const isAssumedOld = confirmed.has(node) || !exposed.includes(node);
		const state = unfinished.has(node) ? UNKNOWN : await stateOf(node, fleet, failed, trail.back, isAssumedOld);
		const trouble = troubles.get(node);
		states.push({
			url: node.label,
			...state,
			detail: state.runs === "old" || !trouble ? state.detail : fleet.session.variables.redact(trouble)
		});
	}
	return states;
}
async function unpublish(fleet, transition, trail) {
	if (!fleet.delivers) fleet.note("With no `publish`, pipegate cannot take the new files away from the nodes. Revert the commit before they restart.");
	if (!trail.published) return;
	try {
		if (!transition) throw new Error("There is no earlier content to publish.");
		await fleet.publisher?.publish(transition);
		trail.published = false;
	} catch (error) {
		fleet.note(`The new files may still be published. ${messageOf(error)}`);
	}
}
const UNKNOWN = {
	runs: "unknown",
	verified: false
};
async function stateOf(node, fleet, failed, back, isAssumedOld) {
	if (isAssumedOld && back.undo.get(node)) return {
		runs: "old",
		verified: true
	};
	const asOld = back.release?.files.size ? await lookAt(node, fleet, back.release, [failed.to]) : void 0;
	if (asOld?.state === "live") return {
		runs: "old",
		verified: true
	};
	const asNew = await lookAt(node, fleet, failed.to, back.release ? [back.release] : []);
	if (asNew.seen !== void 0 && asNew.seen === back.seen.get(node)) return {
		runs: "old",
		verified: true
	};
	if (asNew.state === "live") return {
		runs: "new",
		verified: true
	};
	const isContradicted = asOld?.state === "drifted" && failed.from !== void 0;
	return isAssumedOld && !isContradicted ? {
		runs: "old",
		verified: false,
		detail: asNew.state === "unknown" ? asNew.detail : void 0
	} : {
		...UNKNOWN,
		detail: (asOld ?? asNew).detail
	};
}

// src/deploy/rollout/apply.ts
async function apply(fleet, { transition, restarts, awaitsRestart }) {
	const trail = {
		prepared: /* @__PURE__ */ new Set(),
		published: false,
		reloaded: /* @__PURE__ */ new Set(),
		back: {
			undo: /* @__PURE__ */ new Map(),
			seen: /* @__PURE__ */ new Map()
		}
	};
	const sightings = [];
	let current;
	try {
		trail.back = await wayBack(fleet, transition);
		for (current of fleet.nodes) {
			fleet.signal?.throwIfAborted();
			trail.prepared.add(current);
			await current.driver.prepare?.(transition);
		}
		current = void 0;
		if (fleet.publisher) {
			fleet.progress("publishing the files");
			trail.published = true;
			await fleet.publisher.publish(transition);
		}
		for (current of fleet.nodes) {
			fleet.signal?.throwIfAborted();
			fleet.progress(`reloading ${current.label}`);
			trail.reloaded.add(current);
			sightings.push(await converge(current, fleet, transition, restarts));
		}
		for (current of fleet.nodes) {
			await current.driver.finish?.(true);
			trail.prepared.delete(current);
		}
	} catch (error) {
		const reason = fleet.signal?.aborted ? "The run was cancelled." : `${current ? `${code(current.label)}: ` : ""}${messageOf(error)}`;
		fleet.progress(`${reason} Putting the previous content back`);
		fleet.signal = void 0;
		const nodes = await restore(fleet, transition, trail, restarts);
		return {
			outcome: nodes.every(({ runs }) => runs === "old") && !trail.published ? "restored" : "failed",
			verified: nodes.every((node) => node.verified),
			reason,
			nodes
		};
	}
	const nodes = fleet.nodes.map(({ label }, index) => ({
		url: label,
		runs: "new",
		verified: sightings[index]?.state === "live"
	}));
	return {
		outcome: "deployed",
		verified: !awaitsRestart && nodes.every((node) => node.verified),
		nodes,
		versions: sightings[0]?.versions
	};
}

// src/deploy/rollout/hold.ts
async function reasonToHold({ fleet, standing, live }, release) {
	if (release.content.digest === standing.live?.start.content.digest) return void 0;
	for await (const { start } of successes(standing.records)) {
		if (!start.replaced) return void 0;
		const [good, bad] = [await recall(fleet, start.content), await recall(fleet, start.replaced)];
		const undone = good && bad ? compareReadings(good.reading, bad.reading).comparisons : [];
		const alreadyBack = new Set(bad && live ? stillIn(live, undone, bad) : []);
		const returning = bad ? stillIn(release, undone, bad).filter((change) => !alreadyBack.has(change)) : [];
		if (returning.length === 0 && release.content.digest !== start.replaced.digest) continue;
		const names = returning.map((change) => (change.after ?? change.before).name);
		return `A rollback by ${code(start.actor)} undid ${names.length > 0 ? `a change to ${codeList(names)}` : "this very content"}, and this commit still has it. Fix or revert it in git, or deploy with \`--force\`.`;
	}
}
function stillIn(release, changes, bad) {
	const since = new Map(compareReadings(bad.reading, release.reading).comparisons.map((later) => [later.before, later]));
	const present = new Set(componentsOf(release.reading).map(({ type, name }) => `${type}\0${name}`));
	return changes.filter(({ action, before, after, fields }) => {
		if (!after) return !present.has(`${before?.type}\0${before?.name}`);
		const later = since.get(after);
		if (!later) return true;
		if (action === "added" || later.action !== "modified") return false;
		return !later.fields.some((edit) => fields.some(({ path }) => overlap(path, edit.path)));
	});
}
function overlap(one, other) {
	return one.slice(0, other.length).every((step, index) => stepText(step) === stepText(other[index] ?? ""));
}

// src/deploy/rollout/decide.ts
async function decide(job, goal, purpose, { force }) {
	const { fleet, standing, live } = job;
	const { target, session } = fleet;
	const { release } = goal;
	const isKnown = live !== void 0 && standing.unsettled.length === 0 && fleet.nodes.every(({ id }) => standing.live?.start.nodes.includes(id));
	const isSame = live?.content.digest === release.content.digest;
	const sightings = isKnown && !force ? await lookAtAll(fleet, live) : void 0;
	const isInOrder = sightings?.every(({ state }) => state === "live" || state === "unverified") === true;
	const awaitsRestart = !force && standing.live?.start.awaitsRestart === true;
	if (isSame && isInOrder && !goal.pinned) {
		const nodes = fleet.nodes.map(({ label }, index) => ({
			url: label,
			runs: "new",
			verified: sightings?.[index]?.state === "live"
		}));
		return {
			outcome: "unchanged",
			verified: !awaitsRestart && nodes.every((node) => node.verified),
			nodes,
			leftToDo: awaitsRestart ? [RESTART_AWAITED] : []
		};
	}
	noteSurprises(fleet, sightings ?? []);
	const transition = transitionOf({
		purpose,
		from: live,
		to: release,
		everything: !isInOrder,
		leftovers: await leftoversOf(job),
		pinned: goal.pinned
	});
	const changes = describeTransition(transition, session.config.policy);
	const held = purpose === "deploy" && !force ? await reasonToHold(job, release) : void 0;
	if (held) return {
		outcome: "held",
		reason: held,
		changes
	};
	const needRestart = changes.filter(({ effect }) => effect === "restart");
	const canRestart = target.deploy.restart !== void 0;
	if (needRestart.length > 0 && !canRestart && live && !force) return {
		outcome: "restart-required",
		reason: `A reload does not apply the change to ${codeList(needRestart.map(({ name }) => name))}. Set \`deploy.restart.command\`, or deploy with \`--force\` and restart the runtime yourself.`,
		changes
	};
	const refusal = await preflight(job, transition, force);
	if (refusal) return {
		outcome: "refused",
		reason: refusal,
		changes
	};
	const wasRestarting = standing.unsettled.some(({ start }) => start.restarts);
	const restarts = canRestart && (needRestart.length > 0 || target.kind.effect === "restart" || wasRestarting || awaitsRestart);
	return {
		transition,
		changes,
		restarts,
		awaitsRestart: !restarts && (awaitsRestart || live !== void 0 && needRestart.length > 0),
		undone: changes.filter(({ effect }) => effect === "manual" || effect === "restart" && !restarts)
	};
}
function noteSurprises(fleet, sightings) {
	for (const [index, { state, detail }] of sightings.entries()) {
		const node = code(fleet.nodes[index]?.label ?? "");
		if (state === "drifted") fleet.note(`${node} had drifted from the ledger, so it gets all of the content again.`);
		if (state === "unknown") fleet.note(`${node} could not be verified beforehand. ${detail}`);
	}
}
async function leftoversOf({ fleet, standing }) {
	const contents = uniqueBy(standing.unsettled.map(({ start }) => start.content), ({ digest }) => digest);
	const releases = [];
	for (const content of contents) {
		const release = await recall(fleet, content);
		if (release) releases.push(release);
	}
	return releases;
}
async function preflight({ fleet }, transition, force) {
	const { files, content } = transition.to;
	const outside = [...files.keys()].find((name) => name.startsWith("../"));
	if (outside) return `${code(outside)} lies outside the target's \`root\`, ${code(content.root)}, where published paths start.`;
	for (const { label, driver } of fleet.nodes) try {
		await driver.preflight?.(transition);
	} catch (error) {
		fleet.signal?.throwIfAborted();
		if (!(force && error instanceof Unsettled)) return `${code(label)}: ${messageOf(error)}`;
	}
}

// src/deploy/rollout/locks.ts
async function lockAll(fleets) {
	const unlocks = [];
	const release = async () => {
		await Promise.allSettled(unlocks.splice(0).map((unlock) => unlock()));
	};
	for (const fleet of fleets.toSorted((a, b) => compareText(a.target.name, b.target.name))) try {
		unlocks.push(await lock(fleet));
	} catch (error) {
		await release();
		if (error instanceof LedgerBusy) return {
			busy: {
				fleet,
				reason: error.message
			},
			release
		};
		throw error;
	}
	return { release };
}
async function lock(fleet) {
	const { target, session } = fleet;
	const deadline = session.host.now() + target.deploy.timeout;
	for (let tries = 0;; tries++) try {
		return await session.ledger.lock({
			target: target.name,
			environment: session.environment
		});
	} catch (error) {
		if (!(error instanceof LedgerBusy) || session.host.now() >= deadline || fleet.signal?.aborted) throw error;
		if (tries === 0) fleet.progress(`waiting for another run. ${error.message}`);
		await session.host.sleep(target.deploy.interval * (.5 + Math.random()));
	}
}

// src/deploy/rollout/record.ts
function startOf({ fleet, standing }, { release, only }, action) {
	const { target, session, nodes } = fleet;
	return {
		formatVersion: 1,
		target: target.name,
		environment: session.environment,
		action,
		commit: release.commit,
		content: release.content,
		replaced: action === "rollback" ? replacedBy(release.content.digest, standing) : void 0,
		only,
		nodes: nodes.map(({ id }) => id),
		actor: session.actor,
		time: new Date(session.host.now()).toISOString(),
		run: session.run
	};
}
function replacedBy(digest, { live, unsettled }) {
	return [live, ...unsettled].map((record) => record?.start.content).find((content) => content && content.digest !== digest);
}
async function recorded({ fleet }, start, work) {
	const { ledger } = fleet.session;
	let id;
	try {
		id = await ledger.begin(start);
	} catch (error) {
		return {
			outcome: "refused",
			reason: `${error instanceof LedgerBusy ? "Another run got in first." : "The ledger cannot be written."} ${messageOf(error)}`
		};
	}
	const { versions, ...verdict } = await work();
	try {
		await ledger.end(id, {
			outcome: verdict.outcome,
			verified: verdict.verified,
			versions
		});
	} catch (error) {
		fleet.note(`The ledger did not take the end of this run, so the next one will apply everything again. ${messageOf(error)}`);
	}
	return verdict;
}

// src/deploy/rollout/rollout.ts
async function rollOut(session, command, aim, options) {
	webhookOf(session);
	const fleets = await Promise.all(session.targets.map((target) => Fleet.of(target, session)));
	const locks = await lockAll(options.dryRun ? [] : fleets);
	let result;
	try {
		const jobs = [];
		for (const fleet of fleets) {
			const records = await session.ledger.read({
				target: fleet.target.name,
				environment: session.environment
			});
			jobs.push(await jobOf(fleet, await standingOf(records)));
		}
		const { busy } = locks;
		const waited = (job) => job.fleet === busy?.fleet ? {
			outcome: "refused",
			reason: `Another run holds this target. ${busy.reason}`
		} : SKIPPED;
		result = await runJobs(session, busy ? new Map(jobs.map((job) => [job, waited(job)])) : await aim(jobs), command, options);
	} finally {
		await locks.release();
	}
	const { deployments, checks, findings, rules } = result;
	const notices = options.dryRun ? [] : await sendAlerts({
		command,
		deployments
	}, session);
	return {
		schemaVersion: 1,
		command,
		ok: deployments.every(({ outcome }) => isSuccess(outcome)),
		deployments,
		checks,
		findings,
		rules,
		notices
	};
}
const SKIPPED = {
	outcome: "skipped",
	reason: "Another target failed first, so this one was left alone."
};
const STILL_IN_GIT = "Git is unchanged. A deploy that would bring back what this undid is held.";
const CANCELLED = {
	outcome: "refused",
	reason: "The run was cancelled before this target was touched."
};
async function runJobs(session, aims, command, options) {
	const checked = await checkGoals([...aims.values()].filter((aim) => "release" in aim), session);
	const decisions = /* @__PURE__ */ new Map();
	for (const [job, aim] of aims) {
		const errors = checked.findings.filter((finding) => finding.target === job.fleet.target.name && isError(finding));
		const refusal = {
			outcome: "refused",
			reason: `The checks found ${plural(errors.length, "error")}.`
		};
		if ("outcome" in aim) decisions.set(job, aim);
		else if (errors.length > 0) decisions.set(job, refusal);
		else decisions.set(job, await unlessCancelled(decide(job, aim, command, options), session));
	}
	let isStopped = [...decisions.values()].some((decision) => "outcome" in decision && !isSuccess(decision.outcome));
	const deployments = [];
	for (const [job, decision] of decisions) {
		const goal = aims.get(job);
		let verdict;
		if ("outcome" in decision) verdict = options.dryRun ? decision : await settle(job, goal, decision, command);
		else if (isStopped) verdict = {
			...SKIPPED,
			changes: decision.changes
		};
		else if (session.signal?.aborted) verdict = {
			...CANCELLED,
			changes: decision.changes
		};
		else verdict = await carryOut(job, goal, decision, command, options);
		isStopped ||= !isSuccess(verdict.outcome);
		deployments.push(deploymentOf(job, goal.release?.commit, verdict));
	}
	return {
		...checked,
		deployments
	};
}
async function unlessCancelled(deciding, { signal }) {
	try {
		return await deciding;
	} catch (error) {
		if (signal?.aborted) return CANCELLED;
		throw error;
	}
}
async function checkGoals(goals, { files, config }) {
	const readings = goals.map(({ release }) => ({
		...release.reading,
		contractFiles: files
	}));
	return verdictOn(await runChecks(readings, new Graph(readings, files)), config.policy);
}
async function settle(job, goal, verdict, command) {
	const live = job.standing.live?.start;
	if (verdict.outcome !== "unchanged" || command !== "deploy" || !live || live.commit === goal.release.commit) return verdict;
	const start = {
		...startOf(job, goal, command),
		content: live.content,
		awaitsRestart: live.awaitsRestart
	};
	return recorded(job, start, async () => ({
		verified: false,
		...verdict
	}));
}
async function carryOut(job, goal, work, command, { dryRun }) {
	const { changes, undone, restarts, awaitsRestart } = work;
	const isOlderRestart = awaitsRestart && !undone.some(({ effect }) => effect === "restart");
	const leftToDo = [...undone.map(stepFor), ...isOlderRestart ? [RESTART_AWAITED] : []];
	if (dryRun) return {
		outcome: "planned",
		changes,
		leftToDo
	};
	const start = {
		...startOf(job, goal, command),
		restarts,
		awaitsRestart: awaitsRestart || void 0
	};
	const verdict = await recorded(job, start, () => apply(job.fleet, work));
	if (verdict.outcome !== "deployed") return {
		...verdict,
		changes
	};
	if (command === "rollback" && changes.length > 0) job.fleet.note(STILL_IN_GIT);
	return {
		...verdict,
		changes,
		leftToDo
	};
}
function stepFor({ effect, action, type, name, notes }) {
	if (effect === "restart") return `Restart the runtime for the ${action} ${type} ${code(name)} to take effect.`;
	return [`The ${action} ${type} ${code(name)} needs a manual step.`, ...notes].join(" ");
}
function deploymentOf({ fleet, standing }, to, { outcome, reason, ...verdict }) {
	const { target, session, notes } = fleet;
	return {
		target: target.name,
		environment: session.environment,
		outcome,
		verified: false,
		from: standing.live?.start.commit ?? null,
		to: to ?? null,
		nodes: fleet.nodes.map(({ label }) => ({
			url: label,
			runs: "old",
			verified: false
		})),
		changes: [],
		reason: reason && session.variables.redact(reason),
		leftToDo: [],
		notes,
		...verdict
	};
}

// src/deploy/io/signals.ts
function cancellation() {
	const controller = new AbortController();
	process.once("SIGINT", () => controller.abort());
	process.on("SIGTERM", () => controller.abort());
	return controller.signal;
}

export { rollOut as n, cancellation as t };