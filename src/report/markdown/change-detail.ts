// One group of changes: its title, its diff and who has it, in several sizes.
import type { Change } from "../../plan/result.ts";
import { groupBy, unique } from "../../util/collections.ts";
import { listOf, plural } from "../../util/words.ts";
import { type ChangeGroup, namesOf, ownEditsText, partName } from "../change-groups.ts";
import { groupDiffLines } from "../group-diff.ts";
import { capitalised } from "../review-wording.ts";
import { groupTitle, type MarkdownOptions, placeLink, placeUrl } from "./headings-and-links.ts";
import { type CodeStyle, clip, codeSpan, codeTag, fence, fold, link, prose } from "./inline.ts";

const ICONS = { added: "🟢", removed: "🔴", modified: "🟡", renamed: "🔵" };
/** Further folds go inside one, so that what follows them stays in sight. */
export const MOST_LISTED = 10;
/** Folds start open while their diffs come to no more lines than this. */
const OPEN_LINES = 24;

/** How much is shown of a diff, and of the names of those that have it. */
export interface Size {
  lines: number;
  width: number;
  names: number;
}

const WHOLE: Size = { lines: Infinity, width: Infinity, names: Infinity };
const ABRIDGED: Size[] = [
  { lines: 12, width: 200, names: 10 },
  { lines: 150, width: 1000, names: 30 },
  { lines: 400, width: 1000, names: 100 },
  { lines: 1200, width: 1000, names: 200 },
  { lines: 6000, width: 1000, names: 1500 },
];

/** A group's diff, and who has it. */
export interface Detail {
  group: ChangeGroup;
  lines: number;
  isOpen: boolean;
  at(size: Size): string;
}

/** Ever larger. What was removed matters less than what will run, so it waits while the others grow. */
export function sizedForms({ action }: Change, render: (size: Size) => string): string[] {
  const whole = render(WHOLE);
  const forms: string[] = [];
  for (const size of ABRIDGED) {
    const form = render(size);
    if (form === whole) break;
    forms.push(form);
  }
  const [shortest] = forms;
  return [...(shortest && action === "removed" ? ABRIDGED.map(() => shortest) : []), ...forms, whole];
}

export function detailsOf(groups: readonly ChangeGroup[], options: MarkdownOptions): Detail[] {
  let openLines = groups.length <= MOST_LISTED ? OPEN_LINES : 0;
  return groups.map((group) => {
    const lines = groupDiffLines(group);
    const height = lines.length + (group.parts.length > 1 ? filesOf(group).length : 0);
    const isOpen = height <= openLines && group.first.action !== "removed";
    if (isOpen) openLines -= height;
    const at = (size: Size): string =>
      [diffBlock(lines, size), memberList(group, size, options)].filter(Boolean).join("\n\n");
    return { group, lines: lines.length, isOpen, at };
  });
}

export function titledFold(
  { group, isOpen, at }: Detail,
  size: Size,
  options: MarkdownOptions,
  marks: string[] = [],
): string {
  const { action } = group.first;
  const title = `${ICONS[action]} ${capitalised(action)} ${changeTitle(group, 4, codeTag)}`;
  const summary = [title, changePlace(group, options, codeTag), ownEditsText(group), ...marks]
    .filter(Boolean)
    .join(" · ");
  return fold(summary, at(size) || "Its content is the same.", isOpen);
}

/** "pipeline `chat`", "300 stages `train@…`" or "13 stages: `a`, `b`, `c` and 10 more". */
export function changeTitle(
  { first, members, parts }: ChangeGroup,
  most: number,
  asCode: CodeStyle = codeSpan,
): string {
  if (parts[0] && parts.length === 1) return groupTitle(parts[0], asCode);
  return `${prose(plural(members.length, first.type), asCode)}: ${listOf(namesOf(parts, asCode), "and", most)}`;
}

export function changePlace(group: ChangeGroup, options: MarkdownOptions, asCode: CodeStyle = codeSpan): string {
  const files = filesOf(group).length;
  return files > 1 ? plural(files, "file") : placeLink(group.first, options, asCode);
}

function filesOf({ members }: ChangeGroup): string[] {
  return unique(members.map(({ file }) => file));
}

function diffBlock(lines: readonly string[], { lines: most, width }: Size): string {
  if (lines.length === 0) return "";
  const shown = lines.slice(0, cutPoint(lines, most)).map((line) => clip(line, width));
  const more = lines.length > shown.length ? `\n\n… and ${plural(lines.length - shown.length, "more line")}.` : "";
  return fence("diff", shown) + more;
}

/** An old value without its new one would read as a removal. */
function cutPoint(lines: readonly string[], most: number): number {
  return lines[most - 1]?.startsWith("-") && lines[most]?.startsWith("+") ? most + 1 : most;
}

/** A line for each file. Each name leads to its line, and a break has its id. */
function memberList({ parts }: ChangeGroup, { names: most }: Size, options: MarkdownOptions): string {
  if (parts.length === 1) return "";
  const lines = Array.from(
    groupBy(parts.slice(0, most), ({ first }) => first.file),
    ([file, own]) => {
      const names = own.map((part) => {
        const id = part.first.breaking && part.members.length === 1 ? ` (id ${codeSpan(part.first.id)})` : "";
        return link(partName(part, codeSpan), placeUrl(part.first, options)) + id;
      });
      return `In ${codeSpan(file)}: ${names.join(", ")}`;
    },
  );
  return [...lines, ...(parts.length > most ? [`… and ${plural(parts.length - most, "more", "more")}.`] : [])].join(
    "<br>",
  );
}
