import type { FieldEdit } from "../../model/comparison.ts";
import { isEqual } from "../../syntax/equality.ts";
import type { ListNode, MapNode, Node } from "../../syntax/node.ts";
import type { Path } from "../../syntax/path.ts";
import { matchItems, stepOf } from "./match-items.ts";

/** The smallest edits that turn one value into the other; none exactly when they are equal. */
export function diffFields(before: Node, after: Node, keys: readonly string[]): FieldEdit[] {
  const edits: FieldEdit[] = [];

  function compare(old: Node, now: Node, path: Path): void {
    if (old.tag === now.tag && old.type === "map" && now.type === "map") compareMaps(old, now, path);
    else if (old.tag === now.tag && old.type === "list" && now.type === "list") compareLists(old, now, path);
    else edits.push({ path, action: "modified", before: old, after: now });
  }

  function compareMaps(old: MapNode, now: MapNode, path: Path): void {
    for (const [key, value] of old.entries) {
      if (!now.entries.has(key)) edits.push({ path: [...path, key], action: "removed", before: value });
    }
    for (const [key, value] of now.entries) {
      const earlier = old.entries.get(key);
      if (!earlier) edits.push({ path: [...path, key], action: "added", after: value });
      else if (!isEqual(earlier, value)) compare(earlier, value, [...path, key]);
    }
  }

  function compareLists(old: ListNode, now: ListNode, path: Path): void {
    const { pairs, removed, added } = matchItems(old, now, keys);
    for (const item of removed) edits.push({ path: [...path, stepOf(item)], action: "removed", before: item.node });
    for (const { before: from, after: to, moved } of pairs) {
      if (moved)
        edits.push({
          path: [...path, stepOf(to)],
          action: "moved",
          before: from.node,
          after: to.node,
          move: [from.index, to.index],
        });
      if (!isEqual(from.node, to.node)) compare(from.node, to.node, [...path, stepOf(to)]);
    }
    for (const item of added) edits.push({ path: [...path, stepOf(item)], action: "added", after: item.node });
  }

  if (!isEqual(before, after)) compare(before, after, []);
  return edits;
}
