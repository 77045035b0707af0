import type { Policy } from "../model/config.ts";
import type { FileModel } from "../model/kind.ts";
import { isError } from "../syntax/finding.ts";
import { code } from "../util/words.ts";
import { isNew, markNew } from "./check/new-findings.ts";
import { type Inspection, inspect } from "./check/run-checks.ts";
import { narrowedToFiles, verdictOn } from "./check/verdict.ts";
import { changesOf } from "./diff/changes.ts";
import { compareReadings, type Differences } from "./diff/compare.ts";
import { Graph } from "./graph/graph.ts";
import { impactOf } from "./graph/impact.ts";
import { fileOf, filesOf, linksByPath } from "./read/read-files.ts";
import { type Revisions, readScoped, type Scoped, type TargetPair } from "./read/scope.ts";
import type { Plan } from "./result.ts";

export interface PlanRequest extends Revisions {
  /** The targets to report on, and those that their files may link to. */
  pairs: readonly TargetPair[];
  isChosen(target: string): boolean;
  policy: Policy;
}

/** A target at both revisions, with what differs. */
type Compared = Scoped & Differences;

interface Graphs {
  earlier: Graph;
  later: Graph;
}

/** Checks what a change affects, and works out what it changes and reaches. */
export async function planRevisions(request: PlanRequest): Promise<Plan> {
  const { compared, graphs } = await compareRevisions(request);
  const inspections = await inspectChange(compared, graphs);
  const affected = compared.flatMap((scope, index) => {
    const inspection = countedPart(inspections[index] as Inspection, scope, request.changed);
    return inspection ? [{ ...scope, inspection }] : [];
  });
  const plan = planOf(affected, graphs, request.policy);
  // The policy may waive the very error that kept a file from being read.
  const unread = affected
    .flatMap((scope) => (plan.ok ? editedModels(scope, request.changed) : []))
    .filter((model) => !model.readable)
    .map(({ source }) => `${code(source.file)} could not be read, so what changes in it is unknown.`);
  return { ...plan, notices: [...plan.notices, ...unread] };
}

/** The same without judging the files. It fails only when it cannot read one that changed, and so cannot say how. */
export async function diffRevisions(request: PlanRequest): Promise<Plan> {
  const { compared, graphs } = await compareRevisions(request);
  const edited = (scope: Scoped): FileModel[] => editedModels(scope, request.changed);
  const affected = compared.map((scope) => {
    const findings = edited(scope).flatMap((model) => (model.readable ? [] : model.findings.filter(isError)));
    return { ...scope, inspection: { reading: scope.after, outcomes: [{ name: "syntax", findings }] } };
  });
  const plan = planOf(affected, graphs, { ...request.policy, rules: {} });
  const doubts = compared
    .flatMap(edited)
    .filter((model) => model.readable && hasErrors(model))
    .map(({ source }) => `${code(source.file)} has errors, and what is not valid may be left out. Run pipegate check.`);
  return { ...plan, command: "diff", notices: [...plan.notices, ...doubts] };
}

async function compareRevisions(request: PlanRequest): Promise<{ compared: Compared[]; graphs: Graphs }> {
  const read = await Promise.all(request.pairs.map((pair) => readScoped(pair, request)));
  const scopes = read.filter(({ before, after, whole }) => whole || before.models.length + after.models.length > 0);
  const [olds, news] = [scopes.map((scope) => scope.before), scopes.map((scope) => scope.after)];
  return {
    compared: scopes
      .filter((scope) => request.isChosen(scope.after.target.name))
      .map((scope) => ({ ...scope, ...compareReadings(scope.before, scope.after) })),
    graphs: { earlier: new Graph(olds, request.base), later: new Graph(news, request.head) },
  };
}

function planOf(
  affected: readonly (Compared & { inspection: Inspection })[],
  { earlier, later }: Graphs,
  policy: Policy,
): Plan {
  const inspections = affected.map(({ inspection }) => inspection);
  const comparisons = affected.flatMap((scope) => scope.comparisons);
  return {
    schemaVersion: 1,
    command: "plan",
    ...verdictOn(inspections, policy),
    notices: affected.flatMap(baseNotices),
    changes: affected.flatMap((scope) => changesOf(scope.comparisons, scope, [earlier, later], policy)),
    unchanged: affected.reduce((sum, { unchanged }) => sum + unchanged, 0),
    impact: impactOf(comparisons, earlier, later),
  };
}

/** The base is checked only where the head has findings, to tell which of them are new. */
async function inspectChange(scopes: readonly Scoped[], { earlier, later }: Graphs): Promise<Inspection[]> {
  const news = scopes.map((scope) => scope.after);
  const inspections = await inspect(news, later, earlier);
  const faulty = scopes.flatMap((scope, index) => (hasFindings(inspections[index] as Inspection) ? scope.before : []));
  const before = faulty.length > 0 ? await inspect(faulty, earlier) : [];
  const byName = new Map(before.map((inspection) => [inspection.reading.target.name, inspection]));
  return inspections.map((inspection) => markNew(inspection, byName.get(inspection.reading.target.name)));
}

/**
 * Targets that link by path are read whole, but an old fault in a file that the change leaves alone is not the
 * change's. Undefined when nothing of the target is affected.
 */
function countedPart(inspection: Inspection, scope: Compared, changed: ReadonlySet<string>): Inspection | undefined {
  const { before, after, whole, comparisons } = scope;
  if (whole || !linksByPath(after.target)) return inspection;
  const edited = new Set(comparisons.flatMap((change) => (change.after ? fileOf(change.after) : [])));
  const touched = after.models.filter((model) => isTouched(model, changed) || isTouched(model, edited));
  const isAffected =
    touched.length + comparisons.length > 0 ||
    before.models.some(({ source }) => changed.has(source.file)) ||
    inspection.outcomes.some((outcome) => outcome.findings.some(isNew));
  return isAffected ? narrowedToFiles(inspection, new Set(touched.flatMap(filesOf))) : undefined;
}

/** Where the base is no sound thing to compare with. A fault that the head has too is a finding instead. */
function baseNotices({ before, after }: Scoped): string[] {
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

function editedModels({ after }: Scoped, changed: ReadonlySet<string>): FileModel[] {
  return after.models.filter((model) => isTouched(model, changed));
}

function isTouched(model: FileModel, paths: ReadonlySet<string>): boolean {
  return filesOf(model).some((file) => paths.has(file));
}

function hasErrors({ findings }: FileModel): boolean {
  return findings.some(isError);
}

function hasFindings({ outcomes }: Inspection): boolean {
  return outcomes.some((outcome) => outcome.findings.length > 0);
}
