// Fits a report into a budget. Only whole entries are dropped or swapped, so no fence or fold is ever left open.
import { listOf, plural } from "../../util/words.ts";
import { printable } from "../text/style.ts";
import { link } from "./inline.ts";

export interface Limits {
  /** The most UTF-16 units that the result may have. Default: no limit. */
  budget?: number;
  /** Where the full report is, for when detail had to be left out. */
  fullReportUrl?: string;
}

export interface Entry {
  /** The same entry in ever more detail. The last is the one shown when there is room. */
  forms: string[];
  /** In an essential section, how many of the forms get their room first. Default: all. */
  needed?: number;
  /** How many things it stands for. */
  count: number;
}

export interface Section {
  /** Essential sections get their room first. */
  essential?: boolean;
  /** What it lists, to say how many were left out. */
  noun: string;
  head?: string;
  entries: Entry[];
  /** Between entries. Default: a line break. */
  joiner?: string;
  tail?: string;
}

const GAP = "\n\n";

export function entryOf(text: string, count = 1): Entry {
  return { forms: [text], count };
}

/** A section of one short paragraph, or of nothing. */
export function paragraph(text: string | undefined): Section {
  return { essential: true, noun: "line", entries: text ? [entryOf(text)] : [] };
}

/** A section, and the form chosen for each entry that is shown. */
interface Placed {
  section: Section;
  chosen: Map<Entry, string>;
}

export function layOut(title: string, sections: readonly Section[], limits: Limits): string {
  const { budget = Infinity, fullReportUrl } = limits;
  const heading = inert(title);
  const filled = sections.filter(({ entries }) => entries.length > 0).map(inertSection);
  const whole = filled.map((section) => ({
    section,
    chosen: new Map(section.entries.map((entry) => [entry, entry.forms.at(-1) ?? ""])),
  }));
  const full = pageOf([heading, ...whole.map(sectionText)]);
  if (full.length <= budget) return full;

  const placed = filled.map((section) => ({ section, chosen: new Map<Entry, string>() }));
  // The note is longest when nothing is shown.
  const room = budget - pageOf([heading, cutNote(placed, fullReportUrl)]).length;
  if (room < 0) return [pageOf([heading, "Cut to fit."]), heading].find((text) => text.length <= budget) ?? "";
  const neededOf = ({ essential }: Section, { forms, needed = forms.length }: Entry): number =>
    essential ? needed : 0;
  const left = fill(placed, room, (section, entry) => entry.forms.slice(0, neededOf(section, entry)));
  fill(placed, left, (section, entry) => entry.forms.slice(neededOf(section, entry)));
  return pageOf([heading, ...placed.map(sectionText), cutNote(placed, fullReportUrl)]);
}

/** Sections take turns, so that no long one crowds out the others. Returns the room that is left. */
function fill(placed: readonly Placed[], room: number, formsOf: (section: Section, entry: Entry) => string[]): number {
  const turns = placed
    .flatMap((place) =>
      place.section.entries.map((entry, turn) => ({ ...place, entry, turn, forms: formsOf(place.section, entry) })),
    )
    .sort((a, b) => a.turn - b.turn);
  const levels = turns.reduce((most, { forms }) => Math.max(most, forms.length), 0);
  let left = room;
  for (let level = 0; level < levels; level++) {
    for (const { section, chosen, entry, forms } of turns) {
      const [form, current] = [forms[level], chosen.get(entry)];
      if (form === undefined) continue;
      const frame = chosen.size === 0 ? frameLength(section) : (section.joiner ?? "\n").length;
      const cost = current === undefined ? form.length + frame : form.length - current.length;
      if (cost > left) continue;
      chosen.set(entry, form);
      left -= cost;
    }
  }
  return left;
}

function frameLength({ head = "", tail = "" }: Section): number {
  return GAP.length + head.length + tail.length;
}

function sectionText({ section: { head = "", entries, joiner = "\n", tail = "" }, chosen }: Placed): string {
  return chosen.size === 0 ? "" : head + entries.flatMap((entry) => chosen.get(entry) ?? []).join(joiner) + tail;
}

function cutNote(placed: readonly Placed[], fullReportUrl: string | undefined): string {
  const missing = new Map<string, number>();
  for (const { section, chosen } of placed) {
    const count = section.entries.reduce((sum, entry) => sum + (chosen.has(entry) ? 0 : entry.count), 0);
    if (count > 0) missing.set(section.noun, (missing.get(section.noun) ?? 0) + count);
  }
  const counts = Array.from(missing, ([noun, count]) => plural(count, noun));
  // With nothing shown it is said too, so that the note is then at its longest.
  const isShortened = placed.some(({ chosen }) => [...chosen].some(([{ forms }, form]) => form !== forms.at(-1)));
  if (isShortened || placed.every(({ chosen }) => chosen.size === 0)) counts.push("some detail");
  const where = fullReportUrl ? `See ${link("the full report", fullReportUrl)}.` : "The JSON report has everything.";
  return `> ✂️ **Cut to fit.** Not shown: ${listOf(counts, "and", Infinity)}. ${where}`;
}

function pageOf(blocks: readonly string[]): string {
  return `${blocks.filter(Boolean).join(GAP)}\n`;
}

function inertSection({ head = "", entries, ...rest }: Section): Section {
  return {
    ...rest,
    head: inert(head),
    entries: entries.map((entry) => ({ ...entry, forms: entry.forms.map(inert) })),
  };
}

/** Even inside code, a CI runner obeys its commands and a search finds a comment's marker. U+2060 has no width. */
function inert(text: string): string {
  return printable(text).replaceAll("<!--", "<\u2060!--");
}
