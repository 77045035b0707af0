import { describe, expect, test } from "vitest";
import { toPlain } from "../../../src/syntax/node.ts";
import { kind } from "../../../src/systems/dvc/review/index.ts";
import { namesOf, pipeline } from "../../graph/graphs.js";
import { Project } from "../../support/project.js";
import { checkFiles, fieldsOf, findingsOf, graphOf, snapshotOf } from "../../support/review.js";
import { ACCEPTED, COMMANDS, DOUBTFUL, NAMED, OUTDATED, REFUSED, stage, UNCACHEABLE, UNRUNNABLE } from "./cases.js";

async function verdict(files) {
  return (await checkFiles(files)).findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

test.each([...REFUSED, ...UNRUNNABLE, ...UNCACHEABLE])("error %s: %j", async (rule, files) => {
  expect([...new Set(await verdict(files))]).toEqual([`error ${rule}`]);
});

test.each([...DOUBTFUL, ...OUTDATED])("warning %s: %j", async (rule, files) => {
  expect(await verdict(files)).toEqual([`warning ${rule}`]);
});

test("each rule has a case", () => {
  const covered = [...REFUSED, ...UNRUNNABLE, ...DOUBTFUL, ...OUTDATED].map(([rule]) => rule);
  expect(covered).toEqual(expect.arrayContaining(Object.keys(kind.rules)));
});

test.each(ACCEPTED)("accepts %j", async (files) => {
  expect(await verdict(files)).toEqual([]);
});

test.each(NAMED)("names the stages of %j", async (files, names) => {
  expect(namesOf(await graphOf(files))).toEqual(names);
});

test.each(COMMANDS)("expands the command of %j", async (files, command) => {
  const context = { files: await snapshotOf(files), compares: true };
  const { components } = await kind.read("dvc.yaml", context);
  expect(components.map(({ value }) => toPlain(value).cmd)).toEqual([command]);
});

describe("findings", () => {
  test("all faults of a file come in one run, each once and at its line, with a suggestion", async () => {
    const text = `stages:
  a:
    foreach: [1, 2, 3]
    do:
      cmd: run \${rat}
  b:
    cmd: run
    params: [train.epoch]
`;
    const report = await checkFiles({ "dvc.yaml": text, "params.yaml": "rate: 1\ntrain: {epochs: 1}" });
    expect(findingsOf(report)).toEqual(["error dvc/interpolation dvc.yaml:5", "error dvc/missing-param dvc.yaml:8"]);
    expect(report.findings.map(({ message }) => message)).toEqual([
      expect.stringContaining("`rate`"),
      expect.stringContaining("`train.epochs`"),
    ]);
  });

  test.each(["params.yaml", "params.py"])("a broken %s is the one finding, however many read it", async (file) => {
    const reader = (name) => pipeline(name, [], ["out"], { params: [{ [`../${file}`]: ["a"] }] });
    const files = { "a/dvc.yaml": reader("a"), "b/dvc.yaml": reader("b"), "c/dvc.yaml": pipeline("c", ["../a/out"]) };
    expect(findingsOf(await checkFiles({ ...files, [file]: "\n]" }))).toEqual([`error syntax/invalid ${file}:2`]);
  });

  test("a matrix too large to expand is refused before it is", async () => {
    const values = `[${Array.from({ length: 100 }, (_, index) => index)}]`;
    const files = stage(`cmd: run, matrix: {a: ${values}, b: ${values}, c: ${values}, d: ${values}}`);
    expect(await verdict(files)).toEqual(["error limit/stages"]);
  });

  test("a params.py that nests too deeply is a finding in that file", async () => {
    const files = stage("cmd: run, params: [{params.py: [A]}]", {
      "params.py": `A = ${"[".repeat(300)}${"]".repeat(300)}`,
    });
    expect(findingsOf(await checkFiles(files))).toEqual(["error limit/depth params.py:1"]);
  });
});

describe("projects", () => {
  test("a folder with its own .dvc is a target of its own", async () => {
    const files = { "dvc.yaml": pipeline("a"), "sub/.dvc/config": "", "sub/deep/dvc.yaml": pipeline("b") };
    const { components } = await graphOf(files);
    expect(components.map(({ target, name }) => `${target} ${name}`)).toEqual(["dvc a", "dvc-sub b"]);
  });

  test("the lock adds no stage and takes none away", async () => {
    const files = { "dvc.yaml": pipeline("a"), "dvc.lock": { schema: "2.0", stages: { gone: { cmd: "run" } } } };
    expect(namesOf(await graphOf(files))).toEqual(["a"]);
  });

  test("the example passes", async () => {
    expect(await Project.fromExample("dvc").report(["check"])).toMatchObject({ status: 0, findings: [] });
  });

  test("params.py is read by the bundle, and never run", async () => {
    const project = new Project(stage("cmd: run, params: [{params.py: [RATE]}]"));
    project.commit({ "params.py": "RATE = 0.1\n" });
    project.write({ "params.py": 'open("ran", "w")\nRATE = 0.2\n' });
    expect(fieldsOf(await project.report(["plan", "--base", "main"]))).toEqual([
      'modified params["params.py"].RATE: 0.1 -> 0.2',
    ]);
    expect(project.git("status", "--short")).toBe("M params.py");
  });
});
