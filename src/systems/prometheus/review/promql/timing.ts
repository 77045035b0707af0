// Ranges, subqueries, `offset` and `@`.
import { needsFeature } from "./functions.ts";
import { POWER, PRECEDENCE } from "./operators.ts";
import { limitDepth, quoted } from "./problem.ts";
import type { Scanner } from "./scanner.ts";
import type { Span, Timing, Tree } from "./tree.ts";
import { expectType } from "./types.ts";

const DURATION = "a duration such as `5m`";
/** Go counts nanoseconds in 63 bits. */
const LONGEST = 2 ** 63 / 1e9;
const ARITHMETIC = ["+", "-", "*", "/", "%", "^"];

/** Reads all that follows an operand and binds tighter than any operator. */
export function readTiming(scanner: Scanner, operand: Tree): Tree {
  for (let tree = operand; ; ) {
    const { key, at } = scanner;
    if (key === "[") tree = readBrackets(scanner, tree);
    else if (key === "offset" || key === "@" || key === "anchored" || key === "smoothed") {
      scanner.next();
      const timing = timingOf(scanner, tree, key, at);
      const isRepeated = key === "offset" ? Boolean(timing.offset) : key === "@" && timing.time !== undefined;
      if (isRepeated) scanner.error(at, `${quoted(key)} is set twice on one selector. Keep one.`);
      if (key === "offset") timing.offset = readOffset(scanner);
      else if (key === "@") timing.time = readTime(scanner);
      else {
        scanner.dependsOnVersion(at, needsFeature(quoted(key), "promql-extended-range-selectors"));
        if (tree.kind === "subquery") scanner.error(at, `A subquery cannot be ${quoted(key)}. Remove the word.`);
        if ((timing.edges ?? key) !== key) scanner.error(at, "`anchored` and `smoothed` exclude each other. Keep one.");
        timing.edges = key;
      }
    } else return tree;
  }
}

function timingOf(scanner: Scanner, tree: Tree, key: string, at: number): Timing {
  if ("timing" in tree && !tree.isInParentheses) return tree.timing;
  scanner.error(at, `${quoted(key)} can only follow a selector or a subquery. Move it inside, next to the metric.`);
  return {};
}

function readBrackets(scanner: Scanner, tree: Tree): Tree {
  const { at } = scanner;
  scanner.next();
  const range = readLength(scanner);
  if (scanner.takeColon()) {
    const step = scanner.is("]") ? undefined : readLength(scanner);
    scanner.close("]", at);
    expectType(scanner, tree, "vector", () => "A subquery");
    return { kind: "subquery", at: tree.at, type: "range", timing: { range, step }, operands: [tree] };
  }
  scanner.close("]", at, "`:`");
  if (tree.kind !== "selection" || tree.isInParentheses || tree.type === "range") {
    const fix = "Move it next to the metric, or add a colon for a subquery, as in `[5m:]`.";
    scanner.error(
      at,
      tree.type === "range" ? "This has a range already. Keep one." : `A range can only follow a selector. ${fix}`,
    );
    return { kind: "subquery", at: tree.at, type: undefined, timing: { range, step: "none" }, operands: [tree] };
  }
  const { offset, time } = tree.timing;
  const fix = "Put it first, as in `[5m] offset 1h`.";
  if (offset || typeof time === "number") scanner.error(at, `The range stands after \`offset\` or \`@\`. ${fix}`);
  else if (time) scanner.dependsOnVersion(at, `Prometheus 3.14 takes no range after \`@ ${time}()\`. ${fix}`);
  tree.timing.range = range;
  tree.type = "range";
  return tree;
}

function readLength(scanner: Scanner): Span {
  const { at } = scanner;
  const span = readSpan(scanner, 1, 0);
  if (typeof span === "number" && !(span > 0))
    scanner.error(at, `A range or step must be longer than 0. Write ${DURATION}.`);
  return span;
}

/** In `offset 5m * 2` the product is of the series. Only after a parenthesis or a second sign is it of the duration. */
function readOffset(scanner: Scanner): Span {
  if (scanner.is("(")) return readSpan(scanner, 1, 0);
  const isNegative = scanner.take("-");
  const isSigned = isNegative || scanner.take("+");
  const isSignedTwice = isSigned && (scanner.is("-") || scanner.is("+"));
  const size = isSignedTwice ? readSpan(scanner, POWER, 0) : readTerm(scanner, 0);
  const span = isNegative ? negated(size) : size;
  return isSignedTwice ? readSpan(scanner, 1, 0, span) : span;
}

function readTime(scanner: Scanner): number | string {
  const { key, at } = scanner;
  if (scanner.take("start") || scanner.take("end")) {
    scanner.expect("(");
    scanner.expect(")");
    return key;
  }
  const time = readSigned(scanner, "a Unix time, `start()` or `end()`");
  if (!(Math.abs(time) < 2 ** 63)) scanner.error(at, "The time after `@` is out of range. Write seconds since 1970.");
  return time;
}

export function readSigned(scanner: Scanner, wanted: string): number {
  if (scanner.take("-")) return -scanner.number(wanted);
  scanner.take("+");
  return scanner.number(wanted);
}

function readSpan(scanner: Scanner, weakest: number, depth: number, first = readTerm(scanner, depth)): Span {
  for (let span = first; ; ) {
    const { key, at } = scanner;
    const precedence = ARITHMETIC.includes(key) ? (PRECEDENCE.get(key) ?? 0) : 0;
    if (precedence < weakest) return span;
    noteArithmetic(scanner);
    scanner.next();
    const right = readSpan(scanner, Math.min(precedence + 1, POWER), depth + 1);
    if (right === 0 && (key === "/" || key === "%"))
      scanner.error(at, "This duration is divided by 0. Change the divisor.");
    span = `(${span} ${key} ${right})`;
  }
}

function readTerm(scanner: Scanner, depth: number): Span {
  const { key, at } = scanner;
  limitDepth(depth, at);
  if (scanner.take("-")) return negated(readSpan(scanner, POWER, depth + 1));
  if (scanner.take("+")) return readSpan(scanner, POWER, depth + 1);
  // Before `min_of` and `max_of`, the experiment had `min` and `max`.
  const count = key === "(" ? 1 : key === "step" || key === "range" ? 0 : /^(min|max)(_of)?$/.test(key) ? 2 : undefined;
  if (count === undefined) {
    const seconds = scanner.number(DURATION);
    if (seconds > LONGEST)
      scanner.error(at, "This duration is over 292 years, which Prometheus cannot count. Shorten it.");
    return seconds;
  }
  noteArithmetic(scanner);
  if (key !== "(") scanner.next();
  scanner.expect("(");
  const spans = count > 0 ? [readSpan(scanner, 1, depth + 1)] : [];
  if (count > 1) {
    scanner.expect(",");
    spans.push(readSpan(scanner, 1, depth + 1));
  }
  scanner.close(")", at);
  return key === "(" ? `${spans[0]}` : `${key}(${spans})`;
}

function negated(span: Span): Span {
  return typeof span === "number" ? -span : `(-${span})`;
}

function noteArithmetic(scanner: Scanner): void {
  const message = "Arithmetic on durations needs Prometheus 3.14, or 3.4 with `--enable-feature=promql-duration-expr`.";
  scanner.dependsOnVersion(scanner.at, `${message} For any other server, write the result.`);
}
