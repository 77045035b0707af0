// What the records of other environments say about a run in this one.

import type { Release } from "../../model/release.ts";
import { groupBy } from "../../util/collections.ts";
import type { Fleet } from "../fleet.ts";
import type { TargetHistory } from "../ledger/history.ts";
import { historyOf, readRecords } from "../ledger/history.ts";
import type { Start } from "../ledger/ledger.ts";
import { successes } from "../ledger/ledger.ts";
import type { FleetNode } from "../nodes/node.ts";

/** The environment that the content has yet to pass. Content that is live here has passed, however it got here. */
export async function unpassedEnvironment(
  { target, context, history }: Fleet,
  { content: { digest } }: Release,
): Promise<{ environment: string; undoneBy?: string } | undefined> {
  const environment = context.environmentBefore(target.name);
  if (environment === undefined || history.live?.start.content.digest === digest) return undefined;
  const records = await readRecords(context.ledger, { target: target.name, environment });
  const mentions = records.filter(({ start }) => [start.content.digest, start.replaced?.digest].includes(digest));
  const { value: last } = await successes(mentions).next();
  return last?.start.content.digest === digest ? undefined : { environment, undoneBy: last?.start.actor };
}

/** The environment that has one of the fleet's nodes which this one does not: the run has been given its variables. */
export async function ownerOfNodes(fleet: Fleet): Promise<{ environment: string; other: string } | undefined> {
  const { target, context, history, nodes, place } = fleet;
  const { environment, ledger } = context;
  const has = (starts: readonly Start[], node: FleetNode, isExact: boolean): boolean =>
    starts.some((start) => node.isIn(start) && (!isExact || start.place === place));
  const own = presentStarts(history);
  const strangers = nodes.filter((node) => !has(own, node, true));
  if (strangers.length === 0) return undefined;

  const records = await ledger.everywhere(target.name);
  for (const [other, theirs] of groupBy(records, ({ start }) => start.environment)) {
    if (theirs.some(({ id }) => history.records.some((record) => record.id === id))) continue;
    const starts = presentStarts(await historyOf(theirs));
    // Where an address does not tell the two apart, only the variables of the commands do.
    if (strangers.some((node) => has(starts, node, !node.hasAddress || has(own, node, false))))
      return { environment, other };
  }
  return undefined;
}

function presentStarts({ live, unsettled }: TargetHistory): Start[] {
  return [unsettled, live ?? []].flat().map(({ start }) => start);
}
