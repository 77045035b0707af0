import path from "node:path";
import { requireEnvironment, targetsIn } from "../config/environments.ts";
import { loadConfig } from "../config/load.ts";
import { namedTargets, type Selection } from "../config/resolve.ts";
import { loadRuntime } from "../config/systems.ts";
import { accessOf } from "../deploy/access.ts";
import type { Access, Caller, Deployable } from "../deploy/context.ts";
import { endpointsOf } from "../deploy/nodes/endpoint.ts";
import { FleetNode } from "../deploy/nodes/node.ts";
import { type Asked, askRuntime, canBeAsked } from "../deploy/registry/ask.ts";
import type { RegistryFile, RegistryReport } from "../deploy/result.ts";
import { DEFAULT_ENVIRONMENT, DEFAULT_TIMEOUT_MS, type Target } from "../model/config.ts";
import type { Registry } from "../model/registry.ts";
import { differencesBetween, updated } from "../plan/registry/compare.ts";
import { loadRegistry } from "../plan/registry/load.ts";
import { printRegistry } from "../plan/registry/print.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { groupBy, unique } from "../util/collections.ts";
import { UsageError } from "../util/errors.ts";
import { foldersAbove } from "../util/paths.ts";
import { code, codeList } from "../util/words.ts";

export interface RegistryOptions extends Selection {
  /** Compares, and writes nothing. */
  check?: boolean;
}

type Asker = Omit<Caller, "actor">;

interface Answer {
  target: Asked;
  label: string;
  registry: Registry;
}

/** Brings each target's first registry file in the working tree up to date. It writes only once all have answered. */
export async function registry(workspace: Workspace, options: RegistryOptions, caller: Asker): Promise<RegistryReport> {
  const { environment = DEFAULT_ENVIRONMENT, check = false } = options;
  const files = await workspace.workingTree();
  const config = await loadConfig(workspace, files, options.config);
  if (!config?.targets.length)
    throw new UsageError("No pipegate.yml lists a target, so there is no runtime to ask. Run pipegate init.");
  requireEnvironment(config, environment);
  const { targets, notices } = await askable(namedTargets(config, options), environment, options);
  const context = accessOf(caller, path.join(workspace.root, config.home), environment);

  const answers: Answer[] = [];
  for (const target of targets) answers.push(...(await answersOf(target, context, caller)));
  const updates = await Promise.all(
    Array.from(
      groupBy(answers, ({ target }) => target.contracts.registry[0] as string),
      ([file, alike]) => updateOf(file, alike, files, check),
    ),
  );

  for (const { file, text } of updates) {
    if (text === undefined) continue;
    const absolute = path.join(workspace.root, file);
    context.host.disk.makeFolder(path.dirname(absolute));
    context.host.disk.write(absolute, { ...context.host.disk.read(absolute), bytes: Buffer.from(text) });
  }
  const registries = updates.flatMap(({ file, names, differences }) => {
    const state: RegistryFile["state"] = differences.length === 0 ? "current" : check ? "stale" : "written";
    return names.map((target) => ({
      target,
      file,
      state,
      differences: differences.map((text) => context.variables.redact(text)),
    }));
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

async function answersOf(target: Asked, context: Access, { signal, progress }: Asker): Promise<Answer[]> {
  const limits = { signal, timeout: target.deploy?.timeout ?? DEFAULT_TIMEOUT_MS };
  const nodesOf = async (): Promise<FleetNode[]> => {
    const host = {
      ...limits,
      target: target as Deployable,
      context,
      note() {},
      progress: (text: string) => progress?.(context.variables.redact(text)),
    };
    const endpoints = target.deploy ? await endpointsOf(host.target, context) : [];
    if (endpoints.length === 0) throw new UsageError(`The target ${code(target.name)} has no \`deploy.urls\` to ask.`);
    return Promise.all(endpoints.map((endpoint) => FleetNode.connect(host, endpoint, "", true)));
  };
  return (await askRuntime(target, context, limits, nodesOf)).map(({ label, registry, problem }) => {
    if (registry) return { target, label, registry };
    throw new UsageError(`${code(label)} could not be asked what it offers, so no file was written. ${problem}`);
  });
}

/** `text` is the file's new content, if it is to get any. */
async function updateOf(file: string, answers: readonly Answer[], files: Snapshot, check: boolean) {
  const [first] = answers as [Answer];
  const problem = [file, ...foldersAbove(file)].map((path) => files.entries.get(path)?.problem).find(Boolean);
  if (problem) throw new UsageError(`The registry ${code(file)} is out of reach. ${problem}`);
  const { registry: old } = await loadRegistry(files, first.target, [file]);
  const update = { file, names: unique(answers.map(({ target }) => target.name)) };
  const absence = files.has(file) ? "The file cannot be read as a registry." : "The file does not exist.";
  const isAgreed = (other: Answer): boolean => disagreementOf(first, other) === undefined;
  const dissenter = answers.find((other) => !isAgreed(other));
  if (dissenter && !check) {
    throw new UsageError(
      `${codeList([first.label, dissenter.label])} offer different things, so ${code(file)} was not written. ` +
        `${disagreementOf(first, dissenter)} Ask again when they run the same build.`,
    );
  }
  const differences = (dissenter ? [first, dissenter] : [first]).flatMap(({ label, registry }) =>
    old
      ? differencesBetween(old.sections, updated(old, registry), ["the file", dissenter ? code(label) : "the runtime"])
      : [],
  );
  if (!old) differences.push(absence);
  const isWritten = !check && differences.length > 0;
  return { ...update, differences, text: isWritten ? printRegistry(updated(old, first.registry), file) : undefined };
}

function disagreementOf(one: Answer, other: Answer): string | undefined {
  if (one.registry === other.registry) return undefined;
  return differencesBetween(one.registry.sections, other.registry.sections, [code(one.label), code(other.label)])[0];
}
