import { isPlan, type Review } from "../plan/result.ts";
import { renderJson } from "./json.ts";
import type { Manual } from "./rule-pages.ts";
import { reviewText } from "./text/review.ts";
import { styleOf } from "./text/style.ts";

/** The report of `check`, `plan` or `diff` in one of their formats. */
export async function renderReview(review: Review, format: string, colour: boolean, manual?: Manual): Promise<string> {
  if (format === "json") return renderJson(review);
  if (format === "markdown") return (await import("./markdown/review.ts")).reviewMarkdown(review, { manual });
  if (format === "sarif") return (await import("./sarif.ts")).reviewSarif(review, manual);
  const onMerge = isPlan(review) && review.onMerge ? (await import("./on-merge.ts")).onMergeTexts(review) : [];
  return reviewText(review, styleOf(colour), onMerge);
}
