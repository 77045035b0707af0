import { mn as loadEarlierConfig, or as DEFAULT_ENVIRONMENT, pn as loadConfig, xn as targetsIn } from "./core-BY6_hiwC.js";
import { St as UsageError, dt as code } from "./start-BN6mBizf.js";
import { t as defaultBranch } from "./run-B4xLaoPr.js";

// src/github/action/permission.ts
async function requireReviewedCommit({ run, workspace, clone }) {
	const event = run.payload.workflow_run?.event ?? run.event;
	if (/^(pull_request|merge_group)/.test(event) || run.payload.pull_request) throw new UsageError(`pipegate never deploys or rolls back from a pull request's event, such as ${code(event)}. Deploy on \`push\`.`);
	if (!run.branch) throw new UsageError("pipegate deploys and rolls back from a branch only. Run this on one, not on a tag.");
	const { sha } = await workspace.git.commit("HEAD");
	if (sha === run.sha) return;
	const tip = await clone().tipOf(`refs/heads/${run.branch}`);
	if (tip && await clone().isAncestor(sha, tip)) return;
	throw new UsageError(`The commit that is checked out, ${code(sha.slice(0, 7))}, is not on ${code(run.branch)}. Merge it before it is deployed.`);
}
async function branchRule(step) {
	const { branch } = step.run;
	const main = await defaultBranch(step.run, step.api);
	const appointing = branch === main ? [] : targetsHere(await configOn(step, main), step.inputs);
	return ({ name, deploy }) => {
		const wanted = deploy?.branch ?? main;
		if (branch !== wanted) return `The target ${code(name)} deploys from ${code(wanted)}, not from ${code(branch ?? "a tag")}. Run the workflow there.`;
		const isAppointed = appointing.some((target) => target.name === name && target.deploy?.branch === branch);
		if (branch === main || isAppointed) return void 0;
		return `The config on ${code(main)} does not let ${code(branch)} deploy ${code(name)}. Merge its \`deploy.branch\` there first.`;
	};
}
async function deployingTargets({ workspace, inputs }) {
	const { sha } = await workspace.git.commit("HEAD");
	const config = await loadConfig(workspace, await workspace.at(sha), inputs.config);
	const here = targetsHere(config, inputs).filter(({ deploy }) => deploy);
	return here.length > 0 ? here : config?.targets.filter(({ deploy }) => deploy) ?? [];
}
function targetsHere(config, { environment = DEFAULT_ENVIRONMENT }) {
	return config ? targetsIn(config, environment) : [];
}
async function configOn(step, branch) {
	const tip = await step.clone().tipOf(`refs/heads/${branch}`);
	if (!tip) return void 0;
	await step.clone().commit(tip);
	return loadEarlierConfig(step.workspace, await step.workspace.at(tip), step.inputs.config);
}

export { deployingTargets as n, requireReviewedCommit as r, branchRule as t };