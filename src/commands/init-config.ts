// The config that `init` writes workflows for: the one that is there, or the targets of a new one.
import { type DetectedTarget, detectInstances } from "../config/detect.ts";
import { loadConfig, loadEarlierConfig, readConfig } from "../config/load.ts";
import { NO_CONFIG } from "../config/resolve.ts";
import { CONFIG_NAMES } from "../config/workspace.ts";
import type { Config } from "../model/config.ts";
import { globsFor } from "../scaffold/globs.ts";
import { guessTargets } from "../scaffold/guess-targets.ts";
import { keptWorkflows } from "../scaffold/kept-workflows.ts";
import type { Files } from "../snapshot/files.ts";
import { select } from "../snapshot/glob.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";

export interface ChosenConfig {
  file: string;
  config: Config;
  /** Empty when the file exists. Their paths start at the config's home. */
  instances: DetectedTarget[];
}

export async function chooseConfig(workspace: Workspace, files: Files, typed?: string): Promise<ChosenConfig> {
  const named = typed === undefined ? undefined : inside(workspace, typed);
  const config = named ? await namedConfig(workspace, files, named) : await loadConfig(workspace, files);
  const file = config?.file ?? named ?? (CONFIG_NAMES[0] as string);
  if (config) return { file, config, instances: [] };

  const home = folderGovernedBy(file) ?? ".";
  if (home !== "." && files.under(home).length > 0) {
    const near = await instancesIn(await workspace.folder(`${workspace.root}/${home}`));
    if (near.length > 0) return { file, config: { ...NO_CONFIG, home }, instances: near };
  }
  const instances = await instancesIn(files);
  if (instances.length > 0) return { file, config: NO_CONFIG, instances };
  throw new UsageError(
    "Nothing was written: there is no file of a kind that pipegate recognises, and no YAML, JSON or TOML that looks " +
      "like a service's config. Add your pipeline files first, or write a pipegate.yml that names them.",
  );
}

function inside(workspace: Workspace, typed: string): string {
  const file = workspace.relative(typed);
  if (file !== undefined) return file;
  throw new UsageError(
    `${code(typed)} lies outside the repository, where no workflow can read it. Name a path inside.`,
  );
}

/**
 * `two/pipegate.yml` governs `two`. But `--config` starts its patterns elsewhere, and it may have been written for that:
 * then they match only there, or a workflow runs it so.
 */
async function namedConfig(workspace: Workspace, files: Files, file: string): Promise<Config | undefined> {
  if (!files.has(file)) return undefined;
  const [home, typed] = [folderGovernedBy(file), `${workspace.root}/${file}`];
  if (!home) return loadConfig(workspace, files, typed);
  const own = async (): Promise<Config> => readConfig(await files.parse(file, { format: "yaml" }), home);
  const matches = ({ targets }: Config): boolean => targets.some((target) => select(files, target.files).length > 0);
  const asTyped = await loadEarlierConfig(workspace, files, typed);
  if (!asTyped || !matches(asTyped)) return own();
  const steps = (await keptWorkflows(files, (path) => files.has(path))).flatMap((workflow) => workflow.steps);
  const isInUse = steps.some(({ config, namedFrom }) => config === file && namedFrom === asTyped.home);
  return isInUse || !matches(await own()) ? asTyped : own();
}

/** The folder in which pipegate finds this file unaided. */
function folderGovernedBy(file: string): string | undefined {
  const name = CONFIG_NAMES.findLast((candidate) => `/${file}`.endsWith(`/${candidate}`));
  return name && (file.slice(0, -name.length - 1) || ".");
}

async function instancesIn(files: Files): Promise<DetectedTarget[]> {
  const detected = await detectInstances([files]);
  return detected.length > 0 ? detected.map((instance) => widened(instance, files)) : guessTargets(files.paths);
}

function widened(instance: DetectedTarget, files: Files): DetectedTarget {
  if (!instance.grows) return instance;
  const own = new Set(select(files, instance.files));
  const others = [...files.paths, ...CONFIG_NAMES].filter((path) => !own.has(path));
  return { ...instance, files: globsFor([...own], others, instance.root, { isFlat: instance.grows === "flat" }) };
}
