import { Qt as ConfigError } from "./core-B0BVY_zj.js";
import { bt as explainFailure } from "./start-GIcxugDe.js";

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