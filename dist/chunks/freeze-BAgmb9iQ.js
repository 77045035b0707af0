import { t as setFreeze } from "./freeze-C4OsN0_v.js";
import { t as renderFreezing } from "./deploy-CIIqJH3g.js";
import { t as callerOf } from "./caller-VQQKVDqA.js";

// src/cli/handlers/freeze.ts
function handlerOf(action) {
	return async (invocation) => {
		const { workspace, selection, flags, format, colour } = invocation;
		const result = await setFreeze(workspace, {
			...selection,
			action,
			reason: flags.reason
		}, await callerOf(invocation));
		return {
			output: await renderFreezing(result, format, colour),
			ok: result.ok
		};
	};
}
const freeze = { handle: handlerOf("freeze") };
const unfreeze = { handle: handlerOf("unfreeze") };

export { freeze, unfreeze };