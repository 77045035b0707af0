import { ft as codeList } from "./start-mcSXSKXY.js";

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

export { vanishedFrom as a, missingProof as i, RESTART_AWAITED as n, mismatchIn as r, IN_FLIGHT as t };