import type { Plan } from "../../plan/result.ts";
import { differenceOf } from "../results-wording.ts";
import { heading } from "./headings-and-links.ts";
import { codeSpan, FOLD_END, foldStart, tableHead, tableRow } from "./inline.ts";
import { entryOf, type Section } from "./layout.ts";

const MOST_UNFOLDED = 20;

export function metricSection({ metrics = [] }: Plan): Section {
  const entries = metrics.map((metric) => {
    const cells = [metric.file, metric.name || undefined, metric.before, metric.after];
    return entryOf(
      tableRow([...cells.map((cell) => (cell === undefined ? "–" : codeSpan(cell))), differenceOf(metric)]),
    );
  });
  const [start, tail] = metrics.length > MOST_UNFOLDED ? [foldStart("Show the table"), FOLD_END] : ["", ""];
  const columns = tableHead(["File", "Metric", "Before", "After", "Difference"]);
  return { noun: "metric", head: `${heading("Metrics", metrics.length)}${start}${columns}\n`, entries, tail };
}
