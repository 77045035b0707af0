// The lists that OLO's annotation processor writes. A plugin has an `id` there, and a feature a `name`.

import type { Parameter, Section } from "../../model/registry.ts";
import { conform } from "../../syntax/conform.ts";
import type { FindingLog } from "../../syntax/finding.ts";
import type { Node } from "../../syntax/node.ts";
import { child, itemsOf, textOf } from "../../syntax/node.ts";
import { boolean, list, object, required, text } from "../../syntax/shape.ts";

const word = text({ verbatim: true });
const parameters = list(object({ name: required(word), type: word, required: boolean }, { open: true }));
const fields = { id: word, name: word, contractVersion: word, contractType: word };
const shape = list(object({ ...fields, inputParameters: parameters, outputParameters: parameters }, { open: true }));

export function readListing(root: Node, log: FindingLog): Section[] | undefined {
  if (root.type !== "list") return undefined;
  const sections = itemsOf(conform(root, shape, log, { nullField: "absent" })).flatMap((item): Section[] => {
    const id = textOf(child(item, "id") ?? child(item, "name"));
    if (id === undefined)
      log.error("schema/required", item, "This entry needs an `id` (a plugin) or a `name` (a feature).");
    const versions = [textOf(child(item, "contractVersion")) ?? []].flat();
    const offer = {
      versions,
      type: textOf(child(item, "contractType")),
      at: item.at,
      parameters: parametersIn(child(item, "inputParameters")),
      outputs: parametersIn(child(item, "outputParameters")),
    };
    return id === undefined ? [] : [{ sort: child(item, "id") ? "plugin" : "feature", offers: [{ id, ...offer }] }];
  });
  const byName = /features[^/]*$/i.test(log.source.file) ? "feature" : "plugin";
  return sections.length > 0 ? sections : [{ sort: byName, offers: [] }];
}

/** An annotation that says nothing of its parameters gives an empty list too. */
function parametersIn(listed: Node | undefined): Parameter[] | undefined {
  const found = itemsOf(listed).map((item) => ({
    name: textOf(child(item, "name")) ?? "",
    type: textOf(child(item, "type")),
    required: textOf(child(item, "required")) === "true",
  }));
  return found.length > 0 ? found : undefined;
}
