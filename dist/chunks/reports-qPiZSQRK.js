import { Ot as ConfigError } from "./core-AjEM3oKB.js";
import { vt as explainFailure } from "./start-CffCBVuZ.js";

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