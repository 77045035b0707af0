// Which files belong to one running server, where no pipegate.yml says.

import type { Files } from "../../../snapshot/files.ts";
import { unique } from "../../../util/collections.ts";
import { folderOf, foldersAbove, isWithin, nameOf } from "../../../util/paths.ts";
import { type Config, readConfig } from "./layout.ts";
import { hasConfigName, mentionsRules } from "./recognise.ts";

export interface Server {
  config: Config;
  serverRoot?: string;
}

const ENVIRONMENT = /(^|[-_.])(prod(uction)?|stag(e|ing)|dev(elopment)?|tests?|qa|uat|sandbox|testdata)($|[-_.])/i;
const OTHER_RULER = /(^|\/)(thanos|mimir|cortex|loki|vmalert|ruler)\b/i;
const HOLDS_SERVERS = /^(overlays|clusters|envs?|environments|examples?|roles|tenants|sites|regions)$/i;

/**
 * The folder whose rule files are taken for one server's when no config loads them: the top one, unless a deeper one is
 * a chart or an environment. It goes by the path alone, so that it is the same whichever files a plan opens.
 */
export function homeOf(file: string, files: Files): string {
  const folders = [...foldersAbove(file)];
  const standsAlone = (folder: string): boolean =>
    ENVIRONMENT.test(nameOf(folder)) ||
    HOLDS_SERVERS.test(nameOf(folderOf(folder))) ||
    files.has(`${folder}/Chart.yaml`);
  return folders.find(standsAlone) ?? folders.at(-1) ?? ".";
}

/** Gives the config that a rule file was meant for, though it does not load it: the nearest above it, or above its like. */
export function meantAmong(configs: readonly Config[]): (file: string) => Config | undefined {
  const folders = configs.map(ruleFoldersOf);
  return (file) => {
    if (OTHER_RULER.test(folderOf(file))) return undefined;
    const isNear = (folder: string): boolean => (folder === "." ? folderOf(file) === "." : isWithin(folder, file));
    const reaches = folders.map((own) => own.filter(isNear).reduce((most, folder) => Math.max(most, folder.length), 0));
    const best = Math.max(0, ...reaches);
    return best > 0 ? configs[reaches.indexOf(best)] : undefined;
  };
}

function ruleFoldersOf({ file, includes }: Config): string[] {
  const entries = includes.filter(({ role }) => role === "rules");
  if (entries.length === 0 && !hasConfigName(file)) return [];
  return unique([
    folderOf(file),
    ...entries.flatMap(({ folder, matched }) => [folder ?? [], matched.map(folderOf)].flat()),
  ]);
}

/** The folder of the server under which the config's absolute entries name just the rules that lie beside it in git. */
export async function withServerRoot(config: Config, files: Files): Promise<Server> {
  // Compose knows better than a guess.
  if (config.runBy.length > 0) return { config };
  const unknown = config.includes.filter(
    ({ role, isKnown, written }) => role === "rules" && !isKnown && written[0] === "/",
  );
  for (const serverRoot of new Set(unknown.flatMap(({ written }) => [...foldersAbove(written)].reverse()))) {
    if (/[*?[]/.test(serverRoot)) continue;
    const tried = await readConfig(config.file, { files, root: folderOf(config.file), serverRoot });
    const placed = tried.includes.filter(({ role, written }) => role !== "targets" && isWithin(serverRoot, written));
    const rules = placed.flatMap(({ role, matched }) => (role === "rules" ? matched : []));
    const texts = await Promise.all(rules.map(async (path) => (await files.text(path)).source.text));
    const isBeside = [...tried.loads.keys()].every((path) => isWithin(folderOf(config.file), path));
    const fits = texts.every((text) => mentionsRules(text) || /^groups:/m.test(text));
    if (isBeside && fits && placed.every(({ matched }) => matched.length > 0)) return { config: tried, serverRoot };
  }
  return { config };
}
