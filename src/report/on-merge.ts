// What a deploy of the merged commit will do, in the words that the text and Markdown reports share.
import { DEFAULT_ENVIRONMENT } from "../model/config.ts";
import type { Change, Forecast, Plan, StageRun, TargetSummary } from "../plan/result.ts";
import { isError } from "../syntax/finding.ts";
import { groupBy, unique } from "../util/collections.ts";
import { codeList } from "../util/words.ts";
import { findingsToList } from "./review-wording.ts";

const UNDONE = "and undoes the deploy if it fails.";
const UNREAD = "The ledger was not read, so a hold or a freeze may stop it.";

/** Each takes the names of the targets. */
const ON_MERGE = {
  reloaded: (names: string) => `pipegate deploys ${names} with a reload, ${UNDONE}`,
  restarted: (names: string) => `pipegate deploys ${names} with a restart, ${UNDONE}`,
  mayReload: (names: string) => `pipegate tries to deploy ${names} with a reload, ${UNDONE}`,
  mayRestart: (names: string) => `pipegate tries to deploy ${names} with a restart, ${UNDONE}`,
  held: (names: string) => `The deploy of ${names} is held, and this change does not go live.`,
  skipped: (names: string) => `pipegate does not deploy ${names} yet.`,
  unchanged: (names: string) => `Git then says what is live of ${names}.`,
  refused: (names: string) => `pipegate refuses to deploy ${names} while there are errors. What is live stays live.`,
  stopped: (names: string) =>
    `pipegate leaves ${names} untouched, as a reload would not be enough. ` +
    "Set `deploy.restart.command`, or force the deploy and restart the runtime yourself.",
  stale: (names: string) => `pipegate runs nothing. The next run of ${names} repeats the stages that are out of date.`,
  current: (names: string) =>
    `pipegate runs nothing. The stages of ${names} that this change touches match their lock.`,
  undeployed: (names: string) => `pipegate does not deploy ${names}, as no \`deploy\` is configured.`,
};

interface Line {
  target: string;
  environment?: string;
  fate: keyof typeof ON_MERGE;
  more: string[];
}

/** Targets and environments that fare alike share a sentence. */
export function onMergeTexts(plan: Plan): string[] {
  const lines = linesOf(plan);
  const isPlain =
    plan.findings.every(({ environments }) => !environments) &&
    lines.every(({ environment = DEFAULT_ENVIRONMENT }) => environment === DEFAULT_ENVIRONMENT);
  const perTarget = alike(lines, ({ target, fate, more }) => [target, fate, more]).map((same) => ({
    ...same[0],
    where: isPlain ? [] : same.flatMap(({ environment }) => environment ?? []),
  }));
  return alike(perTarget, ({ fate, more, where }) => [fate, more, where]).map((same) => {
    const [{ fate, more, where }, targets] = [same[0], same.map(({ target }) => target)];
    const subject = codeList(targets, "and", 4) + (where.length > 0 ? ` in ${codeList(where)}` : "");
    return [ON_MERGE[fate](subject), ...more].join(" ");
  });
}

function alike<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  return [...groupBy(items, (item) => JSON.stringify(keyOf(item))).values()] as [Item, ...Item[]][];
}

function linesOf(plan: Plan): Line[] {
  const changes = groupBy(plan.changes, ({ target }) => target);
  const errors = findingsToList(plan).filter(isError);
  const isRefusedEverywhere = errors.some(({ environments }) => !environments);
  const refusing: (string | undefined)[] = isRefusedEverywhere
    ? [undefined]
    : unique(errors.flatMap(({ environments = [] }) => environments));
  const forecasts = groupBy(isRefusedEverywhere ? [] : (plan.onMerge ?? []), ({ target }) => target);
  const runs = groupBy(plan.runs ?? [], ({ target }) => target);
  const summaries = new Map(plan.targets.map((summary) => [summary.name, summary]));
  return unique([...summaries.keys(), ...forecasts.keys()]).flatMap((target): Line[] => {
    const [own, summary] = [changes.get(target) ?? [], summaries.get(target)];
    const refusals = summary?.runtime
      ? refusing.map((environment): Line => ({ target, environment, fate: "refused", more: [] }))
      : [];
    const known = forecasts
      .get(target)
      ?.flatMap((forecast) => (refusing.includes(forecast.environment) ? [] : forecastLine(forecast, own, summary)));
    return [
      ...refusals,
      ...(known ?? (refusals.length > 0 ? [] : planLine(summary as TargetSummary, own, runs.get(target)))),
    ];
  });
}

function forecastLine(forecast: Forecast, changes: readonly Change[], summary: TargetSummary | undefined): Line[] {
  const { target, environment, outcome, restarts, reason, notes } = forecast;
  const line = (fate: Line["fate"], ...more: (string | undefined)[]): Line[] => [
    { target, environment, fate, more: [...more, ...notes].filter((text) => text !== undefined) },
  ];
  if (outcome === "deployed") return line(restarts ? "restarted" : "reloaded", ...manualSteps(changes));
  if (outcome === "restart-required") return line("stopped");
  if (changes.length === 0 && notes.length === 0 && outcome !== "held") return [];
  if (outcome !== "unknown") return line(outcome, reason);
  return line(fateByFiles(changes, summary?.restarts), ...manualSteps(changes), reason);
}

function planLine(
  { name: target, runtime, restarts }: TargetSummary,
  changes: readonly Change[],
  runs?: readonly StageRun[],
): Line[] {
  if (changes.length === 0) return [];
  if (runtime === undefined && isRerun(changes, runs)) return [{ target, fate: "current", more: [] }];
  if (runtime === undefined)
    return [{ target, fate: changes.some(({ effect }) => effect === "rerun") ? "stale" : "undeployed", more: [] }];
  const fate = fateByFiles(changes, restarts);
  return [{ target, fate, more: fate === "stopped" ? [] : [...manualSteps(changes), UNREAD] }];
}

/** A stage in a file without a lock has no run. */
function isRerun(changes: readonly Change[], runs: readonly StageRun[] = []): boolean {
  const known = new Set(runs.map(({ file, name }) => `${file}\0${name}`));
  const isKnown = ({ action, file, name }: Change): boolean => action === "removed" || known.has(`${file}\0${name}`);
  return runs.length > 0 && runs.every(({ lock }) => lock === "current") && changes.every(isKnown);
}

function fateByFiles(changes: readonly Change[], canRestart = false): Line["fate"] {
  if (!changes.some(({ effect }) => effect === "restart")) return "mayReload";
  return canRestart ? "mayRestart" : "stopped";
}

function manualSteps(changes: readonly Change[]): string[] {
  return changes.some(({ effect }) => effect === "manual") ? ["The manual steps are left to you."] : [];
}
