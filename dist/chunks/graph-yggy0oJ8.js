import { t as renderGraph } from "./graph-XmbPcNnn.js";
import { r as remarkLines } from "./graph-C3hH6sOV.js";
import { vt as styleOf } from "./core-BAy_gpK-.js";

// src/cli/handlers/graph.ts
const handle = async ({ workspace, selection, flags: { upstream, downstream }, format, colour }) => {
	const [snapshot, { graph }] = await Promise.all([workspace.workingTree(), import("./graph-DRXMqEEY.js")]);
	const report = await graph(workspace, snapshot, {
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