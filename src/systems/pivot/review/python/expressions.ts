import { numberOf, piecesOf, prefixOf } from "../../../../syntax/python/literals.ts";
import { first, hasChild, optional, part, parts, type Syntax } from "../../../../syntax/python/tree.ts";
import { code } from "../../../../util/words.ts";
import { assign } from "./assignment.ts";
import { attributeOf, external } from "./attributes.ts";
import { evaluateCall } from "./calls.ts";
import { collection, comprehension } from "./collections.ts";
import { defineFunction } from "./functions.ts";
import { applyOperator, compare, itemAt, sliceOf } from "./operators.ts";
import { type Run, unknownAt, vague } from "./run.ts";
import type { Scope } from "./scope.ts";
import { isBuiltin } from "./standard-library.ts";
import { formatted, stringOf } from "./strings.ts";
import { firstUnknown, is, settled, truthOf, type Unknown, type Value } from "./values.ts";

/** Undefined stands for a value that cannot be told. */
type Evaluator = (node: Syntax, scope: Scope, run: Run) => Value | undefined;

export function evaluate(node: Syntax, scope: Scope, run: Run): Value {
  const value = run.isDeep ? undefined : run.nested(() => EVALUATORS.get(node.type)?.(node, scope, run));
  return value === undefined ? unknownAt(node, scope) : settled(value);
}

/** Whether a condition holds, or else what is unknown about it. */
export function decide(node: Syntax, scope: Scope, run: Run): boolean | Unknown {
  const value = evaluate(node, scope, run);
  return truthOf(value) ?? causeOf([value], node, scope);
}

/** The first unknown among an expression's operands, or else the expression itself. */
export function causeOf(operands: readonly Value[], node: Syntax, scope: Scope): Unknown {
  return vague(firstUnknown(operands) ?? unknownAt(node, scope));
}

const inner: Evaluator = (node, scope, run) => evaluate(first(node), scope, run);

const name: Evaluator = (node, scope, run) => {
  const holder = scope.holderOf(node.text);
  if (holder) return holder.names.get(node.text);
  if (isBuiltin(node.text)) return external(`builtins.${node.text}`);
  if (scope.module.isOpen || !run.isStrict) return undefined;
  const failure = `${code(node.text)} is not defined when ${code(scope.module.source.file)} runs. Define it, or import it outside any ${code("TYPE_CHECKING")} block.`;
  return { ...unknownAt(node, scope), failure };
};

const string: Evaluator = (node, scope, run) => {
  if (/[bt]/.test(prefixOf(node))) return undefined;
  return concatenated(
    piecesOf(node).map((piece) => (typeof piece === "string" ? piece : interpolated(piece, scope, run))),
    run,
  );
};

function interpolated(node: Syntax, scope: Scope, run: Run): string | Unknown {
  const expression = part(node, "expression");
  const value = evaluate(expression, scope, run);
  const isPlain = (optional(node, "type_conversion")?.text ?? "!s") === "!s" && !hasChild(node, "=");
  const text = isPlain ? formatted(value, part(node, "format_specifier").text.slice(1)) : undefined;
  return text ?? (isPlain && is("unknown", value) ? value : unknownAt(expression, scope));
}

function concatenated(pieces: (string | Unknown)[], run: Run): Value {
  const text = pieces.map((piece) => run.paidFor(typeof piece === "string" ? piece : (piece.sketch ?? "*"))).join("");
  const unknown = firstUnknown(pieces);
  return unknown ? { ...vague(unknown), sketch: text } : text;
}

const attribute: Evaluator = (node, scope, run) =>
  attributeOf(evaluate(first(node), scope, run), node.children.at(-1)?.text ?? "", unknownAt(node, scope), run);

/** In an annotation the grammar calls a subscript a `generic_type`. */
const subscript: Evaluator = (node, scope, run) => {
  const container = evaluate(first(node), scope, run);
  const written = node.type === "subscript" ? parts(node).slice(1) : parts(node.children[1]);
  if (written[0]?.type === "slice") return slice(container, written[0], scope, run);
  const [index = null, ...rest] = written.map((item) => evaluate(item, scope, run));
  if (is("external", container)) {
    if (container.name === "typing.Annotated") return annotated(index, rest, run);
    if (/^typing\.(Required|NotRequired|ReadOnly)$/.test(container.name)) return index;
    return container.name === "os.environ" || container.name === "sys.argv" ? undefined : generic(container, index);
  }
  if (is("class", container) || is("annotated", container) || is("unknown", container)) return unsketched(container);
  if (typeof container === "string") run.spend(container.length);
  const item = rest.length === 0 ? itemAt(container, index) : undefined;
  return item === undefined ? causeOf([index], node, scope) : item;
};

/** Python flattens one `Annotated` inside another. */
function annotated(base: Value, metadata: Value[], run: Run): Value {
  if (!is("annotated", base)) return { is: "annotated", base, metadata };
  run.spend(base.metadata.length);
  return { ...base, metadata: [...base.metadata, ...metadata] };
}

