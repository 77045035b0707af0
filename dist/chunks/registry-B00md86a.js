import { a as registry, n as registrySentence, r as registryText, t as registryMarkdown } from "./registry-BF6RszqT.js";
import { i as styleOf } from "./start-BN6mBizf.js";
import { n as concealingReachOf } from "./caller-DhiU0fCp.js";
import { t as requireUnprivileged } from "./trust-CK5jZvP7.js";

// src/github/action/registry.ts
const registryCommand = async (step) => {
	const { config, targets, environment, check, dryRun } = step.inputs;
	requireUnprivileged(step, "`command: registry`");
	const caller = concealingReachOf(step);
	const report = await registry(step.workspace, {
		config,
		targets,
		environment,
		check: check || dryRun
	}, caller).catch((error) => {
		if (error instanceof Error) error.message = caller.conceal.text(error.message);
		throw error;
	});
	const shown = caller.conceal.report(report);
	return {
		report,
		log: registryText(shown, styleOf(false)),
		markdown: (options) => registryMarkdown(shown, options),
		errors: shown.registries.filter(({ state }) => state === "stale").map(registrySentence),
		warnings: shown.notices,
		changed: report.registries.some(({ state }) => state !== "current"),
		targets: report.registries.map(({ target }) => target)
	};
};

export { registryCommand };