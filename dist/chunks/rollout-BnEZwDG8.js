import { t as deploy } from "./deploy-CcnQ3Dva.js";
import { t as rollback } from "./rollback-U_G-ZT3k.js";
import { t as cancellation } from "./signals-CS9_ERwV.js";
import { n as isSuccess } from "./result-CCFe5xiA.js";
import { f as toneOf, o as outcomeText } from "./deploy-summary-D6yvmztA.js";
import { n as rolloutMarkdown } from "./deploy-ClFkx5aP.js";
import { t as reviewSarif } from "./sarif-DCoUqEd9.js";
import { n as rolloutText } from "./deploy-DSmyuE9B.js";
import { U as UsageError, Y as styleOf, Z as code, p as append, v as unique } from "./start-DHjg1DnX.js";
import { t as operatorOf } from "./operator-Ezcd_KAU.js";
import { r as requireReviewedCommit, t as branchObjection } from "./permission-j4TcChkC.js";
import { setTimeout } from "node:timers/promises";
import { a as Thread, i as projectOf, n as digest, o as RESULT_BUDGET } from "./review-comment-DNkxQY0t.js";

// src/github/action/rollout-comment.ts
const MOST_COMMITS = 20;
const LOOKUP_PAUSES_MS = [1e3, 2e3];
const MOST_EDITS = 3;
const SETTLING_MS = 1e3;
async function commentOnRollout(setting, rollout, begun) {
	const isDeploy = rollout.command === "deploy";
	const deployments = isDeploy ? rollout.deployments : rollout.deployments.filter(undidSomething);
	const pushed = (setting.run.payload.commits ?? []).map(({ id }) => id).reverse();
	const commits = isDeploy ? [deployments.find(({ to }) => to)?.to ?? setting.run.sha, ...pushed] : deployments.map((deployment) => undoneCommit(deployment, begun));
	const pauses = isDeploy && deployments.some(isNews) ? LOOKUP_PAUSES_MS : [];
	const pulls = await mergedPulls(setting, unique(commits).filter((sha) => sha !== null), pauses);
	for (const number of pulls) {
		const thread = new Thread(setting.api, number);
		const adopts = isDeploy && number === pulls[0];
		for (let edits = 0; edits < MOST_EDITS; edits++) {
			if (!await tell(setting, thread, {
				...rollout,
				deployments
			}, adopts)) break;
			await setTimeout(SETTLING_MS * (1 + Math.random()));
		}
	}
}
function undidSomething({ outcome, changes }) {
	return outcome === "deployed" && changes.length > 0;
}
function undoneCommit({ target, from }, begun) {
	return begun.find((start) => start.target === target)?.replaced?.commit ?? from;
}
function isNews({ outcome }) {
	return outcome !== "unchanged" && outcome !== "superseded";
}
async function mergedPulls({ api }, commits, pauses) {
	const numbers = /* @__PURE__ */ new Set();
	const look = async (sha) => {
		const { data } = await api.rest.repos.listPullRequestsAssociatedWithCommit({
			...api.repo,
			commit_sha: sha
		});
		for (const { number, merged_at } of data) if (merged_at) numbers.add(number);
	};
	for (const [index, sha] of commits.slice(0, MOST_COMMITS).entries()) {
		await look(sha);
		for (const pause of index === 0 ? pauses : []) if (numbers.size === 0) await setTimeout(pause).then(() => look(sha));
	}
	return [...numbers];
}
async function tell(setting, thread, rollout, adopts) {
	const project = projectOf(setting.inputs);
	const comments = (await thread.ours()).filter(({ content }) => content.marker.project === project);
	const shares = /* @__PURE__ */ new Map();
	for (const deployment of rollout.deployments) {
		const planned = comments.filter(({ content }) => content.marker.targets.includes(deployment.target));
		for (const comment of planned) append(shares, comment, deployment);
		if (planned.length === 0 && adopts && isNews(deployment)) append(shares, comments[0], deployment);
	}
	let edited = false;
	for (const [comment, deployments] of shares) {
		const marker = {
			key: digest([project, setting.inputs.targets]),
			project,
			targets: [],
			head: "",
			run: setting.run.id
		};
		const content = withResult(setting, comment?.content ?? {
			marker,
			review: "",
			results: /* @__PURE__ */ new Map()
		}, {
			...rollout,
			deployments
		});
		if (!comment) await thread.add(content);
		else if (await thread.edit(comment, content)) edited = true;
	}
	return edited;
}
function withResult({ inputs, run }, content, rollout) {
	const { command, deployments } = rollout;
	const key = digest([
		command,
		inputs.environment,
		inputs.targets.toSorted()
	]);
	if (content.results.has(key) && !deployments.some(isNews)) return content;
	const findings = rollout.findings.filter(({ target }) => deployments.some((deployment) => deployment.target === target));
	const [rule, link] = [content.review ? "---\n\n" : "", `\n\n[The run's log](${run.url})`];
	const budget = RESULT_BUDGET - rule.length - link.length;
	const markdown = rolloutMarkdown({
		...rollout,
		findings
	}, {
		budget,
		fullReportUrl: run.url
	});
	return {
		...content,
		results: new Map(content.results).set(key, rule + markdown.trimEnd() + link)
	};
}

// src/github/action/rollout.ts
const RANK = {
	failed: 0,
	restored: 1,
	refused: 2,
	"restart-required": 3,
	held: 4,
	skipped: 5,
	deployed: 6,
	planned: 7,
	superseded: 8,
	unchanged: 9
};
const deployCommand = async (step) => {
	if (step.inputs.to || step.inputs.only.length > 0) throw new UsageError("A deploy takes the whole commit that is checked out. For `to` and `only`, use `command: rollback`.");
	return rollOut(step, deploy);
};
const rollbackCommand = (step) => rollOut(step, rollback);
async function rollOut(step, command) {
	const { config, targets, environment, dryRun, force, to, only } = step.inputs;
	await requireReviewedCommit(step);
	const operator = {
		...await operatorOf(step),
		forbids: await branchObjection(step),
		signal: cancellation()
	};
	const rollout = await command(step.workspace, {
		config,
		targets,
		environment,
		dryRun,
		force,
		to,
		only
	}, operator);
	return {
		...resultOf(rollout),
		comment: dryRun ? void 0 : () => commentOnRollout(step, rollout, operator.ledger.begun)
	};
}
function resultOf(rollout) {
	const { deployments, findings, checks, notices } = rollout;
	const failures = deployments.filter(({ outcome }) => !isSuccess(outcome) && outcome !== "skipped");
	const doubts = deployments.filter((each) => each.outcome === "deployed" && toneOf(each) === "doubtful");
	return {
		report: rollout,
		log: rolloutText(rollout, styleOf(false)),
		markdown: (options) => rolloutMarkdown(rollout, options),
		errors: failures.map(sentenceOn),
		warnings: [...doubts.map(sentenceOn), ...notices],
		findings,
		sarif: checks.length > 0 ? () => reviewSarif(rollout) : void 0,
		changes: deployments.flatMap(({ changes }) => changes),
		targets: deployments.map(({ target }) => target),
		outcome: deployments.map(({ outcome }) => outcome).sort((a, b) => RANK[a] - RANK[b])[0]
	};
}
function sentenceOn(deployment) {
	const { target, environment, reason = "", leftToDo } = deployment;
	return [
		`${code(target)} in ${code(environment)}: ${outcomeText(deployment)}.`,
		reason,
		...leftToDo
	].filter(Boolean).join(" ");
}

export { deployCommand, rollbackCommand };