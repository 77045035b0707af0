import { child, type Node } from "./node.ts";

/** A copy of a map with one entry set, or left out when there is no value. */
export function withEntry(node: Node, key: string, value: Node | undefined): Node {
  if (node.type !== "map") return node;
  const entries = new Map(node.entries);
  if (value) entries.set(key, value);
  else entries.delete(key);
  return { ...node, entries };
}

/** A copy of a map without what lies under a chain of keys. */
export function without(node: Node, key: string, ...deeper: string[]): Node {
  const [inner, [next, ...rest]] = [child(node, key), deeper];
  return withEntry(node, key, inner && next !== undefined ? without(inner, next, ...rest) : undefined);
}
