import { t as alertingOnError } from "./alert-DnsfsqcD.js";
import { n as reachOf } from "./caller-ABZAwjud.js";

// src/github/action/alert.ts
function alerting(name, command) {
	return (step) => step.run.payload.pull_request ? command(step) : alertingOnError(step.workspace, name, step.inputs, reachOf(step), () => command(step));
}

export { alerting };