// Components that go by their position in a list.
import type { FieldEdit } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import { fileOf } from "../../model/reading.ts";
import type { PathPattern } from "../../syntax/path.ts";
import { groupBy } from "../../util/collections.ts";
import { indexOf, isUnnamed } from "../read/unnamed.ts";
import { longestRise } from "./match-items.ts";
import { Pairing } from "./pairing.ts";
import { traitsOf } from "./similarity.ts";

type Pair = [Component, Component];

/** Less than a rename takes, since the alternative is to go by position alone. */
const LEAST_SIMILARITY_IN_LIST = 0.3;

/** Within each list: by content, then by what they have in common, then by the gap that they stand in. A pair shares a key. */
export function pairUnnamed(
  olds: readonly Component[],
  news: readonly Component[],
  listOf: (component: Component) => string,
  content: (component: Component) => string,
): Map<Component, string> {
  const later = groupBy(news.filter(isUnnamed), listOf);
  const pairs = [...groupBy(olds.filter(isUnnamed), listOf)].flatMap(([list, before]) => {
    const after = later.get(list) ?? [];
    const pairing = new Pairing(before, after)
      .inSequence(content)
      .by(content)
      .bySimilarity(({ value }) => traitsOf(value), LEAST_SIMILARITY_IN_LIST);
    const gaps = new Map([...gapsOf(before, pairing.before), ...gapsOf(after, pairing.after)]);
    return pairing.by((component) => gaps.get(component)).pairs;
  });
  return new Map(pairs.flatMap((pair, index) => pair.map((component) => [component, String(index)] as const)));
}

/** Numbers each unpaired component by how many paired ones stand before it. */
function gapsOf(all: readonly Component[], unpaired: readonly Component[]): [Component, string][] {
  const indices = new Map(all.map((component, index) => [component, index]));
  return unpaired.map((component, position) => [component, String((indices.get(component) as number) - position)]);
}

/** The pairs that share a list at both revisions, list by list, in the base's order. Unordered lists are left out. */
export function byList(pairs: readonly Pair[], unordered: readonly PathPattern[]): Pair[][] {
  const listOf = (one: Component): string => [fileOf(one), one.document?.index, one.type].join("\0");
  return [...groupBy(pairs, (pair) => pair.map(listOf).join("\0")).values()]
    .filter(([pair]) => !unordered.some((pattern) => pattern.matches(pair?.[1].path?.slice(0, -1) ?? [])))
    .map((members) => members.sort(([a], [b]) => (a.location.at ?? 0) - (b.location.at ?? 0)));
}

/** With no name to go by, their order is all that tells them apart, so one that passes another has changed. */
export function movesOfUnnamed(pairs: readonly Pair[], unordered: readonly PathPattern[]): Map<Component, FieldEdit> {
  const moves = new Map<Component, FieldEdit>();
  for (const members of byList(
    pairs.filter((pair) => pair.every(isUnnamed)),
    unordered,
  )) {
    const inPlace = longestRise(members.map(([, now]) => indexOf(now)));
    for (const [old, now] of members.filter(([, now]) => !inPlace.has(indexOf(now)))) {
      const move = [indexOf(old), indexOf(now)] as const;
      moves.set(now, { path: [{ item: now.name }], action: "moved", before: old.value, after: now.value, move });
    }
  }
  return moves;
}
