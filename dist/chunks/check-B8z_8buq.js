import { S as check, r as renderReview } from "./core-Cv597jHQ.js";

// src/cli/handlers/check.ts
const handle = async ({ workspace, selection, operands, format, colour }) => {
	const review = await check(workspace, {
		...selection,
		paths: operands
	});
	return {
		output: await renderReview(review, format, colour),
		ok: review.ok
	};
};

export { handle };