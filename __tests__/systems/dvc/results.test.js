// Was it rerun, and what came out. The live tests hold the same answers against DVC.
import { createHash } from "node:crypto";
import { describe, expect, test, vi } from "vitest";
import { reviewMarkdown } from "../../../src/report/markdown/review.ts";
import { reviewText } from "../../../src/report/text/review.ts";
import { styleOf } from "../../../src/report/text/style.ts";
import { Snapshot } from "../../../src/snapshot/snapshot.ts";
import { configOf, planEdits } from "../../support/review.js";

const md5 = (text) => createHash("md5").update(text).digest("hex");
const entry = (path, text, rest) => ({ path, hash: "md5", md5: md5(text), ...rest });
const folder = (path, text, nfiles = 1) =>
  entry(path, "", { md5: `${md5(`[{"md5": "${md5(text)}", "relpath": "a.py"}]`)}.dir`, nfiles });

const STAGES = {
  fit: { cmd: "fit", deps: ["fit.sh", "lib", "raw"], params: ["depth"], outs: ["model"] },
  ship: { cmd: "ship", deps: ["model"], outs: ["box"] },
  old: { cmd: "never run" },
};
const DEPS = { script: entry("fit.sh", "1\n"), lib: folder("lib", "a"), raw: entry("raw", "r") };
const stages = (fit) => ({ "dvc.yaml": { stages: { ...STAGES, fit: { ...STAGES.fit, ...fit } } } });

function lock({ deps, ...fit } = {}, shipped = "m") {
  const params = { "params.yaml": { depth: 3 } };
  const entries = {
    fit: { cmd: "fit", deps: Object.values({ ...DEPS, ...deps }), params, outs: [entry("model", "m")], ...fit },
    ship: { cmd: "ship", deps: [entry("model", shipped)], outs: [entry("box", "b")] },
  };
  return { "dvc.lock": { schema: "2.0", stages: entries } };
}

const FILES = {
  ...stages(),
  ...lock(),
  "fit.sh": "1\n",
  "lib/a.py": "a",
  "raw.dvc": { outs: [DEPS.raw] },
  "params.yaml": "depth: 3",
};
const statesOf = ({ runs = [] }) => runs.map(({ name, lock: state }) => `${name} ${state}`);

describe("the lock", () => {
  test.each([
    ["command", stages({ cmd: "go" }), { cmd: "go" }, "another command"],
    ["parameter", { "params.yaml": "depth: 4" }, { params: { "params.yaml": { depth: 4 } } }, "value of `depth`"],
    ["script", { "fit.sh": "2" }, { deps: { script: entry("fit.sh", "2") } }, "version of `fit.sh`"],
    ["folder", { "lib/a.py": "b" }, { deps: { lib: folder("lib", "b") } }, "version of `lib`"],
    ["pointer", { "raw.dvc": { outs: [entry("raw", "s")] } }, { deps: { raw: entry("raw", "s") } }, "version of `raw`"],
    ["output", stages({ outs: ["model", "log"] }), { outs: [entry("model", "m"), entry("log", "")] }, "lacks `log`"],
    ["script, by DVC 2", { "fit.sh": "2\r\n" }, { deps: { script: { path: "fit.sh", md5: md5("2\n") } } }, "`fit.sh`"],
  ])("is behind a new %s until the stage is rerun, and no other stage is named", async (_, edits, rerun, reason) => {
    const stale = await planEdits(FILES, edits);
    expect(statesOf(stale)).toEqual(["fit stale", "ship waiting"]);
    expect(stale.runs[0].reasons).toEqual([expect.stringContaining(reason)]);
    expect(reviewMarkdown(stale)).toContain("⚠️ pipegate plan passed: 1 stage out of date");
    expect(statesOf(await planEdits(FILES, { ...edits, ...lock(rerun) }))).toEqual(["fit current", "ship current"]);
  });

  const URL = "https://ann:hunter-two@example.com/a";
  test.each([
    ["a URL", stages({ deps: [URL] }), lock({ deps: { url: { path: URL, etag: "abc" } } }), "outside"],
    ["a folder with ignored files", {}, lock({ deps: { lib: folder("lib", "more", 2) } }), "partly"],
    ["a big file", {}, lock({ deps: { script: entry("fit.sh", "big", { size: 2e9 }) } }), "too large"],
    ["Windows line endings", {}, lock({ deps: { script: entry("fit.sh", "1\r\n") } }), "Windows"],
    ["another algorithm", {}, lock({ deps: { raw: { path: "raw", md5: md5("x") } } }), "another way"],
    ["a file in a cached folder", stages({ deps: ["raw/a"] }), lock({ deps: { a: entry("raw/a", "") } }), "inside"],
    ["always_changed", stages({ always_changed: true }), {}, "every time"],
    ["a broken lock", stages({ cmd: "go" }), { "dvc.lock": "[" }, "cannot be read"],
  ])("is not called current with %s", async (_, edits, locked, reason) => {
    const plan = await planEdits(FILES, { ...edits, ...locked });
    expect(plan.runs[0]).toMatchObject({ name: "fit", lock: "unknown", reasons: [expect.stringContaining(reason)] });
    expect(JSON.stringify(plan)).not.toContain("hunter-two");
  });

  test("is behind an edited folder that cannot be hashed, if its hash stayed", async () => {
    const files = { ...FILES, ...lock({ deps: { lib: folder("lib", "more", 2) } }) };
    expect(statesOf(await planEdits(files, { "lib/a.py": "b" }))).toContain("fit stale");
  });

  test("that never existed is unknown, and one that was deleted is behind", async () => {
    const never = await planEdits({ ...FILES, "dvc.lock": null }, { "fit.sh": "2" });
    expect(statesOf(never)).toEqual(["fit unknown", "ship unknown"]);
    expect(statesOf(await planEdits(FILES, { "dvc.lock": null }))).toEqual(["fit stale", "ship stale"]);
  });

  test("does not bear on a frozen stage", async () => {
    expect(statesOf(await planEdits(FILES, stages({ cmd: "go", frozen: true })))).toEqual(["fit frozen"]);
  });

  test("with new results alone is news, and leaves their readers behind", async () => {
    const rerun = { outs: [entry("model", "n")] };
    expect(statesOf(await planEdits(FILES, lock(rerun)))).toEqual(["fit current", "ship stale"]);
    const plan = await planEdits(FILES, lock(rerun, "n"));
    expect([plan.changes, plan.runs[0].results]).toEqual([[], ["model"]]);
    for (const report of [reviewMarkdown(plan), reviewText(plan, styleOf(false))]) {
      expect(report).toContain("new results of 1 stage");
      expect(report).not.toMatch(/no changes|No component differs/i);
    }
  });

  test("is not hashed against the files of a stage that is untouched, or plainly behind", async () => {
    const read = vi.spyOn(Snapshot.prototype, "bytes");
    await planEdits(FILES, { "README.md": "" });
    await planEdits(FILES, stages({ cmd: "go" }));
    const paths = read.mock.calls.flat();
    read.mockRestore();
    expect(paths).toContain("dvc.lock");
    expect(paths).not.toContain("fit.sh");
  });
});

