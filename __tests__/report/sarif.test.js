import { expect, test } from "vitest";
import { reviewSarif } from "../../src/report/sarif.ts";
import { configOf, Project } from "../support/project.js";
import { findingOf, times } from "./samples.js";

const runOf = (findings, rules = {}) => JSON.parse(reviewSarif({ findings, rules })).runs[0];
const resultOf = (fields) => runOf([findingOf(fields)]).results[0];
const fingerprintsOf = (findings) => runOf(findings).results.map((result) => result.partialFingerprints["pipegate/v1"]);

test("a failed check is a log with its rule, level and place", async () => {
  const project = new Project({ ...configOf({ kind: "generic", files: ["conf/*"] }), "conf/a.yml": "a: 1\na: 2\n" });
  const { status, stdout } = await project.run(["check", "--format", "sarif"]);
  const { version, runs } = JSON.parse(stdout);
  expect([status, version, runs.length]).toEqual([1, "2.1.0", 1]);
  expect(runs[0].tool.driver).toMatchObject({
    name: "pipegate",
    rules: [{ id: "syntax/duplicate-key", shortDescription: { text: expect.stringContaining("A key is repeated") } }],
  });
  const physicalLocation = { artifactLocation: { uri: "conf/a.yml" }, region: { startLine: 2, startColumn: 1 } };
  expect(runs[0].results).toMatchObject([
    { ruleId: "syntax/duplicate-key", level: "error", locations: [{ physicalLocation }] },
  ]);
});

test("no findings is an empty list of results, which closes earlier alerts", () => {
  expect(runOf([])).toMatchObject({ results: [], invocations: [{ executionSuccessful: true }] });
});

test("each rule is described once, and results point to it", () => {
  const { tool, results } = runOf([findingOf({ rule: "a/b", severity: "warning" }), findingOf(), findingOf()]);
  const rules = tool.driver.rules.map(({ id, defaultConfiguration }) => `${id} ${defaultConfiguration.level}`);
  expect(rules).toEqual(["schema/type error", "a/b warning"]);
  expect(results.map(({ ruleIndex, level }) => `${ruleIndex} ${level}`)).toEqual(["0 error", "0 error", "1 warning"]);
});

test.each([
  ["flows/größe 日本.yml", "flows/gr%C3%B6%C3%9Fe%20%E6%97%A5%E6%9C%AC.yml"],
  ["c:/a#b?c%20.yml", "c%3A/a%23b%3Fc%2520.yml"],
  ["a\ud800.yml", "a%EF%BF%BD.yml"],
])("the path %j is a relative URI", (file, uri) => {
  expect(resultOf({ file }).locations[0].physicalLocation.artifactLocation.uri).toBe(uri);
});

test("a message holds no placeholder and no link", () => {
  const { message } = resultOf({ message: "`{0}` and `a[0]` and [here](https://e.example)\n" });
  expect(message.text).toBe("`{{0}}` and `a[0]` and [here] (https://e.example)\\n");
});

test.each([
  [true, "new"],
  [false, "unchanged"],
  [undefined, undefined],
])("new: %s is the baseline state %s", (isNew, state) => {
  expect(resultOf({ new: isNew }).baselineState).toBe(state);
});

test("a fingerprint survives a move to another line", () => {
  const at = (line) => findingOf({ line, message: `It was first set on line ${line - 1}.` });
  expect(fingerprintsOf([at(40)])).toEqual(fingerprintsOf([at(4)]));
});

test("no two findings share a fingerprint", () => {
  const variants = [{}, {}, { file: "b.yml" }, { rule: "a/b" }, { target: "eu" }, { message: "Other." }];
  expect(new Set(fingerprintsOf(variants.map(findingOf))).size).toBe(variants.length);
});

test("past GitHub's limit, warnings go first and the log says so", () => {
  const { results, invocations } = runOf([...times(25_001, () => findingOf({ severity: "warning" })), findingOf()]);
  expect([results.length, results[0].level]).toEqual([25_000, "error"]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("2 findings");
});
