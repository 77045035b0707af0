// The states of one node on its way to a release, in a deploy and in a restore alike:
//
//   pending → publishing → reloading → restarting → verifying → loaded → holding → done
//                              ↑                        │
//                              └─────── waiting ────────┘            and from any of them, failed
import type { Acknowledgement, Observation } from "../../model/runtime.ts";

export type Phase =
  | "pending"
  | "publishing"
  | "reloading"
  | "restarting"
  | "verifying"
  | "waiting"
  | "loaded"
  | "holding"
  | "done"
  | "failed";

/** `lost` may or may not have been acted on. After the last three, the node surely did not take the reload. */
export type ReloadReply = Acknowledgement | "lost" | "busy" | "unreachable" | "rejected";

/** What a step came to. `problem` says why it is not what was wanted. */
export type NodeEvent = { problem?: string } & (
  | { step: "publishing" | "restarting" | "waiting" }
  | { step: "reloading"; reply: ReloadReply; isPartlyQueued?: boolean }
  | { step: "verifying"; observation: Observation | undefined; hasChanged: boolean }
);

export interface Conditions {
  publishesEach: boolean;
  /** `if-needed` is for a node that a reload does not bring back, as when its process has died. */
  restart: "always" | "if-needed" | "never";
  /** In a restore, a node that refuses the reload may have the right content all the same. */
  isRestore: boolean;
  /** A reload of other content may still land. */
  isInFlight: boolean;
  /** The time is up, or waiting is of no use. */
  isLate: boolean;
}

export function nextState(events: readonly NodeEvent[], conditions: Conditions): Phase {
  const last = events.at(-1);
  const triedRestart = events.some(({ step }) => step === "restarting");
  const isRestartDue = conditions.restart === "always" && !triedRestart;
  const restartOrFail = conditions.restart !== "never" && !triedRestart ? "restarting" : "failed";
  switch (last?.step) {
    case undefined:
      return conditions.publishesEach ? "publishing" : "reloading";
    case "publishing":
      return last.problem ? "failed" : "reloading";
    case "restarting":
      return last.problem ? "failed" : "verifying";
    case "waiting":
      // After a restart, another reload could make the node show new files that it did not start with.
      return triedRestart ? "verifying" : "reloading";
    case "reloading":
      if (last.reply === "rejected" && (isRestartDue || !conditions.isRestore)) {
        return conditions.restart === "if-needed" || conditions.isRestore ? restartOrFail : "failed";
      }
      // A node that is down reads its files when the restart brings it up.
      if (last.reply === "unreachable" && restartOrFail === "restarting") return "restarting";
      return isAcknowledged(last.reply) && isRestartDue ? "restarting" : "verifying";
    case "verifying": {
      const reply = lastReply(events);
      const shows = last.observation !== undefined && !last.problem;
      const wasTaken = triedRestart || isAcknowledged(reply) || (shows && last.hasChanged && !conditions.isInFlight);
      if (!last.problem && wasTaken && !isRestartDue) return "loaded";
      if (reply === "rejected" && !triedRestart) {
        if (!shows) return restartOrFail;
        if (!conditions.isInFlight) return "loaded";
      }
      // With no way to look, a request that may have been acted on is not sent again.
      const isGivenUp = conditions.isLate || (reply === "lost" && !last.observation);
      if (!isGivenUp) return "waiting";
      return conditions.restart === "if-needed" || conditions.isRestore ? restartOrFail : "failed";
    }
  }
}

export function isAcknowledged(reply: ReloadReply | undefined): boolean {
  return reply === "loaded" || reply === "accepted" || reply === "queued";
}

export function hasRestarted(events: readonly NodeEvent[]): boolean {
  return events.some(({ step, problem }) => step === "restarting" && !problem);
}

export function lastReply(events: readonly NodeEvent[]): ReloadReply | undefined {
  return events.findLast((event) => event.step === "reloading")?.reply;
}

/** What stands in the node's way now: a reload that it did not take, or else what the last step came to. */
export function obstacleIn(events: readonly NodeEvent[]): string {
  const last = events.findLast(({ step }) => step !== "waiting");
  const cause = events.findLast(({ step }) => step === "reloading" || step === "restarting");
  return cause?.problem ?? last?.problem ?? "";
}

/** Whether the node may have taken anything in these steps. */
export function mayHaveLoaded(events: readonly NodeEvent[]): boolean {
  return events.some(
    (event) =>
      event.step === "restarting" ||
      (event.step === "reloading" && (isAcknowledged(event.reply) || event.reply === "lost" || event.isPartlyQueued)),
  );
}

/**
 * Whether a load of the failed content may still land. It began with a reload that the node took or never answered, or
 * was too busy for. It is over once the node showed that content, was restarted, took a later reload that had to wait
 * for it, or was seen to move on from other content than the previous. Any other change may be another target's load.
 */
export function isInFlight(forward: readonly NodeEvent[], back: readonly NodeEvent[]): boolean {
  let [isPending, hasShown, wasBusy] = [false, false, false];
  for (const event of forward) {
    if (event.step === "reloading" && (mayHaveLoaded([event]) || event.reply === "busy"))
      isPending = event.reply !== "loaded";
    if (event.step === "restarting" && !event.problem) isPending = false;
    if (event.step === "verifying" && event.observation && !event.problem) hasShown = true;
  }
  if (!isPending || hasShown) return false;
  let hasDiffered = false;
  return !back.some((event) => {
    if (event.step === "restarting") return !event.problem;
    if (event.step === "verifying") {
      if (hasDiffered && event.hasChanged) return true;
      hasDiffered ||= event.problem !== undefined && !event.observation?.error;
    }
    if (event.step !== "reloading") return false;
    wasBusy ||= event.reply === "busy";
    return event.reply === "loaded" || (wasBusy && isAcknowledged(event.reply));
  });
}

/** Whether the loads that earlier runs began must be over. A node that only queues a reload has to be seen to change. */
export function hasCaughtUp(events: readonly NodeEvent[]): boolean {
  return (
    hasRestarted(events) ||
    events.some((event) =>
      event.step === "reloading"
        ? event.reply === "loaded" || event.reply === "accepted"
        : event.step === "verifying" && event.hasChanged,
    )
  );
}
