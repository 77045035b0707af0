import type { Detection, Instance, Resemblance } from "../../../model/kind.ts";
import type { Source } from "../../../syntax/source.ts";
import { groupBy, someOf } from "../../../util/collections.ts";
import { escapeGlob, folderOf } from "../../../util/paths.ts";

/** An input, an output, an import or a call. Other programs' `.cst` files, such as an FPGA's pins, have none. */
const DECLARATION =
  /^[ \t]*(in[ \t]+[\w-]+[ \t]*:|out[ \t]+[\w-]+[ \t]*(#|$)|use[ \t]+\w+\.\w+|\w+ = [\w.]+\(.*[^;\s]$)/m;
const CONTENT = /^[ \t]*[^#\s]/m;

export function resembles({ text }: Source): Resemblance | undefined {
  return DECLARATION.test(text) ? {} : undefined;
}

/** The loader takes every `.cst` file of a folder, so one pipeline there makes them all ours. */
export async function detect({ files, candidates, sniff }: Detection): Promise<Instance[]> {
  async function isOurs(path: string): Promise<boolean> {
    const { source, problem } = await files.text(path);
    // An emptied file is no other program's.
    return resembles(source) !== undefined || (!problem && !CONTENT.test(source.text));
  }
  const found: Instance[] = [];
  for (const [folder, paths] of groupBy(candidates, folderOf)) {
    const isWanted = await someOf(paths, async (path) => (await sniff(path)) !== undefined);
    if (!isWanted || !(await someOf(paths, isOurs))) continue;
    found.push({ anchor: folder, root: folder, files: [folder === "." ? "*.cst" : `${escapeGlob(folder)}/*.cst`] });
  }
  return found;
}
