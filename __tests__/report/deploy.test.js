import { describe, expect, test } from "vitest";
import { historyMarkdown, rolloutMarkdown, statusMarkdown } from "../../src/report/markdown/deploy.ts";
import { historyText, rolloutText, statusText } from "../../src/report/text/deploy.ts";
import { styleOf } from "../../src/report/text/style.ts";
import { elementsOf, linksOf, render, textOf, textsOf } from "./rendered.js";
import {
  changeOf,
  deploymentOf,
  findingOf,
  historyOf,
  LINKS,
  NEW,
  nodeOf,
  OLD,
  pastOf,
  rolloutOf,
  statusOf,
  times,
} from "./samples.js";

const PLAIN = styleOf(false);
const pageOf = (fields, rest) => render(rolloutMarkdown(rolloutOf([deploymentOf(fields)], rest), LINKS));
const rowsOf = (page) =>
  elementsOf(page, "tr")
    .slice(1)
    .map((row) => textsOf(row, "td"));

const HALF_WAY = {
  outcome: "failed",
  verified: false,
  reason: "`http://three:9000`: It answered 500.",
  nodes: [
    nodeOf({ runs: "old" }),
    nodeOf({ url: "http://two:9000", verified: false }),
    nodeOf({ url: "http://three:9000", runs: "unknown", verified: false, detail: "No answer." }),
  ],
};

describe("a deploy", () => {
  test.each([
    [{}, "✅ pipegate deploy in production: deployed, verified"],
    [{ verified: false }, "⚠️ pipegate deploy in production: deployed, unverified"],
    [{ leftToDo: ["Restart it."] }, "⚠️ pipegate deploy in production: deployed, verified"],
    [{ outcome: "unchanged", verified: false }, "⚠️ pipegate deploy in production: unchanged, unverified"],
    [{ outcome: "planned", verified: false }, "✅ pipegate deploy in production: planned"],
    [{ outcome: "superseded", verified: false }, "✅ pipegate deploy in production: superseded"],
    [{ outcome: "restored" }, "❌ pipegate deploy failed in production: restored, verified"],
    [{ outcome: "held" }, "❌ pipegate deploy failed in production: held"],
  ])("the verdict on %j", (fields, verdict) => {
    expect(textsOf(pageOf(fields), "h3")).toEqual([verdict]);
  });

  test("of several targets counts each outcome, and puts the failures first", () => {
    const outcomes = ["deployed", "deployed", "restored", "skipped"];
    const page = render(
      rolloutMarkdown(rolloutOf(outcomes.map((outcome, index) => deploymentOf({ target: `t${index}`, outcome })))),
    );
    expect(textsOf(page, "h3")[0]).toMatch(
      /failed in production: 2 deployed, verified · 1 restored, verified · 1 skipped$/,
    );
    expect(textsOf(page, "h4").map((title) => title.split(":")[0])).toEqual(["❌ t2", "❌ t3", "✅ t0", "✅ t1"]);
  });

  test("that was left half-way says what each node runs, the worst first", () => {
    const page = pageOf(HALF_WAY);
    expect(textsOf(page, "p")[0]).toBe("It failed, and could not be undone. http://three:9000: It answered 500.");
    expect(rowsOf(page)).toEqual([
      ["http://three:9000", "unknown content", "❌ none\nNo answer."],
      ["http://two:9000", "the new content", "⚠️ unverified"],
      ["http://one:9000", "the previous content", "✅ verified"],
    ]);
  });

  test("explains what unverified means, where a node is", () => {
    const pages = [false, true].map((verified) => textOf(pageOf({ verified, nodes: [nodeOf({ verified })] })));
    expect(pages.map((text) => text.includes("only assumed to have"))).toEqual([true, false]);
  });

  test("that was refused links its errors, and claims nothing of the nodes", () => {
    const page = pageOf({ outcome: "refused", commands: ["git push"] }, { findings: [findingOf()] });
    expect(linksOf(page)).toEqual([
      "https://git.example/head/conf/a.yml#L3",
      "https://git.example/docs/rules.md#shared-rules",
    ]);
    expect(textOf(page)).toContain("Nothing was touched.");
    expect([rowsOf(page), textsOf(page, "pre")]).toEqual([[], ["git push"]]);
  });

  test("leaves what is still to do unfolded, and opens its changes only in a dry run", () => {
    const fields = { leftToDo: ["Restart it."], changes: [changeOf()] };
    expect(textOf(pageOf(fields), ["details"])).toMatch(/Left to do\s+Restart it\./);
    const attributes = ["deployed", "planned"].map(
      (outcome) => elementsOf(pageOf({ ...fields, outcome }), "details")[0].attrs.length,
    );
    expect(attributes).toEqual([0, 1]);
  });

  test.each([
    [{}, [`pipegate rollback --target app --environment production --to ${OLD}`]],
    [
      { outcome: "failed", environment: "eu west" },
      [`pipegate rollback --target app --environment 'eu west' --to ${OLD}`],
    ],
    [{ from: null }, []],
    [{ from: NEW }, []],
    [{ outcome: "restored" }, []],
    [{ outcome: "planned" }, []],
  ])("says how to roll back only where there is a way and a need: %j", (fields, commands) => {
    expect(textsOf(pageOf(fields), "pre")).toEqual(commands);
  });

  test("that is a dry run says what the runtime would do besides", () => {
    const page = pageOf({ outcome: "planned", changes: [changeOf({ notes: ["Its state is dropped."] })] });
    expect(textsOf(page, "li")).toEqual([expect.stringContaining("Its state is dropped.")]);
  });

  test("that is a rollback says that git still has the change", () => {
    const page = pageOf({}, { command: "rollback" });
    expect([textsOf(page, "pre"), textsOf(page, "p")]).toEqual([[], [expect.stringContaining("Git is unchanged.")]]);
  });

  test.each([300, 2000, 20_000])("of a large fleet fits in %i, and keeps the failure", (budget) => {
    const bulk = { nodes: times(200, () => nodeOf()), changes: times(200, (index) => changeOf({ name: `p${index}` })) };
    const failure = deploymentOf({ ...HALF_WAY, target: "last", nodes: [...bulk.nodes, ...HALF_WAY.nodes] });
    const markdown = rolloutMarkdown(rolloutOf([...times(20, () => deploymentOf(bulk)), failure]), { budget });
    expect(markdown.length).toBeLessThanOrEqual(budget);
    expect(markdown).toMatch(/20 deployed, verified · 1 failed.*Cut to fit/s);
    expect(markdown.split("<details").length).toBe(markdown.split("</details>").length);
    if (budget > 300) expect(rowsOf(render(markdown))[0][0]).toBe("http://three:9000");
  });

  test("as text", () => {
    const deployment = deploymentOf({ ...HALF_WAY, changes: [changeOf()], leftToDo: ["Restart it."] });
    expect(rolloutText(rolloutOf([deployment]), PLAIN).split("\n")).toEqual([
      "app in production: failed  between aaaaaaa and bbbbbbb",
      "  `http://three:9000`: It answered 500.",
      "  ~ pipeline load  conf/a.yml:2",
      "  http://one:9000 runs the previous content.",
      "  http://two:9000 is not proven to have the new content.",
      "  http://three:9000 has unknown content. No answer.",
      "  To do: Restart it.",
      "",
    ]);
  });
});

