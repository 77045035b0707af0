import type { Use } from "../../model/component.ts";
import type { Contracts } from "../../model/config.ts";
import type { Listing, ListingEntry, Offer, Registry, RegistryFormat } from "../../model/registry.ts";
import type { Files } from "../../snapshot/files.ts";
import { conform } from "../../syntax/conform.ts";
import { type Finding, FindingLog, isError } from "../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type Node, textOf } from "../../syntax/node.ts";
import { described, either, list, map, nothing, object, text } from "../../syntax/shape.ts";
import { code } from "../../util/words.ts";

const word = text({ verbatim: true });
const offers = either(map(either(word, object({ version: word, type: word }), nothing)), list(word));

export const registryFields = {
  $schema: text(),
  plugins: described("Each plugin's id, with its contract version, or its version and type, or nothing.", offers),
  features: described("Each feature's id, with its contract version, or its version and type, or nothing.", offers),
};

/** Merges the files. There is no registry when one of them has an error. */
export async function loadRegistry(
  files: Files,
  { registry: paths, registryFormats }: Contracts,
): Promise<{ registry?: Registry; findings: Finding[] }> {
  const registry: Registry = {};
  const findings: Finding[] = [];
  for (const parsed of await Promise.all(paths.map((path) => files.parse(path)))) {
    const log = new FindingLog(parsed.source, parsed.findings);
    if (parsed.readable && parsed.roots.length === 0) {
      log.error("schema/required", 0, "The registry is empty. List the runtime's `plugins` and `features`.");
    }
    for (const root of parsed.roots) {
      const { sorts, entries } = readListing(root, root.type === "map" ? [] : await registryFormats(), log);
      for (const sort of sorts) registry[sort] ??= new Map();
      for (const entry of entries) merge(registry[entry.sort] as Map<string, Offer>, entry, log);
    }
    for (const finding of log.findings) findings.push(finding);
  }
  return { registry: findings.some(isError) ? undefined : registry, findings };
}

function readListing(root: Node, formats: readonly RegistryFormat[], log: FindingLog): Listing {
  for (const read of formats) {
    const listing = read(root, log);
    if (listing) return listing;
  }
  return readOwn(root, log);
}

/** A file in pipegate's own format lists everything, so a section that it lacks is empty. */
function readOwn(root: Node, log: FindingLog): Listing {
  const conformed = conform(root, object(registryFields), log, { nullField: "absent" });
  const sorts: Use["sort"][] = ["plugin", "feature"];
  const entries = sorts.flatMap((sort) => {
    const section = child(conformed, `${sort}s`);
    const bare = itemsOf(section).map((item) => ({ sort, id: textOf(item) ?? "", offer: {}, at: item.at }));
    const versioned = Array.from(entriesOf(section), ([id, value]) => {
      const offer = { version: textOf(child(value, "version") ?? value), type: textOf(child(value, "type")) };
      return { sort, id, offer, at: keyOf(value) };
    });
    return [...bare, ...versioned];
  });
  return { sorts, entries };
}

function merge(offers: Map<string, Offer>, { sort, id, offer, at }: ListingEntry, log: FindingLog): void {
  const merged = { ...offers.get(id) };
  for (const field of ["version", "type"] as const) {
    const [earlier, later] = [merged[field], offer[field] || undefined];
    if (earlier && later && earlier !== later) {
      const message = `The ${sort} ${code(id)} has ${field} ${code(later)} here and ${code(earlier)} in an earlier entry. Keep one.`;
      log.error("contract/registry", at, message);
    }
    merged[field] = earlier ?? later;
  }
  offers.set(id, merged);
}
