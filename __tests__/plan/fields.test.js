import { describe, expect, test } from "vitest";
import { fieldsOf } from "../support/review.js";
import { planFile } from "./targets.js";

const editsOf = async (before, after, settings) => fieldsOf(await planFile(before, after, settings));

test.each([
  ["comments, key order and quoting", "a: x\nb: [1, 2]", "# note\nb:\n  - 1\n  - 2 # two\n'a': \"x\"\n"],
  ["an inlined anchor", "d: &d {ttl: 5}\njob: {<<: *d}", "d: {ttl: 5}\njob: {ttl: 5}"],
  ["the spelling of a value", "a: 0x10\nb: True\nc: ~", "a: 16\nb: true\nc:"],
  ["line ends and a byte-order mark", "a: |\n  x\n  y\n", "\ufeffa: |\r\n  x\r\n  y\r\n"],
  ["document markers", "a: 1", "---\na: 1\n---\n"],
])("no change: %s", async (_, before, after) => {
  expect(await planFile(before, after)).toMatchObject({ changes: [], unchanged: 1 });
});

test.each([
  ["a: {b: 1}", "a: {b: 2}", ["modified a.b: 1 -> 2"]],
  ["a: 1", "b: 1", ["removed a: 1 ->", "added b:  -> 1"]],
  ["a: 1", "a: '1'", ['modified a: 1 -> "1"']],
  ["a: x", "a: 'x '", ['modified a: "x" -> "x "']],
  ["a: ''", "a:", ['modified a: "" -> null']],
  ["a: []", "a: {}", ["modified a: [] -> {}"]],
  ["a: 1", "a: 1\nb:", ["added b:  -> null"]],
  ["a: 0644", "a: 644", ["modified a: 0644 -> 644"]],
  ["a: !Ref x", "a: !Sub x", ['modified a: !Ref "x" -> !Sub "x"']],
  ["a.b: 1", "a.b: 2", ['modified ["a.b"]: 1 -> 2']],
  ["id: 18014398509481984", "id: 18014398509481985", ["modified id: 18014398509481984 -> 18014398509481985"]],
  [
    "d: &d {ttl: 5}\njob: {<<: *d}",
    "d: &d {ttl: 9}\njob: {<<: *d}",
    ["modified d.ttl: 5 -> 9", "modified job.ttl: 5 -> 9"],
  ],
])("%j to %j", async (before, after, expected) => {
  expect(await editsOf(before, after)).toEqual(expected);
});

test("a version that gains a zero is shown as written, with advice to quote it", async () => {
  const plan = await planFile("version: 1.1", "version: 1.10");
  expect(fieldsOf(plan)).toEqual(["modified version: 1.1 -> 1.10"]);
  expect(plan.changes[0].notes).toEqual([expect.stringContaining("put it in quotes")]);
});

test("an edit to long text shows its line with a little context", async () => {
  const sql = Array.from({ length: 200 }, (_, index) => `column_${index + 1},`).join("\n");
  const { changes } = await planFile({ sql }, { sql: sql.replace("column_120,", "total,") });
  expect(changes[0].fields[0].lines).toEqual([
    "@@ line 118 @@",
    " column_118,",
    " column_119,",
    "-column_120,",
    "+total,",
    " column_121,",
    " column_122,",
  ]);
});

describe("lists", () => {
  test.each([
    ["[a, b]", "[x, a, b]", ["added l[0]:  -> x"]],
    ["[a, b, c]", "[a, x, c]", ["modified l[1]: b -> x"]],
    ["[a, b, c, d]", "[b, c, d, a]", ["moved l[3]: 1 -> 4"]],
    ["[a, b]", "[a, b, a]", ["added l[2]:  -> a"]],
    ["[a, a, b]", "[a, b]", ["removed l[1]: a ->"]],
    ["[p, a, b, a, q]", "[P, b, a, Q]", ["removed l[1]: a ->", "modified l[0]: p -> P", "modified l[3]: q -> Q"]],
    ["[{id: a, n: 1}]", "[{id: b}, {id: a, n: 2}]", ["modified l[a].n: 1 -> 2", "added l[b]:  -> id: b"]],
    ["[{name: a, n: 1}]", "[{name: a, n: 1}, {name: a, n: 2}]", ["added l[a]:  -> name: a\nn: 2"]],
    [
      "[{name: x, id: 1, n: 1}, {name: x, id: 2, n: 1}]",
      "[{name: x, id: 1, n: 2}, {name: x, id: 2, n: 3}]",
      ["modified l[1].n: 1 -> 2", "modified l[2].n: 1 -> 3"],
    ],
    ["[{a: 1, b: 2, c: 3}]", "[{z: 0}, {a: 1, b: 2, c: 4}]", ["modified l[1].c: 3 -> 4", "added l[0]:  -> z: 0"]],
  ])("%s to %s", async (before, after, expected) => {
    expect(await editsOf(`l: ${before}`, `l: ${after}`)).toEqual(expected);
  });

  const TOPICS = ["l: [{topic: a, n: 1}, {topic: b, n: 1}]", "l: [{topic: b, n: 2}, {topic: a, n: 1}]"];

  test("a key of the target's own matches items, and a move shows only where order counts", async () => {
    expect(await editsOf(...TOPICS, { keys: ["topic"] })).toEqual(["moved l[b]: 2 -> 1", "modified l[b].n: 1 -> 2"]);
    expect(await editsOf(...TOPICS, { keys: ["topic"], unordered: ["l"] })).toEqual(["modified l[b].n: 1 -> 2"]);
  });

  test("an unordered list still counts repeats, and its inner lists keep their order", async () => {
    const unordered = ["l"];
    expect(await editsOf("l: [a, b]", "l: [b, a]", { unordered })).toEqual([]);
    expect(await editsOf("l: [a, a, b]", "l: [b, b, a]", { unordered })).toHaveLength(2);
    expect(await editsOf("l: [[1, 2]]", "l: [[2, 1]]", { unordered })).toEqual(["moved l[0][0]: 2 -> 1"]);
  });
});

describe("a file of several documents", () => {
  const resource = (kind, port) => `kind: ${kind}\nmetadata: {name: web}\nport: ${port}\n`;
  const file = (...documents) => documents.join("\n---\n");

  test("matches them by name, in any order", async () => {
    const before = file(resource("Service", 80), resource("Ingress", 80));
    expect(await editsOf(before, file(resource("Ingress", 80), resource("Service", 81)))).toEqual([
      "modified [Service/web].port: 80 -> 81",
    ]);
  });

  test("shows a move of documents without names, as the last may win", async () => {
    const swap = [file("port: 80", "port: 90"), file("port: 90", "port: 80")];
    expect(await editsOf(...swap)).toEqual(["moved [0]: 2 -> 1"]);
    expect(await editsOf(...swap, { unordered: ["."] })).toEqual([]);
  });

  test("may have had one", async () => {
    expect(await editsOf("name: a", file("name: b", "name: a"))).toEqual(["added [b]:  -> name: b"]);
  });

  test("is not a list of the same values", async () => {
    expect(await editsOf("[{a: 1}, {b: 2}]", file("a: 1", "b: 2"))).not.toEqual([]);
  });
});
