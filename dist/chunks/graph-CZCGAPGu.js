import { rt as renderMermaid } from "./core-Cv597jHQ.js";
import { t as graphSummary } from "./graph-dnTmjiHH.js";
import { h as fence, l as layOut, r as warningSection, t as errorSection, u as paragraph, y as prose } from "./findings-DXYQAM8E.js";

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