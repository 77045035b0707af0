// What follows a rollback: git is to say what is live.

import { isDeepStrictEqual } from "node:util";
import { asWritten, type Release } from "../../model/release.ts";
import type { Git } from "../../snapshot/git.ts";
import type { Workspace } from "../../snapshot/workspace.ts";
import { explainFailure } from "../../util/errors.ts";
import { codeList } from "../../util/words.ts";
import type { DeployContext } from "../context.ts";
import type { Fleet } from "../fleet.ts";
import { successes } from "../ledger/ledger.ts";
import type { Deployment } from "../result.ts";
import type { Part } from "../rollout/rollout.ts";
import { commandsFor } from "./commands.ts";
import { type Revert, RevertPlanner, type RolledBack } from "./planner.ts";

const NOTHING_TO_REVERT = "HEAD has no file of this target left to revert.";

export interface RevertOptions {
  force?: boolean;
  /** Is handed the means to revert on another commit than HEAD, if there is a target to revert. */
  onRevert?(planner: RevertPlanner): void;
}

/** Gives each target that git should follow the commands for that. Whatever fails here, the rollback stands. */
export async function addRevertCommands(
  parts: readonly Part[],
  workspace: Workspace,
  context: DeployContext,
  { force, onRevert }: RevertOptions,
): Promise<void> {
  const chosen = new Map<string, Deployment>();
  try {
    const targets: RolledBack[] = [];
    for (const { fleet, release: meant, result, deployment } of parts) {
      const release = result.onlyByGit ?? (meant && wentBack(deployment, meant, fleet, force) ? meant : undefined);
      if (!release) continue;
      chosen.set(deployment.target, deployment);
      targets.push({ target: deployment.target, release: asWritten(release), lastDeployed: () => lastDeployed(fleet) });
    }
    if (targets.length === 0) return;
    const planner = new RevertPlanner(workspace.git, context, targets);
    onRevert?.(planner);
    for (const revert of await planner.plan(context.head)) {
      const deployment = chosen.get(revert.target) as Deployment;
      deployment.notes.push(...revert.gaps, ...(await uncommitted(revert, workspace.git)));
      if (revert.edits.length > 0) deployment.commands = commandsFor(revert);
      else if (revert.gaps.length === 0 && deployment.outcome === "refused") deployment.notes.push(NOTHING_TO_REVERT);
    }
  } catch (error) {
    const note = context.variables.redact(`The git commands that revert this are unknown. ${explainFailure(error)}`);
    for (const { notes } of chosen.values()) notes.push(note);
  }
}

/** A target that only stood by is left out, as git may have a change for it that is yet to be deployed. */
function wentBack({ outcome }: Deployment, release: Release, { history, live }: Fleet, force?: boolean): boolean {
  if (outcome !== "deployed" && outcome !== "unchanged" && !(outcome === "failed" && force)) return false;
  return (
    history.unsettled.length > 0 ||
    (history.live?.start.action === "rollback" && history.live.start.replaced !== undefined) ||
    live?.content.digest !== release.content.digest ||
    !isDeepStrictEqual(live.executables, release.executables)
  );
}

async function lastDeployed({ history }: Fleet): Promise<string | undefined> {
  const { value } = await successes(history.records.filter(({ start }) => start.action === "deploy")).next();
  return value?.start.commit;
}

async function uncommitted({ edits }: Revert, git: Git): Promise<string[]> {
  if (edits.length === 0) return [];
  const rows = await git.run("status", "--porcelain", "-z", "--no-renames", "--untracked-files=all");
  const changed = new Set(rows.split("\0").map((row) => row.slice(3)));
  const paths = edits.map(({ path }) => path).filter((path) => changed.has(path));
  return paths.length > 0 ? [`The git commands overwrite what is not committed in ${codeList(paths)}.`] : [];
}
