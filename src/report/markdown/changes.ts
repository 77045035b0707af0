import type { Change } from "../../plan/result.ts";
import { plural } from "../../util/words.ts";
import { groupChanges, groupDiffLines, type MatrixGroup } from "../matrix-groups.ts";
import { capitalised } from "../review-wording.ts";
import { isHandsOn } from "./breaks-and-effects.ts";
import { groupTitle, type MarkdownOptions, placeLink } from "./headings-and-links.ts";
import { clip, codeTag, FOLD_END, fence, fold, foldStart } from "./inline.ts";
import type { Entry, Section } from "./layout.ts";

const ICONS = { added: "🟢", removed: "🔴", modified: "🟡", renamed: "🔵" };
/** Further folds go inside one, so that what follows them stays in sight. */
const MOST_LISTED = 10;
/** Folds start open while their diffs come to no more lines than this. */
const OPEN_LINES = 24;
/** How much of a long diff is shown where the whole does not fit. */
const ABRIDGED = [
  { lines: 12, width: 200 },
  { lines: 150, width: 1000 },
];
const WHOLE = { lines: Infinity, width: Infinity };

export function changeSections(changes: readonly Change[], options: MarkdownOptions): Section[] {
  const entries = changeEntries(changes, options);
  const rest = entries.slice(MOST_LISTED);
  const more = rest.reduce((sum, { count }) => sum + count, 0);
  return [
    { noun: "change", head: "#### Changes\n\n", entries: entries.slice(0, MOST_LISTED) },
    { noun: "change", head: foldStart(`<b>${plural(more, "more change")}</b>`), entries: rest, tail: FOLD_END },
  ];
}

/** The most urgent first. */
export function changeEntries(changes: readonly Change[], options: MarkdownOptions): Entry[] {
  const ordered = groupChanges(changes).toSorted((a, b) => urgency(b.first) - urgency(a.first));
  let openLines = ordered.length <= MOST_LISTED ? OPEN_LINES : 0;
  return ordered.map((group) => {
    const lines = groupDiffLines(group);
    const isOpen = lines.length <= openLines && group.first.action !== "removed";
    if (isOpen) openLines -= lines.length;
    return changeEntry(group, lines, isOpen, options);
  });
}

function urgency(change: Change): number {
  return 4 * Number(change.breaking) + 2 * Number(isHandsOn(change)) + Number(change.notes.length > 0);
}

function changeEntry(group: MatrixGroup<Change>, lines: string[], isOpen: boolean, options: MarkdownOptions): Entry {
  const summary = summaryOf(group, options);
  const render = ({ lines: most, width }: typeof WHOLE): string => {
    if (lines.length === 0) return fold(summary, "Its content is the same.");
    const shown = lines.slice(0, cutPoint(lines, most)).map((line) => clip(line, width));
    const more = lines.length > shown.length ? `\n\n… and ${plural(lines.length - shown.length, "more line")}.` : "";
    return fold(summary, fence("diff", shown) + more, isOpen);
  };
  const cutting = ABRIDGED.filter(
    (size) => lines.length > size.lines || lines.some((line) => line.length > size.width),
  );
  return { forms: [...cutting, WHOLE].map(render), count: group.members.length };
}

/** An old value without its new one would read as a removal. */
function cutPoint(lines: readonly string[], most: number): number {
  return lines[most - 1]?.startsWith("-") && lines[most]?.startsWith("+") ? most + 1 : most;
}

function summaryOf(group: MatrixGroup<Change>, options: MarkdownOptions): string {
  const { action, breaking, effect } = group.first;
  return [
    `${ICONS[action]} ${capitalised(action)} ${groupTitle(group, codeTag)}`,
    placeLink(group.first, options, codeTag),
    breaking && "<b>breaking</b>",
    effect === "restart" && "<b>restart</b>",
    effect === "manual" && "<b>manual step</b>",
  ]
    .filter(Boolean)
    .join(" · ");
}
