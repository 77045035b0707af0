// Edits that a diff could pass over, or show misleadingly.
import { describe, expect, test } from "vitest";
import { diffLines } from "../../src/report/review-wording.ts";
import { visible } from "../../src/util/words.ts";
import { changesOf, checkFiles, checksOf, fieldsOf, findingsOf } from "../support/review.js";
import { FILE, generic, PIPELINES, planFile } from "./targets.js";

describe("a notice", () => {
  const [ab, ba] = ["pipelines: [{name: a}, {name: b}]", "pipelines: [{name: b}, {name: a}]"];

  test.each([
    [ab, ba, PIPELINES, "The order of `pipelines`"],
    ['a: "off"', "a: off", {}, "taken from `off` on line 1"],
    ['ports: ["80:80", "22:22"]', 'ports:\n- "80:80"\n- 22:22', {}, "taken from `22:22` on line 3"],
    ['"on": push', "on: push", {}, "taken from `on`"],
    ["day: 2020-01-02", "day: '2020-01-02'", {}, "put around `2020-01-02`"],
    ['password: "no"', "password: no", {}, "taken from `***`"],
  ])("tells of %j to %j", async (before, after, settings, words) => {
    const { changes, notices } = await planFile(before, after, settings);
    expect([changes, notices]).toEqual([[], [expect.stringContaining(words)]]);
  });

  test.each([
    [ab, ba, { ...PIPELINES, unordered: ["pipelines"] }],
    [ab, "pipelines: [{name: c}, {name: a}, {name: b}]", PIPELINES],
    ["pipelines: {a: 1, b: 2}", "pipelines: {b: 2, a: 1}", PIPELINES],
    ['a: "offer"', "a: offer"],
    ['a: "off"', 'a: "off"\nb: off'],
    ['%YAML 1.2\n---\na: "off"', "%YAML 1.2\n---\na: off"],
  ])("says nothing of %j to %j", async (before, after, settings) => {
    expect((await planFile(before, after, settings)).notices).toEqual([]);
  });
});

test.each([
  ["[{a: 1}, {b: 2}, {c: 3}]", "[{b: 2}, {c: 3}]", ["removed pipeline #1"]],
  ["[{a: 1}, {b: 2}, {a: 1}]", "[{b: 2}, {a: 1}]", ["removed pipeline #1"]],
  ["[{a: 1}]", "[{z: 0}, {a: 1}]", ["added pipeline #1"]],
  ["[{a: 1}, {b: 2}]", "[{b: 2}, {c: 3}]", ["removed pipeline #1", "added pipeline #2"]],
  ["[{a: 1, to: x}, {a: 2, to: y}]", "[{a: 2, to: z}]", ["removed pipeline #1", "modified pipeline #1"]],
  ["[{a: 1}, {b: 2}]", "[{a: 1}, {c: 3}]", ["modified pipeline #2"]],
])("components without a name, %s to %s", async (before, after, changes) => {
  expect(changesOf(await planFile(`pipelines: ${before}`, `pipelines: ${after}`, PIPELINES))).toEqual(changes);
});

test("a collection of one gets a line of its own", async () => {
  const { changes } = await planFile("a: 1", "a: 1\nb: [x]\nc: {d: 1}\ne: []");
  expect(diffLines(changes[0])).toEqual(["+ b:", "+   - x", "+ c:", "+   d: 1", "+ e: []"]);
});

test("what cannot be seen is spelled out, but not where it shapes an emoji or a word", () => {
  expect(visible("a\u200b\u00a0\u00ad\ufe0f\u{e0041}")).toBe("a\\u200b\\u00a0\\u00ad\\ufe0f\\u{e0041}");
  const shaped = "\u26a0\ufe0f \u{1f469}\u200d\u{1f4bb} \u0645\u06cc\u200c\u0631";
  expect(visible(shaped)).toBe(shaped);
});

test("a space at a line's end, and another spelling of an accent, are pointed out", async () => {
  const spaced = await planFile('a: "x\\ny"', 'a: "x \\ny"');
  expect(spaced.changes[0].fields[0].lines).toContain("+x\\u0020");
  const accented = await planFile("a: \u00e9", "a: e\u0301");
  expect([fieldsOf(accented).length, accented.changes[0].notes]).toEqual([1, [expect.stringContaining("look alike")]]);
});

test.each([
  ["a: {{ b }}", ["warning syntax/unquoted-template"]],
  ["- {{ .Values.b | quote }}", ["warning syntax/unquoted-template"]],
  ['a: "{{ b }}"\nc: {d: {e: 1}}', []],
  ["{a: &a {b: 1}, c: {<<: *a, <<: *a}}", ["warning syntax/duplicate-key"]],
  ["{a: &a {b: 1}, c: {<<: [*a, *a]}}", []],
])("%j has the findings %j", async (text, findings) => {
  const review = await checkFiles({ ...generic(), [FILE]: text });
  expect(findingsOf(review)).toEqual(findings.map((finding) => `${finding} ${FILE}:1`));
});

test("one path of contracts.paths that matches nothing is no pass, and hides no failure", async () => {
  const contracts = { registry: ["registry.yml"], paths: { plugins: ["reader", "writter"] } };
  const checksWith = async (text) =>
    checksOf(await checkFiles({ ...generic({ contracts }), "registry.yml": "plugins: [csv]", [FILE]: text }));
  expect((await checksWith("reader: csv\nwriter: xml")).plugins).toBe("skipped: nothing matches `writter`");
  expect((await checksWith("reader: xml")).plugins).toBe("failed");
});
