// What detection promises of every kind. Each system's own tests have its particulars.
import { expect, test } from "vitest";
import { planEdits } from "./support/review.js";

const OTHER = { "alerts/a.yml": "groups: [{name: a, rules: [{alert: A, expr: up}]}]" };
const PIPELINE = "in text: String\nout text\n";
const WORKER = '{"version": "1", "pipelines": {"a": {"name": "a", "executionTree": {"type": "SEQUENCE"}}}}';

test.each([
  ["board/pins.cst", 'IO_LOC "out" 7;\nIO_PORT "in" PULL_MODE=UP;\n'],
  ["parser/tree.cst", "(module (expression))\n"],
  ["client/laminardb.toml", '[package]\nname = "client"\n'],
  ["menu/masala_config.json", '{"spices": ["cumin"]}'],
  ["ci.json", '{"pipelines": {"build": {"steps": []}}}'],
])("%s of another program is left alone", async (file, text) => {
  const report = await planEdits(OTHER, { [file]: text });
  expect([report.ok, report.targets, report.unchecked]).toEqual([true, [], undefined]);
});

test.each([
  ["p/b.cst", "inn text String\n", { "p/a.cst": PIPELINE }],
  ["p/b.cst", "in text: String\nout = = text\n", {}],
  ["laminardb.toml", '[[sourse]]\nname = "a"\n[server\n', {}],
  ["t/masala_domains.yaml", "domans: [\n", {}],
  ["queue.json", WORKER.replace("executionTree", "executionTre"), {}],
  ["queue.json", WORKER.replace("pipelines", "pipelnes"), {}],
])("a mistake does not hide %s: %j", async (file, text, neighbours) => {
  expect((await planEdits({ ...OTHER, ...neighbours }, { [file]: text })).ok).toBe(false);
});

test("a file that is overwritten with nonsense is still ours", async () => {
  expect((await planEdits({ "p/a.cst": PIPELINE }, { "p/a.cst": "nonsense" })).ok).toBe(false);
});

test.each([
  ["constellation", "p/a.cst", `{% if loud %}\n${PIPELINE}{% endif %}\n`],
  ["laminardb", "laminardb.toml.j2", "[server]\nbind = {{ address }}\n"],
  ["laminardb", "laminardb.toml", "[server]\nbind = <%= @address %>\n"],
  ["masala", "chart/templates/masala_domains.yaml", "domains:\n{{ toYaml .Values.domains }}\n"],
  ["olo", "queue.json.tpl", WORKER],
])("a template of %s is named: %s", async (kind, file, text) => {
  const report = await planEdits({ ...OTHER, "chart/Chart.yaml": "" }, { [file]: text });
  expect([report.findings, report.unchecked]).toEqual([
    [],
    [{ file, kind, reason: expect.stringContaining("template") }],
  ]);
});

test("signs that only resemble ERB's hide no mistake, and a real template of a batch pipeline is named", async () => {
  const plan = (cmd) =>
    planEdits({ ".dvc/config": "" }, { "dvc.yaml": `stages:\n  a:\n    cmd: git log \${nope} ${cmd}\n` });
  expect((await plan("--format='<%ae>'")).ok).toBe(false);
  expect(await plan("<%= @flags %>")).toMatchObject({ ok: true, unchecked: [{ file: "dvc.yaml" }] });
});
