import type { Change, Plan, TargetSummary } from "../../plan/result.ts";
import { groupBy } from "../../util/collections.ts";
import { code, codeList } from "../../util/words.ts";
import { prose } from "./inline.ts";
import { entryOf, type Section } from "./layout.ts";

/** What a deploy of the merged commit will do. Targets that fare alike share a line. */
export function mergingSection(plan: Plan, hasErrors: boolean): Section {
  const changes = groupBy(plan.changes, ({ target }) => target);
  const fates = groupBy(plan.targets, (target) => fateOf(target, changes.get(target.name) ?? [], hasErrors));
  fates.delete(undefined);
  const entries = Array.from(fates, ([fate, targets]) => {
    const names = targets.map(({ name }) => name);
    return entryOf(`${fates.size > 1 ? "- " : ""}${prose(`${codeList(names, "and", 4)}: ${fate}`)}`);
  });
  return { essential: true, noun: "line", head: "#### On merge\n\n", entries };
}

function fateOf(
  { runtime, restarts }: TargetSummary,
  changes: readonly Change[],
  hasErrors: boolean,
): string | undefined {
  const effects = new Set(changes.map(({ effect }) => effect));
  if (runtime === undefined) {
    if (changes.length === 0) return undefined;
    if (effects.has("rerun")) return "nothing runs now. The next run repeats the stages that are out of date.";
    return `pipegate deploys nothing, as there is no ${code("deploy")} setting.`;
  }
  if (hasErrors) return "the deploy is refused while there are errors, and what is live stays live.";
  if (changes.length === 0) return undefined;
  if (effects.has("restart") && !restarts) {
    const remedy = `Set ${code("deploy.restart.command")}, or deploy with ${code("force")} and restart it yourself.`;
    return `the deploy stops before it touches anything, as a restart is needed. ${remedy}`;
  }
  const manual = effects.has("manual") ? " The manual steps are left to you." : "";
  const verb = effects.has("restart") ? "restarts" : "reloads";
  return `pipegate deploys the change and ${verb} the ${code(runtime)} runtime. A deploy that fails is undone.${manual}`;
}
