import { Et as messageOf, L as unique, M as compareText, St as UsageError, _t as listOf, dt as code, et as isError, ft as codeList, vt as plural } from "./start-BN6mBizf.js";
import { F as verdictOn, M as joined, X as Graph, q as runChecks } from "./core-BY6_hiwC.js";
import { r as haveSameFiles, t as asWritten } from "./release-3Q7X4iWz.js";
import { n as isSuccess } from "./result-CCFe5xiA.js";
import { s as successes, t as LedgerBusy } from "./ledger-DOXA5MQk.js";
import { a as ifMisplaced, c as ifStopped, d as refused, f as revertInGit, h as RESTART_AWAITED, i as ifInvalid, l as ifUnchanged, n as SKIPPED, o as ifPreflightFailed, p as undone, r as deployed, s as ifRestartRequired, t as CANCELLED, u as partlyRolledBack, v as vanishedFrom } from "./outcome-BDEm39Tf.js";
import { a as ifLost, i as ifHeld, r as ifFrozen, s as ifUnpromoted, t as freezeText } from "./guards-pzTeM2Cl.js";
import { a as Unsettled, i as Unreachable, n as PartlyQueued, r as Rejected, t as Busy } from "./runtime-errors-DtKizM1n.js";
import { t as Fleet } from "./fleet-BsRLKx4u.js";
import { n as sendAlerts, r as webhookOf } from "./alert-CMbLlsQ7.js";
import { n as hasUnsettledNeighbour, r as neighboursOf, t as claimsOn } from "./neighbours-DftHFpx1.js";
import { a as holdOn, i as unpassedEnvironment, n as transitionOf, o as keepsHolds, r as ifMisdirected, t as describeChanges } from "./transition-BtLLHS6k.js";
import { t as inParallel } from "./parallel-D2yGUTtz.js";
import { a as verifyLive, i as ownReading, l as reportAfterFailure, o as verifyPrevious, r as contentsOf, s as verifyRelease, t as ifNotOffered, u as reportOf } from "./live-CitYLBEJ.js";
import { isDeepStrictEqual } from "node:util";
import { setMaxListeners } from "node:events";

// src/deploy/rules/batches.ts
function batchesOf(nodes, sizes, total = nodes.length) {
	const batches = [];
	for (let start = 0; start < nodes.length;) {
		const written = sizes[Math.min(batches.length, sizes.length - 1)] ?? "1";
		const amount = Number.parseInt(written, 10);
		const size = written.endsWith("%") ? Math.max(1, Math.floor(total * amount / 100)) : amount;
		batches.push(nodes.slice(start, start + size));
		start += size;
	}
	return batches;
}

// src/deploy/rules/node-state.ts
function nextState(events, conditions) {
	const last = events.at(-1);
	const triedRestart = events.some(({ step }) => step === "restarting");
	const isRestartDue = conditions.restart === "always" && !triedRestart;
	const restartOrFail = conditions.restart !== "never" && !triedRestart ? "restarting" : "failed";
	switch (last?.step) {
		case void 0: return conditions.publishesEach ? "publishing" : "reloading";
		case "publishing": return last.problem ? "failed" : "reloading";
		case "restarting": return last.problem ? "failed" : "verifying";
		case "waiting": return triedRestart ? "verifying" : "reloading";
		case "reloading":
			if (last.reply === "rejected" && (isRestartDue || !conditions.isRestore)) return conditions.restart === "if-needed" || conditions.isRestore ? restartOrFail : "failed";
			if (last.reply === "unreachable" && restartOrFail === "restarting") return "restarting";
			return isAcknowledged(last.reply) && isRestartDue ? "restarting" : "verifying";
		case "verifying": {
			const reply = lastReply(events);
			const shows = last.observation !== void 0 && !last.problem;
			const wasTaken = triedRestart || isAcknowledged(reply) || shows && last.hasChanged && !conditions.isInFlight;
			if (!last.problem && wasTaken && !isRestartDue) return "loaded";
			if (reply === "rejected" && !triedRestart) {
				if (!shows) return restartOrFail;
				if (!conditions.isInFlight) return "loaded";
			}
			if (!(conditions.isLate || reply === "lost" && !last.observation)) return "waiting";
			return conditions.restart === "if-needed" || conditions.isRestore ? restartOrFail : "failed";
		}
	}
}
function isAcknowledged(reply) {
	return reply === "loaded" || reply === "accepted" || reply === "queued";
}
function hasRestarted(events) {
	return events.some(({ step, problem }) => step === "restarting" && !problem);
}
function lastReply(events) {
	return events.findLast((event) => event.step === "reloading")?.reply;
}
function obstacleIn(events) {
	const last = events.findLast(({ step }) => step !== "waiting");
	return events.findLast(({ step }) => step === "reloading" || step === "restarting")?.problem ?? last?.problem ?? "";
}
function mayHaveLoaded(events) {
	return events.some((event) => event.step === "restarting" || event.step === "reloading" && (isAcknowledged(event.reply) || event.reply === "lost" || event.isPartlyQueued));
}
function isInFlight(forward, back) {
	let [isPending, hasShown, wasBusy] = [
		false,
		false,
		false
	];
	for (const event of forward) {
		if (event.step === "reloading" && (mayHaveLoaded([event]) || event.reply === "busy")) isPending = event.reply !== "loaded";
		if (event.step === "restarting" && !event.problem) isPending = false;
		if (event.step === "verifying" && event.observation && !event.problem) hasShown = true;
	}
	if (!isPending || hasShown) return false;
	let hasDiffered = false;
	return !back.some((event) => {
		if (event.step === "restarting") return !event.problem;
		if (event.step === "verifying") {
			if (hasDiffered && event.hasChanged) return true;
			hasDiffered ||= event.problem !== void 0 && !event.observation?.error;
		}
		if (event.step !== "reloading") return false;
		wasBusy ||= event.reply === "busy";
		return event.reply === "loaded" || wasBusy && isAcknowledged(event.reply);
	});
}
function hasCaughtUp(events) {
	return hasRestarted(events) || events.some((event) => event.step === "reloading" ? event.reply === "loaded" || event.reply === "accepted" : event.step === "verifying" && event.hasChanged);
}

