import { child, type Node } from "../../syntax/node.ts";
import { unique } from "../../util/collections.ts";
import { code, codeList } from "../../util/words.ts";
import type { Assessment, Comparison, Surroundings } from "../kind.ts";
import { type Interface, interfaceOf, isRequired, typeOfEntry } from "./interface.ts";
import { wordAt } from "./node-types.ts";
import { hasStep, stepsOf } from "./tree.ts";
import { pluginsInTree } from "./uses.ts";

/** The worker parses these keys, and nothing reads them afterwards. */
const INERT_KEYS = new Set([
  "retryPolicy",
  "defaultTimeouts",
  "scheduleToStartSeconds",
  "startToCloseSeconds",
  "scheduleToCloseSeconds",
  "taskQueuePrefix",
  "executionMode",
  "workflowId",
]);

const REDIS_NOTE = "The worker prefers its copy in Redis to the file, so replace or delete that before the restart.";

export function assess(change: Comparison, { changes }: Surroundings): Partial<Assessment> {
  const breaks = breaksOf(change);
  // The note on Redis holds for every change, so it is said once.
  const notes = [...pipelineNotes(change), ...inertNotes(change), ...(change === changes[0] ? [REDIS_NOTE] : [])];
  return breaks.length > 0 ? { breaks, notes } : { notes };
}

function breaksOf({ before, after }: Comparison): string[] {
  if (before?.type === "section") {
    const version = before.name === "version" ? wordAt(before.value) : undefined;
    const changed = version !== undefined && version !== wordAt(after?.value);
    return changed ? [`Requests that pin \`routing.configVersion\` to ${code(version)} will fail.`] : [];
  }
  if (!before || !after) return [];
  const [old, now] = [interfaceOf(before.value), interfaceOf(after.value)];
  return [
    ...(before.name === after.name ? [] : [`Whatever still uses the name ${code(before.name)} will not find it.`]),
    ...inputBreaks(old, now),
    ...outputBreaks(old, now),
  ];
}

function inputBreaks(old: Interface, now: Interface): string[] {
  const demanded = [...now.inputs.keys()].filter(
    (name) => isRequired(now.inputs.get(name)) && !isRequired(old.inputs.get(name)),
  );
  const refused = now.strict ? lostInputs(old, now) : [];
  return [
    ...demanded.map((name) => `Callers must now send the input ${code(name)}.`),
    ...refused.map((name) => `The strict contract no longer allows the input ${code(name)}.`),
    ...retyped("input", old.inputs, now.inputs),
    ...(now.strict && !old.strict ? ["The contract is now strict: a run that sends any other input fails."] : []),
  ];
}

function outputBreaks(old: Interface, now: Interface): string[] {
  return [
    ...missingFrom(now.outputs, old.outputs).map((name) => `Callers no longer get the output ${code(name)}.`),
    ...retyped("output", old.outputs, now.outputs),
    ...(old.result && !now.result ? ["Runs now return empty text, as no `resultMapping` is left."] : []),
  ];
}

function lostInputs(old: Interface, now: Interface): string[] {
  return unique([...missingFrom(now.inputs, old.inputs), ...missingFrom(now.received, old.received)]);
}

function retyped(side: string, old: ReadonlyMap<string, Node>, now: ReadonlyMap<string, Node>): string[] {
  return [...now].flatMap(([name, parameter]) => {
    const [from, to] = [typeOfEntry(old.get(name)), typeOfEntry(parameter)];
    return from && to && from !== to ? [`The ${side} ${code(name)} changes from ${code(from)} to ${code(to)}.`] : [];
  });
}

type Names = ReadonlySet<string> | ReadonlyMap<string, unknown>;

function missingFrom(names: Names, wanted: Names): string[] {
  return [...wanted.keys()].filter((name) => !names.has(name));
}

function pipelineNotes({ before, after }: Comparison): string[] {
  if (before?.type !== "pipeline" || !after) return [];
  const [oldSteps, steps] = [stepsOf(before.value), stepsOf(after.value)];
  const oldPlugins = new Set(pluginsInTree(oldSteps).map(({ name }) => name));
  const plugins = new Set(pluginsInTree(steps).map(({ name }) => name));
  const [gained, lost] = [missingFrom(oldPlugins, plugins), missingFrom(plugins, oldPlugins)];
  const [old, now] = [interfaceOf(before.value), interfaceOf(after.value)];
  const dropped = now.strict ? [] : missingFrom(now.received, old.received);
  const turnsAsync = wordAt(child(before.value, "executionType")) === "SYNC" && hasStep(steps, "FORK");
  return [
    gained.length > 0 && `It starts calling ${codeList(gained)}.`,
    lost.length > 0 && `It stops calling ${codeList(lost)}.`,
    dropped.length > 0 && `Callers may still send ${codeList(dropped)}, to no effect.`,
    turnsAsync && "Its FORK makes the worker run the whole pipeline as `ASYNC`.",
  ].filter((note) => note !== false);
}

function inertNotes({ fields }: Comparison): string[] {
  const touched = fields
    .filter(({ path }) => !path.includes("params"))
    .flatMap(({ path }) => path.find((step): step is string => typeof step === "string" && INERT_KEYS.has(step)) ?? []);
  if (touched.length === 0) return [];
  return [
    `Changing ${codeList(unique(touched))} does not alter a run: the worker reads such settings but never applies them.`,
  ];
}
