// Projects with the verdict, and the stages, that Pivot's own loader gives them.
import { dep, INIT, manifest, oneStep, out, python, STAGES, script, step } from "./projects.js";

const CLEAN = "clean: raw.json -> clean.json";
const FITTED = "model.json scores.json curve.json";
const fit = (rest) => `fit: {python: stages.fit, deps: {rows: raw.json}, ${rest}}`;
const register = (parameters, returns = "None") => [
  `def own(${parameters}) -> ${returns}: pass`,
  "pipeline.register(own)",
];
const withVars = (list, files, ...lines) => {
  const project = manifest(...lines);
  return { ...project, "pivot.yaml": `${project["pivot.yaml"]}vars: ${list}\n`, ...files };
};
const INCREMENTAL = 'Annotated[dict, IncrementalOut("log.json", JSON())]';

/** [what, files, the one error] */
export const REFUSED = [
  [
    "both kinds of file in a folder",
    { ...manifest("clean: {python: stages.clean}"), "pipeline.py": "" },
    "pivot/ambiguous-config pivot.yaml:1",
  ],
  [
    "a pipeline under another name",
    { ...INIT, "pipeline.py": python('main = Pipeline("main")') },
    "pivot/pipeline-variable pipeline.py:2",
  ],
  ["a variable that is no pipeline", script("pipeline = 3"), "pivot/pipeline-variable pipeline.py:1"],
  [
    "a pipeline's name with a space",
    { ...INIT, "pipeline.py": python('pipeline = Pipeline("a b")') },
    "pivot/invalid-name pipeline.py:2",
  ],
  [
    "a folder that cannot name a pipeline",
    { ...INIT, "01_raw/pivot.yaml": "stages: {}\n" },
    "pivot/invalid-name 01_raw/pivot.yaml:1",
  ],
  ["a stage's name with a digit first", manifest("1st: {python: stages.clean}"), "pivot/invalid-name pivot.yaml:2"],
  [
    "a variant that cannot name a lock",
    script('pipeline.register(clean, name="clean@a b")'),
    "pivot/invalid-name pipeline.py:3",
  ],
  [
    "a name registered twice",
    script("pipeline.register(idle)", "pipeline.register(idle)"),
    "pivot/duplicate-stage pipeline.py:4",
  ],
  [
    "two combinations with one name",
    manifest("idle: {python: stages.idle, matrix: {a: [x_y, x], b: [z, y_z]}}"),
    "pivot/duplicate-stage pivot.yaml:2",
  ],
  ["a function that its module lacks", manifest("clean: {python: stages.claen}"), "pivot/undefined-name pivot.yaml:2"],
  ["a misspelt pipeline", script("pipelin.register(idle)"), "pivot/undefined-name pipeline.py:3"],
  ["a function that is not defined", script("pipeline.register(claen)"), "pivot/undefined-name pipeline.py:3"],
  ["a path that is not defined", script(...register(`rows: ${dep("RAW")}`)), "pivot/undefined-name pipeline.py:3"],
  [
    "a type that only a type checker sees",
    script(
      "from typing import TYPE_CHECKING",
      "if TYPE_CHECKING: from decimal import Decimal",
      ...register('rows: "Decimal"'),
    ),
    "pivot/undefined-name pipeline.py:5",
  ],
  [
    "a returned field without a marker",
    script("class Result(TypedDict): count: int", ...register("", "Result")),
    "pivot/invalid-signature pipeline.py:4",
  ],
  [
    "a result without fields",
    script("class Result(TypedDict): pass", ...register("", "Result")),
    "pivot/invalid-signature pipeline.py:4",
  ],
  [
    "an incremental input that is not returned",
    script(...register(`log: ${INCREMENTAL}`)),
    "pivot/invalid-signature pipeline.py:3",
  ],
  [
    "a dep without a loader",
    script(...register('rows: Annotated[dict, Dep("raw.json")]')),
    "pivot/invalid-signature pipeline.py:3",
  ],
  [
    "an output without a loader",
    script(...register("", 'Annotated[dict, Out("a.json")]')),
    "pivot/invalid-signature pipeline.py:3",
  ],
  ["a placeholder without a path", manifest("use: {python: stages.use}"), "pivot/invalid-override pivot.yaml:2"],
  ["an override of an unknown output", manifest(fit("outs: {modle: m.json}")), "pivot/invalid-override pivot.yaml:2"],
  [
    "a single output overridden by a name",
    manifest("clean: {python: stages.clean, outs: {table: t.json}}"),
    "pivot/invalid-override pivot.yaml:2",
  ],
  ["an output listed as a metric", manifest(fit("metrics: {model: m.json}")), "pivot/invalid-override pivot.yaml:2"],
  [
    "an output in two sections",
    manifest(fit("outs: {scores: a.json}, metrics: {scores: b.json}")),
    "pivot/invalid-override pivot.yaml:2",
  ],
  [
    "an override of an incremental output",
    script(`def own() -> ${INCREMENTAL}: pass`, 'pipeline.register(own, out_path_overrides={"_single": "b.json"})'),
    "pivot/invalid-override pipeline.py:4",
  ],
  [
    "an unknown argument of register",
    script('pipeline.register(clean, deps={"rows": "raw.json"})'),
    "pivot/invalid-override pipeline.py:3",
  ],
  ["a name by position", script('pipeline.register(clean, "wash")'), "pivot/invalid-override pipeline.py:3"],
  [
    "params for a function without any",
    manifest("clean: {python: stages.clean, params: {rate: 1}}"),
    "pivot/invalid-params pivot.yaml:2",
  ],
  [
    "default params for a function without any",
    script("pipeline.register(clean, params=Params())"),
    "pivot/invalid-params pipeline.py:3",
  ],
  [
    "params of another class",
    script("class Other(StageParams): n: int = 1", "pipeline.register(idle, params=Other())"),
    "pivot/invalid-params pipeline.py:4",
  ],
  [
    "a parameter of the wrong type",
    manifest("idle: {python: stages.idle, params: {depth: 1.5}}"),
    "pivot/invalid-params pivot.yaml:2",
  ],
  [
    "a wrong type in params.yaml",
    { ...script("pipeline.register(idle)"), "params.yaml": "idle:\n  label: 7\n" },
    "pivot/invalid-params params.yaml:2",
  ],
  [
    "an empty params.yaml",
    { ...script("pipeline.register(idle)"), "params.yaml": "" },
    "pivot/invalid-params params.yaml:1",
  ],
  [
    "a required parameter that only params.yaml sets",
    { ...script("class Own(StageParams): n: int", ...register("params: Own")), "params.yaml": "own: {n: 1}\n" },
    "pivot/invalid-params pipeline.py:5",
  ],
  ["an empty path", script(...register("", out('""'))), "pivot/invalid-path pipeline.py:3"],
  [
    "a path that leaves the project",
    manifest("use: {python: stages.use, deps: {rows: ../raw.json}}"),
    "pivot/invalid-path pivot.yaml:2",
  ],
  [
    "a folder output without a slash",
    script(...register("", 'Annotated[dict, DirectoryOut("parts", JSON())]')),
    "pivot/invalid-path pipeline.py:3",
  ],
  ["an empty dimension", manifest("idle: {python: stages.idle, matrix: {a: []}}"), "pivot/invalid-matrix pivot.yaml:2"],
  [
    "a template that leaves out a dimension",
    manifest('"idle@{a}": {python: stages.idle, matrix: {a: [x], b: [y]}}'),
    "pivot/invalid-matrix pivot.yaml:2",
  ],
  [
    "a template with an unknown dimension",
    manifest('"idle@{a}{c}": {python: stages.idle, matrix: {a: [x]}}'),
    "pivot/invalid-matrix pivot.yaml:2",
  ],
  [
    "a suffix that is no template",
    manifest("idle@x: {python: stages.idle, matrix: {a: [x]}}"),
    "pivot/invalid-matrix pivot.yaml:2",
  ],
  [
    "a variable without a value",
    manifest('clean: {python: stages.clean, outs: {_single: "${to}.json"}}'),
    "pivot/unresolved-variable pivot.yaml:2",
  ],
  [
    "a vars value in params",
    withVars(
      "[v.yaml]",
      { "v.yaml": "name: x\n" },
      'idle: {python: stages.idle, matrix: {a: [x]}, params: {label: "${name}"}}',
    ),
    "pivot/unresolved-variable pivot.yaml:2",
  ],
  ["a missing vars file", withVars("[v.yaml]", {}, "idle: {python: stages.idle}"), "pivot/invalid-vars pivot.yaml:3"],
  [
    "a vars file that is a list",
    withVars("[v.yaml]", { "v.yaml": "[a]\n" }, "idle: {python: stages.idle}"),
    "pivot/invalid-vars pivot.yaml:3",
  ],
  [
    "a vars file above the pipeline",
    { ...INIT, "v.yaml": "a: 1\n", "ml/pivot.yaml": "stages: {}\nvars: [../v.yaml]\n" },
    "pivot/invalid-vars ml/pivot.yaml:2",
  ],
  ["an unknown key", manifest("clean: {python: stages.clean, cmd: ls}"), "schema/unknown-key pivot.yaml:2"],
  ["deps as a list", manifest("clean: {python: stages.clean, deps: [raw.json]}"), "schema/type pivot.yaml:2"],
  [
    "a number as a dimension's key",
    manifest("idle: {python: stages.idle, matrix: {a: {1: null}}}"),
    "schema/type pivot.yaml:2",
  ],
  ["null in a dimension", manifest("idle: {python: stages.idle, matrix: {a: [null]}}"), "schema/type pivot.yaml:2"],
  ["an empty pivot.yaml", { ...INIT, "pivot.yaml": "" }, "schema/type pivot.yaml:1"],
  ["a second document", { ...INIT, "pivot.yaml": "stages: {}\n---\nstages: {}\n" }, "syntax/invalid pivot.yaml:3"],
  ["a custom tag", manifest("clean: {python: !env stages.clean}"), "syntax/invalid pivot.yaml:2"],
  ["an unclosed bracket", script("pipeline.register(clean"), "syntax/invalid pipeline.py:3"],
  ["a stray indent", script("  pipeline.register(clean)"), "syntax/invalid pipeline.py:3"],
  ["a missing block", script("if True:", "pipeline.register(clean)"), "syntax/invalid pipeline.py:3"],
  [
    "two statements without a break",
    script("pipeline.register(clean) pipeline.register(idle)"),
    "syntax/invalid pipeline.py:3",
  ],
  ["Python 2", script('print "ready"'), "syntax/invalid pipeline.py:3"],
  [
    "a stage that reads its own output",
    script(step("own", "a.json", "a.json"), "pipeline.register(own)"),
    "graph/cycle pipeline.py:3",
  ],
  [
    "a matrix whose stages share an output",
    manifest("clean: {python: stages.clean, matrix: {a: [x, y]}}"),
    "graph/duplicate-output pivot.yaml:2",
  ],
  [
    "an output inside a folder output",
    script(
      ...register("", 'Annotated[dict, DirectoryOut("parts/", JSON())]'),
      'pipeline.register(clean, out_path_overrides={"_single": "parts/a.json"})',
    ),
    "graph/duplicate-output pipeline.py:5",
  ],
];

