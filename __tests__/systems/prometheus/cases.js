// Configs and rule files with the finding that each gets. The live tests hold the same table against promtool.
const config = (text) => ({ "prometheus.yml": text });
const job = (body) => config(`scrape_configs:\n- {job_name: api, ${body}}\n`);
const relabel = (body) => job(`relabel_configs: [{${body}}]`);
const rules = (text) => ({ "prometheus.yml": "rule_files: [rules/*.yml]\n", "rules/a.yml": text });
const rule = (body) => rules(`groups:\n- name: a\n  rules:\n  - {${body}}\n`);

/** Prometheus refuses these. */
export const REFUSED = [
  ["prometheus/duration", job("scrape_interval: 15")],
  ["prometheus/duration", job("scrape_interval: 1.5m")],
  ["prometheus/duration", config("global: {evaluation_interval: 1s1m}")],
  ["prometheus/duration", job("dns_sd_configs: [{names: [a], refresh_interval: 300y}]")],
  ["prometheus/duration", rule("alert: A, expr: up, for: 5 minutes")],
  ["prometheus/duplicate-name", config("scrape_configs: [{job_name: a}, {job_name: a}]")],
  ["prometheus/duplicate-name", config("remote_write: [{name: a, url: /a}, {name: a, url: /b}]")],
  ["prometheus/duplicate-name", rules("groups: [{name: a}, {name: a}]")],
  ["prometheus/scrape-timeout", job("scrape_timeout: 61s")],
  ["prometheus/scrape-timeout", config("global: {scrape_interval: 5s, scrape_timeout: 6s}")],
  [
    "prometheus/scrape-timeout",
    config("global: {scrape_interval: 5s}\nscrape_configs: [{job_name: a, scrape_timeout: 6s}]"),
  ],
  ["prometheus/missing-file", config("rule_files: [alerts.yml]")],
  ["prometheus/loads-itself", config("rule_files: ['*.yml']")],
  ["prometheus/invalid-rule", rule("expr: up")],
  ["prometheus/invalid-rule", rule("alert: A, record: a, expr: up")],
  ["prometheus/invalid-rule", rule("record: a, expr: up, for: 1m")],
  ["prometheus/invalid-rule", rule("record: a, expr: up, annotations: {a: b}")],
  ["prometheus/invalid-rule", rule("record: 'a{b=\"c\"}', expr: up")],
  ["prometheus/invalid-rule", rule("alert: A, expr: up, labels: {__name__: b}")],
  ["prometheus/invalid-relabel", relabel("source_labels: [a]")],
  ["prometheus/invalid-relabel", relabel("action: hashmod, target_label: a")],
  ["prometheus/invalid-relabel", relabel("action: labeldrop, source_labels: [a]")],
  ["prometheus/invalid-relabel", relabel("action: kep")],
  ["prometheus/invalid-relabel", relabel("action: keep, regex: '(?!a).*'")],
  ["prometheus/invalid-relabel", relabel("action: keep, regex: '(a|b'")],
  ["prometheus/invalid-relabel", relabel("action: keep, regex: '*.example.com'")],
  ["prometheus/invalid-target", job("static_configs: [{targets: ['http://a:80']}]")],
  ["prometheus/conflicting-keys", job("basic_auth: {username: a}, bearer_token: b")],
  ["prometheus/conflicting-keys", job("basic_auth: {password: a, password_file: b}")],
  ["prometheus/unknown-key", job("static_conf: []")],
  ["prometheus/unknown-key", rule("alert: A, expr: up, duration: 5m")],
  ["prometheus/misspelled-key", job("metric_path: /a")],
  ["prometheus/misspelled-key", job("scrapeInterval: 1m")],
  ["prometheus/misspelled-key", rule("alert: A, expr: up, annotation: {}")],
  ["schema/required", config("scrape_configs: [{scheme: https}]")],
  ["schema/required", rule("alert: A")],
  ["schema/required", rule("alert: A, expr: ")],
  ["schema/type", job('honor_labels: "true"')],
  ["schema/type", job("static_configs: [{targets: 'a:80'}]")],
  ["schema/type", config("scrape_configs: [~]")],
  ["schema/type", rules("- alert: A")],
  ["schema/value", { "prometheus.yml": "rule_files: ['*/a.yml']", "rules/a.yml": "" }],
  ["schema/value", job("file_sd_configs: [{files: [targets.txt]}]")],
  ["syntax/duplicate-key", job("scheme: http, scheme: https")],
  ["syntax/invalid", rules("groups: [")],
];

/** Prometheus accepts these, and silently drops something. */
export const DROPPED = [
  ["prometheus/empty-config", config("")],
  ["prometheus/empty-config", config("# to do\nscrape_configs:\n")],
  ["prometheus/missing-file", config("rule_files: [rules/*.yml]")],
  ["prometheus/extra-document", rules("groups: []\n---\ngroups: [{name: b}]")],
];

export const ACCEPTED = [
  job("scrape_interval: 1d2h3m4s5ms, scrape_timeout: 0"),
  job("scrape_interval: 5s"),
  job("honor_labels: yes, honor_timestamps: n, sample_limit: 1e3, params: {module: [1, on]}"),
  job("static_configs: [{targets: ['a:80', 10:30], labels: {port: 80, empty: }}], relabel_configs: "),
  job("static_configs: [{targets: ['http://a']}], relabel_configs: [{target_label: __address__, replacement: 'b:80'}]"),
  job("dns_sd_configs: [{names: [a.invalid]}], basic_auth: {username: a, password: b}, bearer_token: ''"),
  relabel("action: LabelDrop, regex: 'a.*', separator: ';'"),
  relabel("action: keep, regex: '(?i)[(*]\\(\\Q(?!\\E(?P<a>[[:alpha:])]+|[])])'"),
  config("scrape_configs:\n- &a {job_name: a, scheme: https}\n- {<<: *a, job_name: b}"),
  config("remote_write: [{url: /a}, {url: /b, queue_config: {max_shards: 3}}]"),
  rule("record: 'job:up:sum', expr: 1, for: 0s, annotations: {}"),
  rules("groups: [~, {name: a, rules: [~, {alert: A, expr: up}, {alert: A, expr: down}]}]"),
  rules(""),
  { ...rules("groups: [{name: a}]"), "rules/b.yml": "groups: [{name: a}]" },
  { "prometheus.yml": "rule_files: ['./a (1)/../a (1)/[a-c]?.rules']", "a (1)/b1.rules": "groups: []" },
];
