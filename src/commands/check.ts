import type { Target } from "../config/config.ts";
import { targetOf } from "../config/detect.ts";
import { chooseTargets, resolveConfig, type Selection } from "../config/resolve.ts";
import { inspect } from "../plan/check/inspect.ts";
import { narrowed, verdictOn } from "../plan/check/verdict.ts";
import { Graph } from "../plan/graph/graph.ts";
import { contextOf, linksByPath, type Reading, readFiles, scopeOf, withLinked } from "../plan/reading.ts";
import type { Review } from "../plan/result.ts";
import type { Files } from "../snapshot/files.ts";
import { select } from "../snapshot/glob.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { formatOf } from "../syntax/dialect.ts";
import { UsageError } from "../util/errors.ts";
import { escapeGlob } from "../util/paths.ts";
import { code, codeList } from "../util/words.ts";

export interface CheckOptions extends Selection {
  /** Files or folders to check. Default: every target. */
  paths?: readonly string[];
}

/** Validates the working tree. */
export async function check(workspace: Workspace, options: CheckOptions = {}): Promise<Review> {
  const files = await workspace.workingTree();
  const named = options.paths?.length ? namedFiles(workspace, files, options.paths) : undefined;
  const found = await resolveConfig(workspace, [files], options, named && ((path) => named.has(path)));
  const config = named && !found.file ? { ...found, targets: await withGeneric(found.targets, named, files) } : found;
  const chosen = chooseTargets(config, options, [files]);
  const readings = await Promise.all(withLinked(chosen, config.targets).map((target) => read(target, files, named)));

  const isAsked = (reading: Reading): boolean =>
    chosen.includes(reading.target) && (!named || concerns(reading, named).length > 0);
  const asked = readings.filter(isAsked);
  const covered = new Set(asked.flatMap((reading) => (named ? concerns(reading, named) : [])));
  const strays = [...(named ?? [])].filter((path) => !covered.has(path) && path !== config.file);
  if (asked.length === 0 && !named?.has(config.file ?? "")) {
    throw new UsageError(
      `There is nothing to check: no target has ${codeList(strays, "or")}. Add it to a target's \`files\`.`,
    );
  }

  const inspections = (await inspect(asked, new Graph(readings, files))).map((inspection) =>
    named && linksByPath(inspection.reading.target)
      ? narrowed(inspection, inFilesOf(inspection.reading, named))
      : inspection,
  );
  const notices = strays.length > 0 ? [`No target has ${codeList(strays, "or")}, so nothing there was checked.`] : [];
  return { schemaVersion: 1, command: "check", ...verdictOn(inspections, config.policy), notices };
}

function namedFiles(workspace: Workspace, files: Files, typed: readonly string[]): Set<string> {
  return new Set(
    typed.flatMap((name) => {
      const path = workspace.relative(name);
      if (path === undefined)
        throw new UsageError(`${code(name)} lies outside ${code(workspace.root)}. Run pipegate from its project.`);
      const found = files.has(path) ? [path] : files.under(path);
      if (found.length === 0) throw new UsageError(`${code(name)} does not exist, is empty, or git ignores it.`);
      return found;
    }),
  );
}

/** With no config, a named file of no known kind is still checked as YAML, JSON or TOML. */
async function withGeneric(
  detected: readonly Target[],
  named: ReadonlySet<string>,
  files: Files,
): Promise<readonly Target[]> {
  const claimed = new Set(detected.flatMap((target) => select(files, target.files)));
  const rest = [...named].filter((path) => formatOf(path) && !claimed.has(path));
  if (rest.length === 0) return detected;
  return [...detected, await targetOf({ name: "generic", kind: "generic", files: rest.map(escapeGlob), root: "." })];
}

async function read(target: Target, files: Files, named: ReadonlySet<string> | undefined): Promise<Reading> {
  const context = contextOf(target, files);
  if (!named || linksByPath(target) || sharedInputsOf(target).some((path) => named.has(path)))
    return readFiles(target, context);
  return readFiles(target, context, await scopeOf(target, context, named));
}

function sharedInputsOf({ schema, contracts }: Target): string[] {
  return schema === undefined ? [...contracts.registry] : [schema, ...contracts.registry];
}

/** The named files that went into the reading. */
function concerns({ target, models }: Reading, named: ReadonlySet<string>): string[] {
  const used = [...sharedInputsOf(target), ...models.flatMap(({ source, inputs = [] }) => [source.file, ...inputs])];
  return used.filter((path) => named.has(path));
}

function inFilesOf({ models }: Reading, named: ReadonlySet<string>): (finding: { file: string }) => boolean {
  const groups = models.map(({ source, inputs = [] }) => [source.file, ...inputs]);
  const wanted = new Set(groups.filter((group) => group.some((path) => named.has(path))).flat());
  return ({ file }) => wanted.has(file) || named.has(file);
}
