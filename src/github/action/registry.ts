import { registry } from "../../commands/registry.ts";
import { registryMarkdown, registrySentence, registryText } from "../../report/registry.ts";
import { styleOf } from "../../report/text/style.ts";
import { concealingReachOf } from "./caller.ts";
import type { Command } from "./step.ts";
import { requireUnprivileged } from "./trust.ts";

export const registryCommand: Command = async (step) => {
  const { config, targets, environment, check, dryRun } = step.inputs;
  requireUnprivileged(step, "`command: registry`");
  const caller = concealingReachOf(step);
  const report = await registry(step.workspace, { config, targets, environment, check: check || dryRun }, caller).catch(
    (error: unknown) => {
      if (error instanceof Error) error.message = caller.conceal.text(error.message);
      throw error;
    },
  );
  const shown = caller.conceal.report(report);
  return {
    report,
    log: registryText(shown, styleOf(false)),
    markdown: (options) => registryMarkdown(shown, options),
    errors: shown.registries.filter(({ state }) => state === "stale").map(registrySentence),
    warnings: shown.notices,
    changed: report.registries.some(({ state }) => state !== "current"),
    targets: report.registries.map(({ target }) => target),
  };
};
