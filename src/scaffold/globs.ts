// Widens a list of files to globs that take in tomorrow's files too, and none of today's others.

import { cached, groupBy } from "../util/collections.ts";
import { escapeGlob, folderOf, foldersAbove, isWithin, nameOf } from "../util/paths.ts";

/** With more of them, a glob says less than a list would. */
const MOST_EXCLUDES = 6;

/**
 * Each file gets the widest glob that needs few excludes: of the tree below `root` or a folder in it, of its own folder,
 * or of the names there that end as its own does. `others` are the files that must stay out. A flat instance
 * reads no folder below its own.
 */
export function globsFor(
  own: readonly string[],
  others: readonly string[],
  root: string,
  { isFlat = false } = {},
): string[] {
  const [includes, excludes] = [new Set<string>(), new Set<string>()];
  const pending = new Set(own);
  const endings = groupBy(endingsOf(own.map(nameOf)), (ending) => ending);
  const tried = new Map<string, string[] | undefined>();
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
    const trees = [...foldersAbove(file)].filter((folder) => !isFlat && isWithin(root, folder)).reverse();
    const shared = endingsOf([name]).filter(
      (ending) => /^[-_.]/.test(ending) || (endings.get(ending)?.length ?? 0) > 1,
    );
    for (const ending of [extensionsOf(name), ...shared.map((one) => [one])].filter((some) => some.length > 0)) {
      for (const glob of [
        ...trees.map((folder) => globOf(folder, true, ending)),
        globOf(folderOf(file), false, ending),
      ]) {
        const strays = cached(tried, glob.text, () => excludesFor(glob));
        if (strays) return [glob, strays];
      }
    }
    return [{ text: escapeGlob(file), folder: folderOf(file), matches: (path) => path === file }, []];
  }

  /** Undefined when there are too many. Files that share an ending which none of ours has, as tests do, take one. */
  function excludesFor({ folder, matches }: Glob): string[] | undefined {
    const groups = groupBy(others.filter(matches), (path) =>
      endingsOf([nameOf(path)]).find((ending) => !endings.has(ending)),
    );
    const strays = [...groups].flatMap(([ending, paths]) =>
      ending && paths.length > 1 ? globOf(folder, true, [ending]).text : paths.map(escapeGlob),
    );
    return strays.length <= Math.min(MOST_EXCLUDES, own.filter(matches).length) ? strays : undefined;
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
