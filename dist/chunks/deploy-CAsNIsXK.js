import { i as openSession, m as releaseOf } from "./deploy-BvIIspbI.js";
import { n as rollOut } from "./signals-Gg1XDZI4.js";
import { rt as code } from "./start-D5nZVYs1.js";

// src/commands/deploy.ts
async function deploy(workspace, options, operator) {
	const session = await openSession(workspace, options, operator);
	const aim = async (jobs) => new Map(await Promise.all(jobs.map(async (job) => [job, await goalOf(job, options)])));
	return rollOut(session, "deploy", aim, options);
}
async function goalOf({ fleet: { target, session }, standing }, { force }) {
	const { head, commits } = session;
	const live = standing.live?.start.commit;
	if (live && live !== head && !force) {
		const liveCommit = code(live.slice(0, 7));
		if (!await commits.find(live)) return {
			outcome: "refused",
			to: head,
			reason: `The live commit ${liveCommit} is not in this clone, so it may be newer than this one. Fetch it, or deploy with \`--force\`.`
		};
		if (await commits.isAncestor(head, live)) return {
			outcome: "superseded",
			to: head,
			reason: `The newer commit ${liveCommit} is already live.`
		};
	}
	return { release: await releaseOf(target, {
		commit: head,
		files: target.files,
		root: target.root
	}, session.files) };
}

export { deploy as t };