// Ignore files in git's syntax, as a revision has them.
import ignore, { type Ignore } from "ignore";
import { cached } from "../util/collections.ts";
import { folderOf, foldersAbove, isWithin, relativeTo } from "../util/paths.ts";
import type { Files } from "./files.ts";

const rulesByFiles = new WeakMap<Files, Map<string, Promise<Ignore>>>();

/** The files called `name`, from `root` down, that would bear on a path. Nearest first. */
export function ignoreFilesFor(path: string, name = ".gitignore", root = "."): string[] {
  const folders = [...foldersAbove(path), "."].filter((folder) => isWithin(root, folder));
  return folders.map((folder) => (folder === "." ? name : `${folder}/${name}`));
}

/** The nearest file with a matching pattern decides. */
export async function isIgnored(files: Files, path: string, ignoreFiles = ignoreFilesFor(path)): Promise<boolean> {
  const known = cached(rulesByFiles, files, () => new Map<string, Promise<Ignore>>());
  for (const file of ignoreFiles.filter((candidate) => files.has(candidate))) {
    const rules = await cached(known, file, async () =>
      ignore({ ignorecase: false, allowRelativePaths: true }).add((await files.text(file)).source.text),
    );
    const { ignored, unignored } = rules.test(relativeTo(folderOf(file), path));
    if (ignored || unignored) return ignored;
  }
  return false;
}
