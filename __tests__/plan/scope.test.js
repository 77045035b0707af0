import { describe, expect, test } from "vitest";
import { changesOf, checkFiles, checksOf, configOf, findingsOf, planEdits } from "../support/review.js";
import { FILE, generic, PIPELINES, planFile } from "./targets.js";

const CONTRACTS = { version: "2.x", registry: "r.yml", paths: { plugins: "plugins.*" } };
const PROJECT = {
  ...generic({ schema: "schemas/main.json", contracts: CONTRACTS }),
  "schemas/main.json": { properties: { port: { $ref: "port.yml" } } },
  "schemas/port.yml": "type: integer",
  "r.yml": "plugins: {csv: 1.0}",
  [FILE]: "version: 2\nport: 80\nplugins: [{id: csv, version: 1.0}]",
  "conf/b.yml": "version: 2",
};
const STRICTER = [
  [{ "r.yml": "plugins: {csv: 2.0}" }, `error contract/plugin-version ${FILE}:3`],
  [{ "schemas/main.json": { properties: { port: { type: "string" } } } }, `error schema/type ${FILE}:2`],
  [{ "schemas/port.yml": "type: string" }, `error schema/type ${FILE}:2`],
  [generic({ files: [FILE], contracts: { version: "3.x" } }), `error contract/config-version ${FILE}:1`],
];

const targetsOf = (targets) => ({ "pipegate.yml": { targets } });
const stage = (deps, outs) => ({ cmd: "true", deps, outs });

describe("a plan", () => {
  test("reads only the files that changed", async () => {
    const plan = await planEdits({ ...PROJECT, "conf/old.yml": "[" }, { "conf/b.yml": "version: 2.1" });
    expect(plan).toMatchObject({ ok: true, targets: [{ name: "app", files: 1 }], findings: [] });
  });

  test("passes when no file of a target changed", async () => {
    const plan = await planEdits(PROJECT, { "README.md": "Hello" });
    expect(plan).toMatchObject({ ok: true, targets: [], checks: [], changes: [], notices: [] });
  });

  test("fails on an old error in a file that it touches", async () => {
    const plan = await planEdits({ ...PROJECT, "conf/b.yml": "version: 1" }, { "conf/b.yml": "version: 1\nport: 1" });
    expect(plan).toMatchObject({ ok: false, findings: [{ rule: "contract/config-version", new: false }] });
  });

  test.each(STRICTER)("checks untouched files again after %j", async (edits, finding) => {
    const plan = await planEdits(PROJECT, edits);
    expect([plan.ok, findingsOf(plan), plan.findings[0].new]).toEqual([false, [finding], true]);
  });

  test("fails when a schema that another refers to is deleted", async () => {
    const plan = await planEdits(PROJECT, { "schemas/port.yml": null });
    expect(findingsOf(plan)).toEqual(["error schema/unusable schemas/main.json:1"]);
  });

  test("says when a waived error hides what changes in a file", async () => {
    const config = configOf({ kind: "olo", files: "a.json" }, { policy: { rules: { "schema/type": "off" } } });
    expect(await planEdits({ ...config, "a.json": { pipelines: {} } }, { "a.json": [] })).toMatchObject({
      ok: true,
      notices: ["`a.json` could not be read, so what changes in it is unknown."],
    });
  });

  test("stops at a pattern that matches nothing on either side", async () => {
    const files = { ...generic({ files: ["conf/*.yml", "cnof/*.yml"] }), [FILE]: "a: 1" };
    await expect(planEdits(files, { "README.md": "" })).rejects.toThrow("`cnof/*.yml` of target `app` matches no file");
  });
});

describe("a named path is checked as a plan would check a change to it", () => {
  test.each(STRICTER)("%j", async (edits, finding) => {
    const review = await checkFiles({ ...PROJECT, ...edits }, { paths: Object.keys(edits) });
    expect(findingsOf(review)).toEqual([finding]);
  });
});

