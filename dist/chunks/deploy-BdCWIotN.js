import { _ as releaseOf, i as openContext, v as sourceOf } from "./deploy-Mswb2lJh.js";
import { i as ifOutdated, n as rollOut } from "./signals-CkYDUqfm.js";

// src/commands/deploy.ts
async function deploy(workspace, options, caller) {
	const context = await openContext(workspace, options, caller);
	const choose = async (fleets) => new Map(await Promise.all(fleets.map(async (fleet) => [fleet, await releaseFor(fleet, options)])));
	return rollOut(context, "deploy", choose, options);
}
async function releaseFor({ target, context, history }, { force }) {
	const { head, commits, files } = context;
	const live = history.live?.start.commit;
	if (live && live !== head && !force) {
		const position = !await commits.find(live) ? "missing" : await commits.isAncestor(head, live) ? "newer" : "older";
		const outdated = ifOutdated({
			live,
			position,
			unsettled: history.unsettled[0]?.start
		});
		if (outdated) return {
			...outdated,
			to: head
		};
	}
	return releaseOf(target, sourceOf(target, head), files);
}

export { deploy as t };