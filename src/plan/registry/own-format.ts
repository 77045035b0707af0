// pipegate's own format of a registry, which people write and `pipegate registry` prints.
import type { Offer, Section, Topic } from "../../model/registry.ts";
import { conform } from "../../syntax/conform.ts";
import type { FindingLog } from "../../syntax/finding.ts";
import { child, entriesOf, isScalar, itemsOf, keyOf, type Node, textOf, toPlain } from "../../syntax/node.ts";
import {
  boolean,
  described,
  either,
  list,
  map,
  nothing,
  object,
  required,
  text,
  type ValueOf,
} from "../../syntax/shape.ts";

const word = text({ verbatim: true });
const parameters = list(object({ name: required(word), type: word, required: boolean }));
const entry = object({
  version: word,
  versions: described("When the runtime has several.", list(word)),
  type: word,
  aliases: described("Other names that find it.", list(word)),
  parameters: described("What it takes, in the order of a call.", parameters),
  outputs: described("What it gives, by name.", parameters),
  returns: described("The type of a call's result.", word),
});
const offers = either(map(either(word, entry, nothing)), list(word));

export const registryFields = {
  $schema: text(),
  partial: described("It says nothing of the sections that it lacks. Default: the runtime has none of those.", boolean),
  plugins: described("Each plugin's id, with its contract version, or with more about it, or with nothing.", offers),
  features: described("Each feature's id, in the same way.", offers),
  roles: described("The plugins of each role, such as source and sink, in the same way.", map(offers)),
};

export function isOwnFormat(root: Node): boolean {
  return root.type === "map" && [...root.entries.keys()].every((key) => Object.hasOwn(registryFields, key));
}

/** A runtime's answer is `partial` unless it says otherwise. */
export function readOwnFormat(root: Node, log: FindingLog, isAnswer: boolean): Section[] {
  const conformed = conform(root, object(registryFields), log, { nullField: "absent" });
  const isPartial = (textOf(child(conformed, "partial")) ?? String(isAnswer)).toLowerCase() === "true";
  const sorts = (["plugin", "feature"] as const).filter((sort) => !isPartial || child(root, `${sort}s`));
  return [
    ...sorts.map((sort) => sectionOf({ sort }, child(conformed, `${sort}s`))),
    ...Array.from(entriesOf(child(conformed, "roles")), ([role, node]) => sectionOf({ sort: "plugin", role }, node)),
  ];
}

function sectionOf(topic: Topic, node: Node | undefined): Section {
  const bare = itemsOf(node).map((item) => ({ id: textOf(item) ?? "", at: item.at }));
  const keyed = Array.from(entriesOf(node), ([id, value]) => ({ ...offerOf(id, value), at: keyOf(value) }));
  return { ...topic, offers: [...bare, ...keyed] };
}

function offerOf(id: string, node: Node): Offer {
  const written = isScalar(node) ? { version: textOf(node) } : (toPlain(node) as ValueOf<typeof entry>);
  const { version, versions = [], ...rest } = written;
  return { id, ...rest, versions: version ? [version, ...versions] : versions };
}
