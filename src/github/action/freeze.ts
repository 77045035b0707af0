import { setFreeze } from "../../commands/freeze.ts";
import { freezingMarkdown } from "../../report/markdown/deploy.ts";
import { freezingText } from "../../report/text/deploy.ts";
import { styleOf } from "../../report/text/style.ts";
import { UsageError } from "../../util/errors.ts";
import { callerOf } from "./caller.ts";
import { branchRule, requireReviewedCommit } from "./permission.ts";
import type { Command } from "./step.ts";

export function freezeCommand(action: "freeze" | "unfreeze"): Command {
  return async (step) => {
    const { config, targets, environment, reason, dryRun } = step.inputs;
    if (dryRun)
      throw new UsageError(`There is no dry run of \`${action}\`. Use \`command: status\` to see what is frozen.`);
    await requireReviewedCommit(step);
    const options = { action, config, targets, environment, reason };
    // A freeze does no harm from any branch.
    const forbids = action === "unfreeze" ? await branchRule(step) : undefined;
    const report = await setFreeze(step.workspace, options, { ...(await callerOf(step)), forbids });
    return {
      report,
      log: freezingText(report, styleOf(false)),
      markdown: (layout) => freezingMarkdown(report, layout),
      warnings: report.notices,
      targets: report.targets,
    };
  };
}
