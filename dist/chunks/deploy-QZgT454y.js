import { L as unique, P as groupBy, ft as codeList, gt as grouped, vt as plural } from "./start-BN6mBizf.js";
import { a as freezingSentence, c as outcomeText, d as stateText, f as stateTone, h as versionsText, i as commitsText, l as rollbackCommand, m as toneOf, n as NO_HISTORY, o as frozenText, p as timeText, r as actionText, s as nodesSeen, t as CONTENTS, u as shortCommit } from "./deploy-wording-CIdHZi6B.js";
import { $t as countsText } from "./core-BY6_hiwC.js";
import { i as changeEntries, t as noteEntries } from "./breaks-and-effects-BrLHwrzL.js";
import { C as prose, S as link, T as tableRow, _ as fence, a as entryOf, h as codeSpan, i as warningSection, n as noticeSection, o as layOut, r as ruleSection, s as paragraph, t as errorSection, w as tableHead, y as fold } from "./findings-CPd8WOIH.js";

// src/report/markdown/deployment.ts
const ICONS = {
	good: "✅",
	doubtful: "⚠️",
	bad: "❌"
};
const SIZES = [
	0,
	10,
	100,
	1e400
];
const UNVERIFIED = "An unverified node is only assumed to have that content.";
const UNTOUCHED = "Nothing was touched.";
const MEANINGS = {
	planned: `This was a dry run. ${UNTOUCHED}`,
	unchanged: "Nothing differs from what is live, so nothing was reloaded.",
	held: "This commit was not deployed.",
	refused: UNTOUCHED,
	"restart-required": UNTOUCHED,
	restored: "It failed, and was undone.",
	failed: "**It failed, and could not be undone.**"
};
function deploymentEntry(deployment, command, options) {
	const { target, outcome, reason, leftToDo, notes, changes } = deployment;
	const title = [`${codeSpan(target)}: ${outcomeText(deployment)}`, commitsText(deployment, codeSpan)];
	const nodes = nodesSeen(deployment).toSorted((a, b) => troubleOf(b) - troubleOf(a));
	const folds = changeEntries(changes, options);
	const noted = outcome === "planned" ? changes.filter((change) => change.notes.length > 0) : [];
	const changeNotes = noteEntries(noted, options);
	const render = (most) => {
		const texts = (entries) => entries.map(({ forms }) => forms.at(most === 1e400 ? -1 : 0) ?? "");
		const counts = `Changes: ${countsText({
			changes,
			unchanged: 0
		})}`;
		return blocks(`#### ${ICONS[toneOf(deployment)]} ${title.filter(Boolean).join(" · ")}`, [MEANINGS[outcome], reason && prose(reason)].filter(Boolean).join(" "), listed("", nodes.map(nodeRow), most, "node", tableHead([
			"Node",
			"Content",
			"Proof"
		])), nodes.some((node) => node.runs !== "unknown" && !node.verified) && UNVERIFIED, listed("**Left to do**", leftToDo.map(item), most, "step"), listed("", [...notes.map(item), ...texts(changeNotes)], most, "note"), changes.length > 0 && fold(counts, listed("", texts(folds), most, "change"), outcome === "planned"), most > 0 && wayBack(deployment, command), revertInGit(deployment, most));
	};
	return {
		forms: SIZES.map(render),
		count: 1
	};
}
function troubleOf({ runs, verified }) {
	return runs === "unknown" ? 2 : Number(!verified);
}
function nodeRow({ url, runs, verified, detail }) {
	const proof = runs === "unknown" ? `${ICONS.bad} none` : verified ? `${ICONS.good} verified` : `${ICONS.doubtful} unverified`;
	return tableRow([
		codeSpan(url),
		CONTENTS[runs],
		withDetail(proof, detail)
	]);
}
function revertInGit({ commands = [], revertUrl }, most) {
	if (revertUrl) return `**To make git follow**, merge ${link("the revert pull request", revertUrl)}.`;
	if (commands.length === 0) return void 0;
	if (commands.join().length > Math.max(most, 1) * 500) return "The git commands that revert this are in the log.";
	return blocks("**To make git follow**, run:", fence("sh", commands));
}
function wayBack(deployment, command) {
	if (command === "rollback" && deployment.outcome === "deployed") return "Git is unchanged. Fix or revert there what was rolled back: a deploy that still has it is held.";
	const rollback = rollbackCommand(deployment);
	if (!rollback) return void 0;
	return blocks("**To roll back**, run the rollback workflow with these values, or this command against the same ledger:", fence("sh", [rollback]));
}
function statusEntry(status) {
	const { target, live, reason, frozen, notes = [] } = status;
	const rows = status.nodes.toSorted((a, b) => Number(stateTone(b) === "bad") - Number(stateTone(a) === "bad")).map((node) => tableRow([codeSpan(node.url), withDetail(`${ICONS[stateTone(node)]} ${node.state}`, node.detail)]));
	const record = live && `The ledger has ${codeSpan(shortCommit(live.commit))}: a ${prose(actionText(live))} by ${codeSpan(live.actor)} at ${codeSpan(timeText(live))}.`;
	const render = (most) => blocks(`#### ${ICONS[stateTone(status)]} ${codeSpan(target)}: ${stateText(status)}`, reason && prose(reason), frozen && prose(`It is ${frozenText(frozen)}.`), record, listed("", rows, most, "node", tableHead(["Node", "State"])), listed("", notes.map(item), most, "note"), status.state === "drifted" && !frozen && "Deploy again to put the content of git back, or commit what the runtime has now.");
	return {
		forms: SIZES.map(render),
		count: 1
	};
}
function withDetail(text, detail) {
	return detail ? `${text}<br>${prose(detail)}` : text;
}
function item(text) {
	return `- ${prose(text)}`;
}
function listed(title, lines, most, noun, head) {
	if (lines.length === 0) return "";
	const shown = lines.slice(0, most);
	return blocks(title, shown.length > 0 && [head, ...shown].filter(Boolean).join("\n"), lines.length > most && `… ${plural(lines.length - most, noun)} not shown.`);
}
function blocks(...texts) {
	return texts.filter(Boolean).join("\n\n");
}

