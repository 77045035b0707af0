// Puts one release's files into a tree, for a target with given `files` and `root`.

import { posix } from "node:path";
import type { Target } from "../../model/config.ts";
import type { Release } from "../../model/release.ts";
import { includes, matching, select } from "../../snapshot/glob.ts";
import { isWithin, relativeTo } from "../../util/paths.ts";
import { blobId, fileAt, isSameFile, listingOf, put, type Tree, type TreeFile, trailOf } from "./git-tree.ts";

export type Layout = Pick<Target, "files" | "root">;

/** A release, and a tree that has its files where it had them. */
export interface Source {
  release: Release;
  tree: Tree;
}

/** Its commit's tree, with what a partial rollback changed. Takes the release as it is written. */
export async function sourceFor(release: Release, treeAt: (commit: string) => Promise<Tree>): Promise<Source> {
  const { commit, root, patched = {} } = release.content;
  const tree = new Map(await treeAt(commit));
  for (const [path, pieces] of Object.entries(patched)) {
    const name = relativeTo(root, path);
    const bytes = release.files.get(name);
    if (!pieces || !bytes) continue;
    const stored = trailOf(tree, path).at(-1) as string;
    const file: TreeFile = {
      stored,
      id: blobId(bytes, commit),
      mode: release.executables.has(name) ? "executable" : "file",
    };
    const lines: [string, number, number][] = [];
    for (const [from, start, end] of pieces) {
      const other = await treeAt(from);
      if (isSameFile(other.get(stored), file)) file.commit = from;
      lines.push([fileAt(other, path)?.id as string, start, end]);
    }
    put(tree, file.commit ? file : { ...file, spliced: { bytes, lines } });
  }
  return { release, tree };
}

/** A copy of `base`. Of the files that the release lacks, it loses only those that `mayDelete`. */
export async function restored(
  base: Tree,
  source: Source,
  layout: Layout,
  mayDelete: (path: string) => boolean,
): Promise<Tree> {
  const tree = new Map(base);
  const { root } = source.release.content;
  const paths = pathsOf(source, layout);
  // A file that replaces a link to a folder takes away its neighbours, which the second pass brings back.
  for (const [path, former] of [...paths, ...paths]) {
    if (isSameFile(fileAt(tree, path), fileAt(source.tree, former))) continue;
    for (const step of trailOf(source.tree, former)) {
      const file = source.tree.get(step) as TreeFile;
      const stored = isWithin(root, step) ? posix.join(layout.root, relativeTo(root, step)) : step;
      put(tree, stored === step ? file : { ...file, stored, commit: undefined });
    }
  }
  const needed = new Set([...paths.keys()].flatMap((path) => trailOf(tree, path)));
  const extra = select(await listingOf(tree), layout.files).filter((path) => !paths.has(path) && mayDelete(path));
  // A link goes, and what it points to stays.
  const unneeded = extra.flatMap((path) => trailOf(tree, path).find((step) => !needed.has(step)) ?? []);
  for (const path of unneeded) tree.delete(path);
  return tree;
}

/** Whether a deploy of the tree would start, and find exactly the release. */
export async function givesRelease(tree: Tree, source: Source, layout: Layout): Promise<boolean> {
  const listing = await listingOf(tree);
  const paths = pathsOf(source, layout);
  const selected = select(listing, layout.files);
  const isRight = (path: string): boolean =>
    paths.has(path) && isSameFile(listing.entries.get(path), fileAt(source.tree, paths.get(path) as string));
  return (
    selected.length === paths.size &&
    selected.every(isRight) &&
    includes(layout.files).every((glob) => matching(listing, glob).length > 0)
  );
}

/** Where each of the release's files belongs, and where it was. */
function pathsOf({ release: { files, content } }: Source, { root }: Layout): Map<string, string> {
  return new Map(Array.from(files.keys(), (name) => [posix.join(root, name), posix.join(content.root, name)]));
}
