import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { changesOf, checkFiles, graphOf, planEdits } from "../support/review.js";
import { edgesOf, pipeline, pointer } from "./graphs.js";

const CHAIN = {
  "raw.dvc": pointer("raw"),
  "clean/dvc.yaml": pipeline("clean", ["../raw/a.csv"], ["../data/clean"]),
  "fit/dvc.yaml": pipeline("fit", ["../data/clean/a.csv"], ["models/a.pkl"]),
  "score/dvc.yaml": pipeline("score", ["../fit/models"], ["score.json"]),
  "other/dvc.yaml": pipeline("other", ["../data/cleaner"], ["out"]),
  "data/cleaner": "",
};

/** The file of `CHAIN` with some of its stage's fields replaced. */
function withFields(name, fields) {
  return { [`${name}/dvc.yaml`]: { stages: { [name]: { ...CHAIN[`${name}/dvc.yaml`].stages[name], ...fields } } } };
}

const impactOf = ({ impact }) => impact.map(({ name, via }) => `${name} reads ${via.link} from ${via.name}`);
const findingsToList = ({ findings }) => findings.map(({ severity, rule, file }) => `${severity} ${rule} ${file}`);

describe("impact", () => {
  test("crosses files, into a folder and out of one, and says by which path", async () => {
    expect(impactOf(await planEdits(CHAIN, withFields("clean", { cmd: "new" })))).toEqual([
      "fit reads data/clean/a.csv from clean",
      "score reads fit/models from fit",
    ]);
  });

  test("leaves out what changed itself", async () => {
    const plan = await planEdits(CHAIN, {
      ...withFields("clean", { cmd: "new" }),
      ...withFields("fit", { cmd: "new" }),
    });
    expect(impactOf(plan)).toEqual(["score reads fit/models from fit"]);
  });

  test("stops at a frozen stage", async () => {
    const files = { ...CHAIN, ...withFields("fit", { frozen: true }) };
    expect(impactOf(await planEdits(files, withFields("clean", { cmd: "new" })))).toEqual([]);
  });

  test("does not start at a frozen stage, until it is unfrozen", async () => {
    const files = { ...CHAIN, ...withFields("fit", { frozen: true }) };
    const plan = await planEdits(files, withFields("fit", { frozen: true, cmd: "new" }));
    expect(plan).toMatchObject({ changes: [{ notes: [expect.stringContaining("frozen")] }], impact: [] });
    expect(impactOf(await planEdits(files, CHAIN))).toEqual(["score reads fit/models from fit"]);
  });

  test("stops at imported data, which only `dvc update` changes", async () => {
    const imported = (digit) => ({ ...pointer("copy", digit), frozen: true, deps: [{ path: "score/score.json" }] });
    const files = { ...CHAIN, "copy.dvc": imported("a"), "dvc.yaml": pipeline("plot", ["copy"]) };
    expect(impactOf(await planEdits(files, withFields("score", { cmd: "new" })))).toEqual([]);
    expect(changesOf(await planEdits(files, { "copy.dvc": imported("b") }))).toContain("modified stage plot");
  });

  test("reaches the readers of data whose .dvc file has another name", async () => {
    const files = { ...CHAIN, "raw.dvc": null, "inputs.dvc": { ...pointer("raw"), frozen: true } };
    const plan = await planEdits(files, { "inputs.dvc": { ...pointer("raw", "b"), frozen: true } });
    expect(plan.impact.map(({ name }) => name)).toEqual(["clean", "fit", "score"]);
  });

  test("reaches a reader of a folder that loses one of its outputs", async () => {
    const files = { ...CHAIN, "more/dvc.yaml": pipeline("more", [], ["../fit/models/b.pkl"]) };
    const plan = await planEdits(files, { "more/dvc.yaml": null });
    expect([plan.ok, impactOf(plan)]).toEqual([true, ["score reads fit/models from more"]]);
  });

  test("counts both of two stages with one name", async () => {
    const files = { ...CHAIN, "refit/dvc.yaml": pipeline("fit", ["../data/clean"]) };
    const { impact } = await planEdits(files, withFields("clean", { cmd: "new" }));
    expect(impact.filter(({ name }) => name === "fit").map(({ file }) => file)).toEqual([
      "fit/dvc.yaml",
      "refit/dvc.yaml",
    ]);
  });

  test("reaches beyond the chosen target", async () => {
    const targets = {
      a: { kind: "dvc", files: ["clean/dvc.yaml", "*.dvc"] },
      b: { kind: "dvc", files: ["fit/dvc.yaml"] },
    };
    const files = { ...CHAIN, "pipegate.yml": { version: 1, targets } };
    const plan = await planEdits(files, withFields("clean", { cmd: "new" }), { targets: ["a"] });
    expect(plan.impact).toMatchObject([{ target: "b", name: "fit" }]);
  });
});

