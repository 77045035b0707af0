// Which of a target's files is a config, and which files each config loads.

import type { Context } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { formatOf } from "../../../syntax/dialect.ts";
import { child, entriesOf, type Node } from "../../../syntax/node.ts";
import { nameOf } from "../../../util/paths.ts";
import { CONFIG_FIELDS } from "./config-shape.ts";
import { type Include, includesOf } from "./includes.ts";
import { DIALECT } from "./loader.ts";

export interface Settings {
  "server-root"?: string;
}

export type Role = "config" | "jobs" | "rules" | "other";

export interface Config {
  file: string;
  /** Undefined when the file is empty or does not parse. */
  root: Node | undefined;
  includes: readonly Include[];
  /** The files of the repository that it loads, and what it takes each for. */
  loads: ReadonlyMap<string, Include["role"]>;
}

const CONFIG_KEYS = Object.keys(CONFIG_FIELDS);
const CONFIG_KEY = new RegExp(`(^|[{,]\\s*)["']?(${CONFIG_KEYS.join("|")})["']?\\s*:`, "m");
const configs = new WeakMap<Context<Settings>, Promise<Config[]>>();

export function configsOf(context: Context<Settings>): Promise<Config[]> {
  const found = configs.get(context) ?? findConfigs(context);
  configs.set(context, found);
  return found;
}

export function hasConfigName(file: string): boolean {
  return /^prometheus\.ya?ml$/i.test(nameOf(file));
}

export function filesMatching(files: Files, { folder, matches }: Include): string[] {
  return folder === undefined ? [] : files.under(folder).filter(matches);
}

/** What a file that no config names holds. */
function roleByShape(root: Node | undefined): Role {
  if (child(root, "tests") || child(root, "route")) return "other";
  if (child(root, "groups")) return "rules";
  return CONFIG_KEYS.some((key) => entriesOf(root).has(key)) ? "config" : "other";
}

export async function roleOf(file: string, context: Context<Settings>): Promise<Role> {
  const all = await configsOf(context);
  if (all.some((config) => config.file === file)) return "config";
  const named = all.map(({ loads }) => loads.get(file)).find(Boolean);
  if (named || formatOf(file) !== "yaml") return named ?? "other";
  const role = roleByShape((await context.files.parse(file, DIALECT)).roots[0]);
  return role === "config" ? "jobs" : role;
}

async function findConfigs({ files, paths, root: folder, settings }: Context<Settings>): Promise<Config[]> {
  const yaml = paths.filter((path) => formatOf(path) === "yaml");
  const verdicts = await Promise.all(yaml.map((file) => looksLikeConfig(files, file, yaml.length === 1)));
  const candidates = await Promise.all(
    yaml
      .filter((_, index) => verdicts[index])
      .map(async (file): Promise<Config> => {
        const [root] = (await files.parse(file, DIALECT)).roots;
        const includes = includesOf(file, root, { root: folder, serverRoot: settings["server-root"] });
        const loads = includes.flatMap((entry) =>
          filesMatching(files, entry).map((path) => [path, entry.role] as const),
        );
        return { file, root, includes, loads: new Map(loads) };
      }),
  );
  // A file of jobs looks like a config too, so what loads it decides.
  const loaded = new Set(candidates.flatMap(({ loads }) => [...loads.keys()]));
  const takesJobs = candidates.some(({ includes }) => includes.some(({ role }) => role === "jobs"));
  return candidates.filter(
    ({ file, root, includes }) =>
      includes.length > 0 || (!loaded.has(file) && (hasConfigName(file) || !takesJobs || !holdsOnlyJobs(root))),
  );
}

/** An emptied config has only its name to go by, or that the target has no other YAML file. */
async function looksLikeConfig(files: Files, file: string, isAlone: boolean): Promise<boolean> {
  const isLikely = hasConfigName(file) || (!/rule|alert|target/i.test(file) && (isAlone || /prom/i.test(nameOf(file))));
  if (!isLikely && !CONFIG_KEY.test((await files.text(file)).source.text)) return false;
  const [root] = (await files.parse(file, DIALECT)).roots;
  const holdsOnlyRules = child(root, "groups") !== undefined && entriesOf(root).size === 1;
  return !root || roleByShape(root) === "config" || (hasConfigName(file) && !holdsOnlyRules);
}

function holdsOnlyJobs(root: Node | undefined): boolean {
  return entriesOf(root).size === 1 && child(root, "scrape_configs") !== undefined;
}

/** The files that changed, with those whose verdict they bear on. */
export async function scope(changed: ReadonlySet<string>, context: Context<Settings>): Promise<string[]> {
  const { files, paths } = context;
  const own = paths.filter((path) => changed.has(path));
  const gone = [...changed].filter((path) => !files.has(path));
  if (own.length + gone.length === 0) return [];
  const wanted = new Set(own);
  for (const { file, includes, loads } of await configsOf(context)) {
    if (changed.has(file)) return [...paths];
    if (includes.some(({ matches }) => gone.some(matches))) wanted.add(file);
    const jobFiles = [...loads].filter(([, role]) => role === "jobs").map(([path]) => path);
    if (jobFiles.some((path) => changed.has(path))) for (const path of [file, ...jobFiles]) wanted.add(path);
  }
  return paths.filter((path) => wanted.has(path));
}
