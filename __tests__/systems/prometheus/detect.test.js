import { describe, expect, test } from "vitest";
import { detectInstances } from "../../../src/config/detect.ts";
import { checkFiles, findingsOf, planEdits, snapshotOf } from "../../support/review.js";

const JOBS = "scrape_configs:\n- job_name: a\n";
const GROUP = "groups:\n- name: a\n  rules: [{alert: A, expr: up, annotations: {a: '{{ $value }}'}}]\n";

const RESOURCE = "apiVersion: monitoring.coreos.com/v1\nkind: PrometheusRule\nspec: {groups: []}\n";

async function detected(files, isWanted) {
  const instances = await detectInstances([await snapshotOf(files)], isWanted);
  return instances.filter(({ kind }) => kind === "prometheus").map(({ root, files }) => [root, ...files]);
}

test("a config takes the files that it loads, and other rules go by their top folder", async () => {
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

const RULE = "groups:\n- name: a\n  rules:\n  - alert: A\n    expr: up\n";

describe("a mistake does not hide its file", () => {
  test.each([
    ["bad indentation", RULE.replace("    expr", "   expr")],
    ["a misspelt expr", RULE.replace("expr", "exp")],
    ["a misspelt rules", RULE.replace("rules", "rule")],
    ["an unquoted alert template", `${RULE}    annotations:\n      a: {{ $labels.a }} is down\n`],
    ["a template without its $", `${RULE}    annotations:\n      a: '{{ labels.a }}'\n`],
    ["doubled braces in a selector", RULE.replace(/\bup\b/, 'up{{job="a"}}')],
    ["a comment that lost its #", ` note: text\n${RULE}`],
    ["a conflict's markers", `<<<<<<< ours\n${RULE}=======\n>>>>>>> theirs\n`],
    ["an indented root", RULE.replace(/^(?=.)/gm, "  ").replace(/\bup\b/, "up +")],
  ])("%s", async (_, text) => {
    expect((await planEdits({}, { "a/b.rules": text })).ok).toBe(false);
    expect((await planEdits({}, { "a/b.yaml": text })).ok).toBe(false);
  });

  test.each([
    ["a misspelt groups", RULE.replace("groups", "group")],
    ["a misspelt alert", RULE.replace("alert", "alret")],
    ["a key at the root", `${RULE}severity: page\n`],
    ["rules without a group", "- alert: A\n  expr: up\n"],
  ])("%s fails beside a rule file, and is named elsewhere", async (_, text) => {
    const files = { "a/good.yml": RULE };
    expect((await planEdits(files, { "a/b.yaml": text })).ok).toBe(false);
    const apart = await planEdits(files, { "b/b.yaml": text });
    expect([apart.ok, apart.unchecked.length]).toEqual([true, 1]);
  });

  test("a config of any name that no longer parses", async () => {
    expect((await planEdits({}, { "server.yml": `${JOBS} oops: [` })).ok).toBe(false);
  });
});

describe("instances", () => {
  const names = async (files) => (await detectInstances([await snapshotOf(files)])).map(({ name }) => name).sort();

  test("folders of rules are one server's, but for environments and charts", async () => {
    const paths = ["rules/a/x.yml", "rules/b/x.yml", "k/prod/x.yml", "k/overlays/eu/r/x.yml", "k/shop/r/x.yml"];
    expect(await names({ ...Object.fromEntries(paths.map((path) => [path, RULE])), "k/shop/Chart.yaml": "" })).toEqual([
      "prometheus-k-overlays-eu",
      "prometheus-k-prod",
      "prometheus-k-shop",
      "prometheus-rules",
    ]);
  });

  test("absolute entries that name the rules beside the config give the server-root", async () => {
    const files = { "p/prometheus.yml": "rule_files: [/etc/prom/rules/*.yml]", "p/rules/a.yml": RULE };
    expect(await detectInstances([await snapshotOf(files)])).toMatchObject([
      { root: "p", settings: { "server-root": "/etc/prom" } },
    ]);
    const unsure = { ...files, "p/prometheus.yml": "rule_files: [/etc/prom/rules/*.yml, /etc/prom/made.yml]" };
    expect((await checkFiles(unsure)).ok).toBe(true);
  });

  test("a group that has no rules yet belongs with its neighbours", async () => {
    expect(await detected({ "r/a.yml": RULE, "r/b.yml": "groups:\n- name: b\n  rules:\n" })).toEqual([
      ["r", "r/a.yml", "r/b.yml"],
    ]);
  });

  test("a name that the first release gave a folder still selects its files", async () => {
    const files = { "p/prometheus.yml": "global: {}", "p/r/a.yml": RULE, "t/a/x.yml": RULE.replace(/\bup\b/, "up +") };
    expect(await names(files)).toEqual(["prometheus-p", "prometheus-t"]);
    for (const [name, ok] of [
      ["prometheus-p-r", true],
      ["prometheus-t-a", false],
    ]) {
      expect(await checkFiles(files, { targets: [name] })).toMatchObject({ ok, targets: [{ name }] });
    }
  });

  test("a wider instance does not take a config's name", async () => {
    const files = { "p/prometheus.yml": "global: {}", "p/k/a.yml": RESOURCE };
    const instances = await detectInstances([await snapshotOf(files)]);
    expect(instances.map(({ name, anchor }) => [name, anchor])).toEqual([
      ["prometheus-p", "p/prometheus.yml"],
      ["prometheus-p.2", "p"],
    ]);
  });
});

test("a changed rule file leads to a config in a usual place", async () => {
  const files = { "config/main.yml": "rule_files: [../rules/*.yml]", "rules/a.yml": RULE };
  expect((await planEdits(files, { "rules/a.yml": null, "rules/a.yaml": RULE })).ok).toBe(false);
});
