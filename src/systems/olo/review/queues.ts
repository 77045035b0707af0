import type { Context } from "../../../model/kind.ts";
import { cached } from "../../../util/collections.ts";
import { folderOf, nameOf, relativeTo } from "../../../util/paths.ts";

/** It serves each queue that has no file of its own. */
export const FALLBACK_FILE = "default.json";

const isRootTheFolder = new WeakMap<Context, boolean>();

/** A file's path in the worker's folder. That is the target's `root` if any file lies there, and else the file's own. */
export function nameInFolder(file: string, context: Context): string {
  const { paths, root } = context;
  const isRoot = cached(isRootTheFolder, context, () => paths.some((path) => folderOf(path) === root));
  return isRoot ? relativeTo(root, file) : nameOf(file);
}
