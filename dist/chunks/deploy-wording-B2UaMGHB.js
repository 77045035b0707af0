import { n as isSuccess } from "./result-CCFe5xiA.js";
import { it as codeList, k as groupBy, rt as code } from "./start-D8HaSjyI.js";

// src/report/deploy-wording.ts
const CONTENTS = {
	new: "the new content",
	old: "the previous content",
	unknown: "unknown content"
};
function claimsContent({ outcome }) {
	return outcome === "deployed" || outcome === "unchanged" || outcome === "restored";
}
function outcomeText(ending) {
	if (!claimsContent(ending)) return ending.outcome;
	return `${ending.outcome}, ${ending.verified ? "verified" : "unverified"}`;
}
function toneOf(ending) {
	const { outcome, verified, leftToDo = [] } = ending;
	if (outcome === "unfinished" || !isSuccess(outcome)) return "bad";
	return claimsContent(ending) && !verified || leftToDo.length > 0 ? "doubtful" : "good";
}
function stateTone({ state }) {
	if (state === "live") return "good";
	return state === "unverified" || state === "never-deployed" ? "doubtful" : "bad";
}
function stateText({ state }) {
	return state.replace("-", " ");
}
function nodesSeen(deployment) {
	return claimsContent(deployment) || deployment.outcome === "failed" ? deployment.nodes : [];
}
function commitsText({ outcome, from, to }, show) {
	const [old, now] = [from, to].map((commit) => commit && show(shortCommit(commit)));
	if (!old || !now || from === to) return old ?? now ?? "";
	if (outcome === "failed") return `between ${old} and ${now}`;
	return isSuccess(outcome) && outcome !== "superseded" ? `${old} → ${now}` : `at ${old}, not ${now}`;
}
function shortCommit(commit) {
	return commit.slice(0, 7);
}
function actionText({ action, only }) {
	return only ? `${action} of ${codeList(only)}` : action;
}
function timeText({ time }) {
	return time.replace(/^([\d-]+)T([\d:]+)(\.\d+)?Z$/, "$1 $2 UTC");
}
function versionsText({ versions }) {
	return Array.from(groupBy(versions, ({ target, name }) => `${code(name)} in ${code(target)}`), ([title, own]) => `${title}: ${own.map(({ version, active }) => `v${version}${active ? " (active)" : ""}`).join(", ")}`);
}
function rollbackCommand({ target, environment, outcome, from, to }) {
	if (from === null || from === to || outcome !== "deployed" && outcome !== "failed") return void 0;
	return `pipegate rollback --target ${shellWord(target)} --environment ${shellWord(environment)} --to ${from}`;
}
function shellWord(text) {
	return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
const NO_HISTORY = "Nothing has been deployed to this environment.";

export { nodesSeen as a, shortCommit as c, timeText as d, toneOf as f, commitsText as i, stateText as l, NO_HISTORY as n, outcomeText as o, versionsText as p, actionText as r, rollbackCommand as s, CONTENTS as t, stateTone as u };