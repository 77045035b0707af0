import type { Target } from "../../model/config.ts";
import type { Context } from "../../model/kind.ts";
import type { Files } from "../../snapshot/files.ts";
import type { Sides } from "../diff/changes.ts";
import { contextOf, linksByPath, readFiles, scopeOf, sharedInputsOf } from "./read-files.ts";

/** Two revisions, and the paths that differ between them. */
export interface Revisions {
  base: Files;
  head: Files;
  changed: ReadonlySet<string>;
}

export interface TargetPair {
  /** How the base's files are read. */
  before: Target;
  after: Target;
  /** Its settings changed, or something else that bears on every file. */
  reconfigured: boolean;
}

export interface TargetReadings extends Sides {
  /** Every file is affected, not just those that changed. */
  whole: boolean;
}

/** Reads no more of a target than the change calls for. */
export async function readBothSides(
  { before, after, reconfigured }: TargetPair,
  { base, head, changed }: Revisions,
): Promise<TargetReadings> {
  const [old, now] = [
    { ...contextOf(before, base), compares: true },
    { ...contextOf(after, head), compares: true },
  ];
  const whole = reconfigured || (await sharedInputsOf(after, head)).some((path) => changed.has(path));
  // Any tracked file may be a stage's input, and any stage may read another's output.
  const everything = whole || (linksByPath(after) && changed.size > 0);
  // Both sides read the same files, or one that only a side reads would seem added or removed.
  const wanted = new Set(
    everything
      ? [...old.paths, ...now.paths]
      : [...(await scopeOf(before, old, changed)), ...(await scopeOf(after, now, changed))],
  );
  const read = (target: Target, context: Context) =>
    readFiles(
      target,
      context,
      context.paths.filter((path) => wanted.has(path)),
    );
  const [earlier, later] = await Promise.all([read(before, old), read(after, now)]);
  return { before: earlier, after: later, whole };
}
