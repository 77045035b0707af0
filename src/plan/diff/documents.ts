import type { Component } from "../../kinds/kind.ts";
import { listNode, type Node } from "../../syntax/node.ts";
import type { Path, PathPattern } from "../../syntax/path.ts";

export function holdsDocuments(value: Node | undefined): boolean {
  return value?.type === "list" && value.documents === true;
}

/** A file of several documents as those documents, and any other value as itself. */
export function documentsOf(value: Node): readonly Node[] {
  return value.type === "list" && value.documents ? value.items : [value];
}

/** Makes a file of one document comparable with a file of several. */
export function asDocuments(value: Node): Node {
  return listNode([...documentsOf(value)], { documents: true, unordered: true });
}

/** The component's value, with the lists that the patterns name marked as unordered. */
export function comparableValue(
  { value, path = [] }: Pick<Component, "value" | "path">,
  unordered: readonly PathPattern[],
): Node {
  function mark(node: Node, at: Path): Node {
    if (node.type === "map")
      return {
        ...node,
        entries: new Map(Array.from(node.entries, ([key, inner]) => [key, mark(inner, [...at, key])])),
      };
    if (node.type !== "list") return node;
    const items = node.items.map((item, index) => mark(item, node.documents ? at : [...at, index]));
    return { ...node, items, unordered: node.unordered || unordered.some((pattern) => pattern.matches(at)) };
  }
  return unordered.length > 0 ? mark(value, path) : value;
}
