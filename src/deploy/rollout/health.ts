// After a load, nodes must become healthy and stay so. One that was sick beforehand is held to neither.

import type { Release } from "../../model/release.ts";
import { inParallel } from "../../util/parallel.ts";
import { code, listOf } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import type { NodeProgress } from "./load.ts";
import { fail } from "./load.ts";

const PROGRESS_EVERY_MS = 10_000;

/** Why a node that has loaded the release no longer shows it, if so. */
export type Recheck = (progress: NodeProgress) => Promise<string | undefined>;

/** Waits up to the timeout for the check to pass. Returns its last problem if it never does. */
export async function until(
  fleet: Fleet,
  subject: string,
  check: () => Promise<string | undefined>,
): Promise<string | undefined> {
  const { timeout, interval } = fleet.target.deploy;
  const deadline = fleet.now() + timeout;
  for (let reportedAt = Number.NEGATIVE_INFINITY; ; await fleet.sleep(interval)) {
    const problem = await check();
    if (problem === undefined || fleet.now() >= deadline) return problem;
    if (fleet.now() - reportedAt < PROGRESS_EVERY_MS) continue;
    reportedAt = fleet.now();
    fleet.progress(`waiting up to ${Math.ceil((deadline - reportedAt) / 1000)} s for ${subject}. ${problem}`);
  }
}

export function untilHealthy({ node }: NodeProgress, fleet: Fleet, release: Release): Promise<string | undefined> {
  return until(fleet, `${node.label} to be healthy`, () => node.sickness(release));
}

/** Ends with the first node that fails. The `earlier` batches are checked once more at its end. */
export async function holdBatch(
  batch: readonly NodeProgress[],
  earlier: readonly NodeProgress[],
  fleet: Fleet,
  release: Release,
  recheck: Recheck,
): Promise<void> {
  const { health, interval, timeout } = fleet.target.deploy;
  const hasFailed = (): boolean => [...batch, ...earlier].some(({ state }) => state === "failed");
  await inParallel(
    batch,
    async (progress) => {
      progress.state = "holding";
      const sickness = progress.baseline.sickness ? undefined : await untilHealthy(progress, fleet, release);
      if (sickness) fail(progress, `It was not healthy after ${timeout / 1000} s. ${sickness}`);
    },
    batch.length,
  );

  const check = async (progress: NodeProgress): Promise<void> => {
    const problem = (await fellSick(progress, release)) ?? (await recheck(progress));
    if (problem) fail(progress, problem);
  };
  const end = fleet.now() + (health?.hold ?? 0);
  for (let reportedAt = Number.NEGATIVE_INFINITY; fleet.now() < end && !hasFailed(); ) {
    if (fleet.now() - reportedAt >= PROGRESS_EVERY_MS) {
      reportedAt = fleet.now();
      fleet.progress(
        `holding ${listOf(
          batch.map(({ node }) => node.label),
          "and",
          3,
        )} for ${Math.ceil((end - reportedAt) / 1000)} s more`,
      );
    }
    await fleet.sleep(Math.max(0, Math.min(interval, end - fleet.now())));
    await inParallel(fleet.now() < end ? batch : [...batch, ...earlier], check);
  }
  for (const progress of batch) if (progress.state === "holding") progress.state = "done";
}

export async function fellSick({ node, baseline }: NodeProgress, release: Release): Promise<string | undefined> {
  const sickness = baseline.sickness ? undefined : await node.sickness(release);
  return sickness && `It did not stay healthy. ${sickness}`;
}

/** A step for each node that is sick as the run ends. */
export async function stillSick(nodes: readonly NodeProgress[], release: Release): Promise<string[]> {
  const steps = await inParallel(nodes, async ({ node, baseline }) => {
    const sickness = await node.sickness(release);
    return sickness
      ? `See to ${code(node.label)}, which is not healthy${baseline.sickness ? ", and was not before" : ""}. ${sickness}`
      : [];
  });
  return steps.flat();
}
