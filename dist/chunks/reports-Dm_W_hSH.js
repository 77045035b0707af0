import { Qt as ConfigError } from "./core-BWbf9iyb.js";
import { Ct as explainFailure } from "./start-mcSXSKXY.js";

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