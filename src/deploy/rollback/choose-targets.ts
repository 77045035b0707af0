import { componentsOf } from "../../model/reading.ts";
import type { Release } from "../../model/release.ts";
import { UsageError } from "../../util/errors.ts";
import { code, didYouMean } from "../../util/words.ts";
import type { Start } from "../ledger/ledger.ts";
import type { Job } from "../rollout/job.ts";

/**
 * With several targets and none named, a rollback undoes the latest commit that changed any of them. A target that has
 * run well for a month does not go back because another one broke today.
 */
export function latestChanged(jobs: readonly Job[]): Job[] {
  const repeated = jobs.map(interruptedOrRepeated).find(Boolean);
  const changes = jobs.map(
    (job) => (job.standing.unsettled[0] ?? job.standing.records.find(({ start }) => introduced(start, job)))?.start,
  );
  const [latest] = changes
    .filter((start) => start !== undefined)
    .sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
  const commit = repeated?.replaced?.commit ?? latest?.content.commit;
  return jobs.filter((job, index) => interruptedOrRepeated(job) ?? changes[index]?.content.commit === commit);
}

function introduced({ action, commit, content }: Start, { standing }: Job): boolean {
  return action === "deploy" && commit === content.commit && commit === standing.live?.start.content.commit;
}

/** The rollback that this run is another attempt at. It goes to the same place, not one step further back. */
export function interruptedOrRepeated({ fleet, standing }: Job): Start | undefined {
  const { run } = fleet.session;
  const [interrupted] = standing.unsettled;
  const repeated = standing.records.find(
    ({ start }) => start.action === "rollback" && run !== undefined && start.run === run,
  );
  return (repeated ?? (interrupted?.start.action === "rollback" ? interrupted : undefined))?.start;
}

export function namesIn(release: Release | undefined): string[] {
  return release ? componentsOf(release.reading).map(({ name }) => name) : [];
}

export function unknownComponent(name: string, known: Iterable<string>): UsageError {
  return new UsageError(`No deployment has a component ${code(name)}.${didYouMean(name, known)}`);
}
