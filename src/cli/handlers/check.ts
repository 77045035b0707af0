import { check } from "../../commands/check.ts";
import { renderReview } from "../../report/review.ts";
import { type Handler, validateAs } from "../invocation.ts";
import { manualFor } from "../manual.ts";

export const handle: Handler = async (invocation) => {
  const { workspace, selection, operands, format, colour } = invocation;
  const review = await check(workspace, { ...selection, paths: operands, validateAs: validateAs(invocation) });
  return { output: await renderReview(review, format, colour, await manualFor(review, format)), ok: review.ok };
};
