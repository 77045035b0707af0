import { describe, expect, test } from "vitest";
import { checkFiles, configOf, planEdits } from "../../support/review.js";
import { ask, check, config, FILE, node, pipeline, rulesOf, VARIABLES, variable, withNodes } from "./configs.js";

const TEXT = JSON.stringify(config(), null, 2);
const retry = (retryPolicy) => config({}, { executionDefaults: { activity: { retryPolicy } } });
const scoped = (scope) => config({ variableRegistry: [...VARIABLES, variable("spare", scope)] });

describe("the worker refuses", () => {
  test.each([
    ["an unknown root key", config({}, { $schema: "x" }), "schema/unknown-key"],
    [
      "an unknown key deep in the tree",
      withNodes(ask("question", "reply", { description: "x" })),
      "schema/unknown-key",
    ],
    ["a comment", `// chat\n${TEXT}`, "syntax/invalid"],
    ["a trailing comma", TEXT.replace(/\n}$/, ",\n}"), "syntax/invalid"],
    ["a byte-order mark", `\ufeff${TEXT}`, "syntax/encoding"],
    ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le"), "syntax/encoding"],
    ["an empty file", "", "syntax/invalid"],
    ["a list at the root", [], "schema/type"],
    ["a null in a list", withNodes(null), "schema/type"],
    ["a null pipeline", config({}, { pipelines: { chat: pipeline(), old: null } }), "schema/type"],
    ["a null param", withNodes(node("RETRY", { maxAttempts: null })), "schema/type"],
    ["text for a map that may be null", config({ resolvedNodeTimeouts: { a: "" } }), "schema/type"],
    ["one value for a list", config({}, { pluginRestrictions: "GPT4_EXECUTOR" }), "schema/type"],
    ["a scope in lower case", scoped("in"), "schema/value"],
    ["a fraction in quotes for an integer", retry({ maximumAttempts: "1.5" }), "schema/type"],
    ["a Boolean for an integer", retry({ maximumAttempts: true }), "schema/type"],
    ["an integer past 32 bits", retry({ maximumAttempts: 2 ** 31 }), "schema/value"],
    ["yes for a Boolean", config({ inputContract: { strict: "yes" } }), "schema/type"],
    ["a bare id in scope.plugins", config({ scope: { plugins: ["GPT4_EXECUTOR"] } }), "schema/type"],
  ])("%s", async (_, content, rule) => {
    expect(rulesOf(await check(content)).filter((found) => found.startsWith("error"))).toEqual([`error ${rule}`]);
  });

  test("a misspelt key, which is named with its line and its consequence", async () => {
    const text = TEXT.replace('"outputContract"', '"outputContracts"');
    const [finding] = (await check(text)).findings;
    expect(text.split("\n")[finding.line - 1]).toContain("outputContracts");
    expect(finding.message).toMatch(/Did you mean `outputContract`\? .*drop the whole file/);
  });
});

describe("the worker takes", () => {
  test.each([
    ["numbers in quotes", retry({ maximumAttempts: " 12 ", backoffCoefficient: "1.5" }), []],
    ["a fraction for an integer", retry({ maximumAttempts: 2.5 }), []],
    ["empty text for a number", retry({ maximumAttempts: "" }), []],
    ["a number or a Boolean for text", config({ workflowId: true }, { version: 2 }), []],
    ["null for any key", config({ workflowId: null, executionType: null }, { executionDefaults: null }), []],
    ["a null deeper in params", withNodes(node("GROUP", { own: { a: null } })), []],
    [
      "a scope with spaces, or by its position",
      config({ variableRegistry: [variable("question", 0), variable("reply", " OUT ")] }),
      [],
    ],
    ["its own stored copy", config({ resolvedNodeTimeouts: { a: { startToCloseSeconds: 5 } } }), []],
    ["a repeated key", TEXT.replace("{", '{"version": "1.0",'), ["warning syntax/duplicate-key"]],
    ["text after the root", `${TEXT}\n}`, ["warning syntax/trailing-text"]],
    ["an empty object", {}, ["warning olo/nothing-to-run"]],
  ])("%s", async (_, content, expected) => {
    expect(rulesOf(await check(content))).toEqual(expected);
  });
});

describe("without a pipegate.yml", () => {
  test("a folder's worker configs are one target, and other formats are none", async () => {
    const { targets } = await checkFiles({
      [FILE]: config(),
      "config/chat (old).json": config(),
      "single.json": { version: 1, name: "pipelines", scope: { plugins: {} }, executionTree: {} },
      "graph.json": { nodes: [], edges: [] },
      "staged.json": { configVersion: "1.0", pipelines: { chat: { root: {} } } },
      "schema.json": { properties: { pipelines: { additionalProperties: { properties: { executionTree: {} } } } } },
    });
    expect(targets.map(({ name, files }) => [name, files])).toEqual([["olo-config", 2]]);
  });

  test("a config that is cut short is never taken for one with trailing text", async () => {
    const files = configOf({ kind: "olo", files: [FILE] });
    for (let cut = 1; cut < 60; cut++) {
      const review = await checkFiles({ ...files, [FILE]: TEXT.trimEnd().slice(0, -cut) });
      expect(new Set(rulesOf(review)), `${cut} short`).toEqual(new Set(["error syntax/invalid"]));
    }
  });

  test("a config that does not parse still fails", async () => {
    expect(rulesOf(await checkFiles({ [FILE]: TEXT.slice(0, -1) }))).toEqual(["error syntax/invalid"]);
  });

  test("a change that misspells the very key that gives a config away fails", async () => {
    const report = await planEdits({ [FILE]: TEXT }, { [FILE]: TEXT.replace("executionTree", "executiontree") });
    expect(rulesOf(report)).toContain("error schema/unknown-key");
  });
});
