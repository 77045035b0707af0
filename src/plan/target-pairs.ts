import type { Config, Target } from "../model/config.ts";
import type { Files } from "../snapshot/files.ts";
import { includes, matching, select } from "../snapshot/glob.ts";
import { isEqual } from "../syntax/equality.ts";
import { child } from "../syntax/node.ts";
import { formatPath } from "../syntax/path.ts";
import { unique } from "../util/collections.ts";
import { escapeGlob } from "../util/paths.ts";
import { code, codeList } from "../util/words.ts";
import { diffFields } from "./diff/fields.ts";
import type { Revisions, TargetPair } from "./read/scope.ts";

/** Pairs today's targets with how the base had them. `earlier` is the base's config, if it had a usable one. */
export function pairTargets(targets: readonly Target[], config: Config, earlier: Config | undefined): TargetPair[] {
  const reconfigured = isReconfigured(config, earlier);
  const formers = new Map(earlier?.targets.map((target) => [target.name, target]));
  return targets.map((after) => {
    const former = formers.get(after.name);
    if (!former) return { before: after, after, reconfigured };
    if (former.kind !== after.kind) return { before: { ...after, files: former.files }, after, reconfigured };
    // Settings that only say how to split the files apply to both sides, or every component would seem replaced.
    const settings = after.kind.settingsDescribeRuntime ? former.settings : after.settings;
    return { before: { ...former, keys: after.keys, settings }, after, reconfigured };
  });
}

/** True when the config says something else, or says it of another folder. */
export function isReconfigured(config: Config | undefined, earlier: Config | undefined): boolean {
  if (!config?.written || !earlier?.written) return config?.written !== earlier?.written;
  return config.home !== earlier.home || !isEqual(config.written, earlier.written);
}

/** A target that the config no longer lists still runs. Only those of its files that were deleted count as removed. */
export function droppedPairs(
  kept: readonly TargetPair[],
  earlier: Config | undefined,
  { base, head }: Revisions,
): TargetPair[] {
  const names = new Set(kept.map(({ after }) => after.name));
  const dropped = earlier?.targets.filter((target) => !names.has(target.name)) ?? [];
  const claimed = new Set(dropped.length > 0 ? kept.flatMap(({ before }) => select(base, before.files)) : []);
  return dropped.map((target) => {
    const deleted = select(base, target.files).filter((path) => !head.has(path) && !claimed.has(path));
    const contracts = { ...target.contracts, registry: [] };
    const remains = {
      ...target,
      files: deleted.map(escapeGlob),
      schema: undefined,
      contracts,
      validate: undefined,
      deploy: undefined,
      environments: undefined,
    };
    return { before: remains, after: remains, reconfigured: false };
  });
}

/** A change to the config can turn checks off, so the reviewer is told of it. */
export function configNotices(config: Config, earlier: Config | undefined): string[] {
  const [before, after] = [earlier?.written, config.written];
  if (!after)
    return before
      ? [`${code(earlier?.file ?? "")} was removed, so only the files that pipegate recognises are checked.`]
      : [];
  const file = code(config.file ?? "");
  if (!before) return [`${file} is new or was not valid before, so every target was checked in full.`];
  const paths = unique(diffFields(before, after, []).map(({ path }) => formatPath(path)));
  if (paths.length === 0) return [];
  const dropped = (earlier?.targets ?? []).filter(({ name }) => !child(after, "targets", name)).map(({ name }) => name);
  return [
    `${file} changed at ${codeList(paths)}. It decides what is checked and deployed, so review it too.`,
    ...dropped.map((name) => `The target ${code(name)} is no longer listed, so it is neither checked nor deployed.`),
  ];
}

/** A pattern whose last file goes passes this plan, and stops every run after the merge. */
export function emptiedNotices(targets: readonly Target[], config: Config, head: Files): string[] {
  return (child(config.written, "targets") ? targets : []).flatMap(({ name, files }) =>
    includes(files)
      .filter((pattern) => matching(head, pattern).length === 0)
      .map(
        (pattern) =>
          `The pattern ${code(pattern)} of target ${code(name)} no longer matches a file. ` +
          `Remove it from ${code(config.file ?? "")}, or the next run stops at it.`,
      ),
  );
}