// src/deploy/rollout/recheck.ts
const OVERLAP_MS = 1e3;
const LOOKS_AFTER_OVERLAP = 20;
async function verifyAgain({ loadedAt = Number.NEGATIVE_INFINITY }, fleet, look) {
	const overlap = loadedAt + OVERLAP_MS - fleet.now();
	let result = await look();
	if (!result.problem || result.observation?.error || overlap <= 0) return result;
	await fleet.sleep(overlap);
	for (let looks = 0; looks < LOOKS_AFTER_OVERLAP && (looks === 0 || !result.problem); looks++) result = await look();
	return result;
}
async function recheck(progress, { fleet, plan }) {
	const { node, baseline, seen } = progress;
	const before = baseline.observation?.fingerprint;
	const gone = before !== void 0 && before !== seen?.fingerprint ? plan.contents.bygone : [];
	const contents = {
		...plan.contents,
		outgoing: plan.contents.outgoing.filter((other) => !gone.includes(other))
	};
	const { observation, problem } = await verifyAgain(progress, fleet, () => verifyRelease(node, contents));
	if (observation?.error) return `It stopped answering. ${problem}`;
	progress.seen = observation;
	progress.hasWavered ||= problem !== void 0;
	return problem && `It stopped showing the content. ${problem}`;
}

// src/deploy/rollout/evidence.ts
function reportDone(one, { contents, restarts }) {
	return reportOf(one.node.label, "new", {
		observation: one.seen,
		isOutgoingLost: contents.isOutgoingLost,
		awaitsRestart: restarts.isAwaited,
		isInFlight: mayLoadLeftover(one, [...contents.leftovers, ...contents.undone], contents.to)
	});
}
async function reportNotDone(one, { fleet, plan: { contents, restarts }, isDisturbed }, { isUntouched, isPutBack }) {
	const { node, baseline, forward, back, problem, hasWavered } = one;
	const { live, unsettled } = fleet.history;
	const { previous, from, areValuesUnknown } = contents;
	const old = Boolean((previous ?? (areValuesUnknown ? void 0 : from))?.files.size) ? await verifyAgain(one, fleet, () => verifyPrevious(node, contents)) : void 0;
	const showsOld = old?.observation !== void 0 && !old.problem;
	const asNew = showsOld && !old.observation?.indistinct ? void 0 : await verifyRelease(node, contents);
	const leftovers = isDisturbed ? [contents.to, ...contents.leftovers] : contents.leftovers;
	const isRestartOwed = live?.start.awaitsRestart || unsettled.some(({ start }) => start.restarts) || forward.some(({ step }) => step === "restarting") || restarts.nodes.has(node) && !isUntouched && forward.length > 0;
	return reportAfterFailure({
		url: node.label,
		asOld: old?.observation,
		asNew: asNew?.observation,
		showsOld,
		before: unsettled.length === 0 ? baseline.observation : void 0,
		isUntouched: isUntouched && unsettled.length === 0,
		mayHaveLoaded: mayHaveLoaded(forward),
		isPutBack,
		isOtherInFlight: mayHaveLoaded(back) && lastReply(back) !== "loaded" || isInFlight(back, []) || mayLoadLeftover(one, contents.leftovers, contents.to),
		problem,
		evidence: {
			isInFlight: node.driver.observe !== void 0 && (isInFlight(forward, back) || mayLoadLeftover(one, leftovers, previous ?? from)),
			isOutgoingLost: contents.isOutgoingLost,
			isPastLost: contents.isPastLost,
			awaitsRestart: isRestartOwed && !hasRestarted(back),
			hasWavered,
			hadForeign: fleet.publish ?? node.publish ? baseline.observation?.foreign : void 0
		}
	});
}
function mayLoadLeftover({ node, forward, back }, leftovers, meant) {
	if (node.driver.onlyStages && forward.length === 0) return false;
	return leftovers.some((other) => !meant || !haveSameFiles(other, meant)) && !hasCaughtUp([...forward, ...back]);
}

// src/deploy/rollout/progress.ts
const PROGRESS_EVERY_MS = 1e4;
function startProgress(fleet, plan) {
	return {
		fleet,
		plan,
		nodes: Array.from(plan.baselines, ([node, baseline]) => {
			return {
				node,
				baseline,
				state: "pending",
				forward: [],
				back: [],
				seen: baseline.observation?.error ? void 0 : baseline.observation
			};
		})
	};
}
function hasFailed({ state }) {
	return state === "failed";
}
function fail(progress, problem) {
	Object.assign(progress, {
		state: "failed",
		problem
	});
}
async function attempt(progress, step) {
	try {
		await step();
		return true;
	} catch (error) {
		fail(progress, progress.node.explain(error));
		return false;
	}
}
function countdown(fleet) {
	let printedAt = Number.NEGATIVE_INFINITY;
	return (deadline, line) => {
		if (fleet.now() - printedAt < PROGRESS_EVERY_MS) return;
		printedAt = fleet.now();
		fleet.progress(line(Math.ceil((deadline - printedAt) / 1e3)));
	};
}
async function until(fleet, subject, check) {
	const { timeout, interval } = fleet.target.deploy;
	const [deadline, print] = [fleet.now() + timeout, countdown(fleet)];
	for (;; await fleet.sleep(interval)) {
		const problem = await check();
		if (problem === void 0 || fleet.now() >= deadline) return problem;
		print(deadline, (seconds) => `waiting up to ${seconds} s for ${subject}. ${problem}`);
	}
}

// src/deploy/rollout/health.ts
function untilHealthy({ node }, fleet, release) {
	return until(fleet, `${node.label} to be healthy`, () => node.sickness(release));
}
async function holdBatch(batch, earlier, progress) {
	const { fleet, plan } = progress;
	const { health, interval, timeout } = fleet.target.deploy;
	if (health && batch.some(({ seen }) => !seen)) await fleet.sleep(interval);
	const becomeHealthy = async (one) => {
		one.state = "holding";
		const sickness = one.baseline.sickness ? void 0 : await untilHealthy(one, fleet, plan.contents.to);
		if (sickness) fail(one, `It was not healthy after ${timeout / 1e3} s. ${sickness}`);
	};
	await inParallel(batch, becomeHealthy, batch.length);
	const [end, print] = [fleet.now() + (health?.hold ?? 0), countdown(fleet)];
	const labels = batch.map(({ node }) => node.label);
	while (fleet.now() < end && !progress.nodes.some(hasFailed)) {
		print(end, (seconds) => `holding ${listOf(labels, "and", 3)} for ${seconds} s more`);
		await fleet.sleep(Math.max(0, Math.min(interval, end - fleet.now())));
		await inParallel(fleet.now() < end ? batch : [...batch, ...earlier], async (one) => {
			const problem = await fellSick(one, plan.contents.to) ?? await recheck(one, progress);
			if (problem) fail(one, problem);
		});
	}
	for (const one of batch) if (one.state === "holding") one.state = "done";
}
async function fellSick({ node, baseline }, release) {
	const sickness = baseline.sickness ? void 0 : await node.sickness(release);
	return sickness && `It did not stay healthy. ${sickness}`;
}
async function stillSick(nodes, release) {
	return (await inParallel(nodes, async ({ node, baseline }) => {
		const sickness = await node.sickness(release);
		const since = baseline.sickness ? ", nor was it before this run" : "";
		return sickness ? `See to ${code(node.label)}, which is not healthy${since}. ${sickness}` : [];
	})).flat();
}

