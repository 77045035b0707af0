import { graph } from "../../commands/graph.ts";
import { renderGraph } from "../../report/graph.ts";
import { reviewSarif } from "../../report/sarif.ts";
import { unique } from "../../util/collections.ts";
import { requirePullCheckedOut } from "./review.ts";
import type { Command } from "./step.ts";

export const graphCommand: Command = async (step) => {
  const { config, targets } = step.inputs;
  await requirePullCheckedOut(step);
  const report = await graph(step.workspace, await step.workspace.workingTree(), { config, targets });
  const markdown = await renderGraph(report, "markdown", false, step.run.manual);
  return {
    report,
    log: await renderGraph(report, "text", false),
    markdown: () => markdown,
    findings: report.findings,
    sarif: () => reviewSarif(report, step.run.manual),
    targets: unique(report.components.map(({ target }) => target)),
  };
};
