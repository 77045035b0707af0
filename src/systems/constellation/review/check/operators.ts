import { code } from "../../../../util/words.ts";
import type { Name } from "../syntax/tree.ts";
import type { Scope } from "./scope.ts";
import { BOOLEAN, differ, FLOAT, INT, inside, merged, STRING, type Type, UNKNOWN } from "./type.ts";
import { shown } from "./type-text.ts";

/** The compiler turns each of these operators into a call to a standard function. */
const FUNCTIONS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "<": "lt",
  ">": "gt",
  "<=": "lte",
  ">=": "gte",
};

export function checkArithmetic(left: Type, operator: Name, right: Type, scope: Scope): Type {
  const { text, at } = operator;
  const sides = [left, right];
  const merge = text === "+" && sides.every(mayMerge) ? merged(left, right) : undefined;
  if (merge) return scope.admit(merge, at);
  if (!sides.every((side) => [INT, FLOAT, UNKNOWN].includes(side))) {
    const takes = text === "+" ? "adds numbers or merges records" : "takes numbers";
    const advice = sides.includes(STRING) ? ' To join text, write `"${a}${b}"`.' : "";
    return scope.mismatch(at, `${code(text)} ${takes}, but here it gets ${operands(sides)}.${advice}`);
  }
  const isStandard = scope.imports.reaches(FUNCTIONS[text] ?? "", operator);
  if (!isStandard || !sides.includes(FLOAT)) return isStandard ? INT : UNKNOWN;
  const message = `The standard library's ${code(text)} takes only \`Int\`, so with a \`Float\` this compiles and then fails when it runs. Call a module that takes \`Float\`.`;
  scope.log.warning("constellation/float-arithmetic", at, message);
  return UNKNOWN;
}

function mayMerge(type: Type): boolean {
  const element = inside("List", type) ?? type;
  return element === UNKNOWN || element.kind === "record";
}

export function checkComparison(left: Type, operator: Name, right: Type, scope: Scope): Type {
  const { text, at } = operator;
  const isEquality = text === "==" || text === "!=";
  const comparable = isEquality ? [INT, STRING, UNKNOWN] : [INT, UNKNOWN];
  if (differ(left, right) || !comparable.includes(left) || !comparable.includes(right)) {
    const takes = isEquality ? "two `Int`s or two `String`s" : "two `Int`s";
    scope.mismatch(at, `${code(text)} compares ${takes}, but here it gets ${operands([left, right])}.`);
    return BOOLEAN;
  }
  scope.imports.reaches(FUNCTIONS[text] ?? ([left, right].includes(STRING) ? "eq-string" : "eq-int"), operator);
  if (text === "!=") scope.imports.reaches("not", operator);
  return BOOLEAN;
}

export function checkCoalescence(left: Type, { at }: Name, right: Type, scope: Scope): Type {
  if (left === UNKNOWN) return right;
  const inner = inside("Optional", left);
  if (!inner) return scope.mismatch(at, `The left side of \`??\` must be \`Optional\`, but it is ${shown(left)}.`);
  if (!differ(inner, right) || !differ(left, right)) return right;
  return scope.mismatch(at, `The right side of \`??\` must be exactly ${shown(inner)}, but it is ${shown(right)}.`);
}

function operands(sides: readonly Type[]): string {
  return sides.map((side) => (side === UNKNOWN ? "a module's result" : shown(side))).join(" and ");
}
