import type { Comparison, Surroundings } from "../../../model/comparison.ts";
import type { Component } from "../../../model/component.ts";
import { usualBreaks } from "../../../plan/diff/breaks.ts";
import type { Node } from "../../../syntax/node.ts";
import { unique } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";
import { type Interface, interfaceOf, isRequired, missingFrom, typeOfEntry } from "./interface.ts";
import { wordAt } from "./node-types.ts";
import { FALLBACK_FILE } from "./queues.ts";

const remainingFiles = new WeakMap<Surroundings, Set<string>>();

export function breaksOf(change: Comparison, surroundings: Surroundings): string[] {
  const { before, after } = change;
  if (before?.type === "section") return versionBreaks(before, after, surroundings);
  if (!before || !after) return usualBreaks(change);
  const [old, now] = [interfaceOf(before.value), interfaceOf(after.value)];
  return [...usualBreaks(change), ...queueBreaks(before, after), ...inputBreaks(old, now), ...outputBreaks(old, now)];
}

function queueBreaks(before: Component, after: Component): string[] {
  const [old, now] = [before, after].map(({ value }) => wordAt(value, "file") ?? "");
  if (!old || old === now) return [];
  if (old === FALLBACK_FILE) return ["Queues without a file of their own no longer run it."];
  // From there, it may well go on serving its queue.
  return now === FALLBACK_FILE ? [] : [`The queue ${code(old.replace(/\.json$/, ""))} no longer runs it.`];
}

function versionBreaks(before: Component, after: Component | undefined, surroundings: Surroundings): string[] {
  const version = before.name === "version" ? wordAt(before.value) : undefined;
  if (version === undefined || version === wordAt(after?.value)) return [];
  // When the whole file goes, its pipelines' removal is the break to accept.
  if (!after && !remains(before.location.source.file, surroundings)) return [];
  return [`Requests that pin \`routing.configVersion\` to ${code(version)} will fail.`];
}

function remains(file: string, surroundings: Surroundings): boolean {
  const files =
    remainingFiles.get(surroundings) ?? new Set(surroundings.after.map(({ location }) => location.source.file));
  remainingFiles.set(surroundings, files);
  return files.has(file);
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
