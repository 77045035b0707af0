import { t as status } from "./status-Db6YTKB-.js";
import { i as renderStatus } from "./deploy-DJMW4Edh.js";
import { t as callerOf } from "./caller-C7u2PktC.js";

// src/cli/handlers/status.ts
const handle = async (invocation) => {
	const result = await status(invocation.workspace, invocation.selection, await callerOf(invocation));
	return {
		output: await renderStatus(result, invocation.format, invocation.colour),
		ok: result.ok
	};
};

export { handle };