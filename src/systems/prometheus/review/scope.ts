// How much of a target a plan reads.

import type { FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { cached } from "../../../util/collections.ts";
import { configsOf, type Settings } from "./layout.ts";
import { wordsFor } from "./links.ts";

const WORD = /[\w:]+/g;
const indexes = new WeakMap<Context<Settings>, Promise<string[][]>>();

/** The files that changed, with those whose verdict they bear on. */
export async function scope(changed: ReadonlySet<string>, context: Context<Settings>): Promise<string[]> {
  const { paths } = context;
  const wanted = new Set(paths.filter((path) => changed.has(path)));
  const others = [...changed].filter((path) => !wanted.has(path));
  for (const { file, includes, loads, runBy } of await configsOf(context)) {
    if (changed.has(file) || runBy.some((path) => changed.has(path))) return [...paths];
    // An entry may have lost its last file, or gained one that the target leaves out.
    if (includes.some(({ matches }) => others.some(matches))) wanted.add(file);
    const jobFiles = [...loads].filter(([, role]) => role === "jobs").map(([path]) => path);
    if (jobFiles.some((path) => changed.has(path))) for (const path of [file, ...jobFiles]) wanted.add(path);
  }
  return paths.filter((path) => wanted.has(path));
}

/** The files whose text has the name of one of these rules or jobs. Only they are parsed. */
export async function related(models: readonly FileModel[], context: Context<Settings>): Promise<string[]> {
  const sought = new Set(models.flatMap(({ components }) => components.flatMap(wordsFor)).map(longestWordOf));
  if (sought.size === 0) return [];
  const { files, paths } = context;
  const wordsIn = async (path: string): Promise<string[]> => (await files.text(path)).source.text.match(WORD) ?? [];
  const words = await cached(indexes, context, () => Promise.all(paths.map(wordsIn)));
  return paths.filter((_, index) => words[index]?.some((word) => sought.has(word)));
}

function longestWordOf(name: string): string {
  return (name.match(WORD) ?? []).reduce((longest, word) => (word.length > longest.length ? word : longest), "");
}
