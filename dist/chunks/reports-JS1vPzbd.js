import { Tt as ConfigError } from "./core-B-Ea7jLA.js";
import { ft as explainFailure } from "./start-D5nZVYs1.js";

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