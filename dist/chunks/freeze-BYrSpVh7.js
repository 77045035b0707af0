import { t as setFreeze } from "./freeze-XPV1Oy22.js";
import { t as freezingMarkdown } from "./deploy-D8hKw5C_.js";
import { t as freezingText } from "./deploy-AV0Xc45G.js";
import { gt as UsageError, i as styleOf } from "./start-CffCBVuZ.js";
import { t as callerOf } from "./caller-BdM54QI5.js";
import { r as requireReviewedCommit, t as branchRule } from "./permission-B9oPp3it.js";

// src/github/action/freeze.ts
function freezeCommand(action) {
	return async (step) => {
		const { config, targets, environment, reason, dryRun } = step.inputs;
		if (dryRun) throw new UsageError(`There is no dry run of \`${action}\`. Use \`command: status\` to see what is frozen.`);
		await requireReviewedCommit(step);
		const options = {
			action,
			config,
			targets,
			environment,
			reason
		};
		const forbids = action === "unfreeze" ? await branchRule(step) : void 0;
		const report = await setFreeze(step.workspace, options, {
			...await callerOf(step),
			forbids
		});
		return {
			report,
			log: freezingText(report, styleOf(false)),
			markdown: (layout) => freezingMarkdown(report, layout),
			warnings: report.notices,
			targets: report.targets
		};
	};
}

export { freezeCommand };