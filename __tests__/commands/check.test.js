import { expect, test } from "vitest";
import { generic } from "../plan/targets.js";
import { Project } from "../support/project.js";
import { findingsOf } from "../support/review.js";

const FILES = { ...generic(), "conf/eu/good.yml": "a: 1", "conf/us/bad.yml": "a: 1\na: 2", "README.md": "Hello" };
const FAULT = ["error syntax/duplicate-key conf/us/bad.yml:2"];

test("checks every target without git, from any folder, and exits 1 on an error", async () => {
  const report = await new Project(FILES).report(["check"], { cwd: "conf/eu" });
  expect([report.status, findingsOf(report), report.targets[0].files]).toEqual([1, FAULT, 2]);
  expect(report).not.toHaveProperty("changes");
});

test("reads untracked files, and not those that git ignores", async () => {
  const project = new Project();
  project.commit({ ...FILES, "conf/us/bad.yml": "a: 1", ".gitignore": "*.local.yml" });
  project.write({ "conf/new.yml": "[", "conf/my.local.yml": "[" });
  expect(findingsOf(await project.report(["check"]))).toEqual(["error syntax/invalid conf/new.yml:1"]);
});

test.each([
  [["conf/eu/good.yml"], ".", [], []],
  [["."], "conf/eu", [], []],
  [["../us"], "conf/eu", FAULT, []],
  [["."], ".", FAULT, []],
  [["pipegate.yml"], ".", FAULT, []],
  [["conf/eu", "README.md"], ".", [], ["No target has `README.md`, so nothing there was checked."]],
])("checks %j, typed in %s", async (paths, cwd, findings, notices) => {
  const report = await new Project(FILES).report(["check", ...paths], { cwd });
  expect([report.status, findingsOf(report), report.notices]).toEqual([findings.length, findings, notices]);
});

test("with no config, a named file is still parsed", async () => {
  const report = await new Project({ "a.toml": "a = ", "b.toml": "b = " }).report(["check", "a.toml"]);
  expect([report.status, findingsOf(report)]).toEqual([1, ["error syntax/invalid a.toml:1"]]);
});

test.each([
  [FILES, ["conf/none.yml"], "`conf/none.yml` does not exist"],
  [FILES, [".."], "lies outside"],
  [FILES, ["README.md"], "no target has `README.md`"],
  [FILES, ["--target", "ap"], "Did you mean `app`?"],
  [{ ...FILES, ...generic({ files: ["cnof/*.yml"] }) }, [], "`cnof/*.yml` of target `app` matches no file"],
  [{ ...FILES, ...generic({ shema: "s.json" }) }, [], "Did you mean `schema`?"],
  [{ "package.json": "{}" }, [], "There is nothing to check"],
])("exits 2 when it cannot do its job: %#", async (files, args, message) => {
  const result = await new Project(files).run(["check", ...args]);
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
