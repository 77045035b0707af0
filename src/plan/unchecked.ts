import { compareText, uniqueBy } from "../util/collections.ts";
import type { Review, UncheckedFile } from "./result.ts";

/** The review with more files that were not checked: each once, in order, and no list when there is none. */
export function withUnchecked<Report extends Pick<Review, "unchecked">>(
  review: Report,
  more: readonly UncheckedFile[],
): Report {
  const all = uniqueBy([...(review.unchecked ?? []), ...more], ({ file }) => file);
  return all.length > 0 ? { ...review, unchecked: all.sort((a, b) => compareText(a.file, b.file)) } : review;
}