// src/deploy/rollout/load.ts
const NOT_DELIVERED = "Its commands never read the files in `PIPEGATE_DIR`, and there is no `publish`, so it still has what someone else's sync brought.";
async function load(progress, fleet, { transition, restart, verify, isGivenUp }) {
	const { node, forward, back } = progress;
	const { timeout, interval } = fleet.target.deploy;
	const isRestore = transition.purpose === "restore";
	const events = isRestore ? back : forward;
	const print = countdown(fleet);
	let deadline = fleet.now() + timeout;
	const steps = {
		publishing: () => run("publishing", node.publish),
		restarting: () => run("restarting", node.restart),
		async reloading() {
			const attempt = events.filter(({ step }) => step === "reloading").length + 1;
			if (attempt === 1) fleet.progress(`reloading ${node.label}`);
			const event = {
				step: "reloading",
				reply: "lost"
			};
			events.push(event);
			try {
				event.reply = await node.driver.reload(transition, attempt);
			} catch (error) {
				Object.assign(event, {
					problem: node.explain(error),
					reply: replyTo(error),
					isPartlyQueued: error instanceof PartlyQueued
				});
			}
		},
		async verifying() {
			const { observation, problem } = await verify();
			const [before, now] = [progress.seen?.fingerprint, observation?.fingerprint];
			const hasChanged = before !== void 0 && now !== void 0 && now !== before;
			if (now !== void 0) progress.seen = observation;
			events.push({
				step: "verifying",
				observation,
				problem,
				hasChanged
			});
		},
		async waiting() {
			print(deadline, (seconds) => `waiting up to ${seconds} s for ${node.label}. ${obstacleIn(events)}`);
			await fleet.sleep(interval);
			events.push({ step: "waiting" });
		}
	};
	async function run(step, command) {
		fleet.progress(`${step === "publishing" ? "publishing to" : step} ${node.label}`);
		const event = {
			step,
			problem: "It was cancelled."
		};
		events.push(event);
		event.problem = await command?.run(transition.to).then(() => void 0, (error) => node.explain(error));
		deadline = fleet.now() + timeout;
	}
	for (;;) {
		const last = events.at(-1);
		const isStuck = transition.purpose !== "deploy" && !node.isDelivered && last !== void 0;
		const isFinal = last?.step === "verifying" && last.observation?.isFinal === true;
		const isLate = fleet.now() >= deadline || isStuck || isFinal || isGivenUp?.() === true;
		const isUnstaged = node.driver.onlyStages && !isAcknowledged(lastReply(events));
		progress.state = nextState(events, {
			publishesEach: node.publish !== void 0,
			restart: !node.restart || isUnstaged || isStuck && restart === "if-needed" ? "never" : restart,
			isRestore,
			isInFlight: isRestore && isInFlight(forward, back),
			isLate
		});
		if (isStuck && last.step === "verifying" && (!last.observation || progress.state === "failed")) return fail(progress, NOT_DELIVERED);
		if (progress.state === "failed") {
			const ranOut = last?.step === "verifying" && fleet.now() >= deadline;
			return fail(progress, `${ranOut ? `The content was not live after ${timeout / 1e3} s. ` : ""}${obstacleIn(events)}`);
		}
		if (progress.state === "loaded") progress.loadedAt = fleet.now();
		const step = steps[progress.state];
		if (!step) return;
		fleet.signal?.throwIfAborted();
		await step();
	}
}
function replyTo(error) {
	if (error instanceof Busy) return "busy";
	if (error instanceof Unreachable) return "unreachable";
	return error instanceof Unsettled ? "lost" : "rejected";
}

// src/deploy/rollout/checks.ts
const PASSED_OVER = "This content was live here before, so the forced rollback passes over what today's checks say of it.";
async function checkReleases(releases, context, isForcedRollback) {
	const verdict = await check([...releases.values()].map(({ reading }) => reading), context);
	const excused = /* @__PURE__ */ new Set();
	for (const [fleet, release] of isForcedRollback ? releases : []) {
		const { name } = fleet.target;
		if (errorsOf(verdict, name).length === 0 || !await wasLive(fleet, release)) continue;
		excused.add(name);
		fleet.note(PASSED_OVER);
	}
	return {
		...verdict,
		findings: verdict.findings.map((finding) => excused.has(finding.target) ? {
			...finding,
			severity: "warning"
		} : finding),
		checks: verdict.checks.map((one) => excused.has(one.target) && one.status === "failed" ? {
			...one,
			status: "skipped",
			reason: "a forced rollback"
		} : one)
	};
}
function errorsOf({ findings }, target) {
	return findings.filter((finding) => finding.target === target && isError(finding));
}
async function problemWhenFilled(release, context) {
	if (!release.written?.content.variables) return void 0;
	const [error] = (await check([ownReading(release)], context)).findings.filter(isError);
	return error && `With its variables filled in, ${code(`${error.file}:${error.line}`)} breaks the rule ${code(error.rule)}. A value is always text.`;
}
async function check(readings, { files, config }) {
	const today = readings.map((reading) => ({
		...reading,
		contractFiles: files
	}));
	return verdictOn(await runChecks(today, new Graph(today, files)), config.policy);
}
async function wasLive({ history }, { content }) {
	const { done } = await successes(history.records.filter(({ start }) => start.content.digest === content.digest)).next();
	return !done;
}

// src/deploy/rollout/preflight.ts
async function preflight(fleet, transition, force) {
	const isRollback = transition.purpose === "rollback";
	const verdict = await validated(fleet, transition.to, force && isRollback);
	const stop = (verdict && ifInvalid(errorsOf(verdict, fleet.target.name).length)) ?? ifPreflightFailed(await askDrivers(fleet, transition), {
		nodes: fleet.nodes.length,
		force,
		isRollback
	}) ?? (force && isRollback ? void 0 : await ifNotOffered(fleet, transition.to, force));
	return {
		stop,
		verdicts: [verdict ?? [], stop?.verdicts ?? []].flat()
	};
}
async function validated(fleet, release, isForcedRollback) {
	const { target, context } = fleet;
	if (!target.validate) return void 0;
	const reading = ownReading(release);
	const verdictWith = (result) => verdictOn([{
		reading,
		results: [result]
	}], context.config.policy);
	if (isForcedRollback && await wasLive(fleet, release)) return verdictWith({
		name: "validate",
		findings: [],
		skipped: "a forced rollback"
	});
	const { validate } = await import("./validate-XHK_M1k5.js");
	const limits = {
		signal: fleet.signal,
		timeout: target.deploy.timeout
	};
	const result = await validate(release, target.validate, asWritten(release).reading.context.paths, context, limits);
	if (result.skipped) fleet.note(`\`validate\` checked nothing: ${result.skipped}.`);
	return verdictWith(result);
}
async function askDrivers({ nodes }, transition) {
	return (await inParallel(nodes, async (node) => {
		try {
			await node.driver.preflight?.(transition);
			return [];
		} catch (error) {
			return {
				label: node.label,
				problem: node.explain(error),
				isDown: error instanceof Unsettled
			};
		}
	})).flat();
}

