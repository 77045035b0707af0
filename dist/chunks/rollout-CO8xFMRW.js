import { t as deploy } from "./deploy-pyw2QTJc.js";
import { n as titleOf, r as GIT_MODES, t as rollback } from "./rollback-Cr3Hmaao.js";
import { t as cancellation } from "./signals-Dos8DX3c.js";
import { n as isSuccess } from "./result-CCFe5xiA.js";
import { c as outcomeText, m as toneOf } from "./deploy-wording-CIdHZi6B.js";
import { r as rolloutMarkdown } from "./deploy-QZgT454y.js";
import { t as reviewSarif } from "./sarif-DlDzDnRb.js";
import { r as rolloutText } from "./deploy-DlY5JZIm.js";
import { A as append, L as unique, St as UsageError, dt as code, ft as codeList, i as styleOf, wt as explainFailure } from "./start-BN6mBizf.js";
import { t as callerOf } from "./caller-DhiU0fCp.js";
import { r as requireReviewedCommit, t as branchRule } from "./permission-CeDSgm0w.js";
import { C as prose, S as link } from "./findings-CPd8WOIH.js";
import { t as ACTIONS_BOT } from "./api-CcEfXBzU.js";
import { isUtf8 } from "node:buffer";
import { t as GitHubError } from "./errors-Dmd-fht-.js";
import { i as projectOf, n as digest, o as Thread, s as RESULT_BUDGET } from "./review-comment-DdfQctWg.js";

// src/report/markdown/revert.ts
const NO_CHECKS = "A pull request that was opened with the workflow's own token starts no checks by itself. To get them, approve its runs if GitHub holds them for approval, or close it and reopen it. Next time they start at once if `github-token` is an app's token; `PIPEGATE_TRUST` must then name that app wherever another token reads the ledger.";
const STATES = {
	live: "",
	unfinished: " The rollback has not reached every node.",
	refused: " This is not live yet: its files come by someone else's sync, so only merging this turns them back."
};
const MOST_LISTED = 20;
function revertMarkdown(summary) {
	const { environment, actor, runUrl, targets, changedLater, gaps, hasWorkflowToken } = summary;
	const lines = targets.map(({ target, commit, only, isPartial, state }) => {
		const part = only?.length ? `only ${codeList(only)}` : "in part";
		return `${code(target)} goes back, ${isPartial ? part : `to ${code(commit.slice(0, 7))}`}.${STATES[state]}`;
	});
	return [
		`This makes git follow ${link("the rollback", runUrl)} ${prose(`that ${code(actor)} ran in ${code(environment)}.`)}`,
		list(lines),
		changedLater.length > 0 && `**It undoes later commits too.** ${prose(`Since the last deploy, they have changed ${codeList(changedLater, "and", MOST_LISTED)}.`)}`,
		gaps.length > 0 && `**It is not complete.**\n\n${list(gaps)}`,
		"Merging it deploys these files to every environment that follows this branch.",
		hasWorkflowToken && "A pull request that was opened with the workflow's own token starts no checks by itself. To get them, approve its runs if GitHub holds them for approval, or close it and reopen it. Next time they start at once if `github-token` is an app's token; `PIPEGATE_TRUST` must then name that app wherever another token reads the ledger."
	].filter(Boolean).join("\n\n");
}
function list(lines) {
	const rest = lines.length - MOST_LISTED;
	return [...lines.slice(0, MOST_LISTED), ...rest > 0 ? [`And ${rest} more.`] : []].map((line) => `- ${prose(line)}`).join("\n");
}

