import { type Cursor, WORD } from "./cursor.ts";
import { parseNumber, parseString } from "./literals.ts";
import { parseOptions } from "./options.ts";
import type { Arm, Expression, Level, Name, Operation, Pattern, Selector } from "./tree.ts";
import { parseType } from "./types.ts";

type Rule = (cursor: Cursor) => Expression;

const product = chain("product", path, (cursor) => cursor.token(/[*/]/y));
const sum = chain("sum", product, (cursor) => cursor.token(/\+|-(?!>)/y));
const comparison = chain("compare", sum, (cursor) => cursor.token(/[=!]=|[<>]=?/y), 1);
const conjunction = chain("and", negation, (cursor) => cursor.continuation("and"));
const disjunction = chain("or", conjunction, (cursor) => cursor.continuation("or"));
const guard = chain("guard", disjunction, (cursor) => cursor.continuation("when"), 1);
const coalescence = chain("coalesce", guard, (cursor) => cursor.token(/\?\?/y));

export function parseExpression(cursor: Cursor): Expression {
  return cursor.nested(() => (startsLambda(cursor) ? lambda(cursor) : coalescence(cursor)));
}

function chain(level: Level, operand: Rule, operator: (cursor: Cursor) => Name | undefined, most = Infinity): Rule {
  return (cursor) => {
    const first = operand(cursor);
    const rest: Operation[] = [];
    while (rest.length < most) {
      const next = operator(cursor);
      if (!next) break;
      rest.push({ operator: next, operand: operand(cursor) });
    }
    return rest.length > 0 ? { kind: "chain", at: first.at, level, first, rest } : first;
  };
}

function startsLambda(cursor: Cursor): boolean {
  return cursor.ahead(() => {
    if (!cursor.take("(")) return false;
    if (cursor.token(WORD) && cursor.peek(/[:,]/y)) return true;
    return cursor.take(")") && cursor.sees("=>");
  });
}

function lambda(cursor: Cursor): Expression {
  const { at } = cursor;
  cursor.expect("(");
  const parameters = cursor.list(
    ")",
    () => ({ name: cursor.name("a parameter"), value: cursor.take(":") ? parseType(cursor) : undefined }),
    { mayBeEmpty: true },
  );
  cursor.expect("=>");
  return { kind: "lambda", at, parameters, body: parseExpression(cursor) };
}

function negation(cursor: Cursor): Expression {
  const { at } = cursor;
  if (!cursor.keyword("not")) return comparison(cursor);
  return { kind: "not", at, operand: cursor.nested(() => negation(cursor)) };
}

function path(cursor: Cursor): Expression {
  const subject = atom(cursor);
  const selectors: Selector[] = [];
  for (let opener = cursor.token(/[.[{]/y); opener; opener = cursor.token(/[.[{]/y)) {
    const { text, at } = opener;
    if (text === ".") selectors.push({ kind: "field", name: cursor.name("a field's name") });
    else selectors.push({ kind: "projection", at, names: fieldNames(cursor, text === "[" ? "]" : "}") });
  }
  return selectors.length > 0 ? { kind: "path", at: subject.at, subject, selectors } : subject;
}

function fieldNames(cursor: Cursor, close: string): Name[] {
  return cursor.list(close, () => cursor.name("a field's name"));
}

function atom(cursor: Cursor): Expression {
  const { at } = cursor;
  const inner = (): Expression => parseExpression(cursor);
  if (cursor.keyword("if")) return conditional(cursor, at);
  if (cursor.keyword("branch")) return branch(cursor, at);
  if (cursor.keyword("match")) return match(cursor, at);
  if (cursor.sees("(")) return parenthesised(cursor);
  if (cursor.sees('"')) return parseString(cursor, inner);
  if (cursor.take("[")) return { kind: "list", at, items: cursor.list("]", inner, { mayBeEmpty: true }) };
  if (cursor.take("{")) return { kind: "record", at, fields: cursor.fields(inner) };
  const truth = cursor.token(/(true|false)(?![\w-])/y);
  if (truth) return { kind: "literal", at, type: "Boolean", text: truth.text };
  if (cursor.peek(WORD) && cursor.ahead(() => cursor.dottedWords() && cursor.sees("("))) return call(cursor);
  return parseNumber(cursor) ?? { kind: "variable", at, name: cursor.name("an expression").text };
}

export function parenthesised(cursor: Cursor): Expression {
  cursor.expect("(");
  const inner = parseExpression(cursor);
  cursor.expect(")");
  return inner;
}

function call(cursor: Cursor): Expression {
  const inner = (): Expression => parseExpression(cursor);
  const { text: name, at } = cursor.qualifiedName();
  cursor.expect("(");
  const values = cursor.list(")", inner, { mayBeEmpty: true });
  const options = cursor.continuation("with") ? parseOptions(cursor, inner) : [];
  return { kind: "call", at, name, arguments: values, options };
}

function conditional(cursor: Cursor, at: number): Expression {
  const arms = [{ test: parenthesised(cursor), result: parseExpression(cursor) }];
  if (!cursor.keyword("else")) cursor.expected("`else`");
  return { kind: "if", at, arms, otherwise: parseExpression(cursor) };
}

function branch(cursor: Cursor, at: number): Expression {
  cursor.expect("{");
  const condition = (): Expression | undefined => (cursor.keyword("otherwise") ? undefined : parseExpression(cursor));
  const items = cursor.list("}", () => arm(cursor, condition));
  const last = items.pop();
  const arms = items.filter((item): item is Arm<Expression> => item.test !== undefined);
  if (!last || last.test || arms.length < items.length) {
    return cursor.fail("A `branch` needs exactly one `otherwise` arm, as its last.", at);
  }
  return { kind: "branch", at, arms, otherwise: last.result };
}

function match(cursor: Cursor, at: number): Expression {
  const subject = cursor.nested(() => atom(cursor));
  if (!cursor.take("{")) cursor.expected("`{`", " Put a subject that is more than one name or call in parentheses.");
  return { kind: "match", at, subject, arms: cursor.list("}", () => arm(cursor, () => pattern(cursor))) };
}

function arm<Test>(cursor: Cursor, readTest: () => Test): Arm<Test> {
  const { at } = cursor;
  const test = readTest();
  if (!cursor.take("->")) {
    const isGlued = /[A-Za-z_]->/.test(cursor.text.slice(at, cursor.at + 1));
    cursor.expected("`->`", isGlued ? " A hyphen belongs to the name before it, so put a space before `->`." : "");
  }
  return { test, result: parseExpression(cursor) };
}

function pattern(cursor: Cursor): Pattern {
  const { at } = cursor;
  if (cursor.take("{")) return { kind: "fields", at, names: fieldNames(cursor, "}") };
  if (cursor.keyword("is")) return { kind: "is", at, type: cursor.name("a type") };
  return cursor.keyword("_") ? { kind: "anything", at } : cursor.expected("a pattern: `{ field }`, `is Type` or `_`");
}
