// The order of a deploy or a rollback, for every runtime: lock, aim, check, decide, apply, record, alert.
import { runChecks } from "../../plan/check/run-checks.ts";
import { type Verdict as Checked, verdictOn } from "../../plan/check/verdict.ts";
import { Graph } from "../../plan/graph/graph.ts";
import type { Change } from "../../plan/result.ts";
import { isError } from "../../syntax/finding.ts";
import { code, plural } from "../../util/words.ts";
import type { Session } from "../context.ts";
import { Fleet } from "../fleet.ts";
import { RESTART_AWAITED, standingOf } from "../ledger/history.ts";
import { type Deployment, isSuccess, type Rollout } from "../result.ts";
import { sendAlerts, webhookOf } from "./alert.ts";
import { apply } from "./apply.ts";
import { type Goal, type Job, jobOf, type RolloutOptions, type Verdict } from "./job.ts";
import { lockAll } from "./locks.ts";
import { decide, type Work } from "./plan.ts";
import { recorded, startOf } from "./record.ts";

/** Chooses what each job is to make live, or ends it at once. A job that it leaves out is not reported. */
export type Aim = (jobs: readonly Job[]) => Promise<Map<Job, Goal | Verdict>>;

type Command = Rollout["command"];

export async function rollOut(session: Session, command: Command, aim: Aim, options: RolloutOptions): Promise<Rollout> {
  webhookOf(session);
  const fleets = await Promise.all(session.targets.map((target) => Fleet.of(target, session)));
  const locks = await lockAll(options.dryRun ? [] : fleets);
  let result: Pick<Rollout, "deployments"> & Checked;
  try {
    const jobs: Job[] = [];
    for (const fleet of fleets) {
      const records = await session.ledger.read({ target: fleet.target.name, environment: session.environment });
      jobs.push(await jobOf(fleet, await standingOf(records)));
    }
    const { busy } = locks;
    const waited = (job: Job): Verdict =>
      job.fleet === busy?.fleet
        ? { outcome: "refused", reason: `Another run holds this target. ${busy.reason}` }
        : SKIPPED;
    result = await runJobs(
      session,
      busy ? new Map(jobs.map((job) => [job, waited(job)])) : await aim(jobs),
      command,
      options,
    );
  } finally {
    await locks.release();
  }
  const { deployments, checks, findings, rules } = result;
  const notices = options.dryRun ? [] : await sendAlerts({ command, deployments }, session);
  return {
    schemaVersion: 1,
    command,
    ok: deployments.every(({ outcome }) => isSuccess(outcome)),
    deployments,
    checks,
    findings,
    rules,
    notices,
  };
}

const SKIPPED: Verdict = { outcome: "skipped", reason: "Another target failed first, so this one was left alone." };
const STILL_IN_GIT = "Git is unchanged. A deploy that would bring back what this undid is held.";
const CANCELLED: Verdict = { outcome: "refused", reason: "The run was cancelled before this target was touched." };

async function runJobs(
  session: Session,
  aims: ReadonlyMap<Job, Goal | Verdict>,
  command: Command,
  options: RolloutOptions,
) {
  const checked = await checkGoals(
    [...aims.values()].filter((aim) => "release" in aim),
    session,
  );
  const decisions = new Map<Job, Work | Verdict>();
  for (const [job, aim] of aims) {
    const errors = checked.findings.filter((finding) => finding.target === job.fleet.target.name && isError(finding));
    const refusal: Verdict = { outcome: "refused", reason: `The checks found ${plural(errors.length, "error")}.` };
    if ("outcome" in aim) decisions.set(job, aim);
    else if (errors.length > 0) decisions.set(job, refusal);
    else decisions.set(job, await unlessCancelled(decide(job, aim, command, options), session));
  }

  let isStopped = [...decisions.values()].some((decision) => "outcome" in decision && !isSuccess(decision.outcome));
  const deployments: Deployment[] = [];
  for (const [job, decision] of decisions) {
    const goal = aims.get(job) as Goal;
    let verdict: Verdict;
    if ("outcome" in decision) verdict = options.dryRun ? decision : await settle(job, goal, decision, command);
    else if (isStopped) verdict = { ...SKIPPED, changes: decision.changes };
    else if (session.signal?.aborted) verdict = { ...CANCELLED, changes: decision.changes };
    else verdict = await carryOut(job, goal, decision, command, options);
    isStopped ||= !isSuccess(verdict.outcome);
    deployments.push(deploymentOf(job, goal.release?.commit, verdict));
  }
  return { ...checked, deployments };
}

async function unlessCancelled(deciding: Promise<Work | Verdict>, { signal }: Session): Promise<Work | Verdict> {
  try {
    return await deciding;
  } catch (error) {
    if (signal?.aborted) return CANCELLED;
    throw error;
  }
}

async function checkGoals(goals: readonly Goal[], { files, config }: Session): Promise<Checked> {
  const readings = goals.map(({ release }) => ({ ...release.reading, contractFiles: files }));
  return verdictOn(await runChecks(readings, new Graph(readings, files)), config.policy);
}

/** An unchanged deploy records its commit, so that the run for an older one is superseded. */
async function settle(job: Job, goal: Goal, verdict: Verdict, command: Command): Promise<Verdict> {
  const live = job.standing.live?.start;
  if (verdict.outcome !== "unchanged" || command !== "deploy" || !live || live.commit === goal.release.commit)
    return verdict;
  const start = { ...startOf(job, goal, command), content: live.content, awaitsRestart: live.awaitsRestart };
  return recorded(job, start, async () => ({ verified: false, ...verdict }));
}

async function carryOut(
  job: Job,
  goal: Goal,
  work: Work,
  command: Command,
  { dryRun }: RolloutOptions,
): Promise<Verdict> {
  const { changes, undone, restarts, awaitsRestart } = work;
  const isOlderRestart = awaitsRestart && !undone.some(({ effect }) => effect === "restart");
  const leftToDo = [...undone.map(stepFor), ...(isOlderRestart ? [RESTART_AWAITED] : [])];
  if (dryRun) return { outcome: "planned", changes, leftToDo };
  const start = { ...startOf(job, goal, command), restarts, awaitsRestart: awaitsRestart || undefined };
  const verdict = await recorded(job, start, () => apply(job.fleet, work));
  if (verdict.outcome !== "deployed") return { ...verdict, changes };
  if (command === "rollback" && changes.length > 0) job.fleet.note(STILL_IN_GIT);
  return { ...verdict, changes, leftToDo };
}

function stepFor({ effect, action, type, name, notes }: Change): string {
  if (effect === "restart") return `Restart the runtime for the ${action} ${type} ${code(name)} to take effect.`;
  return [`The ${action} ${type} ${code(name)} needs a manual step.`, ...notes].join(" ");
}

function deploymentOf(
  { fleet, standing }: Job,
  to: string | undefined,
  { outcome, reason, ...verdict }: Verdict,
): Deployment {
  const { target, session, notes } = fleet;
  return {
    target: target.name,
    environment: session.environment,
    outcome,
    verified: false,
    from: standing.live?.start.commit ?? null,
    to: to ?? null,
    nodes: fleet.nodes.map(({ label }) => ({ url: label, runs: "old", verified: false })),
    changes: [],
    reason: reason && session.variables.redact(reason),
    leftToDo: [],
    notes,
    ...verdict,
  };
}
