import { describe, expect, test } from "vitest";
import { child, fromPlain } from "../../src/syntax/node.ts";
import { blockText } from "../../src/syntax/print.ts";
import { complaintsOf, parsed, valuesOf } from "./parsed.js";

describe("values", () => {
  test.each([
    ["a.yml", "a: no\nb: 1:30\nc: 2024-01-02\nd: 0x1f\ne: ~", { a: "no", b: "1:30", c: "2024-01-02", d: 31, e: null }],
    ["a.yml", "%YAML 1.1\n---\na: no\nb: 1:30\nc: 010\nd: 1_000", { a: false, b: 90, c: 8, d: 1000 }],
    ["a.yml", "a: !!str 1\nb: !!int '2'\nc: !Ref 3", { a: "1", b: 2, c: "3" }],
    [
      "a.yml",
      "- &a {x: 1, y: 1}\n- &b {x: 2, z: 2}\n- {y: 3, <<: [*a, *b]}",
      [
        { x: 1, y: 1 },
        { x: 2, z: 2 },
        { x: 1, y: 3, z: 2 },
      ],
    ],
    ["a.yml", '"<<": {a: 1}', { "<<": { a: 1 } }],
    ["a.yml", "a: |\r\n  x\r\n  y\r\nb: >-\r\n  x\r\n  y\r\n", { a: "x\ny\n", b: "x y" }],
    ["a.yml", "a:\n  b: [\n1,\n\t2\n]\n  c: 'x\ny'", { a: { b: [1, 2], c: "x y" } }],
    ["a.yml", "a:\t[1,\t'x,\ty'\t]\nb: &b\t{c:\tx\ty}", { a: [1, "x,\ty"], b: { c: "x\ty" } }],
    ["a.yml", "x: 1\ra: [\r  1\r]\r", { x: 1, a: [1] }],
    ["a.yml", "---\na: 1\n...\n---\n", { a: 1 }],
    ["A.JSON", '{"a": "\\u00e9\\ud83d\\ude00", "b": [1e2, -0.5]}', { a: "é😀", b: [100, -0.5] }],
    ["a.jsonc", '{/* n */ "u": "a//b", // n\n}', { u: "a//b" }],
    ["a.toml", "a.b = 1_000\n[[c]]\nd = 0x1f\n[c.e]\n[[c]]\n", { a: { b: 1000 }, c: [{ d: 31, e: {} }, {}] }],
    ["a.toml", "a = '''\r\nx\r\ny'''\r\nb = \"\"\"x\\r\\n\"\"\"\r\n", { a: "x\ny", b: "x\r\n" }],
  ])("%s: %j", async (file, text, value) => {
    expect(await valuesOf(file, text)).toEqual([value]);
  });

  test.each([
    ["a.yml", "__proto__: {x: 1}"],
    ["a.json", '{"__proto__": {"x": 1}}'],
    ["a.toml", "[__proto__]\nx = 1"],
  ])("__proto__ is a key in %s", async (file, text) => {
    expect(JSON.stringify(await valuesOf(file, text))).toBe('[{"__proto__":{"x":1}}]');
  });

  test("a file of comments has no document", async () => {
    expect(await valuesOf("a.yml", "# nothing yet\n\n")).toEqual([]);
  });
});

test.each([
  ["a.yml", "a:\r\n  b: 'x'", "2:3", "2:6"],
  ["a.yml", "\ufeffa: {b: 1}", "1:5", "1:8"],
  ["a.yml", "z: [\n1\n]\na: {\nb: 1}", "5:1", "5:4"],
  ["a.yml", "d: &d\n  b: 1\na: {<<: *d}", "2:3", "2:6"],
  ["a.json", '{"a": {\n\t"b": 1}}', "2:2", "2:7"],
  ["a.toml", "[a]\n  b = 1", "2:3", "2:7"],
])("positions in %s: %j", async (file, text, key, value) => {
  const { roots, source } = await parsed(file, text);
  const { keyAt, at } = child(roots[0], "a", "b");
  const places = [keyAt, at].map((offset) => source.position(offset));
  expect(places.map(({ line, column }) => `${line}:${column}`)).toEqual([key, value]);
});

