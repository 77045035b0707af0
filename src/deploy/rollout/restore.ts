// Puts every node back after a failure. It goes on past those that fail too, and never throws.

import type { Release } from "../../model/release.ts";
import type { Observation, Transition } from "../../model/runtime.ts";
import { messageOf } from "../../util/errors.ts";
import { inParallel } from "../../util/parallel.ts";
import type { Fleet } from "../fleet.ts";
import type { FleetNode } from "../nodes/node.ts";
import type { NodeState } from "../result.ts";
import { batchesOf } from "../rules/batches.ts";
import type { AfterFailure } from "../rules/node-report.ts";
import { reportAfterFailure } from "../rules/node-report.ts";
import type { NodeEvent } from "../rules/node-state.ts";
import { isInFlight, mayHaveLoaded } from "../rules/node-state.ts";
import type { Result } from "../rules/outcome.ts";
import { undone } from "../rules/outcome.ts";
import { mismatchIn } from "../rules/proof.ts";
import type { Contents } from "./contents.ts";
import { observe, removedOn } from "./contents.ts";
import { stillSick, untilHealthy } from "./health.ts";
import type { Load, NodeProgress } from "./load.ts";
import { attempt, load } from "./load.ts";
import type { RolloutPlan } from "./plan.ts";
import { transitionOf } from "./transition.ts";

export interface Failure {
  reason: string;
  /** Files of the failed content may be where all nodes read them. */
  hasPublished: boolean;
  undo: ReadonlyMap<FleetNode, (() => Promise<void>) | undefined>;
}

export async function restore(
  fleet: Fleet,
  plan: RolloutPlan,
  nodes: readonly NodeProgress[],
  failure: Failure,
): Promise<Result> {
  const { to, previous, leftovers, publication } = plan.contents;
  const { batch: sizes } = fleet.target.deploy;
  // What an unfinished run left is undone too, or the previous content would not be what is live.
  const isEverywhere = failure.hasPublished || (fleet.history.unsettled.length > 0 && previous !== undefined);
  const exposed = nodes.filter(({ forward }) => isEverywhere || forward.length > 0);
  // Nodes that work get their content back before any wait for one that does not.
  const inOrder = exposed.toSorted((a, b) => Number(a.state === "failed") - Number(b.state === "failed"));
  const batches = batchesOf(inOrder, sizes.slice(-1), nodes.length);
  for (const progress of nodes) Object.assign(progress, { state: "pending", problem: undefined });

  const transition =
    previous && fleet.mayDeliver
      ? transitionOf({
          purpose: "restore",
          from: to,
          to: previous,
          leftovers,
          everything: true,
          restarts: plan.restarts.nodes.size > 0,
        })
      : undefined;
  for (const batch of transition ? batches : []) {
    await inParallel(batch, async (progress) => {
      progress.isPrepared = true;
      await attempt(progress, () => progress.node.driver.prepare?.(transition as Transition));
    });
  }
  const isUnpublished = await unpublish(fleet, plan, isEverywhere);
  if (!isEverywhere) publication?.abandon();

  const putBack = new Map<NodeProgress, boolean>();
  for (const batch of batches) {
    await inParallel(
      batch,
      async (progress) => {
        const undo = failure.undo.get(progress.node);
        if (undo) putBack.set(progress, (await attempt(progress, undo)) && fleet.history.unsettled.length === 0);
        else if (transition && isUnpublished)
          putBack.set(progress, await reloadPrevious(progress, fleet, plan, transition));
      },
      batch.length,
    );
  }
  const unfinished = new Set<NodeProgress>();
  for (const progress of nodes.filter(({ isPrepared }) => isPrepared)) {
    if (!(await attempt(progress, () => progress.node.driver.finish?.(false)))) unfinished.add(progress);
  }
  for (const batch of transition && fleet.target.deploy.health ? batches : []) {
    await inParallel(
      batch,
      (progress) => (putBack.get(progress) ? heal(progress, fleet, previous as Release) : Promise.resolve()),
      batch.length,
    );
  }

  const reports = await inParallel(nodes, async (progress): Promise<NodeState> => {
    if (unfinished.has(progress))
      return { url: progress.node.label, runs: "unknown", verified: false, detail: progress.problem };
    return lookAfterFailure(progress, fleet, plan, {
      isUntouched: !exposed.includes(progress),
      isPutBack: putBack.get(progress),
    });
  });
  const hasOwnDiskBack = ({ forward, back }: NodeProgress): boolean =>
    !forward.some(({ step }) => step === "publishing") ||
    back.some(({ step, problem }) => step === "publishing" && !problem);
  if (!nodes.every(hasOwnDiskBack)) fleet.note("The new files may still be published on some nodes.");
  const result = undone(failure.reason, reports, isUnpublished && nodes.every(hasOwnDiskBack));
  return { ...result, leftToDo: await stillSick(exposed, previous ?? to) };
}

