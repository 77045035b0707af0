// The syntax tree of a `.cst` file. `at` is an offset in its text.

export interface Name {
  text: string;
  at: number;
}

export interface Field<Value> {
  name: Name;
  value: Value;
}

export type TypeExpression = { at: number } & (
  | { kind: "named"; name: string; parameters: TypeExpression[] }
  | { kind: "record"; fields: Field<TypeExpression>[] }
  | { kind: "merge" | "union"; parts: TypeExpression[] }
);

/** Runs of operators and of field accesses are flat, so that the tree is never much deeper than the text's nesting. */
export type Expression = { at: number } & (
  | { kind: "variable"; name: string }
  | { kind: "literal"; type: "Int" | "Float" | "Boolean"; text: string }
  | { kind: "string"; parts: (string | Expression)[] }
  | { kind: "list"; items: Expression[] }
  | { kind: "record"; fields: Field<Expression>[] }
  | { kind: "call"; name: string; arguments: Expression[]; options: Option[] }
  | { kind: "path"; subject: Expression; selectors: Selector[] }
  | { kind: "not"; operand: Expression }
  | { kind: "chain"; level: Level; first: Expression; rest: Operation[] }
  | { kind: "if" | "branch"; arms: Arm<Expression>[]; otherwise: Expression }
  | { kind: "match"; subject: Expression; arms: Arm<Pattern>[] }
  | { kind: "lambda"; parameters: Field<TypeExpression | undefined>[]; body: Expression }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };

/** From the loosest binding to the tightest. */
export const LEVELS = [
  "open",
  "coalesce",
  "guard",
  "or",
  "and",
  "not",
  "compare",
  "sum",
  "product",
  "path",
  "atom",
] as const;
export type Level = (typeof LEVELS)[number];

export interface Operation {
  operator: Name;
  operand: Expression;
}

export type Selector = { kind: "field"; name: Name } | { kind: "projection"; names: Name[]; at: number };

export interface Arm<Test> {
  test: Test;
  result: Expression;
}

export type Pattern = { at: number } & (
  | { kind: "fields"; names: Name[] }
  | { kind: "is"; type: Name }
  | { kind: "anything" }
);

/** A `fallback` holds an expression. Every other value is text in one spelling: `60s` is `1min`. */
export type Option = Field<string | Expression>;

export type Annotation = { at: number } & (
  | { kind: "example"; value: Expression }
  | { kind: "source" | "sink"; connector: string; properties: Field<Expression>[] }
);

export type Declaration =
  | { kind: "type"; name: Name; type: TypeExpression }
  | { kind: "in"; name: Name; type: TypeExpression; annotations: Annotation[] }
  | { kind: "out"; name: Name; annotations: Annotation[] }
  | { kind: "use"; name: Name; alias: Name | undefined }
  | { kind: "assignment"; name: Name; value: Expression }
  /** Text that did not parse, and so may have declared any of its words. */
  | { kind: "damaged"; words: string[] };

/** Where a name repeats, the compiler keeps the last value. */
export function byName<Value>(fields: readonly Field<Value>[]): Map<string, Field<Value>> {
  return new Map(fields.map((field) => [field.name.text, field]));
}

export function namesOf(fields: readonly Field<unknown>[]): Name[] {
  return fields.map(({ name }) => name);
}
