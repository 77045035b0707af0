import { dn as ConfigError } from "./core-BY6_hiwC.js";
import { wt as explainFailure } from "./start-BN6mBizf.js";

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