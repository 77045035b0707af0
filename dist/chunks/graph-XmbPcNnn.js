import { nt as renderMermaid, vt as styleOf, yt as renderJson } from "./core-BAy_gpK-.js";
import { n as graphText } from "./graph-C3hH6sOV.js";

// src/report/graph.ts
async function renderGraph(report, format, colour) {
	if (format === "json") return renderJson(report);
	if (format === "mermaid") return renderMermaid(diagramOf(report));
	if (format === "markdown") return (await import("./graph-DSdkEIek.js")).graphMarkdown(report, diagramOf(report));
	return graphText(report, styleOf(colour));
}
function diagramOf({ components, edges }) {
	const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
	return {
		nodes: components.filter(({ id, type }) => type !== "section" || linked.has(id)),
		edges
	};
}

export { renderGraph as t };