import { a as renderJson, i as styleOf, r as printable, rt as code, ut as UsageError } from "./start-D8HaSjyI.js";
import { n as rolloutText, r as statusText, t as historyText } from "./deploy-Mswb2lJh.js";
import os from "node:os";

// src/report/deploy.ts
const markdown = () => import("./deploy-Bequ4wrj.js");
async function renderRollout(rollout, format, colour) {
	if (format === "json") return renderJson(rollout);
	if (format === "sarif") return (await import("./sarif-0x9o9r_9.js")).reviewSarif(rollout);
	return format === "markdown" ? (await markdown()).rolloutMarkdown(rollout) : rolloutText(rollout, styleOf(colour));
}
async function renderStatus(status, format, colour) {
	if (format === "json") return renderJson(status);
	return format === "markdown" ? (await markdown()).statusMarkdown(status) : statusText(status, styleOf(colour));
}
async function renderHistory(history, format, colour) {
	if (format === "json") return renderJson(history);
	return format === "markdown" ? (await markdown()).historyMarkdown(history) : historyText(history, styleOf(colour));
}

// src/cli/caller.ts
async function callerOf(invocation) {
	const { flags, selection, controls } = invocation;
	const { env } = process;
	const caller = {
		...controls,
		actor: env.PIPEGATE_ACTOR || env.GITHUB_ACTOR || env.GITLAB_USER_LOGIN || env.USER || env.USERNAME || os.hostname(),
		env,
		ledger: await ledgerOf(invocation),
		run: env.PIPEGATE_RUN || env.GITHUB_RUN_ID || void 0,
		progress: (text) => process.stderr.write(`${printable(text)}\n`)
	};
	return [{
		...selection,
		environment: flags.environment
	}, caller];
}
async function ledgerOf({ workspace, flags: { ledger: name, config } }) {
	if (name === "github") return (await import("./from-variables-C4NGzcUu.js")).gitHubLedgerFrom(process.env, workspace, config);
	if (name !== void 0 && name !== "file") throw new UsageError(`There is no ledger ${code(name)}. Use file or github.`);
	if (name === void 0 && ![
		"",
		"0",
		"false"
	].includes(process.env.CI ?? "")) throw new UsageError("CI is set, and the ledger's file does not outlive a job. Pass --ledger github, or --ledger file if .pipegate/ is kept.");
}

export { renderStatus as i, renderHistory as n, renderRollout as r, callerOf as t };