import { isPlan, type Review } from "../plan/result.ts";
import { renderJson } from "./json.ts";
import { reviewText } from "./text/review.ts";
import { styleOf } from "./text/style.ts";

/** The report of `check`, `plan` or `diff` in one of their formats. */
export async function renderReview(review: Review, format: string, colour: boolean): Promise<string> {
  if (format === "json") return renderJson(review);
  if (format === "markdown") return (await import("./markdown/review.ts")).reviewMarkdown(review);
  if (format === "sarif") return (await import("./sarif.ts")).reviewSarif(review);
  const onMerge = isPlan(review) && review.onMerge ? (await import("./on-merge.ts")).onMergeTexts(review) : [];
  return reviewText(review, styleOf(colour), onMerge);
}
