import { describe, expect, test } from "vitest";
import { failureMarkdown, reviewMarkdown } from "../../src/report/markdown/review.ts";
import { Project } from "../support/project.js";
import { configOf, planEdits } from "../support/review.js";
import { elementsOf, linksOf, render, textOf, textsOf } from "./rendered.js";
import { changeOf, editOf, findingOf, impactOf, LINKS, planOf, removalOf, times, wordOf } from "./samples.js";

const pageOf = (fields) => render(reviewMarkdown(planOf(fields), LINKS));
const isOpen = ({ attrs }) => attrs.some(({ name }) => name === "open");
const warningOf = (fields) => findingOf({ severity: "warning", ...fields });
const stageOf = (name, fields) => changeOf({ type: "stage", file: "dvc.yaml", name, effect: "rerun", ...fields });
const PIPELINES = { kind: "generic", files: ["conf/*.yml"], components: { pipeline: "pipelines" } };

test.each([
  [{ changes: [changeOf()] }, "✅ pipegate plan passed: 1 change"],
  [{}, "✅ pipegate plan passed: no changes"],
  [{ findings: [warningOf({ new: false })] }, "✅ pipegate plan passed: no changes"],
  [{ findings: [warningOf({ new: true })] }, "⚠️ pipegate plan passed: 1 new warning"],
  [{ notices: ["The config changed."] }, "⚠️ pipegate plan passed: no changes"],
  [{ changes: [removalOf({ effect: "restart" })] }, "⚠️ pipegate plan passed: 1 breaking change, restart needed"],
  [{ changes: [changeOf({ effect: "manual" })] }, "⚠️ pipegate plan passed: 1 manual step"],
  [{ findings: [findingOf(), findingOf()] }, "❌ pipegate plan failed: 2 errors"],
  [{ command: "check" }, "✅ pipegate check passed"],
  [{ command: "diff", changes: [changeOf()] }, "✅ pipegate diff: 1 change"],
])("the verdict, case %#", (fields, verdict) => {
  expect(textsOf(pageOf(fields), "h3")).toEqual([verdict]);
});

test("the dangerous part comes first, and is not folded", () => {
  const page = pageOf({
    targets: [{ name: "app", files: 1, runtime: "http" }],
    findings: [warningOf({ new: true }), findingOf()],
    notices: ["The config changed."],
    changes: [changeOf({ effect: "restart", notes: ["The port is bound once."] }), removalOf(), changeOf()],
    impact: [impactOf("score", "train")],
  });
  const open = textOf(page, ["details"]);
  const parts = ["Errors", "must be a number", "Breaking changes", "will not find it", "Needs a restart", "bound once"];
  const later = [
    "The config changed",
    "1 removed, 2 modified",
    "syntax",
    "New warnings",
    "Other changes",
    "Downstream",
    "On merge",
  ];
  expect(open).toMatch(new RegExp([...parts, ...later].join(".*"), "s"));
});

test("findings link to the head, and a removal to the base", () => {
  const [error, , removal] = linksOf(pageOf({ findings: [findingOf()], changes: [removalOf()] }));
  expect([error, removal]).toEqual([
    "https://git.example/head/conf/a.yml#L3",
    "https://git.example/base/conf/a.yml#L2",
  ]);
});

test("an old warning is left out, and an old error is marked", () => {
  const items = textsOf(pageOf({ findings: [warningOf({ new: false }), findingOf({ new: false })] }), "li");
  expect(items).toEqual([expect.stringContaining("was there before this change")]);
});

test.each([
  [5, 0],
  [6, 1],
])("%i warnings make %i folds", (count, folds) => {
  expect(
    elementsOf(pageOf({ findings: times(count, (index) => warningOf({ message: wordOf(index) })) }), "details"),
  ).toHaveLength(folds);
});

test("a blocked break is told once, with the line that accepts it", async () => {
  const files = {
    ...configOf(PIPELINES, { policy: { breaking: "block" } }),
    "conf/a.yml": "pipelines: {a: {x: 1}, b: {y: 2}}",
  };
  const edits = { "conf/a.yml": "pipelines: {}" };
  const [a, b] = (await planEdits(files, edits)).changes;
  const page = render(reviewMarkdown(await planEdits(files, edits, { accept: [a.id] })));
  expect(textsOf(page, "h3")[0]).toBe("❌ pipegate plan failed: 1 unaccepted breaking change, 1 accepted one");
  expect(textsOf(page, "li")).toEqual([
    expect.stringContaining(`id ${a.id} · accepted`),
    expect.stringContaining(`id ${b.id} · not accepted`),
  ]);
  expect(textsOf(page, "pre").at(-1)).toBe(`pipegate: accept ${b.id}`);
});

