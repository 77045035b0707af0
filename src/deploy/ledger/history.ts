// What the ledger says of one target in one environment.

import { compareText, uniqueBy } from "../../util/collections.ts";
import type { PastDeployment } from "../result.ts";
import type { Ledger, Recorded, Scope, Start } from "./ledger.ts";
import { isIdle, isUnsettled, wentLive } from "./ledger.ts";

/** How far back a look is held against contents that were never proven gone. */
const MOST_UNPROVEN_CONTENTS = 10;
const MOST_UNPROVEN_RECORDS = 20;

export interface TargetHistory {
  /** Newest first, with those under the target's former names. */
  records: readonly Recorded[];
  /** The last successful deployment. */
  live?: Recorded;
  /** Later runs that never ended or could not be undone, newest first. */
  unsettled: readonly Recorded[];
  /** The live deployment was verified, and so was the restore of every later run that touched a node. */
  isProven?: boolean;
}

export async function historyOf(records: readonly Recorded[]): Promise<TargetHistory> {
  const unsettled: Recorded[] = [];
  let isDoubted = false;
  for (const record of records) {
    const ending = await record.ending();
    if (wentLive(ending)) return { records, live: record, unsettled, isProven: !isDoubted && ending?.verified };
    if (isUnsettled(ending)) unsettled.push(record);
    isDoubted ||= isUnsettled(ending) || (ending?.outcome === "restored" && !ending.verified);
  }
  return { records, unsettled };
}

/** The runs whose files the nodes may have: the live one, and then the unsettled. */
export function presentStarts({ live, unsettled }: TargetHistory): Start[] {
  return [live ?? [], unsettled].flat().map(({ start }) => start);
}

/**
 * The runs that were undone without proof, by their own restore or by the live deployment. A load that such a run began
 * may be under way still.
 */
export async function undoneUnproven({ records, live, unsettled }: TargetHistory): Promise<Start[]> {
  const starts: Start[] = [];
  for (const record of records) {
    if (unsettled.includes(record) || (isIdle(record) && record !== live)) continue;
    const ending = await record.ending();
    if (ending?.verified || (wentLive(ending) && record.start.content.digest !== live?.start.content.digest)) break;
    if (ending?.outcome === "restored" || isUnsettled(ending)) starts.push(record.start);
  }
  return starts;
}

/**
 * The history back to the live deployment, if no deploy would look past that: it ended every hold, and left no doubt
 * about any of these nodes.
 */
export async function conclusiveHistory(
  latest: readonly Recorded[],
  { nodes, canProve }: { nodes: readonly { isIn(start: Start): boolean }[]; canProve: boolean },
): Promise<TargetHistory | undefined> {
  const { live, unsettled, isProven } = await historyOf(latest);
  if (!live || unsettled.length > 0) return undefined;
  const records = latest.slice(0, latest.indexOf(live) + 1);
  const isConclusive =
    live.start.action === "deploy" &&
    !live.start.keepsHolds &&
    records.every(({ start }) => start.formerly === undefined) &&
    nodes.every((node) => node.isIn(live.start)) &&
    (!canProve || (await live.ending())?.verified);
  return isConclusive ? { records, live, unsettled, isProven } : undefined;
}

/** A target's own records, and those from before each rename. */
export async function readRecords(ledger: Ledger, scope: Scope, known: readonly string[] = []): Promise<Recorded[]> {
  const names = [...known, scope.target];
  let records = await ledger.read(scope);
  for (const { start } of records) {
    if (start.formerly === undefined || names.includes(start.formerly)) continue;
    const earlier = await readRecords(ledger, { ...scope, target: start.formerly }, names);
    names.push(start.formerly);
    records = merged(
      records,
      earlier.filter((record) => record.start.time <= start.time),
    );
  }
  return records;
}

export function merged(...lists: readonly (readonly Recorded[])[]): Recorded[] {
  return uniqueBy(lists.flat(), ({ id }) => id).sort((a, b) => compareText(b.start.time, a.start.time));
}

/**
 * The records whose content a node may still have: all back to a verified deployment that it took part in. So a deploy
 * that was not proven stays so, however often it is repeated, until a look tells it from what came before.
 */
export async function unprovenSince(
  { records, live }: TargetHistory,
  nodes: readonly { isIn(start: Start): boolean }[],
): Promise<{ starts: Start[]; wasEverProven: boolean }> {
  const starts: Start[] = [];
  let waiting = nodes.filter((node) => records.some(({ start }) => node.isIn(start)));
  let wasEverProven = false;
  for (const record of records) {
    const { start } = record;
    const contents = new Set(starts.map(({ content }) => content.digest));
    if (contents.size === MOST_UNPROVEN_CONTENTS || starts.length === MOST_UNPROVEN_RECORDS)
      return { starts, wasEverProven: true };
    if (wasEverProven && waiting.length === 0) break;
    if ((wasEverProven && !waiting.some((node) => node.isIn(start))) || (isIdle(record) && record !== live)) continue;
    const ending = await record.ending();
    if (ending?.outcome === "refused" || (ending?.outcome === "restored" && ending.verified)) continue;
    starts.push(start);
    if (!wentLive(ending) || !ending?.verified) continue;
    wasEverProven = true;
    waiting = waiting.filter((node) => !node.isIn(start));
  }
  return { starts, wasEverProven };
}

/** The rollbacks, finished or not, since the last deploy that showed git to be rid of what they undid. Newest first. */
export async function holdingRollbacks(records: readonly Recorded[]): Promise<Start[]> {
  const rollbacks: Start[] = [];
  for (const record of records) {
    const { start } = record;
    if (start.action === "deploy" ? start.keepsHolds : !start.replaced) continue;
    const ending = await record.ending();
    if (start.action === "deploy" && wentLive(ending)) break;
    if (start.action === "rollback" && (wentLive(ending) || isUnsettled(ending))) rollbacks.push(start);
  }
  return rollbacks;
}

export async function pastDeployment(record: Recorded, { live }: TargetHistory): Promise<PastDeployment> {
  const { target, environment, action, commit, only, actor, time } = record.start;
  const { outcome = "unfinished", verified = false } = (await record.ending()) ?? {};
  return {
    id: record.id,
    target,
    environment,
    action,
    commit,
    only: only && [...only],
    actor,
    time,
    outcome,
    verified,
    live: record === live,
  };
}
