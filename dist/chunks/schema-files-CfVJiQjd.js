import { posix } from "node:path";
import { nr as textOf, qn as child } from "./core-BY6_hiwC.js";
import { J as formatOf, L as unique, at as isWithin, ct as resolveInside, rt as folderOf } from "./start-BN6mBizf.js";

// src/plan/check/schema-index.ts
const MOST_CANDIDATES = 2e3;
function idOf(root) {
	return textOf(child(root, "$id") ?? child(root, "id"));
}
var SchemaIndex = class {
	files;
	entry;
	#ids = /* @__PURE__ */ new Map();
	#candidates;
	constructor(files, entry) {
		this.files = files;
		this.entry = entry;
	}
	get candidates() {
		if (!this.#candidates) {
			const all = this.files.paths.filter((path) => formatOf(path) && formatOf(path) !== "toml");
			const near = all.filter((path) => isWithin(folderOf(this.entry), path));
			const called = all.filter((path) => /schema/i.test(path));
			this.#candidates = unique([
				...called,
				...near,
				...all
			]).slice(0, MOST_CANDIDATES);
		}
		return this.#candidates;
	}
	async find(address) {
		const stem = (path) => posix.basename(path).replace(/\..*/, "");
		const namesakes = this.candidates.filter((path) => stem(path) === stem(address));
		for (const path of [...namesakes, ...this.candidates]) {
			if (!this.#ids.has(path)) this.#ids.set(path, await this.#idIn(path));
			if (this.#ids.get(path) === address) return path;
		}
	}
	async #idIn(path) {
		const { source } = await this.files.text(path);
		if (!/(\$|\b)id["']?\s*:\s*["']?\w+:/.test(source.text)) return void 0;
		const [id = ""] = idOf((await this.files.parse(path)).roots[0])?.split("#") ?? [];
		return URL.canParse(id) ? new URL(id).href : void 0;
	}
};

// src/plan/check/schema-files.ts
const REPOSITORY_URI = "file:///repository/";
const META_SCHEMA = /^https?:\/\/json-schema\.org\//;
async function loadSchemaFiles(files, entry) {
	const pending = /* @__PURE__ */ new Map([[REPOSITORY_URI + entry.split("/").map(encodeURIComponent).join("/"), entry]]);
	const loaded = [];
	const declaredIds = /* @__PURE__ */ new Set();
	let isLacking = false;
	const index = new SchemaIndex(files, entry);
	for (const [uri, file] of pending) {
		const parsed = await files.parse(file);
		const [root] = parsed.roots;
		const declared = resolve(idOf(root) ?? "", uri);
		const base = declared && !loaded.some((other) => other.base === declared.href) ? declared : new URL(uri);
		const absent = [];
		loaded.push({
			parsed,
			uri,
			base: base.href,
			absent
		});
		const addresses = (keyword) => new Set(root ? Array.from(addressesIn(root, keyword), (text) => resolve(text, base.href)?.href ?? "") : []);
		for (const id of [base.href, ...addresses("$id")]) declaredIds.add(id);
		for (const address of addresses("$ref")) {
			if (address === "" || pending.has(address) || declaredIds.has(address)) continue;
			const beside = localPath(new URL(address), base, file);
			if (beside === file) continue;
			const isOwn = address.startsWith("file:") || META_SCHEMA.test(address);
			const path = beside && files.has(beside) ? beside : isOwn ? void 0 : await index.find(address);
			if (path) pending.set(address, path);
			if (beside && beside !== path) absent.push(beside);
			isLacking ||= !path && !isOwn;
		}
	}
	if (isLacking) loaded[0]?.absent.push(...index.candidates);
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
function* addressesIn(node, keyword) {
	const address = textOf(child(node, keyword));
	if (address && !address.startsWith("#")) yield address;
	const inner = node.type === "map" ? node.entries.values() : node.type === "list" ? node.items : [];
	for (const value of inner) if (value.type === "map" || value.type === "list") yield* addressesIn(value, keyword);
}

export { loadSchemaFiles as n, REPOSITORY_URI as t };