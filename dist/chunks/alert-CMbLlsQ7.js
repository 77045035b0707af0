import { Et as messageOf, St as UsageError, dt as code, wt as explainFailure } from "./start-BN6mBizf.js";
import { n as isSuccess } from "./result-CCFe5xiA.js";

// src/deploy/rollout/alert.ts
const TIMEOUT_MS = 1e4;
const WHAT_HAPPENED = {
	restored: "failed, and the previous content is restored",
	failed: "failed, and could NOT be undone"
};
function webhookOf({ config, env, variables }) {
	const url = config.alerts.webhookEnv && env[config.alerts.webhookEnv]?.trim();
	return url ? variables.hide(url) : void 0;
}
async function sendAlerts({ command, deployments }, context) {
	const { webhookEnv } = context.config.alerts;
	const webhook = webhookOf(context);
	if (webhookEnv && !webhook) return [`The variable ${code(webhookEnv)} is not set, so no alert can be sent.`];
	const notices = [];
	for (const deployment of deployments) {
		if (!webhook || isSuccess(deployment.outcome) || deployment.outcome === "skipped") continue;
		try {
			const body = JSON.stringify(alertOf(deployment, command, context.runUrl));
			const { status } = await context.host.send({
				method: "POST",
				url: new URL(webhook),
				headers: { "content-type": "application/json" },
				body,
				timeout: TIMEOUT_MS
			});
			if (status >= 300) notices.push(`The alert was not delivered: the webhook answered ${status}.`);
		} catch (error) {
			notices.push(context.variables.redact(`The alert was not delivered. ${messageOf(error)}`));
		}
	}
	return notices;
}
function alertOnError(error, command, subject, context) {
	webhookOf(context);
	const outcome = error instanceof UsageError ? "refused" : "failed";
	const reason = context.variables.redact(explainFailure(error));
	return sendAlerts({
		command,
		deployments: [{
			...subject,
			outcome,
			reason,
			nodes: []
		}]
	}, context);
}
function alertOf({ target, environment, outcome, to, reason, nodes }, command, url) {
	const what = WHAT_HAPPENED[outcome] ?? `did not start (${outcome})`;
	return {
		text: [forChat(`pipegate: the ${command} of ${target || "every target"} to ${environment}${to ? ` at ${to.slice(0, 7)}` : ""} ${what}. ${reason ?? ""}`.trim()), url].filter(Boolean).join("\n"),
		target,
		environment,
		outcome,
		commit: to,
		nodes,
		url
	};
}
function forChat(text) {
	return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll("@", "@​");
}

export { sendAlerts as n, webhookOf as r, alertOnError as t };