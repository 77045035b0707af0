// A folder that looks like the repository, but has a release's own files where the working tree has today's. A checker
// that runs there finds its scripts, certificates and neighbours by their usual paths, and still reads the release.

import fs from "node:fs";
import path from "node:path";
import type { Release } from "../../model/release.ts";
import { foldersAbove, resolveInside } from "../../util/paths.ts";
import type { Access } from "../context.ts";
import { isRead, type Staged, writeUnread } from "../io/staging.ts";
import { entriesIn, selectOnDisk } from "./on-disk.ts";

const LARGEST_SCRIPT = 2 ** 20;

export interface Mirror {
  /** The target's files alone, for PIPEGATE_DIR. Removing it removes the mirror too. */
  staged: Staged;
  root: string;
  /** The config's folder in it. */
  home: string;
  /** Whether anything has read one of the release's files, in either place. */
  wasRead(): boolean;
  /** With the repository's paths in place of the temporary ones, so that two runs say the same. */
  withOwnPaths(text: string): string;
}

export function mirror(
  release: Release,
  argv: readonly string[],
  { host, home, config }: Access & { config: { home: string } },
): Mirror {
  const { files, executables, content } = release;
  const staged = host.stage({ executables, files: new Map([...files].filter(([name]) => !name.startsWith("../"))) });
  try {
    const from = path.resolve(home, path.posix.relative(`/${config.home}`, "/"));
    const root = path.join(fs.realpathSync(staged.holder), "repository");
    const own = new Map(Array.from(files.keys(), (name) => [resolveInside(content.root, name) as string, name]));
    // A script is copied, since from a link `dirname $0` would lead back to the working tree.
    const scripts = argv
      .flatMap((argument) => resolveInside(config.home, argument) ?? [])
      .filter((file) => isScript(path.join(from, file)));
    const isInTheWay = (file: string): boolean => [...foldersAbove(file)].some((folder) => own.has(folder));
    const replaced = selectOnDisk(from, release.reading.target.files).filter((file) => !isInTheWay(file));
    const folders = new Set([
      ".",
      ...[...own.keys(), ...replaced, ...scripts, `${config.home}/.`].flatMap((file) => [...foldersAbove(file)]),
    ]);
    for (const folder of folders) fs.mkdirSync(path.join(root, folder), { recursive: true });
    for (const [file, name] of own)
      writeUnread(path.join(root, file), files.get(name) as Buffer, executables.has(name) ? 0o755 : 0o644);

    const beside = [...folders].flatMap((folder) => entriesIn(from, folder).map(({ file }) => file));
    const hidden = new Set([".git", ...folders, ...own.keys(), ...replaced]);
    for (const file of beside.filter((one) => !hidden.has(one)))
      (scripts.includes(file) ? fs.copyFileSync : link)(path.join(from, file), path.join(root, file));

    const published = content.root === "." ? "" : `${content.root}/`;
    return {
      staged,
      root,
      home: path.join(root, config.home),
      wasRead: () => staged.wasRead() || [...own.keys()].some((file) => isRead(path.join(root, file))),
      withOwnPaths: (text) =>
        text.replaceAll(root + path.sep, "").replaceAll(staged.folder + path.sep, () => published),
    };
  } catch (error) {
    staged.remove();
    throw error;
  }
}

function isScript(file: string): boolean {
  try {
    const stat = fs.lstatSync(file);
    return stat.isFile() && stat.size < LARGEST_SCRIPT;
  } catch {
    return false;
  }
}

/** Windows lets anyone link to a folder, but not to a file. */
function link(target: string, file: string): void {
  if (process.platform === "win32" && fs.statSync(target, { throwIfNoEntry: false })?.isFile())
    fs.copyFileSync(target, file);
  else fs.symlinkSync(target, file, "junction");
}
