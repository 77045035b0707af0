import type { Selection } from "../config/resolve.ts";
import type { Caller } from "../deploy/context.ts";
import type { Fleet } from "../deploy/fleet.ts";
import { releaseOf, sourceOf } from "../deploy/release.ts";
import type { Rollout } from "../deploy/result.ts";
import { ifOvertaken } from "../deploy/rollout/order.ts";
import type { Choose, RolloutOptions } from "../deploy/rollout/rollout.ts";
import { rollOut } from "../deploy/rollout/rollout.ts";
import type { Result } from "../deploy/rules/outcome.ts";
import type { Release } from "../model/release.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { openContext } from "./deploy-context.ts";

export type DeployOptions = Selection & RolloutOptions;

/** Makes the commit at HEAD live. */
export async function deploy(workspace: Workspace, options: DeployOptions, caller: Caller): Promise<Rollout> {
  const context = await openContext(workspace, options, caller);
  const choose: Choose = async (fleets) =>
    new Map(await Promise.all(fleets.map(async (fleet) => [fleet, await releaseFor(fleet, options)] as const)));
  return rollOut(context, "deploy", choose, options);
}

async function releaseFor(fleet: Fleet, { force = false }: RolloutOptions): Promise<Release | Result> {
  const { target, context } = fleet;
  const overtaken = await ifOvertaken(fleet, force);
  return overtaken
    ? { ...overtaken, to: context.head }
    : releaseOf(target, sourceOf(target, context.head), context.files);
}
