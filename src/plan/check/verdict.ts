import type { Policy } from "../../model/config.ts";
import { filesOf } from "../../model/reading.ts";
import { RULES } from "../../model/rules.ts";
import { type Finding, isError } from "../../syntax/finding.ts";
import { compareText, uniqueBy } from "../../util/collections.ts";
import { code } from "../../util/words.ts";
import { Secrets } from "../masking.ts";
import type { Check, Review, TargetFinding, TargetSummary } from "../result.ts";
import { withUnchecked } from "../unchecked.ts";
import type { CheckedTarget, CheckResult } from "./check-result.ts";
import { isNew } from "./new-findings.ts";

export type Verdict = Pick<Review, "ok" | "targets" | "checks" | "findings" | "rules" | "unchecked">;

/** What the checks come to under the policy, with secrets masked. */
export function verdictOn(checkedTargets: readonly CheckedTarget[], policy: Policy): Verdict {
  const checks = checkedTargets.flatMap(({ reading, results }) =>
    results.map((result) => checkOf(reading.target.name, result, policy)),
  );
  const findings = checkedTargets.flatMap((checked) => findingsOf(checked, policy)).sort(inReadingOrder);
  const summaries: Record<string, string> = Object.assign(
    {},
    RULES,
    ...checkedTargets.map(({ reading }) => reading.target.kind.rules),
  );
  const rules = Object.fromEntries(findings.map(({ rule }) => [rule, summaries[rule] ?? rule]));
  const unchecked = checkedTargets.flatMap(({ reading: { target, unchecked: reasons = [] } }) =>
    Array.from(reasons, ([file, reason]) => ({ file, kind: target.kindName, reason })),
  );
  const targets = checkedTargets.map(summaryOf);
  return withUnchecked<Verdict>({ ok: !findings.some(isError), targets, checks, findings, rules }, unchecked);
}

/** A later look at the same files. Its checks take the place of their namesakes. */
export function joined(verdict: Verdict, later: Verdict): Verdict {
  const keyOf = ({ target, name }: Check): string => `${target} ${name}`;
  return {
    ...verdict,
    ok: verdict.ok && later.ok,
    checks: [...new Map([...verdict.checks, ...later.checks].map((check) => [keyOf(check), check])).values()],
    findings: [...verdict.findings, ...later.findings].sort(inReadingOrder),
    rules: { ...verdict.rules, ...later.rules },
  };
}

/** Keeps the findings that `isCounted` accepts. */
export function narrowed({ reading, results }: CheckedTarget, isCounted: (finding: Finding) => boolean): CheckedTarget {
  return {
    reading,
    results: results.map((result) => ({ ...result, findings: result.findings.filter(isCounted) })),
  };
}

/**
 * Drops what was found in the target's files that are not among `wanted`. A fault in the schema or the registry stays,
 * as it kept the wanted files from being checked.
 */
export function narrowedToFiles(checked: CheckedTarget, wanted: ReadonlySet<string>): CheckedTarget {
  const own = new Set(checked.reading.models.flatMap(filesOf));
  return narrowed(checked, (finding) => wanted.has(finding.file) || !own.has(finding.file) || isNew(finding));
}

function underPolicy(findings: readonly Finding[], { rules }: Policy): Finding[] {
  return findings.flatMap((finding) => {
    const severity = rules[finding.rule] ?? finding.severity;
    return severity === "off" ? [] : [{ ...finding, severity }];
  });
}

function checkOf(target: string, { name, findings, skipped }: CheckResult, policy: Policy): Check {
  if (underPolicy(findings, policy).some(isError)) return { target, name, status: "failed" };
  const silenced = findings.find((finding) => isError(finding) && policy.rules[finding.rule] === "off");
  const reason = skipped ?? (silenced && `${code(silenced.rule)} is turned off`);
  return reason ? { target, name, status: "skipped", reason } : { target, name, status: "passed" };
}

function findingsOf({ reading, results }: CheckedTarget, policy: Policy): TargetFinding[] {
  const found = underPolicy(
    results.flatMap((result) => result.findings),
    policy,
  );
  const secrets = new Secrets([reading], new Set(found.map(({ file }) => file)), policy);
  // A value that several aliases share is at fault once.
  return uniqueBy(found, ({ file, line, column, rule, message }) => [file, line, column, rule, message].join()).map(
    ({ rule, severity, message, ...place }) => ({
      rule,
      severity,
      message: secrets.scrub(message),
      target: reading.target.name,
      ...place,
    }),
  );
}

function inReadingOrder(a: Finding, b: Finding): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

function summaryOf({ reading: { target, models } }: CheckedTarget): TargetSummary {
  const { name, kindName: kind, deploy } = target;
  return {
    name,
    kind,
    files: models.length,
    runtime: deploy?.runtimeName,
    restarts: deploy && deploy.restart !== undefined,
  };
}
