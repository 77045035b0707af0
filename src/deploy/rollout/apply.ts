// Publishes, and takes the nodes to the release batch by batch. Whatever goes wrong, it says what each then has.

import type { Transition } from "../../model/runtime.ts";
import { unique } from "../../util/collections.ts";
import { messageOf } from "../../util/errors.ts";
import { inParallel } from "../../util/parallel.ts";
import { code, codeList, plural } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import type { Ending } from "../ledger/ledger.ts";
import { hasUnsettledNeighbour, neighboursOf } from "../publish/neighbours.ts";
import { batchesOf } from "../rules/batches.ts";
import { lastReply, mayHaveLoaded } from "../rules/node-state.ts";
import type { Result } from "../rules/outcome.ts";
import { deployed, partlyRolledBack, revertInGit } from "../rules/outcome.ts";
import { vanishedFrom } from "../rules/proof.ts";
import { reportDone, reportNotDone } from "./evidence.ts";
import { fellSick, holdBatch, stillSick } from "./health.ts";
import { load, NOT_DELIVERED } from "./load.ts";
import type { RolloutPlan } from "./plan.ts";
import { transitionFor } from "./plan.ts";
import type { NodeProgress, Progress } from "./progress.ts";
import { attempt, fail, hasFailed, startProgress, until } from "./progress.ts";
import { recheck } from "./recheck.ts";
import { restore } from "./restore.ts";
import { verifyRelease } from "./verify.ts";

export type Applied = Result & Pick<Ending, "versions">;

/** Never throws. */
export async function apply(fleet: Fleet, plan: RolloutPlan): Promise<Applied> {
  const progress = startProgress(fleet, plan);
  let reason: string | undefined;
  try {
    await advance(progress, transitionFor(plan));
    const culprit = progress.culprit ?? progress.nodes.find(hasFailed);
    reason = culprit && `${code(culprit.node.label)}: ${culprit.problem}`;
  } catch (error) {
    reason = fleet.signal?.aborted ? "The run was cancelled." : messageOf(error);
  }
  // From here on nothing is cut short: the report must be made, and a restore must run to its end.
  fleet.signal = undefined;
  return reason === undefined ? succeed(progress) : giveUp(progress, reason);
}

/** Returns as soon as a node has failed, unless the rollout keeps going. */
async function advance(progress: Progress, transition: Transition): Promise<void> {
  const { fleet, plan, nodes } = progress;
  // Where the rollout goes on past a node that is down, the others do not wait for it.
  const last = nodes.filter(({ baseline }) => plan.keepsGoing && baseline.observation?.error);
  const first = nodes.filter((one) => !last.includes(one));
  const batches = [first, last].flatMap((some) => batchesOf(some, fleet.target.deploy.batch, nodes.length));

  await inParallel(transition.from ? [] : first, (one) =>
    attempt(one, async () => {
      one.undo = await one.node.driver.save?.(transition);
    }),
  );
  for (const batch of batches.filter(([one]) => one && first.includes(one) && !one.node.publish)) {
    if (!isStopped(progress)) await inParallel(batch, (one) => prepare(one, fleet, transition), batch.length);
  }
  if (isStopped(progress)) return;
  await publish(progress);

  for (const [index, batch] of batches.entries()) {
    if (batches.length > 1) fleet.progress(`batch ${index + 1} of ${batches.length}: ${plural(batch.length, "node")}`);
    await inParallel(batch, (one) => loadRelease(one, progress, transition), batch.length);
    if (!plan.keepsGoing && !isStopped(progress)) await holdBatch(batch, batches.slice(0, index).flat(), progress);
    if (isStopped(progress)) return;
  }

  await finish(progress);
  // A node that was done long ago may have died of the change since.
  const done = isStopped(progress) ? [] : nodes.filter((one) => !hasFailed(one));
  await inParallel(done, (one) => confirm(one, progress));
}

function isStopped({ plan, nodes }: Progress): boolean {
  return !plan.keepsGoing && nodes.some(hasFailed);
}

async function prepare(one: NodeProgress, fleet: Fleet, transition: Transition): Promise<void> {
  if (one.isPrepared || hasFailed(one)) return;
  fleet.signal?.throwIfAborted();
  one.isPrepared = true;
  await attempt(one, () => one.node.driver.prepare?.(transition));
}

