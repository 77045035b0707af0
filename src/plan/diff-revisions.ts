import type { FileModel } from "../model/component.ts";
import { isError } from "../syntax/finding.ts";
import { code } from "../util/words.ts";
import type { PlanRequest } from "./compare-revisions.ts";
import { compareRevisions, editedModels, hasErrors, planOf, unreadableAmong } from "./compare-revisions.ts";
import type { TargetReadings } from "./read/scope.ts";
import type { Plan } from "./result.ts";

/** A plan that does not judge the files. It fails only when it cannot read one that changed, and so cannot say how. */
export async function diffRevisions(request: PlanRequest): Promise<Plan> {
  const { compared, graphs } = await compareRevisions(request);
  const edited = (scope: TargetReadings): FileModel[] => editedModels(scope, request.changed);
  const affected = compared.map((scope) => {
    const findings = edited(scope).flatMap((model) => (model.readable ? [] : model.findings.filter(isError)));
    return { ...scope, checked: { reading: scope.after, results: [{ name: "syntax", findings }] } };
  });
  const plan = planOf(affected, graphs, { ...request.policy, rules: {} });
  const doubts = compared
    .flatMap(edited)
    .filter((model) => model.readable && hasErrors(model))
    .map(({ source }) => `${code(source.file)} has errors, and what is not valid may be left out. Run pipegate check.`);
  return {
    ...plan,
    command: "diff",
    unreadable: unreadableAmong(compared.flatMap(edited)),
    notices: [...plan.notices, ...doubts],
  };
}
