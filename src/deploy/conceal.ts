import type { Policy } from "../model/config.ts";
import type { Release } from "../model/release.ts";
import { compareReadings } from "../plan/diff/compare.ts";
import { Secrets } from "../plan/masking.ts";
import { textOf } from "../syntax/node.ts";
import type { Access } from "./context.ts";

/** Keeps a release's secrets out of all output, as a runtime that refuses a file may quote it. */
export function concealSecrets(
  { reading, written }: Release,
  { variables, config }: Access & { config: { policy: Policy } },
): void {
  const files = new Set(reading.models.map(({ source }) => source.file));
  for (const text of new Secrets([reading], files, config.policy).texts) variables.conceal(text);
  // Values that a folder still holds from an earlier deploy are in no variable today.
  const edits = written?.content.variables
    ? compareReadings(written.reading, reading).comparisons.flatMap(({ fields }) => fields)
    : [];
  for (const { before, after } of edits) {
    const [template, text] = [textOf(before), textOf(after)];
    if (template !== undefined && text !== undefined)
      for (const value of filledInto(template, text)) variables.conceal(value);
  }
}

/** The stretch of each line of `text` that its template does not have. */
function filledInto(template: string, text: string): string[] {
  const lines = new Set(template.split("\n"));
  const [prefix, suffix] = [template.slice(0, template.indexOf("${")), template.slice(template.lastIndexOf("}") + 1)];
  const middle =
    text.startsWith(prefix) && text.endsWith(suffix) ? text.slice(prefix.length, text.length - suffix.length) : text;
  return middle.split("\n").filter((line) => !lines.has(line));
}
