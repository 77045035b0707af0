import { a as renderReview, d as plan } from "./core-BWbf9iyb.js";
import { n as manualFor } from "./check-DeunsrdD.js";

// src/cli/handlers/plan.ts
const handle = async (invocation) => {
	const { workspace, selection, flags, format, colour } = invocation;
	const planned = await plan(workspace, {
		...selection,
		base: flags.base,
		head: flags.head,
		accept: flags.accept
	});
	const result = flags.ledger ? await forecast(planned, invocation) : planned;
	return {
		output: await renderReview(result, format, colour, await manualFor(result, format)),
		ok: result.ok
	};
};
async function forecast(planned, invocation) {
	const [{ withForecast }, { callerOf }] = await Promise.all([import("./forecast-53KlLQeR.js"), import("./caller-C1Uu4OhA.js")]);
	return withForecast(invocation.workspace, planned, invocation.selection, () => callerOf(invocation));
}

export { handle };