import type { Operator } from "../deploy/context.ts";
import { releaseOf } from "../deploy/release.ts";
import type { Rollout } from "../deploy/result.ts";
import type { Goal, Job, RolloutOptions, Verdict } from "../deploy/rollout/job.ts";
import { rollOut } from "../deploy/rollout/rollout.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { code } from "../util/words.ts";
import { type DeploySelection, openSession } from "./deploy-context.ts";

export type DeployOptions = DeploySelection & RolloutOptions;

/** Makes the commit at HEAD live. */
export async function deploy(workspace: Workspace, options: DeployOptions, operator: Operator): Promise<Rollout> {
  const session = await openSession(workspace, options, operator);
  const aim = async (jobs: readonly Job[]) =>
    new Map(await Promise.all(jobs.map(async (job) => [job, await goalOf(job, options)] as const)));
  return rollOut(session, "deploy", aim, options);
}

async function goalOf(
  { fleet: { target, session }, standing }: Job,
  { force }: RolloutOptions,
): Promise<Goal | Verdict> {
  const { head, commits } = session;
  const live = standing.live?.start.commit;
  if (live && live !== head && !force) {
    const liveCommit = code(live.slice(0, 7));
    if (!(await commits.find(live))) {
      return {
        outcome: "refused",
        to: head,
        reason: `The live commit ${liveCommit} is not in this clone, so it may be newer than this one. Fetch it, or deploy with \`--force\`.`,
      };
    }
    if (await commits.isAncestor(head, live))
      return { outcome: "superseded", to: head, reason: `The newer commit ${liveCommit} is already live.` };
  }
  return { release: await releaseOf(target, { commit: head, files: target.files, root: target.root }, session.files) };
}