/** [what, files, the one warning]. Pivot loads these. */
export const DOUBTED = [
  [
    "pivot.yml beside pivot.yaml",
    { ...manifest("clean: {python: stages.clean}"), "pivot.yml": "stages: {}\n" },
    "pivot/ambiguous-config pivot.yml:1",
  ],
  [
    "an override of an unknown dep",
    manifest("clean: {python: stages.clean, deps: {row: a.json}}"),
    "pivot/unused-setting pivot.yaml:2",
  ],
  [
    "an output of a function without any",
    manifest("idle: {python: stages.idle, outs: {model: a.json}}"),
    "pivot/unused-setting pivot.yaml:2",
  ],
  [
    "an unknown parameter",
    manifest("idle: {python: stages.idle, params: {rat: 1}}"),
    "pivot/unused-setting pivot.yaml:2",
  ],
  [
    "an unknown parameter in params.yaml",
    { ...script("pipeline.register(idle)"), "params.yaml": "idle:\n  rat: 1\n" },
    "pivot/unused-setting params.yaml:2",
  ],
  [
    "a pointer without a hash",
    { ...script(), "a.csv.pvt": "path: a.csv\nsize: 1\n" },
    "pivot/invalid-pointer a.csv.pvt:1",
  ],
  [
    "a pointer that leaves its folder",
    { ...script(), "d/a.pvt": "path: ../a\nhash: ab\nsize: 1\n" },
    "pivot/invalid-pointer d/a.pvt:1",
  ],
];

