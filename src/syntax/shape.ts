// A shape declares what a value must look like. `conform` checks a node against it and fills in defaults, and
// `jsonSchemaOf` prints it for editors, so that each built-in schema is written once.
import type { FindingLog } from "./finding.ts";
import { type ListMatching, listNode, type Node } from "./node.ts";

interface Common<Value> {
  description?: string;
  /** Taken when the key is absent. `{}` on an object fills in its fields' defaults. */
  default?: unknown;
  required?: boolean;
  /** Runs on a well-typed value: reports further findings, and may return a normalised node in its place. */
  refine?(node: Node, log: FindingLog): Node | undefined;
  /** Carries the plain value's type; never set. */
  readonly value?: Value;
}

export interface TextRules {
  oneOf?: readonly string[];
  pattern?: RegExp;
  /** Completes "must be …" when the pattern does not match. */
  expected?: string;
  /** Takes a number or a Boolean as it was written, as a version must be. */
  verbatim?: boolean;
}

export interface NumberRules {
  min?: number;
  max?: number;
}

export type Fields = Readonly<Record<string, Shape>>;

export type Shape<Value = unknown> = Common<Value> &
  (
    | { type: "any" | "boolean" | "null" }
    | ({ type: "string" } & TextRules)
    | ({ type: "integer" | "float" } & NumberRules)
    | { type: "list"; item: Shape; least?: number; matching: ListMatching }
    | { type: "map"; item: Shape }
    | { type: "object"; fields: Fields; open: boolean }
    | { type: "either"; options: readonly Shape[] }
    | { type: "lazy"; resolve(): Shape }
  );

export type ValueOf<S> = S extends Common<infer Value> ? Value : never;

type Present = { required: true } | { default: unknown };
export type ValuesOf<F extends Fields> = {
  [Key in keyof F as F[Key] extends Present ? Key : never]: ValueOf<F[Key]>;
} & {
  [Key in keyof F as F[Key] extends Present ? never : Key]?: ValueOf<F[Key]>;
};

export const anything: Shape = { type: "any" };
export const nothing: Shape<null> = { type: "null" };
export const boolean: Shape<boolean> = { type: "boolean" };

export function text(rules: TextRules = {}): Shape<string> {
  return { type: "string", ...rules };
}

export function oneOf<const Choice extends string>(...choices: Choice[]): Shape<Choice> {
  return { type: "string", oneOf: choices };
}

export function integer(rules: NumberRules = {}): Shape<number> {
  return { type: "integer", ...rules };
}

/** An integer or a float; `1`, `1.0` and `1.00` conform to the same node. */
export function number(rules: NumberRules = {}): Shape<number> {
  return { type: "float", ...rules };
}

export function list<Item>(item: Shape<Item>, options: ListMatching & { least?: number } = {}): Shape<Item[]> {
  const { least, ...matching } = options;
  return { type: "list", item, least, matching };
}

/** Any keys, with values of one shape. */
export function map<Item>(item: Shape<Item>): Shape<Record<string, Item>> {
  return { type: "map", item };
}

/** Known keys. Others are reported and dropped, unless the object is `open`, which keeps them. */
export function object<F extends Fields>(fields: F, { open = false } = {}): Shape<ValuesOf<F>> {
  return { type: "object", fields, open };
}

/** The first option of the value's type: text or a list, say. */
export function either<const Options extends readonly Shape[]>(...options: Options): Shape<ValueOf<Options[number]>> {
  return { type: "either", options };
}

/** For a shape that contains itself. */
export function lazy<Value>(resolve: () => Shape<Value>): Shape<Value> {
  return { type: "lazy", resolve };
}

export function required<S extends Shape>(shape: S): S & { required: true } {
  return { ...shape, required: true };
}

export function withDefault<S extends Shape>(shape: S, value: unknown): S & { default: unknown } {
  return { ...shape, default: value };
}

export function described<S extends Shape>(description: string, shape: S): S {
  return { ...shape, description };
}

export function refined<S extends Shape>(shape: S, refine: NonNullable<Shape["refine"]>): S {
  return { ...shape, refine };
}

/** A list, or a single item without the brackets. */
export function oneOrMore(item: Shape<string>, least = 0): Shape<string[]> {
  const asList = (node: Node): Node => (node.type === "list" ? node : listNode([node]));
  return refined(either(item, list(item, { least })), asList) as Shape<string[]>;
}

/** A command as a list of arguments, since none runs in a shell. */
export const argv: Shape<string[]> = list(text({ verbatim: true }), { least: 1 });
