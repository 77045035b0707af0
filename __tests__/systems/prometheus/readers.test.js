import { describe, expect, test } from "vitest";
import { changesOf, configOf, fieldsOf, findingsOf, graphOf, planEdits } from "../../support/review.js";

const group = (name, ...rules) =>
  `groups:\n- name: ${name}\n  rules:\n${rules.map((rule) => `  - ${rule}\n`).join("")}`;
const record = (name, expr) => `{record: "${name}", expr: '${expr}'}`;
const alert = (name, expr) => `{alert: ${name}, expr: '${expr}'}`;
const config = (entries = "r/*.yml", jobs = ["api", "web"]) =>
  `rule_files: [${entries}]\nscrape_configs: [${jobs.map((name) => `{job_name: ${name}}`)}]\n`;
const impactOf = ({ impact }) =>
  impact.map(({ name, line, via }) => `${name}:${line} reads ${via.link} from ${via.name}`);
const breaksOf = ({ changes }) => changes.flatMap(({ breaks }) => breaks);

const [SOLD, LOST] = [record("a:sold", 'sum(sold{job="api"})'), record("a:lost", 'sum(lost{job=~"w.b"})')];
const FILES = {
  "prometheus.yml": config(),
  "r/sums.yml": group("sums", SOLD, LOST),
  "r/ratios.yml": group(
    "ratios",
    record("b:twice", "a:sold * 2"),
    record("b:half", "a:lost / 2"),
    record("c:more", "b:half + 1"),
  ),
  "r/sales.yml": group("sales", alert("Slow", "b:twice < 1")),
  "r/losses.yml": group("losses", alert("Other", "up == 0"), alert("Loss", '{__name__="c:more"} > 1')),
  "r/meta.yml": group("meta", alert("Many", 'count(ALERTS{alertname=~"Loss|Gone"}) > 9')),
  "r/apart.yml": group("apart", alert("Broken", "up +")),
};

describe("impact", () => {
  test("follows the rule that changed, and not its neighbours", async () => {
    const report = await planEdits(FILES, { "r/sums.yml": group("sums", SOLD, LOST.replace("sum", "max")) });
    expect(impactOf(report)).toEqual([
      "ratios:5 reads a:lost from sums",
      "losses:5 reads c:more from ratios",
      'meta:4 reads alertname="Loss" from losses',
    ]);
  });

  test("a file that is read for its links does not fail the plan, and one without any is not read", async () => {
    const files = { ...FILES, "r/sales.yml": group("sales", alert("Slow", "b:twice < 1"), alert("Bad", "up +")) };
    const report = await planEdits(files, { "r/sums.yml": group("sums", SOLD.replace("sum", "max"), LOST) });
    expect([report.ok, report.targets[0].files]).toEqual([true, 5]);
    expect(impactOf(report)).toContain("sales:4 reads b:twice from ratios");
  });

  test("an alert's text reaches no one", async () => {
    const edited = FILES["r/losses.yml"].replace("alert: Loss", "annotations: {a: b}, alert: Loss");
    expect(impactOf(await planEdits(FILES, { "r/losses.yml": edited }))).toEqual([]);
  });

  test("a job reaches the rules whose pattern selects it", async () => {
    const report = await planEdits(FILES, { "prometheus.yml": config().replace("web", "web, scheme: https") });
    expect(impactOf(report)[0]).toBe('sums:5 reads job="web" from web');
  });

  test("of one metric's recordings, only that whose labels fit is read", async () => {
    const own = (name, expr = "up") => `{record: "s:up", expr: ${expr}, labels: {app: ${name}}}`;
    const page = (name) => group(`page-${name}`, alert("Down", `s:up{app="${name}"} == 0`));
    const files = {
      "a.yml": group("a", own("a")),
      "b.yml": group("b", own("b")),
      "pa.yml": page("a"),
      "pb.yml": page("b"),
    };
    expect(impactOf(await planEdits(files, { "a.yml": group("a", own("a", "down")) }))).toEqual([
      "page-a:4 reads s:up from a",
    ]);
    expect(findingsOf(await planEdits(files, { "a.yml": null }))).toEqual(["warning graph/unknown-reference pa.yml:4"]);
  });

  test("rules may read each other in a circle", async () => {
    const files = { "a.yml": group("a", record("a:a", "a:a or b:b")), "b.yml": group("b", record("b:b", "a:a")) };
    const report = await graphOf(files);
    expect([report.findings, report.edges.length]).toEqual([[], 2]);
  });
});

describe("a reader left behind", () => {
  const { "r/apart.yml": _, ...files } = FILES;
  const left = async (edits, from = files) => findingsOf(await planEdits(from, edits));

  test("of a recorded metric, also without a config", async () => {
    const expected = ["warning graph/unknown-reference r/ratios.yml:5"];
    expect(await left({ "r/sums.yml": group("sums", SOLD) })).toEqual(expected);
    expect(await left({ "r/sums.yml": group("sums", SOLD) }, { ...files, "prometheus.yml": null })).toEqual(expected);
  });

  test("of a renamed job, unless that keeps its label", async () => {
    const renamed = (more) => ({ "prometheus.yml": config(undefined, [`shop${more}`, "web"]) });
    expect(await left(renamed(""))).toEqual(["warning graph/unknown-reference r/sums.yml:4"]);
    expect(await left(renamed(", static_configs: [{labels: {job: api}}]"))).toEqual([]);
  });

  test("is none when the metric moves, is recorded elsewhere too, or its file only broke", async () => {
    expect(await left({ "r/sums.yml": group("sums", SOLD), "r/new.yml": group("new", LOST) })).toEqual([]);
    expect(
      await left({ "r/sums.yml": group("sums", SOLD) }, { ...files, "r/z.yml": group("z", record("a:lost", "up")) }),
    ).toEqual([]);
    expect(await left({ "r/sums.yml": "groups: [" })).toEqual([expect.stringMatching(/^error syntax/)]);
  });
});

