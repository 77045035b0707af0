// Gathers what is known of one node as a rollout ends, for the rules that say what it has.

import type { Release } from "../../model/release.ts";
import { haveSameFiles } from "../../model/release.ts";
import type { NodeState } from "../result.ts";
import type { AfterFailure } from "../rules/node-report.ts";
import { reportAfterFailure, reportOf } from "../rules/node-report.ts";
import { hasCaughtUp, hasRestarted, isInFlight, lastReply, mayHaveLoaded } from "../rules/node-state.ts";
import type { RolloutPlan } from "./plan.ts";
import type { NodeProgress, Progress } from "./progress.ts";
import { verifyAgain } from "./recheck.ts";
import { verifyPrevious, verifyRelease } from "./verify.ts";

export function reportDone(one: NodeProgress, { contents, restarts }: RolloutPlan): NodeState {
  return reportOf(one.node.label, "new", {
    observation: one.seen,
    isOutgoingLost: contents.isOutgoingLost,
    awaitsRestart: restarts.isAwaited,
    isInFlight: mayLoadLeftover(one, [...contents.leftovers, ...contents.undone], contents.to),
  });
}

/** Takes a last look at a node that did not end with the new content. */
export async function reportNotDone(
  one: NodeProgress,
  { fleet, plan: { contents, restarts }, isDisturbed }: Progress,
  { isUntouched, isPutBack }: Pick<AfterFailure, "isUntouched" | "isPutBack">,
): Promise<NodeState> {
  const { node, baseline, forward, back, problem, hasWavered } = one;
  const { live, unsettled } = fleet.history;
  const { previous, from, areValuesUnknown } = contents;
  const isOldKnown = Boolean((previous ?? (areValuesUnknown ? undefined : from))?.files.size);
  const old = isOldKnown ? await verifyAgain(one, fleet, () => verifyPrevious(node, contents)) : undefined;
  const showsOld = old?.observation !== undefined && !old.problem;
  const asNew = showsOld && !old.observation?.indistinct ? undefined : await verifyRelease(node, contents);
  const leftovers = isDisturbed ? [contents.to, ...contents.leftovers] : contents.leftovers;
  const isRestartOwed =
    live?.start.awaitsRestart ||
    unsettled.some(({ start }) => start.restarts) ||
    forward.some(({ step }) => step === "restarting") ||
    (restarts.nodes.has(node) && !isUntouched && forward.length > 0);
  return reportAfterFailure({
    url: node.label,
    asOld: old?.observation,
    asNew: asNew?.observation,
    showsOld,
    before: unsettled.length === 0 ? baseline.observation : undefined,
    isUntouched: isUntouched && unsettled.length === 0,
    mayHaveLoaded: mayHaveLoaded(forward),
    isPutBack,
    isOtherInFlight:
      (mayHaveLoaded(back) && lastReply(back) !== "loaded") ||
      isInFlight(back, []) ||
      mayLoadLeftover(one, contents.leftovers, contents.to),
    problem,
    evidence: {
      isInFlight:
        node.driver.observe !== undefined &&
        (isInFlight(forward, back) || mayLoadLeftover(one, leftovers, previous ?? from)),
      isOutgoingLost: contents.isOutgoingLost,
      isPastLost: contents.isPastLost,
      awaitsRestart: isRestartOwed && !hasRestarted(back),
      hasWavered,
      hadForeign: (fleet.publish ?? node.publish) ? baseline.observation?.foreign : undefined,
    },
  });
}

function mayLoadLeftover(
  { node, forward, back }: NodeProgress,
  leftovers: readonly Release[],
  meant?: Release,
): boolean {
  // What was staged lands only with a start, and by then it has been replaced.
  if (node.driver.onlyStages && forward.length === 0) return false;
  return leftovers.some((other) => !meant || !haveSameFiles(other, meant)) && !hasCaughtUp([...forward, ...back]);
}
