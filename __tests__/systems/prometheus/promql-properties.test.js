import fc from "fast-check";
import { expect, test } from "vitest";
import { isLogQL, readExpression } from "../../../src/systems/prometheus/review/promql/index.ts";
import { patternMatches, patternProblem } from "../../../src/systems/prometheus/review/promql/pattern.ts";
import { INVALID, VALID } from "./promql-cases.js";

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 20_26, numRuns: 400 });
const one = fc.constantFrom;

const BINDING = { or: 1, and: 2, unless: 2, ">": 3, "==": 3, "+": 4, "-": 4, "*": 5, "/": 5, atan2: 5, "^": 6 };
const labels = fc.subarray(["by", "oven", "shelf"]);
const selector = fc.record({ metric: one("a", "b:c"), labels, minutes: one(0, 5, 60) });
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    selector,
    fc.record({ operator: one(...Object.keys(BINDING)), left: tie("tree"), right: tie("tree") }),
    fc.record({ operator: one(...Object.keys(BINDING)), left: tie("tree"), right: tie("tree") }),
    fc.record({ aggregation: one("sum", "max"), labels, of: tie("tree") }),
    fc.record({ call: one("abs", "ceil"), of: tie("tree") }),
  ),
}));

/** One spelling of the tree, chosen by a stream of coins, with only those parentheses that it needs or the coins add. */
function spell(node, coins, weakest = 0) {
  const or = (plain, other) => (coins.next().value ? other : plain);
  const listed = (items) => or(items, items.toReversed()).join(",") + (items.length > 0 ? or("", ",") : "");
  const binding = BINDING[node.operator] ?? 7;
  let text;
  if (node.operator) {
    const isPower = Number(node.operator === "^");
    const operator = or(node.operator, node.operator.toUpperCase());
    text = `${spell(node.left, coins, binding + isPower)} ${operator}${or(" ", " # )\n")}${spell(node.right, coins, binding + 1 - isPower)}`;
  } else if (node.aggregation) {
    const [by, body] = [` ${or("by", "BY")} (${listed(node.labels)})`, `(${spell(node.of, coins)})`];
    text = node.aggregation + or(by + body, body + by);
  } else if (node.call) text = `${node.call}(${spell(node.of, coins)})`;
  else {
    const matchers = listed(node.labels.map((label) => `${label}=${or('"x"', or("`x`", "'\\x78'"))}`));
    text = `${node.metric}{${matchers}}${node.minutes ? ` offset ${or(`${node.minutes}m`, `${node.minutes * 60}s`)}` : ""}`;
  }
  return binding < weakest ? `(${text})` : or(text, or(text, `( ${text}\n)`));
}

const coins = fc.infiniteStream(fc.boolean());

test("each spelling of a tree is valid, and has the one meaning", () => {
  holds(tree, coins, (node, stream) => {
    const [first, second] = [spell(node, stream), spell(node, stream)];
    expect([readExpression(first).problems, isLogQL(first)]).toEqual([[], false]);
    expect(readExpression(first).meaning).toBe(readExpression(second).meaning);
  });
});

test("no two trees share a meaning", () => {
  const trees = new Map();
  holds(
    tree,
    tree,
    tree,
    one(...Object.keys(BINDING)),
    one(...Object.keys(BINDING)),
    coins,
    (a, b, c, p, q, stream) => {
      const leaningLeft = { operator: q, left: { operator: p, left: a, right: b }, right: c };
      const leaningRight = { operator: p, left: a, right: { operator: q, left: b, right: c } };
      for (const node of [a, b, c, leaningLeft, leaningRight]) {
        const { meaning } = readExpression(spell(node, stream));
        expect(node).toEqual(trees.get(meaning) ?? node);
        trees.set(meaning, node);
      }
    },
  );
});

test("any text is read, with offsets inside it and one problem if it does not parse", () => {
  const known = one(...VALID, ...INVALID.map(([text]) => text));
  holds(
    known,
    known,
    fc.nat(40),
    fc.nat(40),
    fc.string({ unit: "binary", maxLength: 1 }),
    (a, b, end, start, between) => {
      const text = a.slice(0, end) + between + b.slice(start);
      const { problems, selectors, meaning } = readExpression(text);
      expect([...problems, ...selectors].filter(({ at }) => !(at >= 0 && at <= text.length))).toEqual([]);
      if (meaning === undefined) expect(problems).toHaveLength(1);
    },
  );
});

test("patterns match as JavaScript's do, where the two languages are the same", () => {
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 3 },
      one("a", "b", ".", "[^a]", "\\w", "^", "$", "\\b", ""),
      fc.tuple(tie("pattern"), one("", "|"), tie("pattern")).map((parts) => parts.join("")),
      fc.tuple(tie("pattern"), one("*", "+", "?", "{2}", "{1,3}", "{2,}?")).map(([body, count]) => `(${body})${count}`),
    ),
  }));
  holds(pattern, fc.string({ unit: one("a", "b", "-"), maxLength: 4 }), (source, text) => {
    expect(patternMatches(source, text)).toBe(new RegExp(`^(?:${source})$`).test(text));
  });
});

test("a pattern with a problem matches nothing for sure", () => {
  holds(fc.string({ unit: one(..."a1()[]{}\\|*?^-:,PQpx<>") }), (source) => {
    if (patternProblem(source)) expect(patternMatches(source, "a")).toBeUndefined();
  });
});
