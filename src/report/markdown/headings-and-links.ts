// The pieces that several sections are made of.
import type { Address, Change } from "../../plan/result.ts";
import { grouped, plural } from "../../util/words.ts";
import type { MatrixGroup } from "../matrix-groups.ts";
import type { Manual } from "../rule-pages.ts";
import { type CodeStyle, codeSpan, FOLD_END, foldStart, link, prose } from "./inline.ts";
import type { Limits, Section } from "./layout.ts";

const MOST_UNFOLDED = 5;

export interface MarkdownOptions extends Limits {
  /** The address of a line, in the head or, for what was removed, in the base. */
  lineUrl?(file: string, line: number, side: "base" | "head"): string;
  /** Without it, the report itself says what its rules mean. */
  manual?: Manual;
}

interface Located {
  file: string;
  line: number;
  action?: Change["action"];
}

export function placeUrl({ file, line, action }: Located, options: MarkdownOptions): string | undefined {
  return options.lineUrl?.(file, line, action === "removed" ? "base" : "head");
}

export function placeLink(place: Located, options: MarkdownOptions, asCode = codeSpan): string {
  return link(asCode(`${place.file}:${place.line}`), placeUrl(place, options));
}

/** "pipeline `chat`", "pipeline `old` → `new`" or "300 stages `train@…`". */
export function groupTitle(group: MatrixGroup<Address & { from?: string }>, asCode: CodeStyle = codeSpan): string {
  const { name, first, members } = group;
  if (members.length > 1) return `${prose(plural(members.length, first.type), asCode)} ${asCode(name)}`;
  return `${prose(first.type, asCode)} ${first.from === undefined ? "" : `${asCode(first.from)} → `}${asCode(name)}`;
}

export function heading(title: string, count: number): string {
  return `#### ${title}${count > 1 ? ` (${grouped(count)})` : ""}\n\n`;
}

/** A long list would push what follows off the screen. */
export function foldedIfLong(section: Section): Section {
  if (section.entries.length <= MOST_UNFOLDED) return section;
  return { ...section, head: section.head + foldStart("Show the list"), tail: FOLD_END };
}
