import type { Target } from "../model/config.ts";
import type { Instance } from "../model/kind.ts";
import type { Files } from "../snapshot/files.ts";
import { FindingLog } from "../syntax/finding.ts";
import { fromPlain } from "../syntax/node.ts";
import { Source } from "../syntax/source.ts";
import { compareText, unique } from "../util/collections.ts";
import { escapeGlob, isWithin } from "../util/paths.ts";
import { ConfigError } from "./load.ts";
import { clueOf, FALLBACK_KIND, KIND_NAMES, loadKind } from "./systems.ts";
import { readTarget } from "./target.ts";

/** A target as `pipegate.yml` would spell it. */
export interface DetectedTarget extends Instance {
  name: string;
  kind: string;
}

/**
 * Recognises runtimes' files by name and shape, in one revision or across several. Only the paths that `isWanted`
 * accepts are opened, which keeps a plan from reading every JSON file in the repository.
 */
export async function detectInstances(
  revisions: readonly Files[],
  isWanted: (path: string) => boolean = () => true,
  home = ".",
): Promise<DetectedTarget[]> {
  const found = new Map<string, Omit<DetectedTarget, "name">>();
  for (const kind of KIND_NAMES) {
    const clue = clueOf(kind);
    for (const files of revisions) {
      const candidates = files.paths.filter((path) => clue?.test(path) && isWithin(home, path) && !isVendored(path));
      if (candidates.length === 0) continue;
      const sniff = async (path: string) => (isWanted(path) ? (await files.text(path)).source.text : undefined);
      for (const detected of (await (await loadKind(kind))?.detect?.({ files, candidates, sniff })) ?? []) {
        const identity = `${kind}:${detected.anchor}`;
        const later = found.get(identity);
        found.set(identity, {
          ...detected,
          kind,
          files: unique([...(later?.files ?? []), ...detected.files]),
          settings: { ...detected.settings, ...later?.settings },
          formerAnchors: detected.formerAnchors?.concat(later?.formerAnchors ?? []),
        });
      }
    }
  }
  const taken = new Map<string, number>();
  // Of two that would have one name, it stays with the one that an earlier release called so.
  const rankOf = ({ anchor, formerAnchors = [anchor] }: Instance): number => Number(!formerAnchors.includes(anchor));
  return [...found.values()]
    .sort((a, b) => rankOf(a) - rankOf(b) || compareText(a.anchor, b.anchor))
    .map((instance) => {
      const name = nameFor(instance);
      const count = (taken.get(name) ?? 0) + 1;
      taken.set(name, count);
      return { ...instance, name: count === 1 ? name : `${name}.${count}` };
    });
}

/** For each of the names that no instance has, the instance that took over the one that was called so. */
export function byFormerNames(instances: readonly DetectedTarget[], names: readonly string[]): DetectedTarget[] {
  return unique(names).flatMap((name) => {
    if (instances.some((instance) => instance.name === name)) return [];
    const wasCalledSo = ({ kind, formerAnchors = [] }: DetectedTarget): boolean =>
      formerAnchors.some((anchor) => [name, name.replace(/\.\d+$/, "")].includes(nameFor({ kind, anchor })));
    const heir = instances.find(wasCalledSo);
    return heir ? [{ ...heir, name }] : [];
  });
}

export async function targetOf({ name, kind, files, root, settings }: Omit<DetectedTarget, "anchor">): Promise<Target> {
  const log = new FindingLog(new Source(name, ""));
  const target = await readTarget(name, fromPlain({ kind, files, root, ...settings }), ".", log);
  if (!target) throw new ConfigError(log.findings);
  return target;
}

/** One target of the files that no kind claimed, if there are any. */
export async function targetsForRest(paths: readonly string[]): Promise<Target[]> {
  if (paths.length === 0) return [];
  return [await targetOf({ name: FALLBACK_KIND, kind: FALLBACK_KIND, files: paths.map(escapeGlob), root: "." })];
}

export function isVendored(path: string): boolean {
  return /(^|\/)node_modules\//.test(path);
}

function nameFor({ kind, anchor }: Pick<DetectedTarget, "kind" | "anchor">): string {
  const words = anchor.replace(/\.(json|toml|ya?ml)$/i, "").match(/[\p{L}\p{N}_]+/gu) ?? [];
  return [kind, ...words.filter((word) => word !== kind)].join("-").slice(0, 90);
}
