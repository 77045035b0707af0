import { t as status } from "./status-BTBsDg_Z.js";
import { i as renderStatus } from "./deploy-DGa_wIAW.js";
import { t as callerOf } from "./caller-CTDiDRIl.js";

// src/cli/handlers/status.ts
const handle = async (invocation) => {
	const result = await status(invocation.workspace, invocation.selection, await callerOf(invocation));
	return {
		output: await renderStatus(result, invocation.format, invocation.colour),
		ok: result.ok
	};
};

export { handle };