/** A parsed value that remembers where it was written. Every format parses to it, and kinds build it for the diff. */
export type Node = MapNode | ListNode | Scalar;

interface Written {
  /** Offset of the value in its source. Absent from defaults and other derived values. */
  at?: number;
  /** Offset of the key, when the value belongs to a map. */
  keyAt?: number;
  /** The key's own type, when YAML reads it as something other than a string. */
  keyType?: Scalar["type"];
  /** The key is bare text that YAML 1.1 would take for something else. */
  isKeyTypedIn11?: boolean;
  /** A custom YAML tag such as `!Ref`, or `datetime` for a TOML date. */
  tag?: string;
  /** The anchored node, when this one was written as a YAML alias. */
  aliasOf?: Node;
}

export interface MapNode extends Written {
  type: "map";
  entries: Map<string, Node>;
}

export interface ListNode extends Written, ListMatching {
  type: "list";
  items: Node[];
}

/** How the diff compares a list. */
export interface ListMatching {
  /** The field that identifies an item, when it is none of the usual ones. Of several, the first that an item has. */
  key?: string | readonly string[];
  /** The runtime ignores the order of the items. */
  unordered?: boolean;
  /** The items are the documents of one file. */
  documents?: boolean;
}

export interface Scalar extends Written {
  type: "string" | "integer" | "float" | "boolean" | "null";
  value: string | number | boolean | null;
  /** A string's content, or any other value as it was written: `1.10` stays "1.10". */
  text: string;
  /** For text in a language of its own, such as a query: what two spellings of the same thing share. */
  meaning?: string;
  /** Bare text that YAML 1.1 would take for something else, in a file whose dialect is not known. */
  isTypedIn11?: boolean;
}

export function isScalar(node: Node | undefined): node is Scalar {
  return node !== undefined && node.type !== "map" && node.type !== "list";
}

/** The value under a chain of keys; undefined when a step is missing or is no map. */
export function child(node: Node | undefined, ...keys: string[]): Node | undefined {
  let current = node;
  for (const key of keys) current = current?.type === "map" ? current.entries.get(key) : undefined;
  return current;
}

/** A scalar's text; undefined for null, a collection or nothing. */
export function textOf(node: Node | undefined): string | undefined {
  return isScalar(node) && node.type !== "null" ? node.text : undefined;
}

export function itemsOf(node: Node | undefined): readonly Node[] {
  return node?.type === "list" ? node.items : [];
}

export function entriesOf(node: Node | undefined): ReadonlyMap<string, Node> {
  return node?.type === "map" ? node.entries : new Map();
}

/** Where a map entry starts, for findings about the key rather than its value. */
export function keyOf(node: Node | undefined): number | undefined {
  return node?.keyAt ?? node?.at;
}

export function scalar(value: Scalar["value"], at?: number): Scalar {
  if (value === null) return { type: "null", value, text: "null", at };
  if (typeof value === "number") {
    return { type: Number.isInteger(value) ? "integer" : "float", value, text: String(value), at };
  }
  return { type: typeof value === "string" ? "string" : "boolean", value, text: String(value), at };
}

export function listNode(items: Node[], matching: ListMatching = {}): ListNode {
  return { type: "list", items, ...matching };
}

/** Entries without a value are left out. */
export function mapNode(entries: Iterable<readonly [string, Node | undefined]>): MapNode {
  const present = new Map<string, Node>();
  for (const [key, value] of entries) if (value) present.set(key, value);
  return { type: "map", entries: present };
}

export function fromPlain(value: unknown): Node {
  if (Array.isArray(value)) return listNode(value.map(fromPlain));
  if (typeof value !== "object" || value === null) return scalar((value ?? null) as Scalar["value"]);
  return mapNode(Object.entries(value).map(([key, item]) => [key, item === undefined ? undefined : fromPlain(item)]));
}

export function toPlain(node: Node): unknown {
  if (node.type === "list") return node.items.map(toPlain);
  if (node.type !== "map") return node.value;
  const plain: Record<string, unknown> = {};
  for (const [key, item] of node.entries) {
    const value = toPlain(item);
    // Assigning to `__proto__` would set the prototype instead of a key.
    if (key === "__proto__") Object.defineProperty(plain, key, { value, enumerable: true, writable: true });
    else plain[key] = value;
  }
  return plain;
}

const TYPE_NAMES: Record<Node["type"], string> = {
  map: "a map",
  list: "a list",
  string: "text",
  integer: "an integer",
  float: "a number",
  boolean: "true or false",
  null: "nothing",
};

export function typeName(type: Node["type"]): string {
  return TYPE_NAMES[type];
}
