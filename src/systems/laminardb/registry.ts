// The reply to `GET /api/v1/connectors`. An entry's `version` is the server's own, and no contract.

import type { Offer, Section } from "../../model/registry.ts";
import { conform } from "../../syntax/conform.ts";
import type { FindingLog } from "../../syntax/finding.ts";
import { child, itemsOf, type Node, textOf } from "../../syntax/node.ts";
import { boolean, list, object, required, text } from "../../syntax/shape.ts";

const word = text({ verbatim: true });
const option = object({ key: required(word), required: boolean, default: word }, { open: true });
const connectors = required(list(object({ name: required(word), config_keys: list(option) }, { open: true })));
const shape = object({ sources: connectors, sinks: connectors }, { open: true });

export function readListing(root: Node, log: FindingLog): Section[] | undefined {
  if (!child(root, "sources") && !child(root, "sinks")) return undefined;
  const listing = conform(root, shape, log, { nullField: "absent" });
  return ["source", "sink"].map((role) => ({
    sort: "plugin",
    role,
    offers: itemsOf(child(listing, `${role}s`)).map((entry) => ({ ...offerOf(entry), at: entry.at })),
  }));
}

function offerOf(entry: Node): Offer {
  const parameters = itemsOf(child(entry, "config_keys")).map((item) => ({
    name: textOf(child(item, "key")) ?? "",
    required: (textOf(child(item, "required")) === "true" && !child(item, "default")) || undefined,
  }));
  return { id: textOf(child(entry, "name")) ?? "", parameters: parameters.length > 0 ? parameters : undefined };
}
