import { t as rollback } from "./rollback-DWLE5dTN.js";
import { t as cancellation } from "./signals-CkYDUqfm.js";
import { r as renderRollout, t as callerOf } from "./caller-DkHms25h.js";

// src/cli/handlers/rollback.ts
const handle = async (invocation) => {
	const { workspace, flags, format, colour } = invocation;
	const [selection, caller] = await callerOf(invocation);
	const options = {
		...selection,
		dryRun: flags["dry-run"],
		force: flags.force,
		to: flags.to,
		only: flags.only
	};
	const rollout = await rollback(workspace, options, {
		...caller,
		signal: caller.signal ?? cancellation()
	});
	return {
		output: await renderRollout(rollout, format, colour),
		ok: rollout.ok
	};
};

export { handle };