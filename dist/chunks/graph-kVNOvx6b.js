import { mt as renderMermaid } from "./core-AjEM3oKB.js";
import { t as graphSummary } from "./graph-BKsCbn1S.js";
import { a as layOut, b as prose, h as fence, o as paragraph, r as warningSection, t as errorSection } from "./findings-BuRuVDgd.js";

// src/report/markdown/graph.ts
const DRAWABLE = {
	mostBoxes: 200,
	mostArrows: 500
};
function graphMarkdown(report, drawing) {
	const diagram = fence("mermaid", renderMermaid(drawing, DRAWABLE).trimEnd().split("\n"));
	const sections = [
		errorSection(report.findings, {}),
		...report.notices.map((notice) => paragraph(prose(notice))),
		paragraph(report.components.length > 0 ? diagram : void 0),
		warningSection(report.findings, {})
	];
	return layOut(`### pipegate graph: ${graphSummary(report)}`, sections, {});
}

export { graphMarkdown };