import { pointersTo } from "../../../model/footprint.ts";
import type { Files } from "../../../snapshot/files.ts";
import { ignoreFilesFor, isIgnored } from "../../../snapshot/ignored.ts";
import { footprint } from "../footprint.ts";

/** The `.dvcignore` files that would bear on a path of the project at `root`. */
export function dvcignoresFor(root: string, path: string): string[] {
  return ignoreFilesFor(path, ".dvcignore", root);
}

export function isDvcIgnored(files: Files, root: string, path: string): Promise<boolean> {
  return isIgnored(files, path, dvcignoresFor(root, path));
}

/** Whether a file that git lacks may still be there when DVC runs. */
export async function isKeptElsewhere(files: Files, path: string): Promise<boolean> {
  const hasPointer = pointersTo(path, [footprint]).some((pointer) => files.has(pointer));
  return hasPointer || files.submoduleOf(path) !== undefined || isIgnored(files, path);
}