// src/deploy/rollout/restarts.ts
async function restartsFor(fleet, { from, to }, changes, force) {
	const { target, history, nodes, context } = fleet;
	const needsOne = (some) => some.some(({ effect }) => effect === "restart");
	const since = (earlier, now) => needsOne(describeChanges(earlier, now, context.config.policy));
	const canRestart = target.deploy.restart !== void 0;
	const wasAwaited = history.live?.start.awaitsRestart === true && (canRestart || !force);
	const isChanged = needsOne(changes) || from?.written !== void 0 && since(from, to);
	const behind = /* @__PURE__ */ new Set();
	for (const node of history.live ? nodes.filter((one) => !one.isIn(history.live.start)) : []) {
		const { value: last } = await successes(history.records.filter(({ start }) => node.isIn(start))).next();
		if (!last && !canRestart) continue;
		if (last?.start.awaitsRestart || since(last && await fleet.recall(last.start.content), asWritten(to))) behind.add(node);
	}
	if (!canRestart) return {
		nodes: /* @__PURE__ */ new Set(),
		isAwaited: wasAwaited || behind.size > 0 || isChanged && fleet.live !== void 0
	};
	return {
		nodes: isChanged || wasAwaited || target.kind.effect === "restart" || history.unsettled.some(({ start }) => start.restarts) ? new Set(nodes) : behind,
		isAwaited: false
	};
}

// src/deploy/rollout/plan.ts
const PATIENCE_MS = 1e4;
async function planRollout(fleet, release, request) {
	const { timeout } = fleet;
	if (request.force && request.action === "rollback") fleet.timeout = Math.min(timeout, PATIENCE_MS);
	try {
		return await plan(fleet, release, request);
	} catch (error) {
		if (error instanceof Rejected) return refused(error.message);
		throw error;
	} finally {
		fleet.timeout = timeout;
	}
}
async function plan(fleet, release, { action, force, running }) {
	const { target, context, nodes, history, live } = fleet;
	const isRollback = action === "rollback";
	const keepsGoing = isRollback && force;
	const misdirected = await ifMisdirected(fleet, isRollback, force);
	if (misdirected) return misdirected;
	const claims = await claimsOn(fleet, running, isRollback);
	const contents = await contentsOf(fleet, release, claims, isRollback);
	const { from, to } = contents;
	const verifications = await inParallel(nodes, (node) => verifyLive(node, contents));
	const observations = verifications.map(({ observation }) => observation);
	const isInOrder = !force && from && await isKnown(fleet) && verifications.every(({ problem }) => !problem);
	const awaitsRestart = history.live?.start.awaitsRestart === true;
	const isInFlight = contents.undone.some((other) => !haveSameFiles(other, to));
	const evidence = {
		awaitsRestart,
		isOutgoingLost: contents.isOutgoingLost,
		isInFlight
	};
	const reports = nodes.map(({ label }, index) => reportOf(label, "new", {
		...evidence,
		observation: observations[index]
	}));
	const hasValues = !contents.areValuesUnknown || observations.every((seen) => seen && !seen.indistinct);
	const isAskedFor = release.pinned !== void 0 || isRollback && history.live?.start.resumed === true;
	const isSame = hasValues && !isAskedFor && !fleet.inheritance.lost && isSameContent(contents);
	const unchanged = ifUnchanged({
		isSame,
		nodes: isInOrder ? reports : void 0,
		awaitsRestart
	});
	const freeze = isRollback ? void 0 : await fleet.freeze();
	if (freeze && (unchanged || force)) fleet.note(`${freezeText(freeze)} It stays so.`);
	if (unchanged) return unchanged;
	const changes = describeChanges(live, release, context.config.policy);
	const barred = isRollback || force ? void 0 : ifFrozen(freeze) ?? await ifBarred(fleet, release, running);
	if (barred) return {
		...barred,
		changes
	};
	if (!force && from && history.unsettled.length === 0) noteSurprises(fleet, observations, contents);
	const restarts = await restartsFor(fleet, contents, changes, force);
	const outline = {
		action,
		force,
		keepsGoing,
		release,
		claims,
		contents,
		changes,
		everything: !isInOrder || contents.areValuesUnknown || contents.leftovers.length > 0 || contents.publication?.isComplete === false && changes.length === 0,
		restarts
	};
	const unfillable = keepsGoing ? void 0 : await problemWhenFilled(to, context);
	const unfit = ifRestartRequired({
		changes,
		canRestart: target.deploy.restart !== void 0,
		isFirst: !history.live,
		force
	}) ?? ifMisplaced(release, fleet.folder && !keepsGoing ? claims : /* @__PURE__ */ new Map()) ?? (unfillable === void 0 ? void 0 : refused(unfillable));
	if (unfit) return {
		...unfit,
		changes
	};
	const { stop, verdicts } = await preflight(fleet, transitionFor(outline), force);
	if (stop) return {
		...stop,
		changes,
		verdicts
	};
	const sicknesses = await inParallel(nodes, (node) => keepsGoing ? node.sickness(from ?? to) : node.lastingSickness(from ?? to));
	const baselines = new Map(nodes.map((node, index) => [node, {
		observation: observations[index],
		sickness: sicknesses[index]
	}]));
	return {
		...outline,
		baselines,
		verdicts
	};
}
async function ifBarred(fleet, release, running) {
	const { history } = fleet;
	return ifHeld(await holdOn(fleet, release, running), history.unsettled[0]?.start.action === "rollback") ?? ifLost(await fleet.lostCommit()) ?? ifUnpromoted(await unpassedEnvironment(fleet, release));
}
async function lookAgain(plan) {
	const baselines = await inParallel([...plan.baselines], async ([node, baseline]) => {
		const { observation } = baseline.observation?.error ? baseline : await verifyLive(node, plan.contents);
		return [node, {
			...baseline,
			observation
		}];
	});
	return {
		...plan,
		baselines: new Map(baselines)
	};
}
function transitionFor({ action, contents, everything, restarts }) {
	const { from, to, leftovers } = contents;
	return transitionOf({
		purpose: action,
		from,
		to,
		leftovers,
		everything,
		restarts: restarts.nodes.size > 0
	});
}
async function isKnown({ history: { records, live, unsettled }, nodes, place }) {
	if (!live || unsettled.length > 0 || live.start.place !== place || !nodes.every((node) => node.isIn(live.start))) return false;
	const last = await records[0]?.ending();
	return last?.outcome !== "restored" || last.verified || nodes.every(({ driver }) => !driver.observe);
}
function isSameContent({ from, to, publication }) {
	const modesOf = ({ executables }) => [...executables].sort().join("\0");
	return from !== void 0 && haveSameFiles(from, to) && modesOf(from) === modesOf(to) && publication?.isComplete !== false;
}
function noteSurprises(fleet, observations, { areValuesUnknown }) {
	for (const [index, node] of fleet.nodes.entries()) {
		const { difference, error } = observations[index] ?? {};
		if (!fleet.history.live || !node.isIn(fleet.history.live.start)) continue;
		const cause = areValuesUnknown ? "had drifted from the ledger, or had other values" : "had drifted from the ledger";
		if (difference) fleet.note(`${code(node.label)} ${cause}, so it gets all of the content again.`);
		if (error) fleet.note(`${code(node.label)} could not be verified beforehand. ${error}`);
	}
}

