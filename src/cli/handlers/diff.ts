import { diff } from "../../commands/diff.ts";
import { renderReview } from "../../report/review.ts";
import type { Handler } from "../invocation.ts";

export const handle: Handler = async ({ workspace, selection, operands, flags, format, colour }) => {
  const [before, after] = operands as [string, string];
  const result = await diff(workspace, { ...selection, before, after });
  const differs = flags["exit-code"] === true && result.changes.length > 0;
  return { output: await renderReview(result, format, colour), ok: result.ok && !differs };
};
