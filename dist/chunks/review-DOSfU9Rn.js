import { i as check } from "./check-DlFSj8jx.js";
import { Ft as alikeUnchecked, It as uncheckedSentence, an as worthShowing, en as differs, f as planCommits, o as reviewText, un as isPlan } from "./core-BY6_hiwC.js";
import { n as reviewMarkdown } from "./review-BN2JwObx.js";
import { t as reviewSarif } from "./sarif-DlDzDnRb.js";
import { St as UsageError, dt as code, i as styleOf, y as isCommitId } from "./start-BN6mBizf.js";
import { a as acceptedIn, r as livePull, t as commentOnReview } from "./review-comment-DdfQctWg.js";
import { n as lineUrl, t as defaultBranch } from "./run-B4xLaoPr.js";
import { t as requireUnprivileged } from "./trust-CK5jZvP7.js";

// src/github/action/range.ts
async function rangeOf(step) {
	const range = await (step.inputs.base ? namedRange(step, step.inputs.base) : eventRange(step));
	await step.clone().commit(range.head);
	if (range.base) await step.clone().commit(range.base);
	return range;
}
async function namedRange({ run: { payload }, workspace, clone }, base) {
	const head = payload.pull_request?.head.sha ?? (await workspace.git.commit("HEAD")).sha;
	const tip = await clone().resolve(base);
	if (!tip) throw new UsageError(`Unknown revision ${code(base)}. Set \`base\` to a branch, a tag or a commit.`);
	return sinceFork(clone(), tip.sha, head, base);
}
async function eventRange(step) {
	const { pull_request: pull, merge_group: group } = step.run.payload;
	if (group) return {
		base: group.base_sha,
		head: group.head_sha
	};
	return pull ? pullRange(step, pull) : branchRange(step);
}
async function pullRange({ run, clone }, { number, head, base, merged }) {
	let branchTip;
	const baseTip = () => branchTip ??= clone().tipOf(`refs/heads/${base.ref}`).then((tip) => tip ?? base.sha);
	const asMerge = async (sha) => {
		const [parent, second] = sha && (await clone().find(sha))?.parents || [];
		if (!sha || !parent || second !== head.sha) return void 0;
		return parent === base.sha && !run.payload.changes?.base || await standsFor(clone(), parent, await baseTip(), head.sha) ? {
			base: parent,
			head: sha
		} : void 0;
	};
	const merge = await asMerge(run.sha) ?? await asMerge(await clone().tipOf(`refs/pull/${number}/merge`));
	if (merge) return merge;
	const range = await sinceFork(clone(), merged ? base.sha : await baseTip(), head.sha, base.ref);
	return range.base === head.sha ? sinceFork(clone(), base.sha, head.sha, base.ref) : range;
}
async function standsFor(clone, parent, tip, head) {
	if (parent === tip) return true;
	if (!await clone.isAncestor(parent, tip)) return false;
	const fork = await clone.mergeBase(tip, head);
	return fork === void 0 || fork === head || clone.isAncestor(fork, parent);
}
async function branchRange({ run, api, workspace, clone }) {
	const head = (await workspace.git.commit("HEAD")).sha;
	const main = await defaultBranch(run, api);
	const { before = "" } = run.payload;
	if (run.event === "push" && run.branch === main) return sincePush(clone(), before, head);
	const tip = await clone().tipOf(`refs/heads/${main}`);
	const fork = tip && await clone().mergeBase(tip, head);
	if (fork !== head) return {
		base: fork,
		head
	};
	if (isCommitId(before)) return sincePush(clone(), before, head);
	return {
		base: head,
		head,
		notice: `This commit is already on ${code(main)}, so nothing was checked. Set \`base\`, or use \`command: check\`.`
	};
}
async function sincePush(clone, before, head) {
	if (!isCommitId(before)) return { head };
	if (await clone.find(before)) return {
		base: before,
		head
	};
	return {
		head,
		notice: "The repository no longer has the commit before this push, so everything counts as added."
	};
}
async function sinceFork(clone, tip, head, name) {
	const base = await clone.mergeBase(tip, head);
	if (base) return {
		base,
		head
	};
	throw new UsageError(`${code(name)} and ${code(head)} share no history. Name another \`base\`.`);
}

// src/github/action/review.ts
const planCommand = async (step) => {
	const { config, targets, environment } = step.inputs;
	const validateAs = await validatingCaller(step);
	const { notice, ...range } = await rangeOf(step);
	const options = {
		config,
		targets,
		environment,
		validateAs,
		accept: await acceptances(step)
	};
	const planned = await planCommits(step.workspace, range, options);
	const plan = planned.targets.some(({ runtime }) => runtime !== void 0) ? await (await import("./forecast-0pE-b9BV.js")).forecast(step, planned) : planned;
	return resultOf(step, notice ? {
		...plan,
		notices: [notice, ...plan.notices]
	} : plan, range);
};
const checkCommand = async (step) => {
	const { config, targets, environment } = step.inputs;
	const validateAs = await validatingCaller(step);
	await requirePullCheckedOut(step);
	return resultOf(step, await check(step.workspace, {
		config,
		targets,
		environment,
		validateAs
	}), { head: step.run.sha });
};
async function validatingCaller(step) {
	if (!step.inputs.validate) return void 0;
	requireUnprivileged(step, "The input `validate`");
	return (await import("./caller-BLyet6J4.js")).reachOf(step);
}
async function requirePullCheckedOut({ run, workspace }) {
	if (run.event !== "pull_request_target") return;
	const { sha, parents } = await workspace.git.commit("HEAD");
	if ([sha, parents[1]].includes(run.payload.pull_request?.head.sha)) return;
	throw new UsageError("On `pull_request_target` the checkout holds nothing of the pull request. Use `command: plan`, which fetches it as data.");
}
async function acceptances(step) {
	const pull = step.run.payload.pull_request;
	return pull ? acceptedIn((await livePull(step, pull) ?? pull).body ?? "") : "all";
}
function resultOf(step, review, { head, base = head }) {
	const findings = worthShowing(review);
	const changes = isPlan(review) ? review.changes : [];
	const targets = review.targets.map(({ name }) => name);
	const markdown = (options) => reviewMarkdown(review, {
		...options,
		manual: step.run.manual,
		lineUrl: (file, line, side) => lineUrl(step.run, side === "base" ? base : head, file, line)
	});
	const hasResults = isPlan(review) && Boolean(review.runs || review.metrics);
	const warnings = alikeUnchecked(review).map(uncheckedSentence);
	const isNews = !review.ok || hasResults || [
		changes,
		findings,
		warnings,
		review.notices
	].some(({ length }) => length);
	return {
		report: review,
		log: reviewText(review, styleOf(false)),
		markdown,
		warnings,
		findings,
		sarif: () => reviewSarif(review, step.run.manual),
		changes,
		changed: isPlan(review) && differs(review),
		targets,
		comment: () => commentOnReview(step, {
			markdown,
			targets,
			isNews
		})
	};
}

export { planCommand as n, requirePullCheckedOut as r, checkCommand as t };