import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import type { Git } from "./git.ts";
import { followLinks } from "./links.ts";
import { type Entry, type ParseCache, Snapshot, TOO_LARGE, type Unreadable } from "./snapshot.ts";

const MODES: Record<string, Entry["mode"]> = { 100755: "executable", 120000: "link", 160000: "submodule" };

export function modeOf(gitMode: string): Entry["mode"] {
  return MODES[gitMode] ?? "file";
}

/** The files of a commit, read from git's objects. Takes a full commit id. */
export async function commitSnapshot(git: Git, sha: string, cache?: ParseCache): Promise<Snapshot> {
  const entries = new Map<string, Entry>();
  // Each row is "<mode> <type> <id>\t<path>".
  for (const row of (await git.run("ls-tree", "-r", "-z", "--full-tree", sha)).split("\0")) {
    const tab = row.indexOf("\t");
    if (tab < 0) continue;
    const stored = row.slice(tab + 1);
    entries.set(stored, { stored, id: row.slice(tab - sha.length, tab), mode: modeOf(row.slice(0, 6)) });
  }

  async function load({ id, stored }: Entry): Promise<Buffer | Unreadable> {
    const object = await git.object(id as string);
    if (object) return object.content ?? TOO_LARGE;
    throw new UsageError(`This clone lacks the content of ${code(stored)} at ${sha}. Fetch that commit in full.`);
  }

  return new Snapshot(await followLinks(entries, async (link) => String(await load(link))), { load }, cache);
}
