// A release is checked as a review would check it, against today's schema and contracts.

import type { Reading } from "../../model/reading.ts";
import type { Release } from "../../model/release.ts";
import { runChecks } from "../../plan/check/run-checks.ts";
import type { Verdict } from "../../plan/check/verdict.ts";
import { verdictOn } from "../../plan/check/verdict.ts";
import { Graph } from "../../plan/graph/graph.ts";
import type { TargetFinding } from "../../plan/result.ts";
import { isError } from "../../syntax/finding.ts";
import { code } from "../../util/words.ts";
import type { DeployContext } from "../context.ts";
import { ownReading } from "../fill.ts";
import type { Fleet } from "../fleet.ts";
import { successes } from "../ledger/ledger.ts";

const PASSED_OVER =
  "This content was live here before, so the forced rollback passes over what today's checks say of it.";

export async function checkReleases(
  releases: ReadonlyMap<Fleet, Release>,
  context: DeployContext,
  isForcedRollback: boolean,
): Promise<Verdict> {
  const verdict = await check(
    [...releases.values()].map(({ reading }) => reading),
    context,
  );
  const excused = new Set<string>();
  for (const [fleet, release] of isForcedRollback ? releases : []) {
    const { name } = fleet.target;
    if (errorsOf(verdict, name).length === 0 || !(await wasLive(fleet, release))) continue;
    excused.add(name);
    fleet.note(PASSED_OVER);
  }
  return {
    ...verdict,
    findings: verdict.findings.map((finding) =>
      excused.has(finding.target) ? { ...finding, severity: "warning" } : finding,
    ),
    checks: verdict.checks.map((one) =>
      excused.has(one.target) && one.status === "failed"
        ? { ...one, status: "skipped", reason: "a forced rollback" }
        : one,
    ),
  };
}

export function errorsOf({ findings }: Verdict, target: string): TargetFinding[] {
  return findings.filter((finding) => finding.target === target && isError(finding));
}

/** What is wrong once the values are filled in. It gives no finding's own words, as those may hint at a value. */
export async function problemWhenFilled(release: Release, context: DeployContext): Promise<string | undefined> {
  if (!release.written?.content.variables) return undefined;
  const [error] = (await check([ownReading(release)], context)).findings.filter(isError);
  return (
    error &&
    `With its variables filled in, ${code(`${error.file}:${error.line}`)} breaks the rule ${code(error.rule)}. A value is always text.`
  );
}

async function check(readings: readonly Reading[], { files, config }: DeployContext): Promise<Verdict> {
  const today = readings.map((reading) => ({ ...reading, contractFiles: files }));
  return verdictOn(await runChecks(today, new Graph(today, files)), config.policy);
}

export async function wasLive({ history }: Fleet, { content }: Release): Promise<boolean> {
  const { done } = await successes(
    history.records.filter(({ start }) => start.content.digest === content.digest),
  ).next();
  return !done;
}
