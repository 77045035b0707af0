// A rule's expression and templates. Loaded with the first rule, as the parsers are large.

import type { Component, Need } from "../../../model/component.ts";
import { EmbeddedSource } from "../../../syntax/embedded.ts";
import { type Finding, findingAt } from "../../../syntax/finding.ts";
import { child, entriesOf, isScalar, type Node, textOf } from "../../../syntax/node.ts";
import type { Source } from "../../../syntax/source.ts";
import { code } from "../../../util/words.ts";
import { linkFor, linkOf, mayHaveLabels } from "./links.ts";
import { type Expression, isLogQL, type Problem, readExpression, type Selector } from "./promql/index.ts";
import { patternMatches } from "./promql/pattern.ts";
import { readTemplate } from "./template/index.ts";

export interface Queries {
  findings: Finding[];
  needs: Need[];
}

/** `jobs` are those that a pattern may select. */
export function readQueries(rules: readonly Node[], source: Source, jobs: readonly string[]): Queries {
  const queries: Queries = { findings: [], needs: [] };
  const report = (inner: Source, problems: readonly Problem[]): void => {
    for (const { at, severity, rule, message } of problems) {
      queries.findings.push(findingAt({ source: inner, at }, severity, rule, message));
    }
  };
  for (const rule of rules) {
    const expr = child(rule, "expr");
    if (!expr) continue;
    const query = new EmbeddedSource(source, expr);
    const expression = readExpression(query.text);
    report(query, expression.problems);
    const feeds = [linkOf(rule)];
    for (const selector of expression.selectors) {
      for (const [name, at] of linksOf(selector, jobs)) {
        const accepts = (provider: Component): boolean => mayHaveLabels(provider, name, selector.matchers);
        queries.needs.push({ name, location: { source: query, at }, optional: true, feeds, accepts });
      }
    }
    if (!child(rule, "alert")) continue;
    for (const node of ["labels", "annotations"].flatMap((key) => [...entriesOf(child(rule, key)).values()])) {
      const text = textOf(node) ?? "";
      const problems = text.includes("{{") ? templateProblems(text, expression) : [];
      if (problems.length > 0) report(new EmbeddedSource(source, node), problems);
    }
  }
  return queries;
}

function templateProblems(text: string, expression: Expression): Problem[] {
  const { problems, labels } = readTemplate(text);
  const dropped = labels.flatMap(({ name, at }): Problem[] => {
    const dropper = expression.dropperOf(name);
    if (dropper === undefined) return [];
    const message = `This prints the label ${code(name)}, which ${code(dropper)} leaves out, so it is always empty. Keep the label, or change the text.`;
    return [{ at, severity: "warning", rule: "prometheus/dropped-label", message }];
  });
  return [...problems, ...dropped];
}

function linksOf({ at, metric, matchers }: Selector, jobs: readonly string[]): [name: string, at: number][] {
  const links: [string, number][] = metric === undefined ? [] : [[metric, at]];
  for (const { label, operator, value, at: where } of matchers) {
    if (operator[0] !== "=" || (label !== "job" && label !== "alertname" && label !== "__name__")) continue;
    const values = operator === "=" ? [value] : valuesMatching(value, label === "job" ? jobs : []);
    for (const one of values) {
      if (one !== metric || label !== "__name__") links.push([label === "__name__" ? one : linkFor(label, one), where]);
    }
  }
  return links;
}

/** A list of names is taken as written, so that it still has one that is gone. */
function valuesMatching(pattern: string, known: readonly string[]): string[] {
  if (/^\(?[\w:/|-]+\)?$/.test(pattern)) return pattern.replace(/[()]/g, "").split("|");
  return /^\.[*+]$/.test(pattern) ? [] : known.filter((name) => patternMatches(pattern, name));
}

/** Has each expression compared by its tree. */
export function markMeanings(rules: readonly Node[]): void {
  for (const expr of rules.map((rule) => child(rule, "expr"))) {
    if (isScalar(expr)) expr.meaning = readExpression(expr.text).meaning;
  }
}

/** Loki's rule files differ only in their language, whose selectors never name a metric. */
export function areForLoki(rules: readonly Node[], faults: readonly Finding[]): boolean {
  const texts = rules.map((rule) => textOf(child(rule, "expr")) ?? "");
  if (texts.some(isLogQL)) return true;
  const selectors = texts.flatMap((text) => readExpression(text).selectors);
  const isNameless = ({ metric, matchers }: Selector): boolean =>
    !metric && matchers.every(({ label }) => label !== "__name__");
  return (
    faults.every(({ rule }) => rule === "prometheus/template") && selectors.length > 0 && selectors.every(isNameless)
  );
}
