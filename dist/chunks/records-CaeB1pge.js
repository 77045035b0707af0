import { t as history } from "./history-BIGLmxf0.js";
import { t as status } from "./status-j4UIVeyF.js";
import { l as stateText, u as stateTone } from "./deploy-summary-D6yvmztA.js";
import { r as statusMarkdown, t as historyMarkdown } from "./deploy-ClFkx5aP.js";
import { r as statusText, t as historyText } from "./deploy-DSmyuE9B.js";
import { Y as styleOf, Z as code, v as unique } from "./start-DHjg1DnX.js";
import { t as operatorOf } from "./operator-Ezcd_KAU.js";

// src/github/action/records.ts
const statusCommand = async (step) => {
	const { config, targets, environment } = step.inputs;
	const report = await status(step.workspace, {
		config,
		targets,
		environment
	}, await operatorOf(step));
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
	}, await operatorOf(step));
	return {
		report,
		log: historyText(report, styleOf(false)),
		markdown: (options) => historyMarkdown(report, options),
		targets: unique(report.deployments.map(({ target }) => target))
	};
};

export { historyCommand, statusCommand };