import { expect, test } from "vitest";
import { changesOf, checkFiles, configOf, findingsOf, planEdits } from "../../support/review.js";

const pipeline = (module) => `in x: Int\ny = ${module}(x)\nout y\n`;
const config = (aliases, root = "p") => configOf({ kind: "constellation", files: ["**/*.cst"], root, aliases });
const NAMESAKES = { "p/a/score.cst": pipeline("A"), "p/b/score.cst": pipeline("B") };

test.each([
  ["relative-path", ["a/score", "b/score"]],
  ["hash-only", ["a/score.cst", "b/score.cst"]],
])("%s tells files of one name apart", async (aliases, names) => {
  const plan = await planEdits(config(aliases), NAMESAKES);
  expect([findingsOf(plan), changesOf(plan)]).toEqual([[], names.map((name) => `added pipeline ${name}`)]);
});

test("by file name they collide, and the later one loses", async () => {
  expect(findingsOf(await checkFiles({ ...config(undefined), ...NAMESAKES }))).toEqual([
    "error constellation/name-collision p/b/score.cst:1",
  ]);
});

test.each(Object.keys(NAMESAKES))("a plan that adds only %s finds the collision", async (added) => {
  const plan = await planEdits({ ...config("filename"), ...NAMESAKES, [added]: null }, { [added]: NAMESAKES[added] });
  expect(findingsOf(plan)).toEqual(["error constellation/name-collision p/b/score.cst:1"]);
  expect(plan.changes.map(({ action, file }) => [action, file])).toEqual([["added", added]]);
});

test("a file that does not parse still holds its name", async () => {
  const report = await checkFiles({ ...config("filename"), ...NAMESAKES, "p/a/score.cst": "out" });
  expect(findingsOf(report)).toContain("error constellation/name-collision p/b/score.cst:1");
});

test("without a config each folder is a server of its own", async () => {
  const report = await checkFiles({ ...NAMESAKES, "top.cst": pipeline("C"), "odd [1]/score.cst": "out nope" });
  expect(findingsOf(report)).toEqual(["error constellation/undefined-variable odd [1]/score.cst:1"]);
  expect(new Set(report.checks.map(({ target }) => target)).size).toBe(4);
});

test.each([`p/${"n".repeat(64)}.cst`, `p/${"deep/".repeat(52)}a.cst`, "p/ .cst", "p/sha256:a.cst", "outside.cst"])(
  "%s gives no usable name",
  async (file) => {
    const report = await checkFiles({ ...config("relative-path"), [file]: pipeline("A") });
    expect(findingsOf(report)).toEqual([`error constellation/name ${file}:1`]);
  },
);

test.each([
  ["filename", ["warning constellation/identical-file p/two.cst:1"]],
  ["hash-only", []],
])("identical files under %s", async (aliases, expected) => {
  const files = { "p/one.cst": pipeline("A"), "p/two.cst": pipeline("A") };
  expect(findingsOf(await checkFiles({ ...config(aliases), ...files }))).toEqual(expected);
});

test("moving a file changes nothing by file name, and breaks callers by path", async () => {
  const move = (aliases) =>
    planEdits({ ...config(aliases), "p/a/s.cst": pipeline("A") }, { "p/a/s.cst": null, "p/b/s.cst": pipeline("A") });
  expect((await move("filename")).changes).toEqual([]);
  expect((await move("relative-path")).changes).toMatchObject([
    { action: "renamed", from: "a/s", name: "b/s", breaking: true, effect: "manual" },
  ]);
  expect((await move("hash-only")).changes).toMatchObject([{ action: "renamed", breaking: false }]);
});

test.each([
  ["relative-path", "a/s"],
  ["hash-only", "a/s.cst"],
])("changing the strategy to %s takes the old names away", async (aliases, name) => {
  const { changes } = await planEdits({ ...config("filename"), "p/a/s.cst": pipeline("A") }, config(aliases));
  expect(changes).toMatchObject([{ action: "renamed", from: "s", name, breaking: true }]);
});

test.each(["filename", "hash-only"])("a removal under %s is breaking, and left to a person", async (aliases) => {
  const files = { ...config(aliases), "p/a.cst": pipeline("A"), "p/b.cst": pipeline("B") };
  expect((await planEdits(files, { "p/a.cst": null })).changes).toMatchObject([
    { action: "removed", breaking: true, effect: "manual" },
  ]);
});
