import fc from "fast-check";
import { expect, test } from "vitest";
import { globsFor } from "../../src/scaffold/globs.ts";
import { select } from "../../src/snapshot/glob.ts";
import { snapshotOf } from "../support/review.js";

const many = (name) => Array.from({ length: 9 }, (_, index) => name.replace("N", `n${index}`));

test.each([
  ["a tree", ["r/a/x.yml", "r/b/y.yaml"], ["r/README.md"], "r", ["r/**/*.{yml,yaml}"]],
  ["tests beside them", many("r/N.yml"), many("r/N_test.yml"), "r", ["r/**/*.{yml,yaml}", "!r/**/*_test.yml"]],
  ["a few among many", ["k/a-rule.yaml", "k/b-rule.yaml"], many("k/N.yaml"), "k", ["k/**/*-rule.yaml"]],
  ["one among many", ["k/alerts.yaml"], many("k/N.yaml"), "k", ["k/alerts.yaml"]],
  ["the root", ["p.yml", "r/a.rules"], ["pipegate.yml", "compose.yml"], ".", ["p.yml", "r/**/*.rules"]],
])("globs for %s", (_, own, others, root, expected) => {
  expect(globsFor(own, others, root)).toEqual(expected);
});

test("the globs select today's files and no other", async () => {
  const folder = fc.array(fc.constantFrom("a", "b", "[c]", ".d"), { maxLength: 2 });
  const name = fc.constantFrom(
    "x.yml",
    "y.yaml",
    "x_test.yml",
    "y_test.yml",
    "x-rule.yml",
    "y-rule.yml",
    "(z).rules",
    "README",
  );
  const path = fc.tuple(folder, name).map((parts) => parts.flat().join("/"));
  const property = fc.asyncProperty(fc.dictionary(path, fc.boolean(), { minKeys: 1, maxKeys: 30 }), async (isOwn) => {
    const paths = Object.keys(isOwn).sort();
    const globs = globsFor(
      paths.filter((file) => isOwn[file]),
      paths.filter((file) => !isOwn[file]),
      ".",
    );
    const files = await snapshotOf(Object.fromEntries(paths.map((file) => [file, ""])));
    expect(select(files, globs)).toEqual(paths.filter((file) => isOwn[file]));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
