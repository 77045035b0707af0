import type { Plan } from "../../plan/result.ts";
import { code } from "../../util/words.ts";
import { familiesOf } from "../families.ts";
import { FOLD_END, foldStart, prose } from "./inline.ts";
import { entryOf, type Section } from "./layout.ts";
import { familyTitle, heading, type MarkdownOptions, placeLink } from "./places.ts";

const MOST_OPEN = 8;

export function impactSections({ impact }: Plan, options: MarkdownOptions): Section[] {
  const entries = familiesOf(impact).map((family) => {
    const { via } = family.first;
    const source = via.link === via.name ? code(via.name) : `${code(via.link)} from ${code(via.name)}`;
    const reads = prose(family.members.length > 1 ? `read, for one, ${source}` : `reads ${source}`);
    return entryOf(`- ${familyTitle(family)} ${reads} · ${placeLink(family.first, options)}`, family.members.length);
  });
  const head = heading("Downstream", impact.length);
  const noun = "downstream component";
  return [
    entries.length > MOST_OPEN
      ? { noun, head: head + foldStart("Show them"), entries, tail: FOLD_END }
      : { noun, head, entries },
  ];
}
