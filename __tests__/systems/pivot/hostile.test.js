import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { CLEAN_ENV, Project, ROOT, runNode } from "../../support/project.js";
import { checkFiles, planEdits } from "../../support/review.js";
import { ACCEPTED } from "./cases.js";
import { INIT, lockOf, manifest, oneStep, out, python } from "./projects.js";

const START = [
  "class Params(StageParams): label: object = 0",
  "def idle(params: Params): pass",
  'pipeline = Pipeline("a")',
];
const script = (...rest) => ({ "pipeline.py": python(...START, ...rest) });
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index));
const writing = (path) => [`def own() -> ${out(path)}: pass`, "pipeline.register(own)"];
const doubling = (start, again) => script(`x = ${start}`, `for _ in range(200): x = ${again}`, ...writing("x"));
const INCOMPLETE = "pivot/incomplete";

/** Followed to the letter, these would run for ever or fill the memory: [what, files, a rule that must fire] */
const HOSTILE = [
  ["an endless loop", script("while True: pipeline.register(idle)"), INCOMPLETE],
  ["nested loops", script("r = range(1000)", "for a in r:", " for b in r:", "  for c in r: pass"), INCOMPLETE],
  [
    "nested loops over something unknown",
    script("import os", ...lines(40, (n) => `${" ".repeat(n)}for a in os.sep:`), `${" ".repeat(40)}pass`),
    INCOMPLETE,
  ],
  ["endless recursion", script("def f(): return f() + f()", ...writing("f()")), INCOMPLETE],
  [
    "a type that is its own alias",
    script("type A = A", "def own(rows: A): pass", "pipeline.register(own)"),
    INCOMPLETE,
  ],
  ["a huge range", script("for n in range(10**15): pipeline.register(idle)"), INCOMPLETE],
  ["a large enumeration", script("x = [enumerate(range(200000)) for _ in range(999)]"), INCOMPLETE],
  ["many objects", script("x = [{} for a in range(9999) for b in range(9999)]"), INCOMPLETE],
  [
    "many closures",
    script("def f(): return lambda: 0", "x = [f() for a in range(9999) for b in range(9999)]"),
    INCOMPLETE,
  ],
  [
    "a huge product",
    script("import itertools", "x = list(itertools.product(*[range(99) for _ in range(99)]))"),
    INCOMPLETE,
  ],
  ["a huge power", script(...writing("str(9 ** 9 ** 9 ** 9)")), INCOMPLETE],
  ["a repeated string", script(...writing('"a" * 10**12')), INCOMPLETE],
  ["a string that doubles", doubling('"ab"', "x + x"), INCOMPLETE],
  ["a string that squares", doubling('"aa"', 'x.replace("a", x)'), INCOMPLETE],
  ["a list that doubles", doubling('["a"]', "[*x, *x]"), INCOMPLETE],
  [
    "the characters of a long string",
    script('x = "ab"', "for _ in range(22): x = x + x", "y = [[c for c in x] for _ in range(99)]"),
    INCOMPLETE,
  ],
  [
    "params that share their halves",
    script("x = [1]", "for _ in range(60): x = [x, x]", "pipeline.register(idle, params=Params(label=x))"),
    INCOMPLETE,
  ],
  [
    "params that hold themselves",
    script("x = []", "x.append(x)", "pipeline.register(idle, params=Params(label=x))"),
    INCOMPLETE,
  ],
  [
    "a pipeline that includes itself",
    script("pipeline.register(idle)", "for _ in range(99): pipeline.include(pipeline)"),
    "limit/stages",
  ],
  ["too many stages", script('for n in range(200000): pipeline.register(idle, name=f"s{n}")'), "limit/stages"],
  [
    "many stages with many paths",
    script(
      'x = [f"{n}.json" for n in range(50000)]',
      `def own() -> ${out("x")}: pass`,
      'for n in range(9999): pipeline.register(own, name=f"s{n}")',
    ),
    "limit/nodes",
  ],
  [
    "many stages with a long path",
    script(
      'x = "ab"',
      "for _ in range(20): x = x + x",
      `def own() -> ${out("x")}: pass`,
      'for n in range(9999): pipeline.register(own, name=f"s{n}")',
    ),
    "limit/nodes",
  ],
  [
    "many stages with a long name",
    script('x = "ab"', "for _ in range(20): x = x + x", "for n in range(50000): pipeline.register(idle, name=x)"),
    "pivot/invalid-name",
  ],
  ["deep brackets", script(...writing(`${"(".repeat(20_000)}"a"${")".repeat(20_000)}`)), INCOMPLETE],
  ["a long chain of operators", script(...writing(Array(20_000).fill('"a"').join(" + "))), INCOMPLETE],
  ["deep lambdas", script(...writing(`${"lambda: ".repeat(20_000)}0`)), INCOMPLETE],
  ["deep blocks", script(...lines(400, (n) => `${" ".repeat(n)}if True:`), `${" ".repeat(400)}pass`), INCOMPLETE],
  ["brackets that never close", script("([{".repeat(30_000)), "syntax/invalid"],
  ["millions of tokens", script(`x = [${"1,".repeat(4_000_000)}]`), "limit/nodes"],
  [
    "a huge matrix",
    manifest(`idle: {python: stages.idle, matrix: {${lines(30, (n) => `d${n}: [a, b, c]`)}}}`),
    "limit/stages",
  ],
];