test("changes that need a restart for one reason are told together", () => {
  const needing = (name, note) => changeOf({ name, effect: "restart", notes: [note], fields: [editOf(name)] });
  const items = elementsOf(
    pageOf({ changes: [needing("a", "One."), needing("b", "Two."), needing("c", "One.")] }),
    "li",
  );
  expect(items.map((item) => [textsOf(item, "p")[0], ...textsOf(item, "summary")])).toEqual([
    ["2 changes\nOne.", "🟡 Modified pipeline a · conf/a.yml:2", "🟡 Modified pipeline c · conf/a.yml:2"],
    ["Modified pipeline b · conf/a.yml:2\nTwo.", "Diff (2 lines)"],
  ]);
});

test("a change is told in one place, with its reasons, its id, its effect and its diff", () => {
  const change = removalOf({ name: "zzgone", accepted: true, effect: "restart", notes: ["The port is bound once."] });
  const page = pageOf({ changes: [change] });
  expect(textOf(page).match(/zzgone/g)).toHaveLength(1);
  expect(textsOf(page, "li")).toEqual([
    expect.stringMatching(
      /zzgone.*id 3fa9c2d1 · accepted · needs a restart\n.*not find it.\n.*bound once.*- workers: 2/s,
    ),
  ]);
  expect(textsOf(page, "h3")[0]).toContain("restart needed");
});

test("what a reload does besides is not hidden in a fold", () => {
  const page = pageOf({ changes: [changeOf({ notes: ["Its state is dropped."] })] });
  expect(textOf(page, ["details"])).toMatch(/Worth knowing.*load.*Its state is dropped/s);
});

test("skipped checks are shown with their reasons, and targets that fared alike share a row", () => {
  const checksFor = (target, status) => [
    { target, name: "syntax", status },
    { target, name: "plugins", status: "skipped", reason: "no registry" },
    { target, name: "features", status: "skipped", reason: "no registry" },
  ];
  const checks = [...checksFor("eu", "failed"), ...times(9, (index) => checksFor(`t${index}`, "passed")).flat()];
  const [head, ...rows] = elementsOf(pageOf({ checks }), "tr");
  expect(textsOf(head, "th")).toEqual(["Target", "❌ Failed", "✅ Passed", "➖ Skipped"]);
  expect(rows.map((row) => textsOf(row, "td"))).toEqual([
    ["eu", "syntax", "", "plugins, features (no registry)"],
    ["t0, t1, t2 and 6 more", "", "syntax", "plugins, features (no registry)"],
  ]);
});

test.each([
  [{ "notes.txt": "x" }, "touches no file that pipegate checks"],
  [{ "conf/a.yml": "# Why\npipelines: {a: {x: 1}}" }, "No component differs"],
  [{ "conf/a.yml": "pipelines: {a: [" }, "cannot be read is not compared"],
])("an empty plan says why it is empty: %j", async (edits, reason) => {
  const plan = await planEdits({ ...configOf(PIPELINES), "conf/a.yml": "pipelines: {a: {x: 1}}" }, edits);
  expect(reviewMarkdown(plan)).toContain(reason);
});

