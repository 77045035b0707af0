// What `plan` and `diff` share: both sides are read and compared, and the result is put together.
import type { FileModel } from "../model/component.ts";
import type { Policy } from "../model/config.ts";
import { filesOf } from "../model/reading.ts";
import { isError } from "../syntax/finding.ts";
import { unique } from "../util/collections.ts";
import { code } from "../util/words.ts";
import type { CheckedTarget } from "./check/check-result.ts";
import type { Validator } from "./check/validation.ts";
import { verdictOn } from "./check/verdict.ts";
import { changesOf } from "./diff/changes.ts";
import { compareReadings, type Differences } from "./diff/compare.ts";
import { metricChanges, metricNotices } from "./diff/metrics.ts";
import { Graph } from "./graph/graph.ts";
import { impactOf } from "./graph/impact.ts";
import { markLostInputs } from "./graph/lost-inputs.ts";
import { type Revisions, readBothSides, type TargetPair, type TargetReadings } from "./read/scope.ts";
import type { Plan, StageRun } from "./result.ts";
import { runsOf } from "./runs.ts";

export interface PlanRequest extends Revisions {
  /** The targets to report on, and those that their files may link to. */
  pairs: readonly TargetPair[];
  isChosen(target: string): boolean;
  policy: Policy;
  validator?: Validator;
}

/** A target at both revisions, with what differs. */
export type Compared = TargetReadings & Differences & { notices: string[] };

export interface Graphs {
  earlier: Graph;
  later: Graph;
  /** The stages of `later` that the change touches, in whichever target. */
  runs: StageRun[];
}

export async function compareRevisions(request: PlanRequest): Promise<{ compared: Compared[]; graphs: Graphs }> {
  const read = await Promise.all(request.pairs.map((pair) => readBothSides(pair, request)));
  const scopes = read.filter(
    ({ before, after, whole }) =>
      whole || before.models.length + after.models.length + (after.unchecked?.size ?? 0) > 0,
  );
  const [olds, news] = [scopes.map((scope) => scope.before), scopes.map((scope) => scope.after)];
  const [earlier, later] = [new Graph(olds, request.base), new Graph(news, request.head)];
  await markLostInputs(later, earlier);
  const compared = await Promise.all(
    scopes
      .filter((scope) => request.isChosen(scope.after.target.name))
      .map(async (scope) => ({
        ...scope,
        ...compareReadings(scope.before, scope.after),
        notices: [...baseNotices(scope), ...(await metricNotices(scope, earlier, later))],
      })),
  );
  const comparisons = compared.flatMap((scope) => scope.comparisons);
  const chosen = new Set(compared.map(({ after }) => after.target.name));
  return { compared, graphs: { earlier, later, runs: await runsOf(comparisons, chosen, earlier, later) } };
}

export function planOf(
  affected: readonly (Compared & { checked: CheckedTarget })[],
  { earlier, later, runs }: Graphs,
  policy: Policy,
): Plan {
  const checkedTargets = affected.map(({ checked }) => checked);
  const comparisons = affected.flatMap((scope) => scope.comparisons);
  const metrics = affected.flatMap((scope) => metricChanges(scope, policy));
  return {
    schemaVersion: 1,
    command: "plan",
    ...verdictOn(checkedTargets, policy),
    notices: affected.flatMap((scope) => scope.notices),
    changes: affected.flatMap((scope) => changesOf(scope.comparisons, scope, [earlier, later], policy)),
    unchanged: affected.reduce((sum, { unchanged }) => sum + unchanged, 0),
    impact: impactOf(comparisons, earlier, later),
    runs: runs.length > 0 ? runs : undefined,
    metrics: metrics.length > 0 ? metrics : undefined,
  };
}

/** Where the base is no sound thing to compare with. A fault that the head has too is a finding instead. */
function baseNotices({ before, after }: TargetReadings): string[] {
  const current = new Map(after.models.map((model) => [model.source.file, model]));
  return before.models.flatMap((old) => {
    const [file, now] = [code(old.source.file), current.get(old.source.file)];
    if (!old.readable && !now) return `${file} could not be read in the base, so what goes with it is unknown.`;
    if (!old.readable && now?.readable)
      return `${file} could not be read in the base, so nothing in it was compared; what it holds now counts as added.`;
    const isMended = now && hasErrors(old) && !hasErrors(now);
    return isMended ? `${file} was not valid in the base, so the runtime may never have loaded it that way.` : [];
  });
}

export function unreadableAmong(models: readonly FileModel[]): string[] | undefined {
  const files = unique(models.filter((model) => !model.readable).map(({ source }) => source.file));
  return files.length > 0 ? files : undefined;
}

export function editedModels({ after }: TargetReadings, changed: ReadonlySet<string>): FileModel[] {
  return after.models.filter((model) => isTouched(model, changed));
}

export function isTouched(model: FileModel, paths: ReadonlySet<string>): boolean {
  return filesOf(model).some((file) => paths.has(file));
}

export function hasErrors({ findings }: FileModel): boolean {
  return findings.some(isError);
}
