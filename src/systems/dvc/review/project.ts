// Which files make up a DVC project.

import type { Files } from "../../../snapshot/files.ts";
import { cached } from "../../../util/collections.ts";
import { foldersAbove } from "../../../util/paths.ts";

const rootsByFiles = new WeakMap<Files, ReadonlySet<string>>();

export function isStageFile(path: string): boolean {
  return path.endsWith(".dvc") || path === "dvc.yaml" || path.endsWith("/dvc.yaml");
}

export function lockOf(pipeline: string): string {
  return pipeline.replace(/(\.ya?ml)?$/, ".lock");
}

/** The nearest folder above the file that has a `.dvc` folder; else the repository's root. */
export function projectRootOf(files: Files, file: string): string {
  const roots = cached(rootsByFiles, files, () => innerRoots(files));
  return (roots.size > 0 && [...foldersAbove(file)].find((folder) => roots.has(folder))) || ".";
}

function innerRoots({ paths }: Files): Set<string> {
  return new Set(paths.filter((path) => path.includes("/.dvc/")).map((path) => path.slice(0, path.indexOf("/.dvc/"))));
}
