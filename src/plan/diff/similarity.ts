import { scalarKey } from "../../syntax/equality.ts";
import type { Node } from "../../syntax/node.ts";

/**
 * A value's leaves with their keys, by which similar values are found. Values of different types share none, and text
 * that is just `ownName` is left out.
 */
export function traitsOf(value: Node, type = "", ownName?: string): Set<string> {
  const traits = new Set<string>();
  function collect(node: Node, path: string): void {
    if (node.type === "map") for (const [key, inner] of node.entries) collect(inner, `${path}.${key}`);
    else if (node.type === "list") for (const item of node.items) collect(item, path);
    else if (node.text.includes("\n")) for (const line of node.text.split("\n")) traits.add(`${path}=${line}`);
    else if (node.text !== ownName) traits.add(`${path}=${scalarKey(node)}`);
  }
  collect(value, `${type}\0`);
  return traits;
}
