import { _t as plural, dt as code, ft as codeList } from "./start-mcSXSKXY.js";
import { n as isSuccess } from "./result-CCFe5xiA.js";
import { n as RESTART_AWAITED } from "./proof-CP_0HMsc.js";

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

// src/deploy/rules/guards.ts
function ifOutdated(facts) {
	const newest = code(facts.newest.slice(0, 7));
	if (facts.position === "missing") return refused(`The ${facts.isLive ? "live" : "last deployed"} commit ${newest} is not in this clone, so it may be newer than this one. Fetch it, or deploy with \`--force\`.`);
	if (facts.position === "older") return void 0;
	if (!facts.unsettled) return {
		outcome: "superseded",
		reason: `The newer commit ${newest} ${facts.isLive ? "is already live" : "has been deployed, and a rollback chose what is live now"}.`
	};
	const { action, commit } = facts.unsettled;
	return refused(`The newer commit ${newest} has been deployed, and the ${action} of ${code(commit.slice(0, 7))} after it did not finish, so the nodes may differ. Deploy the latest commit, or roll back.`);
}
function holdText({ rollback, names, lost }) {
	const what = names.length > 0 ? `a change to ${codeList(names)}` : "this very content";
	return lost ? `Nothing tells whether this commit has what a rollback by ${code(rollback.actor)} undid, as ${code(lost.slice(0, 7))} is not in this clone. Fetch it` : `A rollback by ${code(rollback.actor)} undid ${what}, and this commit still has it. Fix or revert it in git`;
}
function ifHeld(hold, isUnfinished) {
	const rest = isUnfinished ? " The rollback has not reached every node. Run it again." : "";
	return hold && {
		outcome: "held",
		reason: `${holdText(hold)}, or deploy with \`--force\`.${rest}`
	};
}
function freezeText({ actor, reason }) {
	return `It was frozen by ${code(actor)}${reason ? `: ${code(reason)}` : ""}.`;
}
function ifFrozen(freeze) {
	return freeze && {
		outcome: "held",
		reason: `${freezeText(freeze)} Unfreeze it, or deploy with \`--force\`.`
	};
}
function ifLost(commit) {
	if (commit === void 0) return void 0;
	return refused(`The nodes may have files from ${code(commit.slice(0, 7))}, which is not in this clone. Fetch it, or deploy with \`--force\`.`);
}
function ifUnpromoted(facts) {
	if (!facts) return void 0;
	const there = code(facts.environment);
	const cause = facts.undoneBy ? `A rollback by ${code(facts.undoneBy)} undid this content in ${there}. Fix it` : `This content has not been live in ${there}. Deploy it there first`;
	return {
		...refused(`${cause}, or deploy with \`--force\`.`),
		isWaiting: true
	};
}
function misdirected(facts, isRollback) {
	const [own, other] = [code(facts.environment), code(facts.other)];
	return refused(`The ledger has these nodes in ${other}, and not in ${own}. Check the environment's name, and give this run the variables of ${own}. If the nodes have moved, deploy to them with \`--force\`${isRollback ? " first" : ""}.`);
}

export { ifUnchanged as _, ifLost as a, revertInGit as b, misdirected as c, deployed as d, ifInvalid as f, ifStopped as g, ifRestartRequired as h, ifHeld as i, CANCELLED as l, ifPreflightFailed as m, holdText as n, ifOutdated as o, ifMisplaced as p, ifFrozen as r, ifUnpromoted as s, freezeText as t, SKIPPED as u, partlyRolledBack as v, undone as x, refused as y };