import path from "node:path";
import { requireEnvironment, targetsIn } from "../config/environments.ts";
import { loadConfig } from "../config/load.ts";
import { namedTargets, type Selection } from "../config/resolve.ts";
import { loadRuntime } from "../config/systems.ts";
import { accessOf } from "../deploy/access.ts";
import type { Caller } from "../deploy/context.ts";
import { type Asked, canBeAsked } from "../deploy/registry/ask.ts";
import { type Answer, requireAnswers, type Update, updateOf } from "../deploy/registry/update.ts";
import type { RegistryFile, RegistryReport } from "../deploy/result.ts";
import { DEFAULT_ENVIRONMENT, type Target } from "../model/config.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { groupBy } from "../util/collections.ts";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";

export interface RegistryOptions extends Selection {
  /** Compares, and writes nothing. */
  check?: boolean;
}

/** Brings each target's first registry file in the working tree up to date. It writes only once all have answered. */
export async function registry(
  workspace: Workspace,
  options: RegistryOptions,
  caller: Omit<Caller, "actor">,
): Promise<RegistryReport> {
  const { environment = DEFAULT_ENVIRONMENT, check = false } = options;
  const files = await workspace.workingTree();
  const config = await loadConfig(workspace, files, options.config);
  if (!config?.targets.length)
    throw new UsageError("No pipegate.yml lists a target, so there is no runtime to ask. Run pipegate init.");
  requireEnvironment(config, environment);
  const { targets, notices } = await askable(namedTargets(config, options), environment, options);
  const context = accessOf(caller, path.join(workspace.root, config.home), environment);

  const answers: Answer[] = [];
  for (const target of targets) answers.push(...(await requireAnswers(target, context, caller)));
  const updates: Update[] = [];
  for (const [file, alike] of groupBy(answers, ({ target }) => target.contracts.registry[0] as string))
    updates.push(await updateOf(file, alike, files, check));

  const { disk } = context.host;
  for (const { file, text } of updates) {
    if (text === undefined) continue;
    const absolute = path.join(workspace.root, file);
    disk.makeFolder(path.dirname(absolute));
    disk.write(absolute, { ...disk.read(absolute), bytes: Buffer.from(text) });
  }
  const registries = updates.flatMap(({ file, targets: names, differences }): RegistryFile[] => {
    const state = differences.length === 0 ? "current" : check ? "stale" : "written";
    const shown = differences.map((text) => context.variables.redact(text));
    return names.map((target) => ({ target, file, state, differences: shown }));
  });
  const ok = registries.every(({ state }) => state !== "stale");
  return { schemaVersion: 1, command: "registry", ok, environment, registries, notices };
}

/** One that cannot be asked is an error when it is named, or when none can. */
async function askable(chosen: readonly Target[], environment: string, { targets: named }: Selection) {
  const targets: Asked[] = [];
  const obstacles: { text: string; isNews: boolean }[] = [];
  for (const listed of chosen) {
    const [placed] = targetsIn({ targets: [listed] }, environment);
    const target = placed && { ...placed, runtime: await loadRuntime(placed.deploy?.runtimeName ?? "") };
    const obstacle = target ? obstacleTo(target) : `is not in ${code(environment)}.`;
    const isNews = Boolean(target && (target.contracts.source || target.contracts.registry.length > 0));
    if (obstacle) obstacles.push({ text: `The target ${code(listed.name)} ${obstacle}`, isNews });
    else targets.push(target as Asked);
  }
  const first = obstacles.find(({ isNews }) => isNews) ?? obstacles[0];
  if (first && (named?.length || targets.length === 0)) throw new UsageError(first.text);
  return { targets, notices: obstacles.flatMap(({ text, isNews }) => (isNews ? text : [])) };
}

function obstacleTo(target: Asked): string | undefined {
  if (!canBeAsked(target)) return "has no runtime that pipegate can ask. Set `contracts.source`.";
  return target.contracts.registry.length === 0
    ? "has no file to write. Name one under `contracts.registry`."
    : undefined;
}
