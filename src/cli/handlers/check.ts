import { check } from "../../commands/check.ts";
import { renderReview } from "../../report/review.ts";
import type { Handler } from "../invocation.ts";
import { manualFor } from "../manual.ts";

export const handle: Handler = async ({ workspace, selection, operands, format, colour }) => {
  const review = await check(workspace, { ...selection, paths: operands });
  return { output: await renderReview(review, format, colour, await manualFor(review, format)), ok: review.ok };
};
