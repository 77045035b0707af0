// The server's replies to `/modules`, `/namespaces` and `/namespaces/{name}`.

import type { Offer, Parameter, Section } from "../../model/registry.ts";
import { conform } from "../../syntax/conform.ts";
import type { FindingLog } from "../../syntax/finding.ts";
import { child, entriesOf, itemsOf, type Node, textOf } from "../../syntax/node.ts";
import { list, map, object, required, type Shape, text } from "../../syntax/shape.ts";
import { compareText } from "../../util/collections.ts";
import { typeText } from "./review/check/type-text.ts";
import { parameterOf, parseListedType } from "./review/signatures/listed-type.ts";

interface Reply {
  role: string;
  item: Shape;
  offerOf(item: Node): Offer;
}

const word = text({ verbatim: true });
const field = (item: Node, key: string): string => textOf(child(item, key)) ?? "";

/** By the key that holds the list. */
const REPLIES: Readonly<Record<string, Reply>> = {
  modules: {
    role: "module",
    item: object({ name: required(word), version: word, inputs: map(word), outputs: map(word) }, { open: true }),
    offerOf: (item) => ({
      id: field(item, "name"),
      versions: [field(item, "version")],
      parameters: portsOf(child(item, "inputs")),
      outputs: portsOf(child(item, "outputs")),
    }),
  },
  namespaces: { role: "namespace", item: word, offerOf: (item) => ({ id: textOf(item) ?? "" }) },
  functions: {
    role: "function",
    item: object({ qualifiedName: required(word), params: required(list(word)), returns: word }, { open: true }),
    offerOf: (item) => ({
      id: field(item, "qualifiedName"),
      parameters: itemsOf(child(item, "params")).map((parameter) => parameterOf(textOf(parameter) ?? "")),
      returns: field(item, "returns"),
    }),
  },
};

export function readListing(root: Node, log: FindingLog): Section[] | undefined {
  const given = Object.entries(REPLIES).filter(([key]) => child(root, key)?.type === "list");
  const keys = [...entriesOf(root).keys()];
  if (given.length === 0 || keys.includes("plugins") || keys.includes("features")) return undefined;
  return given.map(([key, { role, item, offerOf }]) => {
    const items = itemsOf(conform(child(root, key) as Node, list(item), log, { nullField: "absent" }));
    return { sort: "plugin", role, offers: items.map((each) => ({ ...offerOf(each), at: each.at })) };
  });
}

/** The server prints these in no fixed order, and their types as Scala values. */
function portsOf(ports: Node | undefined): Parameter[] | undefined {
  if (!ports) return undefined;
  return Array.from(entriesOf(ports), ([name, node]) => {
    const written = textOf(node) ?? "";
    const type = parseListedType(written);
    return { name, type: type ? typeText(type) : written };
  }).sort((a, b) => compareText(a.name, b.name));
}
