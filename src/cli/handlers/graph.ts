import { graph } from "../../commands/graph.ts";
import { renderGraph } from "../../report/graph.ts";
import { remarkLines } from "../../report/text/graph.ts";
import { styleOf } from "../../report/text/style.ts";
import type { Handler } from "../invocation.ts";
import { manualFor } from "../manual.ts";

export const handle: Handler = async ({ workspace, selection, flags: { upstream, downstream }, format, colour }) => {
  const report = await graph(workspace, await workspace.workingTree(), { ...selection, upstream, downstream });
  // Mermaid's text has no place for findings.
  if (format === "mermaid") for (const line of remarkLines(report, styleOf(false))) process.stderr.write(`${line}\n`);
  return { output: await renderGraph(report, format, colour, await manualFor(report, format)), ok: report.ok };
};
