import { n as pointersTo, t as pointerFormatOf } from "./footprint-C50z654V.js";
import { Wn as PathPattern, er as mapNode, nr as textOf, tr as scalar } from "./core-BY6_hiwC.js";
import { L as unique, dt as code, ft as codeList, j as cached, k as sha256, ot as nameOf } from "./start-BN6mBizf.js";

// src/plan/read/stages.ts
const DIGEST_LENGTH = 12;
const NEVER_DATA = /^(pipegate\.ya?ml|\.gitignore)$/;
const digests = /* @__PURE__ */ new WeakMap();
async function trackedInputs(context, paths, isIgnored) {
	const known = cached(digests, context, () => /* @__PURE__ */ new Map());
	const sorted = unique(paths).sort();
	const found = await Promise.all(sorted.map((path) => cached(known, path, () => digestOf(context, path, isIgnored))));
	return mapNode(sorted.map((path, index) => [path, found[index] === void 0 ? void 0 : scalar(found[index])]));
}
async function digestOf(context, path, isIgnored) {
	const { files, footprints } = context;
	const entry = files.has(path) ? path : files.submoduleOf(path);
	if (entry !== void 0) return (await files.digest(entry))?.slice(0, DIGEST_LENGTH);
	const pointer = pointersTo(path, footprints).find((candidate) => files.has(candidate));
	if (pointer) return (await versionOf(context, pointer))?.slice(0, DIGEST_LENGTH);
	const inside = files.under(path).filter((file) => !isBookkeeping(file, footprints));
	if (inside.length === 0) return void 0;
	const lines = [];
	for (const file of inside) if (!await isIgnored?.(file)) lines.push(file, String(await versionOf(context, file)));
	return sha256(lines.join("\0")).slice(0, DIGEST_LENGTH);
}
function isBookkeeping(file, footprints) {
	const name = nameOf(file);
	return NEVER_DATA.test(name) || footprints.some(({ folder, manifests }) => manifests.includes(name) || `/${file}`.includes(`/${folder}/`));
}
async function versionOf({ files, footprints }, file) {
	const format = pointerFormatOf(file, footprints);
	const [root] = format ? (await files.parse(file)).roots : [];
	const [hash, second] = format && root ? new PathPattern(format.hashAt).select(root) : [];
	return (second ? void 0 : textOf(hash?.node)) ?? files.digest(file);
}
const outputs = /* @__PURE__ */ new WeakMap();
function assessStage({ action, before, after }, surroundings) {
	const produced = cached(outputs, surroundings.after, () => new Set(surroundings.after.flatMap((stage) => stage.provides ?? [])));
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