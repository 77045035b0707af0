import { r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { L as unique, N as fieldOf, dt as code } from "./start-BN6mBizf.js";

// src/systems/constellation/deploy/server.ts
var Store = class {
	byName;
	byHash;
	bySource;
	constructor(images) {
		this.byName = new Map(images.flatMap((image) => image.aliases.map((name) => [name, image])));
		this.byHash = new Map(images.map((image) => [image.structuralHash, image]));
		this.bySource = new Map(images.map((image) => [image.syntacticHash, image]));
	}
	sourceOf(version) {
		return this.byHash.get(version.structuralHash)?.syntacticHash;
	}
};
var Server = class {
	http;
	constructor(http) {
		this.http = http;
	}
	async store() {
		const isImage = (item) => has(item, "structuralHash", "syntacticHash") && Array.isArray(fieldOf(item, "aliases"));
		return new Store(listIn(await this.http.get("/pipelines"), "pipelines", isImage));
	}
	async listings() {
		const modules = await this.http.get("/modules");
		if (modules.status === 404) return void 0;
		listIn(modules, "modules", (item) => has(item, "name"));
		const namespaces = await this.http.get("/namespaces");
		if (namespaces.status === 404) return [modules.text];
		const names = listIn(namespaces, "namespaces", (item) => typeof item === "string");
		const texts = [modules.text, namespaces.text];
		for (const outermost of unique(names.map((name) => name.split(".")[0]))) {
			const functions = await this.http.get(`/namespaces/${encodeURIComponent(outermost)}`);
			if (functions.status !== 404) texts.push(functions.orThrow().text);
		}
		return texts;
	}
	async inputs(name) {
		const answer = await this.http.get(routeOf(name, ""));
		return isAbsent(answer) ? [] : Object.keys(fieldOf(answer.orThrow().json, "inputSchema") ?? {});
	}
	async versions(name) {
		const answer = await this.http.get(routeOf(name, "/versions"));
		if (isAbsent(answer)) return [];
		const isVersion = (item) => has(item, "version", "structuralHash");
		return listIn(answer, "versions", isVersion).sort((a, b) => b.version - a.version);
	}
	async canary(name) {
		const answer = await this.http.get(routeOf(name, "/canary"));
		if (isAbsent(answer)) return void 0;
		const { json } = answer.orThrow();
		if (!isCanary(json)) throw strange(answer);
		return json.status === "complete" || json.status === "rolled_back" ? void 0 : json;
	}
	async steerCanary(name, action) {
		const answer = await this.http.post(routeOf(name, `/canary/${action}`));
		if (!isAbsent(answer)) answer.orThrow();
	}
	compile(source, name) {
		return this.http.post("/compile", { json: {
			source,
			name
		} });
	}
	reload(name, request) {
		return this.http.post(routeOf(name, "/reload"), { json: request });
	}
	async activate(name, version) {
		const answer = await this.http.post(routeOf(name, `/rollback/${version}`));
		if (isAbsent(answer)) return false;
		answer.orThrow();
		return true;
	}
	point(name, structuralHash) {
		return this.http.request("PUT", routeOf(name, "/alias"), { json: { structuralHash } });
	}
	delete(structuralHash) {
		return this.http.request("DELETE", `/pipelines/sha256:${encodeURIComponent(structuralHash)}`);
	}
};
function errorIn(answer) {
	return answer.status === 400 ? fieldOf(answer.json, "error") : void 0;
}
function routeOf(name, rest) {
	return `/pipelines/${encodeURIComponent(name)}${rest}`;
}
function isAbsent(answer) {
	return answer.status === 404 || errorIn(answer) === "VersioningNotEnabled" || errorIn(answer) === "CanaryNotEnabled";
}
function has(value, ...keys) {
	return keys.every((key) => (fieldOf(value, key) ?? void 0) !== void 0);
}
function isCanary(value) {
	return has(value, "oldVersion", "newVersion", "status");
}
function listIn(answer, key, isItem) {
	const items = fieldOf(answer.orThrow().json, key);
	if (!Array.isArray(items) || !items.every(isItem)) throw strange(answer);
	return items;
}
function strange(answer) {
	return new Rejected(`${answer} Constellation does not answer so. Check ${code("urls")}.`);
}

export { Store as n, errorIn as r, Server as t };