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
  const report = await status(step.workspace, { config, targets, environment }, await callerOf(step));
  return {
    report,
    log: statusText(report, styleOf(false)),
    markdown: (options) => statusMarkdown(report, options),
    errors: report.targets
      .filter((target) => stateTone(target) === "bad")
      .map((target) =>
        `${code(target.target)} in ${code(environment)}: ${stateText(target)}. ${target.reason ?? ""}`.trim(),
      ),
    targets: report.targets.map(({ target }) => target),
  };
};

export const historyCommand: Command = async (step) => {
  const { config, targets, environment } = step.inputs;
  const report = await history(step.workspace, { config, targets, environment }, await callerOf(step));
  return {
    report,
    log: historyText(report, styleOf(false)),
    markdown: (options) => historyMarkdown(report, options),
    targets: unique(report.deployments.map(({ target }) => target)),
  };
};