// src/github/pull-request.ts
var NotOpened = class extends Error {
	permission;
	error;
	constructor(permission, error) {
		super(error.message);
		this.permission = permission;
		this.error = error;
	}
};
async function openPullRequest(api, proposal) {
	const { base, prefix, run, title, body } = proposal;
	const find = (branch) => needing("pull-requests", findPull(api, proposal, branch));
	const earlier = await find();
	if (earlier) return earlier;
	const commit = await needing("contents", createCommit(api, proposal));
	let head = `${prefix}-${run}`;
	if (!await needing("contents", createBranch(api, head, commit.sha))) {
		const older = await find(head);
		if (older) return older;
		if (!await needing("contents", hasSameChange(api, head, commit.tree, base.commit))) {
			head = `${head}-${commit.sha.slice(0, 7)}`;
			await needing("contents", createBranch(api, head, commit.sha));
		}
	}
	const create = async () => {
		const { data } = await api.rest.pulls.create({
			...api.repo,
			base: base.branch,
			head,
			title,
			body
		});
		return {
			url: data.html_url,
			author: data.user?.login,
			state: "new"
		};
	};
	return {
		...await needing("pull-requests", api.createOnce(create, () => find(head))),
		state: "new"
	};
}
async function needing(permission, work) {
	try {
		return await work;
	} catch (error) {
		throw error instanceof GitHubError ? new NotOpened(permission, error) : error;
	}
}
async function findPull(api, { base, prefix, run }, branch) {
	const head = branch && `${api.repo.owner}:${branch}`;
	const { data } = await api.rest.pulls.list({
		...api.repo,
		base: base.branch,
		head,
		state: "all",
		per_page: 100
	});
	const alike = data.filter((one) => one.head.repo?.id === one.base.repo.id && one.head.ref.startsWith(`${prefix}-`));
	const pull = alike.find(({ state }) => state === "open") ?? alike.find((one) => `${one.head.ref}-`.startsWith(`${prefix}-${run}-`));
	return pull && {
		url: pull.html_url,
		author: pull.user?.login,
		state: pull.state === "open" ? "open" : "closed"
	};
}
async function createCommit(api, { base, title, edits }) {
	const entries = [];
	for (const { path, file } of edits) {
		const entry = {
			path,
			mode: GIT_MODES[file?.mode ?? "file"],
			type: "blob"
		};
		const bytes = file?.spliced?.bytes;
		const isText = bytes && bytes.length > 0 && isUtf8(bytes) && !bytes.includes(0);
		if (bytes && !isText) {
			const content = bytes.toString("base64");
			await repeated(api, () => api.rest.git.createBlob({
				...api.repo,
				content,
				encoding: "base64"
			}));
		}
		entries.push(isText ? {
			...entry,
			content: bytes.toString()
		} : {
			...entry,
			sha: file?.id ?? null
		});
	}
	const request = {
		...api.repo,
		base_tree: base.tree,
		tree: entries
	};
	const { sha: tree } = (await repeated(api, () => api.rest.git.createTree(request))).data;
	const { data } = await repeated(api, () => api.rest.git.createCommit({
		...api.repo,
		message: title,
		tree,
		parents: [base.commit]
	}));
	return {
		sha: data.sha,
		tree
	};
}
async function createBranch(api, name, sha) {
	try {
		await repeated(api, () => api.rest.git.createRef({
			...api.repo,
			ref: `refs/heads/${name}`,
			sha
		}));
		return true;
	} catch (error) {
		if (error instanceof GitHubError && /already exists/i.test(error.message)) return false;
		throw error;
	}
}
async function hasSameChange(api, branch, tree, parent) {
	const { data: ref } = await api.rest.git.getRef({
		...api.repo,
		ref: `heads/${branch}`
	});
	const { data: commit } = await api.rest.git.getCommit({
		...api.repo,
		commit_sha: ref.object.sha
	});
	return commit.tree.sha === tree && commit.parents[0]?.sha === parent;
}
function repeated(api, send) {
	return api.createOnce(send, async () => void 0);
}

