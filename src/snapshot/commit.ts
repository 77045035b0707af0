import type { Unreadable } from "./files.ts";
import type { Git } from "./git.ts";
import { followLinks } from "./links.ts";
import { type Entry, type ParseCache, Snapshot, TOO_LARGE } from "./snapshot.ts";

const MODES: Record<string, Entry["mode"]> = { 100755: "executable", 120000: "link", 160000: "submodule" };

export function modeOf(gitMode: string): Entry["mode"] {
  return MODES[gitMode] ?? "file";
}

/** The files of a commit, read from git's objects. Takes a full commit id. */
export async function commitSnapshot(git: Git, sha: string, cache?: ParseCache): Promise<Snapshot> {
  const entries = new Map<string, Entry>();
  const args = ["ls-tree", "-r", "-z", "--full-tree", sha];
  // A partial clone may lack the trees as well.
  const listing = git.partial ? (await git.remote.ask(`The tree of ${sha}`, { args })).stdout : await git.run(...args);
  // Each row is "<mode> <type> <id>\t<path>".
  for (const row of listing.split("\0")) {
    const tab = row.indexOf("\t");
    if (tab < 0) continue;
    const stored = row.slice(tab + 1);
    entries.set(stored, { stored, id: row.slice(tab - sha.length, tab), mode: modeOf(row.slice(0, 6)) });
  }
  await git.partial?.survey(sha, entries.values());

  const load = async ({ id, stored }: Entry): Promise<Buffer | Unreadable> =>
    (await git.blob(id as string, stored)) ?? TOO_LARGE;
  return new Snapshot(await followLinks(entries, async (link) => String(await load(link))), { load }, cache);
}
