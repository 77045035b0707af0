// Runs start out of order, and old ones are run again. Neither may undo what came after them.

import { code } from "../../util/words.ts";
import type { Caller } from "../context.ts";
import type { Fleet } from "../fleet.ts";
import type { TargetHistory } from "../ledger/history.ts";
import type { Recorded, Start } from "../ledger/ledger.ts";
import { isIdle, successes } from "../ledger/ledger.ts";
import { ifOutdated } from "../rules/guards.ts";
import type { Result } from "../rules/outcome.ts";
import { refused } from "../rules/outcome.ts";

/** A force was meant for the day on which it was asked for, so it does not carry a re-run past anything newer. */
export async function ifOvertaken(fleet: Fleet, force: boolean): Promise<Result | undefined> {
  const { context, history } = fleet;
  if (!force) return ifOlder(fleet);
  const first = history.records.findLast(({ start }) => context.run !== undefined && start.run === context.run);
  if (!first) return context.isRerun ? ((await ifOlder(fleet)) ?? (await ifStale(fleet))) : undefined;
  const later = history.records.slice(0, history.records.indexOf(first));
  const other = later.find((record) => record.start.run !== context.run && isNews(record, history, first.start));
  if (!other) return undefined;
  const { action, actor } = other.start;
  const reason = `This run has been forced before, and a ${action} by ${code(actor)} came after it. To force it again, start a new run.`;
  return history.unsettled.length > 0 ? refused(reason) : { outcome: "superseded", reason };
}

/** For a re-run whose earlier attempts left no record: it was asked for before what has been done since. */
export async function ifStale({ context, history }: Fleet): Promise<Result | undefined> {
  const later = history.records.filter((record) => cameAfterRun(record.start, context) && !isIdle(record));
  const { value } = await successes(later).next();
  if (!value) return undefined;
  const { action, actor } = value.start;
  return refused(`This is a re-run, and a ${action} by ${code(actor)} came after its first attempt. Start a new run.`);
}

/** CI systems number their runs in order. */
export function cameAfterRun(record: { run?: string }, { run, isRerun }: Caller): boolean {
  return isRerun === true && Number(record.run) > Number(run);
}

function isNews(record: Recorded, { live, unsettled }: TargetHistory, first: Start): boolean {
  const { action, commit } = record.start;
  return (record === live || unsettled.includes(record)) && (action === "rollback" || commit !== first.commit);
}

/** A rollback turns the content back, and not the order of commits. */
async function ifOlder({ context: { head, commits }, history }: Fleet): Promise<Result | undefined> {
  const live = history.live?.start.commit;
  if (live === undefined || live === head) return undefined;
  const candidates = new Set([live]);
  for await (const { start } of successes(history.records.filter((record) => record.start.action === "deploy"))) {
    candidates.add(start.commit);
    // One that left the holds in place may itself have been a re-run of an old commit.
    if (!start.keepsHolds) break;
  }
  for (const newest of candidates) {
    if (newest === head) continue;
    const position = !(await commits.find(newest))
      ? "missing"
      : (await commits.isAncestor(head, newest))
        ? "newer"
        : "older";
    const outdated = ifOutdated({ newest, isLive: newest === live, position, unsettled: history.unsettled[0]?.start });
    if (outdated) return outdated;
  }
  return undefined;
}
