import { $t as mapNode, Kt as child, Xt as itemsOf, en as scalar, tn as textOf } from "./core-Cv597jHQ.js";
import { Q as codeList, Z as code, f as sha256, m as cached, v as unique } from "./start-DHjg1DnX.js";
import { n as pointersTo, t as isPointer } from "./pointers-BYecDVJ_.js";

// src/kinds/stages.ts
const DIGEST_LENGTH = 12;
const BOOKKEEPING = /(^|\/)(dvc\.(yaml|lock)|(pivot|pipegate)\.ya?ml|\.gitignore)$|(^|\/)\.(dvc|pivot)\//;
const digests = /* @__PURE__ */ new WeakMap();
async function trackedInputs(files, paths) {
	const known = digests.get(files) ?? /* @__PURE__ */ new Map();
	digests.set(files, known);
	const sorted = unique(paths).sort();
	const found = await Promise.all(sorted.map((path) => cached(known, path, () => digestOf(files, path))));
	return mapNode(sorted.map((path, index) => [path, found[index] === void 0 ? void 0 : scalar(found[index])]));
}
async function digestOf(files, path) {
	if (files.has(path)) return (await files.digest(path))?.slice(0, DIGEST_LENGTH);
	const pointer = pointersTo(path).find((candidate) => files.has(candidate));
	if (pointer) return (await versionIn(files, pointer))?.slice(0, DIGEST_LENGTH);
	const inside = files.under(path).filter((file) => !BOOKKEEPING.test(file));
	if (inside.length === 0) return void 0;
	const lines = [];
	for (const file of inside) lines.push(file, String(await (isPointer(file) ? versionIn(files, file) : files.digest(file))));
	return sha256(lines.join("\0")).slice(0, DIGEST_LENGTH);
}
async function versionIn(files, pointer) {
	const [root] = (await files.parse(pointer)).roots;
	const [output = root, ...others] = itemsOf(child(root, "outs"));
	const hash = textOf(child(output, output === root ? "hash" : "md5"));
	return hash !== void 0 && others.length === 0 ? hash : files.digest(pointer);
}
const outputs = /* @__PURE__ */ new WeakMap();
function assessStage({ action, before, after }, surroundings) {
	const produced = outputs.get(surroundings.after) ?? new Set(surroundings.after.flatMap((stage) => stage.provides ?? []));
	outputs.set(surroundings.after, produced);
	const lost = after?.incomplete ? [] : (before?.provides ?? []).filter((path) => !produced.has(path));
	const breaks = [];
	if (before?.type === "stage" && action !== "modified") breaks.push(`Whatever runs ${code(before.name)} by name will not find it.`);
	if (lost.length > 0) breaks.push(`Nothing here produces ${codeList(lost, "or")} any more.`);
	return {
		breaks,
		notes: after?.type === "stage" && after.frozen ? ["It is frozen, so it does not run until it is unfrozen."] : []
	};
}

export { trackedInputs as n, assessStage as t };