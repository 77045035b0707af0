// Finds the rollback that keeps a commit from being deployed.

import type { Comparison } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import type { Target } from "../../model/config.ts";
import { componentsOf } from "../../model/reading.ts";
import type { Release } from "../../model/release.ts";
import { compareReadings } from "../../plan/diff/compare.ts";
import type { DeployContext } from "../context.ts";
import type { Fleet } from "../fleet.ts";
import { conclusiveHistory, holdingRollbacks, readRecords } from "../ledger/history.ts";
import type { Start } from "../ledger/ledger.ts";
import { successes } from "../ledger/ledger.ts";
import { neighboursOf } from "../publish/neighbours.ts";
import { releaseOf, sourceOf } from "../release.ts";
import type { Hold } from "../rules/guards.ts";
import { arrivingWith, stillIn } from "../rules/hold.ts";

export async function holdOn(
  fleet: Fleet,
  release: Release,
  running: ReadonlyMap<string, Release>,
): Promise<Hold | undefined> {
  const present = await presentIn(fleet);
  if (present.length > 0 && present.every(({ content }) => content.digest === release.content.digest)) return undefined;
  const neighbours = neighboursOf(fleet, running).map(({ target }) => target);
  return (await ownHold(fleet, release, present, neighbours)) ?? arrivingHold(fleet, release, present, neighbours);
}

/** What is live, and what an unfinished rollback means to be. Only what both have is on the nodes for sure. */
async function presentIn(fleet: Fleet): Promise<Release[]> {
  const start = fleet.history.unsettled[0]?.start;
  const meant = start?.action === "rollback" ? await fleet.recall(start.content) : undefined;
  return [meant ?? [], fleet.live ?? []].flat();
}

async function ownHold(
  fleet: Fleet,
  release: Release,
  present: readonly Release[],
  neighbours: readonly Target[],
): Promise<Hold | undefined> {
  for (const rollback of await holdingRollbacks(fleet.history.records)) {
    const { undone, bad, lost } = await undoneBy(rollback, fleet);
    if (lost) return { rollback, names: [], lost };
    const back = bad ? present.map((one) => stillIn(one, undone, bad)) : [];
    const isBack = (change: Comparison): boolean => back.length > 0 && back.every((some) => some.includes(change));
    const hasLostFiles = [...(bad?.files.keys() ?? [])].some((name) => !release.files.has(name));
    const elsewhere = hasLostFiles ? await componentsAtHead(neighbours, fleet) : [];
    const returning = bad ? stillIn(release, undone, bad, elsewhere).filter((change) => !isBack(change)) : [];
    if (returning.length > 0 || release.content.digest === rollback.replaced?.digest)
      return { rollback, names: namesOf(returning) };
  }
  return undefined;
}

/** A change that moves here from another target brings its hold along. */
async function arrivingHold(
  fleet: Fleet,
  release: Release,
  [current]: readonly Release[],
  neighbours: readonly Target[],
): Promise<Hold | undefined> {
  const others = [...neighbours.map(({ name }) => name), ...fleet.inheritance.gone];
  if (others.length === 0) return undefined;
  const changes = compareReadings(current?.reading ?? { ...release.reading, models: [] }, release.reading).comparisons;
  const added = changes.flatMap(({ before, after }) => (after && before?.name !== after.name ? after : []));
  const written = changes.flatMap(({ after }) => after ?? []);
  for (const target of written.length > 0 ? others : []) {
    for (const rollback of await holdingRollbacks(await recordsOf(target, fleet.context))) {
      const { undone, lost } = await undoneBy(rollback, fleet);
      if (lost && added.length > 0) return { rollback, names: [], lost };
      // What the other target had gained whole may be here already, in an earlier form.
      const returning = undone.flatMap((change) =>
        arrivingWith(change.before ? added : written, [change], fleet.target.keys),
      );
      if (returning.length > 0) return { rollback, names: namesOf(returning) };
    }
  }
  return undefined;
}

/** As far back as its holds go. */
async function recordsOf(target: string, { ledger, environment, recentRecords }: DeployContext) {
  const latest = (await recentRecords()).filter(({ start }) => start.target === target);
  const history = await conclusiveHistory(latest, { nodes: [], canProve: false });
  return history?.records ?? readRecords(ledger, { target, environment });
}

/**
 * Whether a deploy leaves the holds in place, as it does not show git to be rid of their changes. Its commit may be older
 * than what was rolled back, or a change may have moved to another target.
 */
export async function keepsHolds(fleet: Fleet, release: Release, force: boolean): Promise<boolean> {
  const { records } = fleet.history;
  const { commits, head } = fleet.context;
  const rollbacks = await holdingRollbacks(records);
  if (rollbacks.length === 0) return false;
  const deploys = records.filter(({ start }) => start.action === "deploy" && !start.keepsHolds);
  const { value: last } = await successes(deploys).next();
  for (const commit of [last?.start.commit, ...rollbacks.map(({ replaced }) => replaced?.commit)]) {
    if (!commit || commit === head) continue;
    if ((await commits.find(commit)) ? await commits.isAncestor(head, commit) : !force) return true;
  }
  const neighbours = neighboursOf(fleet, new Map()).map(({ target }) => target);
  const moved = force || neighbours.length === 0 ? undefined : await ownHold(fleet, release, [release], neighbours);
  return moved !== undefined && (moved.names.length > 0 || moved.lost !== undefined);
}

async function undoneBy(
  { content, replaced }: Start,
  fleet: Fleet,
): Promise<{ undone: Comparison[]; bad?: Release; lost?: string }> {
  const [good, bad] = [await fleet.recall(content), replaced && (await fleet.recall(replaced))];
  if (good && bad) return { undone: compareReadings(good.reading, bad.reading).comparisons, bad };
  return { undone: [], lost: good ? replaced?.commit : content.commit };
}

async function componentsAtHead(targets: readonly Target[], { context: { head, files } }: Fleet): Promise<Component[]> {
  const releases = await Promise.all(targets.map((target) => releaseOf(target, sourceOf(target, head), files)));
  return releases.flatMap(({ reading }) => componentsOf(reading));
}

function namesOf(changes: readonly Comparison[]): string[] {
  return changes.map(({ before, after }) => ((after ?? before) as Component).name);
}
