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

  function ifNotAll(some: readonly { environment: string }[], say: (names: string) => string): string {
    const names = unique(some.map(({ environment }) => environment));
    return names.length === target.environments?.size ? "" : say(codeList(names));
  }

  return Array.from(
    groupBy(results, ({ name }) => name),
    ([name, alike]) => {
      const found = alike.flatMap(({ findings, environment }) => findings.map((finding) => ({ finding, environment })));
      const findings = [...groupBy(found, ({ finding }) => JSON.stringify(finding)).values()].flatMap((same) =>
        same.slice(0, 1).map(({ finding }) => ({
          ...finding,
          message: ifNotAll(same, (names) => `In ${names}: `) + finding.message,
        })),
      );
      const gaps = [...groupBy(alike, ({ skipped }) => skipped)].flatMap(([reason, same]) =>
        reason === undefined ? [] : reason + ifNotAll(same, (names) => ` in ${names}`),
      );
      return { name, findings, skipped: gaps.join("; ") || undefined };
    },
  );
}
