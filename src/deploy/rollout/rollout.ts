// The order of a deploy or a rollback, for every runtime: lock, choose, check, plan, apply, record, alert.

import type { Target } from "../../model/config.ts";
import type { Release } from "../../model/release.ts";
import { joined, type Verdict } from "../../plan/check/verdict.ts";
import { unique } from "../../util/collections.ts";
import { UsageError } from "../../util/errors.ts";
import type { DeployContext } from "../context.ts";
import { Fleet } from "../fleet.ts";
import type { Deployment, NodeState, Rollout } from "../result.ts";
import { isSuccess } from "../result.ts";
import { ifFrozen } from "../rules/guards.ts";
import type { Result } from "../rules/outcome.ts";
import { CANCELLED, ifInvalid, ifStopped, refused, SKIPPED } from "../rules/outcome.ts";
import { sendAlerts, webhookOf } from "./alert.ts";
import { carryOut, dryRunOf, resumeRollback } from "./carry-out.ts";
import { checkReleases, errorsOf } from "./checks.ts";
import { lockAll } from "./locks.ts";
import type { RolloutPlan } from "./plan.ts";
import { lookAgain, planRollout } from "./plan.ts";
import { recordUnchanged } from "./unchanged.ts";

export interface RolloutOptions {
  dryRun?: boolean;
  force?: boolean;
}

/** Says what each fleet is to get, or ends its part at once. One that it leaves out is not reported. */
export type Choose = (fleets: readonly Fleet[]) => Promise<Map<Fleet, Release | Result>>;

/** One target's share of a run. */
export interface Part {
  fleet: Fleet;
  release?: Release;
  result: Result;
  deployment: Deployment;
}

type Action = Rollout["command"];

export async function rollOut(
  context: DeployContext,
  action: Action,
  choose: Choose,
  options: RolloutOptions & { afterwards?(parts: readonly Part[]): Promise<void> },
): Promise<Rollout> {
  webhookOf(context);
  if (action === "deploy")
    for (const { deploy } of context.targets) for (const name of deploy.variables) context.variables.require(name);
  const fleets = await Promise.all(context.targets.map((target) => Fleet.connect(target, context)));
  const { busy, release } = await lockAll(options.dryRun ? [] : fleets);
  const waited = (fleet: Fleet): Result =>
    fleet === busy?.fleet ? refused(`Another run holds this target. ${busy.reason}`) : SKIPPED;
  let result: Verdict & { parts: Part[] };
  try {
    for (const fleet of fleets) await fleet.readHistory({ isWhole: action === "rollback" || options.force });
    const all = (resultOf: (fleet: Fleet) => Result) => new Map(fleets.map((fleet) => [fleet, resultOf(fleet)]));
    const choices = busy
      ? all(waited)
      : await unlessCancelled(
          choose(fleets),
          all(() => CANCELLED),
          context,
        );
    result = await run(context, choices, action, options);
  } finally {
    await release();
  }
  const { parts, checks, findings, rules } = result;
  const deployments = parts.map(({ deployment }) => deployment);
  const notices = [
    ...context.notices,
    ...(options.dryRun ? [] : await sendAlerts({ command: action, deployments }, context)),
  ];
  await options.afterwards?.(parts);
  const ok = deployments.every(({ outcome }) => isSuccess(outcome));
  return { schemaVersion: 1, command: action, ok, deployments, checks, findings, rules, notices };
}

