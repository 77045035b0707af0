import { messageOf } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import type { Fleet, FleetNode } from "../fleet.ts";
import type { Ending } from "../ledger/ledger.ts";
import type { Sighting } from "../nodes/observe.ts";
import type { Verdict } from "./job.ts";
import { converge } from "./load.ts";
import type { Work } from "./plan.ts";
import { restore, type Trail, wayBack } from "./restore.ts";

/** Publishes, and reloads one node at a time. Whatever goes wrong, it puts back what it touched, and never throws. */
export async function apply(fleet: Fleet, { transition, restarts, awaitsRestart }: Work): Promise<Verdict & Ending> {
  const trail: Trail = {
    prepared: new Set(),
    published: false,
    reloaded: new Set(),
    back: { undo: new Map(), seen: new Map() },
  };
  const sightings: Sighting[] = [];
  let current: FleetNode | undefined;
  try {
    trail.back = await wayBack(fleet, transition);
    for (current of fleet.nodes) {
      fleet.signal?.throwIfAborted();
      trail.prepared.add(current);
      await current.driver.prepare?.(transition);
    }
    current = undefined;
    if (fleet.publisher) {
      fleet.progress("publishing the files");
      trail.published = true;
      await fleet.publisher.publish(transition);
    }
    for (current of fleet.nodes) {
      fleet.signal?.throwIfAborted();
      fleet.progress(`reloading ${current.label}`);
      trail.reloaded.add(current);
      sightings.push(await converge(current, fleet, transition, restarts));
    }
    for (current of fleet.nodes) {
      await current.driver.finish?.(true);
      trail.prepared.delete(current);
    }
  } catch (error) {
    const reason = fleet.signal?.aborted
      ? "The run was cancelled."
      : `${current ? `${code(current.label)}: ` : ""}${messageOf(error)}`;
    fleet.progress(`${reason} Putting the previous content back`);
    fleet.signal = undefined;
    const nodes = await restore(fleet, transition, trail, restarts);
    const isBack = nodes.every(({ runs }) => runs === "old") && !trail.published;
    return { outcome: isBack ? "restored" : "failed", verified: nodes.every((node) => node.verified), reason, nodes };
  }
  const nodes = fleet.nodes.map(({ label }, index) => ({
    url: label,
    runs: "new" as const,
    verified: sightings[index]?.state === "live",
  }));
  return {
    outcome: "deployed",
    verified: !awaitsRestart && nodes.every((node) => node.verified),
    nodes,
    versions: sightings[0]?.versions,
  };
}
