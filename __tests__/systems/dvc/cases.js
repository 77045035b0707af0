// Projects with what pipegate makes of each. The live tests hold the same tables against DVC.

/** A `dvc.yaml` with one stage, `s`. */
export const stage = (body, files, top = "") => ({ "dvc.yaml": `${top}\nstages:\n  s: {${body}}\n`, ...files });
const run = (body, files, top) => stage(`cmd: run, ${body}`, files, top);
const echo = (text, files, top) => stage(`cmd: 'echo ${text}'`, files, top);
const each = (values, files, top) => stage(`foreach: ${values}, do: {cmd: 'echo \${item}'}`, files, top);
const matrix = (dimensions, files) => stage(`matrix: {${dimensions}}, cmd: 'echo \${key}'`, files);
const params = (text) => ({ "params.yaml": text });
const pointer = (path, rest = "") =>
  `outs: [{md5: 0123456789abcdef0123456789abcdef, size: 1, hash: md5, path: ${path}}]\n${rest}`;

const locked = (text) => run("", { "dvc.lock": `schema: '2.0'\n${text}` });

const PYTHON = `import os
RATE = 1e-5
EPOCHS: int = -1_0
NAME = "a" 'b\\n'
GRID = {"depth": [1, (2)], "on": True, 3: None}
HOME = os.environ["HOME"]
FIRST = SECOND = 1
LABEL = f"{NAME}"

@decorated
class Train:
    batch = 0x10

    def __init__(self):
        self.layers = 4
        local = 5

    def other(self):
        self.hidden = 6
`;
const python = { "params.py": PYTHON };

