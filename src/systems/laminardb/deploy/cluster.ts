// A cluster does not survive a pause, of one node or of all. Its nodes say that they run again, but the streams between
// them stay closed, so rows stop and no checkpoint succeeds. A start also brings back what a peer has and the file lacks.

import type { Connection } from "../../../model/runtime.ts";
import { Rejected, Unsettled } from "../../../model/runtime-errors.ts";
import { listOf } from "../../../util/words.ts";
import { Lineage } from "../review/lineage.ts";
import { shuffles } from "../review/sql/select.ts";
import { termsOf } from "../review/sql/terms.ts";
import type { Api } from "./api.ts";
import type { Delta } from "./delta.ts";
import { agrees, type Id, isGuarded, type LiveCatalog } from "./objects.ts";

export const BY_HAND = "Shut down every node, start them all on their new files, and run this again to record that.";

/** Refuses what a running cluster does not survive, whatever `allow-pause` says. */
export function requireClusterSafe(state: string, delta: Delta, catalog: LiveCatalog): void {
  if (state === "Created") {
    throw new Rejected(`The node's pipelines are stopped, and in a cluster they do not resume from that. ${BY_HAND}`);
  }
  if (state !== "Running") return;
  const unshown = new Set(delta.ambiguous(catalog));
  const isDue = (id: Id): boolean => !agrees(catalog, delta.to, id) || unshown.has(id);
  const wayOut = (ids: readonly Id[]): string => {
    const hidden = ids.filter((id) => unshown.has(id));
    return hidden.length > 0
      ? `${BY_HAND} Rename the ${listOf(hidden)} first, as the catalog would not show that the change is made.`
      : BY_HAND;
  };
  // Only the server knows whether a variable has another value, and if so it refuses the reload.
  const mayBeSame = (id: Id): boolean =>
    unshown.has(id) && delta.uncertain.has(id) && isGuarded(delta.to.get(id)?.listing);
  const needing = delta.needingPause(catalog).filter((id) => isDue(id) && !mayBeSame(id));
  if (needing.length > 0) {
    throw new Rejected(
      `The server changes the ${listOf(needing)} only while every pipeline is stopped, and a cluster does not recover from a pause. ${wayOut(needing)}`,
    );
  }

  const objects = [...delta.to.values()];
  const edited = objects.filter(({ id, listing }) => listing === "stream" && delta.changed.has(id) && isDue(id));
  const lineage = new Lineage(objects.map(({ definition }) => definition));
  const renewed = lineage.downstreamOf(edited.map(({ definition }) => definition.name.text));
  // A version that neither aggregates nor joins sends no rows and takes none, so it may meet any other.
  const shuffling = objects.filter(
    ({ definition: { name, query } }) => query && renewed.has(name.text) && shuffles(query.terms),
  );
  const shared = shuffling.filter(({ id }) => shuffles(termsOf(catalog.get(id) ?? "")));
  if (shared.length > 0) {
    const names = new Set(shared.map(({ definition }) => definition.name.text));
    const hasSink = objects.some(
      ({ listing, definition }) => listing === "sink" && definition.reads.some(({ text }) => names.has(text)),
    );
    const canRename = !hasSink && delta.transition.purpose === "deploy";
    throw new Rejected(
      `The nodes send each other rows for the ${listOf(shared.map(({ id }) => id))}, and a node can crash on those of another version. ${wayOut(edited.map(({ id }) => id))}${canRename ? " With a new name for the new version, no restart is needed." : ""}`,
    );
  }
}

/** A stalled node is ready and lists all that it should. A checkpoint takes every node's part, so it shows the stall. */
export async function requireWorkingCluster(api: Api, { deploy, now, sleep, progress }: Connection): Promise<void> {
  progress("taking a checkpoint of the cluster");
  for (const deadline = now() + deploy.timeout; ; await sleep(deploy.interval)) {
    try {
      return await api.checkpoint();
    } catch (error) {
      if (!(error instanceof Rejected || error instanceof Unsettled)) throw error;
      if (now() >= deadline) throw new Rejected(`The cluster may have stalled. ${error.message}`);
    }
  }
}
