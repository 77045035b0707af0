import { describe, expect, test } from "vitest";
import { Project } from "../../support/project.js";
import { changesOf, configOf, fieldsOf, findingsOf, graphOf, planEdits } from "../../support/review.js";
import { INIT, lockOf, manifest, oneStep, out, python, script, stagesOf } from "./projects.js";

const example = Project.fromExample("pivot");
example.commit();
const FILES = Object.fromEntries(
  example
    .git("ls-files")
    .split("\n")
    .map((file) => [file, example.read(file)]),
);
const [INGEST, MODELS, TRAINING, TABLES] = [
  "ingest/pipeline.py",
  "models/pivot.yaml",
  "src/churn/training.py",
  "src/churn/tables.py",
];
const TRAIN = ["train@linear_eu", "train@linear_us", "train@tree_eu", "train@tree_us"];

function planOf(file, old, now) {
  expect(FILES[file]).toContain(old);
  return planEdits(FILES, { [file]: FILES[file].replace(old, now) });
}
const namesOf = (entries) => entries.map(({ name }) => name).sort();

describe("the example", () => {
  test("has three pipelines that meet through files", async () => {
    const graph = await graphOf(FILES);
    expect(graph.findings).toEqual([]);
    expect(namesOf(graph.components)).toEqual(["clean@eu", "clean@us", "data/customers.csv", "summarise", ...TRAIN]);
    expect(graph.edges).toHaveLength(10);
  });

  test("is planned by the built CLI, from git", async () => {
    example.write({ "params.yaml": FILES["params.yaml"].replace("40", "50") });
    const plan = await example.report(["plan", "--base", "main"], { asProcess: true });
    expect(plan).toMatchObject({
      status: 0,
      changes: [{ name: "train@tree_eu", effect: "rerun", breaking: false }],
      impact: [{ file: "report/pipeline.py", name: "summarise" }],
    });
    expect(fieldsOf(plan)).toEqual(["modified params.epochs: 40 -> 50"]);
  });

  test("answers for one path in either direction", async () => {
    const around = async (options) => namesOf((await graphOf(FILES, options)).components);
    expect(await around({ upstream: "models/scores/tree_us.json" })).toEqual([
      "clean@us",
      "data/customers.csv",
      "train@tree_us",
    ]);
    expect(await around({ downstream: "models/configs/tree.yaml" })).toEqual([
      "summarise",
      "train@tree_eu",
      "train@tree_us",
    ]);
  });
});

test.each([
  ["a parameter of every variant", "params.yaml", "seed: 7", "seed: 8", TRAIN, ["summarise"]],
  [
    "a matrix override that params.yaml hides for one variant",
    MODELS,
    "epochs: 30",
    "epochs: 31",
    ["train@tree_us"],
    ["summarise"],
  ],
  ["a mutex", MODELS, "        linear:\n", "        linear: {mutex: [gpu]}\n", TRAIN.slice(0, 2), ["summarise"]],
  ["a tracked dep", "models/configs/tree.yaml", "6", "7", TRAIN.slice(2), ["summarise"]],
  [
    "a pointer's hash",
    "data/customers.csv.pvt",
    "5f1d",
    "0000",
    ["clean@eu", "clean@us", "data/customers.csv"],
    ["summarise", ...TRAIN],
  ],
  ["a function's body", TRAINING, '== "yes"', '!= "no"', TRAIN, ["summarise"]],
  ["a loader", TRAINING, "loaders.YAML()", "loaders.JSON()", TRAIN, ["summarise"]],
  [
    "a constant that a helper in another module uses",
    TABLES,
    '"n/a"',
    '"none"',
    ["clean@eu", "clean@us"],
    ["summarise", ...TRAIN],
  ],
])("%s modifies its stages, and reaches those downstream", async (_, file, old, now, modified, reached) => {
  const { ok, changes, impact } = await planOf(file, old, now);
  expect(changes.filter(({ action, breaking }) => action !== "modified" || breaking)).toEqual([]);
  expect({ ok, modified: namesOf(changes), reached: namesOf(impact) }).toEqual({ ok: true, modified, reached });
});

