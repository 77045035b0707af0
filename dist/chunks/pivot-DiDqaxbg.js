import { t as assessStage } from "./stages-C4IcV8o-.js";
import { L as unique, P as groupBy, Z as Source, at as isWithin, nt as escapeGlob, rt as folderOf } from "./start-BN6mBizf.js";
import { posix } from "node:path";
import { qn as child } from "./core-BY6_hiwC.js";
import { c as settings, o as markedRootOf, r as IMPORTS_PIVOT, t as PYYAML } from "./yaml-yKyj7rqm.js";

// src/systems/pivot/review/foreign.ts
const STAGE_KEY = /\b(python|variants)["']?[ \t]*:/;
const POINTER_KEY = /\b(path|hash|size)["']?[ \t]*:/;
const TOP_KEYS = [
	"stages",
	"pipeline",
	"vars"
];
function resembles({ file, text }) {
	if (/(^|\/)pipeline\.py\b/.test(file)) return IMPORTS_PIVOT.test(text) ? {} : void 0;
	return /(^|\/)pivot\.ya?ml\b/.test(file) && STAGE_KEY.test(text) ? {} : void 0;
}
async function isForeign(path, files) {
	if (/(^|\/)pivot\.ya?ml$/.test(path)) return isForeignManifest(path, files);
	if (!path.endsWith(".pvt") || markedRootOf(path, files) !== void 0) return false;
	const { text } = (await files.text(path)).source;
	return text.trim() !== "" && !POINTER_KEY.test(text);
}
async function isForeignManifest(path, files) {
	const { source, roots, readable } = await files.parse(path, PYYAML);
	if (STAGE_KEY.test(source.text) || files.under(posix.join(folderOf(path), ".pivot")).length > 0) return false;
	const isInProject = markedRootOf(path, files) !== void 0;
	if (!readable) return !isInProject && source.text !== "" && !/\bstages\b/.test(source.text);
	const [root] = roots;
	if (root?.type !== "map") return root !== void 0 && !isInProject;
	const others = [...root.entries.keys()].filter((key) => !TOP_KEYS.includes(key));
	if (others.length === 0 || child(root, "stages")?.type === "map") return false;
	return !isInProject || others.length === root.entries.size;
}

// src/systems/pivot/review/detect.ts
const PIVOT_FILES = "**/{pivot.yaml,pivot.yml,pipeline.py,*.pvt}";
const SKIPPED = /(?:^|\/)(\.pivot|\.?venv|__pycache__|node_modules|\.tox|\.nox|\.mypy_cache|\.ruff_cache)\//;
async function detect(detection) {
	const pipelines = detection.candidates.filter((path) => !SKIPPED.test(path));
	const projects = groupBy(pipelines, (path) => markedRootOf(path, detection.files));
	const unmarked = projects.get(void 0) ?? [];
	const marked = [...projects.keys()].filter((root) => root !== void 0);
	const detected = marked.map((root) => targetAt(root, [], detection));
	return await usesPivot(unmarked, detection) ? [...detected, targetAt(".", marked, detection)] : detected;
}
async function usesPivot(paths, { files, sniff }) {
	for (const path of paths.filter((one) => !one.endsWith(".py"))) if (await sniff(path) === void 0 || !await isForeign(path, files)) return true;
	for (const path of paths) if (IMPORTS_PIVOT.test((await files.text(path)).source.text)) return true;
	return false;
}
function targetAt(root, others, detection) {
	const isOwn = (path) => isWithin(root, path) && !others.some((other) => isWithin(other, path));
	const pointers = detection.files.under(root).filter((path) => path.endsWith(".pvt") && isOwn(path));
	const skipped = [...detection.candidates, ...pointers].flatMap((path) => isOwn(path) && SKIPPED.exec(path)?.[1] || []);
	const prefix = root === "." ? "" : `${escapeGlob(root)}/`;
	return {
		anchor: root,
		root,
		files: [
			prefix + PIVOT_FILES,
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
	resembles,
	assess: assessStage,
	async read(file, context) {
		if (await isForeign(file, context.files)) return {
			source: new Source(file, ""),
			readable: true,
			findings: [],
			components: []
		};
		const { readPointer, readScript, readManifest } = await loadReaders();
		if (file.endsWith(".pvt")) return readPointer(file, context);
		return file.endsWith(".py") ? readScript(file, context) : readManifest(file, context);
	}
};
let readers;
function loadReaders() {
	readers ??= import("./readers-DMhVMbz6.js");
	return readers;
}

// src/systems/pivot/index.ts
const system = { kind };

export { system };