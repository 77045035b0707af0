// What publishing does to each file of a folder, by whose it is.

import type { Release } from "../../model/release.ts";
import { isVersionOf } from "../fill.ts";
import type { DiskFile } from "../io/disk.ts";
import type { Attributes, Entry, Predecessor } from "../publish/manifest.ts";

export interface FolderState {
  target: string;
  /** Its name, its former names, and those of the targets that it has replaced. */
  names: ReadonlySet<string>;
  entries: ReadonlyMap<string, Entry>;
  found(name: string): DiskFile | undefined;
  load(predecessor: Predecessor): DiskFile | undefined;
  /** Whether the target's last successful deployment published it here. */
  isLive(name: string): boolean;
  /** What pipegate may have published here. They tell its own files where the manifest is silent. */
  known: readonly Release[];
  /** The files that another target now publishes, and which. */
  claims: ReadonlyMap<string, { target: string }>;
  /** What a foreign file that is taken over now is saved as. */
  predecessorOf(name: string, found: DiskFile): Predecessor;
}

export interface FileStep {
  name: string;
  /** What the manifest then says. */
  entry: Entry | undefined;
  /** Null removes the file; undefined leaves it alone. */
  file?: DiskFile | null;
  /** What lies there now is in no commit, and is copied to the store first. */
  save?: Buffer;
}

export function isOwn(name: string, state: FolderState): boolean {
  const entry = state.entries.get(name);
  if (entry) return entry.owner !== undefined && state.names.has(entry.owner);
  return state.isLive(name) || isWritten(name, state);
}

/** `predates` says whether the release is from before a takeover, so that going to it undoes that. */
export function stepFor(
  name: string,
  release: Release,
  predates: (predecessor: Predecessor) => boolean,
  state: FolderState,
): FileStep | undefined {
  const bytes = release.files.get(name);
  if (bytes) return publishing(name, bytes, release.executables.has(name), state);

  const [entry, found, own] = [state.entries.get(name), state.found(name), isOwn(name, state)];
  const claimant = state.claims.get(name)?.target;
  if (claimant) return own ? { name, entry: { ...entry, owner: claimant, isHandedOver: true } } : undefined;

  // A file that git drops is meant to go. Its predecessor comes back only when the takeover itself is undone.
  const { predecessor } = entry ?? {};
  const wasRemoved = !found && entry?.owner === undefined && state.names.has(predecessor?.target ?? "");
  // A run that was cut off may have put it back already.
  const isBack = holdsPredecessor(name, state) && !isWritten(name, state);
  const isUndone =
    predecessor && (own ? isBack || !state.isLive(name) || predates(predecessor) : wasRemoved && predates(predecessor));
  const file = isUndone ? state.load(predecessor) : undefined;
  if (file) return { name, entry: {}, file, save: unsaved(name, file.bytes, state) };
  if (!own) return undefined;
  return {
    name,
    entry: { predecessor, attributes: found && attributesOf(found) },
    file: null,
    save: unsaved(name, undefined, state),
  };
}

function publishing(name: string, bytes: Buffer, executable: boolean, state: FolderState): FileStep {
  const [entry, found] = [state.entries.get(name), state.found(name)];
  const isForeign = found !== undefined && entry?.owner === undefined && !isOwn(name, state);
  const { mode, uid, gid } = found ?? entry?.attributes ?? {};
  const wasExecutable = state.known.some(({ executables }) => executables.has(name));
  return {
    name,
    entry: { owner: state.target, predecessor: isForeign ? state.predecessorOf(name, found) : entry?.predecessor },
    file: { bytes, link: found?.link, mode: mode && modeFor(mode, executable, wasExecutable), uid, gid, executable },
    save: isForeign ? found.bytes : unsaved(name, bytes, state),
  };
}

/** A file keeps its mode, but for what git says of running it. */
function modeFor(mode: number, executable: boolean, wasExecutable: boolean): number {
  if (executable) return mode & 0o111 ? mode : mode | ((mode & 0o444) >> 2);
  return wasExecutable ? mode & ~0o111 : mode;
}

/** What lies there, if someone has edited it and it is about to go. */
function unsaved(name: string, next: Buffer | undefined, state: FolderState): Buffer | undefined {
  const bytes = state.found(name)?.bytes;
  return !bytes || next?.equals(bytes) || isWritten(name, state) || holdsPredecessor(name, state) ? undefined : bytes;
}

function holdsPredecessor(name: string, { entries, found, load }: FolderState): boolean {
  const predecessor = entries.get(name)?.predecessor;
  const bytes = predecessor && found(name)?.bytes;
  return Boolean(bytes && load(predecessor)?.bytes?.equals(bytes));
}

function isWritten(name: string, { found, known }: FolderState): boolean {
  const bytes = found(name)?.bytes;
  return bytes !== undefined && known.some((release) => isVersionOf(bytes, release, name));
}

export function attributesOf({ mode, uid, gid }: DiskFile): Attributes {
  return { mode, uid, gid };
}