// src/report/markdown/deploy.ts
function rolloutMarkdown(rollout, options = {}) {
	const { command, deployments, notices } = rollout;
	const parts = deployments.map((deployment) => ({
		environment: deployment.environment,
		tone: toneOf(deployment),
		result: outcomeText(deployment),
		entry: deploymentEntry(deployment, command, options)
	}));
	const sections = [
		errorSection(rollout, options),
		noticeSection(notices),
		...targetSections(parts),
		warningSection(rollout, options),
		ruleSection(rollout, options)
	];
	return layOut(verdict(rollout, parts), sections, options);
}
function statusMarkdown(status, options = {}) {
	const parts = status.targets.map((target) => ({
		environment: target.environment,
		tone: stateTone(target),
		result: stateText(target),
		entry: statusEntry(target)
	}));
	return layOut(verdict(status, parts), targetSections(parts), options);
}
function verdict({ command, ok }, parts) {
	const tone = !ok ? "bad" : parts.some((part) => part.tone !== "good") ? "doubtful" : "good";
	const results = Array.from(groupBy(parts, ({ result }) => result), ([result, alike]) => parts.length > 1 ? `${grouped(alike.length)} ${result}` : result);
	const environments = unique(parts.map(({ environment }) => environment));
	const where = environments.length > 0 ? ` in ${prose(codeList(environments, "and", 3))}` : "";
	return `### ${ICONS[tone]} pipegate ${command}${ok ? "" : " failed"}${where}: ${results.join(" · ") || "nothing to do"}`;
}
function targetSections(parts) {
	return [
		"bad",
		"doubtful",
		"good"
	].map((tone) => ({
		essential: tone !== "good",
		noun: "target",
		joiner: "\n\n",
		entries: parts.filter((part) => part.tone === tone).map(({ entry }) => entry)
	}));
}
function freezingMarkdown(freezing, options = {}) {
	const sections = [paragraph(prose(freezingSentence(freezing))), noticeSection(freezing.notices)];
	return layOut(`### pipegate ${freezing.command}`, sections, options);
}
function historyMarkdown(history, options = {}) {
	const targets = groupBy(history.deployments, ({ target, environment }) => `${codeSpan(target)} in ${codeSpan(environment)}`);
	const tables = Array.from(targets, ([title, past]) => ({
		noun: "deployment",
		head: `#### ${title}\n\n${tableHead([
			"Started",
			"Commit",
			"Action",
			"By",
			"Outcome"
		])}\n`,
		entries: past.map((deployment) => entryOf(pastRow(deployment)))
	}));
	const versions = {
		noun: "component",
		head: "#### Versions that the runtime keeps\n\n",
		entries: versionsText(history).map((text) => entryOf(`- ${prose(text)}`))
	};
	const sections = [
		noticeSection(history.notices),
		...tables.length > 0 ? tables : [paragraph(NO_HISTORY)],
		versions
	];
	return layOut("### pipegate history", sections, options);
}
function pastRow(deployment) {
	const { commit, actor, live } = deployment;
	return tableRow([
		codeSpan(timeText(deployment)),
		`${codeSpan(shortCommit(commit))}${live ? " **live**" : ""}`,
		prose(actionText(deployment)),
		codeSpan(actor),
		`${ICONS[toneOf(deployment)]} ${outcomeText(deployment)}`
	]);
}

export { statusMarkdown as i, historyMarkdown as n, rolloutMarkdown as r, freezingMarkdown as t };