describe("metrics", () => {
  const plan = (file, before, after, rest) =>
    planEdits({ "dvc.yaml": { metrics: [file] }, [file]: before, ...rest }, { [file]: after });
  const rowsOf = ({ metrics = [] }) => metrics.map(({ name, before, after }) => [name, before, after]);

  test.each([
    [
      "m.json",
      '{"a": {"b": 0.5}, "c": 1, "d": [1]}',
      '{"a": {"b": 0.25}, "c": 1.0, "d": [2]}',
      [["a.b", "0.5", "0.25"]],
    ],
    ["m.json", '{"a": NaN, "NaN b": 1}', '{"a": NaN, "NaN b": -Infinity}', [["NaN b", "1", "-Infinity"]]],
    [
      "m.yaml",
      "a: .nan\nb: 1",
      "a: .nan\nc: x",
      [
        ["c", undefined, "x"],
        ["b", "1", undefined],
      ],
    ],
    ["m.toml", "t.a = 1", "[t]\na = 2", [["t.a", "1", "2"]]],
    ["m.txt", "1", "2", [["", "1", "2"]]],
    [
      "m.json",
      { api_key: "first-one", a: 1, "a.token": "x" },
      { api_key: "second-one", a: 1, "a.token": "y" },
      [
        ["api_key", "***", "***"],
        ["a.token", "***", "***"],
      ],
    ],
  ])("of %s: %j to %j", async (file, before, after, rows) => {
    expect(rowsOf(await plan(file, before, after))).toEqual(rows);
  });

  test("are masked by the policy", async () => {
    const config = configOf({ kind: "dvc", files: ["dvc.yaml"] }, { policy: { mask: ["sales.*"] } });
    const masked = await plan("m.json", { sales: { eu: 1 } }, { sales: { eu: 2 } }, config);
    expect(reviewMarkdown(masked)).toContain("| `sales.eu` | `***` | `***` |  |");
  });

  test("are a table, in which users' text stays text", async () => {
    const changed = await plan("m.json", { auc: 0.9137, "a|@b": "x" }, { auc: 0.6248, "a|@b": "<b>\n" });
    expect(reviewMarkdown(changed)).toContain(
      "| `m.json` | `auc` | `0.9137` | `0.6248` | -0.2889 |\n| `m.json` | `a\\|@b` | `x` | `<b>\\n` |  |",
    );
    expect(reviewText(changed, styleOf(false))).toContain("m.json  auc     0.9137  0.6248  -0.2889");
  });

  test("in their thousands fit the comment", async () => {
    const many = (value) => Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`m${index}`, value]));
    const comment = reviewMarkdown(await plan("m.json", many(1), many(2)), { budget: 5000 });
    expect(comment.length).toBeLessThanOrEqual(5000);
    expect(comment).toMatch(/3,000 changed metrics[\s\S]*<\/details>[\s\S]*Not shown: [\d,]+ metrics/);
  });

  test("that cannot be read are not removed", async () => {
    const broken = await plan("m.json", { a: 1 }, "{");
    expect(broken).toMatchObject({
      ok: true,
      metrics: undefined,
      notices: [expect.stringMatching(/cannot be read.*Line 1: /)],
    });
  });

  test.each([
    [{ outs: [], metrics: ["model"] }, {}, "in the cache"],
    [{}, { metrics: ["model/m.json"] }, "lie in an output that changed"],
  ])("that git lacks get a notice, only when they change", async (fit, top, notice) => {
    const files = { ...FILES, "dvc.yaml": { ...stages(fit)["dvc.yaml"], ...top } };
    const { notices } = await planEdits(files, lock({ outs: [entry("model", "n")] }));
    expect(notices).toEqual([expect.stringContaining(notice)]);
    expect((await planEdits(files, { "fit.sh": "2" })).notices).toEqual([]);
  });
});
