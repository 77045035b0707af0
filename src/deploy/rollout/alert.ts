import type { Config } from "../../model/config.ts";
import { explainFailure, messageOf, UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import type { DeployContext } from "../context.ts";
import { type Deployment, isSuccess, type Rollout } from "../result.ts";

const TIMEOUT_MS = 10_000;

const WHAT_HAPPENED: Partial<Record<Deployment["outcome"], string>> = {
  restored: "failed, and the previous content is restored",
  failed: "failed, and could NOT be undone",
};

type Sender = Pick<DeployContext, "env" | "variables" | "host" | "runUrl"> & { config: Pick<Config, "alerts"> };
type Subject = Pick<Deployment, "target" | "environment" | "to">;
type Alerted = Subject & Pick<Deployment, "outcome" | "reason" | "nodes">;

/** Call it before the rollout, so that the webhook's URL is hidden from the start. */
export function webhookOf({ config, env, variables }: Sender): string | undefined {
  const url = config.alerts.webhookEnv && env[config.alerts.webhookEnv]?.trim();
  return url ? variables.hide(url) : undefined;
}

/** Posts one alert for each deployment that did not go live. Returns what went wrong, which changes no outcome. */
export async function sendAlerts(
  { command, deployments }: { command: Rollout["command"]; deployments: readonly Alerted[] },
  context: Sender,
): Promise<string[]> {
  const { webhookEnv } = context.config.alerts;
  const webhook = webhookOf(context);
  if (webhookEnv && !webhook) return [`The variable ${code(webhookEnv)} is not set, so no alert can be sent.`];
  const notices: string[] = [];
  for (const deployment of deployments) {
    if (!webhook || isSuccess(deployment.outcome) || deployment.outcome === "skipped") continue;
    try {
      const body = JSON.stringify(alertOf(deployment, command, context.runUrl));
      const headers = { "content-type": "application/json" };
      const { status } = await context.host.send({
        method: "POST",
        url: new URL(webhook),
        headers,
        body,
        timeout: TIMEOUT_MS,
      });
      if (status >= 300) notices.push(`The alert was not delivered: the webhook answered ${status}.`);
    } catch (error) {
      notices.push(context.variables.redact(`The alert was not delivered. ${messageOf(error)}`));
    }
  }
  return notices;
}

/** One alert for the whole run. Only a `UsageError` is known to come before anything is touched. */
export function alertOnError(
  error: unknown,
  command: Rollout["command"],
  subject: Subject,
  context: Sender,
): Promise<string[]> {
  webhookOf(context);
  const outcome = error instanceof UsageError ? "refused" : "failed";
  const reason = context.variables.redact(explainFailure(error));
  return sendAlerts({ command, deployments: [{ ...subject, outcome, reason, nodes: [] }] }, context);
}

function alertOf(
  { target, environment, outcome, to, reason, nodes }: Alerted,
  command: string,
  url: string | undefined,
): object {
  const what = WHAT_HAPPENED[outcome] ?? `did not start (${outcome})`;
  const sentence = `pipegate: the ${command} of ${target || "every target"} to ${environment}${to ? ` at ${to.slice(0, 7)}` : ""} ${what}. ${reason ?? ""}`;
  return {
    text: [forChat(sentence.trim()), url].filter(Boolean).join("\n"),
    target,
    environment,
    outcome,
    commit: to,
    nodes,
    url,
  };
}

/** Slack reads `<…>` as a mention or a link, and other chats read `@all`. */
function forChat(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll("@", "@\u200b");
}
