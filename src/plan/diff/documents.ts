import type { Component } from "../../model/component.ts";
import { listNode, mapNode, type Node } from "../../syntax/node.ts";
import { type Path, type PathPattern, stepText } from "../../syntax/path.ts";
import { nameOf } from "./match-items.ts";

export function holdsDocuments(value: Node | undefined): boolean {
  return value?.type === "list" && value.documents === true;
}

/** A file of several documents as those documents, and any other value as itself. */
export function documentsOf(value: Node): readonly Node[] {
  return value.type === "list" && value.documents ? value.items : [value];
}

/** The component's documents, each below the keys that lead to it. */
export function inPlace({ value, path = [] }: Component): Node[] {
  return documentsOf(value).map((document) =>
    path.reduceRight<Node>((inner, step) => mapNode([[stepText(step), inner]]), document),
  );
}

/**
 * Makes a file of one document comparable with a file of several. Their order counts unless each has a name of its own,
 * since a later document may override an earlier one.
 */
export function asDocuments(value: Node, keys: readonly string[]): Node {
  const documents = [...documentsOf(value)];
  const areNamed = new Set(documents.flatMap((root) => nameOf(root, keys) ?? [])).size === documents.length;
  const isDeclared = value.type === "list" && value.documents && value.unordered;
  return listNode(documents, { documents: true, unordered: isDeclared || areNamed });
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
