import { t as status } from "./status-BSIoac_w.js";
import { i as renderStatus, t as operatorOf } from "./operator-ChcdNbqj.js";

// src/cli/handlers/status.ts
const handle = async (invocation) => {
	const result = await status(invocation.workspace, ...await operatorOf(invocation));
	return {
		output: await renderStatus(result, invocation.format, invocation.colour),
		ok: result.ok
	};
};

export { handle };