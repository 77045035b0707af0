import { describe, expect, test } from "vitest";
import { serve } from "../support/loopback.js";
import { Project } from "../support/project.js";
import { checkFiles, checksOf, configOf, findingsOf, planEdits } from "../support/review.js";
import { hastenTimeLimits } from "../support/time-limit.js";

const DRAFTS = {
  4: "http://json-schema.org/draft-04/schema#",
  6: "http://json-schema.org/draft-06/schema#",
  7: "https://json-schema.org/draft-07/schema",
  2019: "https://json-schema.org/draft/2019-09/schema",
  2020: "http://json-schema.org/draft/2020-12/schema",
};
const CONFIG = configOf({ kind: "generic", files: ["a.yml"], schema: "schemas/main.json" });

function filesOf(schema, document, more) {
  return { ...CONFIG, "schemas/main.json": schema, "a.yml": document, ...more };
}

async function complaints(schema, document, more) {
  const { findings } = await checkFiles(filesOf(schema, document, more));
  return findings.map(({ line, column, rule, message }) => `${line}:${column} ${rule} ${message}`);
}

describe("drafts", () => {
  const text = { type: "string" };
  test.each([
    [4, { minimum: 5, exclusiveMinimum: true }, "6", "5"],
    [6, { exclusiveMinimum: 5 }, "6", "5"],
    [7, { if: text, else: { minimum: 5 } }, "5", "4"],
    [7, { id: "left from draft 4", ...text }, "a", "1"],
    [7, { definitions: { text }, items: { $ref: "#/definitions/text", type: "object", maxLength: 1 } }, "[ab]", "[1]"],
    [2019, { items: [text], unevaluatedItems: false }, "[a]", "[a, b]"],
    [2020, { prefixItems: [{ type: "integer" }] }, "[1, x]", "[x]"],
    [2020, { $defs: { text }, items: { $ref: "#/$defs/text", maxLength: 1 } }, "[a]", "[ab]"],
    [2020, { items: { $id: "urn:example:item", $defs: { text }, $ref: "#/$defs/text" } }, "[a]", "[1]"],
    ["none", { items: [text] }, "[a, 1]", "[1]"],
    ["none", { maximum: 5, exclusiveMaximum: true }, "4", "5"],
    ["none", { $async: true, ...text }, "a", "1"],
    ["none", { required: ["constructor"] }, "constructor: 1", "a: 1"],
    ["none", { multipleOf: 0.01 }, "19.99", "19.999"],
    ["none", { pattern: "(?i)\\Aa\\-b\\z" }, "A-b", "a-bz"],
    ["none", { pattern: "^\\p{L}+$" }, "größe", "a1"],
    ["none", { format: "date-time" }, "2024-02-29T10:00:00Z", "2023-02-29T10:00:00Z"],
    ["none", { format: "uri" }, "https://example.com/a", "a b"],
    ["none", { format: "iri" }, "https://example.com/größe", "a b"],
    ["none", { format: "idn-email" }, "größe@example.com", "größe"],
    ["none", { format: "our-own", ...text }, "a", "1"],
  ])("%s: %j", async (draft, schema, valid, invalid) => {
    const declared = { $schema: DRAFTS[draft], ...schema };
    expect(await complaints(declared, valid)).toEqual([]);
    expect(await complaints(declared, invalid)).toEqual([expect.stringMatching(/ schema\/(type|value|required) /)]);
  });
});

