import type { GraphReport } from "../../plan/graph/result.ts";
import { type Diagram, renderMermaid } from "../mermaid.ts";
import type { Manual } from "../rule-pages.ts";
import { graphSummary } from "../text/graph.ts";
import { errorSection, ruleSection, warningSection } from "./findings.ts";
import { fence, prose } from "./inline.ts";
import { layOut, paragraph } from "./layout.ts";

/** By default Mermaid draws at most 500 edges and 50,000 characters. */
const DRAWABLE = { mostBoxes: 200, mostArrows: 500 };

export function graphMarkdown(report: GraphReport, drawing: Diagram, manual?: Manual): string {
  const diagram = fence("mermaid", renderMermaid(drawing, DRAWABLE).trimEnd().split("\n"));
  const sections = [
    errorSection(report, { manual }),
    ...report.notices.map((notice) => paragraph(prose(notice))),
    paragraph(report.components.length > 0 ? diagram : undefined),
    warningSection(report, { manual }),
    ruleSection(report, { manual }),
  ];
  return layOut(`### pipegate graph: ${graphSummary(report)}`, sections, {});
}
