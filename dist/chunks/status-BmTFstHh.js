import { t as status } from "./status-CqS4N1CJ.js";
import { i as renderStatus, t as callerOf } from "./caller-DkHms25h.js";

// src/cli/handlers/status.ts
const handle = async (invocation) => {
	const result = await status(invocation.workspace, ...await callerOf(invocation));
	return {
		output: await renderStatus(result, invocation.format, invocation.colour),
		ok: result.ok
	};
};

export { handle };