/** DVC cannot load these. */
export const REFUSED = [
  ["syntax/duplicate-key", locked("stages:\n  s: {cmd: run}\n  s: {cmd: go}")],
  ["syntax/invalid", locked("stages: {s: {cmd: run}")],
  ["schema/required", locked("stages: {s: {outs: []}}")],
  ["schema/required", locked("stages: {gone: {cmd: run, deps: [{md5: a}]}}")],
  ["schema/required", run("", { "dvc.lock": "stages: {s: {cmd: run}}" })],
  ["schema/value", run("", { "dvc.lock": "schema: 2.0" })],
  ["schema/type", locked("stages: {s: {cmd: run, deps: null}}")],
  ["schema/unknown-key", locked("stages: {s: {cmd: run, wdir: a}}")],
  ["dvc/dependency", run("deps: [a.dvc]", { "a.dvc": pointer("a") })],
  ["dvc/dependency", run("deps: [dvc.yaml]")],
  ["dvc/dependency", run("params: [{dvc.yaml: [stages]}]")],
  ["syntax/invalid", { "dvc.yaml": "stages: [" }],
  ["syntax/invalid", { "dvc.yaml": "stages: {}\n---\nstages: {}" }],
  ["syntax/invalid", run("", params("a: ["))],
  ["syntax/invalid", run("", { "params.py": "A = (" }, "vars: [params.py]")],
  ["syntax/invalid", run("meta: !Ref a")],
  ["syntax/invalid", run("", { "v.yaml": "a: 1\nb: !!python/tuple [1]" }, "vars: ['v.yaml:a']")],
  ["syntax/duplicate-key", run("cmd: again")],
  ["schema/required", stage("deps: []")],
  ["schema/required", stage("foreach: [a]")],
  ["schema/unknown-key", run("out: [a]")],
  ["schema/unknown-key", run("", {}, "defaults: &defaults {}")],
  ["schema/unknown-key", { "a.dvc": pointer("a", "cmd: run") }],
  ["schema/type", run("deps: null")],
  ["schema/type", run("outs: [{a: null}]")],
  ["schema/type", run("outs: [{a: {cache: no}}]")],
  ["schema/type", run("frozen: '${a}'", params("a: true"))],
  ["schema/type", { "dvc.yaml": "stages: {1: {cmd: run}}" }],
  ["schema/value", run("outs: ['${a}']", params("a: 1"))],
  ["schema/value", run("wdir: '${a}'", params("a: 1"))],
  ["dvc/vars", run("", {}, "vars: [absent.yaml]")],
  ["dvc/vars", run("", params("a: 1"), "vars: [{a: 1}]")],
  ["dvc/vars", run("vars: [{a: {b: 2}}]", params("a: {b: 1}"))],
  ["dvc/vars", run("", params("a: 1"), "vars: [{b: '${a}'}]")],
  ["dvc/vars", run("", params("a: 1"), "vars: ['params.yaml:a']")],
  ["dvc/vars", run("", { "v.yaml": "a: 1" }, "vars: ['v.yaml:b']")],
  ["dvc/vars", run("", { "v.yaml": "[a]" }, "vars: [v.yaml]")],
  ["dvc/vars", run("", params("since: 2024-01-01"))],
  ["dvc/vars", run("", { "params.py": "SHAPE = 1, 2" }, "vars: [params.py]")],
  ["dvc/vars", stage("foreach: [a], do: {cmd: run, vars: [{item: 1}]}")],
  ["dvc/interpolation", echo("${HOME}")],
  ["dvc/interpolation", echo("${}")],
  ["dvc/interpolation", echo("${a[}", params("a: [1]"))],
  ["dvc/interpolation", echo("${a[1]}", params("a: [1]"))],
  ["dvc/interpolation", echo("${a.c}", params("a: {b: 1}"))],
  ["dvc/interpolation", echo("${a.1}", params("a: {1: x}"))],
  ["dvc/interpolation", echo("${a}", params("a: [1]"))],
  ["dvc/interpolation", echo("${a}", params("a: {b: [[1]]}"))],
  ["dvc/interpolation", run("outs: ['x${a}']", params("a: {b: 1}"))],
  ["dvc/interpolation", stage("foreach: [a], do: {cmd: 'echo ${key}'}")],
  ["dvc/interpolation", stage("wdir: sub, cmd: 'echo ${a}'", { "sub/params.yaml": "a: 1" })],
  ["dvc/interpolation", echo("${HOME}", python, "vars: [params.py]")],
  ["dvc/loop", each("'${a}'", params("a: 1"))],
  ["dvc/loop", each("[2024-01-01]")],
  ["dvc/loop", matrix("a: '${a}'", params("a: 1"))],
  ["dvc/stage-name", { "dvc.yaml": "stages: {a@b: {cmd: run}}" }],
  ["dvc/stage-name", each("[a@b]")],
  ["dvc/stage-name", each("['']")],
  ["dvc/output", run("outs: [a.dvc]")],
  ["dvc/output", run("outs: [sub/dvc.yaml]")],
  ["dvc/output", { "sub/dvc.yaml": "stages: {s: {cmd: run, outs: [../sub]}}" }],
  ["dvc/output", run("outs: [a.log]", { ".dvcignore": "*.log" })],
  ["dvc/lock-conflict", run("", { "dvc.lock": "schema: '2.0'\n<<<<<<< HEAD\na: 1\n=======\na: 2\n>>>>>>> main\n" })],
  ["graph/cycle", run("deps: [a/b], outs: [a]")],
  ["graph/duplicate-output", run("outs: [a], metrics: [./a]")],
  ["graph/duplicate-output", run("outs: [a, a/b]")],
  ["graph/duplicate-output", stage("foreach: [a, b], do: {cmd: run, outs: [same]}")],
  ["graph/duplicate-output", run("outs: [a]", { "a.dvc": pointer("a") })],
];

/** DVC loads these, and fails when it comes to run the stage. */
export const UNRUNNABLE = [
  ["dvc/missing-param", run("params: [b]", params("a: 1"))],
  ["dvc/missing-param", run("params: [a.c]", params("a: {b: 1}"))],
  ["dvc/missing-param", run("params: [{p.toml: [b]}]", { "p.toml": "a = 1" })],
  ...["HOME", "FIRST", "LABEL", "Train.local", "Train.hidden"].map((key) => [
    "dvc/missing-param",
    run(`params: [{params.py: [${key}]}]`, python),
  ]),
];

