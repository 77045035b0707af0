import { t as asWritten } from "./release-3Q7X4iWz.js";
import { et as contextOf, kt as select, nt as readFiles } from "./core-BY6_hiwC.js";
import { E as NO_FILES, L as unique, M as compareText, ct as resolveInside, k as sha256, st as relativeTo } from "./start-BN6mBizf.js";

// src/deploy/release.ts
async function loadRelease(target, source, commits) {
	const pieces = Object.values(source.patched ?? {}).flatMap((list) => list ?? []);
	const snapshots = /* @__PURE__ */ new Map();
	for (const commit of /* @__PURE__ */ new Set([source.commit, ...pieces.map(([from]) => from)])) {
		if (!await commits.find(commit)) return void 0;
		snapshots.set(commit, await commits.at(commit));
	}
	const assemble = async (path, parts) => {
		const texts = parts.map(async ([commit, start, end]) => linesOf(await snapshots.get(commit)?.bytes(path)).slice(start, end).join(""));
		return Buffer.from((await Promise.all(texts)).join(""), "latin1");
	};
	const patched = Object.entries(source.patched ?? {}).map(async ([path, parts]) => [path, parts && await assemble(path, parts)]);
	return releaseOf(target, source, snapshots.get(source.commit).with(await Promise.all(patched)));
}
async function recallRelease(target, content, commits) {
	const release = await loadRelease(target, content, commits);
	return release?.content.digest === content.digest ? release : void 0;
}
function sourceOf({ files, root, deploy }, commit) {
	return {
		commit,
		files,
		root,
		variables: deploy?.variables.length ? deploy.variables : void 0
	};
}
async function releaseOf(target, source, snapshot) {
	const { commit, files: globs, root, variables, patched } = source;
	const deploy = target.deploy && {
		...target.deploy,
		variables: variables ?? []
	};
	const paths = unique([...select(snapshot, globs), ...Object.keys(patched ?? {}).filter((path) => snapshot.has(path))]);
	const read = await readRelease({
		...target,
		files: globs,
		root,
		deploy
	}, snapshot, paths);
	const hashes = Array.from(read.files, ([name, bytes]) => `${sha256(bytes)} ${name}\0`).sort(compareText);
	const executables = paths.filter((path) => snapshot.entries.get(path)?.mode === "executable");
	return {
		commit,
		sameIn: [],
		content: {
			commit,
			files: globs,
			root,
			variables,
			patched,
			digest: sha256(hashes.join(""))
		},
		executables: new Set(executables.map((path) => relativeTo(root, path))),
		...read
	};
}
async function withFiles(release, files) {
	if (files.size === 0) return release;
	const { target, context } = release.reading;
	const replaced = Array.from(files, ([name, bytes]) => [resolveInside(target.root, name) ?? name, bytes]);
	const paths = unique([...context.paths, ...replaced.map(([path]) => path)]);
	const read = await readRelease(target, context.files.with(replaced), paths);
	return {
		...release,
		...read,
		written: asWritten(release)
	};
}
async function withForeign(release, files) {
	return files.size === 0 ? release : {
		...await withFiles(release, files),
		foreign: new Set(files.keys())
	};
}
function emptyRelease({ reading: { target } }) {
	return releaseOf(target, {
		commit: "",
		files: target.files,
		root: target.root
	}, NO_FILES);
}
async function readRelease(target, snapshot, unsorted) {
	const paths = unsorted.toSorted();
	const contents = await Promise.all(paths.map(async (path) => [relativeTo(target.root, path), await snapshot.bytes(path)]));
	const files = new Map(contents.flatMap(([name, bytes]) => Buffer.isBuffer(bytes) ? [[name, bytes]] : []));
	const context = {
		...contextOf(target, snapshot),
		paths,
		compares: true,
		registries: async () => []
	};
	return {
		files,
		reading: await readFiles(target, context)
	};
}
function linesOf(bytes) {
	return Buffer.isBuffer(bytes) ? bytes.toString("latin1").split(/(?<=\n)/) : [];
}

export { releaseOf as a, withForeign as c, recallRelease as i, linesOf as n, sourceOf as o, loadRelease as r, withFiles as s, emptyRelease as t };