import { renderGraph } from "../../report/graph.ts";
import { remarkLines } from "../../report/text/graph.ts";
import { styleOf } from "../../report/text/style.ts";
import type { Handler } from "../invocation.ts";

export const handle: Handler = async ({ workspace, selection, flags: { upstream, downstream }, format, colour }) => {
  // git lists the files while the command's code loads; in a lookup, the two take most of the time.
  const [snapshot, { graph }] = await Promise.all([workspace.workingTree(), import("../../commands/graph.ts")]);
  const report = await graph(workspace, snapshot, { ...selection, upstream, downstream });
  // Mermaid's text has no place for findings.
  if (format === "mermaid") for (const line of remarkLines(report, styleOf(false))) process.stderr.write(`${line}\n`);
  return { output: await renderGraph(report, format, colour), ok: report.ok };
};
