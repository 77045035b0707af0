import { P as groupBy, n as page } from "./start-BN6mBizf.js";
import { Vt as groupChanges, c as noticeLines, l as groupHeading, s as findingLines, u as groupLines } from "./core-BY6_hiwC.js";
import { a as freezingSentence, c as outcomeText, d as stateText, f as stateTone, h as versionsText, i as commitsText, m as toneOf, n as NO_HISTORY, o as frozenText, p as timeText, r as actionText, s as nodesSeen, t as CONTENTS, u as shortCommit } from "./deploy-wording-CIdHZi6B.js";

// src/report/text/deploy.ts
const COLOURS = {
	good: "green",
	doubtful: "yellow",
	bad: "red"
};
const OUTCOME_WIDTH = 21;
function rolloutText({ findings, deployments, notices }, style) {
	return page(findingLines(findings, style), ...deployments.map((deployment) => deploymentLines(deployment, style)), noticeLines(notices, style));
}
function deploymentLines(deployment, style) {
	const { target, environment, outcome, changes, reason, leftToDo, notes, commands = [], revertUrl } = deployment;
	const title = [`${style.bold(`${target} in ${environment}:`)} ${style[COLOURS[toneOf(deployment)]](outcomeText(deployment))}`, style.dim(commitsText(deployment, String))];
	const commandLines = commands.map((command) => `  ${style.cyan(command)}`);
	const wayBack = revertUrl ? [style.plain(`To make git follow, merge ${revertUrl}`)] : commands.length > 0 ? ["To make git follow, run:", ...commandLines] : [];
	const details = [
		...reason ? [style.plain(reason)] : [],
		...groupChanges(changes).flatMap((group) => (outcome === "planned" ? groupLines : groupHeading)(group, style)),
		...nodesSeen(deployment).map((node) => nodeLine(node, style)),
		...leftToDo.map((step) => style.yellow(`To do: ${step}`)),
		...noticeLines(notes, style),
		...wayBack
	];
	return [title.join("  ").trimEnd(), ...details.map((line) => `  ${line}`)];
}
function nodeLine({ url, runs, verified, detail }, style) {
	const line = `${url} ${verified ? "runs" : runs === "unknown" ? "has" : "is not proven to have"} ${CONTENTS[runs]}.${detail ? ` ${detail}` : ""}`;
	return runs === "unknown" ? style.red(line) : style.dim(line);
}
function statusText({ targets }, style) {
	return page(...targets.map((status) => statusLines(status, style)));
}
function statusLines(status, style) {
	const { target, environment, live, nodes, reason, frozen, notes = [] } = status;
	const details = [
		...reason ? [reason] : [],
		...frozen ? [`It is ${frozenText(frozen)}.`] : [],
		...live ? [`${shortCommit(live.commit)}, ${actionText(live)} by ${live.actor} at ${timeText(live)}`] : [],
		...nodes.map((node) => `${node.url}: ${node.state}${node.detail ? `. ${node.detail}` : ""}`)
	];
	return [`${style.bold(`${target} in ${environment}:`)} ${style[COLOURS[stateTone(status)]](stateText(status))}`, ...[...details.map(style.plain), ...noticeLines(notes, style)].map((line) => `  ${line}`)];
}
function freezingText(freezing, style) {
	return page([style.plain(freezingSentence(freezing))], noticeLines(freezing.notices, style));
}
function historyText(history, style) {
	const targets = Array.from(groupBy(history.deployments, ({ target, environment }) => `${target} in ${environment}`), ([title, past]) => [style.bold(title), ...past.map((deployment) => `  ${pastLine(deployment, style)}`)]);
	const versions = versionsText(history).map((text) => `  ${style.plain(text)}`);
	return page(...targets.length > 0 ? targets : [[NO_HISTORY]], versions.length > 0 ? [style.bold("Versions that the runtime keeps"), ...versions] : [], noticeLines(history.notices, style));
}
function pastLine(deployment, style) {
	const { commit, actor, live } = deployment;
	const outcome = outcomeText(deployment).padEnd(OUTCOME_WIDTH);
	const line = `${timeText(deployment)}  ${shortCommit(commit)}  ${outcome}  ${actionText(deployment)} by ${actor}`;
	return live ? style[COLOURS[toneOf(deployment)]](`${line}  (live)`) : style.plain(line);
}

export { statusText as i, historyText as n, rolloutText as r, freezingText as t };