import { $ as findingAt, ct as resolveInside, dt as code, it as foldersAbove, j as cached, rt as folderOf } from "./start-BN6mBizf.js";
import { An as list, En as described, Jn as entriesOf, O as yaml11, Zn as itemsOf, zn as text } from "./core-BY6_hiwC.js";
import { posix } from "node:path";

// src/systems/pivot/review/project.ts
const settings = { "python-path": described("Further folders, from the repository's root, in which to look for the modules that pipelines import.", list(text({
	pattern: /^(?![/\\]|(.*\/)?\.\.(\/|$))./,
	expected: "a folder inside the repository"
}))) };
const IMPORTS_PIVOT = /(^|[;:])[ \t]*(from[ \t]|import[ \t]([\w., \t]*,)?)[ \t]*pivot\b/m;
function markedRootOf(file, files) {
	return downTo(file).find((folder) => hasState(folder, files));
}
function projectOf(file, { files, root: configured }) {
	const root = markedRootOf(file, files) ?? downTo(file).find((folder) => files.has(posix.join(folder, "params.yaml"))) ?? configured;
	return {
		root,
		boundary: [".gitignore", "config.yaml"].some((name) => files.has(posix.join(root, ".pivot", name))) ? root : "."
	};
}
function importFoldersOf(file, { settings, files }) {
	const configured = (settings["python-path"] ?? []).flatMap((folder) => resolveInside(".", folder) ?? []);
	const isPackage = (folder) => folder !== folderOf(file) && files.has(`${folder}/__init__.py`);
	const homes = downTo(file).filter((folder) => !isPackage(folder));
	return [...configured, ...homes.reverse().flatMap((folder) => [folder, posix.join(folder, "src")])];
}
function landmarksOf(file) {
	const names = [
		".pivot/.gitignore",
		".pivot/config.yaml",
		"params.yaml",
		"__init__.py"
	];
	return downTo(file).flatMap((folder) => names.map((name) => posix.join(folder, name)));
}
function downTo(file) {
	return [...foldersAbove(file), "."].reverse();
}
const states = /* @__PURE__ */ new WeakMap();
function hasState(folder, files) {
	const known = states.get(files) ?? /* @__PURE__ */ new Map();
	states.set(files, known);
	return cached(known, folder, () => files.under(posix.join(folder, ".pivot")).length > 0);
}

// src/systems/pivot/review/yaml.ts
const DATE = /^\d{4}-\d\d-\d\d$|^\d{4}-\d\d?-\d\d?([Tt]| +)\d\d?:\d\d:\d\d/;
const PYYAML = {
	format: "yaml",
	duplicates: "warning",
	refusesUtf16: true,
	plain: (text) => DATE.test(text) ? {
		...yaml11(text),
		tag: "datetime"
	} : yaml11(text)
};
async function parseSingle(file, files) {
	const parsed = await files.parse(file, PYYAML);
	const [root, second] = parsed.roots;
	const refused = second ?? (root && firstTagged(root));
	if (!refused) return parsed;
	const message = second ? "Pivot reads one YAML document from a file, and this is a second. Merge them." : `Pivot cannot read the tag ${code(refused.tag ?? "")}. Remove it.`;
	const finding = findingAt({
		source: parsed.source,
		at: refused.at
	}, "error", "syntax/invalid", message);
	return {
		...parsed,
		roots: [],
		readable: false,
		findings: [...parsed.findings, finding]
	};
}
function firstTagged(root) {
	const reached = /* @__PURE__ */ new Set([root]);
	for (const node of reached) {
		if (node.tag?.startsWith("!") && !/^!!(binary|timestamp|set|omap|pairs)$/.test(node.tag)) return node;
		for (const inner of [...itemsOf(node), ...entriesOf(node).values()]) reached.add(inner);
	}
}

export { landmarksOf as a, settings as c, importFoldersOf as i, parseSingle as n, markedRootOf as o, IMPORTS_PIVOT as r, projectOf as s, PYYAML as t };