import { describe, expect, test } from "vitest";
import { changesOf, checkFiles, checksOf, configOf, findingsOf, graphOf, planEdits } from "../../support/review.js";
import { dep, INIT, lockOf, manifest, oneStep, out, python, STAGES, script, stagesOf, step } from "./projects.js";

const own = (parameters, returns = "None") => [`def own(${parameters}) -> ${returns}: pass`, "pipeline.register(own)"];
const CLEAN = "raw.json -> clean.json";

describe("what only running the code would tell", () => {
  test.each([
    [
      "a path from the environment",
      script("import os", ...own(`rows: ${dep('os.environ["RAW"]')}`, out('"a.json"'))),
      ["own?: -> a.json"],
      4,
    ],
    [
      "a path from an installed package",
      script("import lake", ...own(`rows: ${dep('"raw.json"')}`, out("lake.TABLE"))),
      ["own?: raw.json ->"],
      4,
    ],
    [
      "a list of paths from the disk",
      script("import glob", ...own(`rows: ${dep('glob.glob("*.json")')}`)),
      ["own?: ->"],
      4,
    ],
    [
      "a list that unknown code may have changed",
      script('import lake; PATHS = ["raw.json"]', "lake.extend(PATHS)", ...own(`rows: ${dep("PATHS")}`)),
      ["own?: ->"],
      4,
    ],
    [
      "a path that depends on a condition",
      script('import os; RAW = "raw.json"', 'if os.getenv("CI"): RAW = "small.json"', ...own(`rows: ${dep("RAW")}`)),
      ["own?: ->"],
      4,
    ],
    ["an annotation from an installed package", script("import lake", ...own("rows: lake.Orders")), ["own?: ->"], 4],
    [
      "a function from an installed package",
      script("import lake", "pipeline.register(lake.export)"),
      ["export?: ->"],
      4,
    ],
    [
      "a decorator from an installed package",
      script("import lake", "@lake.traced", step("own", "raw.json", "a.json"), "pipeline.register(own)"),
      ["own?: raw.json -> a.json"],
      4,
    ],
    [
      "a registration under a condition",
      script("import os", 'if os.getenv("FULL"): pipeline.register(clean)'),
      [`clean?: ${CLEAN}`],
      4,
    ],
    [
      "a loop over something unknown",
      script(
        "import os",
        'for n in os.listdir("."): pipeline.register(clean, name=f"clean@{n}", out_path_overrides={"_single": f"{n}.json"})',
      ),
      ["clean@*?: raw.json ->"],
      4,
    ],
    [
      "unknown overrides",
      script("import lake", "pipeline.register(clean, out_path_overrides=lake.paths())"),
      ["clean?: raw.json ->"],
      4,
    ],
    [
      "unknown params",
      script("import lake", "pipeline.register(idle, params=Params(depth=lake.depth()))"),
      ["idle?: ->"],
      4,
    ],
    [
      "a pipeline handed to unknown code",
      script("import lake; pipeline.register(clean)", "lake.add_stages(pipeline)"),
      [`clean: ${CLEAN}`, "*?: ->"],
      4,
    ],
    ["a pipeline made by unknown code", script("import lake", "pipeline = lake.build()"), ["*?: ->"], 4],
    [
      "an unknown root",
      script("import lake", 'pipeline = Pipeline("main", root=lake.home())', "pipeline.register(clean)"),
      ["clean?: ->"],
      4,
    ],
    [
      "a module that is not in the repository",
      manifest("export: {python: lake.export, outs: {table: a.json}}"),
      ["export?: -> a.json"],
      2,
    ],
    [
      "variants from a function",
      manifest("clean: {python: stages.clean, variants: stages.idle}"),
      ["clean@*?: raw.json ->"],
      2,
    ],
  ])("%s makes a stage incomplete, and keeps what is known", async (_, files, stages, line) => {
    const graph = await graphOf(files);
    const file = "pipeline.py" in files ? "pipeline.py" : "pivot.yaml";
    expect(stagesOf(graph)).toEqual(stages);
    expect(findingsOf(graph)).toEqual([`warning pivot/incomplete ${file}:${line}`]);
    expect(checksOf(await checkFiles(files)).references).toBe(`skipped: \`${file}\` is incomplete`);
  });

  test("unknown code that decides nothing about a stage is no reason", async () => {
    const files = script(
      "import logging, os, pandas",
      "log = logging.getLogger(os.environ['NAME'])",
      "log.info('%s', pipeline)",
      ...own("rows: pandas.DataFrame"),
    );
    const graph = await graphOf(files);
    expect([stagesOf(graph), graph.findings]).toEqual([["own: ->"], []]);
    expect(checksOf(await checkFiles(files)).references).toBe("passed");
  });

  test("one cause is one warning, which does not quote the call's arguments", async () => {
    const files = script(
      "import lake",
      ...own(`rows: ${dep('lake.path("hunter2")')}`),
      'pipeline.register(own, name="again")',
    );
    const { findings } = await checkFiles(files);
    expect(findings.map(({ message }) => message)).toEqual([
      "The stage `own` is incomplete, because it depends on `lake.path(…`, which only running the code would tell. So is 1 other stage. Changes and links may be missed; spell it out, or commit Pivot's lock files.",
    ]);
  });

  test("an edit to the code that decides it modifies the stage", async () => {
    const reading = (name) => script("import os", `RAW = os.environ["${name}"]`, ...own(`rows: ${dep("RAW")}`));
    expect(changesOf(await planEdits(reading("A"), reading("B")))).toEqual(["modified stage own"]);
  });

  test("an output that becomes unknown is not a removed producer", async () => {
    const writing = (path) => ({
      ...script("import lake", ...own("", out(path))),
      "b/pipeline.py": oneStep("read", "../a.json"),
    });
    const plan = await planEdits(writing('"a.json"'), writing("lake.TABLE"));
    expect(plan).toMatchObject({ ok: true, changes: [{ name: "own", breaking: false }], impact: [{ name: "read" }] });
  });

  test("python-path finds a module that the usual folders lack", async () => {
    const files = { ...manifest("clean: {python: washing.clean}"), "tools/lib/washing.py": STAGES };
    const config = configOf({ kind: "pivot", files: ["pivot.yaml"], "python-path": ["tools/lib"] });
    expect(stagesOf(await graphOf(files))).toEqual(["clean?: ->"]);
    expect(stagesOf(await graphOf({ ...files, ...config }))).toEqual([`clean: ${CLEAN}`]);
  });
});

