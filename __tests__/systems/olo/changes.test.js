import { describe, expect, test } from "vitest";
import { Project } from "../../support/project.js";
import { changesOf, fieldsOf } from "../../support/review.js";
import {
  ask,
  config,
  MODEL,
  node,
  parameter,
  pipeline,
  plan,
  sequence,
  VARIABLES,
  variable,
  withNodes,
} from "./configs.js";

const QUESTION = parameter("question", { required: true });
const taking = (strict, ...parameters) =>
  config({
    inputContract: { strict, parameters },
    variableRegistry: [...parameters.map(({ name, type }) => variable(name, "IN", type)), variable("reply", "OUT")],
  });
const giving = (...parameters) => config({ outputContract: { parameters } });
const features = (...list) => config({ scope: { plugins: [MODEL], features: list } });
const retrying = (retryPolicy) => config({}, { executionDefaults: { activity: { retryPolicy } } });
const forking = (executionType) => config({ executionType, executionTree: node("FORK", {}, ask()) });
const named = (id, rest) => ask("question", "reply", { id, ...rest });

describe("no change", () => {
  test.each([
    ["defaults at the root", config(), config({}, { pluginRestrictions: [], executionDefaults: { temporal: {} } })],
    [
      "the default retry policy",
      config(),
      retrying({ maximumAttempts: "3", backoffCoefficient: 2, nonRetryableErrors: [] }),
    ],
    [
      "defaults in a pipeline",
      config(),
      config({ executionType: "sync", workflowId: null, resolvedNodeTimeouts: { a: {} } }),
    ],
    [
      "a lax, empty contract",
      config({ inputContract: undefined }),
      config({ inputContract: { strict: false, parameters: [] } }),
    ],
    ["an optional parameter", config(), giving(parameter("answer", { required: false }))],
    ["defaults in a node", withNodes({ type: "GROUP" }), withNodes({ ...node(" group ", {}), features: [] })],
    [
      "a RETRY's defaults",
      withNodes(node("RETRY")),
      withNodes(node("RETRY", { maxAttempts: "3", initialIntervalMs: 0 })),
    ],
    [
      "a PLANNER's defaults",
      withNodes(node("PLANNER")),
      withNodes(node("PLANNER", { treeBuilder: "default", planInputVariable: "__planner_result" })),
    ],
    [
      "a strategy's case",
      withNodes(node("JOIN", { mergeStrategy: "all" })),
      withNodes(node("JOIN", { mergeStrategy: "ALL" })),
    ],
    ["the ASYNC that a FORK implies", forking(), forking("ASYNC")],
    ["a feature as a map", features("debug"), features({ id: "debug" })],
    ["the order of declarations", config(), config({ variableRegistry: VARIABLES.toReversed() })],
    ["quotes round the version", JSON.stringify(config()).replace('"2.0"', "2.0"), config()],
  ])("%s", async (_, before, after) => {
    const report = await plan(before, after);
    expect([report.ok, report.changes]).toEqual([true, []]);
  });
});

describe("fields", () => {
  test.each([
    [
      "modified executionTree.children[a].pluginRef: GPT4_EXECUTOR -> ECHO_TOOL",
      withNodes(named("a")),
      withNodes(named("a", { pluginRef: "ECHO_TOOL" })),
    ],
    [
      "moved executionTree.children[c]: 4 -> 2",
      withNodes(named("a"), named("b"), named("c")),
      withNodes(named("c"), named("a"), named("b")),
    ],
    [
      "modified executionTree.inputMappings[prompt].variable: question -> reply",
      config({ executionTree: ask() }),
      config({ executionTree: ask("reply") }),
    ],
    [
      "modified executionTree.params.maxAttempts: 3 -> 5",
      config({ executionTree: node("RETRY") }),
      config({ executionTree: node("RETRY", { maxAttempts: 5 }) }),
    ],
    [
      "modified executionTree.params.own: a -> b",
      config({ executionTree: node("GROUP", { own: "a" }) }),
      config({ executionTree: node("GROUP", { own: "b" }) }),
    ],
    ["modified activity.retryPolicy.maximumAttempts: 3 -> 5", config(), retrying({ maximumAttempts: 5 })],
  ])("%s", async (field, before, after) => {
    const report = await plan(before, after);
    expect(fieldsOf(report)).toEqual([field]);
    expect(report.changes).toMatchObject([{ breaking: false, effect: "restart" }]);
  });
});

