// What the text and Markdown reports say of a batch pipeline's locks and metrics.
import type { MetricChange, Plan, StageRun } from "../plan/result.ts";
import { groupBy, unique } from "../util/collections.ts";
import { codeList, plural } from "../util/words.ts";

/** The most urgent first. */
export const LOCK_STATES: Record<StageRun["lock"], string> = {
  stale: "out of date",
  waiting: "waiting",
  unknown: "not confirmed",
  frozen: "frozen",
  current: "up to date",
};

export interface AlikeRuns {
  lock: StageRun["lock"];
  /** "`train`", or "12 stages: `a`, `b` and 10 more". */
  stages: string;
  /** Why, and what is new. */
  detail: string;
  count: number;
}

/** Stages in the same state for the same reasons are told once. */
export function alikeRuns({ runs = [] }: Pick<Plan, "runs">): AlikeRuns[] {
  const spansFiles = runs.some(({ file }) => file !== runs[0]?.file);
  const order = Object.keys(LOCK_STATES);
  const sorted = runs.toSorted((a, b) => order.indexOf(a.lock) - order.indexOf(b.lock));
  const groups = groupBy(sorted, ({ lock, reasons, results }) => JSON.stringify([lock, reasons, results.length > 0]));
  return Array.from(groups.values(), (alike) => {
    const { lock, reasons } = alike[0] as StageRun;
    const names = alike.map(({ file, name }) => (spansFiles ? `${file}:${name}` : name));
    const results = unique(alike.flatMap((run) => run.results));
    return {
      lock,
      stages: (alike.length > 4 ? `${plural(alike.length, "stage")}: ` : "") + codeList(names, "and", 4),
      detail: [...reasons, ...(results.length > 0 ? [`New results: ${codeList(results, "and", 4)}.`] : [])].join(" "),
      count: alike.length,
    };
  });
}

export function staleTotals({ runs = [] }: Pick<Plan, "runs">): string[] {
  const stale = runs.filter(({ lock }) => lock === "stale").length;
  return stale > 0 ? [`${plural(stale, "stage")} out of date`] : [];
}

/** "new results of 2 stages" and "3 changed metrics". A change may bring these and nothing else. */
export function resultCounts({ runs = [], metrics = [] }: Pick<Plan, "runs" | "metrics">): string[] {
  const stages = runs.filter(({ results }) => results.length > 0).length;
  return [
    ...(stages > 0 ? [`new results of ${plural(stages, "stage")}`] : []),
    ...(metrics.length > 0 ? [plural(metrics.length, "changed metric")] : []),
  ];
}

const DIGITS = 5;

/** With its sign, to five digits; empty unless both values are finite numbers. */
export function differenceOf({ before, after }: MetricChange): string {
  const difference = Number(after?.trim() || Number.NaN) - Number(before?.trim() || Number.NaN);
  if (!Number.isFinite(difference)) return "";
  const rounded = Number.isInteger(difference) ? difference : Number(difference.toPrecision(DIGITS));
  return `${rounded > 0 ? "+" : ""}${rounded}`;
}
