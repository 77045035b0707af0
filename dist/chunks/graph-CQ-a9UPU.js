import { n as graph, t as renderGraph } from "./graph-BA6Lkuwq.js";
import { t as reviewSarif } from "./sarif-b220BnL6.js";
import { _ as unique } from "./start-DjoXh9hV.js";
import { r as requirePullCheckedOut } from "./review-Dgb4DZ2r.js";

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