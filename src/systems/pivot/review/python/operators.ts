import { joined, pathOf } from "./paths.ts";
import { fillTemplate } from "./strings.ts";
import { areEqual, dict, is, isPrimitive, itemsIn, list, type Value } from "./values.ts";

const LARGEST_INTEGER = 2n ** 64n;

/** Undefined for whatever is not worked out here. */
export function applyOperator(operator: string, left: Value, right: Value): Value | undefined {
  if (typeof left === "bigint" && typeof right === "bigint" && operator !== "/") return integers(operator, left, right);
  if (isNumber(left) && isNumber(right)) return floats(operator, Number(left), Number(right));
  if (operator === "/") return is("path", left) || is("path", right) ? pathOf(joined([left, right])) : undefined;
  if (operator === "%") return typeof left === "string" ? percentFormat(left, right) : undefined;
  if (operator === "|" && is("dict", left) && is("dict", right)) return dict([...left.entries, ...right.entries]);
  if (operator !== "+") return undefined;
  if (typeof left === "string" && typeof right === "string") return left + right;
  return is("list", left) && is("list", right) ? list([...left.items, ...right.items], left.sort) : undefined;
}

export function compare(operator: string, left: Value, right: Value): boolean | undefined {
  switch (operator) {
    case "==":
      return areEqual(left, right);
    case "is":
      if (left !== null && right !== null) return typeof left === typeof right ? areEqual(left, right) : undefined;
      return [left, right].some((side) => is("unknown", side) || is("external", side)) ? undefined : left === right;
    case "in":
      return contains(right, left);
    case "!=":
    case "is not":
    case "not in": {
      const opposite = compare({ "!=": "==", "is not": "is", "not in": "in" }[operator], left, right);
      return opposite === undefined ? undefined : !opposite;
    }
    default:
      if (!isNumber(left) || !isNumber(right)) return undefined;
      return { "<": left < right, "<=": left <= right, ">": left > right, ">=": left >= right }[operator];
  }
}

/** `container[index]`. */
export function itemAt(container: Value, index: Value): Value | undefined {
  if (is("dict", container)) return isPrimitive(index) ? container.entries.get(index) : undefined;
  if (typeof index !== "bigint") return undefined;
  return (is("list", container) ? container.items : itemsIn(container))?.at(Number(index));
}

/** `container[start:end]`. */
export function sliceOf(container: Value, start: Value, end: Value): Value | undefined {
  if ([start, end].some((bound) => bound !== null && typeof bound !== "bigint")) return undefined;
  const items = itemsIn(container)?.slice(Number(start), end === null ? undefined : Number(end));
  if (typeof container === "string") return items?.join("");
  return items && is("list", container) ? list(items, container.sort) : undefined;
}

function isNumber(value: Value): value is bigint | number {
  return typeof value === "bigint" || typeof value === "number";
}

function integers(operator: string, a: bigint, b: bigint): bigint | undefined {
  const result =
    a >= 0n && b > 0n && (operator === "//" || operator === "%")
      ? { "//": a / b, "%": a % b }[operator]
      : operator === "**" && b >= 0n && b <= 64n
        ? a ** b
        : { "+": a + b, "-": a - b, "*": a * b }[operator];
  return result !== undefined && result < LARGEST_INTEGER && result > -LARGEST_INTEGER ? result : undefined;
}

function floats(operator: string, a: number, b: number): number | undefined {
  const result = { "+": a + b, "-": a - b, "*": a * b, "/": a / b }[operator];
  return Number.isFinite(result) ? result : undefined;
}

function contains(container: Value, item: Value): boolean | undefined {
  if (typeof container === "string") return typeof item === "string" ? container.includes(item) : undefined;
  const matches = itemsIn(container)?.map((candidate) => areEqual(candidate, item));
  return matches?.includes(true) || (matches?.includes(undefined) === false ? false : undefined);
}

/** `"fold_%d" % n`, for `%s` and `%d`. */
function percentFormat(template: string, right: Value): string | undefined {
  if (/[{}]|%(?!s|(0\d)?d)/.test(template)) return undefined;
  const values = is("list", right) && right.sort === "tuple" ? right.items : [right];
  return fillTemplate(template.replace(/%(?:s|((?:0\d)?d))/g, "{:$1}"), (position) => values[Number(position)]);
}
