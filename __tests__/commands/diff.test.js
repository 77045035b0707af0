import { expect, test } from "vitest";
import { FILE, generic, PIPELINES } from "../plan/targets.js";
import { Project } from "../support/project.js";
import { changesOf, fieldsOf, findingsOf } from "../support/review.js";

const diffOf = (files, ...args) => new Project(files).report(["diff", ...args]);
const olo = (pipeline) => ({ pipelines: { chat: { name: "chat", executionTree: { type: "SEQUENCE" }, ...pipeline } } });

test("two files exit 0 whether or not they differ, unless --exit-code", async () => {
  const files = { "a.yml": "n: 1", "b.yml": "n: 2", "c.yml": "{n: 1} # the same" };
  const report = await diffOf(files, "a.yml", "b.yml");
  expect(report).toMatchObject({ status: 0, command: "diff", base: "a.yml", head: "b.yml" });
  expect([changesOf(report), fieldsOf(report)]).toEqual([["modified document b.yml"], ["modified n: 1 -> 2"]]);
  expect((await diffOf(files, "a.yml", "b.yml", "--exit-code")).status).toBe(1);
  expect((await diffOf(files, "a.yml", "c.yml", "--exit-code")).status).toBe(0);
});

test("templates are compared as plain YAML, and as a target's files they count as different", async () => {
  const rules = (wait) => `groups:\n- name: a\n  rules:\n  - {alert: A, expr: up, for: "<%= ${wait} %>"}\n`;
  const files = { "a.yml": rules("short"), "b.yml": rules("long") };
  expect(changesOf(await diffOf(files, "a.yml", "b.yml"))).toEqual(["modified document b.yml"]);
  const listed = { ...files, "pipegate.yml": { targets: { app: { kind: "prometheus", files: ["a.yml"] } } } };
  expect(await diffOf(listed, "a.yml", "b.yml", "--exit-code")).toMatchObject({
    status: 1,
    unchecked: [{ file: "b.yml" }],
  });
});

test.each([
  ["a.toml", "n = 1\nm = 1", "b.json", '{"n": 2, "m": 1}'],
  ["a.yml", "n: 1", "a.yml.orig", "n: 2"],
])("%s is compared with a file of another extension", async (one, before, other, after) => {
  expect(fieldsOf(await diffOf({ [one]: before, [other]: after }, one, other))).toEqual(["modified n: 1 -> 2"]);
});

test("either file's name may tell the kind", async () => {
  const files = { "dvc.yaml": "stages: {train: {cmd: a}}", "new.yaml": "stages: {train: {cmd: b}}" };
  expect(changesOf(await diffOf(files, "dvc.yaml", "new.yaml"))).toEqual(["modified stage train"]);
});

test("two folders are compared file by file, each by its kind, and one that is broken alike is no matter", async () => {
  const report = await diffOf(
    {
      ...{ "a/chat.json": olo(), "a/gone.txt": "x", "a/template.yml": "[" },
      ...{ "b/chat.json": olo({ workflowId: "w" }), "b/new.yml": "n: 1", "b/template.yml": "[" },
    },
    "a",
    "b",
  );
  expect([report.status, changesOf(report).sort()]).toEqual([
    0,
    ["added document new.yml", "modified pipeline chat", "removed document gone.txt"],
  ]);
});

test.each([
  ["b.yml", "n: [", "syntax/invalid"],
  ["b.json", "[]", "schema/type"],
])("fails when %s cannot be read, since the difference is unknown", async (name, content, rule) => {
  const report = await diffOf({ "a.json": olo(), [name]: content }, "a.json", name);
  expect([report.status, findingsOf(report)]).toEqual([1, [`error ${rule} ${name}:1`]]);
});

test("does not judge a file, but says when a fault may hide a change", async () => {
  const report = await diffOf({ "a.json": olo(), "b.json": olo({ unknown: 1 }) }, "a.json", "b.json");
  expect(report).toMatchObject({ status: 0, findings: [], notices: [expect.stringContaining("`b.json` has errors")] });
});

test.each([
  [["old.yml", "new.yml", "--target", "app"], "modified pipeline a"],
  [["old.yml", FILE], "modified pipeline a"],
  [["old.yml", "new.yml"], "modified document new.yml"],
  [["v1", "v2", "--target", "app"], "modified pipeline a"],
])("in a project, %j follows its config", async (args, change) => {
  const [before, after] = ["old-value", "new-value"].map((seat) => ({ pipelines: { a: { seat } } }));
  const files = {
    ...generic(PIPELINES, { policy: { mask: ["**.seat"] } }),
    ...{ "old.yml": before, "new.yml": after, [FILE]: after },
    ...{ [`v1/${FILE}`]: before, [`v2/${FILE}`]: after, "v2/README.md": "Hello" },
  };
  const report = await diffOf(files, ...args);
  expect(changesOf(report)).toEqual([change]);
  expect(report.stdout).not.toContain("-value");
});

test.each([
  [["a/x.yml", "none.yml"], "`none.yml` does not exist"],
  [["a/x.yml", "a"], "One is a file and the other a folder"],
])("exits 2 on %j", async (args, message) => {
  const result = await new Project({ "a/x.yml": "n: 1" }).run(["diff", ...args]);
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
