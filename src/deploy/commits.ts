import type { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { Unavailable } from "../util/errors.ts";

/** The repository's history. The Action brings its own, which fetches what a shallow checkout lacks. */
export interface Commits {
  /** The full id; undefined when the repository has no such commit. */
  find(revision: string): Promise<string | undefined>;
  /** Takes an id that `find` gave. */
  at(sha: string): Promise<Snapshot>;
  /** Takes two different full ids. Throws rather than guess. */
  isAncestor(older: string, newer: string): Promise<boolean>;
}

export function localCommits(workspace: Workspace): Commits {
  const { git } = workspace;
  const find = async (revision: string): Promise<string | undefined> => (await git.findCommit(revision))?.sha;
  return {
    find,
    at: (sha) => workspace.at(sha),
    async isAncestor(older, newer) {
      const fork = await git.mergeBase(older, newer);
      if (fork === older || fork === newer) return fork === older;
      // A common commit proves nothing where another way from one to the other may lie beyond the clone's edge.
      if (!(await git.isCutOff(newer, older))) return false;
      throw new Unavailable(
        `This clone is too shallow to tell whether ${newer} is newer than ${older}. Run git fetch --unshallow.`,
      );
    },
  };
}
