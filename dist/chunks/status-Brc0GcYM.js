import { t as status } from "./status-MNPyRz1p.js";
import { i as renderStatus } from "./deploy-CIIqJH3g.js";
import { t as callerOf } from "./caller-VQQKVDqA.js";

// src/cli/handlers/status.ts
const handle = async (invocation) => {
	const result = await status(invocation.workspace, invocation.selection, await callerOf(invocation));
	return {
		output: await renderStatus(result, invocation.format, invocation.colour),
		ok: result.ok
	};
};

export { handle };