// The changes that a reviewer must not miss. Breaks, restarts and manual steps are never folded.
import type { Effect } from "../../model/comparison.ts";
import type { Change } from "../../plan/result.ts";
import { groupBy, unique } from "../../util/collections.ts";
import { code, codeList, listOf, plural } from "../../util/words.ts";
import { groupChanges, type MatrixGroup } from "../matrix-groups.ts";
import { capitalised } from "../review-wording.ts";
import { foldedIfLong, groupTitle, heading, type MarkdownOptions, placeLink } from "./headings-and-links.ts";
import { fencedLine, prose } from "./inline.ts";
import { type Entry, entryOf, type Section } from "./layout.ts";

/** How many names, and how many reasons, a shortened entry keeps. */
const FEWEST = 5;

export function breakSections(changes: readonly Change[], options: MarkdownOptions): Section[] {
  const breaking = changes.filter((change) => change.breaking);
  const entries = groupChanges(breaking).map((group) =>
    changeEntry([group], acceptance(group), (change) => change.breaks, options),
  );
  return [
    { essential: true, noun: "breaking change", head: heading("Breaking changes", breaking.length), entries },
    acceptSection(breaking.filter((change) => change.accepted === false)),
  ];
}

function acceptance({ first, members }: MatrixGroup<Change>): string {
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

export function effectSections(changes: readonly Change[], options: MarkdownOptions): Section[] {
  const needing = (effect: Effect, title: string, noun: string): Section => {
    const chosen = changes.filter((change) => change.effect === effect);
    return { essential: true, noun, head: heading(title, chosen.length), entries: noteEntries(chosen, options) };
  };
  const noted = changes.filter((change) => !isHandsOn(change) && change.notes.length > 0);
  return [
    needing("restart", "Needs a restart", "restart"),
    needing("manual", "Needs a manual step", "manual step"),
    foldedIfLong({ noun: "note", head: heading("Worth knowing", noted.length), entries: noteEntries(noted, options) }),
  ];
}

export function isHandsOn({ effect }: Change): boolean {
  return effect === "restart" || effect === "manual";
}

/** Changes with the same notes share an entry: some runtimes need a restart for every change, for one reason. */
export function noteEntries(changes: readonly Change[], options: MarkdownOptions): Entry[] {
  const alike = groupBy(groupChanges(changes), ({ first }) =>
    JSON.stringify([first.target, first.action, first.notes]),
  );
  return Array.from(alike.values(), (groups) => changeEntry(groups, "", (change) => change.notes, options));
}

/** Where room is short, an entry goes without its reasons and its link, so that more changes are at least named. */
function changeEntry(
  groups: readonly MatrixGroup<Change>[],
  remark: string,
  reasonsOf: (change: Change) => string[],
  options: MarkdownOptions,
): Entry {
  const members = groups.flatMap((group) => group.members);
  const first = members[0] as Change;
  const titles = groups.map((group) => groupTitle(group));
  const title = (most: number): string => `- **${capitalised(first.action)}** ${listOf(titles, "and", most)}`;
  const place = groups.length === 1 ? ` · ${placeLink(first, options)}` : "";
  const reasons = unique(members.flatMap(reasonsOf));
  // The stages of a matrix have much the same reason, each under its own name.
  const mostReasons = members.length > groups.length ? FEWEST : Infinity;
  const explained = (most: number): string => {
    const shown = reasons.slice(0, Math.min(most, mostReasons)).map((reason) => prose(reason));
    const more =
      reasons.length > shown.length ? [`… and ${plural(reasons.length - shown.length, "more reason")}.`] : [];
    return [title(most) + place + remark, ...shown, ...more].join("<br>");
  };
  return { forms: [title(FEWEST) + remark, explained(FEWEST), explained(Infinity)], count: members.length };
}
