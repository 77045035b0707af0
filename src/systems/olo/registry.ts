// The lists that OLO's annotation processor writes. A plugin has an `id` there, and a feature a `name`.

import type { Section } from "../../model/registry.ts";
import { conform } from "../../syntax/conform.ts";
import type { FindingLog } from "../../syntax/finding.ts";
import type { Node } from "../../syntax/node.ts";
import { child, itemsOf, textOf } from "../../syntax/node.ts";
import { list, object, text } from "../../syntax/shape.ts";

const word = text({ verbatim: true });
const shape = list(object({ id: word, name: word, contractVersion: word, contractType: word }, { open: true }));

export function readListing(root: Node, log: FindingLog): Section[] | undefined {
  if (root.type !== "list") return undefined;
  const sections = itemsOf(conform(root, shape, log, { nullField: "absent" })).flatMap((item): Section[] => {
    const id = textOf(child(item, "id") ?? child(item, "name"));
    if (id === undefined)
      log.error("schema/required", item, "This entry needs an `id` (a plugin) or a `name` (a feature).");
    const versions = [textOf(child(item, "contractVersion")) ?? []].flat();
    const offer = { versions, type: textOf(child(item, "contractType")), at: item.at };
    return id === undefined ? [] : [{ sort: child(item, "id") ? "plugin" : "feature", offers: [{ id, ...offer }] }];
  });
  const byName = /features[^/]*$/i.test(log.source.file) ? "feature" : "plugin";
  return sections.length > 0 ? sections : [{ sort: byName, offers: [] }];
}
