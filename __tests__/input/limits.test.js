import { expect, test } from "vitest";
import { refuseIfPastLimits } from "../../src/syntax/limits-prescan.ts";
import { Project } from "../support/project.js";
import { complaintsOf } from "../syntax/parsed.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const numbers = (count) => `[${Array(count).fill(1)}]`;
const aliases = (first) =>
  `a0: &a0 ${first}\n${lines(12, (i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`)}`;

test.each([
  ["size", "a.yml", () => "#".repeat(10 * 2 ** 20 + 1)],
  ["nodes", "aliases.yml", () => aliases("[x]")],
  ["nodes", "flow.yml", () => `a: ${numbers(4e6)}`],
  ["nodes", "items.yml", () => "- 1\n".repeat(2e6)],
  ["nodes", "keys.yml", () => lines(1_000_001, (index) => `k${index.toString(36)}: 1`)],
  ["nodes", "documents.yml", () => "---\n".repeat(2e6)],
  ["nodes", "a.json", () => `[${'{"a":{}},'.repeat(1e6)}1]`],
  ["nodes", "a.toml", () => `a = ${numbers(4e6)}`],
  ["depth", "a.yml", () => "- ".repeat(500_000)],
  ["depth", "a.json", () => "[".repeat(500_000)],
  ["depth", "a.toml", () => `a = ${"[".repeat(900_000)}`],
  ["depth", "keys.toml", () => `${"a.".repeat(2e6)}a = 1`],
  [
    "stages",
    "dvc.yaml",
    () => ({
      stages: { a: { cmd: "x", matrix: Object.fromEntries([..."abcdefgh"].map((key) => [key, [..."0123456789"]])) } },
    }),
  ],
])("limit/%s refuses %s under a heap of 256 MB", async (limit, name, content) => {
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };
  const { status, findings } = await new Project({ [name]: content() }).report(["check", name], {
    env,
    asProcess: true,
  });
  expect([status, findings.map(({ rule }) => rule)]).toEqual([1, [`limit/${limit}`]]);
});

test.each(["a.yml", "a.json", "a.toml"])("200 levels are allowed in %s, and 201 are not", async (name) => {
  const nested = (depth) => `${"[".repeat(depth - 1)}1${"]".repeat(depth - 1)}`;
  const file = (depth) => (name === "a.toml" ? `a = ${nested(depth)}` : `{"a": ${nested(depth)}}`);
  expect(await complaintsOf(name, file(200))).toEqual([]);
  expect(await complaintsOf(name, file(201))).toEqual([expect.stringContaining("limit/depth")]);
});

test("aliases add their depth, and the length of their text", async () => {
  const nested = (inner) => `${"[".repeat(150)}${inner}${"]".repeat(150)}`;
  expect(await complaintsOf("a.yml", `a: &a ${nested(1)}\nb: ${nested("*a")}`)).toEqual([
    expect.stringContaining("limit/depth"),
  ]);
  const repeated = `a: &a ${"x".repeat(100_000)}\nb: [${Array(2000).fill("*a")}]`;
  expect(await complaintsOf("a.yml", repeated)).toEqual([expect.stringContaining("limit/nodes")]);
});

test.each([
  ["yaml", "a: |\n  %\n\n  %\nb: 1"],
  ["yaml", "a: '%'\nb: \"%\" # %"],
  ["json", '["\\"%"] // %'],
  ["toml", "a = '''\n%'''\nb = \"%\" # %"],
])("punctuation in the text and comments of %s counts for nothing: %j", (syntax, form) => {
  expect(() => refuseIfPastLimits(form.replaceAll("%", `[${"[1,".repeat(700_000)}`), syntax)).not.toThrow();
});

test("a list just within the limit passes the survey", () => {
  expect(() => refuseIfPastLimits(`a: [${"[ ], ".repeat(999_990)}]`, "yaml")).not.toThrow();
});
