// Which files make up a DVC project.

import type { Detection, Instance } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { groupBy } from "../../../util/collections.ts";
import { escapeGlob, foldersAbove, startingWith } from "../../../util/paths.ts";

/** One glob, as each must match a file, and a project may have only one of the two sorts. */
const STAGE_FILES = "**/{dvc.yaml,*.dvc}";

const rootsByFiles = new WeakMap<Files, ReadonlySet<string>>();

export function isStageFile(path: string): boolean {
  return path.endsWith(".dvc") || path === "dvc.yaml" || path.endsWith("/dvc.yaml");
}

/** The nearest folder above the file that has a `.dvc` folder; else the repository's root. */
export function projectRootOf(files: Files, file: string): string {
  const roots = rootsByFiles.get(files) ?? innerRoots(files);
  rootsByFiles.set(files, roots);
  return (roots.size > 0 && [...foldersAbove(file)].find((folder) => roots.has(folder))) || ".";
}

function innerRoots({ paths }: Files): Set<string> {
  return new Set(paths.filter((path) => path.includes("/.dvc/")).map((path) => path.slice(0, path.indexOf("/.dvc/"))));
}

export function detectProjects({ files, candidates }: Detection): Instance[] {
  const projects = groupBy(candidates.filter(isStageFile), (file) => projectRootOf(files, file));
  const roots = [...projects.keys()].sort();
  const vendored = files.paths.some((path) => path.includes("node_modules/")) ? ["!**/node_modules/**"] : [];
  return roots.map((root) => {
    const prefix = root === "." ? "" : `${root}/`;
    const nested = startingWith(roots, prefix).filter((other) => other !== root);
    const excluded = nested.map((other) => `!${escapeGlob(other)}/**`);
    return { anchor: root, root, files: [escapeGlob(prefix) + STAGE_FILES, ...excluded, ...vendored] };
  });
}
