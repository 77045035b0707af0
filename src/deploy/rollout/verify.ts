// Holds a node against the release, or against what a restore returns to.

import type { Release } from "../../model/release.ts";
import type { Observation } from "../../model/runtime.ts";
import type { FleetNode } from "../nodes/node.ts";
import { mismatchIn } from "../rules/proof.ts";
import type { Contents } from "./contents.ts";

const CHANGE_UNKNOWN = "It does not show every change, and git no longer has the content to tell this one from.";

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
  { outgoing, isForeign, isChangeUnknown }: Contents,
): Promise<Verification> {
  const seen = await node.observe(
    release,
    outgoing.filter((other) => other !== release),
  );
  const observation = seen && {
    ...seen,
    retained: seen.retained?.filter((name) => !isForeign(name)),
    indistinct: seen.indistinct ?? (seen.isPartial && isChangeUnknown ? CHANGE_UNKNOWN : undefined),
  };
  const removed = new Set(node.driver.keepsRemoved ? [] : replaced.flatMap(({ files }) => [...files.keys()]));
  return { observation, problem: mismatchIn(observation, removed) };
}