/** DVC loads these, and fails when it has run the stage. */
export const UNCACHEABLE = [
  ["dvc/tracked-output", stage("cmd: echo 2 > a, outs: [a]", { a: "1" })],
  ["dvc/tracked-output", stage("cmd: echo 2 > a, metrics: [{a: {persist: true}}]", { a: "1" })],
  ["dvc/tracked-output", stage("cmd: mkdir -p d && echo 2 > d/a, outs: [d]", { "d/.gitkeep": "" })],
];

/** DVC 3 cannot load these, but DVC 2 could, so pipegate warns. */
export const OUTDATED = [["dvc/old-lock", run("", { "dvc.lock": "s: {cmd: run}" })]];

/** DVC loads these, and pipegate warns. */
export const DOUBTFUL = [
  ["dvc/loop-mistake", each("[a, a]")],
  ["dvc/loop-mistake", matrix("a: [x-y, x], b: [z, y-z]")],
  ["dvc/loop-mistake", matrix("a: xy")],
  ["dvc/loop-mistake", stage("foreach: [a], do: {cmd: run, matrix: {b: [1, 2]}}")],
  ["dvc/tracked-output", { "a.dvc": pointer("a"), a: "1" }],
  ["dvc/tracked-output", run("frozen: true, outs: [a]", { a: "1" })],
  ["dvc/external-output", run("outs: [../elsewhere]")],
  ["graph/missing-input", run("deps: [absent.csv]")],
  ["graph/missing-input", run("params: [a]")],
];

/** Neither has anything to say about these. */
export const ACCEPTED = [
  { "dvc.yaml": "" },
  run("outs: [{a: {cache: false}}]", { a: "1" }),
  run("deps: [dvc.lock]", locked("")),
  locked("stages: {s: {cmd: [a], deps: [{path: a, md5: 123}, {path: 's3://b/c', etag: abc}], params: {p.yaml: {}}}}"),
  {
    "dvc.yaml": "stages: {}\nmetrics: [m.json]\nplots: [{a.csv: {x: step, y: [a, b]}}]\nartifacts: {m: {path: m.pkl}}",
  },
  { "dvc.yaml": "stages:\n  a: &a {cmd: run, desc: d, meta: [1]}\n  b: {<<: *a, outs: [b]}" },
  { "dvc.yaml": "%YAML 1.1\n---\nstages: {s: {cmd: run, outs: [{a: {cache: no}}]}}" },
  { "dvc.yaml": "stages: {a.b/c d: {cmd: [one, two], always_changed: true}}" },
  run("outs: [a, {a: {persist: true}}, ab], plots: [{p.csv: {x: a, header: false}}]"),
  run("outs: [{../elsewhere: {cache: false}}]"),
  run("outs: [a.log]", { ".dvcignore": "*.log\n!a.log" }),
  run("deps: ['https://example.com/a.csv', /srv/data]"),
  run("", { ".dvcignore": "old", "old/dvc.yaml": "stages: [" }),
  run("", { "dvc.lock": "schema: '2.0'\nstages: {gone: {cmd: run}}" }),
  run("vars: [{a: {c: 2}}]", params("a: {b: 1}\nsince: '2024-01-01'"), "vars: [params.yaml]"),
  run("", { "v.yaml": "a: 1\nb: 2\nc: 2024-01-01" }, "vars: ['v.yaml:a', 'v.yaml:b']"),
  run("params: [a, a.b, l.0, 'a.b*']", params("a: {b: 1}\nl: [1]")),
  run("params: [{p.json: [a]}, {p.toml: [t.a]}, {p.yml: null}]", {
    "p.json": { a: 1 },
    "p.toml": "t.a = 1",
    "p.yml": "",
  }),
  run("params: [{params.py: [RATE, GRID.depth, Train.batch, Train.layers]}]", python),
  run("params: [{params.py: [SHAPE, TAGS]}]", { "params.py": "SHAPE = (1, 2)\nTAGS = {'a'}" }),
  run("params: [a]", params("a: !!str 1\nb: ! 2")),
  run("frozen: true, params: [b]", params("a: 1")),
  run("wdir: sub, params: [a], deps: [../in], outs: [out/]", { in: "", "sub/params.yaml": "a: 1" }),
  run("deps: [data, data/raw/a.csv]", { "data/raw.dvc": pointer("raw") }),
  run("outs: [a]", { "b.dvc": pointer("b", "frozen: true\ndeps: [{path: a, repo: {url: ../other}}]") }),
  run("outs: [made.yaml]", { "b/dvc.yaml": "stages: {s: {cmd: run, frozen: true, params: [{../made.yaml: [a]}]}}" }),
];

