import { xt as Unavailable } from "./start-BN6mBizf.js";

// src/deploy/commits.ts
function localCommits(workspace) {
	const { git } = workspace;
	const find = async (revision) => (await git.findCommit(revision))?.sha;
	return {
		find,
		at: (sha) => workspace.at(sha),
		async isAncestor(older, newer) {
			const fork = await git.mergeBase(older, newer);
			if (fork === older || fork === newer) return fork === older;
			if (!await git.isCutOff(newer, older)) return false;
			throw new Unavailable(`This clone is too shallow to tell whether ${newer} is newer than ${older}. Run git fetch --unshallow.`);
		}
	};
}

export { localCommits as t };