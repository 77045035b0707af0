import { relativeTo } from "../util/paths.ts";
import type { Reading } from "./reading.ts";

/** A target's content at some time: what gets published, reloaded and verified. */
export interface Release {
  /** Empty for the files that a first deploy found in place. */
  commit: string;
  /** Later commits that are known to have the same content. */
  sameIn: readonly string[];
  content: Content;
  /** By published path, which starts at the target's `root`. */
  files: ReadonlyMap<string, Buffer>;
  /** The published paths that git has as executable. */
  executables: ReadonlySet<string>;
  /** Those of `files` that pipegate did not write, and puts back where it found them. A node need not have them. */
  foreign?: ReadonlySet<string>;
  /** The files as the target's kind understands them. */
  reading: Reading;
  /** The release as git has it, when this one has values filled in or foreign files. Only that may be shown. */
  written?: Release;
  /** A partial rollback's components. */
  only?: readonly string[];
  /** `rollback --to vN`: the runtime's own version that holds this component's content. */
  pinned?: { name: string; version: number };
}

/** Enough to get the exact files back from git. */
export interface Content {
  commit: string;
  /** The target's `files` and `root` at the time. */
  files: readonly string[];
  root: string;
  /** Its `deploy.variables` at the time, if any. */
  variables?: readonly string[];
  /** Files that a partial rollback took from elsewhere, by path; null for one that it removed. */
  patched?: Record<string, Piece[] | null>;
  /** The SHA-256 of the files' published paths and hashes. */
  digest: string;
}

/** Lines `start` up to `end`, counted from 0, of the same file in a commit. */
export type Piece = [commit: string, start: number, end: number];

/** A file's path in the repository, as it is published. */
export function publishedPath(release: Release, file: string): string {
  return relativeTo(release.content.root, file);
}

/** The bytes of a file, by its path in the repository. */
export function bytesOf(release: Release, file: string): Buffer | undefined {
  return release.files.get(publishedPath(release, file));
}

/** The release as git has it. */
export function asWritten(release: Release): Release {
  return release.written ?? release;
}

export function haveSameFiles({ files }: Release, other: Release): boolean {
  return files.size === other.files.size && [...files].every(([name, bytes]) => other.files.get(name)?.equals(bytes));
}
