import { diff } from "../../commands/diff.ts";
import { renderReview } from "../../report/review.ts";
import { differs } from "../../report/review-wording.ts";
import type { Handler } from "../invocation.ts";
import { manualFor } from "../manual.ts";

export const handle: Handler = async ({ workspace, selection, operands, flags, format, colour }) => {
  const [before, after] = operands as [string, string];
  const result = await diff(workspace, { ...selection, before, after });
  const fails = flags["exit-code"] === true && differs(result);
  return {
    output: await renderReview(result, format, colour, await manualFor(result, format)),
    ok: result.ok && !fails,
  };
};
