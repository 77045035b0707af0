import type { Policy } from "../../model/config.ts";
import { RULES } from "../../model/rules.ts";
import { type Finding, isError } from "../../syntax/finding.ts";
import { compareText, uniqueBy } from "../../util/collections.ts";
import { code } from "../../util/words.ts";
import { Secrets } from "../masking.ts";
import { filesOf } from "../read/read-files.ts";
import type { Check, Review, TargetFinding, TargetSummary } from "../result.ts";
import { isNew } from "./new-findings.ts";
import type { Inspection, Outcome } from "./run-checks.ts";

export type Verdict = Pick<Review, "ok" | "targets" | "checks" | "findings" | "rules">;

/** What the inspections come to under the policy, with secrets masked. */
export function verdictOn(inspections: readonly Inspection[], policy: Policy): Verdict {
  const checks = inspections.flatMap(({ reading, outcomes }) =>
    outcomes.map((outcome) => checkOf(reading.target.name, outcome, policy)),
  );
  const findings = inspections.flatMap((inspection) => findingsOf(inspection, policy)).sort(inReadingOrder);
  const summaries: Record<string, string> = Object.assign(
    {},
    RULES,
    ...inspections.map(({ reading }) => reading.target.kind.rules),
  );
  const rules = Object.fromEntries(findings.map(({ rule }) => [rule, summaries[rule] ?? rule]));
  return { ok: !findings.some(isError), targets: inspections.map(summaryOf), checks, findings, rules };
}

/** Keeps the findings that `isCounted` accepts. */
export function narrowed({ reading, outcomes }: Inspection, isCounted: (finding: Finding) => boolean): Inspection {
  return {
    reading,
    outcomes: outcomes.map((outcome) => ({ ...outcome, findings: outcome.findings.filter(isCounted) })),
  };
}

/**
 * Drops what was found in the target's files that are not among `wanted`. A fault in the schema or the registry stays,
 * as it kept the wanted files from being checked.
 */
export function narrowedToFiles(inspection: Inspection, wanted: ReadonlySet<string>): Inspection {
  const own = new Set(inspection.reading.models.flatMap(filesOf));
  return narrowed(inspection, (finding) => wanted.has(finding.file) || !own.has(finding.file) || isNew(finding));
}

function underPolicy(findings: readonly Finding[], { rules }: Policy): Finding[] {
  return findings.flatMap((finding) => {
    const severity = rules[finding.rule] ?? finding.severity;
    return severity === "off" ? [] : [{ ...finding, severity }];
  });
}

function checkOf(target: string, { name, findings, skipped }: Outcome, policy: Policy): Check {
  if (underPolicy(findings, policy).some(isError)) return { target, name, status: "failed" };
  const silenced = findings.find((finding) => isError(finding) && policy.rules[finding.rule] === "off");
  const reason = skipped ?? (silenced && `${code(silenced.rule)} is turned off`);
  return reason ? { target, name, status: "skipped", reason } : { target, name, status: "passed" };
}

function findingsOf({ reading, outcomes }: Inspection, policy: Policy): TargetFinding[] {
  const found = underPolicy(
    outcomes.flatMap((outcome) => outcome.findings),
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

function summaryOf({ reading: { target, models } }: Inspection): TargetSummary {
  const { name, kindName: kind, deploy } = target;
  return {
    name,
    kind,
    files: models.length,
    runtime: deploy?.runtimeName,
    restarts: deploy && deploy.restart !== undefined,
  };
}
