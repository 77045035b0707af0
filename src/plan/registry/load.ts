import type { Target } from "../../model/config.ts";
import type { PlacedRegistry } from "../../model/kind.ts";
import { Registry, type Section } from "../../model/registry.ts";
import type { Files } from "../../snapshot/files.ts";
import { type Finding, FindingLog, isError } from "../../syntax/finding.ts";
import type { Node } from "../../syntax/node.ts";
import type { Parsed } from "../../syntax/parse.ts";
import { groupBy } from "../../util/collections.ts";
import { Merger } from "./merge.ts";
import { isOwnFormat, readOwnFormat } from "./own-format.ts";

/** There is no registry when one of its documents has an error. */
export interface LoadedRegistry {
  registry?: Registry;
  findings: Finding[];
}

type Owner = Pick<Target, "kind" | "contracts">;

export async function loadRegistry(
  files: Files,
  target: Owner,
  paths = target.contracts.registry,
): Promise<LoadedRegistry> {
  return readRegistry(await Promise.all(paths.map((path) => files.parse(path))), target);
}

/** Each of the target's different registries. */
export async function loadRegistries(files: Files, target: Target): Promise<PlacedRegistry[]> {
  const placements = [...(target.environments ?? [["", target] as const])];
  const alike = groupBy(placements, ([, { contracts }]) => contracts.registry.join("\0"));
  const placed: PlacedRegistry[] = [];
  for (const [paths, same] of alike) {
    const registry = paths && (await loadRegistry(files, { ...target, ...same[0]?.[1] })).registry;
    if (registry) placed.push({ registry, environments: alike.size > 1 ? same.map(([name]) => name) : undefined });
  }
  return placed;
}

/** Merges files, or a runtime's answers. */
export async function readRegistry(
  listings: readonly Parsed[],
  target: Owner,
  { isAnswer = false } = {},
): Promise<LoadedRegistry> {
  const merger = new Merger();
  const findings: Finding[] = [];
  for (const { source, roots, readable, ...parsed } of listings) {
    const log = new FindingLog(source, parsed.findings);
    if (readable && roots.length === 0)
      log.error("schema/required", 0, "The registry is empty. List the runtime's `plugins` and `features`.");
    for (const root of roots) {
      const sections = (await foreignSectionsOf(root, target, log)) ?? readOwnFormat(root, log, isAnswer);
      for (const section of sections) merger.add(section, log);
    }
    for (const finding of log.findings) findings.push(finding);
  }
  const registry = findings.some(isError) ? undefined : new Registry(merger.sections(), target.kind.canonicalId);
  return { registry, findings };
}

async function foreignSectionsOf(root: Node, { contracts }: Owner, log: FindingLog): Promise<Section[] | undefined> {
  for (const read of isOwnFormat(root) ? [] : await contracts.registryFormats()) {
    const sections = read(root, log);
    if (sections) return sections;
  }
  return undefined;
}
