import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { actionAt, namedAction, PLACEHOLDER } from "../../src/scaffold/action-address.ts";
import { actionStep, JOBS, workflowOf } from "../support/init.js";
import { CLEAN_ENV, Project, ROOT, runNode } from "../support/project.js";

const commit = "a".repeat(40);

test.each(["a/b@v1", "Acme-1/pipe_gate.js@release/1.0+x", `a/.b@${commit}`])("%s is an address", (action) => {
  expect(namedAction(action)).toBe(action);
});

test.each([
  "",
  "a/b",
  "a@v1",
  "a/b@",
  "./b@v1",
  "a/..@v1",
  "a/b@v1/../x",
  "a/b@v1 # x",
  "a/b@v1\n",
  "a/b@${{ x }}",
  "a/b@v1:",
  PLACEHOLDER,
])("%j is none", (action) => {
  expect(() => namedAction(action)).toThrow(/not an Action's address/);
});

test.each([
  ["git+ssh://git@github.com/acme/gate.git", true],
  ["git+https://user:token@github.com/acme/gate.git", true],
  ["git@github.com:acme/gate.git", true],
  ["https://github.com/acme/gate/", true],
  ["https://github.com.example.com/acme/gate", false],
  ["https://example.com/github.com/acme/gate", false],
  ["https://example.com/x@github.com/acme/gate", false],
  ["https://gitlab.com/acme/gate.git", false],
  ["github.com/acme/gate", false],
  ["https://github.com/pipegate/pipegate", false],
])("%s gives an address: %s", (url, gives) => {
  expect(actionAt({ url, commit })).toBe(gives ? `acme/gate@${commit}` : undefined);
});

describe("the default", () => {
  function copyTo(folder) {
    for (const name of ["package.json", "action.yml", "dist"]) {
      fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
    }
  }

  function repositoryAt(url) {
    const project = new Project();
    project.commit({ "flows/a.yml": "n: 1", ".gitignore": "node_modules\n" });
    project.git("remote", "add", "origin", url);
    return project;
  }

  function clone() {
    const project = repositoryAt("https://github.com/acme/gate.git");
    copyTo(project.root);
    project.commit();
    return project;
  }

  const user = () => repositoryAt("https://github.com/shop/config.git");

  async function addressFrom(folder, project, env) {
    const { status, stdout } = await runNode([path.join(folder, "dist/cli.js"), "init"], { cwd: project.root, env });
    const [action, ...others] = new Set(JOBS.map((job) => actionStep(workflowOf(project, job)).uses));
    expect([status, others, stdout.includes("`--action`")]).toEqual([0, [], action === PLACEHOLDER]);
    expect(project.read("pipegate.yml").includes("https://")).toBe(action !== PLACEHOLDER);
    return action;
  }

  test("is a clone's origin, at its commit, through a link too", async () => {
    const [ours, project] = [clone(), user()];
    fs.mkdirSync(project.path("node_modules"));
    fs.symlinkSync(ours.root, project.path("node_modules/pipegate"), "junction");
    const action = await addressFrom(project.path("node_modules/pipegate"), project);
    expect(action).toBe(`acme/gate@${ours.idOf("HEAD")}`);
    expect(project.read("pipegate.yml")).toContain(`https://github.com/acme/gate/blob/${ours.idOf("HEAD")}/docs/`);
  });

  test("is what npm installed from, when that is on GitHub", async () => {
    const [ours, project] = [clone(), user().write({ "package.json": {} })];
    const source = `git+${pathToFileURL(ours.root)}`;
    const env = { ...CLEAN_ENV, npm_config_cache: new Project().root, npm_config_update_notifier: "false" };
    execSync(`npm install --offline --no-audit "${source}"`, { cwd: project.root, env, stdio: "pipe" });
    const installed = project.path("node_modules/pipegate");
    expect(await addressFrom(installed, user())).toBe(PLACEHOLDER);

    // No test may reach GitHub, so the record gets the URL that npm writes for a repository there.
    const lock = "node_modules/.package-lock.json";
    project.write({ [lock]: project.read(lock).replace(/git\+file:[^#]+/, "git+ssh://git@github.com/acme/fork.git") });
    expect(await addressFrom(installed, project)).toBe(`acme/fork@${ours.idOf("HEAD")}`);
  });

  test.each(["vendor/pipegate", "node_modules/pipegate"])(
    "is not the repository that has a copy in %s",
    async (folder) => {
      const project = user();
      copyTo(project.path(folder));
      project.commit({ "action.yml": "name: theirs" });
      expect(await addressFrom(project.path(folder), project, { GIT_DIR: project.path(".git") })).toBe(PLACEHOLDER);
    },
  );

  test("is not the repository that has only the bundle", async () => {
    const project = user();
    copyTo(project.root);
    project.commit({ "package.json": { name: "shop", type: "module" } });
    expect(await addressFrom(project.root, project)).toBe(PLACEHOLDER);
  });
});
