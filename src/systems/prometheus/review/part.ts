import type { Component } from "../../../model/component.ts";
import type { Part as DocumentPart } from "../../../plan/read/manifest.ts";
import { withEntry, without } from "../../../syntax/edit.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { child, itemsOf, type Node, scalar, textOf } from "../../../syntax/node.ts";
import { type Detail, isIdle } from "./links.ts";

export type Part = DocumentPart<Detail>;

/** A component for each item of a list that has a name. That nothing loads it is part of its value, and so a change. */
export function membersOf(
  document: Node,
  { type, list, key }: { type: string; list: string; key: string },
  log: FindingLog,
  detail: Detail,
): Component<Detail>[] {
  return itemsOf(child(document, list)).flatMap((item) => {
    const name = textOf(child(item, key));
    if (name === undefined) return [];
    const value = isIdle(detail) ? withEntry(without(item, key), "loaded", scalar(false)) : without(item, key);
    return [{ type, name, location: log.location(child(item, key)), value, path: [list, name], detail }];
  });
}
