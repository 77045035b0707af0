import { t as history } from "./history-BQ34FcUr.js";
import { t as status } from "./status-CYSrG6zy.js";
import { d as stateText, f as stateTone } from "./deploy-wording-DXPhwd5u.js";
import { i as statusMarkdown, n as historyMarkdown } from "./deploy-CzFceG87.js";
import { i as statusText, n as historyText } from "./deploy-DfNV_gKL.js";
import { L as unique, i as styleOf, ut as code } from "./start-GIcxugDe.js";
import { t as callerOf } from "./caller-CICdoSrr.js";

// src/github/action/status-and-history.ts
const statusCommand = async (step) => {
	const { config, targets, environment } = step.inputs;
	const caller = await callerOf(step);
	const report = await status(step.workspace, {
		config,
		targets,
		environment
	}, caller);
	const shown = caller.conceal.report(report);
	return {
		report,
		log: statusText(shown, styleOf(false)),
		markdown: (options) => statusMarkdown(shown, options),
		errors: shown.targets.filter((target) => stateTone(target) === "bad").map((target) => `${code(target.target)} in ${code(target.environment)}: ${stateText(target)}. ${target.reason ?? ""}`.trim()),
		targets: report.targets.map(({ target }) => target)
	};
};
const historyCommand = async (step) => {
	const { config, targets, environment } = step.inputs;
	const caller = await callerOf(step);
	const report = await history(step.workspace, {
		config,
		targets,
		environment
	}, caller);
	const shown = caller.conceal.report(report);
	return {
		report,
		log: historyText(shown, styleOf(false)),
		markdown: (options) => historyMarkdown(shown, options),
		targets: unique(report.deployments.map(({ target }) => target))
	};
};

export { historyCommand, statusCommand };