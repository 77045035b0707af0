import { compareText } from "../../../../util/collections.ts";
import { METRIC } from "./selector.ts";
import type { Clause, Selection, Span, Timing, Tree } from "./tree.ts";

/** One text for all spellings of a tree: each node, with the count of its operands, and then those. */
export function meaningOf(root: Tree): string {
  const parts: unknown[] = [];
  const pending = [root];
  for (let tree = pending.pop(); tree; tree = pending.pop()) {
    const operands = "operands" in tree ? tree.operands : [];
    parts.push([tree.kind, operands.length, ...detailsOf(tree)]);
    for (const operand of operands.toReversed()) pending.push(operand);
  }
  return JSON.stringify(parts);
}

function detailsOf(tree: Tree): unknown[] {
  switch (tree.kind) {
    case "number":
      return [numeral(tree.value)];
    case "string":
      return [tree.value];
    case "sign":
      return [tree.operator];
    case "call":
      return [tree.name];
    case "aggregation":
      return [tree.name, clauseOf(tree.grouping, "by")];
    case "selection":
      return [matchersOf(tree), timingOf(tree.timing)];
    case "subquery":
      return [timingOf(tree.timing)];
    case "binary": {
      const { bool, matching, group, fill } = tree.modifiers;
      return [
        tree.operator,
        bool,
        clauseOf(matching, "ignoring"),
        clauseOf(group, ""),
        numeral(fill?.left),
        numeral(fill?.right),
      ];
    }
  }
}

/** JSON has no NaN, no infinity and no negative zero. */
function numeral(value: Span | undefined): string | undefined {
  return Object.is(value, -0) ? "-0" : value?.toString();
}

/** No clause at all means the `usual` one without labels. */
function clauseOf(clause: Clause | undefined, usual: string): string[] {
  return [clause?.word ?? usual, ...[...new Set(clause?.labels)].sort()];
}

function timingOf({ range, step, offset, time, edges }: Timing): unknown[] {
  const nanoseconds = (span: Span | undefined) => numeral(typeof span === "number" ? Math.round(span * 1e9) : span);
  return [nanoseconds(range), nanoseconds(step), nanoseconds(offset === 0 ? undefined : offset), numeral(time), edges];
}

function matchersOf({ name, selector }: Selection): string[][] {
  const matchers = selector.matchers.map(({ label, operator, value }) => [label, operator, value]);
  if (name) matchers.push([METRIC, "=", name]);
  // The labels that `absent` gives depend on the order of two matchers of one label.
  const keyOf = (matcher: string[]): string => JSON.stringify(selector.expectsNone ? matcher[0] : matcher);
  return matchers.sort((a, b) => compareText(keyOf(a), keyOf(b)));
}
