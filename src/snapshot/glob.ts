import picomatch from "picomatch/posix.js";
import { UsageError } from "../util/errors.ts";
import { endsWithin } from "../util/time-limit.ts";
import { code } from "../util/words.ts";
import type { Files } from "./files.ts";

/** A group, or three runs of stars. The usual globs have neither, and are spared the cost of a timer. */
const MAY_BACKTRACK = /[({]|\*[^*]+\*+[^*]+\*/;
const PATIENCE_MS = 5000;

/** The files that one glob matches. A file's or a folder's exact name matches too, whatever characters it has. */
export function matching(files: Files, pattern: string): readonly string[] {
  const literal = pattern.replace(/\\(.)/g, "$1").replace(/\/$/, "");
  if (files.has(literal)) return [literal];
  const inFolder = files.under(literal);
  if (inFolder.length > 0) return inFolder;
  // Without the flag, `**` would pass over a name that has a line break.
  const expression = picomatch.makeRe(pattern, { dot: true, flags: "s" });
  let matches: string[] = [];
  const match = (): void => {
    matches = files.under(fixedFolderOf(pattern)).filter((path) => expression.test(path));
  };
  if (!MAY_BACKTRACK.test(pattern)) match();
  else if (!endsWithin(PATIENCE_MS, match)) {
    throw new UsageError(`Matching the pattern ${code(pattern)} takes too long. Use fewer wildcards in it.`);
  }
  return matches;
}

/** The folder that holds all that a glob can match. */
export function fixedFolderOf(pattern: string): string {
  return /^[^*?[\]{}()!+@|\\]*(?=\/)/.exec(pattern)?.[0] || ".";
}

/** The files that a list of globs selects, sorted. A glob that starts with `!` excludes, wherever it stands. */
export function select(files: Files, patterns: readonly string[]): string[] {
  const selected = new Set(includes(patterns).flatMap((pattern) => matching(files, pattern)));
  for (const pattern of patterns) {
    if (pattern.startsWith("!")) for (const path of matching(files, pattern.slice(1))) selected.delete(path);
  }
  return [...selected].sort();
}

export function includes(patterns: readonly string[]): string[] {
  return patterns.filter((pattern) => !pattern.startsWith("!"));
}
