import { gt as ConfigError } from "./core-wm0OH8Za.js";
import { W as explainFailure } from "./start-IcicpOAi.js";

// src/commands/reports.ts
function failureOf(command, error) {
	const findings = error instanceof ConfigError ? error.findings : [];
	return {
		schemaVersion: 1,
		command,
		ok: false,
		error: explainFailure(error),
		findings
	};
}

export { failureOf as t };