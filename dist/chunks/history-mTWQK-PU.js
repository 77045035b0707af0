import { t as history } from "./history-BBKarc7Y.js";
import { n as renderHistory } from "./deploy-CIIqJH3g.js";
import { St as UsageError } from "./start-BN6mBizf.js";
import { t as callerOf } from "./caller-VQQKVDqA.js";

// src/cli/handlers/history.ts
const handle = async (invocation) => {
	const { workspace, selection, flags, format, colour } = invocation;
	if (!/^[1-9]\d*$/.test(flags.limit ?? "1")) throw new UsageError("--limit takes a whole number from 1 up.");
	const caller = await callerOf(invocation);
	const result = await history(workspace, {
		...selection,
		limit: flags.limit ? Number(flags.limit) : void 0
	}, caller);
	return {
		output: await renderHistory(result, format, colour),
		ok: result.ok
	};
};

export { handle };