import type { PastDeployment } from "../result.ts";
import type { Ending, Recorded } from "./ledger.ts";

export const RESTART_AWAITED =
  "A forced deploy left a restart to do. Once that is done, deploy with `--force` to clear this.";

/** Where a target stands in an environment, by the ledger. */
export interface Standing {
  /** Newest first. */
  records: readonly Recorded[];
  /** The last successful deployment. */
  live?: Recorded;
  /** Later runs that never ended or could not be undone, newest first. Any node may run any part of them. */
  unsettled: readonly Recorded[];
}

export async function standingOf(records: readonly Recorded[]): Promise<Standing> {
  const unsettled: Recorded[] = [];
  for (const record of records) {
    const ending = await record.ending();
    if (wentLive(ending)) return { records, live: record, unsettled };
    if (!ending || ending.outcome === "failed") unsettled.push(record);
  }
  return { records, unsettled };
}

/** Newest first. Stop early where you can: each may cost a request. */
export async function* successes(records: readonly Recorded[]): AsyncGenerator<Recorded> {
  for (const record of records) if (wentLive(await record.ending())) yield record;
}

function wentLive(ending: Ending | undefined): boolean {
  return ending?.outcome === "deployed" || ending?.outcome === "unchanged";
}

export async function pastDeployment(record: Recorded, { live }: Standing): Promise<PastDeployment> {
  const { target, environment, action, commit, only, actor, time } = record.start;
  const { outcome = "unfinished", verified = false } = (await record.ending()) ?? {};
  return {
    id: record.id,
    target,
    environment,
    action,
    commit,
    only,
    actor,
    time,
    outcome,
    verified,
    live: record === live,
  };
}
