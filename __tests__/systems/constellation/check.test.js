import { describe, expect, test } from "vitest";
import { Project } from "../../support/project.js";
import { checkFiles, checksOf, configOf, findingsOf } from "../../support/review.js";
import { around, DOUBTFUL, INVALID, NEWER, UNIMPORTED, VALID } from "./cases.js";
import { PRELUDE } from "./programs.js";

const check = (text) => checkFiles({ "a.cst": text });
const rulesIn = async (text) => (await check(text)).findings.map(({ severity, rule }) => `${severity} ${rule}`);
const rows = (table) => Object.entries(table).flatMap(([rule, cases]) => cases.map((lines) => [rule, lines]));
const titled = (texts) => texts.map((text) => [text.slice(PRELUDE.length), text]);

test.each(titled(VALID))("nothing is found in %j", async (_, text) => {
  expect(await rulesIn(text)).toEqual([]);
});

test.each(rows(INVALID))("%s is an error in %j", async (rule, lines) => {
  expect(await rulesIn(around(lines))).toEqual([`error ${rule}`]);
});

test.each(rows(DOUBTFUL))("%s warns of %j", async (rule, lines) => {
  expect(await rulesIn(around(lines))).toEqual([`warning ${rule}`]);
});

test.each(titled(UNIMPORTED))("constellation/import warns of %j", async (_, text) => {
  expect(await rulesIn(text)).toEqual(["warning constellation/import"]);
});

test.each(["", "# only a comment", "in x: Int\n"])("%j has no output", async (text) => {
  expect(await rulesIn(text)).toEqual(["error constellation/no-output"]);
});

describe("what 0.8.1 lacks", () => {
  const WARNING = "warning constellation/newer-syntax";

  test.each(titled(NEWER))("%j", async (_, text) => {
    expect(await rulesIn(text)).toEqual([WARNING]);
  });

  test.each([
    ["r = map(items.id, (x) => maybe ?? x)", [WARNING, "error constellation/lambda"]],
    ["r = map(items.id, (x) => item[id].id)", [WARNING, "error constellation/lambda"]],
    ["r = F(n) with window: sliding(1min, 10s), join: buffer(1s), checkpoint: 1h", [WARNING, WARNING, WARNING]],
    ["r = F(n) with batch: 5, batch_timeout: 1s", [WARNING, WARNING]],
    ["r = F(n) with batch_timeout: 1s", [WARNING, "warning constellation/option-ignored"]],
    ["r = F(n) with batch: 5, window: count(3)", [WARNING, WARNING, "warning constellation/option-conflict"]],
    ["r = F(n) with batch: 0", [WARNING, "error constellation/option-value"]],
  ])("%j", async (lines, expected) => {
    expect((await rulesIn(around(lines))).sort()).toEqual(expected.sort());
  });
});

test("nothing is assumed of a module's result", async () => {
  const lines = "u = F(n)\nr = [u.a[b], u + item, u + 1, u ?? s, not u, match u { { a } -> a.b, is Int -> 1 }]";
  expect(await rulesIn(around(lines))).toEqual([]);
});

test("every fault is reported in one run, at its place, and none causes another", async () => {
  const text = ["in x: Int", "a = F(x,", "b = G(a) with retyr: 1", "c = [", "  b, 1 +", "]", "d = H(c, nope)", "out d"];
  const { findings } = await check(text.join("\r\n"));
  expect(findings.map(({ rule, line, column }) => `${rule} ${line}:${column}`)).toEqual([
    "syntax/invalid 3:3",
    "syntax/invalid 3:15",
    "syntax/invalid 6:1",
    "constellation/undefined-variable 7:10",
  ]);
});

test.each([
  ["r = itme", "Did you mean `item`?"],
  ["r = n-1", "to subtract, put spaces round it"],
  ["r = later\nlater = 1", "before its declaration on line 10"],
  ["r = F(n) with retyr: 1", "Did you mean `retry`?"],
  ["r = branch { b-> 1, otherwise -> 2 }", "put a space before `->`"],
  ["r = 1 // note", "A comment starts with `#`"],
  ["r = match either { is Item -> 1, is Int -> 2 }", "No arm matches `{ fault: String }`"],
  ["r =\u00a01", "U+00A0"],
])("the message for %j says what to do", async (lines, advice) => {
  expect((await check(around(lines))).findings[0].message).toContain(advice);
});