/** Every target is checked and planned before any is touched. */
async function run(
  context: DeployContext,
  choices: ReadonlyMap<Fleet, Release | Result>,
  action: Action,
  { dryRun, force = false }: RolloutOptions,
) {
  const releases = new Map(
    [...choices].flatMap(([fleet, choice]) => ("outcome" in choice ? [] : [[fleet, choice] as const])),
  );
  const keepsGoing = force && action === "rollback";
  const verdict = await checkReleases(releases, context, keepsGoing);
  const request = {
    action,
    force,
    running: new Map(Array.from(releases, ([{ target }, release]) => [target.name, release])),
  };

  const plans = new Map<Fleet, RolloutPlan | Result>();
  const results = new Map<string, Result>();
  for (const [fleet, choice] of choices) {
    const { name } = fleet.target;
    const plan =
      "outcome" in choice
        ? choice
        : (ifInvalid(errorsOf(verdict, name).length) ??
          (await unlessCancelled(planRollout(fleet, choice, request), CANCELLED, context)));
    plans.set(fleet, plan);
    if ("outcome" in plan) results.set(name, plan);
  }

  const unchanged = [...releases].flatMap(([fleet, release]) => {
    const result = results.get(fleet.target.name);
    return result?.outcome === "unchanged" && action === "deploy" && !dryRun ? { fleet, release, result } : [];
  });
  for (const [fleet, result] of await recordUnchanged(unchanged, context.ledger)) {
    plans.set(fleet, result);
    results.set(fleet.target.name, result);
  }

  let hasActed = false;
  async function resultOf(fleet: Fleet, plan: RolloutPlan | Result): Promise<Result> {
    if ("outcome" in plan) {
      if (dryRun || plan.outcome !== "held") return plan;
      hasActed ||= fleet.history.unsettled.length > 0;
      return unlessCancelled(resumeRollback(fleet, plan, request), plan, context);
    }
    const stop =
      (keepsGoing ? undefined : ifStopped(waitsFor(fleet.target, context), results)) ??
      (context.signal?.aborted ? CANCELLED : undefined);
    if (stop) return { ...stop, changes: plan.changes };
    if (dryRun) return dryRunOf(plan);
    // An earlier target may have taken long enough for someone to freeze this one.
    const mayBeFrozen = hasActed && action === "deploy" && !force;
    const frozen = mayBeFrozen && ifFrozen(await fleet.freeze(context.ledger.freezes(context.environment)));
    if (frozen) return { ...frozen, changes: plan.changes };
    const fresh = hasActed ? await unlessCancelled(lookAgain(plan), undefined, context) : plan;
    hasActed = true;
    return fresh ? carryOut(fleet, fresh) : { ...CANCELLED, changes: plan.changes };
  }

  const parts: Part[] = [];
  for (const [fleet, plan] of plans) {
    // Once one target has been touched, the run must end with a report.
    const result = await resultOf(fleet, plan).catch((error: unknown) => {
      if (error instanceof UsageError) return refused(error.message);
      throw error;
    });
    results.set(fleet.target.name, result);
    const release = releases.get(fleet);
    parts.push({ fleet, release, result, deployment: deploymentOf(fleet, release?.commit, result) });
  }
  return { ...[...plans.values()].flatMap(({ verdicts = [] }) => verdicts).reduce(joined, verdict), parts };
}

/** The targets in its `after`, and those in theirs. */
function waitsFor({ deploy }: Target, context: DeployContext): string[] {
  const earlier = context.config.targets.filter(({ name }) => deploy?.after.includes(name));
  return unique(earlier.flatMap((target) => [target.name, ...waitsFor(target, context)]));
}

async function unlessCancelled<Value, Instead>(
  work: Promise<Value>,
  instead: Instead,
  { signal }: DeployContext,
): Promise<Value | Instead> {
  try {
    return await work;
  } catch (error) {
    if (signal?.aborted) return instead;
    throw error;
  }
}

function deploymentOf(
  { target, context, nodes, notes, history }: Fleet,
  to: string | undefined,
  { outcome, reason, isWaiting, onlyByGit, verdicts, ...result }: Result,
): Deployment {
  const redact = (text: string): string => context.variables.redact(text);
  const untouched = nodes.map(({ label }): NodeState => ({ url: label, runs: "old", verified: false }));
  return {
    target: target.name,
    environment: context.environment,
    outcome,
    verified: false,
    from: history.live?.start.commit ?? null,
    to: to ?? null,
    changes: [],
    reason: reason && redact(reason),
    leftToDo: [],
    notes,
    ...result,
    nodes: (result.nodes ?? untouched).map((node) => ({ ...node, detail: node.detail && redact(node.detail) })),
  };
}
