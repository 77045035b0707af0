// Further looks at a node that has shown the content once.

import type { Fleet } from "../fleet.ts";
import type { NodeProgress, Progress } from "./progress.ts";
import type { Verification } from "./verify.ts";
import { verifyRelease } from "./verify.ts";

/** In a graceful reload, old and new workers answer side by side for a moment. */
const OVERLAP_MS = 1000;
/** So many must then agree, which a stale server behind a load balancer would not let happen. */
const LOOKS_AFTER_OVERLAP = 20;

/** Right after a reload, one look that differs says little. */
export async function verifyAgain(
  { loadedAt = Number.NEGATIVE_INFINITY }: NodeProgress,
  fleet: Fleet,
  look: () => Promise<Verification>,
): Promise<Verification> {
  const overlap = loadedAt + OVERLAP_MS - fleet.now();
  let result = await look();
  if (!result.problem || result.observation?.error || overlap <= 0) return result;
  await fleet.sleep(overlap);
  for (let looks = 0; looks < LOOKS_AFTER_OVERLAP && (looks === 0 || !result.problem); looks++) result = await look();
  return result;
}

/** Why a node that has loaded the release no longer shows it, if so. */
export async function recheck(progress: NodeProgress, { fleet, plan }: Progress): Promise<string | undefined> {
  const { node, baseline, seen } = progress;
  const before = baseline.observation?.fingerprint;
  const gone = before !== undefined && before !== seen?.fingerprint ? plan.contents.bygone : [];
  const contents = { ...plan.contents, outgoing: plan.contents.outgoing.filter((other) => !gone.includes(other)) };
  const { observation, problem } = await verifyAgain(progress, fleet, () => verifyRelease(node, contents));
  if (observation?.error) return `It stopped answering. ${problem}`;
  progress.seen = observation;
  progress.hasWavered ||= problem !== undefined;
  return problem && `It stopped showing the content. ${problem}`;
}
