// Brings the catalog in line by statements, where a reload cannot: it drops a changed stream's readers without
// creating them again, cuts off the streams below those, and after a failure believes that nothing has changed.

import { Rejected } from "../../../model/runtime-errors.ts";
import { Lineage } from "../review/lineage.ts";
import { isUnknown, splitAtVariables } from "../review/toml/variables.ts";
import type { Api } from "./api.ts";
import { bodyOf, type CatalogObject, type Id, type Listing, type LiveCatalog, type Objects, shows } from "./objects.ts";

const KEYWORDS = {
  source: "SOURCE",
  lookup: "LOOKUP TABLE",
  stream: "STREAM",
  view: "MATERIALIZED VIEW",
  sink: "SINK",
};

export interface Damage {
  /** To be created anew, with every stream below them. */
  broken: ReadonlySet<Id>;
  /** Just created by a reload, in random order, so the streams below them are created anew. */
  fresh: ReadonlySet<Id>;
  surplus: readonly CatalogObject[];
}

/**
 * Returns what it created. Everything is dropped before anything is created, so that an interrupted run leaves
 * something missing for the next one to see. `looks` supply the SQL of streams that have variables.
 */
export async function rebuild(
  api: Api,
  wanted: Objects,
  damage: Damage,
  looks: readonly LiveCatalog[],
): Promise<CatalogObject[]> {
  const objects = toRebuild(wanted, damage);
  const statements = objects.map((object) => [object.id, creationOf(object, looks)] as const);
  for (const { id, definition, listing } of [...objects, ...damage.surplus].reverse()) {
    await run(api, "drop", id, dropOf(definition.sort === "view" ? "view" : listing, definition.name.written));
  }
  for (const [id, statement] of statements) await run(api, "create", id, statement);
  return objects;
}

export function dropOf(sort: Listing | "view", name: string): string {
  return `DROP ${KEYWORDS[sort]} IF EXISTS ${name} CASCADE`;
}

async function run(api: Api, verb: string, id: Id, statement: string): Promise<void> {
  const objection = await api.execute(statement);
  if (objection) throw new Rejected(`The server does not ${verb} the ${id}: ${objection}.`);
}

/** In an order in which each can be created. */
function toRebuild(wanted: Objects, { broken, fresh }: Damage): CatalogObject[] {
  const all = [...wanted.values()];
  const lineage = new Lineage(all.map(({ definition }) => definition));
  const feeders = all.filter(
    ({ id, listing }) => (listing === "source" || listing === "stream") && (broken.has(id) || fresh.has(id)),
  );
  const readers = feeders.flatMap(({ definition }) => lineage.readersOf(definition.name.text));
  const below = lineage.downstreamOf(readers.map(({ name }) => name.text));
  const chosen = all.filter(
    ({ id, listing, definition }) => broken.has(id) || (listing === "stream" && below.has(definition.name.text)),
  );
  const only = (...listings: Listing[]): CatalogObject[] => chosen.filter(({ listing }) => listings.includes(listing));
  return [...only("source", "lookup"), ...inputsFirst(only("stream"), lineage), ...only("sink")];
}

function inputsFirst(streams: readonly CatalogObject[], lineage: Lineage): CatalogObject[] {
  const byName = new Map(streams.map((stream) => [stream.definition.name.text, stream]));
  const unmet = new Map(
    streams.map((stream) => [
      stream,
      new Set(stream.definition.reads.map(({ text }) => text).filter((name) => byName.has(name))),
    ]),
  );
  const ordered = streams.filter((stream) => unmet.get(stream)?.size === 0);
  for (const { definition } of ordered) {
    for (const reader of lineage.readersOf(definition.name.text).flatMap(({ name }) => byName.get(name.text) ?? [])) {
      const inputs = unmet.get(reader);
      if (inputs?.delete(definition.name.text) && inputs.size === 0) ordered.push(reader);
    }
  }
  return ordered;
}

function creationOf(object: CatalogObject, looks: readonly LiveCatalog[]): string {
  const { id, listing, definition, statement } = object;
  const { sort, name, query } = definition;
  if (query) {
    const listed = looks.find((catalog) => shows(catalog, object))?.get(id);
    const body = isUnknown(query.body) && listed ? bodyOf(listed) : query.body;
    const sql = body + query.sql.slice(query.body.length);
    if (!isUnknown(sql)) return `CREATE ${KEYWORDS[sort === "view" ? sort : "stream"]} ${name.written} AS ${sql}`;
  } else if (statement && (listing !== "lookup" || splitAtVariables(statement).length === 1)) {
    // The server itself fills in the variables in a source's or a sink's options.
    return statement;
  }
  const cause = query || statement ? "it has variables that only the server knows" : "top-level `sql` defines it";
  throw new Rejected(
    `The ${id} is missing or out of date, and pipegate cannot create it, as ${cause}. Restart the server.`,
  );
}
