import { entriesOf, keyOf, type Node, textOf } from "../../../../syntax/node.ts";
import { isUnknown } from "./variables.ts";

/** Marks an empty list or map that stands in for an unquoted variable. */
export const STAND_IN = "variable";

/** A name or a value, with its offset in the file. */
export interface Phrase {
  text: string;
  at: number | undefined;
  /** Where the value is, when `at` is the place of its key. */
  valueAt?: number;
}

/** A scalar's text; undefined when it is absent or only the server's environment knows it. */
export function known(node: Node | undefined): string | undefined {
  const text = textOf(node);
  return text === undefined || isUnknown(text) ? undefined : text;
}

export function phraseOf(node: Node | undefined): Phrase | undefined {
  const text = textOf(node);
  return text === undefined ? undefined : { text, at: node?.at };
}

/** A map's entries, each with the place of its key. */
export function namedIn(node: Node | undefined): { name: string; at: number | undefined; value: Node }[] {
  return Array.from(entriesOf(node), ([name, value]) => ({ name, at: keyOf(value), value }));
}
