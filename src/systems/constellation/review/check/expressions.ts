import { code, codeList } from "../../../../util/words.ts";
import { type Expression, type ExpressionOf, type Name, namesOf, type Selector } from "../syntax/tree.ts";
import { checkCall } from "./calls.ts";
import { checkLambda } from "./lambdas.ts";
import { checkArithmetic, checkCoalescence, checkComparison } from "./operators.ts";
import { checkMatch } from "./patterns.ts";
import type { Scope } from "./scope.ts";
import {
  BOOLEAN,
  commonType,
  differ,
  INT,
  inside,
  named,
  PRIMITIVES,
  record,
  relisted,
  STRING,
  type Type,
  UNKNOWN,
} from "./type.ts";
import { shown } from "./type-text.ts";

/** Checks an expression, and works out its type as far as the scope knows signatures. */
export function typeOf(expression: Expression, scope: Scope): Type {
  const { at } = expression;
  const inner = (part: Expression): Type => typeOf(part, scope);
  switch (expression.kind) {
    case "variable":
      return checkVariable({ text: expression.name, at }, scope);
    case "literal":
      return PRIMITIVES.get(expression.type) ?? UNKNOWN;
    case "string":
      for (const part of expression.parts) if (typeof part !== "string") inner(part);
      return STRING;
    case "list":
      return scope.admit(named("List", commonType(expression.items.map(inner))), at);
    case "record":
      scope.warnOfRepeats("field", namesOf(expression.fields));
      return scope.admit(record(expression.fields.map(({ name, value }) => [name.text, inner(value)])), at);
    case "call":
      warnOfRepeatedArgument(expression.arguments, scope);
      return checkCall(expression, scope, inner);
    case "path":
      return expression.selectors.reduce((type, selector) => select(type, selector, scope), inner(expression.subject));
    case "not":
      return checkCondition(expression.operand, "not", scope);
    case "chain":
      return checkChain(expression, scope);
    case "if":
    case "branch": {
      for (const { test } of expression.arms) checkCondition(test, expression.kind, scope);
      const results = [...expression.arms.map(({ result }) => result), expression.otherwise];
      return scope.admit(commonType(results.map(inner)), at);
    }
    case "match":
      return checkMatch(expression, inner(expression.subject), scope, inner);
    case "lambda":
      checkLambda(expression, UNKNOWN, scope, inner);
      return scope.fault("constellation/lambda", at, "A lambda can only be a call's argument. Write it in the call.");
  }
}

function checkVariable(name: Name, scope: Scope): Type {
  if (scope.parameters && !scope.parameters.has(name.text) && scope.names.variable.has(name.text)) {
    scope.warnOfNewerSyntax(name, `a lambda that uses ${code(name.text)}, which is not its parameter`);
  }
  return scope.lookUp("variable", name);
}

function checkCondition(expression: Expression, keyword: string, scope: Scope): Type {
  const type = typeOf(expression, scope);
  if (differ(type, BOOLEAN)) scope.mismatch(expression.at, `${code(keyword)} needs a \`Boolean\`, not ${shown(type)}.`);
  return BOOLEAN;
}

function checkChain({ level, first, rest, at }: ExpressionOf<"chain">, scope: Scope): Type {
  if (level === "and" || level === "or" || level === "guard") {
    const subject = level === "guard" ? typeOf(first, scope) : checkCondition(first, level, scope);
    for (const { operator, operand } of rest) checkCondition(operand, operator.text, scope);
    return level === "guard" ? scope.admit(named("Optional", subject), at) : BOOLEAN;
  }
  const types = [first, ...rest.map(({ operand }) => operand)].map((operand) => typeOf(operand, scope));
  const typeAt = (index: number): Type => types.at(index) ?? UNKNOWN;
  if (level === "coalesce") {
    return rest.reduceRight(
      (right, { operator }, index) => checkCoalescence(typeAt(index), operator, right, scope),
      typeAt(-1),
    );
  }
  const check = level === "compare" ? checkComparison : checkArithmetic;
  const isCall = [INT, STRING].includes(typeAt(0)) || rest[0]?.operator.text !== "+";
  if (isCall && rest[0]) warnOfRepeatedArgument([first, rest[0].operand], scope);
  return rest.reduce((left, { operator }, index) => check(left, operator, typeAt(index + 1), scope), typeAt(0));
}

/** The compiled graph keeps one parameter's name for each value that a call takes. A lambda's body is no part of it. */
function warnOfRepeatedArgument(values: readonly Expression[], scope: Scope): void {
  const seen = new Set<string>();
  for (const value of scope.parameters ? [] : values) {
    if (value.kind !== "variable") continue;
    if (seen.has(value.name)) {
      const message = `Constellation 0.8.1 compiles a call or an operator that gets ${code(value.name)} twice, and then fails to run it. Make one of the two a value of its own, such as ${code(`{ v: ${value.name} }.v`)}.`;
      scope.log.warning("constellation/repeated-argument", value.at, message);
    }
    seen.add(value.name);
  }
}

/** On a list of records, a selector applies to each of them. */
function select(subject: Type, selector: Selector, scope: Scope): Type {
  const element = inside("List", subject);
  const holder = element ?? subject;
  const { at } = selector.kind === "field" ? selector.name : selector;
  if (holder === UNKNOWN) return UNKNOWN;
  if (holder.kind !== "record") {
    const advice = holder.kind === "union" ? " Use `match` to tell its alternatives apart." : "";
    return scope.mismatch(at, `Only a record or a list of records has fields, but this is ${shown(subject)}.${advice}`);
  }
  const field = (name: Name): Type => holder.fields.get(name.text) ?? unknownField(name, holder.fields, scope);
  const selected =
    selector.kind === "field"
      ? field(selector.name)
      : scope.admit(record(selector.names.map((name) => [name.text, field(name)])), at);
  return element ? relisted(subject, selected) : selected;
}

function unknownField({ text, at }: Name, fields: ReadonlyMap<string, Type>, scope: Scope): Type {
  scope.spend(fields.size, at);
  const advice = scope.suggest(text, fields.keys()) || ` It has ${codeList([...fields.keys()]) || "none"}.`;
  return scope.fault("constellation/unknown-field", at, `The record has no field ${code(text)}.${advice}`);
}
