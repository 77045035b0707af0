import type { Syntax } from "../../../../syntax/python/tree.ts";
import type { Location } from "../../../../syntax/source.ts";
import type { Module, Scope } from "./scope.ts";

/** An `int` is a bigint and a `float` a number, as the two print differently. */
export type Primitive = string | bigint | number | boolean | null;

export type Value =
  | Primitive
  | Unknown
  | List
  | Dict
  | Func
  | Class
  | Instance
  | Annotated
  | Native
  | Host
  | { is: "path"; text: string }
  | { is: "module"; module: Module }
  /** Something from outside the repository, by its dotted name. */
  | { is: "external"; name: string }
  /** A type that is evaluated when it is used, as a `type` statement's is. */
  | { is: "deferred"; resolve(): Value };

/** Only running the code would tell. */
export interface Unknown {
  is: "unknown";
  /** The expression that could not be evaluated, or the name that could not be found. */
  text: string;
  location: Location;
  /** What is known of a string, with `*` for the rest. */
  sketch?: string;
  /** Set when Python would fail here: the cause, as the start of a sentence. */
  failure?: string;
}

interface Mutable {
  /** Code that could not be followed may have changed it. */
  doubt?: Unknown;
}

export interface List extends Mutable {
  is: "list";
  items: Value[];
  sort: "list" | "tuple" | "set";
}

export interface Dict extends Mutable {
  is: "dict";
  entries: Map<Primitive, Value>;
}

export interface Parameter {
  name: string;
  collects?: "*" | "**";
  fallback?: Value;
  hint?: Value;
}

export interface Func {
  is: "function";
  name: string;
  node: Syntax;
  scope: Scope;
  parameters: Parameter[];
  returns?: Value;
  /** The function that stands in for this one, through `functools.wraps`. */
  wrapper?: Func;
  /** The instance that a method is bound to. */
  self?: Instance;
  /** A decorator that could not be followed may have replaced it. */
  doubt?: Unknown;
}

export interface Class {
  is: "class";
  name: string;
  /** The class and its ancestors in the repository, nearest first. */
  lineage: Scope[];
  /** The ancestors outside the repository, and the decorators. */
  foreign: Value[];
}

export interface Instance extends Mutable {
  is: "instance";
  of: Class;
  fields: Map<string, Value>;
}

export interface Annotated {
  is: "annotated";
  base: Value;
  metadata: Value[];
}

export interface Call {
  positional: Value[];
  keywords: Map<string, Value>;
  scope: Scope;
  /** The result when it cannot be worked out. */
  unknown: Unknown;
  /** Set when `*` or `**` spreads something unknown, so that arguments may be missing. */
  spread?: Unknown;
}

/** A function that the evaluator knows by heart. Undefined stands for a result that it cannot tell. */
export interface Native {
  is: "native";
  call(call: Call): Value | undefined;
}

/** An object of the library that the evaluator was asked to watch. */
export interface Host extends Mutable {
  is: "host";
  attribute(name: string): Value | undefined;
}

type Tagged = Exclude<Value, Primitive>;

export function is<Tag extends Tagged["is"]>(
  tag: Tag,
  value: Value | undefined,
): value is Extract<Tagged, { is: Tag }> {
  return typeof value === "object" && value?.is === tag;
}

export function isPrimitive(value: Value | undefined): value is Primitive {
  return value === null || (value !== undefined && typeof value !== "object");
}

export function list(items: Value[], sort: List["sort"] = "list"): List {
  return { is: "list", items: sort === "set" ? [...new Set(items)] : items, sort };
}

export function dict(entries: Iterable<readonly [Primitive, Value]>): Dict {
  return { is: "dict", entries: new Map(entries) };
}

export function native(call: Native["call"]): Native {
  return { is: "native", call };
}

/** A collection that may have changed counts as unknown. */
export function settled(value: Value): Value {
  return ((is("list", value) || is("dict", value) || is("instance", value)) && value.doubt) || value;
}

export function firstUnknown(values: readonly Value[]): Unknown | undefined {
  return values.map(settled).find((value) => is("unknown", value));
}

/** The argument at `index`, or the one called `name`. */
export function argument({ positional, keywords }: Call, index: number, name: string): Value | undefined {
  return index < positional.length ? positional[index] : keywords.get(name);
}

/** What a `for` loop would get. */
export function itemsIn(value: Value | undefined): Value[] | undefined {
  if (typeof value === "string") return [...value];
  if (is("list", value)) return value.doubt ? undefined : [...value.items];
  return is("dict", value) && !value.doubt ? [...value.entries.keys()] : undefined;
}

export function truthOf(value: Value): boolean | undefined {
  if (isPrimitive(value)) return Boolean(value);
  if (is("list", value) || is("dict", value)) return value.doubt ? undefined : sizeOf(value) > 0;
  return is("path", value) || is("function", value) || is("host", value) ? true : undefined;
}

export function sizeOf(value: Value): number {
  if (typeof value === "string") return value.length;
  if (is("path", value)) return value.text.length;
  return is("list", value) ? value.items.length : is("dict", value) ? value.entries.size : 0;
}

/** Undefined when it cannot be told. */
export function areEqual(a: Value, b: Value): boolean | undefined {
  if (is("external", a) && is("external", b) && a.name === b.name) return true;
  if (is("path", a) && is("path", b)) return a.text === b.text;
  if (!isPrimitive(a) || !isPrimitive(b)) return (a === b && !is("unknown", a)) || undefined;
  const isNumeric = (value: Primitive): boolean => value !== null && typeof value !== "string";
  return typeof a !== typeof b && isNumeric(a) && isNumeric(b) ? Number(a) === Number(b) : a === b;
}