describe("lock files", () => {
  const INSTALLED = { ...INIT, "raw.json": "", "ml/pivot.yaml": "stages: {export: {python: lake.export}}\n" };
  const LOCK = "ml/.pivot/stages/export.lock";

  test("fill in a stage, from the project's root, and link it; it stays incomplete", async () => {
    const graph = await graphOf({
      ...INSTALLED,
      [LOCK]: lockOf(["raw.json"], ["ml/parts/"]),
      "b/pipeline.py": oneStep("read", "../ml/parts/a.json"),
    });
    expect(stagesOf(graph)).toEqual(["read: ml/parts/a.json ->", "export?: raw.json -> ml/parts"]);
    expect(graph.edges).toHaveLength(1);
    expect(graph.findings).toMatchObject([
      { rule: "pivot/incomplete", message: expect.stringContaining("the last run") },
    ]);
  });

  test("fill in only the side that could not be read", async () => {
    const files = script("import lake", ...own(`rows: ${dep("lake.TABLE")}`, out('"new.json"')));
    const graph = await graphOf({ ...files, ".pivot/stages/own.lock": lockOf(["raw.json"], ["old.json"]) });
    expect(stagesOf(graph)).toEqual(["own?: raw.json -> new.json"]);
  });

  test("name the stages of an unknown loop, except those that the code spells out", async () => {
    const files = script(
      "import lake",
      'pipeline.register(idle, name="idle@a")',
      'for n in lake.names(): pipeline.register(idle, name=f"idle@{n}")',
    );
    for (const name of ["idle@a", "idle@b", "other"]) files[`.pivot/stages/${name}.lock`] = lockOf([], []);
    expect(stagesOf(await graphOf(files))).toEqual(["idle@a: ->", "idle@b?: ->"]);
  });

  test("never overrule code that was read, and never add a stage to it", async () => {
    const locks = {
      ".pivot/stages/clean.lock": lockOf(["old.json"], ["older.json"]),
      ".pivot/stages/gone.lock": lockOf([], ["b.json"]),
    };
    expect(stagesOf(await graphOf({ ...script("pipeline.register(clean)"), ...locks }))).toEqual([`clean: ${CLEAN}`]);
  });

  test.each([
    ["does not parse", "deps: [\n"],
    ["lacks a key", { deps: [{ path: "raw.json" }], outs: [] }],
    ["leads out of the repository", lockOf(["../../etc/passwd"], ["/tmp/a"])],
  ])("one that %s gives nothing", async (_, lock) => {
    const graph = await graphOf({ ...INSTALLED, [LOCK]: lock });
    expect(stagesOf(graph)).toEqual(["export?: ->"]);
    expect(findingsOf(graph)).toEqual(["warning pivot/incomplete ml/pivot.yaml:1"]);
  });

  test("a new path in one modifies the stage, and a new hash does not", async () => {
    const lock = lockOf(["raw.json"], ["a.json"]);
    const edited = async (next) => changesOf(await planEdits({ ...INSTALLED, [LOCK]: lock }, { [LOCK]: next }));
    expect(await edited(lockOf(["raw.json"], ["a.json", "b.json"]))).toEqual(["modified stage export"]);
    expect(await edited({ ...lock, outs: [{ path: "a.json", hash: "00" }] })).toEqual([]);
  });
});

