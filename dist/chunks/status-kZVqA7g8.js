import { t as status } from "./status-CYSrG6zy.js";
import { i as renderStatus } from "./deploy-DqHIeNsX.js";
import { t as callerOf } from "./caller-DdaxPRr_.js";

// src/cli/handlers/status.ts
const handle = async (invocation) => {
	const result = await status(invocation.workspace, invocation.selection, await callerOf(invocation));
	return {
		output: await renderStatus(result, invocation.format, invocation.colour),
		ok: result.ok
	};
};

export { handle };