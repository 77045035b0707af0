// The wording that the text and Markdown reports share.

import { BREAKING_RULE } from "../plan/acceptance.ts";
import {
  type Change,
  type Check,
  type FieldChange,
  type Impact,
  isPlan,
  type Plan,
  type Review,
  type TargetFinding,
} from "../plan/result.ts";
import { isError } from "../syntax/finding.ts";
import { groupBy, unique } from "../util/collections.ts";
import { codeList, grouped, plural } from "../util/words.ts";
import { resultCounts, staleTotals } from "./results-wording.ts";

export const ACTIONS = ["added", "removed", "modified", "renamed"] as const;

export function countOf(changes: readonly Change[], action: Change["action"]): number {
  return changes.filter((change) => change.action === action).length;
}

/** "2 added, 1 modified, 12 unchanged", or "no changes", which is not said while a changed file is unchecked. */
export function countsText(plan: Pick<Plan, "changes" | "unchanged" | "runs" | "metrics" | "unchecked">): string {
  const { changes, unchanged } = plan;
  const counts = ACTIONS.map((action): [number, string] => [countOf(changes, action), action]);
  if (changes.length === 0) return resultCounts(plan).join(", ") || (plan.unchecked ? "" : "no changes");
  return [...counts, [unchanged, "unchanged"] as const]
    .filter(([count]) => count > 0)
    .map(([count, action]) => `${grouped(count)} ${action}`)
    .concat(resultCounts(plan))
    .join(", ");
}

/** A file that changed and was not compared may hold any change. */
export function differs({ changes, unchecked }: Plan): boolean {
  return changes.length > 0 || unchecked !== undefined;
}

/** Errors, and the warnings that a plan's change introduced. */
export function worthShowing({ findings }: Pick<Review, "findings">): TargetFinding[] {
  return findings.filter((finding) => finding.severity === "error" || finding.new !== false);
}

function checksByTarget({ checks }: Pick<Review, "checks">): Map<string, Check[]> {
  return groupBy(checks, (check) => check.target);
}

export interface AlikeTargets {
  targets: string[];
  checks: Check[];
}

/** Targets whose checks came out the same are shown together, as a fleet of tenants may have hundreds. */
export function alikeTargets(review: Pick<Review, "checks">): AlikeTargets[] {
  const outcomeOf = (checks: Check[]): string => JSON.stringify(checks.map((check) => ({ ...check, target: "" })));
  const groups = groupBy(checksByTarget(review), ([, checks]) => outcomeOf(checks));
  return Array.from(groups.values(), (alike) => ({
    targets: alike.map(([target]) => target),
    checks: alike[0]?.[1] ?? [],
  }));
}

/** The checks with this status, one text for each reason: "syntax, schema", or "plugins, features (no registry)". */
export function checksText(checks: readonly Check[], status: Check["status"]): string[] {
  const chosen = checks.filter((check) => check.status === status);
  return Array.from(
    groupBy(chosen, ({ reason }) => reason),
    ([reason, alike]) => alike.map(({ name }) => name).join(", ") + (reason ? ` (${reason})` : ""),
  );
}

/** A break that awaits acceptance is told as a break, and not a second time as a finding. */
export function findingsToList(review: Pick<Review, "findings">): TargetFinding[] {
  return worthShowing(review).filter(({ rule }) => rule !== BREAKING_RULE);
}

/** All that asks for attention: "2 errors", "1 breaking change", "restart needed" and so on. */
export function totalsOf(review: Review): string[] {
  const changes = isPlan(review) ? review.changes : [];
  const faults = findingsToList(review);
  const errors = faults.filter(isError).length;
  const breaks = changes.filter(({ breaking }) => breaking);
  const unaccepted = breaks.filter(({ accepted }) => accepted === false).length;
  const counted = (count: number, noun: string): string[] => (count > 0 ? [plural(count, noun)] : []);
  return [
    ...counted(errors, "error"),
    ...counted(unaccepted, "unaccepted breaking change"),
    ...counted(breaks.length - unaccepted, unaccepted > 0 ? "accepted one" : "breaking change"),
    // However many changes need it, there is one restart.
    ...(changes.some(({ effect }) => effect === "restart") ? ["restart needed"] : []),
    ...counted(changes.filter(({ effect }) => effect === "manual").length, "manual step"),
    ...(isPlan(review) ? staleTotals(review) : []),
    ...counted(review.unchecked?.length ?? 0, "file").map((files) => `${files} not checked`),
    ...counted(faults.length - errors, isPlan(review) ? "new warning" : "warning"),
  ];
}

/** Why the counts may say less than the files do. */
export function comparisonCaveat(plan: Plan): string | undefined {
  const { command, targets, changes, unreadable } = plan;
  if (unreadable) {
    return "A file that cannot be read is not compared, so there may be more changes.";
  }
  if (plan.unchecked) return "A file that is not checked is not compared, so there may be more changes.";
  if (command === "diff" || changes.length + resultCounts(plan).length > 0) return undefined;
  return targets.length > 0
    ? "No component differs in what the runtime would load."
    : "This change touches no file that pipegate checks.";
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

/** "reads `model.pkl` from `train`", for one component downstream or for the stages of one matrix. */
export function readsText(readers: readonly Impact[]): string {
  const links = unique(readers.map(({ via }) => via.link));
  const sources = unique(readers.map(({ via }) => via.name));
  const verb = readers.length === 1 ? "reads" : "read";
  if (sources.length > 1) return `${verb} from ${codeList(sources, "and", 3)}`;
  const what = links.length === 1 && links[0] === sources[0] ? "" : `${codeList(links, "and", 3)} from `;
  return `${verb} ${what}${codeList(sources)}`;
}
