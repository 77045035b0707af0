// Finds the place that a checker names, in whatever it printed. Tools agree on little more than `file:line` and `line N`.

import { groupBy } from "../../util/collections.ts";
import { nameOf } from "../../util/paths.ts";

export interface Complaint {
  file?: string;
  line?: number;
  column?: number;
  /** Which of the printed lines names it. */
  index?: number;
}

/** What follows a file's name: `:3:7`, `: 3:7:` or `(3,7)`. */
const AFTER_A_NAME = /^["']?(?::(\d+)(?::(\d+))?|: (\d+):(\d+):|\((\d+),(\d+)\))/;
const IN_WORDS = /\bline:? (\d+)(?:,? col(?:umn)?:? (\d+))?/i;
/** As in a traceback, or a shell's complaint about its own script. */
const OF_ANOTHER_FILE = /(File "[^"]*",|\w\.\w+["']?[,:]) line \d/;
const NO_FAULT = /\b(warn(ing)?|notice|info)[\]:"\t]/i;
const CONTINUES_A_NAME = /[\w.-]/;

/** `files` are paths from the repository's root. A tool may print warnings above the fault, so those come second. */
export function complaintIn(lines: readonly string[], files: readonly string[]): Complaint {
  const byName = groupBy(files, nameOf);
  const fault = firstPlaceIn(
    lines.map((text) => (NO_FAULT.test(text) ? "" : text)),
    byName,
  );
  return fault.index === undefined ? firstPlaceIn(lines, byName) : fault;
}

/** The first with a line, or else the first file. */
function firstPlaceIn(lines: readonly string[], byName: ReadonlyMap<string, string[]>): Complaint {
  let last: Complaint = {};
  let first: Complaint | undefined;
  for (const [index, text] of lines.entries()) {
    const mentions = mentionsIn(text, byName);
    for (const { file, end } of mentions) {
      const [line, column] = AFTER_A_NAME.exec(text.slice(end))?.slice(1).filter(Boolean).map(Number) ?? [];
      if (line) return { file, line, column, index };
    }
    const file = mentions.at(-1)?.file;
    if (file) last = { file, index };
    if (file) first ??= last;
    if (!file && OF_ANOTHER_FILE.test(text)) continue;
    const [line, column] = IN_WORDS.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
    if (line) return { index, ...last, line, column };
  }
  return first ?? {};
}

/** A tool may shorten a path from the left, so a mention goes to the file that has the most of it. */
function mentionsIn(text: string, byName: ReadonlyMap<string, string[]>): { file: string; end: number }[] {
  const mentions = [...byName].flatMap(([name, namesakes]) => {
    const found = [];
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      const end = at + name.length;
      if (CONTINUES_A_NAME.test(text[at - 1] ?? "") || /^\.?[\w-]/.test(text.slice(end, end + 2))) continue;
      const upTo = text.slice(0, end);
      const written = /[^\s"'`(=:]*$/.exec(upTo.slice(0, at))?.[0].replace(/^\.\//, "") + name;
      const [whole] = namesakes
        .filter((file) => upTo.endsWith(file) && written.length <= file.length)
        .sort((a, b) => b.length - a.length);
      const tails = namesakes.filter((file) => file.endsWith(`/${written}`));
      const file = whole ?? (tails.length === 1 ? tails[0] : undefined);
      if (file) found.push({ file, end });
    }
    return found;
  });
  return mentions.sort((a, b) => a.end - b.end);
}
