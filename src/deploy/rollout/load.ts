import { outgoing, type Transition } from "../../model/runtime.ts";
import { Rejected, Unreachable, Unsettled } from "../../model/runtime-errors.ts";
import { messageOf } from "../../util/errors.ts";
import type { Fleet, FleetNode } from "../fleet.ts";
import { lookAt, type Sighting } from "../nodes/observe.ts";

const PROGRESS_EVERY_MS = 10_000;

/** Reloads one node until it shows the transition's content. Throws when it refuses, or the time runs out. */
export async function converge(
  node: FleetNode,
  fleet: Fleet,
  transition: Transition,
  restarts: boolean,
): Promise<Sighting> {
  const { timeout, interval } = fleet.target.deploy;
  const { host } = fleet.session;
  let deadline = host.now() + timeout;
  let reportedAt = Number.NEGATIVE_INFINITY;
  let hasRestarted = false;
  for (let attempt = 1; ; attempt++) {
    // After a restart, another reload could make the node show new files that it did not start with.
    const doubt = hasRestarted ? undefined : await reload(node, transition, attempt, restarts);
    if (restarts && !hasRestarted && !doubt) {
      fleet.progress(`restarting ${node.label}`);
      await node.restart?.(transition.to);
      [hasRestarted, deadline] = [true, host.now() + timeout];
    }
    const sighting = await lookAt(node, fleet, transition.to, outgoing(transition));
    const isDone =
      restarts === hasRestarted && (sighting.state === "live" || (sighting.state === "unverified" && !doubt));
    if (isDone) return sighting;
    // With no way to look, a request that may have been acted on is not sent again.
    if (sighting.state === "unverified" && doubt && !(doubt instanceof Unreachable)) throw doubt;

    const obstacle = doubt ? messageOf(doubt) : sighting.detail;
    if (host.now() >= deadline) throw new Rejected(`The content was not live after ${timeout / 1000} s. ${obstacle}`);
    if (host.now() - reportedAt >= PROGRESS_EVERY_MS) {
      reportedAt = host.now();
      fleet.progress(`waiting up to ${Math.ceil((deadline - reportedAt) / 1000)} s for ${node.label}. ${obstacle}`);
    }
    await fleet.sleep(interval);
  }
}

/** Returns what kept the node from confirming, where looking or trying again may help. */
async function reload(
  { driver }: FleetNode,
  transition: Transition,
  attempt: number,
  restarts: boolean,
): Promise<Unsettled | undefined> {
  try {
    await driver.reload(transition, attempt);
    return undefined;
  } catch (error) {
    if (!(error instanceof Unsettled)) throw error;
    // A node that is down reads its files when the restart brings it up.
    return restarts && error instanceof Unreachable ? undefined : error;
  }
}