describe("a change to pipegate.yml", () => {
  const target = (files) => ({ kind: "generic", files, ...PIPELINES });
  const TWO = {
    ...targetsOf({ eu: target("eu/*"), us: target("us/*") }),
    "eu/a.yml": "pipelines: {a: 1}",
    "us/b.yml": "pipelines: {b: 2}",
    "us/c.yml": "pipelines: {c: 3}",
  };

  test("is pointed out, unless it says the same", async () => {
    const plan = await planEdits(PROJECT, generic({ schema: "schemas/main.json" }));
    expect(plan.notices).toEqual([expect.stringContaining("`pipegate.yml` changed at `targets.app.contracts`")]);
    const reworded = `# A note\n${JSON.stringify(PROJECT["pipegate.yml"])}`;
    expect(await planEdits(PROJECT, { "pipegate.yml": reworded })).toMatchObject({ notices: [], targets: [] });
  });

  test("that splits the files another way changes no component", async () => {
    const plan = await planEdits({ ...generic(), [FILE]: "pipelines: {a: 1}" }, generic(PIPELINES));
    expect(plan).toMatchObject({ changes: [], unchanged: 1 });
  });

  test("that mends it checks everything", async () => {
    const plan = await planEdits({ ...PROJECT, "pipegate.yml": "targets: [", "conf/b.yml": "[" }, generic());
    expect([plan.ok, plan.notices]).toEqual([false, [expect.stringContaining("is new or was not valid before")]]);
  });

  test("that drops a target says so, and removes only what was deleted", async () => {
    const plan = await planEdits(TWO, { ...targetsOf({ eu: target("eu/*") }), "us/c.yml": null });
    expect(plan.changes).toMatchObject([{ target: "us", action: "removed", name: "c", breaking: true }]);
    expect(plan.notices[1]).toContain("The target `us` is no longer listed");
  });

  test.each([
    ["renames its target", { eu: target("eu/*"), america: target("us/*") }],
    ["merges its target into another", { eu: target(["eu/*", "us/*"]) }],
  ])("that %s does not hide a deleted file", async (_, targets) => {
    const plan = await planEdits(TWO, { ...targetsOf(targets), "us/c.yml": null });
    expect(changesOf(plan).filter((change) => change.startsWith("removed"))).toEqual(["removed pipeline c"]);
  });

  test("that gives a target another kind and fewer files removes the rest", async () => {
    const files = { ...generic(), "conf/a.cst": "in x: Int\nout x", "conf/b.cst": "in y: Int\nout y" };
    const plan = await planEdits(files, configOf({ kind: "constellation", files: ["conf/a.cst"] }));
    expect(changesOf(plan)).toEqual(["removed pipeline b"]);
  });

  test("that lists no targets checks every file that is recognised", async () => {
    const olo = (version) => ({ version, pipelines: { a: { name: "a", executionTree: { type: "SEQUENCE" } } } });
    const edits = { "one.json": olo("2"), "pipegate.yml": { policy: { breaking: "report" } } };
    const plan = await planEdits({ "one.json": olo("1"), "two.json": olo("1") }, edits);
    expect(plan.targets.map(({ name }) => name)).toEqual(["olo"]);
  });
});

describe("a warning is new", () => {
  const repeat = (...names) => `pipelines:\n${names.map((name) => `- name: ${name}\n`).join("")}`;
  const novelty = ({ findings }) => findings.map((finding) => [finding.line, finding.new]);

  test("when the base did not have it as often, on whatever line", async () => {
    expect(novelty(await planFile(repeat("a", "a"), repeat("b", "b", "a", "a", "a"), PIPELINES))).toEqual([
      [3, true],
      [5, false],
      [6, true],
    ]);
  });

  test("in a copy of its file, but not when the file moves", async () => {
    const files = { ...generic(PIPELINES), [FILE]: repeat("a", "a") };
    const copy = { "conf/b.yml": files[FILE] };
    expect(novelty(await planEdits(files, { ...copy, [FILE]: repeat("a") }))).toEqual([[3, true]]);
    expect(novelty(await planEdits(files, { ...copy, [FILE]: null }))).toEqual([[3, false]]);
  });
});

describe("targets that link through files", () => {
  const LINKED = {
    ...targetsOf({ data: { kind: "dvc", files: "data/dvc.yaml" }, ml: { kind: "dvc", files: "ml/**/dvc.yaml" } }),
    "data/dvc.yaml": { stages: { fetch: stage([], ["raw"]) } },
    "ml/dvc.yaml": { stages: { train: stage(["../data/raw"], ["model"]), score: stage(["model"], ["score"]) } },
  };
  const EDIT = { "data/dvc.yaml": { stages: { fetch: { ...stage([], ["raw"]), cmd: "false" } } } };

  test("show what a change reaches in the others, nearest first", async () => {
    expect((await planEdits(LINKED, EDIT, { targets: ["data"] })).impact).toMatchObject([
      { target: "ml", name: "train", via: { name: "fetch", link: "data/raw" } },
      { target: "ml", name: "score", via: { name: "train" } },
    ]);
  });

  test("fail in an untouched file for a fault that the change caused, and not for an old one", async () => {
    const files = { ...LINKED, "ml/old/dvc.yaml": { stages: { loop: stage(["x"], ["x"]) } } };
    expect((await planEdits(files, EDIT)).ok).toBe(true);
    const plan = await planEdits(files, { "data/dvc.yaml": { stages: { fetch: stage([], ["other"]) } } });
    expect(plan.findings.map(({ rule, file }) => `${rule} ${file}`)).toEqual(["graph/missing-input ml/dvc.yaml"]);
  });

  test("do not pass a schema that cannot be used", async () => {
    const files = { ...LINKED, ...configOf({ kind: "dvc", files: "**/dvc.yaml", schema: "s.json" }), "s.json": "{" };
    expect(checksOf(await planEdits(files, EDIT)).schema).toBe("failed");
    expect(checksOf(await checkFiles(files, { paths: ["data"] })).schema).toBe("failed");
  });
});

test("a plan lists the files that it could not compare, whatever the checks say of them", async () => {
  const files = { ...generic(), [FILE]: "a: 1", "conf/b.yml": "b: 1" };
  expect((await planEdits(files, { [FILE]: "a: [", "conf/b.yml": "b: 2" })).unreadable).toEqual([FILE]);
  expect((await planEdits(files, { [FILE]: "a: 2" })).unreadable).toBeUndefined();
});
