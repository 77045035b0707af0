import { codePointName } from "../util/words.ts";
import type { FindingLog } from "./finding.ts";

const COMMON_CAUSES: [RegExp, string][] = [
  [/^<{7} /m, "This is a merge conflict's marker. Resolve the conflict."],
  [/^```/, "The file starts with a Markdown code fence. Remove the fences."],
  [/\0/, "The file has a zero byte, so it is binary or damaged. Save it as UTF-8 text."],
];
const LOOKALIKES = /[\u00a0\u2000-\u200f\u2018\u2019\u201c\u201d\u202f\u2060\u3000\ufeff]/;

/** A parser names what it expected. Where the cause is plain, or cannot be seen in an editor, this names it instead. */
export function nameTheCause(log: FindingLog): void {
  const { source, findings } = log;
  const first = findings.find(({ rule }) => rule === "syntax/invalid");
  if (!first) return;
  for (const [pattern, message] of COMMON_CAUSES) {
    const at = source.text.search(pattern);
    if (at < 0) continue;
    findings.length = 0;
    log.error("syntax/invalid", at, message);
    return;
  }
  const line = source.text.split(/\r\n?|\n/, first.line).at(-1) ?? "";
  const lookalike = LOOKALIKES.exec(line)?.[0];
  if (!lookalike) return;
  first.message += ` This line has ${codePointName(lookalike.charCodeAt(0))}, a typographic quote or an invisible character. Type it again in plain text.`;
}
