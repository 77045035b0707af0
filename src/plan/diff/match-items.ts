import { fingerprint, isEqual } from "../../syntax/equality.ts";
import { child, isScalar, type ListNode, type Node, textOf } from "../../syntax/node.ts";
import type { Step } from "../../syntax/path.ts";
import { Pairing } from "./pairing.ts";
import { traitsOf } from "./similarity.ts";

export interface Item {
  node: Node;
  index: number;
  /** What identifies it, if a field does. */
  name?: string;
}

export interface ItemMatches {
  pairs: { before: Item; after: Item; moved: boolean }[];
  removed: readonly Item[];
  added: readonly Item[];
}

/** Which item of one list is which of the other. The equal items at both ends are left out. */
export function matchItems(before: ListNode, after: ListNode, usualKeys: readonly string[]): ItemMatches {
  const [olds, news] = differingParts(before.items, after.items);
  const ownKey = after.key ?? before.key;
  nameItems([olds, news], [ownKey ?? [], usualKeys].flat());
  const ordered = !(before.unordered && after.unordered);
  const pairing = new Pairing(olds, news).byUnique((item) => item.name);
  if (ordered) pairing.inSequence((item) => fingerprint(item.node));
  pairing
    .by((item) => fingerprint(item.node))
    .by((item) => item.name)
    .bySimilarity(({ node, name }) => (name === undefined && !isScalar(node) ? traitsOf(node) : new Set()));
  // What is left without a name was edited in place, if the other side has an item in the same gap.
  const gaps = new Map([...gapsOf(pairing.before), ...gapsOf(pairing.after)]);
  pairing.by((item) => (item.name === undefined && (ordered || !isScalar(item.node)) ? gaps.get(item) : undefined));

  const pairs = pairing.pairs.toSorted(([, a], [, b]) => a.index - b.index);
  const inPlace = ordered ? longestRise(pairs.map(([old]) => old.index)) : undefined;
  return {
    pairs: pairs.map(([old, now]) => ({ before: old, after: now, moved: inPlace?.has(old.index) === false })),
    removed: pairing.before,
    added: pairing.after,
  };
}

export function stepOf({ name, index }: Item): Step {
  return name === undefined ? index : { item: name };
}

function differingParts(before: readonly Node[], after: readonly Node[]): [Item[], Item[]] {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && isEqual(before[start] as Node, after[start] as Node)) start++;
  while (start + end < shorter && isEqual(before.at(-1 - end) as Node, after.at(-1 - end) as Node)) end++;
  const middle = (items: readonly Node[]) =>
    items.slice(start, items.length - end).map((node, offset) => ({ node, index: start + offset }));
  return [middle(before), middle(after)];
}

/** By the first key that tells all items apart; failing that, by the first that each item has. */
function nameItems(sides: readonly Item[][], keys: readonly string[]): void {
  const tellsApart = (key: string, items: readonly Item[]): boolean =>
    new Set(items.map(({ node }) => textOf(child(node, key))).filter(Boolean)).size === items.length;
  const best = keys.find((key) => sides.every((items) => tellsApart(key, items)));
  for (const items of sides) for (const item of items) item.name = nameOf(item.node, best ? [best] : keys);
}

/** The first of the keys that the value has. Kubernetes-style documents carry their name one level down. */
export function nameOf(node: Node, keys: readonly string[]): string | undefined {
  if (node.type !== "map") return undefined;
  for (const key of keys) {
    const text = textOf(node.entries.get(key));
    if (text) return text;
  }
  const name = textOf(child(node, "metadata", "name"));
  if (!name) return undefined;
  return [textOf(child(node, "kind")), textOf(child(node, "metadata", "namespace")), name].filter(Boolean).join("/");
}

/** Numbers each unpaired item by how many paired items stand before it. */
function gapsOf(unpaired: readonly Item[]): [Item, string][] {
  return unpaired.map((item, position) => [item, `${item.index - position}:${isScalar(item.node) || item.node.type}`]);
}

/** The longest rising subsequence: the items that need not have moved. */
export function longestRise(values: readonly number[]): Set<number> {
  const tails: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const value of values) {
    let low = 0;
    for (let high = tails.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((tails[middle] as number) < value) low = middle + 1;
      else high = middle;
    }
    previous.set(value, tails[low - 1]);
    tails[low] = value;
  }
  const rise = new Set<number>();
  for (let value = tails.at(-1); value !== undefined; value = previous.get(value)) rise.add(value);
  return rise;
}
