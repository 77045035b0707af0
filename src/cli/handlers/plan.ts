import { plan } from "../../commands/plan.ts";
import { renderReview } from "../../report/review.ts";
import type { Handler } from "../invocation.ts";

export const handle: Handler = async ({ workspace, selection, flags: { base, head, accept }, format, colour }) => {
  const result = await plan(workspace, { ...selection, base, head, accept });
  return { output: await renderReview(result, format, colour), ok: result.ok };
};
