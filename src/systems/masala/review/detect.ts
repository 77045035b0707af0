import type { Detection, Instance, Resemblance } from "../../../model/kind.ts";
import type { Source } from "../../../syntax/source.ts";
import { groupBy, someOf } from "../../../util/collections.ts";
import { escapeGlob, folderOf, nameOf } from "../../../util/paths.ts";
import { closest } from "../../../util/words.ts";
import { roleOf } from "./roles.ts";

const OWN_KEY =
  /\b(domains|default_domain|work_item_types|gerda\w*|AppInstanceName|DefaultSlaThresholdDays|Queues)["']?\s*:/i;
const USUAL_NAMES = "masala_{{domains,gerda}.{yaml,yml},config.json}";

export function resembles({ file, text }: Source): Resemblance | undefined {
  return /^masala_/i.test(nameOf(file)) && OWN_KEY.test(text) ? {} : undefined;
}

/** A folder is a tenant's when it has two of Masala's files, or one that has its keys or has lost them by a mistake. */
export async function detect({ files, candidates }: Detection): Promise<Instance[]> {
  async function isOurs(path: string): Promise<boolean> {
    // That one has no keys of its own to go by.
    if (roleOf(path) === "gerda" || resembles((await files.text(path)).source)) return true;
    const [root] = (await files.parse(path)).roots;
    return root?.type !== "map" || root.entries.size === 0 || [...root.entries.keys()].some(isNearlyOwn);
  }
  const found: Instance[] = [];
  for (const [folder, paths] of groupBy(candidates, folderOf)) {
    if (paths.length === 1 && !(await someOf(paths, isOurs))) continue;
    const isUsual = paths.every((path) => nameOf(path) === nameOf(path).toLowerCase());
    const glob = `${folder === "." ? "" : `${escapeGlob(folder)}/`}${USUAL_NAMES}`;
    found.push({ anchor: folder, root: folder, files: isUsual ? [glob] : paths.map(escapeGlob) });
  }
  return found;
}

function isNearlyOwn(key: string): boolean {
  return key === "global" || closest(key, ["domains", "GerdaAI", "Queues"]) !== undefined;
}
