import type { Caller } from "../deploy/context.ts";
import type { Rollout } from "../deploy/result.ts";
import { addRevertCommands, type RevertOptions } from "../deploy/revert/follow.ts";
import { chooseRollback, type RollbackRequest } from "../deploy/rollback/choose-release.ts";
import { rollOut } from "../deploy/rollout/rollout.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import type { DeployOptions } from "./deploy.ts";
import { openContext } from "./deploy-context.ts";

export type RollbackOptions = DeployOptions & RollbackRequest & RevertOptions;

/** Deploys earlier content, with today's deploy settings and today's contracts. */
export async function rollback(workspace: Workspace, options: RollbackOptions, caller: Caller): Promise<Rollout> {
  const context = await openContext(workspace, options, caller, { survivesBrokenConfig: options.force });
  return rollOut(context, "rollback", (fleets) => chooseRollback(fleets, options), {
    ...options,
    afterwards: (parts) => addRevertCommands(parts, workspace, context, options),
  });
}
