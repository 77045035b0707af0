import { n as homeAtHead, r as GitHubLedger } from "./from-variables-H5Lhu1Bj.js";

// src/github/action/caller.ts
const PRIVILEGED = /^(INPUT_|ACTIONS_RUNTIME_TOKEN$)/;
const SHORTEST_MASK = 8;
async function callerOf(step) {
	const { run, api, runner, workspace } = step;
	const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !PRIVILEGED.test(name)));
	const warn = (message) => runner.annotate("warning", message);
	const home = await homeAtHead(workspace, step.inputs.config);
	return {
		...step.controls,
		actor: run.actor,
		env,
		ledger: new GitHubLedger(api, {
			env,
			home,
			runUrl: run.url,
			warn
		}),
		commits: commitsOf(step),
		run: String(run.id),
		runUrl: run.url,
		progress: (text) => runner.log(text),
		onSecret: (value) => value.length >= SHORTEST_MASK && runner.mask(value)
	};
}
function commitsOf({ workspace, clone }) {
	return {
		find: async (revision) => (await clone().resolve(revision))?.sha,
		at: (sha) => workspace.at(sha),
		isAncestor: (older, newer) => clone().isAncestor(older, newer)
	};
}

export { callerOf as t };