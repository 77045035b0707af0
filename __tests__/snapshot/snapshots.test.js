// The three sources of files, on real repositories.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { inWorkspace } from "../../src/config/workspace.ts";
import { folderSnapshot } from "../../src/snapshot/disk.ts";
import { select } from "../../src/snapshot/glob.ts";
import { changedPaths } from "../../src/snapshot/snapshot.ts";
import { NO_LINKS, NO_RAW_NAMES } from "../support/platform.js";
import { CLEAN_ENV, Project } from "../support/project.js";
import { snapshotOf } from "../support/review.js";
import { hastenTimeLimits } from "../support/time-limit.js";

/** Each file's text, or why it has none. */
async function contentsOf(snapshot) {
  const texts = await Promise.all(snapshot.paths.map((path) => snapshot.text(path)));
  return Object.fromEntries(texts.map(({ source, problem }) => [source.file, problem?.message ?? source.text]));
}

function read(project) {
  const work = async (workspace) => {
    const [commit, tree] = [await workspace.at(project.git("rev-parse", "HEAD")), await workspace.workingTree()];
    const changed = [...changedPaths(commit, tree)].sort();
    return { commit: await contentsOf(commit), tree: await contentsOf(tree), changed };
  };
  return inWorkspace(project.root, work, CLEAN_ENV);
}

function link(project, links) {
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, project.path(name));
  return project;
}

test.each(["sha1", "sha256"])("the working tree has edits and untracked files, not ignored ones (%s)", async (hash) => {
  const project = new Project();
  project.git("init", "--quiet", `--object-format=${hash}`);
  const committed = { ".gitignore": "ignored", same: "1", edited: "1", gone: "1", empty: "", "größe 日本": "1" };
  project.commit(committed);
  project.write({ edited: "2", gone: null, "new/file": "3", ignored: "4" });
  const { gone: _, ...kept } = committed;
  expect(await read(project)).toEqual({
    commit: committed,
    tree: { ...kept, edited: "2", "new/file": "3" },
    changed: ["edited", "gone", "new/file"],
  });
});

test("a sparse checkout has the files that it left out", async () => {
  const project = new Project();
  project.commit({ "a/x": "1", "b/x": "2" });
  project.git("sparse-checkout", "set", "a");
  expect(fs.existsSync(project.path("b/x"))).toBe(false);
  expect(await read(project)).toMatchObject({ tree: { "a/x": "1", "b/x": "2" }, changed: [] });
});

test("a file over the limit is refused, and those after it are read", async () => {
  const project = new Project();
  project.commit({ a: "x".repeat(10 * 2 ** 20 + 1), b: "y".repeat(200_000), c: "z" });
  const expected = { a: expect.stringContaining("10 MB"), b: "y".repeat(200_000), c: "z" };
  expect(await read(project)).toEqual({ commit: expected, tree: expected, changed: [] });
});

test("a Git LFS pointer is not taken for its file", async () => {
  const project = new Project();
  project.commit({ "a.yml": `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 5\n` });
  const expected = { "a.yml": expect.stringContaining("Git LFS") };
  expect(await read(project)).toMatchObject({ commit: expected, tree: expected });
});

test("a submodule says what it is", async () => {
  const project = new Project();
  project.git("update-index", "--add", "--cacheinfo", `160000,${project.commit()},sub`);
  project.git("commit", "--quiet", "--message", "Add a submodule");
  const expected = { sub: expect.stringContaining("submodule") };
  expect(await read(project)).toMatchObject({ commit: expected, tree: expected });
});

test.skipIf(NO_RAW_NAMES)("a file whose name is not UTF-8 is not passed over", async () => {
  const project = new Project();
  project.commit();
  fs.writeFileSync(Buffer.from(project.path("caf\xe9.yml"), "latin1"), "a: 1");
  expect((await read(project)).tree).toEqual({ "caf\ufffd.yml": expect.stringContaining("Rename it") });
});

describe.skipIf(NO_LINKS)("symbolic links", () => {
  const refused = expect.stringContaining("leads to no file inside the repository");

  test("are followed inside the repository, and nowhere else", async () => {
    const outside = new Project({ a: "outside" });
    const project = link(new Project({ "real/deep/a": "deep", "real/b": "real", b: "root" }), {
      file: "real/b",
      chain: "./file",
      folder: "real/deep",
      beside: "folder/../b",
      absolute: outside.path("a"),
      up: `../${outside.root.split("/").at(-1)}/a`,
      away: outside.root,
      through: "away/a",
      git: ".git/config",
      loop: "loop",
      dangling: "none",
    });
    project.commit();
    const expected = {
      ...{ "real/deep/a": "deep", "real/b": "real", b: "root" },
      ...{ file: "real", chain: "real", "folder/a": "deep", beside: "real" },
      ...Object.fromEntries("absolute up away through git loop dangling".split(" ").map((name) => [name, refused])),
    };
    expect(await read(project)).toEqual({ commit: expected, tree: expected, changed: [] });
    expect(await contentsOf(await folderSnapshot(project.root))).toEqual(expected);
  });

  test("change when their target does", async () => {
    const project = link(new Project({ real: "1" }), { alias: "real" });
    project.commit();
    expect((await read(project.write({ real: "2" }))).changed).toEqual(["alias", "real"]);
  });

  test("to their own folder end", async () => {
    const project = link(new Project({ "a/x": "1" }), { "a/again": "." });
    expect(await contentsOf(await folderSnapshot(project.root))).toEqual({
      "a/x": "1",
      "a/again/x": "1",
      "a/again/again": refused,
    });
  });

  test("in place of a tracked folder do not open what they lead to", async () => {
    const project = new Project();
    project.commit({ "conf/a": "inside" });
    fs.rmSync(project.path("conf"), { recursive: true });
    link(project, { conf: new Project({ a: "outside" }).root });
    expect((await read(project)).tree).toEqual({ conf: refused });
  });
});

test("a link that git checked out as a plain file, as on Windows, is still followed", async () => {
  const project = new Project();
  project.commit({ real: "content", alias: "real" });
  project.git("config", "core.symlinks", "false");
  project.git("update-index", "--cacheinfo", `120000,${project.git("rev-parse", "HEAD:alias")},alias`);
  expect((await read(project)).tree).toEqual({ real: "content", alias: "content" });
});

test.each([
  [["c/*.yml"], ["c/\na.yml", "c/.a.yml", "c/[a].yml", "c/a.yml"]],
  [["c/**/b.yml"], ["c/d\ne/b.yml"]],
  [["c/[a].yml"], ["c/[a].yml"]],
  [["!c/**/*.yml", "c"], ["c/A.YML"]],
])("the globs %j select %j", async (patterns, expected) => {
  const names = ["c/a.yml", "c/.a.yml", "c/[a].yml", "c/A.YML", "c/\na.yml", "c/d\ne/b.yml"];
  expect(select(await snapshotOf(Object.fromEntries(names.map((name) => [name, ""]))), patterns)).toEqual(expected);
});

test("a glob that backtracks is stopped", async () => {
  hastenTimeLimits();
  const files = await snapshotOf({ ["a".repeat(200)]: "" });
  expect(() => select(files, [`${"*a".repeat(20)}b`])).toThrow("takes too long");
});
