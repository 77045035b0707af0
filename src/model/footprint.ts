import { foldersAbove } from "../util/paths.ts";

/**
 * What a batch tool keeps in a repository. One tool's stage may read another's data, so every target is given the
 * footprints of all.
 */
export interface Footprint {
  /** The tool's own folder. It marks a project's root, and holds a `cache` and a `tmp` that are never listed. */
  folder: string;
  /** The names of the files that describe stages or record their runs. */
  manifests: readonly string[];
  /** A pointer is a small file in git that stands for data kept elsewhere. It is named after that, with this suffix. */
  pointer: string;
  /** The path pattern of the data's hash in a pointer. */
  hashAt: string;
}

export function pointerFormatOf(file: string, footprints: readonly Footprint[]): Footprint | undefined {
  return footprints.find(({ pointer }) => file.endsWith(pointer));
}

/** Where a pointer to `path`, or to a folder above it, would be. Nearest first. */
export function pointersTo(path: string, footprints: readonly Footprint[]): string[] {
  return [path, ...foldersAbove(path)].flatMap((data) => footprints.map(({ pointer }) => data + pointer));
}
