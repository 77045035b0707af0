// Random programs that use the whole grammar. They always parse, and few of them have the right types.
import fc from "fast-check";

export const PRELUDE = `type Item = { id: Int, tag: String }
in n: Int
in s: String
in b: Boolean
in item: Item
in items: List<Item>
in maybe: Optional<Int>
in either: Item | { fault: String } | Int
`;

const pick = fc.constantFrom;
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const spaced = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? pick(part) : part))).map((texts) => texts.join(" "));
const commas = (item, minLength) => few(item, minLength).map((items) => items.join(" , "));

const INPUTS = ["n", "s", "b", "item", "items", "maybe", "either"];
const LITERALS = ["0", "-7", "1.50", "true", '""', '"a # \\" \\${b} $ \\\\"', '"two\nlines"'];
const OPTIONS = ["retry: 2", "timeout: 60000ms", "lazy", "throttle: 5/1s", 'cache_backend: "a"', "priority: -1"];
const OPERATORS = ["+", "-", "*", "/", "and", "or", "??"];
const field = pick("id", "tag", "fault");

/** `variables` are in scope besides the inputs. */
export function expressions(variables = []) {
  return fc.letrec((tie) => {
    const inner = tie("expression");
    const operand = fc.oneof(tie("leaf"), spaced("(", inner, ")"));
    const call = spaced(pick("Score(", "Rank(", "ml.Embed("), commas(inner), ")");
    const option = fc.oneof(pick(...OPTIONS), spaced("fallback:", operand));
    const pattern = fc.oneof(pick("_", "is Int", "is String"), spaced("{", commas(field, 1), "}"));
    const result = fc.oneof(inner, field);
    return {
      leaf: pick(...INPUTS, ...variables, ...variables, ...LITERALS),
      expression: fc.oneof(
        { maxDepth: 3, depthIdentifier: "expression" },
        { arbitrary: tie("leaf"), weight: 6 },
        call,
        spaced("(", call, "with", commas(option, 1), ")"),
        spaced("filter(", inner, ", (x) =>", fc.oneof(inner, spaced("x >", operand)), ")"),
        spaced(operand, pick(...OPERATORS), operand, pick(...OPERATORS), operand),
        spaced(operand, pick(...OPERATORS, "when", "==", "!=", "<", ">="), operand),
        spaced("not", operand),
        spaced(operand, fc.oneof(spaced(".", field), spaced("[", commas(field, 1), "]"), spaced("{", field, "}"))),
        spaced("[", commas(inner), "]"),
        spaced("{", commas(spaced(field, ":", inner)), "}"),
        inner.map((text) => `"\${${text}}!"`),
        spaced("if (", inner, ")", inner, "else", inner),
        spaced("branch {", inner, "->", inner, ", otherwise ->", inner, "}"),
        spaced("match", operand, "{", commas(spaced(pattern, "->", result), 1), "}"),
      ),
    };
  }).expression;
}

export const programs = fc
  .tuple(expressions(), expressions(["v1"]), expressions(["v1", "v2"]))
  .map(([first, second, third]) => `${PRELUDE}v1 = ${first}\nv2 = ${second}\nresult = ${third}\nout result\n`);

/** Calls that compile: a function's full name, and its arguments. */
const CALLS = [
  ["shop.risk.Grade", "n", "items.tag"],
  ["shop.risk.Describe", "item"],
  ["shop.risk.Key", "item"],
  ["shop.stock.Grade", "n"],
  ["shop.stock.Find", "n", "maybe"],
  ["shop.stock.Check", "s"],
  ["shop.stock.Count", "items"],
  ["shop.stock.Now"],
  ["FraudScore", "s"],
  ["Repeat", "s", "n"],
  ["Quote", "n"],
  ["Survey", "item"],
  ["stdlib.math.max", "n", "1"],
  ["stdlib.math.round", "1.5"],
  ["stdlib.string.join", "items.tag", "s"],
  ["stdlib.list.list-sum", "items.id"],
  ["stdlib.collection.filter", "items.id", "(x) => x > 1"],
  ["stdlib.collection.map", "items.id", "(x) => x"],
];
const IMPORTS = [
  "use shop.risk",
  "use shop.stock",
  "use shop.risk as k",
  "use shop.stock as k",
  "use shop",
  "use shop.riks",
  "use stdlib.math",
];
const VALUES = [
  ...INPUTS,
  ...["1", "1.5", '"a"', "[]", "[s]", "[n, s]", "items.id", "items.tag", "{}", "{ id: 1 }", "{ id: s }", "item[id]"],
  ...[
    "(item + { more: 1 })",
    "(n when b)",
    "(item when b)",
    "(if (b) n else s)",
    "(if (b) item else n)",
    "[{ id: 1, x: 2 }]",
  ],
];
const LAMBDAS = [
  "(x) => x",
  "(x) => x > 1",
  "(x: Int) => x * 2",
  "(x: String) => true",
  "(x, y) => true",
  "(x) => x.id",
];
const USES = [
  ".grade",
  ".id",
  "[id]",
  " + 1",
  " > 1",
  " ?? item",
  " + item",
  " with fallback: 1",
  " with fallback: item",
];

const mostly = (usual, ...others) => fc.oneof({ arbitrary: pick(usual), weight: 4 * others.length }, ...others);

function mutantOf([name, ...given], other) {
  const short = name.split(".").at(-1);
  const callee = fc.oneof(mostly(name, pick(`k.${short}`, `shop.${short}`, `stdlib.${short}`)), pick(name, short));
  const kept = fc.tuple(...given.map((argument) => fc.oneof(pick(argument), other)));
  const edit = mostly(
    (all) => all,
    pick(
      (all) => all.slice(1),
      (all) => [...all, "b"],
      (all) => all.toReversed(),
    ),
  );
  return fc.tuple(callee, kept, edit).map(([text, all, edited]) => `${text}(${edited(all).join(", ")})`);
}

const mutants = (other) => fc.oneof(...CALLS.map((call) => mutantOf(call, other)));
const value = pick(...VALUES, ...LAMBDAS);

/** Lines that call the standard library and the functions of listings.js, with faults in names, counts and types. */
export const calls = spaced(
  mostly(
    "",
    few(pick(...IMPORTS)).map((lines) => lines.join("\n")),
  ),
  "\nr =",
  mutants(fc.oneof(value, mutants(value))),
  fc.oneof(pick(""), mostly("", pick(...USES)), pick(...USES)),
);

const SCRAPS = [...'(){}[]<>,.:"\\$#@=-+|?\n 0_é', "${", "->", "=>", " with ", " or", "out ", "in ", "type ", "if "];
const edit = fc.tuple(fc.nat(), fc.nat(6), pick("", ...SCRAPS));

/** The texts, each with a few characters cut out or put in. */
export function mutated(texts) {
  return fc.tuple(texts, few(edit, 1)).map(([text, edits]) =>
    edits.reduce((now, [place, cut, scrap]) => {
      const at = place % (now.length + 1);
      return now.slice(0, at) + scrap + now.slice(at + cut);
    }, text),
  );
}
