import { t as history } from "./history-CLnQ7HPl.js";
import { t as status } from "./status-CqS4N1CJ.js";
import { l as stateText, u as stateTone } from "./deploy-wording-B2UaMGHB.js";
import { r as statusMarkdown, t as historyMarkdown } from "./deploy-B22A9kEH.js";
import { r as statusText, t as historyText } from "./deploy-Mswb2lJh.js";
import { i as styleOf, j as unique, rt as code } from "./start-D8HaSjyI.js";
import { t as callerOf } from "./caller-C5HAWEkk.js";

// src/github/action/status-and-history.ts
const statusCommand = async (step) => {
	const { config, targets, environment } = step.inputs;
	const report = await status(step.workspace, {
		config,
		targets,
		environment
	}, await callerOf(step));
	return {
		report,
		log: statusText(report, styleOf(false)),
		markdown: (options) => statusMarkdown(report, options),
		errors: report.targets.filter((target) => stateTone(target) === "bad").map((target) => `${code(target.target)} in ${code(environment)}: ${stateText(target)}. ${target.reason ?? ""}`.trim()),
		targets: report.targets.map(({ target }) => target)
	};
};
const historyCommand = async (step) => {
	const { config, targets, environment } = step.inputs;
	const report = await history(step.workspace, {
		config,
		targets,
		environment
	}, await callerOf(step));
	return {
		report,
		log: historyText(report, styleOf(false)),
		markdown: (options) => historyMarkdown(report, options),
		targets: unique(report.deployments.map(({ target }) => target))
	};
};

export { historyCommand, statusCommand };