// What the records of other environments say about a run in this one.

import type { Release } from "../../model/release.ts";
import { groupBy } from "../../util/collections.ts";
import { code } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import { historyOf, presentStarts, readRecords } from "../ledger/history.ts";
import type { Start } from "../ledger/ledger.ts";
import { successes } from "../ledger/ledger.ts";
import type { FleetNode } from "../nodes/node.ts";
import { misdirected, overwriting } from "../rules/guards.ts";
import type { Result } from "../rules/outcome.ts";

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

/**
 * Refuses a run that has been given another environment's variables. Undeclared environments are free to share nodes in a
 * deploy. Declared ones may be meant to from the start, but never so that the later one gets what is yet to be tried.
 * None can share a part of a store, where the other's nodes would read this content at their next start.
 */
export async function ifMisdirected(fleet: Fleet, isRollback: boolean, force: boolean): Promise<Result | undefined> {
  const { environment, config } = fleet.context;
  const owner = isRollback || !force ? await ownerOfParts(fleet) : undefined;
  if (owner !== undefined) return overwriting({ environment, other: owner }, isRollback);
  const other = isRollback || (!force && config.environments.size > 0) ? await ownerOfNodes(fleet) : undefined;
  if (other === undefined) return undefined;
  const comesLater = (name: string | undefined): boolean =>
    name !== undefined && (name === environment || comesLater(config.environments.get(name)?.after));
  if (isRollback || fleet.history.live || comesLater(other)) return misdirected({ environment, other }, isRollback);
  fleet.note(`${code(other)} has these nodes too. Check that this run has the variables of ${code(environment)}.`);
  return undefined;
}

/** The environment that has one of the fleet's nodes which this one does not. */
async function ownerOfNodes(fleet: Fleet): Promise<string | undefined> {
  const { target, history, nodes, place } = fleet;
  const own = presentStarts(history);
  const isExactlyIn = (node: FleetNode, start: Start): boolean => node.isIn(start) && start.place === place;
  const isAt = (node: FleetNode, start: Start): boolean =>
    (node.hasAddress && node.isIn(start)) || (start.urls?.some((id) => id === node.urlId) ?? false);
  const strangers = nodes.filter((node) => !own.some((start) => isExactlyIn(node, start)));
  if (strangers.length === 0) return undefined;
  // Where an address does not tell the two apart, only the target's name and the variables of its commands do.
  const hasStranger = (start: Start): boolean =>
    strangers.some(
      (node) =>
        (start.target === target.name && isExactlyIn(node, start)) ||
        (isAt(node, start) && !own.some((ours) => isAt(node, ours))),
    );
  return environmentWith(hasStranger, fleet);
}

/** The same for the parts of a store that the nodes read. */
async function ownerOfParts(fleet: Fleet): Promise<string | undefined> {
  const own = new Set(presentStarts(fleet.history).flatMap(({ parts = [] }) => parts));
  const added = new Set(fleet.nodes[0]?.partIds?.filter((part) => !own.has(part)));
  if (added.size === 0) return undefined;
  return environmentWith(({ parts = [] }) => parts.some((part) => added.has(part)), fleet);
}

/** Another environment whose latest records have such a run. */
async function environmentWith(isWanted: (start: Start) => boolean, fleet: Fleet): Promise<string | undefined> {
  const others = (await fleet.context.ledger.search({})).filter(
    ({ start }) => !isSameEnvironment(start.environment, fleet),
  );
  for (const theirs of groupBy(others, ({ start }) => `${start.environment}\0${start.target}`).values()) {
    if (!theirs.some(({ start }) => isWanted(start))) continue;
    const start = presentStarts(await historyOf(theirs)).find(isWanted);
    if (start) return start.environment;
  }
  return undefined;
}

/** One ledger tells names apart by their letter case, and the other does not. */
function isSameEnvironment(name: string, { context, history }: Fleet): boolean {
  return name === context.environment || history.records.some(({ start }) => start.environment === name);
}