async function publish(progress: Progress): Promise<void> {
  const { fleet, plan } = progress;
  const { publication, to } = plan.contents;
  if (!publication && !fleet.publish) return;
  fleet.signal?.throwIfAborted();
  fleet.progress("publishing the files");
  progress.hasPublished = true;
  publication?.publish(plan.everything);
  await fleet.publish?.run(to);
}

async function loadRelease(one: NodeProgress, progress: Progress, transition: Transition): Promise<void> {
  const { node, baseline, forward } = one;
  const { action, restarts, keepsGoing, contents } = progress.plan;
  await prepare(one, progress.fleet, transition);
  if (hasFailed(one)) return;
  // A rollback restarts a node that the bad content may have killed, but never one that is seen to work.
  const seemsWell = baseline.observation !== undefined && !baseline.observation.error && !baseline.sickness;
  const isStillDown = (): boolean =>
    baseline.observation?.error !== undefined &&
    !mayHaveLoaded(forward.filter((event) => event.step !== "reloading" || event.reply !== "lost"));
  await load(one, progress.fleet, {
    transition,
    restart: restarts.nodes.has(node) ? "always" : action === "rollback" && !seemsWell ? "if-needed" : "never",
    verify: () => verifyRelease(node, contents),
    isGivenUp: () => isStopped(progress) || (keepsGoing && isStillDown()),
  });
  if (hasFailed(one)) progress.culprit ??= one;
}

async function finish(progress: Progress): Promise<void> {
  for (const one of progress.nodes.filter(({ isPrepared }) => isPrepared)) {
    if (await attempt(one, () => one.node.driver.finish?.(!hasFailed(one)))) one.isPrepared = false;
    if (isStopped(progress)) return;
  }
}

/** The last look. A node that does not answer gets time to. One that shows other content has failed. */
async function confirm(one: NodeProgress, progress: Progress): Promise<void> {
  const { fleet, plan } = progress;
  let problem: string | undefined;
  await until(fleet, one.node.label, async () => {
    problem = await recheck(one, progress);
    return one.hasWavered ? undefined : problem;
  });
  problem ??= plan.keepsGoing ? undefined : await fellSick(one, plan.contents.to);
  if (problem) fail(one, problem);
  else one.state = "done";
}

async function succeed({ fleet, plan, nodes }: Progress): Promise<Applied> {
  const lost = unique(
    nodes.flatMap(({ node, seen, baseline }) =>
      seen && (fleet.publish ?? node.publish) ? vanishedFrom(seen, baseline.observation?.foreign) : [],
    ),
  );
  if (lost.length > 0) {
    fleet.note(
      `The publish command removed or overwrote ${codeList(lost, "and", 4)}, which pipegate did not write and could not save.`,
    );
  }
  const unheld = nodes.filter(({ baseline }) => plan.keepsGoing || baseline.sickness);
  return {
    ...deployed(nodes.map((one) => reportDone(one, plan))),
    leftToDo: await stillSick(unheld, plan.contents.to),
    // A runtime's own ids derive from the content, values and all.
    versions: plan.release.content.variables ? undefined : nodes[0]?.seen?.versions,
  };
}

async function giveUp(progress: Progress, reason: string): Promise<Result> {
  const { fleet, plan, nodes } = progress;
  if (nodes.some(({ problem }) => problem === NOT_DELIVERED)) return revertInGit(plan.release);
  const hasRefused = ({ forward, baseline: { observation } }: NodeProgress): boolean =>
    lastReply(forward) === "rejected" && !mayHaveLoaded(forward) && observation !== undefined && !observation.error;
  if (!plan.keepsGoing || nodes.every(hasRefused)) {
    progress.isDisturbed = progress.hasPublished && (await hasUnsettledNeighbour(fleet).catch(() => true));
    fleet.progress(`${reason} Putting the previous content back`);
    return restore(progress, reason);
  }
  // The files stay published, so any reload of another target's takes them up.
  progress.isDisturbed = progress.hasPublished && neighboursOf(fleet, new Map()).length > 0;
  await finish(progress);
  const reports = await inParallel(nodes, async (one) =>
    one.state === "done" ? reportDone(one, plan) : reportNotDone(one, progress, { isUntouched: false }),
  );
  return partlyRolledBack(reason, reports);
}
