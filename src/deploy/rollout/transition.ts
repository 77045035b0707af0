import type { Policy } from "../../model/config.ts";
import type { Reading } from "../../model/reading.ts";
import type { Release } from "../../model/release.ts";
import type { Transition } from "../../model/runtime.ts";
import { changesOf } from "../../plan/diff/changes.ts";
import { compareReadings } from "../../plan/diff/compare.ts";
import { Graph } from "../../plan/graph/graph.ts";
import type { Change } from "../../plan/result.ts";

export function transitionOf(outline: Omit<Transition, "changes">): Transition {
  return { ...outline, changes: compareReadings(readingBefore(outline), outline.to.reading).comparisons };
}

/** As a plan would show them. Only what git has may be shown, with no value filled in. */
export function describeChanges(from: Release | undefined, to: Release, policy: Policy): Change[] {
  const sides = { before: readingBefore({ from, to }), after: to.reading };
  const graphs = Object.values(sides).map((reading) => new Graph([reading], reading.context.files));
  return changesOf(compareReadings(sides.before, sides.after).comparisons, sides, graphs, policy);
}

function readingBefore({ from, to }: Pick<Transition, "from" | "to">): Reading {
  return from?.reading ?? { ...to.reading, models: [] };
}
