// What a server must show once it has loaded a release.
import { posix } from "node:path";
import type { Component } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { publishedPath, type Release } from "../../../model/release.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { entriesOf, listNode, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import { folderOf, relativeTo } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";
import { type Config, configsOf, type Settings } from "../review/layout.ts";

export interface RuleFile {
  /** As it is published. */
  name: string;
  /** Where the server has it. Absent when no entry of a config tells, so that any path that ends in `name` will do. */
  places?: readonly string[];
  groups: readonly Component[];
}

export interface Expectation {
  release: Release;
  /** Absent when the target has only rule files. */
  config?: { name: string; value: Node };
  ruleFiles: RuleFile[];
}

export async function expectationOf(release: Release, configFile: string): Promise<Expectation> {
  const context = release.reading.context as Context<Settings>;
  const config = configFor(await configsOf(context), release, configFile);
  const loadsOthers = config?.includes.some(({ role, isKnown }) => role === "rules" && !isKnown) ?? true;
  const serverRoot = context.settings["server-root"];
  const expectation: Expectation = { release, ruleFiles: [] };
  for (const { source, components } of release.reading.models) {
    const name = publishedPath(release, source.file);
    // Those of a manifest are an operator's to deploy.
    const groups = components.filter(({ type, document }) => type === "rule-group" && !document);
    if (source.file === config?.file) expectation.config = { name, value: configOf(components) };
    else if (config?.loads.get(source.file) === "rules") {
      const besideConfig = posix.join(folderOf(configFile), relativeTo(folderOf(config.file), source.file));
      expectation.ruleFiles.push({
        name,
        groups,
        places: [
          besideConfig,
          ...(serverRoot ? [posix.join(serverRoot, name)] : []),
          ...config.includes.flatMap((entry) => entry.placesOf(source.file)),
        ],
      });
    } else if (loadsOthers && groups.length > 0) expectation.ruleFiles.push({ name, groups });
  }
  return expectation;
}

/** A target may hold the configs of several servers. */
function configFor(configs: readonly Config[], release: Release, configFile: string): Config | undefined {
  if (configs.length < 2) return configs[0];
  const [longest] = endingsOf(configFile).flatMap((ending) =>
    configs.filter(({ file }) => publishedPath(release, file) === ending),
  );
  if (longest) return longest;
  throw new Rejected(
    `The target has several configs, and the server's ${code(configFile)} is none of them. Give each a target of its own.`,
  );
}

/** `a/b/c`, `b/c` and `c`. */
export function endingsOf(path: string): string[] {
  return path.split("/").map((_, start, parts) => parts.slice(start).join("/"));
}

function configOf(components: readonly Component[]): Node {
  const jobs = components
    .filter(({ type }) => type === "job")
    .map(({ name, value }) => mapNode([["job_name", scalar(name)], ...entriesOf(value)]));
  const sections = components.filter(({ type }) => type === "section").map(({ name, value }) => [name, value] as const);
  return mapNode([...sections, ["scrape_configs", listNode(jobs)]]);
}
