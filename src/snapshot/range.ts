import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import type { Commit, Git } from "./git.ts";

const USUAL_DEFAULTS = ["origin/HEAD", "origin/main", "origin/master", "main", "master", "origin/trunk", "trunk"];

/** The commits to compare: where the head left the base, and the head unless that is the working tree. */
export async function resolveRange(git: Git, base?: string, head?: string): Promise<{ base?: string; head?: string }> {
  const [tip, from] = await Promise.all([
    head === undefined ? git.findCommit("HEAD") : git.commit(head),
    base === undefined ? defaultBranch(git) : git.commit(base),
  ]);
  // Before the first commit, everything in the working tree is added.
  if (!tip) return { base: from?.sha };
  if (!from)
    throw new UsageError("The default branch is unknown. Name what to compare with, as in --base origin/main.");
  const fork = tip.parents.includes(from.sha) ? from.sha : await git.mergeBase(from.sha, tip.sha);
  if (fork) return { base: fork, head: head && tip.sha };
  const remedy = (await git.isShallow()) ? "This clone is shallow; run git fetch --unshallow." : "Name another --base.";
  throw new UsageError(`${code(base ?? "The default branch")} and ${code(head ?? "HEAD")} share no history. ${remedy}`);
}

async function defaultBranch(git: Git): Promise<Commit | undefined> {
  return (await Promise.all(USUAL_DEFAULTS.map((name) => git.findCommit(name)))).find(Boolean);
}
