import { t as setFreeze } from "./freeze-fIeU_Zv1.js";
import { t as freezingMarkdown } from "./deploy-Cs1DxSDh.js";
import { t as freezingText } from "./deploy-Ck91N1vV.js";
import { i as styleOf, xt as UsageError } from "./start-D7C9ak0v.js";
import { t as callerOf } from "./caller-DA0FpL7D.js";
import { r as requireReviewedCommit, t as branchRule } from "./permission-DSNFH_fo.js";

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