import { diffArrays } from "diff";
import { append, groupBy } from "../../util/collections.ts";

const LEAST_SIMILARITY = 0.6;
/** A trait that more items share than this says little, and following it would take quadratic time. */
const MOST_SHARERS = 12;
/** Aligning takes time in proportion to the edits, so past this many it is given up. */
const MOST_ALIGNED_EDITS = 64;

/** Pairs the items of two sides in passes, each on what the earlier ones left. Every pass treats both sides alike. */
export class Pairing<Item> {
  readonly pairs: [Item, Item][] = [];

  constructor(
    public before: readonly Item[],
    public after: readonly Item[],
  ) {}

  /** Items that share a key pair up in order. */
  by(keyOf: (item: Item) => string | undefined): this {
    return this.#byGroups(keyOf, () => true);
  }

  /** Items that share both keys. The second is costly, so it is worked out only where the first is shared. */
  byBoth(keyOf: (item: Item) => string | undefined, costlyKeyOf: (item: Item) => string): this {
    if (this.#isDone()) return this;
    const [olds, news] = [new Set(this.before.map(keyOf)), new Set(this.after.map(keyOf))];
    return this.by((item) => {
      const key = keyOf(item);
      return key !== undefined && olds.has(key) && news.has(key) ? `${key}\0${costlyKeyOf(item)}` : undefined;
    });
  }

  /** Only where each side has just one item with the key. */
  byUnique(keyOf: (item: Item) => string | undefined): this {
    return this.#byGroups(keyOf, (olds, news) => olds.length === 1 && news.length === 1);
  }

  /** Where a key repeats, as many items as can pair without changing their order. */
  inSequence(keyOf: (item: Item) => string): this {
    if (this.#isDone()) return this;
    const [olds, news] = [this.before.map(keyOf), this.after.map(keyOf)];
    if (new Set(olds).size === olds.length && new Set(news).size === news.length) return this;
    // Ties must fall the same way whichever side is the base.
    const indices =
      String(olds) < String(news) ? aligned(olds, news) : aligned(news, olds).map((pair) => pair.toReversed());
    return this.#take(indices.map(([old = 0, now = 0]) => [this.before[old] as Item, this.after[now] as Item]));
  }

  /** Items that are each other's single closest match, and share most of their traits. */
  bySimilarity(traitsOf: (item: Item) => ReadonlySet<string>, least = LEAST_SIMILARITY): this {
    if (this.#isDone()) return this;
    const traits = new Map([...this.before, ...this.after].map((item) => [item, traitsOf(item)]));
    this.byUnique((item) => [...(traits.get(item) ?? [])].sort().join("\n") || undefined);
    const forward = closestMatches(this.before, this.after, traits, least);
    const backward = closestMatches(this.after, this.before, traits, least);
    return this.#take([...forward].filter(([old, now]) => backward.get(now) === old));
  }

  #byGroups(keyOf: (item: Item) => string | undefined, accepts: (olds: Item[], news: Item[]) => boolean): this {
    if (this.#isDone()) return this;
    const later = groupBy(this.after, keyOf);
    const found: [Item, Item][] = [];
    for (const [key, olds] of groupBy(this.before, keyOf)) {
      const news = later.get(key);
      if (key === undefined || !news || !accepts(olds, news)) continue;
      for (const [index, old] of olds.slice(0, news.length).entries()) found.push([old, news[index] as Item]);
    }
    return this.#take(found);
  }

  #isDone(): boolean {
    return this.before.length === 0 || this.after.length === 0;
  }

  #take(found: readonly [Item, Item][]): this {
    if (found.length === 0) return this;
    const [olds, news] = [new Set(found.map(([old]) => old)), new Set(found.map(([, now]) => now))];
    for (const pair of found) this.pairs.push(pair);
    this.before = this.before.filter((item) => !olds.has(item));
    this.after = this.after.filter((item) => !news.has(item));
    return this;
  }
}

/** The indices, on each side, of a longest common subsequence. */
function aligned(one: string[], other: string[]): number[][] {
  const indices: number[][] = [];
  let [left, right] = [0, 0];
  for (const { added, removed, count } of diffArrays(one, other, { maxEditLength: MOST_ALIGNED_EDITS }) ?? []) {
    if (added) right += count;
    else if (removed) left += count;
    else for (let step = 0; step < count; step++) indices.push([left++, right++]);
  }
  return indices;
}

function closestMatches<Item>(
  items: readonly Item[],
  others: readonly Item[],
  traits: ReadonlyMap<Item, ReadonlySet<string>>,
  least: number,
): Map<Item, Item> {
  const traitsOf = (item: Item) => traits.get(item) as ReadonlySet<string>;
  const sharers = new Map<string, Item[]>();
  for (const other of others) for (const trait of traitsOf(other)) append(sharers, trait, other);
  const matches = new Map<Item, Item>();
  for (const item of items) {
    const own = traitsOf(item);
    const rareShared = new Map<Item, number>();
    const common: string[] = [];
    for (const trait of own) {
      const sharing = sharers.get(trait) ?? [];
      if (sharing.length > MOST_SHARERS) common.push(trait);
      else for (const other of sharing) rareShared.set(other, (rareShared.get(other) ?? 0) + 1);
    }
    const likeliest = [...rareShared].sort(([, a], [, b]) => b - a).slice(0, MOST_SHARERS);
    const [best, second] = likeliest
      .map(([other, count]) => {
        const theirs = traitsOf(other);
        const shared = count + common.filter((trait) => theirs.has(trait)).length;
        return { other, score: (2 * shared) / (own.size + theirs.size) };
      })
      .sort((a, b) => b.score - a.score);
    if (best && best.score >= least && best.score !== second?.score) matches.set(item, best.other);
  }
  return matches;
}
