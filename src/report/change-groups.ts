// Changes that are told as one: the stages of a matrix, and components that were edited alike.
import type { Change } from "../plan/result.ts";
import { append, groupBy, unique } from "../util/collections.ts";
import { grouped } from "../util/words.ts";
import { groupByMatrix, type MatrixGroup } from "./matrix-groups.ts";
import { diffLines } from "./review-wording.ts";

/** Two components may have one edit in common by chance. They are told as one only when their whole diffs are equal. */
const FEWEST_SHARING = 3;

/** The type, action, acceptance and effect of the first change hold for all of them. */
export interface ChangeGroup {
  first: Change;
  members: Change[];
  /** The members, with each matrix as one. */
  parts: MatrixGroup<Change>[];
}

/** One field of a change, or the whole of an added or removed component. */
export interface Edit {
  change: Change;
  diff: string;
  /** The list item that it is in: `Full` for `rules[Full].for`. */
  item: string;
  /** The diff with `[…]` for the item, which is equal where several items were edited alike. */
  pattern: string;
}

const ITEM = /\[([^[\]]*)\](?=[.[])/g;

export function editsOf(change: Change): Edit[] {
  const textOf = (fields: Change["fields"]): string => diffLines({ ...change, fields }).join("\n");
  if (change.content !== undefined) return [{ change, diff: textOf([]), item: "", pattern: textOf([]) }];
  return change.fields.map((field) => {
    const item = Array.from(field.path.matchAll(ITEM), ([, name]) => name).join(" ");
    const diff = textOf([field]);
    return { change, diff, item, pattern: item ? textOf([{ ...field, path: field.path.replace(ITEM, "[…]") }]) : diff };
  });
}

/** In the order of their first changes. */
export function groupChanges(changes: readonly Change[]): ChangeGroup[] {
  const parts = groupByMatrix(changes, traitOf);
  const leaders = new Leaders<MatrixGroup<Change>>();
  // A group's reasons are told once, so they have to be those of each part.
  const kindred = groupBy(parts, ({ first }) => JSON.stringify([traitOf(first), first.breaks, first.notes]));
  for (const candidates of kindred.values()) {
    for (const alike of editedAlike(candidates)) leaders.join(alike);
  }
  return Array.from(groupBy(parts, (part) => leaders.of(part)).values(), (joined) => {
    const members = joined.flatMap((part) => part.members);
    return { first: members[0] as Change, members, parts: joined };
  });
}

function traitOf({ type, action, breaking, accepted, effect }: Change): string {
  return [type, action, breaking, accepted, effect].join();
}

function editedAlike(parts: readonly MatrixGroup<Change>[]): MatrixGroup<Change>[][] {
  if (parts.length < 2) return [];
  const [byDiff, byEdit] = [new Map<string, MatrixGroup<Change>[]>(), new Map<string, MatrixGroup<Change>[]>()];
  for (const part of parts) {
    for (const edits of part.members.map(editsOf)) {
      if (edits.length > 0) append(byDiff, JSON.stringify(edits.map(({ diff }) => diff)), part);
      for (const pattern of unique(edits.map((edit) => edit.pattern))) append(byEdit, pattern, part);
    }
  }
  return [...byDiff.values(), ...[...byEdit.values()].filter(({ length }) => length >= FEWEST_SHARING)];
}

/** Disjoint sets, each known by one of its items. */
class Leaders<Item> {
  readonly #above = new Map<Item, Item>();

  of(item: Item): Item {
    const below: Item[] = [];
    let leader = item;
    for (; this.#above.has(leader); leader = this.#above.get(leader) as Item) below.push(leader);
    for (const each of below) this.#above.set(each, leader);
    return leader;
  }

  join(items: readonly Item[]): void {
    const [leader, ...others] = unique(items.map((item) => this.of(item)));
    for (const other of others) this.#above.set(other, leader as Item);
  }
}

/** "chat", or "old → new". */
export function nameOf({ name, from }: Pick<Change, "name" | "from">, mark: (name: string) => string = String): string {
  return from === undefined ? mark(name) : `${mark(from)} → ${mark(name)}`;
}

/** A part's name: that of its one change, or `train@…`. */
export function partName(
  { name, first, members }: MatrixGroup<Change>,
  mark: (name: string) => string = String,
): string {
  return members.length > 1 ? mark(name) : nameOf(first, mark);
}

/** Namesakes, as in the files of several tenants, are named once if there is no other name. */
export function namesOf(parts: ChangeGroup["parts"], mark?: (name: string) => string): string[] {
  const names = parts.map((part) => partName(part, mark));
  return unique(names).length === 1 ? names.slice(0, 1) : names;
}

/** Keeps an edit from hiding behind the one that the whole group has. */
export function ownEditsText({ first, members }: ChangeGroup): string | undefined {
  if (members.length === 1 || first.content !== undefined) return undefined;
  const patterns = groupBy(members.flatMap(editsOf), ({ pattern }) => pattern).values();
  const holders = Array.from(patterns, (edits) => unique(edits.map(({ change }) => change)));
  const count = unique(holders.filter(({ length }) => length === 1).flat()).length;
  return count > 0 ? `${grouped(count)} with edits of ${count > 1 ? "their" : "its"} own` : undefined;
}