async function unpublish(
  fleet: Fleet,
  { contents: { publication, previous } }: RolloutPlan,
  isNeeded: boolean,
): Promise<boolean> {
  if (!fleet.mayDeliver) {
    fleet.note(
      "With no `publish`, pipegate cannot take the new files away from the nodes. Revert the commit before they restart.",
    );
  }
  if (!isNeeded) return true;
  try {
    publication?.restore();
    if (fleet.publish && !previous) throw new Error("There is no earlier content to publish.");
    await fleet.publish?.run(previous as Release);
    return true;
  } catch (error) {
    fleet.note(`The new files may still be published. ${messageOf(error)}`);
    return false;
  }
}

async function reloadPrevious(
  progress: NodeProgress,
  fleet: Fleet,
  plan: RolloutPlan,
  transition: Transition,
): Promise<boolean> {
  const { node, forward, baseline } = progress;
  const { contents } = plan;
  const isEmpty = transition.to.files.size === 0;
  // Before a first deploy nothing says that the node had loaded what lay in the folder. To look as it did will do.
  const isAsBefore = (seen: Observation | undefined): boolean =>
    !contents.from &&
    fleet.history.unsettled.length === 0 &&
    seen?.fingerprint !== undefined &&
    seen.fingerprint === baseline.observation?.fingerprint;
  const verify: Load["verify"] = async () => {
    const { observation, problem } = await lookAtPrevious(node, contents);
    return {
      observation,
      problem: isAsBefore(observation) ? undefined : isEmpty && (node.driver.keepsRemoved || !observation?.retained) ? "It still has some of the new content." : problem,
    };
  };
  // A watcher may have taken up published files on a node that was never asked to reload.
  if (forward.length === 0 || isEmpty) {
    const { observation, problem } = await verify();
    const isBack = observation !== undefined && !problem && !observation.indistinct;
    if (isBack && (isEmpty || !(node.publish || fleet.history.unsettled.some(({ start }) => start.restarts))))
      return true;
    // A runtime may die of a reload without its config. One that lists its files reads a folder, which may be empty.
    if (isEmpty && (node.driver.keepsRemoved || !observation?.retained?.length)) return false;
  }
  const wasRestarted = plan.restarts.nodes.has(node) && (forward.length > 0 || fleet.history.unsettled.length > 0);
  progress.problem = undefined;
  await load(progress, fleet, {
    transition,
    restart: isEmpty ? "never" : wasRestarted ? "always" : "if-needed",
    verify,
  });
  return progress.state === "loaded";
}

/** A node that the change made sick may need a restart to recover, even with the old content back. */
async function heal(progress: NodeProgress, fleet: Fleet, previous: Release): Promise<void> {
  const { node, baseline, back } = progress;
  if (baseline.sickness || !(await untilHealthy(progress, fleet, previous))) return;
  if (!node.restart || back.some(({ step }) => step === "restarting")) return;
  fleet.progress(`restarting ${node.label}`);
  if (!(await attempt(progress, () => node.restart?.run(previous)))) return;
  back.push({ step: "restarting" });
  await untilHealthy(progress, fleet, previous);
}

async function lookAtPrevious(
  node: FleetNode,
  contents: Contents,
): Promise<{ observation?: Observation; problem?: string }> {
  const { to, previous, from, leftovers, outgoing } = contents;
  const observation = await observe(node, previous ?? from ?? to, [to, ...outgoing], contents);
  return { observation, problem: mismatchIn(observation, removedOn(node, [to, ...leftovers])) };
}

/** The last word on a node that did not end with the new content. */
export async function lookAfterFailure(
  progress: NodeProgress,
  fleet: Fleet,
  { contents, restarts }: RolloutPlan,
  facts: Pick<AfterFailure, "isUntouched" | "isPutBack">,
): Promise<NodeState> {
  const { node, baseline, forward, back, problem, hasWavered } = progress;
  const { history, publish } = fleet;
  const hasOld =
    ((contents.previous ?? contents.from)?.files.size ?? 0) > 0 &&
    (contents.previous !== undefined || !contents.areValuesUnknown);
  const old = hasOld ? await lookAtPrevious(node, contents) : undefined;
  const showsOld = old?.observation !== undefined && !old.problem;
  const asNew =
    showsOld && !old.observation?.indistinct
      ? undefined
      : await observe(node, contents.to, contents.outgoing, contents);
  const wasRestarted = (events: readonly NodeEvent[]): boolean => events.some(({ step }) => step === "restarting");
  const isRestartOwed =
    history.live?.start.awaitsRestart || wasRestarted(forward) || history.unsettled.some(({ start }) => start.restarts);
  return reportAfterFailure({
    ...facts,
    url: node.label,
    asOld: old?.observation,
    asNew,
    showsOld,
    before: history.unsettled.length === 0 ? baseline.observation : undefined,
    isUntouched: facts.isUntouched && history.unsettled.length === 0,
    mayHaveLoaded: mayHaveLoaded(forward),
    isRestoreInFlight: isInFlight(back, []),
    problem,
    evidence: {
      isInFlight: node.driver.observe !== undefined && isInFlight(forward, back),
      isOutgoingLost: contents.isOutgoingLost,
      awaitsRestart:
        (isRestartOwed || (restarts.nodes.has(node) && !facts.isUntouched && forward.length > 0)) &&
        !back.some(({ step, problem }) => step === "restarting" && !problem),
      hasWavered,
      hadForeign: (publish ?? node.publish) ? baseline.observation?.foreign : undefined,
    },
  });
}
