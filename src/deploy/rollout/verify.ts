// Holds a node against the release, or against what a restore returns to.

import type { Release } from "../../model/release.ts";
import type { Observation } from "../../model/runtime.ts";
import type { Fleet } from "../fleet.ts";
import type { FleetNode } from "../nodes/node.ts";
import { mismatchIn } from "../rules/proof.ts";
import type { Contents } from "./contents.ts";
import type { NodeProgress, Progress } from "./progress.ts";

/** In a graceful reload, old and new workers answer side by side for a moment. */
const OVERLAP_MS = 1000;
/** So many must then agree, which a stale server behind a load balancer would not let happen. */
const LOOKS_AFTER_OVERLAP = 20;

export interface Verification {
  observation?: Observation;
  /** Why the node is not there yet. */
  problem?: string;
}

export function verifyRelease(node: FleetNode, contents: Contents): Promise<Verification> {
  const { to, from, leftovers } = contents;
  return verify(node, to, [from ?? [], leftovers].flat(), contents);
}

export function verifyPrevious(node: FleetNode, contents: Contents): Promise<Verification> {
  const { to, previous, from, leftovers, outgoing } = contents;
  return verify(node, previous ?? from ?? to, [to, ...leftovers], { ...contents, outgoing: [to, ...outgoing] });
}

/** Whether the node has what the ledger says, before anything is touched. */
export function verifyLive(node: FleetNode, contents: Contents): Promise<Verification> {
  return verify(node, contents.from ?? contents.to, contents.leftovers, contents);
}

/** A reload is to unload what only the `replaced` releases have. */
async function verify(
  node: FleetNode,
  release: Release,
  replaced: readonly Release[],
  { outgoing, isForeign }: Contents,
): Promise<Verification> {
  const seen = await node.observe(
    release,
    outgoing.filter((other) => other !== release),
  );
  const observation = seen?.retained ? { ...seen, retained: seen.retained.filter((name) => !isForeign(name)) } : seen;
  const removed = new Set(node.driver.keepsRemoved ? [] : replaced.flatMap(({ files }) => [...files.keys()]));
  return { observation, problem: mismatchIn(observation, removed) };
}

/** For a node that has shown the content already. Right after its reload, one look that differs says little. */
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