/** `list[int]` is a `list`, unless `int` is not defined. */
function generic(container: Value, parameter: Value): Value {
  return is("unknown", parameter) && parameter.failure ? parameter : container;
}

function unsketched(value: Value): Value {
  return is("unknown", value) ? { ...value, sketch: undefined } : value;
}

function slice(container: Value, { children }: Syntax, scope: Scope, run: Run): Value | undefined {
  const colons = children.filter(({ type }) => type === ":");
  const [start, end] = [children[0], children.at(-1)].map((bound) =>
    bound?.named ? evaluate(bound, scope, run) : null,
  );
  return colons.length === 1 ? sliceOf(run.paidFor(container), start ?? null, end ?? null) : undefined;
}

const binary: Evaluator = (node, scope, run) => {
  const [left = null, right = null] = parts(node).map((side) => evaluate(side, scope, run));
  return combine(node.children[1]?.type ?? "", left, right, run) ?? causeOf([left, right], node, scope);
};

export function combine(operator: string, left: Value, right: Value, run: Run): Value | undefined {
  const isText = (value: Value): value is string | Unknown => typeof value === "string" || is("unknown", value);
  if (operator === "+" && isText(left) && isText(right)) return concatenated([left, right], run);
  const isType = (value: Value): boolean =>
    value === null || is("external", value) || is("class", value) || is("annotated", value);
  if (operator === "|" && isType(left) && isType(right)) return external("typing.Union");
  if (operator === "%" && is("list", right)) for (const item of right.items) run.paidFor(stringOf(item));
  return applyOperator(operator, run.paidFor(left), run.paidFor(right));
}

const negative: Evaluator = (node, scope, run) => {
  const value = evaluate(first(node), scope, run);
  return node.children[0]?.type === "-" ? applyOperator("*", -1n, value) : undefined;
};

const not: Evaluator = (node, scope, run) => {
  const holds = decide(first(node), scope, run);
  return typeof holds === "boolean" ? !holds : holds;
};

const logical: Evaluator = (node, scope, run) => {
  const left = evaluate(part(node, "left"), scope, run);
  const right = (): Value => evaluate(part(node, "right"), scope, run);
  const holds = truthOf(left);
  if (holds !== undefined) return holds === (part(node, "operator").type === "or") ? left : right();
  const doubt = causeOf([left], node, scope);
  run.perhaps(doubt, right);
  return doubt;
};

const comparison: Evaluator = (node, scope, run) => {
  const operands = parts(node).map((operand) => run.paidFor(evaluate(operand, scope, run)));
  const results = node.children
    .filter(({ field }) => field === "operators")
    .map(({ type }, index) => compare(type, operands[index] as Value, operands[index + 1] as Value));
  return results.includes(undefined) ? causeOf(operands, node, scope) : !results.includes(false);
};

const conditional: Evaluator = (node, scope, run) => {
  const [chosen, condition, otherwise] = parts(node) as [Syntax, Syntax, Syntax];
  const holds = decide(condition, scope, run);
  if (typeof holds === "boolean") return evaluate(holds ? chosen : otherwise, scope, run);
  for (const branch of [chosen, otherwise]) {
    const value = run.perhaps(holds, () => evaluate(branch, scope, run));
    if (is("host", value)) value.doubt ??= holds;
  }
  return holds;
};

const walrus: Evaluator = (node, scope, run) => {
  const value = evaluate(part(node, "value"), scope, run);
  assign(part(node, "name"), value, scope, run);
  return value;
};

const EVALUATORS = new Map<string, Evaluator>([
  ["true", () => true],
  ["false", () => false],
  ["none", () => null],
  ["ellipsis", () => external("builtins.Ellipsis")],
  ["identifier", name],
  ["integer", numberOf],
  ["float", numberOf],
  ["string", string],
  ["concatenated_string", string],
  ["type", inner],
  ["parenthesized_expression", inner],
  ["attribute", attribute],
  ["member_type", attribute],
  ["subscript", subscript],
  ["generic_type", subscript],
  ["binary_operator", binary],
  ["union_type", binary],
  ["unary_operator", negative],
  ["not_operator", not],
  ["boolean_operator", logical],
  ["comparison_operator", comparison],
  ["conditional_expression", conditional],
  ["named_expression", walrus],
  ["call", (...place) => evaluateCall(...place)],
  ["lambda", (...place) => defineFunction(...place)],
  ...["list", "tuple", "set", "expression_list", "dictionary"].map((type): [string, Evaluator] => [
    type,
    (...place) => collection(...place),
  ]),
  ...["list_comprehension", "set_comprehension", "dictionary_comprehension", "generator_expression"].map(
    (type): [string, Evaluator] => [type, (...place) => comprehension(...place)],
  ),
]);
