import type { Policy } from "../../model/config.ts";
import type { Transition } from "../../model/runtime.ts";
import { changesOf } from "../../plan/diff/changes.ts";
import { compareReadings } from "../../plan/diff/compare.ts";
import { Graph } from "../../plan/graph/graph.ts";
import type { Reading } from "../../plan/read/read-files.ts";
import type { Change } from "../../plan/result.ts";
import type { Release } from "../release.ts";

export function transitionOf(outline: Omit<Transition, "changes">): Transition {
  return { ...outline, changes: compareReadings(readingBefore(outline), outline.to.reading).comparisons };
}

/** The transition's changes as a plan would show them. */
export function describeTransition(transition: Transition, policy: Policy): Change[] {
  const sides = { before: readingBefore(transition), after: transition.to.reading };
  const graphs = Object.values(sides).map((reading) => new Graph([reading], reading.context.files));
  return changesOf(transition.changes, sides, graphs, policy);
}

/** The releases whose own components must be gone once the transition is live. */
export function outgoing({ from, leftovers }: Transition): Release[] {
  return from ? [from, ...leftovers] : [...leftovers];
}

function readingBefore({ from, to }: Pick<Transition, "from" | "to">): Reading {
  return from?.reading ?? { ...to.reading, models: [] };
}
