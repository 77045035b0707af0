import { dt as code, ft as codeList, vt as plural } from "./start-BN6mBizf.js";
import { n as isSuccess } from "./result-CCFe5xiA.js";

// src/deploy/rules/proof.ts
const RESTART_AWAITED = "A forced deploy, or a deploy that a node missed, left a restart to do. Once that is done, deploy with `--force` to clear this.";
const IN_FLIGHT = "It took a reload that was never seen to end, and that may still land.";
function missingProof({ observation, ...evidence }) {
	if (!observation) return ["It does not show what it has loaded. Set `verify`."];
	const { error, difference, indistinct, retained = [], foreign = [] } = observation;
	if (error) return [`It could not be looked at. ${error}`];
	if (difference) return [difference];
	const vanished = vanishedFrom(observation, evidence.hadForeign);
	return [
		indistinct,
		retained.length > 0 && stillHas(retained),
		evidence.isOutgoingLost && foreign.length > 0 && `It has ${codeList(foreign, "and", 4)}, perhaps from a commit that is gone.`,
		evidence.isPastLost && "Git no longer has what it had before, so no look can tell that it is back.",
		vanished.length > 0 && `It no longer has ${codeList(vanished, "and", 4)}, which pipegate did not write.`,
		evidence.isInFlight && "It took a reload that was never seen to end, and that may still land.",
		evidence.awaitsRestart && "A change waits for its restart.",
		evidence.hasWavered && "It has shown two contents in turn, as servers behind a load balancer do."
	].filter((sentence) => typeof sentence === "string");
}
function vanishedFrom({ foreign = [], retained = [] }, had = []) {
	return had.filter((name) => !foreign.includes(name) && !retained.some((path) => `/${name}`.endsWith(`/${path}`)));
}
function mismatchIn(observation, removed) {
	const { error, difference, retained = [] } = observation ?? {};
	const left = retained.filter((name) => removed.has(name));
	return error ?? difference ?? (left.length > 0 ? stillHas(left) : void 0);
}
function stillHas(names) {
	return `It still has ${codeList(names, "and", 4)}, which ${names.length === 1 ? "is" : "are"} removed.`;
}

// src/deploy/rules/outcome.ts
const SKIPPED = {
	outcome: "skipped",
	reason: "Another target failed first, so this one was left alone."
};
const CANCELLED = {
	outcome: "refused",
	reason: "The run was cancelled before this target was touched."
};
function refused(reason) {
	return {
		outcome: "refused",
		reason
	};
}
function revertInGit(release) {
	return {
		...refused("The target has no `publish`, and no command of its own delivers its files. They reach the nodes by someone else's sync, which pipegate cannot turn back. Revert them in git, and the next deploy makes that live."),
		to: release.content.commit,
		commands: [],
		onlyByGit: release
	};
}
function ifInvalid(errors) {
	return errors > 0 ? refused(`The checks found ${plural(errors, "error")}.`) : void 0;
}
function ifUnchanged(facts) {
	const { isSame, nodes, awaitsRestart } = facts;
	if (!isSame || !nodes) return void 0;
	return {
		outcome: "unchanged",
		verified: areVerified(nodes),
		nodes,
		leftToDo: awaitsRestart ? [RESTART_AWAITED] : []
	};
}
function ifRestartRequired(facts) {
	const names = facts.changes.filter(({ effect }) => effect === "restart").map(({ name }) => name);
	if (names.length === 0 || facts.canRestart || facts.isFirst || facts.force) return void 0;
	return {
		outcome: "restart-required",
		reason: `A reload does not apply the change to ${codeList(names)}. Set \`deploy.restart.command\`, or deploy with \`--force\` and restart the runtime yourself.`
	};
}
function ifMisplaced(release, claims) {
	for (const [name, bytes] of release.files) {
		if (name.startsWith("../")) return refused(`${code(name)} lies outside the target's \`root\`, ${code(release.content.root)}, where published paths start.`);
		const claim = claims.get(name);
		if (claim?.bytes && !claim.bytes.equals(bytes)) return refused(`The target ${code(claim.target)} publishes another ${code(name)} to the same folder. Leave the file to one of them.`);
	}
}
function ifPreflightFailed(failures, facts) {
	if (facts.force && facts.isRollback && failures.length < facts.nodes) return void 0;
	const failure = failures.find(({ isDown }) => !(isDown && facts.force));
	if (!failure) return void 0;
	const advice = failure.isDown && facts.isRollback ? " With `--force`, a rollback goes on past it." : "";
	return refused(`${code(failure.label)}: ${failure.problem}${advice}`);
}
function ifStopped(after, results) {
	const waits = (result) => result?.isWaiting || result?.outcome === "held" || result?.outcome === "skipped";
	if ([...results.values()].some((result) => !isSuccess(result.outcome) && !waits(result))) return SKIPPED;
	const held = after.find((name) => waits(results.get(name)));
	return held === void 0 ? void 0 : {
		outcome: "skipped",
		reason: `It comes after ${code(held)}, which has to wait.`
	};
}
function deployed(nodes) {
	return {
		outcome: "deployed",
		verified: areVerified(nodes),
		nodes
	};
}
function undone(reason, nodes, areFilesBack) {
	const isBack = areFilesBack && nodes.every(({ runs }) => runs === "old");
	return {
		outcome: isBack ? "restored" : "failed",
		verified: isBack && areVerified(nodes),
		reason,
		nodes
	};
}
function partlyRolledBack(reason, nodes) {
	return {
		outcome: "failed",
		reason: `${reason} The nodes that took the rollback keep it. Run it again for the others.`,
		nodes
	};
}
function areVerified(nodes) {
	return nodes.every(({ verified }) => verified);
}

export { missingProof as _, ifMisplaced as a, ifStopped as c, refused as d, revertInGit as f, mismatchIn as g, RESTART_AWAITED as h, ifInvalid as i, ifUnchanged as l, IN_FLIGHT as m, SKIPPED as n, ifPreflightFailed as o, undone as p, deployed as r, ifRestartRequired as s, CANCELLED as t, partlyRolledBack as u, vanishedFrom as v };