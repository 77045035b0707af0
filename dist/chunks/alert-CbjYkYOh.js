import { t as alertingOnError } from "./alert-DNkxkFWP.js";
import { r as reachOf } from "./caller-DA0FpL7D.js";

// src/github/action/alert.ts
function alerting(name, command) {
	return (step) => step.run.payload.pull_request ? command(step) : alertingOnError(step.workspace, name, step.inputs, reachOf(step), () => command(step));
}

export { alerting };