import { rt as code, ut as UsageError } from "./start-D8HaSjyI.js";
import { n as ifAnswered } from "./errors-9yW5_Q7J.js";

// src/github/clone.ts
const FETCH = [
	"fetch",
	"--quiet",
	"--no-tags",
	"--no-recurse-submodules"
];
const REMEDY = "Give the job `contents: read`, or check out with `fetch-depth: 0`.";
function isCommitId(text) {
	return /^(?!0+$)([\da-f]{40}|[\da-f]{64})$/.test(text);
}
var Clone = class {
	git;
	api;
	#lastFetch = Promise.resolve();
	#complaint = "";
	constructor(git, api) {
		this.git = git;
		this.api = api;
	}
	async find(sha) {
		if (!isCommitId(sha)) return void 0;
		const present = await this.git.findCommit(sha);
		if (present) return present;
		await this.#fetch(sha, "--depth=1");
		return this.git.findCommit(sha);
	}
	async commit(sha) {
		const commit = await this.find(sha);
		if (commit) return commit;
		throw new UsageError(`The commit ${code(sha)} cannot be fetched (${this.#complaint}). ${REMEDY}`);
	}
	async tipOf(...refs) {
		const names = refs.flatMap((ref) => [`${ref}^{}`, ref]);
		const { status, stdout, stderr } = await this.git.attempt("ls-remote", "--", "origin", ...names);
		if (status !== 0) throw new UsageError(`git cannot reach the remote (${firstLine(stderr)}). ${REMEDY}`);
		const tips = new Map(stdout.split("\n").map((row) => row.split("	").reverse()));
		return names.map((name) => tips.get(name)).find(Boolean);
	}
	async resolve(revision) {
		if (isCommitId(revision)) return this.find(revision);
		const present = await this.git.findCommit(revision);
		if (present) return present;
		const name = revision.replace(/^origin\//, "");
		const tip = await this.tipOf(name, `refs/tags/${name}`, `refs/heads/${name}`);
		if (tip) return this.commit(tip);
		await this.#fetchHistory();
		return this.git.findCommit(revision);
	}
	async mergeBase(one, other) {
		if (one === other) return one;
		if (await this.git.isShallow()) {
			const request = {
				...this.api.repo,
				basehead: `${one}...${other}`,
				per_page: 1
			};
			const sha = (await ifAnswered(() => this.api.rest.repos.compareCommitsWithBasehead(request)))?.data.merge_base_commit?.sha;
			if (sha && isCommitId(sha)) return sha;
			await this.#fetchHistory();
		}
		await this.commit(one);
		await this.commit(other);
		return this.git.mergeBase(one, other);
	}
	async isAncestor(ancestor, descendant) {
		return await this.mergeBase(ancestor, descendant) === ancestor;
	}
	async #fetchHistory() {
		if (!await this.git.isShallow()) return;
		if (!await this.#fetch("HEAD", "--unshallow")) throw new UsageError(`The history cannot be fetched (${this.#complaint}). ${REMEDY}`);
		this.git.close();
	}
	#fetch(revision, depthIfShallow) {
		const fetched = this.#lastFetch.then(async () => {
			const depth = await this.git.isShallow() ? [depthIfShallow] : [];
			const { status, stderr } = await this.git.attempt(...FETCH, ...depth, "--", "origin", revision);
			this.#complaint = firstLine(stderr);
			return status === 0;
		});
		this.#lastFetch = fetched;
		return fetched;
	}
};
function firstLine(text) {
	return text.trim().split("\n", 1)[0] ?? "";
}

export { isCommitId as n, Clone as t };