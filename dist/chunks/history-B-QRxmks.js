import { t as history } from "./history-CLnQ7HPl.js";
import { n as renderHistory, t as callerOf } from "./caller-DkHms25h.js";
import { ut as UsageError } from "./start-D8HaSjyI.js";

// src/cli/handlers/history.ts
const handle = async (invocation) => {
	const { workspace, flags, format, colour } = invocation;
	if (!/^[1-9]\d*$/.test(flags.limit ?? "1")) throw new UsageError("--limit takes a whole number from 1 up.");
	const [selection, caller] = await callerOf(invocation);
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