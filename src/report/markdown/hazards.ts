// The changes that a reviewer must not miss. Nothing here is folded.
import type { Change } from "../../plan/result.ts";
import { unique } from "../../util/collections.ts";
import { code, codeList, plural } from "../../util/words.ts";
import { type Family, familiesOf } from "../families.ts";
import { capitalised } from "../summary.ts";
import { fencedLine, prose } from "./inline.ts";
import { abridgeable, type Entry, entryOf, type Section } from "./layout.ts";
import { familyTitle, heading, type MarkdownOptions, placeLink } from "./places.ts";

const FEWEST_REASONS = 3;

export function breakSections(changes: readonly Change[], options: MarkdownOptions): Section[] {
  const breaking = changes.filter((change) => change.breaking);
  const entries = familiesOf(breaking, ({ action, accepted }) => `${action} ${accepted}`).map((family) =>
    hazardEntry(family, acceptance(family), (change) => change.breaks, options),
  );
  return [
    { essential: true, noun: "breaking change", head: heading("Breaking changes", breaking.length), entries },
    acceptSection(breaking.filter((change) => change.accepted === false)),
  ];
}

function acceptance({ first, members }: Family<Change>): string {
  const state = first.accepted === undefined ? "" : ` · **${first.accepted ? "accepted" : "not accepted"}**`;
  const ids = members.map(({ id }) => id);
  return ` · ${prose(ids.length > 1 ? `ids ${codeList(ids, "and", 4)}` : `id ${code(first.id)}`)}${state}`;
}

function acceptSection(blocked: readonly Change[]): Section {
  const request = blocked.length > 1 ? "If these are meant, add their lines" : "If that is meant, add this line";
  return {
    essential: true,
    noun: "accept line",
    head: `${request} to the pull request's description:\n\n\`\`\`text\n`,
    entries: blocked.map(({ id }) => entryOf(fencedLine(`pipegate: accept ${id}`))),
    tail: "\n```",
  };
}

export const EFFECTS = [
  { effect: "restart", title: "Needs a restart", noun: "restart" },
  { effect: "manual", title: "Needs a manual step", noun: "manual step" },
] as const;

export function effectSections(changes: readonly Change[], options: MarkdownOptions): Section[] {
  return EFFECTS.map(({ effect, title, noun }) => {
    const needing = changes.filter((change) => change.effect === effect);
    return { essential: true, noun, head: heading(title, needing.length), entries: noteEntries(needing, options) };
  });
}

export function noteEntries(changes: readonly Change[], options: MarkdownOptions): Entry[] {
  return familiesOf(changes, ({ action }) => action).map((family) =>
    hazardEntry(family, "", (change) => change.notes, options),
  );
}

function hazardEntry(
  family: Family<Change>,
  remark: string,
  reasonsOf: (change: Change) => string[],
  options: MarkdownOptions,
): Entry {
  const { first, members } = family;
  const title = `- **${capitalised(first.action)}** ${familyTitle(family)} · ${placeLink(first, options)}${remark}`;
  const reasons = unique(members.flatMap(reasonsOf));
  const render = (most: number): string => {
    const more = reasons.length > most ? [`… and ${plural(reasons.length - most, "more reason")}.`] : [];
    return [title, ...reasons.slice(0, most).map((reason) => prose(reason)), ...more].join("<br>");
  };
  return abridgeable(reasons.length, [FEWEST_REASONS], render, members.length);
}