describe("errors", () => {
  test("a cycle is reported in each of its files", async () => {
    const plan = await planEdits(CHAIN, withFields("clean", { deps: ["../score/score.json"] }));
    expect(findingsToList(plan)).toEqual(["clean", "fit", "score"].map((name) => `error graph/cycle ${name}/dvc.yaml`));
    expect(plan.findings[0].message).toContain("`clean` → `fit/dvc.yaml:fit` → `score/dvc.yaml:score` → `clean`");
  });

  test.each([
    ["the same output", "../score/score.json", "score", "is also"],
    ["an output inside another", "../data/clean/b.csv", "clean", "lies inside `data/clean`"],
    ["an output around another", "../fit/models", "fit", "contains `fit/models/a.pkl`"],
  ])("%s is reported at both producers", async (_, output, rival, relation) => {
    const plan = await planEdits(CHAIN, withFields("other", { outs: [output] }));
    expect(findingsToList(plan)).toEqual(
      [rival, "other"].sort().map((name) => `error graph/duplicate-output ${name}/dvc.yaml`),
    );
    expect(plan.findings.find(({ file }) => file === "other/dvc.yaml").message).toContain(relation);
  });

  test.each([
    ["its output is renamed", withFields("clean", { outs: ["../data/tidy"] }), "fit"],
    ["its file is deleted", { "clean/dvc.yaml": null }, "fit"],
    ["its .dvc file is deleted", { "raw.dvc": null }, "clean"],
    ["git keeps only the folder's .gitignore", { "fit/dvc.yaml": null, "fit/models/.gitignore": "*" }, "score"],
  ])("a producer is lost when %s", async (_, edits, reader) => {
    expect(findingsToList(await planEdits(CHAIN, edits))).toEqual([`error graph/missing-input ${reader}/dvc.yaml`]);
  });

  test.each([
    ["moves to another file", { "clean/dvc.yaml": null, "tidy/dvc.yaml": CHAIN["clean/dvc.yaml"] }],
    ["gives way to a file in git", { "clean/dvc.yaml": null, "data/clean/a.csv": "" }],
  ])("a producer that %s is not lost", async (_, edits) => {
    expect(findingsToList(await planEdits(CHAIN, edits))).toEqual([]);
  });

  test("a file that no longer parses is the one error, and removes nothing", async () => {
    const plan = await planEdits(CHAIN, { "clean/dvc.yaml": "stages: [" });
    expect([findingsToList(plan), plan.changes]).toEqual([["error syntax/invalid clean/dvc.yaml"], []]);
  });

  test("an old fault elsewhere fails check, but neither fails a plan nor hides a lost producer", async () => {
    const files = { ...CHAIN, "old/dvc.yaml": "stages: [" };
    expect((await checkFiles(files)).ok).toBe(false);
    expect((await planEdits(files, withFields("clean", { cmd: "new" }))).ok).toBe(true);
    expect(findingsToList(await planEdits(files, { "clean/dvc.yaml": null }))).toEqual([
      "error graph/missing-input fit/dvc.yaml",
    ]);
  });
});

test("the edges are those that comparing every dep with every output gives", async () => {
  // `-` and `.` sort before `/`, and `0` just after it.
  const path = fc.array(fc.constantFrom("a", "a-", "a.", "a0", "b"), { minLength: 1, maxLength: 3 });
  const paths = fc.array(
    path.map((steps) => steps.join("/")),
    { maxLength: 3 },
  );
  const overlap = (one, other) => `${one}/`.startsWith(`${other}/`) || `${other}/`.startsWith(`${one}/`);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.record({ deps: paths, outs: paths }), { maxLength: 8 }), async (list) => {
      const stages = list.map((stage, index) => [`s${index}`, { cmd: "run", ...stage }]);
      const expected = stages.flatMap(([from, { outs }]) =>
        stages
          .filter(([, { deps }]) => deps.some((dep) => outs.some((out) => overlap(dep, out))))
          .map(([to]) => `${from} -> ${to}`),
      );
      expect(edgesOf(await graphOf({ "dvc.yaml": { stages: Object.fromEntries(stages) } }))).toEqual(expected.sort());
    }),
    { seed: 20_260_207, numRuns: 150 },
  );
});

test("a producer that can no longer be read without running code is not called lost", async () => {
  const script = (regions) => `from typing import Annotated
from pivot import loaders, outputs
from pivot.pipeline import Pipeline
from catalogue import load

def clean() -> Annotated[bytes, outputs.Out("clean.csv", loaders.PathOnly())]: ...

pipeline = Pipeline("clean")
for region in ${regions}:
    pipeline.register(clean, name=f"clean@{region}", out_path_overrides={"_single": f"{region}.csv"})
`;
  const files = {
    ".pivot/config.yaml": "{}",
    "pipeline.py": script('["eu"]'),
    "dvc.yaml": pipeline("fit", ["eu.csv"]),
  };
  const lost = "error graph/missing-input dvc.yaml";
  expect(findingsToList(await planEdits(files, { "pipeline.py": script('["us"]') }))).toContain(lost);
  expect(findingsToList(await planEdits(files, { "pipeline.py": script("load()") }))).not.toContain(lost);
});
