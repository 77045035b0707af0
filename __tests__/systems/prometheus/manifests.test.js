import { expect, test } from "vitest";
import { changesOf, checkFiles, fieldsOf, findingsOf, planEdits } from "../../support/review.js";

const indented = (text, by) => text.replace(/^(?=.)/gm, " ".repeat(by));
const groups = (more = "") => `groups:\n- name: a\n  rules:\n  - alert: A\n    expr: up\n${indented(more, 4)}`;
const resource = (spec, name = "shop") =>
  `apiVersion: monitoring.coreos.com/v1\nkind: PrometheusRule\nmetadata: {name: ${name}}\nspec:\n${indented(spec, 2)}`;
const configMap = (key, text) => `apiVersion: v1\nkind: ConfigMap\ndata:\n  ${key}: |\n${indented(text, 4)}`;
const SERVICE = "apiVersion: v1\nkind: Service\nmetadata: {name: shop}\n---\n";
const places = async (text) =>
  (await checkFiles({ "k/a.yaml": text })).findings.map(({ rule, line, column }) => `${rule} ${line}:${column}`);

test.each([
  ["a later document", SERVICE + resource(groups("for: soon\n")), ["prometheus/duration 14:12"]],
  [
    "an item of a list",
    `apiVersion: v1\nkind: List\nitems:\n-\n${indented(resource(groups("for: x\n")), 2)}`,
    ["prometheus/duration 14:14"],
  ],
  [
    "an expression in a ConfigMap",
    configMap("a.rules", groups().replace(/\bup\b/, "|\n      up +\n      nope(up)")),
    ["prometheus/promql 11:11"],
  ],
  [
    "YAML in a ConfigMap",
    configMap("a.yml", groups("labels: a: b\n")),
    [expect.stringMatching(/^syntax\/invalid 10:/)],
  ],
  [
    "a config in a ConfigMap",
    configMap("prometheus.yml", "rule_files: [/a/*]\nscrape_configs: [{job_name: a}, {job_name: a}]\n"),
    ["prometheus/duplicate-name 6:48"],
  ],
  [
    "text in quotes",
    `apiVersion: v1\nkind: ConfigMap\ndata:\n  a.yml: ${JSON.stringify(groups("for: x\n"))}\n`,
    ["prometheus/duration 4:78"],
  ],
  [
    "a misspelt root in a ConfigMap",
    configMap("a.yml", groups().replace("groups", "group")),
    ["prometheus/misspelled-key 5:5"],
  ],
  ["a Boolean of YAML 1.1", resource(groups("labels: {page: yes}\n")), ["schema/type 10:22"]],
  ["a misspelt spec", resource(groups()).replace("spec", "specs"), ["schema/unknown-key 4:1"]],
  [
    "what the resource takes",
    resource(
      groups("labels: {at: 22:22}\n")
        .replace(/\bup\b/, "1")
        .replace("  rules", "  partial_response_strategy: warn\n  rules"),
    ),
    [],
  ],
  ["a number in a ConfigMap", configMap("a.yml", groups("labels: {floor: 2}\n")), []],
  ["one name in two resources", `${resource(groups())}---\n${resource(groups().replace("A", "B"), "till")}`, []],
])("%s", async (_, text, expected) => {
  expect(await places(text)).toEqual(expected);
});

test.each([
  [
    "a kustomization",
    "apiVersion: kustomize.config.k8s.io/v1\nkind: Kustomization\npatches:\n- target:\n    kind: PrometheusRule\n",
  ],
  [
    "Promtail's ConfigMap",
    configMap("promtail.yaml", "clients: []\nscrape_configs:\n- job_name: a\n  pipeline_stages: []\n"),
  ],
  ["a Collector's", configMap("c.yaml", "receivers:\n  prometheus:\n    scrape_configs:\n    - job_name: a\n")],
])("%s is left alone", async (_, text) => {
  const report = await planEdits({ "r/a.yml": groups() }, { "k/a.yaml": text });
  expect([report.targets, report.unchecked]).toEqual([[], undefined]);
});

test("a resource may be JSON, and a dashboard is none", async () => {
  const spec = { groups: [{ name: "a", rules: [{ alert: "A", expr: "up +" }] }] };
  const json = { apiVersion: "monitoring.coreos.com/v1", kind: "PrometheusRule", spec };
  const dashboard = { annotations: {}, panels: [{ alert: {}, targets: [{ expr: "up" }] }] };
  const report = await planEdits({}, { "k/a.json": json, "k/b.json": dashboard });
  expect([report.findings.map(({ rule }) => rule), report.unchecked]).toEqual([["prometheus/promql"], undefined]);
});

test("vmalert's ConfigMap is named, and not failed", async () => {
  const text = `${configMap("a.yml", groups().replace(/\bup\b/, "up default 0"))}metadata: {name: vmalert-rules}\n`;
  expect(await planEdits({}, { "k/a.yaml": text })).toMatchObject({ ok: true, unchecked: [{ file: "k/a.yaml" }] });
});

test("what surrounds the rules is compared too, as labels decide who loads them", async () => {
  const before = resource(groups());
  const report = await planEdits(
    { "k/a.yaml": before },
    { "k/a.yaml": before.replace("shop", "shop, labels: {a: b}") },
  );
  expect([changesOf(report), report.changes[0].breaking]).toEqual([["modified resource PrometheusRule/shop"], false]);
});

test("rules that move from a file into a resource are unchanged", async () => {
  const report = await planEdits({ "k/a.yml": groups() }, { "k/a.yml": null, "k/b.yaml": resource(groups()) });
  expect(changesOf(report)).toEqual(["added resource PrometheusRule/shop"]);
});

test("rules in a ConfigMap that no longer parse are not called removed", async () => {
  const report = await planEdits(
    { "a.yaml": configMap("a.yml", groups()) },
    { "a.yaml": configMap("a.yml", groups("x: [\n")) },
  );
  expect([findingsOf(report).length, changesOf(report)]).toEqual([1, []]);
});

test("a secret of an embedded config is masked", async () => {
  const config = (secret) =>
    configMap("prometheus.yml", `scrape_configs: [{job_name: a, tls_config: {key: ${secret}}}]\n`);
  const report = await planEdits({ "a.yaml": config("first-made-up") }, { "a.yaml": config("second-made-up") });
  expect(fieldsOf(report)).toEqual(["modified tls_config.key: *** -> ***"]);
});
