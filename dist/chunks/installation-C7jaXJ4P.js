import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { C as GitProgram, N as fieldOf, S as GitMissing, t as VERSION } from "./start-BN6mBizf.js";

// src/snapshot/installation.ts
async function installedFrom() {
	const root = path.resolve(fileURLToPath(import.meta.url), "../../..");
	if (fieldOf(readJson(path.join(root, "package.json")), "name") !== "pipegate") return void 0;
	return path.basename(path.dirname(root)) === "node_modules" ? recordedByNpm(root) : clonedFrom(root);
}
function recordedByNpm(root) {
	const packages = fieldOf(readJson(path.join(root, "../.package-lock.json")), "packages");
	const entry = fieldOf(packages, `node_modules/${path.basename(root)}`);
	const [, url, commit] = /^(.+)#([\da-f]{40,64})$/.exec(String(fieldOf(entry, "resolved"))) ?? [];
	return url && commit && fieldOf(entry, "version") === VERSION ? {
		url,
		commit
	} : void 0;
}
async function clonedFrom(root) {
	const ask = async (...args) => {
		const { status, stdout } = await new GitProgram(root).attempt(["--git-dir=.git", ...args]);
		return status === 0 ? stdout.trim() : "";
	};
	try {
		const [url, commit, action] = await Promise.all([
			ask("config", "--local", "--get", "remote.origin.url"),
			ask("rev-parse", "--verify", "HEAD"),
			ask("rev-parse", "--verify", "HEAD:action.yml")
		]);
		return url && commit && action ? {
			url,
			commit
		} : void 0;
	} catch (error) {
		if (error instanceof GitMissing) return void 0;
		throw error;
	}
}
function readJson(file) {
	try {
		return JSON.parse(fs.readFileSync(file, "utf8"));
	} catch {
		return;
	}
}

export { installedFrom as t };