import { describe, expect, test } from "vitest";
import { pipeline, pointer } from "../../graph/graphs.js";
import { Project } from "../../support/project.js";
import { changesOf, fieldsOf, findingsOf, planEdits } from "../../support/review.js";
import { stage } from "./cases.js";

const PARAMS = "rate: 0.1\nnet: {depth: 2, width: 8}\nflag: fast\nunused: 1\n";
const BODY = "cmd: 'run ${flag}', deps: [run.py, lib, raw/a.csv], params: [rate, 'net.d*'], outs: [a, b]";
const FILES = stage(BODY, { "params.yaml": PARAMS, "run.py": "", "lib/a.py": "", "raw.dvc": pointer("raw") });

const edited = (from, to) => stage(BODY.replace(from, to));
const params = (from, to) => ({ "params.yaml": PARAMS.replace(from, to) });

describe("a stage is modified by", () => {
  test.each([
    ["its command", edited("run $", "go $"), "modified cmd: run fast -> go fast"],
    ["a variable in its command", params("fast", "slow"), "modified cmd: run fast -> run slow"],
    ["a parameter that it lists", params("0.1", "0.2"), 'modified params["params.yaml"].rate: 0.1 -> 0.2'],
    ["a parameter that its glob meets", params("width", "drop"), 'added params["params.yaml"]["net.drop"]:  -> 8'],
    ["its script", { "run.py": "pass" }, expect.stringMatching(/^modified tracked\["run.py"\]/)],
    ["a new file in a folder that it reads", { "lib/b.py": "" }, expect.stringMatching(/^modified tracked.lib/)],
    ["an output's option", edited("[a, b]", "[a, {b: {persist: true}}]"), expect.stringContaining("persist")],
  ])("%s", async (_, edits, field) => {
    const plan = await planEdits(FILES, edits);
    expect(plan.changes).toMatchObject([{ action: "modified", name: "s", effect: "rerun", breaking: false }]);
    expect(fieldsOf(plan)).toEqual([field]);
  });

  test("a new version of its data", async () => {
    const plan = await planEdits(FILES, { "raw.dvc": pointer("raw", "b") });
    expect(changesOf(plan)).toEqual(["modified stage s", "modified data raw"]);
  });

  test("any value of a file that it reads whole", async () => {
    const files = stage("cmd: run, params: [{p.toml: null}]", { "p.toml": "a = 1" });
    expect(fieldsOf(await planEdits(files, { "p.toml": "a = 1\nb = 2" }))).toEqual(['added params["p.toml"].b:  -> 2']);
  });
});

test.each([
  ["a parameter that no stage reads", params("unused: 1", "unused: 2")],
  ["another spelling of a number", params("0.1", "1.0e-1")],
  ["another spelling or order of paths", edited("run.py, lib", "lib/, ./run.py")],
  ["a spelled-out default", edited("[a, b]", "[b, {a: {cache: true}}], frozen: false, wdir: .")],
  ["a description", edited("outs:", "desc: Trains., meta: {owner: ml}, outs:")],
  ["a variable written out", edited("${flag}", "fast")],
  ["a description of the data", { "raw.dvc": { ...pointer("raw"), desc: "Rides." } }],
  ["the lock", { "dvc.lock": "schema: '2.0'" }],
  ["a file that no stage reads", { "library/a.py": "" }],
])("%s is no change", async (_, edits) => {
  expect(await planEdits(FILES, edits)).toMatchObject({ ok: true, changes: [], impact: [] });
});

describe("callers", () => {
  const breaksOf = ({ changes }) => changes.filter(({ breaking }) => breaking).map(({ name }) => name);

  test("break when an output is dropped", async () => {
    expect(breaksOf(await planEdits(FILES, edited("[a, b]", "[a]")))).toEqual(["s"]);
  });

  test("do not break when another stage takes the output over", async () => {
    const plan = await planEdits(FILES, { ...edited("[a, b]", "[a]"), "new/dvc.yaml": pipeline("t", [], ["../b"]) });
    expect([changesOf(plan), breaksOf(plan)]).toEqual([["modified stage s", "added stage t"], []]);
  });

  test("break when a stage is renamed", async () => {
    const plan = await planEdits({ "dvc.yaml": pipeline("a", [], ["o"]) }, { "dvc.yaml": pipeline("b", [], ["o"]) });
    expect(plan.changes).toMatchObject([{ action: "renamed", from: "a", name: "b", breaking: true }]);
  });
});

describe("loops", () => {
  const loop = stage("foreach: '${cities}', do: {cmd: 'run ${item}'}", { "params.yaml": "cities: [a, b]" });

  test("a new value adds a stage and leaves the others alone", async () => {
    const plan = await planEdits(loop, { "params.yaml": "cities: [c, a, b]" });
    expect([changesOf(plan), plan.unchanged]).toEqual([["added stage s@c"], 2]);
  });

  test("a matrix of hundreds is one entry of the comment, and so is one downstream of it", async () => {
    const matrix = { a: [..."abcdefghijklmnopqrst"], b: [..."0123456789"] };
    const files = (cmd) => ({ "fit/dvc.yaml": pipeline("fit", [], ["${key}"], { cmd, matrix }) });
    const project = new Project({
      "score/dvc.yaml": pipeline("score", ["../fit/${key}"], ["out/${key}"], { matrix }),
      "dvc.yaml": pipeline("report", ["score/out"]),
    });
    project.commit(files("old"));
    const { stdout } = await project.write(files("new")).run(["plan", "--base", "main", "--format", "markdown"]);
    expect(stdout).toContain("200 modified");
    expect(stdout.match(/<summary>.*fit@…/g)).toHaveLength(1);
    expect(stdout.match(/^- .*score@…/gm)).toHaveLength(1);
    expect(stdout.match(/^ +n\d+ --> n\d+$/gm)).toHaveLength(2);
    expect(stdout.length).toBeLessThan(2000);
  });
});

test("a secret that a command takes from a parameter is masked, and its change still shows", async () => {
  const files = stage("cmd: 'run ${db.password}'", { "params.yaml": "db: {password: first-secret}" });
  const plan = await planEdits(files, { "params.yaml": "db: {password: second-secret}" });
  expect(changesOf(plan)).toEqual(["modified stage s"]);
  expect(JSON.stringify(plan)).not.toMatch(/(first|second)-secret/);
});

test("a conflict left in the lock fails the plan, and removes no stage", async () => {
  const plan = await planEdits(FILES, { "dvc.lock": "schema: '2.0'\n<<<<<<< HEAD\n" });
  expect([findingsOf(plan), plan.changes]).toEqual([["error dvc/lock-conflict dvc.lock:2"], []]);
});

test("deleting a parameter fails the plan at the stage that lists it", async () => {
  expect(findingsOf(await planEdits(FILES, params("rate", "pace")))).toEqual(["error dvc/missing-param dvc.yaml:3"]);
});

test("a folder that a stage reads is what `.dvcignore` leaves of it", async () => {
  const files = {
    ".dvc/config": "",
    ".dvcignore": "*.log\n",
    "dvc.yaml": "stages: {a: {cmd: x, deps: [src]}}",
    "src/a.py": "1",
    "src/b.log": "1",
  };
  expect(changesOf(await planEdits(files, { "src/b.log": "2" }))).toEqual([]);
  expect(changesOf(await planEdits(files, { ".dvcignore": "" }))).toEqual(["modified stage a"]);
});
