import { a as renderReview, d as plan } from "./core-BY6_hiwC.js";
import { n as manualFor, r as validateAs } from "./check-DlFSj8jx.js";

// src/cli/handlers/plan.ts
const handle = async (invocation) => {
	const { workspace, selection, flags, format, colour } = invocation;
	const { base, head, accept } = flags;
	const planned = await plan(workspace, {
		...selection,
		base,
		head,
		accept,
		validateAs: validateAs(invocation)
	});
	const result = flags.ledger ? await forecast(planned, invocation) : planned;
	return {
		output: await renderReview(result, format, colour, await manualFor(result, format)),
		ok: result.ok
	};
};
async function forecast(planned, invocation) {
	const [{ withForecast }, { callerOf }] = await Promise.all([import("./forecast-9wGD3ZCo.js"), import("./caller-CuMLqbuL.js")]);
	return withForecast(invocation.workspace, planned, invocation.selection, () => callerOf(invocation));
}

export { handle };