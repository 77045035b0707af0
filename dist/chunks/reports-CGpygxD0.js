import { _t as ConfigError } from "./core-Cv597jHQ.js";
import { G as explainFailure } from "./start-DHjg1DnX.js";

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