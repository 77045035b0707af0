import type { Release } from "../../model/release.ts";
import type { Proof } from "../../model/runtime.ts";
import { messageOf } from "../../util/errors.ts";
import type { Fleet, FleetNode } from "../fleet.ts";

/** What a read-only look at a node showed. */
export interface Sighting extends Omit<Proof, "live" | "inconclusive"> {
  state: "live" | "unverified" | "drifted" | "unknown";
}

/** Whether the node runs `release`. Throws only on a cancellation. */
export async function lookAt(
  { driver }: FleetNode,
  fleet: Fleet,
  release: Release,
  gone: readonly Release[] = [],
): Promise<Sighting> {
  if (!driver.verify) return { state: "unverified" };
  try {
    const { live, inconclusive, detail, ...proof } = await driver.verify(release, gone);
    return {
      ...proof,
      state: live ? (inconclusive ? "unverified" : "live") : "drifted",
      detail: live ? undefined : fleet.session.variables.redact(detail ?? "It runs other content."),
    };
  } catch (error) {
    fleet.signal?.throwIfAborted();
    return { state: "unknown", detail: fleet.session.variables.redact(messageOf(error)) };
  }
}

export function lookAtAll(fleet: Fleet, release: Release): Promise<Sighting[]> {
  return Promise.all(fleet.nodes.map((node) => lookAt(node, fleet, release)));
}
