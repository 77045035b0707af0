// A stage against its entry in the lock: what `dvc status` would say, as far as git shows.
import type { Component, Hash, History, LockState } from "../../../model/component.ts";
import { child, type Node, textOf } from "../../../syntax/node.ts";
import { append } from "../../../util/collections.ts";
import { isWithin } from "../../../util/paths.ts";
import { code, codeList } from "../../../util/words.ts";
import { DOUBTS, type Match, matchInput, matchTracked, outputsAround } from "./content-match.ts";
import { type Lock, recordedHashes } from "./lock.ts";
import { matchParameters } from "./parameter-match.ts";
import type { ParameterFile } from "./parameters.ts";
import type { ResolvedPath } from "./paths.ts";
import type { FileReading } from "./reading.ts";
import { isSameValue } from "./scalars.ts";

export interface LockedStage {
  component: Component;
  wdir: string;
  /** With its secrets filled in. */
  command: Node | undefined;
  deps: readonly ResolvedPath[];
  parameters: readonly ParameterFile[];
  outputs: readonly ResolvedPath[];
  alwaysRuns: boolean;
  /** The folder from which Hydra writes values that the stage reads. */
  composedFrom?: string;
}

export async function lockStateOf(
  reading: FileReading,
  lock: Lock,
  stage: LockedStage,
  history: History,
): Promise<LockState> {
  const { component } = stage;
  const record = lock.stages?.get(component.name);
  const unknown = (reason: string): LockState => ({ lock: "unknown", reasons: [reason] });
  if (component.frozen) return { lock: "frozen", reasons: ["DVC does not run it, whatever the lock says."] };
  if (!lock.stages) return unknown(`${code(lock.file)} cannot be read.`);
  if (!lock.exists && !history.before?.lastRun?.record) return unknown(`Git has no ${code(lock.file)}.`);
  if (!record) return { lock: "stale", reasons: ["The lock has no entry for it."] };
  if (component.incomplete) return unknown("It uses variables whose values are not in git.");

  const [deps, outs] = [recordedHashes(record, "deps", stage.wdir), recordedHashes(record, "outs", stage.wdir)];
  const parameters = await matchParameters(reading, stage.parameters, child(record, "params"), stage.wdir);
  const unlisted = [
    ...stage.deps.filter(({ path, inside }) => inside && !deps.has(path)),
    ...stage.outputs.filter(({ path, inside }) => inside && !outs.has(path)),
  ].map(({ path }) => path);
  const reasons = [
    ...(isSameValue(child(record, "cmd"), stage.command) ? [] : ["The lock has another command."]),
    ...sentence("The lock lacks the current value of", parameters.differing),
    ...sentence("The lock lacks", unlisted),
  ];
  // No file need be hashed to say more of the same.
  if (reasons.length > 0) return { lock: "stale", reasons };

  const matches = await matchPaths(reading, stage, deps, outs, history);
  const differing = matches.get("differs");
  if (differing) return { lock: "stale", reasons: sentence("The lock has another version of", differing) };
  const doubts = [
    ...Object.entries(DOUBTS).flatMap(([doubt, why]) =>
      sentence(`Not compared (${why}):`, matches.get(doubt as Match)),
    ),
    ...sentence("Not compared (not in git): the parameters in", parameters.unknown),
    ...(stage.alwaysRuns ? ["DVC runs it every time, whatever the lock says."] : []),
    ...(awaitsHydra(stage, history) ? ["Hydra's config changed, and the lock's entry did not."] : []),
  ];
  if (doubts.length > 0) return { lock: "unknown", reasons: doubts };
  const listed = new Set([...stage.deps, ...stage.outputs].map(({ path }) => path));
  const dropped = [...deps.keys(), ...outs.keys()].filter((path) => !listed.has(path));
  return { lock: "current", reasons: sentence("DVC sees no cause to rerun it, though the lock still lists", dropped) };
}

function sentence(start: string, names: readonly string[] = []): string[] {
  return names.length > 0 ? [`${start} ${codeList(names, "and", 4)}.`] : [];
}

async function matchPaths(
  reading: FileReading,
  stage: LockedStage,
  deps: ReadonlyMap<string, Hash>,
  outs: ReadonlyMap<string, Hash>,
  history: History,
): Promise<Map<Match, string[]>> {
  const { files } = reading;
  const matches = new Map<Match, string[]>();
  const formerDeps = recordedHashes(history.before?.lastRun?.record, "deps", stage.wdir);
  for (const { path, inside } of stage.deps) {
    const locked = deps.get(path);
    const match = inside && locked ? await matchInput(reading, path, locked, history) : "outside";
    // What cannot be hashed has still left the lock behind if it changed and its recorded hash did not.
    const isWhole = match === "large" || match === "partial" || files.submoduleOf(path) === path;
    const isBehind = isWhole && formerDeps.get(path)?.value === locked?.value && hasChanged(path, stage, history);
    append(matches, isBehind ? "differs" : match, path);
  }
  for (const { path, inside } of stage.outputs) {
    const locked = outs.get(path);
    if (locked && inside && (files.has(path) || files.isTracked(path)))
      append(matches, await matchTracked(reading, path, locked), path);
  }
  return matches;
}

function hasChanged(path: string, { component }: LockedStage, history: History): boolean {
  const [olds, news] = [outputsAround(path, history, "base"), outputsAround(path, history, "head")];
  // The digest of a path inside an output is that of the whole output.
  if ([...news.keys()].some((output) => !isWithin(path, output))) return false;
  const isRemade = [...news].some(([output, now]) => {
    const old = olds.get(output);
    return old && now && old.algorithm === now.algorithm && old.value !== now.value;
  });
  return isRemade || isEdited(path, history.before, component);
}

function isEdited(path: string, before: Component | undefined, after: Component): boolean {
  const [old, now] = [before, after].map((side) => textOf(child(side?.value, "tracked", path)));
  return old !== undefined && now !== undefined && old !== now;
}

/** `params.yaml` shows an edit of Hydra's config only after a run. */
function awaitsHydra({ component, composedFrom }: LockedStage, { before }: History): boolean {
  const isRerun = !isSameValue(before?.lastRun?.record, component.lastRun?.record);
  return composedFrom !== undefined && !isRerun && isEdited(composedFrom, before, component);
}
