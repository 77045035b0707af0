import { t as history } from "./history-DoCkxQHP.js";
import { t as status } from "./status-Es73VC3h.js";
import { l as stateText, u as stateTone } from "./deploy-summary-DprelKJk.js";
import { r as statusMarkdown, t as historyMarkdown } from "./deploy-JoPtomS9.js";
import { r as statusText, t as historyText } from "./deploy-EfaJO3-s.js";
import { J as styleOf, X as code, _ as unique } from "./start-DjoXh9hV.js";
import { t as operatorOf } from "./operator-DMwiWNiB.js";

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