import { describe, expect, test } from "vitest";
import { Project } from "../../support/project.js";
import { fieldsOf, planEdits } from "../../support/review.js";

const BASE = `type Order = { id: String, cents: Int }
in order: Order
in tags: List<String>
limit = 100
risk = Score(order.id, limit) with retry: 2, timeout: 60s
kept = filter(Prices(order), (price) => price > limit)
verdict = if (risk > 50) "hold" else "ship"
out verdict
out kept
`;

async function plan(before, after) {
  const report = await planEdits({ "a.cst": before }, { "a.cst": after });
  expect(report.findings.filter(({ severity }) => severity === "error")).toEqual([]);
  return report;
}

function edit(from, to) {
  expect(BASE).toContain(from);
  return plan(BASE, BASE.replaceAll(from, to));
}

test.each([
  ["comments and line endings", "\n", " # note\r\n\r\n"],
  ["a variable's name", "risk", "danger"],
  ["a lambda's parameter", "price", "p"],
  ["an alias's name", "Order", "Purchase"],
  ["the order of fields", "id: String, cents: Int", "cents: Int, id: String"],
  ["the order of inputs", "in order: Order\nin tags: List<String>", "in tags: List<String>\nin order: Order"],
  ["the order of outputs", "out verdict\nout kept", "out kept\nout verdict"],
  ["the order of options", "retry: 2, timeout: 60s", "timeout: 60s, retry: 2"],
  ["a duration's unit", "60s", "1min"],
  ["a default spelled out", "60s", "60s, lazy: false"],
  ["parentheses", "risk > 50", "((risk) > (50))"],
  ["a call given a variable", "kept = filter(Prices(order),", "all = Prices(order)\nkept = filter(all,"],
])("%s is no change", async (_, from, to) => {
  expect((await edit(from, to)).changes).toEqual([]);
});

test.each([
  ["retry: 2", "retry: 3", ["modified steps[Score].retry: 2 -> 3"]],
  [", timeout: 60s", "", ["removed steps[Score].timeout: 1min ->"]],
  ["60s", "60s, fallback: 0", ["added steps[Score].fallback:  -> 0"]],
  ["order.id, limit", "limit, order.id", ["modified steps[Score].call: Score(order.id, 100) -> Score(100, order.id)"]],
  [
    '"hold"',
    '"wait"',
    ['modified outputs[verdict].from: if (<Score> > 50) "hold" else "ship" -> if (<Score> > 50) "wait" else "ship"'],
  ],
  [
    "price > limit",
    "price >= limit",
    ["modified steps[filter].call: filter(<Prices>, ($1) => $1 > 100) -> filter(<Prices>, ($1) => $1 >= 100)"],
  ],
  ["out kept", "out kept\nAudit = Log(order)", ["added steps[Log]:  -> name: Log\ncall: Log(order)"]],
  ["out kept", "out kept\nspare = 7", ['added steps[value]:  -> name: value\nfrom: "7"']],
  ["out kept", "out kept\nout risk", ["added outputs[risk]:  -> name: risk\nfrom: <Score>"]],
  ["in tags", '@example(["a"])\nin tags', ['added inputs[tags].example:  -> ["a"]']],
  ["in tags: List<String>\n", "", ["removed inputs[tags]: name: tags\ntype: List<String> ->"]],
  ["List<", "Candidates<", ["modified inputs[tags].type: List<String> -> Candidates<String>"]],
])("%j to %j is shown, and breaks nobody", async (from, to, fields) => {
  const report = await edit(from, to);
  expect([fieldsOf(report), report.changes[0].breaking, report.changes[0].effect]).toEqual([fields, false, "reload"]);
});

test.each([
  ["limit = 100", "in limit: Int", "Callers must now send the input `limit`."],
  ["limit = 100", "limit = 100\nin hint: Optional<Int>", "Callers must now send the input `hint`."],
  ["out kept\n", "", "The output `kept` is gone."],
  ["verdict", "decision", "The output `verdict` is gone."],
  ["cents: Int", "cents: Float", "The input `order` has another type: `order.cents` was `Int` and is `Float`."],
  ["cents", "pence", "The input `order` has another type: `order.cents` is gone and `order.pence` is new."],
  ["List<String>", "List<Int>", "The input `tags` has another type: `tags` was `List<String>` and is `List<Int>`."],
  ['"hold" else "ship"', "1 else 0", "The output `verdict` has another type: `verdict` was `String` and is `Int`."],
])("%j to %j breaks callers", async (from, to, reason) => {
  expect((await edit(from, to)).changes).toMatchObject([{ breaking: true, breaks: [reason] }]);
});

