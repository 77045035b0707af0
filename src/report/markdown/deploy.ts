import type { History, Rollout, Status } from "../../deploy/result.ts";
import type { MarkdownOptions } from "./review.ts";

export function rolloutMarkdown(rollout: Rollout, options: MarkdownOptions = {}): string {
  return JSON.stringify(rollout).slice(0, options.budget);
}

export function statusMarkdown(status: Status, options: MarkdownOptions = {}): string {
  return JSON.stringify(status).slice(0, options.budget);
}

export function historyMarkdown(history: History, options: MarkdownOptions = {}): string {
  return JSON.stringify(history).slice(0, options.budget);
}
