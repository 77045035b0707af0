import { expect, test } from "vitest";
import { checkFiles, configOf, findingsOf, planEdits } from "../../support/review.js";
import { ask, config, FILE, node, parameter, rulesOf, withNodes } from "./configs.js";

const LIST = "olo-plugins.json";
const [ERROR, WARNING] = ["error", "warning"].map((severity) => [`${severity} contract/plugin-arguments`]);
const listing = (changes) => [
  {
    id: "GPT4_EXECUTOR",
    contractType: "MODEL_EXECUTOR",
    contractVersion: "1.0",
    inputParameters: [parameter("prompt", { required: true }), parameter("system", { required: false })],
    outputParameters: [parameter("responseText"), parameter("finishReason")],
    ...changes,
  },
];
const filesOf = (content, changes) => ({
  ...configOf({ kind: "olo", files: [FILE], contracts: { registry: LIST } }),
  [LIST]: listing(changes),
  [FILE]: content,
});
const mapping =
  (side, variable) =>
  (...names) =>
    config({
      executionTree: ask("question", "reply", {
        [side]: names.map((pluginParameter) => ({ pluginParameter, variable })),
      }),
    });
const [passing, taking] = [mapping("inputMappings", "question"), mapping("outputMappings", "reply")];
const fixed = (type, key) =>
  withNodes(
    node(type, {
      [key]: "GPT4_EXECUTOR",
      promptVariable: "question",
      inputVariable: "question",
      outputVariable: "reply",
    }),
  );

test.each([
  ["mappings that fit", passing("prompt", "system"), {}, []],
  ["a required input left out", passing("system"), {}, ERROR],
  ["a misspelt required input, as one cause", passing("promt"), {}, ERROR],
  ["an input that is not listed", passing("prompt", "style"), {}, WARNING],
  ["no listed output", taking("answer"), {}, ERROR],
  ["a misspelt output", taking("responseText", "finishReasn"), {}, ERROR],
  ["a further output, which the list may lack", taking("responseText", "cost"), {}, WARNING],
  ["a model's count of tokens", taking("promptTokens"), {}, []],
  ["a variable of another type", config(), { inputParameters: [{ name: "prompt", type: "ARRAY" }] }, WARNING],
  ["an annotation without parameters", passing("text"), { inputParameters: [], outputParameters: [] }, []],
  ["an LLM_DECISION, which passes `prompt`", fixed("LLM_DECISION", "pluginRef"), {}, []],
  ["an EVALUATION, which goes by `input` and `score`", fixed("EVALUATION", "evaluatorRef"), {}, [...ERROR, ...ERROR]],
])("%s", async (_, content, changes, expected) => {
  expect(rulesOf(await checkFiles(filesOf(content, changes)))).toEqual(expected);
});

test.each([
  ["a required input left out", passing("system"), ERROR],
  ["a misspelt required input", passing("promt"), ERROR],
  ["an input that is not listed", passing("prompt", "style"), WARNING],
  ["no listed output", taking("answer"), ERROR],
  ["a variable of another type", config(), WARNING, { outputParameters: [{ name: "responseText", type: "ARRAY" }] }],
])("%s is reported once, whether the scope, the registry or both declare it", async (_, content, expected, changes) => {
  content.pipelines.chat.scope = { plugins: listing(changes) };
  expect(rulesOf(await checkFiles(filesOf(content, changes)))).toEqual(expected);
  expect(rulesOf(await checkFiles(filesOf(content, { inputParameters: [], outputParameters: [] })))).toEqual([
    expect.stringMatching(/^warning olo\//),
  ]);
});

test("a reducer's inputs are free labels", async () => {
  const content = passing("First opinion");
  content.pipelines.chat.scope = { plugins: [{ id: "GPT4_EXECUTOR" }] };
  expect(rulesOf(await checkFiles(filesOf(content, { contractType: "REDUCER" })))).toEqual([]);
});

test("upgrading the registry alone shows the line that it breaks", async () => {
  const upgraded = listing({ inputParameters: [parameter("messages", { required: true })] });
  const report = await planEdits(filesOf(config()), { [LIST]: upgraded });
  const line =
    JSON.stringify(config(), null, 2)
      .split("\n")
      .findIndex((text) => text.includes('"prompt"')) + 1;
  expect(findingsOf(report)).toEqual([`${ERROR} ${FILE}:${line}`]);
  expect(report.findings[0].message).toContain("passes no `messages`");
});
