// Takes one node through its states, until it has loaded a release or has failed. The rules say which step is next.

import type { Transition } from "../../model/runtime.ts";
import { Busy, PartlyQueued, Unreachable, Unsettled } from "../../model/runtime-errors.ts";
import type { Fleet } from "../fleet.ts";
import type { Command } from "../io/commands.ts";
import type { Conditions, NodeEvent, Phase, ReloadReply } from "../rules/node-state.ts";
import { isAcknowledged, isInFlight, lastReply, nextState, obstacleIn } from "../rules/node-state.ts";
import type { NodeProgress } from "./progress.ts";
import { countdown, fail } from "./progress.ts";
import type { Verification } from "./verify.ts";

export const NOT_DELIVERED =
  "Its commands never read the files in `PIPEGATE_DIR`, and there is no `publish`, so it still has what someone else's sync brought.";

export interface Load {
  transition: Transition;
  restart: Conditions["restart"];
  verify(): Promise<Verification>;
  /** Waiting has become pointless. */
  isGivenUp?(): boolean;
}

/** Throws only on a cancellation. */
export async function load(
  progress: NodeProgress,
  fleet: Fleet,
  { transition, restart, verify, isGivenUp }: Load,
): Promise<void> {
  const { node, forward, back } = progress;
  const { timeout, interval } = fleet.target.deploy;
  const isRestore = transition.purpose === "restore";
  const events = isRestore ? back : forward;
  const print = countdown(fleet);
  let deadline = fleet.now() + timeout;

  const steps: Partial<Record<Phase, () => Promise<unknown>>> = {
    publishing: () => run("publishing", node.publish),
    restarting: () => run("restarting", node.restart),
    async reloading() {
      const attempt = events.filter(({ step }) => step === "reloading").length + 1;
      if (attempt === 1) fleet.progress(`reloading ${node.label}`);
      // It counts as lost until the reply is in, should the run be cancelled before that.
      const event: NodeEvent = { step: "reloading", reply: "lost" };
      events.push(event);
      try {
        event.reply = await node.driver.reload(transition, attempt);
      } catch (error) {
        Object.assign(event, {
          problem: node.explain(error),
          reply: replyTo(error),
          isPartlyQueued: error instanceof PartlyQueued,
        });
      }
    },
    async verifying() {
      const { observation, problem } = await verify();
      const [before, now] = [progress.seen?.fingerprint, observation?.fingerprint];
      // A change takes two looks: the first that a node answers may show what it had all along.
      const hasChanged = before !== undefined && now !== undefined && now !== before;
      if (now !== undefined) progress.seen = observation;
      events.push({ step: "verifying", observation, problem, hasChanged });
    },
    async waiting() {
      print(deadline, (seconds) => `waiting up to ${seconds} s for ${node.label}. ${obstacleIn(events)}`);
      await fleet.sleep(interval);
      events.push({ step: "waiting" });
    },
  };

  async function run(step: "publishing" | "restarting", command: Command | undefined): Promise<void> {
    fleet.progress(`${step === "publishing" ? "publishing to" : step} ${node.label}`);
    const event: NodeEvent = { step, problem: "It was cancelled." };
    events.push(event);
    event.problem = await command?.run(transition.to).then(
      () => undefined,
      (error) => node.explain(error),
    );
    deadline = fleet.now() + timeout;
  }

  for (;;) {
    const last = events.at(-1);
    // Going back needs the old files. A restart without them would load the very ones that are being left.
    const isStuck = transition.purpose !== "deploy" && !node.isDelivered && last !== undefined;
    const isFinal = last?.step === "verifying" && last.observation?.isFinal === true;
    const isLate = fleet.now() >= deadline || isStuck || isFinal || isGivenUp?.() === true;
    const isUnstaged = node.driver.onlyStages && !isAcknowledged(lastReply(events));
    progress.state = nextState(events, {
      publishesEach: node.publish !== undefined,
      restart: !node.restart || isUnstaged || (isStuck && restart === "if-needed") ? "never" : restart,
      isRestore,
      isInFlight: isRestore && isInFlight(forward, back),
      isLate,
    });
    const isUndelivered = isStuck && last.step === "verifying" && (!last.observation || progress.state === "failed");
    if (isUndelivered) return fail(progress, NOT_DELIVERED);
    if (progress.state === "failed") {
      const ranOut = last?.step === "verifying" && fleet.now() >= deadline;
      return fail(
        progress,
        `${ranOut ? `The content was not live after ${timeout / 1000} s. ` : ""}${obstacleIn(events)}`,
      );
    }
    if (progress.state === "loaded") progress.loadedAt = fleet.now();
    const step = steps[progress.state];
    if (!step) return;
    fleet.signal?.throwIfAborted();
    await step();
  }
}

function replyTo(error: unknown): ReloadReply {
  if (error instanceof Busy) return "busy";
  if (error instanceof Unreachable) return "unreachable";
  return error instanceof Unsettled ? "lost" : "rejected";
}
