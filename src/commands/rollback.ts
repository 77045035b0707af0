import type { Operator } from "../deploy/context.ts";
import type { Rollout } from "../deploy/result.ts";
import { aimRollback, type RollbackRequest } from "../deploy/rollback/choose-release.ts";
import { rollOut } from "../deploy/rollout/rollout.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import type { DeployOptions } from "./deploy.ts";
import { openSession } from "./deploy-context.ts";

export type RollbackOptions = DeployOptions & RollbackRequest;

/** Deploys earlier content, with today's deploy settings and today's contracts. */
export async function rollback(workspace: Workspace, options: RollbackOptions, operator: Operator): Promise<Rollout> {
  const session = await openSession(workspace, options, operator);
  return rollOut(session, "rollback", (jobs) => aimRollback(jobs, options), options);
}
