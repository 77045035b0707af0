// Asks the runtime whether it would take a release: its own checker, each node's driver, and what each node offers.

import { asWritten, type Release } from "../../model/release.ts";
import type { Transition } from "../../model/runtime.ts";
import { Unsettled } from "../../model/runtime-errors.ts";
import type { CheckResult } from "../../plan/check/check-result.ts";
import { type Verdict, verdictOn } from "../../plan/check/verdict.ts";
import { inParallel } from "../../util/parallel.ts";
import { ownReading } from "../fill.ts";
import type { Fleet } from "../fleet.ts";
import { ifNotOffered } from "../registry/live.ts";
import type { PreflightFailure, Result } from "../rules/outcome.ts";
import { ifInvalid, ifPreflightFailed } from "../rules/outcome.ts";
import { errorsOf, wasLive } from "./checks.ts";

/** It changes nothing that is live. */
export async function preflight(
  fleet: Fleet,
  transition: Transition,
  force: boolean,
): Promise<{ stop?: Result; verdicts: Verdict[] }> {
  const isRollback = transition.purpose === "rollback";
  const verdict = await validated(fleet, transition.to, force && isRollback);
  const stop =
    (verdict && ifInvalid(errorsOf(verdict, fleet.target.name).length)) ??
    ifPreflightFailed(await askDrivers(fleet, transition), { nodes: fleet.nodes.length, force, isRollback }) ??
    (force && isRollback ? undefined : await ifNotOffered(fleet, transition.to, force));
  return { stop, verdicts: [verdict ?? [], stop?.verdicts ?? []].flat() };
}

/** What the runtime's own checker says of the files as the nodes would get them, if the target has one. */
async function validated(fleet: Fleet, release: Release, isForcedRollback: boolean): Promise<Verdict | undefined> {
  const { target, context } = fleet;
  if (!target.validate) return undefined;
  const reading = ownReading(release);
  const verdictWith = (result: CheckResult): Verdict =>
    verdictOn([{ reading, results: [result] }], context.config.policy);
  if (isForcedRollback && (await wasLive(fleet, release)))
    return verdictWith({ name: "validate", findings: [], skipped: "a forced rollback" });
  const { validate } = await import("../validate/validate.ts");
  const limits = { signal: fleet.signal, timeout: target.deploy.timeout };
  const result = await validate(release, target.validate, asWritten(release).reading.context.paths, context, limits);
  if (result.skipped) fleet.note(`\`validate\` checked nothing: ${result.skipped}.`);
  return verdictWith(result);
}

async function askDrivers({ nodes }: Fleet, transition: Transition): Promise<PreflightFailure[]> {
  const failures = await inParallel(nodes, async (node) => {
    try {
      await node.driver.preflight?.(transition);
      return [];
    } catch (error) {
      return { label: node.label, problem: node.explain(error), isDown: error instanceof Unsettled };
    }
  });
  return failures.flat();
}
