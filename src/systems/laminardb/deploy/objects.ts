// What a release should put in the server's catalog, and whether a look at the catalog shows it.

import type { Component } from "../../../model/component.ts";
import { componentsOf } from "../../../model/reading.ts";
import type { Release } from "../../../model/release.ts";
import { FindingLog } from "../../../syntax/finding.ts";
import { textOf } from "../../../syntax/node.ts";
import { Source } from "../../../syntax/source.ts";
import { compareText } from "../../../util/collections.ts";
import { code, listOf } from "../../../util/words.ts";
import type { Definition } from "../review/definition.ts";
import { readQuery, readStatement } from "../review/sql/statements.ts";
import { isName, splitAt, type Term, termsOf } from "../review/sql/terms.ts";
import { isUnknown, splitAtVariables } from "../review/toml/variables.ts";
import { statementOf } from "./ddl.ts";

/** The server lists views among its streams. */
export type Listing = "source" | "lookup" | "stream" | "sink";

/** A listing and a name, in words that a message can use. */
export type Id = string;

export interface CatalogObject {
  id: Id;
  listing: Listing;
  definition: Definition;
  /** The statement that a table of the file becomes. Absent from what `sql` creates, which no reload applies. */
  statement?: string;
}

export type Objects = ReadonlyMap<Id, CatalogObject>;

/** Everything in a catalog: a stream with its SQL, a source or sink with its statement if the server has kept that. */
export type LiveCatalog = ReadonlyMap<Id, string | undefined>;

const LISTINGS: Readonly<Record<string, Listing>> = {
  source: "source",
  lookup: "lookup",
  pipeline: "stream",
  stream: "stream",
  view: "stream",
  sink: "sink",
};

export function idOf(listing: Listing, name: string): Id {
  return `${listing} ${code(name)}`;
}

/** A source or a sink, which the server itself refuses to change while it runs. */
export function isGuarded(listing: Listing | undefined): boolean {
  return listing === "source" || listing === "sink";
}

/** Undefined for a section. */
export function idOfComponent({ type, name }: Component): Id | undefined {
  const listing = LISTINGS[type];
  return listing && idOf(listing, name);
}

export function objectsOf(...releases: readonly (Release | undefined)[]): Objects {
  const components = releases.flatMap((release) => (release ? componentsOf(release.reading) : []));
  const objects = components.flatMap((component) => {
    if (component.type === "section") return component.name === "sql" ? createdBy(textOf(component.value) ?? "") : [];
    const statement = statementOf(component);
    const [own, ...further] = createdBy(statement);
    return own ? [{ ...own, statement }, ...further] : [];
  });
  return new Map(objects.map((object) => [object.id, object]));
}

function createdBy(written: string): CatalogObject[] {
  const sql = blanked(written);
  const statements = splitAt(termsOf(sql), ";");
  const dropped = new Set(
    statements.flatMap((terms) => (terms[0]?.key === "DROP" ? terms.filter(isName).map(({ text }) => text) : [])),
  );
  // The kind has reported whatever is wrong with the SQL.
  const log = new FindingLog(new Source("", sql));
  return statements.flatMap((terms) => {
    const definition = readStatement({ sql, terms }, log);
    const listing = LISTINGS[definition?.sort ?? ""];
    if (!definition || !listing || isUnknown(definition.name.text) || dropped.has(definition.name.text)) return [];
    return [{ id: idOf(listing, definition.name.written), listing, definition }];
  });
}

/** A fallback tells nothing of what the server's environment holds, so every variable becomes a plain one. */
function blanked(text: string): string {
  return splitAtVariables(text).join("${_}");
}

/** Whether the look has the object, as far as it can tell. */
export function shows(catalog: LiveCatalog, { id, definition, statement }: CatalogObject): boolean {
  const live = catalog.get(id);
  if (live === undefined) return catalog.has(id);
  if (definition.query) return fits(definition.query.body, bodyOf(live));
  return statement === undefined || fits(canonical(blanked(statement)), canonical(live));
}

/** Whether the look has what `objects` has under this id, which may be nothing. */
export function agrees(catalog: LiveCatalog, objects: Objects, id: Id): boolean {
  const object = objects.get(id);
  return object ? shows(catalog, object) : !catalog.has(id);
}

/** How the look differs from what is wanted, in a sentence or more. */
export function differenceOf(
  catalog: LiveCatalog,
  wanted: Objects,
  surplus: readonly CatalogObject[],
): string | undefined {
  const wrong = [...wanted.values()].filter((object) => !shows(catalog, object)).map(({ id }) => id);
  const faults = Object.entries({
    lacks: wrong.filter((id) => !catalog.has(id)),
    "has another version of": wrong.filter((id) => catalog.has(id)),
    "still has": surplus.map(({ id }) => id).filter((id) => catalog.has(id)),
  });
  return (
    faults.flatMap(([verb, ids]) => (ids.length > 0 ? [`The server ${verb} the ${listOf(ids)}.`] : [])).join(" ") ||
    undefined
  );
}

/** Listed SQL without the comment that it may end in. */
export function bodyOf(sql: string): string {
  return readQuery({ sql, terms: termsOf(sql) }).query.body;
}

/** A source's or sink's statement, whatever its quoting and the order of its options. */
function canonical(statement: string): string {
  const spell = (terms: readonly Term[]): string => terms.map((term) => `${term.text} ${spell(term.terms)}`).join("");
  const terms = termsOf(statement);
  const options = splitAt(terms.at(-1)?.terms ?? [], ",").sort(([a], [b]) => compareText(a?.text ?? "", b?.text ?? ""));
  return [terms.slice(0, options.length > 0 ? -1 : undefined), ...options].map(spell).join("\n");
}

/** Whether `text` is `pattern` with something in place of each variable. */
function fits(pattern: string, text: string): boolean {
  const [first = "", ...others] = splitAtVariables(pattern);
  const last = others.pop()?.trimStart();
  if (last === undefined) return pattern === text;
  let index = text.startsWith(first.trimEnd()) ? first.trimEnd().length : -1;
  for (const part of others.map((other) => other.trim())) {
    const found = index < 0 ? -1 : text.indexOf(part, index);
    index = found < 0 ? -1 : found + part.length;
  }
  return index >= 0 && text.slice(index).endsWith(last);
}
