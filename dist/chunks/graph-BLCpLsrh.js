import { n as graph, t as renderGraph } from "./graph-bVXn0ZbO.js";
import { r as remarkLines } from "./graph-BKsCbn1S.js";
import { i as styleOf } from "./start-CffCBVuZ.js";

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