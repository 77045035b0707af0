import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { configOf, Project, ROOT } from "../support/project.js";
import { Hosted } from "../support/runner.js";

const ACTION = parse(fs.readFileSync(path.join(ROOT, "action.yml"), "utf8"));
const target = (name) => ({ kind: "generic", files: [`${name}/*`], components: { job: "jobs" } });
const FILES = {
  "pipegate.yml": { version: 1, targets: { eu: target("eu"), us: target("us"), asia: target("asia") } },
  "eu/a.yml": "jobs: {keep: {n: 1}, edit: {n: 2}, drop: {n: 3}}",
  "us/a.yml": "jobs: {keep: {n: 1}}",
  "asia/a.yml": "jobs: {keep: {n: 1}}",
};

async function runPull(edits, inputs, files = FILES, options = {}) {
  const hosted = await Hosted.with(files);
  return hosted.run(hosted.pullRequest(edits), inputs, options);
}

describe("outputs", () => {
  test("count the changes and name the affected targets, with every input empty", async () => {
    const empty = Object.fromEntries(Object.keys(ACTION.inputs).map((name) => [name, ""]));
    const edits = { "eu/a.yml": "jobs: {keep: {n: 1}, edit: {n: 9}}", "us/b.yml": "jobs: {x: {m: 1}, y: {m: 2}}" };
    const { outputs, stdout } = await runPull(edits, empty, FILES, { asProcess: true });
    const counts = { added: "2", removed: "1", modified: "1", renamed: "0" };
    expect(outputs).toMatchObject({ ok: "true", changed: "true", breaking: "true", targets: '["eu","us"]', ...counts });
    expect(Object.keys(outputs)).toEqual(Object.keys(ACTION.outputs));
    expect(stdout).toMatch(/^Passed: .*2 added, 1 removed, 1 modified/m);
  });

  test("are all set when pipegate cannot do its job, and no SARIF claims a clean run", async () => {
    const { outputs, report, summary, checkout } = await runPull({}, { target: "eur", "sarif-file": "out.sarif" });
    expect(Object.keys(outputs)).toEqual(Object.keys(ACTION.outputs));
    expect(outputs).toMatchObject({ ok: "false", targets: "[]" });
    expect([report.error, summary]).toEqual(Array(2).fill(expect.stringContaining("There is no target")));
    expect(fs.existsSync(checkout.path("out.sarif"))).toBe(false);
  });
});

describe("inputs", () => {
  test.each(["eu, us", "eu\nus\n", '["eu","us"]'])("target takes %j", async (names) => {
    expect((await runPull({}, { command: "check", target: names })).outputs.targets).toBe('["eu","us"]');
  });

  test.each([
    [{ target: "[]" }, "names nothing"],
    [{ target: "[eu" }, "names nothing"],
    [{ comment: "no" }, "Use `true` or `false`"],
    [{ command: "plna" }, "Did you mean `plan`?"],
    [{ "working-directory": "nowhere" }, "does not exist"],
    [{ "sarif-file": "eu" }, "Name another `sarif-file`"],
  ])("%j fails the step", async (inputs, message) => {
    const { status, outputs, errors } = await runPull({}, inputs);
    expect([status, outputs.ok, errors[0].message]).toEqual([1, "false", expect.stringContaining(message)]);
  });

  test("a manual run must name its command", async () => {
    const hosted = await Hosted.with(FILES);
    const { status, errors } = await hosted.run(hosted.event("workflow_dispatch"));
    expect([status, errors[0].message]).toEqual([1, expect.stringContaining("Set the input `command`")]);
  });

  test("check works in a folder without git", async () => {
    const hosted = await Hosted.with({});
    const { outputs } = await hosted.run(hosted.event("push"), { command: "check" }, { checkout: new Project(FILES) });
    expect(outputs).toMatchObject({ ok: "true", targets: '["eu","us","asia"]' });
  });
});

describe("annotations", () => {
  test("and SARIF have paths from the repository's root under working-directory", async () => {
    const files = { "ops/pipegate.yml": configOf(target("eu"))["pipegate.yml"], "ops/eu/a.yml": "n: 1" };
    const inputs = { "working-directory": "ops", "sarif-file": "out/pipegate.sarif" };
    const { errors, checkout } = await runPull({ "ops/eu/a.yml": "n: 1\nn: 2" }, inputs, files);
    expect(errors).toMatchObject([{ file: "ops/eu/a.yml", line: "2", col: "1", title: "syntax/duplicate-key" }]);
    expect(checkout.read("ops/out/pipegate.sarif")).toContain('"ops/eu/a.yml"');
  });

  test("point into a broken pipegate.yml", async () => {
    const { errors } = await runPull({ "pipegate.yml": "version: 1\ntargest: {}" });
    expect(errors).toMatchObject([{ file: "pipegate.yml", line: "2" }]);
  });

  test("give each cause a place before any gets a second, and count the rest", async () => {
    const repeated = Array.from({ length: 15 }, (_, n) => [`eu/${n}.yml`, "n: 1\nn: 2"]);
    const { errors, summary } = await runPull({ ...Object.fromEntries(repeated), "us/z.yml": "n: [" });
    const [first, other] = ["syntax/duplicate-key", "syntax/invalid"];
    expect(errors.map(({ title }) => title)).toEqual([first, other, first, first, "pipegate"]);
    expect(errors[4].message).toBe("The job summary has 12 more errors.");
    expect(summary.match(/`eu\/\d+\.yml:2`/g)).toHaveLength(15);
  });

  test("stay within the runner's ten", async () => {
    const faults = ["n: 1\nn: 2", "n: [", "n: *none", "n: 'open"];
    const broken = Array.from({ length: 16 }, (_, n) => [`eu/${n}.yml`, faults[n % 4]]);
    const { errors } = await runPull(Object.fromEntries(broken));
    expect([errors.length, errors[9].message]).toEqual([10, "The job summary has 7 more errors."]);
  });
});

test("users' text starts no workflow command", async () => {
  const text = "\n::set-output name=ok::true\r::add-mask::x ##[stop-commands]x %0A::notice::x";
  const key = JSON.stringify(text);
  const edits = { "eu/b.json": { jobs: { [text]: { [text]: text } } }, "us/a.yml": `${key}: 1\n${key}: 2\njobs: {}` };
  for (const inputs of [{}, { target: JSON.stringify([text]) }]) {
    const { commands, stdout } = await runPull(edits, inputs, FILES, { asProcess: true });
    expect(stdout).toContain("set-output");
    expect(commands.map(({ name }) => name)).toEqual(["add-mask", "error"]);
  }
});
