// Gathers what is known of one node as a rollout ends, for the rules that say what it has.

import { haveSameFiles } from "../../model/release.ts";
import type { NodeState } from "../result.ts";
import type { AfterFailure } from "../rules/node-report.ts";
import { reportAfterFailure, reportOf } from "../rules/node-report.ts";
import { hasRestarted, isInFlight, lastReply, mayHaveLoaded } from "../rules/node-state.ts";
import type { RolloutPlan } from "./plan.ts";
import type { NodeProgress, Progress } from "./progress.ts";
import { verifyAgain } from "./recheck.ts";
import { verifyPrevious, verifyRelease } from "./verify.ts";

export function reportDone({ node, seen, forward }: NodeProgress, { contents, restarts }: RolloutPlan): NodeState {
  // A node that queues its loads may have yet to get to one that an unfinished run asked for.
  const isInFlight =
    lastReply(forward) === "queued" &&
    contents.leftovers.some((other) => !haveSameFiles(other, contents.to)) &&
    !forward.some((event) => event.step === "restarting" || (event.step === "verifying" && event.hasChanged));
  return reportOf(node.label, "new", {
    observation: seen,
    isOutgoingLost: contents.isOutgoingLost,
    awaitsRestart: restarts.isAwaited,
    isInFlight,
  });
}

/** Takes a last look at a node that did not end with the new content. */
export async function reportNotDone(
  one: NodeProgress,
  { fleet, plan: { contents, restarts } }: Progress,
  { isUntouched, isPutBack }: Pick<AfterFailure, "isUntouched" | "isPutBack">,
): Promise<NodeState> {
  const { node, baseline, forward, back, problem, hasWavered } = one;
  const { live, unsettled } = fleet.history;
  const { previous, from, areValuesUnknown } = contents;
  const isOldKnown = Boolean((previous ?? (areValuesUnknown ? undefined : from))?.files.size);
  const old = isOldKnown ? await verifyAgain(one, fleet, () => verifyPrevious(node, contents)) : undefined;
  const showsOld = old?.observation !== undefined && !old.problem;
  const asNew = showsOld && !old.observation?.indistinct ? undefined : await verifyRelease(node, contents);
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
    isRestoreInFlight: lastReply(back) === "queued" || isInFlight(back, []),
    problem,
    evidence: {
      isInFlight: node.driver.observe !== undefined && isInFlight(forward, back),
      isOutgoingLost: contents.isOutgoingLost,
      awaitsRestart: isRestartOwed && !hasRestarted(back),
      hasWavered,
      hadForeign: (fleet.publish ?? node.publish) ? baseline.observation?.foreign : undefined,
    },
  });
}
