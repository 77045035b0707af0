// The standard library, as a server lists it. A live test holds this table to a real one.

import type { Offer } from "../../../../model/registry.ts";
import { parameterOf } from "./listed-type.ts";

/** Names that share a signature, their parameters, and their result. */
type Row = readonly [names: string, parameters: string, returns: string];

const NAMESPACES: Readonly<Record<string, readonly Row[]>> = {
  stdlib: [["identity", "value: String", "String"]],
  "stdlib.bool": [
    ["and or", "a: Boolean, b: Boolean", "Boolean"],
    ["not", "value: Boolean", "Boolean"],
  ],
  "stdlib.collection": [
    ["filter", "items: List<Int>, predicate: (Int) => Boolean", "List<Int>"],
    ["map", "items: List<Int>, transform: (Int) => Int", "List<Int>"],
    ["all any", "items: List<Int>, predicate: (Int) => Boolean", "Boolean"],
  ],
  "stdlib.compare": [
    ["eq-int gt lt gte lte", "a: Int, b: Int", "Boolean"],
    ["eq-string", "a: String, b: String", "Boolean"],
  ],
  "stdlib.convert": [
    ["to-string", "value: Int", "String"],
    ["to-int", "value: Float", "Int"],
    ["to-float", "value: Int", "Float"],
  ],
  "stdlib.debug": [["log", "message: String", "String"]],
  "stdlib.list": [
    ["list-length list-first list-last list-sum", "list: List<Int>", "Int"],
    ["list-is-empty", "list: List<Int>", "Boolean"],
    ["list-concat", "a: List<Int>, b: List<Int>", "List<Int>"],
    ["list-contains", "list: List<Int>, value: Int", "Boolean"],
    ["list-reverse", "list: List<Int>", "List<Int>"],
  ],
  "stdlib.math": [
    ["add subtract multiply divide max min modulo", "a: Int, b: Int", "Int"],
    ["abs negate", "value: Int", "Int"],
    ["round", "value: Float", "Int"],
  ],
  "stdlib.string": [
    ["concat", "a: String, b: String", "String"],
    ["string-length", "value: String", "Int"],
    ["join", "list: List<String>, separator: String", "String"],
    ["split", "value: String, substring: String", "List<String>"],
    ["contains", "value: String, substring: String", "Boolean"],
    ["trim", "value: String", "String"],
    ["replace", "value: String, target: String, replacement: String", "String"],
  ],
};

export const STANDARD_NAMESPACES: readonly string[] = Object.keys(NAMESPACES);

/** By short name. */
export const STANDARD: ReadonlyMap<string, Offer> = new Map(
  Object.entries(NAMESPACES).flatMap(([namespace, rows]) =>
    rows.flatMap(([names, written, returns]) => {
      const parameters = written.split(", ").map(parameterOf);
      return names.split(" ").map((name) => [name, { id: `${namespace}.${name}`, parameters, returns }] as const);
    }),
  ),
);

export function shortName(qualified: string): string {
  return qualified.slice(qualified.lastIndexOf(".") + 1);
}

/** Empty for a short name. */
export function namespaceOf(qualified: string): string {
  return qualified.slice(0, Math.max(0, qualified.lastIndexOf(".")));
}
