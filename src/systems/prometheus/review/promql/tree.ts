export type ValueType = "scalar" | "vector" | "range" | "string";

export interface Matcher {
  label: string;
  operator: "=" | "!=" | "=~" | "!~";
  value: string;
  at: number;
}

export interface Selector {
  at: number;
  /** Also from `{__name__="x"}` and `{"x"}`. */
  metric?: string;
  /** Those between the braces. `{"x"}` counts as `{__name__="x"}`. */
  matchers: Matcher[];
  /** Inside `absent()` or `absent_over_time()`. */
  expectsNone?: boolean;
}

/** Seconds, or arithmetic on durations, spelt in one way. */
export type Span = number | string;

/** What may follow a selector or a subquery. */
export interface Timing {
  range?: Span;
  step?: Span;
  offset?: Span;
  /** After `@`: seconds since 1970, `start` or `end`. */
  time?: number | string;
  edges?: "anchored" | "smoothed";
}

/** Such as `by (shelf)` or `group_left (oven)`. */
export interface Clause {
  word: string;
  labels: string[];
}

interface Typed {
  at: number;
  /** Undefined when a reported problem leaves it open, so that nothing more is said of it. */
  type: ValueType | undefined;
  isInParentheses?: boolean;
}

export interface Selection extends Typed {
  kind: "selection";
  /** The name before the braces. */
  name: string | undefined;
  selector: Selector;
  timing: Timing;
}

export interface Call extends Typed {
  kind: "call";
  name: string;
  operands: Tree[];
}

export interface Aggregation extends Typed {
  kind: "aggregation";
  name: string;
  grouping: Clause | undefined;
  operands: Tree[];
}

export interface Modifiers {
  bool?: boolean;
  matching?: Clause;
  group?: Clause;
  fill?: { left?: number; right?: number };
}

export interface Binary extends Typed {
  kind: "binary";
  operator: string;
  operatorAt: number;
  modifiers: Modifiers;
  operands: [Tree, Tree];
}

export type Tree =
  | Selection
  | Call
  | Aggregation
  | Binary
  | (Typed & { kind: "number"; value: number })
  | (Typed & { kind: "string"; value: string })
  | (Typed & { kind: "sign"; operator: string; operands: [Tree] })
  | (Typed & { kind: "subquery"; timing: Timing; operands: [Tree] });

export function stringOf(tree: Tree | undefined): string | undefined {
  return tree?.kind === "string" ? tree.value : undefined;
}
