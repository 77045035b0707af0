import { posix } from "node:path";
import { Ut as described, nn as text, qt as list } from "./core-AjEM3oKB.js";
import { A as cached, at as resolveInside, et as folderOf, tt as foldersAbove } from "./start-CffCBVuZ.js";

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

export { projectOf as a, markedRootOf as i, importFoldersOf as n, settings as o, landmarksOf as r, IMPORTS_PIVOT as t };