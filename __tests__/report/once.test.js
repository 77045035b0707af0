// Equal edits, and findings with one cause, are told once, and nothing is lost by it.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { causesOf } from "../../src/report/causes.ts";
import { groupChanges } from "../../src/report/change-groups.ts";
import { groupDiffLines } from "../../src/report/group-diff.ts";
import { reviewMarkdown } from "../../src/report/markdown/review.ts";
import { reviewText } from "../../src/report/text/review.ts";
import { styleOf } from "../../src/report/text/style.ts";
import { linksOf, render, textOf, textsOf } from "./rendered.js";
import { changeOf, editOf, findingOf, LINKS, planOf, removalOf, times } from "./samples.js";

const pageOf = (fields) => render(reviewMarkdown(planOf(fields), LINKS));
const linesOf = (fields) => reviewText(planOf(fields), styleOf(false)).split("\n");
const edited = (name, ...fields) => changeOf({ name, fields });
const namesIn = (changes) => groupChanges(changes).map(({ members }) => members.map(({ name }) => name).join(""));
const [SHARED, OWN] = [editOf(4), editOf(9, "retries")];

describe("edits", () => {
  test("that many components have are shown once, with who has them and who has more", () => {
    const changes = times(13, (line) => ({ ...edited(`p${line}`, SHARED, ...(line === 7 ? [OWN] : [])), line }));
    const diff = ["@@ all 13 pipelines @@", "- workers: 2", "+ workers: 4", "@@ p7 @@", "- retries: 2", "+ retries: 9"];
    const names = changes.map(({ name }) => name).join(", ");
    const page = pageOf({ changes });
    expect(textsOf(page, "summary")).toEqual([
      "🟡 Modified 13 pipelines: p0, p1, p2 and 10 more · conf/a.yml:0 · 1 with edits of its own",
    ]);
    expect(textsOf(page, "pre")).toEqual([diff.join("\n")]);
    expect(textOf(page)).toContain(`In conf/a.yml: ${names}`);
    expect(linksOf(page)).toContain("https://git.example/head/conf/a.yml#L12");
    expect(linesOf({ changes }).slice(0, 8)).toEqual([
      "~ 13 pipelines: p0, p1, p2 and 10 more  conf/a.yml:0",
      ...[...diff, `in conf/a.yml: ${names}`].map((line) => `    ${line}`),
    ]);
  });

  test.each([
    ["equal diffs", [edited("a", SHARED), edited("b", OWN), edited("c", SHARED)], ["ac", "b"]],
    ["one edit in common", [edited("a", SHARED), edited("b", SHARED, OWN)], ["a", "b"]],
    ["another effect", [edited("a", SHARED), changeOf({ name: "b", effect: "restart" })], ["a", "b"]],
    ["another note", [edited("a", SHARED), changeOf({ name: "b", notes: ["State is lost."] })], ["a", "b"]],
    ["another acceptance", [true, false].map((accepted) => removalOf({ name: "a", accepted })), ["a", "a"]],
    ["no diff", ["a", "b"].map((name) => changeOf({ name, action: "renamed", from: "x", fields: [] })), ["a", "b"]],
  ])("two components with %s", (_, changes, groups) => {
    expect(namesIn(changes)).toEqual(groups);
  });

  test("join a matrix and other stages", () => {
    const changes = [...times(50, (index) => `train@${index}`), "score"].map((name) =>
      changeOf({ type: "stage", name }),
    );
    expect(textsOf(pageOf({ changes }), "summary")).toEqual([
      "🟡 Modified 51 stages: train@… and score · conf/a.yml:2",
    ]);
  });

  test("of several items of a list are one", () => {
    const label = (rule) => editOf(4, `rules[${rule}].level`);
    const [group] = groupChanges([
      edited("disk", label("Full"), label("Slow")),
      edited("cpu", label("Hot")),
      edited("net", label("Lost")),
    ]);
    expect(groupDiffLines(group)).toEqual([
      "@@ 4 items: disk [Full and Slow], cpu [Hot] and net [Lost] @@",
      "- rules[…].level: 2",
      "+ rules[…].level: 4",
    ]);
  });

  test("of namesakes are told apart by file", () => {
    const changes = ["eu", "us", "za"].map((file) => ({
      ...edited("load", SHARED, ...(file === "us" ? [OWN] : [])),
      file,
    }));
    const page = pageOf({ changes });
    expect(textsOf(page, "summary")[0]).toContain("3 pipelines: load · 3 files");
    expect(textsOf(page, "pre")[0]).toContain("@@ load in us @@");
  });

  test("that break are all named outside a fold, and each has its id", () => {
    const page = pageOf({ changes: times(30, (index) => removalOf({ name: `gone${index}`, id: `x${index}` })) });
    expect(textOf(page, ["details"]).match(/gone\d+/g)).toHaveLength(30);
    expect(textOf(page).match(/gone(\d+) \(id x\1\)/g)).toHaveLength(30);
  });

  test("can be read back for each component", () => {
    const values = fc.array(fc.array(fc.nat(5), { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 12 });
    const property = fc.property(values, (lists) => {
      const added = (value) => ({ path: "k", action: "added", after: String(value) });
      const changes = lists.map((list, index) => edited(`p${index}`, ...list.map(added)));
      const read = new Map(changes.map(({ name }) => [name, []]));
      for (const group of groupChanges(changes)) {
        const all = group.members.map(({ name }) => name);
        let holders = all;
        for (const line of groupDiffLines(group)) {
          const named = line.match(/p\d+/g) ?? [];
          if (line.startsWith("@@"))
            holders = line.startsWith("@@ all") ? all.filter((name) => !named.includes(name)) : named;
          else for (const name of holders) read.get(name).push(Number(line.at(-1)));
        }
      }
      expect([...read.values()].map((list) => list.sort())).toEqual(lists.map((list) => list.toSorted()));
    });
    fc.assert(property, { seed: 11, numRuns: 300 });
  });
});

describe("findings", () => {
  const missing = (line, name = `s${line}`) => findingOf({ line, message: `\`${name}\` needs \`paths.root\`.` });

  test("with one cause are one item, whose fold has every place and what it names", () => {
    const page = pageOf({ findings: times(520, (line) => missing(line)) });
    const [item, second] = textsOf(page, "li");
    expect([second, textsOf(page, "summary"), textsOf(page, "h4")[0]]).toEqual([
      undefined,
      ["519 more like it"],
      "Errors (520)",
    ]);
    expect(item.match(/paths\.root/g)).toHaveLength(1);
    expect(item.match(/Also for s(\d+) at conf\/a\.yml:\1$/gm)).toHaveLength(519);
  });

  test("with one message list their places, and each file once", () => {
    const findings = [missing(1, "a"), missing(2, "a"), missing(5, "a"), { ...missing(1, "a"), file: "b.yml" }];
    expect(textsOf(pageOf({ findings }), "li")).toEqual([
      expect.stringMatching(/\nAlso at conf\/a.yml:2, :5, b.yml:1$/),
    ]);
  });

  test("are a few lines of text", () => {
    const findings = times(231, (line) => ({ ...missing(line), severity: "warning" }));
    expect(linesOf({ findings }).slice(0, 10)).toEqual([
      "conf/a.yml:0:7 warning schema/type",
      "  `s0` needs `paths.root`.",
      "  And 230 more like it:",
      ...times(5, (index) => `    conf/a.yml:${index + 1}:7  \`s${index + 1}\``),
      "    … and 225 more, which the Markdown and JSON reports list",
      "",
    ]);
  });

  test.each([
    ["rule", { rule: "a/b" }],
    ["severity", { severity: "warning" }],
    ["age", { new: false }],
    ["wording", { message: "`s9` lacks `paths.root`." }],
  ])("of another %s stand apart", (_, fields) => {
    const causes = causesOf([...times(5, (line) => missing(line)), { ...missing(9), ...fields }]);
    expect(causes.map(({ others }) => others.length)).toEqual([4, 0]);
  });

  test("that name two different things are both told in full", () => {
    expect(causesOf([missing(1), missing(2)])).toHaveLength(2);
  });
});
