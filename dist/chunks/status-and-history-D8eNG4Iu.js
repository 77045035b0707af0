import { t as history } from "./history-BBKarc7Y.js";
import { t as status } from "./status-MNPyRz1p.js";
import { d as stateText, f as stateTone } from "./deploy-wording-CIdHZi6B.js";
import { i as statusMarkdown, n as historyMarkdown } from "./deploy-QZgT454y.js";
import { i as statusText, n as historyText } from "./deploy-DlY5JZIm.js";
import { L as unique, dt as code, i as styleOf } from "./start-BN6mBizf.js";
import { t as callerOf } from "./caller-DhiU0fCp.js";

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
		warnings: shown.targets.flatMap(({ notes = [] }) => notes),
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