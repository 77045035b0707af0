import { $ as findingAt, P as groupBy, at as isWithin, dt as code, ot as nameOf, st as relativeTo } from "./start-BN6mBizf.js";
import { Bn as withDefault, En as described, Fn as oneOf } from "./core-BY6_hiwC.js";

// src/systems/constellation/review/names.ts
const settings = { aliases: described("How the server names a pipeline: by its file's name, by its path below the root, or not at all.", withDefault(oneOf("filename", "relative-path", "hash-only"), "filename")) };
const LONGEST_NAME = 256;
const HASH_LENGTH = 64;
function aliasOf(file, { root, settings: { aliases } }) {
	if (aliases === "hash-only") return void 0;
	return (aliases === "filename" ? nameOf(file) : relativeTo(root, file)).replace(/\.cst$/i, "");
}
function namesakes(changed, context) {
	return [...groupBy(context.paths, (file) => aliasOf(file, context) ?? file).values()].filter((files) => files.some((file) => changed.has(file))).flat();
}
function checkNames(models, context) {
	const findings = [];
	const holders = /* @__PURE__ */ new Map();
	const originals = /* @__PURE__ */ new Map();
	for (const { source, readable } of models) {
		const { file, text } = source;
		const alias = aliasOf(file, context);
		if (alias === void 0) continue;
		const location = {
			source,
			at: 0
		};
		const [holder, original, problem] = [
			holders.get(alias),
			originals.get(text),
			nameProblem(file, alias, context)
		];
		if (problem) findings.push(findingAt(location, "error", "constellation/name", problem));
		if (holder) {
			const remedy = context.settings.aliases === "filename" ? ", or set `aliases: relative-path`" : "";
			const message = `${code(holder)} is also named ${code(alias)}, and the server loads only that one. Rename one of them${remedy}.`;
			findings.push(findingAt(location, "error", "constellation/name-collision", message));
		} else if (original) {
			const message = `This has the same bytes as ${code(original)}, so a server that loads both at start-up skips it and never knows ${code(alias)}. Any difference will do, even a comment.`;
			findings.push(findingAt(location, "warning", "constellation/identical-file", message));
		}
		if (!holder) holders.set(alias, file);
		if (!original && readable) originals.set(text, file);
	}
	return findings;
}
function nameProblem(file, alias, { root, settings: { aliases } }) {
	if (aliases === "relative-path" && !isWithin(root, file)) return `The file lies outside the target's root, ${code(root)}, so it has no path to be named by. Move it, or change \`root\`.`;
	const [, flaw] = [
		[/^(\s*|\.\.?)$/.test(alias), "is blank, or only dots"],
		[alias.length > LONGEST_NAME, `is longer than ${LONGEST_NAME} characters`],
		[alias.length === HASH_LENGTH, `has exactly ${HASH_LENGTH} characters, so the server takes it for a hash`],
		[alias.startsWith("sha256:"), "starts with `sha256:`, so the server takes it for a hash"]
	].find(([applies]) => applies) ?? [];
	return flaw && `Callers cannot run this pipeline: its name ${flaw}. Rename the file.`;
}

export { settings as i, checkNames as n, namesakes as r, aliasOf as t };