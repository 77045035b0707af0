import type { Target } from "../../model/config.ts";
import type { Reading } from "../../model/reading.ts";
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
  const shared = reconfigured ? [] : await Promise.all([sharedInputsOf(before, base), sharedInputsOf(after, head)]);
  const whole = reconfigured || shared.flat().some((path) => changed.has(path));
  // Any tracked file may be a stage's input, and any stage may read another's output.
  const everything = whole || (linksByPath(after) && changed.size > 0);
  // Both sides read the same files, or one that only a side reads would seem added or removed.
  const wanted = new Set(
    everything
      ? [...old.paths, ...now.paths]
      : [...(await scopeOf(before, old, changed)), ...(await scopeOf(after, now, changed))],
  );
  const sides = [
    { target: before, context: old },
    { target: after, context: now },
  ];
  const read = (paths: ReadonlySet<string>) =>
    Promise.all(
      sides.map(({ target, context }) =>
        readFiles(
          target,
          context,
          context.paths.filter((path) => paths.has(path)),
        ),
      ),
    );
  let latest = await read(wanted);
  let [earlier, later] = latest as [Reading, Reading];
  while (!everything) {
    const related = await Promise.all(
      latest.map(({ target, models, context }) => target.kind.related?.(models, context) ?? []),
    );
    const further = new Set(related.flat().filter((path) => !wanted.has(path)));
    if (further.size === 0) break;
    for (const path of further) wanted.add(path);
    latest = await read(further);
    [earlier, later] = [withRelated(earlier, latest[0] as Reading), withRelated(later, latest[1] as Reading)];
  }
  // What a file holds that has become a template is unknown, not removed.
  const modelled = new Set(later.models.map(({ source }) => source.file));
  const known = earlier.models.filter(({ source: { file } }) => modelled.has(file) || !later.unchecked?.has(file));
  const deleted = [...(earlier.unchecked ?? [])].filter(([file]) => !head.has(file));
  const unchecked = new Map([...deleted, ...(later.unchecked ?? [])].filter(([file]) => changed.has(file)));
  return { before: { ...earlier, models: known }, after: { ...later, unchecked }, whole };
}

/** A related file is there for its links. Its faults are not the change's. */
function withRelated(reading: Reading, { models }: Reading): Reading {
  const related = models.flatMap((model) => (model.readable ? { ...model, findings: [], skipped: [] } : []));
  return { ...reading, models: [...reading.models, ...related] };
}
