import { t as alertingOnError } from "./alert-CSG8A5aT.js";
import { r as reachOf } from "./caller-DhiU0fCp.js";

// src/github/action/alert.ts
function alerting(name, command) {
	return (step) => step.run.payload.pull_request ? command(step) : alertingOnError(step.workspace, name, step.inputs, reachOf(step), () => command(step));
}

export { alerting };