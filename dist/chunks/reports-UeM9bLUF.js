import { dn as ConfigError } from "./core-DBelfgLu.js";
import { Ct as explainFailure } from "./start-D7C9ak0v.js";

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