test.each([
  ["a comment and a docstring", TRAINING, ") -> Trained:\n", ') -> Trained:  # Quick\n    """Fits."""\n'],
  ["quotes, parentheses and line breaks", TRAINING, 'row["left"] == "yes" for', "(row['left'] == 'yes')\n        for"],
  ["a function that no stage uses", TABLES, "def is_complete", "def unused(): return 1\ndef is_complete"],
  ["the order of a dimension", MODELS, "[eu, us]", "[us, eu]"],
  ["a default spelled out", MODELS, "        linear:\n", "        linear: {params: {epochs: 20}}\n"],
  ["parameters of no stage", "params.yaml", "train:", "other: {seed: 1}\ntrain:"],
  ["another spelling of a path", MODELS, "configs/", "./x/../configs/"],
])("%s is no change", async (_, file, old, now) => {
  expect(await planOf(file, old, now)).toMatchObject({ ok: true, changes: [], impact: [], findings: [] });
});

test("a new value in a shared list adds a stage, and modifies the one that reads them all", async () => {
  const plan = await planOf(TABLES, '"us"]', '"us", "uk"]');
  expect(changesOf(plan)).toEqual(["added stage clean@uk", "modified stage summarise"]);
  expect(findingsOf(plan)).toEqual(Array(2).fill("warning graph/missing-input report/pipeline.py:12"));
});

test("moving an output breaks, and is an error where another pipeline reads it", async () => {
  const plan = await planOf(INGEST, "data/clean/{region}", "data/tidy/{region}");
  expect(plan.changes.map(({ breaking }) => breaking)).toEqual([true, true]);
  expect(findingsOf(plan)).toEqual(Array(2).fill(`error graph/missing-input ${MODELS}:12`));
});

test("deleting a pipeline is an error at its readers", async () => {
  const plan = await planEdits(FILES, { [MODELS]: null });
  expect(changesOf(plan)).toEqual(TRAIN.map((name) => `removed stage ${name}`));
  expect(findingsOf(plan)).toEqual(Array(4).fill("error graph/missing-input report/pipeline.py:12"));
});

test("deleting a stage's function is an error in the pipeline, which did not change", async () => {
  const plan = await planOf(TRAINING, "def train(", "def fit(");
  expect(findingsOf(plan)).toEqual([`error pivot/undefined-name ${MODELS}:3`]);
});

test("a cycle through three pipelines is an error", async () => {
  const plan = await planOf(INGEST, "../data/customers.csv", "../report/summary.json");
  expect(plan.ok).toBe(false);
  expect(new Set(plan.findings.map(({ rule }) => rule))).toEqual(new Set(["graph/cycle"]));
});

test("equal names in two pipelines both count", async () => {
  const files = {
    ...INIT,
    "a/pipeline.py": oneStep("run", "", "a.json"),
    "b/pipeline.py": oneStep("run", "../a/a.json", "b.json"),
  };
  const plan = await planEdits(files, { "a/pipeline.py": files["a/pipeline.py"].replace("{}", "{1: 2}") });
  expect(plan).toMatchObject({
    changes: [{ file: "a/pipeline.py" }],
    impact: [{ file: "b/pipeline.py", name: "run" }],
  });
});

test("a stage that is included from another pipeline.py counts once, at that file", async () => {
  const all = `${oneStep("top", "a/a.json")}from a.pipeline import pipeline as inner\npipeline.include(inner)\n`;
  const graph = await graphOf({ ...INIT, "a/pipeline.py": oneStep("make", "", "a.json"), "pipeline.py": all });
  expect([stagesOf(graph), graph.findings]).toEqual([["make: -> a/a.json", "top: a/a.json ->"], []]);
});

test("a Pivot stage and a DVC stage link through a file", async () => {
  const dvc = { stages: { publish: { cmd: "publish", deps: ["../report/summary.json"] } } };
  const files = { ...FILES, "pipegate.yml": null, "site/dvc.yaml": dvc };
  const plan = await planEdits(files, { "models/configs/linear.yaml": "penalty: l1\n" });
  expect(namesOf(plan.impact)).toEqual(["publish", "summarise"]);
});