describe("in a process with 256 MB", () => {
  const CHECKER = `
    const { check } = await import(${JSON.stringify(pathToFileURL(path.join(ROOT, "dist/index.js")))});
    process.on("message", async (cwd) => process.send((await check({ cwd })).findings.map(({ rule }) => rule)));
    process.send("ready");`;
  let checker;
  afterAll(() => checker?.kill());

  const reply = () =>
    new Promise((resolve, reject) => {
      checker
        .removeAllListeners("exit")
        .once("exit", (status, signal) => reject(new Error(`It died: ${signal ?? status}`)));
      checker.once("message", resolve);
    });

  /** The cases share a process for as long as it lives, as a new one takes longer to warm up than to check. */
  async function rulesBrokenIn({ root }) {
    if (!checker?.connected) {
      const args = ["--max-old-space-size=256", "--input-type=module", "--eval", CHECKER];
      checker = spawn(process.execPath, args, { env: CLEAN_ENV, stdio: ["ignore", "ignore", "inherit", "ipc"] });
      await reply();
    }
    checker.send(root);
    return reply();
  }

  test.each(HOSTILE)("%s is a finding", async (_, files, rule) => {
    expect(await rulesBrokenIn(new Project({ ...INIT, ...files }))).toContain(rule);
  });
});

test("a pipeline's code has no effect", async () => {
  const project = new Project(
    script("import os", 'open("ran", "w").write("x")', 'os.system("touch ran")', "pipeline.register(idle)"),
  );
  expect(await project.report(["graph"])).toMatchObject({ status: 0, components: [{ name: "idle" }] });
  expect(fs.existsSync(project.path("ran"))).toBe(false);
});

test("a damaged file gives findings that lie inside a file, or a plan", async () => {
  const pieces = [
    ..."()[]{}\"'*.,:=@#\\\n\t -0é",
    "${",
    "None",
    "pipeline",
    " for x in ",
    "lambda ",
    "**",
    "../",
    "*a",
    "\0",
  ];
  const damage = fc.record({ at: fc.nat(), cut: fc.nat(8), put: fc.constantFrom("", ...pieces) });
  const property = fc.asyncProperty(
    fc.constantFrom(...ACCEPTED),
    fc.nat(),
    fc.array(damage, { minLength: 1, maxLength: 3 }),
    async ([, files], choice, damages) => {
      const names = Object.keys(files).filter((name) => /\.(py|ya?ml|pvt)$/.test(name) && files[name] !== null);
      const name = names[choice % names.length];
      let text = files[name];
      // From the end, as the imports at the start are the same everywhere.
      for (const { at, cut, put } of damages) {
        const start = text.length - (at % Math.min(text.length + 1, 300));
        text = text.slice(0, start) + put + text.slice(start + cut);
      }
      const after = { ...files, [name]: text };
      const { ok, findings } = await planEdits(files, after);
      expect(ok).toBe(findings.every(({ severity }) => severity !== "error"));
      for (const { file, line, message } of findings) {
        expect(line).toBeLessThanOrEqual(after[file].split("\n").length);
        expect(message).not.toMatch(/undefined|\[object|<checkout>/);
      }
    },
  );
  await fc.assert(property, { seed: 20_260_207, numRuns: 300 });
});

describe("tree-sitter", () => {
  const stripped = new Project({ "package.json": { type: "module" } });
  fs.cpSync(path.join(ROOT, "dist"), stripped.path("dist"), {
    recursive: true,
    filter: (file) => !file.endsWith(".wasm"),
  });
  const checkWithout = (files) => runNode([stripped.path("dist/cli.js"), "check"], { cwd: new Project(files).root });
  const DVC = { "dvc.yaml": { stages: { a: { cmd: "true" } } } };

  test.each([
    ["another kind, beside an unrelated pipeline.py", { ...DVC, "web/pipeline.py": "pipeline = []\n" }],
    [
      "installed functions and their locks",
      { ...manifest("a: {python: lake.a}"), ".pivot/stages/a.lock": lockOf([], ["a"]) },
    ],
  ])("is not loaded for %s", async (_, files) => {
    expect(await checkWithout(files)).toMatchObject({ status: 0, stderr: "" });
  });

  test("is loaded for a pipeline.py", async () => {
    const files = { "pipeline.py": oneStep("a") };
    expect((await checkFiles(files)).ok).toBe(true);
    expect(await checkWithout(files)).toMatchObject({ status: 2, stderr: expect.stringContaining(".wasm") });
  });
});
