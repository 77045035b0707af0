import { t as deploy } from "./deploy-BdCWIotN.js";
import { t as cancellation } from "./signals-CkYDUqfm.js";
import { r as renderRollout, t as callerOf } from "./caller-DkHms25h.js";

// src/cli/handlers/deploy.ts
const handle = async (invocation) => {
	const { workspace, flags, format, colour } = invocation;
	const [selection, caller] = await callerOf(invocation);
	const options = {
		...selection,
		dryRun: flags["dry-run"],
		force: flags.force
	};
	const rollout = await deploy(workspace, options, {
		...caller,
		signal: caller.signal ?? cancellation()
	});
	return {
		output: await renderRollout(rollout, format, colour),
		ok: rollout.ok
	};
};

export { handle };