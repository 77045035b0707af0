// Displays and comprehensions.

import { first, part, parts, type Syntax } from "../../../../syntax/python/tree.ts";
import { assign } from "./assignment.ts";
import { causeOf, decide, evaluate } from "./expressions.ts";
import type { Run } from "./run.ts";
import type { Scope } from "./scope.ts";
import { type Dict, dict, is, isPrimitive, itemsIn, type List, list, type Unknown, type Value } from "./values.ts";

export function collection(node: Syntax, scope: Scope, run: Run): Value {
  const result = emptyFor(node, run);
  for (const element of parts(node)) add(result, element, scope, run);
  return finished(result);
}

export function comprehension(node: Syntax, outer: Scope, run: Run): Value {
  const result = emptyFor(node, run);
  const scope = outer.within();
  const clauses = parts(node).slice(1);
  const from = (index: number): void => {
    const clause = clauses[index];
    const rest = (): void => run.nested(() => from(index + 1));
    if (!clause) add(result, part(node, "body"), scope, run);
    else {
      const doubt = (clause.type === "if_clause" ? filter : loop)(clause, scope, run, rest);
      result.doubt ??= doubt;
    }
  };
  from(0);
  return finished(result);
}

/** Returns what is unknown about the condition, if anything. */
function filter(clause: Syntax, scope: Scope, run: Run, rest: () => void): Unknown | undefined {
  const holds = decide(first(clause), scope, run);
  if (holds === true) rest();
  if (typeof holds === "boolean") return undefined;
  run.perhaps(holds, rest);
  return holds;
}

/** Returns what is unknown about the items, if anything. */
function loop(clause: Syntax, scope: Scope, run: Run, rest: () => void): Unknown | undefined {
  const source = evaluate(part(clause, "right"), scope, run);
  const visit = (item: Value): void => {
    assign(part(clause, "left"), item, scope, run);
    rest();
  };
  const items = itemsIn(source);
  for (const item of items ?? []) visit(item);
  if (items) return undefined;
  const doubt = causeOf([source], part(clause, "right"), scope);
  run.perhaps(doubt, () => visit(doubt));
  return doubt;
}

function emptyFor({ type }: Syntax, run: Run): List | Dict {
  run.allocate();
  if (type.startsWith("dictionary")) return dict([]);
  return list([], type.startsWith("set") ? "set" : type === "tuple" || type === "expression_list" ? "tuple" : "list");
}

function finished(result: List | Dict): Value {
  return result.doubt ?? (is("list", result) ? list(result.items, result.sort) : result);
}

function add(result: List | Dict, element: Syntax, scope: Scope, run: Run): void {
  const isSplat = element.type.endsWith("_splat");
  const value = evaluate(isSplat || element.type === "pair" ? first(element) : element, scope, run);
  if (isSplat) run.paidFor(value);
  const items = is("list", result) && (isSplat ? itemsIn(value) : [value]);
  if (items) for (const item of items) result.items.push(item);
  else if (is("dict", result) && isSplat && is("dict", value)) {
    for (const [key, item] of value.entries) result.entries.set(key, item);
  } else if (is("dict", result) && !isSplat && isPrimitive(value)) {
    result.entries.set(value, evaluate(part(element, "value"), scope, run));
  } else result.doubt ??= causeOf([value], element, scope);
}
