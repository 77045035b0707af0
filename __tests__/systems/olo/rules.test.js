import { describe, expect, test } from "vitest";
import { kind } from "../../../src/systems/olo/review/index.ts";
import {
  ask,
  check,
  config,
  MODEL,
  node,
  parameter,
  pipeline,
  rulesOf,
  sequence,
  VARIABLES,
  variable,
  withNodes,
} from "./configs.js";

const UUID = "0b7f3c52-6a1e-4d09-9c44-2f5e8a7d1b30";
const twins = (id) => withNodes({ id, type: "GROUP" }, { id, type: "GROUP" });
const calls = (pipelineRef) => node("SUB_PIPELINE", { pipelineRef });
const withHelper = (executionTree, chat = { executionTree: sequence(ask(), calls("helper")) }) =>
  config({}, { pipelines: { chat: pipeline(chat), helper: { name: "helper", executionTree } } });
const withDraft = (...nodes) =>
  config({ variableRegistry: [...VARIABLES, variable("draft")], executionTree: sequence(...nodes) });
const switching = (params) =>
  withNodes(node("SWITCH", { switchVariable: "reply" }, node("CASE", { caseValue: "a" }), node("CASE", params)));
const choosing = (first, second) =>
  JSON.stringify(switching({ caseValue: "b" }), null, 2)
    .replace('"a"', first)
    .replace('"b"', second);
const routing = (...all) =>
  withNodes(node("TOOL_ROUTER", { inputVariable: "reply" }, ...all.map((params) => node("CASE", params))));
const SPACE = "error olo/stray-space";
const signed = (changes, rest) => config({ scope: { plugins: [{ ...MODEL, ...changes }] }, ...rest });
const inputs = (strict, ...names) => ({ strict, parameters: names.map((name) => parameter(name)) });
const withFeatures = (features, root) => config({ scope: { plugins: [MODEL], features } }, root);
const attaching = (list) =>
  config({ executionTree: ask("question", "reply", { [list]: ["quota"] }) }, { featureRestrictions: ["debug"] });
const result = (...resultMapping) => config({ resultMapping });
const ANSWER = { variable: "reply", outputParameter: "answer" };
const SEVERAL = "warning olo/ambiguous-entry";
const PLANNED = {
  variableRegistry: [variable("question", "IN"), variable("__planner_step_0_response", "OUT")],
  resultMapping: [{ variable: "__planner_step_0_response", outputParameter: "answer" }],
};

