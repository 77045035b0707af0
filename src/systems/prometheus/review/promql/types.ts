// What Prometheus checks once an expression parses. Each check sees one node, whose operands are checked already.
import { didYouMean } from "../../../../util/words.ts";
import { AGGREGATIONS, FUNCTIONS, needsFeature, type Signature } from "./functions.ts";
import { COMPARISONS, SET_OPERATORS } from "./operators.ts";
import { patternProblem } from "./pattern.ts";
import { countOf, quoted } from "./problem.ts";
import type { Scanner } from "./scanner.ts";
import { type Aggregation, type Binary, type Call, stringOf, type Tree, type ValueType } from "./tree.ts";

const NAMES = { scalar: "a number", vector: "an instant vector", range: "a range vector", string: "a string" };

function conversion(from: ValueType, to: ValueType): string {
  if (to === "string") return "Write a text in quotes.";
  if (from === "string") return "Remove the quotes.";
  if (from === "range") return "Remove the range, or apply a function such as `rate` or `avg_over_time` to it.";
  if (to === "range") return "Add a range such as `[5m]` to a selector, or `[5m:]` to anything else.";
  return `Check the order of the arguments, or wrap it in \`${to}()\`.`;
}

export function expectType(scanner: Scanner, tree: Tree, wanted: ValueType, user: () => string): void {
  if (tree.type === undefined || tree.type === wanted) return;
  scanner.error(
    tree.at,
    `${user()} needs ${NAMES[wanted]}, but gets ${NAMES[tree.type]}. ${conversion(tree.type, wanted)}`,
  );
}

/** Operators and rules take numbers and instant vectors alike. */
export function expectValue(scanner: Scanner, tree: Tree, user: () => string): void {
  if (tree.type !== "scalar") expectType(scanner, tree, "vector", user);
}

export function checkCall(scanner: Scanner, call: Call | Aggregation): void {
  const { name, at, operands } = call;
  const signature = (call.kind === "call" ? FUNCTIONS : AGGREGATIONS).get(name);
  if (!signature) {
    const fix = didYouMean(name, [...FUNCTIONS.keys(), ...AGGREGATIONS.keys()]) || " Use one from Prometheus's manual.";
    scanner.error(at, `PromQL has no function ${quoted(name)}.${fix}`);
    return;
  }
  const { takes, least, most, gives, caveat } = signature;
  call.type = gives;
  if (caveat) scanner.dependsOnVersion(at, caveat(quoted(name)));
  if (operands.length < least || operands.length > most) {
    scanner.error(
      at,
      `${quoted(name)} takes ${countOf(signature)}, but gets ${operands.length}. Write ${usageOf(name, signature)}.`,
    );
    return;
  }
  for (let index = 0; index < operands.length; index++) {
    const user = (): string => (most > 1 ? `Argument ${index + 1} of ${quoted(name)}` : quoted(name));
    expectType(scanner, operands[index] as Tree, takes[Math.min(index, takes.length - 1)] as ValueType, user);
  }
  if (operands.length > 1) checkArguments(scanner, call);
}

function usageOf(name: string, { takes }: Signature): string {
  return `\`${name}(${takes.map((type) => NAMES[type].replace(/^an? /, "")).join(", ")})\``;
}

/** The label that a function writes, if it writes one. */
export function targetOf({ name, operands }: Call | Aggregation): Tree | undefined {
  if (name === "count_values") return operands[0];
  return name === "label_replace" || name === "label_join" || name === "histogram_quantiles" ? operands[1] : undefined;
}

function checkArguments(scanner: Scanner, call: Call | Aggregation): void {
  const [, second, , , fifth] = call.operands;
  const target = targetOf(call);
  if (target && stringOf(target) === "")
    scanner.error(target.at, `${quoted(call.name)} fails on an empty label name. Name the label to write.`);
  if (call.name === "label_replace" && fifth) {
    const problem = patternProblem(stringOf(fifth) ?? "");
    if (problem) scanner.error(fifth.at, `\`label_replace\` fails whenever it is evaluated. ${problem}`);
  }
  if (call.name === "info" && second && (second.kind !== "selection" || second.name || second.isInParentheses)) {
    scanner.error(second.at, 'Argument 2 of `info` can only be matchers. Write them as in `{version=~".+"}`.');
  }
}

export function checkBinary(scanner: Scanner, binary: Binary): void {
  const { operator, operatorAt, operands } = binary;
  const [left, right] = operands;
  const user = (): string => quoted(operator);
  expectValue(scanner, left, user);
  expectValue(scanner, right, user);
  if (left.type === "scalar" && right.type === "scalar") binary.type = "scalar";
  else if (left.type === "vector" || right.type === "vector") binary.type = "vector";
  const problem = modifierProblem(binary);
  if (problem) scanner.error(operatorAt, problem);
  else if (binary.modifiers.fill)
    scanner.dependsOnVersion(operatorAt, needsFeature("`fill`", "promql-binop-fill-modifiers"));
}

function modifierProblem({ operator, modifiers, operands, type }: Binary): string | undefined {
  const { bool, matching, group, fill } = modifiers;
  const hasNumber = operands[0].type === "scalar" || operands[1].type === "scalar";
  if (!COMPARISONS.includes(operator)) {
    if (bool) return `\`bool\` can only follow a comparison, not ${quoted(operator)}. Remove it.`;
  } else if (type === "scalar" && !bool) {
    return `Two numbers can only be compared with \`bool\`. Write \`${operator} bool\`, or wrap one in \`vector()\`.`;
  }
  if (SET_OPERATORS.includes(operator)) {
    if (hasNumber) return `${quoted(operator)} joins instant vectors, but gets a number. Wrap it in \`vector()\`.`;
    if (group || fill) return `${quoted(operator)} takes no ${quoted(group?.word ?? "fill")}. Remove that.`;
  }
  const word = matching?.labels.length ? matching.word : fill && "fill";
  if (hasNumber && word) return `${quoted(word)} pairs two instant vectors, but one side is a number. Remove it.`;
  if (matching?.word !== "on" || !group) return undefined;
  const matched = new Set(matching.labels);
  const twice = group.labels.find((label) => matched.has(label));
  return twice && `${quoted(twice)} is in both \`on\` and ${quoted(group.word)}. Remove it from one.`;
}