test("a stray quote does not bring the next string's text into a message", async () => {
  const { findings } = await check('a = "open\nb = "hunter2 x"\nout b\n');
  expect(findings).not.toEqual([]);
  expect(JSON.stringify(findings)).not.toContain("hunter2");
});

test.each([
  ["a byte-order mark", Buffer.from("\ufeffin x: Int\nout x\n")],
  ["UTF-16", Buffer.from("\ufeffin x: Int\nout x\n", "utf16le")],
  ["Latin-1", Buffer.from("# café\nin x: Int\nout x\n", "latin1")],
])("the server cannot read %s", async (_, bytes) => {
  expect(await rulesIn(bytes)).toEqual(["error syntax/encoding"]);
});

describe("limits", () => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

  test.each([
    ["parentheses", `r = ${"(".repeat(50_000)}`, "depth"],
    ["negations", `r = ${"not ".repeat(50_000)}true`, "depth"],
    ["subjects", `r = ${"match ".repeat(50_000)}`, "depth"],
    ["interpolations", `r = ${'"${'.repeat(50_000)}`, "depth"],
    ["types", `in r: ${"List<".repeat(50_000)}`, "depth"],
    ["lists of variables", `v0 = 1\n${lines(300, (i) => `v${i + 1} = [v${i}]`)}`, "depth"],
    ["aliases that double", `type T0 = Int\n${lines(40, (i) => `type T${i + 1} = { a: T${i}, b: T${i} }`)}`, "nodes"],
  ])("%s", async (_, text, limit) => {
    expect(await rulesIn(`${text}\nout r`)).toEqual([`error limit/${limit}`]);
  });

  test.each([
    ["nesting just within the limit", `r = ${"[(".repeat(99)}1${")]".repeat(99)}`],
    ["a long run of operators", `r = 1${" + 1".repeat(20_000)}`],
    ["a long run of fields", `r = F()${".a".repeat(20_000)}`],
    ["a long line of steps", `v0 = 1\n${lines(12_000, (i) => `v${i + 1} = F(v${i})`)}\nr = v12000`],
    ["values that double", `v0 = s\n${lines(200, (i) => `v${i + 1} = "\${v${i}}\${v${i}}"`)}\nr = v200`],
  ])("%s passes", async (_, text) => {
    expect(await rulesIn(around(text))).toEqual([]);
  });
});

describe("modules", () => {
  const withRegistry = (lines) =>
    checkFiles({
      ...configOf({ kind: "constellation", files: ["*.cst"], contracts: { registry: ["modules.yml"] } }),
      "modules.yml": "plugins: { Score: '1.0', ml.text.Embed: null }",
      "a.cst": around(lines),
    });

  test.each([
    "r = Score(abs(n) + 1)",
    "r = ml.text.Embed(s)",
    "use ml.text\nr = Embed(s)",
    "use ml as m\nr = m.Score(n)",
  ])("%j calls only what the server has", async (lines) => {
    const report = await withRegistry(lines);
    expect([findingsOf(report), checksOf(report).plugins]).toEqual([[], "passed"]);
  });

  test("a call is found wherever it stands", async () => {
    const { findings } = await withRegistry('r = Score("${Scor(n)}") with fallback: Cached(n)');
    expect(findings.map(({ rule, column }) => `${rule} ${column}`)).toEqual([
      "contract/plugin-missing 14",
      "contract/plugin-missing 40",
    ]);
  });

  test("without a registry they are not checked, and the report says so", async () => {
    expect(checksOf(await check(around("r = Score(n)"))).plugins).toBe("skipped: no registry");
  });
});

test("the example passes", async () => {
  expect(await Project.fromExample("constellation").report(["check"])).toMatchObject({ status: 0, findings: [] });
});
