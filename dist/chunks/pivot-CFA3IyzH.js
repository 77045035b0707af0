import { t as assessStage } from "./stages-DlS-MYON.js";
import { $ as escapeGlob, F as unique, N as groupBy, nt as isWithin, rt as nameOf } from "./start-CffCBVuZ.js";
import { i as markedRootOf, o as settings, t as IMPORTS_PIVOT } from "./project-C06JVFzI.js";

// src/systems/pivot/review/detect.ts
const SKIPPED = /(?:^|\/)(\.pivot|\.?venv|__pycache__|node_modules|\.tox|\.nox|\.mypy_cache|\.ruff_cache)\//;
async function detect(detection) {
	const pipelines = detection.candidates.filter((path) => !SKIPPED.test(path));
	const projects = groupBy(pipelines, (path) => markedRootOf(path, detection.files));
	const unmarked = projects.get(void 0) ?? [];
	const marked = [...projects.keys()].filter((root) => root !== void 0);
	const detected = marked.map((root) => targetAt(root, [], projects.get(root) ?? [], detection));
	return await usesPivot(unmarked, detection) ? [...detected, targetAt(".", marked, unmarked, detection)] : detected;
}
async function usesPivot(paths, { files }) {
	if (paths.some((path) => !path.endsWith(".py"))) return true;
	for (const path of paths) if (IMPORTS_PIVOT.test((await files.text(path)).source.text)) return true;
	return false;
}
function targetAt(root, others, pipelines, detection) {
	const isOwn = (path) => isWithin(root, path) && !others.some((other) => isWithin(other, path));
	const pointers = detection.files.under(root).filter((path) => path.endsWith(".pvt") && isOwn(path));
	const names = unique(pipelines.map(nameOf)).sort();
	if (pointers.some((path) => !SKIPPED.test(path))) names.push("*.pvt");
	const skipped = [...detection.candidates, ...pointers].flatMap((path) => isOwn(path) && SKIPPED.exec(path)?.[1] || []);
	const prefix = root === "." ? "" : `${escapeGlob(root)}/`;
	return {
		anchor: root,
		root,
		files: [
			...names.map((name) => `${prefix}**/${name}`),
			...unique(skipped).map((folder) => `!${prefix}**/${folder}/**`),
			...others.map((other) => `!${escapeGlob(other)}/**`)
		]
	};
}

// src/systems/pivot/review/index.ts
const kind = {
	rules: {
		"pivot/incomplete": "Part of a pipeline cannot be read without running its code.",
		"pivot/ambiguous-config": "A folder has more than one of `pivot.yaml`, `pivot.yml` and `pipeline.py`.",
		"pivot/pipeline-variable": "A `pipeline.py` does not keep its `Pipeline` in the variable `pipeline`.",
		"pivot/invalid-name": "Pivot refuses the name of a pipeline or a stage.",
		"pivot/duplicate-stage": "Two stages of a pipeline have the same name.",
		"pivot/undefined-name": "A stage's function, or a name in its annotations, does not exist.",
		"pivot/invalid-signature": "Pivot refuses the annotations of a stage's function.",
		"pivot/invalid-override": "An override does not fit the function's annotations, or a placeholder has none.",
		"pivot/unused-setting": "Pivot ignores an override or a parameter.",
		"pivot/invalid-params": "A stage's parameters do not fit its `StageParams` class.",
		"pivot/invalid-path": "A path is empty or malformed, or leaves the project.",
		"pivot/invalid-matrix": "A matrix dimension is empty, or the name template does not match the dimensions.",
		"pivot/unresolved-variable": "A `${name}` has no value.",
		"pivot/invalid-vars": "A `vars` file is missing, is not a map, or lies outside the pipeline's folder.",
		"pivot/invalid-pointer": "Pivot ignores a `.pvt` file because of its keys or its path."
	},
	settings,
	checks: ["schema"],
	links: "paths",
	effect: "rerun",
	detect,
	assess: assessStage,
	async read(file, context) {
		const { readPointer, readScript, readManifest } = await loadReaders();
		if (file.endsWith(".pvt")) return readPointer(file, context);
		return file.endsWith(".py") ? readScript(file, context) : readManifest(file, context);
	}
};
let readers;
function loadReaders() {
	readers ??= import("./readers-BRnPtqhX.js");
	return readers;
}

// src/systems/pivot/index.ts
const system = { kind };

export { system };