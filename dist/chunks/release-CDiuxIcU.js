import { B as readFiles, J as select, L as contextOf } from "./core-Cv597jHQ.js";
import { B as relativeTo, V as resolveInside, f as sha256, h as compareText, u as Snapshot } from "./start-DHjg1DnX.js";

// src/deploy/release.ts
function publishedPath(release, file) {
	return relativeTo(release.content.root, file);
}
function bytesOf(release, file) {
	return release.files.get(publishedPath(release, file));
}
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
async function releaseOf(target, source, snapshot) {
	const { commit, files: globs, root, patched } = source;
	const asItWas = {
		...target,
		files: globs,
		root
	};
	const paths = [.../* @__PURE__ */ new Set([...select(snapshot, globs), ...Object.keys(patched ?? {}).filter((path) => snapshot.has(path))])].sort();
	const contents = await Promise.all(paths.map(async (path) => [relativeTo(root, path), await snapshot.bytes(path)]));
	const files = new Map(contents.flatMap(([name, bytes]) => Buffer.isBuffer(bytes) ? [[name, bytes]] : []));
	const hashes = Array.from(files, ([name, bytes]) => `${sha256(bytes)} ${name}\0`).sort(compareText);
	const reading = await readFiles(asItWas, {
		...contextOf(asItWas, snapshot),
		paths,
		compares: true
	});
	return {
		commit,
		sameIn: [],
		content: {
			commit,
			files: globs,
			root,
			patched,
			digest: sha256(hashes.join(""))
		},
		files,
		reading
	};
}
function releaseOfSaved(saved, like) {
	const { content, reading } = like;
	const snapshot = Snapshot.of(Array.from(saved, ([name, bytes]) => [resolveInside(content.root, name) ?? name, bytes]));
	return releaseOf(reading.target, {
		commit: "",
		files: content.files,
		root: content.root
	}, snapshot);
}
function linesOf(bytes) {
	return Buffer.isBuffer(bytes) ? bytes.toString("latin1").split(/(?<=\n)/) : [];
}

export { releaseOf as a, publishedPath as i, linesOf as n, releaseOfSaved as o, loadRelease as r, bytesOf as t };