import { plan } from "../../commands/plan.ts";
import type { Plan } from "../../plan/result.ts";
import { renderReview } from "../../report/review.ts";
import { type Handler, type Invocation, validateAs } from "../invocation.ts";
import { manualFor } from "../manual.ts";

export const handle: Handler = async (invocation) => {
  const { workspace, selection, flags, format, colour } = invocation;
  const { base, head, accept } = flags;
  const planned = await plan(workspace, { ...selection, base, head, accept, validateAs: validateAs(invocation) });
  const result = flags.ledger ? await forecast(planned, invocation) : planned;
  return { output: await renderReview(result, format, colour, await manualFor(result, format)), ok: result.ok };
};

async function forecast(planned: Plan, invocation: Invocation): Promise<Plan> {
  const [{ withForecast }, { callerOf }] = await Promise.all([
    import("../../commands/forecast.ts"),
    import("../caller.ts"),
  ]);
  return withForecast(invocation.workspace, planned, invocation.selection, () => callerOf(invocation));
}
