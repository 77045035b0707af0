import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CLEAN_ENV, Project, ROOT } from "../support/project.js";
import { pythonPackage } from "../support/tools.js";

test("the hook passes a valid tree, and fails one whose registry lost a plugin", () => {
  const hooks = new Project();
  for (const name of ["package.json", ".pre-commit-hooks.yaml", "dist"]) {
    fs.cpSync(path.join(ROOT, name), hooks.path(name), { recursive: true });
  }
  const repos = [{ repo: hooks.root, rev: hooks.commit(), hooks: [{ id: "pipegate" }] }];
  const project = Project.fromExample("service");
  project.commit({ ".pre-commit-config.yaml": { repos } });
  const program = path.join(pythonPackage("pre-commit==4.3.0"), "pre-commit");
  const run = () => spawnSync(program, ["run"], { cwd: project.root, env: CLEAN_ENV, encoding: "utf8" });

  expect(run()).toMatchObject({ status: 0, stdout: expect.stringMatching(/pipegate check\.+Passed/) });
  project.write({ "runtime/registry.yml": "plugins: [trim]\n" }).git("add", "--all");
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining("contract/plugin-missing") });
});
