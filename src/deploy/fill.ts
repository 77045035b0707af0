// Fills `deploy.variables` into a release. What comes out goes to the nodes, and into no report or record.

import type { Reading } from "../model/reading.ts";
import type { Release } from "../model/release.ts";
import { asWritten, publishedPath } from "../model/release.ts";
import { Rejected } from "../model/runtime-errors.ts";
import { decode } from "../syntax/decode.ts";
import { formatOf } from "../syntax/dialect.ts";
import { placeholderPattern } from "../syntax/placeholders.ts";
import { sha256 } from "../util/hash.ts";
import { code } from "../util/words.ts";
import type { Variables } from "./io/variables.ts";
import { linesOf, withFiles } from "./release.ts";

/** The published paths of the files that have a placeholder. */
export function templatesOf(release: Release): string[] {
  const { content, files } = asWritten(release);
  if (!content.variables) return [];
  const pattern = placeholderPattern(content.variables);
  return [...files].flatMap(([name, bytes]) => (decode(name, bytes).source.text.search(pattern) >= 0 ? name : []));
}

/** The files that git has, with their values filled in, and none of the foreign ones. */
export function ownReading(release: Release): Reading {
  const own = new Set(asWritten(release).reading.context.paths);
  const { reading } = release;
  return { ...reading, models: reading.models.filter(({ source }) => own.has(source.file)), isFilled: true };
}

/** Throws a `UsageError` for a variable that is missing, and `Rejected` for a value that its file cannot hold. */
export async function fill(release: Release, variables: Variables): Promise<Release> {
  const filled = new Map<string, Buffer>();
  const templates = new Set(templatesOf(release));
  for (const model of release.reading.models) {
    const name = publishedPath(release, model.source.file);
    if (!templates.has(name)) continue;
    const { text, saved } = decode(name, release.files.get(name) as Buffer).source;
    if (saved.encoding !== "utf-8") throw new Rejected(`${code(name)} has a variable to fill in. Save it as UTF-8.`);
    const pattern = placeholderPattern(release.content.variables ?? []);
    const lookUp = (variable: string): string => variables.secretValue(variable) ?? variables.require(variable);
    const format = model.format ?? formatOf(name);
    const result = format
      ? (await import("../syntax/strings.ts")).rewriteStrings(text, format, (value) =>
          value.replace(pattern, (_, variable) => lookUp(variable)),
        )
      : fillText(text, pattern, lookUp, name);
    filled.set(name, Buffer.from((saved.bom ? "\ufeff" : "") + result));
  }
  for (const bytes of filled.values()) variables.conceal(sha256(bytes));
  return withFiles(release, filled);
}

/** Without a known format nothing can be escaped, so a value that might end its line or its quotes is refused. */
function fillText(text: string, pattern: RegExp, lookUp: (variable: string) => string, name: string): string {
  return text.replace(pattern, (placeholder, variable: string, at: number) => {
    const value = lookUp(variable);
    const before = text.slice(text.lastIndexOf("\n", at) + 1, at);
    const endsQuote = ['"', "'"].some(
      (quote) => before.includes(quote) && (value.includes(quote) || value.includes("\\")),
    );
    if (text.trim() === placeholder || !(endsQuote || /[\r\n]/.test(value))) return value;
    throw new Rejected(
      `The value of ${code(variable)} has a line break, a quote or a backslash, and pipegate does not know how ${code(name)} ` +
        "escapes those. Use another value, or give it a file of its own.",
    );
  });
}

/** Whether the bytes are the release's file, with these or any other values filled in. */
export function isVersionOf(bytes: Buffer, release: Release, name: string): boolean {
  const own = release.files.get(name);
  if (!own || own.equals(bytes)) return own !== undefined;
  if (!templatesOf(release).includes(name)) return false;
  // With a variable missing today, nothing says what the file looked like.
  if (!release.written) return true;
  const fixed = new Set(linesOf(release.written.files.get(name)));
  const [lines, found] = [linesOf(own), linesOf(bytes)];
  if (!lines.some((line) => fixed.has(line))) return true;
  return lines.length === found.length && lines.every((line, index) => line === found[index] || !fixed.has(line));
}
