import type { FindingLog } from "../syntax/finding.ts";
import type { Node } from "../syntax/node.ts";
import { code, codeList, didYouMean } from "../util/words.ts";

interface Waiting {
  name: string;
  after: readonly string[];
  /** Where `after` is written. */
  at: Node | undefined;
}

/** As they are listed, except that each follows those in its `after`. `known` also has those that could not be read. */
export function inOrder<Item extends Waiting>(
  items: readonly Item[],
  noun: string,
  known: readonly string[],
  log: FindingLog,
): Item[] {
  const byName = new Map(items.map((item) => [item.name, item]));
  const ordered = new Set<Item>();

  function place(item: Item, trail: readonly string[]): void {
    if (ordered.has(item)) return;
    for (const name of item.after) {
      const earlier = byName.get(name);
      if (trail.includes(name)) {
        const circle = codeList(trail.slice(trail.indexOf(name)));
        log.error("graph/cycle", item.at, `${circle} wait for each other. Remove one \`after\`.`);
      } else if (earlier) place(earlier, [...trail, name]);
      else if (!known.includes(name)) {
        log.error("graph/unknown-reference", item.at, `There is no ${noun} ${code(name)}.${didYouMean(name, known)}`);
      }
    }
    ordered.add(item);
  }

  for (const item of items) place(item, [item.name]);
  return [...ordered];
}
