import type { Policy } from "../config/config.ts";
import type { Comparison, FileModel } from "../kinds/kind.ts";
import { code } from "../util/words.ts";
import { type Inspection, inspect } from "./check/inspect.ts";
import { narrowed, verdictOn } from "./check/verdict.ts";
import { changesOf } from "./diff/changes.ts";
import { compareReadings, type Differences } from "./diff/compare.ts";
import { Graph } from "./graph/graph.ts";
import { impactOf } from "./graph/impact.ts";
import { isNew, markNew } from "./novelty.ts";
import { fileOf, linksByPath } from "./reading.ts";
import type { Plan } from "./result.ts";
import { type Revisions, readScoped, type Scoped, type TargetPair } from "./scope.ts";

export interface PlanRequest extends Revisions {
  /** The targets to report on, and those that their files may link to. */
  pairs: readonly TargetPair[];
  isChosen(target: string): boolean;
  policy: Policy;
}

/** Checks what a change affects, and works out what it changes and reaches. */
export async function planRevisions(request: PlanRequest): Promise<Plan> {
  const { base, head, changed, policy, isChosen } = request;
  const read = await Promise.all(request.pairs.map((pair) => readScoped(pair, request)));
  const scopes = read.filter(({ before, after, whole }) => whole || before.models.length + after.models.length > 0);
  const earlier = new Graph(
    scopes.map((scope) => scope.before),
    base,
  );
  const later = new Graph(
    scopes.map((scope) => scope.after),
    head,
  );
  const chosen = scopes.filter((scope) => isChosen(scope.after.target.name));

  const inspections = await inspectChange(chosen, earlier, later);
  const affected = chosen.flatMap((scope, index) => {
    const differences = compareReadings(scope.before, scope.after);
    const inspection = countedPart(inspections[index] as Inspection, scope, differences, changed);
    return inspection ? [{ scope, inspection, ...differences }] : [];
  });

  return {
    schemaVersion: 1,
    command: "plan",
    ...verdictOn(
      affected.map(({ inspection }) => inspection),
      policy,
    ),
    notices: affected.flatMap(({ scope }) => baseNotices(scope)),
    changes: affected.flatMap(({ scope, comparisons }) => changesOf(comparisons, scope, [earlier, later], policy)),
    unchanged: affected.reduce((sum, { unchanged }) => sum + unchanged, 0),
    impact: impactOf(
      affected.flatMap(({ comparisons }) => comparisons),
      earlier,
      later,
    ),
  };
}

/** The base is checked only where the head has findings, to tell which of them are new. */
async function inspectChange(scopes: readonly Scoped[], earlier: Graph, later: Graph): Promise<Inspection[]> {
  const inspections = await inspect(
    scopes.map((scope) => scope.after),
    later,
    earlier,
  );
  const faulty = scopes.filter((_, index) =>
    inspections[index]?.outcomes.some((outcome) => outcome.findings.length > 0),
  );
  const before =
    faulty.length > 0
      ? await inspect(
          faulty.map((scope) => scope.before),
          earlier,
        )
      : [];
  const byName = new Map(before.map((inspection) => [inspection.reading.target.name, inspection]));
  return inspections.map((inspection) => markNew(inspection, byName.get(inspection.reading.target.name)));
}

/**
 * Targets that link by path are read whole, but an old fault in a file that the change leaves alone is not the
 * change's. Undefined when nothing of the target is affected.
 */
function countedPart(
  inspection: Inspection,
  scope: Scoped,
  { comparisons }: Differences,
  changed: ReadonlySet<string>,
): Inspection | undefined {
  if (scope.whole || !linksByPath(scope.after.target)) return inspection;
  const filesOf = ({ source, inputs = [] }: FileModel): string[] => [source.file, ...inputs];
  const edited = new Set(comparisons.flatMap(({ after }: Comparison) => (after ? [fileOf(after)] : [])));
  const isTouched = (model: FileModel): boolean => filesOf(model).some((file) => changed.has(file) || edited.has(file));
  const touched = new Set(scope.after.models.filter(isTouched).flatMap(filesOf));
  const counted = narrowed(inspection, (finding) => touched.has(finding.file) || isNew(finding));
  const isAffected =
    touched.size + comparisons.length > 0 || counted.outcomes.some((outcome) => outcome.findings.length > 0);
  return isAffected ? counted : undefined;
}

function baseNotices({ before, after }: Scoped): string[] {
  const stillUnread = new Set(after.models.filter((model) => !model.readable).map((model) => model.source.file));
  return before.models
    .filter(({ readable, source }) => !readable && !stillUnread.has(source.file))
    .map(
      ({ source }) =>
        `${code(source.file)} could not be read in the base, so nothing in it was compared; what it holds now counts as added.`,
    );
}
