// Every YAML file is a candidate, so a file is parsed only when its text already looks the part.

import type { Detection, Instance } from "../../../model/kind.ts";
import { formatOf } from "../../../syntax/dialect.ts";
import { compareText, groupBy, unique } from "../../../util/collections.ts";
import { escapeGlob, folderOf, foldersAbove, isWithin } from "../../../util/paths.ts";
import { configsRunBy, containersIn, isComposeFile } from "./compose.ts";
import { homeOf, meantAmong, type Server, withServerRoot } from "./instances.ts";
import { readConfig } from "./layout.ts";
import { hasConfigName, isConfigText, isManifest, isRuleFile, mentionsRules } from "./recognise.ts";

const USUAL_PLACE = /(prom[^/]*|(^|\/)(conf|configs?|etc|prometheus)\/[^/]+)\.ya?ml$/i;
const LOADABLE = /scrape_config|rule_files|\btargets["']?:/;

export async function detect(detection: Detection): Promise<Instance[]> {
  const { files, candidates, sniff } = detection;
  const texts = await Promise.all(candidates.map(sniff));
  const leads = candidates.filter((path, index) => {
    const text = texts[index] ?? "";
    return (
      mentionsRules(text) ||
      LOADABLE.test(text) ||
      /PrometheusRule|\\n *-? *expr:/.test(text) ||
      (isComposeFile(path) && /prometheus/.test(text))
    );
  });
  const found = await configsNear(leads, detection);
  const loaded = new Set(found.flatMap(({ config }) => [...config.loads.keys()]));
  const servers = found.filter(({ config }) => !loaded.has(config.file));
  const meantFor = meantAmong(servers.map(({ config }) => config));

  // A rule's readers may be in any file of its server, changed or not.
  const isLoose = (path: string): boolean => !loaded.has(path);
  const changed = await holdersAmong(leads.filter(isLoose), detection);
  const homes = new Set(changed.map(({ path }) => homeOf(path, files)));
  const unopened = homes.size > 0 ? candidates.filter((_, index) => texts[index] === undefined) : [];
  const near = unopened.filter((path) => isLoose(path) && homes.has(homeOf(path, files)));
  const loose = groupBy(
    [...changed, ...(await holdersAmong(near, detection))].sort((a, b) => compareText(a.path, b.path)),
    ({ path, isPlain }) => (isPlain && meantFor(path)) || homeOf(path, files),
  );
  const formerAnchorsOf = (holders: readonly Holder[]): string[] =>
    unique(holders.flatMap(({ path, isPlain }) => (isPlain ? folderOf(path) : [])));

  return [
    ...servers.map(({ config, serverRoot }): Instance => {
      const joined = loose.get(config) ?? [];
      const paths = unique([config.file, ...config.loads.keys(), ...joined.map(({ path }) => path)]);
      const whole = instance(config.file, paths, [config.file, ...paths.map(folderOf)]);
      const isPlaced = serverRoot !== undefined && whole.root === folderOf(config.file);
      return isPlaced ? { ...whole, settings: { "server-root": serverRoot } } : whole;
    }),
    ...[...loose].flatMap(([home, holders]) => {
      const paths = holders.map(({ path }) => path);
      return typeof home === "string" ? instance(home, paths, formerAnchorsOf(holders)) : [];
    }),
  ];
}

/** A changed file's config need not have changed. It lies beside or above it, in a usual place, or where Compose says. */
async function configsNear(leads: readonly string[], { files, candidates }: Detection): Promise<Server[]> {
  const near = new Set(leads.flatMap((path) => (hasConfigName(path) ? [] : foldersUp(path))));
  const mounted = new Set(leads.length > 0 ? (await containersIn(files)).flatMap(configsRunBy) : []);
  const suspects = candidates
    .filter((path) => formatOf(path) === "yaml")
    .filter(
      (path) =>
        hasConfigName(path) ||
        near.has(folderOf(path)) ||
        mounted.has(path) ||
        (leads.length > 0 && USUAL_PLACE.test(path)),
    );
  const found = await Promise.all(
    suspects.map(async (path) => {
      const { source, problem } = await files.text(path);
      if ((problem && source.text === "") || !isConfigText(path, source.text)) return [];
      return [await withServerRoot(await readConfig(path, { files, root: "." }), files)];
    }),
  );
  return found.flat();
}

interface Holder {
  path: string;
  /** A rule file, and no manifest. */
  isPlain: boolean;
}

async function holdersAmong(paths: readonly string[], { files }: Detection): Promise<Holder[]> {
  const found = await Promise.all(
    paths.map(async (path) => {
      const { text } = (await files.text(path)).source;
      const isPlain = await isRuleFile(files, path, text);
      return isPlain || (await isManifest(files, path, text)) ? [{ path, isPlain }] : [];
    }),
  );
  return found.flat();
}

function foldersUp(path: string): string[] {
  return [...foldersAbove(path), "."];
}

function instance(anchor: string, paths: readonly string[], formerAnchors: readonly string[]): Instance {
  const root = foldersUp(paths[0] ?? "").find((folder) => paths.every((path) => isWithin(folder, path))) ?? ".";
  return { anchor, files: paths.map(escapeGlob), root, grows: true, formerAnchors: unique(formerAnchors) };
}
