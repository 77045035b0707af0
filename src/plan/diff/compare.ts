import type { Comparison } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import type { Reading } from "../../model/reading.ts";
import type { Node } from "../../syntax/node.ts";
import { cached } from "../../util/collections.ts";
import { isUnnamed } from "../read/unnamed.ts";
import { asDocuments, comparableValue, holdsDocuments } from "./documents.ts";
import { diffFields } from "./fields.ts";
import { matchComponents } from "./match-components.ts";
import { movesOfUnnamed } from "./match-unnamed.ts";

export interface Differences {
  comparisons: Comparison[];
  unchanged: number;
  /** Each component that both revisions have, changed or not. */
  pairs: readonly [Component, Component][];
}

/** Matches a target's components across two revisions, and finds the fields that differ. */
export function compareReadings(before: Reading, after: Reading): Differences {
  const { keys, unordered } = after.target;
  const values = new Map<Component, Node>();
  const contentOf = (component: Component): Node =>
    cached(values, component, () => comparableValue(component, unordered));
  const pairing = matchComponents(before, after, contentOf);

  const comparisons: Comparison[] = pairing.before
    .filter(isWritten)
    .map((old) => ({ action: "removed", before: old, fields: [] }));
  const moves = movesOfUnnamed(pairing.pairs, unordered);
  let unchanged = 0;
  for (const [old, now] of pairing.pairs) {
    const [from, to] = [contentOf(old), contentOf(now)];
    const fields =
      holdsDocuments(from) || holdsDocuments(to)
        ? diffFields(asDocuments(from, keys), asDocuments(to, keys), keys)
        : diffFields(from, to, keys);
    const move = moves.get(now);
    if (move) fields.unshift(move);
    const isRenamed = old.name !== now.name && !(isUnnamed(old) && isUnnamed(now));
    if (!isRenamed && fields.length === 0) unchanged += Number(isWritten(now));
    else comparisons.push({ action: isRenamed ? "renamed" : "modified", before: old, after: now, fields });
  }
  for (const now of pairing.after.filter(isWritten)) comparisons.push({ action: "added", after: now, fields: [] });
  return { comparisons, unchanged, pairs: pairing.pairs };
}

function isWritten({ implicit }: Component): boolean {
  return !implicit;
}
