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

  const others = (await ledger.search({})).filter(({ start }) => !isSameEnvironment(start.environment, fleet));
  for (const theirs of groupBy(others, ({ start }) => `${start.environment}\0${start.target}`).values()) {
    const isTheirs = (starts: readonly Start[]): boolean =>
      strangers.some((node) =>
        // Where an address does not tell the two apart, only the target's name and the variables of its commands do.
        node.hasAddress && !has(own, node, false)
          ? has(starts, node, false)
          : starts[0]?.target === target.name && has(starts, node, true),
      );
    const starts = theirs.map(({ start }) => start);
    if (isTheirs(starts) && isTheirs(presentStarts(await historyOf(theirs))))
      return { environment, other: (starts[0] as Start).environment };
  }
  return undefined;
}

/** One ledger tells names apart by their letter case, and the other does not. */
function isSameEnvironment(name: string, { context, history }: Fleet): boolean {
  return name === context.environment || history.records.some(({ start }) => start.environment === name);
}

function presentStarts({ live, unsettled }: TargetHistory): Start[] {
  return [unsettled, live ?? []].flat().map(({ start }) => start);
}
