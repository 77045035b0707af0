// The methods of strings, lists and dicts.
import type { Run } from "./run.ts";
import { fillTemplate } from "./strings.ts";
import { type Call, type Dict, dict, is, isPrimitive, itemsIn, type List, list, type Value } from "./values.ts";

type Method<Self> = (self: Self, call: Call, run: Run) => Value | undefined;

/** A method whose arguments must be `count` strings. */
function onText(count: number, work: (self: string, a: string, b: string) => Value | undefined): Method<string> {
  return (self, { positional, keywords }, run) => {
    const texts = positional.filter((value) => typeof value === "string");
    if (texts.length !== count || positional.length + keywords.size !== count) return undefined;
    run.spend(self.length * Math.max(1, texts[1]?.length ?? 1));
    return work(self, texts[0] ?? "", texts[1] ?? "");
  };
}

export const STRING_METHODS = new Map<string, Method<string>>([
  ["lower", onText(0, (self) => self.toLowerCase())],
  ["upper", onText(0, (self) => self.toUpperCase())],
  ["strip", onText(0, (self) => self.trim())],
  ["startswith", onText(1, (self, start) => self.startsWith(start))],
  ["endswith", onText(1, (self, end) => self.endsWith(end))],
  ["removeprefix", onText(1, (self, start) => (self.startsWith(start) ? self.slice(start.length) : self))],
  ["removesuffix", onText(1, (self, end) => (end && self.endsWith(end) ? self.slice(0, -end.length) : self))],
  ["split", onText(1, (self, separator) => list(self.split(separator)))],
  ["replace", onText(2, (self, old, now) => (old ? self.split(old).join(now) : undefined))],
  [
    "join",
    (self, { positional }, run) => {
      const items = itemsIn(positional[0]);
      if (!items?.every((item) => typeof item === "string")) return undefined;
      for (const item of items) run.spend(item.length + self.length);
      return items.join(self);
    },
  ],
  [
    "format",
    (self, { positional, keywords }, run) =>
      fillTemplate(self, (field) => run.paidFor(/^\d/.test(field) ? positional[Number(field)] : keywords.get(field))),
  ],
]);

export const LIST_METHODS = new Map<string, Method<List>>([
  ["copy", (self) => list([...self.items], self.sort)],
  ["append", (self, { positional }, run) => extend(self, positional, run)],
  ["extend", (self, { positional, unknown }, run) => extend(self, itemsIn(positional[0]) ?? unknown, run)],
]);

export const DICT_METHODS = new Map<string, Method<Dict>>([
  ["copy", (self) => dict(self.entries)],
  ["keys", (self) => list([...self.entries.keys()])],
  ["values", (self) => list([...self.entries.values()])],
  ["items", (self) => list(Array.from(self.entries, (entry) => list(entry, "tuple")))],
  [
    "get",
    (self, { positional: [key, fallback = null] }) =>
      isPrimitive(key) ? (self.entries.has(key) ? self.entries.get(key) : fallback) : undefined,
  ],
  [
    "update",
    (self, call, run) => {
      const added = dictFrom(call);
      self.doubt ??= added ? run.doubt : call.unknown;
      for (const [key, value] of run.paidFor(added)?.entries ?? []) self.entries.set(key, value);
      return null;
    },
  ],
]);

/** Python's `dict()`. */
export function dictFrom({ positional: [source = dict([])], keywords }: Call): Dict | undefined {
  if (is("dict", source)) return dict([...source.entries, ...keywords]);
  const pairs = itemsIn(source)?.map((pair) => (is("list", pair) && !pair.doubt ? pair.items : []));
  const isPair = (pair: Value[]): pair is [string, Value] => pair.length === 2 && isPrimitive(pair[0]);
  return pairs?.every(isPair) ? dict([...pairs, ...keywords]) : undefined;
}

export function extend(self: List, items: Value[] | List["doubt"], run: Run): null {
  self.doubt ??= Array.isArray(items) ? run.doubt : items;
  if (!Array.isArray(items)) return null;
  run.spend(items.length);
  for (const item of items) self.items.push(item);
  return null;
}
