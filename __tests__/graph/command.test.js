import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { renderGraph } from "../../src/report/graph.ts";
import { render, textsOf } from "../report/rendered.js";
import { Project, ROOT } from "../support/project.js";
import { graphOf } from "../support/review.js";
import { edgesOf, namesOf, pipeline, pointer } from "./graphs.js";

const FILES = {
  "raw.dvc": pointer("raw"),
  "a/dvc.yaml": pipeline("clean", ["../raw/a.csv"], ["../data/${item.city}"], { matrix: { city: ["x", "y"] } }),
  "b/dvc.yaml": pipeline("fit", ["../data/x", "fit.py"], ["model"], { frozen: true }),
  "b/fit.py": "",
  "c/dvc.yaml": pipeline("score", ["../b/model", "../data"]),
};

const shown = async (format, files, options) => renderGraph(await graphOf(files, options), format, false);

describe("formats", () => {
  const upstream = { upstream: "b/model" };

  test("json", async () => {
    const { components, edges, ...rest } = JSON.parse(await shown("json", FILES, upstream));
    expect(rest).toMatchObject({ schemaVersion: 1, command: "graph", ok: true, findings: [], notices: [] });
    expect(components[1]).toEqual({
      id: "dvc:b/dvc.yaml:stage:fit",
      target: "dvc",
      file: "b/dvc.yaml",
      type: "stage",
      name: "fit",
      line: 3,
      needs: ["data/x", "b/fit.py"],
      provides: ["b/model"],
      frozen: true,
    });
    expect(edges).toEqual([
      { from: "dvc:raw.dvc:data:raw", to: "dvc:a/dvc.yaml:stage:clean@x", links: ["raw/a.csv"] },
      { from: "dvc:a/dvc.yaml:stage:clean@x", to: "dvc:b/dvc.yaml:stage:fit", links: ["data/x"] },
    ]);
  });

  test("text", async () => {
    expect(await shown("text", FILES, upstream)).toBe(`a/dvc.yaml
  stage clean@x
    reads  raw/a.csv  from raw.dvc:raw
    writes data/x

b/dvc.yaml
  stage fit  frozen
    reads  data/x  from a/dvc.yaml:clean@x
    reads  b/fit.py
    writes b/model

raw.dvc
  data raw

3 components, 2 edges.
`);
  });

  const diagram = `flowchart LR
  n2[("raw")]
  subgraph f0["a/dvc.yaml"]
    n0["clean@x"]
  end
  subgraph f1["b/dvc.yaml"]
    n1["fit"]
  end
  n2 --> n0
  n0 --> n1
`;

  test("mermaid", async () => {
    expect(await shown("mermaid", FILES, upstream)).toBe(diagram);
  });

  test("markdown", async () => {
    const page = render(await shown("markdown", FILES, upstream));
    expect([textsOf(page, "h3"), textsOf(page, "pre")]).toEqual([
      ["pipegate graph: 3 components, 2 edges."],
      [diagram.trim()],
    ]);
  });

  test("the reference names each field of the JSON", () => {
    const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
    const [types] = read("src/plan/graph/result.ts").split("export function");
    const fields = types.match(/\w+(?=\??: )/g);
    expect(fields).toContain("filesParsed");
    expect(fields.filter((field) => !new RegExp(`[\`".]${field}[\`".]`).test(read("docs/graph.md")))).toEqual([]);
  });
});

describe("diagrams", () => {
  test("a large matrix is one box, with one arrow to its reader", async () => {
    const { stages } = pipeline("fit", [], ["out/${key}"], { matrix: { a: [..."abcdef"] } });
    const files = { "dvc.yaml": { stages: { ...stages, score: { cmd: "run", deps: ["out"] } } } };
    expect(await shown("mermaid", files)).toBe('flowchart LR\n  n0[["fit@… × 6"]]\n  n1["score"]\n  n0 --> n1\n');
  });

  test("a name stays text", async () => {
    expect(await shown("mermaid", { "dvc.yaml": pipeline('a"] --> <b>`c`') })).toBe(
      'flowchart LR\n  n0["a#34;#93; --#62; #60;b#62;#96;c#96;"]\n',
    );
  });

  test("Markdown draws no more than GitHub will, and says what is left out", async () => {
    const stages = Object.fromEntries(Array.from({ length: 230 }, (_, index) => [`s${index}`, { cmd: "run" }]));
    expect(await shown("markdown", { "dvc.yaml": { stages } })).toContain("Not shown: 30 more components");
  });
});

