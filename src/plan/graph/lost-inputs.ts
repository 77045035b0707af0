import { cached } from "../../util/collections.ts";
import type { Graph } from "./graph.ts";

/** What git keeps in a folder of outputs without having any of them. */
export const PLACEHOLDER = /\/\.(gitignore|gitkeep|keep)$/;

export function filesAt({ files }: Graph, path: string): readonly string[] {
  return files.has(path) ? [path] : files.under(path);
}

/** Marks the gaps that a change made by deleting a file. One that git now ignores may be kept by other means. */
export async function markLostInputs(later: Graph, earlier: Graph): Promise<void> {
  async function isLost(path: string): Promise<boolean> {
    if (filesAt(later, path).length > 0) return false;
    const former = filesAt(earlier, path).filter((file) => !PLACEHOLDER.test(file));
    if (former.length === 0) return false;
    const { isIgnored } = await import("../../snapshot/ignored.ts");
    for (const file of former) if (await isIgnored(later.files, file)) return false;
    return true;
  }
  const known = new Map<string, Promise<boolean>>();
  for (const gap of later.gaps) {
    if (!gap.known) gap.isLost = await cached(known, gap.need.name, () => isLost(gap.need.name));
  }
}
