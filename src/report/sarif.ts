import type { Review } from "../plan/result.ts";
import { renderJson } from "./json.ts";

export function reviewSarif(review: Pick<Review, "findings" | "rules">): string {
  return renderJson(review.findings);
}