test.each([
  [{ upstream: "data/x" }, ["clean@x", "raw"]],
  [{ upstream: "data/x/part.csv" }, ["clean@x", "raw"]],
  [{ upstream: "data" }, ["clean@x", "clean@y", "raw"]],
  [{ upstream: "fit" }, ["clean@x", "fit", "raw"]],
  [{ upstream: "a/dvc.yaml:clean" }, ["clean@x", "clean@y", "raw"]],
  [{ downstream: "b/fit.py" }, ["fit", "score"]],
  [{ downstream: "data/y/part.csv" }, ["score"]],
  [{ downstream: "raw" }, ["clean@x", "clean@y", "fit", "score"]],
  [{ downstream: "clean@y" }, ["clean@y", "score"]],
  [{ downstream: "b/dvc.yaml" }, ["fit", "score"]],
  [{ upstream: "data/y", downstream: "data/y" }, ["clean@y", "score", "raw"]],
])("%j shows %j", async (options, names) => {
  expect(namesOf(await graphOf(FILES, options))).toEqual(names);
});

test.each([
  [{ upstream: "b/fit.py" }, "Nothing produces `b/fit.py`"],
  [{ downstream: "dat" }, "Nothing reads `dat`"],
])("%j says that it found nothing", async (options, notice) => {
  expect(await graphOf(FILES, options)).toMatchObject({ components: [], notices: [expect.stringContaining(notice)] });
});

test("an unreadable file fails the answers that it may be part of, and no others", async () => {
  const files = { ...FILES, "z/dvc.yaml": "stages: [" };
  const questions = [{}, { upstream: "data" }, { downstream: "raw" }, { upstream: "data/x" }];
  const reports = await Promise.all(questions.map((options) => graphOf(files, options)));
  expect(reports.map(({ ok }) => ok)).toEqual([false, false, false, true]);
});

test("a password in a URL is masked", async () => {
  const report = await graphOf({ "dvc.yaml": pipeline("get", ["https://me:hunter22@example.com/a.csv"]) });
  expect(report.components[0].needs).toEqual([
    expect.stringMatching(/^https:\/\/me:(?!hunter22).+@example.com\/a.csv$/),
  ]);
});

describe("the command line", () => {
  test("takes a path from the working folder, and needs no git", async () => {
    const report = await Project.fromExample("dvc").report(["graph", "--upstream", "models/oslo-linear.pkl"], {
      cwd: "train",
    });
    expect(edgesOf(report)).toEqual(["clean@oslo -> fit@oslo-linear", "data/rides.csv -> clean@oslo"]);
  });

  test("follows names in a kind that links by name", async () => {
    const project = Project.fromExample("laminardb");
    const { components, edges } = await project.report(["graph"]);
    const sink = components.find(({ type }) => type === "sink");
    const part = await project.report(["graph", "--upstream", sink.name]);
    expect(new Set(part.components.map(({ type }) => type))).toContain("source");
    expect(edges).toEqual(expect.arrayContaining(part.edges));
    expect(part.components.length).toBeLessThan(components.length);
  });

  test("exits with 1 on an error, which it keeps out of a diagram", async () => {
    const project = new Project({ "dvc.yaml": pipeline("a", ["o"], ["o"]) });
    expect(await project.run(["graph", "--format", "mermaid"])).toEqual({
      status: 1,
      stdout: 'flowchart LR\n  n0["a"]\n  n0 --> n0\n',
      stderr: expect.stringContaining("graph/cycle"),
    });
  });
});
