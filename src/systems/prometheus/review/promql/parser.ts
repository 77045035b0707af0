import { AGGREGATIONS } from "./functions.ts";
import { POWER, PRECEDENCE } from "./operators.ts";
import { limitDepth, quoted } from "./problem.ts";
import type { Scanner } from "./scanner.ts";
import { checkNarrows, readClause, readSelection } from "./selector.ts";
import { readSigned, readTiming } from "./timing.ts";
import type { Aggregation, Binary, Call, Clause, Modifiers, Selector, Tree } from "./tree.ts";
import { checkBinary, checkCall, expectValue } from "./types.ts";

const OPERAND = "a metric, a number or a function";
/** All other keywords can also name a metric. */
const RESERVED = new Set(["atan2", "bool", "on", "ignoring", "group_left", "group_right"]);

/** Builds the tree, and checks each node as it is made: a long chain of operators is too deep for a second pass. */
export class Parser {
  readonly selectors: Selector[] = [];
  /** Those that need not narrow: the second argument of `info`. */
  private readonly filters = new Set<Selector>();
  private readonly scanner: Scanner;
  private depth = 0;
  private absences = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  parse(): Tree {
    const scanner: Scanner = this.scanner;
    scanner.next();
    const tree = this.expression(1);
    if (scanner.is(")")) scanner.unexpected("", "It closes nothing: remove it, or add the `(` that is missing.");
    if (scanner.kind !== "end") scanner.unexpected("an operator");
    for (const selector of this.selectors) if (!this.filters.has(selector)) checkNarrows(scanner, selector);
    expectValue(scanner, tree, () => "A rule");
    return tree;
  }

  private expression(weakest: number): Tree {
    const scanner: Scanner = this.scanner;
    limitDepth(++this.depth, scanner.at);
    let tree = scanner.is("-") || scanner.is("+") ? this.signed() : readTiming(scanner, this.operand());
    for (;;) {
      const { key: operator, at: operatorAt } = scanner;
      if (operator === "=") scanner.unexpected("", "To compare, write `==`.");
      if (operator === "by" || operator === "without")
        scanner.unexpected("", "It belongs, once, to an aggregation such as `sum`.");
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < weakest) break;
      scanner.next();
      const modifiers = readModifiers(scanner);
      const operands: Binary["operands"] = [tree, this.expression(Math.min(precedence + 1, POWER))];
      tree = { kind: "binary", at: tree.at, type: undefined, operator, operatorAt, modifiers, operands };
      checkBinary(scanner, tree);
    }
    this.depth--;
    return tree;
  }

  private signed(): Tree {
    const { at } = this.scanner;
    const operator = this.scanner.next();
    const operand = this.expression(POWER);
    if (operand.kind === "number") return { ...operand, at, value: operator === "-" ? -operand.value : operand.value };
    expectValue(this.scanner, operand, () => quoted(operator));
    const type = operand.type === "scalar" || operand.type === "vector" ? operand.type : undefined;
    return { kind: "sign", at, type, operator, operands: [operand] };
  }

  private operand(): Tree {
    const scanner: Scanner = this.scanner;
    const { at, kind, key } = scanner;
    if (scanner.isNumber()) return { kind: "number", at, type: "scalar", value: scanner.number(OPERAND) };
    if (kind === "string") return { kind: "string", at, type: "string", value: scanner.string() };
    if (scanner.take("(")) {
      const tree = this.expression(1);
      scanner.close(")", at, "an operator");
      tree.isInParentheses = true;
      return tree;
    }
    if (key !== "{" && (kind !== "word" || RESERVED.has(key))) scanner.unexpected(OPERAND);
    const name = key === "{" ? undefined : scanner.next();
    if (AGGREGATIONS.has(key) && (scanner.is("(") || scanner.is("by") || scanner.is("without"))) {
      return this.aggregation(key, at);
    }
    if (name && scanner.is("(")) return this.call(name, at);
    const selection = readSelection(scanner, at, name);
    if (this.absences > 0) selection.selector.expectsNone = true;
    this.selectors.push(selection.selector);
    return selection;
  }

  private aggregation(name: string, at: number): Tree {
    const before = readGrouping(this.scanner);
    const operands = this.arguments();
    const grouping = before ?? readGrouping(this.scanner);
    const aggregation: Aggregation = { kind: "aggregation", at, type: undefined, name, grouping, operands };
    checkCall(this.scanner, aggregation);
    return aggregation;
  }

  private call(name: string, at: number): Tree {
    const absence = Number(name === "absent" || name === "absent_over_time");
    this.absences += absence;
    const call: Call = { kind: "call", at, type: undefined, name, operands: this.arguments() };
    this.absences -= absence;
    if (name === "info" && call.operands[1]?.kind === "selection") this.filters.add(call.operands[1].selector);
    checkCall(this.scanner, call);
    return call;
  }

  private arguments(): Tree[] {
    const { at } = this.scanner;
    this.scanner.expect("(");
    const operands: Tree[] = [];
    if (!this.scanner.is(")")) {
      do operands.push(this.expression(1));
      while (this.scanner.take(","));
    }
    this.scanner.close(")", at, "an operator, `,`");
    return operands;
  }
}

function readGrouping(scanner: Scanner): Clause | undefined {
  return scanner.is("by") || scanner.is("without") ? readClause(scanner) : undefined;
}

function readModifiers(scanner: Scanner): Modifiers {
  const modifiers: Modifiers = {};
  if (scanner.take("bool")) modifiers.bool = true;
  if (scanner.is("on") || scanner.is("ignoring")) modifiers.matching = readClause(scanner);
  if (scanner.is("group_left") || scanner.is("group_right")) {
    if (!modifiers.matching) scanner.unexpected("", "Put `on (…)` or `ignoring (…)` before it.");
    modifiers.group = readClause(scanner, true);
  }
  while (scanner.key.startsWith("fill") && scanner.isCall()) {
    const { left, right } = modifiers.fill ?? {};
    const fillsLeft = scanner.is("fill") || scanner.is("fill_left");
    const fillsRight = scanner.is("fill") || scanner.is("fill_right");
    if (!(fillsLeft || fillsRight) || (fillsLeft && left !== undefined) || (fillsRight && right !== undefined)) break;
    scanner.next();
    scanner.expect("(");
    const value = readSigned(scanner, "a number");
    scanner.expect(")");
    modifiers.fill = { left: fillsLeft ? value : left, right: fillsRight ? value : right };
  }
  return modifiers;
}
