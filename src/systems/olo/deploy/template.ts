// Tells a config with a variable's earlier value, of which no copy should stay, from one that someone has edited.

import { fingerprint } from "../../../syntax/equality.ts";
import { entriesOf, isScalar, itemsOf, type Node } from "../../../syntax/node.ts";

/** `filled` is the template with today's values. */
export function fits(
  { template, filled }: { template?: Node; filled?: Node },
  node: Node | undefined,
  placeholder: RegExp,
): boolean {
  if (!template || template.type !== node?.type) return false;
  if (isScalar(template) && isScalar(node)) {
    const literals = template.text.split(placeholder).filter((_, index) => index % 2 === 0);
    if (literals.length === 1) return fingerprint(template) === fingerprint(node);
    const todays = isScalar(filled) ? between(literals, filled.text) : undefined;
    return between(literals, node.text)?.every((value, index) => passesFor(value, todays?.[index] ?? "")) ?? false;
  }
  const [wanted, today, found] = [partsOf(template), partsOf(filled), partsOf(node)];
  return (
    wanted.size === found.size &&
    [...wanted].every(([key, part]) => fits({ template: part, filled: today.get(key) }, found.get(key), placeholder))
  );
}

function partsOf(whole: Node | undefined): Map<unknown, Node> {
  return new Map<unknown, Node>([...entriesOf(whole), ...itemsOf(whole).entries()]);
}

/** What stands between the literals. Undefined unless the text has them all, from its start to its end. */
function between([first = "", ...rest]: readonly string[], text: string): string[] | undefined {
  if (!text.startsWith(first)) return undefined;
  const values: string[] = [];
  let start = first.length;
  for (const [index, literal] of rest.entries()) {
    const end = index === rest.length - 1 ? text.length - literal.length : text.indexOf(literal, start);
    if (end < start || !text.startsWith(literal, end)) return undefined;
    values.push(text.slice(start, end));
    start = end + literal.length;
  }
  return values;
}

/** Words that were added beside a value look like a part of it. In doubt it is an edit, so that a copy is kept. */
function passesFor(value: string, today: string): boolean {
  const isAddedTo = today !== "" && value.includes(today);
  return value === today || (!isAddedTo && (/\s/.test(today) || !/\s/.test(value)));
}
