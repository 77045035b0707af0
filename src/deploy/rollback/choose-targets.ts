import { componentsOf } from "../../model/reading.ts";
import type { Release } from "../../model/release.ts";
import { compareText } from "../../util/collections.ts";
import { UsageError } from "../../util/errors.ts";
import { code, didYouMean } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import type { Start } from "../ledger/ledger.ts";
import { isIdle, successes } from "../ledger/ledger.ts";

/**
 * With several targets and none named, a rollback undoes the latest commit that changed any of them. A target that has
 * run well for a month does not go back because another one broke today.
 */
export async function latestChanged(fleets: readonly Fleet[]): Promise<Fleet[]> {
  const changes = new Map<Fleet, LastChange | undefined>();
  for (const fleet of fleets) changes.set(fleet, await lastChangeOf(fleet));
  const repeated = fleets.map(interruptedOrRepeated).find(Boolean);
  const [latest] = [...changes.values()]
    .flatMap((change) => change?.start ?? [])
    .sort((a, b) => compareText(b.time, a.time));
  const commit = repeated?.replaced?.commit ?? latest?.content.commit;
  const chosen = fleets.filter(
    (fleet) =>
      interruptedOrRepeated(fleet) ?? (commit !== undefined && changes.get(fleet)?.start.content.commit === commit),
  );
  // A target that the commit added has nothing to return to, which must not keep the others from it.
  const able = chosen.filter((fleet) => !changes.get(fleet)?.isFirst);
  return [able, chosen].find(({ length }) => length > 0) ?? [...fleets];
}

interface LastChange {
  start: Start;
  isFirst: boolean;
}

/** The deploy that brought the live content. One that was forced, or mended drift, brought nothing. */
async function lastChangeOf({ history: { records, live, unsettled } }: Fleet): Promise<LastChange | undefined> {
  if (unsettled[0]) return { start: unsettled[0].start, isFirst: !live };
  const { digest, commit, patched } = live?.start.content ?? {};
  let [brought, oldest]: (Start | undefined)[] = [];
  for await (const { start } of successes(records.filter((record) => !isIdle(record)))) {
    oldest = start;
    const isLive = start.content.digest === digest || (patched !== undefined && start.content.commit === commit);
    if (isLive) brought = start;
    // A rollback has only returned to it, unless it was never live before.
    else if (brought?.action === "deploy") return { start: brought, isFirst: false };
  }
  return brought && { start: brought, isFirst: brought === oldest };
}

/**
 * The rollback that this run is another attempt at. It goes to the same place, not one step further back. That holds
 * too when a deploy has finished it meanwhile, as whoever was told to run it again may not know.
 */
export function interruptedOrRepeated({
  context: { run },
  history: { records, live, unsettled },
}: Fleet): Start | undefined {
  const repeated = records.find(({ start }) => start.action === "rollback" && run !== undefined && start.run === run);
  const last = unsettled[0] ?? (live?.start.resumed ? live : undefined);
  return (repeated ?? (last?.start.action === "rollback" ? last : undefined))?.start;
}

export function namesIn(release: Release | undefined): string[] {
  return release ? componentsOf(release.reading).map(({ name }) => name) : [];
}

export function unknownComponent(name: string, known: Iterable<string>): UsageError {
  return new UsageError(`No deployment has a component ${code(name)}.${didYouMean(name, known)}`);
}
