import type { Comparison } from "../../model/comparison.ts";
import { code } from "../../util/words.ts";

/** How a removal or a rename breaks callers, whatever the kind. Nothing calls a section. */
export function usualBreaks({ action, before }: Comparison): string[] {
  if (!before || before.type === "section") return [];
  if (action === "removed") return ["Whatever still uses it will not find it."];
  return action === "renamed" ? [`Whatever still uses the name ${code(before.name)} will not find it.`] : [];
}
