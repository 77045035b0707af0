import { n as graph, t as renderGraph } from "./graph-DO3bW7-i.js";
import { r as remarkLines } from "./graph-N-vjLE8u.js";
import { i as styleOf } from "./start-D8HaSjyI.js";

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