import { posix } from "node:path";
import type { Context } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { described, list, text, type ValuesOf } from "../../../syntax/shape.ts";
import { cached } from "../../../util/collections.ts";
import { folderOf, foldersAbove, resolveInside } from "../../../util/paths.ts";

export const settings = {
  "python-path": described(
    "Further folders, from the repository's root, in which to look for the modules that pipelines import.",
    list(text({ pattern: /^(?![/\\]|(.*\/)?\.\.(\/|$))./, expected: "a folder inside the repository" })),
  ),
};
export type Settings = ValuesOf<typeof settings>;

export const IMPORTS_PIVOT = /(^|[;:])[ \t]*(from[ \t]|import[ \t]([\w., \t]*,)?)[ \t]*pivot\b/m;

export interface Project {
  root: string;
  /** No path may leave it. It is the repository's root when git does not show where the project's is. */
  boundary: string;
}

/** The top-most folder above `file` that `pivot init` has set up, or else that holds lock files. */
export function markedRootOf(file: string, files: Files): string | undefined {
  return downTo(file).find((folder) => hasState(folder, files));
}

export function projectOf(file: string, { files, root: configured }: Context<Settings>): Project {
  const root =
    markedRootOf(file, files) ??
    downTo(file).find((folder) => files.has(posix.join(folder, "params.yaml"))) ??
    configured;
  // A pipeline below the root keeps its lock files in a `.pivot` of its own, which has neither of these.
  const isSetUp = [".gitignore", "config.yaml"].some((name) => files.has(posix.join(root, ".pivot", name)));
  return { root, boundary: isSetUp ? root : "." };
}

/** Pivot leaves imports to Python's own path, so these are the places that an installed project would put on it. */
export function importFoldersOf(file: string, { settings, files }: Context<Settings>): string[] {
  const configured = (settings["python-path"] ?? []).flatMap((folder) => resolveInside(".", folder) ?? []);
  // The modules of a package above the pipeline do not hide installed ones of the same name.
  const isPackage = (folder: string): boolean => folder !== folderOf(file) && files.has(`${folder}/__init__.py`);
  const homes = downTo(file).filter((folder) => !isPackage(folder));
  return [...configured, ...homes.reverse().flatMap((folder) => [folder, posix.join(folder, "src")])];
}

/** The files that would move the project's root, or the import folders, by coming or going. */
export function landmarksOf(file: string): string[] {
  const names = [".pivot/.gitignore", ".pivot/config.yaml", "params.yaml", "__init__.py"];
  return downTo(file).flatMap((folder) => names.map((name) => posix.join(folder, name)));
}

function downTo(file: string): string[] {
  return [...foldersAbove(file), "."].reverse();
}

const states = new WeakMap<Files, Map<string, boolean>>();

function hasState(folder: string, files: Files): boolean {
  const known = states.get(files) ?? new Map<string, boolean>();
  states.set(files, known);
  return cached(known, folder, () => files.under(posix.join(folder, ".pivot")).length > 0);
}