const FINDINGS = [
  ["a name that is not the key", config({ name: "Chat" }), "error olo/pipeline-name"],
  ["no name", config({ name: undefined }), "error olo/pipeline-name"],
  ["no tree", { pipelines: { chat: {} } }, "warning olo/nothing-to-run"],
  ["two pipelines", withHelper(sequence()), SEVERAL],
  ["a call of an unknown pipeline", withNodes(calls("helper")), "error graph/unknown-reference"],
  ["a pipeline that calls itself", withNodes(calls("chat")), "error graph/cycle"],
  ["two that call each other", withHelper(calls("chat")), "error graph/cycle", SEVERAL],

  ["a misspelt type", withNodes({ type: "SEQUNCE" }), "error olo/node-type"],
  ["no type", withNodes({ id: "x" }), "error olo/node-type"],
  ["a PLUGIN without a plugin", withNodes({ type: "PLUGIN", pluginRef: " " }), "error olo/incomplete-node"],
  ["a plugin put in params", withNodes(node("PLUGIN", { pluginRef: MODEL.id })), "error olo/incomplete-node"],
  ["a blank required param", withNodes(node("SWITCH", { switchVariable: "" })), "error olo/incomplete-node"],
  [
    "a list for a plugin's name",
    withNodes(node("PLANNER", { subtreeCreatorPluginRef: ["X"], planInputVariable: "reply" })),
    "error schema/type",
  ],
  ["half a mapping", withNodes(ask("question", null)), "error olo/incomplete-node"],
  [
    "a reducing JOIN without a plugin",
    withNodes(node("JOIN", { mergeStrategy: "REDUCE" })),
    "error olo/incomplete-node",
  ],
  ["a JOIN with children and no strategy", withNodes(node("JOIN", {}, ask())), "error olo/incomplete-node"],
  ["a bare JOIN", withNodes(node("JOIN")), "warning olo/incomplete-node"],
  ["an IF without a condition", withNodes(node("IF", {}, ask())), "warning olo/incomplete-node"],
  ["an unknown strategy", withNodes(node("JOIN", { mergeStrategy: "REDUCED" })), "error olo/merge-strategy"],
  ["a repeated UUID", twins(UUID), "error olo/duplicate-node-id"],
  ["a repeated id", twins("group"), "warning olo/duplicate-node-id"],
  [
    "a third branch",
    withNodes(node("IF", { conditionVariable: "reply" }, ask(), ask(), ask())),
    "warning olo/stray-child",
  ],
  ["a SWITCH over no CASE", withNodes(node("SWITCH", { switchVariable: "reply" }, ask())), "warning olo/stray-child"],

  ["a misspelt param", withNodes(node("RETRY", { maxAttempt: 5 }, ask())), "warning olo/ignored-setting"],
  ["a param that is no number", withNodes(node("RETRY", { maxAttempts: "five" })), "warning olo/ignored-setting"],
  ["a plugin on a GROUP", withNodes({ type: "GROUP", pluginRef: MODEL.id }), "warning olo/ignored-setting"],
  ["an unknown execution type", config({ executionType: "ASYNCH" }), "warning olo/ignored-setting"],
  [
    "SYNC with a FORK",
    config({ executionType: "SYNC", executionTree: node("FORK", {}, ask()) }),
    "warning olo/ignored-setting",
  ],
  ["features that are no list", withFeatures("debug"), "warning olo/ignored-setting"],
  ["a feature that is a number", withFeatures([7]), "warning olo/ignored-setting"],
  ["a feature's unknown key", withFeatures([{ id: "debug", version: "1.0" }]), "warning olo/ignored-setting"],

  [
    "a plugin outside the restrictions, in scope and in the tree",
    config({}, { pluginRestrictions: ["ECHO_TOOL"] }),
    "error olo/restricted-plugin",
    "error olo/restricted-plugin",
  ],
  [
    "a restricted feature in scope",
    withFeatures(["quota"], { featureRestrictions: ["debug"] }),
    "error olo/restricted-feature",
  ],
  ["a restricted feature on a node", attaching("preExecution"), "error olo/restricted-feature"],
  ["a plugin outside the scope", config({ scope: {} }), "warning olo/undeclared-plugin"],
  [
    "a plugin that nothing calls",
    config({ scope: { plugins: [MODEL, { id: "ECHO_TOOL" }] } }),
    "warning olo/unused-plugin",
  ],
  ["an unknown output of a plugin", signed({ outputParameters: [parameter("text")] }), "warning olo/plugin-parameter"],
  [
    "a plugin's required input left out",
    signed({ inputParameters: [parameter("prompt"), parameter("model", { required: true })] }),
    "warning olo/plugin-parameter",
  ],

  [
    "a strict input without a variable",
    config({ inputContract: inputs(true, "question", "x") }),
    "error olo/input-contract",
  ],
  [
    "a lax input without a variable",
    config({ inputContract: inputs(false, "question", "x") }),
    "warning olo/input-contract",
  ],
  [
    "an IN variable outside the contract",
    config({ variableRegistry: [...VARIABLES, variable("x", "IN")] }),
    "warning olo/input-contract",
  ],
  ["a result without a variable", result({ outputParameter: "answer" }), "error olo/result-mapping"],
  ["a second result", result(ANSWER, ANSWER), "warning olo/result-mapping"],
  ["no result", result(), "warning olo/result-mapping"],
  ["a result outside the contract", result({ ...ANSWER, outputParameter: "anwser" }), "warning olo/result-mapping"],

  ["an undeclared variable", withNodes(ask("question", "draft"), ask("draft")), "warning olo/undeclared-variable"],
  ["a misspelt variable", withNodes(ask("qestion")), "warning olo/unset-variable"],
  ["a default variable that does not exist", withNodes(node("FILL_TEMPLATE")), "warning olo/unset-variable"],
  ["a read before the write", withDraft(ask("draft"), ask("question", "draft")), "warning olo/unset-variable"],
  ["a result that nothing writes", withDraft(ask("question", "draft")), "warning olo/unset-variable"],
  ["a planner's variable without a planner", withNodes(ask("__planner_result")), "warning olo/unset-variable"],
  [
    "a plugin's parameter of another type",
    signed({ inputParameters: [{ name: "prompt", type: "ARRAY" }] }),
    "warning olo/variable-type",
  ],
  [
    "an input and a result of another type",
    config({ variableRegistry: [variable("question", "IN", "ARRAY"), variable("reply", "OUT", "NUMBER")] }),
    "warning olo/variable-type",
    "warning olo/variable-type",
  ],
  ["a CASE without params", switching(undefined), "warning olo/branch-value"],
  ["a misspelt caseValue", switching({ case_value: "b" }), "error olo/branch-value"],
  ["a caseValue twice", switching({ caseValue: "a" }), "warning olo/branch-value"],
  ["a space in a caseValue", switching({ caseValue: "b " }), "warning olo/stray-space"],
  ["two spellings of a number as caseValues", choosing("1.1", "1.10"), "warning olo/branch-value"],
  ["a number, and the text that the worker makes of it", choosing("1.10", '"1.1"'), "warning olo/branch-value"],
  ["a router's later child without a value", routing({}, {}), "warning olo/branch-value"],
  ["a misspelt toolValue", routing({}, { toolvalue: "b" }), "error olo/branch-value"],
  ["a space in a versioned feature", withFeatures([{ id: "debug ", contractVersion: "1.0" }]), SPACE],
  ["a space in a node's feature", withNodes({ type: "GROUP", featureNotRequired: [" debug"] }), SPACE],
  ["a space in a variable that is read", config({ executionTree: ask("question ") }), SPACE],
  ["a space in a variable that is written", config({ executionTree: ask("question", "reply\t") }), SPACE],
  ["a space in the result", config({ resultMapping: [{ variable: " reply", outputParameter: "answer" }] }), SPACE],
  ["a space in an IN variable", config({ variableRegistry: [variable("question ", "IN"), VARIABLES[1]] }), SPACE],
  ["a space in an input", config({ inputContract: { parameters: [parameter("question ")] } }), SPACE],
  [
    "a space in a variable that a param, which is trimmed, reads",
    withDraft(ask(), ask("question", "draft "), node("IF", { conditionVariable: "draft " }, ask())),
    SPACE,
  ],
  [
    "a space in a plugin's parameter",
    withNodes(ask("question", "reply", { inputMappings: [{ pluginParameter: "prompt ", variable: "question" }] })),
    SPACE,
  ],
  [
    "a space that every use of a variable has",
    withDraft(ask("question", "draft "), ask("draft ")),
    "warning olo/stray-space",
    "warning olo/stray-space",
  ],
  ["a no-break space, which Java does not trim", withNodes({ type: "GROUP\u00a0" }), "error olo/node-type"],
];

