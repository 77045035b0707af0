import { expect, test } from "vitest";
import { FILE, generic, PIPELINES } from "../plan/targets.js";
import { Project } from "../support/project.js";
import { changesOf, findingsOf } from "../support/review.js";

const FILES = { ...generic(PIPELINES), [FILE]: "pipelines: {a: 1}", "conf/b.yml": "pipelines: {b: 1}" };

/** A repository with `files` on main, checked out on a branch. */
function branched(files = FILES) {
  const project = new Project();
  const fork = project.commit(files);
  project.git("switch", "--quiet", "--create", "topic");
  return { project, fork };
}

test("compares the working tree, untracked files included, with where it left the default branch", async () => {
  const { project, fork } = branched();
  project.commit({ [FILE]: "pipelines: {a: 2}" });
  project.write({ "conf/b.yml": null, "conf/größe 日本.yml": "pipelines: {c: {n: 1}}" });
  const report = await project.report(["plan"], { cwd: "conf" });
  expect(changesOf(report)).toEqual(["modified pipeline a", "removed pipeline b", "added pipeline c"]);
  expect([report.status, report.base, report.head]).toEqual([0, fork, undefined]);
});

test("leaves out what main did meanwhile, and with --head the working tree", async () => {
  const { project, fork } = branched();
  const head = project.commit({ [FILE]: "pipelines: {a: 2}" });
  project.git("switch", "--quiet", "main");
  project.commit({ "conf/b.yml": "pipelines: {b: 2}" });
  project.write({ [FILE]: "[", "pipegate.yml": "[" });
  const report = await project.report(["plan", "--base", "main", "--head", "topic"]);
  expect(changesOf(report)).toEqual(["modified pipeline a"]);
  expect(report).toMatchObject({ status: 0, base: fork, head });
});

test("before the first commit, everything is added", async () => {
  const project = new Project(FILES);
  project.git("init", "--quiet");
  const report = await project.report(["plan"]);
  expect([report.status, changesOf(report)]).toEqual([0, ["added pipeline a", "added pipeline b"]]);
});

test("finds the one broken file among thousands", async () => {
  const { project } = branched({ ...FILES, ...generic({ files: ["**/*.yml"] }) });
  project.write(Object.fromEntries(Array.from({ length: 3500 }, (_, index) => [`notes/${index}.txt`, "x"])));
  project.commit({ "z.yml": "a: [" });
  const report = await project.report(["plan", "--head", "HEAD"]);
  expect([report.status, findingsOf(report)]).toEqual([1, ["error syntax/invalid z.yml:1"]]);
});

test("a blocked break passes with the id that the text report names", async () => {
  const { project } = branched({ ...FILES, ...generic(PIPELINES, { policy: { breaking: "block" } }) });
  project.write({ [FILE]: null });
  const blocked = await project.run(["plan"]);
  const [, id] = /--accept (\w+)/.exec(blocked.stdout);
  project.commit();
  const accepted = await project.report(["plan", "--head", "HEAD", "--accept", id]);
  expect([blocked.status, accepted.status, accepted.changes[0].accepted]).toEqual([1, 0, true]);
});

test("--target leaves the other targets out", async () => {
  const targets = { one: { kind: "generic", files: FILE }, two: { kind: "generic", files: "conf/b.yml" } };
  const { project } = branched({ ...FILES, "pipegate.yml": { targets } });
  project.write({ [FILE]: "a: 1", "conf/b.yml": "[" });
  expect(await project.report(["plan", "--target", "one"])).toMatchObject({ status: 0, targets: [{ name: "one" }] });
});

test.each([
  ["an unknown base", ["--base", "mian"], () => {}, "Unknown revision `mian`"],
  ["an unknown head", ["--head", "v9"], () => {}, "Unknown revision `v9`"],
  ["no default branch", [], (project) => project.git("branch", "--delete", "main"), "--base"],
  [
    "unrelated histories",
    [],
    (project) => project.git("commit", "--quiet", "--amend", "--message", "Another root"),
    "share no history",
  ],
])("exits 2 on %s", async (_, args, prepare, message) => {
  const { project } = branched();
  prepare(project);
  expect(await project.run(["plan", ...args])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("exits 2 outside a repository", async () => {
  const result = await new Project(FILES).run(["plan"]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("not in a git repository") });
});
