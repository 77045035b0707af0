// Go's text/template, as Prometheus reads an alert's labels and annotations.
import { type Problem, problemOf, quoted } from "../promql/problem.ts";
import { findFailures } from "./failures.ts";
import { findLabels, type PrintedLabel } from "./labels.ts";
import { parseTemplate } from "./parser.ts";

export type { Problem };

export interface Reading {
  problems: Problem[];
  /** The alert's labels that are printed with no test for whether they are there. */
  labels: PrintedLabel[];
}

const RULE = "prometheus/template";

/** Many alerts share a template, and a plan reads most of them twice. */
const readings = new Map<string, Reading>();
const MOST_KEPT = 50_000;

/** The result is shared between callers, who must not change it. */
export function readTemplate(text: string): Reading {
  if (!text.includes("{{")) return { problems: [], labels: [] };
  const reading = readings.get(text) ?? read(text);
  if (readings.size >= MOST_KEPT) readings.clear();
  readings.set(text, reading);
  return reading;
}

function read(text: string): Reading {
  const problems: Problem[] = [];
  const labels: PrintedLabel[] = [];
  const report = (at: number, cause: string, fix: string): void => {
    problems.push({
      at,
      severity: "warning",
      rule: RULE,
      message: `This fails when the alert fires: ${cause}. ${fix}`,
    });
  };
  try {
    const { actions, undefinedNames } = parseTemplate(text);
    for (const { pipeline, isPrinted } of actions) {
      findFailures(pipeline, report);
      if (isPrinted) findLabels(pipeline, labels);
    }
    for (const { at, text: name } of undefinedNames) {
      report(at, `no template is named ${quoted(name)}`, "Define it in this same text, as rules share none.");
    }
    return { problems, labels };
  } catch (thrown) {
    return { problems: [problemOf(thrown, RULE)], labels: [] };
  }
}
