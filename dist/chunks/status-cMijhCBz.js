import { t as status } from "./status-Dn2oh2rq.js";
import { i as renderStatus } from "./deploy-C1CQoxfn.js";
import { t as callerOf } from "./caller-Bat84-SK.js";

// src/cli/handlers/status.ts
const handle = async (invocation) => {
	const result = await status(invocation.workspace, invocation.selection, await callerOf(invocation));
	return {
		output: await renderStatus(result, invocation.format, invocation.colour),
		ok: result.ok
	};
};

export { handle };