import type { GraphReport } from "../plan/graph/result.ts";
import { renderJson } from "./json.ts";
import { type Diagram, renderMermaid } from "./mermaid.ts";
import type { Manual } from "./rule-pages.ts";
import { graphText } from "./text/graph.ts";
import { styleOf } from "./text/style.ts";

/** The report of `graph` in one of its formats. */
export async function renderGraph(
  report: GraphReport,
  format: string,
  colour: boolean,
  manual?: Manual,
): Promise<string> {
  if (format === "json") return renderJson(report);
  if (format === "mermaid") return renderMermaid(diagramOf(report));
  if (format === "markdown")
    return (await import("./markdown/graph.ts")).graphMarkdown(report, diagramOf(report), manual);
  return graphText(report, styleOf(colour));
}

/** A section of settings that links to nothing is no part of a flow. */
function diagramOf({ components, edges }: GraphReport): Diagram {
  const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return { nodes: components.filter(({ id, type }) => type !== "section" || linked.has(id)), edges };
}
