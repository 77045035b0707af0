import { t as deploy } from "./deploy-BdCWIotN.js";
import { t as rollback } from "./rollback-DWLE5dTN.js";
import { t as cancellation } from "./signals-CkYDUqfm.js";
import { n as isSuccess } from "./result-CCFe5xiA.js";
import { f as toneOf, o as outcomeText } from "./deploy-wording-B2UaMGHB.js";
import { n as rolloutMarkdown } from "./deploy-B22A9kEH.js";
import { t as reviewSarif } from "./sarif-ngSbryoD.js";
import { n as rolloutText } from "./deploy-Mswb2lJh.js";
import { T as append, i as styleOf, j as unique, rt as code, ut as UsageError } from "./start-D8HaSjyI.js";
import { t as callerOf } from "./caller-C5HAWEkk.js";
import { r as requireReviewedCommit, t as branchRule } from "./permission-hunrs_Ih.js";
import { a as Thread, i as projectOf, n as digest, o as RESULT_BUDGET } from "./review-comment-DXsijkIz.js";

// src/github/action/rollout-comment.ts
const MOST_COMMITS = 20;
const LOOKUP_PAUSES_SECONDS = [1, 2];
const MOST_EDITS = 3;
const SETTLING_SECONDS = 1;
async function commentOnRollout(context, rollout, begun) {
	const isDeploy = rollout.command === "deploy";
	const deployments = isDeploy ? rollout.deployments : rollout.deployments.filter(undidSomething);
	const pushed = (context.run.payload.commits ?? []).map(({ id }) => id).reverse();
	const commits = isDeploy ? [deployments.find(({ to }) => to)?.to ?? context.run.sha, ...pushed] : deployments.map((deployment) => undoneCommit(deployment, begun));
	const pauses = isDeploy && deployments.some(isNews) ? LOOKUP_PAUSES_SECONDS : [];
	const pulls = await mergedPulls(context, unique(commits).filter((sha) => sha !== null), pauses);
	for (const number of pulls) {
		const thread = new Thread(context.api, number);
		const adopts = isDeploy && number === pulls[0];
		for (let edits = 0; edits < MOST_EDITS; edits++) {
			if (!await tell(context, thread, {
				...rollout,
				deployments
			}, adopts)) break;
			await context.api.pause(SETTLING_SECONDS * (1 + Math.random()));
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
		for (const pause of index === 0 ? pauses : []) if (numbers.size === 0) await api.pause(pause).then(() => look(sha));
	}
	return [...numbers];
}
async function tell(context, thread, rollout, adopts) {
	const project = projectOf(context.inputs);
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
			key: digest([project, context.inputs.targets]),
			project,
			targets: [],
			head: "",
			run: context.run.id
		};
		const content = withResult(context, comment?.content ?? {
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
	const caller = {
		...await callerOf(step),
		forbids: await branchRule(step)
	};
	caller.signal ??= cancellation();
	const rollout = await command(step.workspace, {
		config,
		targets,
		environment,
		dryRun,
		force,
		to,
		only
	}, caller);
	return {
		...resultOf(rollout),
		comment: dryRun ? void 0 : () => commentOnRollout(step, rollout, caller.ledger.begun)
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
	const { target, environment, reason = "", nodes, leftToDo } = deployment;
	const missingProof = deployment.outcome === "deployed" ? unique(nodes.map(({ detail }) => detail)).slice(0, 3) : [];
	return [
		`${code(target)} in ${code(environment)}: ${outcomeText(deployment)}.`,
		reason,
		...missingProof,
		...leftToDo
	].filter(Boolean).join(" ");
}

export { deployCommand, rollbackCommand };