import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Release } from "../../model/release.ts";
import { unique } from "../../util/collections.ts";
import { foldersAbove } from "../../util/paths.ts";

export type Stageable = Pick<Release, "files" | "executables">;

/** A release's files in a temporary folder, for a command. */
export interface Staged {
  folder: string;
  /** The private folder around it. */
  holder: string;
  /** Whether anything has read or moved one of the files. True where the file system does not tell. */
  wasRead(): boolean;
  remove(): void;
}

/** Every file is dated as last read long ago, which makes even a `relatime` mount note the next read. */
const LONG_AGO = new Date("2001-01-01");

/** The folder and its files are open to all, since `cp -a` hands their modes on. The one around it is not. */
export function stage({ files, executables }: Stageable): Staged {
  const holder = fs.mkdtempSync(path.join(os.tmpdir(), "pipegate-"));
  const folder = path.join(holder, "files");
  const remove = (): void => fs.rmSync(holder, { recursive: true, force: true });
  try {
    for (const name of unique([".", ...[...files.keys()].flatMap((file) => [...foldersAbove(file)].reverse())])) {
      fs.mkdirSync(path.join(folder, name));
      fs.chmodSync(path.join(folder, name), 0o755);
    }
    for (const [name, bytes] of files)
      writeUnread(path.join(folder, name), bytes, executables.has(name) ? 0o755 : 0o644);
  } catch (error) {
    remove();
    throw error;
  }
  const wasRead = (): boolean =>
    [...files.keys()].some((name) => isRead(path.join(folder, name))) || !notesReads(path.join(holder, "probe"));
  return { folder, holder, wasRead, remove };
}

export function writeUnread(file: string, bytes: Buffer | string, mode: number): void {
  fs.writeFileSync(file, bytes);
  fs.chmodSync(file, mode);
  fs.utimesSync(file, LONG_AGO, new Date());
}

export function isRead(file: string): boolean {
  const stat = fs.statSync(file, { throwIfNoEntry: false });
  return !stat || stat.nlink > 1 || stat.atime > LONG_AGO;
}

function notesReads(probe: string): boolean {
  writeUnread(probe, "probe", 0o600);
  fs.readFileSync(probe);
  return isRead(probe);
}