// src/deploy/rollout/restore.ts
async function restore(progress, reason) {
	const { fleet, plan, nodes } = progress;
	const { to, previous, publication } = plan.contents;
	const { batch: sizes, health } = fleet.target.deploy;
	const isSettled = fleet.history.unsettled.length === 0;
	const isEverywhere = progress.hasPublished || !isSettled && previous !== void 0;
	const exposed = nodes.filter(({ forward }) => isEverywhere || forward.length > 0).sort((a, b) => Number(hasFailed(a)) - Number(hasFailed(b)));
	for (const one of nodes) Object.assign(one, {
		state: "pending",
		problem: void 0,
		loadedAt: void 0
	});
	const inBatches = async (step) => {
		for (const batch of batchesOf(exposed, sizes.slice(-1), nodes.length)) await inParallel(batch, step, batch.length);
	};
	const transition = transitionBack(progress);
	if (transition) await inBatches((one) => {
		one.isPrepared = true;
		return attempt(one, () => one.node.driver.prepare?.(transition));
	});
	const isUnpublished = !isEverywhere || await unpublish(progress);
	if (!isEverywhere) publication?.abandon();
	const putBack = /* @__PURE__ */ new Map();
	await inBatches(async (one) => {
		const undo = () => one.undo?.(() => restart(one, fleet, previous ?? to));
		if (one.undo) putBack.set(one, await attempt(one, undo) && isSettled);
		else if (transition && isUnpublished) putBack.set(one, await loadPrevious(one, progress, transition));
	});
	for (const one of nodes.filter(({ isPrepared }) => isPrepared)) one.isPrepared = !await attempt(one, () => one.node.driver.finish?.(false));
	if (transition && health) await inBatches(async (one) => putBack.get(one) && heal(one, fleet, transition.to));
	const reports = await inParallel(nodes, async (one) => {
		if (one.isPrepared) return {
			url: one.node.label,
			runs: "unknown",
			verified: false,
			detail: one.problem
		};
		return reportNotDone(one, progress, {
			isUntouched: !exposed.includes(one),
			isPutBack: putBack.get(one)
		});
	});
	const doubt = doubtAboutDisks(progress);
	if (doubt) fleet.note(doubt);
	return {
		...undone(reason, reports, isUnpublished && !doubt),
		leftToDo: await stillSick(exposed, previous ?? to)
	};
}
function transitionBack({ fleet, plan: { contents, restarts } }) {
	const { to, previous, leftovers } = contents;
	if (!fleet.mayDeliver) fleet.note("With no `publish`, pipegate cannot take the new files away from the nodes. Revert the commit before they restart.");
	if (!previous || !fleet.mayDeliver) return void 0;
	const outline = {
		from: to,
		to: previous,
		leftovers,
		everything: true,
		restarts: restarts.nodes.size > 0
	};
	return transitionOf({
		purpose: "restore",
		...outline
	});
}
async function unpublish({ fleet, plan }) {
	const { publication, previous } = plan.contents;
	try {
		publication?.restore();
		if (fleet.publish && !previous) throw new Error("There is no earlier content to publish.");
		await fleet.publish?.run(previous);
		return true;
	} catch (error) {
		fleet.note(`The new files may still be published. ${messageOf(error)}`);
		return false;
	}
}
function doubtAboutDisks({ fleet, plan, nodes }) {
	const isLeft = ({ forward, back }) => forward.some(({ step }) => step === "publishing") && !back.some(({ step, problem }) => step === "publishing" && !problem);
	if (nodes.some(isLeft)) return "The new files may still be published on some nodes.";
	const { to, previous } = plan.contents;
	const added = [...to.files.keys()].filter((name) => !previous?.files.has(name));
	const refuses = ({ node, back }) => (fleet.publish ?? node.publish) !== void 0 && lastReply(back) === "rejected" && !hasRestarted(back);
	if (added.length === 0 || !nodes.some(refuses)) return void 0;
	return `The reload fails with the previous files too, so the publish command may have left ${codeList(added, "and", 4)} in place.`;
}
async function loadPrevious(one, { fleet, plan }, transition) {
	const { node, forward, baseline } = one;
	const { unsettled } = fleet.history;
	const isEmpty = transition.to.files.size === 0;
	async function verify() {
		const { observation, problem } = await verifyPrevious(node, plan.contents);
		if (observation?.fingerprint && observation.fingerprint === baseline.observation?.fingerprint && !plan.contents.from && unsettled.length === 0) return { observation };
		return {
			observation,
			problem: isEmpty && (node.driver.keepsRemoved || !observation?.retained) ? "It still has some of the new content." : problem
		};
	}
	if (forward.length === 0 || isEmpty) {
		const { observation, problem } = await verify();
		if (observation !== void 0 && !problem && !observation.indistinct && (isEmpty || !(node.publish || unsettled.some(({ start }) => start.restarts)))) return true;
		if (isEmpty && (node.driver.keepsRemoved || !observation?.retained?.length)) return false;
	}
	const wasRestarted = plan.restarts.nodes.has(node) && (forward.length > 0 || unsettled.length > 0);
	one.problem = void 0;
	await load(one, fleet, {
		transition,
		restart: isEmpty ? "never" : wasRestarted ? "always" : "if-needed",
		verify
	});
	return one.state === "loaded";
}
async function heal(one, fleet, previous) {
	const { node, baseline, back } = one;
	if (baseline.sickness || !await untilHealthy(one, fleet, previous)) return;
	if (!node.restart || back.some(({ step }) => step === "restarting")) return;
	if (await attempt(one, () => restart(one, fleet, previous))) await untilHealthy(one, fleet, previous);
}
async function restart({ node, back }, fleet, release) {
	if (!node.restart) return;
	fleet.progress(`restarting ${node.label}`);
	await node.restart.run(release);
	back.push({ step: "restarting" });
}

