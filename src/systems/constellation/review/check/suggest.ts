import type { FindingLog } from "../../../../syntax/finding.ts";
import { didYouMean } from "../../../../util/words.ts";

/** A suggestion compares a name with every other, which is too slow for a file of nothing but faults. */
const MOST_SUGGESTIONS = 100;

export function suggest(word: string, candidates: Iterable<string>, { findings }: FindingLog): string {
  return findings.length < MOST_SUGGESTIONS ? didYouMean(word, candidates) : "";
}
