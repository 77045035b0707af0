import { gt as ConfigError } from "./core-DfQdprqR.js";
import { W as explainFailure } from "./start-DjoXh9hV.js";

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