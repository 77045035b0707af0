import type { Target } from "../model/config.ts";
import type { Content, Piece, Release } from "../model/release.ts";
import { asWritten } from "../model/release.ts";
import { contextOf, readFiles } from "../plan/read/read-files.ts";
import { select } from "../snapshot/glob.ts";
import { NO_FILES, type Snapshot } from "../snapshot/snapshot.ts";
import { compareText, unique } from "../util/collections.ts";
import { sha256 } from "../util/hash.ts";
import { relativeTo, resolveInside } from "../util/paths.ts";
import type { Commits } from "./commits.ts";

/** Undefined when the repository no longer has a commit that the content comes from. */
export async function loadRelease(
  target: Target,
  source: Omit<Content, "digest">,
  commits: Commits,
): Promise<Release | undefined> {
  const pieces = Object.values(source.patched ?? {}).flatMap((list) => list ?? []);
  const snapshots = new Map<string, Snapshot>();
  for (const commit of new Set([source.commit, ...pieces.map(([from]) => from)])) {
    if (!(await commits.find(commit))) return undefined;
    snapshots.set(commit, await commits.at(commit));
  }
  const assemble = async (path: string, parts: readonly Piece[]): Promise<Buffer> => {
    const texts = parts.map(async ([commit, start, end]) =>
      linesOf(await snapshots.get(commit)?.bytes(path))
        .slice(start, end)
        .join(""),
    );
    return Buffer.from((await Promise.all(texts)).join(""), "latin1");
  };
  const patched = Object.entries(source.patched ?? {}).map(
    async ([path, parts]) => [path, parts && (await assemble(path, parts))] as const,
  );
  return releaseOf(target, source, (snapshots.get(source.commit) as Snapshot).with(await Promise.all(patched)));
}

/** Content from the ledger. Undefined unless git gives exactly the files that were recorded. */
export async function recallRelease(target: Target, content: Content, commits: Commits): Promise<Release | undefined> {
  const release = await loadRelease(target, content, commits);
  return release?.content.digest === content.digest ? release : undefined;
}

/** Where a target has its files in a commit. */
export function sourceOf({ files, root, deploy }: Target, commit: string): Omit<Content, "digest"> {
  return { commit, files, root, variables: deploy?.variables.length ? deploy.variables : undefined };
}

export async function releaseOf(target: Target, source: Omit<Content, "digest">, snapshot: Snapshot): Promise<Release> {
  const { commit, files: globs, root, variables, patched } = source;
  const deploy = target.deploy && { ...target.deploy, variables: variables ?? [] };
  const paths = unique([
    ...select(snapshot, globs),
    ...Object.keys(patched ?? {}).filter((path) => snapshot.has(path)),
  ]);
  const read = await readRelease({ ...target, files: globs, root, deploy }, snapshot, paths);
  const hashes = Array.from(read.files, ([name, bytes]) => `${sha256(bytes)} ${name}\0`).sort(compareText);
  const executables = paths.filter((path) => snapshot.entries.get(path)?.mode === "executable");
  return {
    commit,
    sameIn: [],
    content: { commit, files: globs, root, variables, patched, digest: sha256(hashes.join("")) },
    executables: new Set(executables.map((path) => relativeTo(root, path))),
    ...read,
  };
}

/** The release with other bytes in some files, or with further files, by their published paths. */
export async function withFiles(release: Release, files: ReadonlyMap<string, Buffer>): Promise<Release> {
  if (files.size === 0) return release;
  const { target, context } = release.reading;
  const replaced = Array.from(files, ([name, bytes]) => [resolveInside(target.root, name) ?? name, bytes] as const);
  const paths = unique([...context.paths, ...replaced.map(([path]) => path)]);
  const read = await readRelease(target, (context.files as Snapshot).with(replaced), paths);
  return { ...release, ...read, written: asWritten(release) };
}

/** The release among files that pipegate did not write. */
export async function withForeign(release: Release, files: ReadonlyMap<string, Buffer>): Promise<Release> {
  return files.size === 0 ? release : { ...(await withFiles(release, files)), foreign: new Set(files.keys()) };
}

/** What there was before a first deploy. */
export function emptyRelease({ reading: { target } }: Release): Promise<Release> {
  return releaseOf(target, { commit: "", files: target.files, root: target.root }, NO_FILES);
}

async function readRelease(
  target: Target,
  snapshot: Snapshot,
  unsorted: string[],
): Promise<Pick<Release, "files" | "reading">> {
  const paths = unsorted.toSorted();
  const contents = await Promise.all(
    paths.map(async (path) => [relativeTo(target.root, path), await snapshot.bytes(path)] as const),
  );
  // An unreadable file is a finding of the reading, which stops the deploy.
  const files = new Map(contents.flatMap(([name, bytes]) => (Buffer.isBuffer(bytes) ? [[name, bytes] as const] : [])));
  // A registry is no part of the content. If values rested on it, a rollback would hold its upgrade as a change.
  const context = { ...contextOf(target, snapshot), paths, compares: true, registries: async () => [] };
  return { files, reading: await readFiles(target, context) };
}

/** Each line with its ending, a byte to a character, so that joining them loses nothing in any encoding. */
export function linesOf(bytes: unknown): string[] {
  return Buffer.isBuffer(bytes) ? bytes.toString("latin1").split(/(?<=\n)/) : [];
}
