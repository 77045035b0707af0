import type { Target } from "../model/config.ts";
import type { Content, Piece, Release } from "../model/release.ts";
import { contextOf, readFiles } from "../plan/read/read-files.ts";
import { select } from "../snapshot/glob.ts";
import { Snapshot } from "../snapshot/snapshot.ts";
import { compareText } from "../util/collections.ts";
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

export async function releaseOf(target: Target, source: Omit<Content, "digest">, snapshot: Snapshot): Promise<Release> {
  const { commit, files: globs, root, patched } = source;
  const asItWas = { ...target, files: globs, root };
  const paths = [
    ...new Set([...select(snapshot, globs), ...Object.keys(patched ?? {}).filter((path) => snapshot.has(path))]),
  ].sort();
  const contents = await Promise.all(
    paths.map(async (path) => [relativeTo(root, path), await snapshot.bytes(path)] as const),
  );
  // An unreadable file is a finding of the reading, which stops the deploy.
  const files = new Map(contents.flatMap(([name, bytes]) => (Buffer.isBuffer(bytes) ? [[name, bytes] as const] : [])));
  const hashes = Array.from(files, ([name, bytes]) => `${sha256(bytes)} ${name}\0`).sort(compareText);
  const reading = await readFiles(asItWas, { ...contextOf(asItWas, snapshot), paths, compares: true });
  return {
    commit,
    sameIn: [],
    content: { commit, files: globs, root, patched, digest: sha256(hashes.join("")) },
    files,
    reading,
  };
}

/** The files that a first deploy found where it publishes `like`. */
export function releaseOfSaved(saved: ReadonlyMap<string, Buffer>, like: Release): Promise<Release> {
  const { content, reading } = like;
  const snapshot = Snapshot.of(
    Array.from(saved, ([name, bytes]) => [resolveInside(content.root, name) ?? name, bytes]),
  );
  return releaseOf(reading.target, { commit: "", files: content.files, root: content.root }, snapshot);
}

/** Each line with its ending, a byte to a character, so that joining them loses nothing in any encoding. */
export function linesOf(bytes: unknown): string[] {
  return Buffer.isBuffer(bytes) ? bytes.toString("latin1").split(/(?<=\n)/) : [];
}
