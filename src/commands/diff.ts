import fs from "node:fs";
import path from "node:path";
import { detectInstances, targetOf, targetsForRest } from "../config/detect.ts";
import { loadConfig } from "../config/load.ts";
import { chooseTargets, NO_CONFIG, resolveConfig, type Selection } from "../config/resolve.ts";
import { FALLBACK_KIND } from "../config/systems.ts";
import { CONFIG_NAMES } from "../config/workspace.ts";
import type { Config, Target } from "../model/config.ts";
import { diffRevisions } from "../plan/diff-revisions.ts";
import { readWhole } from "../plan/read/read-files.ts";
import type { TargetPair } from "../plan/read/scope.ts";
import type { Plan } from "../plan/result.ts";
import { readBounded } from "../snapshot/disk.ts";
import { select } from "../snapshot/glob.ts";
import { changedPaths, Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { formatOf } from "../syntax/dialect.ts";
import { unique } from "../util/collections.ts";
import { UsageError } from "../util/errors.ts";
import { escapeGlob } from "../util/paths.ts";
import { code } from "../util/words.ts";

export interface DiffOptions extends Selection {
  before: string;
  after: string;
}

type Sides = readonly [base: Snapshot, head: Snapshot];

/** Compares two files or two folders: as a target's, if one is named or has either file, and otherwise by their shape. */
export async function diff(workspace: Workspace, options: DiffOptions): Promise<Plan> {
  const { before, after } = options;
  const areFolders = isFolder(workspace, before);
  if (areFolders !== isFolder(workspace, after))
    throw new UsageError("One is a file and the other a folder. Compare two of a kind.");
  const [one, other] = [workspace.absolute(before), workspace.absolute(after)];
  const { config, target } = await settingsFor(workspace, options);
  const sides = areFolders
    ? await Promise.all([workspace.folder(one), workspace.folder(other)])
    : await fileSnapshots(one, other);
  const [base, head] = sides;
  await Promise.all(sides.flatMap((side) => side.paths.map((file) => side.digest(file))));

  const pairs = (target ? [lent(target, sides)] : await detected(sides)).map(
    (each): TargetPair => ({
      before: areFolders ? each : inOwnFormat(each, one),
      after: areFolders ? each : inOwnFormat(each, other),
      reconfigured: true,
    }),
  );
  const changed = changedPaths(base, head);
  const result = await diffRevisions({ base, head, changed, pairs, isChosen: () => true, policy: config.policy });
  return { ...result, base: before, head: after };
}

function isFolder(workspace: Workspace, typed: string): boolean {
  const stat = fs.statSync(workspace.absolute(typed), { throwIfNoEntry: false });
  if (!stat) throw new UsageError(`${code(typed)} does not exist.`);
  return stat.isDirectory();
}

/** The project's config holds even when no target does, as its `policy.mask` names secrets. */
async function settingsFor(workspace: Workspace, options: DiffOptions): Promise<{ config: Config; target?: Target }> {
  const isAsked = Boolean(options.targets?.length || options.config);
  // Without a config there is no call to list the working folder, which may be anyone's home.
  if (!isAsked && !hasConfig(workspace)) return { config: NO_CONFIG };
  const files = await workspace.workingTree();
  const config = isAsked ? await resolveConfig(workspace, [files], options) : await loadConfig(workspace, files);
  if (!config) return { config: NO_CONFIG };
  const candidates = isAsked ? chooseTargets(config, options, [files]) : config.targets;
  const operands = [options.before, options.after].map((typed) => workspace.relative(typed));
  const owners = candidates.filter((target) => select(files, target.files).some((file) => operands.includes(file)));
  const [target, second] = owners.length > 0 || !isAsked ? owners : candidates;
  if (second) throw new UsageError("Two files are compared as one target's. Name it with --target.");
  return { config, target };
}

function hasConfig({ root, cwd }: Workspace): boolean {
  for (let folder = cwd; ; folder = path.dirname(folder)) {
    if (CONFIG_NAMES.some((name) => fs.existsSync(path.join(folder, name)))) return true;
    if (folder === root) return false;
  }
}

/** Both files go by one name, so that neither is a rename of the other: the name that tells the most. */
async function fileSnapshots(one: string, other: string): Promise<Sides> {
  const [old, now] = [readBounded(one), readBounded(other)];
  const under = (name: string): Sides => [Snapshot.of([[name, old]]), Snapshot.of([[name, now]])];
  const names = unique([path.basename(other), path.basename(one)]);
  const formats = unique(names.flatMap((name) => formatOf(name) ?? []));
  for (const sides of formats.length > 1 ? [] : names.map(under)) {
    if ((await detectInstances(sides)).length > 0) return sides;
  }
  return under(names.find(formatOf) ?? (names[0] as string));
}

/** What a kind cannot check, such as a template, can still be compared as any other file is. */
async function detected([base, head]: Sides): Promise<Target[]> {
  const targets = await Promise.all(
    (await detectInstances([head, base])).map(async (instance) => {
      const target = await targetOf(instance);
      const readings = await Promise.all([base, head].map((side) => readWhole(target, side)));
      const unchecked = readings.flatMap((reading) => [...(reading.unchecked?.keys() ?? [])]);
      return { ...target, files: [...target.files, ...unchecked.map((file) => `!${escapeGlob(file)}`)] };
    }),
  );
  const selected = targets.map(({ files }) => [...select(base, files), ...select(head, files)]);
  const claimed = new Set(selected.flat());
  const rest = unique([...base.paths, ...head.paths]).filter((file) => !claimed.has(file));
  return [...targets.filter((_, index) => selected[index]?.length), ...(await targetsForRest(rest))];
}

/** The target's way of comparing. Its patterns hold for two copies of the project; anything else is read whole. */
function lent(target: Target, sides: Sides): Target {
  const fits = sides.some((side) => select(side, target.files).length > 0);
  return { ...target, ...(fits ? {} : { files: ["**"], root: "." }), deploy: undefined, environments: undefined };
}

/** A file that was converted, from TOML to YAML say, is still read by its own extension. */
function inOwnFormat(target: Target, file: string): Target {
  if (target.kindName !== FALLBACK_KIND) return target;
  const settings = target.settings as { format?: string };
  return { ...target, settings: { ...settings, format: settings.format ?? formatOf(file) } };
}
