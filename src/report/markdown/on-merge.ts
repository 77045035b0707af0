import type { Change, Plan, TargetSummary } from "../../plan/result.ts";
import { groupBy } from "../../util/collections.ts";
import { codeList } from "../../util/words.ts";
import { prose } from "./inline.ts";
import { entryOf, type Section } from "./layout.ts";

/** Each takes the names of the targets. */
const ON_MERGE = {
  reloaded: (names: string) => `pipegate deploys ${names} with a reload, and undoes the deploy if it fails.`,
  restarted: (names: string) => `pipegate deploys ${names} with a restart, and undoes the deploy if it fails.`,
  refused: (names: string) => `pipegate refuses to deploy ${names} while there are errors. What is live stays live.`,
  stopped: (names: string) =>
    `pipegate leaves ${names} untouched, as a reload would not be enough. ` +
    "Set `deploy.restart.command`, or force the deploy and restart the runtime yourself.",
  stale: (names: string) => `pipegate runs nothing. The next run of ${names} repeats the stages that are out of date.`,
  undeployed: (names: string) => `pipegate does not deploy ${names}, as no \`deploy\` is configured.`,
};

/** What a deploy of the merged commit will do. Targets that fare alike share a line. */
export function onMergeSection(plan: Plan, hasErrors: boolean): Section {
  const changes = groupBy(plan.changes, ({ target }) => target);
  const byOutcome = groupBy(plan.targets, (target) => outcomeOf(target, changes.get(target.name) ?? [], hasErrors));
  const texts = [...byOutcome].flatMap(([outcome, targets]) => {
    const names = targets.map(({ name }) => name);
    const isApplied = outcome === "reloaded" || outcome === "restarted";
    const isManual = isApplied && names.some((name) => changes.get(name)?.some(({ effect }) => effect === "manual"));
    const rest = isManual ? " The manual steps are left to you." : "";
    return outcome ? prose(ON_MERGE[outcome](codeList(names, "and", 4)) + rest) : [];
  });
  const [head, bullet] = texts.length > 1 ? ["**On merge:**\n\n", "- "] : ["**On merge:** ", ""];
  return { essential: true, noun: "line", head, entries: texts.map((text) => entryOf(bullet + text)) };
}

function outcomeOf(
  { runtime, restarts }: TargetSummary,
  changes: readonly Change[],
  hasErrors: boolean,
): keyof typeof ON_MERGE | undefined {
  const effects = new Set(changes.map(({ effect }) => effect));
  if (runtime !== undefined && hasErrors) return "refused";
  if (changes.length === 0) return undefined;
  if (runtime === undefined) return effects.has("rerun") ? "stale" : "undeployed";
  if (!effects.has("restart")) return "reloaded";
  return restarts ? "restarted" : "stopped";
}
