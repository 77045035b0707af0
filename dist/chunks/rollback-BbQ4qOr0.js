import { t as rollback } from "./rollback-7Zxd4dRR.js";
import { t as cancellation } from "./signals-Gg1XDZI4.js";
import { r as renderRollout, t as operatorOf } from "./operator-ChcdNbqj.js";

// src/cli/handlers/rollback.ts
const handle = async (invocation) => {
	const { workspace, flags, format, colour } = invocation;
	const [selection, operator] = await operatorOf(invocation);
	const options = {
		...selection,
		dryRun: flags["dry-run"],
		force: flags.force,
		to: flags.to,
		only: flags.only
	};
	const rollout = await rollback(workspace, options, {
		...operator,
		signal: cancellation()
	});
	return {
		output: await renderRollout(rollout, format, colour),
		ok: rollout.ok
	};
};

export { handle };