// Go's text/template, as Prometheus reads an alert's labels and annotations.

import { memoised } from "../promql/memoised.ts";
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

export function readTemplate(text: string): Reading {
  return readApart(text) ?? readWhole(text);
}

/**
 * Most templates are a few common actions between words. When each action is sound by itself and sets no variable,
 * none bears on another, so each needs to be read only once for all rules.
 */
function readApart(text: string): Reading | undefined {
  const labels: PrintedLabel[] = [];
  for (let start = text.indexOf("{{"); start >= 0; ) {
    const end = text.indexOf("}}", start) + 2;
    const action = text.slice(start, end);
    const reading = !action.endsWith("}}") || action.includes("=") ? undefined : readWhole(action);
    if (!reading || reading.problems.length > 0) return undefined;
    for (const { name, at } of reading.labels) labels.push({ name, at: start + at });
    start = text.indexOf("{{", end);
  }
  return { problems: [], labels };
}

const readWhole = memoised(read);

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