describe("callers", () => {
  const locale = parameter("locale");
  const required = { ...locale, required: true };

  test.each([
    ["a required input", config(), taking(true, QUESTION, required), /must now send the input `locale`/],
    ["an input made required", taking(false, QUESTION, locale), taking(false, QUESTION, required), /must now send/],
    [
      "an input dropped from a strict contract",
      taking(true, QUESTION, locale),
      config(),
      /no longer allows the input `locale`/,
    ],
    ["an input of another type", config(), taking(true, { ...QUESTION, type: "ARRAY" }), /from `STRING` to `ARRAY`/],
    ["a contract made strict", taking(false, QUESTION), config(), /now strict/],
    ["a renamed output", config(), giving(parameter("text")), /no longer get the output `answer`/],
    ["an output of another type", config(), giving({ name: "answer", type: "NUMBER" }), /output `answer` changes/],
    ["the result's mapping removed", config(), config({ resultMapping: [] }), /return empty text/],
    ["another version", config(), config({}, { version: "2.0.0" }), /pin `routing.configVersion` to `2.0`/],
    ["no version", config(), config({}, { version: undefined }), /pin `routing.configVersion`/],
    ["a removed pipeline", config(), config({}, { pipelines: {} }), /will not find it/],
    [
      "a renamed pipeline",
      config(),
      config({}, { pipelines: { talk: pipeline({ name: "talk" }) } }),
      /the name `chat`/,
    ],
  ])("break on %s", async (_, before, after, reason) => {
    expect((await plan(before, after)).changes).toMatchObject([
      { breaking: true, breaks: [expect.stringMatching(reason)] },
    ]);
  });

  test.each([
    ["an optional input", config(), taking(true, QUESTION, locale)],
    ["an input made optional", taking(true, QUESTION, required), taking(true, QUESTION, locale)],
    ["an input dropped from a lax contract", taking(false, QUESTION, locale), taking(false, QUESTION)],
    ["a contract made lax", config(), taking(false, QUESTION)],
    ["another output", config(), giving(parameter("answer"), parameter("score"))],
    ["a first version", config({}, { version: undefined }), config()],
    ["lifted restrictions", config({}, { pluginRestrictions: [MODEL.id] }), config()],
  ])("survive %s", async (_, before, after) => {
    expect((await plan(before, after)).changes).toMatchObject([{ breaking: false }]);
  });
});

test("removing a file is one break to accept, not one for its version too", async () => {
  const { changes } = await plan(config(), null);
  expect(changes.map(({ name, breaking }) => [name, breaking]).sort()).toEqual([
    ["chat", true],
    ["version", false],
  ]);
});

describe("notes", () => {
  const notesOn = async (before, after) => (await plan(before, after)).changes.flatMap(({ notes }) => notes);
  const REDIS = expect.stringMatching(/Redis/);

  test.each([
    [/starts calling `ECHO_TOOL`/, config(), withNodes(named("a", { pluginRef: "ECHO_TOOL" }))],
    [/stops calling `ECHO_TOOL`/, withNodes(named("a", { pluginRef: "ECHO_TOOL" })), config()],
    [/FORK .* `ASYNC`/, config(), forking()],
    [/still send `locale`/, taking(false, QUESTION, parameter("locale")), taking(false, QUESTION)],
    [/`retryPolicy` does not alter a run/, config(), retrying({ maximumAttempts: 5 })],
    [/`startToCloseSeconds` does not/, withNodes(named("a")), withNodes(named("a", { startToCloseSeconds: 5 }))],
  ])("%s", async (note, before, after) => {
    expect(await notesOn(before, after)).toEqual([expect.stringMatching(note), REDIS]);
  });

  test("speak of Redis once, and not of a param that shares an idle setting's name", async () => {
    const after = config({ executionTree: { ...sequence(ask()), params: { workflowId: "b" } } }, { version: "2.1" });
    expect(await notesOn(config({ executionTree: node("SEQUENCE", { workflowId: "a" }, ask()) }), after)).toEqual([
      REDIS,
    ]);
  });
});

test("a change to a sub-pipeline reaches its callers", async () => {
  const chat = pipeline({ executionTree: sequence(ask(), node("SUB_PIPELINE", { pipelineRef: "helper" })) });
  const withHelper = (type) => config({}, { pipelines: { chat, helper: { name: "helper", executionTree: { type } } } });
  const report = await plan(withHelper("GROUP"), withHelper("SEQUENCE"));
  expect(changesOf(report)).toEqual(["modified pipeline helper"]);
  expect(report.impact).toMatchObject([{ type: "pipeline", name: "chat" }]);
});

test("the example is clean, and the CLI plans an edit that outruns its registry", async () => {
  const project = Project.fromExample("olo");
  project.commit();
  expect(await project.report(["check"])).toMatchObject({ status: 0, findings: [] });
  const file = "config/support-chat.json";
  project.write({ [file]: project.read(file).replace('"1.2"', '"2.0"') });
  const report = await project.report(["plan"]);
  expect(report).toMatchObject({ status: 1, findings: [{ rule: "contract/plugin-version", file }] });
  expect(fieldsOf(report)).toEqual(["modified scope.plugins[PII_REDACTOR].contractVersion: 1.2 -> 2.0"]);
});
