import type { Plan } from "../../plan/result.ts";
import { visible } from "../../util/words.ts";
import { differenceOf } from "../results-wording.ts";
import type { Style } from "./style.ts";

const TITLES = ["File", "Metric", "Before", "After", "Difference"];
/** A longer cell pushes the rest of its own row aside, and no other. */
const WIDEST = 60;

export function metricLines({ metrics = [] }: Plan, style: Style): string[] {
  if (metrics.length === 0) return [];
  const rows = metrics.map((metric) =>
    [metric.file, metric.name || "-", metric.before ?? "-", metric.after ?? "-", differenceOf(metric)].map(visible),
  );
  const widths = TITLES.map((title, column) =>
    rows.reduce((width, row) => Math.max(width, Math.min(WIDEST, row[column]?.length ?? 0)), title.length),
  );
  const lineOf = (row: readonly string[]): string =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd();
  return [style.bold("Metrics:"), style.dim(lineOf(TITLES)), ...rows.map((row) => style.plain(lineOf(row)))];
}
