import { fileOf } from "../../../model/reading.ts";
import { publishedPath } from "../../../model/release.ts";
import { compareReadings } from "../../../plan/diff/compare.ts";
import { unique } from "../../../util/collections.ts";
import { configDifference } from "./config-proof.ts";
import type { Expectation } from "./expectation.ts";
import { rulesDifference } from "./rules-proof.ts";
import type { Live, Server } from "./server.ts";

/**
 * The changed files that a server which shows `now` would show no differently had they never arrived. Each is judged
 * alone, because one sync may bring the rules and another the config.
 */
export async function unprovenFiles(old: Expectation, now: Expectation, live: Live, server: Server): Promise<string[]> {
  const changed = compareReadings(old.release.reading, now.release.reading).comparisons.flatMap(({ before, after }) => [
    ...(before ? [publishedPath(old.release, fileOf(before))] : []),
    ...(after ? [publishedPath(now.release, fileOf(after))] : []),
  ]);

  async function isShown(name: string): Promise<boolean> {
    if (name === old.config?.name || name === now.config?.name) {
      return !old.config || configDifference(old, live) !== undefined;
    }
    const [was, is] = [old, now].map(({ ruleFiles }) => ruleFiles.find((file) => file.name === name));
    if (!was || !is) return was !== is;
    return (await rulesDifference({ ...now, ruleFiles: [was] }, live.groups, server)) !== undefined;
  }

  const unproven: string[] = [];
  for (const name of unique(changed)) if (!(await isShown(name))) unproven.push(name);
  return unproven;
}