/** The names of the stages, in order. */
export const NAMED = [
  [each("[a, b/c, 'd:e', f g, é]"), ["s@a", "s@b/c", "s@d:e", "s@f g", "s@é"]],
  [each("[1.0, 0.10, 1e-5, 1e3, 1e16, -0.0]"), ["s@1.0", "s@0.1", "s@1e-05", "s@1000.0", "s@1e+16", "s@-0.0"]],
  [each("[010, 1_000, 0x1f, 0o17, +5, 1:30]"), ["s@10", "s@1000", "s@31", "s@15", "s@5", "s@1:30"]],
  [each("[12345678901234567890]"), ["s@12345678901234567890"]],
  [each("[True, false, null, yes]"), ["s@true", "s@false", "s@None", "s@yes"]],
  [each("'${a}'", params("a: [true, null]")), ["s@True", "s@None"]],
  [each("[b, a, b]"), ["s@b", "s@a"]],
  [each("[]"), []],
  [each("{10: a, 2: b, x: c}"), ["s@10", "s@2", "s@x"]],
  [each("'${a}'", params("a: {10: a, '2': b}")), ["s@2"]],
  [each("[a, {b: 1}]"), ["s@0", "s@1"]],
  [each("['${a}', 'x${a}']", params("a: b")), ["s@b", "s@xb"]],
  [matrix("a: [1, 2], b: [x, y]"), ["s@1-x", "s@1-y", "s@2-x", "s@2-y"]],
  [matrix("set: [{n: 1}, [2]], b: [true]"), ["s@set0-true", "s@set1-true"]],
  [matrix("a: '${a}'", params("a: {x: 1, y: 2}")), ["s@x", "s@y"]],
  [matrix("a: [1], b: []"), []],
];

const FLAGS = params("a: {n: 1, on: true, off: false, list: [1, x y], deep: {key: it's}, none: []}");

/** The command of the one stage. */
export const COMMANDS = [
  [echo("${l[0]} ${l.1} ${l[-1]} ${ m.k } ${m[k]}", params("l: [a, b, c]\nm: {k: v}")), "echo a b c v v"],
  [echo("\\${a} $a ${a} ${a", params("a: 1")), "echo ${a} $a 1 ${a"],
  [echo("${a}", params("a: '${b}'\nb: 1")), "echo ${b}"],
  [echo("${a} ${b} ${c}", params("a: True\nb: ~\nc: 1.50")), "echo true None 1.5"],
  [echo("${a}", FLAGS), `echo --n 1 --on --list 1 'x y' --deep.key 'it'"'"'s'`],
  [
    echo("${a}", { ...FLAGS, ".dvc/config": "[parsing]\n    bool = boolean_optional\n    list = append\n" }),
    `echo --n 1 --on --no-off --list 1 --list 'x y' --deep.key 'it'"'"'s'`,
  ],
  [stage("foreach: {k: {n: 1}}, do: {cmd: 'echo ${key} ${item.n}'}"), "echo k 1"],
  [stage("matrix: {a: [{n: 1}], b: [x]}, cmd: 'echo ${key} ${item.a.n} ${item.b}'"), "echo a0-x 1 x"],
  [stage("wdir: sub, vars: [v.json], cmd: 'echo ${a}'", { "sub/v.json": '{"a": 1.0}' }), "echo 1.0"],
  [
    echo("${RATE} ${EPOCHS} ${GRID} ${Train} ${NAME}.", python, "vars: [params.py]"),
    "echo 1e-05 -10 --depth 1 2 --on --batch 16 --layers 4 ab\n.",
  ],
];
