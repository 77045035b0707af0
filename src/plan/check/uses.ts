import type { Contracts } from "../../config/config.ts";
import type { FileModel, Use } from "../../kinds/kind.ts";
import { child, keyOf, type Node, textOf } from "../../syntax/node.ts";
import type { Step } from "../../syntax/path.ts";
import type { Source } from "../../syntax/source.ts";

/** The plugins or features that a file relies on: those its kind knows of, and those under `contracts.paths`. */
export function usesOf({ source, roots = [], uses = [] }: FileModel, sort: Use["sort"], { paths }: Contracts): Use[] {
  const matches = paths[`${sort}s`].flatMap((pattern) => roots.flatMap((root) => pattern.select(root)));
  const configured = matches.flatMap(({ node, path }) => usesAt(node, path.at(-1), source, sort));
  return [...uses.filter((use) => use.sort === sort), ...configured];
}

function usesAt(node: Node, step: Step | undefined, source: Source, sort: Use["sort"]): Use[] {
  if (node.type === "list") return node.items.flatMap((item, index) => usesAt(item, index, source, sort));
  const field = (...names: string[]) => written(names.map((name) => child(node, name)).find(Boolean), source);
  // In a map of plugins, an entry that does not name itself is named by its key.
  const byKey =
    node.type === "map" && typeof step === "string" ? { text: step, spot: { source, at: keyOf(node) } } : undefined;
  const id = written(node, source) ?? field("id", "name") ?? byKey;
  if (!id) return [];
  return [
    { sort, id: id.text, spot: id.spot, version: field("contractVersion", "version"), type: field("contractType") },
  ];
}

function written(node: Node | undefined, source: Source): Use["version"] {
  const text = textOf(node);
  return text ? { text, spot: { source, at: node?.at } } : undefined;
}
