import type { Reading } from "../../model/reading.ts";
import { groupBy, unique } from "../../util/collections.ts";
import { codeList } from "../../util/words.ts";
import type { CheckResult } from "./check-result.ts";

/** Runs checks with the settings of each of the target's environments. What holds in only some of them names those. */
export async function inEachEnvironment(
  reading: Reading,
  check: (reading: Reading) => Promise<CheckResult[]>,
): Promise<CheckResult[]> {
  const { target } = reading;
  const results: (CheckResult & { environment: string })[] = [];
  for (const [environment, placement] of target.environments ?? []) {
    for (const result of await check({ ...reading, target: { ...target, ...placement } }))
      results.push({ ...result, environment });
  }

  function ifNotAll(some: readonly { environment: string }[]): string[] | undefined {
    const names = unique(some.map(({ environment }) => environment));
    return names.length === target.environments?.size ? undefined : names;
  }

  return Array.from(
    groupBy(results, ({ name }) => name),
    ([name, alike]) => {
      const found = alike.flatMap(({ findings, environment }) => findings.map((finding) => ({ finding, environment })));
      const findings = Array.from(groupBy(found, ({ finding }) => JSON.stringify(finding)).values(), (same) => {
        const [{ finding }, environments] = [same[0] as (typeof same)[number], ifNotAll(same)];
        return environments
          ? { ...finding, environments, message: `In ${codeList(environments)}: ${finding.message}` }
          : finding;
      });
      const gaps = [...groupBy(alike, ({ skipped }) => skipped)].flatMap(([reason, same]) => {
        const environments = ifNotAll(same);
        return reason === undefined ? [] : environments ? `${reason} in ${codeList(environments)}` : reason;
      });
      return { name, findings, skipped: gaps.join("; ") || undefined };
    },
  );
}
