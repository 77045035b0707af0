import { code, codeList, plural } from "../../../../util/words.ts";
import type { Signature } from "../signatures/signature.ts";
import type { Expression, ExpressionOf } from "../syntax/tree.ts";
import { checkLambda } from "./lambdas.ts";
import { checkOptions } from "./options.ts";
import type { Scope } from "./scope.ts";
import { fits, type Type, UNKNOWN } from "./type.ts";
import { lackingField, shown, typeText } from "./type-text.ts";

const RULE = "contract/plugin-arguments";

interface Argument {
  at: number;
  type: Type;
}

/** Holds a call to its signature, if the scope has one, and reports its first fault alone. */
export function checkCall(call: ExpressionOf<"call">, scope: Scope, typeOf: (part: Expression) => Type): Type {
  const signature = scope.imports.call({ text: call.name, at: call.at });
  const given = call.arguments.map((argument, index) => {
    const wanted = (signature?.isOrdered && signature.parameters?.[index]?.type) || UNKNOWN;
    const type = argument.kind === "lambda" ? checkLambda(argument, wanted, scope, typeOf) : typeOf(argument);
    return { at: argument.at, type };
  });
  const [fallback] = checkOptions(call.options, scope).flatMap(({ value }) =>
    typeof value === "string" ? [] : { at: value.at, type: typeOf(value) },
  );
  if (!signature) return UNKNOWN;

  const name = code(call.name);
  const { result, unreadable } = signature;
  const fault = faultIn(given, signature, call.at);
  if (fault) scope.log.error(RULE, fault.at, `${name} ${fault.text}`);
  else if (fallback && !fits(fallback.type, result)) {
    scope.log.error(
      RULE,
      fallback.at,
      `${name} gives ${shown(result)}, but its fallback ${contrast(fallback, result)}.`,
    );
  } else if (unreadable.length > 0) {
    const message = `The registry's signature of ${name} has ${codeList(unreadable)}, which is no type, so that part is not checked.`;
    scope.log.warning(RULE, call.at, message);
  }
  return scope.admit(result, call.at);
}

function faultIn(
  given: readonly Argument[],
  { parameters, isOrdered }: Signature,
  at: number,
): { at: number; text: string } | undefined {
  if (!parameters) return undefined;
  const listed = (): string =>
    codeList(parameters.map(({ name, type }) => (type === UNKNOWN ? name : `${name}: ${typeText(type)}`)));
  if (given.length !== parameters.length) {
    const wanted = parameters.length > 0 ? `${plural(parameters.length, "argument")}, ${listed()}` : "no argument";
    return { at, text: `takes ${wanted}, but here it gets ${given.length}.` };
  }
  for (const [index, { name, type }] of parameters.entries()) {
    const argument = given[index] as Argument;
    if (isOrdered && !fits(argument.type, type)) {
      return { at: argument.at, text: `takes ${shown(type)} for ${code(name)}, but this ${contrast(argument, type)}.` };
    }
    const isMet = (): boolean => given.some((other) => fits(other.type, type));
    const hasPlace = (): boolean => parameters.some((other) => fits(argument.type, other.type));
    if (!isOrdered && !(isMet() && hasPlace())) {
      return { at, text: `takes ${listed()} in some order, and these arguments fit none.` };
    }
  }
  return undefined;
}

function contrast({ type }: Argument, wanted: Type): string {
  const lacking = lackingField(type, wanted);
  return lacking ? `lacks the field ${code(lacking)}` : `is ${shown(type)}`;
}
