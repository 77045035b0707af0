import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { FUNCTIONS } from "../../../src/systems/prometheus/review/promql/functions.ts";
import { isLogQL, readExpression } from "../../../src/systems/prometheus/review/promql/index.ts";
import { patternMatches, patternProblem } from "../../../src/systems/prometheus/review/promql/pattern.ts";
import { FAILING, INVALID, INVALID_PATTERNS, VALID, VALID_PATTERNS } from "./promql-cases.js";

const problemsOf = (text) => readExpression(text).problems;
const warning = (rule, part) => ({
  severity: "warning",
  rule: `prometheus/${rule}`,
  message: expect.stringContaining(part),
});

test("each function of Prometheus's own grammar is known", () => {
  const file = new URL("../../../node_modules/@prometheus-io/lezer-promql/src/promql.grammar", import.meta.url);
  const names = fs.readFileSync(file, "utf8").match(/(?<=condFn<")\w+/g);
  expect(names).toContain("rate");
  expect(names.filter((name) => !FUNCTIONS.has(name))).toEqual([]);
});

describe("problems", () => {
  test.each([...VALID, '{"loaves.sold", "shelf.name"="top"}', 'sum by ("a.b") (rate(a[90])) > 1_000 + 1h'])(
    "none in %j",
    (text) => {
      expect(problemsOf(text)).toEqual([]);
    },
  );

  test.each([...INVALID, ...FAILING])("one error in %j", (text, place, part) => {
    const at = text.indexOf(place);
    expect(problemsOf(text)).toEqual([
      { at, severity: "error", rule: "prometheus/promql", message: expect.stringContaining(part) },
    ]);
  });

  test("mistakes that have nothing to do with each other are all found, in order", () => {
    expect(problemsOf("{} + rate(b) + nosuch(c) / 2").map(({ at }) => at)).toEqual([0, 10, 15]);
  });

  test.each([
    ["holt_winters(a[1h], 0.5, 0.5)", "double_exponential_smoothing"],
    ["limitk(2, a) + limitk(3, a)", "promql-experimental-functions"],
    ['info(a, {version=~".*"})', "promql-experimental-functions"],
    ["rate(a[5m * 2 + max_of(step(), 1s)])", "promql-duration-expr"],
    ["rate(a[5m] anchored)", "promql-extended-range-selectors"],
    ["a + fill_left(0) fill_right(-1) b", "promql-binop-fill-modifiers"],
    ["xrate(a[5m])", "Thanos"],
    ["rate(a @ end() [5m])", "Put it first"],
    ['a{b=~"c)|(d"}', "Prometheus 3 refuses"],
  ])("%j depends on the server", (text, part) => {
    expect(problemsOf(text)).toMatchObject([warning("version-dependent", part)]);
  });

  test.each([
    ['a{b="c",b="d"}', '`b=~"c|d"`'],
    ['a{b="c.*"}', "write `=~`"],
    ['a{b!=".+"}', "write `!~`"],
  ])("%j is suspect", (text, part) => {
    expect(problemsOf(text)).toMatchObject([warning("suspect-query", part)]);
  });

  test.each(['a{b!="c",b!="d"}', 'a{b="c",b="c"}', 'a{route="/api/.*"}'])("%j is not suspect", (text) => {
    expect(problemsOf(text)).toEqual([]);
  });

  test("what is too deep to follow is said to be unchecked, and a long chain is read", () => {
    const deep = readExpression(`${"(".repeat(20_000)}a${")".repeat(20_000)}`);
    expect(deep).toMatchObject({ problems: [warning("promql", "not checked")], meaning: undefined });
    const long = readExpression(Array(20_000).fill("sum(a)").join(" or "));
    expect([long.problems, typeof long.meaning, long.dropperOf("b")]).toEqual([[], "string", "sum"]);
  });
});

test("selectors have their metric, matchers and places", () => {
  expect(readExpression('a{b=~"\\x63"} or absent({"d"}) or {__name__=~"e"}').selectors).toEqual([
    { at: 0, metric: "a", matchers: [{ label: "b", operator: "=~", value: "c", at: 2 }] },
    { at: 23, metric: "d", matchers: [{ label: "__name__", operator: "=", value: "d", at: 24 }], expectsNone: true },
    { at: 33, matchers: [{ label: "__name__", operator: "=~", value: "e", at: 34 }] },
  ]);
});

describe("meaning", () => {
  test.each([
    ["sum(a) by (c, b)", "SUM BY (b,c,) (\n a # all\n)"],
    ["sum by () (a)", "sum(a)"],
    ["a{b='é',c=~`\\d`}", '{c=~"\\\\d",b="\\xc3\\xa9",__name__="a",}'],
    ["rate(a[300s] offset 1h @ 5) > 0.50", "(rate((a[5m] @ 5.0 offset 60m))) > (.5)"],
    ["a + b * c", "a + (b * c)"],
    ["a ^ b ^ c", "a ^ (b ^ c)"],
    ["-2 ^ a", "-(2 ^ a)"],
    ["a + b offset 1h", "a + (b offset 1h)"],
    ["a offset 1m * 2", "(a offset 1m) * 2"],
    ["010", "8"],
  ])("%j is %j", (one, other) => {
    expect(readExpression(one).meaning).toBe(readExpression(other).meaning ?? "no meaning");
  });

  test("all of these differ", () => {
    const texts = [
      ...[
        "a - b - c",
        "a - (b - c)",
        "a or b and c",
        "(a or b) and c",
        "-2 ^ a",
        "(-2) ^ a",
        "a + b[5m:]",
        "(a + b)[5m:]",
      ],
      ...[
        "a",
        "A",
        "a offset 1m",
        "a offset -1m",
        "a @ 0",
        "a @ start()",
        "a[1m]",
        "a[1m:]",
        "a[1m:1m]",
        "a[1m] smoothed",
      ],
      ...["a > b", "a > bool b", "a > on () b", "a > ignoring () group_left b", "a > ignoring () group_right b"],
      ...[
        "a > fill(0) b",
        "a > fill_left(0) b",
        "sum(a)",
        "sum without () (a)",
        'sum by ("b,c") (a)',
        "sum by (b,c) (a)",
      ],
      ...[
        "0",
        "-0",
        "inf",
        "-inf",
        "nan",
        "10",
        "010",
        '"10"',
        'a{b="\\xfe"}',
        'a{b="\\xff"}',
        'a{b="ÿ"}',
        'a{b=~"ÿ"}',
      ],
      ...['absent(a{b="c",b=~"c"})', 'absent(a{b=~"c",b="c"})', "a[1m - 2s - 1s]", "a[1m - (2s - 1s)]"],
    ];
    const meanings = texts.map((text) => readExpression(text).meaning);
    expect(texts.filter((_, index) => !meanings[index] || meanings.indexOf(meanings[index]) < index)).toEqual([]);
  });
});

test.each([
  ["sum by (shelf) (a) > 9", "sum by (shelf)"],
  ["1 - max by (oven) (abs(sum without (oven) (a)))", "sum without (oven)"],
  ["topk by (oven) (1, count(a))", "count"],
  ["a / on (shelf) b", "on (shelf)"],
  ["a / ignoring (oven) b", "ignoring (oven)"],
  ["a * on () group_left (oven) sum(b)", "sum"],
  ["a * on () group_right sum(b)", "sum"],
  ["sum(a) and b", "sum"],
  ["sum(a) or vector(0)", "sum"],
  ['absent(a{oven=~"x"})', "absent"],
  ["a", undefined],
  ["sum by (oven) (a)", undefined],
  ["topk by (shelf) (1, a)", undefined],
  ["sum(a) or b", undefined],
  ["a unless on (shelf) b", undefined],
  ["a * on () group_left sum(b)", undefined],
  ["sum(a) * on () group_left (oven) b", undefined],
  ['label_replace(sum(a), "oven", "x", "", "")', undefined],
  ['count_values("oven", a)', undefined],
  ['absent(a{oven="x"})', undefined],
  ["info(sum(a))", undefined],
  ["nosuch(sum(a))", undefined],
  ["sum(a", undefined],
])("in %j, the label oven is dropped by %s", (text, dropper) => {
  expect(readExpression(text).dropperOf("oven")).toBe(dropper);
});

describe("LogQL", () => {
  test.each([
    'sum(rate({app="till"} |= "jam" [5m])) > 0',
    'count_over_time({app="till"} != `ok` [5m])',
    'rate({app="till"}[5m] |~ "a")',
    'sum_over_time(\n  # sold\n  {app="till"}\n  | logfmt | unwrap loaves [1h])',
    'rate({app="till"} | level="error" [5m])',
    'bytes_rate({app="till"}[5m])',
    'rate({app="till"} | status >= 500 [5m])',
  ])("%j is", (text) => expect(isLogQL(text)).toBe(true));

  test("PromQL is not, with or without a slip", () => {
    const slips = ['up{a="b"} != "1"', '{__name__="up"} != "1"', '{a="b"} || c', '{a="} |= \\""}', '{a="b"} # |= "c"'];
    expect([...VALID, ...INVALID.map(([text]) => text), ...slips].filter(isLogQL)).toEqual([]);
  });
});

describe("patterns", () => {
  test.each([...VALID_PATTERNS, "a)|(b"])("%j is valid", (pattern) => expect(patternProblem(pattern)).toBeUndefined());

  test.each([...INVALID_PATTERNS, ["a\\", "ends in a backslash"]])("%j is not", (pattern, part) => {
    expect(patternProblem(pattern)).toContain(part);
  });

  test.each([
    ["oven|till", "till", true],
    ["oven|till", "tills", false],
    ["(?i)OVEN-\\d{1,2}", "oven-12", true],
    ["((?i)o)VEN", "oven", false],
    ["[^[:upper:]\\d]+\\b", "oven", true],
    [".", "🍞", true],
    ["\\Qa.\\E+", "a..", true],
    ["(a*)*b", "a".repeat(60), false],
    ["(((a*)*)*){900}b", "a".repeat(900), undefined],
    [".*", "a\nb", undefined],
    ["(", "(", undefined],
  ])("%j on %j gives %s", (pattern, text, result) => expect(patternMatches(pattern, text)).toBe(result));
});
