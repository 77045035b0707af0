import { n as graph, t as renderGraph } from "./graph-D1aauoIS.js";
import { t as reviewSarif } from "./sarif-iItf3egf.js";
import { L as unique } from "./start-D7C9ak0v.js";
import { r as requirePullCheckedOut } from "./review-CdHgeBmW.js";

// src/github/action/graph.ts
const graphCommand = async (step) => {
	const { config, targets } = step.inputs;
	await requirePullCheckedOut(step);
	const report = await graph(step.workspace, await step.workspace.workingTree(), {
		config,
		targets
	});
	const markdown = await renderGraph(report, "markdown", false, step.run.manual);
	return {
		report,
		log: await renderGraph(report, "text", false),
		markdown: () => markdown,
		findings: report.findings,
		sarif: () => reviewSarif(report, step.run.manual),
		targets: unique(report.components.map(({ target }) => target))
	};
};

export { graphCommand };