import { St as UsageError, dt as code } from "./start-BN6mBizf.js";

// src/github/action/trust.ts
function requireUnprivileged({ run }, what) {
	const isFromPull = run.event === "workflow_run" && /^pull_request/.test(run.payload.workflow_run?.event ?? "");
	if (run.event !== "pull_request_target" && !isFromPull) return;
	throw new UsageError(`${what} runs the commands of \`pipegate.yml\`, and on ${code(run.event)} a fork's would get this repository's secrets. Run it on \`pull_request\`.`);
}

export { requireUnprivileged as t };