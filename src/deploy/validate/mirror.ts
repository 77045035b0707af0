// A folder that looks like the repository, but has a release's own files where the working tree has today's. A checker
// that runs there finds its scripts, certificates and neighbours by their usual paths, and still reads the release.

import fs from "node:fs";
import path from "node:path";
import type { Release } from "../../model/release.ts";
import { select } from "../../snapshot/glob.ts";
import { Snapshot } from "../../snapshot/snapshot.ts";
import { foldersAbove, resolveInside } from "../../util/paths.ts";
import { isRead, writeUnread } from "../io/staging.ts";

const LARGEST_SCRIPT = 2 ** 20;

export interface Mirror {
  root: string;
  /** Whether anything has read one of the release's files there. */
  wasRead(): boolean;
}

interface Places {
  /** The working tree. */
  from: string;
  into: string;
  /** A folder that must be the mirror's own, from the root. */
  home: string;
  /** The target's globs today. What they select in the working tree is left out. */
  globs: readonly string[];
  /** A script among these is copied, since from a link `dirname $0` would lead back to the working tree. */
  argv: readonly string[];
}

export function mirror({ files, executables, content }: Release, { from, into, home, globs, argv }: Places): Mirror {
  const own = new Map(Array.from(files.keys(), (name) => [resolveInside(content.root, name) as string, name]));
  const scripts = argv
    .flatMap((argument) => resolveInside(home, argument) ?? [])
    .filter((file) => isScript(path.join(from, file)));
  const folders = new Set([
    ".",
    ...[...own.keys(), ...scripts, `${home}/.`].flatMap((file) => [...foldersAbove(file)]),
  ]);
  for (const folder of folders) fs.mkdirSync(path.join(into, folder), { recursive: true });
  for (const [file, name] of own)
    writeUnread(path.join(into, file), files.get(name) as Buffer, executables.has(name) ? 0o755 : 0o644);

  const beside = [...folders].flatMap((folder) => pathsIn(from, folder));
  const replaced = select(Snapshot.of(beside.map((file) => [file, Buffer.alloc(0)])), globs);
  const hidden = new Set([".git", ...folders, ...own.keys(), ...replaced]);
  for (const file of beside.filter((one) => !hidden.has(one)))
    (scripts.includes(file) ? fs.copyFileSync : link)(path.join(from, file), path.join(into, file));
  return { root: into, wasRead: () => [...own.keys()].some((file) => isRead(path.join(into, file))) };
}

function isScript(file: string): boolean {
  try {
    const stat = fs.lstatSync(file);
    return stat.isFile() && stat.size < LARGEST_SCRIPT;
  } catch {
    return false;
  }
}

function pathsIn(root: string, folder: string): string[] {
  const absolute = path.join(root, folder);
  const isFolder = fs.statSync(absolute, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? fs.readdirSync(absolute).map((name) => path.posix.join(folder, name)) : [];
}

/** Windows lets anyone link to a folder, but not to a file. */
function link(target: string, file: string): void {
  if (process.platform === "win32" && fs.statSync(target, { throwIfNoEntry: false })?.isFile())
    fs.copyFileSync(target, file);
  else fs.symlinkSync(target, file, "junction");
}
