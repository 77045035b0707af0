import { Rejected } from "../../../model/runtime-errors.ts";
import { mentions } from "../review/sql/terms.ts";
import type { Api } from "./api.ts";
import { type CatalogObject, idOf, type LiveCatalog } from "./objects.ts";

/**
 * A reload accepts a query that the engine cannot plan, and from then on no stream gets any rows. Selecting no rows
 * from the query shows that, and changes nothing.
 */
export async function requirePlannable(
  api: Api,
  { id, definition }: CatalogObject,
  sql: string,
  catalog: LiveCatalog,
): Promise<void> {
  // The engine runs this join itself, and its planner refuses it in any other query.
  if (mentions(definition.query?.terms ?? [], "ASOF")) return;
  const objection = await api.execute(`SELECT 1 FROM (${sql}\n) LIMIT 0`);
  // The planner does not know a stream that was created before its own input.
  const unknown = /'datafusion\.public\.([^']+)' not found/.exec(objection ?? "")?.[1];
  if (!objection || (unknown && catalog.has(idOf("stream", unknown)))) return;
  throw new Rejected(`The server cannot plan the ${id}: ${objection}.`);
}
