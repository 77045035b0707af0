import { dt as code, ft as codeList } from "./start-BN6mBizf.js";
import { d as refused } from "./outcome-BDEm39Tf.js";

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
function overwriting(facts, isRollback) {
	const [own, other] = [code(facts.environment), code(facts.other)];
	return refused(`The nodes of ${other} read the keys that this would set. Give ${own} a Redis or keys of its own. If they have passed to ${own}, deploy with \`--force\`${isRollback ? " first" : ""}.`);
}

export { ifLost as a, misdirected as c, ifHeld as i, overwriting as l, holdText as n, ifOutdated as o, ifFrozen as r, ifUnpromoted as s, freezeText as t };