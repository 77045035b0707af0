import { a as renderReview, d as plan } from "./core-DfvGDcCc.js";

// src/cli/handlers/plan.ts
const handle = async ({ workspace, selection, flags: { base, head, accept }, format, colour }) => {
	const result = await plan(workspace, {
		...selection,
		base,
		head,
		accept
	});
	return {
		output: await renderReview(result, format, colour),
		ok: result.ok
	};
};

export { handle };