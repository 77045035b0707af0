import { t as alertingOnError } from "./alert-DVO6Uf3z.js";
import { t as cancellation } from "./signals-MwtK1-q2.js";
import { r as renderRollout } from "./deploy-DGa_wIAW.js";
import { n as tell, t as callerOf } from "./caller-CTDiDRIl.js";

// src/cli/rollout.ts
async function rollOut(invocation, name, command) {
	const { workspace, selection, flags, format, colour, controls } = invocation;
	const options = {
		...selection,
		dryRun: flags["dry-run"],
		force: flags.force,
		to: flags.to,
		only: flags.only
	};
	const rollout = await alertingOnError(workspace, name, options, {
		...controls,
		env: process.env,
		progress: tell
	}, async () => command(workspace, options, {
		...await callerOf(invocation),
		signal: controls?.signal ?? cancellation()
	}));
	return {
		output: await renderRollout(rollout, format, colour),
		ok: rollout.ok
	};
}

export { rollOut as t };