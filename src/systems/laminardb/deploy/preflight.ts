import { componentsOf } from "../../../model/reading.ts";
import type { Connection, Transition } from "../../../model/runtime.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { code, listOf } from "../../../util/words.ts";
import { Lineage } from "../review/lineage.ts";
import { isUnknown } from "../review/toml/variables.ts";
import type { Api } from "./api.ts";
import { requireClusterSafe } from "./cluster.ts";
import { Delta } from "./delta.ts";
import type { LiveCatalog } from "./objects.ts";
import { requirePeersAgree } from "./peers.ts";
import { requirePlannable } from "./planning.ts";
import type { Settings } from "./settings.ts";
import { requireToken } from "./token.ts";

export async function preflight(api: Api, transition: Transition, connection: Connection<Settings>): Promise<void> {
  requireProvable(transition);
  const delta = new Delta(transition);
  const state = await api.settledState();
  const catalog = await api.catalog();
  if (await api.isInCluster()) {
    requireClusterSafe(state, delta, catalog);
    await requirePeersAgree(connection, delta, catalog);
  } else if (!connection.settings["allow-pause"]) requireNoPause(state, delta, catalog);
  await requireToken(api, delta);
  if (!transition.everything && !delta.sections.includes("sql")) await planAhead(api, delta, catalog);
}

function requireProvable({ to }: Transition): void {
  if (to.files.size !== 1) {
    throw new Rejected(
      `A server loads one file, and the target has ${to.files.size}. Make a target of each server's file.`,
    );
  }
  const unnamed = componentsOf(to.reading).find(({ name }) => isUnknown(name));
  if (unnamed) {
    throw new Rejected(
      `Only the server knows the name of the ${unnamed.type} ${code(unnamed.name)}, so nothing could prove it live. Spell it out.`,
    );
  }
}

function requireNoPause(state: string, delta: Delta, catalog: LiveCatalog): void {
  if (state === "Created") {
    throw new Rejected(
      "The server's pipelines are stopped. Start them, or set `allow-pause: true` to let the deploy do so.",
    );
  }
  const needing = state === "Running" ? delta.needingPause(catalog) : [];
  if (needing.length > 0) {
    throw new Rejected(
      `The server changes the ${listOf(needing)} only while every pipeline is stopped. Set \`allow-pause: true\` under \`deploy\`.`,
    );
  }
}

/** Plans the changed streams whose inputs stay as they are. The others can only be planned after the reload. */
async function planAhead(api: Api, { to, changed }: Delta, catalog: LiveCatalog): Promise<void> {
  const edited = [...to.values()].filter(({ id, listing }) => changed.has(id) && listing !== "sink");
  const lineage = new Lineage(Array.from(to.values(), ({ definition }) => definition));
  const unsettled = lineage.downstreamOf(edited.map(({ definition }) => definition.name.text));
  for (const object of edited) {
    const { query, reads } = object.definition;
    if (!query || isUnknown(query.body) || reads.some(({ text }) => unsettled.has(text))) continue;
    await requirePlannable(api, object, query.body, catalog);
  }
}
