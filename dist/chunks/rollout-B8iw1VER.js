import { t as alertingOnError } from "./alert-CSG8A5aT.js";
import { t as cancellation } from "./signals-Dos8DX3c.js";
import { r as renderRollout } from "./deploy-CIIqJH3g.js";
import { n as tell, t as callerOf } from "./caller-VQQKVDqA.js";
import { n as manualFor } from "./check-DlFSj8jx.js";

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
		output: await renderRollout(rollout, format, colour, await manualFor(rollout, format)),
		ok: rollout.ok
	};
}

export { rollOut as t };