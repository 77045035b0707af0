import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatDuration, parseDuration } from "../../../src/systems/prometheus/review/duration.ts";
import { kind } from "../../../src/systems/prometheus/review/index.ts";
import { Project } from "../../support/project.js";
import { checkFiles, configOf, findingsOf } from "../../support/review.js";
import { ACCEPTED, DROPPED, REFUSED } from "./cases.js";

const GROUP = "groups: [{name: a, rules: [{alert: A, expr: up}]}]";

function check(files, settings) {
  return checkFiles({ ...configOf({ kind: "prometheus", files: ["**", "!pipegate.yml"], ...settings }), ...files });
}

async function verdict(files, settings) {
  return (await check(files, settings)).findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

const DOUBTFUL = [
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
