import type { Comparison, Component } from "../../kinds/kind.ts";
import { fingerprint } from "../../syntax/equality.ts";
import type { Node } from "../../syntax/node.ts";
import { cached } from "../../util/collections.ts";
import { componentsOf, fileOf, type Reading } from "../reading.ts";
import { asDocuments, comparableValue, holdsDocuments } from "./documents.ts";
import { diffFields } from "./fields.ts";
import { Pairing } from "./pairing.ts";
import { traitsOf } from "./traits.ts";

export interface Differences {
  comparisons: Comparison[];
  unchanged: number;
}

/** Matches a target's components across two revisions, and finds the fields that differ. */
export function compareReadings(before: Reading, after: Reading): Differences {
  const { keys, unordered } = after.target;
  const values = new Map<Component, Node>();
  const contentOf = (component: Component): Node =>
    cached(values, component, () => comparableValue(component, unordered));
  const named = ({ type, name }: Component): string => `${type}\0${name}`;
  const placed = (component: Component): string => `${fileOf(component)}\0${named(component)}`;
  // What a file holds that no longer parses is unknown, not removed.
  const unknown = new Set(after.models.filter((model) => !model.readable).map((model) => model.source.file));

  const pairing = new Pairing(
    componentsOf(before).filter((component) => !unknown.has(fileOf(component))),
    componentsOf(after),
  )
    .byUnique(placed)
    .by((component) => placed(component) + fingerprint(contentOf(component)))
    .by(placed)
    .byUnique(named)
    .by((component) => named(component) + fingerprint(contentOf(component)))
    .bySimilarity(renameTraits);

  const comparisons: Comparison[] = pairing.before
    .filter(isWritten)
    .map((old) => ({ action: "removed", before: old, fields: [] }));
  let unchanged = 0;
  for (const [old, now] of pairing.pairs) {
    const [from, to] = [contentOf(old), contentOf(now)];
    const several = holdsDocuments(from) || holdsDocuments(to);
    const fields = several ? diffFields(asDocuments(from), asDocuments(to), keys) : diffFields(from, to, keys);
    if (old.name === now.name && fields.length === 0) unchanged += Number(isWritten(now));
    else comparisons.push({ action: old.name === now.name ? "modified" : "renamed", before: old, after: now, fields });
  }
  for (const now of pairing.after.filter(isWritten)) comparisons.push({ action: "added", after: now, fields: [] });
  return { comparisons, unchanged };
}

function isWritten({ implicit }: Component): boolean {
  return !implicit;
}

/** A section is its key, so it is never renamed. */
function renameTraits({ type, name, value }: Component): Set<string> {
  return new Set(type === "section" ? [] : Array.from(traitsOf(value, name), (trait) => `${type}\0${trait}`));
}
