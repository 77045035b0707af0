// The release workflow's shell steps, run as the runner runs them, against a bare repository.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { CLEAN_ENV, Project, ROOT } from "../support/project.js";

const { permissions, jobs } = parse(fs.readFileSync(path.join(ROOT, ".github/workflows/release.yml"), "utf8"));

/** A package whose bundle is a copy of its source, and whose test is a script. */
function version(number, files) {
  const manifest = { name: "x", version: number, scripts: { bundle: "cp source dist/bundle", test: "sh test.sh" } };
  const lock = { name: "x", lockfileVersion: 3, packages: { "": { name: "x" } } };
  const built = { source: number, "dist/bundle": number, "test.sh": "true" };
  return { "package.json": manifest, "package-lock.json": lock, ...built, ...files };
}

function setUp() {
  const [work, origin] = [new Project(), new Project()];
  origin.git("init", "--quiet", "--bare", "--initial-branch=main");
  const release = (files, branch = "main") => {
    const commit = work.commit(files);
    work.git("push", "--quiet", origin.root, `HEAD:refs/heads/${branch}`);
    const npm = { npm_config_offline: "true", npm_config_audit: "false", npm_config_update_notifier: "false" };
    const env = { ...CLEAN_ENV, ...npm, GITHUB_REF: `refs/heads/${branch}`, BRANCH: "main" };
    for (const { steps } of Object.values(jobs)) {
      const checkout = new Project();
      checkout.git(
        "clone",
        "--quiet",
        "--depth=1",
        "--no-tags",
        "--branch",
        branch,
        pathToFileURL(origin.root).href,
        ".",
      );
      for (const { run } of steps.filter((step) => step.run)) {
        const options = { cwd: checkout.root, env, encoding: "utf8" };
        const { status, stdout, stderr } = spawnSync("bash", ["-eo", "pipefail", "-c", run], options);
        if (status !== 0) return { failure: stdout + stderr };
      }
    }
    return { commit };
  };
  const tags = () =>
    Object.fromEntries(
      origin
        .git("tag")
        .split("\n")
        .filter(Boolean)
        .map((tag) => [tag, origin.git("rev-parse", tag).trim()]),
    );
  return { release, tags };
}

test("only the job that tags may write, and only after the tests", () => {
  expect([permissions, jobs.test.permissions]).toEqual([{ contents: "read" }, undefined]);
  expect(jobs.tag).toMatchObject({ needs: "test", permissions: { contents: "write" } });
});

test("each release gets a tag, and moves only its own major tag", () => {
  const { release, tags } = setUp();
  const [first, second, third] = ["0.9.0", "0.10.0", "1.0.0"].map((number) => release(version(number)).commit);
  expect(tags()).toEqual({ "v0.9.0": first, "v0.10.0": second, v0: second, "v1.0.0": third, v1: third });
});

test.each([
  ["an existing tag", version("1.2.0", { notes: "more" }), "main", /v1.2.0 exists/],
  ["an older version", version("1.1.9"), "main", /v1 would move back/],
  ["a prerelease", version("1.3.0-rc.1"), "main", /not a version such as/],
  ["another branch", version("1.3.0"), "topic", /Release from main/],
  ["a stale bundle", version("1.3.0", { source: "newer" }), "main", /is stale/],
  ["a failing test", version("1.3.0", { "test.sh": "echo 1 failed; false" }), "main", /1 failed/],
])("%s is refused, and no tag moves", (_, files, branch, message) => {
  const { release, tags } = setUp();
  const { commit } = release(version("1.2.0"));
  expect(release(files, branch).failure).toMatch(message);
  expect(tags()).toEqual({ "v1.2.0": commit, v1: commit });
});
