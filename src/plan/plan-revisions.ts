import { fileOf, filesOf } from "../model/reading.ts";
import { code } from "../util/words.ts";
import type { CheckedTarget } from "./check/check-result.ts";
import { isNew, markNew } from "./check/new-findings.ts";
import { runChecks } from "./check/run-checks.ts";
import { withValidation } from "./check/validation.ts";
import { narrowedToFiles } from "./check/verdict.ts";
import type { Compared, Graphs, PlanRequest } from "./compare-revisions.ts";
import { compareRevisions, editedModels, isTouched, planOf, unreadableAmong } from "./compare-revisions.ts";
import { hiddenChangeNotices } from "./diff/notices.ts";
import { withLiteralSecrets } from "./literal-secrets.ts";
import { maskRest } from "./mask-plan.ts";
import { linksByPath } from "./read/read-files.ts";
import type { TargetReadings } from "./read/scope.ts";
import type { Plan } from "./result.ts";

/** Checks what a change affects, and works out what it changes and reaches. */
export async function planRevisions(request: PlanRequest): Promise<Plan> {
  const { compared, graphs } = await compareRevisions(request);
  const checkedTargets = await checkChange(compared, graphs);
  const affected: (Compared & { checked: CheckedTarget })[] = [];
  for (const [index, scope] of compared.entries()) {
    const counted = countedPart(checkedTargets[index] as CheckedTarget, scope, request.changed);
    const checked = counted && (await withValidation(counted, request.validator));
    if (checked) affected.push({ ...scope, checked: withLiteralSecrets(checked, scope, request.policy) });
  }
  const plan = planOf(affected, graphs, request.policy);
  // The policy may waive the very error that kept a file from being read.
  const unread = affected
    .flatMap((scope) => (plan.ok ? editedModels(scope, request.changed) : []))
    .filter((model) => !model.readable)
    .map(({ source }) => `${code(source.file)} could not be read, so what changes in it is unknown.`);
  const unreadable = unreadableAmong(affected.flatMap(({ after }) => after.models));
  const notices = [...plan.notices, ...affected.flatMap(hiddenChangeNotices), ...unread];
  return maskRest({ ...plan, unreadable, notices }, compared, request);
}

/** The base is checked only where the head has findings, to tell which of them are new. */
async function checkChange(scopes: readonly TargetReadings[], { earlier, later }: Graphs): Promise<CheckedTarget[]> {
  const news = scopes.map((scope) => scope.after);
  const checkedTargets = await runChecks(news, later, earlier);
  const faulty = scopes.flatMap((scope, index) =>
    hasFindings(checkedTargets[index] as CheckedTarget) ? scope.before : [],
  );
  const before = faulty.length > 0 ? await runChecks(faulty, earlier) : [];
  const byName = new Map(before.map((checked) => [checked.reading.target.name, checked]));
  return checkedTargets.map((checked) => markNew(checked, byName.get(checked.reading.target.name)));
}

/**
 * Targets that link by path are read whole, but an old fault in a file that the change leaves alone is not the
 * change's. Undefined when nothing of the target is affected.
 */
function countedPart(checked: CheckedTarget, scope: Compared, changed: ReadonlySet<string>): CheckedTarget | undefined {
  const { before, after, whole, comparisons } = scope;
  if (whole || !linksByPath(after.target)) return checked;
  const edited = new Set(comparisons.flatMap((change) => (change.after ? fileOf(change.after) : [])));
  const touched = after.models.filter((model) => isTouched(model, changed) || isTouched(model, edited));
  const isAffected =
    touched.length + comparisons.length + (after.unchecked?.size ?? 0) > 0 ||
    before.models.some(({ source }) => changed.has(source.file)) ||
    checked.results.some((result) => result.findings.some(isNew));
  return isAffected ? narrowedToFiles(checked, new Set(touched.flatMap(filesOf))) : undefined;
}

function hasFindings({ results }: CheckedTarget): boolean {
  return results.some((result) => result.findings.length > 0);
}
