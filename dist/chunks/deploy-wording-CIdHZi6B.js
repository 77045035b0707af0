import { n as isSuccess } from "./result-CCFe5xiA.js";
import { P as groupBy, dt as code, ft as codeList } from "./start-BN6mBizf.js";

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
function frozenText(frozen) {
	return `frozen by ${code(frozen.actor)} since ${code(timeText(frozen))}${frozen.reason ? `: ${code(frozen.reason)}` : ""}`;
}
function freezingSentence({ command, environment, targets }) {
	const subject = `${codeList(targets)} in ${code(environment)} ${targets.length > 1 ? "are" : "is"}`;
	return command === "freeze" ? `${subject} frozen. A deploy is held and mends no drift; a rollback and \`--force\` pass.` : `${subject} no longer frozen. The next deploy applies what was held, and overwrites what was changed by hand.`;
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

export { freezingSentence as a, outcomeText as c, stateText as d, stateTone as f, versionsText as h, commitsText as i, rollbackCommand as l, toneOf as m, NO_HISTORY as n, frozenText as o, timeText as p, actionText as r, nodesSeen as s, CONTENTS as t, shortCommit as u };