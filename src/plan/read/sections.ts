import type { Component } from "../../model/component.ts";
import { entriesOf, keyOf, type Node } from "../../syntax/node.ts";
import type { Source } from "../../syntax/source.ts";

/** A `section` for each root key that holds no components of another type. */
export function sectionsOf(source: Source, root: Node | undefined, except: readonly string[] = []): Component<never>[] {
  return [...entriesOf(root)]
    .filter(([name]) => !except.includes(name))
    .map(([name, value]) => ({ type: "section", name, location: { source, at: keyOf(value) }, value, path: [name] }));
}
