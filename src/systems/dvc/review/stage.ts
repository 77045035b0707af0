import type { Component, LastRun } from "../../../model/component.ts";
import { trackedInputs } from "../../../plan/read/stages.ts";
import { child, entriesOf, isScalar, itemsOf, listNode, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import { unique } from "../../../util/collections.ts";
import { checkInput, checkNames, OUTPUT_FIELDS } from "./entries.ts";
import { isDvcIgnored } from "./ignored.ts";
import { type Lock, recordedHashes } from "./lock.ts";
import { lockStateOf } from "./lock-state.ts";
import { checkOutput, optionsValue, outputsOf } from "./outputs.ts";
import { parameterFiles, parameterValues } from "./parameters.ts";
import { type ResolvedPath, resolvePath } from "./paths.ts";
import type { FileReading } from "./reading.ts";
import { isSet } from "./scalars.ts";

/** One stage of a loop, or a plain one, with nothing left to interpolate. */
export interface ResolvedStage {
  name: string;
  at: number | undefined;
  /** From the repository's root. */
  wdir: string;
  fields: Node;
  /** The secrets that its command refers to. */
  secrets: ReadonlyMap<string, Node>;
  /** With those secrets filled in. */
  command: Node | undefined;
  /** The files that its variables may come from. */
  variableFiles: readonly string[];
  /** Some expressions stay as written, as git does not show their values. */
  incomplete: boolean;
}

const FLAGS = ["frozen", "always_changed"];

/** Undefined when one of its files of parameters cannot be read. */
export async function stageComponent(
  reading: FileReading,
  stage: ResolvedStage,
  lock: Lock,
): Promise<Component | undefined> {
  const { wdir, fields } = stage;
  checkNames(reading, fields);
  const flags = FLAGS.filter((flag) => isSet(child(fields, flag)));
  const frozen = flags.includes("frozen");
  const deps = itemsOf(child(fields, "deps"))
    .filter(isScalar)
    .map((dep) => ({ ...resolvePath(wdir, dep.text), at: dep.at }));
  const outputs = OUTPUT_FIELDS.map((field) => [field, outputsOf(child(fields, field), wdir)] as const);
  const isKnown = ({ path }: ResolvedPath): boolean => !stage.incomplete || !path.includes("${");
  const everyOutput = outputs.flatMap(([, listed]) => listed).filter(isKnown);
  for (const output of everyOutput) await checkOutput(reading, output, !frozen);
  const sources = parameterFiles(child(fields, "params"), wdir);
  for (const input of [...deps, ...sources]) checkInput(reading, input);
  const valueFiles = [...sources.map(({ path }) => path), ...stage.variableFiles];
  const { hydra } = valueFiles.length > 0 ? await reading.config() : {};
  const composedFrom = hydra && valueFiles.includes(hydra.params) ? hydra.sources : undefined;
  const params = await Promise.all(
    sources.map(async (file) => [file.path, await parameterValues(reading, file, !frozen)] as const),
  );
  if (params.some(([, values]) => values === undefined)) return undefined;

  const value = mapNode([
    ["cmd", child(fields, "cmd")],
    ["secrets", unlessEmpty(mapNode(stage.secrets))],
    ["wdir", wdir === "." ? undefined : scalar(wdir)],
    ["deps", pathsValue(deps)],
    ["params", reading.compares ? unlessEmpty(mapNode(params)) : undefined],
    ...outputs.map(([field, listed]) => [field, pathsValue(listed)] as const),
    ["options", unlessEmpty(optionsValue(everyOutput))],
    ...flags.map((flag) => [flag, scalar(true)] as const),
    ["tracked", reading.compares ? unlessEmpty(await digestsOf(reading, deps, sources, composedFrom)) : undefined],
  ]);
  const { log } = reading;
  const needs = [...deps, ...sources].map((input) => ({
    name: input.path,
    location: log.location(input.at),
    optional: !input.inside || !isKnown(input) || input.path === hydra?.params,
  }));
  const provides = everyOutput.map(({ path }) => path);
  const { name, command, incomplete } = stage;
  const record = lock.stages?.get(name);
  const alwaysRuns = flags.includes("always_changed") || needs.length + provides.length === 0;
  const parts = { wdir, command, deps, parameters: sources, outputs: everyOutput, alwaysRuns, composedFrom };
  const lastRun: LastRun = {
    record,
    outputs: recordedHashes(record, "outs", wdir),
    compare: (history) => lockStateOf(reading, lock, { ...parts, component }, history),
  };
  const location = log.location(stage.at);
  const component: Component = {
    type: "stage",
    name,
    location,
    value,
    needs,
    provides,
    frozen,
    incomplete: incomplete || undefined,
    lastRun,
  };
  return component;
}

/** Parameters that are not in git may be in DVC's cache, and then count as one piece of data. */
function digestsOf(
  { context, projectRoot }: FileReading,
  deps: readonly ResolvedPath[],
  parameters: readonly ResolvedPath[],
  composedFrom: string | undefined,
): Promise<Node> {
  const data = [...deps, ...parameters.filter(({ path }) => !context.files.has(path))];
  const paths = data.flatMap(({ path, inside }) => (inside ? [path] : []));
  return trackedInputs(context, composedFrom === undefined ? paths : [...paths, composedFrom], (file) =>
    isDvcIgnored(context.files, projectRoot, file),
  );
}

function pathsValue(entries: readonly ResolvedPath[]): Node | undefined {
  const paths = unique(entries.map(({ path }) => path)).map((path) => scalar(path));
  return unlessEmpty(listNode(paths, { unordered: true }));
}

function unlessEmpty(node: Node): Node | undefined {
  return itemsOf(node).length + entriesOf(node).size > 0 ? node : undefined;
}
