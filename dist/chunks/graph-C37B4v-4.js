import { Kt as renderMermaid } from "./core-BY6_hiwC.js";
import { t as graphSummary } from "./graph-DU8SchAQ.js";
import { C as prose, _ as fence, i as warningSection, o as layOut, r as ruleSection, s as paragraph, t as errorSection } from "./findings-CPd8WOIH.js";

// src/report/markdown/graph.ts
const DRAWABLE = {
	mostBoxes: 200,
	mostArrows: 500
};
function graphMarkdown(report, drawing, manual) {
	const diagram = fence("mermaid", renderMermaid(drawing, DRAWABLE).trimEnd().split("\n"));
	const sections = [
		errorSection(report, { manual }),
		...report.notices.map((notice) => paragraph(prose(notice))),
		paragraph(report.components.length > 0 ? diagram : void 0),
		warningSection(report, { manual }),
		ruleSection(report, { manual })
	];
	return layOut(`### pipegate graph: ${graphSummary(report)}`, sections, {});
}

export { graphMarkdown };