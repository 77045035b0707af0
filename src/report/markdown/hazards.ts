// The changes that a reviewer must not miss. Nothing here is folded.
import type { Change } from "../../plan/result.ts";
import { unique } from "../../util/collections.ts";
import { code, codeList, plural } from "../../util/words.ts";
import { changeFamilies, type Family } from "../families.ts";
import { capitalised } from "../summary.ts";
import { fencedLine, prose } from "./inline.ts";
import { type Entry, entryOf, type Section } from "./layout.ts";
import { familyTitle, heading, type MarkdownOptions, placeLink } from "./places.ts";

const FEWEST_REASONS = 3;

export function breakSections(changes: readonly Change[], options: MarkdownOptions): Section[] {
  const breaking = changes.filter((change) => change.breaking);
  const entries = changeFamilies(breaking).map((family) =>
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

const EFFECTS = [
  { effect: "restart", title: "Needs a restart", noun: "restart" },
  { effect: "manual", title: "Needs a manual step", noun: "manual step" },
] as const;

export function effectSections(changes: readonly Change[], options: MarkdownOptions): Section[] {
  return EFFECTS.map(({ effect, title, noun }) => {
    const needing = changes.filter((change) => change.effect === effect);
    const entries = changeFamilies(needing).map((family) => hazardEntry(family, "", (change) => change.notes, options));
    return { essential: true, noun, head: heading(title, needing.length), entries };
  });
}

/** Where room is short, an entry goes without its reasons and its link, so that more changes are at least named. */
function hazardEntry(
  family: Family<Change>,
  remark: string,
  reasonsOf: (change: Change) => string[],
  options: MarkdownOptions,
): Entry {
  const { first, members } = family;
  const title = `- **${capitalised(first.action)}** ${familyTitle(family)}`;
  const reasons = unique(members.flatMap(reasonsOf));
  const explained = (most: number): string => {
    const more = reasons.length > most ? [`… and ${plural(reasons.length - most, "more reason")}.`] : [];
    const shown = reasons.slice(0, most).map((reason) => prose(reason));
    return [`${title} · ${placeLink(first, options)}${remark}`, ...shown, ...more].join("<br>");
  };
  // The stages of a matrix break for much the same reason, each under its own name.
  const sizes = members.length > 1 ? [FEWEST_REASONS] : [FEWEST_REASONS, Infinity];
  return { forms: [title + remark, ...sizes.map(explained)], count: members.length };
}