describe("changes", () => {
  test("each has a fold with a diff", () => {
    const page = pageOf({
      changes: [changeOf({ action: "renamed", from: "old", name: "new", fields: [] }), changeOf()],
    });
    expect(textsOf(page, "summary")).toEqual([
      "🔵 Renamed pipeline old → new · conf/a.yml:2",
      "🟡 Modified pipeline load · conf/a.yml:2",
    ]);
    expect(textsOf(page, "pre")).toEqual(["- workers: 2\n+ workers: 4"]);
    expect(elementsOf(page, "pre")[0].childNodes[0].attrs).toEqual([{ name: "class", value: "language-diff" }]);
  });

  test("short diffs start open", () => {
    const changes = [changeOf({ action: "added", fields: [], content: "a\n".repeat(40) }), changeOf()];
    expect(elementsOf(pageOf({ changes }), "details").map(isOpen)).toEqual([false, true]);
  });

  test("past the tenth, they share one fold", () => {
    const folds = elementsOf(
      pageOf({ changes: times(25, (index) => changeOf({ fields: [editOf(index)] })) }),
      "details",
    );
    expect(folds).toHaveLength(11);
    expect(textsOf(folds[10], "summary")[0]).toBe("15 more changes");
    expect(elementsOf(folds[10], "details")).toHaveLength(15);
  });

  test("a matrix is one fold, in which a stage that differs stands out", () => {
    const odd = stageOf("train@odd", { fields: [{ path: "cmd", action: "added", after: "x" }] });
    const page = pageOf({ changes: [...times(300, (index) => stageOf(`train@${index}`)), odd] });
    expect(textsOf(page, "summary")).toEqual(["🟡 Modified 301 stages train@… · dvc.yaml:2 · 1 with edits of its own"]);
    expect(textsOf(page, "pre")[0].split("\n")).toEqual([
      "@@ all but train@odd @@",
      "- workers: 2",
      "+ workers: 4",
      "@@ train@odd @@",
      "+ cmd: x",
    ]);
  });

  test("a break does not hide in a matrix, and each of its stages can be accepted", () => {
    const broken = (index) => ({
      id: `0000000${index}`,
      breaking: true,
      breaks: ["An output is gone."],
      accepted: false,
    });
    const page = pageOf({ changes: times(20, (index) => stageOf(`train@${index}`, index < 6 ? broken(index) : {})) });
    expect(textsOf(page, "li")).toEqual([expect.stringContaining("Modified 6 stages train@…")]);
    expect(textsOf(page, "pre")[1].split("\n")).toEqual(times(6, (index) => `pipegate: accept 0000000${index}`));
  });
});

test("impact is listed and drawn, with a matrix as one item and one box", () => {
  const readers = times(200, (index) => impactOf(`score@${index}`, "train", "model.pkl"));
  const page = pageOf({ changes: [stageOf("train")], impact: [...readers, impactOf("report", "score@0", "scores")] });
  expect(textsOf(page, "li")).toEqual([
    "200 stages score@… read model.pkl from train · dvc.yaml:9",
    "stage report reads scores from score@0 · dvc.yaml:9",
  ]);
  const graph = textsOf(page, "pre").at(-1);
  expect(graph.match(/n\d --> n\d/g)).toEqual(["n0 --> n1", "n1 --> n2"]);
  expect(graph).toContain("class n0 modified");
});

test.each([
  [{ runtime: "http" }, "reload", [], "tries to deploy app with a reload"],
  [{ runtime: "http", restarts: true }, "restart", [], "tries to deploy app with a restart"],
  [{ runtime: "http", restarts: false }, "restart", [], "leaves app untouched"],
  [{ runtime: "http" }, "manual", [], "manual steps are left to you"],
  [{ runtime: "http" }, "reload", [findingOf()], "refuses to deploy app while there are errors"],
  [{}, "reload", [], "does not deploy app"],
  [{}, "rerun", [], "The next run of app repeats"],
])("what merging does: %j, %s", (target, effect, findings, fate) => {
  const page = pageOf({ targets: [{ name: "app", files: 1, ...target }], changes: [changeOf({ effect })], findings });
  expect(textsOf(page, "p").at(-1)).toContain(fate);
});

test.each([
  [{ lock: "current" }, "match their lock"],
  [{ lock: "stale" }, "repeats the stages that are out of date"],
  [{ lock: "current", name: "other" }, "repeats the stages that are out of date"],
])("what merging does after the run %j", (run, fate) => {
  const stage = stageOf("train");
  const page = pageOf({ changes: [stage], runs: [{ ...stage, reasons: [], results: [], ...run }] });
  expect(textsOf(page, "p").at(-1)).toContain(fate);
});

test("a failure gives its cause, and says that nothing was checked", () => {
  expect(failureMarkdown("The configuration is not valid.\n\nUnknown key `x`.")).toBe(
    "### ❌ pipegate could not run\n\nThe configuration is not valid.<br>Unknown key `x`.\n\n**This change has not been checked.**\n",
  );
});

test("the command line prints it", async () => {
  const project = new Project();
  project.commit({ ...configOf(PIPELINES), "conf/a.yml": "pipelines: {load: {workers: 2}}" });
  project.write({ "conf/a.yml": "pipelines: {load: {workers: 4}}" });
  const { status, stdout } = await project.run(["plan", "--base", "main", "--format", "markdown"]);
  expect([status, textsOf(render(stdout), "pre")]).toEqual([0, ["- workers: 2\n+ workers: 4"]]);
});