// src/github/action/revert.ts
const LONGEST_COMMANDS = 3e3;
async function proposeRevert(step, rollout, planner, signal) {
	const deployments = rollout.deployments.filter(({ target }) => planner.targets.some((one) => one.target === target));
	const note = (text) => {
		deployments[0]?.notes.push(text);
		return text;
	};
	const tell = (text) => step.runner.annotate("notice", note(text));
	let edits = [];
	try {
		if (signal.aborted) throw new UsageError("The run was cancelled.");
		const base = await tipOf(step);
		const reverts = await planner.plan(base.commit);
		const gaps = reverts.flatMap((revert) => revert.gaps);
		if (reverts.every((revert) => revert.edits.length === 0)) {
			if (gaps.length > 0) throw new UsageError(gaps.join(" "));
			for (const deployment of deployments) deployment.commands &&= [];
			tell(`${code(base.branch)} already has the content of this rollback, so no pull request was opened.`);
			return [];
		}
		const proposal = await proposalOf(step, base, reverts, planner, deployments);
		edits = proposal.edits;
		const { url, author, state } = await openPullRequest(step.api, proposal);
		if (state === "closed") return [note(`This run's revert pull request, ${url}, is no longer open, and git does not say what is live.`)];
		for (const deployment of deployments) deployment.revertUrl = url;
		step.runner.annotate("notice", `The revert pull request ${state === "new" ? "is" : "was open already:"} ${url}`);
		if (author === "github-actions[bot]") tell(NO_CHECKS);
		return gaps.map((gap) => `The revert pull request is not complete. ${gap}`);
	} catch (error) {
		const cause = note(`No revert pull request was opened. ${causeOf(error, edits)}`);
		const commands = deployments.flatMap((deployment) => deployment.commands ?? []).join("\n");
		if (!commands) return [cause];
		return [`${cause} To revert by hand, run${commands.length <= LONGEST_COMMANDS ? `:\n${commands}` : " the git commands in the log."}`];
	}
}
async function tipOf({ run, clone, workspace }) {
	const branch = run.branch;
	const commit = await clone().tipOf(`refs/heads/${branch}`);
	if (!commit) throw new UsageError(`The branch ${code(branch)} no longer exists.`);
	await clone().commit(commit);
	return {
		branch,
		commit,
		tree: (await workspace.git.run("rev-parse", `${commit}^{tree}`)).trim()
	};
}
async function proposalOf({ api, inputs, run }, base, reverts, planner, deployments) {
	const changedLater = /* @__PURE__ */ new Set();
	for (const revert of reverts) for (const path of await planner.changedLater(revert, base.commit)) changedLater.add(path);
	const targets = reverts.map(({ target, release: { content, only } }) => {
		const { outcome } = deployments.find((deployment) => deployment.target === target);
		const state = outcome === "refused" ? outcome : outcome === "failed" ? "unfinished" : "live";
		return {
			target,
			commit: content.commit,
			only,
			isPartial: content.patched !== void 0,
			state
		};
	});
	const body = revertMarkdown({
		environment: deployments[0].environment,
		actor: run.actor,
		runUrl: run.url,
		targets,
		changedLater: [...changedLater],
		gaps: reverts.flatMap(({ gaps }) => gaps),
		hasWorkflowToken: await api.login() === ACTIONS_BOT
	});
	const contents = reverts.map(({ target, release }) => [
		target,
		release.content.digest,
		...release.executables
	].join());
	return {
		base,
		prefix: `pipegate/revert-${digest([
			base.branch,
			projectOf(inputs),
			contents.sort()
		])}`,
		run: String(run.id),
		title: titleOf(reverts),
		body,
		edits: [...new Map(reverts.flatMap(({ edits }) => edits).map((edit) => [edit.path, edit])).values()]
	};
}
function causeOf(error, edits) {
	if (!(error instanceof NotOpened)) return explainFailure(error);
	const { message, problem, isPassing } = error.error;
	if (isPassing) return `${message} Run this job again: it goes no further back.`;
	if (/not permitted to create/i.test(message)) return `${message} In the repository's settings, under Actions, General, turn on "Allow GitHub Actions to create and approve pull requests", or give \`github-token\` an app's token.`;
	if (error.permission === "contents" && edits.some(({ path }) => path.startsWith(".github/workflows/"))) return `${message} It changes a workflow file, which the workflow's own token may not. Give \`github-token\` the token of an app that may write contents and workflows.`;
	if (problem === "refused") return `${message} Check that the repository's rules allow a branch below \`pipegate/\`.`;
	return `${message} It takes \`contents: write\` and \`pull-requests: write\`. Give the job \`${error.permission}: write\`.`;
}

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
		deployments[0]?.environment,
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
		fullReportUrl: run.url,
		manual: run.manual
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
	if (step.inputs.revert) throw new UsageError("`revert` follows a rollback. Use it with `command: rollback`.");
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
	let planner;
	const onRevert = (given) => {
		planner = given;
	};
	const options = {
		config,
		targets,
		environment,
		dryRun,
		force,
		to,
		only,
		onRevert
	};
	const rollout = await command(step.workspace, options, caller);
	const warnings = step.inputs.revert && !dryRun && planner ? await proposeRevert(step, rollout, planner, caller.signal) : [];
	const shown = caller.conceal.report(rollout);
	return {
		...resultOf(step, shown, warnings),
		report: rollout,
		comment: dryRun ? void 0 : () => commentOnRollout(step, shown, caller.ledger.begun)
	};
}
function resultOf({ run: { manual } }, rollout, warnings) {
	const { deployments, findings, checks, notices } = rollout;
	const failures = deployments.filter(({ outcome }) => !isSuccess(outcome) && outcome !== "skipped");
	const doubts = deployments.filter((each) => each.outcome === "deployed" && toneOf(each) === "doubtful");
	return {
		report: rollout,
		log: rolloutText(rollout, styleOf(false)),
		markdown: (options) => rolloutMarkdown(rollout, {
			...options,
			manual
		}),
		errors: failures.map(sentenceOn),
		warnings: [
			...warnings,
			...doubts.map(sentenceOn),
			...notices
		],
		findings,
		sarif: checks.length > 0 ? () => reviewSarif(rollout, manual) : void 0,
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