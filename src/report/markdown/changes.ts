import type { Change } from "../../plan/result.ts";
import { plural } from "../../util/words.ts";
import { groupChanges } from "../change-groups.ts";
import { detailsOf, MOST_LISTED, sizedForms, titledFold } from "./change-detail.ts";
import type { MarkdownOptions } from "./headings-and-links.ts";
import { FOLD_END, foldStart } from "./inline.ts";
import type { Entry, Section } from "./layout.ts";

const MARKS: Partial<Record<Change["effect"], string>> = { restart: "needs a restart", manual: "needs a manual step" };

export function changeSections(changes: readonly Change[], title: string, options: MarkdownOptions): Section[] {
  const entries = changeEntries(changes, options);
  const rest = entries.slice(MOST_LISTED);
  const more = rest.reduce((sum, { count }) => sum + count, 0);
  return [
    { noun: "change", head: `#### ${title}\n\n`, entries: entries.slice(0, MOST_LISTED) },
    { noun: "change", head: foldStart(`<b>${plural(more, "more change")}</b>`), entries: rest, tail: FOLD_END },
  ];
}

/** A fold for each group, the most urgent first. */
export function changeEntries(changes: readonly Change[], options: MarkdownOptions): Entry[] {
  const ordered = groupChanges(changes).toSorted((a, b) => urgency(b.first) - urgency(a.first));
  return detailsOf(ordered, options).map((detail) => {
    const { first, members } = detail.group;
    const marks = [first.breaking && "breaking", effectMark(first)].flatMap((mark) => (mark ? `<b>${mark}</b>` : []));
    return { forms: sizedForms(first, (size) => titledFold(detail, size, options, marks)), count: members.length };
  });
}

export function effectMark({ effect }: Change): string | undefined {
  return MARKS[effect];
}

function urgency(change: Change): number {
  return 4 * Number(change.breaking) + 2 * Number(change.effect in MARKS) + Number(change.notes.length > 0);
}