describe("the output index", () => {
  const rooted = oneStep("make", "", "data/a.json").replace('"make")', '"make", root=project.get_project_root())');
  const loop = python(
    'import lake; pipeline = Pipeline("far")',
    'for n in lake.names(): pipeline.register(lake.make, name=f"make@{n}")',
  );

  test.each([
    [
      "a module that a path comes from",
      {
        "far/pipeline.py": python(
          "from where import TO",
          `def make() -> ${out("TO")}: pass`,
          'pipeline = Pipeline("far")',
          "pipeline.register(make)",
        ),
        "where.py": 'TO = "b.json"',
      },
      { "where.py": 'TO = "../ml/data/a.json"' },
    ],
    [
      "the project's root",
      { "ml/far/pipeline.py": `from pivot import project\n${rooted}` },
      { "ml/.pivot/.gitignore": "" },
    ],
    [
      "a new lock",
      { ...INIT, "far/pipeline.py": loop },
      { "far/.pivot/stages/make@a.lock": lockOf([], ["ml/data/a.json"]) },
    ],
  ])("does not hide a producer that comes from a change to %s", async (_, start, edits) => {
    const config = configOf({ kind: "pivot", files: ["**/pipeline.py"] });
    const files = { ...config, ...start, "z/pipeline.py": oneStep("read", "../ml/data/a.json", "z.json") };
    let entries = new Map();
    const cache = { read: (name) => entries.get(name), replace: (next) => (entries = next) };
    const upstream = async (now) => stagesOf(await graphOf(now, { cache, upstream: "z/z.json" }));
    expect(await upstream(files)).toHaveLength(1);
    expect(entries.size).toBeGreaterThan(0);
    expect(await upstream({ ...files, ...edits })).toHaveLength(2);
  });
});

test("stages that a loop stops spelling out are not removed producers", async () => {
  const plan = await planOf(INGEST, "in REGIONS:", "in Path.cwd().iterdir():");
  expect(plan.findings.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(plan.findings.map(({ rule }) => rule)).toContain("pivot/incomplete");
});

test("a matrix of hundreds of stages is one entry of the comment", async () => {
  const folds = `fold: [${Array.from({ length: 300 }, (_, fold) => fold)}]`;
  const project = new Project();
  project.commit(manifest(`idle: {python: stages.idle, matrix: {${folds}}}`));
  project.write({ "params.yaml": "idle: {depth: 4}\n" });
  const { stdout } = await project.run(["plan", "--base", "main", "--format", "markdown"]);
  expect(stdout.match(/<summary>.*/g)).toEqual([expect.stringContaining("Modified 300 stages")]);
});

test.each([
  ["an import inside the function", ["def own():", "    from lib import work", "    work()"], "def work(): return 1"],
  ["a module's attribute", ["import lib", "def own(): lib.work()"], "def work(): return 1"],
  ["a star import", ["from lib import *", "def own(): work()"], "def work(): return inner()\ndef inner(): return 1"],
  [
    "a method of a base class",
    ["import lib", "class Job(lib.Base): pass", "def own(): Job().run()"],
    "class Base:\n  def run(self): return 1",
  ],
  ["a table that is filled in later", ["import lib", "def own(): lib.TABLE"], 'TABLE = {}\nTABLE["a"] = 1'],
  [
    "a table that a helper fills in",
    ["import lib", "def own(): lib.TABLE"],
    'TABLE = {}\ndef fill(n): TABLE["a"] = n\nfill(1)',
  ],
  [
    "a table that a decorator fills in",
    ["import lib", "def own(): lib.TABLE"],
    "TABLE = []\ndef add(f):\n  TABLE.append(f)\n  return f\n@add\ndef work(): return 1",
  ],
  [
    "a fallback import",
    ["import lib", "def own(): lib.work()"],
    "try: from fast import work\nexcept ImportError:\n  def work(): return 1",
  ],
  ["a default argument", ["import lib", "def own(size=lib.SIZE): pass"], "SIZE = 1"],
  ["an f-string", ["import lib", 'def own(): return f"{0:{lib.SIZE}}"'], "SIZE = 1"],
  [
    "a closure",
    ["import lib", "def make(n):", "    def own(): return n", "    return own", "own = make(lib.SIZE)"],
    "SIZE = 1",
  ],
])("code reached through %s modifies the stage", async (_, lines, lib) => {
  const files = { ...script(...lines, "pipeline.register(own)", "pipeline.register(idle)"), "lib.py": `${lib}\n` };
  const plan = await planEdits(files, { "lib.py": `${lib.replace("1", "2")}\n` });
  expect([changesOf(plan), plan.findings]).toEqual([["modified stage own"], []]);
});