describe("a file that does not parse", () => {
  const FILES = {
    ...INIT,
    "params.yaml": "seed: 1\n",
    "a/pipeline.py": oneStep("make", "", "../a.json"),
    "b/pivot.yaml": "vars: [v.yaml]\nstages: {make: {python: making.make}}\n",
    "b/v.yaml": "a: 1\n",
    "b/making.py": python(step("make", "", "../b.json")),
    "c/pipeline.py": "from factory import build\npipeline = build()\n",
    "factory.py": `${oneStep("make", "", "c.json")}def build(): return pipeline\n`,
    "z/pipeline.py": python(
      `def read(rows: ${dep('["../a.json", "../b.json", "../c.json"]')}): pass`,
      'pipeline = Pipeline("z")',
      "pipeline.register(read)",
    ),
  };

  test.each(["a/pipeline.py", "b/pivot.yaml", "b/v.yaml", "b/making.py", "c/pipeline.py", "factory.py", "params.yaml"])(
    "%s is the one finding, and removes no stage",
    async (file) => {
      const edits = { [file]: `${FILES[file]}broken: [(\n` };
      const expected = [{ rule: "syntax/invalid", severity: "error", file }];
      expect((await checkFiles({ ...FILES, ...edits })).findings).toMatchObject(expected);
      expect(await planEdits(FILES, edits)).toMatchObject({ ok: false, findings: expected, changes: [] });
    },
  );

  test("does not matter when no pipeline imports it", async () => {
    expect((await checkFiles({ ...FILES, "notes.py": "def (" })).findings).toEqual([]);
  });
});

describe("an unrelated pipeline.py", () => {
  const UNRELATED = [
    ["of scikit-learn", "from sklearn.pipeline import Pipeline\npipeline = Pipeline([])\n"],
    ["that only speaks of Pivot", "import pivot_tables\n# from pivot import x\ndef run(table): return table.pivot()\n"],
    ["that does not parse", "from sklearn.pipeline import Pipeline\npipeline = Pipeline([\n"],
    ["with a class of its own", 'class Pipeline: pass\npipeline = Pipeline("a")\npipeline.register(print)\n'],
    ["that is empty", ""],
  ];

  test.each(UNRELATED)("%s is ignored in a Pivot project", async (_, text) => {
    const graph = await graphOf({ ...script("pipeline.register(clean)"), "web/pipeline.py": text });
    expect([stagesOf(graph), graph.findings]).toEqual([[`clean: ${CLEAN}`], []]);
  });

  test.each(UNRELATED)("%s makes no target", async (_, text) => {
    await expect(checkFiles({ "web/pipeline.py": text })).rejects.toThrow(/nothing to check/i);
  });

  test("so is one in a folder that Pivot skips", async () => {
    const graph = await graphOf({ ...script(), ".venv/lib/pipeline.py": oneStep("other") });
    expect(stagesOf(graph)).toEqual([]);
  });
});
