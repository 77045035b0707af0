// Finds the rollback that keeps a commit from being deployed.

import type { Comparison } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import type { Target } from "../../model/config.ts";
import { componentsOf } from "../../model/reading.ts";
import type { Release } from "../../model/release.ts";
import { compareReadings } from "../../plan/diff/compare.ts";
import { unique } from "../../util/collections.ts";
import type { Fleet } from "../fleet.ts";
import { holdingRollbacks, readRecords } from "../ledger/history.ts";
import type { Start } from "../ledger/ledger.ts";
import { neighboursOf } from "../publish/neighbours.ts";
import { releaseOf, sourceOf } from "../release.ts";
import { arrivingWith, stillIn } from "../rules/hold.ts";

export interface Hold {
  rollback: Start;
  /** The components whose change would come back. */
  names: string[];
}

export async function holdOn(
  fleet: Fleet,
  release: Release,
  running: ReadonlyMap<string, Release>,
): Promise<Hold | undefined> {
  const [unsettled] = fleet.history.unsettled;
  // An unfinished rollback says what is meant to be live. It may not have got anywhere, so it brings no change back.
  const current = unsettled?.start.action === "rollback" ? await fleet.recall(unsettled.start.content) : fleet.live;
  const present = unique([current, fleet.live ?? current]);
  if (present.every((one) => one?.content.digest === release.content.digest)) return undefined;
  const neighbours = neighboursOf(fleet, running).map(({ target }) => target);

  for (const rollback of await holdingRollbacks(fleet.history.records)) {
    const { undone, bad } = await undoneBy(rollback, fleet);
    const back = present.map((one) => (bad && one ? stillIn(one, undone, bad) : []));
    const isBack = (change: Comparison): boolean => back.every((changes) => changes.includes(change));
    const hasLostFiles = [...(bad?.files.keys() ?? [])].some((name) => !release.files.has(name));
    const elsewhere = hasLostFiles ? await componentsAtHead(neighbours, fleet) : [];
    const returning = bad ? stillIn(release, undone, bad, elsewhere).filter((change) => !isBack(change)) : [];
    if (returning.length > 0 || release.content.digest === rollback.replaced?.digest)
      return { rollback, names: namesOf(returning) };
  }

  // A change that moves here from another target brings its hold along.
  const others = [...neighbours.map(({ name }) => name), ...fleet.inheritance.retired];
  const known = new Set(current ? componentsOf(current.reading).map(({ type, name }) => `${type}\0${name}`) : []);
  const arrivals = componentsOf(release.reading).filter(({ type, name }) => !known.has(`${type}\0${name}`));
  for (const target of arrivals.length > 0 ? others : []) {
    const { ledger, environment } = fleet.context;
    for (const rollback of await holdingRollbacks(await readRecords(ledger, { target, environment }))) {
      const returning = arrivingWith(arrivals, (await undoneBy(rollback, fleet)).undone, fleet.target.keys);
      if (returning.length > 0) return { rollback, names: namesOf(returning) };
    }
  }
  return undefined;
}

/** A commit from before a rolled-back change lacks it, but git does not. So its deploy leaves the hold in place. */
export async function keepsHolds({ history, context: { commits, head } }: Fleet): Promise<boolean> {
  for (const { replaced } of await holdingRollbacks(history.records)) {
    const bad = replaced && replaced.commit !== head ? await commits.find(replaced.commit) : undefined;
    if (bad && (await commits.isAncestor(head, bad))) return true;
  }
  return false;
}

async function undoneBy({ content, replaced }: Start, fleet: Fleet): Promise<{ undone: Comparison[]; bad?: Release }> {
  const [good, bad] = [await fleet.recall(content), replaced && (await fleet.recall(replaced))];
  return good && bad ? { undone: compareReadings(good.reading, bad.reading).comparisons, bad } : { undone: [] };
}

async function componentsAtHead(targets: readonly Target[], { context: { head, files } }: Fleet): Promise<Component[]> {
  const releases = await Promise.all(targets.map((target) => releaseOf(target, sourceOf(target, head), files)));
  return releases.flatMap(({ reading }) => componentsOf(reading));
}

function namesOf(changes: readonly Comparison[]): string[] {
  return changes.map(({ before, after }) => ((after ?? before) as Component).name);
}
