// The working tree as a checker would find it, with the files that git ignores.

import fs from "node:fs";
import path from "node:path";
import { fixedFolderOf, includes, select } from "../../snapshot/glob.ts";
import { Snapshot } from "../../snapshot/snapshot.ts";

const NEVER_A_TARGETS = /(^|\/)(\.git|node_modules)$/;

/** It looks only where a glob can match. */
export function selectOnDisk(root: string, globs: readonly string[]): string[] {
  const below = (folder: string, depth: number): string[] =>
    entriesIn(root, folder).flatMap(({ file, isFolder }) =>
      !isFolder ? file : depth > 1 && !NEVER_A_TARGETS.test(file) ? below(file, depth - 1) : [],
    );
  const candidates = includes(globs).flatMap((glob) => {
    const folder = fixedFolderOf(glob);
    const literal = glob.replace(/\\(.)/g, "$1");
    const depth = glob.includes("**") ? Infinity : path.posix.relative(folder, glob).split("/").length;
    return [...below(folder, depth), ...below(literal, Infinity)];
  });
  return select(Snapshot.of(candidates.map((file) => [file, Buffer.alloc(0)])), globs);
}

/** None for what is no folder, or cannot be listed. */
export function entriesIn(root: string, folder: string): { file: string; isFolder: boolean }[] {
  try {
    const entries = fs.readdirSync(path.join(root, folder), { withFileTypes: true });
    return entries.map((entry) => ({ file: path.posix.join(folder, entry.name), isFolder: entry.isDirectory() }));
  } catch {
    return [];
  }
}