describe("what stops", () => {
  const [A, B] = [group("a", alert("A", "up")), group("b", alert("B", "up"), record("b:b", "up"))];
  const files = { "prometheus.yml": config(), "r/a.yml": A, "r/b.yml": B };

  test("narrowing an entry stops the rules that stay in git", async () => {
    expect(breaksOf(await planEdits(files, { "prometheus.yml": config("r/a.yml") }))).toEqual([
      "`b:b` will no longer be recorded.",
      "`B` will no longer fire.",
    ]);
  });

  test("a file that goes with its entry is told once", async () => {
    expect(breaksOf(await planEdits(files, { "prometheus.yml": config("r/a.yml"), "r/b.yml": null })).length).toBe(2);
  });

  test("dropping an entry that points to the server breaks, and respelling one does not", async () => {
    const from = { ...files, "prometheus.yml": config("r/*.yml, /made/*.json") };
    expect(breaksOf(await planEdits(from, files))).toEqual([
      "What `/made/*.json` matches on the server will no longer be loaded.",
    ]);
    expect(breaksOf(await planEdits(files, { "prometheus.yml": config("r/a.yml, r/b.yml") }))).toEqual([]);
  });

  test("a rule that was not loaded does not stop, and a wider entry says what starts", async () => {
    const narrow = { ...files, "prometheus.yml": config("r/a.yml") };
    expect(breaksOf(await planEdits(narrow, { "r/b.yml": null }))).toEqual([]);
    expect(fieldsOf(await planEdits(narrow, files))).toContain("removed loaded: false ->");
  });

  test("a file that is renamed out of the pattern stops its rules", async () => {
    expect(breaksOf(await planEdits(files, { "r/a.yml": null, "r/a.yaml": A }))).toEqual(["`A` will no longer fire."]);
  });

  test("another ruler's alerts stop although no config loads them", async () => {
    const others = {
      "r/logs.yaml": group("l", alert("L", 'rate({a="b"} |= "c" [1m])')),
      "r/thanos/t.yml": group("t", alert("T", "up")),
    };
    const report = await planEdits({ ...files, ...others }, { "r/logs.yaml": null, "r/thanos/t.yml": null });
    expect(breaksOf(report).sort()).toEqual(["`L` will no longer fire.", "`T` will no longer fire."]);
  });

  test("one of two servers may drop a file", async () => {
    const both = { ...files, "other.yml": config() };
    const setup = configOf({ kind: "prometheus", files: ["*.yml", "r/**", "!pipegate.yml"] });
    expect(breaksOf(await planEdits({ ...setup, ...both }, { "other.yml": config("r/b.yml") }))).toEqual([
      "`A` will no longer fire.",
    ]);
  });

  test("another team's alert of the same name is another alert, but one that moves may be edited", async () => {
    const namesake = { "r/c.yml": group("c", alert("A", "down")) };
    expect(breaksOf(await planEdits({ ...files, ...namesake }, { "r/a.yml": null }))).toEqual([
      "`A` will no longer fire.",
    ]);
    expect(breaksOf(await planEdits(files, { "r/a.yml": null, ...namesake }))).toEqual([]);
  });

  test("a rule that moves to a file which nothing loads stops", async () => {
    const report = await planEdits(files, {
      "r/b.yml": group("b", alert("B", "up")),
      "r/c.yaml": group("c", record("b:b", "up")),
    });
    expect(breaksOf(report)).toEqual(["`b:b` will no longer be recorded."]);
  });

  test("without a config, a copy in another folder is another server's", async () => {
    expect(breaksOf(await planEdits({ "m/eu/a.yml": A, "m/us/a.yml": A }, { "m/eu/a.yml": null }))).toEqual([
      "`A` will no longer fire.",
    ]);
    expect(
      breaksOf(await planEdits({ "m/eu/a.yml": A, "m/x/x.yml": group("x", alert("A", "up")) }, { "m/eu/a.yml": null })),
    ).toEqual([]);
  });
});

test("expressions are compared by their tree, and shown as written", async () => {
  const plan = (expr) =>
    planEdits(
      { "a.yml": group("a", alert("A", "up"), record("a:a", "sum by (a) (x - y * z)")) },
      { "a.yml": group("a", alert("A", "up"), record("a:a", expr)) },
    );
  expect(changesOf(await plan("SUM(x-(y*z)) BY (a) # note"))).toEqual([]);
  expect(fieldsOf(await plan("sum((x - y) * z) by (a)"))).toEqual([
    "modified rules[a:a].expr: sum by (a) (x - y * z) -> sum((x - y) * z) by (a)",
  ]);
});
