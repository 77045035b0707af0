import type { Node } from "./node.ts";

/** Matches `${NAME}` for these names alone. `$${NAME}` is the runtime's own escape, and stays. */
export function placeholderPattern(names: readonly string[]): RegExp {
  return new RegExp(`(?<!\\$)\\$\\{(${names.join("|")})\\}`, "g");
}

/** The offsets of the values and keys that hold a placeholder, and of the keys of such values. */
export function placeholderOffsets(node: Node, pattern: RegExp): number[] {
  const holds = (text: string): boolean => text.search(pattern) >= 0;
  if (node.type === "list") return node.items.flatMap((item) => placeholderOffsets(item, pattern));
  if (node.type !== "map") return holds(node.text) ? [node.at, node.keyAt].filter((at) => at !== undefined) : [];
  return [...node.entries].flatMap(([key, value]) => [
    ...(holds(key) && value.keyAt !== undefined ? [value.keyAt] : []),
    ...placeholderOffsets(value, pattern),
  ]);
}
