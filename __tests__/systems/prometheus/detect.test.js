import { expect, test } from "vitest";
import { detectInstances } from "../../../src/config/detect.ts";
import { checkFiles, findingsOf, snapshotOf } from "../../support/review.js";

const JOBS = "scrape_configs:\n- job_name: a\n";
const GROUP = "groups:\n- name: a\n  rules: [{alert: A, expr: up, annotations: {a: '{{ $value }}'}}]\n";

async function detected(files, isWanted) {
  const instances = await detectInstances([await snapshotOf(files)], isWanted);
  return instances.filter(({ kind }) => kind === "prometheus").map(({ root, files }) => [root, ...files]);
}

test("a config takes the files that it loads, and loose rules go by folder", async () => {
  const files = {
    "ops/eu/server.yaml": `${JOBS}rule_files: [../rules/*]\nscrape_config_files: [jobs.yml]`,
    "ops/eu/jobs.yml": JOBS,
    "ops/rules/a.rules": GROUP,
    "ops/rules/b.yml": GROUP,
    "team/c.yml": GROUP,
  };
  expect(await detected(files)).toEqual([
    ["ops", "ops/eu/server.yaml", "ops/rules/a.rules", "ops/rules/b.yml", "ops/eu/jobs.yml"],
    ["team", "team/c.yml"],
  ]);
});

test("a changed rule file leads to its unchanged config", async () => {
  const files = { "ops/server.yml": "rule_files: [rules/*.yml]", "ops/rules/a.yml": GROUP, "other/server.yml": JOBS };
  expect(await detected(files, (path) => path === "ops/rules/a.yml")).toEqual([
    ["ops", "ops/server.yml", "ops/rules/a.yml"],
  ]);
});

test.each(["", "# nothing\n", `${JOBS}  oops: [`, `${JOBS}new_section: {}`, "global: {scrape_interval: 1m}"])(
  "prometheus.yml is claimed when it holds %j",
  async (text) => {
    expect(await detected({ "prometheus.yml": text })).toEqual([[".", "prometheus.yml"]]);
  },
);

test.each([
  ["a Grafana data source", "prometheus.yml", "apiVersion: 1\ndatasources: [{name: Prometheus}]"],
  ["a Compose file", "prometheus.yml", "services:\n  prometheus: {image: prom/prometheus}"],
  ["a ConfigMap", "prometheus.yaml", "kind: ConfigMap\ndata:\n  prometheus.yml: |\n    scrape_configs: []"],
  ["Helm values", "prometheus.yaml", "global: {imageRegistry: a}\nreplicas: 2\nimage: {tag: v3}"],
  ["a template", "prometheus.yml", `global:\n  scrape_interval: {{ interval }}\n${JOBS}`],
  ["Promtail", "promtail.yml", `clients: [{url: a}]\n${JOBS}`],
  ["a Promtail fragment", "logs.yml", `${JOBS}  pipeline_stages: []`],
  ["Alertmanager", "alertmanager.yml", "global: {}\nroute: {}"],
  ["Gatus", "config.yaml", "alerting: {slack: {}}"],
  ["a promtool test", "test.yml", "rule_files: [a.yml]\ntests: []"],
  ["Grafana alerts", "alerts.yml", `apiVersion: 1\n${GROUP}`],
  ["vmalert rules", "alerts.yml", `${GROUP}  concurrency: 2`],
  ["user groups", "users.yml", "groups:\n- name: admins"],
])("%s is left alone", async (_, file, text) => {
  expect(await detected({ [file]: text })).toEqual([]);
});

test.each([GROUP, "server: {port: 1}\n"])("a config is still checked as one when it gains %j", async (stray) => {
  const review = await checkFiles({ "prometheus.yml": JOBS + stray, "rules/a.yml": GROUP });
  expect(findingsOf(review)).toEqual(["error prometheus/unknown-key prometheus.yml:3"]);
});
