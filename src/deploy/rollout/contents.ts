// The contents that a rollout deals with: where it goes, where it would go back to, and what must be gone.

import type { Release } from "../../model/release.ts";
import { haveSameFiles } from "../../model/release.ts";
import { unique, uniqueBy } from "../../util/collections.ts";
import { concealSecrets } from "../conceal.ts";
import { fill, templatesOf } from "../fill.ts";
import type { Fleet } from "../fleet.ts";
import { undoneUnproven, unprovenSince } from "../ledger/history.ts";
import type { Start } from "../ledger/ledger.ts";
import { successes } from "../ledger/ledger.ts";
import type { Claim } from "../publish/neighbours.ts";
import type { Publication } from "../publish/publication.ts";
import { publicationOf } from "../publish/publication.ts";
import { emptyRelease, withFiles, withForeign } from "../release.ts";

export interface Contents {
  /** As the nodes get them: with values filled in, and with the foreign files that come back. */
  to: Release;
  from?: Release;
  /** What a restore returns to. Absent when pipegate cannot make that again. */
  previous?: Release;
  /** What unfinished runs, unproven restores and targets that are gone may have left. */
  leftovers: readonly Release[];
  /** All that a node may have instead of `to`, which a look must tell it from. */
  outgoing: readonly Release[];
  /** Those of `outgoing` that no load can still bring. A node that is seen to read its files anew is rid of them. */
  bygone: readonly Release[];
  isOutgoingLost: boolean;
  /** Git no longer gives something that the nodes may have had as the run began, so no look can prove them back. */
  isPastLost: boolean;
  /** For the same reason nothing says what the last change was, so a look that misses some change proves nothing. */
  isChangeUnknown: boolean;
  /** What the runs that were undone without proof may have begun to load, on their way there or back. */
  undone: readonly Release[];
  /** `from` has placeholders, and nothing says which values the nodes got for them. */
  areValuesUnknown: boolean;
  /** A file of this name is someone else's now, so a node may keep it. */
  isForeign(name: string): boolean;
  publication?: Publication;
}

/** Changes nothing. Throws as `fill` does. */
export async function contentsOf(
  fleet: Fleet,
  release: Release,
  claims: ReadonlyMap<string, Claim>,
  isRollback: boolean,
): Promise<Contents> {
  const { live, folder, history, inheritance, context, canProve } = fleet;
  const filled = await fill(release, context.variables);
  // What is on its way out may have had a variable that is no longer set.
  const tryFill = (old: Release): Promise<Release> => fill(old, context.variables).catch(() => old);
  const today = live && (await tryFill(live));
  const unfinished = await recallAll(
    fleet,
    history.unsettled.map(({ start }) => start),
  );
  const published = await Promise.all(
    [...unfinished.releases, ...(inheritance.renamed ? [] : inheritance.releases)].map(tryFill),
  );
  const unproven = await recallAll(fleet, canProve ? await undoneUnproven(history) : []);
  const undone = await Promise.all(unproven.releases.map(tryFill));
  const leftovers = unique([...published, ...undone]);
  const rollsBackTo = isRollback && folder ? await lastDeployed(fleet, release) : undefined;
  const publication =
    folder && publicationOf(fleet, folder, { to: filled, from: today, leftovers: published, claims, rollsBackTo });

  const earlierValues = publication?.earlierValues ?? new Map<string, Buffer>();
  const from =
    today &&
    (await withFiles(
      today,
      new Map([...earlierValues].filter(([name, bytes]) => !today.files.get(name)?.equals(bytes))),
    ));
  const areValuesUnknown = live !== undefined && templatesOf(live).some((name) => !earlierValues.has(name));
  // With values unknown, today's are the best guess, unless they are the very ones that failed.
  const canMake = from && !(areValuesUnknown && (!today?.written || haveSameFiles(from, filled)));
  const base = canMake ? from : publication && !from ? await emptyRelease(release) : undefined;
  const previous = base && (await withForeign(base, publication?.returningOnRestore ?? new Map()));

  const older = canProve
    ? await olderContents(fleet, release, areValuesUnknown, publication)
    : { releases: [], isLost: false };
  const { runtime, deploy } = fleet.target;
  const isReread = from && !haveSameFiles(from, filled) && runtime.delivery(deploy.settings) !== "sent";
  const isPastLost = (await fleet.lostCommit()) !== undefined;
  const to = await withForeign(filled, publication?.returning ?? new Map());
  for (const each of [to, ...(previous ? [previous] : []), ...leftovers]) concealSecrets(each, context);
  return {
    to,
    from,
    previous,
    leftovers,
    outgoing: unique([previous ?? from ?? [], leftovers, older.releases].flat()),
    bygone: isReread
      ? older.releases.filter((old) => ![from, ...leftovers].some((some) => isSameContent(some, old)))
      : [],
    isOutgoingLost: (older.isLost && !publication?.knowsFiles) || inheritance.lost !== undefined,
    isPastLost,
    isChangeUnknown:
      (isPastLost && history.live?.start.content.digest !== release.content.digest) ||
      (older.isLost && from !== undefined && haveSameFiles(from, filled)),
    undone: undone.length > 0 ? [undone, from ?? []].flat() : [],
    areValuesUnknown,
    isForeign: (name) => claims.has(name) || publication?.hasForeign(name) === true,
    publication,
  };
}

function isSameContent(one: Release, other: Release): boolean {
  return one.content.digest === other.content.digest;
}

/** They keep their placeholders, which stand for whichever values they had. */
async function olderContents(
  fleet: Fleet,
  like: Release,
  areValuesUnknown: boolean,
  publication: Publication | undefined,
) {
  const { starts, wasEverProven } = await unprovenSince(fleet.history, fleet.nodes);
  const isCovered = (start: Start): boolean =>
    start === fleet.history.live?.start && fleet.live !== undefined && !areValuesUnknown;
  const { releases, isLost } = await recallAll(
    fleet,
    starts.filter((start) => !isCovered(start)),
  );
  const original = wasEverProven ? undefined : publication?.predecessors();
  if (original?.size) releases.push(await withForeign(await emptyRelease(like), original));
  return { releases, isLost };
}

async function recallAll(fleet: Fleet, starts: readonly Start[]): Promise<{ releases: Release[]; isLost: boolean }> {
  const releases: (Release | undefined)[] = [];
  for (const { content } of uniqueBy(starts, ({ content }) => content.digest + content.commit))
    releases.push(await fleet.recall(content));
  return { releases: releases.filter((release) => release !== undefined), isLost: releases.includes(undefined) };
}

async function lastDeployed({ history }: Fleet, { content }: Release): Promise<number> {
  const deploys = history.records.filter(
    ({ start }) => start.action === "deploy" && start.content.digest === content.digest,
  );
  const { value } = await successes(deploys).next();
  return value ? Date.parse(value.start.time) : 0;
}
