// An unchanged deploy records its commit, so that the run for an older one is superseded.

import { isDeepStrictEqual } from "node:util";
import type { Release } from "../../model/release.ts";
import type { Fleet } from "../fleet.ts";
import type { Confirmed, Ledger, Recorded } from "../ledger/ledger.ts";
import type { Result } from "../rules/outcome.ts";
import { recorded, startOf, unrecorded } from "./record.ts";

interface Unchanged {
  fleet: Fleet;
  release: Release;
  result: Result;
}

/** Gives the results that change, as their record could not be made. */
export async function recordUnchanged(targets: readonly Unchanged[], ledger: Ledger): Promise<Map<Fleet, Result>> {
  const due: (Unchanged & Confirmed & { isRoutine: boolean })[] = [];
  for (const { fleet, release, result } of targets) {
    const { live } = fleet.history;
    if (!live || (live.start.commit === release.commit && !fleet.inheritance.renamed)) continue;
    const { content, awaitsRestart, extent } = live.start;
    const start = { ...(await startOf(fleet, release, "deploy")), content, awaitsRestart, extent };
    const confirmed = { start, verified: result.verified === true };
    due.push({ fleet, release, result, ...confirmed, isRoutine: await isRoutine(confirmed, live) });
  }

  const results = new Map<Fleet, Result>();
  const routine = due.filter(({ isRoutine }) => isRoutine);
  const together = ledger.confirm && routine.length > 1 ? routine : [];
  try {
    if (together.length > 0) await ledger.confirm?.(together.map(({ start, verified }) => ({ start, verified })));
  } catch (error) {
    for (const { fleet } of together) results.set(fleet, unrecorded(error));
  }
  for (const { fleet, start, result } of due.filter((one) => !together.includes(one)))
    results.set(fleet, await recorded(fleet, start, async () => result));
  return results;
}

/** Whatever is new, such as the end of a hold, gets a record of the target's own, which every release reads. */
async function isRoutine({ start, verified }: Confirmed, live: Recorded): Promise<boolean> {
  return (
    live.start.action === "deploy" &&
    start.formerly === undefined &&
    start.keepsHolds === live.start.keepsHolds &&
    isDeepStrictEqual(start.nodes, live.start.nodes) &&
    verified === (await live.ending())?.verified
  );
}
