import { first, part, parts, type Syntax } from "../../../../syntax/python/tree.ts";
import { attributeOf } from "./attributes.ts";
import { instantiate } from "./classes.ts";
import { evaluate } from "./expressions.ts";
import { invoke, invokeBlindly } from "./functions.ts";
import { type Run, unknownAt, vague } from "./run.ts";
import type { Scope } from "./scope.ts";
import { FUNCTIONS, HARMLESS } from "./standard-library.ts";
import { type Call, firstUnknown, is, itemsIn, settled, type Unknown, type Value } from "./values.ts";

const LOGGING = /^(debug|info|warning|error)$/;

export function evaluateCall(node: Syntax, scope: Scope, run: Run): Value {
  const written = part(node, "function");
  if (written.type !== "attribute") return apply(evaluate(written, scope, run), callAt(node, scope, run), run);
  const [receiver, method] = [evaluate(first(written), scope, run), part(written, "attribute").text];
  const call = callAt(node, scope, run);
  const callee = attributeOf(receiver, method, call.unknown, run);
  if (is("unknown", receiver)) {
    if (LOGGING.test(method)) return null;
    run.library.strayCall(method, receiver, call, run);
  } else if (is("unknown", callee)) release([receiver], call.unknown, run);
  return apply(callee, call, run);
}

export function apply(callee: Value, call: Call, run: Run): Value {
  if (is("function", callee) && !callee.doubt) return invoke(callee, call, run);
  if (is("class", callee)) return instantiate(callee, call, run);
  const given = [...call.positional, ...call.keywords.values()];
  const result = knownResult(callee, call, run);
  if (result !== undefined) return run.paidFor(result);
  const isHarmless = is("external", callee) && (HARMLESS.test(callee.name) || isOfLibrary(callee.name, run));
  if (!isHarmless && !is("native", callee)) release([callee, ...given], call.unknown, run);
  if (is("unknown", callee)) return { ...callee, sketch: undefined };
  return is("external", callee) && !isHarmless ? call.unknown : vague(firstUnknown(given) ?? call.unknown);
}

function knownResult(callee: Value, call: Call, run: Run): Value | undefined {
  if (is("native", callee)) return callee.call(call);
  if (!is("external", callee)) return undefined;
  if (isOfLibrary(callee.name, run)) return run.library.call(callee.name, call, run);
  const known = call.spread ? undefined : FUNCTIONS.get(callee.name);
  if (known) run.paidFor(call.positional[0]);
  return known?.(call, run);
}

function isOfLibrary(name: string, { library }: Run): boolean {
  return name.startsWith(`${library.name}.`);
}

/** Code that cannot be followed has got hold of these values, so it may change them or call them. */
function release(values: readonly Value[], doubt: Unknown, run: Run): void {
  const reached = new Set(values);
  for (const value of reached) {
    run.spend();
    if (is("function", value) && run.library.isInUse()) invokeBlindly(value, doubt, run);
    if (is("host", value) || is("dict", value) || (is("list", value) && value.sort !== "tuple")) value.doubt ??= doubt;
    const inside = is("list", value) ? value.items : is("dict", value) ? value.entries.values() : [];
    for (const item of is("instance", value) ? value.fields.values() : inside) reached.add(item);
  }
}

export function callAt(node: Syntax, scope: Scope, run: Run): Call {
  run.allocate();
  const call: Call = { positional: [], keywords: new Map(), scope, unknown: unknownAt(node, scope) };
  const written = part(node, node.type === "call" ? "arguments" : "superclasses");
  for (const item of written.type === "generator_expression" ? [written] : parts(written)) {
    if (item.type === "keyword_argument")
      call.keywords.set(first(item).text, evaluate(part(item, "value"), scope, run));
    else if (item.type.endsWith("_splat")) spread(call, item, run.paidFor(evaluate(first(item), scope, run)));
    else call.positional.push(evaluate(item, scope, run));
  }
  return call;
}

function spread(call: Call, { type }: Syntax, value: Value): void {
  const items = type === "list_splat" && itemsIn(value);
  if (items) for (const item of items) call.positional.push(settled(item));
  else if (is("dict", value)) for (const [key, item] of value.entries) call.keywords.set(String(key), settled(item));
  else call.spread ??= vague(firstUnknown([value]) ?? call.unknown);
}