describe("findings", () => {
  const integer = { type: "integer" };
  test.each([
    [
      { properties: { retries: integer } },
      "name: a\nretries: many",
      ["2:10 schema/type `retries` must be an integer, not text."],
    ],
    [
      { properties: { port: integer } },
      "port: 80\n---\nport: x",
      ["3:7 schema/type `port` must be an integer, not text."],
    ],
    [
      { properties: { "a/b~": { items: integer } } },
      "a/b~: [1, x]",
      ["1:11 schema/type `a/b~[1]` must be an integer, not text."],
    ],
    [
      { properties: { port: true }, additionalProperties: false },
      "prot: 1",
      ["1:1 schema/unknown-key Unknown key `prot`. Did you mean `port`?"],
    ],
    [
      { enum: ["fast", "safe"] },
      "saef",
      ["1:1 schema/value The document must be `fast` or `safe`. Did you mean `safe`?"],
    ],
    [{ type: "object" }, "", ["1:1 schema/type The document must be a map, not nothing."]],
    [
      { anyOf: [integer, { properties: { a: integer } }] },
      "a: x",
      ["1:4 schema/type `a` must be an integer, not text."],
    ],
    [{ contains: integer }, "[a, b]", ["1:1 schema/value The document must contain at least 1 valid item(s)."]],
    [
      { oneOf: [integer, { minimum: 0 }] },
      "1",
      ["1:1 schema/value The document fits several of the allowed forms, and must fit exactly one."],
    ],
  ])("%j", async (schema, document, expected) => {
    expect(await complaints(schema, document)).toEqual(expected);
  });

  test("a choice does not swallow the errors beside it", async () => {
    const choice = { anyOf: [{ $ref: "#/$defs/x" }, { required: ["y"] }] };
    const schema = { $defs: { x: { required: ["x"] } }, allOf: [{ additionalProperties: integer }, choice] };
    expect(await complaints(schema, "a: one\nb: two")).toEqual([
      "1:1 schema/required None of the allowed forms fits. The document needs the key `x`. Or: The document needs the key `y`.",
      "1:4 schema/type `a` must be an integer, not text.",
      "2:4 schema/type `b` must be an integer, not text.",
    ]);
  });
});

describe("references", () => {
  const port = { "schemas/the parts/port.yml": "$ref: ../../shared.json#/$defs/port" };
  const parts = { ...port, "shared.json": { $defs: { port: { type: "integer" } } } };
  const schema = { properties: { port: { $ref: "the%20parts/port.yml" } } };

  test.each([undefined, "https://example.com/v1/schemas/main.json"])(
    "lead to local files under the id %s",
    async ($id) => {
      expect(await complaints({ $id, ...schema }, "port: x", parts)).toEqual([
        expect.stringContaining("1:7 schema/type"),
      ]);
    },
  );

  test("a copy that keeps its original's id is still a schema of its own", async () => {
    const $id = "https://example.com/main.json";
    const copy = { "schemas/copy.json": { $id, type: "integer" } };
    expect(await complaints({ $id, items: { $ref: "copy.json" } }, "[x]", copy)).toEqual([
      expect.stringContaining("1:2 schema/type"),
    ]);
  });

  test("a change to a file that the schema refers to checks the documents again", async () => {
    const plan = await planEdits(filesOf(schema, "port: 80", parts), { "shared.json": { $defs: { port: false } } });
    expect(findingsOf(plan)).toEqual(["error schema/value a.yml:1"]);
  });

  test("are never fetched", async () => {
    const requests = [];
    const origin = await serve(({ path }) => requests.push(path) && [200, {}]);
    const report = await new Project(filesOf({ $ref: `${origin}/a.json` }, "a: 1")).report(["check"]);
    expect([findingsOf(report), requests]).toEqual([["error schema/unusable schemas/main.json:1"], []]);
  });
});

describe("a schema that cannot be applied fails the check", () => {
  test.each([
    [{ properties: { port: "integer" } }, /`properties.port` .* must be a schema/],
    [{ items: { properties: { a: { required: true } } } }, /`items.properties.a.required` .* must be a list/],
    [{ type: "strng" }, /strng/],
    [{ pattern: "(" }, /Invalid regular expression/],
    [{ $schema: "http://json-schema.org/draft-03/schema#" }, /none of the drafts/],
    [{ $ref: "#/$defs/none" }, /leads to nothing/],
    [{ allOf: [{ $ref: "#" }] }, /refers to itself/],
    [[], /must hold one map/],
    ["{", /closing brace/],
  ])("%j", async (schema, message) => {
    const report = await checkFiles(filesOf(schema, "port: x"));
    expect([checksOf(report).schema, report.findings[0].message]).toEqual(["failed", expect.stringMatching(message)]);
  });

  test("a pattern that backtracks is stopped", async () => {
    hastenTimeLimits();
    expect(await complaints({ pattern: "^(a+)+$" }, `${"a".repeat(80)}b`)).toEqual([
      expect.stringMatching(/schema\/unusable .*backtracks/),
    ]);
  });
});
