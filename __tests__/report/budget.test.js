import fc from "fast-check";
import { expect, test } from "vitest";
import { failureMarkdown, reviewMarkdown } from "../../src/report/markdown/review.ts";
import { elementsOf, linksOf, render, textOf, textsOf } from "./rendered.js";
import { changeOf, editOf, findingOf, impactOf, LINKS, planOf, removalOf, times, wordOf } from "./samples.js";

const BUDGET = 65_000;
const edit = (index) => ({ path: `key${index}`, action: "modified", before: "old ```", after: "new ```" });
const comment = (fields, budget = BUDGET) => reviewMarkdown(planOf(fields), { ...LINKS, budget });
const lastLine = (markdown) => markdown.trimEnd().split("\n").at(-1);

const CROWDED = planOf({
  findings: times(24, (line) => findingOf({ line, severity: line % 2 ? "error" : "warning" })),
  notices: ["One.", "Two."],
  changes: [
    ...times(3, (index) => removalOf({ name: `gone${index}`, accepted: false })),
    ...times(12, (index) => changeOf({ effect: "restart", fields: [editOf(index)] })),
    ...times(14, (index) => changeOf({ name: `p${index}`, fields: times(index * 2, edit), notes: ["A note."] })),
  ],
  impact: times(8, (index) => impactOf(`reader${index}`, "p0")),
});

test("whatever the budget, the comment fits and everything in it is closed", () => {
  const whole = reviewMarkdown(CROWDED, LINKS);
  const property = fc.property(fc.integer({ min: 0, max: whole.length - 1 }), (budget) => {
    const markdown = reviewMarkdown(CROWDED, { ...LINKS, budget });
    expect(markdown.length).toBeLessThanOrEqual(budget);
    expect(markdown.split("<details").length).toBe(markdown.split("</details>").length);
    // A fence or a fold that was left open would swallow what follows.
    expect(textOf(render(`${markdown}\n\nend`).childNodes.at(-1))).toBe("end");
    if (budget >= 150) expect(markdown).toMatch(/^### ❌.*12 errors, 3 unaccepted breaking changes.*Cut to fit/s);
  });
  fc.assert(property, { seed: 7, numRuns: 60, examples: [[0], [90], [110], [150], [400], [whole.length - 1]] });
  expect(reviewMarkdown(CROWDED, { ...LINKS, budget: whole.length })).toBe(whole);
});

test("of thousands of changes, the totals and the one removal stay, and the note adds up", () => {
  const changes = [...times(5000, (index) => changeOf({ fields: [editOf(index)] })), removalOf({ name: "zzgone" })];
  const markdown = comment({ changes });
  const page = render(markdown);
  const shown = elementsOf(page, "pre").length;
  expect(markdown.length).toBeGreaterThan(BUDGET - 500);
  expect(textsOf(page, "li")[0]).toContain("Removed pipeline zzgone");
  expect(textOf(page)).toContain("1 removed, 5,000 modified");
  expect(lastLine(markdown)).toContain(`Not shown: ${(5001 - shown).toLocaleString("en-US")} changes`);
  expect(linksOf(page).at(-1)).toBe(LINKS.fullReportUrl);
});

test("one huge diff is shortened, and leaves room for the next change", () => {
  const markdown = comment({ changes: [changeOf({ fields: times(5000, edit) }), changeOf({ name: "next" })] });
  const [huge, next] = textsOf(render(markdown), "pre");
  expect(huge.split("\n").at(-1)).toBe("+ key599: new ```");
  expect(markdown).toContain("… and 8,800 more lines.");
  expect(next).toBe("- workers: 2\n+ workers: 4");
  expect(lastLine(markdown)).toContain("Cut to fit");
});

test("a shortened diff does not end between an old value and its new one", () => {
  const fields = [{ path: "first", action: "added", after: "1" }, ...times(5000, edit)];
  expect(textsOf(render(comment({ changes: [changeOf({ fields })] })), "pre")[0]).toMatch(/\n\+ key599: new ```$/);
});

test("a huge value is clipped, and never in the middle of a character", () => {
  const fields = [{ path: "icons", action: "added", after: "😀".repeat(100_000) }];
  expect(textsOf(render(comment({ changes: [changeOf({ fields })] })), "pre")[0]).toMatch(/^\+ icons: (😀)+…$/u);
});

test("errors and breaks give up their links before any of them is dropped", () => {
  const markdown = comment({
    findings: times(400, (line) => findingOf({ message: wordOf(line) })),
    changes: times(400, (index) => removalOf({ name: `gone${index}`, content: `n: ${index}` })),
  });
  expect(elementsOf(render(markdown), "li")).toHaveLength(800);
  expect(lastLine(markdown)).toContain("Not shown: some detail.");
});

test("a flood of errors does not hide a break, a restart or a notice", () => {
  const markdown = comment({
    findings: times(5000, (line) => findingOf({ message: wordOf(line) })),
    changes: [removalOf({ name: "zzgone" }), changeOf({ name: "listener", effect: "restart" })],
    notices: ["The config changed."],
  });
  for (const text of ["Errors (5,000)", "zzgone", "listener", "The config changed."]) expect(markdown).toContain(text);
  expect(lastLine(markdown)).toMatch(/Not shown: [\d,]+ errors/);
});

test("a break's diff yields to the other changes, and its name and reason do not", () => {
  const broken = (index) => removalOf({ name: `gone${index}`, content: `${"n".repeat(150)}: ${index}\n`.repeat(140) });
  const page = render(comment({ changes: [...times(8, broken), changeOf({ fields: times(70, edit) })] }));
  expect(textOf(page, ["details"]).match(/gone\d.*\nWhatever still uses it/g)).toHaveLength(8);
  expect(textsOf(page, "pre").at(-1).split("\n")).toHaveLength(140);
  expect(textOf(page)).toContain("Not shown: some detail.");
});

test("thousands of equal breaks and errors leave each other room", () => {
  const markdown = comment({
    findings: times(9000, (line) => findingOf({ line, file: `${line}.yml` })),
    changes: times(9000, (index) => removalOf({ name: `gone${index}` })),
  });
  expect(markdown.length).toBeLessThanOrEqual(BUDGET);
  expect(textOf(render(markdown))).toMatch(/8,999 more like it.*9,000 pipelines.*gone400.*not find it.*Cut to fit/s);
});

test("without an address for the rest, the note names the JSON report", () => {
  expect(lastLine(reviewMarkdown(CROWDED, { budget: 2000 }))).toContain("The JSON report has everything.");
});

test("a long failure fits too", () => {
  const markdown = failureMarkdown(times(500, (index) => `Fault ${index}.`).join("\n"), { budget: 600 });
  expect(markdown.length).toBeLessThanOrEqual(600);
  expect(markdown).toMatch(/Fault 0\..*has not been checked.*Cut to fit/s);
});
