// The alert for a deploy or a rollback that ends with no report. Its cause may be the very config that names the webhook.

import { loadEarlierConfig, parseConfig } from "../config/load.ts";
import { type Commits, localCommits } from "../deploy/commits.ts";
import type { Caller } from "../deploy/context.ts";
import { REAL_HOST } from "../deploy/io/host.ts";
import { Variables } from "../deploy/io/variables.ts";
import type { Rollout } from "../deploy/result.ts";
import { alertOnError } from "../deploy/rollout/alert.ts";
import { DEFAULT_ENVIRONMENT } from "../model/config.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { child, entriesOf, type Node, textOf } from "../syntax/node.ts";
import type { DeployOptions } from "./deploy.ts";

/** How far back to look for a config that can be used. */
const MOST_COMMITS = 10;

/** Does the work, and throws what that throws. */
export async function alertingOnError<Result>(
  workspace: Workspace,
  command: Rollout["command"],
  { config, targets = [], environment = DEFAULT_ENVIRONMENT, dryRun }: DeployOptions,
  caller: Pick<Caller, "env" | "commits" | "host" | "runUrl" | "progress" | "onSecret">,
  work: () => Promise<Result>,
): Promise<Result> {
  async function alert(error: unknown): Promise<string[]> {
    const commits = caller.commits ?? localCommits(workspace);
    const written = await alertingConfig(workspace, commits, config);
    const names = targets.length > 0 ? targets : [...entriesOf(child(written, "targets")).keys()];
    const subject = { target: names.join(", "), environment, to: (await commits.find("HEAD")) ?? null };
    return alertOnError(error, command, subject, {
      ...caller,
      config: { alerts: { webhookEnv: textOf(child(written, "alerts", "webhook-env")) } },
      variables: new Variables(caller.env, caller.onSecret),
      host: caller.host ?? REAL_HOST,
    });
  }

  try {
    return await work();
  } catch (error) {
    // What keeps the alert from going out is most likely the error itself, which the caller is about to show.
    for (const notice of dryRun ? [] : await alert(error).catch(() => [])) caller.progress?.(notice);
    throw error;
  }
}

/** HEAD's if that is valid or names a webhook all the same, and else the latest that does. */
async function alertingConfig(workspace: Workspace, commits: Commits, typed?: string): Promise<Node | undefined> {
  for (let back = 0; back < MOST_COMMITS; back++) {
    const commit = await commits.find(`HEAD~${back}`);
    if (!commit) break;
    const files = await commits.at(commit);
    const written = (await parseConfig(workspace, files, typed).catch(() => undefined))?.parsed.roots[0];
    if (child(written, "alerts", "webhook-env") || (await loadEarlierConfig(workspace, files, typed))) return written;
  }
  return undefined;
}
