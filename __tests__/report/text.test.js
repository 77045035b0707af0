import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { diffLines } from "../../src/report/review-wording.ts";
import { reviewText } from "../../src/report/text/review.ts";
import { styleOf } from "../../src/report/text/style.ts";
import { changeOf, findingOf, impactOf, planOf, removalOf, times } from "./samples.js";

const linesOf = (fields) => reviewText(planOf(fields), styleOf(false)).trimEnd().split("\n");

test("a plan ends with its errors, its checks and its verdict", () => {
  const lines = linesOf({
    changes: [changeOf({ effect: "restart", notes: ["The port is bound once."] }), removalOf({ name: "old" })],
    unchanged: 1200,
    impact: [impactOf("score", "train", "model.pkl")],
    findings: [
      findingOf(),
      findingOf({ severity: "warning", message: "New.", new: true }),
      findingOf({ severity: "warning", message: "Old.", new: false }),
    ],
    notices: ["The config changed."],
    checks: [
      { target: "app", name: "syntax", status: "passed" },
      { target: "app", name: "schema", status: "failed" },
      { target: "app", name: "plugins", status: "skipped", reason: "no registry" },
    ],
  });
  expect(lines).toEqual([
    "~ pipeline load  conf/a.yml:2  needs a restart",
    "    ! The port is bound once.",
    "    - workers: 2",
    "    + workers: 4",
    "",
    "- pipeline old  conf/a.yml  breaking, id 3fa9c2d1",
    "    ! Whatever still uses it will not find it.",
    "    - workers: 2",
    "",
    "Downstream of these changes:",
    "  stage score  dvc.yaml:9  reads `model.pkl` from `train`",
    "",
    "conf/a.yml:3:7 warning schema/type",
    "  New.",
    "conf/a.yml:3:7 error schema/type",
    "  `workers` must be a number.",
    "",
    "Note: The config changed.",
    "",
    "app  ✓ syntax  ✗ schema",
    "  skipped: plugins (no registry)",
    "",
    "Failed: 1 error, 1 breaking change, restart needed, 1 new warning; 1 removed, 1 modified, 1,200 unchanged.",
  ]);
});

test.each([
  [{ command: "check" }, "Passed: 1 file checked."],
  [{ command: "check", findings: [findingOf({ severity: "warning" })] }, "Passed: 1 warning; 1 file checked."],
  [{}, "Passed: no changes."],
  [{ command: "diff" }, "No changes."],
  [{ command: "diff", findings: [findingOf()] }, "Failed: 1 error; no changes."],
])("the verdict, case %#", (fields, verdict) => {
  expect(linesOf(fields).at(-1)).toBe(verdict);
});

test.each([
  [{ action: "added", after: "1" }, ["+ a: 1"]],
  [{ action: "removed", before: "x: 1\ny: 2\n" }, ["- a:", "-   x: 1", "-   y: 2"]],
  [{ action: "moved", before: "1", after: "3" }, ["~ a: moved from position 1 to 3"]],
  [{ path: "", before: "1", after: "2" }, ["- 1", "+ 2"]],
  [{ lines: ["@@ line 7 @@", " x", "-y", "+z"] }, ["  a:", "@@ line 7 @@", "    x", "-   y", "+   z"]],
  [{ before: "***", after: "***", masked: true }, ["- a: ***", "+ a: *** (a secret changed)"]],
  [{ before: "x\n***", after: "x\n***", masked: true }, ["~ a: (a secret changed)"]],
])("the lines of the field %j", (field, lines) => {
  expect(diffLines(changeOf({ fields: [{ path: "a", action: "modified", ...field }] }))).toEqual(lines);
});

test("a whole component is shortened, and an edit never", () => {
  const fields = times(50, (index) => ({ path: `key${index}`, action: "added", after: "1" }));
  expect(linesOf({ changes: [removalOf({ content: "a\n".repeat(50) })] })).toContain("    … and 30 more lines");
  expect(linesOf({ changes: [changeOf({ fields })] })).toContain("    + key49: 1");
});

test("a matrix is one change and one line of impact", () => {
  const lines = linesOf({
    changes: times(300, (index) => changeOf({ type: "stage", name: `train@${index}` })),
    impact: times(300, (index) => impactOf(`score@${index}`, `train@${index}`, `models/${index}`)),
  });
  expect(lines.slice(0, 7)).toEqual([
    "~ 300 stages train@…  conf/a.yml:2",
    "    @@ train@0, train@1, train@2 and 297 more @@",
    "    - workers: 2",
    "    + workers: 4",
    "",
    "Downstream of these changes:",
    "  300 stages score@…  dvc.yaml:9  read from `train@0`, `train@1` and 298 more",
  ]);
});

test("colour adds nothing but colour", () => {
  const plan = planOf({ changes: [changeOf()], findings: [findingOf()] });
  const coloured = reviewText(plan, styleOf(true));
  expect(coloured).toContain("\x1b[32m+ workers: 4\x1b[0m");
  expect(stripVTControlCharacters(coloured)).toBe(reviewText(plan, styleOf(false)));
});
