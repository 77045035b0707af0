// A project's `.dvc/config`.
import type { Files } from "../../../snapshot/files.ts";
import { cached } from "../../../util/collections.ts";
import { resolvePath } from "./paths.ts";

export interface ProjectConfig {
  /** `parsing.bool`: a false value gives `--no-name` instead of nothing. */
  negates: boolean;
  /** `parsing.list`: a list repeats its flag before each item. */
  repeats: boolean;
  usesGit: boolean;
  /** `dvc exp run` writes the file `params` from the folder `sources`, unless those are a Python module. */
  hydra?: { params: string; sources?: string };
}

export const DEFAULT_PARAMS = "params.yaml";

const configsByFiles = new WeakMap<Files, Map<string, Promise<ProjectConfig>>>();

export function configFileOf(root: string): string {
  return resolvePath(root, ".dvc/config").path;
}

export function configOf(files: Files, root: string): Promise<ProjectConfig> {
  const configs = cached(configsByFiles, files, () => new Map<string, Promise<ProjectConfig>>());
  const file = configFileOf(root);
  return cached(configs, root, async () =>
    readConfig(files.has(file) ? (await files.text(file)).source.text : "", root),
  );
}

function readConfig(text: string, root: string): ProjectConfig {
  const options = new Map<string, string>();
  let section = "";
  for (const line of text.split("\n").map((written) => written.replace(/#.*/s, "").replace(/['"]/g, "").trim())) {
    const equals = line.indexOf("=");
    if (line.startsWith("[")) section = line.slice(1, -1).trim();
    else if (equals > 0)
      options.set(`${section}.${line.slice(0, equals).trim()}`.toLowerCase(), line.slice(equals + 1).trim());
  }
  const is = (option: string, value: string): boolean => options.get(option)?.toLowerCase() === value;
  const folder = resolvePath(root, options.get("hydra.config_dir") ?? "conf");
  const sources = folder.inside && !options.has("hydra.config_module") ? folder.path : undefined;
  return {
    negates: is("parsing.bool", "boolean_optional"),
    repeats: is("parsing.list", "append"),
    usesGit: !is("core.no_scm", "true"),
    hydra: is("hydra.enabled", "true") ? { params: resolvePath(root, DEFAULT_PARAMS).path, sources } : undefined,
  };
}
