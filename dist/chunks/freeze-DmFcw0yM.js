import { t as setFreeze } from "./freeze-C4OsN0_v.js";
import { t as freezingMarkdown } from "./deploy-QZgT454y.js";
import { t as freezingText } from "./deploy-DlY5JZIm.js";
import { St as UsageError, i as styleOf } from "./start-BN6mBizf.js";
import { t as callerOf } from "./caller-DhiU0fCp.js";
import { r as requireReviewedCommit, t as branchRule } from "./permission-CeDSgm0w.js";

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