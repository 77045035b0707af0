// Which of a target's files is a config, and which files each config loads.

import type { Context } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { formatOf } from "../../../syntax/dialect.ts";
import { child, entriesOf, type Node } from "../../../syntax/node.ts";
import { cached } from "../../../util/collections.ts";
import { nameOf } from "../../../util/paths.ts";
import { configsRunBy, containersIn } from "./compose.ts";
import { type Include, includesOf, type Site } from "./includes.ts";
import { DIALECT } from "./loader.ts";
import { CONFIG_KEYS, hasConfigName, isManifest, isRuleFile, mentionsRules } from "./recognise.ts";

export interface Settings {
  "server-root"?: string;
}

export type Role = "config" | Include["role"] | "manifest" | "other";

export interface Config {
  file: string;
  /** Undefined when the file is empty or does not parse. */
  root: Node | undefined;
  includes: readonly Include[];
  /** The files of the repository that it loads, and what it takes each for. */
  loads: ReadonlyMap<string, Include["role"]>;
  /** The Compose files that run it. */
  runBy: readonly string[];
}

const CONFIG_KEY = new RegExp(`(^|[{,]\\s*)["']?(${CONFIG_KEYS.join("|")})["']?\\s*:`, "m");
const configs = new WeakMap<Context<Settings>, Promise<Config[]>>();

export function configsOf(context: Context<Settings>): Promise<Config[]> {
  return cached(configs, context, () => findConfigs(context));
}

export async function readConfig(file: string, site: Omit<Site, "containers">): Promise<Config> {
  const { files } = site;
  const [root] = (await files.parse(file, DIALECT)).roots;
  // Where `server-root` is set, it is the user's word on where the files are.
  const all = site.serverRoot === undefined ? await containersIn(files) : [];
  const containers = all.filter((container) => configsRunBy(container).includes(file));
  const includes = includesOf(file, root, { ...site, containers });
  const loads = new Map<string, Include["role"]>();
  for (const { role, matched } of includes) {
    for (const path of matched) {
      if (path !== file && !loads.has(path) && (role !== "targets" || (await mayListTargets(files, path))))
        loads.set(path, role);
    }
  }
  return { file, root, includes, loads, runBy: containers.flatMap((container) => container.files) };
}

/** Prometheus passes over another program's file that such an entry happens to match. */
async function mayListTargets(files: Files, path: string): Promise<boolean> {
  const [root] = (await files.parse(path, formatOf(path) === "json" ? undefined : DIALECT)).roots;
  return root?.type !== "map" || root.entries.has("targets");
}

/** The configs that load a file. Undefined when that cannot be told, as when one is elsewhere or points to its server. */
export function loadersOf(file: string, role: Role, all: readonly Config[]): Config[] | undefined {
  const loaders = all.filter((config) => config.file === file || config.loads.has(file));
  const isKnown = ({ root, includes }: Config): boolean =>
    root !== undefined && includes.every((entry) => entry.role !== role || entry.isKnown);
  return loaders.length > 0 || (all.length > 0 && all.every(isKnown)) ? loaders : undefined;
}

/** What a file that no config names holds. Other programs share a key or two with a config. */
function roleByShape(root: Node | undefined): Role {
  if (["tests", "route", "apiVersion", "clients", "positions"].some((key) => child(root, key))) return "other";
  if (child(root, "groups")) return "rules";
  const known = CONFIG_KEYS.filter((key) => child(root, key));
  const isConfig =
    known.some((key) => /^(scrape_config|rule_files)/.test(key)) || known.length * 2 >= entriesOf(root).size;
  return known.length > 0 && isConfig ? "config" : "other";
}

export async function roleOf(file: string, context: Context<Settings>): Promise<Role> {
  const { files } = context;
  const all = await configsOf(context);
  if (all.some((config) => config.file === file)) return "config";
  const named = all.map(({ loads }) => loads.get(file)).find(Boolean);
  if (named) return named;
  const isYaml = formatOf(file) === "yaml";
  const role = isYaml ? roleByShape((await files.parse(file, DIALECT)).roots[0]) : "other";
  if (role !== "other") return role === "config" ? "jobs" : role;
  if (!isYaml && !/\.(json|rules?|alerts?)$/i.test(file)) return "other";
  const { text } = (await files.text(file)).source;
  if (await isRuleFile(files, file, text)) return "rules";
  return (await isManifest(files, file, text)) ? "manifest" : "other";
}

async function findConfigs({ files, paths, root, settings }: Context<Settings>): Promise<Config[]> {
  const yaml = paths.filter((path) => formatOf(path) === "yaml");
  const verdicts = await Promise.all(yaml.map((file) => looksLikeConfig(files, file, yaml.length === 1)));
  const site = { files, root, serverRoot: settings["server-root"] };
  const candidates = await Promise.all(
    yaml.filter((_, index) => verdicts[index]).map((file) => readConfig(file, site)),
  );
  // A file of jobs looks like a config too, so what loads it decides.
  const loaded = new Set(candidates.flatMap(({ loads }) => [...loads.keys()]));
  const takesJobs = candidates.some(({ includes }) => includes.some(({ role }) => role === "jobs"));
  return candidates.filter(
    ({ file, root, includes }) =>
      includes.some(({ role }) => role !== "targets") ||
      (!loaded.has(file) && (hasConfigName(file) || !takesJobs || !holdsOnlyJobs(root))),
  );
}

/** An emptied config has only its name to go by, or that the target has no other YAML file. */
async function looksLikeConfig(files: Files, file: string, isAlone: boolean): Promise<boolean> {
  const isLikely = hasConfigName(file) || (!/rule|alert|target/i.test(file) && (isAlone || /prom/i.test(nameOf(file))));
  const { text } = (await files.text(file)).source;
  if (!isLikely && !CONFIG_KEY.test(text)) return false;
  if (/^apiVersion:/m.test(text)) return false;
  const [root] = (await files.parse(file, DIALECT)).roots;
  if (!root) return CONFIG_KEY.test(text) || !mentionsRules(text);
  const holdsOnlyRules = child(root, "groups") !== undefined && entriesOf(root).size === 1;
  return roleByShape(root) === "config" || (hasConfigName(file) && !holdsOnlyRules);
}

function holdsOnlyJobs(root: Node | undefined): boolean {
  return entriesOf(root).size === 1 && child(root, "scrape_configs") !== undefined;
}
