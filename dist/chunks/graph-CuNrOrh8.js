import { n as graph, t as renderGraph } from "./graph-C7cM7r8L.js";
import { t as reviewSarif } from "./sarif-DlDzDnRb.js";
import { L as unique } from "./start-BN6mBizf.js";
import { r as requirePullCheckedOut } from "./review-DOSfU9Rn.js";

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