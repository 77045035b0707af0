import fs from "node:fs";
import path from "node:path";
import { codeOf } from "../../util/errors.ts";

/** A file as it is, or is to be. What a write leaves out stays as it was, or is the system's default. */
export interface DiskFile {
  /** Absent for a link that leads nowhere. */
  bytes?: Buffer;
  /** Where the path leads, when it is a symbolic link. All else is of the file at its end. */
  link?: string;
  mode?: number;
  uid?: number;
  gid?: number;
  /** For a new file without a `mode`. */
  executable?: boolean;
}

export interface WriteOptions {
  /** Overwrites the file. Otherwise it is swapped in whole, so that a watcher never reads half of one. */
  inPlace?: boolean;
  /** A folder that no runtime reads, for the draft of the file. */
  scratch?: string;
}

export interface Disk {
  /** Undefined when there is nothing, or a folder. */
  read(file: string): DiskFile | undefined;
  write(file: string, content: DiskFile, options?: WriteOptions): void;
  /** Of a link, removes the link alone. */
  remove(file: string): void;
  isFolder(folder: string): boolean;
  /** With the folders above it. */
  makeFolder(folder: string, mode?: number): void;
  /** Returns whether it is gone. One that holds anything stays. */
  removeFolder(folder: string): boolean;
}

export const DRAFT = ".pipegate-draft";

export const REAL_DISK: Disk = {
  read(file) {
    const entry = statOf(file, fs.lstatSync);
    const link = entry?.isSymbolicLink() ? fs.readlinkSync(file) : undefined;
    const stat = link === undefined ? entry : statOf(file, fs.statSync);
    if (!stat) return link === undefined ? undefined : { link };
    if (!stat.isFile()) return undefined;
    return { bytes: fs.readFileSync(file), link, mode: stat.mode & 0o7777, uid: stat.uid, gid: stat.gid };
  },

  write(file, content, { inPlace, scratch } = {}) {
    if (content.link !== undefined && !statOf(file, fs.lstatSync)?.isSymbolicLink()) {
      fs.rmSync(file, { force: true });
      fs.symlinkSync(content.link, file);
    }
    const real = endOf(file);
    if (!content.bytes) fs.rmSync(real, { force: true });
    else if (inPlace || !swapIn(real, content, scratch)) overwrite(real, content);
  },

  remove(file) {
    if (statOf(file, fs.lstatSync)?.isDirectory() === false) fs.rmSync(file);
  },

  isFolder: (folder) => statOf(folder, fs.statSync)?.isDirectory() === true,
  makeFolder: (folder, mode) => void fs.mkdirSync(folder, { recursive: true, mode }),

  removeFolder(folder) {
    const stat = statOf(folder, fs.lstatSync);
    if (stat?.isDirectory() && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
    return !statOf(folder, fs.lstatSync)?.isDirectory();
  },
};

function statOf(file: string, stat: (file: string) => fs.Stats | undefined): fs.Stats | undefined {
  try {
    return stat(file);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** Where a chain of links ends, whether or not there is a file. */
function endOf(file: string): string {
  if (statOf(file, fs.statSync)) return fs.realpathSync(file);
  if (!statOf(file, fs.lstatSync)) return file;
  return endOf(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}

/** False when a new file could not have the old one's owner and group, or cannot take a mounted file's place. */
function swapIn(file: string, content: DiskFile, scratch: string | undefined): boolean {
  let draft = path.join(path.dirname(file), DRAFT);
  try {
    fs.rmSync(draft, { force: true });
    fs.writeFileSync(draft, "", { mode: creationMode(content) });
    // Born in the folder, it has that one's group, ACL and label. Written elsewhere, no glob loads it after a crash.
    if (scratch) draft = moved(draft, path.join(scratch, `${DRAFT}-${process.pid}`));
    fs.writeFileSync(draft, content.bytes ?? "", { flush: true });
    const hasOwner = setAttributes(draft, content);
    if (!hasOwner && isWritable(file)) return false;
    fs.renameSync(draft, file);
    return true;
  } catch (error) {
    if (["EBUSY", "EACCES"].includes(codeOf(error) ?? "") && isWritable(file)) return false;
    throw error;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function overwrite(file: string, content: DiskFile): void {
  fs.writeFileSync(file, content.bytes ?? "", { mode: creationMode(content), flush: true });
  setAttributes(file, content);
}

function creationMode({ mode, executable }: DiskFile): number {
  return mode === undefined ? (executable ? 0o777 : 0o666) : mode | 0o200;
}

/** Returns whether the file now has the owner and the group. Only root can give a file away. */
function setAttributes(file: string, { mode, uid, gid }: DiskFile): boolean {
  const stat = fs.statSync(file);
  const hasGroup = gid === undefined || gid === stat.gid || succeeds(() => fs.chownSync(file, -1, gid));
  const hasOwner = uid === undefined || uid === stat.uid || succeeds(() => fs.chownSync(file, uid, -1));
  if (mode !== undefined && mode !== (fs.statSync(file).mode & 0o7777)) fs.chmodSync(file, mode);
  return hasGroup && hasOwner;
}

function moved(from: string, to: string): string {
  return succeeds(() => fs.renameSync(from, to)) ? to : from;
}

function isWritable(file: string): boolean {
  return succeeds(() => fs.accessSync(file, fs.constants.W_OK));
}

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