describe("a status", () => {
  test.each([
    [{}, true, "✅ pipegate status in production: live"],
    [{ state: "unverified" }, true, "⚠️ pipegate status in production: unverified"],
    [{ state: "never-deployed", live: null, nodes: [] }, true, "⚠️ pipegate status in production: never deployed"],
    [{ state: "unfinished" }, false, "❌ pipegate status failed in production: unfinished"],
  ])("the verdict on %j", (fields, ok, verdict) => {
    expect(textsOf(render(statusMarkdown(statusOf(fields, ok))), "h3")).toEqual([verdict]);
  });

  test("names the commit and the node that drifted from it", () => {
    const nodes = [
      { url: "one", state: "live" },
      { url: "two", state: "drifted", detail: "It differs." },
    ];
    const status = statusOf({ state: "drifted", nodes }, false);
    const page = render(statusMarkdown(status));
    expect(textsOf(page, "p")[0]).toBe("The ledger has bbbbbbb: a deploy by ci at 2030-01-02 03:04:05 UTC.");
    expect(rowsOf(page)).toEqual([
      ["two", "❌ drifted\nIt differs."],
      ["one", "✅ live"],
    ]);
    expect(statusText(status, PLAIN)).toBe(
      "app in production: drifted\n  bbbbbbb, deploy by ci at 2030-01-02 03:04:05 UTC\n  one: live\n  two: drifted. It differs.\n",
    );
  });
});

describe("a history", () => {
  const history = historyOf({
    deployments: [
      pastOf({ outcome: "unfinished", verified: false }),
      pastOf({ action: "rollback", only: ["load"], commit: OLD, verified: false, live: true }),
    ],
    versions: [1, 2].map((version) => ({ target: "app", name: "load", version, active: version === 1 })),
  });

  test("is a table of deployments, and a list of the runtime's versions", () => {
    const page = render(historyMarkdown(history));
    expect(rowsOf(page)).toEqual([
      ["2030-01-02 03:04:05 UTC", "bbbbbbb", "deploy", "ci", "❌ unfinished"],
      ["2030-01-02 03:04:05 UTC", "aaaaaaa live", "rollback of load", "ci", "⚠️ deployed, unverified"],
    ]);
    expect(textsOf(page, "li")).toEqual(["load in app: v1 (active), v2"]);
  });

  test("as text", () => {
    expect(historyText(history, PLAIN).split("\n").slice(1, 3)).toEqual([
      "  2030-01-02 03:04:05 UTC  bbbbbbb  unfinished             deploy by ci",
      "  2030-01-02 03:04:05 UTC  aaaaaaa  deployed, unverified   rollback of `load` by ci  (live)",
    ]);
  });

  test("that is empty says so", () => {
    for (const report of [historyMarkdown(historyOf()), historyText(historyOf(), PLAIN)]) {
      expect(report).toContain("Nothing has been deployed");
    }
  });
});
