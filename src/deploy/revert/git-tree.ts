// A commit's files as git stores them. A snapshot follows symbolic links, which a revert has to keep as links.

import { createHash } from "node:crypto";
import { modeOf } from "../../snapshot/commit.ts";
import type { Git } from "../../snapshot/git.ts";
import { followLinks } from "../../snapshot/links.ts";
import { type Entry, Snapshot } from "../../snapshot/snapshot.ts";
import { foldersAbove } from "../../util/paths.ts";

export interface TreeFile extends Entry {
  id: string;
  /** A commit that has this very file, at this path. */
  commit?: string;
  /** Where a symbolic link points. */
  link?: string;
  /** For content that no commit has: its bytes, and the runs of lines in other blobs that make them up. */
  spliced?: { bytes: Buffer; lines: [blob: string, start: number, end: number][] };
}

export type Tree = Map<string, TreeFile>;

/** One path that differs. It has no `file` when it is deleted. */
export interface Edit {
  path: string;
  file?: TreeFile;
}

export const GIT_MODES = { file: "100644", executable: "100755", link: "120000", submodule: "160000" } as const;

const MOST_HOPS = 16;

export async function treeAt(git: Git, commit: string): Promise<Tree> {
  const tree: Tree = new Map();
  for (const row of (await git.run("ls-tree", "-r", "-z", "--full-tree", commit)).split("\0")) {
    const [, mode, id = "", stored = ""] = /^(\d+) \w+ (\w+)\t(.+)$/s.exec(row) ?? [];
    if (!mode) continue;
    const link = mode === GIT_MODES.link ? String(await git.blob(id, stored)) : undefined;
    tree.set(stored, { stored, id, mode: modeOf(mode), commit, link });
  }
  return tree;
}

/** The paths that globs select from. It has ids and modes, and no bytes. */
export async function listingOf(tree: Tree): Promise<Snapshot> {
  const entries = await followLinks(new Map(tree), async ({ stored }) => tree.get(stored)?.link ?? "");
  return new Snapshot(entries, { load: async () => Buffer.alloc(0) });
}

/** The links that a path leads through, in order, and last the path at which it ends. */
export function trailOf(tree: Tree, path: string): string[] {
  const [trail, reached, ahead]: [string[], string[], string[]] = [[], [], path.split("/").reverse()];
  for (let step = ahead.pop(); step !== undefined && trail.length <= MOST_HOPS; step = ahead.pop()) {
    const here = [...reached, step].join("/");
    const link = tree.get(here)?.link;
    if (link !== undefined) {
      trail.push(here);
      ahead.push(...link.split("/").reverse());
    } else if (step === "..") reached.pop();
    else if (step !== "" && step !== ".") reached.push(step);
  }
  return [...trail, reached.join("/")];
}

export function fileAt(tree: Tree, path: string): TreeFile | undefined {
  return tree.get(trailOf(tree, path).at(-1) as string);
}

/** It takes the place of a folder of its name, and of a file that has the name of one of its folders. */
export function put(tree: Tree, file: TreeFile): void {
  if (!tree.has(file.stored)) {
    for (const path of tree.keys()) if (path.startsWith(`${file.stored}/`)) tree.delete(path);
    for (const folder of foldersAbove(file.stored)) tree.delete(folder);
  }
  tree.set(file.stored, file);
}

export function isSameFile(one: Entry | undefined, other: Entry | undefined): boolean {
  return one?.id === other?.id && one?.mode === other?.mode;
}

/** Deletions come first, as they may make room. */
export function editsBetween(before: Tree, after: Tree): Edit[] {
  const deleted = [...before.keys()].filter((path) => !after.has(path));
  const written = [...after.values()].filter((file) => !isSameFile(file, before.get(file.stored)));
  return [...deleted.map((path) => ({ path })), ...written.map((file) => ({ path: file.stored, file }))];
}

/** The id that git gives these bytes in the repository that `commit` is from. */
export function blobId(bytes: Buffer, commit: string): string {
  const hash = createHash(commit.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