/** [what, files, stages]. These have no findings. */
export const ACCEPTED = [
  // pivot.yaml
  ["annotations without overrides", manifest("clean: {python: stages.clean}"), [CLEAN]],
  [
    "pivot.yml alone",
    { ...manifest(), "pivot.yaml": null, "pivot.yml": "stages: {clean: {python: stages.clean}}\n" },
    [CLEAN],
  ],
  ["a pipeline that names itself", { ...INIT, "01_raw/pivot.yaml": "pipeline: raw\nstages: {}\n" }, []],
  [
    "overrides of every sort",
    manifest(
      fit(
        "outs: {model: {path: [a.json, b.json], cache: no}}, metrics: {scores: s.json}, plots: {curve: {path: c.json, x: step}}",
      ),
    ),
    ["fit: raw.json -> a.json b.json s.json c.json"],
  ],
  [
    "a metric among the outs",
    manifest(fit("outs: {scores: s.json}")),
    ["fit: raw.json -> model.json s.json curve.json"],
  ],
  [
    "a matrix, last dimension fastest",
    manifest('clean: {python: stages.clean, matrix: {b: [x, y], a: [2, 1]}, outs: {_single: "${a}/${b}.json"}}'),
    [
      "clean@x_2: raw.json -> 2/x.json",
      "clean@x_1: raw.json -> 1/x.json",
      "clean@y_2: raw.json -> 2/y.json",
      "clean@y_1: raw.json -> 1/y.json",
    ],
  ],
  [
    "values as PyYAML reads and Python prints them",
    manifest("idle: {python: stages.idle, matrix: {a: [yes, 010, 1.0, 0.00001, 1e-3, 1_000, x, x]}}"),
    ["True", "8", "1.0", "1e-05", "1e-3", "1000", "x"].map((value) => `idle@${value}: ->`),
  ],
  [
    "a name template",
    manifest('"idle@{b}-{a}": {python: stages.idle, matrix: {a: [x], b: [y, z]}}'),
    ["idle@y-x: ->", "idle@z-x: ->"],
  ],
  ["a suffix without a matrix", manifest("idle@x: {python: stages.idle}"), ["idle@x: ->"]],
  [
    "a later dimension's overrides over an earlier one's",
    {
      ...manifest(
        "use:",
        "  python: stages.use",
        "  deps: {rows: raw.json}",
        "  matrix:",
        "    a: {p: null, q: {deps: {rows: q.json}}}",
        "    b: {r: null, s: {deps: {rows: s.json}}}",
      ),
      "q.json": "",
      "s.json": "",
    },
    ["use@p_r: raw.json ->", "use@p_s: s.json ->", "use@q_r: q.json ->", "use@q_s: s.json ->"],
  ],
  [
    "vars, the later file and the matrix winning",
    withVars(
      "[v.yaml, w.yaml]",
      { "v.yaml": "dir: v\nname: v\nkept: k\n", "w.yaml": "dir: w\n" },
      'clean: {python: stages.clean, matrix: {name: [m]}, outs: {_single: "${dir}/${kept}/${name}.json"}}',
    ),
    ["clean@m: raw.json -> w/k/m.json"],
  ],
  [
    "a dotted reference, which stays text",
    manifest('clean: {python: stages.clean, outs: {_single: "${a.b}.json"}}'),
    ["clean: raw.json -> ${a.b}.json"],
  ],
  [
    "a matrix value as a typed parameter",
    manifest('idle: {python: stages.idle, matrix: {n: [4]}, params: {depth: "${n}", label: "n${n}", rate: "1e-3"}}'),
    ["idle@4: ->"],
  ],
  [
    "anchors and merge keys",
    manifest("a: &base {python: stages.use, deps: {rows: raw.json}}", "b: {<<: *base, mutex: [gpu]}"),
    ["a: raw.json ->", "b: raw.json ->"],
  ],
  [
    "paths from the pipeline's folder",
    {
      ...manifest(),
      "pivot.yaml": null,
      "ml/pivot.yaml": "stages: {clean: {python: stages.clean, deps: {rows: ..\\raw.json}}}\n",
    },
    ["clean: raw.json -> ml/clean.json"],
  ],
  [
    "data behind a pointer",
    {
      ...manifest("use: {python: stages.use, deps: {rows: data/a.json}}"),
      "data.pvt": "path: data\nhash: ab\nsize: 1\nnum_files: 1\n",
    },
    ["use: data/a.json ->"],
  ],
  [
    "params.yaml for other stages",
    { ...manifest("clean: {python: stages.clean}"), "params.yaml": "other: {a: 1}\nseed: 3\n" },
    [CLEAN],
  ],

  // pipeline.py
  [
    "a function by its own name, whatever its variant",
    script('pipeline.register(clean, variant="x", mutex=["gpu"])'),
    [CLEAN],
  ],
  [
    "overrides in a call",
    script(
      'pipeline.register(fit, name="f", params=Params(depth=2), dep_path_overrides={"rows": ("raw.json",)}, out_path_overrides={"model": {"path": "m.json", "cache": False}})',
    ),
    ["f: raw.json -> m.json scores.json curve.json"],
  ],
  [
    "params as a class, and of a subclass",
    script(
      "class Deep(Params): depth: int = 9",
      'pipeline.register(idle, name="a", params=Params)',
      'pipeline.register(idle, name="b", params=Deep())',
    ),
    ["a: ->", "b: ->"],
  ],
  [
    "a required parameter that the call sets",
    script("class Own(StageParams): n: int", "def own(params: Own): pass", "pipeline.register(own, params=Own(n=1))"),
    ["own: ->"],
  ],
  [
    "params that a validator converts",
    {
      ...script(
        "import pydantic",
        "class Own(StageParams):",
        "    n: int = 1",
        '    @pydantic.field_validator("n", mode="before")',
        "    @classmethod",
        "    def count(cls, value): return len(value)",
        ...register("params: Own"),
      ),
      "params.yaml": "own: {n: abc}\n",
    },
    ["own: ->"],
  ],
  [
    "a loader by keyword, and a metric's own",
    script(
      ...register('rows: Annotated[dict, Dep(loader=JSON(), path="raw.json")]', 'Annotated[dict, Metric("m.json")]'),
    ),
    ["own: raw.json -> m.json"],
  ],
  [
    "a loop with f-strings",
    script(
      "for n in range(1, 3):",
      '    pipeline.register(clean, name=f"clean@{n:02d}", out_path_overrides={"_single": f"fold{n}.json"})',
    ),
    ["clean@01: raw.json -> fold1.json", "clean@02: raw.json -> fold2.json"],
  ],
  [
    "a product with a filter",
    script(
      "import itertools",
      'for a, (b, on) in itertools.product("xy", {"p": True, "q": False}.items()):',
      '    if not on or a == "y": continue',
      '    pipeline.register(idle, name="idle@{}_{b}".format(a, b=b))',
    ),
    ["idle@x_p: ->"],
  ],
  [
    "a helper that registers",
    script(
      "def add(target, name, **options):",
      '    target.register(clean, name="wash_" + name.lower(), **options)',
      'add(pipeline, "EU", out_path_overrides=dict(_single="%s.json" % "eu"))',
    ),
    ["wash_eu: raw.json -> eu.json"],
  ],
  [
    "a factory of functions",
    script(
      "def make(to):",
      `    def own() -> ${out("to")}: pass`,
      "    return own",
      'for name in ("a", "b"): pipeline.register(make(name + ".json"), name=name)',
    ),
    ["a: -> a.json", "b: -> b.json"],
  ],
  [
    "a table of dataclasses",
    script(
      "import dataclasses",
      "@dataclasses.dataclass",
      "class Job:",
      "    name: str",
      '    to: str = "x.json"',
      'for job in [Job("a"), Job("b", to="y.json")]:',
      '    pipeline.register(clean, name=job.name, out_path_overrides={"_single": job.to})',
    ),
    ["a: raw.json -> x.json", "b: raw.json -> y.json"],
  ],
  [
    "a decorator that wraps",
    script(
      "import functools",
      "def timed(inner):",
      "    @functools.wraps(inner)",
      "    def wrapper(*args, **kwargs): return inner(*args, **kwargs)",
      "    return wrapper",
      "@timed",
      step("own", "raw.json", "a.json"),
      "pipeline.register(own)",
    ),
    ["own: raw.json -> a.json"],
  ],
  ["a main block, which does not run", script('if __name__ == "__main__": pipeline.register(clean)'), []],
  [
    "a list of paths from a comprehension",
    script(...register("", out('[f"{n}.json" for n in sorted({"b", "a"})]'))),
    ["own: -> a.json b.json"],
  ],
  [
    "paths from pathlib",
    script(
      "from pathlib import Path",
      'DATA = Path("data") / "v1"',
      ...register("", out('str((DATA / "a.csv").with_suffix(".json"))')),
    ),
    ["own: -> data/v1/a.json"],
  ],
  [
    "a folder output",
    script(
      ...register("", 'Annotated[dict, DirectoryOut("parts/", JSON())]'),
      'pipeline.register(use, dep_path_overrides={"rows": "parts/a.json"})',
    ),
    ["own: -> parts", "use: parts/a.json ->"],
  ],
  [
    "an incremental output, from the project's root and without an edge",
    { ...INIT, "ml/pipeline.py": python('pipeline = Pipeline("ml")', ...register(`log: ${INCREMENTAL}`, INCREMENTAL)) },
    ["own: -> log.json"],
  ],
  [
    "the project's root as the pipeline's",
    {
      ...INIT,
      "ml/pipeline.py": python(
        "from pivot import project",
        step("own", "", "a.json"),
        'pipeline = Pipeline("ml", root=project.get_project_root())',
        "pipeline.register(own)",
      ),
    },
    ["own: -> a.json"],
  ],
  [
    "a root from __file__",
    {
      ...INIT,
      "ml/code/pipeline.py": python(
        "import pathlib",
        step("own", "", "a.json"),
        'pipeline = Pipeline("ml", root=pathlib.Path(__file__).resolve().parents[1])',
        "pipeline.register(own)",
      ),
    },
    ["own: -> ml/a.json"],
  ],
  [
    "an included pipeline, prefixed when names collide",
    script(
      'other = Pipeline("other")',
      "other.register(idle)",
      "other.register(clean)",
      "pipeline.register(idle)",
      "pipeline.include(other)",
    ),
    ["idle: ->", "other/idle: ->", "other/clean: raw.json -> clean.json"],
  ],
  [
    "a line in brackets that is indented less than its block",
    script("def own():", "    return (1 +", "2)", "pipeline.register(own)"),
    ["own: ->"],
  ],
  ["a comment that ends in a backslash", script("x = 1 # \\", "pipeline.register(clean)"), [CLEAN]],
  [
    "newer syntax",
    script(
      "def own[T = int](rows: list[T] | None = None):",
      "    match rows:",
      '        case [first, *_]: return f"{first!r:>{3}} {"x"}"',
      "    try: pass",
      "    except* ValueError: pass",
      "pipeline.register(own)",
    ),
    ["own: ->"],
  ],
  [
    "escapes in a path",
    script(...register("", out(String.raw`"\x41\u00e9\U0001F600\101" r"\d.json"`))),
    ["own: -> Aé😀A/d.json"],
  ],
  [
    "a byte-order mark and CRLF",
    { ...INIT, "pipeline.py": `\uFEFF${oneStep("own", "", "é.json").replaceAll("\n", "\r\n")}` },
    ["own: -> é.json"],
  ],

  // Across imports
  [
    "markers under other names",
    {
      ...INIT,
      "raw.json": "",
      "pipeline.py": [
        "import typing as t, pivot",
        "from pivot import outputs as o",
        "from pivot.pipeline import Pipeline as P",
        'def own(rows: t.Annotated[dict, pivot.Dep("raw.json", pivot.loaders.JSON())]) -> t.Annotated[dict, o.Metric("m.json")]: pass',
        'pipeline = P("main")',
        "pipeline.register(own)",
        "",
      ].join("\n"),
    },
    ["own: raw.json -> m.json"],
  ],
  [
    "a package in src, through relative imports and a re-export",
    {
      ...manifest("own: {python: shop.own}"),
      "src/shop/__init__.py": "from .steps.own import own\n",
      "src/shop/paths.py": 'RAW = "raw.json"\nOUT = RAW.replace("raw", "out")\n',
      "src/shop/steps/own.py": python(
        "from .. import paths",
        "from ..paths import *",
        `def own(rows: ${dep("paths.RAW")}) -> ${out("OUT")}: pass`,
      ),
    },
    ["own: raw.json -> out.json"],
  ],
  [
    "aliases from another module",
    {
      ...script("from shapes import Raw, Result", ...register("rows: Raw", "Result")),
      "shapes.py": python(`type Raw = ${dep('"raw.json"')}`, `Result = ${out('"a.json"')}`),
    },
    ["own: raw.json -> a.json"],
  ],
  [
    "inherited fields",
    script("import stages", `class More(stages.Fitted): extra: ${out('"e.json"')}`, ...register("", "More")),
    [`own: -> ${FITTED} e.json`],
  ],
  [
    "annotations that are evaluated late",
    {
      ...manifest("own: {python: late.own}"),
      "late.py": `from __future__ import annotations\n${python(`def own(rows: ${dep("RAW")}) -> Result: pass`, 'RAW = "raw.json"', `Result = ${out('"a.json"')}`)}`,
    },
    ["own: raw.json -> a.json"],
  ],
  [
    "a folder added to sys.path",
    {
      ...script(
        "import pathlib, sys",
        'sys.path.insert(0, str(pathlib.Path(__file__).parent / "lib"))',
        "import washing",
        "pipeline.register(washing.clean)",
      ),
      "lib/washing.py": STAGES,
    },
    [CLEAN],
  ],
  [
    "a pipeline from a factory in another module",
    {
      ...script(),
      "pipeline.py": "from factory import build\npipeline = build()\n",
      "factory.py": python(
        "import stages",
        "def build():",
        '    made = Pipeline("main")',
        "    made.register(stages.clean)",
        "    return made",
      ),
    },
    [CLEAN],
  ],
  [
    "a package's module with the name of a standard one",
    {
      ...INIT,
      "shop/__init__.py": "",
      "shop/collections.py": "",
      "shop/ml/pipeline.py": python(
        "from collections import Counter",
        'pipeline = Pipeline("ml")',
        ...register("counts: Counter"),
      ),
    },
    ["own: ->"],
  ],
  [
    "modules that import each other",
    {
      ...manifest("own: {python: one.own}"),
      "one.py": python("import two", step("own", "", "a.json")),
      "two.py": "import one\n",
    },
    ["own: -> a.json"],
  ],
];
