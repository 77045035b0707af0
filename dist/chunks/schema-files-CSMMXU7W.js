import { posix } from "node:path";
import { un as child, yn as textOf } from "./core-AjEM3oKB.js";
import { at as resolveInside, et as folderOf } from "./start-CffCBVuZ.js";

// src/plan/check/schema-files.ts
const REPOSITORY_URI = "file:///repository/";
async function loadSchemaFiles(files, entry) {
	const pending = /* @__PURE__ */ new Map([[REPOSITORY_URI + entry.split("/").map(encodeURIComponent).join("/"), entry]]);
	const loaded = [];
	for (const [uri, file] of pending) {
		const parsed = await files.parse(file);
		const [root] = parsed.roots;
		const declared = resolve(textOf(child(root, "$id") ?? child(root, "id")) ?? "", uri);
		const base = declared && !loaded.some((other) => other.base === declared.href) ? declared : new URL(uri);
		const absent = [];
		loaded.push({
			parsed,
			uri,
			base: base.href,
			absent
		});
		for (const reference of root ? referencesIn(root) : []) {
			const url = resolve(reference, base.href);
			const path = url && localPath(url, base, file);
			if (!path || path === file || pending.has(url.href)) continue;
			if (files.has(path)) pending.set(url.href, path);
			else absent.push(path);
		}
	}
	return loaded;
}
function resolve(reference, base) {
	const [address = ""] = reference.split("#");
	return URL.canParse(address, base) ? new URL(address, base) : void 0;
}
function localPath(url, base, file) {
	if (url.protocol !== base.protocol || url.host !== base.host) return void 0;
	const relative = posix.relative(base.pathname.replace(/[^/]*$/, ""), url.pathname);
	try {
		return resolveInside(folderOf(file), decodeURIComponent(relative));
	} catch {
		return;
	}
}
function* referencesIn(node) {
	const reference = textOf(child(node, "$ref"));
	if (reference && !reference.startsWith("#")) yield reference;
	const inner = node.type === "map" ? node.entries.values() : node.type === "list" ? node.items : [];
	for (const value of inner) if (value.type === "map" || value.type === "list") yield* referencesIn(value);
}

export { loadSchemaFiles as n, REPOSITORY_URI as t };