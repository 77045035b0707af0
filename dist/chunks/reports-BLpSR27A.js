import { Et as ConfigError } from "./core-DfvGDcCc.js";
import { ft as explainFailure } from "./start-D8HaSjyI.js";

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