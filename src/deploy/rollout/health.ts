// After a load, nodes must become healthy and stay so. One that was sick beforehand is held to neither.

import type { Release } from "../../model/release.ts";
import { inParallel } from "../../util/parallel.ts";
import { code, listOf } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import type { NodeProgress, Progress } from "./progress.ts";
import { countdown, fail, hasFailed, until } from "./progress.ts";
import { recheck } from "./recheck.ts";

export function untilHealthy({ node }: NodeProgress, fleet: Fleet, release: Release): Promise<string | undefined> {
  return until(fleet, `${node.label} to be healthy`, () => node.sickness(release));
}

/** Ends with the first node that fails. The `earlier` batches are checked once more at its end. */
export async function holdBatch(
  batch: readonly NodeProgress[],
  earlier: readonly NodeProgress[],
  progress: Progress,
): Promise<void> {
  const { fleet, plan } = progress;
  const { health, interval, timeout } = fleet.target.deploy;
  // Nothing says when such a node has loaded, and until then its health is that of the old content.
  if (health && batch.some(({ seen }) => !seen)) await fleet.sleep(interval);
  const becomeHealthy = async (one: NodeProgress): Promise<void> => {
    one.state = "holding";
    const sickness = one.baseline.sickness ? undefined : await untilHealthy(one, fleet, plan.contents.to);
    if (sickness) fail(one, `It was not healthy after ${timeout / 1000} s. ${sickness}`);
  };
  await inParallel(batch, becomeHealthy, batch.length);

  const [end, print] = [fleet.now() + (health?.hold ?? 0), countdown(fleet)];
  const labels = batch.map(({ node }) => node.label);
  while (fleet.now() < end && !progress.nodes.some(hasFailed)) {
    print(end, (seconds) => `holding ${listOf(labels, "and", 3)} for ${seconds} s more`);
    await fleet.sleep(Math.max(0, Math.min(interval, end - fleet.now())));
    await inParallel(fleet.now() < end ? batch : [...batch, ...earlier], async (one) => {
      const problem = (await fellSick(one, plan.contents.to)) ?? (await recheck(one, progress));
      if (problem) fail(one, problem);
    });
  }
  for (const one of batch) if (one.state === "holding") one.state = "done";
}

export async function fellSick({ node, baseline }: NodeProgress, release: Release): Promise<string | undefined> {
  const sickness = baseline.sickness ? undefined : await node.sickness(release);
  return sickness && `It did not stay healthy. ${sickness}`;
}

/** A step for each node that is sick as the run ends. */
export async function stillSick(nodes: readonly NodeProgress[], release: Release): Promise<string[]> {
  const steps = await inParallel(nodes, async ({ node, baseline }) => {
    const sickness = await node.sickness(release);
    const since = baseline.sickness ? ", nor was it before this run" : "";
    return sickness ? `See to ${code(node.label)}, which is not healthy${since}. ${sickness}` : [];
  });
  return steps.flat();
}
