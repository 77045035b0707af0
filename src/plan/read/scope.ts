import type { Target } from "../../model/config.ts";
import type { Context } from "../../model/kind.ts";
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
  const [earlier, later] = await Promise.all([readAmong(before, old, wanted), readAmong(after, now, wanted)]);
  const sides = { before: earlier, after: later };
  const read = everything ? sides : await withAllRelated(sides, wanted);
  return { ...withUncheckedChanges(read, head, changed), whole };
}

function readAmong(target: Target, context: Context, wanted: ReadonlySet<string>): Promise<Reading> {
  return readFiles(
    target,
    context,
    context.paths.filter((path) => wanted.has(path)),
  );
}

/** Adds the files that the kind relates to those that were read, and then those related to these. */
async function withAllRelated(sides: Sides, wanted: ReadonlySet<string>): Promise<Sides> {
  const seen = new Set(wanted);
  let { before, after } = sides;
  for (let latest = [before, after]; ; ) {
    const related = await Promise.all(
      latest.map(({ target, models, context }) => target.kind.related?.(models, context) ?? []),
    );
    const further = new Set(related.flat().filter((path) => !seen.has(path)));
    if (further.size === 0) return { before, after };
    for (const path of further) seen.add(path);
    const [old, now] = await Promise.all([
      readAmong(before.target, before.context, further),
      readAmong(after.target, after.context, further),
    ]);
    [before, after, latest] = [withRelated(before, old), withRelated(after, now), [old, now]];
  }
}

/** A plan names the unchecked files that changed or went. What one holds that has become a template is unknown, not removed. */
function withUncheckedChanges({ before, after }: Sides, head: Files, changed: ReadonlySet<string>): Sides {
  const modelled = new Set(after.models.map(({ source }) => source.file));
  const known = before.models.filter(({ source: { file } }) => modelled.has(file) || !after.unchecked?.has(file));
  const deleted = [...(before.unchecked ?? [])].filter(([file]) => !head.has(file));
  const unchecked = new Map([...deleted, ...(after.unchecked ?? [])].filter(([file]) => changed.has(file)));
  return { before: { ...before, models: known }, after: { ...after, unchecked } };
}

/** A related file is there for its links. Its faults are not the change's. */
function withRelated(reading: Reading, { models }: Reading): Reading {
  const related = models.flatMap((model) => (model.readable ? { ...model, findings: [], skipped: [] } : []));
  return { ...reading, models: [...reading.models, ...related] };
}
