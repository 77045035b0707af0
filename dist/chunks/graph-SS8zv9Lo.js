import { n as graph, t as renderGraph } from "./graph-BA6Lkuwq.js";
import { r as remarkLines } from "./graph-B75ID88_.js";
import { J as styleOf } from "./start-DjoXh9hV.js";

// src/cli/handlers/graph.ts
const handle = async ({ workspace, selection, flags: { upstream, downstream }, format, colour }) => {
	const report = await graph(workspace, await workspace.workingTree(), {
		...selection,
		upstream,
		downstream
	});
	if (format === "mermaid") for (const line of remarkLines(report, styleOf(false))) process.stderr.write(`${line}\n`);
	return {
		output: await renderGraph(report, format, colour),
		ok: report.ok
	};
};

export { handle };