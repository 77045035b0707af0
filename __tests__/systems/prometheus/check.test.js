import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatDuration, parseDuration } from "../../../src/systems/prometheus/review/duration.ts";
import { kind } from "../../../src/systems/prometheus/review/index.ts";
import { Project } from "../../support/project.js";
import { checkFiles, checksOf, configOf, findingsOf } from "../../support/review.js";
import { ACCEPTED, DROPPED, REFUSED } from "./cases.js";

const GROUP = "groups: [{name: a, rules: [{alert: A, expr: up}]}]";

function check(files, settings) {
  return checkFiles({ ...configOf({ kind: "prometheus", files: ["**", "!pipegate.yml"], ...settings }), ...files });
}

async function verdict(files, settings) {
  return (await check(files, settings)).findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

const rules = (...items) => ({ "a.yml": `groups: [{name: a, rules: [${items}]}]` });

const DOUBTFUL = [
  ["prometheus/suspect-query", rules(`{alert: A, expr: 'up{job="api.*"}'}`)],
  ["prometheus/duplicate-rule", rules("{record: a, expr: up}", "{record: a, expr: up}")],
  ["prometheus/dropped-label", rules("{alert: A, expr: sum(up), annotations: {a: '{{ $labels.job }}'}}")],
  [
    "prometheus/unmounted-file",
    {
      "compose.yml":
        "services: {p: {image: prom/prometheus, volumes: [./prometheus.yml:/etc/prometheus/prometheus.yml]}}",
      "prometheus.yml": "rule_files: [a.yml]",
      "a.yml": GROUP,
    },
  ],
  ["prometheus/unknown-key", { "prometheus.yml": "scrape_configs: [{job_name: a, gcp_sd_configs: []}]" }],
  ["prometheus/unchecked-file", { "prometheus.yml": "rule_files: [/etc/prometheus/*.yml]", "a.yml": GROUP }],
  ["prometheus/unchecked-file", { "prometheus.yml": "rule_files: [../shared.yml]" }],
  ["prometheus/unloaded-file", { "prometheus.yml": "global: {}", "a.yml": GROUP }],
  ["prometheus/version-dependent", { "prometheus.yml": "global: {external_labels: {service.name: a}}" }],
  ["prometheus/version-dependent", { "a.yml": "groups: [{name: a, rules: [{record: a.b, expr: up}]}]" }],
];

test.each([...REFUSED, ...DROPPED])("error %s: %j", async (rule, files) => {
  expect(await verdict(files)).toEqual([`error ${rule}`]);
});

test.each(DOUBTFUL)("warning %s: %j", async (rule, files) => {
  expect(await verdict(files)).toEqual([`warning ${rule}`]);
});

test("each rule has a case", () => {
  const covered = [...REFUSED, ...DROPPED, ...DOUBTFUL].map(([rule]) => rule);
  expect(covered).toEqual(expect.arrayContaining(Object.keys(kind.rules)));
});

test.each(ACCEPTED)("accepts %j", async (files) => {
  expect(await verdict(files)).toEqual([]);
});

test("namesakes that differ in their labels or their expression are no duplicates", async () => {
  const files = rules("{record: a, expr: up}", "{record: a, expr: up, labels: {b: c}}", "{record: a, expr: down}");
  expect(await verdict(files)).toEqual([]);
});

test.each([
  ["a block scalar", "expr: |\n      sum(\n        nope(up)\n      )", "6:9"],
  ["a folded one", "expr: >-\n      up +\n\n      nope(up)", "7:7"],
  ["a plain one of two lines", "expr: up +\n      nope(up)", "5:7"],
  ["double quotes with escapes", 'expr: "up{a=\\"\\u00e9\\"}\\n+ nope(up)"', "4:32"],
  ["single quotes", "expr: 'up{a=''b''} + nope(up)'", "4:26"],
  ["an alias", "labels: {q: &q nope(up)}\n    expr: *q", "4:20"],
  ["a template", "expr: up\n    annotations:\n      a: |\n        Fine\n        {{ $nope }}", "8:12"],
])("a fault has its own line and column in %s", async (_, body, place) => {
  const { findings } = await check({ "a.yml": `groups:\n- rules:\n  - alert: A\n    ${body}\n  name: a\n` });
  expect(findings.map(({ line, column }) => `${line}:${column}`)).toEqual([place]);
});

test.each([
  ["t.yml", "- targets: [a:1]\n  lables: {}", ["error prometheus/misspelled-key"]],
  ["t.yml", "targets: [a:1]", ["error schema/type"]],
  ["t.yml", "- {targets: [a:1], labels: {floor: 2}}", []],
  ["t.yml", "services: {}", []],
  ["t.json", '[{"targets": ["a:1"], "labels": {"floor": 2}}]', ["error schema/type"]],
  ["t.json", '[{"Targets": ["a:1"], "labels": null}]', []],
])("the list of targets %s holding %j", async (name, text, expected) => {
  const config = "scrape_configs: [{job_name: a, file_sd_configs: [{files: [sd/*.yml, sd/*.json, later.json]}]}]";
  expect(await verdict({ "prometheus.yml": config, [`sd/${name}`]: text })).toEqual(expected);
});

describe("another ruler's files", () => {
  const thanos = "groups: [{name: a, partial_response_strategy: warn, rules: [{alert: A, expr: up}]}]";
  const loki = rules(`{alert: A, expr: 'rate({app="a"} |= "error" [5m]) > 1'}`)["a.yml"];

  test.each([thanos, loki, `namespace: a\n${GROUP}\n---\nnamespace: b\n${GROUP.replace("A", "B")}`])(
    "%j passes",
    async (text) => {
      expect(await verdict({ "prometheus.yml": "global: {}", "a.yml": text })).toEqual([]);
    },
  );

  test.each([thanos, loki])("%j fails where Prometheus loads it", async (text) => {
    const deploy = { runtime: "prometheus", urls: ["http://127.0.0.1:1"] };
    expect((await check({ "prometheus.yml": "rule_files: [a.yml]", "a.yml": text })).ok).toBe(false);
    expect((await check({ "a.yml": text }, { deploy })).ok).toBe(false);
  });

  test("Mimir's later documents are checked", async () => {
    const text = `namespace: a\n${GROUP}\n---\nnamespace: b\n${GROUP.replace(/\bup\b/, "up +")}`;
    expect(findingsOf(await check({ "a.yml": text }))).toEqual(["error prometheus/promql a.yml:5"]);
  });

  test("LogQL is not called checked", async () => {
    expect(checksOf(await check({ "a.yml": loki })).prometheus).toBe("skipped: the expressions of `a.yml` are LogQL");
  });

  test("MetricsQL is known by its neighbours", async () => {
    const own = rules("{alert: A, expr: up default 0}");
    const tenant = "apiVersion: v1\nmetadata:\n  labels:\n    tenant: shop\n";
    expect(await verdict({ ...own, "b.yml": tenant })).toEqual(["error prometheus/promql"]);
    expect(
      await verdict({ ...own, "b.yml": "groups:\n- name: b\n  concurrency: 2\n  rules:\n  - {alert: A, expr: up}" }),
    ).toEqual([]);
  });
});

test("accepts the keys of Prometheus 3", async () => {
  const files = {
    "prometheus.yml": "otlp: {}\nrule_files: [a.yml]\nscrape_config_files: [jobs.yml]\nglobal: {rule_query_offset: 1m}",
    "jobs.yml": "scrape_configs: [{job_name: a, fallback_scrape_protocol: PrometheusText0.0.4}]",
    "a.yml": "groups: [{name: a, query_offset: 1m, labels: {team: a}}]",
  };
  expect(await verdict(files)).toEqual([]);
});

test("other files of the target are only parsed", async () => {
  const files = {
    "prometheus.yml": "global: {}",
    "targets.json": [{ targets: ["a:80"] }],
    "promtail.yml": "clients: []\nscrape_configs: [{job_name: a, journal: {}}]",
    "gatus.yml": "storage: {}\nendpoints: []\nui: {}",
    "test.yml": "rule_files: [gone.yml]\ntests: []",
    "alertmanager.yml": "global: {resolve_timeout: 5m}\nroute: {}",
  };
  expect(await verdict(files)).toEqual([]);
});

describe("entries", () => {
  const files = { "prom/prometheus.yml": "rule_files: [/etc/prometheus/rules/*.yml]", "prom/rules/a.yml": GROUP };

  test.each([
    ["/etc/prometheus/", "prom", []],
    ["/etc/prometheus", ".", ["error prometheus/missing-file", "warning prometheus/unloaded-file"]],
    ["/etc/prom", "prom", ["warning prometheus/unchecked-file"]],
  ])("server-root %s for the root %s", async (folder, root, expected) => {
    expect(await verdict(files, { root, "server-root": folder })).toEqual(expected);
  });

  test("a * does not reach into folders", async () => {
    expect(await verdict({ "prometheus.yml": "rule_files: [rules/**]", "rules/team/a.rules": GROUP })).toEqual([
      "error prometheus/missing-file",
      "warning prometheus/unloaded-file",
    ]);
  });

  test("whatever an entry matches is read as rules", async () => {
    const report = await check({ "prometheus.yml": "rule_files: [rules/*]", "rules/README": "Our rules." });
    expect(findingsOf(report)).toEqual(["error schema/type rules/README:1"]);
  });

  test("a loaded file that the target leaves out is pointed out", async () => {
    const partial = { "prometheus.yml": "rule_files: [a.yml]", "a.yml": GROUP };
    expect(await verdict(partial, { files: ["prometheus.yml"] })).toEqual(["warning prometheus/unchecked-file"]);
  });

  test("jobs collide across the files of one config, and not across configs", async () => {
    const jobs = "scrape_configs: [{job_name: a}]\n";
    const report = await check({
      "a/prometheus.yml": `${jobs}scrape_config_files: [z.yml]`,
      "a/z.yml": jobs,
      "b/prometheus.yml": jobs,
    });
    expect(findingsOf(report)).toEqual(["error prometheus/duplicate-name a/z.yml:1"]);
  });
});

test("a printed duration reads back as itself", () => {
  const roundTrips = (span) => parseDuration(formatDuration(span)) === span;
  fc.assert(fc.property(fc.integer({ min: 0, max: 2 ** 42 }), roundTrips), { seed: 1 });
  expect(["90s", "14d", "15d", "0"].map((text) => formatDuration(parseDuration(text)))).toEqual([
    "1m30s",
    "2w",
    "15d",
    "0s",
  ]);
});

test("the example passes", async () => {
  const report = await Project.fromExample("prometheus").report(["check"]);
  expect([report.status, report.findings, report.targets[0].files]).toEqual([0, [], 2]);
});