// src/deploy/rollout/apply.ts
async function apply(fleet, plan) {
	const progress = startProgress(fleet, plan);
	let reason;
	try {
		await advance(progress, transitionFor(plan));
		const culprit = progress.culprit ?? progress.nodes.find(hasFailed);
		reason = culprit && `${code(culprit.node.label)}: ${culprit.problem}`;
	} catch (error) {
		reason = fleet.signal?.aborted ? "The run was cancelled." : messageOf(error);
	}
	fleet.signal = void 0;
	return reason === void 0 ? succeed(progress) : giveUp(progress, reason);
}
async function advance(progress, transition) {
	const { fleet, plan, nodes } = progress;
	const last = nodes.filter(({ baseline }) => plan.keepsGoing && baseline.observation?.error);
	const first = nodes.filter((one) => !last.includes(one));
	const batches = [first, last].flatMap((some) => batchesOf(some, fleet.target.deploy.batch, nodes.length));
	await inParallel(transition.from ? [] : first, (one) => attempt(one, async () => {
		one.undo = await one.node.driver.save?.(transition);
	}));
	for (const batch of batches.filter(([one]) => one && first.includes(one) && !one.node.publish)) if (!isStopped(progress)) await inParallel(batch, (one) => prepare(one, fleet, transition), batch.length);
	if (isStopped(progress)) return;
	await publish(progress);
	for (const [index, batch] of batches.entries()) {
		if (batches.length > 1) fleet.progress(`batch ${index + 1} of ${batches.length}: ${plural(batch.length, "node")}`);
		await inParallel(batch, (one) => loadRelease(one, progress, transition), batch.length);
		if (!plan.keepsGoing && !isStopped(progress)) await holdBatch(batch, batches.slice(0, index).flat(), progress);
		if (isStopped(progress)) return;
	}
	await finish(progress);
	const done = isStopped(progress) ? [] : nodes.filter((one) => !hasFailed(one));
	await inParallel(done, (one) => confirm(one, progress));
}
function isStopped({ plan, nodes }) {
	return !plan.keepsGoing && nodes.some(hasFailed);
}
async function prepare(one, fleet, transition) {
	if (one.isPrepared || hasFailed(one)) return;
	fleet.signal?.throwIfAborted();
	one.isPrepared = true;
	await attempt(one, () => one.node.driver.prepare?.(transition));
}
async function publish(progress) {
	const { fleet, plan } = progress;
	const { publication, to } = plan.contents;
	if (!publication && !fleet.publish) return;
	fleet.signal?.throwIfAborted();
	fleet.progress("publishing the files");
	progress.hasPublished = true;
	publication?.publish(plan.everything);
	await fleet.publish?.run(to);
}
async function loadRelease(one, progress, transition) {
	const { node, baseline, forward } = one;
	const { action, restarts, keepsGoing, contents } = progress.plan;
	await prepare(one, progress.fleet, transition);
	if (hasFailed(one)) return;
	const seemsWell = baseline.observation !== void 0 && !baseline.observation.error && !baseline.sickness;
	const isStillDown = () => baseline.observation?.error !== void 0 && !mayHaveLoaded(forward.filter((event) => event.step !== "reloading" || event.reply !== "lost"));
	await load(one, progress.fleet, {
		transition,
		restart: restarts.nodes.has(node) ? "always" : action === "rollback" && !seemsWell ? "if-needed" : "never",
		verify: () => verifyRelease(node, contents),
		isGivenUp: () => isStopped(progress) || keepsGoing && isStillDown()
	});
	if (hasFailed(one)) progress.culprit ??= one;
}
async function finish(progress) {
	for (const one of progress.nodes.filter(({ isPrepared }) => isPrepared)) {
		if (await attempt(one, () => one.node.driver.finish?.(!hasFailed(one)))) one.isPrepared = false;
		if (isStopped(progress)) return;
	}
}
async function confirm(one, progress) {
	const { fleet, plan } = progress;
	let problem;
	await until(fleet, one.node.label, async () => {
		problem = await recheck(one, progress);
		return one.hasWavered ? void 0 : problem;
	});
	problem ??= plan.keepsGoing ? void 0 : await fellSick(one, plan.contents.to);
	if (problem) fail(one, problem);
	else one.state = "done";
}
async function succeed({ fleet, plan, nodes }) {
	const lost = unique(nodes.flatMap(({ node, seen, baseline }) => seen && (fleet.publish ?? node.publish) ? vanishedFrom(seen, baseline.observation?.foreign) : []));
	if (lost.length > 0) fleet.note(`The publish command removed or overwrote ${codeList(lost, "and", 4)}, which pipegate did not write and could not save.`);
	const unheld = nodes.filter(({ baseline }) => plan.keepsGoing || baseline.sickness);
	return {
		...deployed(nodes.map((one) => reportDone(one, plan))),
		leftToDo: await stillSick(unheld, plan.contents.to),
		versions: plan.release.content.variables ? void 0 : nodes[0]?.seen?.versions
	};
}
async function giveUp(progress, reason) {
	const { fleet, plan, nodes } = progress;
	if (nodes.some(({ problem }) => problem === "Its commands never read the files in `PIPEGATE_DIR`, and there is no `publish`, so it still has what someone else's sync brought.")) return revertInGit(plan.release);
	const hasRefused = ({ forward, baseline: { observation } }) => lastReply(forward) === "rejected" && !mayHaveLoaded(forward) && observation !== void 0 && !observation.error;
	if (!plan.keepsGoing || nodes.every(hasRefused)) {
		progress.isDisturbed = progress.hasPublished && await hasUnsettledNeighbour(fleet).catch(() => true);
		fleet.progress(`${reason} Putting the previous content back`);
		return restore(progress, reason);
	}
	progress.isDisturbed = progress.hasPublished && neighboursOf(fleet, /* @__PURE__ */ new Map()).length > 0;
	await finish(progress);
	const reports = await inParallel(nodes, async (one) => one.state === "done" ? reportDone(one, plan) : reportNotDone(one, progress, { isUntouched: false }));
	return partlyRolledBack(reason, reports);
}

