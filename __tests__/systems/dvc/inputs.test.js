// Inputs that are deleted or lie outside git's view, and files that only look like a pipeline's.
import { describe, expect, test } from "vitest";
import { pointer } from "../../graph/graphs.js";
import { Project } from "../../support/project.js";
import { changesOf, checkFiles, checksOf, findingsOf, planEdits } from "../../support/review.js";
import { stage } from "./cases.js";

const many = (body) => ({
  "dvc.yaml": `stages:\n${[..."abcdef"].map((name) => `  ${name}: {${body(name)}}\n`).join("")}`,
});

describe("a deleted input", () => {
  const FILES = stage("cmd: run, deps: [run.sh, data], params: [a]", {
    "run.sh": "",
    "data/a.csv": "",
    "params.yaml": "a: 1",
  });

  test.each(["run.sh", "data/a.csv", "params.yaml"])("%s fails the plan", async (file) => {
    expect(findingsOf(await planEdits(FILES, { [file]: null }))).toEqual(["error graph/missing-input dvc.yaml:3"]);
  });

  test.each([
    [{ "run.sh": null, ".gitignore": "/run.sh" }],
    [{ "data/a.csv": null, ".gitignore": "*.csv" }],
    [{ "data/a.csv": null, "data.dvc": pointer("data") }],
    [{ "run.sh": null, ...stage("cmd: run, frozen: true, deps: [run.sh]") }],
  ])("is no error with %j", async (edits) => {
    expect((await planEdits(FILES, edits)).ok).toBe(true);
  });
});

test.each([
  ["a variable", () => "cmd: 'run ${x.a}'", { "params.yaml": "x: {b: 1}" }],
  ["a map of variables", (name) => `cmd: 'run \${x.${name < "c" ? "a" : "b"}}'`, { "params.yaml": "y: 1" }],
  ["params.yaml, for its variables", (name) => `cmd: 'run \${${name < "c" ? "x.a" : "y"}}'`, { "params.yaml": null }],
  ["params.yaml, for its parameters", () => "cmd: run, params: [y]", { "params.yaml": null }],
  ["a parameter", () => "cmd: run, params: [y]", { "params.yaml": "x: 1" }],
  ["a file of variables", () => "cmd: run, vars: [v.yaml]", { "v.yaml": null }],
])("the loss of %s is one error, which counts the stages", async (_, body, edits) => {
  const { findings } = await planEdits(
    { ...many(body), "params.yaml": "x: {a: 1, b: 1}\ny: 1", "v.yaml": "v: 1" },
    edits,
  );
  expect(findings).toMatchObject([{ severity: "error", message: expect.stringContaining("6 stages") }]);
});

test.each([
  ["another pipeline", "b/dvc.yaml", "stages: [", "stages: {}"],
  ["its parameters", "params.yaml", "a: [", "a: 1"],
])("mending %s makes no old warning new", async (_, file, broken, mended) => {
  const { findings } = await planEdits(stage("cmd: run, deps: [absent]", { [file]: broken }), { [file]: mended });
  expect(findings.filter((finding) => finding.new)).toEqual([]);
});

test("a warning that comes with the mending is new", async () => {
  const files = stage("cmd: run", { "b/dvc.yaml": "stages: [" });
  const { findings } = await planEdits(files, stage("cmd: run, deps: [absent]", { "b/dvc.yaml": "stages: {}" }));
  expect(findings).toMatchObject([{ rule: "graph/missing-input", new: true }]);
});

