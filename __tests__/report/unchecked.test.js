import { expect, test } from "vitest";
import { reviewMarkdown } from "../../src/report/markdown/review.ts";
import { reviewSarif } from "../../src/report/sarif.ts";
import { reviewText } from "../../src/report/text/review.ts";
import { styleOf } from "../../src/report/text/style.ts";
import { Hosted } from "../support/runner.js";
import { render, textOf, textsOf } from "./rendered.js";
import { planOf, times } from "./samples.js";

const fileOf = (file, reason = "it is a Helm template") => ({ file, kind: "prometheus", reason });
const unchecked = [fileOf("a.yml"), fileOf("b.yml", "no target has it"), fileOf("c.yml")];

test.each([
  ["with a target", {}],
  ["without one", { targets: [], checks: [] }],
  ["in a diff", { command: "diff" }],
  ["in a check", { command: "check" }],
])("no report reads as empty or green, %s", (_, fields) => {
  const review = planOf({ unchecked, ...fields });
  const [markdown, text] = [reviewMarkdown(review), reviewText(review, styleOf(true))];
  expect(markdown).toMatch(/^### ⚠️ .*: 3 files not checked\n/);
  expect(textsOf(render(markdown), "li")).toEqual([
    "a.yml and c.yml\nEach looks like a prometheus file, but it is a Helm template.",
    "b.yml\nIt looks like a prometheus file, but no target has it.",
  ]);
  expect(text).toMatch(/a\.yml.*c\.yml.*Helm template.*b\.yml.*no target.*3 files not checked/s);
  expect(text.trimEnd().split("\n").at(-1)).not.toContain("\x1b[32m");
  expect(markdown + text).not.toMatch(/no changes|touches no file|No component differs/i);
});

test("a long list is folded, and is the first to be cut", () => {
  const plan = planOf({ unchecked: times(500, (index) => fileOf(`rules/${index}.yml`)) });
  expect(textsOf(render(reviewMarkdown(plan)), "pre")[0].split("\n")).toHaveLength(500);
  expect(textOf(render(reviewMarkdown(plan, { budget: 900 })))).toMatch(/and 497 more\n.*Helm template.*Cut to fit/s);
});

test("SARIF has a notification for each reason", () => {
  const [{ results, invocations }] = JSON.parse(reviewSarif(planOf({ unchecked }))).runs;
  const urisOf = ({ locations }) => locations.map(({ physicalLocation }) => physicalLocation.artifactLocation.uri);
  expect([results, invocations[0].toolExecutionNotifications.map(urisOf)]).toEqual([
    [],
    [["a.yml", "c.yml"], ["b.yml"]],
  ]);
});

test("the Action comments, warns, and does not call it unchanged", async () => {
  const rules = (limit) => `groups:\n  - name: disk\n    rules:\n      - alert: Full\n        expr: used > ${limit}\n`;
  const hosted = await Hosted.with({ "rules.yml.j2": rules("{{ soft }}") });
  const run = await hosted.run(hosted.pullRequest({ "rules.yml.j2": rules("{{ hard }}") }));
  expect(run.outputs).toMatchObject({ ok: "true", changed: "true", modified: "0" });
  expect(run.stdout).toMatch(/^::warning .*Not checked: `rules\.yml\.j2`/m);
  expect(hosted.github.comments.map(({ body }) => body)).toEqual([expect.stringContaining("1 file not checked")]);
});