describe("a finding for", () => {
  test.each(FINDINGS)("%s", async (_, content, ...expected) => {
    const report = await check(content);
    expect(rulesOf(report)).toEqual(expected);
    for (const { line } of report.findings) expect(line).toBeGreaterThan(1);
  });

  test("each rule of the kind", () => {
    const fired = new Set(FINDINGS.flatMap(([, , ...found]) => found.map((text) => text.split(" ")[1])));
    expect(Object.keys(kind.rules).filter((rule) => !fired.has(rule))).toEqual([]);
  });
});

describe("no finding for", () => {
  test.each([
    ["the plain config", config()],
    ["a type in any case", withNodes({ type: " group " })],
    ["nodes without ids, or with their own", withNodes({ id: "a", type: "GROUP" }, { id: UUID, type: "GROUP" })],
    [
      "a UUID beside one that a space spoils",
      withNodes({ id: UUID, type: "GROUP" }, { id: ` ${UUID}`, type: "GROUP" }),
    ],
    [
      "space that the worker trims",
      withNodes(
        node("IF", { conditionVariable: " reply " }, ask("question", "reply", { pluginRef: " GPT4_EXECUTOR" })),
      ),
    ],
    ["a number, and text that the worker tells from it", choosing("1.10", '"1.10"')],
    ["cases that differ by a space", switching({ caseValue: "a " })],
    ["a router's first child without a value", routing({}, { toolValue: "b" }, { caseValue: "c" })],
    ["params of one's own", withNodes(node("FORK", { executionType: "ASYNC" }, ask()))],
    ["two branches", withNodes(node("IF", { conditionVariable: "reply" }, ask(), ask()))],
    [
      "a SWITCH over cases",
      withNodes(node("SWITCH", { switchVariable: "reply" }, node("CASE", { caseValue: 1 }, ask()))),
    ],
    [
      "restrictions that are met",
      withFeatures(["debug"], { pluginRestrictions: [MODEL.id], featureRestrictions: ["debug"] }),
    ],
    ["opting out of a restricted feature", attaching("featureNotRequired")],
    [
      "mappings that fit",
      signed({
        inputParameters: [parameter("prompt", { required: true })],
        outputParameters: [{ name: "responseText", type: "string" }],
      }),
    ],
    [
      "a reducer's free labels",
      signed({ contractType: "REDUCER", inputParameters: [parameter("any", { required: true })] }),
    ],
    [
      "a JOIN that reads what its children wrote",
      withDraft(ask("draft", "reply", node("JOIN", { mergeStrategy: "plugin" }, ask("question", "draft")))),
    ],
    [
      "a loop that reads its last round",
      withDraft(node("RETRY", {}, sequence(ask("draft"), ask("question", "draft")))),
    ],
    [
      "an iterator's item",
      withDraft(node("ITERATOR", { collectionVariable: "question", itemVariable: "draft" }, ask("draft"))),
    ],
    ["a caught error", withDraft(node("TRY_CATCH", { errorVariable: "draft" }, ask(), ask("draft")))],
    [
      "what a planner calls and sets by itself",
      config({
        ...PLANNED,
        scope: { plugins: [MODEL, { id: "ECHO_TOOL" }] },
        executionTree: node("PLANNER", { modelPluginRef: MODEL.id, userQueryVariable: "question" }),
      }),
    ],
    [
      "a planner without a model",
      config({ ...PLANNED, executionTree: sequence(ask("question", "__planner_result"), node("PLANNER")) }),
    ],
  ])("%s", async (_, content) => {
    expect((await check(content)).findings).toEqual([]);
  });

  test("variables that a sub-pipeline shares with its caller", async () => {
    const fill = node("FILL_TEMPLATE", { userQueryVariable: "question", outputVariable: "reply" });
    expect(rulesOf(await check(withHelper(fill, { scope: {}, executionTree: calls("helper") })))).toEqual([SEVERAL]);
  });
});

test("a misspelt required param is pointed at, and named", async () => {
  const content = withNodes(node("SWITCH", { swichVariable: "reply" }));
  const [{ line, message }] = (await check(content)).findings;
  expect(JSON.stringify(content, null, 2).split("\n")[line - 1]).toContain("swichVariable");
  expect(message).toBe(
    "The SWITCH node has no `params.switchVariable`, so the worker skips it. Is `swichVariable` meant to be that?",
  );
});
