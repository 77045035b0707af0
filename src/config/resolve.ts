import { type Config, DEFAULT_POLICY, placementsOf, registriesOf, type Target } from "../model/config.ts";
import type { UncheckedFile } from "../plan/result.ts";
import type { Files } from "../snapshot/files.ts";
import { includes, matching, select } from "../snapshot/glob.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { child } from "../syntax/node.ts";
import { UsageError } from "../util/errors.ts";
import { foldersAbove, isWithin } from "../util/paths.ts";
import { code, codeList, didYouMean, listOf } from "../util/words.ts";
import { byFormerNames, detectInstances, targetOf } from "./detect.ts";
import { requireEnvironment } from "./environments.ts";
import { loadConfig } from "./load.ts";
import { FALLBACK_KIND } from "./systems.ts";

/** The settings that choose what a command works on. */
export interface Selection {
  config?: string;
  targets?: readonly string[];
  /** Where a command deals with one, the default is `production`. */
  environment?: string;
}

export const NO_CONFIG: Config = {
  home: ".",
  targets: [],
  environments: new Map(),
  policy: DEFAULT_POLICY,
  alerts: {},
};

/** The first revision's config, with detected targets if it lists none. `isWanted` narrows detection. */
export async function resolveConfig(
  workspace: Workspace,
  revisions: readonly [Files, ...Files[]],
  selection: Selection,
  isWanted?: (path: string) => boolean,
): Promise<Config> {
  const config = (await loadConfig(workspace, revisions[0], selection.config)) ?? NO_CONFIG;
  if (config.targets.length > 0) return config;
  const instances = await detectInstances(revisions, selection.targets?.length ? undefined : isWanted, config.home);
  const renamed = byFormerNames(instances, selection.targets ?? []);
  return { ...config, targets: await Promise.all([...instances, ...renamed].map(targetOf)) };
}

export function nothingToCheck(unchecked: readonly UncheckedFile[] = []): UsageError {
  const named = unchecked.map(({ file, reason }) => `${code(file)} (${reason})`);
  if (named.length > 0) {
    return new UsageError(`Nothing could be checked: ${listOf(named, "and", 4)}. Check the files that they become.`);
  }
  return new UsageError(
    "There is nothing to check: no pipegate.yml lists a target, and no file is of a kind that pipegate recognises. " +
      `Run pipegate init, or add a target of kind ${FALLBACK_KIND} for any YAML, JSON or TOML.`,
  );
}

/** The named targets, or all. Each of their globs must match a file in one of the revisions. */
export function chooseTargets(config: Config, selection: Selection, revisions: readonly Snapshot[]): Target[] {
  const chosen = namedTargets(config, selection);
  if (child(config.written, "targets")) for (const target of chosen) requireMatches(target, revisions);
  return chosen;
}

/** The same, whatever files there are. */
export function namedTargets(config: Config, { targets: names = [], environment }: Selection): Target[] {
  // Without declared ones, a review takes any name, as it has no use for it.
  if (environment !== undefined && config.environments.size > 0) requireEnvironment(config, environment);
  const known = config.targets.map((target) => target.name);
  if (known.length === 0) throw nothingToCheck();
  for (const name of names) {
    if (known.includes(name)) continue;
    throw new UsageError(
      `There is no target ${code(name)}.${didYouMean(name, known) || ` There are ${codeList(known)}.`}`,
    );
  }
  return config.targets.filter((target) => names.length === 0 || names.includes(target.name));
}

function requireMatches(target: Target, revisions: readonly Snapshot[]): void {
  for (const path of [target.schema ?? [], registriesOf(target)].flat()) {
    if (revisions[0]?.has(path)) continue;
    const isFetched = placementsOf(target).some(({ contracts }) => contracts.registry[0] === path);
    const advice = isFetched ? " `pipegate registry` writes it, where the runtime can be asked." : "";
    throw new UsageError(
      `The file ${code(path)} of target ${code(target.name)} does not exist, or git ignores it.${advice}`,
    );
  }
  for (const pattern of includes(target.files)) {
    if (revisions.some((files) => matching(files, pattern).length > 0)) continue;
    const advice = revisions[0] ? adviceOn(pattern, revisions[0]) : "";
    throw new UsageError(`The pattern ${code(pattern)} of target ${code(target.name)} matches no file.${advice}`);
  }
  const [latest, ...earlier] = revisions;
  const selected = latest ? select(latest, target.files) : [];
  const outside = target.deploy && selected.find((path) => !isWithin(target.root, path));
  if (outside) {
    throw new UsageError(
      `${code(outside)} lies outside ${code(target.root)}, the \`root\` of target ${code(target.name)}, where published paths start.`,
    );
  }
  if (selected.length === 0 && !earlier.some((files) => select(files, target.files).length > 0)) {
    throw new UsageError(
      `The patterns of target ${code(target.name)} exclude every file. Loosen one that starts with !.`,
    );
  }
}

function adviceOn(pattern: string, files: Snapshot): string {
  if (/\\[\w*]/.test(pattern)) return " Separate folders with /, on Windows too.";
  const folders = [...foldersAbove(pattern)];
  for (const folder of folders) {
    const problem = files.entries.get(folder)?.problem;
    if (problem) return ` See ${code(folder)}: ${problem}`;
  }
  const missing = folders.findLast((folder) => !/[*?{[]/.test(folder) && files.under(folder).length === 0);
  const suggestion = missing && didYouMean(missing, new Set(files.paths.flatMap((path) => [...foldersAbove(path)])));
  return suggestion || " Patterns start at the folder of pipegate.yml, match letter case, and skip what git ignores.";
}
