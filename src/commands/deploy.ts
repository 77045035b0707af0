import type { Caller } from "../deploy/context.ts";
import type { Fleet } from "../deploy/fleet.ts";
import { releaseOf, sourceOf } from "../deploy/release.ts";
import type { Rollout } from "../deploy/result.ts";
import type { Choose, RolloutOptions } from "../deploy/rollout/rollout.ts";
import { rollOut } from "../deploy/rollout/rollout.ts";
import type { Result } from "../deploy/rules/outcome.ts";
import { ifOutdated } from "../deploy/rules/outcome.ts";
import type { Release } from "../model/release.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import type { DeploySelection } from "./deploy-context.ts";
import { openContext } from "./deploy-context.ts";

export type DeployOptions = DeploySelection & RolloutOptions;

/** Makes the commit at HEAD live. */
export async function deploy(workspace: Workspace, options: DeployOptions, caller: Caller): Promise<Rollout> {
  const context = await openContext(workspace, options, caller);
  const choose: Choose = async (fleets) =>
    new Map(await Promise.all(fleets.map(async (fleet) => [fleet, await releaseFor(fleet, options)] as const)));
  return rollOut(context, "deploy", choose, options);
}

async function releaseFor({ target, context, history }: Fleet, { force }: RolloutOptions): Promise<Release | Result> {
  const { head, commits, files } = context;
  const live = history.live?.start.commit;
  if (live && live !== head && !force) {
    const position = !(await commits.find(live))
      ? "missing"
      : (await commits.isAncestor(head, live))
        ? "newer"
        : "older";
    const outdated = ifOutdated({ live, position, unsettled: history.unsettled[0]?.start });
    if (outdated) return { ...outdated, to: head };
  }
  return releaseOf(target, sourceOf(target, head), files);
}
