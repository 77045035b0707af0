import { describe, expect, test } from "vitest";
import { typeText } from "../../../src/systems/constellation/review/check/type-text.ts";
import { parseListedType } from "../../../src/systems/constellation/review/signatures/listed-type.ts";
import { checkFiles, checksOf, configOf, fieldsOf, findingsOf, planEdits } from "../../support/review.js";
import { around } from "./cases.js";
import { FITTING, FUNCTIONS, MODULES, SAVED, UNFITTING } from "./listings.js";

const targetWith = (registries, more) => ({
  ...configOf({ kind: "constellation", files: ["*.cst"], contracts: { registry: Object.keys(registries) }, ...more }),
  ...registries,
});
const check = (registries, lines) => checkFiles({ ...targetWith(registries), "a.cst": around(lines) });
const rulesOf = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`);
const rows = (table) => Object.entries(table).flatMap(([rule, cases]) => cases.map((lines) => [lines, rule]));
const [MISSING, ARGUMENTS] = ["contract/plugin-missing", "contract/plugin-arguments"];

describe("against the server's lists", () => {
  test.each(FITTING)("%j passes", async (lines) => {
    const report = await check(SAVED, lines);
    expect([rulesOf(report), checksOf(report).plugins]).toEqual([[], "passed"]);
  });

  test.each(rows(UNFITTING))("%j is %s", async (lines, rule) => {
    expect(rulesOf(await check(SAVED, lines))).toEqual([rule]);
  });

  test.each([
    ["r = shop.risk.Grade([s], n)", "takes `Int` for `total`, but this is `List<String>`."],
    ["r = Find(n)", "takes 2 arguments, `id: Int` and `limit: Optional<Int>`, but here it gets 1."],
    ["r = Describe({ id: 1 })", "lacks the field `tag`"],
    ["r = map(items.id, (x) => x > 1)", "takes `(Int) => Int` for `transform`, but this is `(Int) => Boolean`."],
    ["r = shop.stock.Key(item)", "It has `shop.risk.Key`."],
    ["r = shop.risk.Descirbe(item)", "Did you mean `shop.risk.Describe`?"],
    ["use shop.stock\nr = Key(item)", "Add `use shop.risk`."],
  ])("the message for %j says what is wrong", async (lines, text) => {
    expect((await check(SAVED, lines)).findings[0].message).toContain(text);
  });

  test.each([
    ["modules.json", "r = any.where.Repeat(s, n)", []],
    ["modules.json", "use shop\nr = shop.risk.Grade(n)", [`warning ${MISSING}`]],
    ["namespaces.json", "r = shop.risk.Grade(n)", [`warning ${MISSING}`]],
    ["namespaces.json", "r = shop.riks.Grade(n)", [`error ${MISSING}`]],
    ["namespaces.json", "r = stdlib.string.trim(s)", [`error ${MISSING}`]],
    ["shop.json", "r = shop.riks.Grade(n)", [`error ${MISSING}`]],
    ["shop.json", "r = Describe(item)", []],
  ])("%s alone, with %j", async (file, lines, expected) => {
    expect(rulesOf(await check({ [file]: SAVED[file] }, lines))).toEqual(expected);
  });

  test("a server that lists no namespace may still have them", async () => {
    const saved = { "modules.json": { modules: MODULES }, "namespaces.json": { namespaces: [] } };
    expect(rulesOf(await check(saved, "use stdlib.math\nr = shop.Grade(abs(n))"))).toEqual([`warning ${MISSING}`]);
  });

  test("a server's own standard library counts, not the built-in one", async () => {
    const functions = [{ qualifiedName: "stdlib.math.abs", params: ["value: Float"], returns: "Float" }];
    const rulesIn = async (lines) => rulesOf(await check({ "math.json": { functions } }, lines));
    expect([await rulesIn("r = abs(1.5)"), await rulesIn("r = abs(n)")]).toEqual([[], [`error ${ARGUMENTS}`]]);
  });

  test("a further file that people wrote does not make the modules a full list of functions", async () => {
    expect(rulesOf(await check({ ...SAVED, "more.yml": "plugins: [Other]" }, "r = [Other(), Quote(n)]"))).toEqual([
      `warning ${MISSING}`,
    ]);
  });

  test("a damaged list is an error in its own file", async () => {
    const report = await check({ "shop.json": { functions: [{ name: "Grade", params: [] }] } }, "r = 1");
    expect(findingsOf(report)).toEqual([expect.stringMatching(/^error schema\/required shop.json/)]);
  });
});

describe("against a registry that people wrote", () => {
  const FULL = "plugins: [ml.text.Embed, ml.image.Crop]";
  const SIGNED =
    "plugins: { Score: { aliases: [Rate], parameters: [{ name: id, type: Int }, { name: why }], returns: Float } }";

  test.each([
    [FULL, "r = Embed(s)", []],
    [FULL, "use ml as m\nr = m.text.Embed(s)", []],
    [FULL, "r = ml.image.Embed(s)", [`error ${MISSING}`]],
    [FULL, "use ml.image as m\nr = m.Embed(s)", [`error ${MISSING}`]],
    [FULL, "use ml.image\nr = Embed(s)", [`error ${MISSING}`]],
    [FULL, "use ml.txet\nr = Embed(s)", [`warning ${MISSING}`, `error ${MISSING}`]],
    [FULL, "r = trim(n)", [`error ${ARGUMENTS}`]],
    ["plugins: [a.Embed, b.Embed]", "r = Embed(s)", [`error ${MISSING}`]],
    ["plugins: [Embed]", "use ml.text\nr = [Embed(s), any.where.Embed()]", []],
    ["plugins: [trim]", "r = trim(s, n)", []],
    ["plugins: [stdlib.math.abs]", "r = abs(s)", [`error ${ARGUMENTS}`]],
    ["plugins: []", "r = Embed(s)", [`error ${MISSING}`]],
    [SIGNED, "r = round(Rate(n, item))", []],
    [SIGNED, "r = ml.Score(s, s)", [`error ${ARGUMENTS}`, "warning constellation/repeated-argument"]],
    [SIGNED, "r = abs(Score(n, s))", [`error ${ARGUMENTS}`]],
    ["plugins: { Score: { returns: Order } }", "r = Score(n).id", [`warning ${ARGUMENTS}`]],
  ])("%s, with %j", async (registry, lines, expected) => {
    expect(rulesOf(await check({ "r.yml": registry }, lines)).sort()).toEqual(expected.sort());
  });
});

test.each([
  ["r = stdlib.math.add(s, n)", "error"],
  ["use stdlib.string as t\nr = t.trim(s, n)", "error"],
  ["use stdlib.list\nr = list-sum(items)", "error"],
  // A server without the standard library may have its own.
  ["r = add(n)", "warning"],
  ["r = abs(trim(s))", "warning"],
])("with no registry, %j is an %s", async (lines, severity) => {
  expect(rulesOf(await checkFiles({ "a.cst": around(lines) }))).toEqual([`${severity} ${ARGUMENTS}`]);
});

test.each([
  [MODULES[3].inputs.value, "Int | { id: Int, tag: String }"],
  [MODULES[3].outputs.out, "{ a: Int, b: Optional<Int>, c: Map<String, Int>, d: Float, e: Boolean }"],
  ["CSeq(CProduct(Map()))", "Seq<{}>"],
  ["{  }", "{}"],
  ["{ | ρ12 }", "{}"],
  ["{ in: Int | String, a-b: Nothing | ρ1 }", "{ a-b: Nothing, in: Int | String }"],
  ["(Int, List<Int>) => Int | String", "(Int, List<Int>) => Int | String"],
  ...["", "Order", "List", "List<Int", "Map<Int>", "Int Int", "CUnion(Map(a"].map((text) => [text, undefined]),
])("the listed type %j is %j", (text, expected) => {
  const type = parseListedType(text);
  expect(type && typeText(type)).toBe(expected);
});

test("a listed type that nests without end is no type", () => {
  expect(parseListedType("List<".repeat(50_000))).toBeUndefined();
});

describe("a plan", () => {
  const PIPELINES = {
    "reads.cst": "r = Now() + 1\nout r\n",
    "gives.cst": "r = Now()\nout r\n",
    "apart.cst": "r = shop.stock.Grade(1)\nout r\n",
  };
  const nowGiving = (returns) => ({
    functions: FUNCTIONS.map((one) => (one.name === "Now" ? { ...one, returns } : one)),
  });
  const breaksOf = ({ changes }) => changes.flatMap(({ name, breaks }) => breaks.map((text) => `${name}: ${text}`));
  const RETYPED = "The output `r` has another type: `r` was `Int` and is `String`.";

  test("of a new registry shows the pipelines that it breaks, and no other", async () => {
    const files = { ...targetWith({ "shop.json": nowGiving("Int") }), ...PIPELINES };
    const plan = await planEdits(files, { "shop.json": nowGiving("String") });
    expect(findingsOf(plan)).toEqual(["error constellation/type-mismatch reads.cst:1"]);
    expect(breaksOf(plan)).toEqual([`gives: ${RETYPED}`]);
    expect(fieldsOf(plan)).toContain("modified outputs[r].type: Int -> String");
  });

  test("sees the type of a module's one output change", async () => {
    const giving = (out) => ({ modules: [{ name: "Now", inputs: {}, outputs: { out } }] });
    const files = { ...targetWith({ "m.json": giving("CInt") }), "gives.cst": PIPELINES["gives.cst"] };
    expect(breaksOf(await planEdits(files, { "m.json": giving("CString") }))).toEqual([`gives: ${RETYPED}`]);
  });

  test("types the standard library's results without a registry", async () => {
    const plan = await planEdits({ "a.cst": around("r = abs(n)") }, { "a.cst": around("r = to-string(n)") });
    expect(breaksOf(plan)).toEqual([`a: ${RETYPED}`]);
  });

  test("breaks nothing by learning a signature", async () => {
    const files = { ...targetWith({ "r.yml": "plugins: [Now]" }), "gives.cst": PIPELINES["gives.cst"] };
    const plan = await planEdits(files, { "r.yml": "plugins: { Now: { returns: Int } }" });
    expect([plan.ok, breaksOf(plan)]).toEqual([true, []]);
  });

  test("compares each environment with itself", async () => {
    const environments = { staging: { contracts: { registry: ["next.json"] } }, production: {} };
    const setup = (returns) => ({
      ...targetWith({ "shop.json": nowGiving("Int") }, { environments }),
      "next.json": nowGiving(returns),
      "gives.cst": PIPELINES["gives.cst"],
    });
    const upgrade = async (files, file) => breaksOf(await planEdits(files, { [file]: nowGiving("String") }));
    expect(await upgrade(setup("Int"), "next.json")).toEqual([`gives: In \`staging\`: ${RETYPED}`]);
    expect(await upgrade(setup("String"), "shop.json")).toEqual([`gives: In \`production\`: ${RETYPED}`]);
  });
});
