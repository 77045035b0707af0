// Whether a path has the content that a lock records, as far as git shows. No data is read.
import type { Hash, History } from "../../../model/component.ts";
import type { Files } from "../../../snapshot/files.ts";
import { MOST_BYTES } from "../../../syntax/limits.ts";
import { cached } from "../../../util/collections.ts";
import { isWithin, relativeTo } from "../../../util/paths.ts";
import { fileHash, folderHash, isComputable, ON_WINDOWS } from "./hashes.ts";
import { isDvcIgnored } from "./ignored.ts";
import type { FileReading } from "./reading.ts";

/** Why a path cannot be compared. */
export const DOUBTS = {
  outside: "outside the repository",
  submodule: "in a submodule",
  absent: "neither in git nor in a lock",
  enclosed: "inside an output, whose files are not in git",
  large: "too large, or in Git LFS",
  partial: "only partly in git",
  algorithm: "hashed in another way than in the lock",
  windows: "as in the lock only with Windows line endings",
};
export type Match = "same" | "differs" | keyof typeof DOUBTS;

const MOST_FOLDER_BYTES = 10 * MOST_BYTES;
const MOST_FOLDER_FILES = 10_000;
const READ_AT_ONCE = 64;

const matchesByFiles = new WeakMap<Files, Map<string, Promise<Match>>>();

/** Many stages may read one large folder, so each version of it is compared once. */
export function matchInput(reading: FileReading, path: string, locked: Hash, history: History): Promise<Match> {
  const known = cached(matchesByFiles, reading.files, () => new Map<string, Promise<Match>>());
  const key = JSON.stringify([reading.projectRoot, path, locked]);
  return cached(known, key, () => compareInput(reading, path, locked, history));
}

/** A dep is what git has, or else what its producer's lock or pointer records. */
async function compareInput(reading: FileReading, path: string, locked: Hash, history: History): Promise<Match> {
  const { files } = reading;
  if (files.submoduleOf(path) !== undefined) return "submodule";
  if (files.has(path)) return matchTracked(reading, path, locked);
  const outputs = outputsAround(path, history, "head");
  const made = outputs.get(path);
  if (made) return matchRecorded(made, locked);
  if (outputs.has(path) || (outputs.size === 0 && files.under(path).length === 0)) return "absent";
  const inner = [...outputs].filter(([output]) => isWithin(path, output));
  if (inner.length === 0 && files.under(path).length === 0) return "enclosed";
  return matchTracked(reading, path, locked, new Map(inner.filter(([output]) => !files.has(output))));
}

/** The outputs that equal a path, contain it or lie inside it, each with its recorded hash. */
export function outputsAround(path: string, history: History, side: "base" | "head"): Map<string, Hash | undefined> {
  return new Map(
    history.producersOf(path, side).flatMap(({ provides = [], lastRun }) => {
      const near = provides.filter((output) => isWithin(output, path) || isWithin(path, output));
      return near.map((output) => [output, lastRun?.outputs.get(output)] as const);
    }),
  );
}

function matchRecorded(made: Hash, locked: Hash): Match {
  if (made.value === locked.value) return "same";
  const isResized = made.size !== undefined && locked.size !== undefined && made.size !== locked.size;
  return made.algorithm === locked.algorithm || isResized ? "differs" : "algorithm";
}

/** A file or a folder in git. `outputs` are those inside the folder that git lacks. */
export async function matchTracked(
  reading: FileReading,
  path: string,
  locked: Hash,
  outputs: ReadonlyMap<string, Hash | undefined> = new Map(),
): Promise<Match> {
  const { files } = reading;
  if (!isComputable(locked.algorithm)) return "algorithm";
  if (files.has(path) === locked.value.endsWith(".dir")) return "differs";
  if ((locked.size ?? 0) > (files.has(path) ? MOST_BYTES : MOST_FOLDER_BYTES)) return "large";
  if (files.has(path)) return matchHash(locked, (algorithm) => fileHash(files, path, algorithm));

  const recorded: string[][] = [];
  for (const [output, hash] of outputs) {
    if (!hash || hash.value.endsWith(".dir")) return "partial";
    if (hash.algorithm !== locked.algorithm) return "algorithm";
    recorded.push([relativeTo(path, output), hash.value]);
  }
  if (files.under(path).length > MOST_FOLDER_FILES) return "large";
  const inside = await hashedFilesIn(reading, path);
  if (inside.some((file) => files.submoduleOf(file) !== undefined)) return "partial";
  // DVC also hashes what git ignores, such as `__pycache__`.
  const count = inside.length + recorded.length;
  if (locked.count !== undefined && count !== locked.count) return count > locked.count ? "differs" : "partial";
  const match = await matchHash(locked, async (algorithm) => {
    const hashes = await fileHashes(files, inside, algorithm);
    return hashes && folderHash([...recorded, ...inside.map((file, at) => [relativeTo(path, file), hashes[at] ?? ""])]);
  });
  return match === "differs" && locked.count === undefined ? "partial" : match;
}

async function matchHash(locked: Hash, hashWith: (algorithm: string) => Promise<string | undefined>): Promise<Match> {
  const value = await hashWith(locked.algorithm);
  if (value === undefined) return "large";
  if (value === locked.value) return "same";
  return locked.algorithm === "md5" && (await hashWith(ON_WINDOWS)) === locked.value ? "windows" : "differs";
}

async function hashedFilesIn({ files, projectRoot }: FileReading, folder: string): Promise<string[]> {
  const inside: string[] = [];
  for (const file of files.under(folder)) {
    if (!`/${file}`.includes("/.dvc/") && !(await isDvcIgnored(files, projectRoot, file))) inside.push(file);
  }
  return inside;
}

async function fileHashes(files: Files, paths: readonly string[], algorithm: string): Promise<string[] | undefined> {
  const hashes: string[] = [];
  for (let start = 0; start < paths.length; start += READ_AT_ONCE) {
    const batch = paths.slice(start, start + READ_AT_ONCE);
    for (const hash of await Promise.all(batch.map((path) => fileHash(files, path, algorithm)))) {
      if (hash === undefined) return undefined;
      hashes.push(hash);
    }
  }
  return hashes;
}