describe("mistakes", () => {
  test.each(
    [
      ["a.yml", "a:\n\tb: 1", /^2:1 syntax\/invalid .*tabs/],
      ["a.yml", "a:\n  b: 1\n\tc: 2", /^3:1 syntax\/invalid .*tabs/],
      ["a.yml", "a:\n  b: [1]\n\tc: 2", /^3:1 syntax\/invalid .*tabs/],
      ["a.yml", "a:\n\t[1]", /^2:1 syntax\/invalid .*tabs/],
      ["a.yml", "a:\n  b:\n\tc: 1\n    d: 2\n  e: 3", /^3:1 syntax\/invalid .*tabs/],
      ["a.yml", "a: *none", /^1:4 syntax\/invalid This alias/],
      ["a.yml", "a: &a [*a]", /^1:8 syntax\/invalid This alias/],
      ["a.yml", "a: {<<: 1}", /^1:9 syntax\/invalid A merge key/],
      ["a.yml", 'a: "C:\\dir"', /^1:\d+ syntax\/invalid .*backslash/],
      ["a.yml", "sink: a\nsink: b", /^2:1 syntax\/duplicate-key .*line 1, column 1/],
      ["a.yml", "a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> topic\n", /^2:1 syntax\/invalid .*merge conflict/],
      ["a.yml", "```yaml\na: 1\n```\n", /^1:1 syntax\/invalid .*Markdown/],
      ["a.yml", "a: 1\nb:\u00a02\n", /^2:1 syntax\/invalid .*U\+00A0/],
      ["a.yml", "a:\n\u00a0\u00a0b: 1\n", /^2:1 syntax\/odd-space/],
      ["a.yml", "a: 1\n\0\0", /^2:1 syntax\/invalid .*zero byte/],
      ["a.json", '{"sink":"a","sink":"b"}', /^1:13 syntax\/duplicate-key .*line 1, column 2/],
      ["a.json", '{/* n */ "u": "a//b"}', /^1:2 syntax\/invalid JSON has no comments/],
      ["a.json", "[1,\n]", /^1:3 syntax\/invalid .*trailing comma/],
      ["a.json", '{"a": “b”}', /^1:7 syntax\/invalid .*U\+201C/],
      ["a.json", "{} {}", /^1:4 syntax\/invalid .*after the end/],
      ["a.json", " \n", /^1:1 syntax\/invalid .*empty/],
      ["a.toml", "a = 1\na = 2", /^2:1 syntax\/duplicate-key/],
      ["a.toml", "a = 1\rb = 2\r", /^1:6 syntax\/invalid .*CR alone/],
      ["a.toml", `a = "${"x".repeat(500_000)}"`, /^1:1 limit\/size A TOML string/],
    ].map(([file, text, complaint]) => ({ file, text, complaint })),
  )("$file: $complaint", async ({ file, text, complaint }) => {
    expect(await complaintsOf(file, text)).toEqual([expect.stringMatching(complaint)]);
  });

  test.each([
    ["a.yml", "a: @x\nb: 1\nc: @y\n"],
    ["a.json", '{"a": x,\n"b": 1,\n"c": y}'],
  ])("every mistake in %s is reported", async (file, text) => {
    expect((await parsed(file, text)).findings.map(({ line }) => line)).toEqual([1, 3]);
  });

  test.each([
    ["a.json", `[${"x\n".repeat(5000)}`],
    ["a.json", `{${'"a": 1,'.repeat(5000)}"a": 1}`],
    ["a.yml", "- *a\n".repeat(5000)],
  ])("junk in %s gives a hundred findings at most (%#)", async (file, text) => {
    expect(await complaintsOf(file, text)).toHaveLength(100);
  });

  test("a hundred tolerated repeats do not hide an error after them", async () => {
    const { readable } = await parsed("a.json", `{${'"a": 1,'.repeat(200)}"b": x}`, { duplicates: "warning" });
    expect(readable).toBe(false);
  });
});

test("printed text is quoted where it would read as something else", () => {
  const printed = blockText(fromPlain(["plain text", "1", "null", "[phone]", "{a}", "- a", " a"]));
  expect(printed.split("\n")).toEqual(
    ["plain text", '"1"', '"null"', '"[phone]"', '"{a}"', '"- a"', '" a"'].map((item) => `- ${item}`),
  );
});
