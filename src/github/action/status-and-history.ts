import { history } from "../../commands/history.ts";
import { status } from "../../commands/status.ts";
import { stateText, stateTone } from "../../report/deploy-wording.ts";
import { historyMarkdown, statusMarkdown } from "../../report/markdown/deploy.ts";
import { historyText, statusText } from "../../report/text/deploy.ts";
import { styleOf } from "../../report/text/style.ts";
import { unique } from "../../util/collections.ts";
import { code } from "../../util/words.ts";
import { callerOf } from "./caller.ts";
import type { Command } from "./step.ts";

export const statusCommand: Command = async (step) => {
  const { config, targets, environment } = step.inputs;
  const caller = await callerOf(step);
  const report = await status(step.workspace, { config, targets, environment }, caller);
  const shown = caller.conceal.report(report);
  return {
    report,
    log: statusText(shown, styleOf(false)),
    markdown: (options) => statusMarkdown(shown, options),
    errors: shown.targets
      .filter((target) => stateTone(target) === "bad")
      .map((target) =>
        `${code(target.target)} in ${code(target.environment)}: ${stateText(target)}. ${target.reason ?? ""}`.trim(),
      ),
    warnings: shown.targets.flatMap(({ notes = [] }) => notes),
    targets: report.targets.map(({ target }) => target),
  };
};

export const historyCommand: Command = async (step) => {
  const { config, targets, environment } = step.inputs;
  const caller = await callerOf(step);
  const report = await history(step.workspace, { config, targets, environment }, caller);
  const shown = caller.conceal.report(report);
  return {
    report,
    log: historyText(shown, styleOf(false)),
    markdown: (options) => historyMarkdown(shown, options),
    targets: unique(report.deployments.map(({ target }) => target)),
  };
};
