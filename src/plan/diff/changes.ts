import type { Comparison, Surroundings } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import type { Policy } from "../../model/config.ts";
import { componentsOf, fileOf, type Reading } from "../../model/reading.ts";
import { compareText, unique } from "../../util/collections.ts";
import type { Graph } from "../graph/graph.ts";
import { Secrets } from "../masking.ts";
import type { Change } from "../result.ts";
import { assess } from "./assess.ts";
import { describeChange, withDistinctIds } from "./describe.ts";

/** A target at two revisions. */
export interface Sides {
  before: Reading;
  after: Reading;
}

/** Judges and describes a target's changes, in the order of its files. `graphs` are those of both revisions. */
export function changesOf(
  comparisons: readonly Comparison[],
  { before, after }: Sides,
  graphs: readonly Graph[],
  policy: Policy,
): Change[] {
  const { target } = after;
  const surroundings: Surroundings = {
    settings: target.settings,
    changes: comparisons,
    before: componentsOf(before),
    after: componentsOf(after),
    readersOf: (component) =>
      unique(
        graphs.flatMap((graph) => graph.readersOf(graph.vertices.get(component))).map((edge) => edge.to.component),
      ),
  };
  const involved = comparisons
    .flatMap((change) => [change.before, change.after])
    .filter((side): side is Component => side !== undefined);
  const secrets = new Secrets([before, after], new Set(involved.map(fileOf)), policy);
  const changes = comparisons.map((comparison) =>
    describeChange(comparison, assess(comparison, target, surroundings), target, secrets),
  );
  return withDistinctIds(changes.sort((a, b) => compareText(a.file, b.file) || a.line - b.line));
}
