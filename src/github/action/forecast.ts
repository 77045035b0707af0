import { withForecast } from "../../commands/forecast.ts";
import type { Target } from "../../model/config.ts";
import type { Plan } from "../../plan/result.ts";
import { code } from "../../util/words.ts";
import { callerOf } from "./caller.ts";
import type { Step } from "./step.ts";

export function forecast(step: Step, plan: Plan): Promise<Plan> {
  const { pull_request: pull, repository } = step.run.payload;
  function leavesOut({ deploy }: Target): string | undefined {
    const branch = deploy?.branch ?? repository?.default_branch;
    if (!pull || !branch || branch === pull.base.ref) return undefined;
    return `It deploys from ${code(branch)}, and this merges into ${code(pull.base.ref)}.`;
  }
  return withForecast(step.workspace, plan, { ...step.inputs, leavesOut }, () => callerOf(step));
}
