// Which runs may change a runtime: those of a target's own branch, with a commit of that branch checked out.

import { targetsIn } from "../../config/environments.ts";
import { loadConfig, loadEarlierConfig } from "../../config/load.ts";
import { type Config, DEFAULT_ENVIRONMENT, type Target } from "../../model/config.ts";
import { UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import type { Inputs } from "./inputs.ts";
import { defaultBranch } from "./run.ts";
import type { Step } from "./step.ts";

type BranchRule = (target: Target) => string | undefined;

/** Throws unless the event and the checkout are ones to deploy from. */
export async function requireReviewedCommit({ run, workspace, clone }: Step): Promise<void> {
  // A `workflow_run` has the default branch as its ref, whatever set it off.
  const event = run.payload.workflow_run?.event ?? run.event;
  if (/^(pull_request|merge_group)/.test(event) || run.payload.pull_request) {
    throw new UsageError(
      `pipegate never deploys or rolls back from a pull request's event, such as ${code(event)}. Deploy on \`push\`.`,
    );
  }
  if (!run.branch)
    throw new UsageError("pipegate deploys and rolls back from a branch only. Run this on one, not on a tag.");
  const { sha } = await workspace.git.commit("HEAD");
  if (sha === run.sha) return;
  const tip = await clone().tipOf(`refs/heads/${run.branch}`);
  if (tip && (await clone().isAncestor(sha, tip))) return;
  throw new UsageError(
    `The commit that is checked out, ${code(sha.slice(0, 7))}, is not on ${code(run.branch)}. Merge it before it is deployed.`,
  );
}

/** Says of a target why this run's branch may not deploy it, if so. */
export async function branchRule(step: Step): Promise<BranchRule> {
  const { branch } = step.run;
  const main = await defaultBranch(step.run, step.api);
  // Otherwise any branch could appoint itself, by an edit that nobody has reviewed.
  const appointing = branch === main ? [] : targetsHere(await configOn(step, main), step.inputs);
  return ({ name, deploy }) => {
    const wanted = deploy?.branch ?? main;
    if (branch !== wanted) {
      return `The target ${code(name)} deploys from ${code(wanted)}, not from ${code(branch ?? "a tag")}. Run the workflow there.`;
    }
    const isAppointed = appointing.some((target) => target.name === name && target.deploy?.branch === branch);
    if (branch === main || isAppointed) return undefined;
    return `The config on ${code(main)} does not let ${code(branch)} deploy ${code(name)}. Merge its \`deploy.branch\` there first.`;
  };
}

/**
 * The targets that the checked-out commit deploys to this environment. If it deploys only to others, those: the name
 * may be mistyped, which the command then says.
 */
export async function deployingTargets({ workspace, inputs }: Step): Promise<Target[]> {
  const { sha } = await workspace.git.commit("HEAD");
  const config = await loadConfig(workspace, await workspace.at(sha), inputs.config);
  const here = targetsHere(config, inputs).filter(({ deploy }) => deploy);
  return here.length > 0 ? here : (config?.targets.filter(({ deploy }) => deploy) ?? []);
}

function targetsHere(config: Config | undefined, { environment = DEFAULT_ENVIRONMENT }: Inputs): Target[] {
  return config ? targetsIn(config, environment) : [];
}

async function configOn(step: Step, branch: string): Promise<Config | undefined> {
  const tip = await step.clone().tipOf(`refs/heads/${branch}`);
  if (!tip) return undefined;
  await step.clone().commit(tip);
  // A config that is missing or broken there appoints no branch.
  return loadEarlierConfig(step.workspace, await step.workspace.at(tip), step.inputs.config);
}
