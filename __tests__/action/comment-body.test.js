import fc from "fast-check";
import { expect, test } from "vitest";
import { bodyOf, contentOf, RESULT_BUDGET, REVIEW_BUDGET } from "../../src/github/comment/body.ts";

const marker = { key: "k1", project: "p1", targets: ["eu"], head: "abc", run: 12 };

test("any target names and any text read back as one marker, one review and the same results", () => {
  const pieces = ["\n", "text", "-->", " ", "<!-- pipegate result=x -->", bodyOf({ marker, review: "", results: [] })];
  const text = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(""));
  const names = fc.array(
    fc.oneof(text, fc.string({ unit: "grapheme" })).map((name) => name.slice(0, 40).toWellFormed()),
    { maxLength: 3 },
  );
  const roundTrip = fc.property(names, text, text, (targets, review, result) => {
    const body = bodyOf({ marker: { ...marker, targets }, review, results: new Map([["production", result]]) });
    const content = contentOf(body.trimEnd());
    expect([content.marker, [...content.results.keys()]]).toEqual([{ ...marker, targets }, ["production"]]);
    expect(body.split("\n")[0].match(/-->/g)).toHaveLength(1);
    expect(bodyOf(content)).toBe(body);
  });
  fc.assert(roundTrip, { seed: 1 });
});

test("the longest review leaves room for the two newest results, however many targets there are", () => {
  const targets = Array.from({ length: 5000 }, (_, n) => `tenant-${n}`);
  const results = new Map(["dev", "staging", "production"].map((key) => [key, "r".repeat(RESULT_BUDGET)]));
  const body = bodyOf({ marker: { ...marker, targets }, review: "x".repeat(REVIEW_BUDGET), results });
  expect(body.length).toBeLessThanOrEqual(65_536);
  expect([...contentOf(body).results.keys()]).toEqual(["staging", "production"]);
});
