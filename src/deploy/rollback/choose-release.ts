import type { Release } from "../../model/release.ts";
import { Rejected, Unsettled } from "../../model/runtime-errors.ts";
import { compareReadings } from "../../plan/diff/compare.ts";
import { messageOf, UsageError } from "../../util/errors.ts";
import { code, codeList } from "../../util/words.ts";
import { successes } from "../ledger/history.ts";
import { type Goal, type Job, recall, type Verdict } from "../rollout/job.ts";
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
export async function aimRollback(jobs: readonly Job[], request: RollbackRequest): Promise<Map<Job, Goal | Verdict>> {
  const { to, only = [], targets = [] } = request;
  const owned = await ownedNames(jobs, only);
  const chosen =
    only.length > 0
      ? jobs.filter((job) => owned.get(job)?.length)
      : to || targets.length > 0
        ? jobs
        : latestChanged(jobs);
  const aims = new Map<Job, Goal | Verdict>();
  // What deploys last relies on what deploys first, so it goes back first.
  for (const job of chosen.toReversed()) {
    try {
      const goal = await goalOf(job, { ...request, only: owned.get(job) });
      aims.set(job, "release" in goal && !job.fleet.delivers ? byGitInstead(goal.release) : goal);
    } catch (error) {
      if (!(error instanceof Rejected || error instanceof Unsettled)) throw error;
      aims.set(job, { outcome: "refused", reason: messageOf(error) });
    }
  }
  return aims;
}

/** Each job's share of the named components: those that are live, or failing that were so once. */
async function ownedNames(jobs: readonly Job[], names: readonly string[]): Promise<Map<Job, string[]>> {
  const known = new Map(jobs.map((job) => [job, new Set(names.length > 0 ? namesIn(job.live) : [])]));
  const missing = (): string | undefined => names.find((name) => ![...known.values()].some((set) => set.has(name)));
  for (const [job, set] of known) {
    for await (const { start } of successes(missing() === undefined ? [] : job.standing.records)) {
      for (const name of namesIn(await recall(job.fleet, start.content))) set.add(name);
      if (missing() === undefined) break;
    }
  }
  const stray = missing();
  if (stray !== undefined)
    throw unknownComponent(
      stray,
      [...known.values()].flatMap((set) => [...set]),
    );
  return new Map(Array.from(known, ([job, set]) => [job, names.filter((name) => set.has(name))]));
}

async function goalOf(job: Job, { to, only = [] }: RollbackRequest): Promise<Goal | Verdict> {
  const repeated = interruptedOrRepeated(job);
  const isRerun = repeated?.run !== undefined && repeated.run === job.fleet.session.run;
  if (repeated && (isRerun || (!to && only.length === 0))) {
    const { records, live } = job.standing;
    if (live && records.indexOf(live) < records.findIndex(({ start }) => start === repeated)) {
      return {
        outcome: "superseded",
        to: repeated.commit,
        reason: "This run has rolled back before, and a later deployment is live.",
      };
    }
    const release = await recall(job.fleet, repeated.content);
    if (release) return { release, only: repeated.only };
  }

  const version = job.fleet.nodes[0]?.driver.versions ? /^v(\d+)$/.exec(to ?? "")?.[1] : undefined;
  if (version !== undefined) {
    const [name, second] = only.length > 0 ? only : namesIn(job.live);
    if (name === undefined || second !== undefined)
      throw new UsageError(`${code(`v${version}`)} is a version of one component. Name it with --only.`);
    const goal = await partial(job, await releaseWithVersion(name, Number(version), job), [name]);
    return { ...goal, pinned: { name, version: Number(version) } };
  }
  if (to) return partial(job, await releaseAt(to, job), only);
  for await (const release of earlierReleases(job)) {
    if (only.length === 0 || differsIn(job.live, release, only)) return partial(job, release, only);
  }
  throw new Rejected(
    `The ledger has no earlier deployment${only.length > 0 ? ` in which ${codeList(only)} differs` : ""} to return to. Name a commit with \`--to\`.`,
  );
}

function differsIn(live: Release | undefined, earlier: Release, names: readonly string[]): boolean {
  const changes = live ? compareReadings(live.reading, earlier.reading).comparisons : [];
  return changes.some(({ before, after }) => [before, after].some((side) => side && names.includes(side.name)));
}

async function partial({ live, fleet }: Job, earlier: Release, only: readonly string[]): Promise<Goal> {
  if (only.length === 0) return { release: earlier };
  const release = live && (await splice(live, earlier, only, fleet));
  if (release) return { release, only: [...only] };
  throw new Rejected(
    `${codeList(only)} cannot be taken back without other changes in the same file. Name those too, or roll back the whole target.`,
  );
}

function byGitInstead({ content, reading }: Release): Verdict {
  const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  const pathspecs = reading.target.files.map((glob) =>
    glob.startsWith("!") ? `:(top,glob,exclude)${glob.slice(1)}` : `:(top,glob)${glob}`,
  );
  return {
    outcome: "refused",
    to: content.commit,
    reason:
      "The target has no `publish`: its files reach the nodes by someone else's sync, which pipegate cannot turn back. Revert them in git, and the next deploy makes that live.",
    commands: [
      `git restore --source=${content.commit} --staged --worktree -- ${pathspecs.map(quoted).join(" ")}`,
      `git commit -m ${quoted(`Revert ${reading.target.name} to ${content.commit.slice(0, 7)}`)}`,
      "git push",
    ],
  };
}
