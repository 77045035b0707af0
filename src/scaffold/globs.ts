// Widens a list of files to globs that take in tomorrow's files too, and none of today's others.

import { groupBy } from "../util/collections.ts";
import { escapeGlob, folderOf, foldersAbove, isWithin, nameOf } from "../util/paths.ts";

/** With more of them, a glob says less than a list would. */
const MOST_EXCLUDES = 6;

/**
 * Each file gets the widest glob that needs few excludes: of the tree below `root` or a folder in it, of its own folder,
 * or of the names there that end as its own does. `others` are the files that must stay out.
 */
export function globsFor(own: readonly string[], others: readonly string[], root: string): string[] {
  const [includes, excludes] = [new Set<string>(), new Set<string>()];
  const pending = new Set(own);
  const endings = endingsOf(own.map(nameOf));
  for (const file of own) {
    if (!pending.has(file)) continue;
    const [glob, strays] = widestFor(file);
    includes.add(glob.text);
    for (const stray of strays) excludes.add(`!${stray}`);
    for (const path of pending) if (glob.matches(path)) pending.delete(path);
  }
  return [...includes, ...excludes];

  function widestFor(file: string): [Glob, string[]] {
    const name = nameOf(file);
    const trees = [...foldersAbove(file)].filter((folder) => isWithin(root, folder)).reverse();
    const shared = endingsOf([name]).filter((ending) => endings.filter((other) => other === ending).length > 1);
    for (const ending of [extensionsOf(name), ...shared.map((one) => [one])].filter((some) => some.length > 0)) {
      for (const glob of [
        ...trees.map((folder) => globOf(folder, true, ending)),
        globOf(folderOf(file), false, ending),
      ]) {
        const strays = excludesOf(others.filter(glob.matches), glob);
        if (strays.length <= Math.min(MOST_EXCLUDES, own.filter(glob.matches).length)) return [glob, strays];
      }
    }
    return [{ text: escapeGlob(file), folder: folderOf(file), matches: (path) => path === file }, []];
  }

  /** Those that share an ending which none of ours has, as tests do, take one glob. */
  function excludesOf(strays: readonly string[], { folder }: Glob): string[] {
    const ours = new Set(endings);
    const groups = groupBy(strays, (path) => endingsOf([nameOf(path)]).find((ending) => !ours.has(ending)));
    return [...groups].flatMap(([ending, paths]) =>
      ending && paths.length > 1 ? globOf(folder, true, [ending]).text : paths.map(escapeGlob),
    );
  }
}

interface Glob {
  text: string;
  folder: string;
  matches(path: string): boolean;
}

function globOf(folder: string, isDeep: boolean, endings: readonly string[]): Glob {
  const start = folder === "." ? "" : `${escapeGlob(folder)}/`;
  const end = endings.length > 1 ? ".{yml,yaml}" : escapeGlob(endings.join(""));
  return {
    text: `${start}${isDeep ? "**/" : ""}*${end}`,
    folder,
    matches: (path) =>
      (isDeep ? isWithin(folder, path) : folderOf(path) === folder) && endings.some((ending) => path.endsWith(ending)),
  };
}

/** YAML has two. */
function extensionsOf(name: string): string[] {
  return /\.ya?ml$/.test(name) ? [".yml", ".yaml"] : (/\.\w+$/.exec(name) ?? []);
}

/** The last word of each name with its extension: `_test.yml`, or `rule.yml` where that is all. */
function endingsOf(names: readonly string[]): string[] {
  return names.flatMap((name) => /[-_.]?[^-_.]+\.\w+$/.exec(name) ?? []);
}
