import ignore, { type Ignore } from "ignore";
import type { Files } from "../../../snapshot/files.ts";
import { cached } from "../../../util/collections.ts";
import { folderOf, foldersAbove, isWithin, relativeTo } from "../../../util/paths.ts";

const rulesByFiles = new WeakMap<Files, Map<string, Promise<Ignore>>>();

/** The `.dvcignore` files that would bear on a path of the project at `root`, nearest first. */
export function ignoreFilesFor(root: string, path: string): string[] {
  const folders = [...foldersAbove(path), "."].filter((folder) => isWithin(root, folder));
  return folders.map((folder) => (folder === "." ? ".dvcignore" : `${folder}/.dvcignore`));
}

/** As in git, the nearest file with a matching pattern decides. */
export async function isIgnored(files: Files, root: string, path: string): Promise<boolean> {
  const known = rulesByFiles.get(files) ?? new Map<string, Promise<Ignore>>();
  rulesByFiles.set(files, known);
  for (const file of ignoreFilesFor(root, path).filter((candidate) => files.has(candidate))) {
    const rules = await cached(known, file, async () =>
      ignore({ ignorecase: false, allowRelativePaths: true }).add((await files.text(file)).source.text),
    );
    const { ignored, unignored } = rules.test(relativeTo(folderOf(file), path));
    if (ignored || unignored) return ignored;
  }
  return false;
}
