// What may be shown of all that a checker printed.

import type { Release } from "../../model/release.ts";
import { maskEmbedded } from "../../plan/embedded-secrets.ts";
import { MASK } from "../../secrets/patterns.ts";
import type { Variables } from "../io/variables.ts";

const LONGEST_QUOTE = 700;
const SHORTEST_WORD = 4;

/** `index` is the line of the complaint. A checker that misreads a value quotes a piece of it, so pieces are masked too. */
export function quote(text: string, index: number | undefined, { written }: Release, variables: Variables): string {
  const shown = variables.redactPieces(excerptOf(maskEmbedded(variables.redact(text)), index));
  const names = written?.content.variables ?? [];
  const words = names.flatMap((name) => variables.secretValue(name)?.split(/[^\p{L}\p{N}]+/u) ?? []);
  return words
    .filter(({ length }) => length >= SHORTEST_WORD)
    .reduce((rest, word) => rest.replaceAll(word, MASK), shown);
}

/** Of a long text, what starts just above the complaint, or else its end. */
function excerptOf(text: string, index: number | undefined): string {
  const folded = (lines: string): string => lines.replace(/\s+/g, " ").trim();
  const whole = folded(text);
  if (whole.length <= LONGEST_QUOTE) return whole;
  if (index === undefined) return `…${whole.slice(-LONGEST_QUOTE)}`;
  const lines = text.split("\n");
  const above = (lines[index - 1] ?? "").slice(-LONGEST_QUOTE / 4);
  const rest = folded([above, ...lines.slice(index)].join(" "));
  return rest.length > LONGEST_QUOTE ? `${rest.slice(0, LONGEST_QUOTE)}…` : rest;
}
