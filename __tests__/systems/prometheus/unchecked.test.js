import { expect, test } from "vitest";
import { checkFiles, configOf, findingsOf, planEdits } from "../../support/review.js";

const RULE = "groups:\n- name: a\n  rules:\n  - alert: A\n    expr: up\n";
const RESOURCE = `apiVersion: monitoring.coreos.com/v1\nkind: PrometheusRule\nspec:\n${RULE.replace(/^(?=.)/gm, "  ")}`;
const BASE = { "rules/good.yml": RULE, "chart/Chart.yaml": "name: shop" };
const named = ({ unchecked = [] }) => unchecked.map(({ file, reason }) => `${file}: ${reason}`);

const CASES = [
  ["chart/templates/a.yaml", `{{- if .Values.on }}\n${RESOURCE}{{- end }}\n`, "it is a Helm template"],
  ["chart/templates/a.yaml", `${RESOURCE}metadata:\n  name: "{{ .Release.Name }}"\n`, "it is a Helm template"],
  ["rules/a.yml", `${RULE}    for: <%= @wait %>\n`, "it is an ERB template"],
  ["rules/a.rules", `{% raw %}\n${RULE}{% endraw %}\n`, "it is a Jinja template"],
  ["rules/a.yml.j2", RULE, "it is a Jinja template"],
  ["rules/prometheus.tpl", "scrape_configs:\n- job_name: ${job}\n", "it is a template"],
  ["rules/a.libsonnet", "{ alert: 'A',\n  expr: 'up' }", "it is Jsonnet"],
  ["rules/a.yml", RULE.replace(/\bup\b/, "up > ${LIMIT}"), "it has placeholders that another program fills in"],
  ["rules/a.yml", `${RULE}    for: "{{ wait }}"\n`, "it has placeholders that another program fills in"],
  [
    "p/prometheus.yml",
    "rule_files: [../rules/*]\nglobal:\n  external_labels: {a: '{{ site }}'}\n",
    "it has placeholders that another program fills in",
  ],
  [
    "rules/values.yaml",
    "extra:\n  - alert: A\n    expr: up +\n",
    "it is a fragment, whose rules another program puts in place",
  ],
  [
    "rules/jobs.yml",
    "- job_name: a\n  static_configs: []\n",
    "it is a fragment, whose jobs another program puts in place",
  ],
  ["rules/a.yml", RULE.replace("  rules", "  concurrency: 2\n  rules"), "it has keys that only vmalert takes"],
];

test.each(CASES)("%s is named, and has no findings: %j", async (file, text, reason) => {
  const listed = configOf({
    kind: "prometheus",
    files: ["rules/**", "chart/**", "p/**"].filter((glob) => glob === "rules/**" || file.startsWith(glob.slice(0, -2))),
  });
  for (const setup of [{}, listed]) {
    const report = await planEdits({ ...setup, ...BASE }, { [file]: text });
    expect([findingsOf(report), named(report)]).toEqual([[], [`${file}: ${reason}`]]);
  }
  expect(named(await checkFiles({ ...BASE, [file]: text }))).toEqual([`${file}: ${reason}`]);
});

const TEMPLATE = { "rules/a.yml": `${RULE}    for: <%= @wait %>\n` };

test("a plan names a template only when it changes or goes", async () => {
  const files = { ...BASE, ...TEMPLATE };
  expect(named(await planEdits(files, { "rules/good.yml": `${RULE}    for: 1m\n` }))).toEqual([]);
  expect(named(await planEdits(files, { "rules/a.yml": null }))).toEqual(["rules/a.yml: it is an ERB template"]);
});

test("the rules of a file that becomes a template are not called removed", async () => {
  expect((await planEdits({ "rules/a.yml": RULE }, TEMPLATE)).changes).toEqual([]);
});

test("a deploy publishes a file as it is, so there a template fails", async () => {
  const setup = configOf({
    kind: "prometheus",
    files: ["rules/**"],
    deploy: { runtime: "prometheus", urls: ["http://127.0.0.1:1"] },
  });
  expect(findingsOf(await checkFiles({ ...setup, ...TEMPLATE }))).toEqual(["error prometheus/duration rules/a.yml:6"]);
});

test("marks in an alert's text hide no mistake elsewhere", async () => {
  const text = `${RULE}    for: soon\n    annotations: {a: 'Edit <%= this %> or \${that}'}\n`;
  expect(findingsOf(await checkFiles({ "a.yml": text }))).toEqual(["error prometheus/duration a.yml:6"]);
});

test("a rule file that the config's targets leave out is named", async () => {
  const files = { ...configOf({ kind: "prometheus", files: ["rules/**"] }), ...BASE };
  expect(named(await planEdits(files, { "more/a.yml": RULE, "more/ci.yml": "jobs: {}" }))).toEqual([
    "more/a.yml: no target has it",
  ]);
});

test("with nothing but templates, a plan names them, and a check refuses", async () => {
  expect(named(await planEdits({}, { "a.yml.j2": RULE }))).toEqual(["a.yml.j2: it is a Jinja template"]);
  await expect(checkFiles({ "a.yml.j2": RULE })).rejects.toThrow("`a.yml.j2` (it is a Jinja template)");
});

test("a resource of a misspelt API group does not pass for checked", async () => {
  const edits = { "rules/a.yml": RESOURCE.replace("coreos", "coreo") };
  for (const setup of [{}, configOf({ kind: "prometheus", files: ["rules/**"] })]) {
    expect(named(await planEdits({ ...setup, ...BASE }, edits))).toEqual([expect.stringContaining("it is in no form")]);
  }
});

test.each([
  [
    "prometheus.yml",
    "scrape_configs:\n- job_name: a\n  relabel_configs:\n  - target_label: b\n    replacment: ${host}\n",
  ],
  ["prometheus.yml", "global:\n  external_labels:\n  replica: ${HOSTNAME}\n"],
  ["a.yml", `${RULE}    annotations:\n      a: {{ $labels.a }} see {{ template "runbook" . }}\n`],
  ["a.yml", `${RULE}    annotations:\n      a: {{ labels.a }} is down\n`],
  ["a.yml", RULE.replace(/\bup\b/, 'label_replace(up, "a", "${host}", "b", "(?P<host>.*)"')],
  ["a.yml", RULE.replace(/\bup\b/, () => 'up${job="a"}')],
  ["a.yml", RULE.replace(/\bup\b/, () => "rate(up[${__rate_interval}])")],
])("Prometheus's own signs hide no mistake in %s: %j", async (file, text) => {
  expect((await planEdits({}, { [file]: text })).ok).toBe(false);
});
