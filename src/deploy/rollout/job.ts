import type { Content, Release } from "../../model/release.ts";
import type { Transition } from "../../model/runtime.ts";
import { code } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import type { Standing } from "../ledger/history.ts";
import { loadRelease } from "../release.ts";
import type { Deployment } from "../result.ts";

/** One target in one run. */
export interface Job {
  fleet: Fleet;
  standing: Standing;
  /** What the ledger says is live, if git still has it. */
  live?: Release;
}

/** The content that a job is to make live. */
export interface Goal {
  release: Release;
  only?: string[];
  pinned?: Transition["pinned"];
}

/** How a job ended. Whatever it leaves out is empty. */
export type Verdict = Pick<Deployment, "outcome"> & Partial<Deployment>;

export interface RolloutOptions {
  dryRun?: boolean;
  force?: boolean;
}

export async function jobOf(fleet: Fleet, standing: Standing): Promise<Job> {
  const start = standing.live?.start;
  const live = start && (await recall(fleet, start.content));
  if (start && !live)
    fleet.note(`The live commit ${code(start.content.commit.slice(0, 7))} is not in this repository any more.`);
  return { fleet, standing, live: live && { ...live, sameIn: [start.commit] } };
}

/** Content from the ledger. Undefined unless git gives exactly the files that were recorded. */
export async function recall({ target, session }: Fleet, content: Content): Promise<Release | undefined> {
  const release = await loadRelease(target, content, session.commits);
  return release?.content.digest === content.digest ? release : undefined;
}
