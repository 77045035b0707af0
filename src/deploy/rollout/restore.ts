import type { Release } from "../../model/release.ts";
import type { Transition } from "../../model/runtime.ts";
import { messageOf } from "../../util/errors.ts";
import type { Fleet, FleetNode } from "../fleet.ts";
import { lookAt } from "../nodes/observe.ts";
import { releaseOfSaved } from "../release.ts";
import type { NodeState } from "../result.ts";
import { converge } from "./load.ts";
import { transitionOf } from "./transition.ts";

/** What a failed run did, and so has to undo. */
export interface Trail {
  /** Nodes that have had `prepare`, and not yet `finish`. */
  prepared: Set<FleetNode>;
  /** Files of the failed content may be in place. */
  published: boolean;
  reloaded: Set<FleetNode>;
  back: WayBack;
}

export interface WayBack {
  /** The live release; in a first deploy, the files that were in place. */
  release?: Release;
  /** In a first deploy: the runtime's own way back, and what each node showed before. */
  undo: Map<FleetNode, (() => Promise<void>) | undefined>;
  seen: Map<FleetNode, string | undefined>;
}

export async function wayBack(fleet: Fleet, transition: Transition): Promise<WayBack> {
  const back: WayBack = { release: transition.from, undo: new Map(), seen: new Map() };
  if (transition.from) return back;
  for (const node of fleet.nodes) {
    back.undo.set(node, await node.driver.save?.(transition));
    back.seen.set(node, (await lookAt(node, fleet, transition.to)).seen);
  }
  const saved = fleet.publisher?.save?.(transition.to);
  return { ...back, release: saved && (await releaseOfSaved(saved, transition.to)) };
}

/** Puts every node back, going on past failures, and says what each one then runs. Never throws. */
export async function restore(fleet: Fleet, failed: Transition, trail: Trail, restarts: boolean): Promise<NodeState[]> {
  const { release } = trail.back;
  const transition =
    release &&
    transitionOf({ purpose: "restore", from: failed.to, to: release, everything: true, leftovers: failed.leftovers });
  const troubles = new Map<FleetNode, string>();
  const attempt = async (node: FleetNode, step: () => Promise<unknown> | undefined): Promise<boolean> => {
    try {
      await step();
      return true;
    } catch (error) {
      troubles.set(node, messageOf(error));
      return false;
    }
  };

  // What an interrupted run left is undone too, or the previous content would not be what is live.
  const hasLeftovers = failed.from !== undefined && failed.leftovers.length > 0;
  trail.published ||= hasLeftovers && fleet.publisher !== undefined;
  // A watcher may have taken up published files on a node that was never asked to reload.
  const exposed = fleet.nodes.filter((node) => hasLeftovers || trail.published || trail.reloaded.has(node));
  const canReload = transition !== undefined && transition.to.files.size > 0 && fleet.delivers;
  for (const node of canReload ? exposed : []) {
    trail.prepared.add(node);
    await attempt(node, () => node.driver.prepare?.(transition as Transition));
  }
  await unpublish(fleet, transition, trail);

  const confirmed = new Set<FleetNode>();
  for (const node of exposed) {
    const undo = trail.back.undo.get(node);
    const wasReloaded = trail.reloaded.has(node);
    if (undo) {
      if (await attempt(node, undo)) confirmed.add(node);
    } else if (canReload && !trail.published) {
      const isUntouched = !wasReloaded && (await lookAt(node, fleet, transition.to, [failed.to])).state === "live";
      if (isUntouched || (await attempt(node, () => converge(node, fleet, transition, restarts && wasReloaded))))
        confirmed.add(node);
    }
  }
  const unfinished = new Set<FleetNode>();
  for (const node of trail.prepared)
    if (!(await attempt(node, () => node.driver.finish?.(false)))) unfinished.add(node);

  const states: NodeState[] = [];
  for (const node of fleet.nodes) {
    const isAssumedOld = confirmed.has(node) || !exposed.includes(node);
    const state = unfinished.has(node) ? UNKNOWN : await stateOf(node, fleet, failed, trail.back, isAssumedOld);
    const trouble = troubles.get(node);
    states.push({
      url: node.label,
      ...state,
      detail: state.runs === "old" || !trouble ? state.detail : fleet.session.variables.redact(trouble),
    });
  }
  return states;
}

async function unpublish(fleet: Fleet, transition: Transition | undefined, trail: Trail): Promise<void> {
  if (!fleet.delivers)
    fleet.note(
      "With no `publish`, pipegate cannot take the new files away from the nodes. Revert the commit before they restart.",
    );
  if (!trail.published) return;
  try {
    if (!transition) throw new Error("There is no earlier content to publish.");
    await fleet.publisher?.publish(transition);
    trail.published = false;
  } catch (error) {
    fleet.note(`The new files may still be published. ${messageOf(error)}`);
  }
}

const UNKNOWN: Omit<NodeState, "url"> = { runs: "unknown", verified: false };

/** What a node shows outranks what it is assumed to run. */
async function stateOf(
  node: FleetNode,
  fleet: Fleet,
  failed: Transition,
  back: WayBack,
  isAssumedOld: boolean,
): Promise<Omit<NodeState, "url">> {
  if (isAssumedOld && back.undo.get(node)) return { runs: "old", verified: true };
  const asOld = back.release?.files.size ? await lookAt(node, fleet, back.release, [failed.to]) : undefined;
  if (asOld?.state === "live") return { runs: "old", verified: true };
  const asNew = await lookAt(node, fleet, failed.to, back.release ? [back.release] : []);
  if (asNew.seen !== undefined && asNew.seen === back.seen.get(node)) return { runs: "old", verified: true };
  if (asNew.state === "live") return { runs: "new", verified: true };
  const isContradicted = asOld?.state === "drifted" && failed.from !== undefined;
  return isAssumedOld && !isContradicted
    ? { runs: "old", verified: false, detail: asNew.state === "unknown" ? asNew.detail : undefined }
    : { ...UNKNOWN, detail: (asOld ?? asNew).detail };
}