test("an output whose type is a module's says that it was not compared", async () => {
  const { changes } = await plan("in x: Int\ny = A(x)\nout y", "in x: Int\ny = B(x)\nout y");
  expect(changes).toMatchObject([{ breaking: false, notes: [expect.stringContaining("was not compared")] }]);
});

test.each([
  ["one call used twice, and two calls", "t = F(x)\ny = [t, t]", "y = [F(x), F(x)]"],
  ["how operators group", "t = x - 1\ny = 9 - t", "y = 9 - x - 1"],
  ["an input, and a parameter of its name", "t = x\ny = map(F(), (x) => t)", "y = map(F(), (x) => x)"],
  ["an input, and a field of its name", "t = x\ny = match F() { { x } -> t }", "y = match F() { { x } -> x }"],
  [
    "what an alias in a pattern means",
    "type T = Int\ny = match F() { is T -> 1 }",
    "type T = {}\ny = match F() { is T -> 1 }",
  ],
  ["what a namespace's alias means", "use a as m\ny = m.F(x)", "use b as m\ny = m.F(x)"],
  ["which namespace is open", "use a\ny = F(x)", "use b\ny = F(x)"],
  ["an interpolation, and its text", 'y = "${x}"', 'y = "\\${x}"'],
  ["integers beyond a double", "y = 9007199254740993", "y = 9007199254740992"],
  ["the last value of an output", "y = 1\nout y\ny = 2", "y = 1\nout y\ny = 3"],
  ["a connector's property", 'y = 1\n@sink("s3", bucket: "a")\nout x', 'y = 1\n@sink("s3", bucket: "b")\nout x'],
])("%s differ", async (_, before, after) => {
  const { changes } = await plan(`in x: Int\n${before}\nout y`, `in x: Int\n${after}\nout y`);
  expect(changes).toHaveLength(1);
});

test("calls to one module are named by the output that they feed, in any order of declaration", async () => {
  const report = await plan(
    "in x: Int\na = F(F(x))\nb = F(1)\nout a\nout b",
    "in x: Int\nb = F(2)\na = F(F(x))\nout b\nout a",
  );
  expect(fieldsOf(report)).toEqual(["modified steps[F for b].call: F(1) -> F(2)"]);
});

test("a long type gets a line diff", async () => {
  const typed = (type) =>
    `in x: { customer: String, country: String, currency: String, amount: ${type} }\ny = 1\nout y`;
  const { changes } = await plan(typed("Int"), typed("Float"));
  expect(changes[0].fields[0].lines.filter((line) => /^[-+]/.test(line))).toEqual([
    "-  amount: Int,",
    "+  amount: Float,",
  ]);
});

describe("secrets", () => {
  test.each([
    ['password = "SECRET"\ny = Connect(password)'],
    ['y = Connect({ apiKey: "SECRET" })'],
    ['y = Connect("postgres://app:SECRET@db/app")'],
    ['@example("SECRET")\nin token: String\ny = 1'],
    ['@source("kafka", password: "SECRET")\nin events: String\ny = 1'],
  ])("%j shows its change but not its value", async (lines) => {
    const report = await plan(
      `${lines.replace("SECRET", "hunter2")}\nout y`,
      `${lines.replace("SECRET", "hunter3")}\nout y`,
    );
    expect(report.changes).toHaveLength(1);
    expect(JSON.stringify(report)).not.toContain("hunter");
  });

  test("the type of an input named like one is no secret", async () => {
    const report = await plan("in token: String\ny = 1\nout y", "in token: Int\ny = 1\nout y");
    expect(fieldsOf(report)).toEqual(["modified inputs[token].type: String -> Int"]);
  });
});

test("the command line plans a change to the example", async () => {
  const project = Project.fromExample("constellation");
  const base = project.commit();
  const file = "pipelines/orders/review.cst";
  project.write({ [file]: project.read(file).replace("retry: 2", "retry: 3").replace("out risk\n", "") });
  const { stdout } = await project.run(["plan", "--base", base]);
  for (const text of ["orders/review", "steps[FraudScore].retry", "risk", "is gone"]) expect(stdout).toContain(text);
});
