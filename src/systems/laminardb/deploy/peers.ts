// A node shows nothing of its peers' streams, so only the ledger can tell that one has another version of an aggregate.

import { componentsOf } from "../../../model/reading.ts";
import type { Release } from "../../../model/release.ts";
import type { Connection } from "../../../model/runtime.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { child, itemsOf, textOf } from "../../../syntax/node.ts";
import { code, listOf } from "../../../util/words.ts";
import { Lineage } from "../review/lineage.ts";
import { shuffles } from "../review/sql/select.ts";
import { termsOf } from "../review/sql/terms.ts";
import { BY_HAND } from "./cluster.ts";
import type { Delta } from "./delta.ts";
import { type CatalogObject, type LiveCatalog, objectsOf } from "./objects.ts";

/** Refuses a stream that begins to aggregate or join on this node, while a peer does so with another query or input. */
export async function requirePeersAgree(connection: Connection, delta: Delta, catalog: LiveCatalog): Promise<void> {
  const objects = [...delta.to.values()];
  const joining = objects.filter((object) => isShuffling(object) && !shuffles(termsOf(catalog.get(object.id) ?? "")));
  if (joining.length === 0) return;
  const lineage = new Lineage(objects.map(({ definition }) => definition));
  const own = meetingPointsOf(delta.transition.to);
  for (const { target, release } of await connection.others()) {
    if (!meetingPointsOf(release).some((point) => own.includes(point))) continue;
    const theirs = objectsOf(release);
    const differing = objects.filter(
      ({ id, definition }) => definition.query?.body !== theirs.get(id)?.definition.query?.body,
    );
    const affected = lineage.downstreamOf(differing.map(({ definition }) => definition.name.text));
    const clashing = joining.filter(
      ({ id, definition }) => affected.has(definition.name.text) && isShuffling(theirs.get(id)),
    );
    if (clashing.length === 0) continue;
    throw new Rejected(
      `The ledger has another version of the ${listOf(clashing.map(({ id }) => id))} on ${code(target)}, and a node can crash on its rows. Roll that target back first, or give the new version a new name. Otherwise: ${BY_HAND}`,
    );
  }
}

function isShuffling(object: CatalogObject | undefined): boolean {
  return shuffles(object?.definition.query?.terms ?? []);
}

/** The nodes of one cluster have a seed or a store in common. */
function meetingPointsOf({ reading }: Release): string[] {
  const sections = componentsOf(reading).filter(({ type }) => type === "section");
  const setting = (section: string, key: string) => child(sections.find(({ name }) => name === section)?.value, key);
  const seeds = setting("discovery", "seeds");
  if (textOf(setting("server", "mode")) === "embedded") return [];
  return [seeds, ...itemsOf(seeds), setting("state", "url"), setting("checkpoint", "url")].flatMap(
    (node) => textOf(node) || [],
  );
}
