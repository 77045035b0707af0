// A committed lock file records what a stage read and wrote when it last ran.

import { posix } from "node:path";
import type { Files } from "../../../snapshot/files.ts";
import { child, itemsOf, textOf } from "../../../syntax/node.ts";
import { resolveInside } from "../../../util/paths.ts";
import { fits } from "./names.ts";
import { PYYAML } from "./yaml.ts";

export interface Lock {
  file: string;
  name: string;
  /** From the repository's root. */
  deps: string[];
  outs: string[];
}

const REQUIRED = ["code_manifest", "params", "deps", "outs", "dep_generations"];

/** The locks of the stages whose names fit `pattern`, in which `*` stands for anything. Invalid ones count as absent. */
export async function readLocks(pattern: string, root: string, projectRoot: string, files: Files): Promise<Lock[]> {
  const folder = posix.join(root, ".pivot/stages");
  const exact = `${folder}/${pattern}.lock`;
  const locks: Lock[] = [];
  for (const file of pattern.includes("*") ? files.under(folder) : files.has(exact) ? [exact] : []) {
    if (!fits(file, exact)) continue;
    const [lock] = (await files.parse(file, PYYAML)).roots;
    if (REQUIRED.some((key) => (child(lock, key)?.type ?? "null") === "null")) continue;
    const pathsOf = (key: string): string[] =>
      itemsOf(child(lock, key)).flatMap(
        (entry) => resolveInside(projectRoot, textOf(child(entry, "path")) || "/") ?? [],
      );
    locks.push({
      file,
      name: file.slice(folder.length + 1, -".lock".length),
      deps: pathsOf("deps"),
      outs: pathsOf("outs"),
    });
  }
  return locks;
}
