import type { Comparison, Surroundings } from "../../../model/comparison.ts";
import { unique } from "../../../util/collections.ts";
import { codeList } from "../../../util/words.ts";
import { interfaceOf, missingFrom } from "./interface.ts";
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

const REDIS_NOTE =
  "The worker prefers its copy in Redis to the file, so a deploy must replace that before the restart.";

/** What the worker will do besides. The note on Redis holds for every change of a target, so it is said once. */
export function notesOn(change: Comparison, { changes }: Surroundings): string[] {
  return [...pipelineNotes(change), ...inertNotes(change), ...(change === changes[0] ? [REDIS_NOTE] : [])];
}

function pipelineNotes({ before, after }: Comparison): string[] {
  if (before?.type !== "pipeline" || !after) return [];
  const [oldSteps, steps] = [stepsOf(before.value), stepsOf(after.value)];
  const oldPlugins = new Set(pluginsInTree(oldSteps).map(({ name }) => name));
  const plugins = new Set(pluginsInTree(steps).map(({ name }) => name));
  const [gained, lost] = [missingFrom(oldPlugins, plugins), missingFrom(plugins, oldPlugins)];
  const [old, now] = [interfaceOf(before.value), interfaceOf(after.value)];
  const dropped = now.strict ? [] : missingFrom(now.received, old.received);
  const turnsAsync = wordAt(before.value, "executionType") === "SYNC" && hasStep(steps, "FORK");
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
