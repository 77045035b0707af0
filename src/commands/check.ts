import { targetsForRest } from "../config/detect.ts";
import { chooseTargets, nothingToCheck, resolveConfig, type Selection } from "../config/resolve.ts";
import { unclaimedAmong } from "../config/unclaimed.ts";
import type { Config, Target } from "../model/config.ts";
import { filesOf, type Reading } from "../model/reading.ts";
import type { CheckedTarget } from "../plan/check/check-result.ts";
import { runChecks } from "../plan/check/run-checks.ts";
import { type Validator, withValidation } from "../plan/check/validation.ts";
import { narrowedToFiles, verdictOn } from "../plan/check/verdict.ts";
import { Graph } from "../plan/graph/graph.ts";
import {
  contextOf,
  linksByPath,
  readFiles,
  readWhole,
  scopeOf,
  sharedInputsOf,
  withLinked,
} from "../plan/read/read-files.ts";
import type { Review, UncheckedFile } from "../plan/result.ts";
import { withUnchecked } from "../plan/unchecked.ts";
import type { Files } from "../snapshot/files.ts";
import { select } from "../snapshot/glob.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { formatOf } from "../syntax/dialect.ts";
import { child } from "../syntax/node.ts";
import { UsageError } from "../util/errors.ts";
import { code, codeList } from "../util/words.ts";
import { type ValidateOption, validatorOf } from "./validator.ts";

export interface CheckOptions extends Selection, ValidateOption {
  /** Files or folders to check. Default: every target. */
  paths?: readonly string[];
}

/** Validates the working tree. */
export async function check(workspace: Workspace, options: CheckOptions = {}): Promise<Review> {
  const files = await workspace.workingTree();
  if (options.paths?.length) return checkNamed(workspace, files, options.paths, options);
  const config = await resolveConfig(workspace, [files], options);
  // Where a config lists the targets, it has chosen, and the rest of the repository is not searched.
  const isSearched = !child(config.written, "targets") && !options.targets?.length;
  const unclaimed = isSearched ? await unclaimedAmong(files.paths, [files], config) : [];
  if (config.targets.length === 0) throw nothingToCheck(unclaimed);
  const chosen = new Set(chooseTargets(config, options, [files]));
  const readings = await Promise.all(withLinked([...chosen], config.targets).map((target) => readWhole(target, files)));
  const asked = readings.filter(({ target }) => chosen.has(target));
  const checkedTargets = await runChecks(asked, new Graph(readings, files));
  const validator = await validatorOf(options, { root: workspace.root, config, files });
  return reviewOf(checkedTargets, validator, config, { unclaimed, notices: [] });
}

async function reviewOf(
  checkedTargets: readonly CheckedTarget[],
  validator: Validator | undefined,
  { policy }: Config,
  { unclaimed, notices }: { unclaimed: UncheckedFile[]; notices: string[] },
): Promise<Review> {
  const validated: CheckedTarget[] = [];
  for (const checked of checkedTargets) validated.push(await withValidation(checked, validator));
  return { schemaVersion: 1, command: "check", ...withUnchecked(verdictOn(validated, policy), unclaimed), notices };
}

/** Checks what a plan would check if just these paths had changed. */
async function checkNamed(
  workspace: Workspace,
  files: Snapshot,
  typed: readonly string[],
  selection: CheckOptions,
): Promise<Review> {
  const operands = typed.map((name) => ({ name, paths: pathsOf(name, workspace, files) }));
  const named = new Set(operands.flatMap(({ paths }) => paths));
  const { config, unclaimed } = await configFor(workspace, files, named, selection);
  if (config.targets.length === 0) throw nothingToCheck(unclaimed);
  const chosen = new Set(chooseTargets(config, selection, [files]));
  const parts = await Promise.all(
    withLinked([...chosen], config.targets).map((target) => readPart(target, config, files, named)),
  );

  const asked = parts.filter(({ reading, used }) => chosen.has(reading.target) && used.length > 0);
  const readingsOf = (some: readonly Part[]): Reading[] => some.map(({ reading }) => reading);
  const covered = new Set(asked.flatMap(({ used }) => used));
  const strays = operands.filter(({ paths }) => !paths.some((path) => covered.has(path))).map(({ name }) => name);
  if (asked.length === 0) {
    throw new UsageError(
      `There is nothing to check: no target has ${codeList(strays, "or")}. Add it to a target's \`files\`.`,
    );
  }

  const checkedTargets = (await runChecks(readingsOf(asked), new Graph(readingsOf(parts), files))).map(
    (checked, index) => {
      const { counted } = asked[index] as Part;
      return counted ? narrowedToFiles(checked, counted) : checked;
    },
  );
  const notices = strays.length > 0 ? [`No target has ${codeList(strays, "or")}, so nothing there was checked.`] : [];
  const validator = await validatorOf(selection, { root: workspace.root, config, files, only: named });
  return reviewOf(checkedTargets, validator, config, { unclaimed, notices });
}

function pathsOf(name: string, workspace: Workspace, files: Files): readonly string[] {
  const path = workspace.relative(name);
  if (path === undefined)
    throw new UsageError(`${code(name)} lies outside ${code(workspace.root)}. Run pipegate from its project.`);
  const found = files.has(path) ? [path] : files.under(path);
  if (found.length === 0) throw new UsageError(`${code(name)} does not exist, is empty, or git ignores it.`);
  return found;
}

/** Where no config lists the targets, a named file of no known kind is still checked as YAML, JSON or TOML. */
async function configFor(
  workspace: Workspace,
  files: Files,
  named: ReadonlySet<string>,
  selection: Selection,
): Promise<{ config: Config; unclaimed: UncheckedFile[] }> {
  let config = await resolveConfig(workspace, [files], selection, (path) => named.has(path));
  if (child(config.written, "targets")) return { config, unclaimed: [] };
  if (named.has(config.file ?? "")) config = await resolveConfig(workspace, [files], selection);
  const unclaimed = await unclaimedAmong(named, [files], config);
  const claimed = new Set([
    ...config.targets.flatMap((target) => select(files, target.files)),
    ...unclaimed.map(({ file }) => file),
  ]);
  const rest = [...named].filter((path) => formatOf(path) && !claimed.has(path));
  return { config: { ...config, targets: [...config.targets, ...(await targetsForRest(rest))] }, unclaimed };
}

/** What the named paths call for of one target. */
interface Part {
  reading: Reading;
  /** The named paths that bear on it. */
  used: string[];
  /** The files whose findings count, where more had to be read than was asked for. */
  counted?: ReadonlySet<string>;
}

async function readPart(target: Target, config: Config, files: Files, named: ReadonlySet<string>): Promise<Part> {
  const isNamed = (path: string): boolean => named.has(path);
  const shared = [config.file ?? "", ...(await sharedInputsOf(target, files))].filter(isNamed);
  const context = contextOf(target, files);
  const readsAll = shared.length > 0 || linksByPath(target);
  const reading = await readFiles(target, context, readsAll ? context.paths : await scopeOf(target, context, named));
  const concerned = reading.models.map(filesOf).flatMap((group) => (group.some(isNamed) ? group : []));
  const counted = readsAll && shared.length === 0 ? new Set(concerned) : undefined;
  return {
    reading,
    used: [...shared, ...[...concerned, ...(reading.unchecked?.keys() ?? [])].filter(isNamed)],
    counted,
  };
}