// src/deploy/rollout/record.ts
async function startOf(fleet, release, action, force = false) {
	const { target, context, nodes, history, inheritance } = fleet;
	return {
		formatVersion: 1,
		target: target.name,
		environment: context.environment,
		action,
		config: context.config.file,
		commit: release.commit,
		content: release.content,
		replaced: action === "rollback" ? replacedBy(release.content.digest, history) : void 0,
		only: release.only,
		nodes: nodes.map((node) => node.idIn(target.name)),
		urls: nodes[0]?.urlId ? nodes.flatMap(({ urlId }) => urlId ?? []) : void 0,
		parts: nodes[0]?.partIds,
		place: fleet.place,
		formerly: inheritance.renamed?.from,
		keepsHolds: action === "deploy" && await keepsHolds(fleet, release, force) || void 0,
		actor: context.actor,
		time: new Date(fleet.now()).toISOString(),
		run: context.run
	};
}
function replacedBy(digest, { live, unsettled }) {
	return [live, ...unsettled.filter(({ start }) => start.action === "deploy")].map((record) => record?.start.content).find((content) => content && content.digest !== digest);
}
async function recorded(fleet, start, work) {
	const { ledger } = fleet.context;
	let id;
	try {
		id = await ledger.begin(start);
	} catch (error) {
		return unrecorded(error);
	}
	const { versions, ...result } = await work();
	try {
		await ledger.end(id, {
			outcome: result.outcome,
			verified: result.verified === true,
			versions
		});
	} catch (error) {
		fleet.note(`The ledger did not take the end of this run, so the next one will apply everything again. ${messageOf(error)}`);
	}
	return result;
}
function unrecorded(error) {
	const cause = error instanceof LedgerBusy ? "Another run got in first." : "The ledger cannot be written.";
	return refused(`${cause} ${messageOf(error)}`);
}

// src/deploy/rollout/carry-out.ts
const STILL_IN_GIT = "Git is unchanged. A deploy that would bring back what this undid is held.";
function dryRunOf(plan) {
	return {
		outcome: "planned",
		changes: plan.changes,
		leftToDo: leftToDoAfter(plan)
	};
}
async function carryOut(fleet, planned, more = {}) {
	const { action, force, release, claims, changes, restarts, keepsGoing, baselines } = planned;
	const plan = fleet.folder ? {
		...planned,
		contents: await contentsOf(fleet, release, claims, action === "rollback")
	} : planned;
	const { publication } = plan.contents;
	const start = {
		...await startOf(fleet, release, action, force),
		extent: [...baselines.values()].find(({ observation }) => observation?.extent)?.observation?.extent,
		restarts: restarts.nodes.size > 0,
		awaitsRestart: restarts.isAwaited || void 0,
		forced: keepsGoing || void 0,
		...more
	};
	try {
		publication?.prepare();
	} catch (error) {
		return {
			...refused(`What the publish would overwrite cannot be saved. ${messageOf(error)}`),
			changes
		};
	}
	const result = await recorded(fleet, start, () => apply(fleet, plan));
	if (result.outcome === "refused") publication?.abandon();
	if (result.outcome !== "deployed") return {
		...result,
		changes
	};
	if (action === "rollback" && changes.length > 0) fleet.note(STILL_IN_GIT);
	return {
		...result,
		changes,
		leftToDo: [...leftToDoAfter(plan), ...result.leftToDo ?? []]
	};
}
async function resumeRollback(fleet, held, request) {
	const start = fleet.history.unsettled[0]?.start;
	const release = start?.forced ? await fleet.recall(start.content) : void 0;
	if (!start || !release || await fleet.freeze()) return held;
	if (fleet.folder && ifMisplaced(release, await claimsOn(fleet, request.running, false))) return held;
	const running = /* @__PURE__ */ new Map([[fleet.target.name, release]]);
	const plan = await planRollout(fleet, {
		...release,
		commit: start.commit,
		only: start.only
	}, {
		...request,
		action: "rollback",
		force: true,
		running
	});
	if ("outcome" in plan || [...plan.baselines.values()].some(({ observation }) => observation?.error)) return held;
	const hold = await holdOn(fleet, request.running.get(fleet.target.name), request.running);
	const { outcome, verified, reason, nodes = [] } = await carryOut(fleet, plan, {
		resumed: true,
		actor: start.actor,
		run: start.run
	});
	if (outcome === "refused") return held;
	const subject = `The unfinished rollback to ${code(start.commit.slice(0, 7))}`;
	if (outcome !== "deployed") {
		fleet.note(`${subject} was tried again, and failed. ${reason}`);
		return {
			...held,
			nodes: nodes.map((node) => ({
				url: node.url,
				runs: "unknown",
				verified: false,
				detail: node.detail
			}))
		};
	}
	fleet.note(`${subject} has now reached every node, ${verified ? "verified" : "unverified"}.`);
	return {
		...held,
		...ifHeld(hold, false),
		from: start.commit,
		nodes: nodes.map((node) => ({
			...node,
			runs: "old"
		}))
	};
}
function leftToDoAfter({ changes, restarts }) {
	const undone = changes.filter(({ effect }) => effect === "manual" || effect === "restart" && restarts.nodes.size === 0);
	const isOlderRestart = restarts.isAwaited && !undone.some(({ effect }) => effect === "restart");
	return [...undone.map(stepFor), ...isOlderRestart ? [RESTART_AWAITED] : []];
}
function stepFor({ effect, action, type, name, notes }) {
	if (effect === "restart") return `Restart the runtime for the ${action} ${type} ${code(name)} to take effect.`;
	return [`The ${action} ${type} ${code(name)} needs a manual step.`, ...notes].join(" ");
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
	const { target, context } = fleet;
	const deadline = context.host.now() + target.deploy.timeout;
	for (let tries = 0;; tries++) try {
		return await context.ledger.lock({
			target: target.name,
			environment: context.environment
		});
	} catch (error) {
		if (!(error instanceof LedgerBusy) || context.host.now() >= deadline || fleet.signal?.aborted) throw error;
		if (tries === 0) fleet.progress(`waiting for another run. ${error.message}`);
		await context.host.sleep(target.deploy.interval * (.5 + Math.random()));
	}
}

