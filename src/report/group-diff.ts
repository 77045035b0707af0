// The diff of a group of changes, in which each edit stands once, under a line that says who has it.
import type { Change } from "../plan/result.ts";
import { groupBy, unique } from "../util/collections.ts";
import { listOf, plural } from "../util/words.ts";
import { type ChangeGroup, type Edit, editsOf, nameOf } from "./change-groups.ts";

/** An edit of fewer list items than this reads better with each item's name in its path. */
const FEWEST_ITEMS = 3;
const MOST_EXCEPTIONS = 3;
const MOST_OF_A_MATRIX = 4;

interface Hunk {
  diff: string;
  /** Each time that it was made. */
  edits: Edit[];
  spansItems: boolean;
}

/** What most have comes first. A line names at most `most` components or items. */
export function groupDiffLines({ members, parts }: ChangeGroup, most = Infinity): string[] {
  const labels = labelsOf(members);
  const hunks = hunksOf(members.flatMap(editsOf));
  const holdersOf = ({ edits }: Hunk): Change[] => unique(edits.map(({ change }) => change));
  const places = new Map(members.map((change, index) => [change, index]));
  const blocks = groupBy(hunks, (hunk) => {
    const holders = hunk.spansItems ? hunk.edits : holdersOf(hunk).map((change) => ({ change, item: "" }));
    return JSON.stringify(holders.map(({ change, item }) => [places.get(change), item]));
  });
  const ordered = [...blocks.values()].sort((a, b) => (b[0] as Hunk).edits.length - (a[0] as Hunk).edits.length);
  const headerOf = (hunk: Hunk): string | undefined => {
    if (hunk.spansItems) return itemsText(hunk.edits, labels, most);
    const holders = holdersOf(hunk);
    if (holders.length < members.length) return holdersText(holders, labels, most);
    // Nothing else says which stages of a matrix changed.
    if (parts.length < members.length) return listOf([...labels.values()], "and", MOST_OF_A_MATRIX);
    if (ordered.length === 1) return undefined;
    return members.length > 1 ? `all ${plural(members.length, (holders[0] as Change).type)}` : "other edits";
  };
  const lines = ordered.flatMap((block) => {
    const header = headerOf(block[0] as Hunk);
    return [...(header ? [`@@ ${header} @@`] : []), ...block.flatMap(({ diff }) => diff.split("\n"))];
  });
  // No hunk would name a stage of a matrix that was only renamed.
  const bare = members.filter(({ fields, content }) => fields.length === 0 && content === undefined);
  if (members.length === 1 || bare.length === 0) return lines;
  return [
    ...lines,
    `@@ ${listOf(
      bare.map((change) => labels.get(change) as string),
      "and",
      most,
    )} @@`,
  ];
}

function hunksOf(edits: readonly Edit[]): Hunk[] {
  const patterns = groupBy(edits, ({ pattern }) => pattern);
  const spanning = new Set(
    [...patterns].flatMap(([pattern, alike]) =>
      unique(alike.map(({ item }) => item)).length < FEWEST_ITEMS ? [] : pattern,
    ),
  );
  // An edit that one change has twice, such as the removal of two equal items, is shown twice.
  const seen = new Map<string, { change: Change; times: number }>();
  const keyOf = ({ change, diff, pattern }: Edit): string => {
    if (spanning.has(pattern)) return `*${pattern}`;
    const last = seen.get(diff);
    const times = last?.change === change ? last.times + 1 : 1;
    seen.set(diff, { change, times });
    return `${times} ${diff}`;
  };
  return Array.from(groupBy(edits, keyOf).values(), (alike) => {
    const { diff, pattern } = alike[0] as Edit;
    return { diff: spanning.has(pattern) ? pattern : diff, edits: alike, spansItems: spanning.has(pattern) };
  });
}

/** Namesakes are told apart by their files. */
function labelsOf(members: readonly Change[]): Map<Change, string> {
  const namesakes = groupBy(members, ({ name }) => name);
  const isTaken = ({ name }: Change): boolean => (namesakes.get(name) as Change[]).length > 1;
  return new Map(members.map((change) => [change, nameOf(change) + (isTaken(change) ? ` in ${change.file}` : "")]));
}

function holdersText(holders: readonly Change[], labels: ReadonlyMap<Change, string>, most: number): string {
  const named = (changes: readonly Change[]): string =>
    listOf(
      changes.map((change) => labels.get(change) as string),
      "and",
      most,
    );
  if (holders.length <= MOST_EXCEPTIONS) return named(holders);
  if (labels.size - holders.length > MOST_EXCEPTIONS) return `${holders.length} of them: ${named(holders)}`;
  const holding = new Set(holders);
  return `all but ${named([...labels.keys()].filter((change) => !holding.has(change)))}`;
}

/** "3 items: a, b and c"; in several components, "3 items: disk[a and b] and cpu[c]". */
function itemsText(edits: readonly Edit[], labels: ReadonlyMap<Change, string>, most: number): string {
  const texts = Array.from(
    groupBy(edits, ({ change }) => change),
    ([change, own]) => {
      const items = listOf(
        own.map(({ item }) => item),
        "and",
        most,
      );
      return labels.size > 1 ? `${labels.get(change)} [${items}]` : items;
    },
  );
  return `${plural(edits.length, "item")}: ${listOf(texts, "and", most)}`;
}
