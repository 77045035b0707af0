import { n as graph, t as renderGraph } from "./graph-C7cM7r8L.js";
import { r as remarkLines } from "./graph-DU8SchAQ.js";
import { i as styleOf } from "./start-BN6mBizf.js";
import { n as manualFor } from "./check-DlFSj8jx.js";

// src/cli/handlers/graph.ts
const handle = async ({ workspace, selection, flags: { upstream, downstream }, format, colour }) => {
	const report = await graph(workspace, await workspace.workingTree(), {
		...selection,
		upstream,
		downstream
	});
	if (format === "mermaid") for (const line of remarkLines(report, styleOf(false))) process.stderr.write(`${line}\n`);
	return {
		output: await renderGraph(report, format, colour, await manualFor(report, format)),
		ok: report.ok
	};
};

export { handle };