import type { GraphReport } from "../plan/graph/describe.ts";
import { renderJson } from "./json.ts";
import { errorSection, warningSection } from "./markdown/findings.ts";
import { fence, prose } from "./markdown/inline.ts";
import { layOut, paragraph } from "./markdown/layout.ts";
import { type Diagram, renderMermaid } from "./mermaid.ts";
import { graphSummary, graphText } from "./text/graph.ts";
import { styleOf } from "./text/style.ts";

/** By default Mermaid draws at most 500 edges and 50,000 characters. */
const DRAWABLE = { mostBoxes: 200, mostArrows: 500 };

/** The report of `graph` in one of its formats. */
export function renderGraph(report: GraphReport, format: string, colour: boolean): string {
  if (format === "json") return renderJson(report);
  if (format === "mermaid") return renderMermaid(diagramOf(report));
  return format === "markdown" ? graphMarkdown(report) : graphText(report, styleOf(colour));
}

function graphMarkdown(report: GraphReport): string {
  const diagram = fence("mermaid", renderMermaid(diagramOf(report), DRAWABLE).trimEnd().split("\n"));
  const sections = [
    errorSection(report.findings, {}),
    ...report.notices.map((notice) => paragraph(prose(notice))),
    paragraph(report.components.length > 0 ? diagram : undefined),
    warningSection(report.findings, {}),
  ];
  return layOut(graphSummary(report), sections, {});
}

/** A section of settings that links to nothing is no part of a flow. */
function diagramOf({ components, edges }: GraphReport): Diagram {
  const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return { nodes: components.filter(({ id, type }) => type !== "section" || linked.has(id)), edges };
}
