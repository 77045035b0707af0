import { n as graph, t as renderGraph } from "./graph-bVXn0ZbO.js";
import { t as reviewSarif } from "./sarif-COBA4PxN.js";
import { F as unique } from "./start-CffCBVuZ.js";
import { r as requirePullCheckedOut } from "./review-BGL-5Ipb.js";

// src/github/action/graph.ts
const graphCommand = async (step) => {
	const { config, targets } = step.inputs;
	await requirePullCheckedOut(step);
	const report = await graph(step.workspace, await step.workspace.workingTree(), {
		config,
		targets
	});
	const markdown = await renderGraph(report, "markdown", false);
	return {
		report,
		log: await renderGraph(report, "text", false),
		markdown: () => markdown,
		findings: report.findings,
		sarif: () => reviewSarif(report),
		targets: unique(report.components.map(({ target }) => target))
	};
};

export { graphCommand };