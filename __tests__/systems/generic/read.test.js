import { describe, expect, test } from "vitest";
import { FILE, generic, PIPELINES, planFile } from "../../plan/targets.js";
import { changesOf, checkFiles, checksOf, fieldsOf, findingsOf, planEdits } from "../../support/review.js";

/** The components of a file, as the plan that adds it lists them. */
async function componentsOf(content, settings) {
  const { changes } = await planFile(null, content, settings);
  return changes.map(({ type, name }) => `${type} ${name}`);
}

describe("components", () => {
  test.each([
    ["a: 1", {}, ["document a.yml"]],
    ["a: 1", { root: "." }, ["document conf/a.yml"]],
    ["pipelines: {a: 1, b: 2}\nlisten: 80", PIPELINES, ["pipeline a", "pipeline b", "section listen"]],
    ["pipelines: [{id: a}, b, {n: 1}]", PIPELINES, ["pipeline a", "pipeline b", "pipeline #3"]],
    ["pipelines: [{topic: a, name: b}]", { ...PIPELINES, keys: ["topic"] }, ["pipeline a"]],
    ["pipelines: {a: 1}\n---\npipelines: {b: 1}", PIPELINES, ["pipeline a", "pipeline b"]],
    ["pipelines:", PIPELINES, []],
    ["pipelines: none", PIPELINES, ["section pipelines"]],
    ["[1, 2]", PIPELINES, ["document a.yml"]],
    ["[{name: a}]", { components: { job: "." } }, ["job a"]],
    ["etl: {in: {a: 1}, out: {a: 1}}", { components: { source: "etl.in", sink: "etl.out" } }, ["source a", "sink a"]],
  ])("of %j under %j", async (content, settings, expected) => {
    expect(await componentsOf(content, settings)).toEqual(expected);
  });

  test("leave what lies beside them to a section", async () => {
    const file = (n) => `service: {pipelines: {a: {n: 1}}, telemetry: ${n}}`;
    const plan = await planFile(file(1), file(2), { components: { pipeline: "service.pipelines" } });
    expect([changesOf(plan), fieldsOf(plan)]).toEqual([["modified section service"], ["modified telemetry: 1 -> 2"]]);
  });

  test("without a name go by their position, so a change of order shows", async () => {
    const plan = await planFile("pipelines: [{a: 1}, {b: 2}]", "pipelines: [{b: 2}, {a: 1}]", PIPELINES);
    expect([changesOf(plan), fieldsOf(plan)]).toEqual([["modified pipeline #2"], ["moved [#2]: 1 -> 2"]]);
  });

  test("that share a name warn", async () => {
    const review = await checkFiles({ ...generic(PIPELINES), [FILE]: "pipelines:\n- name: a\n- name: a" });
    expect(findingsOf(review)).toEqual([`warning generic/duplicate-name ${FILE}:3`]);
  });

  test("warn when no file has their path", async () => {
    const files = { [FILE]: "pipelines: {a: 1}", "conf/b.yml": "listen: 80" };
    const misspelt = await checkFiles({ ...generic({ components: { pipeline: "pipelnes" } }), ...files });
    expect(findingsOf(misspelt)).toEqual([`warning generic/no-components ${FILE}:1`]);
    expect(misspelt.findings[0].message).toContain("Did you mean `pipelines`?");
    expect((await planEdits({ ...generic(PIPELINES), ...files }, { "conf/b.yml": "listen: 81" })).findings).toEqual([]);
  });
});

describe("formats", () => {
  const planNamed = (file, before, after, settings) =>
    planEdits({ ...generic(settings), [file]: before }, { [file]: after });

  test.each([
    ["conf/a.json", '{"n": 18014398509481984}', {}],
    ["conf/a.jsonc", '{/* note */ "n": 18014398509481984}', {}],
    ["conf/a.toml", "n = 18014398509481984", {}],
    ["conf/a.YAML", "n: 18014398509481984", {}],
    ["conf/a.conf", "n = 18014398509481984", { format: "toml" }],
  ])("%s is parsed", async (file, content, settings) => {
    expect(fieldsOf(await planNamed(file, content, content.replace("1984", "1985"), settings))).toEqual([
      "modified n: 18014398509481984 -> 18014398509481985",
    ]);
  });

  test("any other file is compared as text, whatever its line ends", async () => {
    const plan = await planNamed("conf/a.sql", "select a\nfrom t\n", "select b\r\nfrom t\r\n");
    expect(plan.changes[0].fields[0].lines).toEqual(["@@ line 1 @@", "-select a", "+select b", " from t"]);
    expect(checksOf(plan).syntax).toBe("skipped: not YAML, JSON or TOML; compared as text");
  });

  test("a binary file is compared by its digest", async () => {
    const plan = await planNamed("conf/a.bin", Buffer.from([0, 255, 1]), Buffer.from([0, 254, 1]));
    expect([plan.ok, changesOf(plan)]).toEqual([true, ["modified document a.bin"]]);
  });
});
