import type { FindingLog } from "../../../../syntax/finding.ts";
import { code } from "../../../../util/words.ts";
import { shortName } from "../signatures/standard.ts";
import type { Expression, ExpressionOf } from "../syntax/tree.ts";
import { resolveType } from "./resolve-type.ts";
import type { Scope } from "./scope.ts";
import { familyOf, LAMBDA, lambdaType, type Type, UNKNOWN } from "./type.ts";

const BUILT_IN = new Set(
  "add subtract multiply divide add-int sub-int mul-int div-int gt lt gte lte eq-int eq-string".split(" "),
);
/** `!=` becomes a call to `not`, which is not built in. */
const REFUSED_OPERATORS = ["!=", "??", "when"];

/** A parameter with no type of its own gets the one that `wanted` passes to it. */
export function checkLambda(
  { parameters, body }: ExpressionOf<"lambda">,
  wanted: Type,
  scope: Scope,
  typeOf: (body: Expression) => Type,
): Type {
  const passed = familyOf(wanted) === LAMBDA ? wanted.parts.slice(0, -1) : [];
  const locals = parameters.map(
    ({ name, value }, index) => [name.text, value ? resolveType(value, scope) : (passed[index] ?? UNKNOWN)] as const,
  );
  const outer = scope.parameters;
  scope.parameters = new Map(locals);
  const result = scope.within(scope.parameters, () => typeOf(body));
  scope.parameters = outer;
  checkLambdaBody(body, scope.log);
  return lambdaType(
    locals.map(([, type]) => type),
    result,
  );
}

/** The runtime evaluates a lambda's body itself, and knows only a part of the language. */
function checkLambdaBody(expression: Expression, log: FindingLog): void {
  const refuse = (what: string, at = expression.at): void => {
    const message = `A lambda's body cannot hold ${what}. It is limited to arithmetic, comparisons other than \`!=\`, \`and\`, \`or\`, \`not\`, \`if\`, lists and field access.`;
    log.error("constellation/lambda", at, message);
  };
  for (const part of allowedParts(expression, refuse)) checkLambdaBody(part, log);
}

function allowedParts(expression: Expression, refuse: (what: string, at?: number) => void): Expression[] {
  switch (expression.kind) {
    case "list":
      return expression.items;
    case "not":
      return [expression.operand];
    case "if":
      return [...expression.arms.flatMap(({ test, result }) => [test, result]), expression.otherwise];
    case "path":
      for (const selector of expression.selectors) if (selector.kind !== "field") refuse("a projection", selector.at);
      return [expression.subject];
    case "chain":
      for (const { operator } of expression.rest) {
        if (REFUSED_OPERATORS.includes(operator.text)) refuse(code(operator.text), operator.at);
      }
      return [expression.first, ...expression.rest.map(({ operand }) => operand)];
    case "call":
      if (!BUILT_IN.has(shortName(expression.name))) refuse(`a call to ${code(expression.name)}`);
      return expression.arguments;
    case "string":
      if (expression.parts.some((part) => typeof part !== "string")) refuse("an interpolation");
      return [];
    case "record":
    case "branch":
    case "match":
      refuse(expression.kind === "record" ? "a record" : code(expression.kind));
      return [];
    default:
      return [];
  }
}
