import type { Component, Need } from "../../../model/component.ts";
import { sectionsOf } from "../../../plan/read/sections.ts";
import { entriesOf, type Node } from "../../../syntax/node.ts";
import { uniqueBy } from "../../../util/collections.ts";
import type { Catalog } from "./catalog.ts";
import type { Definition } from "./definition.ts";
import { Lineage } from "./lineage.ts";
import { COMPONENT_TYPES } from "./toml/shapes.ts";
import { type ExpandedSource, isUnknown } from "./toml/variables.ts";

/** What a component makes the server create. */
export type Detail = readonly Definition[];

const SYSTEM_TABLE = /^(laminar|information_schema|datafusion|public)\./;

export function componentsOf(config: Node, catalog: Catalog, source: ExpandedSource): Component<Detail>[] {
  const needsOf = (definitions: Detail, except: ReadonlySet<string> = new Set()): Need[] =>
    uniqueBy(
      definitions.flatMap(({ reads }) => reads),
      ({ text }) => text,
    )
      .filter(({ text }) => !except.has(text))
      .map(({ text: name, at }) => ({
        name,
        location: { source, at },
        optional: !catalog.complete || isUnknown(name) || SYSTEM_TABLE.test(name),
      }));

  const entries = catalog.entries.map(({ type, node, definition, further }): Component<Detail> => {
    const { text: name, at } = definition.name;
    const entries = new Map([...entriesOf(node)].filter(([key]) => key !== "name"));
    const value = source.asWritten({ type: "map", entries });
    const detail = [definition, ...further];
    return {
      type,
      name,
      location: { source, at },
      value,
      path: [type, name],
      needs: needsOf(detail, further.length > 0 ? new Set(providedBy(detail)) : undefined),
      provides: providedBy(detail),
      detail,
    };
  });

  const { script: scripted } = catalog;
  const provides = providedBy(scripted);
  // A pipeline between two statements would make the section seem to feed itself.
  const needs = needsOf(scripted, new Lineage(catalog.definitions).downstreamOf(provides));
  const sections = sectionsOf(source, config, COMPONENT_TYPES)
    .filter(({ value }) => !isEmpty(value))
    .map((section): Component<Detail> => {
      const value = source.asWritten(section.value);
      return section.name === "sql"
        ? { ...section, value, needs, provides, detail: scripted }
        : { ...section, value, implicit: section.value.at === undefined };
    });
  return [...entries, ...sections];
}

function providedBy(definitions: Detail): string[] {
  return definitions.filter(({ sort }) => sort !== "sink").map(({ name }) => name.text);
}

/** An `[ai]` or `[models]` with nothing in it loads as none at all. */
function isEmpty(value: Node): boolean {
  return !value.tag && value.type === "map" && [...value.entries.values()].every(isEmpty);
}
