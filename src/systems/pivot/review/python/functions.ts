import { descendants, first, optional, part, parts, type Syntax } from "../../../../syntax/python/tree.ts";
import { evaluate } from "./expressions.ts";
import { type Run, unknownAt } from "./run.ts";
import type { Scope } from "./scope.ts";
import { executeBlock } from "./statements.ts";
import { type Call, dict, type Func, is, list, type Parameter, type Unknown, type Value } from "./values.ts";

/** A `def` or a `lambda`. */
export function defineFunction(node: Syntax, outer: Scope, run: Run): Func {
  const scope = withTypeParameters(node, outer);
  const returns = optional(node, "return_type");
  return {
    is: "function",
    name: optional(node, "name")?.text ?? "<lambda>",
    node,
    scope,
    parameters: parts(optional(node, "parameters"))
      .filter(({ type }) => !type.endsWith("_separator"))
      .map((parameter) => parameterOf(parameter, scope, run)),
    returns: returns && hintOf(returns, scope, run),
  };
}

/** Adds the `T` of `def f[T]`, `class C[T]` or `type A[T]`. */
export function withTypeParameters(node: Syntax, outer: Scope): Scope {
  const declared =
    node.type === "type_alias_statement" ? first(first(node)).children[1] : optional(node, "type_parameters");
  if (!declared) return outer;
  const scope = outer.within();
  for (const parameter of parts(declared)) {
    scope.names.set(/\w+/.exec(parameter.text)?.[0] ?? "", { is: "external", name: "typing.TypeVar" });
  }
  return scope;
}

function parameterOf(node: Syntax, scope: Scope, run: Run): Parameter {
  const [, stars, name = ""] = /^(\*{1,2})?\s*([^\s:=]*)/.exec(node.text) ?? [];
  const [fallback, hint] = [optional(node, "value"), optional(node, "type")];
  return {
    name,
    collects: stars as Parameter["collects"],
    fallback: fallback && evaluate(fallback, scope, run),
    hint: hint && hintOf(hint, scope, run),
  };
}

/** An annotation. One in quotes, or under `from __future__ import annotations`, is evaluated when it is used. */
export function hintOf(node: Syntax, scope: Scope, run: Run): Value {
  const unquoted = (value: Value): Value => {
    if (typeof value !== "string") return value;
    const statement = run.parse?.(value.trim()).root?.children[0];
    const unknown = unknownAt(node, scope);
    const hint = statement?.type === "expression_statement" ? evaluate(first(statement), scope, run) : unknown;
    return is("unknown", hint) ? { ...hint, location: unknown.location } : hint;
  };
  if (scope.module.defersHints) return { is: "deferred", resolve: () => unquoted(evaluate(node, scope, run)) };
  const value = evaluate(node, scope, run);
  return typeof value === "string" ? { is: "deferred", resolve: () => unquoted(value) } : value;
}

/** The type that an annotation stands for. */
export function resolveHint(hint: Value, run: Run): Value {
  return is("deferred", hint) ? run.nested(() => resolveHint(hint.resolve(), run)) : hint;
}

export function invoke(target: Func, call: Call, run: Run): Value {
  const { node, parameters, scope: outer, self } = target.wrapper ?? target;
  const scope = outer.inner();
  const positional = self ? [self, ...call.positional] : [...call.positional];
  const keywords = new Map(call.keywords);
  run.spend(parameters.length);
  for (const { name, collects, fallback = call.unknown } of parameters) {
    const given = keywords.has(name) ? keywords.get(name) : collects ? undefined : positional.shift();
    const collected = collects && (collects === "*" ? list(positional.splice(0), "tuple") : dict(keywords));
    scope.names.set(name, given !== undefined ? given : (call.spread ?? collected ?? fallback));
    keywords.delete(name);
  }
  const body = part(node, "body");
  if (node.type === "lambda") return evaluate(body, scope, run);
  if (!isGenerator(body)) {
    const flow = executeBlock(body.children, scope, run);
    return flow ? (flow.doubt ?? flow.value) : null;
  }
  run.perhaps(call.unknown, () => executeBlock(body.children, scope, run));
  return call.unknown;
}

/** Follows a function that may be called with anything, or never. */
export function invokeBlindly(target: Func, unknown: Unknown, run: Run): void {
  if (run.followed.has(target.node)) return;
  run.followed.add(target.node);
  const call = { positional: [], keywords: new Map(), scope: target.scope, unknown, spread: unknown };
  run.perhaps(unknown, () => invoke(target, call, run));
}

const generators = new WeakMap<Syntax, boolean>();

function isGenerator(body: Syntax): boolean {
  let found = generators.get(body);
  found ??= [...descendants(body, ({ type }) => type !== "function_definition")].some(({ type }) => type === "yield");
  generators.set(body, found);
  return found;
}
