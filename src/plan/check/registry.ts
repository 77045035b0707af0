import type { Use } from "../../model/kind.ts";
import type { Files } from "../../snapshot/files.ts";
import { conform } from "../../syntax/conform.ts";
import { type Finding, FindingLog, isError } from "../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type Node, textOf } from "../../syntax/node.ts";
import { described, either, list, map, nothing, object, text } from "../../syntax/shape.ts";
import { code } from "../../util/words.ts";

/** What a runtime offers. A sort is absent when no file speaks of it. */
export type Registry = Partial<Record<Use["sort"], Map<string, Offer>>>;

export interface Offer {
  version?: string;
  type?: string;
}

const word = text({ verbatim: true });
const offers = either(map(either(word, object({ version: word, type: word }), nothing)), list(word));

export const registryFields = {
  $schema: text(),
  plugins: described("Each plugin's id, with its contract version, or its version and type, or nothing.", offers),
  features: described("Each feature's id, with its contract version, or its version and type, or nothing.", offers),
};

/** The lists that OLO's annotation processor writes. A plugin has an `id` there, and a feature a `name`. */
const generated = list(object({ id: word, name: word, contractVersion: word, contractType: word }, { open: true }));

type Listing = { sort: Use["sort"]; id: string; offer: Offer; at: number | undefined };

/** Merges the files. There is no registry when one of them has an error. */
export async function loadRegistry(
  files: Files,
  paths: readonly string[],
): Promise<{ registry?: Registry; findings: Finding[] }> {
  const registry: Registry = {};
  const findings: Finding[] = [];
  for (const parsed of await Promise.all(paths.map((path) => files.parse(path)))) {
    const log = new FindingLog(parsed.source, parsed.findings);
    if (parsed.readable && parsed.roots.length === 0) {
      log.error("schema/required", 0, "The registry is empty. List the runtime's `plugins` and `features`.");
    }
    for (const root of parsed.roots) {
      const { sorts, listings } = root.type === "list" ? readGenerated(root, log) : readOwn(root, log);
      for (const sort of sorts) registry[sort] ??= new Map();
      for (const listing of listings) merge(registry[listing.sort] as Map<string, Offer>, listing, log);
    }
    for (const finding of log.findings) findings.push(finding);
  }
  return { registry: findings.some(isError) ? undefined : registry, findings };
}

/** A file in pipegate's own format lists everything, so a section that it lacks is empty. */
function readOwn(root: Node, log: FindingLog): { sorts: Use["sort"][]; listings: Listing[] } {
  const conformed = conform(root, object(registryFields), log, { nullField: "absent" });
  const sorts: Use["sort"][] = ["plugin", "feature"];
  const listings = sorts.flatMap((sort) => {
    const section = child(conformed, `${sort}s`);
    const bare = itemsOf(section).map((item) => ({ sort, id: textOf(item) ?? "", offer: {}, at: item.at }));
    const versioned = Array.from(entriesOf(section), ([id, value]) => {
      const offer = { version: textOf(child(value, "version") ?? value), type: textOf(child(value, "type")) };
      return { sort, id, offer, at: keyOf(value) };
    });
    return [...bare, ...versioned];
  });
  return { sorts, listings };
}

function readGenerated(root: Node, log: FindingLog): { sorts: Use["sort"][]; listings: Listing[] } {
  const listings = itemsOf(conform(root, generated, log, { nullField: "absent" })).flatMap((item): Listing[] => {
    const id = textOf(child(item, "id") ?? child(item, "name"));
    if (id === undefined)
      log.error("schema/required", item, "This entry needs an `id` (a plugin) or a `name` (a feature).");
    const offer = { version: textOf(child(item, "contractVersion")), type: textOf(child(item, "contractType")) };
    return id === undefined ? [] : [{ sort: child(item, "id") ? "plugin" : "feature", id, offer, at: item.at }];
  });
  const byName = /features[^/]*$/i.test(log.source.file) ? "feature" : "plugin";
  return { sorts: listings.length > 0 ? listings.map(({ sort }) => sort) : [byName], listings };
}

function merge(offers: Map<string, Offer>, { sort, id, offer, at }: Listing, log: FindingLog): void {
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
