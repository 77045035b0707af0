import type { Freezing, History, Rollout, Status } from "../deploy/result.ts";
import { renderJson } from "./json.ts";
import type { Manual } from "./rule-pages.ts";
import { freezingText, historyText, rolloutText, statusText } from "./text/deploy.ts";
import { styleOf } from "./text/style.ts";

const markdown = () => import("./markdown/deploy.ts");

export async function renderRollout(
  rollout: Rollout,
  format: string,
  colour: boolean,
  manual?: Manual,
): Promise<string> {
  if (format === "json") return renderJson(rollout);
  if (format === "sarif") return (await import("./sarif.ts")).reviewSarif(rollout, manual);
  return format === "markdown"
    ? (await markdown()).rolloutMarkdown(rollout, { manual })
    : rolloutText(rollout, styleOf(colour));
}

export async function renderStatus(status: Status, format: string, colour: boolean): Promise<string> {
  if (format === "json") return renderJson(status);
  return format === "markdown" ? (await markdown()).statusMarkdown(status) : statusText(status, styleOf(colour));
}

export async function renderHistory(history: History, format: string, colour: boolean): Promise<string> {
  if (format === "json") return renderJson(history);
  return format === "markdown" ? (await markdown()).historyMarkdown(history) : historyText(history, styleOf(colour));
}

export async function renderFreezing(freezing: Freezing, format: string, colour: boolean): Promise<string> {
  if (format === "json") return renderJson(freezing);
  return format === "markdown"
    ? (await markdown()).freezingMarkdown(freezing)
    : freezingText(freezing, styleOf(colour));
}
