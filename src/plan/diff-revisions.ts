import type { FileModel } from "../model/component.ts";
import { isError } from "../syntax/finding.ts";
import { code } from "../util/words.ts";
import type { PlanRequest } from "./compare-revisions.ts";
import { compareRevisions, editedModels, hasErrors, planOf, unreadableAmong } from "./compare-revisions.ts";
import { hiddenChangeNotices } from "./diff/notices.ts";
import { LITERAL_RULE, withLiteralSecrets } from "./literal-secrets.ts";
import { maskRest } from "./mask-plan.ts";
import type { TargetReadings } from "./read/scope.ts";
import type { Plan } from "./result.ts";

/** A plan that judges the change and not the files, unless it cannot read one that changed, and so cannot say how. */
export async function diffRevisions(request: PlanRequest): Promise<Plan> {
  const { compared, graphs } = await compareRevisions(request);
  const severity = request.policy.rules[LITERAL_RULE] ?? "warning";
  const policy = { ...request.policy, rules: { [LITERAL_RULE]: severity } };
  const edited = (scope: TargetReadings): FileModel[] => editedModels(scope, request.changed);
  const affected = compared.map((scope) => {
    const findings = edited(scope).flatMap((model) => (model.readable ? [] : model.findings.filter(isError)));
    const checked = { reading: scope.after, results: [{ name: "syntax", findings }] };
    return { ...scope, checked: withLiteralSecrets(checked, scope, policy) };
  });
  const plan = planOf(affected, graphs, policy);
  const doubts = compared
    .flatMap(edited)
    .filter((model) => model.readable && hasErrors(model))
    .map(({ source }) => `${code(source.file)} has errors, and what is not valid may be left out. Run pipegate check.`);
  const notices = [...plan.notices, ...compared.flatMap(hiddenChangeNotices), ...doubts];
  const unreadable = unreadableAmong(compared.flatMap(edited));
  return maskRest({ ...plan, command: "diff", unreadable, notices }, compared, { ...request, policy });
}
