import type { Plan } from "../../plan/result.ts";
import { onMergeTexts } from "../on-merge.ts";
import { prose } from "./inline.ts";
import { entryOf, type Section } from "./layout.ts";

export function onMergeSection(plan: Plan): Section {
  const texts = onMergeTexts(plan);
  const [head, bullet] = texts.length > 1 ? ["**On merge:**\n\n", "- "] : ["**On merge:** ", ""];
  return { essential: true, noun: "line", head, entries: texts.map((text) => entryOf(bullet + prose(text))) };
}
