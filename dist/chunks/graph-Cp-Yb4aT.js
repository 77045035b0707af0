import { t as graph } from "./graph-DJHXXp9K.js";
import { t as renderGraph } from "./graph-XmbPcNnn.js";
import { t as reviewSarif } from "./sarif-C7vuP5pH.js";
import { xn as unique } from "./core-BAy_gpK-.js";
import { r as requirePullCheckedOut } from "./review-Dch8sEta.js";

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