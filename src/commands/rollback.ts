import type { Caller } from "../deploy/context.ts";
import type { Rollout } from "../deploy/result.ts";
import { chooseRollback, type RollbackRequest } from "../deploy/rollback/choose-release.ts";
import { addRevertCommands, type RevertOptions } from "../deploy/rollback/revert-in-git.ts";
import { rollOut } from "../deploy/rollout/rollout.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import type { DeployOptions } from "./deploy.ts";
import { openContext } from "./deploy-context.ts";

export type RollbackOptions = DeployOptions & RollbackRequest & RevertOptions;

/** Deploys earlier content, with today's deploy settings and today's contracts. */
export async function rollback(workspace: Workspace, options: RollbackOptions, caller: Caller): Promise<Rollout> {
  const context = await openContext(workspace, options, caller, { survivesBrokenConfig: options.force });
  let choices: Awaited<ReturnType<typeof chooseRollback>> = new Map();
  const rollout = await rollOut(
    context,
    "rollback",
    async (fleets) => (choices = await chooseRollback(fleets, options)),
    options,
  );
  await addRevertCommands(rollout, choices, workspace, context, options);
  return rollout;
}
