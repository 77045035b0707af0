// The changes that a reviewer must not miss, each in the one place that fits it best, with all that is known of it.
import type { Change } from "../../plan/result.ts";
import { groupBy, unique } from "../../util/collections.ts";
import { code, codeList, listOf, plural } from "../../util/words.ts";
import { type ChangeGroup, groupChanges, ownEditsText } from "../change-groups.ts";
import { capitalised } from "../review-wording.ts";
import {
  changePlace,
  changeTitle,
  type Detail,
  detailsOf,
  MOST_LISTED,
  type Size,
  sizedForms,
  titledFold,
} from "./change-detail.ts";
import { effectMark } from "./changes.ts";
import { foldedIfLong, heading, type MarkdownOptions } from "./headings-and-links.ts";
import { fencedLine, fold, indented, prose } from "./inline.ts";
import { type Entry, entryOf, type Section } from "./layout.ts";

/** How many names, and how many reasons, a shortened entry keeps. */
const FEWEST = 5;
/** How many names a title has as it grows. What breaks is named in full, and not only in a fold. */
const NAMES = { breaking: [FEWEST, 500, Infinity], other: [FEWEST, 12] };

type Place = "breaking" | "restart" | "manual" | "noted" | "ordinary";

export function placeOf({ breaking, effect, notes }: Change): Place {
  if (breaking) return "breaking";
  if (effect === "restart" || effect === "manual") return effect;
  return notes.length > 0 ? "noted" : "ordinary";
}

/** All but the ordinary changes. Only those that are merely worth knowing may be folded. */
export function urgentSections(changes: readonly Change[], options: MarkdownOptions): Section[] {
  const placed = groupBy(changes, placeOf);
  const sectionOf = (place: Place, title: string, noun: string): Section => {
    const chosen = placed.get(place) ?? [];
    const details = detailsOf(groupChanges(chosen), options);
    // Each break is judged and accepted by itself.
    const together = place === "breaking" ? details.map((detail) => [detail]) : byNotes(details);
    const entries = together.map((alike) => explainedEntry(alike, options));
    return { essential: place !== "noted", noun, head: heading(title, chosen.length), entries };
  };
  return [
    sectionOf("breaking", "Breaking changes", "breaking change"),
    acceptSection(changes.filter((change) => change.accepted === false)),
    sectionOf("restart", "Needs a restart", "restart"),
    sectionOf("manual", "Needs a manual step", "manual step"),
    foldedIfLong(sectionOf("noted", "Worth knowing", "change")),
  ];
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

/** The notes of changes without their diffs, for a report that has those elsewhere. */
export function noteEntries(changes: readonly Change[], options: MarkdownOptions): Entry[] {
  const alike = byNotes(groupChanges(changes).map((group) => ({ group })));
  return alike.map((same) => {
    const groups = same.map(({ group }) => group);
    return { forms: briefForms(groups, options), count: countOf(groups) };
  });
}

/** Changes with the same notes share an entry: some runtimes need a restart for every change, for one reason. */
function byNotes<Item extends { group: ChangeGroup }>(items: readonly Item[]): Item[][] {
  return [...groupBy(items, ({ group: { first } }) => JSON.stringify([first.action, first.notes])).values()];
}

function explainedEntry(details: readonly Detail[], options: MarkdownOptions): Entry {
  const groups = details.map(({ group }) => group);
  const brief = briefForms(groups, options);
  const count = countOf(groups);
  const [only] = details.length === 1 ? details : [];
  const told = only
    ? (brief.at(-1) as string)
    : [`- **${plural(count, "change")}**`, ...reasonLines(groups, Infinity)].join("<br>");
  const detailed = sizedForms((groups[0] as ChangeGroup).first, (size) => {
    const below = only ? ownDiff(only, size) : foldsOf(details, size, options);
    return below ? `${told}\n${indented(below)}` : told;
  });
  return { forms: [...brief, ...detailed], needed: brief.length, count };
}

function ownDiff({ group, lines, isOpen, at }: Detail, size: Size): string {
  const title = `${group.first.action === "removed" ? "What it was" : "Diff"} (${plural(lines, "line")})`;
  const summary = [title, ownEditsText(group)].filter(Boolean).join(" · ");
  return at(size) && fold(summary, at(size), isOpen);
}

function foldsOf(details: readonly Detail[], size: Size, options: MarkdownOptions): string {
  const folds = details.slice(0, size.names).map((detail) => titledFold(detail, size, options));
  const more = plural(countOf(details.slice(MOST_LISTED).map(({ group }) => group)), "more change");
  const rest = folds.length < details.length ? [`… and ${plural(details.length - folds.length, "more diff")}.`] : [];
  const later = [folds.slice(MOST_LISTED).join("\n"), ...rest].join("\n\n").trim();
  return [...folds.slice(0, MOST_LISTED), ...(later ? [fold(`<b>${more}</b>`, later)] : [])].join("\n");
}

/** Where room is short, an entry goes without its reasons and its link, so that more changes are at least named. */
function briefForms(groups: readonly ChangeGroup[], options: MarkdownOptions): string[] {
  const group = groups[0] as ChangeGroup;
  const title = (most: number): string =>
    `- **${capitalised(group.first.action)}** ${listOf(
      groups.map((each) => changeTitle(each, most)),
      "and",
      most,
    )}`;
  const place = groups.length === 1 ? ` · ${changePlace(group, options)}` : "";
  const remark = group.first.breaking ? remarkOn(group) : "";
  const explained = (names: number, reasons: number): string =>
    [title(names) + place + remark, ...reasonLines(groups, reasons)].join("<br>");
  const sizes = group.first.breaking ? NAMES.breaking : NAMES.other;
  return unique([
    title(FEWEST) + remark,
    ...sizes.map((names) => explained(names, names > FEWEST ? Infinity : FEWEST)),
  ]);
}

/** What a break has besides: its id, whether it is accepted, and what it takes to go live. */
function remarkOn({ first, members }: ChangeGroup): string {
  const ids = members.map(({ id }) => id);
  const state = first.accepted === undefined ? undefined : first.accepted ? "accepted" : "not accepted";
  const marks = [state, effectMark(first)].map((mark) => (mark ? ` · **${mark}**` : ""));
  return ` · ${prose(ids.length > 1 ? `ids ${codeList(ids, "and", 4)}` : `id ${code(first.id)}`)}${marks.join("")}`;
}

function reasonLines(groups: readonly ChangeGroup[], most: number): string[] {
  const members = groups.flatMap((group) => group.members);
  const reasons = unique([...members.flatMap(({ breaks }) => breaks), ...members.flatMap(({ notes }) => notes)]);
  // The stages of a matrix have much the same reason, each under its own name.
  const hasMatrix = groups.some((group) => group.members.length > group.parts.length);
  const shown = reasons.slice(0, hasMatrix ? FEWEST : most).map((reason) => prose(reason));
  return reasons.length > shown.length
    ? [...shown, `… and ${plural(reasons.length - shown.length, "more reason")}.`]
    : shown;
}

function countOf(groups: readonly ChangeGroup[]): number {
  return groups.reduce((sum, { members }) => sum + members.length, 0);
}
