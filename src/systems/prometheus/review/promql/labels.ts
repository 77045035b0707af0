import { type Aggregation, type Binary, type Call, type Clause, stringOf, type Tree } from "./tree.ts";
import { targetOf } from "./types.ts";

/** What drops the label here; or the operands that it could come from; or undefined when it may be there. */
type Origin = string | Tree[] | undefined;

/** These pick some of the series, and leave their labels alone. */
const PICKERS = ["topk", "bottomk", "limitk", "limit_ratio"];

/** What drops `label` for certain from every result. */
export function dropperOf(root: Tree, label: string): string | undefined {
  let dropper: string | undefined;
  const pending = [root];
  for (let tree = pending.pop(); tree; tree = pending.pop()) {
    const origin = originOf(tree, label);
    if (origin === undefined) return undefined;
    if (typeof origin === "string") dropper ??= origin;
    else pending.push(...origin.toReversed());
  }
  return dropper;
}

function originOf(tree: Tree, label: string): Origin {
  if (tree.type !== "vector" && tree.type !== "range") return undefined;
  if (tree.kind === "binary") return inBinary(tree, label);
  if (tree.kind === "sign" || tree.kind === "subquery") return tree.operands;
  if (tree.kind !== "call" && tree.kind !== "aggregation") return undefined;
  const target = targetOf(tree);
  if (target && (stringOf(target) ?? label) === label) return undefined;
  return tree.kind === "call" ? inCall(tree, label) : inAggregation(tree, label);
}

function inAggregation({ name, grouping, operands }: Aggregation, label: string): Origin {
  if (PICKERS.includes(name)) return operands.slice(-1);
  if (!grouping) return name;
  return grouping.labels.includes(label) === (grouping.word === "by")
    ? operands.slice(-1)
    : `${name} ${spelt(grouping)}`;
}

function inCall({ name, operands }: Call, label: string): Origin {
  const series = operands.find(({ type }) => type !== "scalar" && type !== "string");
  if (!series) return name;
  if (name === "info") return undefined;
  if (name === "histogram_quantile" && label === "le") return name;
  if (name !== "absent" && name !== "absent_over_time") return [series];
  const matchers = series.kind === "selection" ? series.selector.matchers : [];
  return matchers.some((matcher) => matcher.label === label && matcher.operator === "=") ? undefined : name;
}

function inBinary({ operator, modifiers, operands }: Binary, label: string): Origin {
  const [left, right] = operands;
  const { matching, group, fill } = modifiers;
  if (left.type === "scalar") return [right];
  if (right.type === "scalar" || operator === "and" || operator === "unless") return [left];
  if (operator === "or" || fill) return operands;
  // The labels are those of the side with many series, but for the ones that the clause copies from the other.
  if (group) return [group.labels.includes(label) === (group.word === "group_left") ? right : left];
  return !matching || matching.labels.includes(label) === (matching.word === "on") ? [left] : spelt(matching);
}

function spelt({ word, labels }: Clause): string {
  return `${word} (${labels.join(", ")})`;
}
