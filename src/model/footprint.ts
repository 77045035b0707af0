// A pointer is a small file in git that stands for data kept elsewhere, and is named after it: `raw.csv.dvc`.
import { foldersAbove } from "../util/paths.ts";

const SUFFIXES = [".dvc", ".pvt"];

export function isPointer(file: string): boolean {
  return SUFFIXES.some((suffix) => file.endsWith(suffix));
}

/** Where a pointer to `path`, or to a folder above it, would be. Nearest first. */
export function pointersTo(path: string): string[] {
  return [path, ...foldersAbove(path)].flatMap((data) => SUFFIXES.map((suffix) => data + suffix));
}
