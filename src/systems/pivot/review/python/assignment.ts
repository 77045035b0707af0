import { first, optional, part, parts, type Syntax } from "../../../../syntax/python/tree.ts";
import { causeOf, combine, evaluate } from "./expressions.ts";
import { hintOf } from "./functions.ts";
import { extend } from "./methods.ts";
import { type Run, unknownAt } from "./run.ts";
import type { Scope } from "./scope.ts";
import { is, isPrimitive, itemsIn, type Value } from "./values.ts";

export function executeAssignment(node: Syntax, scope: Scope, run: Run): void {
  const hint = optional(node, "type");
  if (hint && scope.isClass) scope.hints.set(part(node, "left").text, hintOf(hint, scope, run));
  const targets: Syntax[] = [];
  let right: Syntax | undefined = node;
  for (; right?.type === "assignment"; right = optional(right, "right")) targets.push(part(right, "left"));
  if (!right) return;
  const value = evaluate(right, scope, run);
  for (const target of targets) assign(target, value, scope, run);
}

/** `+=` and its like. */
export function executeUpdate(node: Syntax, scope: Scope, run: Run): void {
  const target = part(node, "left");
  const [old, change] = [evaluate(target, scope, run), evaluate(part(node, "right"), scope, run)];
  const operator = part(node, "operator").type.slice(0, -1);
  const unknown = causeOf([old, change], node, scope);
  if (operator === "+" && is("list", old) && old.sort === "list") extend(old, itemsIn(change) ?? unknown, run);
  else assign(target, combine(operator, old, change, run) ?? unknown, scope, run);
}

export function assign(target: Syntax, value: Value, scope: Scope, run: Run): void {
  if (target.type === "identifier") run.bind(scope, target.text, value);
  else if (target.type === "attribute" || target.type === "subscript") store(target, value, scope, run);
  else run.nested(() => unpack(target, value, scope, run));
}

/** `del`, after which nothing is known of the target or of what held it. */
export function forget(target: Syntax, scope: Scope, run: Run): void {
  const owner = target.type === "subscript" ? evaluate(first(target), scope, run) : null;
  if (is("dict", owner)) owner.doubt ??= unknownAt(target, scope);
  assign(target, unknownAt(target, scope), scope, run);
}

function unpack(pattern: Syntax, value: Value, scope: Scope, run: Run): void {
  const targets = parts(pattern);
  const isSequence = pattern.children.some(({ type }) => type === "," || type === "[");
  const items = !isSequence ? [value] : itemsIn(run.paidFor(value));
  const fits = items?.length === targets.length && !targets.some(({ type }) => type.includes("splat"));
  for (const [index, target] of targets.entries()) {
    assign(target, fits ? (items[index] as Value) : causeOf([value], pattern, scope), scope, run);
  }
}

function store(target: Syntax, value: Value, scope: Scope, run: Run): void {
  const owner = evaluate(first(target), scope, run);
  const key =
    target.type === "attribute" ? part(target, "attribute").text : evaluate(part(target, "subscript"), scope, run);
  if (is("module", owner) && typeof key === "string") run.bind(owner.module.scope, key, value);
  else if (is("class", owner) && typeof key === "string") run.bind(owner.lineage[0] as Scope, key, value);
  else if (is("instance", owner) && typeof key === "string" && !run.doubt) owner.fields.set(key, value);
  else if (is("dict", owner) && isPrimitive(key) && !run.doubt) owner.entries.set(key, value);
  else if (is("dict", owner) || is("list", owner) || is("instance", owner) || is("function", owner)) {
    owner.doubt ??= run.doubt ?? causeOf([key], target, scope);
  }
  // Whoever holds it now can reach it in ways that are not followed.
  if (is("host", value) && is("unknown", owner)) value.doubt ??= owner;
}