// src/deploy/rollout/unchanged.ts
async function recordUnchanged(targets, ledger) {
	const due = [];
	for (const { fleet, release, result } of targets) {
		const { live } = fleet.history;
		if (!live || live.start.commit === release.commit && !fleet.inheritance.renamed) continue;
		const { content, awaitsRestart, extent } = live.start;
		const confirmed = {
			start: {
				...await startOf(fleet, release, "deploy"),
				content,
				awaitsRestart,
				extent
			},
			verified: result.verified === true
		};
		due.push({
			fleet,
			release,
			result,
			...confirmed,
			isRoutine: await isRoutine(confirmed, live)
		});
	}
	const results = /* @__PURE__ */ new Map();
	const routine = due.filter(({ isRoutine }) => isRoutine);
	const together = ledger.confirm && routine.length > 1 ? routine : [];
	try {
		if (together.length > 0) await ledger.confirm?.(together.map(({ start, verified }) => ({
			start,
			verified
		})));
	} catch (error) {
		for (const { fleet } of together) results.set(fleet, unrecorded(error));
	}
	for (const { fleet, start, result } of due.filter((one) => !together.includes(one))) results.set(fleet, await recorded(fleet, start, async () => result));
	return results;
}
async function isRoutine({ start, verified }, live) {
	return live.start.action === "deploy" && start.formerly === void 0 && start.keepsHolds === live.start.keepsHolds && isDeepStrictEqual(start.nodes, live.start.nodes) && verified === (await live.ending())?.verified;
}

// src/deploy/rollout/rollout.ts
async function rollOut(context, action, choose, options) {
	webhookOf(context);
	if (action === "deploy") for (const { deploy } of context.targets) for (const name of deploy.variables) context.variables.require(name);
	const fleets = await Promise.all(context.targets.map((target) => Fleet.connect(target, context)));
	const { busy, release } = await lockAll(options.dryRun ? [] : fleets);
	const waited = (fleet) => fleet === busy?.fleet ? refused(`Another run holds this target. ${busy.reason}`) : SKIPPED;
	let result;
	try {
		for (const fleet of fleets) await fleet.readHistory({ isWhole: action === "rollback" || options.force });
		const all = (resultOf) => new Map(fleets.map((fleet) => [fleet, resultOf(fleet)]));
		result = await run(context, busy ? all(waited) : await unlessCancelled(choose(fleets), all(() => CANCELLED), context), action, options);
	} finally {
		await release();
	}
	const { parts, checks, findings, rules } = result;
	const deployments = parts.map(({ deployment }) => deployment);
	const notices = [...context.notices, ...options.dryRun ? [] : await sendAlerts({
		command: action,
		deployments
	}, context)];
	await options.afterwards?.(parts);
	return {
		schemaVersion: 1,
		command: action,
		ok: deployments.every(({ outcome }) => isSuccess(outcome)),
		deployments,
		checks,
		findings,
		rules,
		notices
	};
}
async function run(context, choices, action, { dryRun, force = false }) {
	const releases = new Map([...choices].flatMap(([fleet, choice]) => "outcome" in choice ? [] : [[fleet, choice]]));
	const keepsGoing = force && action === "rollback";
	const verdict = await checkReleases(releases, context, keepsGoing);
	const request = {
		action,
		force,
		running: new Map(Array.from(releases, ([{ target }, release]) => [target.name, release]))
	};
	const plans = /* @__PURE__ */ new Map();
	const results = /* @__PURE__ */ new Map();
	for (const [fleet, choice] of choices) {
		const { name } = fleet.target;
		const plan = "outcome" in choice ? choice : ifInvalid(errorsOf(verdict, name).length) ?? await unlessCancelled(planRollout(fleet, choice, request), CANCELLED, context);
		plans.set(fleet, plan);
		if ("outcome" in plan) results.set(name, plan);
	}
	const unchanged = [...releases].flatMap(([fleet, release]) => {
		const result = results.get(fleet.target.name);
		return result?.outcome === "unchanged" && action === "deploy" && !dryRun ? {
			fleet,
			release,
			result
		} : [];
	});
	for (const [fleet, result] of await recordUnchanged(unchanged, context.ledger)) {
		plans.set(fleet, result);
		results.set(fleet.target.name, result);
	}
	let hasActed = false;
	async function resultOf(fleet, plan) {
		if ("outcome" in plan) {
			if (dryRun || plan.outcome !== "held") return plan;
			hasActed ||= fleet.history.unsettled.length > 0;
			return unlessCancelled(resumeRollback(fleet, plan, request), plan, context);
		}
		const stop = (keepsGoing ? void 0 : ifStopped(waitsFor(fleet.target, context), results)) ?? (context.signal?.aborted ? CANCELLED : void 0);
		if (stop) return {
			...stop,
			changes: plan.changes
		};
		if (dryRun) return dryRunOf(plan);
		const frozen = hasActed && action === "deploy" && !force && ifFrozen(await fleet.freeze(context.ledger.freezes(context.environment)));
		if (frozen) return {
			...frozen,
			changes: plan.changes
		};
		const fresh = hasActed ? await unlessCancelled(lookAgain(plan), void 0, context) : plan;
		hasActed = true;
		return fresh ? carryOut(fleet, fresh) : {
			...CANCELLED,
			changes: plan.changes
		};
	}
	const parts = [];
	for (const [fleet, plan] of plans) {
		const result = await resultOf(fleet, plan).catch((error) => {
			if (error instanceof UsageError) return refused(error.message);
			throw error;
		});
		results.set(fleet.target.name, result);
		const release = releases.get(fleet);
		parts.push({
			fleet,
			release,
			result,
			deployment: deploymentOf(fleet, release?.commit, result)
		});
	}
	return {
		...[...plans.values()].flatMap(({ verdicts = [] }) => verdicts).reduce(joined, verdict),
		parts
	};
}
function waitsFor({ deploy }, context) {
	const earlier = context.config.targets.filter(({ name }) => deploy?.after.includes(name));
	return unique(earlier.flatMap((target) => [target.name, ...waitsFor(target, context)]));
}
async function unlessCancelled(work, instead, { signal }) {
	try {
		return await work;
	} catch (error) {
		if (signal?.aborted) return instead;
		throw error;
	}
}
function deploymentOf({ target, context, nodes, notes, history }, to, { outcome, reason, isWaiting, onlyByGit, verdicts, ...result }) {
	const redact = (text) => context.variables.redact(text);
	const untouched = nodes.map(({ label }) => ({
		url: label,
		runs: "old",
		verified: false
	}));
	return {
		target: target.name,
		environment: context.environment,
		outcome,
		verified: false,
		from: history.live?.start.commit ?? null,
		to: to ?? null,
		changes: [],
		reason: reason && redact(reason),
		leftToDo: [],
		notes,
		...result,
		nodes: (result.nodes ?? untouched).map((node) => ({
			...node,
			detail: node.detail && redact(node.detail)
		}))
	};
}

// src/deploy/io/signals.ts
function cancellation() {
	const controller = new AbortController();
	setMaxListeners(0, controller.signal);
	process.once("SIGINT", () => controller.abort());
	for (const signal of [
		"SIGTERM",
		"SIGHUP",
		"SIGBREAK"
	]) process.on(signal, () => controller.abort());
	for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
	return controller.signal;
}

export { rollOut as n, cancellation as t };