describe("values that git does not show", () => {
  const HYDRA = { ".dvc/config": "[hydra]\n  enabled = True\n  config_dir = cfg\n", "cfg/config.yaml": "a: 1" };
  const BODY = "cmd: 'run ${a}', params: [a], outs: ['${a}.bin']";

  test.each([[HYDRA], [{ ...HYDRA, "params.yaml": "b: 1" }], [{ "params.yaml.dvc": pointer("params.yaml") }]])(
    "are no error, and no pass, with %j",
    async (files) => {
      const review = await checkFiles(stage(BODY, files));
      expect([review.findings, checksOf(review).dvc]).toEqual([[], "skipped: git does not show the value of `a`"]);
    },
  );

  test("leave a loop over them unchecked", async () => {
    const review = await checkFiles(stage("foreach: '${a}', do: {cmd: run}", HYDRA));
    expect(review).toMatchObject({ findings: [], unchecked: [{ file: "dvc.yaml" }] });
  });

  test("an edit of Hydra's config modifies the stages that take values from it", async () => {
    const stages = { p: { cmd: "p", params: ["a"] }, v: { cmd: "${a}" }, other: { cmd: "run" } };
    const lock = { schema: "2.0", stages: { p: { cmd: "p", params: { "params.yaml": { a: "x" } } } } };
    const files = { ...HYDRA, "params.yaml": "a: x", "dvc.yaml": { stages }, "dvc.lock": lock };
    const plan = await planEdits(files, { "cfg/config.yaml": "a: 2" });
    expect(changesOf(plan)).toEqual(["modified stage p", "modified stage v"]);
    expect(plan.runs[0]).toMatchObject({ lock: "unknown", reasons: [expect.stringContaining("Hydra")] });
  });
});

test("a path in a submodule is not missing, and moving the submodule modifies its readers in DVC and Pivot", async () => {
  const project = new Project({
    ...stage("cmd: 'run ${a}', vars: [kit/v.yaml], deps: [kit/a.csv]"),
    "p/pipeline.py": `from typing import Annotated
from pivot import loaders, outputs
from pivot.pipeline import Pipeline
def load(a: Annotated[str, outputs.Dep("../kit/a.csv", loaders.PathOnly())]) -> None: ...
pipeline = Pipeline("p")
pipeline.register(load)
`,
  });
  project.commit();
  const [base, head] = ["1", "2"].map((digit) => {
    project.git("update-index", "--add", "--cacheinfo", `160000,${digit.repeat(40)},kit`);
    project.git("commit", "--quiet", "--message", "Move the submodule");
    return project.idOf("HEAD");
  });
  const plan = await project.report(["plan", "--base", base, "--head", head]);
  expect([plan.findings, changesOf(plan)]).toEqual([[], ["modified stage s", "modified stage load"]]);
});

test("an output on disk is an error only once git tracks it", async () => {
  const project = new Project(stage("cmd: run, outs: [a]", { a: "" }));
  const findings = async () => findingsOf(await project.report(["check"]));
  expect(await findings()).toEqual([]);
  project.commit({ a: null });
  project.write({ a: "1" });
  expect(await findings()).toEqual([]);
  project.commit();
  project.write({ a: "2" });
  expect(await findings()).toEqual(["error dvc/tracked-output dvc.yaml:3"]);
});

describe("detection", () => {
  const REAL = stage("cmd: run");

  test.each([
    ["pivot.yaml", "rows: [region]\nstages: [lead, won]"],
    ["pivot.yml", "rows: ["],
    ["pipeline.py", "pipeline = make()"],
    ["board.dvc", "[Device]\nname=7"],
    ["a/dvc.yaml", "camera: {fps: 30}"],
  ])("leaves another tool's %s alone", async (file, text) => {
    expect(await planEdits(REAL, { [file]: text })).toMatchObject({ ok: true, findings: [], changes: [] });
    expect(await planEdits({ ...REAL, [file]: text }, stage("cmd: go"))).toMatchObject({ unreadable: undefined });
    await expect(checkFiles({ [file]: text })).rejects.toThrow("nothing to check");
  });

  test.each([
    [{ "pivot.yaml": "stage:\n  a: {python: m.f}" }],
    [{ "pivot.yaml": "stages: [" }],
    [{ "pivot.yaml": "rows: [a]", ".pivot/.gitignore": "" }],
    [{ "a.dvc": "out:\n- md5: abc" }],
    [{ "a.dvc": "[Device]\nname=7", ".dvc/config": "" }],
    [{ "dvc.yaml": "stags: {a: {cmd: run}}" }],
  ])("does not let a mistake hide %j", async (files) => {
    expect((await checkFiles(files)).ok).toBe(false);
  });

  test("names a template instead of failing it", async () => {
    const review = await checkFiles({
      ...REAL,
      "t/dvc.yaml": "stages:\n{% for a in b %}\n  s: {cmd: run}\n{% endfor %}",
    });
    expect(review).toMatchObject({ ok: true, unchecked: [{ file: "t/dvc.yaml", reason: "it is a Jinja template" }] });
  });
});
