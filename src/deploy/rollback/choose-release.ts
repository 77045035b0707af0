import type { Release } from "../../model/release.ts";
import { Rejected, Unsettled } from "../../model/runtime-errors.ts";
import { compareReadings } from "../../plan/diff/compare.ts";
import { messageOf, UsageError } from "../../util/errors.ts";
import { code, codeList } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import { successes } from "../ledger/ledger.ts";
import { ifStale } from "../rollout/order.ts";
import type { Result } from "../rules/outcome.ts";
import { refused, revertInGit } from "../rules/outcome.ts";
import { earlierReleases, releaseAt, releaseWithVersion } from "./candidates.ts";
import { interruptedOrRepeated, latestChanged, namesIn, unknownComponent } from "./choose-targets.ts";
import { splice } from "./splice.ts";

export interface RollbackRequest {
  /** A commit, or `vN` for a runtime's own version of one component. Default: the deployment before. */
  to?: string;
  /** Only these components. */
  only?: readonly string[];
  targets?: readonly string[];
}

/** Which targets go back, and to what. */
export async function chooseRollback(
  fleets: readonly Fleet[],
  request: RollbackRequest,
): Promise<Map<Fleet, Release | Result>> {
  const { to, only = [], targets = [] } = request;
  const owned = await ownedNames(fleets, only);
  const chosen =
    only.length > 0
      ? fleets.filter((fleet) => owned.get(fleet)?.length)
      : to || targets.length > 0
        ? fleets
        : await latestChanged(fleets);
  const choices = new Map<Fleet, Release | Result>();
  // What deploys last relies on what deploys first, so it goes back first.
  for (const fleet of chosen.toReversed()) {
    try {
      const choice = await releaseFor(fleet, { ...request, only: owned.get(fleet) });
      choices.set(fleet, "outcome" in choice || fleet.mayDeliver ? choice : revertInGit(choice));
    } catch (error) {
      if (!(error instanceof Rejected || error instanceof Unsettled)) throw error;
      choices.set(fleet, refused(messageOf(error)));
    }
  }
  return choices;
}

/** Each fleet's share of the named components: those that are live, or failing that were so once. */
async function ownedNames(fleets: readonly Fleet[], names: readonly string[]): Promise<Map<Fleet, string[]>> {
  const known = new Map(fleets.map((fleet) => [fleet, new Set(names.length > 0 ? namesIn(fleet.live) : [])]));
  const missing = (): string | undefined => names.find((name) => ![...known.values()].some((set) => set.has(name)));
  for (const [fleet, set] of known) {
    const seen = new Set<string>();
    const records = missing() === undefined ? [] : fleet.history.records;
    for await (const { start } of successes(records)) {
      if (seen.size === seen.add(start.content.digest).size) continue;
      fleet.signal?.throwIfAborted();
      for (const name of namesIn(await fleet.recall(start.content))) set.add(name);
      if (missing() === undefined) break;
    }
  }
  const stray = missing();
  if (stray !== undefined)
    throw unknownComponent(
      stray,
      [...known.values()].flatMap((set) => [...set]),
    );
  return new Map(Array.from(known, ([fleet, set]) => [fleet, names.filter((name) => set.has(name))]));
}

async function releaseFor(fleet: Fleet, { to, only = [] }: RollbackRequest): Promise<Release | Result> {
  const repeated = interruptedOrRepeated(fleet);
  const isRerun = repeated?.run !== undefined && repeated.run === fleet.context.run;
  if (repeated && (isRerun || (!to && only.length === 0))) {
    const { records, live } = fleet.history;
    if (live && !live.start.resumed && records.indexOf(live) < records.findIndex(({ start }) => start === repeated)) {
      return {
        outcome: "superseded",
        to: repeated.commit,
        reason: "This run has rolled back before, and a later deployment is live.",
      };
    }
    const release = await fleet.recall(repeated.content);
    if (release) return { ...release, commit: repeated.commit, only: repeated.only };
  }

  const stale = await ifStale(fleet);
  if (stale) return stale;

  const version = fleet.nodes[0]?.driver.versions ? /^v(\d+)$/.exec(to ?? "")?.[1] : undefined;
  if (version !== undefined) {
    const [name, second] = only.length > 0 ? only : namesIn(fleet.live);
    if (name === undefined || second !== undefined)
      throw new UsageError(`${code(`v${version}`)} is a version of one component. Name it with --only.`);
    const release = await partial(fleet, await releaseWithVersion(name, Number(version), fleet), [name]);
    return { ...release, pinned: { name, version: Number(version) } };
  }
  if (to) return partial(fleet, await releaseAt(to, fleet), only);
  for await (const release of earlierReleases(fleet)) {
    fleet.signal?.throwIfAborted();
    if (only.length === 0 || differsIn(fleet.live, release, only)) return partial(fleet, release, only);
  }
  throw new Rejected(
    `The ledger has no earlier deployment${only.length > 0 ? ` in which ${codeList(only)} differs` : ""} to return to. Name a commit with \`--to\`.`,
  );
}

function differsIn(live: Release | undefined, earlier: Release, names: readonly string[]): boolean {
  const changes = live ? compareReadings(live.reading, earlier.reading).comparisons : [];
  return changes.some(({ before, after }) => [before, after].some((side) => side && names.includes(side.name)));
}

async function partial(fleet: Fleet, earlier: Release, only: readonly string[]): Promise<Release> {
  if (only.length === 0) return earlier;
  const { live } = fleet;
  const release = live && (await splice(live, earlier, only, fleet));
  if (release) return { ...release, only };
  throw new Rejected(
    `${codeList(only)} cannot be taken back without other changes in the same file. Name those too, or roll back the whole target.`,
  );
}
