import { expect, test } from "vitest";
import { checksOf } from "../../support/review.js";
import { ask, check, config, MODEL, node, rulesOf, withNodes } from "./configs.js";

const REGISTRY = { plugins: { GPT4_EXECUTOR: { version: "1.0", type: "MODEL_EXECUTOR" } }, features: { debug: "1.1" } };
const scope = (changes) => config({ scope: { plugins: [MODEL], ...changes } });
const both = { promptVariable: "question", inputVariable: "question", outputVariable: "reply" };

const FEATURE_LISTS = [
  "features",
  "preExecution",
  "postExecution",
  "postSuccessExecution",
  "postErrorExecution",
  "finallyExecution",
  "featureRequired",
  "featureNotRequired",
];

test("a config that fits the registry passes every check", async () => {
  const report = await check(scope({ features: [" debug ", { id: "debug", contractVersion: "1.1" }] }), REGISTRY);
  expect(report.findings).toEqual([]);
  expect(checksOf(report)).toMatchObject({ "config-version": "passed", plugins: "passed", features: "passed" });
});

test.each([
  ["the scope", "plugin", scope({ plugins: [MODEL, { id: "GHOST" }] })],
  ["a nested PLUGIN node", "plugin", withNodes(node("GROUP", {}, ask("question", "reply", { pluginRef: "GHOST" })))],
  ["a JOIN", "plugin", withNodes({ ...node("JOIN", { mergeStrategy: "reduce" }), pluginRef: "GHOST" })],
  ["an LLM_DECISION", "plugin", withNodes(node("LLM_DECISION", { ...both, pluginRef: "GHOST" }))],
  ["a REFLECTION", "plugin", withNodes(node("REFLECTION", { ...both, pluginRef: "GHOST" }))],
  ["an EVALUATION", "plugin", withNodes(node("EVALUATION", { ...both, evaluatorRef: "GHOST" }))],
  ["a PLANNER's model", "plugin", withNodes(node("PLANNER", { modelPluginRef: "GHOST" }))],
  ["a PLANNER's creator", "plugin", withNodes(node("PLANNER", { subtreeCreatorPluginRef: "GHOST" }))],
  ["scope.features, as text", "feature", scope({ features: ["GHOST"] })],
  ["scope.features, as a map", "feature", scope({ features: [{ id: "GHOST" }] })],
  ...FEATURE_LISTS.map((list) => [
    list,
    "feature",
    withNodes(ask("question", "reply", { [list]: ["debug", "GHOST"] })),
  ]),
])("what %s names must be in the registry", async (_, sort, content) => {
  const errors = (await check(content, REGISTRY)).findings.filter(({ severity }) => severity === "error");
  const line =
    JSON.stringify(content, null, 2)
      .split("\n")
      .findIndex((text) => text.includes("GHOST")) + 1;
  expect(errors).toMatchObject([{ rule: `contract/${sort}-missing`, line }]);
});

test.each([
  ["another version", { contractVersion: "1.0.0" }, ["error contract/plugin-version"]],
  [
    "a version with a space, which the worker does not trim",
    { contractVersion: " 1.0" },
    ["error contract/plugin-version"],
  ],
  ["a blank version", { contractVersion: " " }, []],
  ["another type", { contractType: "EMBEDDING" }, ["error contract/plugin-type"]],
  ["spaces round its id", { id: " GPT4_EXECUTOR " }, []],
])("a plugin with %s", async (_, changes, expected) => {
  expect(rulesOf(await check(scope({ plugins: [{ ...MODEL, ...changes }] }), REGISTRY))).toEqual(expected);
});

test("an unquoted version keeps its digits, except in a feature", async () => {
  const text = JSON.stringify(scope({ features: [{ id: "debug", contractVersion: "1.10" }] }));
  expect(rulesOf(await check(text, REGISTRY))).toEqual(["error contract/feature-version"]);
  expect(rulesOf(await check(text.replaceAll(/"(\d\.\d+)"/g, "$1"), REGISTRY))).toEqual([]);
});

test("without a registry, a name that the worker does not ship only warns", async () => {
  const report = await check(scope({ features: ["metric", "debug"] }));
  expect(report.findings).toMatchObject([{ severity: "warning", message: expect.stringContaining("mean `metrics`") }]);
  expect(checksOf(report).features).toBe("skipped: no registry");
});
