import os from "node:os";
import { St as UsageError, dt as code, r as printable } from "./start-BN6mBizf.js";

// src/cli/caller.ts
async function callerOf(invocation) {
	const { env } = process;
	return {
		...invocation.controls,
		actor: env.PIPEGATE_ACTOR || env.GITHUB_ACTOR || env.GITLAB_USER_LOGIN || env.USER || env.USERNAME || os.hostname(),
		env,
		ledger: await ledgerOf(invocation),
		run: env.PIPEGATE_RUN || env.GITHUB_RUN_ID || void 0,
		isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
		progress: tell
	};
}
function tell(text) {
	process.stderr.write(`${printable(text)}\n`);
}
async function ledgerOf({ workspace, flags: { ledger: name, config } }) {
	if (name === "github") return (await import("./from-variables-DYA-BQaD.js")).gitHubLedgerFrom(process.env, workspace, config);
	if (name !== void 0 && name !== "file") throw new UsageError(`There is no ledger ${code(name)}. Use file or github.`);
	if (name === void 0 && ![
		"",
		"0",
		"false"
	].includes(process.env.CI ?? "")) throw new UsageError("CI is set, and the ledger's file does not outlive a job. Pass --ledger github, or --ledger file if .pipegate/ is kept.");
}

export { tell as n, callerOf as t };