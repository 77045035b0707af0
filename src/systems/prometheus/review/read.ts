import type { Component, FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { readDocument } from "../../../plan/read/document.ts";
import { sectionsOf } from "../../../plan/read/sections.ts";
import { conform } from "../../../syntax/conform.ts";
import { type Finding, FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, mapNode, type Node, textOf } from "../../../syntax/node.ts";
import { append } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";
import { checkEndpointNames, checkIncludes, checkTimeout, duplicates } from "./checks.ts";
import { configShape, jobsShape } from "./config-shape.ts";
import { groupsShape } from "./groups-shape.ts";
import { type Config, configsOf, roleOf, type Settings } from "./layout.ts";
import { DIALECT, LENIENCY } from "./loader.ts";

/** For a job, the configs that load it. */
export type Detail = readonly string[];

const JOBS = { type: "job", list: "scrape_configs", key: "job_name" };
const FORMS = {
  config: { ...JOBS, shape: configShape },
  jobs: { ...JOBS, shape: jobsShape },
  rules: { type: "rule-group", list: "groups", key: "name", shape: groupsShape },
};

export async function read(file: string, context: Context<Settings>): Promise<FileModel<Detail>> {
  const role = await roleOf(file, context);
  if (role === "other") return readDocument(file, context);
  const parsed = await context.files.parse(file, DIALECT);
  if (!parsed.readable) return { ...parsed, components: [] };
  const log = new FindingLog(parsed.source, parsed.findings);
  const [written = mapNode([]), second] = parsed.roots;
  if (second)
    log.error("prometheus/extra-document", second, "Prometheus reads only a file's first document. Merge them.");
  const form = FORMS[role];
  const loaded = conform(written, form.shape, log, LENIENCY);
  if (!loaded) return { ...parsed, readable: false, findings: log.findings, components: [] };

  const configs = await configsOf(context);
  const owners = configs.filter((config) => config.file === file || config.loads.has(file));
  if (role === "config") checkConfig(loaded, owners.find((config) => config.file === file) as Config, context, log);
  else if (owners.length === 0) checkUnloaded(role, configs, log);
  for (const job of role === "rules" ? [] : itemsOf(child(loaded, JOBS.list))) {
    for (const { root } of owners) checkTimeout(job, child(root, "global"), log);
  }

  const detail = owners.length > 0 ? owners.map((config) => config.file) : [file];
  const members = itemsOf(child(loaded, form.list)).flatMap((value): Component<Detail>[] => {
    const name = textOf(child(value, form.key));
    if (name === undefined) return [];
    const location = log.location(child(value, form.key));
    return [{ type: form.type, name, location, value: without(value, form.key), path: [form.list, name], detail }];
  });
  const repeated = role === "rules" ? duplicates("group of this file", members) : [];
  const skipped = role === "rules" ? [{ name: "promql", reason: "left to promtool" }] : [];
  const components = [...members, ...sectionsOf(parsed.source, loaded, [form.list])];
  return { ...parsed, findings: [...log.findings, ...repeated], components, skipped };
}

/** A job's name is unique among all the files of its config. */
export function crossCheck(models: readonly FileModel<Detail>[]): Finding[] {
  const byConfig = new Map<string, Component<Detail>[]>();
  for (const component of models.flatMap(({ components }) => components)) {
    if (component.type === JOBS.type) for (const config of component.detail ?? []) append(byConfig, config, component);
  }
  return [...byConfig.values()].flatMap((jobs) => duplicates("job", jobs));
}

function without(node: Node, key: string): Node {
  return { ...node, ...mapNode([...entriesOf(node)].filter(([name]) => name !== key)) };
}

function checkConfig(loaded: Node, config: Config, { files, paths }: Context<Settings>, log: FindingLog): void {
  if ([...entriesOf(config.root).values()].every((value) => value.type === "null")) {
    const message =
      "The config is empty. Prometheus would accept it, and drop every job and rule. Restore its content.";
    log.error("prometheus/empty-config", 0, message);
  }
  checkTimeout(child(loaded, "global"), undefined, log);
  checkEndpointNames(loaded, log);
  checkIncludes(config, files, paths, log);
}

/** Nothing can be said when a config is elsewhere or unreadable, or has entries that point to the server. */
function checkUnloaded(role: "jobs" | "rules", configs: readonly Config[], log: FindingLog): void {
  const isKnown = ({ root, includes }: Config): boolean =>
    root !== undefined && includes.every((entry) => entry.role !== role || entry.folder !== undefined);
  if (configs.length === 0 || !configs.every(isKnown)) return;
  const key = code(role === "rules" ? "rule_files" : "scrape_config_files");
  log.warning("prometheus/unloaded-file", 0, `No entry of ${key} matches this file, so it has no effect. Add one.`);
}
