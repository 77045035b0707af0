// The wording that the text and Markdown reports share.
import type { Change, Check, FieldChange, Plan, Review, TargetFinding } from "../plan/result.ts";
import { groupBy } from "../util/collections.ts";

export const ACTIONS = ["added", "removed", "modified", "renamed"] as const;

export function countOf(changes: readonly Change[], action: Change["action"]): number {
  return changes.filter((change) => change.action === action).length;
}

/** "2 added, 1 modified, 12 unchanged", or "no changes". */
export function countsText({ changes, unchanged }: Pick<Plan, "changes" | "unchanged">): string {
  const counts = ACTIONS.map((action): [number, string] => [countOf(changes, action), action]);
  if (changes.length === 0) return "no changes";
  return [...counts, [unchanged, "unchanged"] as const]
    .filter(([count]) => count > 0)
    .map(([count, action]) => `${count.toLocaleString("en-US")} ${action}`)
    .join(", ");
}

/** Errors, and the warnings that a plan's change introduced. */
export function worthShowing({ findings }: Pick<Review, "findings">): TargetFinding[] {
  return findings.filter((finding) => finding.severity === "error" || finding.new !== false);
}

export function checksByTarget({ checks }: Pick<Review, "checks">): Map<string, Check[]> {
  return groupBy(checks, (check) => check.target);
}

/** A change as the lines of a diff. Each starts with `+`, `-`, `~` (a move), `@` or a space. */
export function diffLines({ action, fields, content }: Change): string[] {
  if (content !== undefined) return prefixed(action === "added" ? "+ " : "- ", content);
  return fields.flatMap(fieldLines);
}

function fieldLines({ path, action, before, after, lines, masked }: FieldChange): string[] {
  if (action === "moved") return [`~ ${path}: moved from position ${before} to ${after}`];
  if (lines?.length) {
    const body = lines.map((line) => (line.startsWith("@") ? line : `${line[0]}   ${line.slice(1)}`));
    return path ? [`  ${path}:`, ...body] : body;
  }
  const hidden = masked && before === after ? " (a secret changed)" : "";
  if (hidden && after?.includes("\n")) return [`~ ${path}:${hidden}`];
  return [...valueLines("- ", path, before), ...valueLines("+ ", path, after === undefined ? after : after + hidden)];
}

function valueLines(sign: string, path: string, value: string | undefined): string[] {
  if (value === undefined) return [];
  if (path === "") return prefixed(sign, value);
  return value.includes("\n") ? [`${sign}${path}:`, ...prefixed(`${sign}  `, value)] : [`${sign}${path}: ${value}`];
}

function prefixed(prefix: string, text: string): string[] {
  return text
    .replace(/\n$/, "")
    .split("\n")
    .map((line) => prefix + line);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function filesRead({ targets }: Pick<Review, "targets">): number {
  return targets.reduce((sum, target) => sum + target.files, 0);
}
